"""Run annealing walks and the bound side by side on all cores, in rounds of equal work.

Work is counted by the kernel, not timed, and nothing depends on which thread ran what. So without
a clock limit the plan is the same however many cores there are and however busy they are.
"""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Protocol, Self, TypeVar

from solver.model import Settings
from solver.search.bound import LowerBound
from solver.search.tracker import Tracker

# About what two cores do in a second, to size the short searches under a clock limit.
_WORK_A_SECOND = 1e9
_MOST_WORK_A_ROUND = 40e6
_LEAST_ROUNDS = 10
# Over this last share of a walk the temperature falls to nothing, which settles the last minutes.
_QUENCH = 0.1

_Found = TypeVar("_Found")


class Walk(Protocol):
    def advance(self, work: int, temperature: float) -> int:
        """Go on for about this much work, with the GIL released. Return the evaluations made."""


class Rounds:
    def __init__(self, tracker: Tracker, settings: Settings, work: float) -> None:
        self._tracker, self._seconds = tracker, settings.seconds
        self.threads = settings.threads or os.cpu_count() or 1
        self.work = work if self._seconds is None else self._seconds * _WORK_A_SECOND
        self.close_enough = 0.0
        """The search ends once its plan is proved within this share of the optimum."""
        self._spent = 0.0
        self._bound: LowerBound | None = None
        self._pool = ThreadPoolExecutor(self.threads, thread_name_prefix="search")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.shutdown(cancel_futures=True)

    def walks(self, wanted: int) -> int:
        """Under a clock limit, enough for every thread; the plan may then differ anyway."""
        return wanted if self._seconds is None else wanted + -wanted % self.threads

    def raise_meanwhile(self, bound: LowerBound) -> None:
        self._bound = bound

    def goes_on(self) -> bool:
        return self._tracker.goes_on(self._fraction()) and self._tracker.gap() > self.close_enough

    def cool(
        self,
        walks: Sequence[Walk],
        heats: Sequence[float],
        hot: float,
        cold: float,
        work: float | None,
        share: float,
    ) -> Iterator[int]:
        """Spend a share of `work`, or of all that is left. Yield after each round, from 1."""
        by_clock = work is None and self._seconds is not None
        began = self._fraction() if by_clock else self._spent / self.work
        span = share * (1 - began if work is None else work / self.work)
        round_work = min(_MOST_WORK_A_ROUND, span * self.work / _LEAST_ROUNDS)
        number, done = 0, 0.0
        while span > 0 and done < 1 - 1e-9 and self.goes_on():
            temperature = hot * (cold / hot) ** done
            temperature *= min(1, max(0, 1 - done - round_work / (span * self.work)) / _QUENCH)
            jobs = [
                partial(walk.advance, temperature=temperature * heat)
                for walk, heat in zip(walks, heats, strict=True)
            ]
            self._tracker.evaluations += sum(self.run_round(jobs, round_work))
            number += 1
            yield number
            done = ((self._fraction() if by_clock else self._spent / self.work) - began) / span

    def run_round(self, jobs: Sequence[Callable[[int], _Found]], work: float) -> list[_Found]:
        """Call each job with its share of the work, which is capped so that Stop acts soon."""
        work = min(work, _MOST_WORK_A_ROUND)
        pricers = [p for p in self._bound.pricers if not p.settled] if self._bound else []
        priced = [self._pool.submit(pricer.advance, round(work / 3) + 1) for pricer in pricers]
        running = [self._pool.submit(job, round(work / len(jobs)) + 1) for job in jobs]
        found = [future.result() for future in running]
        for future in priced:
            future.result()
        if self._bound and priced:
            self._tracker.raise_bound(self._bound.score)
        self._spent += work
        return found

    def _fraction(self) -> float:
        if self._seconds is None:
            return self._spent / self.work
        return self._tracker.seconds / self._seconds
