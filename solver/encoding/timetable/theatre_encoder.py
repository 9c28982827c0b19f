"""Turns a day into the numbers that the compiled search for least overtime works on."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import count

from solver.encoding.pauses import block_parts, pauses_for
from solver.encoding.pools import keeps_order
from solver.encoding.times import NEVER
from solver.encoding.timetable.settled import Settled
from solver.encoding.timetable.theatre import (
    ANY_TURN,
    NONE,
    Holding,
    Load,
    TheatreCase,
    TheatreRoom,
    TheatreSpec,
    Weights,
    weight,
)
from solver.model import (
    BedUse,
    Day,
    Kind,
    ListPosition,
    Patient,
    Plan,
    Stage,
    Unit,
    ended_lists,
    goes_before_the_last,
    name_key,
)

_ALWAYS = 1 - NEVER
"""A minute earlier than any in a plan, for periods that have no beginning."""
_AWAY_FROM_BLOCK = 30.0
"""The cost of a case outside the rooms of its block or service, in minutes of overtime."""
_LATE_START = 0.04
"""The cost of each minute by which an urgent case starts later, in minutes of overtime.

It counts once for each doubling of the day's lowest priority, and once for first on the list.
"""
_AFTER_THE_LAST = 600.0
"""The cost of joining a room whose last case has gone in, in minutes of overtime.

