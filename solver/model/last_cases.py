"""Finds the rooms whose case marked last on the list has started, so that none should follow."""

from collections.abc import Mapping

from solver.model.day import Day
from solver.model.patient import ListPosition, Patient, Stage
from solver.model.plan import Plan, Stay


def ended_lists(day: Day, surgeries: Mapping[str, Stay]) -> dict[str, str]:
    """Find the rooms that have started a case marked to go last, and map each to that patient's id.

    `surgeries` holds each patient's surgery by id. A room is left out if another case, other than
    an emergency, has since started in it.
    """
    latest: dict[str, Patient] = {}
    for who, surgery in sorted(surgeries.items(), key=lambda pair: pair[1].start.likely):
        patient = day.patient_by_id[who]
        if patient.stages_started > Stage.SURGERY and not patient.emergency and surgery.unit:
            latest[surgery.unit] = patient
    return {
        room: patient.id for room, patient in latest.items() if patient.turn is ListPosition.LAST
    }


def ended_lists_of(plan: Plan) -> dict[str, str]:
    """Map each room that has started a case marked to go last to that patient's id."""
    return ended_lists(plan.day, {case.patient_id: case.surgery for case in plan.cases})


def goes_before_the_last(patient: Patient) -> bool:
    """True if the patient's surgery has not started, and is not marked to go last in its room."""
    return patient.turn is not ListPosition.LAST and patient.stages_started <= Stage.SURGERY


def cases_after_the_last(plan: Plan) -> dict[str, str]:
    """Find the cases that are planned after their room's case marked last has started.

    The result maps the id of each to the id of that last case. An emergency may be such a case.
    """
    ended, patients = ended_lists_of(plan), plan.day.patient_by_id
    return {
        case.patient_id: ended[case.room]
        for case in plan.cases
        if case.room in ended and goes_before_the_last(patients[case.patient_id])
    }
