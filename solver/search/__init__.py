"""The algorithms that search for a plan, and the bounds that prove how good a plan is."""

from solver.search.request import SearchRequest
from solver.search.result import Point, Progress, Result
from solver.search.smooth import solve_smooth
from solver.search.smooth_day import NO_DRAWS, Draws, SmoothDay
from solver.search.solving import solve_fuzzy
from solver.search.sst import sst_order
from solver.search.tracker import OnProgress, Stop
from solver.search.warm_start import old_order, warm_starts
