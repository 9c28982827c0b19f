"""Merging our edits of a saved day with those that a colleague has saved meanwhile."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import TypeVar

from solver.following import with_assumed_times
from solver.language import tr
from solver.merging.colleague_patients import merged_patients
from solver.merging.matching import recognised
from solver.merging.resources import merged_resources
from solver.merging.three_way import FieldOwner, Merge, Side, field_values, numbered, who_changed
from solver.model import Day, Plan, Printout, Project, Settings

T = TypeVar("T")


def is_same_day(ours: Day, theirs: Day) -> bool:
    """True if the two have the same date or mostly the same patients, and so may be merged."""
    shorter = min(len(ours.patients), len(theirs.patients))
    return ours.date == theirs.date or 2 * recognised(ours, theirs.patients) > shorter


def merge_projects(base: Project, ours: Project, theirs: Project, merge: Merge) -> Project:
    """Return one project with both our edits and a colleague's (`theirs`).

    `base` is the file as both opened it. `merge` holds the user's choices and collects the
    differences.
    """
    day = _merged_day(base.day, ours.day, theirs.day, merge)
    settings = _merged_settings(base.settings, ours.settings, theirs.settings, merge)
    log = _merged_entries(base.log, ours.log, theirs.log, lambda entry: (entry.time, entry.title))
    if log not in (list(ours.log), list(theirs.log)):
        log.sort(key=lambda entry: day.minute(entry.time))
    printed = _merged_entries(base.printed, ours.printed, theirs.printed, _print_key)
    printed.sort(key=lambda printout: printout.time)
    imported_by = theirs if ours.imported_ids == base.imported_ids else ours
    planned = _with_best_plan(base, ours, theirs, day, merge).with_day(day)
    merged = replace(
        planned if settings == planned.settings else planned.with_settings(settings),
        log=tuple(log),
        printed=tuple(printed),
        imported_ids=imported_by.imported_ids,
    )
    # What each side only assumed is worked out anew from the times that both have recorded.
    reached = [side.baseline.assumed_until for side in (ours, theirs) if side.baseline is not None]
    return with_assumed_times(merged, max(reached, key=day.minute)) if reached else merged


def _the_day() -> FieldOwner:
    return FieldOwner("day", tr("The day"))


def _merged_day(base: Day, ours: Day, theirs: Day, merge: Merge) -> Day:
    patients = merged_patients(base.patients, ours.patients, theirs.patients, merge)
    resources = merged_resources(base.resources, ours.resources, theirs.resources, merge)
    was, our, their = (
        field_values(day, "patients", "resources", "experience") for day in (base, ours, theirs)
    )
    both = {}
    if ours.now is not None and theirs.now is not None:  # Time only moves on.
        both["now"] = max(ours.now, theirs.now, key=ours.minute)
    return Day(patients, resources, **merge.fields(_the_day(), was, our, their, both=both))


def _merged_settings(base: Settings, ours: Settings, theirs: Settings, merge: Merge) -> Settings:
    subject = FieldOwner("settings", tr("Planning"))
    return Settings(**merge.fields(subject, *map(field_values, (base, ours, theirs))))


def _with_best_plan(
    base: Project, ours: Project, theirs: Project, day: Day, merge: Merge
) -> Project:
    """Return the project whose plan is kept, ours or the colleague's, as a mix may break rules.

    `base` is the file as both opened it, and `day` the merged day. A plan that does not fit that
    day is out of date, as after any other edit. `merge` has the user's choice, if any.
    """
    was, our, their = (_timetable(project.own_plan) for project in (base, ours, theirs))
    fitting = [side for side in (ours, theirs) if side.with_day(day).current_plan is not None]
    if our == their:
        return next(iter(fitting), ours)
    changed_by = suggested = who_changed(was, our, their)
    if changed_by is Side.BOTH:
        suggested = Side.THEIRS if fitting == [theirs] or ours.plan is None else Side.OURS
        if day.now is not None:  # Every entry re-plans a running day, so nobody chose these plans.
            changed_by = suggested
    kept = merge.decide(_the_day(), "plan", ours.plan, theirs.plan, changed_by, suggested)
    return ours if kept is ours.plan else theirs


def _timetable(plan: Plan | None) -> object:
    """Return the part of a plan that somebody decided, in a form that can be compared."""
    if plan is None:
        return None
    return plan.kind, plan.without_spans.cases


def _merged_entries(
    base: Sequence[T], ours: Sequence[T], theirs: Sequence[T], key: Callable[[T], Hashable]
) -> list[T]:
    """Merge our and a colleague's versions of a list that both add to, such as the log.

    `base` is the version before either edit. `key` identifies an entry. Entries cannot conflict.
    """
    was, our, their = (
        dict(zip(numbered(map(key, entries)), entries, strict=True))
        for entries in (base, ours, theirs)
    )
    return [
        their[name] if name in their and entry == was.get(name) else entry
        for name, entry in (their | our).items()
        if name not in was or (name in our and name in their)
    ]


def _print_key(printout: Printout) -> Hashable:
    """Return the printout without patients' details, which saving removes for deleted patients."""
    cases = tuple(replace(case, details=()) for case in printout.cases)
    return replace(printout, cases=cases)
