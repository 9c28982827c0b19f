"""A day's tasks, their needs and the units that can meet them, laid out in C arrays."""

from collections import Counter
from typing import Any

import cython
from cython.cimports.solver.kernel.times import FAR, NONE, from_fuzzy, times

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.problem import Memory, Need, Task, Unit


class PlacementProblem(Memory):
    """A day's patients, rooms, beds and staff in C arrays, for planning without waiting.

    It is copied from a `ProblemSpec` and never changes, so threads can share it.
    """

    def __init__(self, spec: Any) -> None:
        self.task_count = len(spec.tasks)
        self.need_count = len(spec.needs)
        self.unit_count = len(spec.units)
        self.group_count = 1 + max([unit.group for unit in spec.units], default=0)
        self.horizon = spec.horizon()
        self.overtime_weight = spec.overtime_weight
        self.tasks = cython.cast("Task*", self.take(self.task_count, cython.sizeof(Task)))
        self.needs = cython.cast("Need*", self.take(self.need_count, cython.sizeof(Need)))
        self.units = cython.cast("Unit*", self.take(self.unit_count, cython.sizeof(Unit)))
        self.closing_units = self.ints(self.unit_count)
        self.closing_count = 0
        self._lay_out_units(spec)
        self._lay_out_tasks(spec)
        self._lay_out_needs(spec)

    def _lay_out_units(self, spec: Any) -> None:
        for index in range(self.unit_count):
            given, unit = spec.units[index], cython.address(self.units[index])
            unit.opens = from_fuzzy(given.opens)
            unit.opened_by = _index(given.opened_by)
            unit.turnover = given.turnover
            unit.group = given.group
            unit.closes = FAR
            if given.closes is not None:
                unit.closes = given.closes
                self.closing_units[self.closing_count] = index
                self.closing_count += 1

    def _lay_out_tasks(self, spec: Any) -> None:
        for index in range(self.task_count):
            given, task = spec.tasks[index], cython.address(self.tasks[index])
            task.release = from_fuzzy(given.release)
            task.latest = times(FAR, FAR, FAR)
            if given.latest is not None:
                task.latest = from_fuzzy(given.latest)
            task.length = from_fuzzy(given.length)
            task.follows = _index(given.follows)
            task.lag = from_fuzzy(given.lag)
            task.weight = given.weight
            task.first_need = given.needs.start
            task.end_need = given.needs.stop
            task.anchor = _index(given.anchor)

    def _lay_out_needs(self, spec: Any) -> None:
        """Copy which rooms, beds and staff each patient requires. Equal choices share one array."""
        group_sizes = Counter([unit.group for unit in spec.units])
        first_with_pool: dict[tuple[int, ...], int] = {}
        for index in range(self.need_count):
            given, need = spec.needs[index], cython.address(self.needs[index])
            need.begin = from_fuzzy(given.begin)
            need.end = from_fuzzy(given.end)
            need.task = given.task
            need.released_by = given.task if given.released_by is None else given.released_by
            need.role = given.role
            need.apart_from = _index(given.apart_from)
            need.home = _index(given.home)
            need.group = self.units[given.pool[0]].group
            need.pool_size = len(given.pool)
            if given.apart_from is not None:
                self.tasks[need.task].keeps_apart = True
            first: cython.int = first_with_pool.setdefault(given.pool, index)
            if first == index:
                need.pool = self.ints(need.pool_size)
                for place in range(need.pool_size):
                    need.pool[place] = given.pool[place]
                if need.pool_size < group_sizes[need.group]:
                    need.allows = cython.cast(cython.p_uchar, self.take(self.unit_count, 1))
                    for place in range(need.pool_size):
                        need.allows[need.pool[place]] = True
            need.pool = self.needs[first].pool
            need.allows = self.needs[first].allows


def _index(given: Any) -> Any:
    """Return the number given, or NONE in place of Python's None."""
    return NONE if given is None else given
