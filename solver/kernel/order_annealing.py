"""Simulated annealing on the order in which tasks are placed."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.cost import better, energy, rank
from cython.cimports.solver.kernel.dice import below, tolerance
from cython.cimports.solver.kernel.orders import insert, swap

if not cython.compiled:
    from cython.cimports.solver.kernel.order_annealing import Dice, Memory, Placer

TRIES_A_POSITION = cython.declare(cython.int, 8)
# The mean distance of a move.
REACH = cython.declare(cython.double, 6)


class OrderAnnealer(Memory):
    """Sweeps along the order. Every move starts at the sweep's position, so the tasks before it
    are placed once and only the rest again. Needs two tasks."""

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
        placer = self.placer
        placer.restore(placer.base_state, placer.base_cost)
        for position in range(self.count):
            self.order[position] = self.best[position] = order[position]
            placer.place(self.order[position])
            self.energies[position] = self._energy()
        self.best_cost = placer.cost
        self.position = 0

    def advance(self, work: int64_t, temperature: cython.double) -> int:
        until, before = self.placer.work + work, self.placer.evaluations
        with cython.nogil:
            while self.placer.work < until:
                self._step(temperature)
        return int(self.placer.evaluations - before)

    def current(self) -> tuple[float, list[int]]:
        """The energy and the order where the walk stands."""
        return self.energies[self.count - 1], [self.order[p] for p in range(self.count)]

    def best_found(self) -> tuple[Any, list[int]]:
        """The rank and the order of the best since `load`."""
        return rank(self.best_cost), [self.best[p] for p in range(self.count)]

    def _energy(self) -> cython.double:
        return energy(self.placer.cost, self.placer.problem.overtime_weight)

    def _step(self, temperature: cython.double) -> None:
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
        """Fill `trial` with a swap or an insertion, mostly nearby. Return where the change ends."""
        dice = cython.address(self.dice)
        memcpy(self.trial, self.order, self.count * cython.sizeof(cython.int))
        ahead: cython.int = self.count - 1 - self.position
        distance = cython.cast(cython.int, min(tolerance(dice, REACH), 1e6))
        other: cython.int = self.position + 1 + distance % ahead
        move = below(dice, 4)
        if move < 2:
            swap(self.trial, self.position, other)
        elif move == 2:
            insert(self.trial, self.position, other)
        else:
            insert(self.trial, other, self.position)
        return other
