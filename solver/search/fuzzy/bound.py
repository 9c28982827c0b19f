"""Prove that no plan can beat some score, by putting prices on rooms, beds, people and devices.

Time is divided into *cells*, and each set of like units is a *market* with a price for each cell.
"""

import math
from bisect import bisect_right
from collections import defaultdict
from itertools import chain
from typing import NamedTuple

from solver.encoding import ProblemSpec, Schedule, Task
from solver.kernel import Pricer
from solver.model import Fuzzy, Minutes, Scenario

# Longer days are priced in cells of several minutes, which weakens the bound a little.
_MOST_CELLS = 2_500
# A group split into more markets than this, by allowed rooms and the like, is priced as one.
_MOST_MARKETS_A_GROUP = 24
# Sums of floating-point prices may be too high by this share,
_RELATIVE_ERROR = 1e-9
# and by this many minutes.
_ABSOLUTE_ERROR = 1e-6


class _Buyer(NamedTuple):
    """A patient as the pricing sees them: when they may start, and what they would take."""

    first_cell: int
    last_cell: int
    weight: float
    base: float
    needs: list[list[tuple[int, int, int]]]


class LowerBound:
    """A score that no plan of the day can beat, which rises as its pricers are advanced.

    It holds only while nobody is under way. The shortest, likely and longest scenarios are bounded
    separately, and weigh 1:2:1.
    """

    def __init__(self, spec: ProblemSpec, known: Schedule, keep_latest: bool) -> None:
        """Set up the prices. The schedule `known` sets the horizon and the size of the steps.

        With `keep_latest`, no patient may start after their fixed time.
        """
        self._spec, self._keep_latest = spec, keep_latest
        self._markets = _markets(spec)
        self._market_of = {u: index for index, units in enumerate(self._markets) for u in units}
        self._turnovers = [min(spec.units[u].turnover for u in m) for m in self._markets]
        self._earliest = [self._earliest_start(task) for task in spec.tasks]
        finishes = [
            Fuzzy(*start) + task.length
            for start, task in zip(known.starts, spec.tasks, strict=True)
        ]
        # Scenarios that are alike, as on a day with no spread, are priced once.
        pricers: dict[str, Pricer] = {}
        self._by_scenario = []
        for scenario in Scenario:
            ends = [finish[scenario] for finish in finishes]
            market = self._market(scenario, max(ends))
            if (key := repr(market[0])) not in pricers:
                target = sum(v.weight * end for v, end in zip(spec.tasks, ends, strict=True))
                pricers[key] = Pricer(*market, float(target))
            self._by_scenario.append(pricers[key])
        self.pricers = list(pricers.values())
        """Advancing these, on any threads, raises the bound."""

    @property
    def score(self) -> float:
        """The best lower bound on the score that has been proved so far."""
        # Totals are whole minutes, so each may be rounded up, once clear of rounding error.
        totals = [
            math.ceil(pricer.bound * (1 - _RELATIVE_ERROR) - _ABSOLUTE_ERROR)
            for pricer in self._by_scenario
        ]
        return Fuzzy(*totals).value / sum(task.weight for task in self._spec.tasks)

    def _earliest_start(self, task: Task) -> Minutes:
        """Return when the task could start if no other task were in its way."""
        start = task.release
        for need in (self._spec.needs[index] for index in task.needs):
            opens = min((self._spec.units[unit].opens for unit in need.pool), key=sum)
            start = start.maximum(opens - need.begin)
        return start.rising()

    def _market(self, scenario: Scenario, horizon: int) -> tuple[list[_Buyer], list[list[int]]]:
        """Return the buyers of one scenario, and the capacity of each market in each cell.

        A cell stands for its first minute, and a start for any minute within its cell.
        """
        step = math.ceil(horizon / _MOST_CELLS)
        cells = horizon // step + 1
        capacity = []
        for units in self._markets:
            opens = sorted(self._spec.units[unit].opens[scenario] for unit in units)
            capacity.append([bisect_right(opens, cell * step) for cell in range(cells)])
        buyers = []
        for task, earliest in zip(self._spec.tasks, self._earliest, strict=True):
            last = cells
            if task.latest is not None and self._keep_latest:
                last = min(last, task.latest[scenario] // step)
            needs = [self._bundles(need, scenario, step) for need in task.needs]
            weight, base = task.weight * step, task.weight * task.length[scenario]
            buyers.append(_Buyer(earliest[scenario] // step, last, weight, base, needs))
        return buyers, capacity

    def _bundles(self, index: int, scenario: Scenario, step: int) -> list[tuple[int, int, int]]:
        """Return each market that can meet a need, with the cells that the need would take there.

        The cells are counted from the task's start, and rounded so that the bound stays valid.
        """
        need = self._spec.needs[index]
        begin = math.ceil((need.begin[scenario] + step - 1) / step)
        bundles = []
        for market in sorted({self._market_of[unit] for unit in need.pool}):
            end = math.ceil((need.end[scenario] + self._turnovers[market]) / step)
            bundles.append((market, begin, max(begin, end)))
        return bundles


def _markets(spec: ProblemSpec) -> list[list[int]]:
    """Return the sets of units that serve the same needs and have the same turnover."""
    groups: dict[int, list[list[int]]] = defaultdict(list)
    for units in spec.alike_units(lambda unit: unit.turnover):
        groups[spec.units[units[0]].group].append(units)
    return [
        market
        for split in groups.values()
        for market in (split if len(split) <= _MOST_MARKETS_A_GROUP else [list(chain(*split))])
    ]
