"""Schedules that stay close to an old plan, for a search to start from."""

from collections.abc import Iterable, Iterator

from solver.encoding import EncodedDay, PartialSchedule, Schedule
from solver.kernel import Placer


def old_order(encoded: EncodedDay) -> dict[int, float]:
    """Each task's place in the old plan, as a sort key: new patients last, short cases first."""
    keys: dict[int, float] = {}
    for index, task in enumerate(encoded.spec.tasks):
        begin = encoded.spec.first_need(index).begin
        if index in encoded.old.starts:
            keys[index] = encoded.old.starts[index].likely + begin.likely
        else:
            keys[index] = 1e9 + task.length.value / max(1, task.weight)
    return keys


def warm_starts(
    encoded: EncodedDay,
    keys: dict[int, float],
    held_back: Iterable[set[int]],
    in_turn: bool = False,
) -> Iterator[Schedule]:
    """Place the tasks by `keys`, on their old units where those are free.

    Each set in `held_back` gives one schedule, in which those tasks start no earlier than they
    did; that keeps the old plan's deliberate delays. All are yet to be left-shifted, and may then
    prove impossible. `in_turn` also tries the patients under way in their turn, not first.
    """
    old, base, provisional = encoded.old, encoded.base, encoded.encoder.provisional
    spec = encoded.spec
    if all(old.units.get(number) in need.pool for number, need in enumerate(spec.needs)):
        yield Schedule.of(old.starts, old.units)
    # Fixed times are sure to be kept if placed first, but fit the old plan better in their turn.
    bases = [(encoded.placed_first, base)]
    if len(encoded.placed_first) > len(provisional.starts):
        bases.append((list(provisional.starts), provisional))
    if in_turn:
        bases.append(([], PartialSchedule()))
    placer = Placer(encoded.problem)
    for tasks in held_back:
        not_before = {task: old.starts[task] for task in tasks if task in old.starts}
        for first, wanted in bases:
            placer.begin(first, not_before | wanted.starts, old.units | wanted.units)
            rest = sorted(keys.keys() - first, key=lambda task: (keys[task], task))
            yield Schedule(*placer.schedule(rest))
