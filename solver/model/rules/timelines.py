"""The rules of one room, bed, person or device: its hours, and one patient at a time."""

from collections.abc import Iterator
from dataclasses import replace

from solver.language import tr
from solver.model.clock import format_duration
from solver.model.day import Day, clock_text
from solver.model.fuzzy import ZERO, Minutes, Scenario
from solver.model.patient import Patient
from solver.model.plan import Occupancy
from solver.model.resource import BedUse, Block, Kind, Unit
from solver.model.rules.broken_rule import BrokenRule, Rule, ShortTurnover, broken_for

_LIKELY_FIRST = Scenario.LIKELY, Scenario.SHORTEST, Scenario.LONGEST
"""The order in which durations are checked, so that a message quotes likely times if it can."""


def broken_on_timeline(day: Day, unit: Unit, occupancies: list[Occupancy]) -> Iterator[BrokenRule]:
    """Yield the rules broken by the uses of one room, bed, person or device, such as overlaps.

    `occupancies` are those uses in order of time, checked at the shortest, likely and longest
    durations. One that has begun breaks no rule, but those still to come must wait for it.
    """

    def free_after(occupancy: Occupancy) -> Minutes:
        return occupancy.leave.shifted(day.turnover_after(occupancy.patient_id, unit))

    earlier: list[Occupancy] = []
    to_come: list[Occupancy] = []
    free = None
    for occupancy in occupancies:
        has_begun = occupancy.stage < day.patient_by_id[occupancy.patient_id].stages_started
        (earlier if has_begun else to_come).append(occupancy)
        if has_begun:
            free = free_after(occupancy) if free is None else free.maximum(free_after(occupancy))
    for occupancy in to_come:
        patient = day.patient_by_id[occupancy.patient_id]
        yield from _outside_hours(day, unit, patient, occupancy)
        # Pairs are only looked at once there is a clash, which keeps a valid plan quick to check.
        if free is not None and (free - occupancy.start).maximum(ZERO):
            yield from filter(None, (_clash(day, unit, other, occupancy) for other in earlier))
        earlier.append(occupancy)
        free = free_after(occupancy) if free is None else free.maximum(free_after(occupancy))


def _outside_hours(day: Day, unit: Unit, patient: Patient, use: Occupancy) -> Iterator[BrokenRule]:
    """Yield the rules broken by using a room, bed, person or device that is not available.

    It may be closed, not yet open, on a break, reserved for others, or a bed for another stage.
    """
    first = min(use.start)
    # Other rules report a closed room, and a start before the day begins.
    if unit.closed and unit.kind is not Kind.ROOM:
        cause = tr("{name} is not available today.", name=unit.name)
        yield broken_for(patient.id, Rule.IN_SERVICE, cause, unit.name)
    if unit.opens and first < unit.opens:
        cause = tr(
            "Starts at {time}, before {unit} opens at {opens}.",
            time=clock_text(day, first),
            unit=unit.name,
            opens=clock_text(day, unit.opens),
        )
        yield replace(broken_for(patient.id, Rule.OPENING_TIME, cause, unit.name, first), unit=unit)
    if unit.kind is Kind.BED and unit.use not in (BedUse.BOTH, use.stage.key):
        cause = f"{unit.name} is not for {use.stage.key}."
        yield broken_for(patient.id, Rule.WELL_FORMED, cause, unit.name)
    if unit.breaks or unit.blocks:
        surgeries = [(start, start + patient.surgery[s]) for s, start in _starts(use).items()]
        yield from breaks_and_blocks_met(day, unit, patient, surgeries)


