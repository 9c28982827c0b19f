"""The algorithms that search for a plan, and the bounds that prove how good a plan is."""

from solver.search.fuzzy.solving import solve_fuzzy
from solver.search.fuzzy.sst import sst_order
from solver.search.fuzzy.warm_start import old_order, warm_starts
from solver.search.request import SearchRequest
from solver.search.result import Point, Progress, Result
from solver.search.timetable.smooth import solve_smooth
from solver.search.timetable.smooth_day import NO_DRAWS, Draws, SmoothDay
from solver.search.tracker import OnProgress, Stop
