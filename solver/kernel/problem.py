"""A blueprint laid out in C arrays. Read-only once built, so threads can share it."""

from collections import Counter
from typing import Any

import cython
from cython.cimports.solver.kernel.times import FAR, NONE, from_fuzzy, times

if not cython.compiled:
    from cython.cimports.solver.kernel.problem import Need, Unit, Visit


class Memory:
    """Owns zeroed C arrays, which Python frees with it."""

    def __cinit__(self) -> None:
        self.blocks: list[bytearray] = []

    def take(self, count: cython.Py_ssize_t, size: cython.Py_ssize_t) -> Any:
        # A cache line of padding keeps two threads' arrays from sharing one.
        block = bytearray(count * size + 64)
        self.blocks.append(block)
        return cython.cast(cython.p_char, block)

    def ints(self, count: cython.Py_ssize_t) -> Any:
        return cython.cast(cython.p_int, self.take(count, cython.sizeof(cython.int)))

    def doubles(self, count: cython.Py_ssize_t) -> Any:
        return cython.cast(cython.p_double, self.take(count, cython.sizeof(cython.double)))


class Problem(Memory):
    def __init__(self, blueprint: Any) -> None:
        self.visit_count = len(blueprint.visits)
        self.need_count = len(blueprint.needs)
        self.unit_count = len(blueprint.units)
        self.group_count = 1 + max([unit.group for unit in blueprint.units], default=0)
        self.horizon = blueprint.horizon()
        self.overtime_weight = blueprint.overtime_weight
        self.visits = cython.cast("Visit*", self.take(self.visit_count, cython.sizeof(Visit)))
        self.needs = cython.cast("Need*", self.take(self.need_count, cython.sizeof(Need)))
        self.units = cython.cast("Unit*", self.take(self.unit_count, cython.sizeof(Unit)))
        self.closing_units = self.ints(self.unit_count)
        self.closing_count = 0
        self._lay_out_units(blueprint)
        self._lay_out_visits(blueprint)
        self._lay_out_needs(blueprint)

    def _lay_out_units(self, blueprint: Any) -> None:
        for index in range(self.unit_count):
            given, unit = blueprint.units[index], cython.address(self.units[index])
            unit.opens = from_fuzzy(given.opens)
            unit.opened_by = _index(given.opened_by)
            unit.turnover = given.turnover
            unit.group = given.group
            unit.closes = FAR
            if given.closes is not None:
                unit.closes = given.closes
                self.closing_units[self.closing_count] = index
                self.closing_count += 1

    def _lay_out_visits(self, blueprint: Any) -> None:
        for index in range(self.visit_count):
            given, visit = blueprint.visits[index], cython.address(self.visits[index])
            visit.release = from_fuzzy(given.release)
            visit.latest = times(FAR, FAR, FAR)
            if given.latest is not None:
                visit.latest = from_fuzzy(given.latest)
            visit.length = from_fuzzy(given.length)
            visit.follows = _index(given.follows)
            visit.lag = from_fuzzy(given.lag)
            visit.weight = given.weight
            visit.first_need = given.needs.start
            visit.end_need = given.needs.stop
            visit.anchor = _index(given.anchor)

    def _lay_out_needs(self, blueprint: Any) -> None:
        group_sizes = Counter([unit.group for unit in blueprint.units])
        first_with_pool: dict[tuple[int, ...], int] = {}
        for index in range(self.need_count):
            given, need = blueprint.needs[index], cython.address(self.needs[index])
            need.begin = from_fuzzy(given.begin)
            need.end = from_fuzzy(given.end)
            need.visit = given.visit
            need.released_by = given.visit if given.released_by is None else given.released_by
            need.role = given.role
            need.apart_from = _index(given.apart_from)
            need.home = _index(given.home)
            need.group = self.units[given.pool[0]].group
            need.pool_size = len(given.pool)
            if given.apart_from is not None:
                self.visits[need.visit].keeps_apart = True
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
    return NONE if given is None else given
