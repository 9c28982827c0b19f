"""The hospital's list comes again, after the user has worked on the day."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.importing import ImportedPatients, with_imported, with_updated_list
from solver.merging import Merge, Side, field_label, lost_by_replacing, outcome_text, value_text
from solver.model import Actual, BookedSlot, ListPosition, Patient, Project, Stage, Status, certain

EDITS = {
    "name": ("Ann Sample", "Ann Other"),
    "procedure": ("Knee", "Elbow"),
    "surgery": (certain(75), certain(90)),
    "preop": (certain(5), certain(10)),
    "surgeons": (("Oak",), ("Elm",)),
    "rooms": (("OR 1",), ("OR 2",)),
    "equipment": (("Laser",), ("Tower",)),
    "earliest": (540, 600),
    "priority": (2, 3),
    "locked_room": ("OR 1", "OR 2"),
    "fixed_time": (540, 600),
    "service": ("Eyes", "Urology"),
    "anaesthetists": (("Ash",), ("Yew",)),
    "staff": (("Nurse",), ("Porter",)),
    "turn": (ListPosition.FIRST, ListPosition.LAST),
    "turnover": (0, 45),
    "ward": ("Ward 1", "Ward 2"),
    "side": ("Left", "Right"),
    "extras": ((("Age", "61"),), (("Age", "62"),)),
}
"""For each field, a value that the user types and another that the hospital sends."""


def row(number, **fields):
    fields = {"name": f"Example {number}", "procedure": "Hip", **fields}
    return replace(Patient(f"C{number}", certain(30), certain(60), certain(45)), **fields)


ROWS = [row(number) for number in range(1, 5)]


def imported(rows=ROWS):
    return with_imported(Project(), ImportedPatients(tuple(rows), None), append=False)


def edited(project, patient_id="C1", **changes):
    return project.with_day(project.day.with_patient(patient_id, **changes))


def with_patients(project, patients):
    return project.with_day(replace(project.day, patients=tuple(patients)))


def update(project, rows, choices=None):
    merge = Merge(choices or {})
    return with_updated_list(project, ImportedPatients(tuple(rows), None), merge), merge


def shown(differences):
    return [
        (
            one.subject.title.split()[0],
            field_label(one.field),
            value_text(one.field, one.ours),
            value_text(one.field, one.theirs),
            outcome_text(one),
        )
        for one in differences
    ]


@given(st.sets(st.sampled_from(sorted(EDITS))), st.sets(st.sampled_from(sorted(EDITS))))
def test_typed_values_stay_new_values_arrive_and_only_both_together_conflict(typed, sent):
    listed = [replace(ROWS[0], id="40001"), *ROWS[1:]]
    sent -= {"name"}  # That would be another patient.
    project = edited(imported(listed), "40001", **{name: EDITS[name][0] for name in typed})
    rows = [replace(listed[0], **{name: EDITS[name][1] for name in sent}), *listed[1:]]
    after, merge = update(project, rows)
    expected = replace(rows[0], **{name: EDITS[name][0] for name in typed}, imported_row=rows[0])
    assert after.day.patients == (expected, *project.day.patients[1:])
    assert len(merge.differences) == len(shown(merge.differences)) == len(typed | sent)
    assert len(merge.open_conflicts) == len(typed & sent)
    again, merge = update(after, rows)
    assert again == after and not merge.open_conflicts


def test_the_user_can_take_the_hospital_s_value_in_a_conflict():
    project, rows = edited(imported(), surgery=certain(75)), [row(1, surgery=certain(90))]
    (conflict,) = update(project, rows + ROWS[1:])[1].open_conflicts
    after, merge = update(project, rows + ROWS[1:], {conflict.key: Side.THEIRS})
    assert after.day.patients[0].surgery == certain(90)
    assert shown(merge.differences) == [("C1", "Surgery (min)", "75", "90", "Yours is replaced")]


@pytest.mark.parametrize(
    ("first", "typed", "second", "result"),
    [
        ("", "Latex", "No latex gloves", "Latex; No latex gloves"),
        ("MRSA", "MRSA", "", "MRSA"),
        ("MRSA", "MRSA", "Falls", "MRSA; Falls"),
        ("Latx", "Latex", "Latx", "Latex"),
        ("", "latex", "Latex; Falls", "latex; Falls"),
    ],
)
def test_a_list_only_ever_adds_alerts(first, typed, second, result):
    project = edited(imported([row(1, alerts=first)]), alerts=typed)
    after, merge = update(project, [row(1, alerts=second)])
    assert after.day.patients[0].alerts == result and not merge.open_conflicts


def test_notes_of_both_are_kept_and_a_cancellation_outranks_a_hold():
    project = edited(imported([row(1)]), notes="Interpreter", status=Status.ON_HOLD)
    (after,) = update(project, [row(1, notes="Fasting", status=Status.CANCELLED)])[0].day.patients
    assert (after.notes, after.status) == ("Interpreter; Fasting", Status.CANCELLED)


def test_a_drag_stays_until_the_hospital_changes_that_slot():
    booked = row(1, booked_room="OR 1", booked_start=480)
    drag = {"booked_room": "OR 2", "booked_start": 600, "original_slot": BookedSlot("OR 1", 480)}
    project = edited(imported([booked]), **drag)
    assert update(project, [booked])[0] == project
    moved = replace(booked, booked_start=500)
    after, merge = update(project, [moved])
    assert after.day.patients == (replace(moved, imported_row=moved),)
    assert shown(merge.open_conflicts)[0][2:] == ("OR 2 10:00", "OR 1 08:20", "Yours is replaced")
    (kept,) = update(project, [moved], {merge.differences[0].key: Side.OURS})[0].day.patients
    assert (kept.booked_room, kept.original_slot) == ("OR 2", BookedSlot("OR 1", 500))


def test_a_column_that_the_new_list_lacks_erases_nothing_and_still_updates_later():
    project = imported([row(1, ward="Ward 1", extras=(("Age", "61"),))])
    after, _ = update(project, [row(1)])
    assert after == project
    assert update(after, [row(1, ward="Ward 2")])[0].day.patients[0].ward == "Ward 2"


def test_an_estimate_never_replaces_a_typed_duration_and_gives_way_to_a_listed_one():
    guess = {"estimated": frozenset([Stage.SURGERY])}
    typed = edited(imported([row(1, **guess)]), surgery=certain(75), estimated=frozenset())
    after, merge = update(typed, [row(1, surgery=certain(50), **guess)])
    assert after.day.patients[0].surgery == certain(75) and not merge.open_conflicts
    (given,) = update(imported([row(1, **guess)]), [row(1, surgery=certain(80))])[0].day.patients
    assert (given.surgery, given.estimated) == (certain(80), frozenset())


def test_a_dropped_patient_goes_on_hold_with_their_entries_and_returns_with_the_list():
    project = edited(imported(), alerts="Latex")
    after, merge = update(project, ROWS[1:])
    assert shown(merge.differences)[0][2:] == ("On the list", "Not on the list", "Put on hold")
    assert (after.day.patients[0].status, after.day.patients[0].alerts) == (Status.ON_HOLD, "Latex")
    assert update(after, ROWS)[0] == project
    relisted = edited(after, status=Status.LISTED)
    assert update(relisted, ROWS[1:])[0] == relisted


def test_patients_who_were_typed_in_or_added_from_another_list_stay_listed():
    project = with_imported(imported(), ImportedPatients((row(8),), None), append=True)
    project = with_patients(project, [*project.day.patients, row(9)])
    after, merge = update(project, ROWS)
    assert after == project
    assert [line[-1] for line in shown(merge.differences)] == ["Stays", "Stays"]
    assert update(project, [row(8)])[0].day == project.day


def test_a_deleted_patient_stays_deleted_and_is_shown_each_time():
    project = with_patients(imported(), imported().day.patients[1:])
    after, merge = update(project, ROWS)
    assert after == project
    assert shown(merge.open_conflicts) == [
        ("C1", "Whole row", "Deleted", "On the list", "Left out")
    ]
    back, _ = update(after, ROWS, {merge.differences[0].key: Side.THEIRS})
    assert back.day.patients[-1].id == "C1"


@pytest.mark.parametrize("prefix", ["", "C"])
def test_a_deleted_patient_s_row_number_never_keeps_someone_else_out(prefix):
    def listed(*people):
        return [row(person, id=f"{prefix}{n}") for n, person in enumerate(people, 1)]

    project = imported(listed(1, 2, 3))
    after, _ = update(with_patients(project, project.day.patients[1:]), listed(9, 1, 2, 3))
    assert "Example 9" in [patient.name for patient in after.day.listed]


def test_a_day_from_an_older_release_keeps_all_that_it_has_and_shows_the_doubts():
    old = row(
        1, surgery=certain(75), alerts="Latex", turn=ListPosition.FIRST, status=Status.ON_HOLD
    )
    rows = [row(1, ward="Ward 1"), row(3)]
    after, merge = update(with_patients(Project(), [old, row(2)]), rows)
    assert after.day.patients == (
        replace(old, ward="Ward 1", imported_row=rows[0]),
        row(2),
        replace(rows[1], imported_row=rows[1]),
    )
    assert [line[:2] for line in shown(merge.open_conflicts)] == [
        ("C1", "Surgery (min)"),
        ("C2", "Whole row"),
    ]


def test_a_case_that_has_begun_is_not_changed_unasked():
    project = edited(imported(), actual=(Actual(420), None, None))
    after, merge = update(project, [row(1, status=Status.CANCELLED), *ROWS[1:]])
    assert after.day.patients[0].status is Status.LISTED and len(merge.open_conflicts) == 1


def test_the_order_of_a_booking_with_no_times_follows_whoever_changed_it():
    def order(project, *numbers):
        after, _ = update(project, [row(n, booked_room="OR 1") for n in numbers])
        return [int(patient.id[1]) for patient in after.day.patients]

    project = imported([row(n, booked_room="OR 1") for n in (1, 2, 3)])
    assert order(project, 3, 4, 1, 2) == [3, 4, 1, 2]
    assert order(with_patients(project, project.day.patients[::-1]), 4, 1, 2, 3) == [4, 3, 2, 1]


def test_replacing_lists_the_user_s_entries_and_not_the_hospital_s_own_changes():
    project = edited(edited(imported(), alerts="Latex"), "C4", turn=ListPosition.LAST)
    project = with_patients(project, [p for p in project.day.patients if p.id != "C3"])
    lost = lost_by_replacing(project, [row(1), row(2, surgery=certain(90)), row(3)])
    assert [line[:3] for line in shown(lost)] == [
        ("C1", "Alerts", "Latex"),
        ("C4", "Whole row", "On the list"),
        ("C4", "First or last", "Last on the list"),
        ("C3", "Whole row", "Deleted"),
    ]


def test_a_case_moved_in_a_colleague_s_workbook_stays_moved_when_the_list_comes_again():
    listed = row(1, booked_room="OR 1", booked_start=480)
    moved = listed.rebooked("OR 2", 600)
    again = ImportedPatients((listed,), None)
    (patient,) = with_updated_list(imported([moved]), again, Merge()).day.patients
    assert replace(patient, imported_row=None) == moved
