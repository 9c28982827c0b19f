"""Who is in each pre-op and recovery bed, and when."""

from solver.exports import Revision
from solver.language import tr
from solver.model import Kind, PaperPart, Stage
from surgsched_gui.gantt import period_text, range_text
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.heading import with_heading
from surgsched_gui.printing.rows import Column, Row, Table, alert_cell, patient_cells


def bed_list(edition: Edition, revision: Revision) -> list[Table]:
    plan, day, rows = edition.plan, edition.day, []
    changed = {change.patient_id for change in revision.cases}
    spread = tr("Start, 8 days in 10") if plan.posted else tr("Start range")
    for bed in day.units_of_kind(Kind.BED):
        for patient_id, stage, start, leave in plan.timelines.get((Kind.BED, bed.name), []):
            case = plan.case_by_id[patient_id]
            details = edition.details(PaperPart.BEDS, day.patient_by_id[patient_id], case)
            ways = tr("to {room}", room=case.room), tr("from {room}", room=case.room)
            cells = {
                Column(tr("Bed"), bold=True): bed.name,
                Column(tr("Likely time")): period_text(day, start.likely, leave.likely),
                Column(tr("Stage")): stage.label,
                **patient_cells(edition.ids[patient_id], details),
                Column(tr("Room")): ways[stage is Stage.RECOVERY],
                Column(spread): range_text(day, start),
                **alert_cell(details),
            }
            rows.append(Row(cells, patient_id in changed))
    below = with_heading([edition.describe(change) for change in revision.cases], revision)
    return [Table(tr("Beds"), "", rows, below=below, grouped=True)] if rows else []
