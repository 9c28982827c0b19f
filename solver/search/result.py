"""What a search reports while it runs and when it ends."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.model import Fuzzy, Plan, Settings


class Point(NamedTuple):
    """A search's best score and lower bound at one moment, for the convergence plot."""

    seconds: float
    evaluations: int
    score: float
    lower_bound: float | None


@dataclass(frozen=True, slots=True)
class Progress:
    """The state of a running search, as passed to the `on_progress` and `stop` callbacks."""

    fraction: float
    """The share of the search that is done, from 0 to 1."""
    seconds: float
    """The time by the clock since the search began."""
    evaluations: int
    """How many candidate plans the search has judged so far."""
    plan: Plan
    """The best plan so far, checked. It is the same object until a better plan is found."""
    lower_bound: float | None
    """A score that no plan of the day can go below, or None if none has been proved."""


@dataclass(frozen=True, slots=True)
class Result:
    """The outcome of a search: its best plan, and how the search went."""

    plan: Plan
    """The best plan found. It has passed the checker."""
    settings: Settings
    """The settings with which the search ran."""
    lower_bound: float | None
    """A score that no plan of the day can go below, or None if none has been proved."""
    evaluations: int
    """How many candidate plans the search judged."""
    search_seconds: float
    """How long the search took by the clock."""
    history: tuple[Point, ...]
    """The best score and the lower bound over the course of the search, oldest first."""
    stopped: bool
    """True if the caller's `stop` callback ended the search."""
    warnings: tuple[str, ...] = ()
    """A sentence for each rule that the goal could not keep. `plan.day` lacks those rules."""

    @property
    def score(self) -> float:
        """The mean minute at which patients end recovery, weighted by priority. Lower is better."""
        return self.plan.score

    @property
    def mean_finish(self) -> Fuzzy[float]:
        """The mean minute at which patients end recovery, at shortest, likely and longest times.

        Patients are weighted by their priority.
        """
        return self.plan.mean_finish
