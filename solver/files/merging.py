"""Putting what was read into the open project."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from solver.files.patients import PatientList
from solver.model.day import Day
from solver.model.project import Project
from solver.model.resource import Kind, Resource, name_key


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
    resources[place:place] = (replace(like, name=name, count=1, closed=False) for name in names)
    return replace(day, resources=tuple(resources))


def with_list(project: Project, imported: PatientList, *, append: bool) -> Project:
    day = project.day
    if append:
        patients = day.patients + imported.patients
        return project.with_day(replace(day, patients=patients, date=day.date or imported.date))
    # A plan of the same patients can be fitted to their new list; one of other patients cannot.
    if not any(patient.id in day.patient_by_id for patient in imported.patients):
        project = replace(project, plan=None, lower_bound=None)
    date = imported.date or day.date
    return project.with_day(replace(day, patients=imported.patients, date=date, now=None))
