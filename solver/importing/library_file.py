"""Reading a procedure library, as `surgsched learn` prints it."""

import re

from solver.columns import ReadOptions, Synonyms, Vocabulary, duration_fields, squash
from solver.disk import FilePath
from solver.importing.reading import Reading
from solver.language import tr
from solver.learning import Library, LibraryEntry, Origin
from solver.model import Fault, Fuzzy, InputError, Stage, duration_faults, refusal
from solver.tables import Row, is_nothing, open_file, parse_duration, parse_whole

_STAGES = Stage.SURGERY, Stage.PREOP, Stage.RECOVERY
CASE_COUNTS = {Stage.SURGERY: "cases", Stage.PREOP: "preop_cases", Stage.RECOVERY: "recovery_cases"}
"""The column that says, for each stage, how many past cases its duration was learnt from."""
LIBRARY_COLUMNS = [
    "procedure",
    *(n for s in _STAGES for n in (CASE_COUNTS[s], *duration_fields(s))),
    "surgeon",
]
_HEADERS = Synonyms({name: squash(name) for name in LIBRARY_COLUMNS})
_LIBRARY = Vocabulary.of("library", lambda: {name: name for name in LIBRARY_COLUMNS}, _HEADERS)


def read_library(path: FilePath, origin: Origin = Origin.HISTORY) -> Library:
    """Read a procedure library from a file, giving each entry this `origin`.

    Raises InputError if the file is not a library or any row has an error.
    """
    reading = Reading.begin(open_file(path), _LIBRARY, ReadOptions())
    if not (reading.has("procedure") and reading.has("surgery_likely")):
        message = tr(
            "{path} is not a procedure library: it needs the columns {names}.",
            path=path,
            names=", ".join(("procedure", *duration_fields(Stage.SURGERY))),
        )
        raise refusal(message)
    entries: dict[tuple[str, str], LibraryEntry] = {}
    for row in reading.data_rows():
        entry = _entry(reading, row, origin)
        if entries.setdefault(entry.key, entry) != entry:
            cause = tr("{name} is in the library more than once.", name=entry.procedure)
            reading.fault(row, "procedure", cause)
    if reading.faults:  # the list may have such a row and column too
        raise InputError([Fault(tr("In the library {path}:", path=path)), *reading.faults])
    return Library().updated(Library(tuple(entries.values())))


def _entry(reading: Reading, row: Row, origin: Origin) -> LibraryEntry:
    """Build one procedure's usual durations from a row of a library file.

    `reading` is the table being imported, and collects the errors and notes for the user.
    """
    reading.check_shape(row)
    entry = LibraryEntry(
        reading.text(row, "procedure"), reading.text(row, "surgeon"), origin=origin
    )
    if not entry.procedure:
        reading.fault(row, "procedure", tr("The procedure is missing."))
    for stage in Stage:
        fields = duration_fields(stage)
        if any(reading.text(row, name) for name in fields):
            if not reading.text(row, fields[1]):
                reading.fault(row, fields[1], tr("The duration is missing."))
            likely = reading.value(row, fields[1], parse_duration, 0)
            duration = Fuzzy(*(reading.value(row, f, parse_duration, likely) for f in fields))
            for name, cause in duration_faults(stage, duration):
                reading.fault(row, name, cause)
            cases = reading.value(row, CASE_COUNTS[stage], _parse_cases, 0)
            entry = entry.with_duration(stage, duration, cases)
    return entry


def _parse_cases(text: str) -> int:
    """Parse a number of cases. It has no decimals, so `1,200` and `1.200` both mean 1200."""
    return 0 if is_nothing(text) else parse_whole(re.sub(r"[.,](?=\d{3}$)", "", text))
