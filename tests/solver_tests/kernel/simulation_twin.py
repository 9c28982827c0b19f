"""The simulation in plain Python. It looks at every minute, where the kernel jumps ahead."""

import math
from dataclasses import dataclass, field

from solver.model import Stage
from solver.simulation.inputs import NO_BED, TURNOVER

PREOP, SURGERY, RECOVERY = Stage


@dataclass(eq=False)
class PatientState:
    case: object
    minutes: list
    called: int | None = None
    start: list = field(default_factory=list)
    beds: list = field(default_factory=list)
    left_bed: int | None = None
    left_room: int | None = None
    devices: list = field(default_factory=list)

    @property
    def units(self):
        return list(self.case.turns)

    @property
    def bed(self):
        in_bed = len(self.start) == 1 and self.left_bed is None and self.beds[0] != NO_BED
        return self.beds[0] if in_bed else None

    def end(self, stage):
        return self.start[stage] + self.minutes[stage]

    def record(self):
        ends = [self.end(stage) for stage in Stage]
        left_bed = ends[PREOP] if self.left_bed is None else self.left_bed
        return [self.called, *self.start, *ends, left_bed, *self.beds]


class Twin:
    def __init__(self, inputs, minutes):
        self.inputs = inputs
        self.patients = [
            PatientState(case, list(drawn))
            for case, drawn in zip(inputs.cases, minutes, strict=True)
        ]
        self.free_at = [unit.opens for unit in inputs.units]
        self.now = inputs.now

    def play(self):
        for patient in self.patients:
            self.repeat_past(patient)
        while any(len(patient.start) < 3 for patient in self.patients):
            self.call_patients()
            while self.move():
                pass
            self.hurry()
            self.now += 1
        return [patient.record() for patient in self.patients]

    def repeat_past(self, patient):
        patient.devices = [planned for planned, _ in patient.case.devices]
        for stage, minute in enumerate(patient.case.begun_at):
            patient.called = patient.case.begun_at[0]
            self.begin(patient, patient.case.beds[stage], minute)

    def turnover(self, patient, index, real=True):
        if index or patient.case.turnover is None:
            return self.inputs.units[patient.units[index]].turnover
        return patient.minutes[TURNOVER] if real else patient.case.turnover.likely

    def starts_late(self, patient):
        return patient.case.late_start and not self.before(patient, patient.units[0])

    def first_prepared(self, patient):
        case = patient.case
        return -math.inf if case.begun_at else case.earliest_call + case.likely[PREOP]

    def entry(self, patient):
        if not self.starts_late(patient):
            return patient.case.earliest_surgery
        opens = max(self.inputs.units[unit].opens for unit in patient.units)
        due = max(patient.case.earliest_surgery, opens, self.first_prepared(patient))
        return due + patient.minutes[-1]

    def ready_at(self, patient, holder=None):
        """When the room and people are ready, or infinity while an earlier case needs them."""
        times = [self.free_at[unit] for unit in patient.units]
        for index, unit in enumerate(patient.units):
            for other in self.before(patient, unit):
                if index or other is not holder:
                    over = len(other.start) > SURGERY and other.end(SURGERY) <= self.now
                    left = (other.end(SURGERY) if over else None) if index else other.left_room
                    gap = self.turnover(other, other.units.index(unit))
                    times.append(math.inf if left is None else left + gap)
        return max(times)

    def hurry(self):
        for patient in self.patients:
            case = patient.case
            counted = self.inputs.turnovers_include_waits or self.starts_late(patient)
            if counted and len(patient.start) == 1 and not case.begun_at:
                ready = max(case.earliest_ready, self.ready_at(patient))
                ready += max(0, case.call_after_ready - case.usual_lead)
                end = max(ready, self.entry(patient), self.first_prepared(patient))
                end = max(end + patient.start[PREOP] - patient.called, self.now + 1)
                patient.minutes[PREOP] = min(patient.minutes[PREOP], end - patient.start[PREOP])

    def release(self, unit, minute):
        turnover = self.inputs.units[unit].turnover
        self.free_at[unit] = max(self.free_at[unit], minute + turnover)

    def leave_bed(self, patient, minute):
        if patient.bed is not None:
            self.release(patient.bed, minute)
            patient.left_bed = minute

    def begin(self, patient, bed, minute):
        stage = len(patient.start)
        self.leave_bed(patient, minute)
        patient.start.append(minute)
        patient.beds.append(bed)
        if stage == SURGERY:
            for device in patient.devices:
                self.release(device, patient.end(SURGERY))
        if stage == RECOVERY:
            patient.left_room = minute
            if bed != NO_BED:
                self.release(bed, patient.end(RECOVERY))

    def done_with(self, patient, stage):
        return len(patient.start) == stage + 1 and patient.end(stage) <= self.now

    def call_patients(self):
        expected = [unit.opens for unit in self.inputs.units]
        for patient in self.patients:
            case = patient.case
            ready = max(case.earliest_ready, *(expected[unit] for unit in patient.units))
            call = max(ready + case.call_after_ready, case.earliest_call, self.now)
            if patient.called is None and call == self.now:
                patient.called = self.now
                if not patient.minutes[PREOP]:
                    self.begin(patient, NO_BED, self.now)
            if self.done_with(patient, SURGERY) and not patient.minutes[RECOVERY]:
                self.begin(patient, NO_BED, patient.end(SURGERY))
            if len(patient.start) > SURGERY:
                end = self.expected_end(patient, SURGERY)
            else:
                if patient.start:
                    prepared = max(self.now, self.expected_end(patient, PREOP))
                else:
                    prepared = (call if patient.called is None else self.now) + case.likely[PREOP]
                end = max(ready, prepared, case.earliest_surgery) + case.likely[SURGERY]
            over = len(patient.start) > RECOVERY or self.done_with(patient, SURGERY)
            for index, unit in enumerate(patient.units):
                left = end
                if index == 0:
                    left = max(end, self.now) if patient.left_room is None else patient.left_room
                turnover = self.turnover(patient, index, real=over)
                expected[unit] = max(expected[unit], left + turnover)

    def expected_end(self, patient, stage):
        if patient.end(stage) <= self.now:
            return patient.end(stage)
        return max(self.now + 1, patient.start[stage] + patient.case.likely[stage])

    def before(self, patient, unit):
        return [v for v in self.patients[: self.patients.index(patient)] if unit in v.units]

    def ready(self):
        return [patient for patient in self.patients if self.done_with(patient, PREOP)]

    def wanting(self, stage):
        if stage == PREOP:
            return [v for v in self.patients if v.called is not None and not v.start]
        return [v for v in self.patients if self.done_with(v, SURGERY)]

    def free_beds(self, stage):
        taken = {patient.bed for patient in self.patients}
        beds = self.inputs.beds[stage]
        return [bed for bed in beds if bed not in taken and self.free_at[bed] <= self.now]

    def holder_before(self, patient):
        """The patient who alone keeps this one out of the room, for lack of a bed."""
        inside = [v for v in self.before(patient, patient.units[0]) if v.left_room is None]
        return inside[0] if len(inside) == 1 and self.done_with(inside[0], SURGERY) else None

    def swaps_with(self, patient):
        bed, units = patient.bed, self.inputs.units
        if bed not in self.inputs.beds[RECOVERY] or self.free_at[bed] > self.now:
            return None
        shared = sum(other.bed == bed for other in self.patients) > 1
        holder = self.holder_before(patient)
        slow = units[bed].turnover or (holder and self.turnover(holder, 0))
        return None if shared or slow else holder

    def may_enter(self, patient, holder):
        if self.ready_at(patient, holder) > self.now:
            return False
        patient.devices = []
        for planned, pool in patient.case.devices:
            free = [d for d in (planned, *pool) if self.is_spare(d)]
            patient.devices += [device for device in free if device not in patient.devices][:1]
        enough = len(patient.devices) == len(patient.case.devices)
        on_break = self.now in range(*patient.case.next_break)
        return enough and self.entry(patient) <= self.now and not on_break

    def is_spare(self, device):
        """A member of a pool may also be named for a case."""
        named = [v for v in self.patients if device in v.units and len(v.start) > SURGERY]
        turnover = self.inputs.units[device].turnover
        return max([self.free_at[device], *(v.end(SURGERY) + turnover for v in named)]) <= self.now

    def move(self):
        for patient in self.ready():
            holder = self.swaps_with(patient)
            if self.may_enter(patient, holder):
                if holder is not None:
                    holder.left_room = self.now
                self.begin(patient, NO_BED, self.now)
        rules = self.fill_beds, self.break_standstill
        return any(rule(stage) for rule in rules for stage in (RECOVERY, PREOP))

    def fill_beds(self, stage):
        wanting = self.wanting(stage)
        swapped_first = sorted(wanting, key=lambda patient: patient.left_room is None)
        granted = [v for v in wanting if v in swapped_first[: len(self.free_beds(stage))]]
        for patient in granted:
            if patient.case.beds[stage] in self.free_beds(stage):
                self.begin(patient, patient.case.beds[stage], self.now)
        for patient in granted:
            if len(patient.start) == stage:
                self.begin(patient, self.free_beds(stage)[0], self.now)
        return bool(granted)

    def break_standstill(self, stage):
        if not self.wanting(stage) or self.bed_will_come(stage):
            return False
        in_bed = [patient for patient in self.ready() if patient.bed in self.inputs.beds[stage]]
        swapping = [v for v in in_bed if stage == RECOVERY and self.holder_before(v)]
        for patient in swapping or in_bed[-1:]:
            self.leave_bed(patient, self.now)
        return bool(in_bed)

    def bed_will_come(self, wanted):
        taken = {patient.bed for patient in self.patients}
        units = enumerate(self.inputs.units)
        beds = {index for index, unit in units if unit.opens <= self.now} - taken
        for _ in Stage:
            preop, _, recovery = (not beds.isdisjoint(pool) for pool in self.inputs.beds)
            stuck = set()
            for patient in self.patients:
                bedless = not patient.start and patient.minutes[PREOP] and not preop
                if len(patient.start) <= SURGERY and (bedless or stuck & set(patient.units)):
                    stuck.update(patient.units)
                elif len(patient.start) < 3:
                    beds.add(patient.bed)
                    if patient.minutes[RECOVERY] and not (recovery or wanted == PREOP):
                        stuck.add(patient.units[0])
        return not beds.isdisjoint(self.inputs.beds[wanted])
