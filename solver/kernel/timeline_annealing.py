"""Simulated annealing on the orders of stays on the units."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.cost import better, energy, rank
from cython.cimports.solver.kernel.dice import below, roll, tolerance
from cython.cimports.solver.kernel.problem import ROOM
from cython.cimports.solver.kernel.times import NONE

if not cython.compiled:
    from cython.cimports.solver.kernel.timeline_annealing import (
        Dice,
        Memory,
        Mover,
        Timelines,
        Times,
    )

# What a steady search takes a change to cost, in minutes of one patient's finish.
OTHER_ROOM = cython.declare(cython.int, 45)
OTHER_UNIT = cython.declare(cython.int, 2)
OTHER_TIME = cython.declare(cython.int, 3)


class TimelineAnnealer(Memory):
    """With `steady`, every change from the visits' anchors and the needs' homes has a price."""

    def __init__(self, problem: Any, steady: bool, seed: uint64_t, menu: list[int]) -> None:
        self.lines = Timelines(problem)
        self.dice = Dice(seed)
        self.mover = Mover(self.lines, roll(cython.address(self.dice)))
        self.steady = steady
        self.evaluations = 0
        self.energy = self.best_energy = 0.0
        self.best_cost = self.lines.cost
        self.best_starts = cython.cast(
            "Times*", self.take(problem.visit_count, cython.sizeof(Times))
        )
        self.best_units = self.ints(problem.need_count)
        self.menu_size = len(menu)
        self.menu = self.ints(self.menu_size)
        self.stats = self.ints(40)
        for index in range(self.menu_size):
            self.menu[index] = menu[index]

    def tally(self):
        return [[self.stats[5*m+k] for k in range(4)] for m in range(7)]

    def load(self, starts: list[Any], units: list[int]) -> bool:
        """False if no times fit these orders; the annealer must then be loaded again."""
        if not self.lines.load(starts, units):
            return False
        self.energy = self._energy()
        self._remember()
        return True

    def advance(self, work: int64_t, temperature: cython.double) -> None:
        until = self.lines.work + work
        with cython.nogil:
            while self.lines.work < until:
                self._try_move(temperature)

    def best_found(self) -> Any:
        """The best schedule since `load`."""
        starts = [
            (self.best_starts[v].shortest, self.best_starts[v].likely, self.best_starts[v].longest)
            for v in range(self.lines.problem.visit_count)
        ]
        units = [self.best_units[need] for need in range(self.lines.problem.need_count)]
        return rank(self.best_cost), starts, units

    def _try_move(self, temperature: cython.double) -> None:
        dice = cython.address(self.dice)
        self.lines.work += 40
        move = self.menu[below(dice, self.menu_size)]
        self.stats[5*move] += 1
        if self.mover.make(move):
            self.evaluations += 1
            most = self.energy + tolerance(dice, temperature)
            self.stats[5*move+1] += 1
            if self.lines.retime_changed(most) and (reached := self._energy()) <= most:
                self.lines.keep()
                self.stats[5*move+2] += 1
                self.stats[5*move+3] += reached < self.energy
                self.energy = reached
                if (
                    reached < self.best_energy
                    if self.steady
                    else better(self.lines.cost, self.best_cost)
                ):
                    self._remember()
                return
        self.lines.undo()

    def _energy(self) -> cython.double:
        total = energy(self.lines.cost, self.lines.problem.overtime_weight)
        return total + 4 * self._disturbance() if self.steady else total

    def _disturbance(self) -> int64_t:
        """A start that drifts costs as much as its finish can gain, so gain alone moves nobody."""
        minutes: int64_t = 0
        for index in range(self.lines.problem.visit_count):
            visit = cython.address(self.lines.problem.visits[index])
            weight: int64_t = max(1, visit.weight)
            drift = abs(self.lines.starts[index].likely - visit.anchor)
            if visit.anchor != NONE and drift:
                minutes += weight * drift + OTHER_TIME
            for stay in range(visit.first_need, visit.end_need):
                need = cython.address(self.lines.problem.needs[stay])
                if need.home != NONE and need.home != self.lines.stays[stay].place.unit:
                    minutes += OTHER_ROOM if need.role == ROOM else OTHER_UNIT
        self.lines.work += self.lines.problem.need_count
        return minutes

    def _remember(self) -> None:
        self.best_cost, self.best_energy = self.lines.cost, self.energy
        size = self.lines.problem.visit_count * cython.sizeof(Times)
        memcpy(self.best_starts, self.lines.starts, size)
        for need in range(self.lines.problem.need_count):
            self.best_units[need] = self.lines.stays[need].place.unit
