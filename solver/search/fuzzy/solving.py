"""Plans a day by the paper's model, with the algorithm that the settings name."""

import warnings
from dataclasses import replace

from solver.encoding import encode_day, overtime_weight, plannable_day
from solver.language import tr
from solver.model import Algorithm, Day, Fault, InputError
from solver.search.fuzzy.auto import run_auto
from solver.search.fuzzy.genetic import run_genetic
from solver.search.fuzzy.sst import run_sst
from solver.search.fuzzy.tracker import SearchTracker
from solver.search.request import SearchRequest
from solver.search.result import Result


def solve_fuzzy(day: Day, request: SearchRequest) -> Result:
    """Search for the best plan in which no patient waits between stages.

    May raise InputError. The plan has a schedule each for the shortest, likely and longest
    durations.
    """
    settings, stop, on_progress, start_from, max_changes, strict = request
    if max_changes is not None:
        raise InputError(
            [Fault(tr("Only the goal Finish on time can keep to a booking."), column="objective")]
        )
    ignored: tuple[str, ...] = ()
    if not strict:
        day, ignored = plannable_day(day, settings.objective)
    encoded = encode_day(day, overtime_weight(day, settings.objective), start_from)
    for warning in ignored:
        warnings.warn(warning, stacklevel=4)
    tracker = SearchTracker(encoded, settings, stop, on_progress)
    if settings.algorithm is Algorithm.SST:
        run_sst(encoded, tracker)
    elif settings.algorithm is Algorithm.AUTO:
        run_auto(encoded, settings, tracker)
    else:
        run_genetic(encoded, settings, tracker)
    return replace(tracker.result(), warnings=ignored)
