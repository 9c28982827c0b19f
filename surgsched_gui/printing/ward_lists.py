"""The list for each ward: when to send whom, and whom not to send."""

from solver.exports import (
    Revision,
    describe_ready_time,
    describe_slight_changes,
    ready_time,
    send_time,
    wards_of,
)
from solver.language import tr
from solver.model import Case, PaperPart, Patient, clock_text, format_clock
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.heading import with_heading
from surgsched_gui.printing.rows import (
    Column,
    Row,
    Table,
    alert_cell,
    extra_cells,
    lines,
    patient_cells,
    plain_cells,
)

_PART = PaperPart.WARDS


def ward_lists(edition: Edition, revision: Revision) -> list[Table]:
    plan, also = edition.plan, [name for one in revision.cases for name in one.wards.values()]
    marked = [change for change in revision.cases if not change.slight]
    changed = {change.patient_id for change in marked}
    advice = describe_ready_time(plan)
    tables = []
    for ward in wards_of(plan, also, with_staying=not edition.options.public):
        key, cases = ward.key, ward.cases
        rows = [
            Row(_sent_cells(edition, case, early=bool(advice)), case.patient_id in changed)
            for case in cases
        ]
        rows += (
            Row(_staying_cells(edition, patient), patient.id in changed) for patient in ward.staying
        )
        changes = [edition.describe(change) for change in marked if key in change.wards]
        if slight := sum(change.slight and key in change.wards for change in revision.cases):
            changes.append(describe_slight_changes(slight))
        below = with_heading(changes, revision)
        tables.append(
            Table(ward.title, ward.count_text, rows, below=below, key=advice if cases else "")
        )
    return tables


def _sent_cells(edition: Edition, case: Case, *, early: bool) -> dict[Column, str]:
    day = edition.day
    patient = day.patient_by_id[case.patient_id]
    sent = lines(format_clock(send_time(day, case)), tr("Sent") if patient.under_way else "")
    ready = format_clock(ready_time(day, case)) if early else ""
    details = edition.details(_PART, patient, case)
    start = clock_text(day, case.surgery.start.likely)
    surgery = lines(tr("{time} in {room}", time=start, room=case.room), details.get("surgeon"))
    out = clock_text(day, case.recovery.end.likely)
    return _cells(edition, patient, details, sent, ready, surgery, out)


def _staying_cells(edition: Edition, patient: Patient) -> dict[Column, str]:
    details = edition.details(_PART, patient, None)
    return _cells(edition, patient, details, lines(tr("Do not send"), patient.status.label))


def _cells(
    edition: Edition,
    patient: Patient,
    details: dict[str, str],
    sent: str,
    ready: str = "",
    surgery: str = "",
    out: str = "",
) -> dict[Column, str]:
    shown = edition.shown(_PART)
    return {
        Column(tr("Ready by")): ready,
        Column(tr("Send at"), bold=True): sent,
        **patient_cells(edition.ids[patient.id], details),
        **plain_cells(details, "preop_bed"),
        Column(tr("Likely surgery")): surgery,
        Column(tr("Likely out")): out,
        **extra_cells(details, [key for key in edition.subject.extras if key in shown]),
        **alert_cell(details),
        **plain_cells(details, "notes"),
    }
