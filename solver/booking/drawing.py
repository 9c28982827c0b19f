"""Turns the rooms and times on the hospital's list into a plan that can be drawn and simulated."""

from dataclasses import replace
from functools import partial

from solver.booking.beds import with_beds, with_beds_as_before
from solver.booking.orders import as_first_booked, booked_orders
from solver.encoding import USUAL_EARLY, Pools, clear_of, pauses_for
from solver.model import Case, Day, Kind, Patient, Plan, Stage, Status, Stay, certain, find_faults


def can_draw_booking(day: Day) -> bool:
    """True if the rooms and times on the hospital's list can be shown as a plan.

    The list must book a room, and the day must have rooms and beds, hold no mistakes and not have
    begun.
    """
    return (
        any(patient.booked_room for patient in day.listed)
        and day.now is None
        and not any(patient.under_way for patient in day.listed)
        and not find_faults(replace(day, patients=day.listed))
        and bool(day.units_of_kind(Kind.ROOM))
        and has_beds_for_each_stage(day)
    )


def has_beds_for_each_stage(day: Day) -> bool:
    """True if some bed takes pre-op and some recovery, as far as the patients need them."""
    pools, stages = Pools(day), (Stage.PREOP, Stage.RECOVERY)
    return all(pools.beds(s) for s in stages if any(p.duration(s) for p in day.listed))


def booked_plan(day: Day) -> Plan:
    """Return the hospital's booking as a plan at likely durations, with any clashes left in.

    A case with no time follows the one before it. One with no room goes to its surgeon's room, or
    else the emptiest. A patient for whom no bed is free gets none, and times have no early and late
    estimates yet. The day must have a room, and no patient may have started.
    """
    pools = Pools(day)
    bedless, original = _timed_cases(pools), _before_any_edit(day)
    cases = None
    if original != day and can_draw_booking(original):
        # The wards have been told of the beds too, so an edit changes as few as it can.
        first_pools = Pools(original)
        before = with_beds(first_pools, _timed_cases(first_pools))
        cases = with_beds_as_before(pools, bedless, before)
    return _as_booking(day, cases or with_beds(pools, bedless))


def booked_plan_without_beds(day: Day) -> Plan:
    """Return the rooms and times on the hospital's list as a plan, choosing no beds, for speed."""
    return _as_booking(day, _timed_cases(Pools(day)))


def _as_booking(day: Day, cases: dict[str, Case]) -> Plan:
    """Return a plan of these cases, given by patient id, marked as the hospital's own booking."""
    listed = tuple(cases[patient.id] for patient in day.listed)
    return Plan(day, listed, posted=True, as_booked=True)


def _before_any_edit(day: Day) -> Day:
    """Return the day as the hospital booked it, with booked patients on hold listed again."""
    patients = (
        replace(p, status=Status.LISTED) if p.status is Status.ON_HOLD and p.booked_room else p
        for p in as_first_booked(day).patients
    )
    return replace(day, patients=tuple(patients))


def _timed_cases(pools: Pools) -> dict[str, Case]:
    """Return each patient's case by id, with its room, team and times, but no beds."""
    day = pools.day
    orders = _with_unbooked(day, booked_orders(day))
    free = [unit.opens for unit in day.units]
    cases = {}
    while orders:
        heads = (_start(pools, free, room, order[0]) for room, order in orders.items())
        start, room, who, team = min(heads)
        patient = day.patient_by_id[who]
        end = start + patient.surgery.likely
        for unit in pools.index[Kind.ROOM, room], *team:
            free[unit] = max(free[unit], end + day.turnover_after(who, day.units[unit]))
        call = start - patient.preop.likely
        call = max(call - USUAL_EARLY, min(call, day.release(patient)))
        out = certain(end + patient.recovery.likely)
        stays = [
            Stay(None, certain(call), certain(call + patient.preop.likely), certain(start)),
            Stay(room, certain(start), certain(end), certain(end)),
            Stay(None, certain(end), out, out),
        ]
        cases[who] = pools.case(patient, stays, team)
        orders[room].pop(0)
        orders = {room: order for room, order in orders.items() if order}
    return cases


def _with_unbooked(day: Day, orders: dict[str, list[str]]) -> dict[str, list[str]]:
    """Add each case with no booked room to the end of its surgeon's room, or of the emptiest.

    `orders` holds each room's patient ids in order. It is changed in place and returned.
    """

    def misfit(patient: Patient, room: str) -> tuple[bool, int]:
        """Return a sort key that prefers the surgeon's own room, and then the emptiest."""
        there = [day.patient_by_id[who] for who in orders.get(room, [])]
        has_list = any(other.surgeons[:1] == patient.surgeons[:1] != () for other in there)
        return not has_list, sum(other.surgery.likely for other in there)

    pools = Pools(day)
    for patient in day.listed:
        if day.booked_room(patient) is None:
            rooms = [day.units[room] for room in pools.rooms(patient)] or day.units_of_kind(
                Kind.ROOM
            )
            orders.setdefault(
                min((room.name for room in rooms), key=partial(misfit, patient)), []
            ).append(patient.id)
    return orders


def _start(pools: Pools, free: list[int], room: str, who: str) -> tuple[int, str, str, list[int]]:
    """Return the start, room, patient's id and team for patient `who`, who is next in `room`.

    The start is the booked time, or else the first possible. `free` holds the minute from which
    each room, bed, person and device is free, and the team is given as indexes into it.
    """
    day, patient = pools.day, pools.day.patient_by_id[who]
    team: list[int] = []
    for pool in pools.staff(patient, in_service=False):
        team += sorted((unit for unit in pool if unit not in team), key=free.__getitem__)[:1]
    if patient.booked_start is not None and day.booked_room(patient) is not None:
        return day.minute(patient.booked_start), room, who, team
    units = [pools.index[Kind.ROOM, room], *team]
    ready = max(day.release(patient) + patient.preop.likely, *(free[unit] for unit in units))
    pauses = pauses_for(patient, [day.units[unit] for unit in units])
    return clear_of(pauses, ready, patient.surgery.likely), room, who, team
