"""Two people have edited the same saved day."""

import datetime
from dataclasses import fields, replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.booking import booked_plan
from solver.exports import printout_of
from solver.following import with_assumed_times
from solver.merging import Merge, Side, describe_arrival, field_label, merge_projects
from solver.merging.patient_fields import patient_fields
from solver.model import (
    Actual,
    Algorithm,
    BookedSlot,
    Break,
    Day,
    Effort,
    LogEntry,
    Project,
    Resource,
    Settings,
    numbered_resources,
)
from solver.planners import move_case, solve
from tests.posted import case, theatre
from tests.solver_tests.merging.test_revised_list import (
    EDITS,
    ROWS,
    edited,
    imported,
    row,
    update,
    with_patients,
)

BASE = Project(Day(tuple(ROWS), numbered_resources(2, 4)), Settings(algorithm=Algorithm.SST))
CELLS = st.sets(st.tuples(st.sampled_from(["C1", "C2"]), st.sampled_from(sorted(EDITS))))


def merged(ours, theirs, base=BASE, keep=None):
    """The result and the conflicts, each decided for the side `keep`."""
    result = merge_projects(base, ours, theirs, merge := Merge())
    if keep is not None:
        choices = {one.key: keep for one in merge.open_conflicts}
        result = merge_projects(base, ours, theirs, Merge(choices))
    assert all(map(describe_arrival, merge.differences))
    return result, [(one.subject.title.split()[0], one.field) for one in merge.open_conflicts]


def with_day(project, **changes):
    return project.with_day(replace(project.day, **changes))


def typed(project, cells, variant):
    for patient_id, name in cells:
        project = edited(project, patient_id, **{name: EDITS[name][variant]})
    return project


@given(CELLS, CELLS, st.sampled_from([Side.OURS, Side.THEIRS]))
def test_all_edits_are_kept_and_only_the_same_field_is_asked_about(ours, theirs, keep):
    base = imported()
    result, asked = merged(typed(base, ours, 0), typed(base, theirs, 1), base, keep)
    order = [(theirs, 1), (ours, 0)] if keep is Side.OURS else [(ours, 0), (theirs, 1)]
    assert result == typed(typed(base, *order[0]), *order[1])
    assert len(asked) == len(ours & theirs)


def test_every_merged_field_has_a_label():
    others = (field.name for kind in (Resource, Day, Settings) for field in fields(kind))
    names = {*patient_fields(ROWS[0]), *others} - {"kind", "patients", "resources", "experience"}
    assert [name for name in names if field_label(name) == name] == []


def test_two_allergies_are_both_kept_without_a_question():
    result, asked = merged(edited(BASE, alerts="Latex"), edited(BASE, alerts="Penicillin"))
    assert (result, asked) == (edited(BASE, alerts="Latex; Penicillin"), [])


@pytest.mark.parametrize("change", [{"id": "X1"}, {"name": "Exampel 1", "ward": "Ward 1"}])
def test_an_allergy_follows_a_patient_whose_id_or_name_was_corrected(change):
    result, asked = merged(edited(BASE, **change), edited(BASE, alerts="Latex"))
    assert (result, asked) == (edited(BASE, alerts="Latex", **change), [])


def test_an_allergy_never_passes_to_whoever_has_been_given_the_id():
    renumbered = imported([row(person, id=f"C{n}") for n, person in enumerate((9, 1, 2, 3, 4), 1)])
    result, _ = merged(edited(imported(), alerts="Latex"), renumbered, imported())
    assert [patient.name for patient in result.day.patients if patient.alerts] == ["Example 1"]


def test_a_deletion_holds_unless_the_other_has_edited_that_patient():
    ours, theirs = with_patients(BASE, ROWS[2:]), edited(BASE, alerts="Latex")
    result, asked = merged(ours, theirs, keep=Side.THEIRS)
    assert result.day.patients == (theirs.day.patients[0], *ROWS[2:])
    assert asked == [("C1", "presence")]
    assert merged(ours, theirs, keep=Side.OURS)[0] == ours


def test_two_new_patients_with_one_id_stay_two_and_one_added_twice_is_one():
    ours = with_patients(BASE, [*ROWS, row(5, id="E1"), row(7, id="E2", alerts="Latex")])
    theirs = with_patients(BASE, [*ROWS, row(6, id="E1"), row(7, id="E2", ward="Ward 1")])
    result, asked = merged(ours, theirs)
    assert asked == [] and set(result.day.patients[4:]) == {
        row(5, id="E1"),
        row(6, id="E1-2"),
        row(7, id="E2", alerts="Latex", ward="Ward 1"),
    }


def test_both_may_import_the_same_revised_list():
    theirs, _ = update(imported(), [row(1, ward="Ward 1"), *ROWS[1:3], row(5)])
    ours = edited(theirs, "C5", alerts="Latex")
    assert merged(ours, theirs, imported()) == merged(theirs, ours, imported()) == (ours, [])


