"""Computes the plans for Compare changes, from the booking to a plan with any number of changes."""

from collections import defaultdict
from typing import NamedTuple

from solver.advice import suggest
from solver.analysis import count_problems, forecast
from solver.booking import as_first_booked, booked_orders, booked_plan, can_draw_booking, departures
from solver.encoding import room_orders
from solver.model import Plan, Settings, open_problems
from solver.planners import solve
from solver.simulation import Risk
from surgsched_gui.background import Job

_MOST_SUGGESTIONS = 8
"""The most suggestions that are looked for. Each becomes one point on the plot."""


class Candidate(NamedTuple):
    """A plan in the comparison, with the figures that are shown for it."""

    plan: Plan
    changes: int
    """The number of cases whose room or position on the list differs from the first plan's."""
    risk: Risk
    problems: int
    """The number of rules that the plan breaks."""

    @property
    def surgeons_changing_room(self) -> int:
        """The number of lead surgeons who operate in more than one room."""
        rooms = defaultdict(set)
        for case in self.plan.cases:
            for surgeon in case.surgeons[:1]:
                rooms[surgeon].add(case.room)
        return sum(len(used) > 1 for used in rooms.values())


class Comparison(NamedTuple):
    """The plans that the Compare changes dialog shows, as far as they have been computed."""

    first: Candidate
    """The plan that changes are counted from: the booking, or else the plan on the chart."""
    first_is_booked: bool
    before_steps: Candidate
    """The plan that suggestions start from: the booking with the user's edits, or else `first`."""
    shown: Candidate | None = None
    """The plan on the chart, or None if that is `first`."""
    steps: tuple[Candidate, ...] = ()
    """The plan after the first suggestion, the plan after the first two, and so on."""
    free: Candidate | None = None
    """The result of a full search, which may change any number of cases."""


def compare_changes(shown: Plan, settings: Settings, job: Job) -> Comparison:
    """Compare the plan `shown` with the hospital's booking and with improved plans.

    Those come from suggested changes and from a full search. Partial results are reported through
    `job`. Raises InputError if the day cannot be planned.
    """
    day = shown.day
    settings = settings.finishing_on_time()
    original, first, orders = as_first_booked(day), shown, room_orders(shown)
    improved = shown
    if can_draw_booking(original) and can_draw_booking(day):
        orders = booked_orders(original)
        drawn = booked_plan(original), booked_plan(day)
        first, improved = (shown if plan == shown.without_spans else plan for plan in drawn)

    def candidate(plan: Plan) -> Candidate:
        problems = count_problems(open_problems(plan))
        changes = 0 if plan is first else len(departures(orders, plan))
        return Candidate(plan, changes, forecast(plan), problems)

    found = Comparison(
        candidate(first),
        can_draw_booking(original),
        candidate(improved),
        None if first is shown else candidate(shown),
    )
    job.report(found)
    if not job.stopped():
        suggestions = suggest(improved, settings, job.stopped, _MOST_SUGGESTIONS)
        found = found._replace(steps=tuple(candidate(s.plan_so_far) for s in suggestions))
        job.report(found)
    if not job.stopped():
        result = solve(day, job.stopped, settings=settings, start_from=improved, strict=True)
        # A search that was cut short would pass for the best that can be done.
        found = found._replace(free=None if result.stopped else candidate(result.plan))
    return found
