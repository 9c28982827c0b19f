"""Changing a plan while disturbing it as little as possible."""

from solver.editing.actuals import find_contradictions
from solver.editing.assumptions import record_as_planned, recorded_times
from solver.editing.booked import without_clashes
from solver.editing.changes import describe_cost, describe_new_times, describe_others, list_changes
from solver.editing.following import (
    brought_forward,
    can_be_followed,
    only_times_differ,
    rooms_free_early,
    with_assumed_times,
    with_baseline,
    with_decision,
    with_rest_replanned,
)
from solver.editing.moves import move_case, swap_cases, why_not_in_room
from solver.editing.posted import with_best_calls
from solver.editing.postponing import Postponement, postponements
from solver.editing.refitting import refit
from solver.editing.suggestions import Suggestion, suggest
