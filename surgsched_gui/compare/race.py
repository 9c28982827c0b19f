"""Run each algorithm in turn on one day."""

from dataclasses import dataclass, replace

from solver.analysis import forecast
from solver.model import Algorithm, Day, Objective, Plan, Settings
from solver.planners import solve
from solver.search import Point, Progress
from solver.simulation import Risk
from surgsched_gui.background import Job

ALGORITHMS = tuple(reversed(Algorithm))


@dataclass(frozen=True)
class Lap:
    algorithm: Algorithm
    plan: Plan
    history: tuple[Point, ...]
    fraction: float
    """Below 1 while it runs, and if it was stopped."""
    risk: Risk | None = None
    """Once it has ended."""


def entrants(settings: Settings) -> list[Settings]:
    """The paper's algorithms cannot post a timetable, so they meet it with their own goal."""
    if settings.objective.is_the_papers:
        return [replace(settings, algorithm=algorithm) for algorithm in ALGORITHMS]
    own = replace(settings, algorithm=Algorithm.AUTO)
    return [own, *entrants(replace(settings, objective=Objective.MEAN))]


def race(day: Day, settings: Settings, job: Job) -> tuple[Lap, ...]:
    """Each starts from scratch with the same seed. Reports the laps so far."""
    laps: list[Lap] = []
    for entrant in entrants(settings):
        if not job.stopped():
            laps.append(_lap(day, entrant, job, tuple(laps)))
            job.report(tuple(laps))
    return tuple(laps)


def _lap(day: Day, settings: Settings, job: Job, earlier: tuple[Lap, ...]) -> Lap:
    points: list[Point] = []

    def report(now: Progress) -> None:
        points.append(Point(now.seconds, now.evaluations, now.plan.score, now.lower_bound))
        job.report((*earlier, Lap(settings.algorithm, now.plan, tuple(points), now.fraction)))

    result = solve(day, job.stopped, report, settings=settings, strict=True)
    risk = None if job.stopped() else forecast(result.plan)
    return Lap(settings.algorithm, result.plan, result.history, float(not result.stopped), risk)
