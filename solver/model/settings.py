"""The settings of a search: its goal, its algorithm and how long it runs."""

import math
from dataclasses import dataclass, field, replace
from enum import StrEnum

from solver.language import tr
from solver.model.faults import Fault, InputError
from solver.model.plan import PlanKind

MOST_SEND_EARLY = 4
"""The highest level of `Settings.send_early`. The lowest is 0."""


class Algorithm(StrEnum):
    """The search method. `AUTO` is the program's own, and the others are those of the paper."""

    AUTO = "auto"
    HGA_AVNS = "hga-avns"
    GA_VNS = "ga-vns"
    GA = "ga"
    SST = "sst"


class Objective(StrEnum):
    """The goal of a search."""

    MEAN = "mean"
    """Have patients end recovery as early as possible on average, with no waiting."""
    OVERTIME = "overtime"
    """Have the least overtime in the rooms, with no waiting between stages."""
    SMOOTH = "smooth"
    """Make one timetable with little overtime and waiting on simulated days."""

    @property
    def is_the_papers(self) -> bool:
        """True for the goals of the paper's model, in which nobody waits between stages."""
        return self is not Objective.SMOOTH

    @property
    def plan_kind(self) -> PlanKind:
        """The kind of plan that a search for this goal makes."""
        return PlanKind.FUZZY if self.is_the_papers else PlanKind.TIMETABLE

    @property
    def label(self) -> str:
        return {
            Objective.MEAN: tr("Patients out early"),
            Objective.OVERTIME: tr("Least overtime, with no waiting"),
            Objective.SMOOTH: tr("Finish on time"),
        }[self]


class Effort(StrEnum):
    """How much work the algorithm `auto` does before it stops."""

    QUICK = "quick"
    NORMAL = "normal"
    THOROUGH = "thorough"

    @property
    def label(self) -> str:
        return {
            Effort.QUICK: tr("Quick"),
            Effort.NORMAL: tr("Normal"),
            Effort.THOROUGH: tr("Thorough"),
        }[self]


def _require(name: str, value: float, least: float, most: float) -> None:
    """Raise InputError unless the setting's value is between `least` and `most`, inclusive."""
    if math.isnan(value) or not least <= value <= most:
        message = tr(
            "{name} must be between {least} and {most}, not {value}.",
            name=name,
            least=least,
            most=most,
            value=value,
        )
        raise InputError([Fault(message)])


@dataclass(frozen=True, slots=True)
class GeneticParameters:
    """The parameters of the genetic algorithms `ga`, `ga-vns` and `hga-avns`.

    The defaults are the paper's values. A value that is out of range raises InputError.
    """

    generations: int = 200
    population: int = 200
    crossover: float = 0.7
    """The probability of a crossover, from 0 to 1."""
    mutation: float = 0.03
    """The probability of a mutation, from 0 to 1."""
    rounds: int = 70
    """The number of neighbourhood searches in each generation, which the paper calls G2."""
    tries: int = 5
    """The number of failures in a row that end one neighbourhood search."""
    epsilon: float = 0.01
    """What is added to each neighbourhood's success rate, so that each can still be chosen."""

    def __post_init__(self) -> None:
        _require("generations", self.generations, 1, 1_000_000)
        _require("population", self.population, 2, 10_000)
        _require("crossover", self.crossover, 0, 1)
        _require("mutation", self.mutation, 0, 1)
        _require("rounds", self.rounds, 0, 10_000)
        _require("tries", self.tries, 1, 1_000)
        _require("epsilon", self.epsilon, 1e-9, 1)


@dataclass(frozen=True, slots=True)
class Settings:
    """What `solve` aims for, which algorithm it uses and how long it searches.

    `algorithm`, `objective` and `effort` may be given as strings, such as `"auto"`, `"smooth"` and
    `"quick"`. A number that is out of range raises InputError.
    """

    algorithm: Algorithm = Algorithm.AUTO
    objective: Objective = Objective.MEAN
    effort: Effort = Effort.NORMAL
    seed: int = 1
    """The seed of the search's random numbers."""
    seconds: float | None = None
    """A time limit. `auto` uses it in place of `effort`, so its plan may differ from run to run."""
    threads: int | None = None
    """The number of threads to search on. None means one for each core."""
    genetic: GeneticParameters = field(default_factory=GeneticParameters)
    send_early: int = 2
    """How early the goal `smooth` sends for patients, as a level from 0 to 4.

    At 0 patients wait least, and at 4 rooms wait least.
    """

    def __post_init__(self) -> None:
        # Callers may pass the plain strings of the command line.
        object.__setattr__(self, "algorithm", Algorithm(self.algorithm))
        object.__setattr__(self, "objective", Objective(self.objective))
        object.__setattr__(self, "effort", Effort(self.effort))
        _require("send_early", self.send_early, 0, MOST_SEND_EARLY)
        if self.seconds is not None:
            _require("seconds", self.seconds, 0.001, 86_400)
        if self.threads is not None:
            _require("threads", self.threads, 1, 256)

    def finishing_on_time(self) -> "Settings":
        """Return these settings with the goal Finish on time and the algorithm `auto`."""
        return replace(self, objective=Objective.SMOOTH, algorithm=Algorithm.AUTO)


def never_stop() -> bool:
    """Return False. Pass this as a `stop` argument to let the work run to its end."""
    return False
