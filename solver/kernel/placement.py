"""Turn an order into a schedule: each task as early as it can go, also into gaps."""

from typing import Any

import cython
from cython.cimports.libc.string import memcpy, memset
from cython.cimports.solver.kernel.cost import add, no_cost, rank
from cython.cimports.solver.kernel.gaps import (
    DELAYS,
    UNUSABLE,
    best_key,
    gap_from,
    gap_until,
    set_gap,
)
from cython.cimports.solver.kernel.problem import PREOP_BED, ROOM, may_use
from cython.cimports.solver.kernel.times import (
    FAR,
    NONE,
    as_tuples,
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


class Placer(Memory):
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.work = self.evaluations = 0
        self.waited = False
        self.starts = cython.cast("Times*", self.take(problem.task_count, cython.sizeof(Times)))
        self.not_before = cython.cast("Times*", self.take(problem.task_count, cython.sizeof(Times)))
        self.chosen_gap = self.ints(problem.need_count)
        self.preferred = self.ints(problem.need_count)
        self.units = self.ints(problem.need_count)
        self.fussy = self.ints(problem.need_count)
        self.barred = self.ints(problem.need_count + problem.unit_count + 4)
        self.none_barred = self.ints(problem.need_count + problem.unit_count + 4)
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
        # `evaluate` can resume from every so many places in the order.
        self.stride = max(2, problem.task_count // 16)
        self.states = self.ints(self.state_size * (1 + problem.task_count // self.stride))
        self.costs = cython.cast("Cost*", self.take(1 + problem.task_count, cython.sizeof(Cost)))
        self.remembered_order = self.ints(problem.task_count)
        self.remembered_waiting = self.ints(problem.task_count)
        self.waiting = self.ints(problem.task_count)
        self.base_state = self.states
        first = self.state
        for group in range(problem.group_count):
            gaps = cython.address(self.gaps[group])
            size: cython.int = (room[group] + 3) & ~3
            gaps.from_shortest, gaps.until_shortest = first, first + size
            gaps.from_likely, gaps.until_likely = first + 2 * size, first + 3 * size
            gaps.from_longest, gaps.until_longest = first + 4 * size, first + 5 * size
            gaps.unit = first + 6 * size
            gaps.count = self.state + 7 * capacity + group
            gaps.index_bits = int(size - 1).bit_length()
            # Only a plan of many weeks is long enough to lose the low bits of a misfit.
            gaps.dropped_bits = max(0, int(4 * problem.horizon).bit_length() + gaps.index_bits - 29)
            first += 7 * size
        self.last_leave = cython.cast("Times*", self.state + 7 * capacity + problem.group_count)

    def begin(
        self, placed: list[int], not_before: dict[int, Any], preferred: dict[int, int]
    ) -> None:
        """Set the base that every order is added to: the tasks `placed`, in that order.

        `not_before` delays tasks on purpose. A need takes its `preferred` unit if that is free.
        """
        for task in range(self.problem.task_count):
            self.not_before[task] = self.problem.tasks[task].release
        for key, fuzzy in not_before.items():
            self.not_before[key] = later(self.not_before[key], from_fuzzy(fuzzy))
        for need in range(self.problem.need_count):
            self.preferred[need] = preferred.get(need, NONE)
            given = cython.address(self.problem.needs[need])
            self.fussy[need] = (
                self.preferred[need] != NONE
                or given.apart_from != NONE
                or self.problem.tasks[given.task].latest.likely != FAR
            )
        self._open_units()
        for key in placed:
            self.place(key)
        self.store(self.base_state)
        self.base_cost = self.costs[0] = self.cost
        self.remembered = 0

    def schedule(self, order: list[int]) -> Any:
        """The rank, the start of each task and the unit of each need."""
        self.restore(self.base_state, self.base_cost)
        for task in order:
            self.place(task)
        self.evaluations += 1
        starts = as_tuples(self.starts, self.problem.task_count)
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

    def evaluate(self, order: cython.p_int, count: cython.int, parent: cython.p_int) -> Cost:
        """Place an order, and note in `waiting`, by position, whose room waited for a bed.

        States along `parent` are remembered, so its neighbours are placed only from where they
        differ.
        """
        shared: cython.int = 0
        while shared < count and order[shared] == parent[shared]:
            shared += 1
        known: cython.int = 0
        while known < min(shared, self.remembered) and order[known] == self.remembered_order[known]:
            known += 1
        known -= known % self.stride
        self.restore(
            self.states + known // self.stride * self.state_size, self.costs[known // self.stride]
        )
        memcpy(self.waiting, self.remembered_waiting, known * cython.sizeof(cython.int))
        for position in range(known, count):
            self.place(order[position])
            self.waiting[position] = self.waited
            if position < shared:
                self._remember(position, order[position])
        self.evaluations += 1
        return self.cost

    def _remember(self, position: cython.int, task: cython.int) -> None:
        if position < self.remembered and self.remembered_order[position] == task:
            return
        self.remembered_order[position] = task
        self.remembered_waiting[position] = self.waited
        self.remembered = position + 1
        if self.remembered % self.stride == 0:
            self.store(self.states + self.remembered // self.stride * self.state_size)
            self.costs[self.remembered // self.stride] = self.cost

    def place(self, task: cython.int) -> None:
        given = cython.address(self.problem.tasks[task])
        earliest = self.not_before[task]
        if given.follows != NONE:
            earliest = later(earliest, plus(self.starts[given.follows], given.lag))
        earliest = rising(earliest)
        start = self._settle(task, earliest, NONE)
        if self.problem.closing_count:
            start = self._with_less_overtime(task, earliest, start)
        for need in range(given.first_need, given.end_need):
            self._occupy(need, start)
        self.starts[task] = start
        add(cython.address(self.cost.finish), plus(start, given.length), given.weight)

    def _settle(self, task: cython.int, earliest: Times, only_room: cython.int) -> Times:
        """Go round the needs, each delaying the start until it fits a gap, until none does."""
        given = cython.address(self.problem.tasks[task])
        start = earliest
        index: cython.int = given.first_need
        unsettled: cython.int = given.end_need - given.first_need
        delays: cython.int = 0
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
                delays += 1 if same(start, fitted) and not given.keeps_apart else 2
                self.waited |= need.role >= PREOP_BED
            elif given.keeps_apart and gaps.unit[gap] != self.units[index]:
                unsettled = max(unsettled, given.end_need - index - 1)
            self.chosen_gap[index] = gap
            self.units[index] = gaps.unit[gap]
            index = index + 1 if index + 1 < given.end_need else given.first_need
        if delays < 2:
            return start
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
        barred = self.none_barred
        if self.fussy[need] or only_unit != NONE:
            self._bar_gaps(need, start, only_unit)
            barred = self.barred
        elif given.allows != cython.NULL:
            barred = self.barred
            for gap in range(gaps.count[0]):
                barred[gap] = given.allows[gaps.unit[gap]] - 1
        self.work += 30 + gaps.count[0]
        key = best_key(gaps, plus(start, given.begin), plus(start, given.end), barred)
        return key & ((1 << gaps.index_bits) - 1)

    def _bar_gaps(self, need: cython.int, start: Times, only_unit: cython.int) -> None:
        """Leave the preferred unit if it is free, else the gaps that keep a fixed time, else all
        that the rules allow."""
        given = cython.address(self.problem.needs[need])
        gaps = cython.address(self.gaps[given.group])
        latest = plus(self.problem.tasks[given.task].latest, given.begin)
        for wishes in range(2 if self.preferred[need] != NONE else 1, -1, -1):
            for gap in range(gaps.count[0]):
                unit = gaps.unit[gap]
                self.barred[gap] = UNUSABLE * (
                    not may_use(self.problem, need, unit)
                    or (only_unit != NONE and unit != only_unit)
                    or self._taken_by_rival(need, unit)
                    or (wishes >= 1 and not no_later(gap_from(gaps, gap), latest))
                    or (wishes == 2 and unit != self.preferred[need])
                )
            key = best_key(gaps, plus(start, given.begin), plus(start, given.end), self.barred)
            self.work += 30 + 3 * gaps.count[0]
            if key < (DELAYS if wishes == 2 else UNUSABLE):
                return

    def _taken_by_rival(self, need: cython.int, unit: cython.int) -> cython.bint:
        rival = self.problem.needs[need].apart_from
        while rival != NONE and self.units[rival] != unit:
            rival = self.problem.needs[rival].apart_from
        return rival != NONE

    def _with_less_overtime(self, task: cython.int, earliest: Times, start: Times) -> Times:
        """Try the room that promises the least added overtime, even if it means a later start."""
        index = self.problem.tasks[task].first_need
        need = cython.address(self.problem.needs[index])
        room = self.units[index]
        if need.role != ROOM or room == self.preferred[index]:
            return start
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
        start = self._settle(task, earliest, candidate)
        if value(self._added_overtime(candidate, plus(start, need.end))) < added and no_later(
            start, self.problem.tasks[task].latest
        ):
            return start
        return self._settle(task, earliest, NONE)

    def _added_overtime(self, unit: cython.int, leave: Times) -> Times:
        closes = self.problem.units[unit].closes
        before = self.last_leave[unit]
        return minus(past(later(before, leave), closes), past(before, closes))

    def _occupy(self, need: cython.int, start: Times) -> None:
        given = cython.address(self.problem.needs[need])
        gaps = cython.address(self.gaps[given.group])
        gap, unit = self.chosen_gap[need], self.units[need]
        turnover = self.problem.units[unit].turnover
        opens, closes = gap_from(gaps, gap), gap_until(gaps, gap)
        leave = plus(start, given.end)
        before = shifted(plus(start, given.begin), -turnover)
        after = shifted(leave, turnover)
        keeps_before = no_later(plus(opens, gaps.least), before)
        # The later part keeps the gap's place, where this task's recovery may be looking for it.
        if no_later(plus(after, gaps.least), closes):
            set_gap(gaps, gap, after, closes, unit)
            # An empty gap, like all past the count, takes no stay.
            set_gap(gaps, gaps.count[0], opens, before if keeps_before else times(0, 0, 0), unit)
            gaps.count[0] += keeps_before
        elif keeps_before:
            set_gap(gaps, gap, opens, before, unit)
        else:
            gaps.count[0] -= 1
            last = gaps.count[0]
            set_gap(gaps, gap, gap_from(gaps, last), gap_until(gaps, last), gaps.unit[last])
            set_gap(gaps, last, opens, times(0, 0, 0), unit)
            for other in range(need + 1, self.problem.tasks[given.task].end_need):
                if (
                    self.chosen_gap[other] == last
                    and self.problem.needs[other].group == given.group
                ):
                    self.chosen_gap[other] = gap
        if given.role == ROOM and self.problem.closing_count:
            add(cython.address(self.cost.overtime), self._added_overtime(unit, leave), 1)
            self.last_leave[unit] = later(self.last_leave[unit], leave)
        self.work += 10
