"""One pass over a table: its cells by field, and everything that the user should hear of it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import TypeVar

from solver.files.encodings import DAMAGED, encoding_labels
from solver.files.layout import Layout, Remembered, Vocabulary, find_layout
from solver.files.options import ReadOptions
from solver.files.source import Source
from solver.files.table import UNCALCULATED, Row
from solver.files.values import plain
from solver.language import tr, trn
from solver.model.faults import Fault, InputError

T = TypeVar("T")
Warn = Callable[[str], None]

_TOTAL = re.compile(r"(?:grand |sub)?totals?(?:$|[:(]| \d| cases| patients)|sum:?$|[合总小共]计")
_RULE = re.compile(r"[-=_*+` ]*")
_REMARK = re.compile(r"#\D|#$|//|.*\w[:：]\s*\D|.*\w: |page \d|\(?\d+ rows")
_SENTENCE_WORDS = 4
_MOST_LISTED = 8


@dataclass
class Reading:
    source: Source
    layout: Layout
    options: ReadOptions
    rows: list[Row] = field(default_factory=list)
    """The rows that were considered, mended and skipped ones included."""
    faults: list[Fault] = field(default_factory=list)
    faulty_cells: dict[tuple[int, int], str] = field(default_factory=dict)
    """The cause, by row number and column index."""
    notes: list[str] = field(default_factory=list)

    @classmethod
    def begin(
        cls,
        source: Source,
        vocabulary: Vocabulary,
        options: ReadOptions,
        remembered: Remembered | None = None,
    ) -> "Reading":
        reading = cls(source, find_layout(source, vocabulary, options, remembered or {}), options)
        reading._note_guesses()
        return reading

    def has(self, name: str) -> bool:
        return name in self.layout.columns

    def title(self, name: str) -> str:
        return self.layout.title(self.layout.columns[name])

    def text(self, row: Row, name: str) -> str:
        column = self.layout.columns.get(name)
        return "" if column is None else row.cell(column)

    def value(self, row: Row, name: str, parse: Callable[[str], T], default: T) -> T:
        """The default stands in for an empty cell, and for a wrong one once that is reported."""
        text = self.text(row, name)
        try:
            return parse(text) if text else default
        except ValueError as error:
            self.fault(row, name, str(error))
            return default

    def fault(self, row: Row, name: str | None, cause: str) -> None:
        """Only a cell's first fault is reported: later ones follow from it."""
        if name not in self.layout.columns:
            self.faults.append(Fault(cause, row.number))
        elif (cell := (row.number, self.layout.columns[name])) not in self.faulty_cells:
            self.faulty_cells[cell] = cause
            self.faults.append(Fault(cause, row.number, self.title(name)))

    def missing_column(self, name: str) -> None:
        message = tr(
            "The column {name} ({label}) is missing.",
            name=name,
            label=self.layout.vocabulary.labels()[name],
        )
        self.faults.append(Fault(message, column=name))

    def data_rows(self) -> Iterator[Row]:
        """The rows with the user's edits, less totals, remarks and repeated headers."""
        edited = {number for number, _ in self.options.edits}
        remarks = []
        for row in self.layout.body():
            if self._is_decoration(row):
                continue
            if self._is_remark(row):
                remarks.append(row.number)
            else:
                yield self._edited(row) if row.number in edited else row
        if remarks:
            message = tr("Left out as totals or remarks: {rows}.", rows=name_rows(remarks))
            self.notes.append(message)

    def check_shape(self, row: Row) -> None:
        """Catch a row whose cells have slipped or whose letters were lost."""
        if any(row.cells[len(self.layout.headers) :]) and self.layout.table.separator in (",", ";"):
            cause = tr("The row has more cells than the header. Is a separator inside a value?")
            self.fault(row, None, cause)
        if any("\n" in cell and self._holds_a_row(cell) for cell in row.cells):
            self.fault(row, None, tr("A stray quotation mark has joined this row to the next."))
        for name in self.layout.columns:
            if (text := self.text(row, name)) == UNCALCULATED:
                cause = tr("The formula has no value yet. Open the file in Excel and save it.")
                self.fault(row, name, cause)
            elif DAMAGED in text:
                self.fault(row, name, tr("Some letters cannot be read. Try another encoding."))

    def conclude(self, warn: Warn | None = None, more: Iterable[str] = ()) -> None:
        """Raise the faults, unless they are all in rows that the user chose to leave out.

        `warn` gets the notes, and `more` that a dialog shows in its own way.
        """
        faults = sorted(self.faults, key=lambda fault: fault.row or 0)
        if faults and (not self.options.skip_bad_rows or faults[0].row is None):
            raise InputError(faults)
        if warn is None:
            return
        for note in *self.notes, *more:
            warn(note)
        used = set(self.layout.columns.values())
        if unused := [text for c, text in enumerate(self.layout.headers) if text and c not in used]:
            warn(tr("Columns not used: {names}.", names=some_of(unused)))
        for fault in faults:
            warn(tr("Skipped. {fault}", fault=fault))

    def _note_guesses(self) -> None:
        encoding = self.source.encoding
        if encoding and not encoding.startswith("utf") and self.options.encoding is None:
            message = tr(
                "Read as {encoding}. If names look wrong, choose another encoding.",
                encoding=encoding_labels()[encoding],
            )
            self.notes.append(message)
        if encoding is None and len(self.source.tables) > 1 and self.options.sheet is None:
            message = tr(
                "Read the sheet {name}, one of {count}.",
                name=self.layout.table.sheet,
                count=len(self.source.tables),
            )
            self.notes.append(message)

    def _holds_a_row(self, cell: str) -> bool:
        separator = self.layout.table.separator
        return bool(separator) and cell.count(separator) >= max(2, len(self.layout.headers) - 1)

    def _edited(self, row: Row) -> Row:
        columns = range(max(len(row.cells), len(self.layout.headers)))
        edits = self.options.edits
        return Row(row.number, tuple(edits.get((row.number, c), row.cell(c)) for c in columns))

    def _is_decoration(self, row: Row) -> bool:
        if row.cells[0] == self.layout.headers[0] and row.cells[:3] == self.layout.headers[:3]:
            return True
        return all(_RULE.fullmatch(cell) for cell in row.cells)

    def _is_remark(self, row: Row) -> bool:
        column, first = next((c, cell) for c, cell in enumerate(row.cells) if cell)
        if _TOTAL.match(plain(first)) and not self._names_a_case(row, column):
            return True
        if any(row.cells[column + 1 :]):
            return False
        if column in map(self.layout.columns.get, ("name", "procedure")):
            return first.startswith("#")
        return bool(_REMARK.match(plain(first))) or len(first.split()) >= _SENTENCE_WORDS

    def _names_a_case(self, row: Row, but: int) -> bool:
        columns = (self.layout.columns.get(name, but) for name in ("name", "procedure"))
        return any(column != but and row.cell(column)[:1].isalpha() for column in columns)


def some_of(items: Iterable[object]) -> str:
    shown = list(islice(items, _MOST_LISTED + 1))
    return ", ".join(map(str, shown[:_MOST_LISTED])) + (", …" if shown[_MOST_LISTED:] else "")


def name_rows(numbers: list[int]) -> str:
    return trn("row {rows}", "rows {rows}", len(numbers), rows=some_of(numbers))
