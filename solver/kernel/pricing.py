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
    from cython.cimports.solver.kernel.pricing import SPAN, Buyer, Memory, Offer

LEAST_PACE = cython.declare(cython.double, 2e-4)
SMOOTHING = cython.declare(cython.double, 0.02)
PATIENCE = cython.declare(cython.int, 12)


class Pricer(Memory):
    def __init__(self, buyers: list[Any], capacity: list[list[int]], target: float) -> None:
        """`capacity` is by market and cell; later cells are free. `target` is a total in reach."""
        needs = [need for buyer in buyers for need in buyer.needs]
        offers = [offer for need in needs for offer in need]
        self.target, self.pace, self.bound = target, 0.3, 0.0
        self.work = self.failures = 0
        self.markets, self.cells, self.buyer_count = len(capacity), len(capacity[0]), len(buyers)
        self.width = self.cells + max([offer[2] for offer in offers]) + 2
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
        self.offers = cython.cast("Offer*", self.take(len(offers), cython.sizeof(Offer)))
        for index, (market, begin, end) in enumerate(offers):
            self.offers[index] = Offer(market, begin, end)
        self.first_offer = self.ints(len(needs) + 1)
        for index, need in enumerate(needs):
            self.first_offer[index + 1] = self.first_offer[index] + len(need)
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
        return bool(self.pace <= LEAST_PACE)

    def advance(self, work: int64_t) -> None:
        until = self.work + work
        with cython.nogil:
            while self.work < until and self.pace > LEAST_PACE:
                self._iterate()

    def _iterate(self) -> None:
        reached = -self._set_prices()
        memset(self.demand, 0, self.markets * self.width * cython.sizeof(cython.int))
        for index in range(self.buyer_count):
            reached += self._buy(self.buyers + index)
        self._steer(reached)
        self.work += 3 * self.markets * self.width

    def _set_prices(self) -> cython.double:
        """Step from the best prices so far. Return the worth of all capacity."""
        norm: cython.double = 0
        for market in range(self.markets):
            squares: cython.double = 0
            for index in range(market * self.width, market * self.width + self.cells):
                if self.direction[index] > 0 or self.best_prices[index] > 0:
                    squares += self.direction[index] * self.direction[index]
            norm += squares * self.volatility[market]
        step = self.pace * max(1.02 * self.target - self.bound, 0.0) / max(norm, 1e-9)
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
        """Add the buyer's cheapest start to the demand, and return its cost."""
        least = self._choose_start(buyer)
        start = buyer.start
        for need in range(buyer.first_need, buyer.end_need):
            best: Offer = self.offers[self.first_offer[need]]
            lowest: cython.double = 1e300
            for index in range(self.first_offer[need], self.first_offer[need + 1]):
                offer = self.offers[index]
                paid = self.paid + offer.market * self.width + start
                if paid[offer.end] - paid[offer.begin] < lowest:
                    best, lowest = offer, paid[offer.end] - paid[offer.begin]
            self.demand[best.market * self.width + start + best.begin] += 1
            self.demand[best.market * self.width + start + best.end] -= 1
        return least + buyer.base

    def _choose_start(self, buyer: cython.pointer[Buyer]) -> cython.double:
        """Only those spans of starts are priced whose floor is below the cheapest start so far."""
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
        """For each span of `size` starts: the first finish, and the cells that all of them take."""
        cheapest = self.cheapest
        span: cython.Py_ssize_t
        for span in range(count):
            costs[span] = buyer.weight * (first + span * size)
        for need in range(buyer.first_need, buyer.end_need):
            first_offer, last_offer = self.first_offer[need], self.first_offer[need + 1] - 1
            for index in range(first_offer, last_offer + 1):
                offer = self.offers[index]
                paid = self.paid + offer.market * self.width + first
                before, after = paid + min(offer.begin + size - 1, offer.end), paid + offer.end
                if first_offer == last_offer:
                    for span in range(count):
                        costs[span] += after[span * size] - before[span * size]
                elif index == first_offer:
                    for span in range(count):
                        cheapest[span] = after[span * size] - before[span * size]
                elif index < last_offer:
                    for span in range(count):
                        cheapest[span] = min(
                            cheapest[span], after[span * size] - before[span * size]
                        )
                else:
                    for span in range(count):
                        costs[span] += min(cheapest[span], after[span * size] - before[span * size])
                self.work += 3 + count // 3

    def _steer(self, reached: cython.double) -> None:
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
            self.pace = min(2.0, 1.1 * self.pace)
            self.failures = 0
        else:
            self.failures += 1
            if self.failures % PATIENCE == 0:
                self.pace *= 0.66
