"""The two planners behind one interface: plan a day, move a case, fit an edit in, explain."""

from solver.planners.choice import planner_for
from solver.planners.moves import move_case, rearranged, swap_cases, why_not_in_room
from solver.planners.operations import explain_start, refit, solve
