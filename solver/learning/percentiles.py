"""Estimates the shortest, likely and longest duration from the durations of past cases."""

import math
import statistics
from bisect import bisect_left
from collections.abc import Sequence
from typing import Literal

from solver.model import USUAL_SPREAD, Fuzzy, Minutes, Scenario, spread_like

ENOUGH_CASES = 20
"""The number of cases from which their percentiles are used without being widened."""
_USUAL_SPREAD_WEIGHT = 3
"""How many cases' worth of trust the usual spread gets."""
_MEDIAN_VARIANCE = math.pi / 2
"""The variance of a normal sample's median, as a multiple of the variance of its mean."""
_NORMAL = statistics.NormalDist()
_SHARES = 0.1, 0.5, 0.9
"""The share of cases that take at most the shortest, the likely and the longest duration."""
Z_90 = _NORMAL.inv_cdf(0.9)
"""The standard deviations between a normal distribution's median and its 90th percentile."""


def estimate(minutes: Sequence[int]) -> Minutes:
    """Return the 10th, 50th and 90th percentile of these durations, widened if they are few."""
    count = len(minutes)
    # Ranks of k / (n + 1) leave a tenth of new cases outside each end.
    method: Literal["exclusive", "inclusive"] = (
        "exclusive" if count >= ENOUGH_CASES else "inclusive"
    )
    deciles = statistics.quantiles(minutes, n=10, method=method) if count > 1 else [*minutes] * 9
    seen = Fuzzy(*(math.floor(deciles[index] + 0.5) for index in (0, 4, 8)))
    if count >= ENOUGH_CASES or seen.shortest == 0:
        return seen
    below = _widened(math.log(seen.likely / seen.shortest), -math.log(USUAL_SPREAD.shortest), count)
    above = _widened(math.log(seen.longest / seen.likely), math.log(USUAL_SPREAD.longest), count)
    return spread_like(seen.likely, Fuzzy(math.exp(-below), 1.0, math.exp(above)))


def pooled(first: Minutes, first_cases: int, second: Minutes, second_cases: int) -> Minutes:
    """Estimate the percentiles of two sets of cases together, from each set's own and its size."""

    def share_up_to(minutes: int) -> float:
        below = first_cases * _share_below(first, minutes + 0.5)
        below += second_cases * _share_below(second, minutes + 0.5)
        return below / (first_cases + second_cases)

    def percentile(scenario: Scenario) -> int:
        low, high = sorted((first[scenario], second[scenario]))
        return low + bisect_left(range(low, high), _SHARES[scenario], key=share_up_to)

    return Fuzzy(*map(percentile, Scenario))


def _share_below(figures: Minutes, minutes: float) -> float:
    """Return the share of cases below `minutes`, given their 10th, 50th and 90th percentile.

    It assumes a two-piece lognormal through those figures, shifted a minute to allow for zero.
    """
    shortest, likely, longest = (math.log1p(max(0, each)) for each in figures)
    distance = math.log1p(minutes) - likely
    side = longest - likely if distance > 0 else likely - shortest
    return _NORMAL.cdf(Z_90 * distance / side) if side > 0 else float(distance > 0)


def _widened(seen: float, usual: float, count: int) -> float:
    """Return the log-scale width of half a duration's range, widened as only `count` cases show it.

    Few cases understate the width `seen`, so it is pooled with the `usual` one, though never
    narrowed. The doubt about the median is then added.
    """
    pooled = ((count - 1) * seen**2 + _USUAL_SPREAD_WEIGHT * usual**2) / (
        count - 1 + _USUAL_SPREAD_WEIGHT
    )
    doubt = (_MEDIAN_VARIANCE if count > 2 else 1) / count  # the median of two is their mean
    return math.sqrt(max(pooled, seen**2) * (1 + doubt))