def breaks_and_blocks_met(
    day: Day, unit: Unit, patient: Patient, surgeries: list[tuple[int, int]]
) -> Iterator[BrokenRule]:
    """Yield a broken rule for each break, or time reserved for others, that the surgery overlaps.

    `unit` is the room, person or device. `surgeries` holds the surgery's start and end at each of
    the durations to be checked, such as shortest, likely and longest.
    """
    for pause in unit.breaks:
        overlaps = (max(a, pause.start) for a, b in surgeries if a < pause.end and pause.start < b)
        if (minute := next(overlaps, None)) is not None:
            cause = tr(
                "In surgery at {time}, when {unit} has a break.",
                time=clock_text(day, minute),
                unit=unit.name,
            )
            yield broken_for(patient.id, Rule.BREAK, cause, unit.name, minute)
    for block in () if patient.emergency else unit.blocks:
        if (minute := _first_minute_in_block(unit, block, patient, surgeries)) is not None:
            cause = tr(
                "In surgery at {time}, when {unit} belongs to {owner}.",
                time=clock_text(day, minute),
                unit=unit.name,
                owner=block.owner,
            )
            yield broken_for(patient.id, Rule.BLOCK, cause, unit.name, minute)


def _starts(use: Occupancy) -> dict[Scenario, int]:
    """Return this use's start at likely, shortest and longest durations, or only at the likely.

    The likely one is enough if its times are the same at all three.
    """
    if len({*use.start}) == len({*use.leave}) == 1:
        return {Scenario.LIKELY: use.start.likely}
    return {scenario: use.start[scenario] for scenario in _LIKELY_FIRST}


def _first_minute_in_block(
    room: Unit, block: Block, patient: Patient, surgeries: list[tuple[int, int]]
) -> int | None:
    """Return the first minute of surgery in this reserved period of the room, or None.

    Minutes that are also reserved for the patient's surgeon or specialty do not count. `surgeries`
    holds the surgery's possible starts and ends.
    """

    def minutes_of(one: Block) -> range:
        return range(one.start or 0, one.end or 0)

    taken = minutes_of(block)
    own = [minutes_of(one) for one in room.blocks if patient.owns(one)]
    for start, end in surgeries:
        for minute in range(max(start, taken.start), min(end, taken.stop)):
            if not any(minute in minutes for minutes in own):
                return minute
    return None


def _clash(day: Day, unit: Unit, first: Occupancy, second: Occupancy) -> BrokenRule | None:
    """Return a broken rule if `second` starts before `first` and its turnover end, or None.

    They are two patients' uses of `unit`, which is a room, bed, person or device.
    """
    gaps = second.start - first.leave
    turnover = day.turnover_after(first.patient_id, unit)
    scenario = next((s for s in _LIKELY_FIRST if gaps[s] < turnover), None)
    if scenario is None:
        return None
    gap, minute = gaps[scenario], second.start[scenario]
    fields = {"unit": unit.name, "first": first.patient_id, "second": second.patient_id}
    if unit.kind is Kind.PATIENT:
        cause = tr(
            "{first} and {second} are one patient, with no time to recover between.", **fields
        )
    elif gap >= 0 and turnover != unit.turnover:
        cause = tr(
            "{unit} has {gap} between {first} and {second}, but {first} has a turnover of their "
            "own, {turnover}.",
            gap=format_duration(gap),
            turnover=format_duration(turnover),
            **fields,
        )
    elif gap >= 0:
        cause = tr(
            "{unit} has {gap} between {first} and {second}, but turnover takes {turnover}.",
            gap=format_duration(gap),
            turnover=format_duration(turnover),
            **fields,
        )
    elif unit.kind is Kind.ROOM:
        overlap = format_duration(min(first.leave[scenario], second.leave[scenario]) - minute)
        cause = tr(
            "{first} and {second} overlap in {unit} by {overlap}.", overlap=overlap, **fields
        )
    else:
        time = clock_text(day, minute)
        cause = tr("{unit} is needed for both {first} and {second} at {time}.", time=time, **fields)
    ids = first.patient_id, second.patient_id
    short = ShortTurnover(gap, unit.turnover) if gap >= 0 else None
    return BrokenRule(Rule.ONE_AT_A_TIME, ids, cause, unit.name, minute, unit=unit, turnover=short)
