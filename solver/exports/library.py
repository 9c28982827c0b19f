"""The procedure library as a table: what `surgsched learn` prints."""

from solver.columns import duration_fields
from solver.importing import CASE_COUNTS, LIBRARY_COLUMNS
from solver.language import tr
from solver.learning import Library
from solver.model import Stage
from solver.tables import Record, Sheet

_REQUIRED = "procedure", "cases", *duration_fields(Stage.SURGERY)


def library_sheet(library: Library) -> Sheet:
    """Return the library as a table, with a row for each procedure and surgeon."""
    records = []
    for entry in library.entries:
        record: Record = dict.fromkeys(LIBRARY_COLUMNS, "")
        record |= {"procedure": entry.procedure, "surgeon": entry.surgeon}
        for stage in Stage:
            if (duration := entry.duration(stage)) is not None:
                record[CASE_COUNTS[stage]] = entry.cases[stage]
                record |= dict(zip(duration_fields(stage), duration, strict=True))
        records.append(record)
    return Sheet.of(tr("Procedures"), records, _REQUIRED)
