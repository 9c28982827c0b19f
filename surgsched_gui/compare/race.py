"""Runs the algorithms one after another on the same day, so that they can be compared."""

from dataclasses import dataclass, replace

from solver.analysis import forecast
from solver.model import Algorithm, Day, Objective, Plan, Settings
from solver.planners import solve
from solver.search import Point, Progress
from solver.simulation import Risk
from surgsched_gui.background import Job

ALGORITHMS = tuple(reversed(Algorithm))
"""The algorithms in the order in which they are run and listed."""


@dataclass(frozen=True)
class Lap:
    """One algorithm's run in a comparison: its best plan so far, and how the search progressed."""

    algorithm: Algorithm
    plan: Plan
    history: tuple[Point, ...]
    fraction: float
    """The share of the run that is done. It is below 1 while running, and after a stop."""
    risk: Risk | None = None
    """The plan's simulated overtime and waiting, or None until the run has finished."""


def entrants(settings: Settings) -> list[Settings]:
    """Return the settings of each run in the comparison, one for each algorithm.

    The paper's algorithms cannot plan for Finish on time. With that goal the automatic search runs
    first, and then every algorithm runs with the goal of the earliest mean finish.
    """
    if settings.objective.is_the_papers:
        return [replace(settings, algorithm=algorithm) for algorithm in ALGORITHMS]
    own = replace(settings, algorithm=Algorithm.AUTO)
    return [own, *entrants(replace(settings, objective=Objective.MEAN))]


def race(day: Day, settings: Settings, job: Job) -> tuple[Lap, ...]:
    """Run each algorithm from scratch with the same seed, and return the results.

    The results so far are reported through `job`.
    """
    laps: list[Lap] = []
    for entrant in entrants(settings):
        if not job.stopped():
            laps.append(_lap(day, entrant, job, tuple(laps)))
            job.report(tuple(laps))
    return tuple(laps)


def _lap(day: Day, settings: Settings, job: Job, earlier: tuple[Lap, ...]) -> Lap:
    """Run one algorithm. Each progress report holds the `earlier` runs followed by this one."""
    points: list[Point] = []

    def report(now: Progress) -> None:
        points.append(Point(now.seconds, now.evaluations, now.plan.score, now.lower_bound))
        job.report((*earlier, Lap(settings.algorithm, now.plan, tuple(points), now.fraction)))

    result = solve(day, job.stopped, report, settings=settings, strict=True)
    risk = None if job.stopped() else forecast(result.plan)
    return Lap(settings.algorithm, result.plan, result.history, float(not result.stopped), risk)
