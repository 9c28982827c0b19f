"""The procedure library as a table: what `surgsched learn` prints."""

import re
from functools import cache

from resources import resource_path
from solver.files.atomic import FilePath, refusal
from solver.files.case_headers import duration_fields
from solver.files.layout import Vocabulary
from solver.files.options import ReadOptions
from solver.files.reading import Reading
from solver.files.source import open_file
from solver.files.table import Row
from solver.files.values import is_nothing, parse_duration, parse_whole
from solver.files.words import Synonyms, squash
from solver.files.writing import Record, Sheet
from solver.language import tr
from solver.learning.library import Entry, Library, Origin
from solver.model.faults import Fault, InputError
from solver.model.fuzzy import Fuzzy
from solver.model.patient import Stage
from solver.model.validation import duration_faults

_STAGES = Stage.SURGERY, Stage.PREOP, Stage.RECOVERY
_CASES = {Stage.SURGERY: "cases", Stage.PREOP: "preop_cases", Stage.RECOVERY: "recovery_cases"}
_REQUIRED = "procedure", "cases", *duration_fields(Stage.SURGERY)
_COLUMNS = ["procedure", *(n for s in _STAGES for n in (_CASES[s], *duration_fields(s))), "surgeon"]
_HEADERS = Synonyms({name: squash(name) for name in _COLUMNS})
_LIBRARY = Vocabulary.of("library", lambda: {name: name for name in _COLUMNS}, _HEADERS)


def library_sheet(library: Library) -> Sheet:
    records = []
    for entry in library.entries:
        record: Record = dict.fromkeys(_COLUMNS, "")
        record |= {"procedure": entry.procedure, "surgeon": entry.surgeon}
        for stage in Stage:
            if (duration := entry.duration(stage)) is not None:
                record[_CASES[stage]] = entry.cases[stage]
                record |= dict(zip(duration_fields(stage), duration, strict=True))
        records.append(record)
    return Sheet.of(tr("Procedures"), records, _REQUIRED)


def read_library(path: FilePath, origin: Origin = Origin.HISTORY) -> Library:
    reading = Reading.begin(open_file(path), _LIBRARY, ReadOptions())
    if not (reading.has("procedure") and reading.has("surgery_likely")):
        message = tr(
            "{path} is not a procedure library: it needs the columns {names}.",
            path=path,
            names=", ".join(("procedure", *duration_fields(Stage.SURGERY))),
        )
        raise refusal(message)
    entries: dict[tuple[str, str], Entry] = {}
    for row in reading.data_rows():
        entry = _entry(reading, row, origin)
        if entries.setdefault(entry.key, entry) != entry:
            cause = tr("{name} is in the library more than once.", name=entry.procedure)
            reading.fault(row, "procedure", cause)
    if reading.faults:  # the list may have such a row and column too
        raise InputError([Fault(tr("In the library {path}:", path=path)), *reading.faults])
    return Library().updated(Library(tuple(entries.values())))


@cache
def starter_library() -> Library:
    return read_library(resource_path("library", "starter.csv"), Origin.STARTER)


def _entry(reading: Reading, row: Row, origin: Origin) -> Entry:
    reading.check_shape(row)
    entry = Entry(reading.text(row, "procedure"), reading.text(row, "surgeon"), origin=origin)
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
            cases = reading.value(row, _CASES[stage], _parse_cases, 0)
            entry = entry.with_duration(stage, duration, cases)
    return entry


def _parse_cases(text: str) -> int:
    """A count has no decimals, so the sign in `1,200` or `1.200` groups thousands."""
    return 0 if is_nothing(text) else parse_whole(re.sub(r"[.,](?=\d{3}$)", "", text))