def test_a_drag_arrives_with_the_hospital_s_slot():
    base = edited(BASE, booked_room="OR 1", booked_start=480)
    theirs = edited(base, booked_room="OR 2", original_slot=BookedSlot("OR 1", 480))
    assert merged(edited(base, ward="7"), theirs, base) == (edited(theirs, ward="7"), [])


ASSUMED = Actual(480, 540, "OR 1", start_assumed=True, end_assumed=True)


@pytest.mark.parametrize(
    ("base", "one", "other", "result"),
    [
        (Actual(480), Actual(485), Actual(480, 550), Actual(485, 550)),
        (None, Actual(485, 550, "OR 2"), ASSUMED, Actual(485, 550, "OR 2")),
        (None, Actual(545, unit="OR 1"), ASSUMED, Actual(545, unit="OR 1")),
        (None, None, ASSUMED, ASSUMED),
        (Actual(480), None, Actual(480), None),
    ],
)
def test_recorded_times_join_and_outrank_assumed_ones(base, one, other, result):
    base, one, other, result = (
        edited(BASE, actual=(None, record, None)) for record in (base, one, other, result)
    )
    assert merged(one, other, base) == merged(other, one, base) == (result, [])


def test_two_recorded_starts_are_asked_about_and_the_end_is_kept_either_way():
    ours, theirs = (edited(BASE, actual=(None, a, None)) for a in (Actual(480), Actual(485, 550)))
    result, asked = merged(ours, theirs, keep=Side.OURS)
    assert result.day.patients[0].actual[1] == Actual(480, 550)
    assert asked == [("C1", "surgery.start")]


def test_resources_the_day_settings_log_and_prints_are_merged():
    def with_first_room(project, **changes):
        first, *others = project.day.resources
        return with_day(project, resources=(replace(first, **changes), *others))

    plan, date = solve(BASE.day, settings=BASE.settings).plan, datetime.date(2130, 3, 14)
    early, late = LogEntry(480, "Theirs"), LogEntry(500, "Ours")
    first, second = printout_of(plan, "2130-03-13 17:00"), printout_of(plan, "2130-03-13 18:00")
    ours = with_day(with_first_room(BASE, breaks=(Break(720, 750),)), now=500, date=date)
    ours = replace(ours, settings=replace(BASE.settings, seed=7), log=(late,), printed=(first,))
    theirs = with_first_room(BASE, breaks=(Break(840, 850),), closes=960)
    theirs = replace(with_day(theirs, now=520, room_turnover=20), log=(early,), printed=(second,))
    theirs = theirs.with_settings(replace(BASE.settings, effort=Effort.QUICK))
    both = with_first_room(BASE, breaks=(Break(720, 750), Break(840, 850)), closes=960)
    assert merged(ours, theirs) == (
        Project(
            replace(both.day, now=520, date=date, room_turnover=20),
            replace(BASE.settings, seed=7, effort=Effort.QUICK),
            log=(early, late),
            printed=(first, second),
        ),
        [],
    )
    moved = with_first_room(BASE, breaks=(Break(730, 760),))
    assert merged(moved, theirs, with_first_room(BASE, breaks=(Break(1, 2),)))[1] == [
        ("OR", "breaks")
    ]


def test_a_plan_is_taken_whole_and_asked_about_only_if_both_changed_it():
    base = BASE.with_plan(solve(BASE.day, settings=BASE.settings).plan)
    ours, theirs = (base.with_plan(move_case(base.plan, "C4", r, 0)) for r in ("OR 1", "OR 2"))
    result, asked = merged(edited(base, alerts="Latex"), theirs, base)
    assert (result, asked) == (edited(theirs, alerts="Latex"), []) and result.current_plan
    assert merged(edited(base, priority=2), theirs, base)[0].out_of_date
    assert merged(ours, theirs, base, Side.THEIRS) == (theirs, [("The", "plan")])
    assert merged(with_day(ours, now=420), theirs, base)[1] == []


def test_times_that_two_people_recorded_on_a_running_day_both_shape_what_is_assumed():
    def with_end(project, who, end):
        record = Actual(project.day.patient_by_id[who].booked_start, end)
        return with_assumed_times(edited(project, who, actual=(None, record, None)))

    slots = {"A": ("OR 1", 480), "B": ("OR 1", 560), "C": ("OR 2", 480), "D": ("OR 2", 560)}
    cases = (case(who, 60, booked_room=r, booked_start=t) for who, (r, t) in slots.items())
    booking = booked_plan(theatre(2, *cases))
    base = with_assumed_times(Project(replace(booking.day, now=660), plan=booking), 660)
    result, conflicts = merged(with_end(base, "A", 570), with_end(base, "C", 600), base)
    starts = [result.day.patient_by_id[who].actual[1].start for who in "BD"]
    assert starts == [590, 620] and not conflicts
