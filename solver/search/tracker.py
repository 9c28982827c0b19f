"""The link between a running search and its caller: best so far, progress and when to stop."""

import logging
import math
import time
from collections.abc import Callable

from solver.encoding import EncodedDay, Schedule
from solver.model import ROUNDING, Plan, Settings
from solver.search.result import Point, Progress, Result

Stop = Callable[[Progress], bool]
OnProgress = Callable[[Progress], None]

_SECONDS_BETWEEN_REPORTS = 0.05
# Building and checking a plan for a report may take this share of the time at most.
_REPORTING_SHARE = 0.04


class SearchTracker:
    def __init__(
        self,
        encoded: EncodedDay,
        settings: Settings,
        stop: Stop | None = None,
        on_progress: OnProgress | None = None,
    ) -> None:
        self._encoded, self._settings = encoded, settings
        self._stop, self._on_progress = stop, on_progress
        self._began = time.perf_counter()
        self._next_report = self._next_plan = 0.0
        self._history: list[Point] = []
        self._shown: tuple[Schedule, Plan] | None = None
        self._stopped = False
        self._weight = sum(patient.priority for patient in encoded.day.listed)
        self._best: Schedule | None = None
        self._constant = 0.0
        self.evaluations = 0
        self.lower_bound: float | None = None
        self._bound_is_wrong = False

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._began

    @property
    def best(self) -> Schedule:
        assert self._best is not None, "a search offers a schedule before anything else"
        return self._best

    @property
    def score(self) -> float:
        return self._constant + self.best.finish / self._weight

    def gap(self) -> float:
        """The share by which the best plan may at most be above the optimum."""
        return self.score / self.lower_bound - 1 if self.lower_bound else math.inf

    def offer(self, schedule: Schedule) -> None:
        """Keep the schedule if it is the best so far."""
        if self._best is None:
            self._best = schedule
            # Patients with no stage left to start are in the score but not in a schedule.
            self._constant = self._plan().score - schedule.finish / self._weight
        elif schedule.rank < self._best.rank:
            self._best = schedule
        else:
            return
        self._record()

    def raise_bound(self, lower_bound: float) -> None:
        if not self._bound_is_wrong and (
            self.lower_bound is None or lower_bound > self.lower_bound
        ):
            self.lower_bound = lower_bound
            self._record()

    def goes_on(self, fraction: float) -> bool:
        """Report now and then. False once the caller or the clock limit ends the search."""
        seconds, limit = self.seconds, self._settings.seconds
        if (self._stop or self._on_progress) and seconds >= self._next_report:
            self._next_report = seconds + _SECONDS_BETWEEN_REPORTS
            if self._shown is None or seconds >= self._next_plan:
                self._plan()
                self._next_plan = seconds + (self.seconds - seconds) / _REPORTING_SHARE
            assert self._shown is not None
            done = min(1.0, max(fraction, seconds / limit if limit else 0.0))
            progress = Progress(done, seconds, self.evaluations, self._shown[1], self.lower_bound)
            if self._on_progress:
                self._on_progress(progress)
            self._stopped |= bool(self._stop and self._stop(progress))
        return not self._stopped and (limit is None or seconds < limit)

    def result(self) -> Result:
        self._record()
        seconds, plan = self.seconds, self._plan()
        bound = None if self.lower_bound is None else min(self.lower_bound, plan.score)
        history = tuple(self._history)
        return Result(
            plan, self._settings, bound, self.evaluations, seconds, history, self._stopped
        )

    def _record(self) -> None:
        if self.lower_bound is not None and self.lower_bound > self.score + ROUNDING:
            # A plan that beats a bound shows a defect in the proof, so none of it is claimed.
            excess = self.lower_bound - self.score
            logging.getLogger(__name__).error("A lower bound was %g above a plan's score.", excess)
            self.lower_bound, self._bound_is_wrong = None, True
            self._history = [point._replace(lower_bound=None) for point in self._history]
        self._history.append(Point(self.seconds, self.evaluations, self.score, self.lower_bound))

    def _plan(self) -> Plan:
        if self._shown is None or self._shown[0] is not self.best:
            self._shown = self.best, self._encoded.plan(self.best)
        return self._shown[1]
