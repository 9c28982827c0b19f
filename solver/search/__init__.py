"""The algorithms that search for a plan, and the bounds that prove how good a plan is."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.search.result import Point, Progress, Result
    from solver.search.smooth_day import Draws, SmoothDay
    from solver.search.solving import solve
    from solver.search.sst import sst_order
    from solver.search.tracker import OnProgress, Stop
    from solver.search.warm_start import old_order, warm_starts

offer_lazily()
