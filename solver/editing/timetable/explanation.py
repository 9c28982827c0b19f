"""Explains why a case starts when it does, in a plan with a single schedule."""

from solver.editing.waits import as_soon_as_possible, waits_for_units
from solver.encoding import pauses_for
from solver.language import tr
from solver.model import (
    Kind,
    ListPosition,
    Plan,
    Scenario,
    cases_after_the_last,
    clock_text,
    format_duration,
)


def explain_timetable_start(plan: Plan, patient_id: str) -> str:
    """Name what the surgery waits for, and say how early the patient is sent for."""
    plan, patient = plan.without_spans, plan.day.patient_by_id[patient_id]
    day, case = plan.day, plan.case_by_id[patient.id]
    start, call = case.surgery.start.likely, case.preop.start.likely
    wait = start - case.preop.end.likely
    units = [u for key in [(Kind.ROOM, case.room), *case.held] for u in day.units_named(*key)[:1]]
    reasons = [
        tr("Waits until {unit} is back from a break at {time}.", unit=pause.unit.name, time=time)
        if pause.block is None
        else tr(
            "{unit} belongs to {owner} until {time}.",
            unit=pause.unit.name,
            owner=pause.block.owner,
            time=time,
        )
        for pause in pauses_for(patient, units)
        if pause.until == start
        for time in [clock_text(day, start)]
    ]
    if start == units[0].opens and start:
        reasons.append(tr("Starts as {room} opens.", room=case.room))
    reasons = reasons or list(waits_for_units(plan, patient, case, Scenario.LIKELY))
    if not reasons and not wait and (first := as_soon_as_possible(plan, patient, case)):
        reasons = [first]
    if not reasons and not wait and not patient.under_way:
        reason = tr(
            "Sent for only at {time}, so as not to wait in a bed if the case before runs long.",
            time=clock_text(day, call),
        )
        reasons = [reason]
    reasons = reasons[:1] or [tr("Kept at this time to avoid a small change.")]
    if wait and not patient.under_way:
        early = tr(
            "Sent for at {time}, {early} early, so that the room does not wait.",
            time=clock_text(day, call),
            early=format_duration(wait),
        )
        reasons.append(early)
    if patient.turn is not ListPosition.ANY:
        reasons.insert(0, tr("{reason}.", reason=patient.turn.label))
    if last := cases_after_the_last(plan).get(patient.id):
        reasons.insert(0, tr("Follows {id}, who is last on the list.", id=last))
    return " ".join(reasons)
