"""Play a plan out with given durations, from one instant at which something happens to the next.

This is the only simulation of a whole day: the forecast and the search both use it. Its rules are
in docs/risk.md. Patients lie in an order that every room and named person keeps. Each tells the
next in those orders when to expect their turn, and a patient is looked at only when that
expectation changes or a minute that they wait for comes.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import int32_t, uint64_t
from cython.cimports.solver.kernel.agenda import (
    PATIENTS_A_WORD,
    WHEEL,
    next_busy_minute,
    next_due,
    remind,
)
from cython.cimports.solver.kernel.expectation import at, delayed, from_now, latest
from cython.cimports.solver.kernel.times import FAR, NONE

if not cython.compiled:
    from cython.cimports.solver.kernel.simulation import (
        CALLED,
        DRAWS_A_PATIENT,
        GONE,
        GRANTED_BED,
        HOLDING_ROOM,
        IN_PREOP,
        IN_SURGERY,
        LATE_START,
        ON_WARD,
        PREOP,
        READY,
        RECOVERY,
        SURGERY,
        TURNOVER,
        Device,
        Expectation,
        Memory,
        Patient,
        Queue,
        Record,
        Unit,
        UnitTurn,
    )


def join(queue: cython.pointer[Queue], patient: cython.pointer[Patient]) -> cython.void:
    """Add a patient to a queue, which is kept in the plan's order."""
    place: int32_t = queue.size
    while place and queue.patients[place - 1] > patient:
        queue.patients[place] = queue.patients[place - 1]
        place -= 1
    queue.patients[place] = patient
    queue.size += 1


def release(unit: cython.pointer[Unit], minute: int32_t) -> cython.void:
    """Note that a bed or device is left at this minute, and so is free once it has been cleaned."""
    unit.free_at = max(unit.free_at, minute + unit.turnover)


def prepared_at_the_earliest(patient: cython.pointer[Patient]) -> int32_t:
    """Return when a likely pre-op ends if it starts as early as it may. -FAR once it has begun."""
    return -FAR if patient.stages_begun else patient.earliest_call + patient.likely[PREOP]


def starts_late(patient: cython.pointer[Patient]) -> cython.bint:
    """Return True if the patient is first in their room, and so gets a randomly delayed start."""
    return patient.may_start_late and patient.turns[0].place == 0


def expected_ready(patient: cython.pointer[Patient]) -> Expectation:
    """Return when the patient's room, surgeons and other named staff are expected to be ready."""
    ready: Expectation = at(patient.earliest_ready)
    for turn in range(patient.turn_count):
        ready = latest(ready, patient.turns[turn].expected)
    return ready


def expected_call(patient: cython.pointer[Patient], ready: Expectation) -> Expectation:
    """Return when the patient is to be sent for, if room and team are ready at `ready`."""
    return latest(delayed(ready, patient.call_after_ready), Expectation(patient.earliest_call, 0))


def expected_end(patient: cython.pointer[Patient]) -> Expectation:
    """Return when a surgery that has not yet begun is expected to end.

    It goes by likely durations, since nobody knows a real one before its stage is over.
    """
    ready: Expectation = expected_ready(patient)
    prepared: Expectation = from_now(0)
    if patient.state == ON_WARD:
        prepared = delayed(expected_call(patient, ready), patient.likely[PREOP])
    elif patient.state == CALLED:
        prepared = from_now(patient.likely[PREOP])
    elif patient.state == IN_PREOP:
        prepared = Expectation(patient.record.start[PREOP] + patient.likely[PREOP], 1)
    start: Expectation = latest(latest(ready, prepared), at(patient.earliest_surgery))
    return delayed(start, patient.likely[SURGERY])


def is_next_in_held_room(patient: cython.pointer[Patient]) -> cython.bint:
    """Return True if the patient is next in a room whose occupant still awaits a recovery bed."""
    room = patient.turns[0].unit
    return room.holder != NONE and room.turns_done + 1 == patient.turns[0].place


def can_give_bed(patient: cython.pointer[Patient], stage: int32_t) -> cython.bint:
    """Return True if the patient is ready for surgery, and lies in a bed that suits `stage`."""
    return (
        patient.state == READY
        and patient.bed != cython.NULL
        and patient.bed.suits & (1 << stage) != 0
    )


