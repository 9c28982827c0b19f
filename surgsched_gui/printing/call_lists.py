"""The printed lists that tell each surgeon which of their cases are no longer as booked."""

from solver.booking import by_surgeon, new_slots
from solver.exports import ListColumn, patient_columns
from solver.language import tr, trn
from solver.model import PaperPart
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.rows import Table, printed_row


def call_lists(edition: Edition) -> list[Table]:
    """Return a table of old and new rooms and times for each surgeon with changed cases.

    A print for a public wall has none.
    """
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
