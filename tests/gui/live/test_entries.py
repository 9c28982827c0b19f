"""Whatever is entered, in whatever order, the day can still be shown and planned."""

from contextlib import suppress
from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from solver.editing.actuals import record_as_planned
from solver.model.checker import check_plan
from solver.model.patient import Actual, Stage
from solver.model.resource import Kind, Resource
from solver.model.validation import find_faults
from surgsched_gui.live import events, records
from surgsched_gui.live.follower import Follower
from surgsched_gui.live.patient_list import row_of
from tests.gui.chart_tools import small_document, small_plan

ENTRIES = st.tuples(
    st.sampled_from(["time", "start", "end", "clear", "step", "room"]),
    st.sampled_from("ABCD"),
    st.sampled_from(Stage),
    st.integers(-60, 60),
)


def entered(day, case, kind, stage, clock):
    return {
        "start": lambda: records.with_start(day, case, stage, clock),
        "end": lambda: records.with_end(day, case, stage, clock),
        "clear": lambda: records.with_record(day, case.patient_id, stage, None),
        "step": lambda: records.with_next_step(day, case),
        "room": lambda: events.with_room_closed(day, "OR 1", clock > day.now),
    }[kind]()


@settings(max_examples=40)
@given(st.lists(ENTRIES, min_size=4, max_size=10))
def test_any_run_of_entries_leaves_a_valid_plan(entries):
    document = small_document()
    follower = Follower(document)
    follower.set_time(540, as_planned=True)
    for kind, who, stage, minutes in entries:
        day, case = document.day, document.project.plan.case_by_id[who]
        clock = day.now + minutes
        if kind == "time":
            follower.set_time(clock, as_planned=bool(stage))
            continue
        with suppress(ValueError):
            day = entered(day, case, kind, stage, clock)
        follower.enter(kind, day)
        plan = document.project.current_plan
        assert not check_plan(plan)
        assert all(row_of(day, p, plan.case_by_id[p.id]).state for p in day.patients)


def test_one_room_of_a_counted_row_can_be_closed():
    day = small_plan().day.with_patient("A", rooms=("or",))
    day = replace(day, resources=(Resource(Kind.ROOM, "OR", count=3), day.resources[-1]))
    closed = events.with_room_closed(day, "OR 2", True)
    assert [room.closed for room in closed.units_of_kind(Kind.ROOM)] == [False, True, False]
    assert closed.patient_by_id["A"].rooms == ("OR 1", "OR 2", "OR 3")
    assert not find_faults(closed)


def test_after_surgery_a_patient_takes_a_free_bed_or_stays_in_the_room():
    plan = small_plan()
    day, case = record_as_planned(plan, 505), plan.case_by_id["A"]
    day = records.with_record(day, "D", Stage.PREOP, Actual(500, unit="Bed 1"))
    assert records.with_next_step(day, case).patient_by_id["A"].actual[2].unit == "Bed 3"
    full = replace(day, resources=(*day.resources[:3], Resource(Kind.BED, "Bed", count=2)))
    stays = records.with_next_step(full, case).patient_by_id["A"].actual
    assert stays[1:] == (Actual(450, 505, "OR 1", start_assumed=True), None)
