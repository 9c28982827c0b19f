"""The kernel's placement in plain Python."""

from typing import NamedTuple

from solver.model.fuzzy import ZERO, Fuzzy, certain
from solver.search.blueprint import NEVER, Role


class Gap(NamedTuple):
    opens: Fuzzy
    closes: Fuzzy
    unit: int


def no_later(first, second):
    return all(a <= b for a, b in zip(first, second, strict=True))


class PlacementTwin:
    def __init__(self, blueprint, not_before=None, preferred=None):
        self.blueprint = blueprint
        self.not_before, self.preferred = not_before or {}, preferred or {}
        self.least = {}
        for need in blueprint.needs:
            group, length = self.group(need), need.end - need.begin
            self.least[group] = Fuzzy(*map(min, self.least.get(group, length), length))

    def group(self, need):
        return self.blueprint.units[need.pool[0]].group

    def schedule(self, order):
        """The start of each visit and the unit of each need."""
        self.gaps = {}
        for index, unit in enumerate(self.blueprint.units):
            self.gaps.setdefault(unit.group, []).append(Gap(unit.opens, certain(NEVER), index))
        self.last_leave = [ZERO] * len(self.blueprint.units)
        self.starts, self.units = {}, {}
        for visit in order:
            self.place(visit)
        starts = [tuple(self.starts[visit]) for visit in sorted(self.starts)]
        return starts, [self.units[need] for need in sorted(self.units)]

    def place(self, index):
        visit = self.blueprint.visits[index]
        earliest = visit.release.maximum(self.not_before.get(index, ZERO))
        if visit.follows is not None:
            earliest = earliest.maximum(self.starts[visit.follows] + visit.lag)
        start = self.with_less_overtime(visit, earliest.rising())
        for need in visit.needs:
            self.book(self.blueprint.needs[need], self.units[need], start)
        self.starts[index] = start

    def settle(self, visit, earliest, only_room=None):
        start, chosen = earliest, {}
        while True:
            before = start, dict(chosen)
            for index in visit.needs:
                need = self.blueprint.needs[index]
                only = only_room if need.role is Role.ROOM else None
                gap = chosen[index] = self.best_gap(visit, index, start, only)
                self.units[index] = gap.unit
                start = start.maximum(gap.opens - need.begin).rising()
            if before == (start, chosen):
                break
        for index, gap in chosen.items():
            earliest = earliest.maximum(gap.opens - self.blueprint.needs[index].begin)
        return earliest.rising()

    def best_gap(self, visit, index, start, only_unit):
        need = self.blueprint.needs[index]
        begin, length = start + need.begin, need.end - need.begin
        units, rival = set(need.pool if only_unit is None else [only_unit]), need.apart_from
        while rival is not None:
            units.discard(self.units[rival])
            rival = self.blueprint.needs[rival].apart_from
        fitting = [
            gap
            for gap in self.gaps[self.group(need)]
            if gap.unit in units and no_later(begin.maximum(gap.opens) + length, gap.closes)
        ]
        latest = certain(NEVER) if visit.latest is None else visit.latest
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

    def with_less_overtime(self, visit, earliest):
        start = self.settle(visit, earliest)
        index = visit.needs.start
        need, room = self.blueprint.needs[index], self.units[index]
        if need.role is not Role.ROOM or room == self.preferred.get(index):
            return start

        def promised(unit):
            given = self.blueprint.units[unit]
            free = given.opens.maximum(self.last_leave[unit].shifted(given.turnover))
            return self.added_overtime(unit, start.maximum(free - need.begin) + need.end)

        added = self.added_overtime(room, start + need.end)
        candidate = min(need.pool, key=promised) if added else room
        if candidate == room or promised(candidate) >= added:
            return start
        other = self.settle(visit, earliest, candidate)
        in_time = visit.latest is None or no_later(other, visit.latest)
        if in_time and self.added_overtime(candidate, other + need.end) < added:
            return other
        return self.settle(visit, earliest)

    def added_overtime(self, unit, leave):
        closes = self.blueprint.units[unit].closes
        if closes is None:
            return 0
        before = self.last_leave[unit].maximum(certain(closes))
        return (before.maximum(leave) - before).value

    def book(self, need, unit, start):
        gaps, turnover = self.gaps[self.group(need)], self.blueprint.units[unit].turnover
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
