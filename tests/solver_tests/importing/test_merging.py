"""A list that is imported again while its day is running."""

from dataclasses import replace

from solver.importing import ImportedPatients, with_imported
from solver.model import Actual, Day, Patient, Project, Status, certain

STARTED = (Actual(420), None, None)


def patient(id_, name="", minutes=60, **fields):
    return Patient(id_, certain(30), certain(minutes), certain(45), name=name, **fields)


def updated(patients, rows, now=480):
    project = Project(Day(tuple(patients), now=now))
    day = with_imported(project, ImportedPatients(tuple(rows), None), append=False).day
    assert day.now == now
    return list(day.patients)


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
