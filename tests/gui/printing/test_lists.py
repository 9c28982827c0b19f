"""What the lists for rooms, wards and public walls say."""

from dataclasses import replace

import pytest

from solver.analysis import format_chance
from solver.booking import booked_plan
from solver.exports import printout_of
from solver.model import (
    Block,
    Break,
    Kind,
    ListPosition,
    PaperPart,
    Resource,
    Scenario,
    Status,
    broken_rules,
    format_duration,
)
from solver.planners import move_case
from solver.simulation import simulate, usual_runs, with_spans
from surgsched_gui.gantt import ChartOptions
from surgsched_gui.printing import PrintOptions
from surgsched_gui.printing.public import public_ids
from tests.gui.chart_tools import small_plan
from tests.posted import case, theatre

ROOMS = PrintOptions(chart=False, ward_lists=False, call_lists=False)
WARDS = PrintOptions(chart=False, room_lists=False, call_lists=False)
DETAILS = {
    "name": "Ann Example",
    "procedure": "Orchidectomy",
    "side": "Left",
    "service": "Urology",
    "ward": "Ward 10",
    "alerts": "Latex allergy",
    "notes": "Interpreter\nSecond line",
    "extras": (("Age", "61"), ("Phone", "555 0100"), ("Notes", "From elsewhere")),
}


def edited(plan, patient_id, **changes):
    return replace(plan, day=plan.day.with_patient(patient_id, **changes))


@pytest.fixture
def plan():
    plan = edited(
        edited(small_plan(A=DETAILS), "A", turn=ListPosition.FIRST), "B", turn=ListPosition.LAST
    )
    first, second, *others = plan.day.resources
    resources = (
        replace(first, breaks=(Break(750, 780),), blocks=(Block("Urology", None, 720),)),
        replace(second, blocks=(Block("Surgeon 1", 840, None),)),
        *others,
        Resource(Kind.SURGEON, "Surgeon 1", breaks=(Break(720, 810),)),
    )
    return replace(plan, day=replace(plan.day, resources=resources))


def test_a_room_has_its_cases_in_full_and_its_own_breaks_and_blocks(plan, read):
    plan = edited(plan, "A", anaesthetists=("Dr Gas",), staff=("Nurse",))
    case = replace(plan.cases[0], staff=("Nurse", "Dr Gas"))
    first, second = read(replace(plan, cases=(case, *plan.cases[1:])), ROOMS)
    assert {
        *("1", "07:30–08:30", "Ann Example", "A", "Orchidectomy", "Left", "Surgeon 1"),
        *("Anaesthetist: Dr Gas", "Staff: Nurse", "Urology", "Ward 10", "Latex allergy"),
        *("Interpreter", "Second line", "First on the list", "Last on the list"),
    } <= set(first)
    assert (
        "Reserved for Urology until 12:00 · Surgeon 1 is away 12:00–13:30 · Break 12:30–13:00"
        " · Surgeon 1 has OR 2 from 14:00"
    ) in " ".join(first)
    assert "Reserved for Surgeon 1 from 14:00" in second
    assert "away" not in str(second)


def test_only_a_case_with_no_pause_and_no_fixed_time_follows_on(plan, read):
    def count(plan):
        return [page.count("to follow") for page in read(plan, ROOMS)]

    assert count(plan) == [1, 1]
    assert count(edited(plan, "B", fixed_time=530)) == [0, 1]
    late = plan.cases[3].with_times(lambda times: times.shifted(30))
    assert count(replace(plan, cases=(*plan.cases[:3], late))) == [1, 0]


def test_only_the_chosen_columns_are_printed(plan, read):
    assert "61" not in read(plan, ROOMS)[0]
    columns = frozenset({"notes", "extra:Age", "extra:Notes"})
    pages = read(plan, PrintOptions(columns=columns, bed_list=True))
    assert {"Age", "61", "From elsewhere", "Interpreter"} <= set(pages[1])
    assert not [word for word in ("Ann", "Orchid", "Latex", "555") if word in str(pages)]
    many = read(plan, replace(ROOMS, columns=columns | {"extra:Phone"}))
    assert {"Age: 61", "Phone: 555 0100"} <= set(many[0])


