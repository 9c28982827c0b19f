"""Explains why a case starts when it does, in a plan for shortest, likely and longest durations."""

from solver.editing.waits import as_soon_as_possible, waits_for_units
from solver.language import tr
from solver.model import Plan, Scenario


def explain_fuzzy_start(plan: Plan, patient_id: str) -> str:
    """Return text that says why the patient starts when they do.

    The plan has a schedule each for the shortest, likely and longest durations. The text names what
    they wait for at the likely ones, or else at the shortest.
    """
    patient, case = plan.day.patient_by_id[patient_id], plan.case_by_id[patient_id]
    if reason := as_soon_as_possible(plan, patient, case):
        return reason
    if reasons := list(waits_for_units(plan, patient, case, Scenario.LIKELY)):
        return " ".join(reasons[:2])
    if reasons := list(waits_for_units(plan, patient, case, Scenario.SHORTEST)):
        return tr("Called no earlier than if all goes quickly: {reason}", reason=reasons[0])
    return tr("Kept at this time to avoid a small change; planning again may bring them forward.")
