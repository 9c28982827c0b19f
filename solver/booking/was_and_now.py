"""The cases whose room or time is no longer as booked, so that the manager knows whom to call."""

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from solver.booking.diary import Diary
from solver.booking.orders import Orders, as_first_booked, booked_orders, departures
from solver.encoding import room_orders
from solver.language import tr
from solver.model import (
    BookedSlot,
    Day,
    Kind,
    ListPosition,
    Patient,
    Plan,
    Stage,
    Status,
    clock_text,
    format_clock,
    format_duration,
    name_key,
)


@dataclass(frozen=True, slots=True)
class NewSlot:
    """One case that a plan has in another room or at another time than was booked, or has added."""

    patient: Patient
    was: BookedSlot
    """The booked room and time. It has neither if the case was not booked."""
    now: BookedSlot | None
    """The planned room and time, or None if the case is on hold or cancelled."""
    cause: str
    """A sentence that says why the room or time has changed."""

    @property
    def was_text(self) -> str:
        return tr("Not booked") if self.was.room is None else _slot_text(self.was)

    @property
    def now_text(self) -> str:
        return self.patient.status.label if self.now is None else _slot_text(self.now)

    @property
    def shift_text(self) -> str:
        """The change of time in words, such as "25 min later".

        It is empty if the time is the same, or if the old or the new time is missing.
        """
        if self.now is None or self.now.start is None or self.was.start is None:
            return ""
        if not (minutes := self.now.start - self.was.start):
            return ""
        time = format_duration(abs(minutes))
        return tr("{time} later", time=time) if minutes > 0 else tr("{time} earlier", time=time)


class SurgeonsCalls(NamedTuple):
    """One surgeon's name, and the changed cases that they have to be told about."""

    surgeon: str
    slots: list[NewSlot]


def new_slots(plan: Plan, booked: Day | None = None) -> list[NewSlot]:
    """Return each booked case that the plan moves, retimes or puts on hold, by booked time.

    On a booked day, the cases that had no booked room follow as added. The plan is compared with
    the booking in `booked`, or else with the hospital's original one. A surgery that has started is
    left out, since there is nobody left to tell.
    """
    day, booked = plan.day, booked or as_first_booked(plan.day)
    orders = booked_orders(booked)
    moved = {one.patient_id for one in departures(orders, plan)}
    differing: list[tuple[Patient, BookedSlot, BookedSlot | None]] = []
    for old in booked.patients:
        patient = day.patient_by_id[old.id]
        if old.booked_room is None or patient.stages_started > Stage.SURGERY:
            continue
        start = None if old.booked_start is None else day.clock(day.minute(old.booked_start))
        was = BookedSlot(day.booked_room(old) or old.booked_room, start)
        if (case := plan.case_by_id.get(patient.id)) is not None:
            now = BookedSlot(case.room, day.clock(case.surgery.start.likely))
            if now != was and (was.start is not None or patient.id in moved):
                differing.append((patient, was, now))
        elif not _came_cancelled(patient):
            differing.append((patient, was, None))
    added = _added_cases(plan, booked) if orders else []
    if not differing:
        return added
    diary, reordered = Diary(plan), _changed_places(orders, plan)
    closures = _closures_waited_for(plan, {patient.id: was for patient, was, _ in differing})
    found = []
    for patient, old_slot, new_slot in differing:
        cause = closures.get(patient.id) or _cause(
            plan, diary, patient, old_slot, new_slot, patient.id in moved, patient.id in reordered
        )
        if cause is None:
            # Either of two cases that changed places may be the one that the user moved.
            cause = _moved_on_the_list() if patient.id in reordered else tr("Given a later time.")
        found.append(NewSlot(patient, old_slot, new_slot, cause))
    return sorted(found, key=lambda one: (one.was.start or 0, one.was.room or "")) + added


def by_surgeon(slots: list[NewSlot]) -> list[SurgeonsCalls]:
    """Group the cases whose room or time changed under each of their surgeons, sorted by name.

    Cases with no surgeon come last.
    """
    groups: dict[str, SurgeonsCalls] = {}
    for slot in slots:
        for name in slot.patient.surgeons or ("",):
            group = SurgeonsCalls(name or tr("No surgeon named"), [])
            groups.setdefault(name_key(name), group).slots.append(slot)
    return [groups[key] for key in sorted(groups, key=lambda key: (not key, key))]


def _added_cases(plan: Plan, booked: Day) -> list[NewSlot]:
    """Return the cases that had no booked room, such as emergencies, and have not started."""
    day, found = plan.day, []
    for case in sorted(plan.cases, key=lambda case: case.surgery.start.likely):
        patient, old = day.patient_by_id[case.patient_id], booked.patient_by_id.get(case.patient_id)
        if (old is None or old.booked_room is None) and patient.stages_started <= Stage.SURGERY:
            cause = tr("Added as an emergency.") if patient.emergency else tr("Added to the list.")
            now = BookedSlot(case.room, day.clock(case.surgery.start.likely))
            found.append(NewSlot(patient, BookedSlot(None, None), now, cause))
    return found


