"""The few operations that every planner offers."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

from solver.booking import Orders
from solver.model import BrokenRule, Day, Plan, Settings, Status
from solver.search import Result, SearchRequest


class Planner(ABC):
    """Makes, edits and explains one kind of plan. A planner keeps no state."""

    @abstractmethod
    def plan(self, day: Day, request: SearchRequest) -> Result:
        """Search for the best plan of the day. Raises InputError if there can be none."""

    @abstractmethod
    def rearrange(
        self, plan: Plan, orders: Orders, moving: Sequence[str]
    ) -> Plan | BrokenRule | None:
        """Return the plan with the rooms' cases in these orders. `moving` are the cases moved.

        If that cannot be done, the result is the rule in the way, or None if no one rule is.
        """

    @abstractmethod
    def fit_in(self, plan: Plan, day: Day, settings: Settings, stop: Callable[[], bool]) -> Plan:
        """Carry the plan over to an edited day, with few changes. May raise InputError.

        `stop` is polled to cut the search short.
        """

    @abstractmethod
    def explain_start(self, plan: Plan, patient_id: str) -> str:
        """Say why a surgery that has not started and is not fixed starts when it does."""

    def postpone(
        self, plan: Plan, patient_id: str, settings: Settings, stop: Callable[[], bool]
    ) -> Plan:
        """Put the patient on hold, and move those behind them up. May raise InputError.

        `stop` is polled to cut the search short.
        """
        day = plan.day.with_patient(patient_id, status=Status.ON_HOLD)
        return self.fit_in(plan, day, settings, stop)
