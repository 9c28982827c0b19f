"""The proved optimum of a very small day."""

from collections import Counter
from itertools import pairwise

from solver.kernel.exhaustive import Exhaustion
from solver.search.blueprint import Role, Schedule
from solver.search.groundwork import Groundwork
from solver.search.watch import Watch

MOST_VISITS = 8
_WORK_A_BRANCH = 150_000_000


def search_exhaustively(groundwork: Groundwork, watch: Watch) -> None:
    """Offer the optimum of the mean finish and raise the bound to it, if the work suffices."""
    blueprint = groundwork.blueprint
    twin_before = [-1] * len(blueprint.units)
    for units in blueprint.alike_units(lambda unit: (unit.turnover, unit.opens)):
        for first, second in pairwise(units):
            twin_before[second] = first
    exhaustion = Exhaustion(groundwork.problem, twin_before, round(4 * watch.best.finish))
    complete = all(
        watch.goes_on(0) and exhaustion.search(first, _WORK_A_BRANCH)
        for first in range(len(blueprint.visits))
    )
    watch.evaluations += exhaustion.nodes
    if (found := exhaustion.best_found()) and (
        best := groundwork.left_shifted(Schedule((), *found))
    ):
        watch.offer(best)
    if complete and not _devices_could_trade(groundwork):
        watch.raise_bound(watch.score)


def _devices_could_trade(groundwork: Groundwork) -> bool:
    """Our plans give a case the same device in all scenarios, though a count alone would do.

    Where that freedom could matter, having tried all our plans proves nothing about the day.
    """
    blueprint = groundwork.blueprint
    users = Counter(need.pool for need in blueprint.needs if need.role is Role.STAFF)
    spread = any(visit.length.shortest != visit.length.longest for visit in blueprint.visits)
    return spread and any(1 < len(pool) < count for pool, count in users.items())
