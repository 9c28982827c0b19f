"""The proved optimum of a very small day."""

from collections import Counter
from itertools import pairwise

from solver.encoding import EncodedDay, Role, Schedule
from solver.kernel import ExhaustiveSearch
from solver.search.tracker import SearchTracker

MOST_TASKS = 8
_WORK_A_BRANCH = 150_000_000


def search_exhaustively(encoded: EncodedDay, tracker: SearchTracker) -> None:
    """Offer the optimum of the mean finish and raise the bound to it, if the work suffices."""
    spec = encoded.spec
    twin_before = [-1] * len(spec.units)
    for units in spec.alike_units(lambda unit: (unit.turnover, unit.opens)):
        for first, second in pairwise(units):
            twin_before[second] = first
    exhaustive = ExhaustiveSearch(encoded.problem, twin_before, round(4 * tracker.best.finish))
    complete = all(
        tracker.goes_on(0) and exhaustive.search(first, _WORK_A_BRANCH)
        for first in range(len(spec.tasks))
    )
    tracker.evaluations += exhaustive.nodes
    if (found := exhaustive.best_found()) and (best := encoded.left_shifted(Schedule((), *found))):
        tracker.keep_if_best(best)
    if complete and not _devices_could_trade(encoded):
        tracker.raise_bound(tracker.score)


def _devices_could_trade(encoded: EncodedDay) -> bool:
    """Our plans give a case the same device in all scenarios, though a count alone would do.

    Where that freedom could matter, having tried all our plans proves nothing about the day.
    """
    spec = encoded.spec
    users = Counter(need.pool for need in spec.needs if need.role is Role.STAFF)
    spread = any(task.length.shortest != task.length.longest for task in spec.tasks)
    return spread and any(1 < len(pool) < count for pool, count in users.items())
