"""Play a plan out with given durations, from one instant at which something happens to the next.

The rules are in docs/risk.md. Patients are numbered in an order that every room and surgeon keeps,
so one pass over them carries a delay all the way down the day.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import int32_t
from cython.cimports.solver.kernel.times import FAR, NONE

if not cython.compiled:
    from cython.cimports.solver.kernel.simulation import (
        CALLED,
        GONE,
        GRANTED_BED,
        HOLDING_ROOM,
        IN_PREOP,
        IN_SURGERY,
        ON_WARD,
        PREOP,
        READY,
        RECOVERY,
        SURGERY,
        Device,
        Memory,
        Patient,
        Queue,
        Record,
        Turn,
        Unit,
    )


def join(queue: cython.pointer[Queue], patient: cython.pointer[Patient]) -> cython.void:
    queue.patients[queue.size] = patient
    queue.size += 1


def release(unit: cython.pointer[Unit], minute: int32_t) -> cython.void:
    unit.free_at = max(unit.free_at, minute + unit.turnover)
    unit.expected_at = max(unit.expected_at, unit.free_at)


def end_turn(turn: cython.pointer[Turn], minute: int32_t) -> cython.void:
    release(turn.unit, minute)
    turn.unit.turns_done += 1


def expect_surgery_end(patient: cython.pointer[Patient], minute: int32_t) -> cython.void:
    for turn in range(patient.turn_count):
        unit = patient.turns[turn].unit
        unit.expected_at = max(unit.expected_at, minute + unit.turnover)


def leave_bed(patient: cython.pointer[Patient], minute: int32_t) -> cython.void:
    if patient.bed != cython.NULL:
        release(patient.bed, minute)
        patient.bed.occupants -= 1
        patient.bed = cython.NULL
        patient.record.left_bed = minute


def leave_room(patient: cython.pointer[Patient], minute: int32_t) -> cython.void:
    end_turn(patient.turns, minute)
    patient.turns[0].unit.holder = NONE


def is_next_in_held_room(patient: cython.pointer[Patient]) -> cython.bint:
    room = patient.turns[0].unit
    return room.holder != NONE and room.turns_done + 1 == patient.turns[0].place


def can_give_bed(patient: cython.pointer[Patient], stage: int32_t) -> cython.bint:
    return (
        patient.state == READY
        and patient.bed != cython.NULL
        and patient.bed.suits & (1 << stage) != 0
    )


class Simulation(Memory):
    def __init__(self, inputs: Any) -> None:
        self.first_minute = inputs.now
        self.unit_count = len(inputs.units)
        self.units = cython.cast("Unit*", self.take(self.unit_count, cython.sizeof(Unit)))
        for index in range(self.unit_count):
            self.units[index].opens = inputs.units[index].opens
            self.units[index].turnover = inputs.units[index].turnover
        ordered = {unit for case in inputs.cases for unit, _ in case.turns}
        self.ordered, self.ordered_count = self._copy(ordered), len(ordered)
        self.patient_count = len(inputs.cases)
        self.patients = cython.cast(
            "Patient*", self.take(self.patient_count, cython.sizeof(Patient))
        )
        for number in range(self.patient_count):
            self._lay_out_patient(number, inputs.cases[number])
        stage: int32_t
        for stage in range(3):
            beds = inputs.beds[stage]
            self.beds[stage], self.bed_count[stage] = self._copy(beds), len(beds)
            for bed in range(self.bed_count[stage]):
                self.units[self.beds[stage][bed]].suits |= 1 << stage
            self.waiting[stage].patients = cython.cast(
                "Patient**", self.take(self.patient_count, cython.sizeof(cython.p_void))
            )

    def _copy(self, numbers: Any) -> Any:
        copy = cython.cast("int32_t*", self.take(len(numbers), cython.sizeof(int32_t)))
        for index, number in enumerate(numbers):
            copy[index] = number
        return copy

    def _lay_out_patient(self, index: int32_t, case: Any) -> None:
        patient = cython.address(self.patients[index])
        patient.call_after_ready = case.call_after_ready
        patient.earliest_call = case.earliest_call
        patient.earliest_surgery = case.earliest_surgery
        patient.earliest_ready = case.earliest_ready
        patient.break_since, patient.break_until = case.next_break
        patient.likely = case.likely
        patient.planned_bed = case.beds
        patient.stages_begun = len(case.begun_at)
        for stage in range(patient.stages_begun):
            patient.begun_at[stage] = case.begun_at[stage]
        patient.turn_count, patient.device_count = len(case.turns), len(case.devices)
        patient.turns = cython.cast("Turn*", self.take(patient.turn_count, cython.sizeof(Turn)))
        for turn in range(patient.turn_count):
            unit: int32_t = case.turns[turn][0]
            patient.turns[turn].unit = cython.address(self.units[unit])
            patient.turns[turn].place = case.turns[turn][1]
        patient.devices = cython.cast(
            "Device*", self.take(patient.device_count, cython.sizeof(Device))
        )
        for need in range(patient.device_count):
            device = cython.address(patient.devices[need])
            device.planned, pool = case.devices[need]
            device.pool, device.pool_size = self._copy(pool), len(pool)

    def play(self, durations: bytearray) -> bytearray:
        """From 32-bit minutes by run, patient and stage to a `Record` by run and patient."""
        count: cython.Py_ssize_t = self.patient_count
        runs: cython.Py_ssize_t = len(durations) // (3 * cython.sizeof(int32_t) * max(1, count))
        buffer = bytearray(runs * count * cython.sizeof(Record))
        minutes = cython.cast("int32_t*", cython.cast(cython.p_char, durations))
        records = cython.cast("Record*", cython.cast(cython.p_char, buffer))
        run: cython.Py_ssize_t = 0
        with cython.nogil:
            while run < runs and self._play_day(minutes + 3 * run * count, records + run * count):
                run += 1
        if run < runs:
            raise RuntimeError("A simulated day did not end.")
        return buffer

    def _play_day(
        self, minutes: cython.pointer[int32_t], records: cython.pointer[Record]
    ) -> cython.bint:
        self.now, self.first_present = self.first_minute, 0
        for index in range(self.unit_count):
            unit = cython.address(self.units[index])
            unit.free_at, unit.holder = unit.opens, NONE
            unit.occupants = unit.turns_done = 0
        for index in range(self.patient_count):
            self.patients[index].minutes = minutes + 3 * index
            self.patients[index].record = records + index
            self._resume(index)
        while self.now < FAR:
            self.next_minute = FAR
            self._review()
            self._move_patients()
            while self.patients[self.first_present].state == GONE:
                self.first_present += 1
                if self.first_present == self.patient_count:
                    return True
            self.now = self.next_minute
        return False

    def _resume(self, index: int32_t) -> cython.void:
        """Repeat what has already happened to a patient."""
        patient = cython.address(self.patients[index])
        patient.state, patient.bed = ON_WARD, cython.NULL
        patient.record.called = patient.begun_at[PREOP]
        for need in range(patient.device_count):
            patient.devices[need].chosen = patient.devices[need].planned
        for stage in range(patient.stages_begun):
            if stage == RECOVERY:
                self._end_surgery(index)
                leave_room(patient, patient.begun_at[stage])
            self._begin(patient, stage, patient.planned_bed[stage], patient.begun_at[stage])

    def _wake_at(self, minute: int32_t) -> cython.void:
        if self.now < minute < self.next_minute:
            self.next_minute = minute

    def _has_come(self, minute: int32_t) -> cython.bint:
        """If it has not, the day is looked at again when it does."""
        self._wake_at(minute)
        return minute <= self.now

    def _is_free(self, unit: int32_t) -> cython.bint:
        return not self.units[unit].occupants and self._has_come(self.units[unit].free_at)

    def _review(self) -> cython.void:
        """End the stages that are over, call who is due, and queue all who could move."""
        for index in range(self.ordered_count):
            unit = cython.address(self.units[self.ordered[index]])
            unit.expected_at = unit.free_at
        self.waiting[PREOP].size = self.waiting[SURGERY].size = self.waiting[RECOVERY].size = 0
        for index in range(self.first_present, self.patient_count):
            if self.patients[index].state < IN_SURGERY:
                self._follow_approach(cython.address(self.patients[index]))
            elif self.patients[index].state != GONE:
                self._follow_surgery(index)

    def _follow_approach(self, patient: cython.pointer[Patient]) -> cython.void:
        """Expectations use the likely times: nobody knows a duration before the stage ends."""
        ready: int32_t = max(patient.earliest_ready, patient.turns[0].unit.expected_at)
        for turn in range(1, patient.turn_count):
            ready = max(ready, patient.turns[turn].unit.expected_at)
        prepared: int32_t = self.now
        if patient.state == ON_WARD:
            call: int32_t = max(ready + patient.call_after_ready, patient.earliest_call)
            if self._has_come(call):
                patient.state, patient.record.called = CALLED, self.now
                if not patient.minutes[PREOP]:
                    self._begin(patient, PREOP, NONE, self.now)
            else:
                prepared = call + patient.likely[PREOP]
        if patient.state == CALLED:
            join(cython.address(self.waiting[PREOP]), patient)
            prepared = self.now + patient.likely[PREOP]
        elif patient.state == IN_PREOP:
            if self._has_come(patient.record.end[PREOP]):
                patient.state = READY
            else:
                prepared = max(self.now + 1, patient.record.start[PREOP] + patient.likely[PREOP])
        if patient.state == READY:
            join(cython.address(self.waiting[SURGERY]), patient)
        start: int32_t = max(ready, prepared, patient.earliest_surgery)
        expect_surgery_end(patient, start + patient.likely[SURGERY])

    def _follow_surgery(self, index: int32_t) -> cython.void:
        patient = cython.address(self.patients[index])
        end: int32_t = patient.record.end[SURGERY]
        if not self._has_come(end):
            likely_end: int32_t = patient.record.start[SURGERY] + patient.likely[SURGERY]
            expect_surgery_end(patient, max(self.now + 1, likely_end))
            return
        if patient.state == IN_SURGERY:
            self._end_surgery(index)
        if patient.minutes[RECOVERY]:
            join(cython.address(self.waiting[RECOVERY]), patient)
            room = patient.turns[0].unit
            room.expected_at = max(room.expected_at, self.now + room.turnover)
        else:
            leave_room(patient, end)
            self._begin(patient, RECOVERY, NONE, end)

    def _begin(
        self, patient: cython.pointer[Patient], stage: int32_t, bed: int32_t, minute: int32_t
    ) -> cython.void:
        end: int32_t = minute + patient.minutes[stage]
        record = patient.record
        record.start[stage], record.end[stage], record.bed[stage] = minute, end, bed
        if stage == RECOVERY:
            patient.state = GONE
            if bed != NONE:
                release(cython.address(self.units[bed]), end)
            return
        self._wake_at(end)
        if stage == PREOP:
            patient.state, record.left_bed = IN_PREOP, end
            if bed != NONE:
                patient.bed = cython.address(self.units[bed])
                patient.bed.occupants += 1
        else:
            patient.state = IN_SURGERY
            leave_bed(patient, minute)
            for need in range(patient.device_count):
                release(cython.address(self.units[patient.devices[need].chosen]), end)

    def _end_surgery(self, index: int32_t) -> cython.void:
        patient = cython.address(self.patients[index])
        patient.state = HOLDING_ROOM
        patient.turns[0].unit.holder = index
        for turn in range(1, patient.turn_count):
            end_turn(patient.turns + turn, patient.record.end[SURGERY])

    def _move_patients(self) -> cython.void:
        """Make every move that this instant allows. Freeing a room comes before pre-op."""
        while True:
            self._fill_rooms()
            if self._fill_beds(RECOVERY) or self._fill_beds(PREOP):
                continue
            if not (self._break_standstill(RECOVERY) or self._break_standstill(PREOP)):
                return

    def _fill_rooms(self) -> cython.void:
        """Every ring of simultaneous moves is made of swaps, whoever then takes which bed."""
        for place in range(self.waiting[SURGERY].size):
            patient = self.waiting[SURGERY].patients[place]
            if patient.state != READY:
                continue
            room = patient.turns[0].unit
            swapping: cython.bint = (
                is_next_in_held_room(patient)
                and can_give_bed(patient, RECOVERY)
                and patient.bed.occupants == 1
                and room.turnover == patient.bed.turnover == 0
                and self._has_come(patient.bed.free_at)
            )
            if self._may_enter(patient, swapping) and self._choose_devices(patient):
                if swapping:
                    self.patients[room.holder].state = GRANTED_BED
                    leave_room(cython.address(self.patients[room.holder]), self.now)
                self._begin(patient, SURGERY, NONE, self.now)

    def _may_enter(self, patient: cython.pointer[Patient], swapping: cython.bint) -> cython.bint:
        earliest: int32_t = patient.earliest_surgery
        for index in range(patient.turn_count):
            turn = patient.turns + index
            if turn.unit.turns_done < turn.place and (index or not swapping):
                return False
            earliest = max(earliest, turn.unit.free_at)
        if patient.break_since <= max(earliest, self.now) < patient.break_until:
            earliest = patient.break_until
        return self._has_come(earliest)

    def _choose_devices(self, patient: cython.pointer[Patient]) -> cython.bint:
        found: int32_t = 0
        while found < patient.device_count:
            device = patient.devices + found
            device.chosen = device.planned
            place: int32_t = 0
            while not self._is_free(device.chosen) and place < device.pool_size:
                device.chosen = device.pool[place]
                place += 1
            if not self._is_free(device.chosen):
                break
            # Marked for the moment, so that a patient who needs two is not given one twice.
            self.units[device.chosen].occupants = 1
            found += 1
        for need in range(found):
            self.units[patient.devices[need].chosen].occupants = 0
        return found == patient.device_count

    def _fill_beds(self, stage: int32_t) -> cython.bint:
        """Grant the free beds in the plan's order; planned beds are claimed before any other."""
        queue = cython.address(self.waiting[stage])
        if not queue.size:
            return False
        spare: int32_t = 0
        for place in range(self.bed_count[stage]):
            spare += self._is_free(self.beds[stage][place])
        if not spare:
            return False
        for place in range(queue.size):
            spare -= queue.patients[place].state == GRANTED_BED
        for place in range(queue.size):
            patient = queue.patients[place]
            if patient.state != GRANTED_BED and spare > 0:
                spare -= 1
                patient.state = GRANTED_BED
                if stage == RECOVERY:
                    leave_room(patient, self.now)
            bed: int32_t = patient.planned_bed[stage]
            suits: cython.bint = bed != NONE and self.units[bed].suits & (1 << stage)
            if patient.state == GRANTED_BED and suits and self._is_free(bed):
                self._begin(patient, stage, bed, self.now)
        size: int32_t = queue.size
        free: int32_t = 0
        queue.size = 0
        for place in range(size):
            patient = queue.patients[place]
            if patient.state == GRANTED_BED:
                while not self._is_free(self.beds[stage][free]):
                    free += 1
                self._begin(patient, stage, self.beds[stage][free], self.now)
            elif patient.state == CALLED or patient.state == HOLDING_ROOM:
                join(queue, patient)
        return True

    def _break_standstill(self, stage: int32_t) -> cython.bint:
        """If no bed would ever come free, ready patients give theirs up and wait without one.

        For recovery, those do whose room is held: the swap. Otherwise the last in the plan does.
        """
        if not self.waiting[stage].size or self._bed_will_come(stage):
            return False
        swapped: cython.bint = False
        last: cython.pointer[Patient] = cython.NULL
        for place in range(self.waiting[SURGERY].size):
            patient = self.waiting[SURGERY].patients[place]
            if can_give_bed(patient, stage):
                last = patient
                if stage == RECOVERY and is_next_in_held_room(patient):
                    swapped = True
                    leave_bed(patient, self.now)
        if last != cython.NULL and not swapped:
            leave_bed(last, self.now)
        return last != cython.NULL

    def _bed_will_come(self, stage: int32_t) -> cython.bint:
        # A standstill over recovery beds is broken by itself, so pre-op may count on those.
        coming: int32_t = 1 << RECOVERY if stage == PREOP else 0
        for index in range(self.unit_count):
            if not self.units[index].occupants and self.units[index].opens <= self.now:
                coming |= self.units[index].suits
        before: int32_t = NONE
        while coming != before and not coming & (1 << stage):
            before = coming
            coming |= self._beds_vacated(coming)
        return coming & (1 << stage) != 0

    def _beds_vacated(self, coming: int32_t) -> int32_t:
        """The kinds of bed that patients will leave for a room, given the kinds that will come."""
        for index in range(self.ordered_count):
            self.units[self.ordered[index]].stuck = False
        vacated: int32_t = 0
        for index in range(self.first_present, self.patient_count):
            patient = cython.address(self.patients[index])
            if patient.state == GONE:
                continue
            stuck: cython.bint = False
            if patient.state < IN_SURGERY:
                needs_bed: cython.bint = patient.state < IN_PREOP and patient.minutes[PREOP] > 0
                stuck = needs_bed and not coming & (1 << PREOP)
                for turn in range(patient.turn_count):
                    stuck |= patient.turns[turn].unit.stuck
            if stuck:
                for turn in range(patient.turn_count):
                    patient.turns[turn].unit.stuck = True
                continue
            if patient.bed != cython.NULL:
                vacated |= patient.bed.suits
            if patient.minutes[RECOVERY] and not coming & (1 << RECOVERY):
                patient.turns[0].unit.stuck = True
        return vacated
