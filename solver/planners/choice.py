"""The planners, and which of them is responsible for a plan or a goal."""

from collections.abc import Callable, Sequence

from solver.booking import Orders, can_draw_booking, rebooked
from solver.editing import (
    explain_booked_start,
    explain_fuzzy_start,
    explain_timetable_start,
    fit_into_fuzzy,
    fit_into_timetable,
    rearrange_fuzzy,
    rearrange_timetable,
    without_clashes,
)
from solver.encoding import room_orders
from solver.model import BrokenRule, Day, Plan, PlanKind, Settings, refusal
from solver.planners.interface import Planner
from solver.search import Result, SearchRequest, solve_fuzzy, solve_smooth


class FuzzyPlanner(Planner):
    """The planner that makes three schedules, for the shortest, likely and longest durations.

    In none of them does a patient wait between stages.
    """

    def plan(self, day: Day, request: SearchRequest) -> Result:
        return solve_fuzzy(day, request)

    def rearrange(self, plan: Plan, orders: Orders, moving: Sequence[str]) -> Plan | None:
        return rearrange_fuzzy(plan, orders, moving)

    def fit_in(self, plan: Plan, day: Day, settings: Settings, stop: Callable[[], bool]) -> Plan:
        """Adapt the plan to an edited day. `stop` is polled to cut the search short.

        If the goal in `settings` is now "Finish on time", the result has one schedule and not
        three.
        """
        if not settings.objective.is_the_papers:
            return fit_into_timetable(plan, day, settings, stop)
        return fit_into_fuzzy(plan, day)

    def explain_start(self, plan: Plan, patient_id: str) -> str:
        return explain_fuzzy_start(plan, patient_id)


class TimetablePlanner(Planner):
    """The planner for the goal "Finish on time". It makes one schedule, judged by simulation."""

    def plan(self, day: Day, request: SearchRequest) -> Result:
        return solve_smooth(day, request)

    def rearrange(
        self, plan: Plan, orders: Orders, moving: Sequence[str]
    ) -> Plan | BrokenRule | None:
        return rearrange_timetable(plan, orders)

    def fit_in(self, plan: Plan, day: Day, settings: Settings, stop: Callable[[], bool]) -> Plan:
        return fit_into_timetable(plan, day, settings, stop)

    def explain_start(self, plan: Plan, patient_id: str) -> str:
        return explain_timetable_start(plan, patient_id)


class BookingPlanner(TimetablePlanner):
    """The planner that edits the hospital's booked rooms and times without optimising them."""

    def rearrange(self, plan: Plan, orders: Orders, moving: Sequence[str]) -> Plan | BrokenRule:
        return rebooked(plan, orders, moving)

    def fit_in(self, plan: Plan, day: Day, settings: Settings, stop: Callable[[], bool]) -> Plan:
        """Remove the clashes from the hospital's booking, or adapt it to an edited day.

        If `day` differs from the booking's or has begun, the result is an ordinary plan that keeps
        the booked times where it can. `stop` is polled to cut the search short.
        """
        if day == plan.day and can_draw_booking(day):
            return without_clashes(plan, settings, stop)
        return fit_into_timetable(plan, day, settings, stop)

    def explain_start(self, plan: Plan, patient_id: str) -> str:
        return explain_booked_start(plan, patient_id)

    def postpone(
        self, plan: Plan, patient_id: str, settings: Settings, stop: Callable[[], bool]
    ) -> Plan:
        orders = room_orders(plan)
        orders[plan.case_by_id[patient_id].room].remove(patient_id)
        shorter = rebooked(plan, orders)
        if isinstance(shorter, BrokenRule):
            raise refusal(shorter.cause)
        return shorter


_PLANNERS = {
    PlanKind.FUZZY: FuzzyPlanner(),
    PlanKind.TIMETABLE: TimetablePlanner(),
    PlanKind.BOOKING: BookingPlanner(),
}


def planner_for(kind: PlanKind) -> Planner:
    """Return the planner that makes and edits this kind of plan."""
    return _PLANNERS[kind]
