"""Gives provisional cases to the patients under way and the emergencies, before all others.

A move takes a patient to their next stage, and moves are made in order of likely time. A patient
under way keeps their bed or room until the next one is free. An emergency claims the room and staff
that come free first, and others may use them only if they are done by then. An emergency that is
still on the ward gets all three stages at once.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from solver.encoding.disturbance import delay_to_others
from solver.encoding.past import started_stays
from solver.encoding.pauses import clear_of, pauses_for
from solver.encoding.pools import Pool, Pools
from solver.model import (
    EMERGENCY_LEEWAY,
    ZERO,
    Case,
    Day,
    Minutes,
    Patient,
    Plan,
    Stage,
    Stay,
    Unit,
    certain,
    ended_lists,
    waiting_emergencies,
)

# Moves that are due at the same minute are made in this order.
_RECOVERY = 0
_EMERGENCY = 1
_OTHER_SURGERY = 2


@dataclass(eq=False)
class _Journey:
    """One patient's way through the stages, as far as it has been recorded or decided."""

    patient: Patient
    planned: Case | None
    stays: list[Stay]
    ready: Minutes
    """The earliest time at which the next stage can start."""
    holds: int | None = None
    """The room or bed that the patient occupies until the next stage starts."""
    staff: list[int] = field(default_factory=list)

    @property
    def next_stage(self) -> int:
        return len(self.stays)


class _Move(NamedTuple):
    """A possible next step for one patient. The one with the lowest `key` is made first."""

    key: tuple[float, ...]
    make: Callable[[], None]


def provisional_cases(day: Day, pools: Pools, old: Plan | None) -> list[Case]:
    """Return workable places and times for the patients who have started and for emergencies.

    They keep the rooms, beds and teams of the plan `old` where that is easy. `pools` says which of
    these each patient may use.
    """
    urgent = [patient.id for patient in waiting_emergencies(day)]
    patients = [patient for patient in day.to_plan if patient.under_way or patient.id in urgent]
    return _Dispatcher(day, pools, old, patients).play(urgent) if patients else []


