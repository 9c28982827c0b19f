"""Durations for a search to judge by. They cover each spread evenly, so few runs go a long way."""

from collections.abc import Sequence
from functools import cache
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from solver.simulation.inputs import DRAWS_A_CASE, TURNOVER, SimulatedCase
from solver.simulation.runs import LONGEST_DRAW
from solver.simulation.spread import Spread


def stratified_minutes(
    cases: Sequence[SimulatedCase], parts: Sequence[int], seed: int
) -> NDArray[np.int16]:
    """Draw the random durations by which a search judges plans, spread evenly over their ranges.

    The array is by case, duration (three stages, turnover, late start) and simulated day. Each of
    the `parts` is a number of days that covers every distribution evenly by itself.
    """
    dice = np.random.default_rng(seed % 2**64)
    # The stages come first, so that a history does not change the luck of their draws.
    stages, gaps = (
        _minutes([spread for case in cases for spread in case.draws[kind]], parts, dice)
        for kind in (slice(TURNOVER), slice(TURNOVER, None))
    )
    return np.hstack(
        [
            stages.reshape(len(cases), TURNOVER, sum(parts)),
            gaps.reshape(len(cases), DRAWS_A_CASE - TURNOVER, sum(parts)),
        ]
    )


def _minutes(
    spreads: Sequence[Spread], parts: Sequence[int], dice: np.random.Generator
) -> NDArray[np.int16]:
    """Draw minutes from each distribution, as an array by distribution and simulated day.

    Each of the `parts` is a number of days that covers every distribution evenly (a Latin
    hypercube).
    """
    scores = np.hstack(
        [dice.permuted(np.tile(_scores(runs), (len(spreads), 1)), axis=1) for runs in parts if runs]
    )
    rows = [
        (s.likely, s.below, s.above, bool(s.shortest), bool(s.likely), s.elapsed, s.least)
        for s in spreads
    ]
    table = np.array(rows, np.float32).reshape(-1, 7)
    likely, below, above, log_below, log_above, elapsed, least = table.T[..., None]
    lower = scores < 0
    step = scores * np.where(lower, below, above)
    is_lognormal = np.where(lower, log_below, log_above) > 0
    minutes = np.where(is_lognormal, likely * np.exp(np.minimum(step, 20)), likely + step)
    whole = np.floor(np.clip(minutes, 0, LONGEST_DRAW) + 0.5) + elapsed
    return np.array(np.clip(whole, least, np.iinfo(np.int16).max), np.int16)


@cache
def _scores(runs: int) -> NDArray[np.float32]:
    """Return `runs` standard normal values, one from the middle of each equally likely slice."""
    return np.array([NormalDist().inv_cdf((run + 0.5) / runs) for run in range(runs)], np.float32)
