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
    """The planner that makes a timetable with no waiting for each of three scenarios.

    The scenarios take the shortest, the likely and the longest durations.
    """

    def plan(self, day: Day, request: SearchRequest) -> Result:
        return solve_fuzzy(day, request)

    def rearrange(self, plan: Plan, orders: Orders, moving: Sequence[str]) -> Plan | None:
        return rearrange_fuzzy(plan, orders, moving)

    def fit_in(self, plan: Plan, day: Day, settings: Settings, stop: Callable[[], bool]) -> Plan:
        """Adapt the plan to an edited day. With the goal Finish on time, it becomes a timetable."""
        if not settings.objective.is_the_papers:
            return fit_into_timetable(plan, day, settings, stop)
        return fit_into_fuzzy(plan, day)

    def explain_start(self, plan: Plan, patient_id: str) -> str:
        return explain_fuzzy_start(plan, patient_id)


class TimetablePlanner(Planner):
    """The planner for the goal Finish on time. It makes one timetable, judged on simulated days."""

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
    """The planner for the hospital's booking. An edit leaves it a booking where it can."""

    def rearrange(self, plan: Plan, orders: Orders, moving: Sequence[str]) -> Plan | BrokenRule:
        return rebooked(plan, orders, moving)

    def fit_in(self, plan: Plan, day: Day, settings: Settings, stop: Callable[[], bool]) -> Plan:
        """Remove the booking's clashes, or adapt it to another day as a timetable.

        A booking is redrawn after each edit, so usually only its clashes are left to resolve. Once
        the day has begun it becomes a timetable, which keeps the booked times.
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
