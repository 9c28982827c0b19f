"""The printed list of who is in each pre-op and recovery bed, and when."""

from solver.analysis import plan_words
from solver.exports import ListColumn, PrintRevision, alert_column, patient_columns
from solver.language import tr
from solver.model import Kind, PaperPart, Stage
from surgsched_gui.gantt import period_text, range_text
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.heading import with_heading
from surgsched_gui.printing.rows import Table, printed_row


def bed_list(edition: Edition, revision: PrintRevision) -> list[Table]:
    """Return a table of who is in each bed and when, or no table if no bed is used.

    `edition` holds the plan and print options, and `revision` what changed since the last print.
    """
    plan, day, rows = edition.plan, edition.day, []
    changed = {change.patient_id for change in revision.cases}
    spread = plan_words(plan).start_range
    columns = [
        ListColumn(tr("Bed"), ("bed",), bold=True),
        ListColumn(tr("Likely time"), ("period",)),
        ListColumn(tr("Stage"), ("stage",)),
        *patient_columns(),
        ListColumn(tr("Room"), ("way",)),
        ListColumn(spread, ("start_range",)),
        alert_column(),
    ]
    for bed in day.units_of_kind(Kind.BED):
        for patient_id, stage, start, leave in plan.timelines.get((Kind.BED, bed.name), []):
            case = plan.case_by_id[patient_id]
            details = edition.details(PaperPart.BEDS, day.patient_by_id[patient_id], case)
            ways = tr("to {room}", room=case.room), tr("from {room}", room=case.room)
            values = details | {
                "bed": bed.name,
                "period": period_text(day, start.likely, leave.likely),
                "stage": stage.label,
                "way": ways[stage is Stage.RECOVERY],
                "start_range": range_text(day, start),
            }
            rows.append(printed_row(columns, values, changed=patient_id in changed))
    below = with_heading([edition.describe(change) for change in revision.cases], revision)
    return [Table(tr("Beds"), "", rows, below=below, grouped=True)] if rows else []
