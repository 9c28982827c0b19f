"""How one saved day differs from another, in a few lines."""

from dataclasses import replace

from solver.language import tr
from solver.model import Patient, Project, format_clock, join_phrases

_MOST_NAMED = 5


def describe_differences(one: Project, other: Project) -> list[str]:
    """What `other` has that `one` has not."""
    old, new = one.day.patient_by_id, other.day.patient_by_id
    both = [(old[who], new[who]) for who in new if who in old]
    lines = []
    if ids := [who for who in new if who not in old]:
        lines.append(tr("Patients added: {ids}", ids=_named(ids)))
    if ids := [who for who in old if who not in new]:
        lines.append(tr("Patients removed: {ids}", ids=_named(ids)))
    if ids := [a.id for a, b in both if _without_times(a) != _without_times(b)]:
        lines.append(tr("Patients changed: {ids}", ids=_named(ids)))
    if ids := [a.id for a, b in both if a.actual != b.actual]:
        lines.append(tr("Other actual times: {ids}", ids=_named(ids)))
    if other.day.now is not None and other.day.now != one.day.now:
        lines.append(tr("Followed up to {time}", time=format_clock(other.day.now)))
    if one.day.date != other.day.date:
        lines.append(tr("Another date"))
    if _set_up(one) != _set_up(other):
        lines.append(tr("Other rooms, beds, staff or hours"))
    if _times(one) != _times(other):
        lines.append(tr("Another plan"))
    return lines or [tr("The same patients, rooms and plan")]


def _named(ids: list[str]) -> str:
    named, more = join_phrases(ids[:_MOST_NAMED]), len(ids) - _MOST_NAMED
    return tr("{names} and {count} more", names=named, count=more) if more > 0 else named


def _without_times(patient: Patient) -> Patient:
    return replace(patient, actual=(None, None, None))


def _times(project: Project) -> object:
    return project.plan and project.plan.without_spans.cases


def _set_up(project: Project) -> object:
    return project.day.resources, project.day.start, project.day.room_turnover
