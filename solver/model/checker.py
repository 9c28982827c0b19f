"""An independent check of a plan against its day. It shares no logic with how plans are made."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from solver.model.emergencies import overtaken_emergencies
from solver.model.fuzzy import Fuzzy, Minutes, certain
from solver.model.patient import Patient, Stage, Turn
from solver.model.plan import Case, Occupancy, Plan
from solver.model.resource import BedUse, Kind, Unit


class BrokenPlanError(RuntimeError):
    """A defect in the program: it made a plan that breaks a rule."""


def checked(plan: Plan) -> Plan:
    if broken := check_plan(plan):
        raise BrokenPlanError("\n".join(broken))
    return plan


def check_plan(plan: Plan) -> list[str]:
    """The rules that the plan breaks. What has already happened breaks none."""
    day = plan.day
    if Counter(c.patient_id for c in plan.cases) != Counter(p.id for p in day.listed):
        return ["The plan does not hold each listed patient exactly once."]
    broken = [f"{case.patient_id}: {rule}" for case in plan.cases for rule in _spans(plan, case)]
    plan = plan.without_spans
    for patient in day.listed:
        case = plan.case_by_id[patient.id]
        for check in _stages, _start, _theatre:
            broken += [f"{patient.id}: {rule}" for rule in check(plan, patient, case)]
    units = {(unit.kind, unit.name): unit for unit in day.units}
    for (kind, name), occupancies in plan.timelines.items():
        if (kind, name) in units:
            for rules in _timeline, _breaks_and_blocks, _turns:
                broken += rules(plan, units[kind, name], occupancies)
        else:
            broken.append(f"No {kind} is named {name}.")
    return broken


def _no_later(first: Minutes, second: Minutes) -> bool:
    return (
        first.shortest <= second.shortest
        and first.likely <= second.likely
        and first.longest <= second.longest
    )


def _spans(plan: Plan, case: Case) -> Iterator[str]:
    for stage in Stage if plan.posted else ():
        stay = case.stay(stage)
        if not all(t.shortest <= t.likely <= t.longest for t in (stay.start, stay.end, stay.leave)):
            yield f"{stage.key} is posted outside its span."


def _stages(plan: Plan, patient: Patient, case: Case) -> Iterator[str]:
    for stage in Stage:
        stay, actual, duration = case.stay(stage), patient.actual[stage], patient.duration(stage)
        if not (_no_later(stay.start, stay.end) and _no_later(stay.end, stay.leave)):
            yield f"{stage.key} ends before it starts, or is left before it ends."
        if stage < patient.stages_started:
            if actual is not None:
                yield from _record(plan, patient, case, stage)
            continue
        if plan.posted:
            duration = certain(duration.likely)
        elif stage is Stage.PREOP and plan.day.now is not None:
            duration = Fuzzy(duration.likely, duration.likely, duration.longest)
        if stay.end != stay.start + duration:
            yield f"{stage.key} has the wrong length."
        if (stay.unit is not None) != bool(duration):
            yield f"{stage.key} needs a unit exactly if it takes time."
        if duration and not _no_later(certain(plan.day.present), stay.start):
            yield f"{stage.key} starts in the past."
    for first, second in pairwise(Stage):
        stay, following = case.stay(first), case.stay(second).start
        if not patient.under_way:
            # Sent for early, a patient waits in the pre-op bed; or with none, at the door.
            may_wait = plan.posted and first is Stage.PREOP
            if stay.leave != following or not (may_wait or stay.end == following):
                yield f"waits between {first.key} and {second.key}."
        elif second >= patient.stages_started:
            holds_room = first is Stage.SURGERY and stay.unit is not None
            if not _no_later(stay.leave, following) or (holds_room and stay.leave != following):
                yield f"is not in one place between {first.key} and {second.key}."
    if case.recovery.leave != case.recovery.end:
        yield "stays on after recovery."


def _record(plan: Plan, patient: Patient, case: Case, stage: Stage) -> Iterator[str]:
    day, stay, actual = plan.day, case.stay(stage), patient.actual[stage]
    assert actual is not None
    if stay.start != certain(day.minute(actual.start)):
        yield f"{stage.key} does not start when it did."
    if actual.end is not None:
        if stay.end != certain(max(day.minute(actual.end), day.minute(actual.start))):
            yield f"{stage.key} does not end when it did."
    elif stage == patient.stages_started - 1 and not _no_later(certain(day.present), stay.end):
        yield f"{stage.key} is still running but ends in the past."
    kind = Kind.ROOM if stage is Stage.SURGERY else Kind.BED
    named = [unit.name for unit in day.units_named(kind, actual.unit or "")]
    if named and stay.unit not in named:
        yield f"{stage.key} is not where it took place."


def _start(plan: Plan, patient: Patient, case: Case) -> Iterator[str]:
    day, start = plan.day, case.preop.start
    if patient.under_way:
        return
    earliest = 0 if patient.earliest is None else day.minute(patient.earliest)
    if not max(0, earliest) <= start.shortest <= start.likely <= start.longest:
        yield "starts too early, or the scenarios are out of order."
    if patient.fixed_time is not None:
        call = day.minute(patient.fixed_time) - patient.preop.likely
        slips = case.surgery.start.likely > day.minute(patient.fixed_time)
        if start.shortest < call or (slips and not day.fixed_times_may_slip):
            yield "does not keep the fixed time."


def _theatre(plan: Plan, patient: Patient, case: Case) -> Iterator[str]:
    day = plan.day
    if patient.stages_started > Stage.SURGERY:
        return
    for names in filter(None, (patient.rooms, patient.locked_room and [patient.locked_room])):
        if not any(u.name == case.room for name in names for u in day.units_named(Kind.ROOM, name)):
            yield f"may not use {case.room}."
    spare = set(case.held)
    wanted = ((kind, day.units_named(kind, name)) for kind, name in patient.needs)
    for kind, units in sorted(wanted, key=lambda need: len(need[1])):
        match = next((key for unit in units if (key := (kind, unit.name)) in spare), None)
        if match is None:
            yield f"lacks some {kind}."
        spare.discard(match)
    for kind, _ in sorted(spare):
        yield f"holds {kind} that is not needed."


def _timeline(plan: Plan, unit: Unit, occupancies: list[Occupancy]) -> Iterator[str]:
    def started(occupancy: Occupancy) -> bool:
        return occupancy.stage < plan.day.patient_by_id[occupancy.patient_id].stages_started

    free = certain(unit.opens)
    for occupancy in filter(started, occupancies):
        free = free.maximum(occupancy.leave.shifted(unit.turnover))
    for occupancy in occupancies:
        if started(occupancy):
            continue
        who = occupancy.patient_id
        if not _no_later(free, occupancy.start):
            yield f"{who}: {unit.name} is not yet open or free in every scenario."
        if unit.closed:
            yield f"{who}: {unit.name} is closed."
        if unit.kind is Kind.BED and unit.use not in (BedUse.BOTH, occupancy.stage.key):
            yield f"{who}: {unit.name} is not for {occupancy.stage.key}."
        free = free.maximum(occupancy.leave.shifted(unit.turnover))


def _breaks_and_blocks(plan: Plan, unit: Unit, occupancies: list[Occupancy]) -> Iterator[str]:
    for occupancy in occupancies if unit.breaks or unit.blocks else ():
        patient = plan.day.patient_by_id[occupancy.patient_id]
        if patient.stages_started > occupancy.stage:
            continue
        stay = plan.case_by_id[patient.id].stay(occupancy.stage)
        used = {
            m for start, end in zip(stay.start, stay.end, strict=True) for m in range(start, end)
        }
        if any(used.intersection(range(pause.start, pause.end)) for pause in unit.breaks):
            yield f"{patient.id}: {unit.name} is on a break."
        allotted = {
            block: used.intersection(range(block.start or 0, block.end or 0))
            for block in unit.blocks
        }
        own = {minute for block in allotted if patient.owns(block) for minute in allotted[block]}
        for block, minutes in allotted.items():
            if minutes - own and not patient.emergency:
                yield f"{patient.id}: {unit.name} belongs to {block.owner} then."


def _turns(plan: Plan, unit: Unit, occupancies: list[Occupancy]) -> Iterator[str]:
    """Emergencies and patients under way are out of turn."""
    if unit.kind is not Kind.ROOM:
        return
    patients = (plan.day.patient_by_id[occupancy.patient_id] for occupancy in occupancies)
    order = Turn.FIRST, Turn.ANY, Turn.LAST
    for first, second in pairwise(p for p in patients if not (p.emergency or p.under_way)):
        if order.index(first.turn) > order.index(second.turn):
            yield f"{second.id} is out of turn after {first.id} in {unit.name}."


def is_sound(plan: Plan) -> bool:
    """Whether it keeps every rule, that for emergencies included."""
    return not (check_plan(plan) or overtaken_emergencies(plan))
