"""What a search reports while it runs and when it ends."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.model import Fuzzy, Plan, Settings


class Point(NamedTuple):
    """One point of the convergence plot."""

    seconds: float
    evaluations: int
    score: float
    lower_bound: float | None


@dataclass(frozen=True, slots=True)
class Progress:
    fraction: float
    seconds: float
    evaluations: int
    plan: Plan
    """The best so far, checked. The same object until a better plan is found."""
    lower_bound: float | None


@dataclass(frozen=True, slots=True)
class Result:
    plan: Plan
    settings: Settings
    lower_bound: float | None
    """No plan of the day has a lower score. None where the search proves nothing."""
    evaluations: int
    search_seconds: float
    history: tuple[Point, ...]
    stopped: bool
    """Whether the caller's stop criterion ended the search."""
    warnings: tuple[str, ...] = ()
    """There is a sentence for each rule that the goal could not keep. `plan.day` lacks them."""

    @property
    def score(self) -> float:
        return self.plan.score

    @property
    def mean_finish(self) -> Fuzzy[float]:
        return self.plan.mean_finish
