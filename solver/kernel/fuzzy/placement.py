"""Turn an order of tasks into a schedule, by starting each in turn as early as it can."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int16_t
from cython.cimports.libc.string import memcpy, memset
from cython.cimports.solver.kernel.fuzzy.cost import add, no_cost, rank
from cython.cimports.solver.kernel.fuzzy.gaps import (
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
from cython.cimports.solver.kernel.fuzzy.moments import (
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
from cython.cimports.solver.kernel.fuzzy.problem import PREOP_BED, ROOM, may_use
from cython.cimports.solver.kernel.times import FAR, NONE, as_tuples, from_fuzzy

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.placement import (
        FIXED_TIME,
        MOMENT_INTS,
        PREFERRED_UNIT,
        Cost,
        Extent,
        Gap,
        GapBlock,
        Gaps,
        Memory,
        Moment,
        PlacementProblem,
        Reservation,
        Task,
        Times,
    )

# About so many states are saved along an order. More would take longer to save than they spare.
SAVED_STATES = cython.declare(cython.int, 16)
# Units of work (each about a nanosecond) to restore a saved state, besides the copying.
WORK_TO_RESTORE = cython.declare(cython.int, 20)
# So many integers of a state are copied in one unit of work.
INTS_COPIED_A_UNIT = cython.declare(cython.int, 75)
# Units of work to begin a scan of a group's gaps. Each gap then takes one more.
WORK_TO_SCAN = cython.declare(cython.int, 30)
# Units of work for each gap when it is also tested against the wishes of a need.
WORK_TO_TEST_WISHES = cython.declare(cython.int, 3)
# Units of work to cut one stay out of its gap.
WORK_TO_OCCUPY = cython.declare(cython.int, 10)


class Placer(Memory):
    """Adds patients to a schedule one by one, each as early as rooms, beds and staff allow.

    A patient may also fill a gap before those added earlier. What has been placed can be saved and
    restored, so that a similar order need not start afresh.
    """

    def __init__(self, problem: PlacementProblem) -> None:
        self.problem = problem
        self.work = self.evaluations = 0
        self.waited = False
        self.starts = cython.cast("Times*", self.take(problem.task_count, cython.sizeof(Times)))
        self.not_before = self.ints(MOMENT_INTS * problem.task_count)
        self.reservations = cython.cast(
            "Reservation*", self.take(problem.need_count, cython.sizeof(Reservation))
        )
        most: cython.int = problem.need_count + problem.unit_count
        self.barred = cython.cast("int16_t*", self.take(most + BLOCK, cython.sizeof(int16_t)))
        # Read from so many places before this edge, it bars only what lies past that many gaps.
        self.edge = cython.cast("int16_t*", self.take(most + BLOCK, cython.sizeof(int16_t))) + most
        memset(self.edge, BARRED, BLOCK * cython.sizeof(int16_t))
        self.gaps = cython.cast("Gaps*", self.take(problem.group_count, cython.sizeof(Gaps)))
        self._lay_out_state(most)
        self._lay_out_reservations()
        self.begin([], {}, {})

    def _lay_out_state(self, most: cython.int) -> None:
        """Allocate the changing parts of the schedule as one block, so that it is quick to save.

        `most` is the greatest number of free periods that all rooms, beds and staff can have.
        """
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
        self.restore_work = WORK_TO_RESTORE + self.state_size // INTS_COPIED_A_UNIT
        self.state = self.ints(self.state_size)
        # `evaluate` can resume from every so many places in the order.
        self.stride = max(2, problem.task_count // SAVED_STATES)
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
        """Return a bit that stands for the rooms, beds or staff allowed for requirement `index`.

        It lets free periods be filtered quickly. It is 0 if all are allowed, or the few bits are
        used up. `pools` lists the sets that already have a bit, for each sort of resource.
        """
        need = self.problem.needs + index
        if need.allows == cython.NULL:
            return 0
        known, pool = pools.setdefault(need.group, []), cython.cast(cython.size_t, need.allows)
        if pool not in known:
            if len(known) == POOL_BITS:
                self.reservations[index].allows = need.allows
                return 0
            for unit in range(self.problem.unit_count):
                if self.problem.units[unit].group == need.group and not need.allows[unit]:
                    self.outside[unit] |= 1 << len(known)
            known.append(pool)
        return 1 << known.index(pool)

    def _lay_out_reservations(self) -> None:
        """Copy when each patient needs each room, bed or person, and note the shortest uses."""
        pools: dict[int, list[int]] = {}
        self.outside = self.ints(self.problem.unit_count)
        for group in range(self.problem.group_count):
            store(self.gaps[group].least, certain(FAR))
        for index in range(self.problem.need_count):
            need, reservation = self.problem.needs + index, self.reservations + index
            length = minus(from_times(need.end), from_times(need.begin))
            store(reservation.begin, from_times(need.begin))
            store(reservation.end, from_times(need.end))
            set_demand(cython.address(reservation.demand), length, self._pool_bit(index, pools))
            least = load(self.gaps[need.group].least)
            store(self.gaps[need.group].least, minus(plus(least, length), later(least, length)))
        for index in range(self.problem.need_count):
            need, reservation = self.problem.needs + index, self.reservations + index
            reservation.need, reservation.role, reservation.gaps = (
                index,
                need.role,
                self.gaps[need.group],
            )

    def begin(
        self, placed: list[int], not_before: dict[int, Any], preferred: dict[int, int]
    ) -> None:
        """Start a schedule with the patients in `placed`, to which every later order is added.

        `not_before` gives some patients an earliest start. `preferred` gives some requirements a
        room, bed, person or device to take if it is free.
        """
        for task in range(self.problem.task_count):
            earliest = from_times(self.problem.tasks[task].release)
            if task in not_before:
                earliest = later(earliest, from_times(from_fuzzy(not_before[task])))
            store(self.not_before + MOMENT_INTS * task, earliest)
        for need in range(self.problem.need_count):
            given, reservation = self.problem.needs + need, self.reservations + need
            reservation.preferred = preferred.get(need, NONE)
            reservation.has_wishes = (
                reservation.preferred != NONE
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
        """Add the patients in this order, and return the finished schedule.

        It is a sort key for its cost, each patient's start, and their chosen rooms, beds and staff.
        """
        self.restore(self.base_state, self.base_cost)
        for task in order:
            self.place(task)
        self.evaluations += 1
        starts = as_tuples(self.starts, self.problem.task_count)
        units = [self.reservations[need].unit for need in range(self.problem.need_count)]
        return rank(self.cost), starts, units

    def _open_units(self) -> None:
        """Empty the schedule, so each room, bed, person and device is free from its opening."""
        memset(self.state, 0, self.state_size * cython.sizeof(cython.int))
        self.cost = no_cost()
        for index in range(self.problem.unit_count):
            unit = self.problem.units + index
            gaps, opens = self.gaps + unit.group, from_times(unit.opens)
            add_gap(gaps, opens, certain(ENDLESS), index, self.outside[index])
            note_bits(gaps, opens)
        for index in range(self.problem.need_count):
            reservation = self.reservations + index
            note_bits(cython.address(reservation.gaps), load(reservation.demand.length))
        for index in range(self.problem.group_count):
            note_bits(self.gaps + index, certain(self.capacities[index] + BLOCK))

    def restore(self, state: cython.p_int, cost: Cost) -> None:
        """Go back to a state that `store` has saved, which had this cost."""
        self._copy(self.state, state)
        self.cost = cost
        self.work += self.restore_work

    def store(self, state: cython.p_int) -> None:
        """Save what has been placed so far into `state`."""
        self._copy(state, self.state)

    def _copy(self, target: cython.p_int, source: cython.p_int) -> None:
        """Copy a saved partial schedule, skipping the unused space, which is about two thirds."""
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
        """Schedule `count` patients in this order, and return the cost.

        `waiting` then marks whose room had to wait for a bed. Partial schedules along the order
        `parent` are saved, so that its variations are placed only from where they differ from it.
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
        """Note the position of patient `task` in the order, and at times save the schedule."""
        if position < self.remembered and self.remembered_order[position] == task:
            return
        self.remembered_order[position] = task
        self.remembered_waiting[position] = self.waited
        self.remembered = position + 1
        if self.remembered % self.stride == 0:
            self.store(self.states + self.remembered // self.stride * self.state_size)
            self.costs[self.remembered // self.stride] = self.cost

    def place(self, task: cython.int) -> None:
        """Add patient number `task` to the schedule, as early as rooms, beds and staff allow."""
        given = self.problem.tasks + task
        earliest = load(self.not_before + MOMENT_INTS * task)
        if given.follows != NONE:
            followed = from_times(self.starts[given.follows])
            earliest = later(earliest, plus(followed, from_times(given.lag)))
        earliest = rising(earliest)
        start = self._settle(given, earliest, NONE)
        if self.problem.closing_count:
            start = self._with_less_overtime(given, earliest, start)
        reservation, end = self.reservations + given.first_need, self.reservations + given.end_need
        while reservation < end:
            self._occupy(reservation, start, end)
            reservation += 1
        self.work += WORK_TO_OCCUPY * (given.end_need - given.first_need)
        self.starts[task] = as_times(start)
        finish = as_times(plus(start, from_times(given.length)))
        add(cython.address(self.cost.finish), finish, given.weight)

    def _settle(
        self, task: cython.pointer[Task], earliest: Moment, only_room: cython.int
    ) -> Moment:
        """Return the first start from `earliest` on with a patient's room, beds and staff free.

        Each in turn may delay the start, until none does. Unless `only_room` is NONE, no other room
        is considered.
        """
        first, end = self.reservations + task.first_need, self.reservations + task.end_need
        start, reservation = earliest, first
        needs: cython.int = task.end_need - task.first_need
        unsettled: cython.int = needs
        delays: cython.int = 0
        self.waited = False
        while unsettled:
            key = self._best_key(reservation, start, only_room)
            reservation.gap = key & (DELAYS - 1)
            gap = reservation.gaps.whole + reservation.gap
            opens = minus(load(gap.opens), load(reservation.begin))
            unsettled -= 1
            if key >= DELAYS and not no_later(opens, start):
                start = later(start, opens)
                unsettled, delays = needs - 1, delays + 1 + task.keeps_apart
                if not is_rising(start):
                    start, unsettled, delays = rising(start), needs, delays + 1
                self.waited |= reservation.role >= PREOP_BED
            elif task.keeps_apart and gap.unit != reservation.unit:
                unsettled = max(unsettled, task.end_need - reservation.need - 1)
            reservation.unit = gap.unit
            reservation = reservation + 1 if reservation + 1 < end else first
        if delays < 2:
            return start
        # A gap passed on the way may have delayed a scenario that the final gaps do not.
        start, reservation = earliest, first
        while reservation < end:
            opens = load(reservation.gaps.whole[reservation.gap].opens)
            start = later(start, minus(opens, load(reservation.begin)))
            reservation += 1
        return rising(start)

    def _best_key(
        self, reservation: cython.pointer[Reservation], start: Moment, only_room: cython.int
    ) -> cython.int:
        """Find the best free period for one room, bed or person of a patient with this start.

        The result is its number, plus the flag DELAYS if the patient must start later to use it.
        Unless `only_room` is NONE, no other room is considered.
        """
        gaps, begin = cython.address(reservation.gaps), plus(start, load(reservation.begin))
        count: cython.int = gaps.extent.count
        self.work += WORK_TO_SCAN + count
        if only_room != NONE and reservation.role == ROOM:
            return self._wished_key(reservation, begin, only_room)
        if reservation.has_wishes:
            return self._wished_key(reservation, begin, NONE)
        barred = self.edge - count
        if reservation.allows != cython.NULL:
            barred = self.barred
            for gap in range(count):
                barred[gap] = reservation.allows[gaps.whole[gap].unit] - 1
            memset(barred + count, BARRED, BLOCK * cython.sizeof(int16_t))
        return best_key(gaps, begin, cython.address(reservation.demand), barred)

    def _wished_key(
        self, reservation: cython.pointer[Reservation], begin: Moment, only_unit: cython.int
    ) -> cython.int:
        """Find the best free period for a use from `begin` on, and return its number and flags.

        The preferred room, bed or person is taken if free, else one that keeps the patient's fixed
        time, else any allowed. Unless `only_unit` is NONE, no other is considered.
        """
        gaps, need = cython.address(reservation.gaps), reservation.need
        task = self.problem.tasks + self.problem.needs[need].task
        latest = plus(from_times(task.latest), load(reservation.begin))
        memset(self.barred + gaps.extent.count, BARRED, BLOCK * cython.sizeof(int16_t))
        key: cython.int = UNUSABLE
        for wishes in range(
            PREFERRED_UNIT if reservation.preferred != NONE else FIXED_TIME, -1, -1
        ):
            for gap in range(gaps.extent.count):
                unit = gaps.whole[gap].unit
                self.barred[gap] = BARRED * (
                    not may_use(self.problem, need, unit)
                    or (only_unit != NONE and unit != only_unit)
                    or self._taken_by_rival(need, unit)
                    or (wishes >= FIXED_TIME and not no_later(load(gaps.whole[gap].opens), latest))
                    or (wishes == PREFERRED_UNIT and unit != reservation.preferred)
                )
            key = best_key(gaps, begin, cython.address(reservation.demand), self.barred)
            self.work += WORK_TO_SCAN + WORK_TO_TEST_WISHES * gaps.extent.count
            if key < (DELAYS if wishes == PREFERRED_UNIT else UNUSABLE):
                break
        return key

    def _taken_by_rival(self, need: cython.int, unit: cython.int) -> cython.bint:
        """Return True if the patient already has this bed, person or device for another purpose.

        Only purposes that cannot share it with the requirement numbered `need` count.
        """
        rival = self.problem.needs[need].apart_from
        while rival != NONE and self.reservations[rival].unit != unit:
            rival = self.problem.needs[rival].apart_from
        return rival != NONE

    def _with_less_overtime(
        self, task: cython.pointer[Task], earliest: Moment, start: Moment
    ) -> Moment:
        """Try the room that promises least overtime, even if it means a later start.

        `start` is the patient's start in the room chosen so far, and `earliest` the soonest
        allowed. Return the start in whichever room is better.
        """
        need, reservation = (
            self.problem.needs + task.first_need,
            self.reservations + task.first_need,
        )
        room, begin, end = reservation.unit, load(reservation.begin), load(reservation.end)
        if need.role != ROOM or room == reservation.preferred:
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
        """Return how much a room's overtime grows if a patient leaves it at this time."""
        closes = self.problem.units[unit].closes
        before = from_times(self.last_leave[unit])
        return minus(past(later(before, leave), closes), past(before, closes))

    def _occupy(
        self,
        reservation: cython.pointer[Reservation],
        start: Moment,
        end: cython.pointer[Reservation],
    ) -> None:
        """Book the chosen room, bed, person or device for a patient who starts at `start`.

        What is left of its free period is kept if another patient could fit. `end` points past the
        patient's last reservation.
        """
        gaps, gap, unit = cython.address(reservation.gaps), reservation.gap, reservation.unit
        turnover = certain(self.problem.units[unit].turnover)
        opens, closes = load(gaps.whole[gap].opens), load(gaps.whole[gap].closes)
        least, leave = load(gaps.least), plus(start, load(reservation.end))
        before, after = minus(plus(start, load(reservation.begin)), turnover), plus(leave, turnover)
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
            other = reservation + 1
            while other < end:
                if other.gaps.whole + other.gap == last:
                    other.gap = gap
                other += 1
        if self.problem.closing_count and reservation.role == ROOM:
            add(cython.address(self.cost.overtime), as_times(self._added_overtime(unit, leave)), 1)
            self.last_leave[unit] = as_times(later(from_times(self.last_leave[unit]), leave))
