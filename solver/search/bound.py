"""A lower bound on the score, from prices on rooms, beds, surgeons and equipment."""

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


class _Buyer(NamedTuple):
    first_cell: int
    last_cell: int
    weight: float
    base: float
    needs: list[list[tuple[int, int, int]]]


class LowerBound:
    """For a day with nobody under way. Each scenario is bounded apart, and they weigh 1:2:1."""

    def __init__(self, spec: ProblemSpec, known: Schedule, keep_latest: bool) -> None:
        """`known` sets the horizon and the first steps. `keep_latest`: fixed times bind."""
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
        """Advance these, on any threads, to raise the bound."""

    @property
    def score(self) -> float:
        # Totals are whole minutes, so each may be rounded up, once clear of rounding error.
        totals = [math.ceil(p.bound * (1 - 1e-9) - 1e-6) for p in self._by_scenario]
        return Fuzzy(*totals).value / sum(task.weight for task in self._spec.tasks)

    def _earliest_start(self, task: Task) -> Minutes:
        start = task.release
        for need in (self._spec.needs[index] for index in task.needs):
            opens = min((self._spec.units[unit].opens for unit in need.pool), key=sum)
            start = start.maximum(opens - need.begin)
        return start.rising()

    def _market(self, scenario: Scenario, horizon: int) -> tuple[list[_Buyer], list[list[int]]]:
        """A cell stands for its first minute, and a start for any minute within its cell."""
        step = -(-horizon // _MOST_CELLS)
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
            needs = [self._offers(need, scenario, step) for need in task.needs]
            weight, base = task.weight * step, task.weight * task.length[scenario]
            buyers.append(_Buyer(earliest[scenario] // step, last, weight, base, needs))
        return buyers, capacity

    def _offers(self, index: int, scenario: Scenario, step: int) -> list[tuple[int, int, int]]:
        need = self._spec.needs[index]
        begin = -(-(need.begin[scenario] + step - 1) // step)
        return [
            (market, begin, max(begin, -(-(need.end[scenario] + self._turnovers[market]) // step)))
            for market in sorted({self._market_of[unit] for unit in need.pool})
        ]


def _markets(spec: ProblemSpec) -> list[list[int]]:
    """Sets of units that serve the same needs with the same turnover."""
    groups: dict[int, list[list[int]]] = defaultdict(list)
    for units in spec.alike_units(lambda unit: unit.turnover):
        groups[spec.units[units[0]].group].append(units)
    return [
        market
        for split in groups.values()
        for market in (split if len(split) <= _MOST_MARKETS_A_GROUP else [list(chain(*split))])
    ]