class Simulation(Memory):
    """Plays one plan through many days, and records when each patient passes each stage.

    It is built from a `SimulationInput`. It keeps the state of the day that it is playing, so each
    thread needs its own.
    """

    def __init__(self, inputs: Any) -> None:
        self.first_minute = inputs.now
        self.turnovers_include_waits = inputs.turnovers_include_waits
        self.unit_count = len(inputs.units)
        self.units = cython.cast("Unit*", self.take(self.unit_count, cython.sizeof(Unit)))
        for index in range(self.unit_count):
            self.units[index].opens = inputs.units[index].opens
            self.units[index].turnover = inputs.units[index].turnover
        self.patient_count = len(inputs.cases)
        self.patients = cython.cast(
            "Patient*", self.take(self.patient_count, cython.sizeof(Patient))
        )
        for number in range(self.patient_count):
            self._lay_out_patient(number, inputs.cases[number])
        # Two empty places end each unit's order.
        places = sum([len(case.turns) for case in inputs.cases]) + 2 * self.unit_count
        self.orders = cython.cast("UnitTurn**", self.take(places, cython.sizeof(cython.p_void)))
        self.link_orders()
        self.agenda.words = self.patient_count // PATIENTS_A_WORD + 1
        self.agenda.due = cython.cast(
            "uint64_t*", self.take(WHEEL * self.agenda.words, cython.sizeof(uint64_t))
        )
        self.free_beds = cython.cast("int32_t*", self.take(self.unit_count, cython.sizeof(int32_t)))
        stage: int32_t
        for stage in range(RECOVERY + 1):
            beds = inputs.beds[stage]
            self.beds[stage], self.bed_count[stage] = self._copy(beds), len(beds)
            for bed in range(self.bed_count[stage]):
                self.units[self.beds[stage][bed]].suits |= 1 << stage
            self.waiting[stage].patients = cython.cast(
                "Patient**", self.take(self.patient_count, cython.sizeof(cython.p_void))
            )

    def _copy(self, numbers: Any) -> Any:
        """Return a C copy of a sequence of integers."""
        copy = cython.cast("int32_t*", self.take(len(numbers), cython.sizeof(int32_t)))
        for index, number in enumerate(numbers):
            copy[index] = number
        return copy

    def _lay_out_patient(self, index: int32_t, case: Any) -> None:
        patient = cython.address(self.patients[index])
        patient.row = index
        patient.call_after_ready = case.call_after_ready
        patient.earliest_call = case.earliest_call
        patient.earliest_surgery = case.earliest_surgery
        patient.earliest_ready = case.earliest_ready
        patient.break_since, patient.break_until = case.next_break
        patient.usual_lead = case.usual_lead
        patient.turnover = NONE if case.turnover is None else case.turnover.likely
        patient.may_start_late = case.late_start is not None
        patient.likely = case.likely
        patient.planned_bed = case.beds
        patient.stages_begun = len(case.begun_at)
        for stage in range(patient.stages_begun):
            patient.begun_at[stage] = case.begun_at[stage]
        patient.turn_count, patient.device_count = len(case.turns), len(case.devices)
        patient.turns = cython.cast(
            "UnitTurn*", self.take(patient.turn_count, cython.sizeof(UnitTurn))
        )
        for turn in range(patient.turn_count):
            unit: int32_t = case.turns[turn]
            patient.turns[turn].unit = cython.address(self.units[unit])
        patient.devices = cython.cast(
            "Device*", self.take(patient.device_count, cython.sizeof(Device))
        )
        for need in range(patient.device_count):
            device = cython.address(patient.devices[need])
            device.planned, pool = case.devices[need]
            device.pool, device.pool_size = self._copy(pool), len(pool)

    def link_orders(self) -> cython.void:
        """List each room's and each person's patients, in the order of the array `patients`.

        Call it again after patients have been reordered, given other rooms or sent for at other
        times.
        """
        for index in range(self.unit_count):
            self.units[index].turn_count = 0
        for index in range(self.patient_count):
            patient = self.patients + index
            patient.index = index
            for number in range(patient.turn_count):
                turn = patient.turns + number
                turn.place = turn.unit.turn_count
                turn.unit.turn_count += 1
        order = self.orders
        for index in range(self.unit_count):
            unit = self.units + index
            unit.order = order
            order[unit.turn_count] = order[unit.turn_count + 1] = cython.NULL
            order += unit.turn_count + 2
        for index in range(self.patient_count - 1, -1, -1):
            patient = self.patients + index
            onward: int32_t = -FAR
            for number in range(patient.turn_count):
                turn = patient.turns + number
                turn.patient, turn.unit.order[turn.place] = patient, turn
                turn.following = turn.unit.order[turn.place + 1]
                turn.turnover = turn.unit.turnover
                if number == 0 and patient.turnover != NONE:
                    turn.turnover = patient.turnover
                if turn.following != cython.NULL:
                    least: int32_t = patient.likely[SURGERY] + turn.turnover
                    onward = max(onward, turn.following.patient.notice - least)
            # Recorded surgeries may overlap, so each passes on all that it hears.
            if patient.stages_begun > SURGERY:
                onward = FAR
            patient.notice = max(onward, -patient.call_after_ready)
            patient.relays = onward >= 0
            patient.is_hurried = not patient.stages_begun and (
                self.turnovers_include_waits or starts_late(patient)
            )

    def play(self, durations: bytearray) -> bytearray:
        """Simulate one day for each set of durations, and return every patient's times and beds.

        The durations are 32-bit minutes by day and patient, with `DRAWS_A_PATIENT` for each. The
        result is an array of `Record` by day and patient.
        """
        count: cython.Py_ssize_t = self.patient_count
        draws_a_day: cython.Py_ssize_t = DRAWS_A_PATIENT * max(1, count)
        runs: cython.Py_ssize_t = len(durations) // (draws_a_day * cython.sizeof(int32_t))
        buffer = bytearray(runs * count * cython.sizeof(Record))
        minutes = cython.cast("int32_t*", cython.cast(cython.p_char, durations))
        records = cython.cast("Record*", cython.cast(cython.p_char, buffer))
        run: cython.Py_ssize_t = 0
        with cython.nogil:
            while run < runs and self.play_day(minutes + run * draws_a_day, records + run * count):
                run += 1
        if run < runs:
            raise RuntimeError("A simulated day did not end.")
        return buffer

    def play_day(
        self, minutes: cython.pointer[int32_t], records: cython.pointer[Record]
    ) -> cython.bint:
        """Simulate one day with the durations in `minutes`.

        Return False if it never ends. Each patient's times and beds are written to `records`.
        """
        self.agenda.now, self.first_present = self.first_minute, 0
        self.no_bed_before[PREOP] = self.no_bed_before[RECOVERY] = -FAR
        self.waiting[PREOP].size = self.waiting[SURGERY].size = self.waiting[RECOVERY].size = 0
        for index in range(self.unit_count):
            unit = cython.address(self.units[index])
            unit.free_at, unit.holder = unit.opens, NONE
            unit.occupants = unit.turns_done = 0
        for index in range(self.patient_count):
            patient = self.patients + index
            patient.minutes = minutes + DRAWS_A_PATIENT * patient.row
            patient.record = records + patient.row
            patient.state, patient.bed, patient.at_door = ON_WARD, cython.NULL, False
            patient.entry = patient.earliest_surgery
            if starts_late(patient):
                due: int32_t = max(patient.entry, prepared_at_the_earliest(patient))
                for number in range(patient.turn_count):
                    due = max(due, patient.turns[number].unit.opens)
                patient.entry = due + patient.minutes[LATE_START]
            if patient.turnover != NONE:
                patient.turns[0].turnover = patient.turnover
            for number in range(patient.turn_count):
                turn = patient.turns + number
                turn.expected = from_now(FAR) if turn.place else at(turn.unit.opens)
        for index in range(self.patient_count):
            self._resume(self.patients + index)
        while self.agenda.now < FAR:
            self.next_minute = FAR
            self._review()
            if self.waiting[PREOP].size | self.waiting[SURGERY].size | self.waiting[RECOVERY].size:
                self._move_patients()
                # A move never brings a call forward, so this only renews what is expected.
                self._review()
            self.agenda.now = min(self.next_minute, next_busy_minute(cython.address(self.agenda)))
        return self._first_present() == self.patient_count

    def _first_present(self) -> int32_t:
        """Return the position of the first patient who has not yet left their room."""
        index: int32_t = self.first_present
        while index < self.patient_count and self.patients[index].state == GONE:
            index += 1
        self.first_present = index
        return index

    def _resume(self, patient: cython.pointer[Patient]) -> cython.void:
        """Repeat the stages that a patient has already begun, at their recorded times."""
        patient.record.called = patient.begun_at[PREOP]
        for need in range(patient.device_count):
            patient.devices[need].chosen = patient.devices[need].planned
        for stage in range(patient.stages_begun):
            if stage == RECOVERY:
                self._end_surgery(patient)
                self._leave_room(patient, patient.begun_at[stage])
            self._begin(patient, stage, patient.planned_bed[stage], patient.begun_at[stage])
        self._remind(patient, self.agenda.now)

    def _remind(self, patient: cython.pointer[Patient], minute: int32_t) -> cython.void:
        """Schedule an event, so that the simulation checks on this patient at this minute."""
        remind(cython.address(self.agenda), patient.index, minute)

    def _is_due(self, patient: cython.pointer[Patient], minute: int32_t) -> cython.bint:
        """Return True if the minute has come. If not, look at the patient again when it does."""
        if minute > self.agenda.now:
            self._remind(patient, minute)
        return minute <= self.agenda.now

    def _has_come(self, minute: int32_t) -> cython.bint:
        """Return True if the minute has come. If not, let all who wait try again when it does."""
        if self.agenda.now < minute < self.next_minute:
            self.next_minute = minute
        return minute <= self.agenda.now

    def _is_free(self, unit: int32_t) -> cython.bint:
        """Return True if this bed, person or device is now unused and ready for a patient."""
        return not self.units[unit].occupants and self._has_come(self.units[unit].free_at)

    def _review(self) -> cython.void:
        """End the stages that are over, send for those due, and queue all who could move on."""
        word: int32_t = 0
        while True:
            index: int32_t = next_due(cython.address(self.agenda), cython.address(word))
            if index == NONE:
                return
            patient = self.patients + index
            if patient.state < IN_SURGERY:
                self._follow_approach(patient)
            else:
                self._follow_surgery(patient)

    def _follow_approach(self, patient: cython.pointer[Patient]) -> cython.void:
        """Move on a patient who is not yet in surgery: send for them, or end their pre-op."""
        if patient.state == ON_WARD:
            call: Expectation = expected_call(patient, expected_ready(patient))
            if not call.ahead and self._is_due(patient, call.minute):
                patient.state, patient.record.called = CALLED, self.agenda.now
                if patient.minutes[PREOP]:
                    join(cython.address(self.waiting[PREOP]), patient)
                else:
                    self._begin(patient, PREOP, NONE, self.agenda.now)
        if patient.state == IN_PREOP and self._is_due(patient, patient.record.end[PREOP]):
            patient.state = READY
        self._go_to_door(patient.turns)
        if patient.relays:
            self._announce(patient, 0, expected_end(patient))

    def _follow_surgery(self, patient: cython.pointer[Patient]) -> cython.void:
        """End a patient's surgery if it is over, and tell those behind them what to expect."""
        end: int32_t = patient.record.end[SURGERY]
        if patient.state == IN_SURGERY and self._is_due(patient, end):
            self._end_surgery(patient)
            if patient.minutes[RECOVERY]:
                join(cython.address(self.waiting[RECOVERY]), patient)
            else:
                self._leave_room(patient, end)
                self._begin(patient, RECOVERY, NONE, end)
        if patient.state == IN_SURGERY:
            self._announce_surgery(patient)
        else:
            left = at(patient.record.start[RECOVERY]) if patient.state == GONE else from_now(0)
            self._pass_on(patient.turns, left)
            self._announce(patient, 1, at(end))

    def _announce_surgery(self, patient: cython.pointer[Patient]) -> cython.void:
        """Tell those behind a running surgery to expect its likely end, or the next minute."""
        likely_end: int32_t = patient.record.start[SURGERY] + patient.likely[SURGERY]
        self._announce(patient, 0, Expectation(likely_end, 1))

    def _announce(
        self, patient: cython.pointer[Patient], first_turn: int32_t, end: Expectation
    ) -> cython.void:
        """Tell the next patients of this one's room and team that it is expected to end at `end`.

        The room is left out if `first_turn` is 1.
        """
        for turn in range(first_turn, patient.turn_count):
            self._pass_on(patient.turns + turn, end)

    def _pass_on(self, turn: cython.pointer[UnitTurn], end: Expectation) -> cython.void:
        """Tell the next patient of a room or person that the one before should end at `end`.

        `turn` is the earlier patient's place in that order. News that lies too far ahead to decide
        when anybody is sent for wakes nobody.
        """
        following = turn.following
        if following == cython.NULL:
            return
        patient = following.patient
        expected: Expectation = latest(turn.expected, delayed(end, turn.turnover))
        if expected.ahead > patient.notice:
            expected = from_now(FAR)
        before: Expectation = following.expected
        following.expected = expected
        changed: cython.bint = expected.minute != before.minute or expected.ahead != before.ahead
        if (patient.state == ON_WARD or patient.relays) and changed:
            self._remind(patient, self.agenda.now)

    def _go_to_door(self, turn: cython.pointer[UnitTurn]) -> cython.void:
        """Queue a patient for surgery if their pre-op is over.

        `turn` is their place in the order of a room or person, or NULL for nobody.
        """
        if turn != cython.NULL and turn.patient.state == READY and not turn.patient.at_door:
            turn.patient.at_door = True
            join(cython.address(self.waiting[SURGERY]), turn.patient)

    def _hurry(self, patient: cython.pointer[Patient]) -> cython.void:
        """Cut a running pre-op short, so that the room does not wait for the patient twice.

        A turnover or late start taken from past records already includes the usual wait. Only being
        sent for later than usual, or a wait for a bed, can add to it.
        """
        ready: int32_t = patient.earliest_ready
        for index in range(patient.turn_count):
            turn = patient.turns + index
            if turn.unit.turns_done < turn.place:
                return
            ready = max(ready, turn.unit.free_at)
        record = patient.record
        ready += max(0, patient.call_after_ready - patient.usual_lead)
        end: int32_t = max(ready, patient.entry, prepared_at_the_earliest(patient))
        end = max(end + record.start[PREOP] - record.called, self.agenda.now + 1)
        if end < record.end[PREOP]:
            record.end[PREOP] = record.left_bed = end
            self._remind(patient, end)

    def _begin(
        self, patient: cython.pointer[Patient], stage: int32_t, bed: int32_t, minute: int32_t
    ) -> cython.void:
        """Start a stage for a patient at this minute, in this bed or in NONE."""
        end: int32_t = minute + patient.minutes[stage]
        record = patient.record
        record.start[stage], record.end[stage], record.bed[stage] = minute, end, bed
        if stage == RECOVERY:
            patient.state = GONE
            if bed != NONE:
                release(cython.address(self.units[bed]), end)
            return
        self._remind(patient, end)
        if stage == PREOP:
            patient.state, record.left_bed = IN_PREOP, end
            if bed != NONE:
                patient.bed = cython.address(self.units[bed])
                patient.bed.occupants += 1
            if patient.is_hurried:
                self._hurry(patient)
            if patient.relays:
                self._remind(patient, self.agenda.now)
        else:
            patient.state = IN_SURGERY
            self._leave_bed(patient, minute)
            for need in range(patient.device_count):
                release(cython.address(self.units[patient.devices[need].chosen]), end)
            # Someone whom this case names may be in another's pool.
            for turn in range(1, patient.turn_count):
                patient.turns[turn].unit.occupants += 1
            self._announce_surgery(patient)

    def _end_surgery(self, patient: cython.pointer[Patient]) -> cython.void:
        """Free the patient's people. The patient holds the room until they have a recovery bed."""
        patient.state = HOLDING_ROOM
        if patient.turnover != NONE:  # Staff can see now how long the turnover will take.
            patient.turns[0].turnover = patient.minutes[TURNOVER]
        room = patient.turns[0].unit
        room.holder = patient.index
        self._go_to_door(room.order[room.turns_done + 1])
        for turn in range(1, patient.turn_count):
            patient.turns[turn].unit.occupants -= 1
            self._end_turn(patient.turns + turn, patient.record.end[SURGERY])

    def _end_turn(self, turn: cython.pointer[UnitTurn], minute: int32_t) -> cython.void:
        """Free the room or person of `turn` at `minute`, and let the next patient try to go in."""
        unit = turn.unit
        unit.free_at = max(unit.free_at, minute + turn.turnover)
        unit.turns_done += 1
        following = unit.order[unit.turns_done]
        if following != cython.NULL:
            if following.patient.is_hurried and following.patient.state == IN_PREOP:
                self._hurry(following.patient)
            self._go_to_door(following)

    def _leave_room(self, patient: cython.pointer[Patient], minute: int32_t) -> cython.void:
        """Free the patient's room at this minute, and tell its next patient."""
        self._end_turn(patient.turns, minute)
        patient.turns[0].unit.holder = NONE
        self._pass_on(patient.turns, at(minute))

    def _leave_bed(self, patient: cython.pointer[Patient], minute: int32_t) -> cython.void:
        """Free the patient's pre-op bed at this minute, if they are in one."""
        bed = patient.bed
        if bed != cython.NULL:
            release(bed, minute)
            bed.occupants -= 1
            patient.bed, patient.record.left_bed = cython.NULL, minute
            self.no_bed_before[PREOP] = min(self.no_bed_before[PREOP], bed.free_at)
            self.no_bed_before[RECOVERY] = min(self.no_bed_before[RECOVERY], bed.free_at)

    def _move_patients(self) -> cython.void:
        """Move every patient who can now go on to a bed or room.

        Recovery gets beds before pre-op.
        """
        while True:
            self._fill_rooms()
            if self._fill_beds(RECOVERY) or self._fill_beds(PREOP):
                continue
            if not (self._break_standstill(RECOVERY) or self._break_standstill(PREOP)):
                return

    def _fill_rooms(self) -> cython.void:
        """Start every surgery that can start now.

        Where there is no turnover, a patient who holds a room and the next one for that room trade
        places at once. Any longer ring of simultaneous moves is made of such swaps.
        """
        queue = cython.address(self.waiting[SURGERY])
        size: int32_t = queue.size
        queue.size = 0
        for place in range(size):
            patient = queue.patients[place]
            room = patient.turns[0].unit
            is_next: cython.bint = is_next_in_held_room(patient)
            swapping: cython.bint = (
                is_next
                and can_give_bed(patient, RECOVERY)
                and patient.bed.occupants == 1
                and self.patients[room.holder].turns[0].turnover == patient.bed.turnover == 0
                and self._has_come(patient.bed.free_at)
            )
            may_enter: cython.bint = self._may_enter(patient, swapping)
            if may_enter and self._choose_devices(patient):
                if swapping:
                    holder = self.patients + room.holder
                    holder.state = GRANTED_BED
                    self._leave_room(holder, self.agenda.now)
                self._begin(patient, SURGERY, NONE, self.agenda.now)
            # Nothing announces a free device, or that a shared bed can now be swapped.
            patient.at_door = patient.state == READY and (may_enter or is_next)
            queue.patients[queue.size] = patient
            queue.size += patient.at_door

    def _may_enter(self, patient: cython.pointer[Patient], swapping: cython.bint) -> cython.bint:
        """Return True if the patient is next for their room and team, and all are ready now.

        With `swapping`, the room counts as free although the patient before still holds it.
        """
        earliest: int32_t = patient.entry
        for index in range(patient.turn_count):
            turn = patient.turns + index
            if turn.unit.turns_done < turn.place and (index or not swapping):
                return False
            earliest = max(earliest, turn.unit.free_at)
        if patient.break_since <= max(earliest, self.agenda.now) < patient.break_until:
            earliest = patient.break_until
        return self._is_due(patient, earliest)

    def _choose_devices(self, patient: cython.pointer[Patient]) -> cython.bint:
        """Pick a free one of each shared device or kind of staff that the patient needs.

        Return False if some kind has none free.
        """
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
        """Give the free beds to those who wait for this stage. Return False if none could be given.

        Patients are served in the plan's order, and those whose planned bed is free take it first.
        """
        queue = cython.address(self.waiting[stage])
        if not queue.size or not self._has_come(self.no_bed_before[stage]):
            return False
        first = queue.patients[0]
        if queue.size == 1 and self._has_planned_bed(first, stage):
            spare: int32_t = 1
        else:
            spare = self._find_free_beds(stage, queue.size)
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
                    self._leave_room(patient, self.agenda.now)
            if patient.state == GRANTED_BED and self._has_planned_bed(patient, stage):
                self._begin(patient, stage, patient.planned_bed[stage], self.agenda.now)
        size: int32_t = queue.size
        free: int32_t = 0
        queue.size = 0
        for place in range(size):
            patient = queue.patients[place]
            if patient.state == GRANTED_BED:
                while not self._is_free(self.free_beds[free]):
                    free += 1
                self._begin(patient, stage, self.free_beds[free], self.agenda.now)
            elif patient.state == CALLED or patient.state == HOLDING_ROOM:
                join(queue, patient)
        return True

    def _has_planned_bed(self, patient: cython.pointer[Patient], stage: int32_t) -> cython.bint:
        """Return True if the bed that the plan gives the patient for this stage is free now."""
        bed: int32_t = patient.planned_bed[stage]
        if bed == NONE:
            return False
        unit = self.units + bed
        return (unit.suits >> stage) & (unit.occupants == 0) & (unit.free_at <= self.agenda.now)

    def _find_free_beds(self, stage: int32_t, wanted: int32_t) -> int32_t:
        """List up to `wanted` free beds for this stage in `free_beds`, and return how many.

        If there are too few, note the earliest minute at which there can be one.
        """
        found: int32_t = 0
        soonest: int32_t = FAR
        for place in range(self.bed_count[stage]):
            bed: int32_t = self.beds[stage][place]
            free_at: int32_t = FAR if self.units[bed].occupants else self.units[bed].free_at
            soonest = min(soonest, free_at)
            self.free_beds[found] = bed
            found += free_at <= self.agenda.now
            if found == wanted:
                return found
        self.no_bed_before[stage] = soonest
        self._has_come(soonest)
        return found

    def _break_standstill(self, stage: int32_t) -> cython.bint:
        """If no bed would ever come free for this stage, take one from a patient awaiting surgery.

        For recovery, those give theirs up whose room is blocked by a patient who needs one.
        Otherwise the last in the plan does. They then wait without a bed. Return True if anybody
        did.
        """
        if not self.waiting[stage].size or self._bed_will_come(stage):
            return False
        swapped: cython.bint = False
        last: cython.pointer[Patient] = cython.NULL
        for index in range(self._first_present(), self.patient_count):
            patient = self.patients + index
            if can_give_bed(patient, stage):
                last = patient
                if stage == RECOVERY and is_next_in_held_room(patient):
                    swapped = True
                    self._leave_bed(patient, self.agenda.now)
        if last != cython.NULL and not swapped:
            self._leave_bed(last, self.agenda.now)
        return last != cython.NULL

    def _bed_will_come(self, stage: int32_t) -> cython.bint:
        """Return True if a bed for this stage will come free without anybody giving theirs up."""
        if self._has_unoccupied_bed(stage):
            return True
        # A standstill over recovery beds is broken by itself, so pre-op may count on those.
        coming: int32_t = 1 << RECOVERY if stage == PREOP else 0
        if stage == RECOVERY and self._has_unoccupied_bed(PREOP):
            coming = 1 << PREOP
        before: int32_t = NONE
        while coming != before and not coming & (1 << stage):
            before = coming
            coming |= self._beds_vacated(coming, stage)
        return coming & (1 << stage) != 0

    def _has_unoccupied_bed(self, stage: int32_t) -> cython.bint:
        """Return True if an open bed for this stage holds nobody who waits for surgery."""
        for place in range(self.bed_count[stage]):
            bed = self.units + self.beds[stage][place]
            if not bed.occupants and bed.opens <= self.agenda.now:
                return True
        return False

    def _beds_vacated(self, coming: int32_t, wanted: int32_t) -> int32_t:
        """Return the kinds of bed that patients will leave, if the kinds in `coming` come free.

        Both have a bit for each stage that such a bed suits. The search ends as soon as it has
        found a bed for the stage `wanted`.
        """
        self.inquiry += 1
        vacated: int32_t = 0
        for index in range(self._first_present(), self.patient_count):
            if vacated & (1 << wanted):
                break
            patient = cython.address(self.patients[index])
            if patient.state == GONE:
                continue
            stuck: cython.bint = False
            if patient.state < IN_SURGERY:
                needs_bed: cython.bint = patient.state < IN_PREOP and patient.minutes[PREOP] > 0
                stuck = needs_bed and not coming & (1 << PREOP)
                for turn in range(patient.turn_count):
                    stuck |= patient.turns[turn].unit.stuck_in == self.inquiry
            if stuck:
                for turn in range(patient.turn_count):
                    patient.turns[turn].unit.stuck_in = self.inquiry
                continue
            if patient.bed != cython.NULL:
                vacated |= patient.bed.suits
            if patient.minutes[RECOVERY] and not coming & (1 << RECOVERY):
                patient.turns[0].unit.stuck_in = self.inquiry
        return vacated
