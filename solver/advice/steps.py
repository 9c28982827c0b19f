"""Single steps that improve a posted plan: a few cases go elsewhere, or two groups trade places."""

from collections.abc import Callable, Iterator
from heapq import nsmallest
from itertools import groupby
from typing import NamedTuple

from solver.encoding import Lineup, TheatreCase
from solver.search import SmoothDay

# Of a long day, only the rooms that end last give cases away, and those that end first take them.
_MOST_GIVING, _MOST_TAKING = 5, 8
_LOOKED_AT_CLOSELY = 24
_BETWEEN_LOOKS = 200


class Step(NamedTuple):
    cases: tuple[int, ...]
    room: int
    before: int | None
    """The case that they go in front of; None for the end of the room."""
    in_exchange: tuple[int, ...] = ()
    """The cases from `before` on that take their place."""

    @property
    def moved(self) -> tuple[int, ...]:
        return *self.cases, *self.in_exchange


def taken(lineup: Lineup, step: Step) -> Lineup | None:
    """None if the lineup no longer has what the step refers to."""
    orders = list(lineup.orders)
    source = next(room for room, order in enumerate(orders) if step.cases[0] in order)
    target = orders[step.room]
    if not set(step.cases) <= set(orders[source]) or not set(step.in_exchange) <= set(target):
        return None
    if step.before is not None and step.before not in target:
        return None
    orders[source] = _replaced(orders[source], step.cases, step.in_exchange)
    target = orders[step.room]
    if step.in_exchange:
        orders[step.room] = _replaced(target, step.in_exchange, step.cases)
    else:
        place = len(target) if step.before is None else target.index(step.before)
        orders[step.room] = [*target[:place], *step.cases, *target[place:]]
    return Lineup(orders, lineup.early)


def best_steps(
    rough: SmoothDay, fine: SmoothDay, lineup: Lineup, fixed: set[int], stop: Callable[[], bool]
) -> list[tuple[float, Step]]:
    """With their gain in cost, the most for each case moved first. `fixed` cases stay."""
    now, promising = rough.cost(lineup), []
    for number, step in enumerate(_steps(fine, lineup, fixed)):
        if number % _BETWEEN_LOOKS == 0 and stop():
            return []
        after = taken(lineup, step)
        if after is not None and (gain := now - rough.cost(after)) > 0:
            promising.append((-gain / len(step.moved) ** 0.5, number, step, after))
    now = fine.cost(lineup)
    found = [
        (now - fine.cost(after), step)
        for *_, step, after in nsmallest(_LOOKED_AT_CLOSELY, promising)
        if fine.in_turn(after) == after and fine.keeps_rules(after)
    ]
    return sorted(found, key=lambda pair: -pair[0] / len(pair[1].moved) ** 0.5)


def _replaced(order: list[int], out: tuple[int, ...], into: tuple[int, ...]) -> list[int]:
    return [
        new for old in order for new in (into if old == out[0] else () if old in out else [old])
    ]


def _steps(day: SmoothDay, lineup: Lineup, fixed: set[int]) -> Iterator[Step]:
    cases, rooms, slots = day.encoder.spec.cases, day.encoder.spec.rooms, day.slots(lineup)
    fixed = fixed | {number for number, case in enumerate(cases) if case.pinned is not None}

    def time_left(room: int) -> int:
        ends = [slots[n].start + cases[n].likely[1] for n in lineup.orders[room]]
        return rooms[room].closes - max(ends, default=rooms[room].opens)

    by_time_left = sorted(range(len(rooms)), key=time_left)
    lists = [_lists(cases, order) for order in lineup.orders]
    parts = [[p for run in runs for p in _parts(run) if fixed.isdisjoint(p)] for runs in lists]
    giving = [room for room in by_time_left if parts[room]][:_MOST_GIVING]
    for source in giving:
        for room in dict.fromkeys([*by_time_left[::-1][:_MOST_TAKING], source]):
            places = [run[0] for run in lists[room] if cases[run[0]].begun < 2]
            for part in parts[source]:
                if not all(room in cases[number].rooms for number in part):
                    continue
                yield from (
                    Step(part, room, before) for before in (*places, None) if before not in part
                )
                for other in parts[room] if room != source else ():
                    is_plain = (
                        part in lists[source] or other in lists[room] or len(part + other) == 2
                    )
                    if is_plain and all(source in cases[number].rooms for number in other):
                        yield Step(part, room, other[0], other)


def _lists(cases: list[TheatreCase], order: list[int]) -> list[tuple[int, ...]]:
    return [tuple(run) for _, run in groupby(order, key=lambda number: cases[number].list)]


def _parts(run: tuple[int, ...]) -> list[tuple[int, ...]]:
    """A list whole, its end from any case on, and each case alone."""
    ends = (run[first:] for first in range(len(run)))
    return list(dict.fromkeys([*ends, *((number,) for number in run)]))
