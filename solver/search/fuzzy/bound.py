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
    """One patient in the lower bound: when they may start, and which resources they would use.

    Time is in intervals (cells) of a minute or a few. The patient costs `base`, plus `weight` for
    each interval before their start. `needs` lists the choices for each room, bed or person.
    """

    first_cell: int
    last_cell: int
    weight: float
    base: float
    needs: list[list[tuple[int, int, int]]]


class LowerBound:
    """A score (mean finishing time) that no plan of the day can beat, by Lagrangian relaxation.

    It rises as its `pricers` are run, and holds only while no patient has started. The shortest,
    likely and longest durations are bounded separately, and weigh 1:2:1.
    """

    def __init__(self, spec: ProblemSpec, known: Schedule, keep_latest: bool) -> None:
        """Prepare the bound for the day `spec`.

        `known` is any valid schedule, which sets how far ahead to look and how fast prices move.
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
        """Return when this patient could start if no other patient were in the way."""
        start = task.release
        for need in (self._spec.needs[index] for index in task.needs):
            opens = min((self._spec.units[unit].opens for unit in need.pool), key=sum)
            start = start.maximum(opens - need.begin)
        return start.rising()

    def _market(self, scenario: Scenario, horizon: int) -> tuple[list[_Buyer], list[list[int]]]:
        """Return the demand and supply of rooms, beds and staff, up to the minute `horizon`.

        Demand is each patient's possible starts and uses, at the shortest, likely or longest
        durations. Supply is how many of each set of like resources are open in each time interval.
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
        """Return the ways to supply one room, bed or person that a patient needs, numbered `index`.

        Each is (set of like resources, begin, end), in intervals of `step` minutes from the
        patient's start. They are rounded so that the bound stays valid.
        """
        need = self._spec.needs[index]
        begin = math.ceil((need.begin[scenario] + step - 1) / step)
        bundles = []
        for market in sorted({self._market_of[unit] for unit in need.pool}):
            end = math.ceil((need.end[scenario] + self._turnovers[market]) / step)
            bundles.append((market, begin, max(begin, end)))
        return bundles


def _markets(spec: ProblemSpec) -> list[list[int]]:
    """Group the rooms, beds, people and devices into interchangeable sets, as lists of indexes.

    Those in a set suit the same patients and need the same time between them. A kind that would
    split into too many sets stays as one.
    """
    groups: dict[int, list[list[int]]] = defaultdict(list)
    for units in spec.alike_units(lambda unit: unit.turnover):
        groups[spec.units[units[0]].group].append(units)
    return [
        market
        for split in groups.values()
        for market in (split if len(split) <= _MOST_MARKETS_A_GROUP else [list(chain(*split))])
    ]
