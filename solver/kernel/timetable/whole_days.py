"""What a posted timetable costs on whole simulated days, for the search of the goal `smooth`.

No rule of how a day unfolds is written here. The timetable is handed to the same `Simulation`
that makes the forecast, and the cost is read off the times that it records.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t
from cython.cimports.solver.kernel.simulation import DRAWS_A_PATIENT, PREOP, RECOVERY, SURGERY
from cython.cimports.solver.kernel.times import FAR, NONE
from cython.cimports.solver.kernel.timetable.theatre import (
    SURGERY_BEGUN,
    WHOLE,
    pause_end,
    turnover_after,
    waits_for_its_time,
)

if not cython.compiled:
    from cython.cimports.solver.kernel.timetable.whole_days import (
        Lineup,
        Memory,
        Patient,
        Pauses,
        Poster,
        Record,
        Simulation,
        Theatre,
    )

# Units of work (each about a nanosecond) for each case to hand a timetable to the simulation.
WORK_TO_FOLLOW = cython.declare(cython.int, 30)
# Units of work for each case to play one day, so that a unit takes as long as in the quick model.
WORK_TO_PLAY = cython.declare(cython.int, 160)
# Looking for a free bed takes one more unit of work for every so many beds.
BEDS_A_UNIT_OF_WORK = cython.declare(cython.int, 2)


def note_next_break(patient: cython.pointer[Patient], pauses: Pauses, start: cython.int) -> None:
    """Give the patient the first break after `start`, unless they have an earlier one already."""
    for index in range(pauses.count):
        pause = pauses.at[index]
        if pause.block == NONE and start <= pause.since < patient.break_since:
            patient.break_since, patient.break_until = pause.since, pause.until


class WholeDays(Memory):
    """Simulates a plan in full, with beds, people and devices, and says what each day costs.

    The plan is the room orders in `lineup`, at the times that `poster` last gave them.
    """

    def __init__(self, theatre: Theatre, lineup: Lineup, poster: Poster) -> None:
        self.theatre, self.lineup, self.poster = theatre, lineup, poster
        self.simulation = Simulation(theatre.simulation_input)
        self.work = 0
        count = theatre.all_count
        self.by_case = cython.cast("Patient*", self.take(count, cython.sizeof(Patient)))
        for case in range(count):
            self.by_case[case] = self.simulation.patients[case]
        self.records = cython.cast("Record*", self.take(count, cython.sizeof(Record)))
        self.order = self.ints(theatre.case_count)
        self.ready_at = self.ints(theatre.unit_count)
        self.room_ends = self.ints(theatre.room_count)

    def played(self, run: int) -> Any:
        """Simulate day number `run`.

        Return when each case was sent for, entered its room and left.
        """
        self.poster.post(self.lineup)
        self.follow_timetable()
        self.cost_of_day(run)
        times = []
        for case in range(self.theatre.case_count):
            record = self.records + case
            times.append((record.called, record.start[SURGERY], record.start[RECOVERY]))
        return times

    def follow_timetable(self) -> None:
        """Give the simulation the latest plan's rooms, orders, and when patients are sent for."""
        patients = self.simulation.patients
        recovering = self.theatre.all_count - self.theatre.case_count
        for place in range(recovering):
            patients[place] = self.by_case[self.theatre.case_count + place]
        for unit in range(self.theatre.unit_count):
            self.ready_at[unit] = self.theatre.units[unit].opens
        self._sort_cases()
        for place in range(self.theatre.case_count):
            patients[recovering + place] = self.by_case[self.order[place]]
            self._set_times(patients + recovering + place, self.order[place])
        self.simulation.link_orders()
        self.work += WORK_TO_FOLLOW * self.theatre.all_count

    def _sort_cases(self) -> None:
        """Fill `order` with the cases by start. They come nearly sorted, so insertion is quick."""
        for done in range(self.theatre.case_count):
            case = self.poster.by_start[done]
            place: cython.int = done
            while place and self._goes_before(case, self.order[place - 1]):
                self.order[place] = self.order[place - 1]
                place -= 1
            self.order[place] = case

    def _goes_before(self, one: cython.int, other: cython.int) -> cython.bint:
        """Return True if case `one` comes first: begun surgeries lead, then by start and end."""
        has_begun: cython.bint = self.theatre.cases[one].begun >= SURGERY_BEGUN
        if has_begun != (self.theatre.cases[other].begun >= SURGERY_BEGUN):
            return has_begun
        first, second = self.poster.slots + one, self.poster.slots + other
        if first.start != second.start:
            return first.start < second.start
        if first.leave != second.leave:
            return first.leave < second.leave
        return one < other

    def _set_times(self, patient: cython.pointer[Patient], case: cython.int) -> None:
        """Tell a simulated patient their planned room and devices, and when to be sent for."""
        given, slot = self.theatre.cases + case, self.poster.slots + case
        room = self.theatre.rooms + self.lineup.room_of[case]
        patient.turns[0].unit = self.simulation.units + room.unit
        if not given.pinned:
            for need in range(patient.device_count):
                patient.devices[need].planned = slot.pool_units[need]
        if given.begun < SURGERY_BEGUN:
            patient.earliest_ready = slot.clear.floor
            patient.earliest_surgery = max(patient.earliest_surgery, slot.clear.floor)
            patient.break_since = patient.break_until = FAR
            note_next_break(patient, room.pauses, slot.start)
            note_next_break(patient, given.pauses, slot.start)
        ready: cython.int = max(patient.earliest_ready, self.ready_at[room.unit])
        cleaned: cython.int = slot.leave + turnover_after(given, room)
        self.ready_at[room.unit] = max(self.ready_at[room.unit], cleaned)
        for index in range(given.people.count):
            person = given.people.at[index]
            ready = max(ready, self.ready_at[person])
            free: cython.int = slot.start + given.surgery + self.theatre.units[person].turnover
            self.ready_at[person] = max(self.ready_at[person], free)
        if waits_for_its_time(given, slot.start):
            patient.earliest_call, ready = slot.call, max(ready, slot.start)
        patient.call_after_ready = slot.call - ready

    def cost_of_day(self, run: cython.int) -> cython.double:
        """Simulate day number `run`, and return its cost in minutes of overtime."""
        count = self.theatre.all_count
        looking = self.theatre.recovery_bed_count // BEDS_A_UNIT_OF_WORK
        self.work += (1 + count) * (WORK_TO_PLAY + looking)
        draws = self.theatre.by_run + DRAWS_A_PATIENT * count * run
        if not self.simulation.play_day(draws, self.records):
            return FAR
        cost: int64_t = 0
        for index in range(self.theatre.room_count):
            self.room_ends[index] = -FAR
        for case in range(self.theatre.case_count):
            cost += self._cost_of_case(case)
            number, left = self.lineup.room_of[case], self.records[case].start[RECOVERY]
            self.room_ends[number] = max(self.room_ends[number], left)
        weights = cython.address(self.theatre.weights)
        for index in range(self.theatre.room_count):
            room = self.theatre.rooms + index
            end: int64_t = self.room_ends[index]
            cost += WHOLE * max(0, end - room.closes)
            cost += weights.past_fair_end * max(0, end - room.fair_end)
            cost += weights.room_minute * max(0, end - room.opens)
        return cost / cython.cast(cython.double, WHOLE)

    def _cost_of_case(self, case: cython.int) -> int64_t:
        """Return one case's cost on the day just simulated, in 1024ths of a minute of overtime.

        It counts waiting, a late start, staying in the room for want of a bed, and running into a
        break or reserved time.
        """
        given, record = self.theatre.cases + case, self.records + case
        weights, clear = cython.address(self.theatre.weights), self.poster.slots[case].clear
        start: int64_t = record.start[SURGERY]
        end: int64_t = record.end[SURGERY]
        cost: int64_t = given.weight * start + weights.held * (record.start[RECOVERY] - end)
        if given.begun < SURGERY_BEGUN:
            preop = record.end[PREOP] - record.start[PREOP]
            cost += weights.wait * (start - record.called - preop)
        if end > clear.next_since and start < pause_end(clear):
            cost += weights.into_pause * (end - max(start, clear.next_since))
        return cost
