"""Turn each room's order of cases into the times that staff are given, at likely durations."""

from typing import Any

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.times import FAR, NONE
from cython.cimports.solver.kernel.timetable.lineup import order_of
from cython.cimports.solver.kernel.timetable.loads import (
    Step,
    first_free,
    first_free_once_left,
    short_until,
    take,
)
from cython.cimports.solver.kernel.timetable.theatre import (
    SURGERY_BEGUN,
    call_for,
    clear_of_pauses,
    turnover_after,
)

if not cython.compiled:
    from cython.cimports.solver.kernel.timetable.posting import Lineup, Load, Memory, Slot, Theatre

# Minutes. A surgery put back this little for want of a recovery bed keeps its call, since on a real
# day the bed may well be free sooner.
MOST_PUT_BACK = cython.declare(cython.int, 20)
# Minutes of a broken rule that are counted for a case that finds no bed at all, because patients
# who wait hold every one. It is more than most real delays.
NO_BED_EVER = cython.declare(cython.int, 300)
# Anyone but a case's first surgeon counts this share of the cost of a change of room or a gap.
SHARE_FOR_OTHERS = cython.declare(cython.double, 0.1)
# A minute that no start can be.
NOT_TRIED = cython.declare(cython.int, NONE - FAR)
# A minute after any at which a room with cases left could start one, so an empty room comes last.
NO_CASE_LEFT = cython.declare(cython.int, 4 * FAR)
# Units of work (each about a nanosecond) to time one case, besides one for each room that is
# compared.
WORK_A_CASE = cython.declare(cython.int, 130)
# Units of work to empty one load.
WORK_TO_RESET_LOAD = cython.declare(cython.int, 5)
# Units of work for each start that is tried for a case.
WORK_A_TRY = cython.declare(cython.int, 40)
# Units of work for each device or member of a pool that is tried.
WORK_A_POOL_UNIT = cython.declare(cython.int, 10)


