"""The printed lists that tell each surgeon which of their cases have a new room or time."""

from solver.booking import by_surgeon, describe_differences, print_last_told, slots_to_tell
from solver.exports import ListColumn, patient_columns
from solver.language import tr
from solver.model import PaperPart
from surgsched_gui.printing.edition import Edition
from surgsched_gui.printing.rows import Table, printed_row


def call_lists(edition: Edition) -> list[Table]:
    """Return a table of old and new rooms and times for each surgeon with changed cases.

    `edition` holds the plan and print options. A print for a public wall gets no tables.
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
    tables, told = [], print_last_told(edition.plan, edition.subject.earlier)
    for surgeon, slots in by_surgeon(slots_to_tell(edition.plan, told)):
        rows = [
            printed_row(
                columns,
                edition.details(PaperPart.CALLS, one.patient, None)
                | {"was": one.was_text, "now": one.now_text}
                | {"shift": one.shift_text, "cause": one.cause},
            )
            for one in slots
        ]
        tables.append(Table(surgeon, describe_differences(len(slots), told), rows))
    return tables
