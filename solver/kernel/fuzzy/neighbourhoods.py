"""The paper's variable neighbourhood search, which improves an order of patients by small moves.

A patient whose room had to wait for a bed begins a *block* of the order. The six neighbourhoods are
kinds of move within a block or between two neighbouring blocks.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.dice import below, chance, other_than
from cython.cimports.solver.kernel.fuzzy.cost import better
from cython.cimports.solver.kernel.orders import insert, reverse, swap

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.neighbourhoods import (
        INSERT_IN_BLOCK,
        NEIGHBOURHOODS,
        REVERSE_IN_BLOCK,
        SWAP_AT_BORDER,
        SWAP_FIRSTS,
        SWAP_IN_BLOCK,
        Candidate,
        Dice,
        Memory,
        Placer,
    )

# Units of work (each about a nanosecond) for a move that cannot be made, besides one for each task
# that is copied.
WORK_OF_NO_MOVE = cython.declare(cython.int, 20)


def find_blocks(waiting: cython.p_int, count: cython.int, heads: cython.p_int) -> cython.int:
    """Cut an order of `count` patients into runs (blocks), and return how many there are.

    A run begins at each position marked in `waiting`, where a room had to wait for a bed. `heads`
    is filled with the position at which each begins, followed by `count`.
    """
    blocks: cython.int = 0
    for position in range(count):
        heads[blocks] = position
        blocks += position == 0 or waiting[position] != 0
    heads[blocks] = count
    return blocks


def move_in(
    neighbourhood: cython.int,
    order: cython.p_int,
    heads: cython.p_int,
    blocks: cython.int,
    dice: cython.pointer[Dice],
) -> cython.bint:
    """Make one random move in an order of patients.

    Return False if none is possible. `neighbourhood` is the kind of move, such as a swap. It acts
    within one of the order's `blocks` runs of patients, or on two adjacent ones. `heads` has the
    position at which each run begins.
    """
    if neighbourhood <= REVERSE_IN_BLOCK:
        block = below(dice, blocks)
        size = heads[block + 1] - heads[block]
        if size < 2:
            return False
        a = below(dice, size)
        b = other_than(dice, a, size)
        if neighbourhood == INSERT_IN_BLOCK:
            insert(order + heads[block], a, b)
        elif neighbourhood == SWAP_IN_BLOCK:
            swap(order + heads[block], a, b)
        else:
            reverse(order + heads[block], min(a, b), max(a, b))
        return True
    if blocks < 2:
        return False
    block = below(dice, blocks - 1)
    first, second, end = heads[block], heads[block + 1], heads[block + 2]
    if neighbourhood == SWAP_AT_BORDER:
        swap(order, second - 1, second)
    elif neighbourhood == SWAP_FIRSTS:
        swap(order, first, second)
    else:
        reverse(order, first, second - 1)
        reverse(order, second, end - 1)
        reverse(order, first, end - 1)
    return True


def moved(neighbourhood: int, order: list[int], waiting: list[bool], seed: uint64_t) -> list[int]:
    """Return an order of patients after one random move of the kind `neighbourhood`, for the tests.

    `waiting` marks the positions at which a room had to wait for a bed, which limit the moves.
    """
    memory: Memory = Memory()
    count: cython.int = len(order)
    tasks, flags, heads = memory.ints(count), memory.ints(count), memory.ints(count + 1)
    for position in range(count):
        tasks[position], flags[position] = order[position], waiting[position]
    dice: Dice = Dice(seed)
    move_in(neighbourhood, tasks, heads, find_blocks(flags, count, heads), cython.address(dice))
    return [tasks[position] for position in range(count)]


class NeighbourhoodSearch(Memory):
    """Improves one order of `count` patients, trying one of six kinds of move in each round.

    If `adaptive`, the kind is drawn by roulette on its success so far, as in `hga-avns`. Otherwise
    the kinds take turns, as in `ga-vns`.
    """

    def __init__(
        self, placer: Placer, count: cython.int, parameters: Any, adaptive: bool, seed: uint64_t
    ) -> None:
        self.placer = placer
        self.count = count
        self.tries = parameters.tries
        self.epsilon = parameters.epsilon
        self.adaptive = adaptive
        self.dice = Dice(seed)
        self.following = 0
        self.heads = self.ints(count + 1)
        self.uses = self.ints(NEIGHBOURHOODS)
        self.successes = self.ints(NEIGHBOURHOODS)
        self.best = self._candidate()
        self.shaken = self._candidate()
        self.trial = self._candidate()

    def tally(self) -> list[tuple[int, int, float]]:
        """Return for each kind of move its uses, its successes and its weight in the draw."""
        return [(self.uses[k], self.successes[k], self._weight(k)) for k in range(NEIGHBOURHOODS)]

    def _candidate(self) -> Candidate:
        """Return new storage for an order and its cost."""
        return Candidate(self.ints(self.count), self.ints(self.count), self.placer.base_cost)

    def begin(self, order: cython.p_int) -> None:
        """Start the search from this order of patients."""
        memcpy(self.best.order, order, self.count * cython.sizeof(cython.int))
        self._evaluate(cython.address(self.best), order)
        self.following = 0

    def run_round(self) -> None:
        """Pick a kind of move, change the best order by one, and improve on that by more of them.

        The round ends after `tries` failures in a row, and its result is kept if it is the best.
        """
        neighbourhood = self._pick()
        self._neighbour(neighbourhood, cython.address(self.best), cython.address(self.shaken))
        failures: cython.int = 0
        while failures < self.tries:
            self._neighbour(neighbourhood, cython.address(self.shaken), cython.address(self.trial))
            failures += 1
            if better(self.trial.cost, self.shaken.cost):
                self.shaken, self.trial = self.trial, self.shaken
                failures = 0
        self.uses[neighbourhood] += 1
        self.following = (neighbourhood + 1) % NEIGHBOURHOODS
        if better(self.shaken.cost, self.best.cost):
            self.best, self.shaken = self.shaken, self.best
            self.successes[neighbourhood] += 1
            self.following = 0

    def _weight(self, neighbourhood: cython.int) -> cython.double:
        """Return the weight by which this kind of move is drawn: its success rate, plus a little.

        All weights are equal until every kind has been used.
        """
        for other in range(NEIGHBOURHOODS):
            if self.uses[other] == 0:
                return 1.0
        rate = cython.cast(cython.double, self.successes[neighbourhood]) / self.uses[neighbourhood]
        return rate + self.epsilon

    def _pick(self) -> cython.int:
        """Return the kind of move for the next round."""
        if not self.adaptive:
            return self.following
        total: cython.double = 0
        neighbourhood: cython.int
        for neighbourhood in range(NEIGHBOURHOODS):
            total += self._weight(neighbourhood)
        ball = chance(cython.address(self.dice)) * total
        for neighbourhood in range(NEIGHBOURHOODS - 1):
            ball -= self._weight(neighbourhood)
            if ball < 0:
                return neighbourhood
        return NEIGHBOURHOODS - 1

    def _neighbour(
        self,
        neighbourhood: cython.int,
        source: cython.pointer[Candidate],
        target: cython.pointer[Candidate],
    ) -> None:
        """Fill `target` with the order of `source` after one random move, and with its cost.

        `neighbourhood` is the kind of move.
        """
        memcpy(target.order, source.order, self.count * cython.sizeof(cython.int))
        blocks = find_blocks(source.waiting, self.count, self.heads)
        if move_in(neighbourhood, target.order, self.heads, blocks, cython.address(self.dice)):
            self._evaluate(target, source.order)
        else:
            memcpy(target.waiting, source.waiting, self.count * cython.sizeof(cython.int))
            target.cost = source.cost
            self.placer.work += WORK_OF_NO_MOVE + self.count

    def _evaluate(self, candidate: cython.pointer[Candidate], parent: cython.p_int) -> None:
        """Schedule the patients in a candidate's order, and note its cost and who waited for a bed.

        `parent` is the order that it came from. Their common beginning need not be scheduled again.
        """
        candidate.cost = self.placer.evaluate(candidate.order, self.count, parent)
        memcpy(candidate.waiting, self.placer.waiting, self.count * cython.sizeof(cython.int))
