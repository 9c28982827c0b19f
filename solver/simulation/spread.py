"""The distribution of one stage's duration."""

import math
from dataclasses import dataclass
from statistics import NormalDist

from solver.model import Minutes

_NORMAL = NormalDist()
_SCORE_90 = _NORMAL.inv_cdf(0.9)
# A stage that has overrun further than this is treated as if it had come just this far.
_FURTHEST_SCORE = 4.0


@dataclass(frozen=True, slots=True)
class Spread:
    """The probability distribution of a duration, given by its 10th, 50th and 90th percentile.

    It is lognormal, with one width below the median and another above. A half that reaches down to
    zero has no logarithm, and is a piece of a normal curve instead.
    """

    shortest: float
    likely: float
    longest: float
    elapsed: int = 0
    """The minutes that the stage has already run, which are added to each draw."""
    least: int = 0
    """The fewest minutes that a draw may give."""

    @property
    def below(self) -> float:
        """The width of the distribution below its median: log-minutes per standard deviation.

        It is in plain minutes if the shortest duration is zero.
        """
        return _slope(self.shortest, self.likely)

    @property
    def above(self) -> float:
        return _slope(self.likely, self.longest)

    def at(self, score: float) -> float:
        """Return the minutes that lie this many standard deviations above the median."""
        slope, base = (self.below, self.shortest) if score < 0 else (self.above, self.likely)
        return self.likely * math.exp(slope * score) if base else self.likely + slope * score

    def score_of(self, minutes: float) -> float:
        """Return how many standard deviations above the median these minutes lie."""
        lower = minutes < self.likely
        slope, base = (self.below, self.shortest) if lower else (self.above, self.likely)
        if not slope or (base and not minutes):
            return -math.inf if lower else math.inf
        return (math.log(minutes / self.likely) if base else minutes - self.likely) / slope


def _slope(low: float, high: float) -> float:
    return (math.log(high / low) if low else high) / _SCORE_90


def running_spread(duration: Minutes, elapsed: int, expected_rest: int | None) -> Spread:
    """Return the distribution of what is left of a stage that has run for `elapsed` minutes.

    `duration` is the estimate for the whole stage, and `expected_rest` the staff's estimate of the
    minutes left, if any.
    """
    whole = Spread(*duration)
    if expected_rest is not None and expected_rest > 0:
        # The staff's estimate is as uncertain, in proportion, as the first one was.
        shortest, longest = (
            expected_rest * (minutes / whole.likely if whole.likely else 1)
            for minutes in (whole.shortest, whole.longest)
        )
        return Spread(shortest, expected_rest, longest, elapsed)
    score = min(whole.score_of(elapsed), _FURTHEST_SCORE)
    reached = whole.at(score) if score == _FURTHEST_SCORE else elapsed
    unfinished = _NORMAL.cdf(-score)
    shortest, likely, longest = (
        max(0.0, whole.at(-_NORMAL.inv_cdf(unfinished * share)) - reached)
        for share in (0.9, 0.5, 0.1)
    )
    return Spread(shortest, likely, longest, elapsed)
