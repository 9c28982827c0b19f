"""What we expect of a case, as opposed to what the list says of it."""

import math
from dataclasses import dataclass

from solver.model.fuzzy import Fuzzy, Minutes, certain
from solver.model.limits import MAX_STAGE_MINUTES
from solver.model.patient import Patient, Stage

USUAL_SPREAD = Fuzzy(0.7, 1.0, 1.4)
"""The 10th, 50th and 90th percentile of a procedure's time over its median (from VitalDB)."""


@dataclass(frozen=True, slots=True)
class Evidence:
    """The past cases that are most like a case, and so count most in its forecast."""

    cases: int
    same_procedure: bool = False
    same_surgeon: bool = False
    same_service: bool = False


@dataclass(frozen=True, slots=True)
class Expected:
    """What the forecast and the search expect of a case, as 10th, 50th and 90th percentiles."""

    durations: tuple[Minutes, ...]
    """The minutes of pre-op, surgery and recovery."""
    turnover: Minutes | None = None
    """The minutes until the room's next patient enters. None means the room's own turnover."""
    late_start: Minutes | None = None
    """How late the case starts if it is its room's first. None if no history tells."""
    evidence: Evidence | None = None
    """What the surgery's minutes rest on. None if they do not come from past cases."""

    @property
    def surgery(self) -> Minutes:
        return self.durations[Stage.SURGERY]


@dataclass(frozen=True, slots=True)
class Habit:
    """One thing that past days show of a whole hospital, such as its turnover."""

    label: str
    minutes: Minutes
    """The 10th, 50th and 90th percentile."""
    cases: int


class Experience:
    """What is known of how a hospital's cases really go. This class knows nothing.

    `solver.learning` has the subclass that has learnt from past days.
    """

    @property
    def cases(self) -> int:
        """How many past cases have been learnt from."""
        return 0

    @property
    def knows_turnovers(self) -> bool:
        """True if past days tell the turnovers, which include the wait for the next patient."""
        return False

    def habits(self) -> list[Habit]:
        """Return what the past days show of the hospital as a whole, for the user to check."""
        return []

    def usual_duration(self, patient: Patient, stage: Stage) -> Minutes | None:
        """Return what a stage takes for such a patient by the past cases alone, if they tell."""
        return None

    def expected(self, patient: Patient, exact: bool) -> Expected:
        """Return what to expect of a case. With `exact`, a duration with no spread is certain."""
        durations = patient.preop, patient.surgery, patient.recovery
        return Expected(
            durations if exact else tuple(map(_with_usual_spread, durations)),
            None if patient.turnover is None else certain(patient.turnover),
        )


NO_EXPERIENCE = Experience()


def is_single(duration: Minutes) -> bool:
    """True if a stage takes time, and its shortest, likely and longest are one figure."""
    return duration.shortest == duration.likely == duration.longest > 0


def spread_like(likely: int, model: Fuzzy[int] | Fuzzy[float]) -> Minutes:
    """Return a duration around `likely` whose shortest and longest are in `model`'s proportions."""
    shortest = max(min(likely, 1), math.floor(likely * model.shortest / model.likely + 0.5))
    longest = min(MAX_STAGE_MINUTES, math.floor(likely * model.longest / model.likely + 0.5))
    return Fuzzy(min(shortest, likely), likely, max(longest, likely))


def _with_usual_spread(duration: Minutes) -> Minutes:
    return spread_like(duration.likely, USUAL_SPREAD) if is_single(duration) else duration
