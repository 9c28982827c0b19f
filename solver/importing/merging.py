"""Putting what was read into the open project."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from solver.importing.matching import match_rows
from solver.importing.patients import ImportedPatients
from solver.importing.same_patient import joined_lists
from solver.model import Day, Kind, Patient, Project, Resource, Status, Turn, name_key


def unknown_names(day: Day, kind: Kind, names: Iterable[str]) -> list[str]:
    """The names that none of the day's resources answers to, each once."""
    known = {
        name_key(name)
        for resource in day.resources
        if resource.kind is kind
        for name in (resource.name, *resource.unit_names)
    }
    unknown: dict[str, str] = {}
    for name in names:
        if name_key(name) not in known:
            unknown.setdefault(name_key(name), name)
    return sorted(unknown.values(), key=lambda name: (len(name), name))


def with_more_resources(day: Day, kind: Kind, names: Sequence[str]) -> Day:
    """They follow the last of their kind. A new room keeps that one's hours and turnover."""
    resources = list(day.resources)
    places = [index for index, resource in enumerate(resources) if resource.kind is kind]
    like = resources[places[-1]] if places and kind is Kind.ROOM else Resource(kind, "")
    place = places[-1] + 1 if places else 0 if kind is Kind.ROOM else len(resources)
    resources[place:place] = (
        replace(like, name=name, count=1, closed=False, blocks=()) for name in names
    )
    return replace(day, resources=tuple(resources))


def is_running(day: Day) -> bool:
    """Whether the day is being followed, or holds the record of having been."""
    return day.now is not None or any(patient.under_way for patient in day.patients)


def with_imported(project: Project, imported: ImportedPatients, *, append: bool) -> Project:
    """A running day's list is brought up to date, never replaced."""
    day = project.day
    if append or is_running(day):
        added = imported.patients
        patients = joined_lists(day.patients, added) if append else _updated(day, added)
        return project.with_day(replace(day, patients=patients, date=day.date or imported.date))
    # A plan of the same patients can be fitted to their new list; one of other patients cannot.
    rows = imported.patients
    if not any(day.patients[old].id == rows[new].id for old, new in match_rows(day, rows).items()):
        project = replace(project, plan=None, lower_bound=None)
    date = imported.date or day.date
    return project.with_day(replace(day, patients=imported.patients, date=date))


def _updated(day: Day, rows: Sequence[Patient]) -> tuple[Patient, ...]:
    matches = match_rows(day, rows)
    patients = [
        _brought_up_to_date(patient, rows[matches[place]] if place in matches else None)
        for place, patient in enumerate(day.patients)
    ]
    matched = set(matches.values())
    taken = {patient.id for patient in (*day.patients, *rows)}
    for number, row in enumerate(rows):
        if number in matched:
            continue
        free = row.id
        if row.id in day.patient_by_id:
            free = next(id_ for n in count(2) if (id_ := f"{row.id}-{n}") not in taken)
            taken.add(free)
        patients.append(replace(row, id=free))
    return tuple(patients)


def _brought_up_to_date(patient: Patient, row: Patient | None) -> Patient:
    """The hospital's list knows nothing of what was recorded or decided here during the day."""
    if patient.under_way:
        return patient if row is None else replace(patient, **_remarks(patient, row))
    if row is None:
        stays = patient.emergency or patient.status is not Status.LISTED
        return patient if stays else replace(patient, status=Status.ON_HOLD)
    return replace(
        row,
        id=patient.id,
        status=patient.status if row.status is Status.LISTED else row.status,
        locked_room=row.locked_room or patient.locked_room,
        fixed_time=patient.fixed_time if row.fixed_time is None else row.fixed_time,
        emergency=row.emergency or patient.emergency,
        priority=patient.priority if patient.emergency else row.priority,
        earliest=patient.earliest if row.earliest is None else row.earliest,
        turn=patient.turn if row.turn is Turn.ANY else row.turn,
        service=row.service or patient.service,
        anaesthetists=row.anaesthetists or patient.anaesthetists,
        staff=row.staff or patient.staff,
        ward=row.ward or patient.ward,
        side=row.side or patient.side,
        **_remarks(patient, row),
    )


def _remarks(patient: Patient, row: Patient) -> dict[str, Any]:
    """An allergy that was typed in here outlives a list that does not know of it."""
    kept = [alert for alert in patient.alerts.split("; ") if alert not in row.alerts]
    alerts = "; ".join(filter(None, [row.alerts, *kept]))
    return {"alerts": alerts, "notes": row.notes or patient.notes}
