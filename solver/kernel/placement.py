"""Turn an order into a schedule: each visit as early as it can go, also into gaps."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t
from cython.cimports.libc.string import memcpy, memset
from cython.cimports.solver.kernel.cost import add, no_cost, rank
from cython.cimports.solver.kernel.problem import PREOP_BED, ROOM
from cython.cimports.solver.kernel.times import (
    FAR,
    NONE,
    from_fuzzy,
    later,
    minus,
    no_later,
    past,
    plus,
    rising,
    same,
    shifted,
    times,
    value,
)

if not cython.compiled:
    from cython.cimports.solver.kernel.placement import Cost, Gaps, Memory, Problem, Times
    from cython.cimports.solver.kernel.placement import gap_from, gap_until, set_gap


def rate_gaps(gaps: cython.pointer[Gaps], begin: Times, end: Times, misfits: cython.p_int) -> None:
    """Rate each gap for a stay from `begin` to `end`; lower is better.

    A gap that takes the stay as it is rates by the idle time left before it: the tightest fit.
    One that delays it rates worse than all of those, by the delay. Branch-free, to vectorise.
    """
    g: Gaps = gaps[0]
    gap: cython.int
    for gap in range((g.count[0] + 3) & ~3):
        early_0: cython.int = g.from_shortest[gap] - begin.shortest
        early_1: cython.int = g.from_likely[gap] - begin.likely
        early_2: cython.int = g.from_longest[gap] - begin.longest
        delay_0: cython.int = early_0 & ~(early_0 >> 31)
        delay_1: cython.int = early_1 & ~(early_1 >> 31)
        delay_2: cython.int = early_2 & ~(early_2 >> 31)
        spare: cython.int = (
            (g.until_shortest[gap] - end.shortest - delay_0)
            | (g.until_likely[gap] - end.likely - delay_1)
            | (g.until_longest[gap] - end.longest - delay_2)
        )
        delay: cython.int = delay_0 + delay_1 + delay_1 + delay_2
        idle: cython.int = 1 - (early_0 + early_1 + early_1 + early_2)
        delayed: cython.int = -delay >> 31
        misfit: cython.int = ((4 * FAR + delay) & delayed) | (idle & ~delayed)
        misfits[gap] = misfit | ((spare >> 31) & (16 * FAR))


class Placer(Memory):
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.work = self.evaluations = 0
        self.waited = False
        self.starts = cython.cast("Times*", self.take(problem.visit_count, cython.sizeof(Times)))
        self.not_before = cython.cast(
            "Times*", self.take(problem.visit_count, cython.sizeof(Times))
        )
        self.chosen_gap = self.ints(problem.need_count)
        self.preferred = self.ints(problem.need_count)
        self.units = self.ints(problem.need_count)
        self.misfits = self.ints(problem.need_count + problem.unit_count + 4)
        self.gaps = cython.cast("Gaps*", self.take(problem.group_count, cython.sizeof(Gaps)))
        self._lay_out_state()
        self.begin([], {}, {})

    def _lay_out_state(self) -> None:
        problem = self.problem
        room = self.ints(problem.group_count)
        for group in range(problem.group_count):
            self.gaps[group].least = times(FAR, FAR, FAR)
        for unit in range(problem.unit_count):
            room[problem.units[unit].group] += 1
        for index in range(problem.need_count):
            need = cython.address(problem.needs[index])
            room[need.group] += 1
            gaps = cython.address(self.gaps[need.group])
            length = minus(need.end, need.begin)
            gaps.least = minus(plus(gaps.least, length), later(gaps.least, length))
        # Each array is padded to whole vectors.
        capacity = problem.need_count + problem.unit_count + 4 * problem.group_count
        self.state_size = 7 * capacity + problem.group_count + 3 * problem.unit_count
        self.state = self.ints(self.state_size)
        self.base_state = self.ints(self.state_size)
        first = self.state
        for group in range(problem.group_count):
            gaps = cython.address(self.gaps[group])
            size: cython.int = (room[group] + 3) & ~3
            gaps.from_shortest, gaps.until_shortest = first, first + size
            gaps.from_likely, gaps.until_likely = first + 2 * size, first + 3 * size
            gaps.from_longest, gaps.until_longest = first + 4 * size, first + 5 * size
            gaps.unit = first + 6 * size
            gaps.count = self.state + 7 * capacity + group
            first += 7 * size
        self.last_leave = cython.cast("Times*", self.state + 7 * capacity + problem.group_count)

    def begin(self, placed: list[int], not_before: dict[int, Any], preferred: dict[int, int]) -> None:
        """Set the base that every order is added to: the visits `placed`, in that order.

        `not_before` delays visits on purpose. A need takes its `preferred` unit if that is free.
        """
        for visit in range(self.problem.visit_count):
            self.not_before[visit] = self.problem.visits[visit].release
        for key, fuzzy in not_before.items():
            self.not_before[key] = later(self.not_before[key], from_fuzzy(fuzzy))
        for need in range(self.problem.need_count):
            self.preferred[need] = preferred.get(need, NONE)
        self._open_units()
        for key in placed:
            self.place(key)
        self.store(self.base_state)
        self.base_cost = self.cost

    def schedule(self, order: list[int]) -> Any:
        """The rank, the start of each visit and the unit of each need."""
        self.restore(self.base_state, self.base_cost)
        for visit in order:
            self.place(visit)
        self.evaluations += 1
        starts = [
            (self.starts[v].shortest, self.starts[v].likely, self.starts[v].longest)
            for v in range(self.problem.visit_count)
        ]
        return rank(self.cost), starts, [self.units[n] for n in range(self.problem.need_count)]

    def _open_units(self) -> None:
        memset(self.state, 0, self.state_size * cython.sizeof(cython.int))
        self.cost = no_cost()
        for index in range(self.problem.unit_count):
            unit = cython.address(self.problem.units[index])
            gaps = cython.address(self.gaps[unit.group])
            set_gap(gaps, gaps.count[0], unit.opens, times(FAR, FAR, FAR), index)
            gaps.count[0] += 1

    def restore(self, state: cython.p_int, cost: Cost) -> None:
        memcpy(self.state, state, self.state_size * cython.sizeof(cython.int))
        self.cost = cost
        self.work += 20 + self.state_size // 50

    def store(self, state: cython.p_int) -> None:
        memcpy(state, self.state, self.state_size * cython.sizeof(cython.int))

    def evaluate(self, order: cython.p_int, count: cython.int, waiting: cython.p_int) -> Cost:
        """Place a whole order. `waiting` tells, by position, whose room waited for a bed."""
        self.restore(self.base_state, self.base_cost)
        for position in range(count):
            self.place(order[position])
            waiting[position] = self.waited
        self.evaluations += 1
        return self.cost

    def place(self, visit: cython.int) -> None:
        given = cython.address(self.problem.visits[visit])
        earliest = self.not_before[visit]
        if given.follows != NONE:
            earliest = later(earliest, plus(self.starts[given.follows], given.lag))
        earliest = rising(earliest)
        start = self._settle(visit, earliest, NONE)
        if self.problem.closing_count and given.first_need < given.end_need:
            start = self._with_less_overtime(visit, earliest, start)
        for need in range(given.first_need, given.end_need):
            self._book(need, start)
        self.starts[visit] = start
        add(cython.address(self.cost.finish), plus(start, given.length), given.weight)

    def _settle(self, visit: cython.int, earliest: Times, only_room: cython.int) -> Times:
        """Go round the needs, each delaying the start until it fits a gap, until none does."""
        given = cython.address(self.problem.visits[visit])
        start = earliest
        index: cython.int = given.first_need
        unsettled: cython.int = given.end_need - given.first_need
        self.waited = False
        while unsettled:
            need = cython.address(self.problem.needs[index])
            gaps = cython.address(self.gaps[need.group])
            gap = self._best_gap(index, start, only_room if need.role == ROOM else NONE)
            fitted = later(start, minus(gap_from(gaps, gap), need.begin))
            unsettled -= 1
            if not same(fitted, start):
                start = rising(fitted)
                unsettled = given.end_need - given.first_need - same(start, fitted)
                self.waited |= need.role >= PREOP_BED
            elif given.keeps_apart and gaps.unit[gap] != self.units[index]:
                unsettled = max(unsettled, given.end_need - index - 1)
            self.chosen_gap[index] = gap
            self.units[index] = gaps.unit[gap]
            index = index + 1 if index + 1 < given.end_need else given.first_need
        # A gap passed on the way may have delayed a scenario that the final gaps do not.
        start = earliest
        for index in range(given.first_need, given.end_need):
            need = cython.address(self.problem.needs[index])
            opens = gap_from(cython.address(self.gaps[need.group]), self.chosen_gap[index])
            start = later(start, minus(opens, need.begin))
        return rising(start)

    def _best_gap(self, need: cython.int, start: Times, only_unit: cython.int) -> cython.int:
        given = cython.address(self.problem.needs[need])
        gaps = cython.address(self.gaps[given.group])
        misfits = self.misfits
        count = gaps.count[0]
        self.work += 12 + count
        rate_gaps(gaps, plus(start, given.begin), plus(start, given.end), misfits)
        gap: cython.int
        if given.allows != cython.NULL:
            for gap in range(count):
                misfits[gap] |= (given.allows[gaps.unit[gap]] - 1) & (16 * FAR)
        if only_unit != NONE or given.apart_from != NONE or self.preferred[need] != NONE:
            for gap in range(count):
                unit = gaps.unit[gap]
                if (only_unit != NONE and unit != only_unit) or self._taken_by_rival(need, unit):
                    misfits[gap] = 16 * FAR
                elif unit == self.preferred[need] and misfits[gap] < 4 * FAR:
                    misfits[gap] = 0
        latest = self.problem.visits[given.visit].latest
        if latest.likely != FAR:
            for gap in range(count):
                if not no_later(gap_from(gaps, gap), plus(latest, given.begin)):
                    misfits[gap] |= 8 * FAR
        # One key a gap: misfit, then the lower unit on a tie, then the gap to return.
        best: int64_t = cython.cast(int64_t, 31 * FAR) << 32
        for gap in range(count):
            tie: int64_t = gaps.unit[gap] << 16 | gap
            best = min(best, cython.cast(int64_t, misfits[gap]) << 32 | tie)
        return cython.cast(cython.int, best & 0xFFFF)

    def _taken_by_rival(self, need: cython.int, unit: cython.int) -> cython.bint:
        rival = self.problem.needs[need].apart_from
        while rival != NONE and self.units[rival] != unit:
            rival = self.problem.needs[rival].apart_from
        return rival != NONE

    def _with_less_overtime(self, visit: cython.int, earliest: Times, start: Times) -> Times:
        """Try the room that promises the least added overtime, even if it means a later start."""
        index = self.problem.visits[visit].first_need
        need = cython.address(self.problem.needs[index])
        if need.role != ROOM:
            return start
        room = self.units[index]
        added = value(self._added_overtime(room, plus(start, need.end)))
        least, candidate = added, room
        for place in range(need.pool_size if added else 0):
            unit = need.pool[place]
            given = cython.address(self.problem.units[unit])
            free = later(given.opens, shifted(self.last_leave[unit], given.turnover))
            leave = plus(later(start, minus(free, need.begin)), need.end)
            promised = value(self._added_overtime(unit, leave))
            if promised < least:
                least, candidate = promised, unit
        if candidate == room:
            return start
        start = self._settle(visit, earliest, candidate)
        if value(self._added_overtime(candidate, plus(start, need.end))) < added and no_later(
            start, self.problem.visits[visit].latest
        ):
            return start
        return self._settle(visit, earliest, NONE)

    def _added_overtime(self, unit: cython.int, leave: Times) -> Times:
        closes = self.problem.units[unit].closes
        before = self.last_leave[unit]
        return minus(past(later(before, leave), closes), past(before, closes))

    def _book(self, need: cython.int, start: Times) -> None:
        given = cython.address(self.problem.needs[need])
        gaps = cython.address(self.gaps[given.group])
        gap, unit = self.chosen_gap[need], self.units[need]
        turnover = self.problem.units[unit].turnover
        opens, closes = gap_from(gaps, gap), gap_until(gaps, gap)
        leave = plus(start, given.end)
        before = shifted(plus(start, given.begin), -turnover)
        after = shifted(leave, turnover)
        keeps_before = no_later(plus(opens, gaps.least), before)
        # The later part keeps the gap's place, where this visit's recovery may be looking for it.
        if no_later(plus(after, gaps.least), closes):
            set_gap(gaps, gap, after, closes, unit)
            set_gap(gaps, gaps.count[0], opens, before, unit)
            gaps.count[0] += keeps_before
        elif keeps_before:
            set_gap(gaps, gap, opens, before, unit)
        else:
            gaps.count[0] -= 1
            last = gaps.count[0]
            set_gap(gaps, gap, gap_from(gaps, last), gap_until(gaps, last), gaps.unit[last])
            for other in range(need + 1, self.problem.visits[given.visit].end_need):
                if self.chosen_gap[other] == last and self.problem.needs[other].group == given.group:
                    self.chosen_gap[other] = gap
        if given.role == ROOM and self.problem.closing_count:
            add(cython.address(self.cost.overtime), self._added_overtime(unit, leave), 1)
            self.last_leave[unit] = later(self.last_leave[unit], leave)
        self.work += 10
