"""Durations for a search to judge by. They cover each spread evenly, so few runs go a long way."""

from collections.abc import Sequence
from functools import cache
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from solver.simulation.runs import LONGEST_DRAW
from solver.simulation.spread import Spread


def stratified_minutes(
    spreads: Sequence[Spread], parts: Sequence[int], seed: int
) -> NDArray[np.int16]:
    """By spread and run. Each of the `parts` is so many runs, a Latin hypercube by itself."""
    dice = np.random.default_rng(seed % 2**64)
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
    return np.array([NormalDist().inv_cdf((run + 0.5) / runs) for run in range(runs)], np.float32)