class Poster(Memory):
    """Turns each room's order of cases into times, so that no bed, person or device is overbooked.

    A *load* counts how much of one person, device or set of like beds is taken at each time.
    """

    def __init__(self, theatre: Theatre) -> None:
        self.theatre = theatre
        self.work = self.broken = 0
        count = theatre.case_count
        self.loads = cython.cast("Load*", self.take(theatre.load_count, cython.sizeof(Load)))
        for index in range(theatre.load_count):
            self.loads[index] = theatre.loads[index]
            steps = self.take(theatre.load_sizes[index], cython.sizeof(Step))
            self.loads[index].steps = cython.cast("Step*", steps)
        self.slots = cython.cast("Slot*", self.take(count, cython.sizeof(Slot)))
        self.by_start, self.fixed = self.ints(count), self.ints(count)
        fixed = []
        for case in range(count):
            given = cython.address(theatre.cases[case])
            self.slots[case].pool_units = self.ints(given.pool_count)
            if theatre.strict and given.fixed != NONE:
                fixed.append((given.fixed, case))
        self.fixed_count = len(fixed)
        for place, pair in enumerate(sorted(fixed)):
            self.fixed[place] = pair[1]
        self.placed, self.room_free = self.ints(theatre.room_count), self.ints(theatre.room_count)
        self.keys = self.ints(theatre.room_count)
        self.last_room, self.last_case = (
            self.ints(theatre.unit_count),
            self.ints(theatre.unit_count),
        )

    def timetable(self, lineup: Lineup) -> Any:
        """Work out the times that follow from these room orders, and return a tuple for each case.

        It holds when the patient is sent for, when surgery starts, the sets of pre-op and recovery
        beds, the shared staff and devices chosen, and the minutes by which a rule is broken.
        """
        self.post(lineup)
        found = []
        for case in range(self.theatre.case_count):
            slot = self.slots[case]
            units = [slot.pool_units[pool] for pool in range(self.theatre.cases[case].pool_count)]
            found.append(
                (slot.call, slot.start, slot.preop_load, slot.recovery_load, units, slot.broken)
            )
        return found

    def post(self, lineup: Lineup) -> cython.double:
        """Give every case its times, in the room orders of `lineup`.

        Return the cost of missed fixed times, and of staff changing rooms or waiting between cases.
        Afterwards `broken` is 0 if the times keep every rule.
        """
        self._reset(lineup)
        for place in range(self.fixed_count):
            case = self.fixed[place]
            self._place(lineup, case, self.theatre.rooms[lineup.room_of[case]].opens, True)
        cost: cython.double = 0
        for done in range(self.theatre.case_count):
            room = self._next_room(lineup)
            case, free = self._head(lineup, room), self.room_free[room]
            given, slot = cython.address(self.theatre.cases[case]), self.slots + case
            if given.pinned:
                slot.call, slot.start = given.pinned_call, given.pinned_start
                slot.leave, slot.broken = given.pinned_leave, 0
            elif given.fixed == NONE or not self.theatre.strict:
                self._place(lineup, case, free, not self.placed[room])
            slot.clear = clear_of_pauses(given, self.theatre.rooms + room, slot.start)
            if given.begun < SURGERY_BEGUN:
                slot.broken += max(0, free - slot.start)
            if given.fixed != NONE and self.theatre.strict:
                slot.broken += slot.start - given.fixed
            elif given.fixed != NONE:
                cost += self.theatre.weights.slip * (slot.start - given.fixed)
            self.broken += slot.broken
            turnover = turnover_after(given, self.theatre.rooms + room)
            self.room_free[room] = max(free, slot.leave + turnover)
            self.placed[room] += 1
            self._key_room(lineup, room)
            if given.people.count:
                self.last_room[given.people.at[0]] = room
            rank: cython.int = done
            while (
                rank
                and given.begun < SURGERY_BEGUN
                and self.slots[self.by_start[rank - 1]].start > slot.start
            ):
                if self.theatre.cases[self.by_start[rank - 1]].begun >= SURGERY_BEGUN:
                    break
                self.by_start[rank] = self.by_start[rank - 1]
                rank -= 1
            self.by_start[rank] = case
        self.work += self.theatre.case_count * (WORK_A_CASE + self.theatre.room_count)
        return cost + self._cost_to_people(lineup)

    def _reset(self, lineup: Lineup) -> None:
        """Clear all times, except those of cases that have started or that may not be moved."""
        self.broken = 0
        for index in range(self.theatre.load_count):
            count = self.loads[index].count = self.theatre.loads[index].count
            memcpy(
                self.loads[index].steps,
                self.theatre.loads[index].steps,
                count * cython.sizeof(Step),
            )
        for unit in range(self.theatre.unit_count):
            self.last_room[unit] = self.theatre.units[unit].last_room
        for room in range(self.theatre.room_count):
            self.placed[room], self.room_free[room] = 0, self.theatre.rooms[room].opens
            self._key_room(lineup, room)
        self.work += WORK_TO_RESET_LOAD * self.theatre.load_count

    def _head(self, lineup: Lineup, room: cython.int) -> cython.int:
        """Return the room's first case that has no times yet, or NONE."""
        if room == NONE or self.placed[room] == lineup.sizes[room]:
            return NONE
        return order_of(lineup, room)[self.placed[room]]

    def _key_room(self, lineup: Lineup, room: cython.int) -> None:
        """Note when the room could start its next case, since the earliest room is served first."""
        case = self._head(lineup, room)
        self.keys[room] = NO_CASE_LEFT
        if case != NONE:
            given = cython.address(self.theatre.cases[case])
            ready: cython.int = max(self.room_free[room], given.release + given.preop)
            self.keys[room] = max(ready, given.earliest, given.least_start)
            if given.begun >= SURGERY_BEGUN:
                self.keys[room] = given.begun_at - FAR

    def _next_room(self, lineup: Lineup) -> cython.int:
        """Return the room whose next case is to be timed now."""
        best: cython.int = 0
        for room in range(1, self.theatre.room_count):
            if self.keys[room] < self.keys[best]:
                best = room
        given = cython.address(self.theatre.cases[self._head(lineup, best)])
        if not given.people.count or given.begun >= SURGERY_BEGUN:
            return best
        # A surgeon finishes in one room before going to the next, unless the old plan says not.
        stays_in = self.last_room[given.people.at[0]]
        rival = self._head(lineup, stays_in)
        if rival == NONE or stays_in == best or self.theatre.cases[rival].list != given.list:
            return best
        other = cython.address(self.theatre.cases[rival])
        at_home: cython.bint = given.home_room == best and other.home_room == stays_in
        return best if at_home and given.home_start < other.home_start else stays_in

    def _place(
        self, lineup: Lineup, case: cython.int, free: cython.int, is_first: cython.bint
    ) -> None:
        """Give a case the earliest times at which its room, team and beds are all free.

        The room is free from the minute `free`. If the case `is_first` there, its patient is never
        sent for late.
        """
        given, slot = cython.address(self.theatre.cases[case]), self.slots + case
        room, early = lineup.room_of[case], lineup.early[case]
        start: cython.int = max(free, given.earliest, given.release + given.preop)
        start = self._with_team(case, room, start)
        call: cython.int = given.release if given.begun else call_for(given, start, early, is_first)
        start = max(start, call + given.preop, given.least_start)
        tried: cython.int = NOT_TRIED
        least: cython.int = start
        while start != tried and start < FAR:
            tried = start
            start = self._with_recovery_bed(case, self._with_team(case, room, start))
            if not given.begun:
                if not given.may_wait:
                    call = max(call, start - given.preop)
                elif start > least:
                    call = max(call, start - given.preop - max(early, 0) - MOST_PUT_BACK)
                call = self._with_preop_bed(case, call, start)
                start = max(start, call + given.preop)
            self.work += WORK_A_TRY
        slot.broken = 0
        if start >= FAR:
            start, slot.broken = self._with_team(case, room, least), NO_BED_EVER
            call = given.release if given.begun else start - given.preop
            slot.preop_load = slot.recovery_load = NONE
        slot.call, slot.start, slot.leave = call, start, start + given.surgery
        self._book(case)

    def _with_team(self, case: cython.int, room: cython.int, start: cython.int) -> cython.int:
        """Return the first start from `start` on at which the room, people and devices are free."""
        given, units = cython.address(self.theatre.cases[case]), self.slots[case].pool_units
        tried: cython.int = NOT_TRIED
        while start != tried and start < FAR:
            tried = start = clear_of_pauses(given, self.theatre.rooms + room, start).start
            for place in range(given.people.count):
                start = first_free(self.loads + given.people.at[place], start, given.surgery)
            for pool in range(given.pool_count):
                soonest: cython.int = 2 * FAR
                for place in range(given.pools[pool].count):
                    unit = given.pools[pool].at[place]
                    is_taken: cython.bint = False
                    for other in range(pool):
                        is_taken |= units[other] == unit
                    if not is_taken and soonest > start:
                        free = first_free(self.loads + unit, start, given.surgery)
                        if free < soonest:
                            soonest, units[pool] = free, unit
                start = soonest
                self.work += WORK_A_POOL_UNIT * given.pools[pool].count
        return start

    def _with_recovery_bed(self, case: cython.int, start: cython.int) -> cython.int:
        """Return the first start from `start` on after which a recovery bed is free."""
        given, slot = cython.address(self.theatre.cases[case]), self.slots + case
        end: cython.int = start + given.surgery
        soonest: cython.int = FAR + given.surgery if given.recovery else end
        slot.recovery_load = NONE
        for place in range(given.recovery_loads.count):
            index = given.recovery_loads.at[place]
            load = self.loads + index
            # The bed that the patient is in is theirs to come back to.
            if index == given.held_load and given.surgery >= load.turnover:
                free = first_free_once_left(load, start + load.turnover, end, given.recovery)
            else:
                free = first_free(load, end, given.recovery)
            if free < min(soonest, FAR):
                soonest, slot.recovery_load = free, index
            if soonest == end:
                break
        return soonest - given.surgery

    def _with_preop_bed(self, case: cython.int, call: cython.int, start: cython.int) -> cython.int:
        """Return the first minute from `call` on to send for the patient, given the pre-op beds.

        A bed must be free from then until surgery begins at `start`.
        """
        given, slot = cython.address(self.theatre.cases[case]), self.slots + case
        soonest: cython.int = FAR if given.preop else start
        slot.preop_load = NONE
        for place in range(given.preop_loads.count):
            index = given.preop_loads.at[place]
            load = self.loads + index
            free = short_until(load, call, start + load.turnover, 1)
            if index == slot.recovery_load and given.surgery < load.turnover:
                back = start + given.surgery
                short = short_until(load, back, start + load.turnover, 2)
                if short > back:
                    free = FAR if short >= FAR else max(free, short - given.surgery - given.preop)
            if free < soonest:
                soonest, slot.preop_load = free, index
            if soonest == call:
                break
        return soonest if given.preop else call

    def _book(self, case: cython.int) -> None:
        """Mark the people, devices and beds of a case as taken at its times."""
        given, slot = cython.address(self.theatre.cases[case]), self.slots + case
        for place in range(given.people.count + given.pool_count):
            pool: cython.int = place - given.people.count
            load = self.loads + (given.people.at[place] if pool < 0 else slot.pool_units[pool])
            take(load, slot.start, slot.leave + load.turnover, 1)
        if given.held_load != NONE:
            load = self.loads + given.held_load
            left: cython.int = slot.start + load.turnover
            take(load, left, FAR, -1)
            if short_until(load, self.theatre.now, left, 0) > self.theatre.now:
                slot.broken += NO_BED_EVER
        elif not given.begun and slot.preop_load != NONE:
            load = self.loads + slot.preop_load
            take(load, slot.call, slot.start + load.turnover, 1)
        if slot.recovery_load != NONE:
            load = self.loads + slot.recovery_load
            take(load, slot.leave, slot.leave + given.recovery + load.turnover, 1)

    def _cost_to_people(self, lineup: Lineup) -> cython.double:
        """Return the cost of people changing room, and of gaps between their cases."""
        weights = self.theatre.weights
        cost: cython.double = 0
        for unit in range(self.theatre.unit_count):
            self.last_room[unit], self.last_case[unit] = self.theatre.units[unit].last_room, NONE
        for room in range(self.theatre.room_count):
            self.placed[room] = NONE
        for rank in range(self.theatre.case_count):
            case = self.by_start[rank]
            given, room = cython.address(self.theatre.cases[case]), lineup.room_of[case]
            for place in range(given.people.count):
                person = given.people.at[place]
                before, came_from = self.last_case[person], self.last_room[person]
                share: cython.double = (
                    1.0 if place == 0 and given.surgeon_count else SHARE_FOR_OTHERS
                )
                if came_from != NONE and came_from != room and given.begun < SURGERY_BEGUN:
                    cost += share * weights.room_change
                elif before != NONE and before != self.placed[room]:
                    cost += share * weights.interruption
                if before != NONE and before != self.placed[room]:
                    idle = self.slots[case].start - self.slots[before].leave
                    cost += share * weights.idle * max(0, idle)
                self.last_case[person], self.last_room[person] = case, room
            self.placed[room] = case
        return cost
