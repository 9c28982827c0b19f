"""A schedule as the order of stays on each unit, with every task as early as those orders allow.

Unlike an order of tasks, this form can express every schedule worth having, including those that
delay a patient on purpose.
"""

from typing import Any

import cython
from cython.cimports.solver.kernel.fuzzy.cost import add, no_cost, rank, total_value
from cython.cimports.solver.kernel.times import (
    NONE,
    SCENARIOS,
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
    from cython.cimports.solver.kernel.fuzzy.timelines import (
        Memory,
        Place,
        PlacementProblem,
        Relink,
        Stay,
        Times,
        begin_of,
        earliest_start,
        free_after,
        head_of,
        leave_of,
    )

# A task that is re-timed this often after one move is taken to be waiting for itself.
MOST_RETIMINGS = cython.declare(cython.int, 10)
# Sweeps over the tasks next to a move. A few settle nearly all moves, and more would cost time.
PROBE_ROUNDS = cython.declare(cython.int, 3)
# Entries of the journal for each stay: more than any move writes.
JOURNAL_ENTRIES_A_STAY = cython.declare(cython.int, 10)
# Units of work (each about a nanosecond) for each task in a sweep over all tasks.
WORK_IN_FULL_SWEEP = cython.declare(cython.int, 8)
# Units of work for each task in a sweep of a probe.
WORK_IN_PROBE = cython.declare(cython.int, 12)
# Units of work to begin re-timing after a move.
WORK_TO_BEGIN = cython.declare(cython.int, 30)
# Units of work for each task that is marked as one that may move.
WORK_TO_MARK = cython.declare(cython.int, 22)
# So many unmarked tasks are skipped in one unit of work.
TASKS_SKIPPED_A_UNIT = cython.declare(cython.int, 4)
# Units of work to re-time a marked task and look at those that wait for it.
WORK_TO_RETIME = cython.declare(cython.int, 16)
# Units of work for each task when they are sorted by start.
WORK_TO_SORT = cython.declare(cython.int, 2)


class Timelines(Memory):
    """A schedule as the order of patients in each room and bed and with each person and device.

    Each such use (a *stay*) is in a linked ring, closed by a *head* that stands for the opening
    time. To try a move, change the links, work out the starts, and then call `keep` or `undo`.
    """

    def __init__(self, problem: PlacementProblem) -> None:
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
        entries = JOURNAL_ENTRIES_A_STAY * (stays + 2)
        self.journal = cython.cast("Relink*", self.take(entries, cython.sizeof(Relink)))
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
        """List for each patient what must wait for them: uses that they end, and those who follow.

        A follower is stored as the bitwise complement of their number, to tell it from a use.
        """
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
        """Take over a schedule's orders, and start every patient as early as those allow.

        `starts` has each patient's start, and `units` their chosen rooms, beds and staff. Return
        False if no times fit those orders.
        """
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
        """Return the schedule's sort key, each patient's start, and their rooms, beds and staff."""
        starts = as_tuples(self.starts, self.problem.task_count)
        units = [self.stays[need].place.unit for need in range(self.problem.need_count)]
        return rank(self.cost), starts, units

    def _note(self, stay: cython.int) -> None:
        """Save where this use of a room, bed or person is in its order, so a move can be undone."""
        self.journal[self.journal_size] = Relink(stay, self.stays[stay].place)
        self.journal_size += 1

    def join(self, first: cython.int, second: cython.int) -> None:
        """Make the use `second` of a room, bed or person come straight after the use `first`."""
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
        """Take one patient's use (`stay`) out of the order of its room, bed, person or device."""
        self.join(self.stays[stay].place.before, self.stays[stay].place.after)

    def link_after(self, stay: cython.int, before: cython.int) -> None:
        """Insert a patient's use (`stay`) straight after the use `before` of a room, bed or person.

        It must be in no order yet.
        """
        self.join(stay, self.stays[before].place.after)
        self.join(before, stay)
        self.stays[stay].place.unit = self.stays[before].place.unit

    def touch(self, task: cython.int) -> None:
        """Mark patient `task` as one whose start may change, and save that start for undoing."""
        if not self.runs[task]:
            self.runs[task] = 1
            self.old_starts[task] = self.starts[task]
            self.touched[self.touched_count] = task
            self.touched_count += 1

    def set_start(self, task: cython.int, start: Times) -> None:
        """Give patient `task` another start, and adjust the schedule's cost to it."""
        shift = minus(start, self.starts[task])
        add(cython.address(self.cost.finish), shift, self.problem.tasks[task].weight)
        self.starts[task] = start

    def retime_all(self) -> cython.bint:
        """Work out every patient's start from scratch.

        Return False if no times fit the orders. That is so if patients would wait for each other in
        a circle, or one would miss a fixed time.
        """
        count = self.problem.task_count
        self.cost = no_cost()
        for task in range(count):
            given = cython.address(self.problem.tasks[task])
            self.starts[task] = times(0, 0, 0)
            add(cython.address(self.cost.finish), given.length, given.weight)
        # Unless the orders contradict each other, each sweep settles one more start in a scenario.
        for _ in range(SCENARIOS * count + 2):
            moved: cython.bint = False
            for position in range(count):
                task = self.by_time[position]
                start = earliest_start(self, task)
                if not no_later(start, self.problem.tasks[task].latest):
                    return False
                moved |= not same(start, self.starts[task])
                self.set_start(task, start)
            self.work += WORK_IN_FULL_SWEEP * count
            if not moved:
                self._count_overtime()
                return True
        return False

    def probe(self) -> cython.bint:
        """Work out new starts for just the patients next to a change, which shows most bad moves.

        Return True if none of them moves, so that no other start can have changed either.
        """
        moved: cython.bint = False
        for _ in range(PROBE_ROUNDS):
            moved = False
            for index in range(self.touched_count):
                task = self.touched[index]
                start = earliest_start(self, task)
                moved |= not same(start, self.starts[task])
                self.set_start(task, start)
            self.work += WORK_IN_PROBE * self.touched_count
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
        """Work out new starts for all the patients whom the changed orders can affect.

        Return False if no times fit the orders, or as soon as the weighted sum of finishing times
        exceeds `most_finish`, in quarter minutes.
        """
        count = self.problem.task_count
        self._touch_held_back()
        position: cython.int = count
        for index in range(self.touched_count):
            task = self.touched[index]
            self.set_start(task, times(-1, -1, -1))
            self.pending[self.time_rank[task]] = True
            position = min(position, self.time_rank[task])
        self.work += WORK_TO_BEGIN + WORK_TO_MARK * self.touched_count
        self.work += count // TASKS_SKIPPED_A_UNIT
        while position < count:
            if not self.pending[position]:
                position += 1
                continue
            self.pending[position] = False
            task = self.by_time[position]
            start = earliest_start(self, task)
            self.set_start(task, start)
            self.runs[task] += 1
            self.work += WORK_TO_RETIME
            if (
                self.runs[task] > MOST_RETIMINGS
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
        """Mark for a new start each patient who was waiting for one who is already marked."""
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
        """Work out the overtime anew from the last patient in each room that has a closing time."""
        self.cost.overtime = no_cost().overtime
        for index in range(self.problem.closing_count):
            unit = self.problem.closing_units[index]
            last = self.stays[head_of(self, unit)].place.before
            if self.stays[last].task != NONE:
                late = past(leave_of(self, last), self.problem.units[unit].closes)
                add(cython.address(self.cost.overtime), late, 1)

    def keep(self) -> None:
        """Accept the changes since the last `keep` or `undo`, and sort the patients by start."""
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
        self.work += WORK_TO_SORT * self.problem.task_count
        self._forget()

    def undo(self) -> None:
        """Restore the orders, starts and cost that were last accepted."""
        for index in range(self.journal_size - 1, -1, -1):
            self.stays[self.journal[index].stay].place = self.journal[index].place
        for index in range(self.touched_count):
            self.starts[self.touched[index]] = self.old_starts[self.touched[index]]
        self.cost = self.old_cost
        self._forget()

    def _forget(self) -> None:
        """Drop what was saved for undoing a move, and clear the marks on the patients."""
        for index in range(self.touched_count):
            self.runs[self.touched[index]] = 0
            self.pending[self.time_rank[self.touched[index]]] = False
        self.touched_count = self.journal_size = 0
