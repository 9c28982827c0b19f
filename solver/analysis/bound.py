"""A lower bound on the score, from prices on rooms, beds, surgeons and equipment."""

import math
from bisect import bisect_right
from collections import defaultdict
from itertools import chain
from typing import NamedTuple

from solver.kernel.pricing import Pricer
from solver.model.fuzzy import Fuzzy, Minutes, Scenario
from solver.search.blueprint import Blueprint, Schedule, Visit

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


class Bound:
    """For a day with nobody under way. Each scenario is bounded apart, and they weigh 1:2:1."""

    def __init__(self, blueprint: Blueprint, known: Schedule, keep_latest: bool) -> None:
        """`known` sets the horizon and the first steps. `keep_latest`: fixed times bind."""
        self._blueprint, self._keep_latest = blueprint, keep_latest
        self._markets = _markets(blueprint)
        self._market_of = {u: index for index, units in enumerate(self._markets) for u in units}
        self._turnovers = [min(blueprint.units[u].turnover for u in m) for m in self._markets]
        self._earliest = [self._earliest_start(visit) for visit in blueprint.visits]
        finishes = [
            Fuzzy(*start) + visit.length
            for start, visit in zip(known.starts, blueprint.visits, strict=True)
        ]
        # Scenarios that are alike, as on a day with no spread, are priced once.
        pricers: dict[str, Pricer] = {}
        self._by_scenario = []
        for scenario in Scenario:
            ends = [finish[scenario] for finish in finishes]
            market = self._market(scenario, max(ends))
            if (key := repr(market[0])) not in pricers:
                target = sum(v.weight * end for v, end in zip(blueprint.visits, ends, strict=True))
                pricers[key] = Pricer(*market, float(target))
            self._by_scenario.append(pricers[key])
        self.pricers = list(pricers.values())
        """Advance these, on any threads, to raise the bound."""

    @property
    def score(self) -> float:
        # Totals are whole minutes, so each may be rounded up, once clear of rounding error.
        totals = [math.ceil(p.bound * (1 - 1e-9) - 1e-6) for p in self._by_scenario]
        return Fuzzy(*totals).value / sum(visit.weight for visit in self._blueprint.visits)

    def _earliest_start(self, visit: Visit) -> Minutes:
        start = visit.release
        for need in (self._blueprint.needs[index] for index in visit.needs):
            opens = min((self._blueprint.units[unit].opens for unit in need.pool), key=sum)
            start = start.maximum(opens - need.begin)
        return start.rising()

    def _market(self, scenario: Scenario, horizon: int) -> tuple[list[_Buyer], list[list[int]]]:
        """A cell stands for its first minute, and a start for any minute within its cell."""
        step = -(-horizon // _MOST_CELLS)
        cells = horizon // step + 1
        capacity = []
        for units in self._markets:
            opens = sorted(self._blueprint.units[unit].opens[scenario] for unit in units)
            capacity.append([bisect_right(opens, cell * step) for cell in range(cells)])
        buyers = []
        for visit, earliest in zip(self._blueprint.visits, self._earliest, strict=True):
            last = cells
            if visit.latest is not None and self._keep_latest:
                last = min(last, visit.latest[scenario] // step)
            needs = [self._offers(need, scenario, step) for need in visit.needs]
            weight, base = visit.weight * step, visit.weight * visit.length[scenario]
            buyers.append(_Buyer(earliest[scenario] // step, last, weight, base, needs))
        return buyers, capacity

    def _offers(self, index: int, scenario: Scenario, step: int) -> list[tuple[int, int, int]]:
        need = self._blueprint.needs[index]
        begin = -(-(need.begin[scenario] + step - 1) // step)
        return [
            (market, begin, max(begin, -(-(need.end[scenario] + self._turnovers[market]) // step)))
            for market in sorted({self._market_of[unit] for unit in need.pool})
        ]


def _markets(blueprint: Blueprint) -> list[list[int]]:
    """Sets of units that serve the same needs with the same turnover."""
    groups: dict[int, list[list[int]]] = defaultdict(list)
    for units in blueprint.alike_units(lambda unit: unit.turnover):
        groups[blueprint.units[units[0]].group].append(units)
    return [
        market
        for split in groups.values()
        for market in (split if len(split) <= _MOST_MARKETS_A_GROUP else [list(chain(*split))])
    ]
