"""Whatever is entered, in whatever order, the day can still be shown and planned."""

from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.following import (
    find_contradictions,
    record_as_planned,
    recorded_times,
    with_assumed_times,
)
from solver.model import Actual, Kind, Project, Resource, Stage, check_plan, find_faults
from surgsched_gui.live import events, records
from surgsched_gui.live.follower import Follower
from surgsched_gui.live.patient_list import row_of
from tests.gui.chart_tools import settle, small_document, small_plan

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
def test_any_run_of_entries_leaves_a_valid_plan(qapp, entries):
    document = small_document()
    follower = Follower(document)
    follower.set_time(540, as_planned=True)
    settle(document)
    for kind, who, stage, minutes in entries:
        day, case = document.day, document.project.plan.case_by_id[who]
        clock = day.now + minutes
        if kind == "time":
            follower.set_time(clock, as_planned=bool(stage))
            settle(document)
            continue
        with suppress(ValueError):
            day = entered(day, case, kind, stage, clock)
        for other in set("ABCD") - {who}:
            kept = recorded_times(document.day.patient_by_id[other])
            assert recorded_times(day.patient_by_id[other]) == kept
        follower.enter(kind, day)
        settle(document)
        assert list(map(recorded_times, document.day.patients)) == list(
            map(recorded_times, day.patients)
        )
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


def running(now):
    """The small day, followed up to this time."""
    plan = small_plan()
    project = Project(replace(plan.day, now=now), plan=plan)
    return with_assumed_times(project, now)


def typed(project, record, who, clock):
    day = record(project.day, project.plan.case_by_id[who], Stage.SURGERY, clock)
    return with_assumed_times(replace(project, day=day))


def actuals(project, who):
    return project.day.patient_by_id[who].actual


@pytest.mark.parametrize("start", [535, 525])
def test_a_corrected_start_leaves_an_expected_end_as_it_was_typed(start):
    project = typed(typed(running(540), records.with_end, "B", 630), records.with_start, "B", start)
    assert actuals(project, "B")[1] == Actual(start, None, "OR 1", 630)


def test_a_late_start_moves_what_was_assumed_to_follow():
    project = typed(running(540), records.with_start, "A", 455)
    _, surgery, recovery = actuals(project, "A")
    assert surgery == Actual(455, 515, "OR 1", end_assumed=True)
    assert (recovery.start, actuals(project, "B")[1].start) == (515, 535)
    assert not find_contradictions(project.day)


def test_an_expected_end_is_assumed_once_it_has_passed_and_expected_again_before():
    expected = typed(running(500), records.with_end, "A", 530)
    later = with_assumed_times(replace(expected, day=replace(expected.day, now=540)), 540)
    assert (actuals(later, "A")[1].end, actuals(later, "A")[2].start) == (530, 530)
    assert with_assumed_times(replace(later, day=replace(later.day, now=500))).day == expected.day


def test_an_assumed_end_gives_way_to_the_next_recorded_start():
    project = typed(running(540), records.with_start, "B", 515)
    assert actuals(project, "A")[1].end == 515 - 20
    assert not find_contradictions(project.day)


def test_a_case_recorded_in_another_s_place_puts_that_one_after_it():
    project = typed(running(540), records.with_start, "B", 455)
    assert actuals(project, "A")[1].start == 455 + 60 + 20


def test_a_recorded_time_does_not_give_way():
    project = typed(typed(running(540), records.with_start, "B", 530), records.with_end, "A", 560)
    assert actuals(project, "B")[1] == Actual(530, None, "OR 1")
    assert find_contradictions(project.day)
