"""Simulated annealing on the rooms' queues: first for the rooms alone, then placed with beds."""

from collections import Counter
from typing import Any

import cython
from cython.cimports.libc.math import INFINITY, pow
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.cost import better, energy, rank, total_value
from cython.cimports.solver.kernel.dice import roll, tolerance
from cython.cimports.solver.kernel.moments import from_times, load, value
from cython.cimports.solver.kernel.times import as_tuples

if not cython.compiled:
    from cython.cimports.solver.kernel.queue_annealing import (
        Dice,
        Memory,
        Placer,
        Position,
        Queues,
        Times,
    )

COOLING_STEPS = cython.declare(cython.int, 10)


class QueueAnnealer(Memory):
    """Beds and staff can only delay a queue, so most moves are ruled out before any placing.

    `tasks` are as for `Queues`.
    """

    def __init__(self, placer: Placer, tasks: list[int], margin: float, seed: uint64_t) -> None:
        problem = placer.problem
        self.placer = placer
        self.dice = Dice(seed)
        self.queues = Queues(problem, tasks, roll(cython.address(self.dice)))
        self.margin = margin
        self.evaluations = 0
        self.energy = 0.0
        self.order = self.ints(len(tasks))
        self.first_positions = cython.cast(
            "Position*", self.take(2 * problem.task_count, cython.sizeof(Position))
        )
        self.best_positions = self.first_positions + problem.task_count
        self.best_cost = placer.base_cost
        self.best_starts = cython.cast(
            "Times*", self.take(problem.task_count, cython.sizeof(Times))
        )
        self.best_units = self.ints(problem.need_count)

    def load(self, starts: list[Any], units: list[int]) -> None:
        """Take the queues of a schedule."""
        queues, sizes = self.queues, Counter[int]()
        entries = []
        for index in range(queues.count):
            queued = queues.queued + queues.by_length[index]
            task = queues.by_length[index]
            entries.append((starts[task][1] + queued.enters[1], task, units[queued.need]))
        for index, (_, task, room) in enumerate(sorted(entries)):
            self.order[index] = task
            self.first_positions[task] = Position(room, sizes[room])
            sizes[room] += 1
        queues.restore(self.first_positions)
        self._begin_placing()

    @property
    def unplaced_energy(self) -> float:
        """What the energy would be if nobody waited for a bed or a team."""
        return float(self.queues.energy + total_value(self.placer.base_cost.finish))

    def arrange(
        self, work: int64_t, tries: cython.int, hot: cython.double, cold: cython.double
    ) -> int:
        """Anneal the loaded queues so many times without placing, and go on from the best.

        Good queues lie far apart, so several short tries find more than one long one.
        """
        self.evaluations = 0
        least: cython.double = INFINITY
        with cython.nogil:
            for _ in range(tries):
                self.queues.restore(self.first_positions)
                self._cool_unplaced(work // tries, hot, cold)
                if self.queues.energy < least:
                    least = self.queues.energy
                    self.queues.store(self.best_positions)
            self.queues.restore(self.best_positions)
            self._begin_placing()
        return int(self.evaluations)

    def advance(self, work: int64_t, temperature: cython.double) -> int:
        until, self.evaluations = self.placer.work + self.queues.work + work, 0
        with cython.nogil:
            while self.placer.work + self.queues.work < until:
                self._try_move(temperature)
        return int(self.evaluations)

    def best_found(self) -> Any:
        """The best schedule since `load` or `arrange`."""
        starts = as_tuples(self.best_starts, self.placer.problem.task_count)
        units = [self.best_units[need] for need in range(self.placer.problem.need_count)]
        return rank(self.best_cost), starts, units

    def _cool_unplaced(self, work: int64_t, hot: cython.double, cold: cython.double) -> None:
        for step in range(1, COOLING_STEPS + 1):
            share = cython.cast(cython.double, step) / COOLING_STEPS
            temperature = hot * pow(cold / hot, share) if step < COOLING_STEPS else 0
            until = self.queues.work + work // COOLING_STEPS
            while self.queues.work < until:
                if not self.queues.draft_move():
                    continue
                self.evaluations += 1
                worse = self.queues.drafted_energy - self.queues.energy
                if worse <= 0 or worse < tolerance(cython.address(self.dice), temperature):
                    self.queues.exchange()

    def _begin_placing(self) -> None:
        self._places_within(INFINITY)
        self._remember()

    def _try_move(self, temperature: cython.double) -> None:
        if not self.queues.draft_move():
            return
        self.evaluations += 1
        allowed = tolerance(cython.address(self.dice), temperature)
        # The margin allows for a move that costs in the rooms and gains more in the beds.
        waits = self.energy - total_value(self.placer.base_cost.finish) - self.queues.energy
        if self.queues.drafted_energy - self.queues.energy > allowed + min(waits, self.margin):
            return
        self.queues.exchange()
        if not self._places_within(self.energy + allowed):
            self.queues.exchange()
        elif better(self.placer.cost, self.best_cost):
            self._remember()

    def _sort_by_start(self) -> None:
        queued = self.queues.queued
        for position in range(1, self.queues.count):
            task = self.order[position]
            place: cython.int = position
            while place and queued[self.order[place - 1]].start_value > queued[task].start_value:
                self.order[place] = self.order[place - 1]
                place -= 1
            self.order[place] = task
            self.queues.work += 2 + position - place

    def _places_within(self, most: cython.double) -> cython.bint:
        """Place the tasks in their rooms, and give up once they have waited too much."""
        self._sort_by_start()
        self.placer.restore(self.placer.base_state, self.placer.base_cost)
        least = self.queues.energy + total_value(self.placer.base_cost.finish)
        for position in range(self.queues.count):
            task = self.order[position]
            queued = self.queues.queued + task
            self.placer.place_in(task, queued.position.room, load(queued.start))
            waited: cython.double = value(from_times(self.placer.starts[task])) - queued.start_value
            least += queued.weight * waited
            if least > most:
                return False
        reached = energy(self.placer.cost, self.placer.problem.overtime_weight)
        if reached > most:
            return False
        self.energy = reached
        return True

    def _remember(self) -> None:
        self.best_cost = self.placer.cost
        size = self.placer.problem.task_count * cython.sizeof(Times)
        memcpy(self.best_starts, self.placer.starts, size)
        for need in range(self.placer.problem.need_count):
            self.best_units[need] = self.placer.bookings[need].unit
