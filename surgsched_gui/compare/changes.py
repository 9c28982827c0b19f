"""The plans between a booking and a free search, each with its changes and its forecast."""

from collections import defaultdict
from typing import NamedTuple

from solver.advice import suggest
from solver.analysis import forecast
from solver.booking import as_first_booked, booked_orders, booked_plan, can_draw_booking, departures
from solver.encoding import room_orders
from solver.model import Plan, Settings, open_problems
from solver.planners import solve
from solver.simulation import Risk
from surgsched_gui.background import Job

_MOST_SUGGESTIONS = 8


class Candidate(NamedTuple):
    plan: Plan
    changes: int
    risk: Risk
    problems: int

    @property
    def surgeons_changing_room(self) -> int:
        rooms = defaultdict(set)
        for case in self.plan.cases:
            for surgeon in case.surgeons[:1]:
                rooms[surgeon].add(case.room)
        return sum(len(used) > 1 for used in rooms.values())


class Comparison(NamedTuple):
    first: Candidate
    """What the changes are counted from: the booking or, with none, the plan on the chart."""
    first_is_booked: bool
    before_steps: Candidate
    """What the suggestions start from: the booking with the changes already made to it."""
    shown: Candidate | None = None
    """The plan on the chart, if it is another."""
    steps: tuple[Candidate, ...] = ()
    """With the first suggestion, with the first two, and so on."""
    free: Candidate | None = None


def compare_changes(shown: Plan, settings: Settings, job: Job) -> Comparison:
    """Reports what it has so far. May raise InputError."""
    day = shown.day
    settings = settings.finishing_on_time()
    original, first, orders = as_first_booked(day), shown, room_orders(shown)
    improved = shown
    if can_draw_booking(original) and can_draw_booking(day):
        orders = booked_orders(original)
        drawn = booked_plan(original), booked_plan(day)
        first, improved = (shown if plan == shown.without_spans else plan for plan in drawn)

    def candidate(plan: Plan) -> Candidate:
        problems = len(open_problems(plan))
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
