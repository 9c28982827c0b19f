"""The hospital's own plan, as its list gives it, and how another plan departs from it."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from solver.encoding import USUAL_EARLY, Pools, clear_of, pauses_for, room_orders
from solver.model import Case, Day, Kind, Patient, Plan, Stage, Stay, certain, find_faults

Orders = Mapping[str, Sequence[str]]
"""By room, its patients' ids."""


class Departure(NamedTuple):
    """A case that leaves its room, or one of the fewest that give a room its new order."""

    patient_id: str
    from_room: str
    room: str


def is_booked(day: Day) -> bool:
    return bool(booked_orders(day))


def can_draw_booking(day: Day) -> bool:
    """Whether the list books a room, if only one that the day lacks, and `booked_plan` can run."""
    return (
        any(patient.booked_room for patient in day.listed)
        and day.now is None
        and not any(patient.under_way for patient in day.listed)
        and not find_faults(replace(day, patients=day.listed))
        and bool(day.units_of_kind(Kind.ROOM))
        and has_beds_for_each_stage(day)
    )


def has_beds_for_each_stage(day: Day) -> bool:
    """With none for a stage that someone needs, a simulated day could not end."""
    pools, stages = Pools(day), (Stage.PREOP, Stage.RECOVERY)
    return all(pools.beds(s) for s in stages if any(p.duration(s) for p in day.listed))


def booked_room(day: Day, patient: Patient) -> str | None:
    """None if the list gives none, or one that the day lacks."""
    rooms = day.units_named(Kind.ROOM, patient.booked_room or "")
    return rooms[0].name if len(rooms) == 1 else None


def booked_orders(day: Day) -> dict[str, list[str]]:
    """By time. A case with none follows the row above it in its room."""
    keyed: dict[str, list[tuple[float, str]]] = defaultdict(list)
    for patient in day.listed:
        if (room := booked_room(day, patient)) is not None:
            above = keyed[room][-1][0] if keyed[room] else float("-inf")
            time = above if patient.booked_start is None else day.minute(patient.booked_start)
            keyed[room].append((time, patient.id))
    return {
        room: [who for _, who in sorted(cases, key=lambda case: case[0])]
        for room, cases in keyed.items()
    }


def departures(before: Orders, plan: Plan) -> list[Departure]:
    """Times that only shift are none, and nor is a case that `before` lacks or that has started."""
    home = {who: (room, rank) for room, order in before.items() for rank, who in enumerate(order)}
    found = []
    for room, order in room_orders(plan).items():
        patients = (plan.day.patient_by_id[who] for who in order if who in home)
        known = [p.id for p in patients if p.stages_started <= Stage.SURGERY]
        staying = _longest_rising({who: home[who][1] for who in known if home[who][0] == room})
        found += [Departure(who, home[who][0], room) for who in known if who not in staying]
    return found


def booked_plan(day: Day) -> Plan:
    """The booking at likely durations, clashes and all, so that it can be drawn and simulated.

    It has no spans yet, and is the one plan that need not pass the checker: `booking_problems`
    judges it. A case with no time follows on, and one with no room joins its list, or else the
    emptiest room.
    A stay for which no bed is free has none. The day must have a room, and nobody under way.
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
    return Plan(day, tuple(cases[patient.id] for patient in day.listed), True, True)


def _longest_rising(ranks: dict[str, int]) -> set[str]:
    chains: list[tuple[str, ...]] = []
    for who, rank in ranks.items():
        length = bisect_left(chains, rank, key=lambda chain: ranks[chain[-1]])
        chains[length : length + 1] = [(*(chains[length - 1] if length else ()), who)]
    return set(chains[-1] if chains else ())


def _with_unbooked(day: Day, orders: dict[str, list[str]]) -> dict[str, list[str]]:
    def misfit(patient: Patient, room: str) -> tuple[bool, int]:
        there = [day.patient_by_id[who] for who in orders.get(room, [])]
        has_list = any(other.surgeons[:1] == patient.surgeons[:1] != () for other in there)
        return not has_list, sum(other.surgery.likely for other in there)

    pools = Pools(day)
    for patient in day.listed:
        if booked_room(day, patient) is None:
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
    if patient.booked_start is not None and booked_room(day, patient) is not None:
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