def _changed_places(orders: Orders, plan: Plan) -> set[str]:
    """Return the ids of the cases whose order relative to another in their room is reversed.

    `orders` holds each room's patient ids in their old order.
    """
    found: set[str] = set()
    for room, order in room_orders(plan).items():
        ranks = {who: rank for rank, who in enumerate(orders.get(room, []))}
        for first, second in combinations((who for who in order if who in ranks), 2):
            if ranks[first] > ranks[second]:
                found.update((first, second))
    return found


def _came_cancelled(patient: Patient) -> bool:
    """True if the hospital's own list has cancelled the case, so that everyone knows already."""
    return (patient.imported_row or patient).status is patient.status is Status.CANCELLED


def _slot_text(slot: BookedSlot) -> str:
    time = "" if slot.start is None else format_clock(slot.start)
    return f"{time} {slot.room}".strip()


def _cause(
    plan: Plan,
    diary: Diary,
    patient: Patient,
    was: BookedSlot,
    now: BookedSlot | None,
    moved: bool,
    passed: bool,
) -> str | None:
    """Return a sentence on why the case has another room or time, or None if no cause is found.

    `was` and `now` are its old and new room and time, and `diary` says what is busy when. `moved`
    is True if the case left its booked position, and `passed` if it changed places with another.
    """
    if now is None:
        return tr("Taken off the day's list.")
    if now.room != was.room:
        old_rooms = plan.day.units_named(Kind.ROOM, was.room or "")
        if old_rooms and all(room.closed for room in old_rooms):
            return tr("{room} is closed.", room=was.room)
        return tr("Moved to another room.")
    if passed and patient.turn is not ListPosition.ANY:
        return tr("{reason}.", reason=patient.turn.label)
    if moved:
        return _moved_on_the_list()
    if patient.fixed_time == now.start:
        return tr("Its time was fixed.")
    assert now.room is not None and now.start is not None and was.start is not None
    if now.start < was.start:
        return tr("{room} is free sooner.", room=now.room)
    start = plan.case_by_id[patient.id].surgery.start.likely
    obstacle = diary.obstacle(patient.id, now.room, start - 1)
    return _wait_for_a_held_room(plan, patient.id) if obstacle is None else obstacle.cause


def _closures_waited_for(plan: Plan, was: dict[str, BookedSlot]) -> dict[str, str]:
    """Return a sentence for each case that is later because its room is closed for a time.

    That is the case that starts as the room reopens, and the delayed ones that follow it with no
    gap. `was` holds the old room and time of each changed case. Both are by patient id.
    """
    day, causes = plan.day, {}
    for name, order in room_orders(plan).items():
        for room in day.units_named(Kind.ROOM, name)[:1]:
            reopens = {pause.end: pause for pause in room.breaks}
            closure, ahead, clean = "", "", 0
            for who in order:
                surgery, old = plan.case_by_id[who].surgery, was.get(who, BookedSlot(None, None))
                start = surgery.start.likely
                if old.room != name or old.start is None or day.clock(start) <= old.start:
                    closure = ""
                elif start in reopens:
                    causes[who] = closure = tr(
                        "{room} is closed from {since} to {until}.",
                        room=name,
                        since=clock_text(day, reopens[start].start),
                        until=clock_text(day, start),
                    )
                elif closure and start <= clean:
                    follows = tr("Follows {id} in {room}.", id=ahead, room=name)
                    causes[who] = f"{follows} {closure}"
                else:
                    closure = ""
                ahead, clean = who, surgery.leave.likely + day.turnover_after(who, room)
    return causes


def _wait_for_a_held_room(plan: Plan, who: str) -> str | None:
    """Return a sentence if the case follows a patient who waits in the room for a bed, or None."""
    case = plan.case_by_id[who]
    room, order = plan.day.units_named(Kind.ROOM, case.room)[0], room_orders(plan)[case.room]
    if not (place := order.index(who)):
        return None
    before = plan.case_by_id[order[place - 1]]
    end, leave = before.surgery.end.likely, before.surgery.leave.likely
    free = leave + plan.day.turnover_after(before.patient_id, room)
    if leave == end or free < case.surgery.start.likely:
        return None
    return tr(
        "Follows {id}, who waits {time} in {room} for a recovery bed.",
        id=before.patient_id,
        time=format_duration(leave - end),
        room=case.room,
    )


def _moved_on_the_list() -> str:
    return tr("Moved to another position on the list.")
