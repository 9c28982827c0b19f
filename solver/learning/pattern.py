"""Learns how one number, such as a surgery's length, differs between groups of cases.

The number is a sum: a common value, a slope on the booked minutes, and one effect for each group
that the case is in, such as its procedure and its surgeon. Each effect is pulled towards zero, the
more so the fewer cases it has. docs/learning.md gives the method and its reasons.
"""

import math
from collections.abc import Hashable, Sequence
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.learning.percentiles import Z_90
from solver.model import USUAL_SPREAD

Array = NDArray[Any]

USUAL_DIFFERENCE = 0.15
"""The standard deviation of the effects of most kinds of group, before any case is seen."""
_MEDIAN_DEVIATION = NormalDist().inv_cdf(0.75)
"""The median distance of a normal distribution's values from its middle, in standard deviations."""
_USUAL_SCATTER = math.log(USUAL_SPREAD.longest) / Z_90
"""The standard deviation of the logarithms of like cases, until the history shows its own."""
_USUAL_SCATTER_CASES = 3
"""How many cases' worth of trust the usual scatter gets."""
_USUAL_DIFFERENCE_GROUPS = 2
"""How many groups' worth of trust a `Grouping.usual_difference` gets."""
_USUAL_SLOPE = 0.3
"""The standard deviation of the slope, before any case is seen."""
_ROUNDS = 12
"""How often each effect is estimated again given the others. More change no whole minute."""
_LENIENT_ROUNDS = 4
"""The first rounds, in which no record is dropped. A whole group may differ that much for real."""
_HALF_LIFE = 12
"""The age in months at which a case counts half. It is long, so that rare procedures are known."""
_RECENT_HALF_LIFE = 1
"""The same for the last step, which follows what has changed lately in the large groups."""
_USUAL_DRIFT = 0.05
"""The standard deviation of such a recent change: about 5%."""
_LEAST_WEIGHT = 0.05
"""The weight that even the oldest case keeps."""
_DOUBTFUL = 3.0
"""The standard deviations from its forecast at which a record begins to lose weight."""
_ABSURD = 5.0
"""The standard deviations from its forecast at which a record has no weight left."""
_LEAST_SCATTER = 0.12
"""The least standard deviation by which records are judged, so that 40% off is never doubted."""
_WIDTH_CASES = 20
"""The cases at which a group's own scatter counts as much as that of all groups."""
_TINY = 1e-9
"""Keeps a history whose cases all took the same time from dividing by zero."""


class Grouping(NamedTuple):
    """One way of sorting the cases into groups, such as by surgeon."""

    keys: Sequence[Hashable]
    """Each case's group. A case whose key is empty is in none."""
    usual_difference: float = USUAL_DIFFERENCE
    """The standard deviation of the groups' effects, before any case is seen."""
    is_large: bool = True
    """True if its groups have enough cases to show a recent change."""


class Prediction(NamedTuple):
    """What a pattern says of one case, in the units in which it learnt."""

    median: float
    doubt: float
    """The variance of `median`, which is large when few cases are like this one."""
    below: float
    """How far the 10th percentile of like cases lies below their median."""
    above: float
    """How far their 90th percentile lies above it."""

    def percentiles(self) -> tuple[float, float, float]:
        """Return the 10th, 50th and 90th percentile for a new case, widened by the doubt."""
        doubt = Z_90 * math.sqrt(self.doubt)
        below, above = math.hypot(self.below, doubt), math.hypot(self.above, doubt)
        return self.median - below, self.median, self.median + above

    def with_opinion(self, median: float, doubt: float) -> "Prediction":
        """Return the prediction blended with another estimate. The surer one counts more."""
        share = self.doubt / (self.doubt + doubt)
        return self._replace(
            median=self.median + share * (median - self.median), doubt=share * doubt
        )


