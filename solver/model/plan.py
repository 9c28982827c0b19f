"""A plan: three timetables that share one assignment and one order on every unit.

Or, if it is *posted*, one timetable: its likely times. The other two are then the span in which
each time falls on 8 simulated days in 10.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from solver.model.day import Day
from solver.model.fuzzy import Fuzzy, Minutes, Scenario, certain
from solver.model.patient import Stage
from solver.model.resource import Kind

ROUNDING = 1e-7
"""Far below the least step between two scores, and far above rounding error."""


@dataclass(frozen=True, slots=True)
class Stay:
    """One stage of one patient, in minutes from the day's start."""

    unit: str | None
    """The bed or room; None for a stage that takes no bed."""
    start: Minutes
    end: Minutes
    leave: Minutes
    """Later than `end` only for a patient who waits in the bed or room."""


@dataclass(frozen=True, slots=True)
class Case:
    patient_id: str
    preop: Stay
    surgery: Stay
    recovery: Stay
    surgeons: tuple[str, ...] = ()
    equipment: tuple[str, ...] = ()
    staff: tuple[str, ...] = ()
    person: str = ""

    @property
    def held(self) -> list[tuple[Kind, str]]:
        """The units that the surgery holds besides its room."""
        held = [(Kind.SURGEON, name) for name in self.surgeons]
        if self.staff or self.equipment:
            held += [(Kind.STAFF, name) for name in self.staff]
            held += [(Kind.EQUIPMENT, name) for name in self.equipment]
        return [*held, (Kind.PATIENT, self.person)] if self.person else held

    @property
    def has_one_timetable(self) -> bool:
        stays = self.preop, self.surgery, self.recovery
        times = [time for stay in stays for time in (stay.start, stay.end, stay.leave)]
        return all(time.shortest == time.likely == time.longest for time in times)

    def with_times(self, change: Callable[[Minutes], Minutes]) -> "Case":
        preop, surgery, recovery = (
            Stay(stay.unit, change(stay.start), change(stay.end), change(stay.leave))
            for stay in (self.preop, self.surgery, self.recovery)
        )
        return replace(self, preop=preop, surgery=surgery, recovery=recovery)

    def stay(self, stage: Stage) -> Stay:
        return (self.preop, self.surgery, self.recovery)[stage]

    @property
    def room(self) -> str:
        return self.surgery.unit or ""


class Occupancy(NamedTuple):
    """One entry on a unit's timeline. The unit's turnover follows `leave`."""

    patient_id: str
    stage: Stage
    start: Minutes
    leave: Minutes


class PlanKind(Enum):
    """Who made a plan, which decides what its three values for each time mean."""

    FUZZY = auto()
    """The paper's planner: three timetables with no waiting, one for each scenario."""
    TIMETABLE = auto()
    """Our planner: one timetable, with the likely range around each of its times."""
    BOOKING = auto()
    """The hospital: like a timetable, but drawn from the list, and it may break rules."""


@dataclass(frozen=True)
class Plan:
    day: Day
    """The day that this plan was made for."""
    cases: tuple[Case, ...]
    posted: bool = False
    as_booked: bool = False
    """The hospital's own plan, which may break rules. It is posted too."""

    @property
    def kind(self) -> PlanKind:
        if self.as_booked:
            return PlanKind.BOOKING
        return PlanKind.TIMETABLE if self.posted else PlanKind.FUZZY

    @property
    def has_scenarios(self) -> bool:
        """True if the plan holds a timetable for each scenario, and not only the likely one."""
        return self.kind is PlanKind.FUZZY

    @property
    def has_one_timetable(self) -> bool:
        """True if the plan holds only the times to post. Its patients may be sent for early."""
        return not self.has_scenarios

    @property
    def has_spans(self) -> bool:
        """True if the plan has one timetable, with a range around some of its times."""
        return self.without_spans is not self

    def nearest_scenario(self, wanted: Scenario) -> Scenario:
        """`wanted` if the plan holds a timetable for it, and otherwise the likely scenario."""
        return wanted if self.has_scenarios else Scenario.LIKELY

    def with_cases(self, day: Day, cases: tuple[Case, ...]) -> "Plan":
        """Another plan whose times mean what this one's do. It is never the hospital's booking."""
        return Plan(day, cases, self.posted)

    @cached_property
    def without_spans(self) -> "Plan":
        """A posted plan with its posted times alone. Any other plan as it is."""
        if self.has_scenarios or all(case.has_one_timetable for case in self.cases):
            return self
        cases = (case.with_times(lambda times: certain(times.likely)) for case in self.cases)
        return replace(self, cases=tuple(cases))

    @cached_property
    def case_by_id(self) -> dict[str, Case]:
        return {case.patient_id: case for case in self.cases}

    @cached_property
    def timelines(self) -> dict[tuple[Kind, str], list[Occupancy]]:
        """The occupancies of each unit in use, in order, by the unit's kind and name."""
        timelines = defaultdict(list)
        for case in self.cases:
            for stage in Stage:
                stay = case.stay(stage)
                if stay.unit is not None:
                    occupancy = Occupancy(case.patient_id, stage, stay.start, stay.leave)
                    timelines[stage.kind, stay.unit].append(occupancy)
            occupancy = Occupancy(
                case.patient_id, Stage.SURGERY, case.surgery.start, case.surgery.end
            )
            for unit in case.held:
                timelines[unit].append(occupancy)
        for occupancies in timelines.values():
            if self.kind is PlanKind.BOOKING:  # Its cases may overlap, even lie within another.
                occupancies.sort(key=lambda entry: entry.start.likely)
            elif self.kind is PlanKind.TIMETABLE:
                occupancies.sort(key=lambda entry: entry.start.likely + entry.leave.likely)
            else:
                occupancies.sort(key=lambda entry: sum(entry.start) + sum(entry.leave))
        return dict(timelines)

    @cached_property
    def mean_finish(self) -> Fuzzy[float]:
        """The mean end of recovery, weighted by priority."""
        weights = [self.day.patient_by_id[case.patient_id].priority for case in self.cases]
        ends = [case.recovery.end for case in self.cases]
        total = sum(weights) or 1
        return Fuzzy(
            *(sum(w * e[s] for w, e in zip(weights, ends, strict=True)) / total for s in Scenario)
        )

    @property
    def score(self) -> float:
        return self.mean_finish.value
