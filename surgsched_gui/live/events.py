"""Edits for the events of a running day, such as a cancellation or a closed room."""

from dataclasses import replace
from itertools import count

from solver.model import Day, Kind, Patient, Resource, Stage, Status, name_key
from surgsched_gui.live.records import now_of, with_record


def with_cancellation(day: Day, patient_id: str) -> Day:
    """Return the day with the case cancelled.

    A patient in pre-op gives up the bed now, and their actual pre-op times are kept.
    """
    preop = day.patient_by_id[patient_id].actual[Stage.PREOP]
    if preop is not None and preop.end is None:
        ended = replace(preop, end=now_of(day), expected_end=None)
        day = with_record(day, patient_id, Stage.PREOP, ended)
    return day.with_patient(patient_id, status=Status.CANCELLED)


def with_room_closed(day: Day, room: str, closed: bool) -> Day:
    """Return the day with this one room closed, or reopened if `closed` is False."""
    for resource in day.resources:
        if resource.kind is Kind.ROOM and resource.count > 1 and room in resource.unit_names:
            day = _one_row_a_room(day, resource)
    resources = (
        replace(r, closed=closed) if (r.kind, r.name) == (Kind.ROOM, room) else r
        for r in day.resources
    )
    return replace(day, resources=tuple(resources))


def with_a_row_for_each_room(day: Day) -> Day:
    """Return the day with each resource row that counts several rooms split into one per room.

    Each room can then have a break of its own.
    """
    for resource in day.resources:
        if resource.kind is Kind.ROOM and resource.count > 1:
            day = _one_row_a_room(day, resource)
    return day


def with_emergency(day: Day, patient: Patient) -> Day:
    """Return the day with the patient added as an emergency."""
    return replace(day, patients=(*day.patients, replace(patient, emergency=True)))


def emergency_id(day: Day) -> str:
    """Return the first of E1, E2 and so on that no patient of the day has as an id."""
    return next(f"E{n}" for n in count(1) if f"E{n}" not in day.patient_by_id)


def without_records(day: Day) -> Day:
    """Return the day without any actual times, whether entered by staff or taken from the plan."""
    return replace(day, patients=tuple(replace(p, actual=(None, None, None)) for p in day.patients))


def _one_row_a_room(day: Day, counted: Resource) -> Day:
    """Return the day with the row `counted`, which stands for several rooms, split by room.

    Patients who named the row then name each of its rooms.
    """
    names, key = tuple(counted.unit_names), name_key(counted.name)

    def renamed(patient: Patient) -> Patient:
        if name_key(patient.locked_room or "") == key:
            return replace(patient, locked_room=None, rooms=names)
        rooms = (n for room in patient.rooms for n in (names if name_key(room) == key else (room,)))
        return replace(patient, rooms=tuple(rooms))

    at = day.resources.index(counted)
    rows = (replace(counted, name=name, count=1) for name in names)
    resources = (*day.resources[:at], *rows, *day.resources[at + 1 :])
    return replace(day, resources=resources, patients=tuple(map(renamed, day.patients)))
