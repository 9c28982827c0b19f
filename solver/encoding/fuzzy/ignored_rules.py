"""The rules that only the goal Finish on time can keep.

They are breaks, blocks, first and last on the list, and a patient's own turnover. The paper's goals
plan three timetables that lie hours apart, and a case cannot keep to one side of a break in all
three. Their search also gives each room one turnover, whoever was in it.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from solver.language import tr
from solver.model import Day, Fault, Kind, ListPosition, Objective, Patient, Resource, Status

_MOST_RULES_NAMED = 10
"""The most rules that an error lists. A longer message would bury its remedy."""


class PlannableDay(NamedTuple):
    """A day that a goal can plan, with a warning for each rule that had to be taken out of it."""

    day: Day
    warnings: tuple[str, ...] = ()


def plannable_day(day: Day, objective: Objective) -> PlannableDay:
    """Take the rules that this goal cannot keep out of the day."""
    rules = list(_timetable_rules(day)) if objective.is_the_papers else []
    if not rules:
        return PlannableDay(day)
    patients = tuple(replace(p, turn=ListPosition.ANY, turnover=None) for p in day.patients)
    resources = tuple(replace(row, breaks=(), blocks=()) for row in day.resources)
    warnings = tuple(
        tr(
            "{rule} The plan ignores this, because only the goal Finish on time can honour it.",
            rule=rule.message,
        )
        for rule in rules
    )
    return PlannableDay(replace(day, patients=patients, resources=resources), warnings)


def with_rules_of(original: Day, day: Day) -> Day:
    """Give `day` back the rules that `plannable_day` took out of `original`.

    What-if may have added rooms to `day` since, or have listed a counted row unit by unit.
    """
    rows = {
        (row.kind, name): row for row in original.resources for name in (*row.unit_names, row.name)
    }

    def restored(row: Resource) -> Resource:
        given = rows.get((row.kind, row.name), row)
        return replace(row, breaks=given.breaks, blocks=given.blocks)

    def restored_patient(patient: Patient) -> Patient:
        given = original.patient_by_id[patient.id]
        return replace(patient, turn=given.turn, turnover=given.turnover)

    patients = tuple(map(restored_patient, day.patients))
    return replace(day, patients=patients, resources=tuple(map(restored, day.resources)))


def timetable_rule_faults(day: Day) -> list[Fault]:
    """Name the day's rules that the paper's goals cannot keep, and then the remedy."""
    if not (rules := list(_timetable_rules(day))):
        return []
    remedy = tr("Only the goal Finish on time can honour this.")
    return [*rules[:_MOST_RULES_NAMED], Fault(remedy, column="objective")]


def _timetable_rules(day: Day) -> Iterator[Fault]:
    """Yield a fault for each break, block and position on a list, and one for own turnovers."""
    needed = {unit for p in day.listed for need in p.needs for unit in day.units_named(*need)}
    in_use = {(u.kind, u.resource) for u in day.units if u.kind is Kind.ROOM or u in needed}
    for index, row in enumerate(day.resources):
        if (row.kind, row.name) not in in_use or row.closed:
            continue
        if row.breaks:
            cause = tr("{name} has a break, or is away for a time.", name=row.name)
            yield Fault(cause, column="breaks", resource=index)
        if row.blocks:
            cause = tr("{name} has a block.", name=row.name)
            yield Fault(cause, column="blocks", resource=index)
    for index, patient in enumerate(day.patients):
        if patient.status is Status.LISTED and patient.turn is not ListPosition.ANY:
            cause = tr(
                "{id}: {cause}", id=patient.id, cause=tr("{reason}.", reason=patient.turn.label)
            )
            yield Fault(cause, column="turn", patient=index)
    # Some lists give every case a turnover, so they are named together.
    if own := [patient for patient in day.listed if patient.turnover is not None]:
        if len(own) == 1:
            cause = tr("{id} has a turnover of their own.", id=own[0].id)
        else:
            cause = tr("{count} patients have a turnover of their own.", count=len(own))
        yield Fault(cause, column="turnover", patient=day.patients.index(own[0]))
