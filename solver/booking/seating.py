"""Gives each case of the hospital's booking its beds and shared staff, without changing a time."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from solver.encoding import Pool, Pools
from solver.model import Kind, Plan, Stage, Stay, Unit, certain, check_plan

_NARROW_SEARCH = 1
"""The partial assignments kept at each step of the first try, enough if beds or staff are alike."""
_WIDE_SEARCH = 64
"""The partial assignments kept at each step of the second try, for beds or staff that differ."""


class _Want(NamedTuple):
    """The minutes during which a patient needs any one of the beds, people or devices in `pool`."""

    since: int
    until: int
    pool: Pool
    patient_id: str
    stage: Stage


class _Seat(NamedTuple):
    """The index of the bed, person or device chosen for a patient, and when it came free."""

    unit: int
    free_since: int


_Way = tuple[dict[int, int], list[_Seat]]
"""A partial assignment: when each bed, person or device is next free, and the choices so far."""


def seated(plan: Plan, early: Mapping[str, int]) -> Plan | None:
    """Assign beds, staff and devices to a booking's cases, keeping its rooms and times.

    The result is a plan that keeps every rule, or None if none is found. `early` gives, by patient
    id, how many minutes sooner than pre-op requires each is sent for, if the bed is free by then.
    """
    day, pools = plan.day, Pools(plan.day)
    seats: dict[tuple[str, Stage], list[_Seat]] = defaultdict(list)
    for wants in _wants_by_kind(plan, pools):
        chosen = _choose(day.units, wants, _NARROW_SEARCH)
        if chosen is None:
            chosen = _choose(day.units, wants, _WIDE_SEARCH)
        if chosen is None:
            return None
        for want, seat in zip(wants, chosen, strict=True):
            seats[want.patient_id, want.stage].append(seat)

    cases = []
    for case in plan.without_spans.cases:
        patient = day.patient_by_id[case.patient_id]
        before, team, after = (seats[patient.id, stage] for stage in Stage)
        last_call = case.surgery.start.likely - patient.preop.likely
        limits = last_call - early[patient.id], day.release(patient)
        call = min(last_call, max(*limits, *(seat.free_since for seat in before)))
        first, second = (day.units[own[0].unit].name if own else None for own in (before, after))
        stays = [
            Stay(first, certain(call), certain(call + patient.preop.likely), case.surgery.start),
            case.surgery,
            Stay(second, case.recovery.start, case.recovery.end, case.recovery.leave),
        ]
        cases.append(pools.case(patient, stays, [seat.unit for seat in team]))
    timetable = Plan(day, tuple(cases), posted=True)
    return None if check_plan(timetable) else timetable


def _wants_by_kind(plan: Plan, pools: Pools) -> Iterator[list[_Want]]:
    """Return who needs a bed and when, and a like list for each kind of staff or device.

    Each list is in order of time.
    """
    groups: dict[tuple[Kind, str], list[_Want]] = defaultdict(list)
    for case in plan.cases:
        patient = plan.day.patient_by_id[case.patient_id]
        start, end = case.surgery.start.likely, case.surgery.end.likely
        for stage, since, until in (
            (Stage.PREOP, start - patient.preop.likely, start),
            (Stage.RECOVERY, end, end + patient.recovery.likely),
        ):
            if until > since:
                want = _Want(since, until, pools.beds(stage), patient.id, stage)
                groups[Kind.BED, ""].append(want)
        for pool in filter(None, pools.staff(patient)):
            unit = plan.day.units[pool[0]]
            groups[unit.kind, unit.resource].append(
                _Want(start, end, pool, patient.id, Stage.SURGERY)
            )
    return map(sorted, groups.values())


def _choose(units: tuple[Unit, ...], wants: list[_Want], width: int) -> list[_Seat] | None:
    """Choose a bed, person or device for each of `wants` so that none is used twice at once.

    Return None if no way is found. `units` are all that the day has, and `width` is the number of
    partial assignments kept at each step.
    """
    pools = list(dict.fromkeys(want.pool for want in wants))
    members = sorted({unit for pool in pools for unit in pool})
    # Units that serve the same pools with the same turnover and breaks can stand in for each other.
    traits = {
        unit: ([unit in pool for pool in pools], units[unit].turnover, units[unit].breaks)
        for unit in members
    }
    # Those that serve the fewest pools are tried first, which keeps the others for who needs them.
    sorts = sorted(traits.values(), key=lambda trait: (sum(trait[0]), trait[1]))
    sort_of = {unit: sorts.index(trait) for unit, trait in traits.items()}
    ways: list[_Way] = [({unit: units[unit].opens for unit in members}, [])]
    for want in wants:
        further: dict[object, _Way] = {}
        for free, seats in ways:
            for unit in _one_of_each_sort(units, want, free, sort_of):
                now_free = free | {unit: want.until + units[unit].turnover}
                # Ways that leave the same sorts taken for as long are the same from here on.
                taken = sorted((sort_of[u], t) for u, t in now_free.items() if t > want.since)
                further.setdefault(tuple(taken), (now_free, [*seats, _Seat(unit, free[unit])]))
        ways = list(further.values())[:width]
    return ways[0][1] if ways else None


def _one_of_each_sort(
    units: tuple[Unit, ...], want: _Want, free: dict[int, int], sort_of: dict[int, int]
) -> list[int]:
    """Return the beds, people or devices worth trying for `want`: the longest free of each sort.

    They are indexes into `units`. `free` gives the minute from which each is free, and `sort_of` a
    number that interchangeable ones share.
    """
    found: dict[int, int] = {}
    for unit in sorted(want.pool, key=lambda unit: (sort_of[unit], free[unit])):
        on_break = any(b.start < want.until and want.since < b.end for b in units[unit].breaks)
        if free[unit] <= want.since and not on_break:
            found.setdefault(sort_of[unit], unit)
    return list(found.values())