class _Dispatcher:
    """Schedules the remaining stages of emergencies and begun cases, one step at a time.

    They keep the rooms, beds and teams of the plan `old` where that is easy.
    """

    def __init__(self, day: Day, pools: Pools, old: Plan | None, patients: list[Patient]) -> None:
        self.day, self.pools, self.old = day, pools, old
        self.keeps_old_starts = (
            old is not None and old.has_one_timetable and old.day.start == day.start
        )
        """True if people were told the old times, so nobody may enter a room before theirs."""
        self.opens = [certain(max(unit.opens, day.present)) for unit in day.units]
        self.occupied: dict[int, list[tuple[Minutes, Minutes]]] = defaultdict(list)
        self.over = [_planned_end(old, unit) - (unit.closes or 0) for unit in day.units]
        """For each room, the minutes by which the old plan ends after closing time."""
        self.holders: dict[int, list[_Journey]] = defaultdict(list)
        self.claims: dict[int, list[tuple[int, int]]] = {}
        """For each room, person or device, when it is reserved for emergencies, with turnovers."""
        self.in_use: set[int] = set()
        """The rooms that are free only once a surgery has ended, which may take longer."""
        self.journeys = [
            self._begin(patient, old.case_by_id.get(patient.id) if old else None)
            for patient in patients
        ]
        surgeries = {j.patient.id: stay for j in self.journeys for stay in j.stays[1:2]}
        self.ended = {self._index(Stage.SURGERY, room) for room in ended_lists(day, surgeries)}

    def play(self, urgent: list[str]) -> list[Case]:
        """Schedule every patient's remaining pre-op, surgery and recovery, and return their cases.

        `urgent` holds the ids of the emergencies, in the order in which they are to be served.
        """
        by_id = {journey.patient.id: journey for journey in self.journeys}
        while active := [journey for journey in self.journeys if journey.next_stage < len(Stage)]:
            needy = [journey for journey in active if journey.next_stage == Stage.RECOVERY]
            # Beds go to whoever is out of surgery first.
            needy.sort(key=lambda journey: journey.ready.likely)
            moves = list(self._recovery_moves(needy[0])) if needy else []
            self.claims = defaultdict(list)
            waiting = [by_id[who] for who in urgent if by_id[who].next_stage <= Stage.SURGERY]
            for rank, journey in enumerate(waiting):
                moves += self._emergency_moves(journey, rank, waiting[rank + 1 :])
            needy += [journey for journey in waiting[:1] if not journey.stays]
            for journey in active:
                if journey.next_stage == Stage.SURGERY and journey not in waiting:
                    moves += self._surgery_moves(journey)
            if moves:
                min(moves, key=lambda move: move.key).make()
            else:
                self._break_standstill(min(needy, key=lambda journey: journey.ready.likely))
        return [self._case(journey) for journey in self.journeys]

    def _begin(self, patient: Patient, planned: Case | None) -> _Journey:
        """Return the patient's progress as recorded, and mark their beds, room and team as busy.

        `planned` is their case in the old plan, if they had one.
        """
        stays = started_stays(self.day, patient, planned)
        ready = stays[-1].end if stays else certain(self.day.release(patient))
        journey = _Journey(patient, planned, stays, ready.maximum(certain(self.day.present)))
        for stage, stay in zip(Stage, stays, strict=False):
            unit = self._index(stage, stay.unit)
            if unit is not None:
                self._use_until(journey, unit, stay.leave)
            journey.holds = unit
        if journey.next_stage > Stage.SURGERY:
            self._take_staff(journey, self._pick_staff(journey, in_service=False))
        if journey.next_stage == Stage.RECOVERY and journey.holds is not None:
            surgery = patient.actual[Stage.SURGERY]
            if patient.recovery or (surgery is not None and surgery.end is None):
                self.in_use.add(journey.holds)
        self._hold(journey)
        return journey

    def _hold(self, journey: _Journey) -> None:
        """Let the patient keep the bed or room just entered, unless no further stage follows."""
        if journey.next_stage == Stage.RECOVERY and not journey.patient.recovery:
            end = journey.stays[-1].end
            journey.stays.append(Stay(None, end, end, end))
        if journey.next_stage == len(Stage):
            journey.holds = None
        elif journey.holds is not None:
            self.holders[journey.holds].append(journey)

    def _release(self, journey: _Journey, at: Minutes) -> None:
        """Make the patient leave the room or bed that they hold, at this time."""
        if journey.holds is not None:
            self.holders[journey.holds].remove(journey)
            self._use_until(journey, journey.holds, at)
            journey.stays[-1] = replace(journey.stays[-1], leave=at)
        journey.holds = None
        journey.ready = journey.ready.maximum(at)

    def _recovery_moves(self, journey: _Journey) -> Iterator[_Move]:
        """Yield ways to put the patient in a recovery bed, until one needs no wait.

        The planned bed is tried first.
        """
        planned = self._planned(journey, Stage.RECOVERY)
        for bed in sorted(self.pools.beds(Stage.RECOVERY), key=lambda bed: bed != planned):
            ready, waiter = journey.ready, None
            if self.holders[bed]:
                waiter = self.holders[bed][0]
                if not self._can_swap(bed, waiter):
                    continue
                room = self._rooms(waiter)[0]
                ready = ready.maximum(self._entry(waiter, [room, *self._pick_staff(waiter)]))
            start = self._first_fit(bed, ready.rising(), journey.patient.recovery)
            yield _Move(
                (start.likely, _RECOVERY), partial(self._recover, journey, bed, start, waiter)
            )
            if start.likely == journey.ready.likely:
                return

    def _can_swap(self, bed: int, waiter: _Journey) -> bool:
        """Return True if `waiter`, in this pre-op bed, can trade places with the one in their room.

        That needs a bed and a room that take no time to clean.
        """
        room = self._rooms(waiter)[0]
        if len(self.holders[bed]) != 1 or not self.holders[room] or self.day.units[bed].turnover:
            return False
        return not any(self._turnover(holder, room) for holder in self.holders[room])

    def _recover(
        self, journey: _Journey, bed: int, start: Minutes, waiter: _Journey | None
    ) -> None:
        """Move the patient into a recovery bed, which `waiter`, if given, leaves at that moment."""
        if waiter is not None:
            self._release(waiter, start)
        self._release(journey, start)
        self._occupy(journey, bed, start, journey.patient.recovery)

    def _surgery_moves(self, journey: _Journey) -> Iterator[_Move]:
        """Yield a move into each empty room in which the surgery would delay no emergency."""
        staff = self._pick_staff(journey)
        planned_start = journey.planned.surgery.start.likely if journey.planned else 0
        for room in self._rooms(journey):
            start = self._entry(
                journey, [room, *staff], planned_start if self.keeps_old_starts else 0
            )
            if not self.holders[room] and self._delays_no_emergency(journey, [room, *staff], start):
                key = start.likely, _OTHER_SURGERY, planned_start, start.value
                yield _Move(key, partial(self._operate, journey, room, staff, start))

    def _operate(self, journey: _Journey, room: int, staff: list[int], start: Minutes) -> None:
        """Move the patient from pre-op into the room, which they then hold until recovery."""
        self._release(journey, start)
        self._enter_room(journey, room, staff, start)
        journey.holds = room
        self._hold(journey)

    def _enter_room(self, journey: _Journey, room: int, staff: list[int], start: Minutes) -> None:
        """Schedule the patient's surgery at `start`, and mark the room and staff as busy."""
        journey.ready = end = start + journey.patient.surgery
        journey.stays.append(Stay(self.day.units[room].name, start, end, end))
        self.in_use.add(room)
        self._use_until(journey, room, end)
        self._take_staff(journey, staff)

    def _emergency_moves(
        self, journey: _Journey, rank: int, behind: list[_Journey]
    ) -> Iterator[_Move]:
        """Reserve for an emergency the room and staff that are free first.

        Yield the move that takes them if nobody is in the way. `rank` is the emergency's place in
        the queue, and `behind` holds those after it.
        """
        patient, staff = journey.patient, self._pick_staff(journey, soonest=True)
        # Nobody knows yet when a held room will be left, so all up to an empty one are claimed.
        rooms = self._rooms_by_preference(journey, staff, behind)
        held = list(takewhile(lambda room: self.holders[room], rooms))
        rooms = rooms[: len(held) + 1]
        entries = {room: self._entry(journey, [room, *staff]) for room in rooms}
        room = rooms[-1]
        if room not in held and (
            found := self._entry_and_move(journey, room, staff, entries[room])
        ):
            entries[room], make = found
            lead = 0 if journey.stays or held else patient.preop.likely
            if self._delays_no_emergency(journey, [room, *staff], entries[room]):
                yield _Move((entries[room].likely - lead, _EMERGENCY, rank), make)
        elif not (journey.stays or rank):
            # If another patient must give up a bed for this emergency, it is not before this call.
            call = entries[rooms[0]].likely - patient.preop.likely
            journey.ready = journey.ready.maximum(certain(call))
        turns = {r: self._after_claims(journey, [r, *staff], entries[r].likely) for r in rooms}
        for unit, enters in (turns | dict.fromkeys(staff, min(turns.values()))).items():
            free = enters + patient.surgery.likely + self._turnover(journey, unit)
            self.claims[unit].append((enters, free))

    def _rooms_by_preference(
        self, journey: _Journey, staff: list[int], behind: list[_Journey]
    ) -> list[int]:
        """Return the rooms that an emergency may use, the best first.

        The earliest start with this `staff` is best. Among about equal rooms it avoids those that
        the emergencies `behind` it could use, and then prefers its planned room, an empty one, and
        the one that delays others least.
        """
        day, patient, old = self.day, journey.patient, self.old
        planned = self._planned(journey, Stage.SURGERY)
        wanted = Counter(room for other in behind for room in self.pools.rooms(other.patient))
        enters = {}
        for room in self.pools.rooms(patient):
            start = self._entry(journey, [room, *staff])
            enters[room] = self._after_claims(journey, [room, *staff], start.likely)
        # Waiting would let the next emergency go first, and spares nobody if there is no plan yet.
        leeway = 0 if behind or old is None else EMERGENCY_LEEWAY
        soon_enough = min(enters.values(), default=0) + leeway

        def preference(room: int) -> tuple[int, ...]:
            delay = delay_to_others(day, old, patient, day.units[room], enters[room]) if old else 0
            return (
                max(enters[room], soon_enough),
                room in self.ended,
                # Later emergencies are left the rooms that suit them or are free soonest.
                wanted[room],
                room != planned,
                -self._expected_free(room).likely if behind else 0,
                room in self.in_use,
                delay,
                enters[room],
                self.over[room],
            )

        return sorted(enters, key=preference)

    def _entry_and_move(
        self, journey: _Journey, room: int, staff: list[int], entry: Minutes
    ) -> tuple[Minutes, Callable[[], None]] | None:
        """Return when an emergency can really enter the room, and a function that makes the move.

        `entry` is when the room and staff are ready. The result is None if the patient is still on
        the ward and all the beds that they could use are occupied.
        """
        if journey.stays:
            return entry, partial(self._operate, journey, room, staff, entry)
        while True:
            if (admission := self._admission(journey, entry)) is None:
                return None
            call, beds = admission
            entry = self._clear(journey, [room, *staff], call + journey.patient.preop)
            if entry == call + journey.patient.preop:
                break
        return call + journey.patient.preop, partial(self._admit, journey, room, staff, beds, call)

    def _delays_no_emergency(self, journey: _Journey, units: list[int], start: Minutes) -> bool:
        """Return True if a surgery from `start` frees its room and staff (`units`) for emergencies.

        They must be clean and ready before any waiting emergency has reserved them.
        """
        end = start.likely + journey.patient.surgery.likely
        return all(
            end + self._turnover(journey, unit) <= since
            for unit in units
            for since, _ in self.claims[unit]
        )

    def _after_claims(self, journey: _Journey, units: list[int], enters: int) -> int:
        """Return the first minute from `enters` on at which the surgery is in no emergency's way.

        `units` are the indexes of its room and staff, which waiting emergencies may have reserved.
        """
        claims = ((*span, self._turnover(journey, u)) for u in units for span in self.claims[u])
        for since, until, turnover in sorted(claims):
            if enters + journey.patient.surgery.likely + turnover > since:
                enters = max(enters, until)
        return enters

    def _admission(
        self, journey: _Journey, entry: Minutes
    ) -> tuple[Minutes, list[int | None]] | None:
        """Return when to send for an emergency on the ward, and its pre-op and recovery beds.

        It enters the room at `entry` or as soon after as beds allow. The result is None if all the
        beds for a stage are held.
        """
        patient = journey.patient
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
        self, journey: _Journey, room: int, staff: list[int], beds: list[int | None], start: Minutes
    ) -> None:
        """Schedule an emergency's pre-op, surgery and recovery with no waits, from `start` on.

        `beds` holds the pre-op bed and the recovery bed.
        """
        self._occupy(journey, beds[0], start, journey.patient.preop)
        self._enter_room(journey, room, staff, journey.stays[-1].end)
        self._occupy(journey, beds[1], journey.ready, journey.patient.recovery)

    def _break_standstill(self, needy: _Journey) -> None:
        """Free a bed for `needy` when every suitable one holds a patient who waits for a room."""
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

    def _rooms(self, journey: _Journey) -> Pool:
        """Return only the planned room if it is still allowed, or else all allowed rooms."""
        rooms, planned = self.pools.rooms(journey.patient), self._planned(journey, Stage.SURGERY)
        return (planned,) if planned is not None and planned in rooms else rooms

    def _entry(self, journey: _Journey, units: list[int], not_before: int = 0) -> Minutes:
        """Return the earliest time, from `not_before` on, at which the patient's surgery can start.

        `units` are the indexes of the room, people and devices that must all be free.
        """
        start = journey.ready if journey.stays else journey.ready + journey.patient.preop
        start = start.maximum(certain(not_before))
        if journey.patient.fixed_time is not None:
            start = start.maximum(certain(self.day.minute(journey.patient.fixed_time)))
        for unit in units:
            start = start.maximum(self._expected_free(unit))
        return self._clear(journey, units, start.rising())

    def _clear(self, journey: _Journey, units: list[int], start: Minutes) -> Minutes:
        """Return `start`, put off until the surgery overlaps no break or time reserved for others.

        `units` are the indexes of its room and staff. Only a day planned at likely durations has
        such periods.
        """
        pauses = pauses_for(journey.patient, [self.day.units[unit] for unit in units])
        clear = clear_of(pauses, start.likely, journey.patient.surgery.likely)
        return start if clear == start.likely else start.maximum(certain(clear))

    def _expected_free(self, unit: int) -> Minutes:
        """Return when a room, bed, person or device is free if its patient moves on once ready."""
        free = self.opens[unit]
        for holder in self.holders[unit]:
            free = free.maximum(holder.ready.shifted(self._turnover(holder, unit)))
        return free

    def _pick_staff(
        self, journey: _Journey, in_service: bool = True, soonest: bool = False
    ) -> list[int]:
        """Return the indexes of the people and devices chosen for the patient's surgery.

        The planned ones are preferred, or with `soonest` those that can start first. With
        `in_service`, those that are unavailable today are left out.
        """
        planned = [name for _, name in journey.planned.held] if journey.planned else []
        staff: list[int] = []
        for pool in self.pools.staff(journey.patient, in_service):
            units = [unit for unit in pool if unit not in staff]
            units.sort(key=lambda u: (self.day.units[u].name not in planned, self.opens[u].rank))
            if soonest:
                ready = self._entry(journey, []).likely
                units.sort(
                    key=lambda u: self._after_claims(journey, [u], max(ready, self.opens[u].likely))
                )
            staff += units[:1]
        return staff

    def _take_staff(self, journey: _Journey, staff: list[int]) -> None:
        """Give these people and devices to the patient, and keep them busy until surgery ends."""
        journey.staff = staff
        for unit in staff:
            self._use_until(journey, unit, journey.stays[Stage.SURGERY].end)

    def _use_until(self, journey: _Journey, unit: int, leave: Minutes) -> None:
        """Keep a room, bed, person or device busy until `leave`, and for its turnover after."""
        self.opens[unit] = self.opens[unit].maximum(leave.shifted(self._turnover(journey, unit)))

    def _turnover(self, journey: _Journey, unit: int) -> int:
        return self.day.turnover_after(journey.patient.id, self.day.units[unit])

    def _occupy(self, journey: _Journey, bed: int | None, start: Minutes, length: Minutes) -> None:
        """Schedule the patient's pre-op or recovery, and reserve the bed if there is one."""
        end = start + length
        journey.stays.append(
            Stay(None if bed is None else self.day.units[bed].name, start, end, end)
        )
        if bed is not None:
            self.occupied[bed].append((start, end.shifted(self.day.units[bed].turnover)))
            self.occupied[bed].sort(key=lambda span: span[0].value)

    def _first_fit(self, bed: int, start: Minutes, length: Minutes) -> Minutes:
        """Return the first time from `start` on at which the bed is free for `length` minutes."""
        start = start.maximum(self.opens[bed]).rising()
        for begin, free in self.occupied[bed]:
            clear = (start + length).shifted(self.day.units[bed].turnover)
            if clear.maximum(begin) != begin:
                start = start.maximum(free).rising()
        return start

    def _planned(self, journey: _Journey, stage: Stage) -> int | None:
        """Return the index of the room or bed that the old plan gave this stage, if any."""
        return self._index(stage, journey.planned.stay(stage).unit) if journey.planned else None

    def _index(self, stage: Stage, name: str | None) -> int | None:
        """Return the index in `Day.units` of the stage's room or bed of this name, if any."""
        return self.pools.index.get((stage.kind, name or ""))

    def _case(self, journey: _Journey) -> Case:
        return self.pools.case(journey.patient, journey.stays, journey.staff)


def _planned_end(old: Plan | None, room: Unit) -> int:
    """Return the likely minute at which the old plan's last patient leaves the room, or else 0."""
    cases = old.timelines.get((room.kind, room.name), []) if old else []
    return max((case.leave.likely for case in cases), default=0)