This is not forbidden, because there may be no other room.
"""


class TheatreEncoder:
    """Translates a day into numbers, kept in `spec`, for the compiled search for least overtime.

    `patients` and `rooms` say what the numbers stand for. `weights` are the costs of waits and
    changes, `old` is the plan so far, and `keep_waiting` keeps a search from moving the patients in
    pre-op.
    """

    def __init__(
        self, day: Day, weights: Weights, old: Plan | None = None, keep_waiting: bool = False
    ) -> None:
        self.day, self.old = day, old and old.without_spans
        self.settled = settled = Settled(day, old, keep_waiting)
        self.pools = settled.pools
        self.rooms = day.units_of_kind(Kind.ROOM)
        self.room_number = {room.name: number for number, room in enumerate(self.rooms)}
        self.patients = [patient for patient in day.listed if not settled.has_left_room(patient)]
        """The patient of each case, by the case's number."""
        self.in_recovery = [
            patient
            for patient in day.listed
            if patient.stages_started > Stage.RECOVERY and settled.cases[patient.id].recovery.unit
        ]
        self.like_beds = self._like_beds()
        """The sets of interchangeable beds, by their index in `spec.loads`."""
        self._load_of = {bed: load for load, beds in self.like_beds.items() for bed in beds}
        self._bed_loads = {
            stage: list(dict.fromkeys(self._load_of[bed] for bed in self._beds(stage)))
            for stage in (Stage.PREOP, Stage.RECOVERY)
        }
        numbers = count()
        self._blocks = [
            {span: next(numbers) for span in sorted({part[1:] for part in block_parts(room)})}
            for room in self.rooms
        ]
        self._services: list[set[str]] = [set() for _ in self.rooms]
        for patient in day.listed:
            for room in (
                day.units_named(Kind.ROOM, patient.booked_room or "") if patient.service else ()
            ):
                self._services[self.room_number[room.name]].add(name_key(patient.service))
        self._ended = ended_lists(day, {who: c.surgery for who, c in settled.cases.items()})
        self._least_priority = min(patient.priority for patient in day.listed)
        self._room_numbers: dict[tuple[int, ...], list[int]] = {}
        cases = [self._case(patient) for patient in self.patients]
        _group_into_lists(self.patients, cases)
        self.spec = TheatreSpec(
            cases + [self._recovering(patient) for patient in self.in_recovery],
            self._rooms(cases),
            [self._holding(index, unit) for index, unit in enumerate(day.units)],
            self._loads(),
            self._beds(Stage.PREOP),
            self._beds(Stage.RECOVERY),
            day.present,
            not day.fixed_times_may_slip,
            weights,
        )

    def _beds(self, stage: Stage) -> list[int]:
        """Return the beds for this stage. Those that serve both stages come last, to be spared."""
        return sorted(
            self.pools.beds(stage), key=lambda bed: self.day.units[bed].use is BedUse.BOTH
        )

    def _like_beds(self) -> dict[int, list[int]]:
        """Group the open beds that serve the same stages and take equally long to clean.

        The groups are numbered on from the day's last single room, bed, person or device.
        """
        alike = defaultdict(list)
        for index, unit in enumerate(self.day.units):
            if unit.kind is Kind.BED and not unit.closed:
                alike[unit.use, unit.turnover].append(index)
        return dict(enumerate(alike.values(), len(self.day.units)))

    def _loads(self) -> list[Load]:
        """Return when each room, bed, person and device is busy, and then each set of like beds."""
        settled, waited_in = self.settled, set(self.settled.waiting.values())

        def taken(index: int) -> list[tuple[int, int]]:
            unit = self.day.units[index]
            until = NEVER if index in waited_in else settled.free_at[index]
            # A use ends with its turnover, which may run into a break.
            breaks = [(pause.start + unit.turnover, pause.end) for pause in unit.breaks]
            breaks = [(min(since, until - 1), until) for since, until in breaks]
            return [(_ALWAYS, until), *settled.booked[index], *breaks]

        units = self.day.units
        loads = [Load(1, unit.turnover, taken(index)) for index, unit in enumerate(units)]
        for beds in self.like_beds.values():
            spans = [span for bed in beds for span in loads[bed].taken]
            loads.append(Load(len(beds), units[beds[0]].turnover, spans))
        return loads

    def _holding(self, index: int, unit: Unit) -> Holding:
        """Return when this bed, person or device is first free, its turnover and its last room.

        `index` is its position in `Day.units`.
        """
        last_room = self.room_number.get(self.settled.last_room.get(index, ""), NONE)
        return Holding(self.settled.known_free_at[index], unit.turnover, last_room)

    def _rooms(self, cases: list[TheatreCase]) -> list[TheatreRoom]:
        """Return each room's hours, cleaning time and breaks as numbers for the search.

        Each also gets the minute at which all would end if they shared these cases evenly.
        """
        opens = [
            self.settled.known_free_at[self.pools.index[Kind.ROOM, r.name]] for r in self.rooms
        ]
        in_service = [number for number, room in enumerate(self.rooms) if not room.closed]
        turnover = sum(self.rooms[number].turnover for number in in_service) / max(
            1, len(in_service)
        )
        first = max(self.day.present, min((c.release + c.likely[0] for c in cases), default=0))
        work = sum(turnover if case.turnover == NONE else case.turnover for case in cases)
        work += sum(case.likely[Stage.SURGERY] for case in cases)
        work += sum(max(first, opens[number]) - turnover for number in in_service)
        fair_end = round(work / max(1, len(in_service)))
        # With no closing time at all, finishing on time can only mean finishing together.
        otherwise = NEVER if any(room.closes is not None for room in self.rooms) else fair_end
        return [
            TheatreRoom(
                self.pools.index[Kind.ROOM, room.name],
                opens[number],
                otherwise if room.closes is None else room.closes,
                room.turnover,
                fair_end,
                [(pause.start, pause.end, NONE) for pause in room.breaks]
                + [(*span, block) for span, block in self._blocks[number].items()],
            )
            for number, room in enumerate(self.rooms)
        ]

    def _case(self, patient: Patient) -> TheatreCase:
        """Return, as numbers for the search, a patient who has not yet left the operating room."""
        day, settled = self.day, self.settled
        preop, surgery, recovery = (patient.duration(stage).likely for stage in Stage)
        case = TheatreCase((preop, surgery, recovery), patient.stages_started)
        case.release, case.earliest = day.release(patient), day.present
        if patient.fixed_time is not None and case.begun <= Stage.SURGERY:
            case.fixed = day.minute(patient.fixed_time)
            case.earliest = max(case.earliest, case.fixed)
        case.may_wait = not patient.person
        case.turnover = NONE if patient.turnover is None else patient.turnover
        case.turn = list(ListPosition).index(patient.turn)
        is_last = patient.turn is ListPosition.LAST
        if settled.is_pinned(patient) or patient.emergency or (case.begun and not is_last):
            case.turn = ANY_TURN
        urgency = math.log2(patient.priority / self._least_priority) + (
            patient.turn is ListPosition.FIRST
        )
        case.weight = weight(_LATE_START * urgency)
        if patient.id in settled.cases:
            self._resume(patient, case)
        if case.pinned is None:
            self._choose_rooms(patient, case)
            self._choose_beds(case)
        self._note_blocks(patient, case)
        self._keep_out_of_ended_lists(patient, case)
        self._choose_team(patient, case)
        return case

    def _resume(self, patient: Patient, case: TheatreCase) -> None:
        """Write into `case` the times, bed and room already fixed for this patient."""
        known = self.settled.cases[patient.id]
        preop, surgery = (
            stay.end.likely - stay.start.likely for stay in (known.preop, known.surgery)
        )
        case.likely = preop, surgery, case.likely[Stage.RECOVERY]
        if case.begun:
            case.release = known.preop.start.likely
            case.begun_at = known.stay(Stage(case.begun - 1)).start.likely
        if case.begun == 1 and (bed := self.settled.unit_of(known, Stage.PREOP)) is not None:
            case.bed = bed
        if patient.id in self.settled.waiting:
            case.held_load = self._load_of.get(case.bed, NONE)
            return
        case.pinned = (
            known.preop.start.likely,
            known.surgery.start.likely,
            known.surgery.leave.likely,
        )
        case.rooms = [self.room_number[known.room]]

    def _choose_rooms(self, patient: Patient, case: TheatreCase) -> None:
        """Fill in the numbers of the rooms that the case may use."""
        pool = self.pools.rooms(patient)
        if pool not in self._room_numbers:
            self._room_numbers[pool] = [
                self.room_number[self.day.units[room].name] for room in pool
            ]
        case.rooms = self._room_numbers[pool]

    def _note_blocks(self, patient: Patient, case: TheatreCase) -> None:
        """Write into `case` which reserved periods of room time the patient may use.

        Rooms other than those of their surgeon or specialty also get a cost.
        """
        with_blocks = [room for room in case.rooms if self._blocks[room]]
        case.blocks = [
            block
            for room in with_blocks
            for barred in [{p[:2] for p in pauses_for(patient, [self.rooms[room]]) if p.block}]
            for span, block in self._blocks[room].items()
            if span not in barred
        ]
        own = {room for room in with_blocks if any(map(patient.owns, self.rooms[room].blocks))}
        if not own and (service := name_key(patient.service)):
            # A booking shows which rooms are set up for which service.
            own = {n for n, services in enumerate(self._services) if service in services}
            own |= {n for n, services in enumerate(self._services) if own and not services}
        if own:
            case.room_costs = {room: _AWAY_FROM_BLOCK for room in case.rooms if room not in own}

    def _keep_out_of_ended_lists(self, patient: Patient, case: TheatreCase) -> None:
        """Add a cost for moving the case into a room whose last-on-the-list case has gone in.

        If staff took that case early, those who were to go before it keep their room at no cost.
        """
        was = self.old.case_by_id.get(patient.id) if self.old else None
        for name in self._ended if goes_before_the_last(patient) and case.pinned is None else ():
            room = self.room_number.get(name, NONE)
            if room in case.rooms and not (was and was.room == name):
                case.room_costs[room] = _AFTER_THE_LAST

    def _choose_beds(self, case: TheatreCase) -> None:
        """Fill in the sets of beds that the case may use for pre-op and for recovery."""
        preop, surgery, recovery = case.likely
        before = list(self._bed_loads[Stage.PREOP]) if preop and not case.begun else []
        after = list(self._bed_loads[Stage.RECOVERY]) if recovery else []
        for load in [load for load in before if load in after]:
            beds = self.like_beds[load]
            if len(beds) == 1 and surgery < self.day.units[beds[0]].turnover:
                # The only such bed cannot be turned over in time to serve the patient twice.
                (before if len(before) > 1 else after).remove(load)
        case.preop_loads, case.recovery_loads = before, after

    def _choose_team(self, patient: Patient, case: TheatreCase) -> None:
        """Fill in the people and devices that the case needs, and the hours of those people."""
        units = self.day.units
        pools: Sequence[Sequence[int]] = self.pools.staff(patient)
        if case.pinned is not None:
            pools = [(self.pools.index[key],) for key in self.settled.cases[patient.id].held]
        case.people = [p[0] for p in pools if len(p) == 1 and keeps_order(units[p[0]], tuple(p))]
        case.people.sort(key=lambda person: units[person].kind is not Kind.SURGEON)
        case.pools = [pool for pool in pools if len(pool) > 1 or pool[0] not in case.people]
        if self.old is not None and (was := self.old.case_by_id.get(patient.id)) is not None:
            # Of those that are free the first is taken, so a team stays as it was where it can.
            had = {self.pools.index.get(key) for key in was.held}
            case.pools = [sorted(pool, key=lambda unit: unit not in had) for pool in case.pools]
        people = [units[person] for person in case.people]
        case.surgeon_count = sum(person.kind is Kind.SURGEON for person in people)
        case.due = min((p.closes for p in people if p.closes is not None), default=NEVER)
        case.pauses = [(pause.since, pause.until, NONE) for pause in pauses_for(patient, people)]
        case.pauses += [(_ALWAYS, person.opens, NONE) for person in people if person.opens]

    def _recovering(self, patient: Patient) -> TheatreCase:
        """Return, as numbers for the search, a patient in recovery, who only takes up a bed."""
        known = self.settled.cases[patient.id]
        bed = self.pools.index[Kind.BED, known.recovery.unit or ""]
        return TheatreCase((0, 0, 0), len(Stage), known.recovery.start.likely, bed)


def _group_into_lists(patients: list[Patient], cases: list[TheatreCase]) -> None:
    """Give each case the number and size of its list.

    A list is the cases of one surgeon, or else one anaesthetist, that one room can take.
    """
    shared_rooms: list[set[int]] = []
    lists_of: dict[str, list[int]] = defaultdict(list)
    for patient, case in sorted(zip(patients, cases, strict=True), key=lambda p: len(p[1].rooms)):
        name = next(iter(patient.surgeons or patient.anaesthetists), None)
        own = lists_of[name_key(name)] if name and case.people else []
        case.list = next((n for n in own if shared_rooms[n].intersection(case.rooms)), NONE)
        if case.list == NONE:
            case.list = len(shared_rooms)
            own.append(case.list)
            shared_rooms.append(set(case.rooms))
        shared_rooms[case.list].intersection_update(case.rooms)
    sizes = Counter(case.list for case in cases)
    for case in cases:
        case.list_size = sizes[case.list]
