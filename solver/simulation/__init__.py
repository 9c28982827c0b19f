"""Playing a plan out many times with drawn durations."""

from solver.simulation.for_search import search_input
from solver.simulation.inputs import TURNOVER, at_booked_time, gap_spreads, stage_spread
from solver.simulation.risk import LONG_WAIT, LostTime, Range, Risk, RiskyCase, RoomRisk
from solver.simulation.runs import MAX_RUNS, drawn_durations, simulate, usual_runs
from solver.simulation.spans import with_spans
from solver.simulation.spread import Spread
from solver.simulation.stratified import stratified_minutes
