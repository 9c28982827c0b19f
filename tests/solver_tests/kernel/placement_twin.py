"""The kernel's placement in plain Python."""

from typing import NamedTuple

from solver.encoding import Role
from solver.encoding.times import NEVER
from solver.model import ZERO, Fuzzy, certain


class Gap(NamedTuple):
    opens: Fuzzy
    closes: Fuzzy
    unit: int


def no_later(first, second):
    return all(a <= b for a, b in zip(first, second, strict=True))


class PlacementTwin:
    def __init__(self, spec, not_before=None, preferred=None):
        self.spec = spec
        self.not_before, self.preferred = not_before or {}, preferred or {}
        self.least = {}
        for need in spec.needs:
            group, length = self.group(need), need.end - need.begin
            self.least[group] = Fuzzy(*map(min, self.least.get(group, length), length))

    def group(self, need):
        return self.spec.units[need.pool[0]].group

    def schedule(self, order):
        """The start of each task and the unit of each need."""
        self.gaps = {}
        for index, unit in enumerate(self.spec.units):
            self.gaps.setdefault(unit.group, []).append(Gap(unit.opens, certain(NEVER), index))
        self.last_leave = [ZERO] * len(self.spec.units)
        self.starts, self.units = {}, {}
        for task in order:
            self.place(task)
        starts = [tuple(self.starts[task]) for task in sorted(self.starts)]
        return starts, [self.units[need] for need in sorted(self.units)]

    def place(self, index):
        task = self.spec.tasks[index]
        earliest = task.release.maximum(self.not_before.get(index, ZERO))
        if task.follows is not None:
            earliest = earliest.maximum(self.starts[task.follows] + task.lag)
        start = self.with_less_overtime(task, earliest.rising())
        for need in task.needs:
            self.book(self.spec.needs[need], self.units[need], start)
        self.starts[index] = start

    def settle(self, task, earliest, only_room=None):
        start, chosen = earliest, {}
        while True:
            before = start, dict(chosen)
            for index in task.needs:
                need = self.spec.needs[index]
                only = only_room if need.role is Role.ROOM else None
                gap = chosen[index] = self.best_gap(task, index, start, only)
                self.units[index] = gap.unit
                start = start.maximum(gap.opens - need.begin).rising()
            if before == (start, chosen):
                break
        for index, gap in chosen.items():
            earliest = earliest.maximum(gap.opens - self.spec.needs[index].begin)
        return earliest.rising()

    def best_gap(self, task, index, start, only_unit):
        need = self.spec.needs[index]
        begin, length = start + need.begin, need.end - need.begin
        units, rival = set(need.pool if only_unit is None else [only_unit]), need.apart_from
        while rival is not None:
            units.discard(self.units[rival])
            rival = self.spec.needs[rival].apart_from
        fitting = [
            gap
            for gap in self.gaps[self.group(need)]
            if gap.unit in units and no_later(begin.maximum(gap.opens) + length, gap.closes)
        ]
        latest = certain(NEVER) if task.latest is None else task.latest
        in_time = [gap for gap in fitting if no_later(gap.opens, latest + need.begin)]
        preferred = [
            gap
            for gap in in_time
            if gap.unit == self.preferred.get(index) and no_later(gap.opens, begin)
        ]

        def misfit(gap):
            delay = (gap.opens - begin).maximum(ZERO).value
            return delay, 0 if delay else (begin - gap.opens).value

        return min(preferred or in_time or fitting, key=misfit)

    def with_less_overtime(self, task, earliest):
        start = self.settle(task, earliest)
        index = task.needs.start
        need, room = self.spec.needs[index], self.units[index]
        if need.role is not Role.ROOM or room == self.preferred.get(index):
            return start

        def promised(unit):
            given = self.spec.units[unit]
            free = given.opens.maximum(self.last_leave[unit].shifted(given.turnover))
            return self.added_overtime(unit, start.maximum(free - need.begin) + need.end)

        added = self.added_overtime(room, start + need.end)
        candidate = min(need.pool, key=promised) if added else room
        if candidate == room or promised(candidate) >= added:
            return start
        other = self.settle(task, earliest, candidate)
        in_time = task.latest is None or no_later(other, task.latest)
        if in_time and self.added_overtime(candidate, other + need.end) < added:
            return other
        return self.settle(task, earliest)

    def added_overtime(self, unit, leave):
        closes = self.spec.units[unit].closes
        if closes is None:
            return 0
        before = self.last_leave[unit].maximum(certain(closes))
        return (before.maximum(leave) - before).value

    def book(self, need, unit, start):
        gaps, turnover = self.gaps[self.group(need)], self.spec.units[unit].turnover
        begin, leave = start + need.begin, start + need.end
        place, gap = next(
            (place, gap)
            for place, gap in enumerate(gaps)
            if gap.unit == unit and no_later(gap.opens, begin) and no_later(leave, gap.closes)
        )
        parts = [
            gap._replace(opens=leave.shifted(turnover)),
            gap._replace(closes=begin.shifted(-turnover)),
        ]
        parts = [p for p in parts if no_later(p.opens + self.least[self.group(need)], p.closes)]
        # Ties between gaps go to the first in the list, so the list is kept as the kernel's is.
        if parts:
            gaps[place] = parts[0]
            gaps += parts[1:]
        else:
            gaps[place] = gaps[-1]
            gaps.pop()
        self.last_leave[unit] = self.last_leave[unit].maximum(leave)
