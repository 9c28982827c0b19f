"""Run each algorithm in turn on one day."""

from dataclasses import dataclass, replace

from solver.model import Algorithm, Day, Plan, Settings
from solver.search import Point, Progress, solve
from surgsched_gui.background import Job

ALGORITHMS = tuple(reversed(Algorithm))


@dataclass(frozen=True)
class Lap:
    algorithm: Algorithm
    plan: Plan
    history: tuple[Point, ...]
    fraction: float
    """Below 1 while it runs, and if it was stopped."""


def race(day: Day, settings: Settings, job: Job) -> tuple[Lap, ...]:
    """Each starts from scratch with the same seed and goal. Reports the laps so far."""
    laps: list[Lap] = []
    for algorithm in ALGORITHMS:
        if not job.stopped():
            laps.append(_lap(day, replace(settings, algorithm=algorithm), job, tuple(laps)))
            job.report(tuple(laps))
    return tuple(laps)


def _lap(day: Day, settings: Settings, job: Job, earlier: tuple[Lap, ...]) -> Lap:
    points: list[Point] = []

    def report(now: Progress) -> None:
        points.append(Point(now.seconds, now.evaluations, now.plan.score, now.lower_bound))
        job.report((*earlier, Lap(settings.algorithm, now.plan, tuple(points), now.fraction)))

    result = solve(day, job.stopped, report, settings=settings)
    return Lap(settings.algorithm, result.plan, result.history, 0.0 if result.stopped else 1.0)
