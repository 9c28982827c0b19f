"""The spans in which a surgery cannot be planned: breaks, and the blocks of others."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from solver.model import Block, Patient, Unit


class Pause(NamedTuple):
    since: int
    until: int
    unit: Unit
    block: Block | None = None
    """None for a break."""


def pauses_for(patient: Patient, units: Iterable[Unit]) -> list[Pause]:
    pauses = []
    for unit in units:
        pauses += [Pause(pause.start, pause.end, unit) for pause in unit.breaks]
        own = [(block.start, block.end) for block in unit.blocks if patient.owns(block)]
        for block, since, until in () if patient.emergency else block_parts(unit):
            if not any((start or 0) <= since and until <= (end or 0) for start, end in own):
                pauses.append(Pause(since, until, unit, block))
    return sorted(pauses, key=lambda pause: pause[:2])


def block_parts(room: Unit) -> list[tuple[Block, int, int]]:
    """The blocks, cut wherever another begins or ends, so that each part has the same owners."""
    edges = sorted({minute or 0 for block in room.blocks for minute in (block.start, block.end)})
    return [
        (block, since, until)
        for since, until in pairwise(edges)
        for block in room.blocks
        if (block.start or 0) <= since and until <= (block.end or 0)
    ]


def clear_of(pauses: list[Pause], start: int, minutes: int) -> int:
    """The first start from this one on at which so many minutes meet no pause."""
    for pause in pauses:
        if start + minutes > pause.since:
            start = max(start, pause.until)
    return start
