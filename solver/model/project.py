"""Everything that the user edits and saves."""

import logging
from dataclasses import dataclass, field, replace

from solver.model.baseline import Baseline
from solver.model.day import Day
from solver.model.experience import Experience
from solver.model.log import LogEntry
from solver.model.plan import ROUNDING, Plan, PlanKind
from solver.model.printout import Printout
from solver.model.settings import Settings


@dataclass(frozen=True)
class Project:
    """The document that the user edits and saves: a day, its settings, its plan and its history."""

    day: Day = field(default_factory=Day)
    settings: Settings = field(default_factory=Settings)
    plan: Plan | None = None
    lower_bound: float | None = None
    """A score that no plan for `plan.day` can beat, if one has been proved."""
    log: tuple[LogEntry, ...] = ()
    """What was entered while the day was followed, oldest first."""
    printed: tuple[Printout, ...] = ()
    """The prints that a later one is compared with, oldest first."""
    made_for: Settings | None = None
    """The settings that made the plan, if the goal or `send_early` has changed since."""
    imported_ids: tuple[str, ...] = ()
    """The ids on the hospital's last list, in its order. They show whom the user has deleted."""
    baseline: Baseline | None = None
    """While the day runs, the plan as the user last decided it, before any delays."""

    @property
    def out_of_date(self) -> bool:
        """True if the day has been edited since the plan was made, in a way that affects plans."""
        return self.plan is not None and not _holds_for(self.plan, self.day)

    @property
    def current_plan(self) -> Plan | None:
        """The project's plan, or None if there is none or it is out of date."""
        return None if self.out_of_date else self.plan

    @property
    def booking(self) -> Plan | None:
        """The project's plan, if that is the hospital's booking and not a plan of ours."""
        return self.plan if self.plan is not None and self.plan.kind is PlanKind.BOOKING else None

    @property
    def own_plan(self) -> Plan | None:
        """The project's plan, unless that is the hospital's booking."""
        return self.plan if self.booking is None else None

    def with_day(self, day: Day) -> "Project":
        """Return the project with an edited day.

        An edit that no plan depends on, such as a name, shows in the plan at once. Any other edit
        leaves the plan out of date.
        """
        if self.plan is not None and _holds_for(self.plan, day):
            return replace(self, day=day, plan=_carried_to(day, self.plan))
        return replace(self, day=day)

    def with_experience(self, experience: Experience) -> "Project":
        """Return the project with forecasts based on `experience`, what past days have taught.

        No planned time moves.
        """
        plan = self.plan
        if self.day.experience is experience and (
            plan is None or plan.day.experience is experience
        ):
            return self
        if plan is not None:
            plan = _carried_to(replace(plan.day, experience=experience), plan)
        return replace(self, day=replace(self.day, experience=experience), plan=plan)

    def with_settings(self, settings: Settings) -> "Project":
        """Return the project with new settings, remembering those that made its plan."""
        return replace(self, settings=settings).searched_with(self.made_for or self.settings)

    def searched_with(self, used: Settings) -> "Project":
        """Return the project with a note that its plan was made with the settings `used`.

        The note, `made_for`, is kept only if their goal or `send_early` differs from the project's.
        """
        wanted, is_ours = self.settings, self.own_plan is not None
        alike = (used.objective, used.send_early) == (wanted.objective, wanted.send_early)
        return replace(self, made_for=used if is_ours and not alike else None)

    def with_plan(self, plan: Plan, lower_bound: float | None = None) -> "Project":
        """Return the project with this plan and its day.

        On a running day, the record of what people were told is updated to match. `lower_bound` is
        a score that no plan can beat, and a higher one already proved for that day is kept.
        """
        baseline = None
        if self.baseline is not None and self.plan is not None and plan.day.now is not None:
            baseline = self.baseline.after_decision(self.plan, plan)
        taken = replace(self, day=plan.day, plan=plan, baseline=baseline)
        if plan.kind is PlanKind.BOOKING:  # It may break rules, so no bound holds for it.
            return replace(taken, lower_bound=None, made_for=None)
        same_day = self.plan is not None and self.plan.day.plans_like(plan.day)
        known = self.lower_bound if same_day else None
        bound = max((b for b in (known, lower_bound) if b is not None), default=None)
        if bound is not None and bound > plan.score + ROUNDING:
            logging.getLogger(__name__).error("A kept lower bound was above a plan's score.")
            bound = None
        return replace(taken, lower_bound=bound)


def _carried_to(day: Day, plan: Plan) -> Plan:
    """Return the plan attached to this edited version of its day.

    If the expected durations changed, its estimates of how early or late times may fall are
    dropped.
    """
    return replace(plan if day.expects_like(plan.day) else plan.without_spans, day=day)


def _holds_for(plan: Plan, day: Day) -> bool:
    """True if the plan still applies to this edited day.

    Only a booking depends on the booked rooms and times, and on the order of the rows.
    """
    is_rebooked = plan.kind is PlanKind.BOOKING and _booking(plan.day) != _booking(day)
    return plan.day.plans_like(day) and not is_rebooked


def _booking(day: Day) -> list[tuple[str, str | None, int | None]]:
    return [(patient.id, patient.booked_room, patient.booked_start) for patient in day.listed]
