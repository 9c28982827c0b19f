"""Turn an order into a schedule: each task as early as it can go, also into gaps."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int16_t
from cython.cimports.libc.string import memcpy, memset
from cython.cimports.solver.kernel.cost import add, no_cost, rank
from cython.cimports.solver.kernel.gaps import (
    BARRED,
    BLOCK,
    DELAYS,
    ENDLESS,
    POOL_BITS,
    UNUSABLE,
    add_gap,
    best_key,
    note_bits,
    set_closes,
    set_demand,
    set_gap,
    set_opens,
)
from cython.cimports.solver.kernel.moments import (
    as_times,
    certain,
    from_times,
    is_rising,
    later,
    load,
    minus,
    no_later,
    past,
    plus,
    rising,
    store,
    value,
)
from cython.cimports.solver.kernel.problem import PREOP_BED, ROOM, may_use
from cython.cimports.solver.kernel.times import FAR, NONE, as_tuples, from_fuzzy

if not cython.compiled:
    from cython.cimports.solver.kernel.placement import (
        Booking,
        Cost,
        Extent,
        Gap,
        GapBlock,
        Gaps,
        Memory,
        Moment,
        Problem,
        Task,
        Times,
    )


class Placer(Memory):
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.work = self.evaluations = 0
        self.waited = False
        self.starts = cython.cast("Times*", self.take(problem.task_count, cython.sizeof(Times)))
        self.not_before = self.ints(4 * problem.task_count)
        self.bookings = cython.cast(
            "Booking*", self.take(problem.need_count, cython.sizeof(Booking))
        )
        most: cython.int = problem.need_count + problem.unit_count
        self.barred = cython.cast("int16_t*", self.take(most + BLOCK, cython.sizeof(int16_t)))
        # Read from so many places before this edge, it bars only what lies past that many gaps.
        self.edge = cython.cast("int16_t*", self.take(most + BLOCK, cython.sizeof(int16_t))) + most
        memset(self.edge, BARRED, BLOCK * cython.sizeof(int16_t))
        self.gaps = cython.cast("Gaps*", self.take(problem.group_count, cython.sizeof(Gaps)))
        self._lay_out_state(most)
        self._lay_out_bookings()
        self.begin([], {}, {})

    def _lay_out_state(self, most: cython.int) -> None:
        """A unit begins with one gap, and each need adds one at most."""
        problem = self.problem
        self.capacities = self.ints(problem.group_count)
        for unit in range(problem.unit_count):
            self.capacities[problem.units[unit].group] += 1
        for need in range(problem.need_count):
            self.capacities[problem.needs[need].group] += 1
        blocks: cython.int = 0
        for group in range(problem.group_count):
            blocks += (self.capacities[group] + BLOCK - 1) // BLOCK
        self.state_size = (
            blocks * cython.sizeof(GapBlock)
            + most * cython.sizeof(Gap)
            + problem.group_count * cython.sizeof(Extent)
            + problem.unit_count * cython.sizeof(Times)
        ) // cython.sizeof(cython.int)
        self.restore_work = 20 + self.state_size // 75
        self.state = self.ints(self.state_size)
        # `evaluate` can resume from every so many places in the order.
        self.stride = max(2, problem.task_count // 16)
        self.states = self.ints(self.state_size * (1 + problem.task_count // self.stride))
        self.costs = cython.cast("Cost*", self.take(1 + problem.task_count, cython.sizeof(Cost)))
        self.remembered_order = self.ints(problem.task_count)
        self.remembered_waiting = self.ints(problem.task_count)
        self.waiting = self.ints(problem.task_count)
        self.base_state = self.states
        block = cython.cast("GapBlock*", self.state)
        whole = cython.cast("Gap*", block + blocks)
        extents = cython.cast("Extent*", whole + most)
        self.last_leave = cython.cast("Times*", extents + problem.group_count)
        for group in range(problem.group_count):
            gaps = cython.address(self.gaps[group])
            gaps.blocks, gaps.whole, gaps.extent = block, whole, extents + group
            block += (self.capacities[group] + BLOCK - 1) // BLOCK
            whole += self.capacities[group]

    def _pool_bit(self, index: cython.int, pools: dict[int, list[int]]) -> int:
        """The scan tests a group's first few narrow pools by a bit, and the rest by `allows`."""
        need = self.problem.needs + index
        if need.allows == cython.NULL:
            return 0
        known, pool = pools.setdefault(need.group, []), cython.cast(cython.size_t, need.allows)
        if pool not in known:
            if len(known) == POOL_BITS:
                self.bookings[index].allows = need.allows
                return 0
            for unit in range(self.problem.unit_count):
                if self.problem.units[unit].group == need.group and not need.allows[unit]:
                    self.outside[unit] |= 1 << len(known)
            known.append(pool)
        return 1 << known.index(pool)

    def _lay_out_bookings(self) -> None:
        pools: dict[int, list[int]] = {}
        self.outside = self.ints(self.problem.unit_count)
        for group in range(self.problem.group_count):
            store(self.gaps[group].least, certain(FAR))
        for index in range(self.problem.need_count):
            need, booking = self.problem.needs + index, self.bookings + index
            length = minus(from_times(need.end), from_times(need.begin))
            store(booking.begin, from_times(need.begin))
            store(booking.end, from_times(need.end))
            set_demand(cython.address(booking.demand), length, self._pool_bit(index, pools))
            least = load(self.gaps[need.group].least)
            store(self.gaps[need.group].least, minus(plus(least, length), later(least, length)))
        for index in range(self.problem.need_count):
            need, booking = self.problem.needs + index, self.bookings + index
            booking.need, booking.role, booking.gaps = index, need.role, self.gaps[need.group]

    def begin(
        self, placed: list[int], not_before: dict[int, Any], preferred: dict[int, int]
    ) -> None:
        """Set the base that every order is added to: the tasks `placed`, in that order.

        `not_before` delays tasks on purpose. A need takes its `preferred` unit if that is free.
        """
        for task in range(self.problem.task_count):
            earliest = from_times(self.problem.tasks[task].release)
            if task in not_before:
                earliest = later(earliest, from_times(from_fuzzy(not_before[task])))
            store(self.not_before + 4 * task, earliest)
        for need in range(self.problem.need_count):
            given, booking = self.problem.needs + need, self.bookings + need
            booking.preferred = preferred.get(need, NONE)
            booking.fussy = (
                booking.preferred != NONE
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
        units = [self.bookings[need].unit for need in range(self.problem.need_count)]
        return rank(self.cost), starts, units

    def _open_units(self) -> None:
        memset(self.state, 0, self.state_size * cython.sizeof(cython.int))
        self.cost = no_cost()
        for index in range(self.problem.unit_count):
            unit = self.problem.units + index
            gaps, opens = self.gaps + unit.group, from_times(unit.opens)
            add_gap(gaps, opens, certain(ENDLESS), index, self.outside[index])
            note_bits(gaps, opens)
        for index in range(self.problem.need_count):
            booking = self.bookings + index
            note_bits(cython.address(booking.gaps), load(booking.demand.length))
        for index in range(self.problem.group_count):
            note_bits(self.gaps + index, certain(self.capacities[index] + BLOCK))

    def restore(self, state: cython.p_int, cost: Cost) -> None:
        self._copy(self.state, state)
        self.cost = cost
        self.work += self.restore_work

    def store(self, state: cython.p_int) -> None:
        self._copy(state, self.state)

    def _copy(self, target: cython.p_int, source: cython.p_int) -> None:
        """Only the gaps in use, which are about a third."""
        first = cython.cast(cython.p_int, self.gaps.extent) - self.state
        memcpy(
            target + first, source + first, (self.state_size - first) * cython.sizeof(cython.int)
        )
        extents = cython.cast("Extent*", source + first)
        for group in range(self.problem.group_count):
            count: cython.size_t = extents[group].count
            first = cython.cast(cython.p_int, self.gaps[group].whole) - self.state
            memcpy(target + first, source + first, count * cython.sizeof(Gap))
            first = cython.cast(cython.p_int, self.gaps[group].blocks) - self.state
            blocks = (count + BLOCK - 1) // BLOCK
            memcpy(target + first, source + first, blocks * cython.sizeof(GapBlock))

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
        given = self.problem.tasks + task
        earliest = load(self.not_before + 4 * task)
        if given.follows != NONE:
            followed = from_times(self.starts[given.follows])
            earliest = later(earliest, plus(followed, from_times(given.lag)))
        earliest = rising(earliest)
        start = self._settle(given, earliest, NONE)
        if self.problem.closing_count:
            start = self._with_less_overtime(given, earliest, start)
        booking, end = self.bookings + given.first_need, self.bookings + given.end_need
        while booking < end:
            self._occupy(booking, start, end)
            booking += 1
        self.work += 10 * (given.end_need - given.first_need)
        self.starts[task] = as_times(start)
        finish = as_times(plus(start, from_times(given.length)))
        add(cython.address(self.cost.finish), finish, given.weight)

    def _settle(
        self, task: cython.pointer[Task], earliest: Moment, only_room: cython.int
    ) -> Moment:
        """Go round the needs, each delaying the start until it fits a gap, until none does."""
        first, end = self.bookings + task.first_need, self.bookings + task.end_need
        start, booking = earliest, first
        needs: cython.int = task.end_need - task.first_need
        unsettled: cython.int = needs
        delays: cython.int = 0
        self.waited = False
        while unsettled:
            key = self._best_key(booking, start, only_room)
            booking.gap = key & (DELAYS - 1)
            gap = booking.gaps.whole + booking.gap
            opens = minus(load(gap.opens), load(booking.begin))
            unsettled -= 1
            if key >= DELAYS and not no_later(opens, start):
                start = later(start, opens)
                unsettled, delays = needs - 1, delays + 1 + task.keeps_apart
                if not is_rising(start):
                    start, unsettled, delays = rising(start), needs, delays + 1
                self.waited |= booking.role >= PREOP_BED
            elif task.keeps_apart and gap.unit != booking.unit:
                unsettled = max(unsettled, task.end_need - booking.need - 1)
            booking.unit = gap.unit
            booking = booking + 1 if booking + 1 < end else first
        if delays < 2:
            return start
        # A gap passed on the way may have delayed a scenario that the final gaps do not.
        start, booking = earliest, first
        while booking < end:
            opens = load(booking.gaps.whole[booking.gap].opens)
            start = later(start, minus(opens, load(booking.begin)))
            booking += 1
        return rising(start)

    def _best_key(
        self, booking: cython.pointer[Booking], start: Moment, only_room: cython.int
    ) -> cython.int:
        gaps, begin = cython.address(booking.gaps), plus(start, load(booking.begin))
        count: cython.int = gaps.extent.count
        self.work += 30 + count
        if only_room != NONE and booking.role == ROOM:
            return self._wished_key(booking, begin, only_room)
        if booking.fussy:
            return self._wished_key(booking, begin, NONE)
        barred = self.edge - count
        if booking.allows != cython.NULL:
            barred = self.barred
            for gap in range(count):
                barred[gap] = booking.allows[gaps.whole[gap].unit] - 1
            memset(barred + count, BARRED, BLOCK * cython.sizeof(int16_t))
        return best_key(gaps, begin, cython.address(booking.demand), barred)

    def _wished_key(
        self, booking: cython.pointer[Booking], begin: Moment, only_unit: cython.int
    ) -> cython.int:
        """On the preferred unit if it is free, else one that keeps a fixed time, else any that the
        rules allow."""
        gaps, need = cython.address(booking.gaps), booking.need
        task = self.problem.tasks + self.problem.needs[need].task
        latest = plus(from_times(task.latest), load(booking.begin))
        memset(self.barred + gaps.extent.count, BARRED, BLOCK * cython.sizeof(int16_t))
        key: cython.int = UNUSABLE
        for wishes in range(2 if booking.preferred != NONE else 1, -1, -1):
            for gap in range(gaps.extent.count):
                unit = gaps.whole[gap].unit
                self.barred[gap] = BARRED * (
                    not may_use(self.problem, need, unit)
                    or (only_unit != NONE and unit != only_unit)
                    or self._taken_by_rival(need, unit)
                    or (wishes >= 1 and not no_later(load(gaps.whole[gap].opens), latest))
                    or (wishes == 2 and unit != booking.preferred)
                )
            key = best_key(gaps, begin, cython.address(booking.demand), self.barred)
            self.work += 30 + 3 * gaps.extent.count
            if key < (DELAYS if wishes == 2 else UNUSABLE):
                break
        return key

    def _taken_by_rival(self, need: cython.int, unit: cython.int) -> cython.bint:
        rival = self.problem.needs[need].apart_from
        while rival != NONE and self.bookings[rival].unit != unit:
            rival = self.problem.needs[rival].apart_from
        return rival != NONE

    def _with_less_overtime(
        self, task: cython.pointer[Task], earliest: Moment, start: Moment
    ) -> Moment:
        """Try the room that promises the least added overtime, even if it means a later start."""
        need, booking = self.problem.needs + task.first_need, self.bookings + task.first_need
        room, begin, end = booking.unit, load(booking.begin), load(booking.end)
        if need.role != ROOM or room == booking.preferred:
            return start
        added = value(self._added_overtime(room, plus(start, end)))
        least, candidate = added, room
        for place in range(need.pool_size if added else 0):
            unit = need.pool[place]
            given = self.problem.units + unit
            cleaned = plus(from_times(self.last_leave[unit]), certain(given.turnover))
            free = later(from_times(given.opens), cleaned)
            promised = value(
                self._added_overtime(unit, plus(later(start, minus(free, begin)), end))
            )
            if promised < least:
                least, candidate = promised, unit
        if candidate == room:
            return start
        start = self._settle(task, earliest, candidate)
        in_time = no_later(start, from_times(task.latest))
        if in_time and value(self._added_overtime(candidate, plus(start, end))) < added:
            return start
        return self._settle(task, earliest, NONE)

    def _added_overtime(self, unit: cython.int, leave: Moment) -> Moment:
        closes = self.problem.units[unit].closes
        before = from_times(self.last_leave[unit])
        return minus(past(later(before, leave), closes), past(before, closes))

    def _occupy(
        self, booking: cython.pointer[Booking], start: Moment, end: cython.pointer[Booking]
    ) -> None:
        """`end` is past the last booking of the same task."""
        gaps, gap, unit = cython.address(booking.gaps), booking.gap, booking.unit
        turnover = certain(self.problem.units[unit].turnover)
        opens, closes = load(gaps.whole[gap].opens), load(gaps.whole[gap].closes)
        least, leave = load(gaps.least), plus(start, load(booking.end))
        before, after = minus(plus(start, load(booking.begin)), turnover), plus(leave, turnover)
        keeps_before = no_later(plus(opens, least), before)
        # The later part keeps the gap's place, where this task's recovery may be looking for it.
        if no_later(plus(after, least), closes):
            set_opens(gaps, gap, after)
            note_bits(gaps, after)
            if keeps_before:
                add_gap(gaps, opens, before, unit, self.outside[unit])
        elif keeps_before:
            set_closes(gaps, gap, before)
        else:
            gaps.extent.count -= 1
            last = gaps.whole + gaps.extent.count
            set_gap(
                gaps, gap, load(last.opens), load(last.closes), last.unit, self.outside[last.unit]
            )
            other = booking + 1
            while other < end:
                if other.gaps.whole + other.gap == last:
                    other.gap = gap
                other += 1
        if self.problem.closing_count and booking.role == ROOM:
            add(cython.address(self.cost.overtime), as_times(self._added_overtime(unit, leave)), 1)
            self.last_leave[unit] = as_times(later(from_times(self.last_leave[unit]), leave))
