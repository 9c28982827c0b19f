"""Explains why a case of a booking starts when it does."""

from solver.booking import new_slots
from solver.language import tr
from solver.model import Plan


def explain_booked_start(plan: Plan, patient_id: str) -> str:
    """Say that the case is as booked, or else what was booked and why that has changed."""
    patient = plan.day.patient_by_id[patient_id]
    for slot in new_slots(plan) if patient.original_slot else ():
        if slot.patient.id == patient_id:
            return tr("Was {slot}. {cause}", slot=slot.was_text, cause=slot.cause)
    return tr("As booked.") if patient.booked_start is not None else tr("Follows on.")
