"""Whom a list that is imported again into a running day takes for whom."""

from dataclasses import replace

from solver.importing import ImportedPatients, with_imported
from solver.model import Actual, Day, Patient, Project, Status, certain

STARTED = (Actual(420), None, None)


def patient(id_, name="", minutes=60, **fields):
    return Patient(id_, certain(30), certain(minutes), certain(45), name=name, **fields)


def updated(patients, rows, now=480):
    """The patients came from an earlier list, which knew nothing of what was decided here."""
    decided = {"status": Status.LISTED, "locked_room": None, "emergency": False, "alerts": ""}
    listed = tuple(replace(p, imported_row=replace(p, **decided)) for p in patients)
    project = Project(Day(listed, now=now), imported_ids=tuple(p.id for p in patients))
    day = with_imported(project, ImportedPatients(tuple(rows), None), append=False).day
    assert day.now == now
    return [replace(patient, imported_row=None) for patient in day.patients]


def test_what_was_recorded_or_decided_stays_and_the_rest_follows_the_list():
    before = [
        patient("A", actual=STARTED),
        patient("B", actual=STARTED),
        patient("C", status=Status.CANCELLED),
        patient("D", locked_room="OR 1"),
        patient("E", emergency=True),
        patient("F"),
    ]
    rows = [patient(id_, minutes=90) for id_ in "ACDG"]
    assert updated(before, rows) == [
        *before[:2],
        *(replace(each, surgery=certain(90)) for each in before[2:4]),
        before[4],
        patient("F", status=Status.ON_HOLD),
        rows[-1],
    ]


def test_a_record_stays_with_its_patient_when_the_rows_are_numbered_anew():
    before = [patient("1", "Ann Example", actual=STARTED), patient("2", "Bob Example")]
    rows = [
        patient("1", "Cy Example"),
        patient("2", "Ann Example"),
        patient("3", "Bob Example", 90),
    ]
    assert updated(before, rows) == [
        before[0],
        patient("2", "Bob Example", 90),
        patient("1-2", "Cy Example"),
    ]


def test_the_record_of_a_day_that_is_no_longer_followed_stays_too():
    before = [patient("A", actual=STARTED)]
    assert updated(before, [patient("B")], now=None) == [*before, patient("B")]


def test_another_list_that_uses_the_same_ids_rewrites_nobody():
    before = [
        patient("C1", procedure="Hip", surgeons=("Oak",)),
        patient("C2", procedure="Eye", surgeons=("Elm",)),
        patient("C3", procedure="Eye", surgeons=("Elm",)),
    ]
    rows = [replace(before[0], surgeons=("Ash",)), replace(before[1], procedure="Knee"), before[2]]
    assert updated(before, rows) == [
        *before,
        *(replace(row, id=f"{row.id}-2") for row in rows),
    ]


def test_a_change_of_surgeon_or_of_a_named_patients_procedure_is_an_update():
    before = [patient("C1", procedure="Hip"), patient("C2", "Ann Example", procedure="Eye")]
    rows = [replace(before[0], surgeons=("Ash",)), replace(before[1], procedure="Both eyes")]
    assert updated(before, rows) == rows


def test_namesakes_are_told_apart_by_their_numbers():
    before = [patient("1", "Ann Example", extras=(("MRN", "77"),))]
    rows = [patient("1", "Ann Example", extras=(("MRN", "88"),))]
    assert updated(before, rows) == [*before, replace(rows[0], id="1-2")]


def test_alerts_are_never_lost_and_reach_a_patient_under_way():
    before = [patient("A", alerts="Latex"), patient("B", actual=STARTED)]
    rows = [patient(id_, alerts="MRSA") for id_ in "AB"]
    assert [each.alerts for each in updated(before, rows)] == ["Latex; MRSA", "MRSA"]
