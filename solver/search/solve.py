"""Plan a day."""

from solver.model.day import Day
from solver.model.plan import Plan
from solver.model.settings import Algorithm, Settings
from solver.search.auto import run_auto
from solver.search.genetic import run_genetic
from solver.search.groundwork import overtime_weight
from solver.search.obstacles import lay_groundwork
from solver.search.result import Result
from solver.search.sst import run_sst
from solver.search.watch import OnProgress, Stop, Watch


def solve(
    day: Day,
    stop: Stop | None = None,
    on_progress: OnProgress | None = None,
    *,
    settings: Settings | None = None,
    start_from: Plan | None = None,
) -> Result:
    """Search for the best plan. Raises InputError, before searching, if there can be none.

    `stop` and `on_progress` are called on this thread, about 20 times a second; the search ends
    with its best plan once `stop` returns True. `auto` continues from `start_from`.
    """
    settings = settings or Settings()
    groundwork = lay_groundwork(day, overtime_weight(day, settings.objective), start_from)
    watch = Watch(groundwork, settings, stop, on_progress)
    if settings.algorithm is Algorithm.SST:
        run_sst(groundwork, watch)
    elif settings.algorithm is Algorithm.AUTO:
        run_auto(groundwork, settings, watch)
    else:
        run_genetic(groundwork, settings, watch)
    return watch.result()
