"""Run several annealers and the lower bound side by side on all cores, in rounds of equal work.

Work is counted by the kernel, not timed, and nothing depends on which thread ran what. So without
a clock limit the plan is the same however many cores there are and however busy they are.
"""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple, Protocol, Self

from solver.model import Scenario, Settings
from solver.search.fuzzy.bound import LowerBound
from solver.search.tracker import Tracker

# Units of work that two cores do in about a second, to size short searches under a clock limit.
_WORK_A_SECOND = 1e9
# Units of work. Stop is heard only between rounds, so a round must be over in a moment.
_MOST_WORK_A_ROUND = 40e6
# The temperature falls once a round, and with fewer steps than these it would fall too abruptly.
_LEAST_ROUNDS = 10
# Over this last share of the work the temperature falls to nothing, which settles the last minutes.
_FREEZING_SHARE = 0.1
# A share of the work. Less than this is left over only by rounding.
_ROUNDING = 1e-9


class Annealer(Protocol):
    """A search by simulated annealing that can be run a little at a time, on any thread."""

    def advance(self, work: int, temperature: float) -> int:
        """Anneal for `work` steps of about a nanosecond each, and return how many moves were tried.

        The GIL is released meanwhile.
        """


class Cooling(NamedTuple):
    """The temperatures at which annealing begins and ends, in the units of the annealer's cost."""

    hot: float
    cold: float

    def times(self, factor: float) -> "Cooling":
        """Return both temperatures multiplied by `factor`."""
        return Cooling(factor * self.hot, factor * self.cold)


class Rounds:
    """Runs annealers on a pool of threads in short rounds, until a budget of computing is spent.

    The budget is `work`, in steps of about a nanosecond, or else the settings' clock limit.
    Meanwhile the progress reported rises from the first figure of `progress` to the second.
    """

    def __init__(
        self,
        tracker: Tracker,
        settings: Settings,
        work: float,
        progress: tuple[float, float] = (0.0, 1.0),
    ) -> None:
        self._tracker, self._seconds, self._progress = tracker, settings.seconds, progress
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

    def annealer_count(self, wanted: int) -> int:
        """Return how many annealers to run: `wanted`, or a few more under a clock limit.

        It is then rounded up to a multiple of the number of threads, so that none is idle.
        """
        return wanted if self._seconds is None else wanted + -wanted % self.threads

    def raise_meanwhile(self, bound: LowerBound) -> None:
        """Work on this lower bound in every later round, beside the annealers."""
        self._bound = bound

    def goes_on(self) -> bool:
        """Report progress. Return False if the search was stopped or is proved close enough."""
        first, last = self._progress
        shown = first + (last - first) * self._fraction()
        return self._tracker.goes_on(shown) and self._tracker.gap() > self.close_enough

    def cool(
        self,
        annealers: Sequence[Annealer],
        heats: Sequence[float],
        cooling: Cooling,
        share: float = 1.0,
        work: float | None = None,
    ) -> Iterator[int]:
        """Anneal from hot to cold, and yield the number of each round, from 1, when it is done.

        This spends `share` of `work` (steps of about a nanosecond), or of the budget that is left
        if none is given. Each annealer's temperature is multiplied by its own entry in `heats`.
        """
        by_clock = work is None and self._seconds is not None
        began = self._fraction() if by_clock else self._spent / self.work
        span = share * (1 - began if work is None else work / self.work)
        round_work = min(_MOST_WORK_A_ROUND, span * self.work / _LEAST_ROUNDS)
        number, done = 0, 0.0
        while span > 0 and done < 1 - _ROUNDING and self.goes_on():
            temperature = cooling.hot * (cooling.cold / cooling.hot) ** done
            left_after_round = max(0, 1 - done - round_work / (span * self.work))
            temperature *= min(1, left_after_round / _FREEZING_SHARE)
            self._run_round(annealers, [temperature * heat for heat in heats], round_work)
            number += 1
            yield number
            done = ((self._fraction() if by_clock else self._spent / self.work) - began) / span

    def _run_round(
        self, annealers: Sequence[Annealer], temperatures: list[float], work: float
    ) -> None:
        """Run the annealers side by side for `work` steps in all, each of about a nanosecond.

        The lower bound, if there is one, gets up to as much again.
        """
        pricers = [p for p in self._bound.pricers if not p.settled] if self._bound else []
        pricing = [
            self._pool.submit(pricer.advance, round(work / len(Scenario)) + 1) for pricer in pricers
        ]
        annealing = [
            self._pool.submit(annealer.advance, round(work / len(annealers)) + 1, temperature)
            for annealer, temperature in zip(annealers, temperatures, strict=True)
        ]
        self._tracker.evaluations += sum(future.result() for future in annealing)
        for future in pricing:
            future.result()
        if self._bound and pricing:
            self._tracker.raise_bound(self._bound.score)
        self._spent += work

    def _fraction(self) -> float:
        """Return the share of the computing budget, or of the clock limit, that is spent."""
        if self._seconds is None:
            return self._spent / self.work
        return self._tracker.seconds / self._seconds
