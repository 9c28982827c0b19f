"""Words the reasons for a case's start time that apply to every kind of plan."""

from collections.abc import Iterator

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
    Unit,
    clock_text,
    format_duration,
)


def as_soon_as_possible(plan: Plan, patient: Patient, case: Case) -> str | None:
    """Return a sentence saying that the patient starts as early as they can, or None if not.

    The limit may be the start of the day, the present, their earliest time or the end of pre-op.
    """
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


def waits_for_units(plan: Plan, patient: Patient, case: Case, scenario: Scenario) -> Iterator[str]:
    """Yield a sentence for each room, bed, person or device that the patient has to wait for.

    One counts if it comes free at the very minute when the patient takes it. `scenario` says
    whether to look at the shortest, likely or longest durations.
    """
    held = [
        (Kind.ROOM, case.room, Stage.SURGERY),
        *((kind, name, Stage.SURGERY) for kind, name in case.held),
        (Kind.BED, case.preop.unit, Stage.PREOP),
        (Kind.BED, case.recovery.unit, Stage.RECOVERY),
    ]
    day, told = plan.day, set()
    for kind, name, stage in held:
        if name is None or stage < patient.stages_started:
            continue
        unit = next(unit for unit in day.units_named(kind, name) if unit.name == name)
        start = case.stay(stage).start[scenario]
        occupancies = plan.timelines[kind, name]
        place = [occupancy[:2] for occupancy in occupancies].index((patient.id, stage))
        before = occupancies[place - 1] if place else None
        if before and before.leave[scenario] + day.turnover_after(before.patient_id, unit) == start:
            if before.patient_id not in told:
                told.add(before.patient_id)
                yield _wait_for(plan, unit, stage, before, scenario)
        elif unit.opens == start and start:
            yield tr(
                "{unit} is not available before {time}.", unit=name, time=clock_text(day, start)
            )


def _wait_for(plan: Plan, unit: Unit, stage: Stage, before: Occupancy, scenario: Scenario) -> str:
    """Return a sentence saying that a patient waits for `unit`, a room, bed, person or device.

    `before` is its previous use. `scenario` picks the shortest, likely or longest durations.
    """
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
    if not (minutes := plan.day.turnover_after(before.patient_id, unit)):
        return tr("{reason}.", reason=reason)
    turnover = format_duration(minutes)
    if minutes != unit.turnover:
        return tr(
            "{reason}, then that case's own turnover of {turnover}.",
            reason=reason,
            turnover=turnover,
        )
    return tr("{reason}, then {turnover} of turnover.", reason=reason, turnover=turnover)


def _no_bed_before(plan: Plan, stage: Stage, minute: int, scenario: Scenario) -> bool:
    """Return True if no bed that suits the stage is free just before this minute.

    `scenario` picks the plan's times at the shortest, likely or longest durations.
    """
    return all(
        bed.opens >= minute
        or any(
            occupancy.start[scenario] < minute <= occupancy.leave[scenario] + bed.turnover
            for occupancy in plan.timelines.get((Kind.BED, bed.name), [])
        )
        for bed in plan.day.units_of_kind(Kind.BED)
        if bed.use in (BedUse.BOTH, stage.key) and not bed.closed
    )