class _Effects:
    """The estimates for all groups of one grouping."""

    def __init__(self, grouping: Grouping) -> None:
        self.grouping = grouping
        self.number_of: dict[Hashable, int] = {}
        # Number 0 holds the cases that are in no group, and its effect stays zero.
        numbers = (
            self.number_of.setdefault(key, len(self.number_of) + 1) if key else 0
            for key in grouping.keys
        )
        self.numbers = np.fromiter(numbers, np.intp, len(grouping.keys))
        self.cases = self.sums(np.ones(len(self.numbers)))
        self.variance = grouping.usual_difference**2
        self.effect = np.zeros(len(self.cases))
        self.precision = np.ones(len(self.cases))
        """For each group, its cases' weight plus the weight of the pull towards zero."""
        self.width = np.ones(len(self.cases))
        """For each group, by what factor its cases scatter more than others."""

    def sums(self, values: Array) -> Array:
        """Add up the cases' values for each group. The sum for those in no group is zero."""
        sums = np.bincount(self.numbers, values, len(self.number_of) + 1)
        sums[0] = 0
        return sums

    def refit(self, errors: Array, weights: Array, noise: float) -> Array:
        """Estimate the effects again, and return the cases' new errors.

        `errors` is what all effects together leave unexplained, and `noise` is its variance.
        """
        errors = errors + self.effect[self.numbers]
        weight = self.sums(weights)
        self.precision = weight + noise / self.variance
        self.effect = self.sums(weights * errors) / self.precision
        prior = _USUAL_DIFFERENCE_GROUPS * self.grouping.usual_difference**2
        well_known = (weight / self.precision).sum()
        self.variance = (self.effect @ self.effect + prior) / (
            well_known + _USUAL_DIFFERENCE_GROUPS
        )
        return np.asarray(errors - self.effect[self.numbers])

    def own_share(self, weights: Array) -> Array:
        """Return, for each case, what share of its group's effect comes from the case itself."""
        return np.where(self.numbers > 0, weights / self.precision[self.numbers], 0)


