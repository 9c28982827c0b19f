"""Keep a search's best result, report its progress, and tell it when to stop."""

import logging
import math
import time
from abc import ABC, abstractmethod
from collections.abc import Callable

from solver.model import ROUNDING, Plan, Settings
from solver.search.result import Point, Progress, Result

Stop = Callable[[Progress], bool]
OnProgress = Callable[[Progress], None]

# Often enough for the progress bar to move smoothly, and for Stop to seem immediate.
_SECONDS_BETWEEN_REPORTS = 0.05
# Building and checking a plan for a report may take this share of the time at most.
_REPORTING_SHARE = 0.04


class Tracker(ABC):
    """Stands between a running search and its caller, whatever the goal.

    It calls `on_progress` and `stop` now and then, watches the clock limit, and keeps the history
    of score and lower bound. Subclasses hold the best solution itself.
    """

    def __init__(
        self, settings: Settings, stop: Stop | None, on_progress: OnProgress | None
    ) -> None:
        self._settings, self._stop, self._on_progress = settings, stop, on_progress
        self._began = time.perf_counter()
        self._next_report = self._next_plan = 0.0
        self._history: list[Point] = []
        self._shown: Plan | None = None
        self._stopped = False
        self.evaluations = 0
        self.lower_bound: float | None = None
        self._bound_is_wrong = False

    @property
    @abstractmethod
    def score(self) -> float:
        """The score of the best solution so far. Lower is better."""

    @abstractmethod
    def plan(self) -> Plan:
        """Return the best plan so far, checked. It is the same object until a better is found."""

    @property
    def seconds(self) -> float:
        """The time by the clock since the search began."""
        return time.perf_counter() - self._began

    def gap(self) -> float:
        """Return the share by which the best plan may at most be above the optimum."""
        return self.score / self.lower_bound - 1 if self.lower_bound else math.inf

    def raise_bound(self, lower_bound: float) -> None:
        """Take note of a newly proved lower bound, if it is higher than the last."""
        if not self._bound_is_wrong and (
            self.lower_bound is None or lower_bound > self.lower_bound
        ):
            self.lower_bound = lower_bound
            self._record()

    def goes_on(self, fraction: float) -> bool:
        """Return False once the caller or the clock limit has ended the search.

        If a report is due, first tell the caller that `fraction` of the work is done.
        """
        seconds, limit = self.seconds, self._settings.seconds
        if (self._stop or self._on_progress) and seconds >= self._next_report:
            self._next_report = seconds + _SECONDS_BETWEEN_REPORTS
            if self._shown is None or seconds >= self._next_plan:
                self._shown = self.plan()
                self._next_plan = seconds + (self.seconds - seconds) / _REPORTING_SHARE
            done = min(1.0, max(fraction, seconds / limit if limit else 0.0))
            progress = Progress(done, seconds, self.evaluations, self._shown, self.lower_bound)
            if self._on_progress:
                self._on_progress(progress)
            self._stopped |= bool(self._stop and self._stop(progress))
        return not self._stopped and (limit is None or seconds < limit)

    def result(self) -> Result:
        """Return the best plan together with its bound and the history of the search."""
        self._record()
        seconds, plan = self.seconds, self.plan()
        bound = None if self.lower_bound is None else min(self.lower_bound, plan.score)
        history = tuple(self._history)
        return Result(
            plan, self._settings, bound, self.evaluations, seconds, history, self._stopped
        )

    def _record(self) -> None:
        """Add the present score and bound to the history, and drop a bound that proves wrong."""
        if self.lower_bound is not None and self.lower_bound > self.score + ROUNDING:
            # A plan that beats a bound shows a defect in the proof, so none of it is claimed.
            excess = self.lower_bound - self.score
            logging.getLogger(__name__).error("A lower bound was %g above a plan's score.", excess)
            self.lower_bound, self._bound_is_wrong = None, True
            self._history = [point._replace(lower_bound=None) for point in self._history]
        self._history.append(Point(self.seconds, self.evaluations, self.score, self.lower_bound))
