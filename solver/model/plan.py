"""A plan: the room, beds, team and times of each patient of a day.

Each time has three values. In a fuzzy plan they are three timetables, one for each scenario, with
the same assignments and the same order on every unit. Any other plan has one timetable, in the
likely values. The other two then give the range in which the time falls on 8 simulated days in 10.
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
"""The difference in minutes below which two scores count as equal.

It is far below the least real step between two scores, and far above rounding error.
"""


@dataclass(frozen=True, slots=True)
class Stay:
    """Where and when a patient's pre-op, surgery or recovery is planned.

    Times are minutes from the day's start.
    """

    unit: str | None
    """The bed or room; None for a stage that takes no bed."""
    start: Minutes
    end: Minutes
    leave: Minutes
    """When the patient leaves the bed or room. It is later than `end` only if they wait there."""


@dataclass(frozen=True, slots=True)
class Case:
    """One patient's part of a plan: pre-op, surgery, recovery, and the people and devices."""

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
        """The kind and name of each person and device that is busy during the surgery."""
        held = [(Kind.SURGEON, name) for name in self.surgeons]
        held += [(Kind.STAFF, name) for name in self.staff]
        held += [(Kind.EQUIPMENT, name) for name in self.equipment]
        return [*held, (Kind.PATIENT, self.person)] if self.person else held

    @property
    def has_one_timetable(self) -> bool:
        """True if each time of the case is a single minute, with no early and late estimate."""
        stays = self.preop, self.surgery, self.recovery
        times = [time for stay in stays for time in (stay.start, stay.end, stay.leave)]
        return all(time.shortest == time.likely == time.longest for time in times)

    def with_times(self, change: Callable[[Minutes], Minutes]) -> "Case":
        """Return a copy of the case with `change` applied to each stage's start, end and leave."""
        preop, surgery, recovery = (
            Stay(stay.unit, change(stay.start), change(stay.end), change(stay.leave))
            for stay in (self.preop, self.surgery, self.recovery)
        )
        return replace(self, preop=preop, surgery=surgery, recovery=recovery)

    def stay(self, stage: Stage) -> Stay:
        """Return the place and times of one stage."""
        return (self.preop, self.surgery, self.recovery)[stage]

    @property
    def room(self) -> str:
        """The name of the operating room."""
        return self.surgery.unit or ""


class Occupancy(NamedTuple):
    """One patient's use of a room, bed, person or device, from `start` to `leave`.

    The cleaning or changeover that follows is not included.
    """

    patient_id: str
    stage: Stage
    start: Minutes
    leave: Minutes


class PlanKind(Enum):
    """Who made a plan, which decides what the shortest, likely and longest value of a time mean."""

    FUZZY = auto()
    """Three schedules with no waiting, for the shortest, likely and longest durations."""
    TIMETABLE = auto()
    """One schedule, at likely durations. Each time also says how early or late it may fall."""
    BOOKING = auto()
    """The hospital's own rooms and times from the patient list. It may break rules."""


@dataclass(frozen=True)
class Plan:
    """A schedule for one day: the room, beds, team and times of each listed patient.

    Times are minutes from the day's start, and each has a shortest, a likely and a longest value.
    `kind` says whether these are three separate schedules, or one schedule with an early and a late
    estimate of each time.
    """

    day: Day
    """The day that this plan was made for."""
    cases: tuple[Case, ...]
    posted: bool = False
    """True if the plan is one schedule to give to staff, and not three for different durations."""
    as_booked: bool = False
    """True if this is the hospital's booking, which may break rules. `posted` is then true too."""

    @property
    def kind(self) -> PlanKind:
        """Whether this is three schedules, a single one, or the hospital's own booking."""
        if self.as_booked:
            return PlanKind.BOOKING
        return PlanKind.TIMETABLE if self.posted else PlanKind.FUZZY

    @property
    def has_scenarios(self) -> bool:
        """True if the plan has three schedules: for the shortest, likely and longest durations."""
        return self.kind is PlanKind.FUZZY

    @property
    def has_one_timetable(self) -> bool:
        """True if the plan is a single schedule, made for the likely durations.

        In such a plan a patient may be sent for early, and wait between pre-op and surgery.
        """
        return not self.has_scenarios

    @property
    def has_spans(self) -> bool:
        """True if the plan is one schedule that also says how early or late its times may fall.

        Such a span is, say, 09:50 to 10:40 for a start at 10:00, and covers 8 simulated days in 10.
        """
        return self.without_spans is not self

    def nearest_scenario(self, wanted: Scenario) -> Scenario:
        """Return which of the shortest, likely and longest times to use, if `wanted` is asked for.

        That is `wanted` if the plan has a schedule for each of the three, and otherwise the likely.
        """
        return wanted if self.has_scenarios else Scenario.LIKELY

    def with_cases(self, day: Day, cases: tuple[Case, ...]) -> "Plan":
        """Return a plan of the same `kind` with this day and these cases.

        The hospital's booking is the exception: it gives an ordinary plan with one schedule.
        """
        return Plan(day, cases, self.posted)

    @cached_property
    def without_spans(self) -> "Plan":
        """The plan with only its likely times, and no estimates of how early or late they fall.

        A plan with three schedules, for the shortest, likely and longest durations, stays as it is.
        """
        if self.has_scenarios or all(case.has_one_timetable for case in self.cases):
            return self
        cases = (case.with_times(lambda times: certain(times.likely)) for case in self.cases)
        return replace(self, cases=tuple(cases))

    @cached_property
    def case_by_id(self) -> dict[str, Case]:
        return {case.patient_id: case for case in self.cases}

    @cached_property
    def timelines(self) -> dict[tuple[Kind, str], list[Occupancy]]:
        """Who uses each room, bed, person and device and when, in order, by its kind and name."""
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
        """The mean minute at which patients end recovery, weighted by their priority.

        It has a value each for the shortest, likely and longest times.
        """
        weights = [self.day.patient_by_id[case.patient_id].priority for case in self.cases]
        ends = [case.recovery.end for case in self.cases]
        total = sum(weights) or 1
        return Fuzzy(
            *(sum(w * e[s] for w, e in zip(weights, ends, strict=True)) / total for s in Scenario)
        )

    @property
    def score(self) -> float:
        """The mean minute at which patients end recovery, weighted by priority.

        Lower is better. Its shortest, likely and longest value are averaged 1:2:1.
        """
        return self.mean_finish.value
