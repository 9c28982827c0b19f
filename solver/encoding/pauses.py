"""Finds the periods in which a surgery cannot be planned: breaks, and time reserved for others."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from solver.model import Block, Patient, Unit


class Pause(NamedTuple):
    """A period in which a room or person is not available to a case, in minutes of the day."""

    since: int
    until: int
    unit: Unit
    block: Block | None = None
    """The block that reserves the room for someone else, or None if the pause is a break."""


def pauses_for(patient: Patient, units: Iterable[Unit]) -> list[Pause]:
    """Return the periods in which the patient cannot use these rooms or people, in order of start.

    These are the breaks, and the blocks (reserved room time) that belong only to other surgeons or
    services. Emergencies may use any block.
    """
    pauses = []
    for unit in units:
        pauses += [Pause(pause.start, pause.end, unit) for pause in unit.breaks]
        own = [(block.start, block.end) for block in unit.blocks if patient.owns(block)]
        for block, since, until in () if patient.emergency else block_parts(unit):
            if not any((start or 0) <= since and until <= (end or 0) for start, end in own):
                pauses.append(Pause(since, until, unit, block))
    return sorted(pauses, key=lambda pause: pause[:2])


def block_parts(room: Unit) -> list[tuple[Block, int, int]]:
    """Return the periods in which the room is reserved for someone, as (block, since, until).

    A block is cut wherever another begins or ends, so each part has the same owners throughout.
    """
    edges = sorted({minute or 0 for block in room.blocks for minute in (block.start, block.end)})
    return [
        (block, since, until)
        for since, until in pairwise(edges)
        for block in room.blocks
        if (block.start or 0) <= since and until <= (block.end or 0)
    ]


def clear_of(pauses: list[Pause], start: int, minutes: int) -> int:
    """Return the first minute from `start` on at which a surgery of `minutes` overlaps no pause.

    The pauses must be in order of start.
    """
    for pause in pauses:
        if start + minutes > pause.since:
            start = max(start, pause.until)
    return start
