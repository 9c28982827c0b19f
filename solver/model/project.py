"""Everything that the user edits and saves."""

import logging
from dataclasses import dataclass, field, replace

from solver.model.day import Day
from solver.model.log import LogEntry
from solver.model.plan import ROUNDING, Plan
from solver.model.printout import Printout
from solver.model.settings import Settings


@dataclass(frozen=True)
class Project:
    day: Day = field(default_factory=Day)
    settings: Settings = field(default_factory=Settings)
    plan: Plan | None = None
    lower_bound: float | None = None
    """No plan for `plan.day` has a lower score."""
    log: tuple[LogEntry, ...] = ()
    """What was entered while the day was followed, oldest first."""
    printed: tuple[Printout, ...] = ()
    """The prints that a later one is compared with, oldest first."""

    @property
    def out_of_date(self) -> bool:
        """Whether the day was edited after the plan was made."""
        return self.plan is not None and not self.plan.day.plans_like(self.day)

    @property
    def current_plan(self) -> Plan | None:
        return None if self.out_of_date else self.plan

    def with_day(self, day: Day) -> "Project":
        """An edit that no plan depends on, such as a name, shows in the plan at once."""
        if self.plan is not None and self.plan.day.plans_like(day):
            return replace(self, day=day, plan=replace(self.plan, day=day))
        return replace(self, day=day)

    def with_plan(self, plan: Plan, lower_bound: float | None = None) -> "Project":
        """Take over the plan and its day. A bound already proved for that day is kept."""
        same_day = self.plan is not None and self.plan.day.plans_like(plan.day)
        known = self.lower_bound if same_day else None
        bound = max((b for b in (known, lower_bound) if b is not None), default=None)
        if bound is not None and bound > plan.score + ROUNDING:
            logging.getLogger(__name__).error("A kept lower bound was above a plan's score.")
            bound = None
        return replace(self, day=plan.day, plan=plan, lower_bound=bound)
