"""How to search."""

import math
from dataclasses import dataclass, field, replace
from enum import StrEnum

from solver.language import tr
from solver.model.faults import Fault, InputError
from solver.model.plan import PlanKind

MOST_SEND_EARLY = 4


class Algorithm(StrEnum):
    AUTO = "auto"
    HGA_AVNS = "hga-avns"
    GA_VNS = "ga-vns"
    GA = "ga"
    SST = "sst"


class Objective(StrEnum):
    MEAN = "mean"
    OVERTIME = "overtime"
    SMOOTH = "smooth"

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
    """The parameters of `ga`, `ga-vns` and `hga-avns`, with the paper's values."""

    generations: int = 200
    population: int = 200
    crossover: float = 0.7
    mutation: float = 0.03
    rounds: int = 70
    """Neighbourhood searches a generation: the paper's G2."""
    tries: int = 5
    """Failures in a row that end one neighbourhood search."""
    epsilon: float = 0.01
    """Added to each neighbourhood's success rate, so that none drops out of the roulette."""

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
    algorithm: Algorithm = Algorithm.AUTO
    objective: Objective = Objective.MEAN
    effort: Effort = Effort.NORMAL
    seed: int = 1
    seconds: float | None = None
    """A clock limit. `auto` spends it in place of `effort`, so its plan may differ run to run."""
    threads: int | None = None
    """None means all cores."""
    genetic: GeneticParameters = field(default_factory=GeneticParameters)
    send_early: int = 2
    """For the goal `smooth`: from 0, where patients wait least, to 4, where rooms do."""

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
        """These settings with the goal Finish on time, and the one algorithm that can plan it."""
        return replace(self, objective=Objective.SMOOTH, algorithm=Algorithm.AUTO)


def never_stop() -> bool:
    """The `stop` argument of a caller who waits for the work to finish."""
    return False
