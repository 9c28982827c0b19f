"""The simulation in plain Python. It looks at every minute, where the kernel jumps ahead."""

from dataclasses import dataclass, field

from solver.analysis.risk.script import NO_BED
from solver.model.patient import Stage

PREOP, SURGERY, RECOVERY = Stage


@dataclass(eq=False)
class Visit:
    part: object
    minutes: list
    called: int | None = None
    start: list = field(default_factory=list)
    beds: list = field(default_factory=list)
    left_bed: int | None = None
    left_room: int | None = None
    devices: list = field(default_factory=list)

    @property
    def stations(self):
        return [station for station, _ in self.part.turns]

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
    def __init__(self, script, minutes):
        self.script = script
        self.visits = [Visit(*pair) for pair in zip(script.parts, minutes, strict=True)]
        self.free_at = [station.opens for station in script.stations]
        self.now = script.now

    def play(self):
        for visit in self.visits:
            self.repeat_past(visit)
        while any(len(visit.start) < 3 for visit in self.visits):
            self.call_patients()
            while self.move():
                pass
            self.now += 1
        return [visit.record() for visit in self.visits]

    def repeat_past(self, visit):
        visit.devices = [planned for planned, _ in visit.part.devices]
        for stage, minute in enumerate(visit.part.begun_at):
            visit.called = visit.part.begun_at[0]
            self.begin(visit, visit.part.beds[stage], minute)

    def release(self, station, minute):
        turnover = self.script.stations[station].turnover
        self.free_at[station] = max(self.free_at[station], minute + turnover)

    def leave_bed(self, visit, minute):
        if visit.bed is not None:
            self.release(visit.bed, minute)
            visit.left_bed = minute

    def begin(self, visit, bed, minute):
        stage = len(visit.start)
        self.leave_bed(visit, minute)
        visit.start.append(minute)
        visit.beds.append(bed)
        if stage == SURGERY:
            for device in visit.devices:
                self.release(device, visit.end(SURGERY))
        if stage == RECOVERY:
            visit.left_room = minute
            if bed != NO_BED:
                self.release(bed, visit.end(RECOVERY))

    def done_with(self, visit, stage):
        return len(visit.start) == stage + 1 and visit.end(stage) <= self.now

    def call_patients(self):
        expected = [station.opens for station in self.script.stations]
        for visit in self.visits:
            part = visit.part
            ready = max(expected[station] for station in visit.stations)
            call = max(ready + part.call_after_ready, part.earliest_call, self.now)
            if visit.called is None and call == self.now:
                visit.called = self.now
                if not visit.minutes[PREOP]:
                    self.begin(visit, NO_BED, self.now)
            if self.done_with(visit, SURGERY) and not visit.minutes[RECOVERY]:
                self.begin(visit, NO_BED, visit.end(SURGERY))
            if len(visit.start) > SURGERY:
                end = self.expected_end(visit, SURGERY)
            else:
                if visit.start:
                    prepared = max(self.now, self.expected_end(visit, PREOP))
                else:
                    prepared = (call if visit.called is None else self.now) + part.likely[PREOP]
                end = max(ready, prepared, part.earliest_surgery) + part.likely[SURGERY]
            for index, station in enumerate(visit.stations):
                left = end
                if index == 0:
                    left = max(end, self.now) if visit.left_room is None else visit.left_room
                turnover = self.script.stations[station].turnover
                expected[station] = max(expected[station], left + turnover)

    def expected_end(self, visit, stage):
        if visit.end(stage) <= self.now:
            return visit.end(stage)
        return max(self.now + 1, visit.start[stage] + visit.part.likely[stage])

    def before(self, visit, station):
        return [v for v in self.visits[: self.visits.index(visit)] if station in v.stations]

    def ready(self):
        return [visit for visit in self.visits if self.done_with(visit, PREOP)]

    def wanting(self, stage):
        if stage == PREOP:
            return [v for v in self.visits if v.called is not None and not v.start]
        return [v for v in self.visits if self.done_with(v, SURGERY)]

    def free_beds(self, stage):
        taken = {visit.bed for visit in self.visits}
        beds = self.script.beds[stage]
        return [bed for bed in beds if bed not in taken and self.free_at[bed] <= self.now]

    def holder_before(self, visit):
        """The patient who alone keeps this one out of the room, for lack of a bed."""
        inside = [v for v in self.before(visit, visit.stations[0]) if v.left_room is None]
        return inside[0] if len(inside) == 1 and self.done_with(inside[0], SURGERY) else None

    def swaps_with(self, visit):
        bed, stations = visit.bed, self.script.stations
        if bed not in self.script.beds[RECOVERY] or self.free_at[bed] > self.now:
            return None
        shared = sum(other.bed == bed for other in self.visits) > 1
        slow = stations[bed].turnover or stations[visit.stations[0]].turnover
        return None if shared or slow else self.holder_before(visit)

    def may_enter(self, visit, holder):
        for index, station in enumerate(visit.stations):
            unit = self.script.stations[station]
            for other in self.before(visit, station):
                if index == 0 and other is holder:
                    continue
                ended = other.end(SURGERY) if len(other.start) > SURGERY else None
                left = other.left_room if index == 0 else ended
                if left is None or left + unit.turnover > self.now:
                    return False
            if unit.opens > self.now:
                return False
        visit.devices = []
        for planned, pool in visit.part.devices:
            free = [d for d in (planned, *pool) if self.free_at[d] <= self.now]
            visit.devices += [device for device in free if device not in visit.devices][:1]
        enough = len(visit.devices) == len(visit.part.devices)
        return enough and visit.part.earliest_surgery <= self.now

    def move(self):
        for visit in self.ready():
            holder = self.swaps_with(visit)
            if self.may_enter(visit, holder):
                if holder is not None:
                    holder.left_room = self.now
                self.begin(visit, NO_BED, self.now)
        rules = self.fill_beds, self.break_standstill
        return any(rule(stage) for rule in rules for stage in (RECOVERY, PREOP))

    def fill_beds(self, stage):
        wanting = self.wanting(stage)
        swapped_first = sorted(wanting, key=lambda visit: visit.left_room is None)
        granted = [v for v in wanting if v in swapped_first[: len(self.free_beds(stage))]]
        for visit in granted:
            if visit.part.beds[stage] in self.free_beds(stage):
                self.begin(visit, visit.part.beds[stage], self.now)
        for visit in granted:
            if len(visit.start) == stage:
                self.begin(visit, self.free_beds(stage)[0], self.now)
        return bool(granted)

    def break_standstill(self, stage):
        if not self.wanting(stage) or self.bed_will_come(stage):
            return False
        in_bed = [visit for visit in self.ready() if visit.bed in self.script.beds[stage]]
        swapping = [v for v in in_bed if stage == RECOVERY and self.holder_before(v)]
        for visit in swapping or in_bed[-1:]:
            self.leave_bed(visit, self.now)
        return bool(in_bed)

    def bed_will_come(self, wanted):
        taken = {visit.bed for visit in self.visits}
        units = enumerate(self.script.stations)
        beds = {index for index, unit in units if unit.opens <= self.now} - taken
        for _ in Stage:
            preop, _, recovery = (not beds.isdisjoint(pool) for pool in self.script.beds)
            stuck = set()
            for visit in self.visits:
                bedless = not visit.start and visit.minutes[PREOP] and not preop
                if len(visit.start) <= SURGERY and (bedless or stuck & set(visit.stations)):
                    stuck.update(visit.stations)
                elif len(visit.start) < 3:
                    beds.add(visit.bed)
                    if visit.minutes[RECOVERY] and not (recovery or wanted == PREOP):
                        stuck.add(visit.stations[0])
        return not beds.isdisjoint(self.script.beds[wanted])
