"""Make copies of a day with other rooms, beds and staff. Names are kept, so plans carry over."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from solver.language import tr
from solver.model import BedUse, Day, Kind, Patient, Plan, Resource, Unit, name_key


def in_service(day: Day, kind: Kind) -> list[Unit]:
    """Return the day's rooms, beds, people or devices of this kind that are not closed."""
    return [unit for unit in day.units_of_kind(kind) if not unit.closed]


def by_load(plan: Plan, kind: Kind) -> list[Unit]:
    """Return the open rooms, beds, people or devices of this kind, the least busy first.

    Only the minutes for which each is still to be used from now on count.
    """

    def load(unit: Unit) -> int:
        occupancies = plan.timelines.get((kind, unit.name), [])
        now = plan.day.present
        return sum(max(0, b.leave.likely - max(now, b.start.likely)) for b in occupancies)

    return sorted(in_service(plan.day, kind), key=load, reverse=True)[::-1]


def models_for_more(plan: Plan, kind: Kind) -> list[Unit]:
    """Return the rooms or beds of which another would most likely help: normally the busiest one.

    If no bed serves both pre-op and recovery, return the busiest bed of each use.
    """
    busiest = {unit.use: unit for unit in by_load(plan, kind)}
    return [busiest[BedUse.BOTH]] if BedUse.BOTH in busiest else list(busiest.values())


def likely_limits(plan: Plan, kind: Kind, most: int) -> list[Unit]:
    """Return up to `most` kinds of staff or device that cases may be queuing for, one of each.

    The likeliest come first: those that serve more rooms than there are of them, and then the
    busiest.
    """

    def is_shared(unit: Unit) -> bool:
        pool = plan.day.units_named(kind, unit.resource)
        uses = (use for each in pool for use in plan.timelines.get((kind, each.name), []))
        return len({plan.case_by_id[use.patient_id].room for use in uses}) > len(pool)

    busiest: dict[str, Unit] = {}
    for unit in reversed(by_load(plan, kind)):
        if (kind, unit.name) in plan.timelines:
            busiest.setdefault(unit.resource, unit)
    return sorted(busiest.values(), key=lambda unit: not is_shared(unit))[:most]


def with_copy(day: Day, model: Unit) -> Day:
    """Return the day with one more room or bed like `model`, open to the same patients.

    The copy has the same hours, turnover and use, but no reserved periods, since nobody has been
    promised it.
    """
    name = next(name for name in _extra_names(model.kind) if not day.units_named(model.kind, name))
    copy = replace(_row_of(day, model), name=name, count=1, blocks=())

    def admitted(patient: Patient) -> Patient:
        allowed = any(model in day.units_named(Kind.ROOM, room) for room in patient.rooms)
        return replace(patient, rooms=(*patient.rooms, name)) if allowed else patient

    patients = tuple(map(admitted, day.patients))
    return replace(day, patients=patients, resources=(*day.resources, copy))


def with_one_more(day: Day, unit: Unit) -> Day:
    """Return the day with one more of this device or kind of staff, or a colleague for a person."""
    row = _row_of(day, unit)
    more = replace(row, count=row.count + 1)
    resources = tuple(more if resource == row else resource for resource in day.resources)
    return replace(day, resources=resources if more in resources else (*resources, more))


def with_closed(day: Day, unit: Unit) -> Day:
    """Return the day with this room or bed closed.

    Closing it, unlike deleting it, leaves intact the rules and records that name it.
    """
    return _with_rows(day, {unit: replace(_own_row(day, unit), closed=True)})


def with_bed_uses(day: Day, preop_beds: int | None) -> Day:
    """Return the day with so many beds for pre-op and the rest for recovery.

    If `preop_beds` is None, every bed takes both.
    """
    order = [BedUse.PREOP, BedUse.BOTH, BedUse.RECOVERY]
    beds = sorted(in_service(day, Kind.BED), key=lambda bed: (order.index(bed.use), bed.opens))
    rows = {}
    for index, bed in enumerate(beds):
        use = BedUse.BOTH
        if preop_beds is not None:
            use = BedUse.PREOP if index < preop_beds else BedUse.RECOVERY
        if use is not bed.use:
            rows[bed] = replace(_own_row(day, bed), use=use)
    return _with_rows(day, rows)


def with_details_of(day: Day, plan: Plan) -> Plan:
    """Return `plan` with the edits of `day` that no plan depends on, such as names."""
    rooms = {patient.id: patient.rooms for patient in plan.day.listed}
    patients = tuple(replace(p, rooms=rooms.get(p.id, p.rooms)) for p in day.patients)
    return replace(plan, day=replace(day, patients=patients, resources=plan.day.resources))


def _extra_names(kind: Kind) -> Iterator[str]:
    """Yield "Extra room 1", "Extra room 2" and so on, or the same for beds."""
    for number in count(1):
        if kind is Kind.ROOM:
            yield tr("Extra room {number}", number=number)
        else:
            yield tr("Extra bed {number}", number=number)


def _row_of(day: Day, unit: Unit) -> Resource:
    """Return the row of the day's resources that lists this room, bed, person or device."""
    rows = (row for row in day.resources if (row.kind, row.name) == (unit.kind, unit.resource))
    return next(rows, Resource(unit.kind, unit.name))


def _own_row(day: Day, unit: Unit) -> Resource:
    """Return a row of resources for this one room or bed alone, even if it is one of a group."""
    return replace(_row_of(day, unit), name=unit.name, count=1)


def _with_rows(day: Day, rows: dict[Unit, Resource]) -> Day:
    """Return the day with each room or bed in `rows` described by the resource row given there.

    A row that stands for several is replaced by one for each, if any of them changes.
    """
    changed = {(unit.kind, unit.resource) for unit in rows}
    resources: list[Resource] = []
    groups: dict[str, list[str]] = {}
    for row in day.resources:
        if (row.kind, row.name) not in changed:
            resources.append(row)
            continue
        units = day.units_named(row.kind, row.name)
        resources += [rows.get(unit) or _own_row(day, unit) for unit in units]
        if row.kind is Kind.ROOM and row.count > 1:
            groups[name_key(row.name)] = row.unit_names

    def spelt_out(patient: Patient) -> Patient:
        rooms = (name for room in patient.rooms for name in groups.get(name_key(room), [room]))
        return replace(patient, rooms=tuple(rooms))

    return replace(day, patients=tuple(map(spelt_out, day.patients)), resources=tuple(resources))
