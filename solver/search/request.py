"""Holds everything that a caller asks of one search."""

from typing import NamedTuple

from solver.model import Plan, Settings
from solver.search.tracker import OnProgress, Stop


class SearchRequest(NamedTuple):
    """The arguments of `solver.solve` other than the day, bundled for the planners."""

    settings: Settings
    stop: Stop | None
    on_progress: OnProgress | None
    start_from: Plan | None
    """The plan to continue from, if there is one."""
    max_changes: int | None
    """How many cases may leave their place in the booking. None ignores the booking."""
    strict: bool
    """True to refuse a day with a rule that the goal cannot keep, and not merely to warn."""
