"""Turns the rooms and times on the hospital's list into a plan that can be drawn and simulated."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from solver.booking.orders import booked_orders
from solver.encoding import USUAL_EARLY, Pools, clear_of, pauses_for
from solver.model import Case, Day, Kind, Patient, Plan, Stage, Stay, certain, find_faults


def can_draw_booking(day: Day) -> bool:
    """True if the list books a room, the day has not begun, and nothing stops `booked_plan`."""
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
    """The booking at likely durations, clashes and all, so that it can be drawn and simulated.

    It has no spans yet, and it is the one plan that may break rules. A case with no time follows
    on. One with no room joins its surgeon's list, or else the emptiest room. A stay for which no
    bed is free has none. The day must have a room, and nobody may be under way.
    """
    pools, orders = Pools(day), _with_unbooked(day, booked_orders(day))
    free = [unit.opens for unit in day.units]
    cases = {}
    while orders:
        heads = (_start(pools, free, room, order[0]) for room, order in orders.items())
        start, room, who, team = min(heads)
        patient = day.patient_by_id[who]
        end = start + patient.surgery.likely
        for unit in pools.index[Kind.ROOM, room], *team:
            free[unit] = max(free[unit], end + day.units[unit].turnover)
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
    cases |= {case.patient_id: case for case in _with_beds(pools, cases)}
    listed = tuple(cases[patient.id] for patient in day.listed)
    return Plan(day, listed, posted=True, as_booked=True)


def _with_unbooked(day: Day, orders: dict[str, list[str]]) -> dict[str, list[str]]:
    def misfit(patient: Patient, room: str) -> tuple[bool, int]:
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


def _with_beds(pools: Pools, cases: dict[str, Case]) -> Iterator[Case]:
    day, cases = pools.day, dict(cases)
    free = [unit.opens for unit in day.units]
    stays = sorted(
        (case.stay(stage).start.likely, stage, who)
        for who, case in cases.items()
        for stage in (Stage.PREOP, Stage.RECOVERY)
        if day.patient_by_id[who].duration(stage).likely
    )
    for start, stage, who in stays:
        case, stay = cases[who], cases[who].stay(stage)
        bed = min(pools.beds(stage), key=free.__getitem__, default=None)
        if bed is None:
            continue
        if stage is Stage.PREOP and 0 < free[bed] - start <= stay.leave.likely - stay.end.likely:
            late, start = free[bed] - start, free[bed]
            stay = replace(stay, start=certain(start), end=stay.end.shifted(late))
        if free[bed] <= start:
            free[bed] = stay.leave.likely + day.units[bed].turnover
            stay = replace(stay, unit=day.units[bed].name)
            cases[who] = (
                replace(case, preop=stay) if stage is Stage.PREOP else replace(case, recovery=stay)
            )
    yield from cases.values()
