"""Shortest, likely and longest from past durations."""

import math
import statistics
from collections.abc import Sequence
from typing import Literal

from solver.learning.library import USUAL_SPREAD, spread_like
from solver.model.fuzzy import Fuzzy, Minutes

ENOUGH_CASES = 20
"""From here on the percentiles are taken as they are."""
_USUAL_SPREAD_WEIGHT = 3
"""How many cases' worth of trust the usual spread gets."""
_MEDIAN_VARIANCE = math.pi / 2
"""Of a sample's median, as a multiple of its mean's."""


def estimate(minutes: Sequence[int]) -> Minutes:
    """The 10th, 50th and 90th percentiles, widened when cases are few."""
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


def _widened(seen: float, usual: float, count: int) -> float:
    """One side of the spread, in logarithms.

    Few cases understate their spread, so it is pooled with the usual one, though never narrowed.
    The doubt about the median is then added.
    """
    pooled = ((count - 1) * seen**2 + _USUAL_SPREAD_WEIGHT * usual**2) / (
        count - 1 + _USUAL_SPREAD_WEIGHT
    )
    doubt = (_MEDIAN_VARIANCE if count > 2 else 1) / count  # the median of two is their mean
    return math.sqrt(max(pooled, seen**2) * (1 + doubt))