def test_each_ward_is_told_when_to_send_and_whom_not_to(plan, read):
    plan = edited(edited(plan, "B", ward="ward  10"), "C", ward="Ward 9")
    held = replace(plan.day.patients[0], id="H", status=Status.ON_HOLD, ward="Ward 9")
    plan = replace(plan, day=replace(plan.day, start=424, patients=(*plan.day.patients, held)))
    nine, ten, rest = read(plan, WARDS)
    assert {"Ward 9", "1 patient to send", "C", "Do not send", "H"} <= set(nine)
    assert {"Ward 10", "07:04", "08:24", "07:34 in OR 1", "Latex allergy"} <= set(ten)
    assert {"No ward given", "D"} <= set(rest)
    assert ten[ten.index("08:24") - 1] == "08:04"  # ready by
    assert "Ready by" not in str(read(replace(plan, posted=True).without_spans, WARDS))


def test_a_posted_plan_has_one_timetable_and_the_simulations_figures(read):
    plan = with_spans(replace(small_plan(), posted=True).without_spans)
    overtime = simulate(plan, usual_runs(plan)).overtime
    options = PrintOptions(view=ChartOptions(Scenario.LONGEST), bed_list=True)
    pages = [" ".join(page) for page in read(plan, options)]
    for page in pages[0], pages[2]:  # Only OR 2 closes.
        assert page.count(f"Expected overtime: {format_duration(overtime.minutes)}.") == 1
        assert f"Chance of overtime: {format_chance(overtime.chance)}." in page
    assert "is at likely durations" in pages[0]
    assert not [word for word in ("longest", "shortest", "past closing") if word in str(pages)]


def test_a_booking_with_a_clash_says_so_where_it_clashes(read):
    places = {"A": ("OR 1", 480), "B": ("OR 1", 500), "C": ("OR 2", 450), "D": ("OR 2", 600)}
    changes = {who: {"booked_room": room, "booked_start": at} for who, (room, at) in places.items()}
    plan = booked_plan(small_plan(**changes).day)
    problems = broken_rules(plan)
    chart, one, two = (" ".join(page) for page in read(plan, PrintOptions(ward_lists=False)))
    assert f"This booking still has {len(problems)} problem" in chart
    assert f"Problem: {problems[0].cause}" in one
    assert "Problem" not in two


def test_a_public_wall_tells_nothing_of_a_patient(plan, read):
    plan = edited(plan, "A", id="MRN4711829", emergency=True)
    held = replace(plan.day.patients[0], id="H7", status=Status.ON_HOLD)
    plan = replace(
        plan,
        day=replace(plan.day, patients=(*plan.day.patients, held)),
        cases=(replace(plan.cases[0], patient_id="MRN4711829"), *plan.cases[1:]),
    )
    secrets = "Ann", "4711", "Latex", "Interpreter", "555", "on the list", "Emergency", "H7", "hold"
    options = PrintOptions(public=True, bed_list=True, view=ChartOptions(surgeon_lanes=True))
    pages = read(plan, options)
    assert "…829" in pages[0] and "…829" in pages[1]
    assert not [word for word in (*secrets, "Orchid", "Urology", "Left") if word in str(pages)]
    everything = frozenset({*DETAILS, "surgeon", "extra:Phone", "turn", "emergency"})
    pages = read(plan, replace(options, public_columns=everything))
    assert "Orchidectomy" in pages[1]
    assert not [word for word in secrets if word in str(pages)]


def test_public_ids_are_short_and_distinct():
    ids = public_ids(["C07", "1234567", "9994567", "Ann Example", "Example1"])
    assert list(ids.values()) == ["C07", "…567", "…567 (2)", "#4", "…1"]


def test_each_surgeon_s_changed_cases_are_printed_but_never_for_a_public_wall(read):
    slots = {"A": ("OR 1", 480), "B": ("OR 1", 560), "C": ("OR 2", 480)}
    patients = (
        case(who, 60, who, name=f"Example {who}", booked_room=room, booked_start=start)
        for who, (room, start) in slots.items()
    )
    booking = booked_plan(theatre(2, *patients))
    calls = PrintOptions(chart=False, room_lists=False, ward_lists=False)
    assert read(booking, calls) == []
    moved = move_case(booking, "A", "OR 2", 1)
    (page,) = read(moved, calls)
    assert {"Surgeon A", "Example A", "08:00 OR 1", "09:20 OR 2", "1 h 20 min earlier"} <= set(page)
    assert "Surgeon C" not in page and read(moved, replace(calls, public=True)) == []
    told = replace(printout_of(moved, "Mon"), parts=frozenset({PaperPart.ROOMS}))
    (page,) = read(booking, calls, earlier=(told,))
    assert {"1 case differs from the list printed Mon.", "09:20 OR 2"} <= set(page)
