"""Plan a day."""

import warnings
from dataclasses import replace

from solver.encoding import encode_day, overtime_weight, plannable_day
from solver.language import tr
from solver.model import Algorithm, Day, Fault, InputError, Objective, Plan, Settings
from solver.search.auto import run_auto
from solver.search.genetic import run_genetic
from solver.search.result import Result
from solver.search.smooth import solve_smooth
from solver.search.sst import run_sst
from solver.search.tracker import OnProgress, SearchTracker, Stop


def solve(
    day: Day,
    stop: Stop | None = None,
    on_progress: OnProgress | None = None,
    *,
    settings: Settings | None = None,
    start_from: Plan | None = None,
    max_changes: int | None = None,
    strict: bool = False,
) -> Result:
    """Search for the best plan. Raises InputError, before searching, if there can be none.

    `stop` and `on_progress` are called on this thread, about 20 times a second; the search ends
    with its best plan once `stop` returns True. `auto` continues from `start_from`. With
    `max_changes`, the goal `smooth` keeps to the booking but for so many cases.

    The paper's goals cannot keep breaks, blocks, or first and last. They plan the day without them,
    and name each in `Result.warnings` and in a UserWarning. With `strict` they refuse such a day.
    """
    settings = settings or Settings()
    if settings.objective is Objective.SMOOTH:
        return solve_smooth(day, settings, stop, on_progress, start_from, max_changes)
    if max_changes is not None:
        raise InputError(
            [Fault(tr("Only the goal Finish on time can keep to a booking."), column="objective")]
        )
    ignored: tuple[str, ...] = ()
    if not strict:
        day, ignored = plannable_day(day, settings.objective)
    encoded = encode_day(day, overtime_weight(day, settings.objective), start_from)
    for warning in ignored:
        warnings.warn(warning, stacklevel=2)
    tracker = SearchTracker(encoded, settings, stop, on_progress)
    if settings.algorithm is Algorithm.SST:
        run_sst(encoded, tracker)
    elif settings.algorithm is Algorithm.AUTO:
        run_auto(encoded, settings, tracker)
    else:
        run_genetic(encoded, settings, tracker)
    return replace(tracker.result(), warnings=ignored)
