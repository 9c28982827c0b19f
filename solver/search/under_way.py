"""A first course for the patients under way and the emergencies, before anyone else is planned.

Moves are made in order of likely time. A patient under way keeps their bed or room until the next
one is free. An emergency claims the room and staff that come free first, and others may use them
only if they are done by then. One that is still on the ward is booked whole.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from solver.model.day import Day
from solver.model.emergencies import waiting_emergencies
from solver.model.fuzzy import ZERO, Minutes, certain
from solver.model.patient import Patient, Stage
from solver.model.plan import Case, Plan, Stay
from solver.search.past import started_stays
from solver.search.pools import Pool, Pools


@dataclass(eq=False)
class _Course:
    patient: Patient
    planned: Case | None
    stays: list[Stay]
    ready: Minutes
    holds: int | None = None
    staff: list[int] = field(default_factory=list)

    @property
    def next_stage(self) -> int:
        return len(self.stays)


class _Move(NamedTuple):
    key: tuple[float, ...]
    make: Callable[[], None]


def first_courses(day: Day, pools: Pools, old: Plan | None) -> list[Case]:
    """Cases for the patients under way and the emergencies, keeping to `old` where it is easy."""
    urgent = [patient.id for patient in waiting_emergencies(day)]
    patients = [patient for patient in day.to_plan if patient.under_way or patient.id in urgent]
    return _Floor(day, pools, old, patients).play(urgent) if patients else []


class _Floor:
    def __init__(self, day: Day, pools: Pools, old: Plan | None, patients: list[Patient]) -> None:
        self.day, self.pools = day, pools
        self.opens = [certain(max(unit.opens, day.present)) for unit in day.units]
        self.booked: dict[int, list[tuple[Minutes, Minutes]]] = defaultdict(list)
        self.holders: dict[int, list[_Course]] = defaultdict(list)
        self.claims: dict[int, list[tuple[int, int]]] = {}
        """By unit: the likely spans for which waiting emergencies have it kept."""
        self.courses = [
            self._begin(patient, old.case_by_id.get(patient.id) if old else None)
            for patient in patients
        ]

    def play(self, urgent: list[str]) -> list[Case]:
        """`urgent` names the emergencies, the first to be served first."""
        by_id = {course.patient.id: course for course in self.courses}
        while active := [course for course in self.courses if course.next_stage < len(Stage)]:
            needy = [course for course in active if course.next_stage == Stage.RECOVERY]
            # Beds go to whoever is out of surgery first.
            needy.sort(key=lambda course: course.ready.likely)
            moves = list(self._recovery_moves(needy[0])) if needy else []
            self.claims = defaultdict(list)
            waiting = [by_id[who] for who in urgent if by_id[who].next_stage <= Stage.SURGERY]
            for rank, course in enumerate(waiting):
                moves += self._emergency_moves(course, rank)
            needy += [course for course in waiting[:1] if not course.stays]
            for course in active:
                if course.next_stage == Stage.SURGERY and course not in waiting:
                    moves += self._surgery_moves(course)
            if moves:
                min(moves, key=lambda move: move.key).make()
            else:
                self._break_standstill(min(needy, key=lambda course: course.ready.likely))
        return [self._case(course) for course in self.courses]

    def _begin(self, patient: Patient, planned: Case | None) -> _Course:
        stays = started_stays(self.day, patient, planned)
        ready = stays[-1].end if stays else certain(self.day.release(patient))
        course = _Course(patient, planned, stays, ready.maximum(certain(self.day.present)))
        for stage, stay in zip(Stage, stays, strict=False):
            unit = self._index(stage, stay.unit)
            if unit is not None:
                self._use_until(unit, stay.leave)
            course.holds = unit
        if course.next_stage > Stage.SURGERY:
            self._take_staff(course, self._pick_staff(course, in_service=False))
        self._hold(course)
        return course

    def _hold(self, course: _Course) -> None:
        """The patient keeps the unit just entered, unless there is nowhere further to go."""
        if course.next_stage == Stage.RECOVERY and not course.patient.recovery:
            end = course.stays[-1].end
            course.stays.append(Stay(None, end, end, end))
        if course.next_stage == len(Stage):
            course.holds = None
        elif course.holds is not None:
            self.holders[course.holds].append(course)

    def _release(self, course: _Course, at: Minutes) -> None:
        if course.holds is not None:
            self.holders[course.holds].remove(course)
            self._use_until(course.holds, at)
            course.stays[-1] = replace(course.stays[-1], leave=at)
        course.holds = None
        course.ready = course.ready.maximum(at)

    def _recovery_moves(self, course: _Course) -> Iterator[_Move]:
        planned = self._planned(course, Stage.RECOVERY)
        for bed in sorted(self.pools.beds(Stage.RECOVERY), key=lambda bed: bed != planned):
            ready, waiter = course.ready, None
            if self.holders[bed]:
                waiter = self.holders[bed][0]
                if not self._can_swap(bed, waiter):
                    continue
                room = self._rooms(waiter)[0]
                ready = ready.maximum(self._entry(waiter, [room, *self._pick_staff(waiter)]))
            start = self._first_fit(bed, ready.rising(), course.patient.recovery)
            yield _Move((start.likely, 0), partial(self._recover, course, bed, start, waiter))
            if start.likely == course.ready.likely:
                return

    def _can_swap(self, bed: int, waiter: _Course) -> bool:
        """Whether the patient in this bed can go to their room the moment that it is left."""
        room = self._rooms(waiter)[0]
        turnover = self.day.units[bed].turnover + self.day.units[room].turnover
        return len(self.holders[bed]) == 1 and bool(self.holders[room]) and not turnover

    def _recover(self, course: _Course, bed: int, start: Minutes, waiter: _Course | None) -> None:
        if waiter is not None:
            self._release(waiter, start)
        self._release(course, start)
        self._book(course, bed, start, course.patient.recovery)

    def _surgery_moves(self, course: _Course) -> Iterator[_Move]:
        staff = self._pick_staff(course)
        planned_start = course.planned.surgery.start.likely if course.planned else 0
        for room in self._rooms(course):
            start = self._entry(course, [room, *staff])
            if not self.holders[room] and self._delays_no_emergency(course, [room, *staff], start):
                key = start.likely, 2, planned_start, start.value
                yield _Move(key, partial(self._operate, course, room, staff, start))

    def _operate(self, course: _Course, room: int, staff: list[int], start: Minutes) -> None:
        self._release(course, start)
        self._enter_room(course, room, staff, start)
        course.holds = room
        self._hold(course)

    def _enter_room(self, course: _Course, room: int, staff: list[int], start: Minutes) -> None:
        course.ready = end = start + course.patient.surgery
        course.stays.append(Stay(self.day.units[room].name, start, end, end))
        self._use_until(room, end)
        self._take_staff(course, staff)

    def _emergency_moves(self, course: _Course, rank: int) -> Iterator[_Move]:
        """Claim the room and staff that are free first, and take them if nobody is in the way."""
        patient, staff = course.patient, self._pick_staff(course, soonest=True)
        planned = self._planned(course, Stage.SURGERY)

        def turn(room: int) -> tuple[int, bool, bool, int]:
            start = self._entry(course, [room, *staff])
            enters = self._after_claims(course, [room, *staff], start.likely)
            # Of equals, the room that frees last leaves the others to the next emergency.
            free = self._expected_free(room).likely
            return enters, bool(self.holders[room]), room != planned, -free

        # Nobody knows yet when a held room will be left, so all up to an empty one are claimed.
        rooms = sorted(self.pools.rooms(patient), key=turn)
        held = list(takewhile(lambda room: self.holders[room], rooms))
        rooms = rooms[: len(held) + 1]
        entries = {room: self._entry(course, [room, *staff]) for room in rooms}
        room = rooms[-1]
        if room not in held and (booking := self._booking(course, room, staff, entries[room])):
            entries[room], make = booking
            lead = 0 if course.stays or held else patient.preop.likely
            if self._delays_no_emergency(course, [room, *staff], entries[room]):
                yield _Move((entries[room].likely - lead, 1, rank), make)
        elif not (course.stays or rank):
            # If a bed must be given up for it, then no sooner than this.
            call = entries[rooms[0]].likely - patient.preop.likely
            course.ready = course.ready.maximum(certain(call))
        turns = {r: self._after_claims(course, [r, *staff], entries[r].likely) for r in rooms}
        for unit, enters in (turns | dict.fromkeys(staff, min(turns.values()))).items():
            self.claims[unit].append((enters, enters + patient.surgery.likely))

    def _booking(
        self, course: _Course, room: int, staff: list[int], entry: Minutes
    ) -> tuple[Minutes, Callable[[], None]] | None:
        """When an emergency can really enter, and the move that makes it so."""
        if course.stays:
            return entry, partial(self._operate, course, room, staff, entry)
        if (admission := self._admission(course, entry)) is None:
            return None
        call, beds = admission
        return call + course.patient.preop, partial(self._admit, course, room, staff, beds, call)

    def _delays_no_emergency(self, course: _Course, units: list[int], start: Minutes) -> bool:
        end = start.likely + course.patient.surgery.likely
        return all(
            end + self.day.units[unit].turnover <= since
            for unit in units
            for since, _ in self.claims[unit]
        )

    def _after_claims(self, course: _Course, units: list[int], enters: int) -> int:
        claims = ((*span, self.day.units[u].turnover) for u in units for span in self.claims[u])
        for since, until, turnover in sorted(claims):
            if enters + course.patient.surgery.likely + turnover > since:
                enters = max(enters, until + turnover)
        return enters

    def _admission(
        self, course: _Course, entry: Minutes
    ) -> tuple[Minutes, list[int | None]] | None:
        """The call and both beds of an emergency on the ward. None while the beds are all held."""
        patient = course.patient
        start = (entry - patient.preop).rising()
        bed_stays = [(self.pools.preop_beds(patient), ZERO, patient.preop)]
        offset = patient.preop + patient.surgery
        bed_stays.append((self.pools.beds(Stage.RECOVERY), offset, patient.recovery))
        while True:
            beds: list[int | None] = []
            before = start
            for pool, offset, length in bed_stays:
                taken = beds if self.pools.needs_two_beds(patient) else []
                fits = [
                    (self._first_fit(bed, start + offset, length), bed)
                    for bed in (pool if length else ())
                    if not self.holders[bed] and bed not in taken
                ]
                if length and not fits:
                    return None
                begin, bed = min(fits, key=lambda fit: fit[0].rank, default=(start + offset, None))
                start = (begin - offset).rising()
                beds.append(bed)
            if start == before:
                return start, beds

    def _admit(
        self, course: _Course, room: int, staff: list[int], beds: list[int | None], start: Minutes
    ) -> None:
        self._book(course, beds[0], start, course.patient.preop)
        self._enter_room(course, room, staff, course.stays[-1].end)
        self._book(course, beds[1], course.ready, course.patient.recovery)

    def _break_standstill(self, needy: _Course) -> None:
        """Every bed that would do holds a patient who waits for a room: one of them gives way."""
        beds, needed = self.pools.beds(Stage.RECOVERY), needy.ready
        if not needy.stays:
            preop_beds = self.pools.preop_beds(needy.patient) if needy.patient.preop else ()
            if preop_beds and all(self.holders[bed] for bed in preop_beds):
                beds = preop_beds
            else:
                needed += needy.patient.preop + needy.patient.surgery
        waiters = [waiter for bed in beds for waiter in self.holders[bed]]
        waiter = min(waiters, key=lambda w: (needy.holds not in self._rooms(w), w.ready.likely))
        self._release(waiter, waiter.ready.maximum(needed))

    def _rooms(self, course: _Course) -> Pool:
        rooms, planned = self.pools.rooms(course.patient), self._planned(course, Stage.SURGERY)
        return (planned,) if planned is not None and planned in rooms else rooms

    def _entry(self, course: _Course, units: list[int]) -> Minutes:
        start = course.ready if course.stays else course.ready + course.patient.preop
        if course.patient.fixed_time is not None:
            start = start.maximum(certain(self.day.minute(course.patient.fixed_time)))
        for unit in units:
            start = start.maximum(self._expected_free(unit))
        return start.rising()

    def _expected_free(self, unit: int) -> Minutes:
        free = self.opens[unit]
        for holder in self.holders[unit]:
            free = free.maximum(holder.ready.shifted(self.day.units[unit].turnover))
        return free

    def _pick_staff(
        self, course: _Course, in_service: bool = True, soonest: bool = False
    ) -> list[int]:
        planned = (*course.planned.surgeons, *course.planned.equipment) if course.planned else ()
        staff: list[int] = []
        for pool in self.pools.staff(course.patient, in_service):
            units = [unit for unit in pool if unit not in staff]
            units.sort(key=lambda u: (self.day.units[u].name not in planned, self.opens[u].rank))
            if soonest:
                ready = self._entry(course, []).likely
                units.sort(
                    key=lambda u: self._after_claims(course, [u], max(ready, self.opens[u].likely))
                )
            staff += units[:1]
        return staff

    def _take_staff(self, course: _Course, staff: list[int]) -> None:
        course.staff = staff
        for unit in staff:
            self._use_until(unit, course.stays[Stage.SURGERY].end)

    def _use_until(self, unit: int, leave: Minutes) -> None:
        self.opens[unit] = self.opens[unit].maximum(leave.shifted(self.day.units[unit].turnover))

    def _book(self, course: _Course, bed: int | None, start: Minutes, length: Minutes) -> None:
        end = start + length
        course.stays.append(
            Stay(None if bed is None else self.day.units[bed].name, start, end, end)
        )
        if bed is not None:
            self.booked[bed].append((start, end.shifted(self.day.units[bed].turnover)))
            self.booked[bed].sort(key=lambda span: span[0].value)

    def _first_fit(self, bed: int, start: Minutes, length: Minutes) -> Minutes:
        start = start.maximum(self.opens[bed]).rising()
        for begin, free in self.booked[bed]:
            clear = (start + length).shifted(self.day.units[bed].turnover)
            if clear.maximum(begin) != begin:
                start = start.maximum(free).rising()
        return start

    def _planned(self, course: _Course, stage: Stage) -> int | None:
        return self._index(stage, course.planned.stay(stage).unit) if course.planned else None

    def _index(self, stage: Stage, name: str | None) -> int | None:
        return self.pools.index.get((stage.kind, name or ""))

    def _case(self, course: _Course) -> Case:
        return self.pools.case(course.patient, course.stays, course.staff)
