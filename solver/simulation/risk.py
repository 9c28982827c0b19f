"""What many simulated days say about a plan. Times are minutes from the day's start."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.model import Day, Stage

LONG_WAIT = 30
"""The minutes of waiting from which a patient counts as having waited long."""


class Range(NamedTuple):
    """The 10th, 50th and 90th percentiles: 8 days in 10 fall between `low` and `high`."""

    low: int
    likely: int
    high: int


@dataclass(frozen=True, slots=True)
class LostTime:
    """Minutes that are lost on some days, such as overtime: their chance and their mean."""

    chance: float
    minutes: float
    """The mean over all days, those without any included."""

    @property
    def minutes_if_so(self) -> float:
        return self.minutes / self.chance if self.chance else 0.0


@dataclass(frozen=True, slots=True)
class RoomRisk:
    """When one room ends on the simulated days, and the time that it loses."""

    name: str
    closes: int | None
    end: Range
    """When the last patient leaves the room."""
    overtime: LostTime
    held: LostTime
    """The time for which a patient stays in the room because no recovery bed is free."""


@dataclass(frozen=True, slots=True)
class Waiting:
    """A patient's minutes between the call and surgery, other than pre-op itself."""

    mean: float
    long_share: float
    """The share of patients who wait more than `LONG_WAIT`."""


@dataclass(frozen=True, slots=True)
class BedDemand:
    """How many beds are needed at one minute of the day, and how many there are."""

    minute: int
    patients: Range
    """The patients who are in a bed or waiting for one."""
    beds: int
    """The beds that are open by then."""


@dataclass(frozen=True, slots=True)
class RiskyCase:
    """A case that makes the day noticeably worse when one of its stages runs long."""

    patient_id: str
    stage: Stage
    minutes: float
    """What it adds, on average, on the days when this stage runs past its longest time."""


@dataclass(frozen=True, slots=True)
class Risk:
    """The forecast for a plan: when the day and its rooms end, overtime, waiting and beds."""

    day: Day
    runs: int
    day_end: Range
    """When the last patient leaves recovery."""
    surgery_end: Range
    """When the last patient leaves a room."""
    rooms: tuple[RoomRisk, ...]
    """The rooms that are in use."""
    overtime: LostTime
    """The overtime of all rooms together. `held` is such a sum too."""
    held: LostTime
    waiting: Waiting
    bed_demand: tuple[BedDemand, ...]
    risky_cases: tuple[RiskyCase, ...]
    """The cases to watch, with the worst first."""
    cases_add_overtime: bool
    """True if the risky cases' minutes are overtime. Otherwise they delay the day's end."""
