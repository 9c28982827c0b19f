"""Why a patient starts when they do, at the likely times."""

from collections.abc import Iterator

from solver.encoding import pauses_for
from solver.language import tr
from solver.model import (
    BedUse,
    Case,
    Kind,
    Occupancy,
    Patient,
    Plan,
    Scenario,
    Stage,
    Turn,
    Unit,
    cases_after_the_last,
    clock_text,
    format_clock,
    format_duration,
)


def explain_start(plan: Plan, patient_id: str) -> str:
    day, case = plan.day, plan.case_by_id[patient_id]
    patient = day.patient_by_id[patient_id]
    if patient.stages_started > Stage.SURGERY:
        return tr(
            "Surgery started at {time}.", time=clock_text(plan.day, case.surgery.start.likely)
        )
    if patient.fixed_time == day.clock(case.surgery.start.likely):
        return tr("Surgery is fixed at {time}.", time=format_clock(patient.fixed_time))
    if plan.posted:
        return _explain_posted(plan.without_spans, patient)
    if reason := _first_possible(plan, patient, case):
        return reason
    if reasons := list(_waits(plan, patient, case, Scenario.LIKELY)):
        return " ".join(reasons[:2])
    if reasons := list(_waits(plan, patient, case, Scenario.SHORTEST)):
        return tr("Called no earlier than if all goes quickly: {reason}", reason=reasons[0])
    return tr("Kept at this time to avoid a small change; planning again may bring them forward.")


def _explain_posted(plan: Plan, patient: Patient) -> str:
    day, case = plan.day, plan.case_by_id[patient.id]
    start, call = case.surgery.start.likely, case.preop.start.likely
    if plan.as_booked:
        return tr("As booked.") if patient.booked_start is not None else tr("Follows on.")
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
    reasons = reasons or list(_waits(plan, patient, case, Scenario.LIKELY))
    if not reasons and not wait and (first := _first_possible(plan, patient, case)):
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
    if patient.turn is not Turn.ANY:
        reasons.insert(0, tr("{reason}.", reason=patient.turn.label))
    if last := cases_after_the_last(plan).get(patient.id):
        reasons.insert(0, tr("Follows {id}, who is last on the list.", id=last))
    return " ".join(reasons)


def _first_possible(plan: Plan, patient: Patient, case: Case) -> str | None:
    day, start = plan.day, case.preop.start.likely
    if patient.under_way:
        ready = case.surgery.start.likely <= max(case.preop.end.likely, day.present)
        return tr("Goes to surgery as soon as pre-op is over.") if ready else None
    if patient.earliest is not None and start == day.minute(patient.earliest):
        return tr(
            "Cannot start before {time}, their earliest time.", time=clock_text(plan.day, start)
        )
    if start == day.present:
        return tr("Can be called now.") if day.present else tr("Starts as soon as the day begins.")
    return None


def _waits(plan: Plan, patient: Patient, case: Case, scenario: Scenario) -> Iterator[str]:
    """A reason for each unit that comes free at the very minute at which the patient takes it."""
    held = [
        (Kind.ROOM, case.room, Stage.SURGERY),
        *((kind, name, Stage.SURGERY) for kind, name in case.held),
        (Kind.BED, case.preop.unit, Stage.PREOP),
        (Kind.BED, case.recovery.unit, Stage.RECOVERY),
    ]
    told = set()
    for kind, name, stage in held:
        if name is None or stage < patient.stages_started:
            continue
        unit = next(unit for unit in plan.day.units_named(kind, name) if unit.name == name)
        start = case.stay(stage).start[scenario]
        occupancies = plan.timelines[kind, name]
        place = [occupancy[:2] for occupancy in occupancies].index((patient.id, stage))
        before = occupancies[place - 1] if place else None
        if before and before.leave[scenario] + unit.turnover == start:
            if before.patient_id not in told:
                told.add(before.patient_id)
                yield _wait_for(plan, unit, stage, before, scenario)
        elif unit.opens == start and start:
            yield tr(
                "{unit} is not available before {time}.",
                unit=name,
                time=clock_text(plan.day, start),
            )


def _wait_for(plan: Plan, unit: Unit, stage: Stage, before: Occupancy, scenario: Scenario) -> str:
    leave = before.leave[scenario]
    fields = {"unit": unit.name, "other": before.patient_id, "time": clock_text(plan.day, leave)}
    room = plan.case_by_id[before.patient_id].room
    if unit.kind is Kind.BED and _no_bed_before(plan, stage, leave + unit.turnover, scenario):
        free = clock_text(plan.day, leave + unit.turnover)
        if stage is Stage.PREOP:
            return tr("No pre-op bed before {time}.", time=free)
        return tr("No recovery bed before {time}.", time=free)
    if unit.kind is Kind.PATIENT:
        return tr("The same patient first has {other}, and time to recover.", **fields)
    if unit.kind in (Kind.SURGEON, Kind.STAFF):
        reason = tr("Waits for {unit}, in {room} until {time}", room=room, **fields)
    else:
        reason = tr("Waits for {unit}, used by {other} until {time}", **fields)
    if unit.turnover:
        turnover = format_duration(unit.turnover)
        return tr("{reason}, then {turnover} of turnover.", reason=reason, turnover=turnover)
    return tr("{reason}.", reason=reason)


def _no_bed_before(plan: Plan, stage: Stage, minute: int, scenario: Scenario) -> bool:
    """Whether every bed fit for the stage is taken just before this minute."""
    return all(
        bed.opens >= minute
        or any(
            occupancy.start[scenario] < minute <= occupancy.leave[scenario] + bed.turnover
            for occupancy in plan.timelines.get((Kind.BED, bed.name), [])
        )
        for bed in plan.day.units_of_kind(Kind.BED)
        if bed.use in (BedUse.BOTH, stage.key) and not bed.closed
    )
