"""Make schedules that stay close to an old plan, for a search to start from."""

from collections.abc import Iterable, Iterator

from solver.encoding import EncodedDay, PartialSchedule, Schedule
from solver.kernel import Placer

# A minute later than any start of an old plan.
_AFTER_ALL_OTHERS = 1e9


def old_order(encoded: EncodedDay) -> dict[int, float]:
    """Return a sort key for each task (normally one patient) that gives the old plan's order.

    Patients who are new come after all others, the shortest first.
    """
    keys: dict[int, float] = {}
    for index, task in enumerate(encoded.spec.tasks):
        begin = encoded.spec.first_need(index).begin
        if index in encoded.old.starts:
            keys[index] = encoded.old.starts[index].likely + begin.likely
        else:
            keys[index] = _AFTER_ALL_OTHERS + task.length.value / max(1, task.weight)
    return keys


def warm_starts(
    encoded: EncodedDay,
    keys: dict[int, float],
    held_back: Iterable[set[int]],
    in_turn: bool = False,
) -> Iterator[Schedule]:
    """Yield schedules like the old plan: patients sorted by `keys`, in their old rooms and beds.

    Each set in `held_back` gives a schedule in which those patients start no earlier than they did.
    With `in_turn`, patients under way are also tried at their place in the order, and not only
    first. The caller must still move each start as early as it can go, which may prove impossible.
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
