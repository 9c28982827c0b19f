"""What stays the same from day to day."""

from dataclasses import dataclass, field, replace
from typing import Any

from solver.learning.library import Library
from solver.model import (
    DEFAULT_START,
    USUAL_SPREAD,
    Day,
    Fuzzy,
    Minutes,
    Patient,
    Resource,
    Stage,
    is_single,
    spread_like,
)


@dataclass(frozen=True)
class Hospital:
    """What is kept from day to day: usual resources, durations and choices for reading lists."""

    resources: tuple[Resource, ...] = ()
    start: int = DEFAULT_START
    room_turnover: int = 0
    library: Library = field(default_factory=Library)
    default_preop: Minutes = field(default=Fuzzy(20, 30, 45))
    default_surgery: Minutes = field(default=Fuzzy(60, 90, 130))
    """The duration for a patient added by hand. An imported patient's is never made up."""
    default_recovery: Minutes = field(default=Fuzzy(40, 60, 90))
    column_mappings: dict[str, dict[str, int]] = field(default_factory=dict)
    """By a file's headers, the column that the user chose for each field."""
    columns_left_out: dict[str, tuple[int, ...]] = field(default_factory=dict)
    """By a file's headers, the columns that the user chose not to import."""
    lowest_most_urgent: dict[str, bool] = field(default_factory=dict)
    """By a file's headers, whether the lowest priority number is the most urgent."""
    same_people: dict[str, bool] = field(default_factory=dict)
    """The user's answers on whether names that look alike are one surgeon or anaesthetist."""

    def default_duration(self, stage: Stage) -> Minutes:
        return (self.default_preop, self.default_surgery, self.default_recovery)[stage]

    def empty_day(self) -> Day:
        """Return a day with the hospital's usual resources and start, and no patients."""
        return Day(resources=self.resources, start=self.start, room_turnover=self.room_turnover)

    def with_spread(self, patient: Patient) -> Patient:
        """Return the patient with a shortest and longest added to each single-figure duration."""
        for stage in single_stages(patient):
            patient = with_estimate(patient, stage, self._spread(patient, stage))
        return patient

    def _spread(self, patient: Patient, stage: Stage) -> Minutes:
        """Return a range around the stage's likely duration, shaped like the best one known."""
        likely = patient.duration(stage).likely
        known = self.library.duration(patient.procedure, patient.surgeons, stage)
        default = None if stage is Stage.SURGERY else self.default_duration(stage)
        for model in known, default:
            if model is not None and model.likely > 0 and model.shortest < model.longest:
                return spread_like(likely, model)
        return spread_like(likely, USUAL_SPREAD)


def single_stages(patient: Patient) -> list[Stage]:
    """Return the stages that take time and whose shortest, likely and longest are equal."""
    return [stage for stage in Stage if is_single(patient.duration(stage))]


def with_estimate(patient: Patient, stage: Stage, duration: Minutes) -> Patient:
    """Return the patient with this duration for one stage, noted as being an estimate."""
    change: dict[str, Any] = {stage.key: duration}
    return replace(patient, estimated=patient.estimated | {stage}, **change)
