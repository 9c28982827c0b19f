"""Single steps that improve a plan: a few cases go elsewhere, or two groups swap places."""

from collections.abc import Callable, Iterator
from heapq import nsmallest
from itertools import groupby
from typing import NamedTuple

from solver.encoding import Lineup, TheatreCase
from solver.search import SmoothDay

_MOST_GIVING = 5
"""Cases are taken only from this many rooms, those with the least time left before closing."""
_MOST_TAKING = 8
"""Cases are moved only to this many other rooms, those with the most time left before closing."""
_LOOKED_AT_CLOSELY = 24
"""The number of promising steps that are measured again on the larger set of simulated days."""
_STEPS_BETWEEN_STOP_CHECKS = 200
"""The number of steps that are tried between two checks of whether to stop."""
_SIZE_EXPONENT = 0.5
"""A step is ranked by its gain divided by the number of cases moved, raised to this power."""
_SURGERY_BEGUN = 2
"""The number of stages that a case has begun once it is in the room: pre-op and surgery."""


class Step(NamedTuple):
    """A move of some cases to a position in a room, perhaps in exchange for cases that are there.

    Cases and rooms are given by their indices in the search's lists of patients and rooms.
    """

    cases: tuple[int, ...]
    room: int
    before: int | None
    """The case that the moved cases go in front of, or None for the end of the room's order."""
    in_exchange: tuple[int, ...] = ()
    """The cases, from `before` on, that go to where the moved cases were."""

    @property
    def moved(self) -> tuple[int, ...]:
        """All the cases that the step moves, in either direction."""
        return *self.cases, *self.in_exchange


def taken(lineup: Lineup, step: Step) -> Lineup | None:
    """Return the rooms' orders of cases (`lineup`) with the move or swap `step` made.

    Return None if the step's cases are no longer in the rooms where it expects them.
    """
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
    """Return the best moves and swaps of cases in the rooms' orders, each with the cost it saves.

    Every step is tried on the few simulated days of `rough`, and the promising ones again on the
    many of `fine`. The best come first, and a step that moves more cases must save more to rank as
    high. The cases in `fixed` are not moved. The list is empty if `stop` ends the search.
    """
    now, promising = rough.cost(lineup), []
    for number, step in enumerate(_steps(fine, lineup, fixed)):
        if number % _STEPS_BETWEEN_STOP_CHECKS == 0 and stop():
            return []
        after = taken(lineup, step)
        if after is not None and (gain := now - rough.cost(after)) > 0:
            promising.append((-gain / len(step.moved) ** _SIZE_EXPONENT, number, step, after))
    now = fine.cost(lineup)
    found = [
        (now - fine.cost(after), step)
        for *_, step, after in nsmallest(_LOOKED_AT_CLOSELY, promising)
        if fine.in_turn(after) == after and fine.keeps_rules(after)
    ]
    return sorted(found, key=lambda pair: -pair[0] / len(pair[1].moved) ** _SIZE_EXPONENT)


def _replaced(order: list[int], out: tuple[int, ...], into: tuple[int, ...]) -> list[int]:
    """Return the order without the cases `out`, and with `into` where the first of them was."""
    return [
        new for old in order for new in (into if old == out[0] else () if old in out else [old])
    ]


def _steps(day: SmoothDay, lineup: Lineup, fixed: set[int]) -> Iterator[Step]:
    """Yield every move and swap of cases that is worth trying in the rooms' orders (`lineup`).

    Cases that a search may not move, such as emergencies, and those in `fixed` are left alone.
    """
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
            places = [run[0] for run in lists[room] if cases[run[0]].begun < _SURGERY_BEGUN]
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
    """Split a room's order, given as indexes into `cases`, into runs of one surgeon's cases."""
    return [tuple(run) for _, run in groupby(order, key=lambda number: cases[number].list)]


def _parts(run: tuple[int, ...]) -> list[tuple[int, ...]]:
    """Return the movable parts of one surgeon's run of cases: all, each tail, and each case."""
    ends = (run[first:] for first in range(len(run)))
    return list(dict.fromkeys([*ends, *((number,) for number in run)]))
