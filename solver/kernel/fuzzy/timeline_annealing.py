"""Simulated annealing on the orders of stays on the units."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.dice import roll, tolerance
from cython.cimports.solver.kernel.fuzzy.cost import better, energy, rank, total_value
from cython.cimports.solver.kernel.fuzzy.problem import ROOM
from cython.cimports.solver.kernel.times import NONE, as_tuples

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.timeline_annealing import (
        Dice,
        Memory,
        Mover,
        Timelines,
        Times,
    )

# Points for a case in another room, which disturbs most: its whole team must move.
OTHER_ROOM = cython.declare(cython.int, 200)
# Points for another bed, person or device, which few people need to hear of.
OTHER_UNIT = cython.declare(cython.int, 12)
# Points for any new start, since somebody has to be told.
OTHER_TIME = cython.declare(cython.int, 20)
# Points for each minute by which a patient starts later, and so has to wait.
MINUTE_LATER = cython.declare(cython.int, 4)
# Points for each minute by which a patient starts earlier, which is less of a nuisance.
MINUTE_EARLIER = cython.declare(cython.int, 1)
# So many quarter minutes of a finish cost one point: little, so that nobody moves for gain alone.
QUARTER_MINUTES_A_POINT = cython.declare(cython.double, 8.0)
# Units of work (each about a nanosecond) to draw and make a move, before any re-timing.
WORK_A_MOVE = cython.declare(cython.int, 60)
# A cost that no schedule reaches.
NO_LIMIT = cython.declare(cython.double, 1e300)


class TimelineAnnealer(Memory):
    """Anneals the order of patients in each room and bed, and with each person and device.

    With `steady`, every change from the old plan has a price, so that an edit disturbs little. A
    move is given up if the nearest patients lose `margin` more than the temperature allows.
    """

    def __init__(self, problem: Any, steady: bool, margin: float, seed: uint64_t) -> None:
        self.lines = Timelines(problem)
        self.dice = Dice(seed)
        self.mover = Mover(self.lines, steady, roll(cython.address(self.dice)))
        self.steady = steady
        self.margin = margin
        self.evaluations = 0
        self.energy = self.best_energy = 0.0
        self.best_cost = self.lines.cost
        self.best_starts = cython.cast(
            "Times*", self.take(problem.task_count, cython.sizeof(Times))
        )
        self.best_units = self.ints(problem.need_count)

    def load(self, starts: list[Any], units: list[int]) -> bool:
        """Start from this schedule, and forget the best found so far.

        `starts` has each patient's start, and `units` their chosen rooms, beds and staff. Return
        False if no times fit its orders. The annealer must then be loaded again.
        """
        if not self.lines.load(starts, units):
            return False
        self.energy = self._energy()
        self._remember()
        return True

    def advance(self, work: int64_t, temperature: cython.double) -> int:
        """Anneal for `work` steps of about a nanosecond each. Return the number of moves tried."""
        until, self.evaluations = self.lines.work + work, 0
        with cython.nogil:
            while self.lines.work < until:
                self._try_move(temperature)
        return int(self.evaluations)

    def current(self) -> Any:
        """Return the present schedule: its sort key, starts, and chosen rooms, beds and staff."""
        return self.lines.schedule()

    def best_rank(self) -> Any:
        """Return the sort key of the best schedule since the last `load`."""
        return rank(self.best_cost)

    def best_found(self) -> Any:
        """Return the best schedule so far: its sort key, starts, and rooms, beds and staff."""
        starts = as_tuples(self.best_starts, self.lines.problem.task_count)
        units = [self.best_units[need] for need in range(self.lines.problem.need_count)]
        return rank(self.best_cost), starts, units

    def _try_move(self, temperature: cython.double) -> None:
        """Make one random move, and keep it if the temperature allows its cost."""
        self.lines.work += WORK_A_MOVE
        if self.mover.make():
            self.evaluations += 1
            most = self.energy + tolerance(cython.address(self.dice), temperature)
            if self._retimes_within(most) and (reached := self._energy()) <= most:
                self.lines.keep()
                self.energy = reached
                if (
                    reached < self.best_energy
                    if self.steady
                    else better(self.lines.cost, self.best_cost)
                ):
                    self._remember()
                return
        self.lines.undo()

    def _retimes_within(self, most: cython.double) -> cython.bint:
        """Work out the starts after a move.

        Return False if none fit, or the cost exceeds `most`. It gives up early only where that is
        clear, so the caller must still check the cost.
        """
        finish = total_value(self.lines.cost.finish)
        if self.lines.probe():
            return True
        # The margin allows for gains further on, which the probe does not see.
        if total_value(self.lines.cost.finish) - finish > most - self.energy + self.margin:
            return False
        return self.lines.retime_changed(NO_LIMIT if self.steady else most)

    def _energy(self) -> cython.double:
        """Return the one number that annealing minimises."""
        total = energy(self.lines.cost, self.lines.problem.overtime_weight)
        return total / QUARTER_MINUTES_A_POINT + self._disturbance() if self.steady else total

    def _disturbance(self) -> int64_t:
        """Return a penalty for the starts, rooms, beds and staff that differ from the old plan."""
        price: int64_t = 0
        for index in range(self.lines.problem.task_count):
            task = cython.address(self.lines.problem.tasks[index])
            weight: int64_t = max(1, task.weight)
            start = self.lines.starts[index].likely
            if task.anchor == NONE:
                price += weight * start
            elif start < task.anchor:
                price += OTHER_TIME + weight * MINUTE_EARLIER * (task.anchor - start)
            elif start > task.anchor:
                price += OTHER_TIME + weight * MINUTE_LATER * (start - task.anchor)
            for stay in range(task.first_need, task.end_need):
                need = cython.address(self.lines.problem.needs[stay])
                if need.home != NONE and need.home != self.lines.stays[stay].place.unit:
                    price += OTHER_ROOM if need.role == ROOM else OTHER_UNIT
        self.lines.work += self.lines.problem.need_count
        return price

    def _remember(self) -> None:
        """Keep the present schedule as the best."""
        self.best_cost, self.best_energy = self.lines.cost, self.energy
        size = self.lines.problem.task_count * cython.sizeof(Times)
        memcpy(self.best_starts, self.lines.starts, size)
        for need in range(self.lines.problem.need_count):
            self.best_units[need] = self.lines.stays[need].place.unit
