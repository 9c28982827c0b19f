"""Rooms whose last case on the list has gone in, and so should take nobody else."""

from collections.abc import Iterable

from solver.model.day import Day
from solver.model.patient import Patient, Stage, Turn
from solver.model.plan import Case, Plan


def ended_lists(day: Day, cases: Iterable[Case]) -> dict[str, str]:
    """By room, the id of that case. A room in which staff have since gone on is not among them."""
    latest: dict[str, Patient] = {}
    for case in sorted(cases, key=lambda case: case.surgery.start.likely):
        patient = day.patient_by_id[case.patient_id]
        if patient.stages_started > Stage.SURGERY and not patient.emergency:
            latest[case.room] = patient
    return {room: patient.id for room, patient in latest.items() if patient.turn is Turn.LAST}


def goes_before_the_last(patient: Patient) -> bool:
    """Whether the patient is still to go in, and should not follow a case that is last."""
    exempt = patient.emergency or patient.turn is Turn.LAST
    return not exempt and patient.stages_started <= Stage.SURGERY


def cases_after_the_last(plan: Plan) -> dict[str, str]:
    """By patient, the last case that they are to follow all the same."""
    ended, patients = ended_lists(plan.day, plan.cases), plan.day.patient_by_id
    return {
        case.patient_id: ended[case.room]
        for case in plan.cases
        if case.room in ended and goes_before_the_last(patients[case.patient_id])
    }
