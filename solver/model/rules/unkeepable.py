"""The rules that every plan of a day would break, found before any search."""

from collections.abc import Iterator
from dataclasses import replace

from solver.language import tr
from solver.model.clock import format_clock
from solver.model.day import OPEN_END, Day, clock_text
from solver.model.patient import Patient, Stage
from solver.model.resource import BedUse, Kind, Unit
from solver.model.rules.broken_rule import BrokenRule, Rule, broken_for
from solver.model.rules.rooms_and_teams import broken_room_rule, unavailable_team
from solver.model.rules.timelines import breaks_and_blocks_met


def unkeepable_rules(day: Day, patient: Patient) -> Iterator[BrokenRule]:
    """Yield the rules that every plan would break for this patient, whatever the others do."""
    if patient.stages_started <= Stage.SURGERY:
        yield from _no_room(day, patient)
        yield from unavailable_team(day, patient)
        yield from _too_few_in_a_pool(day, patient)
    yield from _no_bed(day, patient)
    yield from _fixed_too_early(day, patient)


def _about(patient: Patient, rule: Rule, column: str, cause: str) -> BrokenRule:
    """Return a broken rule that points to one column of the patient's row."""
    return replace(broken_for(patient.id, rule, cause), column=column)


def _no_room(day: Day, patient: Patient) -> Iterator[BrokenRule]:
    """Yield a broken rule if every room is closed, not allowed or reserved for others."""
    rooms = (r for r in day.units_of_kind(Kind.ROOM) if not broken_room_rule(day, patient, r.name))
    if (first := next(rooms, None)) is None:
        if patient.locked_room is None:
            yield _about(patient, Rule.IN_SERVICE, "rooms", tr("Every allowed room is closed."))
        else:
            room = patient.locked_room
            cause = tr("Locked to {room}, which is closed or not allowed.", room=room)
            yield _about(patient, Rule.ALLOWED_ROOM, "locked_room", cause)
    elif _is_always_blocked(day, patient, first) and all(
        _is_always_blocked(day, patient, room) for room in rooms
    ):
        cause = tr("Every allowed room belongs to others for the rest of the day.")
        yield _about(patient, Rule.BLOCK, "service", cause)


def _is_always_blocked(day: Day, patient: Patient, room: Unit) -> bool:
    """True if the room's breaks and others' reserved periods leave no time for this surgery."""
    ready = max(room.opens, day.release(patient) + patient.preop.likely)
    if not room.blocks or patient.under_way or ready >= OPEN_END:
        return False
    # A surgery that fits anywhere also fits as soon as it is ready, or as a break or block turns.
    edges = [pause.end for pause in room.breaks]
    edges += [edge or 0 for block in room.blocks for edge in (block.start, block.end)]
    return all(
        any(breaks_and_blocks_met(day, room, patient, [(start, start + patient.surgery.likely)]))
        for start in (ready, *edges)
        if ready <= start < OPEN_END
    )


def _too_few_in_a_pool(day: Day, patient: Patient) -> Iterator[BrokenRule]:
    pools = [frozenset(units) for need in patient.needs if (units := day.in_service(*need))]
    for pool in dict.fromkeys(pools):
        if (wanted := sum(other <= pool for other in pools)) > len(pool):
            unit = next(iter(pool))
            cause = tr(
                "Needs {wanted} of {name} at once, but there are only {count}.",
                wanted=wanted,
                name=unit.resource,
                count=len(pool),
            )
            yield _about(patient, Rule.ENOUGH_OF_A_POOL, unit.kind.value, cause)


def _no_bed(day: Day, patient: Patient) -> Iterator[BrokenRule]:
    """Yield a broken rule for each stage to come for which the day has no usable bed."""
    preop, recovery = day.beds_for[BedUse.PREOP], day.beds_for[BedUse.RECOVERY]
    if patient.recovery and patient.stages_started <= Stage.RECOVERY and not recovery:
        cause = tr("No bed can be used for recovery.")
        yield _about(patient, Rule.ENOUGH_OF_A_POOL, "recovery_likely", cause)
    if not patient.preop or patient.under_way:
        return
    has_one_bed_for_both = len(preop) == 1 and preop == recovery and bool(patient.recovery)
    if not preop:
        cause = tr("No bed can be used for pre-op.")
        yield _about(patient, Rule.ENOUGH_OF_A_POOL, "preop_likely", cause)
    elif has_one_bed_for_both and patient.surgery.shortest < preop[0].turnover:
        cause = tr("The only bed cannot be turned over between pre-op and recovery in time.")
        yield _about(patient, Rule.ONE_AT_A_TIME, "surgery_min", cause)


def _fixed_too_early(day: Day, patient: Patient) -> Iterator[BrokenRule]:
    if patient.fixed_time is None or day.fixed_times_may_slip:
        return
    first = day.release(patient) + patient.preop.likely
    if day.minute(patient.fixed_time) < first:
        cause = tr(
            "Fixed at {time}, but pre-op cannot be over before {first}.",
            time=format_clock(patient.fixed_time),
            first=clock_text(day, first),
        )
        yield _about(patient, Rule.FIXED_TIME, "fixed_time", cause)
