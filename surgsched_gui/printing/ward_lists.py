"""The printed list for each ward, which says when to send each patient and whom not to send."""

from solver.exports import (
    PrintRevision,
    Value,
    describe_ready_time,
    describe_slight_changes,
    staying_row,
    ward_columns,
    ward_row,
    wards_of,
)
from solver.model import Case, PaperPart
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.heading import with_heading
from surgsched_gui.printing.rows import Table, printed_row

_PART = PaperPart.WARDS


def ward_lists(edition: Edition, revision: PrintRevision) -> list[Table]:
    """Return a table for each ward of when to send its patients, with any changes below it.

    `edition` holds the plan and print options, and `revision` what changed since the last print.
    """
    plan, also = edition.plan, [name for one in revision.cases for name in one.wards.values()]
    marked = [change for change in revision.cases if not change.slight]
    changed = {change.patient_id for change in marked}
    advice = describe_ready_time(plan)
    columns = ward_columns(edition.extras(_PART))
    tables = []
    for ward in wards_of(plan, also, with_staying=not edition.options.public):
        key, cases = ward.key, ward.cases
        values = {
            case.patient_id: _sent_values(edition, case, with_ready_time=bool(advice))
            for case in cases
        }
        for patient in ward.staying:
            values[patient.id] = edition.details(_PART, patient, None) | staying_row(patient)
        rows = [printed_row(columns, row, changed=who in changed) for who, row in values.items()]
        changes = [edition.describe(change) for change in marked if key in change.wards]
        if slight := sum(change.slight and key in change.wards for change in revision.cases):
            changes.append(describe_slight_changes(slight))
        below = with_heading(changes, revision)
        tables.append(
            Table(ward.title, ward.count_text, rows, below=below, key=advice if cases else "")
        )
    return tables


def _sent_values(edition: Edition, case: Case, *, with_ready_time: bool) -> dict[str, Value]:
    """Return the values, by key, for the row of a patient whom the ward is to send."""
    details = edition.details(_PART, edition.day.patient_by_id[case.patient_id], case)
    return details | ward_row(edition.day, case, with_ready_time=with_ready_time)
