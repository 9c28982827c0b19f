"""A whole day with its beds, lean enough to play inside the search.

It keeps the rules of `simulation`, but touches only the patients whom an event concerns, and
settles a surgery as soon as its start is certain. It differs in ties, standstills and devices.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import uint64_t
from cython.cimports.solver.kernel.lanes import lowest_bit
from cython.cimports.solver.kernel.theatre import WHOLE, pause_end
from cython.cimports.solver.kernel.times import FAR, NONE

if not cython.compiled:
    from cython.cimports.solver.kernel.trial import (
        BED_FREES,
        CALLED,
        DIARY_MINUTES,
        GONE,
        HOLDING_ROOM,
        IN_PREOP,
        IN_SURGERY,
        MOST_POOLS,
        ON_WARD,
        Event,
        Ints,
        Lineup,
        Link,
        Memory,
        Patient,
        Poster,
        Queue,
        Theatre,
    )


class Trial(Memory):
    def __init__(self, theatre: Theatre) -> None:
        self.theatre = theatre
        self.work = self.pending = 0
        count = theatre.case_count
        self.patients = cython.cast("Patient*", self.take(count, cython.sizeof(Patient)))
        links = sum([2 + 2 * theatre.cases[case].people.count for case in range(count)])
        self.links = cython.cast("Link*", self.take(links, cython.sizeof(Link)))
        self.last_with, self.free_at = self.ints(theatre.unit_count), self.ints(theatre.unit_count)
        self.room_ends = self.ints(theatre.room_count)
        # Each step of a patient notes at most one call for each follower, and one look at the beds.
        self.event_count = 4 * links + 8 * count + 8
        self.events = cython.cast("Event*", self.take(self.event_count, cython.sizeof(Event)))
        for event in range(self.event_count):
            self.events[event].next = event + 1
        self.spare_event = 0
        for minute in range(DIARY_MINUTES):
            self.diary[minute] = NONE
        size = cython.sizeof(cython.p_void)
        self.for_preop.patients = cython.cast("Patient**", self.take(count, size))
        self.for_recovery.patients = cython.cast("Patient**", self.take(count, size))

    def played(self, lineup: Lineup, poster: Poster, run: int) -> Any:
        """By case, when it was called, entered its room and left it in this run."""
        poster.post(lineup)
        self.follow(lineup, poster)
        self.play(run)
        times = {}
        for place in range(self.theatre.case_count):
            patient = self.patients + place
            times[patient.number] = patient.called, patient.start, patient.left
        return times

    def follow(self, lineup: Lineup, poster: Poster) -> None:
        """Take the orders and the calls from the timetable just posted."""
        for person in range(self.theatre.unit_count):
            self.last_with[person] = NONE
        for room in range(self.theatre.room_count):
            self.room_ends[room] = NONE
        links = self.links
        for place in range(self.theatre.case_count):
            patient, number = self.patients + place, poster.by_start[place]
            case, slot = self.theatre.cases + number, poster.slots + number
            room = lineup.room_of[number]
            patient.case, patient.number, patient.room = case, number, room
            patient.before, patient.after = links, links + 1 + case.people.count
            links += 2 + 2 * case.people.count
            patient.before_count = patient.after_count = 0
            patient.pause_since, patient.pause_until = slot.clear.next_since, slot.clear.next_until
            patient.pause_end = pause_end(slot.clear)
            patient.floor = max(self.theatre.rooms[room].opens, slot.clear.floor)
            ready: cython.int = -FAR
            before, turnover = self.room_ends[room], self.theatre.rooms[room].turnover
            head_start: cython.int = -FAR
            if before != NONE:
                self._link(self.patients + before, patient, turnover, True)
                ready = poster.slots[self.patients[before].number].leave + turnover
                head_start = self.patients[before].case.surgery + turnover
            for index in range(case.people.count):
                person = case.people.at[index]
                unit, last = self.theatre.units[person], self.last_with[person]
                patient.floor = max(patient.floor, unit.opens)
                if last != NONE and (last != before or unit.turnover > turnover):
                    other = self.patients + last
                    self._link(other, patient, unit.turnover, False)
                    end: cython.int = poster.slots[other.number].start + other.case.surgery
                    ready = max(ready, end + unit.turnover)
                self.last_with[person] = place
            self.room_ends[room] = place
            patient.lead = slot.call - max(ready, patient.floor)
            patient.is_eager = head_start + patient.lead < 0
        self.work += 20 * self.theatre.case_count

    def _link(
        self,
        first: cython.pointer[Patient],
        second: cython.pointer[Patient],
        turnover: cython.int,
        is_room: cython.bint,
    ) -> None:
        first.after[first.after_count] = Link(second, turnover, is_room)
        second.before[second.before_count] = Link(first, turnover, is_room)
        first.after_count += 1
        second.before_count += 1

    def play(self, run: cython.int) -> cython.double:
        """The cost of one day, in minutes of overtime."""
        self._resume(run)
        while self.to_go or self.pending:
            if self.for_recovery.size | self.for_preop.size:
                self._give_beds()
            if self.pending:
                self._next_minute()
            elif self.to_go and not self._give_way(self.theatre.preop_beds):
                return FAR
        weights = cython.address(self.theatre.weights)
        for index in range(self.theatre.room_count):
            room, end = self.theatre.rooms + index, self.room_ends[index]
            self.cost += WHOLE * cython.cast(cython.longlong, max(0, end - room.closes))
            self.cost += weights.past_fair_end * max(0, end - room.fair_end)
            self.cost += weights.room_minute * max(0, end - room.opens)
        self.work += 20 + self.theatre.case_count * (50 + self.theatre.recovery_beds.count // 2)
        return self.cost / cython.cast(cython.double, WHOLE)

    def _resume(self, run: cython.int) -> None:
        minutes = self.theatre.by_run + 3 * run * self.theatre.all_count
        self.now, self.to_go, self.cost = self.theatre.now, self.theatre.case_count, 0
        self.for_preop.size = self.for_recovery.size = 0
        self.bed_watch = FAR
        for index in range(self.theatre.unit_count):
            self.free_at[index] = self.theatre.units[index].opens
        for index in range(self.theatre.room_count):
            self.room_ends[index] = -FAR
        for index in range(self.theatre.case_count, self.theatre.all_count):
            case = self.theatre.cases + index
            end: cython.int = case.begun_at + minutes[3 * index + 2]
            end += self.theatre.units[case.bed].turnover
            self.free_at[case.bed] = max(self.free_at[case.bed], end)
        for index in range(self.theatre.case_count):
            patient = self.patients + index
            patient.state, patient.blockers = ON_WARD, patient.before_count
            patient.free, patient.due = max(patient.floor, patient.case.earliest), FAR
            patient.minutes, patient.bed = minutes + 3 * patient.number, NONE
            if patient.case.begun:
                patient.state = CALLED
        for index in range(self.theatre.case_count):
            patient = self.patients + index
            if patient.case.begun:
                patient.called = patient.case.begun_at
                if patient.case.begun > 1:
                    patient.blockers = 0
                self._begin_preop(patient, patient.case.bed, patient.case.begun_at)
            elif not patient.before_count:
                self._consider_call(patient)

    def _note(self, minute: cython.int, what: cython.int) -> None:
        """An event too far ahead for the diary is noted again when its page comes round."""
        page = min(max(minute, self.now), self.now + DIARY_MINUTES - 64) & (DIARY_MINUTES - 1)
        event = self.spare_event
        self.spare_event = self.events[event].next
        self.events[event] = Event(minute, what, self.diary[page])
        self.diary[page] = event
        self.marks[page >> 6] |= cython.cast(uint64_t, 1) << (page & 63)
        self.pending += 1

    def _next_minute(self) -> None:
        page: cython.int = self.now & (DIARY_MINUTES - 1)
        marks: uint64_t = self.marks[page >> 6] >> (page & 63)
        while not marks:
            self.now += 64 - (page & 63)
            page = self.now & (DIARY_MINUTES - 1)
            marks = self.marks[page >> 6]
        self.now += lowest_bit(marks)
        page = self.now & (DIARY_MINUTES - 1)
        self.marks[page >> 6] ^= cython.cast(uint64_t, 1) << (page & 63)
        following: cython.int = self.diary[page]
        self.diary[page] = NONE
        while following != NONE:
            event = self.events[following]
            self.events[following].next, self.spare_event = self.spare_event, following
            following = event.next
            self.pending -= 1
            if event.minute > self.now:
                self._note(event.minute, event.what)
            elif event.what == BED_FREES:
                self.bed_watch = FAR if self.bed_watch <= self.now else self.bed_watch
            elif event.what & 1:
                patient = self.patients + (event.what >> 1)
                patient.state = HOLDING_ROOM
                if patient.minutes[2]:
                    self._join(cython.address(self.for_recovery), patient)
                    self._tell_followers(patient)
                else:
                    self._leave_room(patient)
            elif self.patients[event.what >> 1].due == self.now:
                self.patients[event.what >> 1].due = FAR
                self._consider_call(self.patients + (event.what >> 1))

    def _expected_ready(self, patient: cython.pointer[Patient]) -> cython.int:
        """By likely durations and what is known. Sets `is_overdue` if only news can change it."""
        ready: cython.int = patient.floor
        is_overdue: cython.bint = False
        for index in range(patient.before_count):
            link = patient.before + index
            other = cython.cast("Patient*", link.other)
            end: cython.int = other.end
            overdue: cython.bint = False
            if other.state == IN_SURGERY:
                end = max(other.start + other.case.surgery, self.now + 1)
                overdue = end == self.now + 1
            elif other.state > IN_SURGERY:
                if link.is_room:
                    overdue = other.state == HOLDING_ROOM
                    end = self.now if overdue else other.left
            elif other.state == ON_WARD:
                self.is_overdue = True
                return FAR
            else:
                end = self._expected_ready(other)
                overdue = self.is_overdue
                begun = self.now if other.state == CALLED else other.start
                prepared: cython.int = max(begun + other.case.preop, self.now)
                if prepared > end:
                    end, overdue = prepared, other.state == CALLED or prepared == self.now
                if other.case.earliest > end:
                    end, overdue = other.case.earliest, False
                end += other.case.surgery
            if end + link.turnover > ready:
                ready, is_overdue = end + link.turnover, overdue
        self.is_overdue = is_overdue or ready >= FAR
        return ready

    def _consider_call(self, patient: cython.pointer[Patient]) -> None:
        if patient.state != ON_WARD:
            return
        if (
            not patient.is_eager
            and cython.cast("Patient*", patient.before.other).state < IN_SURGERY
        ):
            return
        due: cython.int = self._expected_ready(patient) + patient.lead
        call: cython.int = max(due, patient.case.release)
        if call <= self.now:
            patient.state, patient.called, patient.due = CALLED, self.now, FAR
            if patient.minutes[0]:
                self._join(cython.address(self.for_preop), patient)
            else:
                self._begin_preop(patient, NONE, self.now)
            self._tell_followers(patient)
        elif call < patient.due and not (self.is_overdue and due > self.now):
            patient.due = call
            self._note(call, 2 * cython.cast(cython.int, patient - self.patients))

    def _tell_followers(self, patient: cython.pointer[Patient]) -> None:
        for index in range(patient.after_count):
            follower = cython.cast("Patient*", patient.after[index].other)
            if follower.state == ON_WARD:
                self._consider_call(follower)

    def _join(self, queue: cython.pointer[Queue], patient: cython.pointer[Patient]) -> None:
        """The first in the plan is kept last, where it is served from."""
        place: cython.int = queue.size
        while place and queue.patients[place - 1] < patient:
            queue.patients[place] = queue.patients[place - 1]
            place -= 1
        queue.patients[place] = patient
        queue.size += 1

    def _give_beds(self) -> None:
        while self.for_recovery.size:
            bed = self._free_bed(self.theatre.recovery_beds)
            if bed == NONE:
                break
            self.for_recovery.size -= 1
            patient = self.for_recovery.patients[self.for_recovery.size]
            self.free_at[bed] = self.now + patient.minutes[2] + self.theatre.units[bed].turnover
            self._leave_room(patient)
        if self.for_recovery.size:
            self._watch_beds(self.theatre.recovery_beds, True)
        while self.for_preop.size and self.bed_watch > self.now:
            bed = self._free_bed(self.theatre.preop_beds)
            if bed == NONE:
                self._watch_beds(self.theatre.preop_beds, False)
                break
            self.for_preop.size -= 1
            patient = self.for_preop.patients[self.for_preop.size]
            self._begin_preop(patient, bed, self.now)
            if patient.state == IN_PREOP:
                self._tell_followers(patient)

    def _free_bed(self, beds: Ints) -> cython.int:
        for place in range(beds.count):
            if self.free_at[beds.at[place]] <= self.now:
                return beds.at[place]
        return NONE

    def _watch_beds(self, beds: Ints, room_is_held: cython.bint) -> None:
        soonest: cython.int = FAR
        for place in range(beds.count):
            soonest = min(soonest, self.free_at[beds.at[place]])
        if soonest == FAR and room_is_held:
            self._give_way(beds)
        elif soonest < self.bed_watch:
            self.bed_watch = soonest
            self._note(soonest, BED_FREES)
        self.work += 10 + beds.count

    def _give_way(self, beds: Ints) -> cython.bint:
        """Every bed holds someone who waits for a room. The last in the plan gives theirs up."""
        for index in range(self.theatre.case_count - 1, -1, -1):
            patient = self.patients + index
            for place in range(beds.count if patient.bed != NONE else 0):
                if beds.at[place] == patient.bed:
                    self._leave_bed(patient, max(self.now, patient.prepared))
                    return True
        return False

    def _begin_preop(
        self, patient: cython.pointer[Patient], bed: cython.int, minute: cython.int
    ) -> None:
        patient.state, patient.bed, patient.start = IN_PREOP, bed, minute
        patient.prepared = minute + patient.minutes[0]
        if bed != NONE:
            self.free_at[bed] = FAR
        if patient.blockers <= 0:
            self._settle_surgery(patient)

    def _settle_surgery(self, patient: cython.pointer[Patient]) -> None:
        case, weights = patient.case, cython.address(self.theatre.weights)
        start: cython.int = max(patient.free, patient.prepared)
        if patient.pause_since <= start < patient.pause_until:
            start = patient.pause_until
        taken = cython.declare(cython.int[MOST_POOLS])
        for pool in range(case.pool_count):
            taken[pool] = case.pools[pool].at[0]
            for place in range(1, case.pools[pool].count):
                if self.free_at[case.pools[pool].at[place]] < self.free_at[taken[pool]]:
                    taken[pool] = case.pools[pool].at[place]
            if self.free_at[taken[pool]] < FAR:
                start = max(start, self.free_at[taken[pool]])
            self.free_at[taken[pool]] = FAR
        if case.begun > 1:
            start = case.begun_at
        else:
            self.cost += weights.wait * cython.cast(
                cython.longlong, start - patient.called - patient.minutes[0]
            )
        patient.state, patient.start, patient.end = IN_SURGERY, start, start + patient.minutes[1]
        for pool in range(case.pool_count):
            self.free_at[taken[pool]] = patient.end + self.theatre.units[taken[pool]].turnover
        self.cost += case.weight * cython.cast(cython.longlong, start)
        if patient.end > patient.pause_since and start < patient.pause_end:
            self.cost += weights.into_pause * (patient.end - max(start, patient.pause_since))
        self._leave_bed(patient, start)
        self._note(patient.end, 2 * cython.cast(cython.int, patient - self.patients) + 1)
        self._unblock(patient, False, patient.end)
        self._tell_followers(patient)

    def _leave_bed(self, patient: cython.pointer[Patient], minute: cython.int) -> None:
        if patient.bed == NONE:
            return
        free = self.free_at[patient.bed] = minute + self.theatre.units[patient.bed].turnover
        patient.bed = NONE
        if free < self.bed_watch and self.for_recovery.size | self.for_preop.size:
            self.bed_watch = free
            self._note(free, BED_FREES)

    def _leave_room(self, patient: cython.pointer[Patient]) -> None:
        patient.state, patient.left = GONE, self.now
        self.to_go -= 1
        self.room_ends[patient.room] = self.now
        self.cost += self.theatre.weights.held * (self.now - patient.end)
        self._unblock(patient, True, self.now)
        self._tell_followers(patient)

    def _unblock(
        self, patient: cython.pointer[Patient], is_room: cython.bint, minute: cython.int
    ) -> None:
        for index in range(patient.after_count):
            link = patient.after + index
            if link.is_room == is_room:
                follower = cython.cast("Patient*", link.other)
                follower.free = max(follower.free, minute + link.turnover)
                follower.blockers -= 1
                if not follower.blockers and follower.state == IN_PREOP:
                    self._settle_surgery(follower)
