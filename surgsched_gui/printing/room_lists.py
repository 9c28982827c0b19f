"""The printed list for each room, and the list of patients who are not in the plan."""

from solver.exports import (
    END_RANGE,
    PrintRevision,
    Value,
    cases_by_room,
    describe_hours,
    describe_overtime,
    follows_on,
    left_out_columns,
    room_columns,
    room_row,
)
from solver.language import tr, trn
from solver.model import Case, PaperPart, Stage, Status, Unit, format_duration
from surgsched_gui.gantt import range_text, unit_facts
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.heading import with_heading
from surgsched_gui.printing.rows import Table, printed_row

_PART = PaperPart.ROOMS


def room_lists(edition: Edition, revision: PrintRevision) -> list[Table]:
    """Return a table for each room that has cases or has changed since the last print.

    `edition` holds the plan and print options, and `revision` the changes. A room that has lost all
    its cases gets a table too, to replace its old printed list.
    """
    day, tables = edition.day, []
    rooms = cases_by_room(edition.plan)
    columns = room_columns(edition.plan, edition.extras(_PART))
    changed = {change.patient_id for change in revision.cases}
    # "Reserved for Gynaecology" tells a passer-by as much as the column would.
    blocks = not edition.options.public or "service" in edition.shown(_PART)
    for room, cases in rooms.items():
        changes = _changes(edition, revision, room.name)
        if not (cases or changes):
            continue
        rows = [
            printed_row(
                columns,
                _values(edition, room, order, before, case),
                changed=case.patient_id in changed,
            )
            for order, (before, case) in enumerate(zip([None, *cases], cases, strict=False), 1)
        ]
        facts = [trn("{n} case", "{n} cases", len(cases)), *unit_facts(day, room)]
        facts += filter(None, [_overtime(edition, room)])
        above = [" · ".join(describe_hours(day, room, cases, blocks=blocks))]
        above += _problems(edition, cases)
        below = with_heading(changes, revision)
        tables.append(Table(room.name, " · ".join(facts), rows, above, below))
    gone = {name for change in revision.cases for name in change.rooms} - {r.name for r in rooms}
    for name in sorted(gone):
        below = with_heading(_changes(edition, revision, name), revision)
        tables.append(Table(name, trn("{n} case", "{n} cases", 0), [], below=below))
    return tables


def left_out(edition: Edition) -> list[Table]:
    """Return a table of the patients on hold or cancelled, if any, but none for a public wall.

    `edition` holds the plan and print options.
    """
    rows = [
        printed_row(
            left_out_columns(), edition.details(_PART, patient, None) | {"status": status.label}
        )
        for status in (Status.ON_HOLD, Status.CANCELLED)
        for patient in edition.day.patients
        if patient.status is status
    ]
    return [Table(tr("Not in the plan"), "", rows)] if rows and not edition.options.public else []


def _changes(edition: Edition, revision: PrintRevision, room: str) -> list[str]:
    """Return the lines that say what has changed in this room since the last print."""
    changes = [edition.describe(change) for change in revision.cases if room in change.rooms]
    if room in revision.rooms:
        changes.append(tr("The hours, breaks or blocks above have changed."))
    return changes


def _problems(edition: Edition, cases: list[Case]) -> list[str]:
    """Return a line for each broken rule that involves these cases. A public print has none."""
    ids = set() if edition.options.public else {case.patient_id for case in cases}
    return [
        tr("Problem: {cause}", cause=problem.cause)
        for problem in edition.subject.problems
        if ids.intersection(problem.patient_ids)
    ]


def _overtime(edition: Edition, room: Unit) -> str:
    """Describe the room's simulated overtime. It is "" in public, or with no closing time."""
    if edition.options.public or room.closes is None:
        return ""
    risks = (risk for risk in edition.subject.risk.rooms if risk.name == room.name)
    return next((describe_overtime(risk.overtime) for risk in risks), "")


def _values(
    edition: Edition, room: Unit, order: int, before: Case | None, case: Case
) -> dict[str, Value]:
    """Return the values for a case's row in its room's printed list, by column key.

    `order` is its number in that list, and `before` the previous case in the room.
    """
    day, has_range = edition.day, END_RANGE in edition.shown(_PART)
    return {
        **edition.details(_PART, day.patient_by_id[case.patient_id], case),
        **room_row(day, case, order),
        "timing": _timing(edition, room, before, case),
        "lateness": _lateness(edition, room, case),
        END_RANGE: range_text(day, case.surgery.end) if has_range else "",
    }


def _timing(edition: Edition, room: Unit, before: Case | None, case: Case) -> str:
    """Return the remark on a case's time: finished, under way, fixed, to follow, or ""."""
    patient = edition.day.patient_by_id[case.patient_id]
    actual = patient.actual[Stage.SURGERY]
    if patient.actual[Stage.RECOVERY] is not None or (actual and actual.end is not None):
        return tr("Finished")
    if actual is not None:
        return tr("Under way")
    if patient.fixed_time is not None:
        return tr("Time fixed")
    return tr("to follow") if follows_on(edition.day, room, before, case) else ""


def _lateness(edition: Edition, room: Unit, case: Case) -> str:
    """Return a text that says how long the case runs past closing at likely durations, or "".

    Only a print for staff has it, and only if the plan has separate schedules for the shortest,
    likely and longest durations.
    """
    late = 0 if room.closes is None else case.surgery.leave.likely - room.closes
    if late > 0 and edition.plan.has_scenarios and not edition.options.public:
        return tr("{time} past closing at likely durations", time=format_duration(late))
    return ""
