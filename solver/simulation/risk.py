"""What many simulated days say about a plan. Times are minutes from the day's start."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.model import Day, Stage

LONG_WAIT = 30


class Range(NamedTuple):
    """The 10th, 50th and 90th percentiles: 8 days in 10 fall between `low` and `high`."""

    low: int
    likely: int
    high: int


@dataclass(frozen=True, slots=True)
class LostTime:
    """Lost minutes that only some days have."""

    chance: float
    minutes: float
    """The mean over all days, those without any included."""

    @property
    def minutes_if_so(self) -> float:
        return self.minutes / self.chance if self.chance else 0.0


@dataclass(frozen=True, slots=True)
class RoomRisk:
    name: str
    closes: int | None
    end: Range
    """When the last patient leaves the room."""
    overtime: LostTime
    held: LostTime
    """For lack of a recovery bed."""


@dataclass(frozen=True, slots=True)
class Waiting:
    """A patient's minutes between the call and surgery, other than pre-op itself."""

    mean: float
    long_share: float
    """Of patients who wait more than `LONG_WAIT`."""


@dataclass(frozen=True, slots=True)
class BedDemand:
    minute: int
    patients: Range
    """In a bed or waiting for one."""
    beds: int
    """Open by then."""


@dataclass(frozen=True, slots=True)
class RiskyCase:
    patient_id: str
    stage: Stage
    minutes: float
    """What it adds, on average, on the days when this stage runs past its longest time."""


@dataclass(frozen=True, slots=True)
class Risk:
    day: Day
    runs: int
    day_end: Range
    """When the last patient leaves recovery."""
    surgery_end: Range
    """When the last patient leaves a room."""
    rooms: tuple[RoomRisk, ...]
    """Those in use."""
    overtime: LostTime
    """Summed over the rooms, as is `held`."""
    held: LostTime
    waiting: Waiting
    bed_demand: tuple[BedDemand, ...]
    risky_cases: tuple[RiskyCase, ...]
    """The worst first."""
    cases_add_overtime: bool
    """Whether their minutes are overtime; if not, they delay the day's end."""
    has_spread: bool
    """If not, every run is the same."""
