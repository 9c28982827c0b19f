"""Why a day cannot be planned, found before any search."""

from collections import Counter
from collections.abc import Iterator

from solver.encoding.encoded_day import EncodedDay
from solver.encoding.pauses import clear_of, pauses_for
from solver.encoding.pools import Pools
from solver.encoding.timetable_rules import timetable_rule_faults
from solver.language import tr
from solver.model import (
    OPEN_END,
    Day,
    Fault,
    InputError,
    Kind,
    Patient,
    Plan,
    Stage,
    Status,
    clock_text,
    find_faults,
    format_clock,
)


def find_obstacles(day: Day, old: Plan | None = None) -> list[Fault]:
    """`old` is the plan so far, if any: it may show how the fixed times fit together."""
    try:
        encode_day(day, 0.0, old)
    except InputError as error:
        return list(error.faults)
    return []


def encode_day(day: Day, overtime_weight: float, old: Plan | None) -> EncodedDay:
    """Raises InputError with all that stands in the way."""
    check_day(day)
    if faults := timetable_rule_faults(day):
        raise InputError(faults)
    return EncodedDay(day, overtime_weight, old and old.without_spans)


def check_day(day: Day) -> None:
    """Raises InputError with what stands in the way of a plan for any goal."""
    if faults := find_faults(day) or list(_lacks(day)) or list(_unmet_needs(day)):
        raise InputError(faults)


def _lacks(day: Day) -> Iterator[Fault]:
    if not day.patients:
        yield Fault(tr("The patient list is empty."))
    elif not day.listed:
        yield Fault(tr("Every patient is on hold or cancelled."))
    if not day.units_of_kind(Kind.ROOM):
        yield Fault(tr("There are no operating rooms."))


def _unmet_needs(day: Day) -> Iterator[Fault]:
    pools = Pools(day)
    for index, patient in enumerate(day.patients):
        if patient.status is Status.LISTED:
            for column, cause in (*_no_unit(pools, patient), *_too_early(day, patient)):
                message = tr("{id}: {cause}", id=patient.id, cause=cause)
                yield Fault(message, column=column, patient=index)


def _no_unit(pools: Pools, patient: Patient) -> Iterator[tuple[str, str]]:
    started = patient.stages_started
    if started <= Stage.SURGERY:
        yield from _no_theatre(pools, patient)
    if patient.recovery and started <= Stage.RECOVERY and not pools.beds(Stage.RECOVERY):
        yield "recovery_likely", tr("No bed can be used for recovery.")
    if patient.preop and not started and not pools.beds(Stage.PREOP):
        yield "preop_likely", tr("No bed can be used for pre-op.")
    elif patient.preop and not started and not pools.preop_beds(patient):
        cause = tr("The only bed cannot be turned over between pre-op and recovery in time.")
        yield "surgery_min", cause


def _no_theatre(pools: Pools, patient: Patient) -> Iterator[tuple[str, str]]:
    if not (rooms := pools.rooms(patient)):
        if patient.locked_room is None:
            yield "rooms", tr("Every allowed room is closed.")
        else:
            cause = tr(
                "Locked to {room}, which is closed or not allowed.", room=patient.locked_room
            )
            yield "locked_room", cause
    elif all(_is_always_blocked(pools.day, patient, room) for room in rooms):
        yield "service", tr("Every allowed room belongs to others for the rest of the day.")
    for kind, name in patient.needs:
        if not pools.named(kind, name):
            yield kind.value, tr("{name} is not available today.", name=name)
    staff = [pool for pool in pools.staff(patient) if pool]
    for pool in Counter(staff):
        wanted = sum(set(other) <= set(pool) for other in staff)
        if wanted > len(pool):
            name = pools.day.units[pool[0]].resource
            cause = tr(
                "Needs {wanted} of {name} at once, but there are only {count}.",
                wanted=wanted,
                name=name,
                count=len(pool),
            )
            yield pools.day.units[pool[0]].kind.value, cause


def _is_always_blocked(day: Day, patient: Patient, room: int) -> bool:
    unit = day.units[room]
    if not unit.blocks or patient.under_way:
        return False
    ready = max(unit.opens, day.release(patient) + patient.preop.likely)
    return ready < OPEN_END <= clear_of(pauses_for(patient, [unit]), ready, patient.surgery.likely)


def _too_early(day: Day, patient: Patient) -> Iterator[tuple[str, str]]:
    if patient.fixed_time is None or day.fixed_times_may_slip:
        return
    first = day.release(patient) + patient.preop.likely
    if day.minute(patient.fixed_time) < first:
        cause = tr(
            "Fixed at {time}, but pre-op cannot be over before {first}.",
            time=format_clock(patient.fixed_time),
            first=clock_text(day, first),
        )
        yield "fixed_time", cause
