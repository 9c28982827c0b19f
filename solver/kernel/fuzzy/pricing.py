"""A Lagrangian lower bound on the weighted finishes of one scenario.

Capacity is not enforced but sold: each market (a set of like units) has a price for each cell of
time, and each patient buys the start that is cheapest, finish included. What they pay, less the
worth of all capacity, is a lower bound at any prices. Prices then follow the smoothed excess demand
(the volume algorithm), taken as a share of the market's size. Otherwise the steps that suit a
hundred rooms would hardly move the price of one surgeon.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t
from cython.cimports.libc.string import memcpy, memset

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.pricing import SPAN, Bundle, Buyer, Memory

# The pace is the share of the distance to the target that a step aims to cover. It starts modestly.
FIRST_PACE = cython.declare(cython.double, 0.3)
# Beyond this pace a subgradient method no longer converges.
MOST_PACE = cython.declare(cython.double, 2.0)
# Below this pace the bound has stopped rising.
LEAST_PACE = cython.declare(cython.double, 2e-4)
# The pace is multiplied by this after each step that raises the bound.
SPEEDING_UP = cython.declare(cython.double, 1.1)
# The pace is multiplied by this whenever patience runs out.
SLOWING_DOWN = cython.declare(cython.double, 0.66)
# Steps in a row that may fail to raise the bound, since the smoothed direction is slow to turn.
PATIENCE = cython.declare(cython.int, 12)
# The share of the newest excess demand in the direction. It is small, or the prices would zigzag.
SMOOTHING = cython.declare(cython.double, 0.02)
# Steps aim at this multiple of the target, so that they do not vanish as the bound nears it.
OVERSHOOT = cython.declare(cython.double, 1.02)
# The squared length of the direction counts as at least this, to avoid dividing by zero.
LEAST_NORM = cython.declare(cython.double, 1e-9)
# A cost that no start reaches.
DEAREST = cython.declare(cython.double, 1e300)
# Units of work (each about a nanosecond) for each cell of each market in one step.
WORK_A_CELL = cython.declare(cython.int, 3)
# Units of work to begin pricing one way of meeting a need.
WORK_A_BUNDLE = cython.declare(cython.int, 3)
# So many spans of starts are priced in one unit of work.
SPANS_A_UNIT = cython.declare(cython.int, 3)


class Pricer(Memory):
    """Raises a lower bound on the patients' summed finishing times, by Lagrangian relaxation.

    Rooms, beds and staff may be overbooked, but have a price at each time, which it adjusts.
    `bound` is always valid, and can only rise.
    """

    def __init__(self, buyers: list[Any], capacity: list[list[int]], target: float) -> None:
        """Set up the patients (`buyers`), and the sets of like rooms, beds and staff that they use.

        `capacity` gives how many of each set are open in each time interval; later ones cost
        nothing. `target` is the total of a known schedule, which sets how fast prices move.
        """
        needs = [need for buyer in buyers for need in buyer.needs]
        bundles = [bundle for need in needs for bundle in need]
        self.target, self.pace, self.bound = target, FIRST_PACE, 0.0
        self.work = self.failures = 0
        self.markets, self.cells, self.buyer_count = len(capacity), len(capacity[0]), len(buyers)
        self.width = self.cells + max([bundle[2] for bundle in bundles]) + 2
        size = self.markets * self.width
        self.capacity, self.demand = self.ints(size), self.ints(size)
        self.prices, self.best_prices = self.doubles(size), self.doubles(size)
        self.direction, self.paid = self.doubles(size), self.doubles(size)
        self.floors, self.cheapest = self.doubles(self.width), self.doubles(self.width)
        self.volatility = self.doubles(self.markets)
        for market in range(self.markets):
            self.volatility[market] = 1.0 / max(1, *capacity[market])
            for cell in range(self.cells):
                self.capacity[market * self.width + cell] = capacity[market][cell]
        self.bundles = cython.cast("Bundle*", self.take(len(bundles), cython.sizeof(Bundle)))
        for index, (market, begin, end) in enumerate(bundles):
            self.bundles[index] = Bundle(market, begin, end)
        self.first_bundle = self.ints(len(needs) + 1)
        for index, need in enumerate(needs):
            self.first_bundle[index + 1] = self.first_bundle[index] + len(need)
        self.buyers = cython.cast("Buyer*", self.take(len(buyers), cython.sizeof(Buyer)))
        first: cython.int = 0
        for index, buyer in enumerate(buyers):
            end_need: cython.int = first + len(buyer.needs)
            earliest, latest = buyer.first_cell, max(buyer.first_cell, buyer.last_cell)
            self.buyers[index] = Buyer(
                earliest, latest, first, end_need, buyer.weight, buyer.base, earliest
            )
            first = end_need

    @property
    def settled(self) -> bool:
        """True once the prices move so little that the bound will not rise any further."""
        return bool(self.pace <= LEAST_PACE)

    def advance(self, work: int64_t) -> None:
        """Raise the bound for `work` steps of about a nanosecond each, or until it stops rising."""
        until = self.work + work
        with cython.nogil:
            while self.work < until and self.pace > LEAST_PACE:
                self._iterate()

    def _iterate(self) -> None:
        """Set new prices, give every patient their cheapest start, and note what is overbooked."""
        reached = -self._set_prices()
        memset(self.demand, 0, self.markets * self.width * cython.sizeof(cython.int))
        for index in range(self.buyer_count):
            reached += self._buy(self.buyers + index)
        self._steer(reached)
        self.work += WORK_A_CELL * self.markets * self.width

    def _set_prices(self) -> cython.double:
        """Move the prices of rooms, beds and staff one step on from the best so far.

        Return what all their open time is worth at the new prices.
        """
        norm: cython.double = 0
        for market in range(self.markets):
            squares: cython.double = 0
            for index in range(market * self.width, market * self.width + self.cells):
                if self.direction[index] > 0 or self.best_prices[index] > 0:
                    squares += self.direction[index] * self.direction[index]
            norm += squares * self.volatility[market]
        step = self.pace * max(OVERSHOOT * self.target - self.bound, 0.0) / max(norm, LEAST_NORM)
        worth: cython.double = 0
        for market in range(self.markets):
            first, stride = market * self.width, step * self.volatility[market]
            for index in range(first, first + self.width - 1):
                price = max(0.0, self.best_prices[index] + stride * self.direction[index])
                self.prices[index] = price
                self.paid[index + 1] = self.paid[index] + price
                worth += price * self.capacity[index]
        return worth

    def _buy(self, buyer: cython.pointer[Buyer]) -> cython.double:
        """Give a patient their cheapest start, count what they then use, and return its cost."""
        least = self._choose_start(buyer)
        start = buyer.start
        for need in range(buyer.first_need, buyer.end_need):
            best: Bundle = self.bundles[self.first_bundle[need]]
            lowest: cython.double = DEAREST
            for index in range(self.first_bundle[need], self.first_bundle[need + 1]):
                bundle = self.bundles[index]
                paid = self.paid + bundle.market * self.width + start
                if paid[bundle.end] - paid[bundle.begin] < lowest:
                    best, lowest = bundle, paid[bundle.end] - paid[bundle.begin]
            self.demand[best.market * self.width + start + best.begin] += 1
            self.demand[best.market * self.width + start + best.end] -= 1
        return least + buyer.base

    def _choose_start(self, buyer: cython.pointer[Buyer]) -> cython.double:
        """Set a patient's start to the cheapest at the present prices, and return its cost.

        Starts are priced in runs, and a run is skipped if even its lower bound is too dear.
        """
        costs = cython.declare(cython.double[SPAN])
        first, last = buyer.first_cell, buyer.last_cell
        spans: cython.int = (last - first) // SPAN + 1
        self._price(buyer, buyer.start, 1, 1, costs)
        least = costs[0]
        self._price(buyer, first, spans, SPAN, self.floors)
        for span in range(spans):
            if self.floors[span] <= least:
                since: cython.int = first + span * SPAN
                count: cython.int = min(SPAN, last + 1 - since)
                self._price(buyer, since, count, 1, costs)
                for cell in range(count):
                    if costs[cell] < least or (costs[cell] == least and since + cell < buyer.start):
                        buyer.start, least = since + cell, costs[cell]
        return least

    def _price(
        self,
        buyer: cython.pointer[Buyer],
        first: cython.int,
        count: cython.int,
        size: cython.int,
        costs: cython.p_double,
    ) -> None:
        """Fill `costs` with the least that a patient would pay in each of `count` runs of starts.

        Each run is `size` time intervals long, from interval `first` on. It counts the earliest
        finish, and the time that every start of the run would use. With `size` 1 it is exact.
        """
        cheapest = self.cheapest
        span: cython.Py_ssize_t
        for span in range(count):
            costs[span] = buyer.weight * (first + span * size)
        for need in range(buyer.first_need, buyer.end_need):
            first_bundle, last_bundle = self.first_bundle[need], self.first_bundle[need + 1] - 1
            for index in range(first_bundle, last_bundle + 1):
                bundle = self.bundles[index]
                paid = self.paid + bundle.market * self.width + first
                before, after = paid + min(bundle.begin + size - 1, bundle.end), paid + bundle.end
                if first_bundle == last_bundle:
                    for span in range(count):
                        costs[span] += after[span * size] - before[span * size]
                elif index == first_bundle:
                    for span in range(count):
                        cheapest[span] = after[span * size] - before[span * size]
                elif index < last_bundle:
                    for span in range(count):
                        cheapest[span] = min(
                            cheapest[span], after[span * size] - before[span * size]
                        )
                else:
                    for span in range(count):
                        costs[span] += min(cheapest[span], after[span * size] - before[span * size])
                self.work += WORK_A_BUNDLE + count // SPANS_A_UNIT

    def _steer(self, reached: cython.double) -> None:
        """Aim the next price change at what is overbooked, and keep prices that raised the bound.

        `reached` is the bound that the present prices give.
        """
        share: cython.double = SMOOTHING if self.bound else 1.0
        for market in range(self.markets):
            in_use: cython.int = 0
            for index in range(market * self.width, market * self.width + self.cells):
                in_use += self.demand[index]
                excess = in_use - self.capacity[index]
                self.direction[index] += share * (excess - self.direction[index])
        if reached > self.bound:
            self.bound = reached
            size = self.markets * self.width * cython.sizeof(cython.double)
            memcpy(self.best_prices, self.prices, size)
            self.pace = min(MOST_PACE, SPEEDING_UP * self.pace)
            self.failures = 0
        else:
            self.failures += 1
            if self.failures % PATIENCE == 0:
                self.pace *= SLOWING_DOWN
