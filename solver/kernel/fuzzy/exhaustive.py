"""Branch and bound over all orders on all units, which proves the optimum of a very small day.

Patients are added in the order of their likely surgery starts. Each goes last in a room and with
their staff, and anywhere that this order allows in the beds. Adding can only delay the others, so
a partial schedule bounds all that grow from it.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.fuzzy.problem import PREOP_BED
from cython.cimports.solver.kernel.fuzzy.timelines import earliest_start, free_after, head_of
from cython.cimports.solver.kernel.times import (
    FAR,
    NONE,
    SCENARIOS,
    as_tuples,
    in_scenario,
    later,
    no_later,
    plus,
    rising,
    same,
    value,
)

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.exhaustive import (
        Memory,
        PlacementProblem,
        Timelines,
        Times,
    )

# Units of work (each about a nanosecond) for each task in one sweep of re-timing.
WORK_TO_RETIME = cython.declare(cython.int, 10)
# Units of work for one lower bound.
WORK_TO_BOUND = cython.declare(cython.int, 60)


class ExhaustiveSearch(Memory):
    """Finds the schedule in which patients finish soonest on average, by branch and bound."""

    def __init__(self, problem: PlacementProblem, twin_before: list[int], to_beat: int64_t) -> None:
        """Prepare to look for a schedule whose summed finishes are below `to_beat` quarter minutes.

        `twin_before` gives for each room, bed, person or device the previous one that is just like
        it, or -1. Of such twins, a later one is tried only once the earlier is in use.
        """
        self.problem = problem
        self.lines = Timelines(problem)
        self.best, self.found = to_beat, False
        self.nodes = self.work = self.most_work = self.depth = 0
        count, needs = problem.task_count, problem.need_count
        self.order, self.placed = self.ints(count), self.ints(count)
        self.twin_before, self.free = self.ints(problem.unit_count), self.ints(problem.unit_count)
        self.first_open, self.best_units = self.ints(needs), self.ints(needs)
        self.by_length = self.ints(SCENARIOS * count)
        self.best_starts = cython.cast("Times*", self.take(count, cython.sizeof(Times)))
        self.saved = cython.cast("Times*", self.take(needs * count, cython.sizeof(Times)))
        for unit in range(problem.unit_count):
            self.twin_before[unit] = twin_before[unit]
        # A need not yet seated leans on the unit that opens first, outside that unit's ring.
        for index in range(needs):
            need = cython.address(problem.needs[index])
            pool = [need.pool[place] for place in range(need.pool_size)]
            _, unit = min([(problem.units[unit].opens.likely, unit) for unit in pool])
            self.first_open[index] = self.lines.stays[index].place.before = head_of(
                self.lines, unit
            )
        for scenario in range(SCENARIOS):
            lengths = []
            for task in range(count):
                need = cython.address(problem.needs[problem.tasks[task].first_need])
                length = in_scenario(need.end, scenario) - in_scenario(need.begin, scenario)
                lengths.append((length, task))
            for place, (_, task) in enumerate(sorted(lengths)):
                self.by_length[scenario * count + place] = task
        for task in range(count):
            self.lines.starts[task] = earliest_start(self.lines, task)

    def search(self, first: cython.int, work: int64_t) -> bool:
        """Try all schedules in which the patient numbered `first` is operated on first.

        Return False if that takes more than `work` steps, each of about a nanosecond.
        """
        self.most_work = self.work + work
        with cython.nogil:
            self._add_task(first)
        return bool(self.work < self.most_work)

    def best_found(self) -> Any:
        """Return the best schedule's starts and its chosen rooms, beds and staff.

        The result is None if no schedule beat the total that was given at the start.
        """
        starts = as_tuples(self.best_starts, self.problem.task_count)
        units = [self.best_units[need] for need in range(self.problem.need_count)]
        return (starts, units) if self.found else None

    def _add_task(self, task: cython.int) -> None:
        """Make patient `task` the next to be operated on, try all that can follow, and undo it."""
        self.order[self.depth] = task
        self.placed[task] = True
        self.depth += 1
        self._seat(self.problem.tasks[task].first_need)
        self.depth -= 1
        self.placed[task] = False

    def _seat(self, need: cython.int) -> None:
        """Try each room, bed, person or device that would do, at each possible place in its order.

        `need` numbers one such requirement of the patient who is being added.
        """
        given = cython.address(self.problem.needs[need])
        for place in range(given.pool_size):
            unit = given.pool[place]
            if self.twin_before[unit] != NONE and self._is_empty(self.twin_before[unit]):
                continue
            before = self.lines.stays[head_of(self.lines, unit)].place.before
            while self.work < self.most_work:
                self._try_after(need, before)
                if given.role < PREOP_BED or self.lines.stays[before].task == NONE:
                    break
                # No stay of a later surgery can come before the pre-op of an earlier one.
                other = cython.address(self.problem.needs[before])
                if other.role == PREOP_BED and other.end.likely:
                    break
                before = self.lines.stays[before].place.before

    def _is_empty(self, unit: cython.int) -> cython.bint:
        return self.lines.stays[head_of(self.lines, unit)].place.after == head_of(self.lines, unit)

    def _try_after(self, need: cython.int, before: cython.int) -> None:
        """Put one use of a room, bed or person (`need`) straight after the use `before`.

        Search on from there unless that cannot win, and then undo it.
        """
        stays, size = self.lines.stays, self.problem.task_count * cython.sizeof(Times)
        saved = self.saved + need * self.problem.task_count
        memcpy(saved, self.lines.starts, size)
        after = stays[before].place.after
        stays[need].place = stays[before].place
        stays[need].place.before = before
        stays[before].place.after = stays[after].place.before = need
        self.nodes += 1
        if self._retime() and self._least_total() < self.best:
            if need + 1 < self.problem.tasks[stays[need].task].end_need:
                self._seat(need + 1)
            else:
                self._go_on()
        stays[before].place.after, stays[after].place.before = after, before
        stays[need].place.before = self.first_open[need]
        memcpy(self.lines.starts, saved, size)

    def _go_on(self) -> None:
        """Keep the schedule if it is complete. Otherwise add each remaining patient in turn."""
        count = self.problem.task_count
        if self.depth == count:
            self.best, self.found = self._least_total(), True
            memcpy(self.best_starts, self.lines.starts, count * cython.sizeof(Times))
            for need in range(self.problem.need_count):
                self.best_units[need] = self.lines.stays[need].place.unit
        for place in range(count):
            if not self.placed[self.by_length[count + place]]:
                self._add_task(self.by_length[count + place])

    def _surgery_start(self, task: cython.int) -> cython.int:
        room = self.problem.tasks[task].first_need
        return self.lines.starts[task].likely + self.problem.needs[room].begin.likely

    def _retime(self) -> cython.bint:
        """Delay the patients added so far until no two overlap in any room, bed, person or device.

        Return False if that is impossible, or if the schedule can no longer be the best.
        """
        # Unless the orders contradict each other, each sweep settles one more start in a scenario.
        for _ in range(SCENARIOS * self.depth + 2):
            moved: cython.bint = False
            total: int64_t = 0
            for place in range(self.depth):
                task = self.order[place]
                old = self.lines.starts[task]
                start = later(old, earliest_start(self.lines, task))
                if place:
                    behind = self._surgery_start(self.order[place - 1]) - self._surgery_start(task)
                    start.likely = max(start.likely, old.likely + behind)
                start = rising(start)
                moved |= not same(start, old)
                self.lines.starts[task] = start
                given = cython.address(self.problem.tasks[task])
                total += cython.cast(int64_t, given.weight) * value(plus(start, given.length))
                if total >= self.best or not no_later(start, given.latest):
                    return False
            self.work += WORK_TO_RETIME * self.depth
            if not moved:
                return True
        return False

    def _least_total(self) -> int64_t:
        """Return a sum of finishing times that no completion of the partial schedule can beat."""
        total: int64_t = 0
        for place in range(self.depth):
            given = cython.address(self.problem.tasks[self.order[place]])
            finish = plus(self.lines.starts[self.order[place]], given.length)
            total += cython.cast(int64_t, given.weight) * value(finish)
        self.work += WORK_TO_BOUND
        return (
            total
            + self._least_for_the_rest(0)
            + 2 * self._least_for_the_rest(1)
            + self._least_for_the_rest(2)
        )

    def _least_for_the_rest(self, scenario: cython.int) -> int64_t:
        """Return a lower bound on the summed finishing times of the patients not yet added.

        `scenario` is 0, 1 or 2 for the shortest, likely or longest durations. The bound is the
        higher of two: each patient alone at their earliest, or all queueing for rooms, shortest
        first.
        """
        count = self.problem.task_count
        floor = self._surgery_start(self.order[self.depth - 1]) if scenario == 1 else 0
        rooms: cython.int = 0
        first_free: cython.int = FAR
        for unit in range(self.problem.unit_count):
            if self.problem.units[unit].group == self.problem.needs[0].group:
                last = self.lines.stays[head_of(self.lines, unit)].place.before
                self.free[rooms] = max(floor, in_scenario(free_after(self.lines, last), scenario))
                first_free = min(first_free, self.free[rooms])
                rooms += 1
        alone: int64_t = 0
        queueing: int64_t = 0
        for place in range(count):
            task = self.by_length[scenario * count + place]
            if self.placed[task]:
                continue
            given = cython.address(self.problem.tasks[task])
            begin = in_scenario(self.problem.needs[given.first_need].begin, scenario)
            end = in_scenario(self.problem.needs[given.first_need].end, scenario)
            length = in_scenario(given.length, scenario)
            start = max(in_scenario(self.lines.starts[task], scenario), first_free - begin)
            alone += cython.cast(int64_t, given.weight) * (start + length)
            room: cython.int = 0
            for other in range(1, rooms):
                room = other if self.free[other] < self.free[room] else room
            queueing += self.free[room] - start - begin
            self.free[room] += end - begin
        return alone + max(queueing, 0)
