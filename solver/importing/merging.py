"""Putting what was read into the open project."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from solver.importing.patients import ImportedPatients
from solver.importing.same_patient import joined_lists
from solver.merging import Merge, as_base, match_listed, with_revised_list
from solver.model import Day, Kind, Patient, Project, Resource, name_key


def unknown_names(day: Day, kind: Kind, names: Iterable[str]) -> list[str]:
    """Return the names that match none of the day's resources of this kind, each once."""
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
    """Return the day with a new resource of this kind for each name, after the last of the kind.

    A new room copies the last room's hours, breaks and turnover.
    """
    resources = list(day.resources)
    places = [index for index, resource in enumerate(resources) if resource.kind is kind]
    like = resources[places[-1]] if places and kind is Kind.ROOM else Resource(kind, "")
    place = places[-1] + 1 if places else 0 if kind is Kind.ROOM else len(resources)
    resources[place:place] = (
        replace(like, name=name, count=1, closed=False, blocks=()) for name in names
    )
    return replace(day, resources=tuple(resources))


def is_running(day: Day) -> bool:
    """Return True if the day has a current time, or any patient's progress has been recorded."""
    return day.now is not None or any(patient.under_way for patient in day.patients)


def with_updated_list(project: Project, imported: ImportedPatients, merge: Merge) -> Project:
    """Return the project updated from the hospital's revised list, keeping the user's edits.

    `merge` holds the user's choices and collects the differences.
    """
    project = with_revised_list(project, imported.patients, merge)
    return project.with_day(replace(project.day, date=project.day.date or imported.date))


def with_imported(project: Project, imported: ImportedPatients, *, append: bool) -> Project:
    """Return the project with the imported patients in place of the day's, or added with `append`.

    A running day's list is never replaced, only brought up to date.
    """
    day, rows = project.day, imported.patients
    if append:
        patients = joined_lists(day.patients, _with_imported_rows(rows))
        return project.with_day(replace(day, patients=patients, date=day.date or imported.date))
    if is_running(day):
        return with_updated_list(project, imported, Merge())
    # A plan of the same patients can be fitted to their new list; one of other patients cannot.
    matches = match_listed(day, rows)
    if not any(day.patients[old].id == rows[new].id for old, new in matches.items()):
        project = replace(project, plan=None, lower_bound=None)
    day = replace(day, patients=_with_imported_rows(rows), date=imported.date or day.date)
    return replace(project.with_day(day), imported_ids=tuple(row.id for row in rows))


def _with_imported_rows(rows: Sequence[Patient]) -> tuple[Patient, ...]:
    """Set each patient's `imported_row`, so that the next import can tell what the user edited."""
    return tuple(replace(row, imported_row=as_base(row)) for row in rows)
