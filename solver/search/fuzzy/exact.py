"""Find the best plan of a very small day, and prove it, by trying all plans that could win."""

from collections import Counter
from itertools import pairwise

from solver.encoding import EncodedDay, Role, Schedule
from solver.kernel import ExhaustiveSearch
from solver.search.fuzzy.tracker import SearchTracker

# With more tasks than this there are too many schedules to try.
MOST_TASKS = 8
# Units of work (each about a nanosecond) for all schedules with one patient first: a fraction of a
# second, so Stop acts soon.
_WORK_A_BRANCH = 150_000_000
# The kernel counts finishes in quarter minutes, so that their weighted means are whole numbers.
_QUARTERS_A_MINUTE = 4


def search_exhaustively(encoded: EncodedDay, tracker: SearchTracker) -> None:
    """Give the tracker the schedule with the least mean finish that can be found.

    If every schedule could be tried within the limit on computing, also tell the tracker that its
    score is proved the best.
    """
    spec = encoded.spec
    twin_before = [-1] * len(spec.units)
    for units in spec.alike_units(lambda unit: (unit.turnover, unit.opens)):
        for first, second in pairwise(units):
            twin_before[second] = first
    to_beat = round(_QUARTERS_A_MINUTE * tracker.best.finish)
    exhaustive = ExhaustiveSearch(encoded.problem, twin_before, to_beat)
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
    """Return True if trying every schedule might still not prove the optimum.

    A schedule gives a case the same one of several like devices whether durations are short, likely
    or long, though any free one would do. Where that could matter, a better plan may exist.
    """
    spec = encoded.spec
    users = Counter(need.pool for need in spec.needs if need.role is Role.STAFF)
    spread = any(task.length.shortest != task.length.longest for task in spec.tasks)
    return spread and any(1 < len(pool) < count for pool, count in users.items())
