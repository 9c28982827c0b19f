"""A schedule as the order of stays on each unit, with every task as early as those orders allow.

Unlike an order of tasks, this form can express every schedule worth having, deliberate delays
included. Changes are journalled: re-time them, then `keep` or `undo`.
"""

from typing import Any

import cython
from cython.cimports.solver.kernel.cost import add, no_cost, rank, total_value
from cython.cimports.solver.kernel.times import (
    NONE,
    as_tuples,
    minus,
    no_later,
    past,
    plus,
    same,
    shifted,
    times,
    value,
)

if not cython.compiled:
    from cython.cimports.solver.kernel.timelines import (
        Memory,
        Place,
        Problem,
        Relink,
        Stay,
        Times,
        begin_of,
        earliest_start,
        free_after,
        head_of,
        leave_of,
    )

# A task re-timed this often after one move is taken to be waiting, in a circle, for itself.
MOST_RUNS = cython.declare(cython.int, 10)
PROBE_ROUNDS = cython.declare(cython.int, 3)


class Timelines(Memory):
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.work = 0
        tasks, stays = problem.task_count, problem.need_count + problem.unit_count
        self.stays = cython.cast("Stay*", self.take(stays, cython.sizeof(Stay)))
        # One more start, always zero, releases the units that simply open.
        self.starts = cython.cast("Times*", self.take(tasks + 1, cython.sizeof(Times)))
        self.old_starts = cython.cast("Times*", self.take(tasks, cython.sizeof(Times)))
        self.by_time, self.time_rank = self.ints(tasks), self.ints(tasks)
        self.pending, self.runs = self.ints(tasks), self.ints(tasks)
        self.touched = self.ints(tasks)
        self.journal = cython.cast("Relink*", self.take(10 * stays + 20, cython.sizeof(Relink)))
        self.touched_count = self.journal_size = 0
        self.cost = self.old_cost = no_cost()
        for index in range(problem.need_count):
            need = cython.address(problem.needs[index])
            self.stays[index] = Stay(
                Place(0, 0, 0), need.task, need.released_by, need.begin, need.end
            )
            if need.released_by != need.task:
                self.stays[index].end = times(0, 0, 0)
        for index in range(problem.unit_count):
            unit, head = cython.address(problem.units[index]), head_of(self, index)
            opens = shifted(unit.opens, -unit.turnover)
            self.stays[head] = Stay(Place(head, head, index), NONE, tasks, opens, opens)
            if unit.opened_by != NONE:
                self.stays[head].released_by = unit.opened_by
                self.stays[head].end = times(0, 0, 0)
        for index in range(tasks):
            self.by_time[index] = self.time_rank[index] = index
        self._list_dependents()

    def _list_dependents(self) -> None:
        """By task: the stays that it ends, and (as ~task) the tasks that follow it."""
        problem = self.problem
        lists: list[list[int]] = [[] for _ in range(problem.task_count + 1)]
        for stay in range(problem.need_count + problem.unit_count):
            lists[self.stays[stay].released_by].append(stay)
        for task in range(problem.task_count):
            if problem.tasks[task].follows != NONE:
                lists[problem.tasks[task].follows].append(~task)
        self.first_dependent = self.ints(problem.task_count + 1)
        self.dependents = self.ints(problem.need_count + problem.unit_count + problem.task_count)
        size: cython.int = 0
        for task in range(problem.task_count):
            for dependent in lists[task]:
                self.dependents[size] = dependent
                size += 1
            self.first_dependent[task + 1] = size

    def load(self, starts: list[Any], units: list[int]) -> bool:
        """Take the orders that these times imply and shift left. False if no times fit them."""
        problem = self.problem
        for task in range(problem.task_count):
            self.starts[task] = times(starts[task][0], starts[task][1], starts[task][2])
        for unit in range(problem.unit_count):
            head = head_of(self, unit)
            self.stays[head].place = Place(head, head, unit)
        middles = [
            (value(begin_of(self, need)) + value(leave_of(self, need)), need)
            for need in range(problem.need_count)
        ]
        for _, stay in sorted(middles):
            self.link_after(stay, self.stays[head_of(self, units[stay])].place.before)
            self._forget()
        self.keep()
        feasible = self.retime_all()
        self.keep()
        return bool(feasible)

    def schedule(self) -> Any:
        """The rank, the start of each task and the unit of each need."""
        starts = as_tuples(self.starts, self.problem.task_count)
        units = [self.stays[need].place.unit for need in range(self.problem.need_count)]
        return rank(self.cost), starts, units

    def _note(self, stay: cython.int) -> None:
        self.journal[self.journal_size] = Relink(stay, self.stays[stay].place)
        self.journal_size += 1

    def join(self, first: cython.int, second: cython.int) -> None:
        self._note(first)
        self._note(second)
        self.stays[first].place.after = second
        self.stays[second].place.before = first
        if self.stays[second].task != NONE:
            self.touch(self.stays[second].task)

    def set_unit(self, stay: cython.int, unit: cython.int) -> None:
        self._note(stay)
        self.stays[stay].place.unit = unit

    def unlink(self, stay: cython.int) -> None:
        self.join(self.stays[stay].place.before, self.stays[stay].place.after)

    def link_after(self, stay: cython.int, before: cython.int) -> None:
        self.join(stay, self.stays[before].place.after)
        self.join(before, stay)
        self.stays[stay].place.unit = self.stays[before].place.unit

    def touch(self, task: cython.int) -> None:
        """Remember the start of a task that may have to move."""
        if not self.runs[task]:
            self.runs[task] = 1
            self.old_starts[task] = self.starts[task]
            self.touched[self.touched_count] = task
            self.touched_count += 1

    def set_start(self, task: cython.int, start: Times) -> None:
        shift = minus(start, self.starts[task])
        add(cython.address(self.cost.finish), shift, self.problem.tasks[task].weight)
        self.starts[task] = start

    def retime_all(self) -> cython.bint:
        """Longest paths from scratch. False if a task waits for itself or starts too late."""
        count = self.problem.task_count
        self.cost = no_cost()
        for task in range(count):
            given = cython.address(self.problem.tasks[task])
            self.starts[task] = times(0, 0, 0)
            add(cython.address(self.cost.finish), given.length, given.weight)
        for _ in range(3 * count + 2):
            moved: cython.bint = False
            for position in range(count):
                task = self.by_time[position]
                start = earliest_start(self, task)
                if not no_later(start, self.problem.tasks[task].latest):
                    return False
                moved |= not same(start, self.starts[task])
                self.set_start(task, start)
            self.work += 8 * count
            if not moved:
                self._count_overtime()
                return True
        return False

    def probe(self) -> cython.bint:
        """Re-time just the tasks next to the changes, which is enough to spot most bad moves.

        True if none of them moves, so that the schedule needs no `retime_changed`.
        """
        moved: cython.bint = False
        for _ in range(PROBE_ROUNDS):
            moved = False
            for index in range(self.touched_count):
                task = self.touched[index]
                start = earliest_start(self, task)
                moved |= not same(start, self.starts[task])
                self.set_start(task, start)
            self.work += 12 * self.touched_count
            if not moved:
                break
        for index in range(self.touched_count):
            moved |= not same(
                self.starts[self.touched[index]], self.old_starts[self.touched[index]]
            )
        if not moved:
            self._count_overtime()
        return not moved

    def retime_changed(self, most_finish: cython.double) -> cython.bint:
        """Re-time only what the journalled changes reach. False also once past `most_finish`."""
        count = self.problem.task_count
        self._touch_held_back()
        position: cython.int = count
        for index in range(self.touched_count):
            task = self.touched[index]
            self.set_start(task, times(-1, -1, -1))
            self.pending[self.time_rank[task]] = True
            position = min(position, self.time_rank[task])
        self.work += 30 + 22 * self.touched_count + count // 4
        while position < count:
            if not self.pending[position]:
                position += 1
                continue
            self.pending[position] = False
            task = self.by_time[position]
            start = earliest_start(self, task)
            self.set_start(task, start)
            self.runs[task] += 1
            self.work += 16
            if (
                self.runs[task] > MOST_RUNS
                or total_value(self.cost.finish) > most_finish
                or not no_later(start, self.problem.tasks[task].latest)
            ):
                return False
            for index in range(self.first_dependent[task], self.first_dependent[task + 1]):
                stay = self.dependents[index]
                if stay < 0:
                    other = ~stay
                    ready = plus(start, self.problem.tasks[other].lag)
                else:
                    after = self.stays[stay].place.after
                    other = self.stays[after].task
                    ready = minus(free_after(self, stay), self.stays[after].begin)
                if other != NONE and not no_later(ready, self.starts[other]):
                    self.touch(other)
                    self.pending[self.time_rank[other]] = True
                    position = min(position, self.time_rank[other])
        self._count_overtime()
        return True

    def _touch_held_back(self) -> None:
        """A touched task may start earlier, and then so may all that it held back."""
        done: cython.int = 0
        while done < self.touched_count:
            task = self.touched[done]
            done += 1
            for index in range(self.first_dependent[task], self.first_dependent[task + 1]):
                stay = self.dependents[index]
                if stay < 0:
                    self.touch(~stay)
                    continue
                after = self.stays[stay].place.after
                other = self.stays[after].task
                if other == NONE or self.runs[other]:
                    continue
                ready = plus(self.old_starts[task], self.stays[stay].end)
                turnover = self.problem.units[self.stays[stay].place.unit].turnover
                if not no_later(shifted(ready, turnover + 1), begin_of(self, after)):
                    self.touch(other)

    def _count_overtime(self) -> None:
        self.cost.overtime = no_cost().overtime
        for index in range(self.problem.closing_count):
            unit = self.problem.closing_units[index]
            last = self.stays[head_of(self, unit)].place.before
            if self.stays[last].task != NONE:
                late = past(leave_of(self, last), self.problem.units[unit].closes)
                add(cython.address(self.cost.overtime), late, 1)

    def keep(self) -> None:
        for position in range(1, self.problem.task_count):
            task = self.by_time[position]
            place: cython.int = position
            while place and self.starts[self.by_time[place - 1]].likely > self.starts[task].likely:
                self.by_time[place] = self.by_time[place - 1]
                self.time_rank[self.by_time[place]] = place
                place -= 1
            self.by_time[place] = task
            self.time_rank[task] = place
        self.old_cost = self.cost
        self.work += 2 * self.problem.task_count
        self._forget()

    def undo(self) -> None:
        for index in range(self.journal_size - 1, -1, -1):
            self.stays[self.journal[index].stay].place = self.journal[index].place
        for index in range(self.touched_count):
            self.starts[self.touched[index]] = self.old_starts[self.touched[index]]
        self.cost = self.old_cost
        self._forget()

    def _forget(self) -> None:
        for index in range(self.touched_count):
            self.runs[self.touched[index]] = 0
            self.pending[self.time_rank[self.touched[index]]] = False
        self.touched_count = self.journal_size = 0
