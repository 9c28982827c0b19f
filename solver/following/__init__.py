"""Following the day as it runs: recorded times, assumed times, and the rest of the plan."""

from solver.following.actuals import find_contradictions
from solver.following.assumptions import record_as_planned, recorded_times
from solver.following.running_day import (
    brought_forward,
    can_be_followed,
    only_times_differ,
    rooms_free_early,
    with_assumed_times,
    with_baseline,
    with_decision,
    with_rest_replanned,
)
