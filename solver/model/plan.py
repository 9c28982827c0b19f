"""A plan: three timetables that share one assignment and one order on every unit."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from solver.model.day import Day
from solver.model.fuzzy import Fuzzy, Minutes, Scenario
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
    """Later than `end` only for a patient under way who waits in the bed or room."""


@dataclass(frozen=True, slots=True)
class Case:
    patient_id: str
    preop: Stay
    surgery: Stay
    recovery: Stay
    surgeons: tuple[str, ...] = ()
    equipment: tuple[str, ...] = ()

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


@dataclass(frozen=True)
class Plan:
    day: Day
    """The day that this plan was made for."""
    cases: tuple[Case, ...]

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
            for kind, names in (Kind.SURGEON, case.surgeons), (Kind.EQUIPMENT, case.equipment):
                for name in names:
                    timelines[kind, name].append(occupancy)
        for occupancies in timelines.values():
            occupancies.sort(key=lambda occupancy: sum(occupancy.start) + sum(occupancy.leave))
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
