"""An independent check of a plan against its day. It shares no logic with how plans are made."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from solver.model.fuzzy import Fuzzy, Minutes, certain
from solver.model.patient import Patient, Stage
from solver.model.plan import Case, Occupancy, Plan
from solver.model.resource import BedUse, Kind, Unit, name_key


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
    broken = []
    for patient in day.listed:
        case = plan.case_by_id[patient.id]
        for check in _stages, _start, _theatre:
            broken += [f"{patient.id}: {rule}" for rule in check(plan, patient, case)]
    units = {(unit.kind, unit.name): unit for unit in day.units}
    for (kind, name), occupancies in plan.timelines.items():
        if (kind, name) in units:
            broken += _timeline(plan, units[kind, name], occupancies)
        else:
            broken.append(f"No {kind} is named {name}.")
    return broken


def _no_later(first: Minutes, second: Minutes) -> bool:
    return (
        first.shortest <= second.shortest
        and first.likely <= second.likely
        and first.longest <= second.longest
    )


def _stages(plan: Plan, patient: Patient, case: Case) -> Iterator[str]:
    for stage in Stage:
        stay, actual, duration = case.stay(stage), patient.actual[stage], patient.duration(stage)
        if not (_no_later(stay.start, stay.end) and _no_later(stay.end, stay.leave)):
            yield f"{stage.key} ends before it starts, or is left before it ends."
        if stage < patient.stages_started:
            if actual is not None:
                yield from _record(plan, patient, case, stage)
            continue
        if stage is Stage.PREOP and plan.day.now is not None:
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
            if not stay.end == stay.leave == following:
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
        if start.shortest < call or (start.likely > call and not day.fixed_times_may_slip):
            yield "does not keep the fixed time."


def _theatre(plan: Plan, patient: Patient, case: Case) -> Iterator[str]:
    day = plan.day
    if patient.stages_started > Stage.SURGERY:
        return
    for names in filter(None, (patient.rooms, patient.locked_room and [patient.locked_room])):
        if not any(u.name == case.room for name in names for u in day.units_named(Kind.ROOM, name)):
            yield f"may not use {case.room}."
    surgeons = list({name_key(name) for name in patient.surgeons})
    for kind, wanted, held in (
        (Kind.SURGEON, surgeons, case.surgeons),
        (Kind.EQUIPMENT, patient.equipment, case.equipment),
    ):
        spare = set(held)
        for units in sorted((day.units_named(kind, name) for name in wanted), key=len):
            match = next((unit.name for unit in units if unit.name in spare), None)
            if match is None:
                yield f"lacks some {kind}."
            spare.discard(match)
        if spare:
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
