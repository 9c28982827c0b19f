"""Edits to a booking. The result is a booking again, and remembers what the hospital had booked."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import replace

from solver.booking.drawing import booked_plan, booked_plan_without_beds
from solver.booking.orders import Orders
from solver.booking.retiming import new_starts
from solver.model import BrokenRule, Day, Plan, Rule, Status, broken_rules

_Slots = Mapping[str, tuple[str, int]]
"""For each patient's id, the room and the minute at which the surgery starts."""


def rebooked(
    booking: Plan,
    orders: Orders,
    moved: Collection[str] = (),
    *,
    sooner: Collection[str] = (),
    clashing: Collection[str] = (),
) -> Plan | BrokenRule:
    """Return the hospital's booking with each room's patients in `orders`, or a newly broken rule.

    A patient in no order is put on hold. `moved` holds the ids that changed room or position,
    `sooner` those to start as early as they can, and `clashing` those whose existing clashes are to
    be resolved.
    """
    starts = new_starts(booking, orders, moved, sooner=sooner, clashing=clashing)
    slots = {who: (room, starts[who]) for room, order in orders.items() for who in order}
    day = booking.day
    for who in booking.case_by_id.keys() - slots.keys():
        day = day.with_patient(who, status=Status.ON_HOLD)
    before = _slots_of(booking)
    broken = _first_new(_broken_in_full(booking.day, before), _broken_in_full(day, slots))
    return broken or _drawn(day, before, slots, moved)


def with_times_of(booking: Plan, plan: Plan) -> Plan:
    """Return the booking changed to have the rooms and times of another plan of its day."""
    roomless = [who for who in booking.case_by_id if not _has_room(booking.day, who)]
    return _drawn(booking.day, _slots_of(booking), _slots_of(plan), roomless)


def clashing_cases(booking: Plan) -> set[str]:
    """Return the ids of the cases whose booked time breaks a rule."""
    timed = (one for one in broken_rules(booking) if one.minute is not None)
    return {who for one in timed for who in one.patient_ids}


def _slots_of(plan: Plan) -> _Slots:
    """Return the room and the start minute of each surgery, by patient id."""
    return {case.patient_id: (case.room, case.surgery.start.likely) for case in plan.cases}


def with_slots(day: Day, slots: _Slots) -> Day:
    """Return the day with new booked rooms and times. `slots` maps ids to (room, start minute)."""
    patients = []
    for patient in day.patients:
        if patient.id in slots and patient.status is Status.LISTED:
            room, start = slots[patient.id]
            # The list's own spelling of a room or a time stays, if it means the same.
            name = patient.booked_room if day.booked_room(patient) == room else room
            clock = patient.booked_start
            if clock is None or day.minute(clock) != start:
                clock = day.clock(start)
            patient = patient.rebooked(name, clock)
        patients.append(patient)
    return replace(day, patients=tuple(patients))


def _drawn(day: Day, before: _Slots, slots: _Slots, moved: Collection[str]) -> Plan:
    """Write new rooms and times into the patient list, as few as it can, and return them as a plan.

    `before` and `slots` give each patient's old and new room and start. The patients in `moved` are
    written even if these are the same.
    """
    changed = {who for who in slots if slots[who] != before[who] or who in moved}
    rooms = {slots[who][0] for who in changed}
    # Cases that follow on could drift into a booked time, so such a room is timed throughout.
    to_write = changed | {
        who for who, (room, _) in slots.items() if room in rooms and _has_room(day, who)
    }
    while True:
        day = with_slots(day, {who: slots[who] for who in to_write})
        plan = booked_plan(day)
        to_write = {who for who, slot in _slots_of(plan).items() if slot != slots[who]}
        if not to_write:
            return plan


def _has_room(day: Day, who: str) -> bool:
    return day.booked_room(day.patient_by_id[who]) is not None


def _broken_in_full(day: Day, slots: _Slots) -> list[BrokenRule]:
    """Return the rules broken if every case is booked at the room and start that `slots` gives."""
    return broken_rules(booked_plan_without_beds(with_slots(day, slots)))


def _first_new(before: list[BrokenRule], after: list[BrokenRule]) -> BrokenRule | None:
    """Return the first broken rule in `after` that `before` did not have for those patients."""
    known: dict[tuple[Rule, str], set[str]] = defaultdict(set)
    for one in before:
        known[one.rule, one.resource].update(one.patient_ids)
    clashes = {(one.resource, *one.patient_ids) for one in before if one.rule is Rule.ONE_AT_A_TIME}
    for one in after:
        if one.rule is Rule.ONE_AT_A_TIME and (one.resource, *one.patient_ids) not in clashes:
            return one
        if not known[one.rule, one.resource].issuperset(one.patient_ids):
            return one
    return None
