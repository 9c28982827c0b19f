"""Simulated annealing on the order in which tasks are placed."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.dice import below, tolerance
from cython.cimports.solver.kernel.fuzzy.cost import better, energy, rank
from cython.cimports.solver.kernel.orders import insert, swap

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.order_annealing import Dice, Memory, Placer

# Moves tried at each position, so that placing the tasks before it pays for several.
TRIES_A_POSITION = cython.declare(cython.int, 8)
# The mean distance of a move, in positions. Tasks far apart seldom gain by trading places.
REACH = cython.declare(cython.double, 6.0)
# Positions. A drawn distance is cut off here so that it fits an integer.
FURTHEST = cython.declare(cython.double, 1e6)


class OrderAnnealer(Memory):
    """Anneals the order in which `count` patients, at least two, are added to a schedule.

    It sweeps along the order, and every move starts at the position that the sweep has reached. So
    the patients before that are placed once, and only the rest again for each move. A move is given
    up once it has lost `margin` more than the temperature allows.
    """

    def __init__(self, placer: Placer, count: cython.int, margin: float, seed: uint64_t) -> None:
        self.placer = placer
        self.dice = Dice(seed)
        self.count = count
        self.position = 0
        self.margin = margin
        self.order, self.trial, self.best = self.ints(count), self.ints(count), self.ints(count)
        self.prefix_state = self.ints(placer.state_size)
        self.energies = self.doubles(count)
        self.trial_energies = self.doubles(count)
        self.prefix_cost = self.best_cost = placer.base_cost

    def load(self, order: list[int]) -> None:
        """Start from this order of patients, and forget the best found so far."""
        placer = self.placer
        placer.restore(placer.base_state, placer.base_cost)
        for position in range(self.count):
            self.order[position] = self.best[position] = order[position]
            placer.place(self.order[position])
            self.energies[position] = self._energy()
        self.best_cost = placer.cost
        self.position = 0

    def advance(self, work: int64_t, temperature: cython.double) -> int:
        """Anneal for `work` steps of about a nanosecond each. Return the number of moves tried."""
        until, before = self.placer.work + work, self.placer.evaluations
        with cython.nogil:
            while self.placer.work < until:
                self._step(temperature)
        return int(self.placer.evaluations - before)

    def current(self) -> tuple[float, list[int]]:
        """Return the cost of the order that the annealer now holds, and that order."""
        return self.energies[self.count - 1], [self.order[p] for p in range(self.count)]

    def best_found(self) -> tuple[Any, list[int]]:
        """Return the sort key of the best order since the last `load`, and that order."""
        return rank(self.best_cost), [self.best[p] for p in range(self.count)]

    def _energy(self) -> cython.double:
        """Return the finishing times and overtime of the patients placed so far, as one cost."""
        return energy(self.placer.cost, self.placer.problem.overtime_weight)

    def _step(self, temperature: cython.double) -> None:
        """Try a few moves of the patient at the current position in the order, then step on."""
        if self.position == 0:
            self.placer.restore(self.placer.base_state, self.placer.base_cost)
        else:
            self.placer.restore(self.prefix_state, self.prefix_cost)
            self.placer.place(self.order[self.position - 1])
        self.placer.store(self.prefix_state)
        self.prefix_cost = self.placer.cost
        for _ in range(TRIES_A_POSITION):
            self._try_move(temperature)
        self.position = (self.position + 1) % (self.count - 1)

    def _try_move(self, temperature: cython.double) -> None:
        """Place the order with one random move, and keep it if the temperature allows its cost."""
        last_changed = self._propose()
        allowed = tolerance(cython.address(self.dice), temperature)
        self.placer.restore(self.prefix_state, self.prefix_cost)
        self.placer.evaluations += 1
        worse: cython.double = 0
        for position in range(self.position, self.count):
            self.placer.place(self.trial[position])
            self.trial_energies[position] = self._energy()
            worse = self.trial_energies[position] - self.energies[position]
            # Past the move both orders hold the same tasks, and a large loss is seldom made good.
            if position >= last_changed and worse > allowed + self.margin:
                return
        if worse > allowed:
            return
        self.order, self.trial = self.trial, self.order
        for position in range(self.position, self.count):
            self.energies[position] = self.trial_energies[position]
        if better(self.placer.cost, self.best_cost):
            self.best_cost = self.placer.cost
            memcpy(self.best, self.order, self.count * cython.sizeof(cython.int))

    def _propose(self) -> cython.int:
        """Fill `trial` with the order after one move. Return the last position changed."""
        dice = cython.address(self.dice)
        memcpy(self.trial, self.order, self.count * cython.sizeof(cython.int))
        ahead: cython.int = self.count - 1 - self.position
        distance = cython.cast(cython.int, min(tolerance(dice, REACH), FURTHEST))
        other: cython.int = self.position + 1 + distance % ahead
        # Half the moves are swaps, and a quarter each move a task later or earlier.
        move = below(dice, 4)
        if move < 2:
            swap(self.trial, self.position, other)
        elif move == 2:
            insert(self.trial, self.position, other)
        else:
            insert(self.trial, other, self.position)
        return other
