"""The was → now list for each surgeon whose cases are no longer as booked."""

from solver.booking import by_surgeon, new_slots
from solver.exports import ListColumn, patient_columns
from solver.language import tr, trn
from solver.model import PaperPart
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.rows import Table, printed_row


def call_lists(edition: Edition) -> list[Table]:
    """One table for each surgeon. There are none on a public print, or if all is as booked."""
    if edition.options.public:
        return []
    columns = [
        *patient_columns(),
        ListColumn(tr("Was"), ("was",)),
        ListColumn(tr("Now"), ("now",), bold=True),
        ListColumn(tr("Change"), ("shift",)),
        ListColumn(tr("Why"), ("cause",)),
    ]
    tables = []
    for surgeon, slots in by_surgeon(new_slots(edition.plan)):
        rows = [
            printed_row(
                columns,
                edition.details(PaperPart.CALLS, one.patient, None)
                | {"was": one.was_text, "now": one.now_text}
                | {"shift": one.shift_text, "cause": one.cause},
            )
            for one in slots
        ]
        note = trn(
            "{n} case differs from the hospital's booking.",
            "{n} cases differ from the hospital's booking.",
            len(slots),
        )
        tables.append(Table(surgeon, note, rows))
    return tables
