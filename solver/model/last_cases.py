"""Rooms whose last case on the list has gone in, and so should take nobody else."""

from collections.abc import Mapping

from solver.model.day import Day
from solver.model.patient import ListPosition, Patient, Stage
from solver.model.plan import Plan, Stay


def ended_lists(day: Day, surgeries: Mapping[str, Stay]) -> dict[str, str]:
    """By room, the id of that case. A room in which staff have since gone on is not among them."""
    latest: dict[str, Patient] = {}
    for who, surgery in sorted(surgeries.items(), key=lambda pair: pair[1].start.likely):
        patient = day.patient_by_id[who]
        if patient.stages_started > Stage.SURGERY and not patient.emergency and surgery.unit:
            latest[surgery.unit] = patient
    return {
        room: patient.id for room, patient in latest.items() if patient.turn is ListPosition.LAST
    }


def ended_lists_of(plan: Plan) -> dict[str, str]:
    return ended_lists(plan.day, {case.patient_id: case.surgery for case in plan.cases})


def goes_before_the_last(patient: Patient) -> bool:
    """Whether the patient is still to go in, and should not follow a case that is last."""
    return patient.turn is not ListPosition.LAST and patient.stages_started <= Stage.SURGERY


def cases_after_the_last(plan: Plan) -> dict[str, str]:
    """By patient, the last case that they are to follow all the same, as an emergency may."""
    ended, patients = ended_lists_of(plan), plan.day.patient_by_id
    return {
        case.patient_id: ended[case.room]
        for case in plan.cases
        if case.room in ended and goes_before_the_last(patients[case.patient_id])
    }