class Pattern:
    """What past cases show of one number. It predicts that number for any case, however new."""

    def __init__(
        self,
        values: Array,
        ages: Array,
        groupings: Sequence[Grouping],
        centre: float,
        slope_on: Array | None = None,
    ) -> None:
        """Learn from one value for each case, which should be a logarithm.

        `ages` are in months. `centre` is the value to expect when nothing else is known.
        `slope_on` is another number of each case, on which the values may depend.
        """
        self.cases, self._centre = len(values), centre
        everyone = Grouping([True] * self.cases, usual_difference=_USUAL_SLOPE)
        self._effects = [_Effects(grouping) for grouping in (everyone, *groupings)]
        self._slope, self._middle = 0.0, 0.0 if slope_on is None else float(slope_on.mean())
        self._noise = _USUAL_SCATTER**2
        weights = np.maximum(_LEAST_WEIGHT, 0.5 ** (ages / _HALF_LIFE))
        lever = None if slope_on is None else slope_on - self._middle
        errors, trust, unseen = self._fit(values - centre, weights, lever)
        self._follow_recent_change(errors, trust * 0.5 ** (ages / _RECENT_HALF_LIFE))
        self._below, self._above = self._measure_scatter(errors * unseen, weights * (trust > 0))

    def predict(self, keys: Sequence[Hashable], slope_on: float | None = None) -> Prediction:
        """Predict the number for a case that has these keys, one for each grouping."""
        median, doubt, width = self._centre, 0.0, 1.0
        if slope_on is not None:
            median += self._slope * (slope_on - self._middle)
        for effects, key in zip(self._effects, (True, *keys), strict=True):
            if number := effects.number_of.get(key, 0):
                median += effects.effect[number]
                doubt += self._noise / effects.precision[number]
                width *= effects.width[number]
            elif effects.number_of:
                doubt += effects.variance
        return Prediction(median, doubt, width * self._below, width * self._above)

    def cases_like(self, keys: Sequence[Hashable]) -> list[int]:
        """Return, for each grouping, how many past cases share the key that is given for it."""
        pairs = zip(self._effects[1:], keys, strict=True)
        return [int(effects.cases[effects.number_of.get(key, 0)]) for effects, key in pairs]

    def _fit(
        self, errors: Array, weights: Array, lever: Array | None
    ) -> tuple[Array, Array, Array]:
        """Estimate the slope and the effects in turn, until they have settled.

        Return each case's error, the trust that it deserves from 0 to 1, and the factor by which
        its error would be larger if the pattern had not learnt from this very case.
        """
        # The large groups go first. What they share must not end up in the effects of known
        # procedures, where a new procedure would not inherit it.
        for effects in self._effects:
            if effects.grouping.is_large:
                errors = effects.refit(errors, weights * _trust(errors, lenient=True), self._noise)
        for done in range(_ROUNDS):
            trust = _trust(errors, lenient=done < _LENIENT_ROUNDS)
            trusted = weights * trust
            if lever is not None:
                errors = self._refit_slope(errors, trusted, lever)
            free = np.ones(self.cases)
            for effects in self._effects:
                errors = effects.refit(errors, trusted, self._noise)
                free *= 1 - effects.own_share(trusted)
            prior = _USUAL_SCATTER_CASES * _USUAL_SCATTER**2
            self._noise = (trusted @ errors**2 + prior) / (trusted @ free + _USUAL_SCATTER_CASES)
        return errors, trust, free**-0.5

    def _refit_slope(self, errors: Array, weights: Array, lever: Array) -> Array:
        """Estimate the slope again, and return the cases' new errors.

        Like cases are booked alike, so the slope and the first grouping's effects can stand in for
        each other. They are estimated together, since in turn they would settle very slowly.
        """
        first = self._effects[1]
        precision = first.sums(weights) + self._noise / first.variance
        within = weights * (lever - (first.sums(weights * lever) / precision)[first.numbers])
        errors = errors + self._slope * lever
        pull = self._noise / _USUAL_SLOPE**2
        explained = within @ (errors + first.effect[first.numbers])
        self._slope = float(explained / (within @ lever + pull))
        return first.refit(errors - self._slope * lever, weights, self._noise)

    def _follow_recent_change(self, errors: Array, weights: Array) -> None:
        """Shift each large group's effect by what its cases of the last few months still show."""
        for effects in self._effects:
            if effects.grouping.is_large:
                precision = effects.sums(weights) + self._noise / _USUAL_DRIFT**2
                change = effects.sums(weights * errors) / precision
                effects.effect = effects.effect + change
                errors = errors - change[effects.numbers]

    def _measure_scatter(self, errors: Array, weights: Array) -> tuple[float, float]:
        """Give each group its width. Return how far the 10th and 90th percentile of errors lie."""
        sizes = np.minimum(np.abs(errors), _DOUBTFUL * math.sqrt(self._noise))
        usual = float(np.average(sizes, weights=weights)) + _TINY
        width = np.ones(self.cases)
        for effects in self._effects[1:]:
            wider = effects.sums(weights * sizes / (usual * width)) + _WIDTH_CASES
            effects.width = wider / (effects.sums(weights) + _WIDTH_CASES)
            width *= effects.width[effects.numbers]
        order = np.argsort(errors / width)
        order = order[weights[order] > 0]
        shares = (weights[order].cumsum() - weights[order] / 2) / weights.sum()
        low, middle, high = np.interp((0.1, 0.5, 0.9), shares, (errors / width)[order])
        self._centre += float(middle)
        # The percentiles of few cases say little, so they lean on the standard deviation.
        own = self.cases / (self.cases + _WIDTH_CASES)
        even = (1 - own) * Z_90 * math.sqrt(self._noise)
        return even + own * (middle - low), even + own * (high - middle)


def _trust(errors: Array, *, lenient: bool) -> Array:
    """Return a weight for each record: 1 if it is ordinary, falling to 0 if it is absurd.

    If `lenient`, it falls slowly and never reaches 0.
    """
    distances = np.abs(errors - np.median(errors))
    distances /= max(_LEAST_SCATTER, float(np.median(distances)) / _MEDIAN_DEVIATION)
    if lenient:
        return np.asarray((_DOUBTFUL / np.maximum(_DOUBTFUL, distances)) ** 2)
    return np.asarray(np.clip((_ABSURD - distances) / (_ABSURD - _DOUBTFUL), 0, 1))
