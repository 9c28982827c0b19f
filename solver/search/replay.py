"""Schedules that stay close to an old plan, for a search to start from."""

from collections.abc import Iterable, Iterator

from solver.kernel.placement import Placer
from solver.search.blueprint import Schedule
from solver.search.groundwork import Groundwork


def old_order(groundwork: Groundwork) -> dict[int, float]:
    """Each visit's place in the old plan, as a sort key: new patients last, short cases first."""
    keys: dict[int, float] = {}
    for index, visit in enumerate(groundwork.blueprint.visits):
        begin = groundwork.blueprint.first_need(index).begin
        if index in groundwork.old.starts:
            keys[index] = groundwork.old.starts[index].likely + begin.likely
        else:
            keys[index] = 1e9 + visit.length.value / max(1, visit.weight)
    return keys


def replays(
    groundwork: Groundwork, keys: dict[int, float], held_back: Iterable[set[int]]
) -> Iterator[Schedule]:
    """Place the visits by `keys`, on their old units where those are free.

    Each set in `held_back` gives one schedule, in which those visits start no earlier than they
    did; that keeps the old plan's deliberate delays. All are yet to be left-shifted, and may then
    prove impossible.
    """
    old, base, courses = groundwork.old, groundwork.base, groundwork.encoding.courses
    blueprint = groundwork.blueprint
    if all(old.units.get(number) in need.pool for number, need in enumerate(blueprint.needs)):
        yield Schedule.of(old.starts, old.units)
    # Fixed times are sure to be kept if placed first, but fit the old plan better in their turn.
    bases = [(groundwork.placed_first, base)]
    if len(groundwork.placed_first) > len(courses.starts):
        bases.append((list(courses.starts), courses))
    placer = Placer(groundwork.problem)
    for visits in held_back:
        not_before = {visit: old.starts[visit] for visit in visits if visit in old.starts}
        for first, guide in bases:
            placer.begin(first, not_before | guide.starts, old.units | guide.units)
            rest = sorted(keys.keys() - first, key=lambda visit: (keys[visit], visit))
            yield Schedule(*placer.schedule(rest))
