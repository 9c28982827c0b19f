"""The state of importing one table: its cells, and the errors and notes for the user."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import TypeVar

from solver.columns import Layout, ReadOptions, Remembered, Vocabulary, find_layout, is_workbook
from solver.importing.remarks import Remarks, heading_hours, is_decoration
from solver.language import tr, trn
from solver.model import Fault, InputError
from solver.tables import DAMAGED, Row, Source, cell_fault, encoding_labels, is_error, quoted

T = TypeVar("T")
Warn = Callable[[str], None]

# No plan depends on these fields, so a spreadsheet error in them is not a fault.
_ONLY_TEXT = "ward", "side", "alerts", "notes", "patient_number"
# A message lists at most this many names or rows.
_MOST_LISTED = 8
# The message about a missing column lists at most this many of the file's headers.
_MOST_HEADERS = 40


@dataclass
class Reading:
    """One table being imported: its rows, what its columns hold, and the errors and notes so far.

    An error (`Fault`) is something that the user must correct, and a note says what was assumed.
    The methods take as `name` what a column holds, such as `surgeon`, which is called its field.
    """

    source: Source
    layout: Layout
    options: ReadOptions
    rows: list[Row] = field(default_factory=list)
    """The rows that were considered, including those that the user edited or skipped."""
    remarks: list[Row] = field(default_factory=list)
    """The totals, headings and footers that were passed over."""
    faults: list[Fault] = field(default_factory=list)
    faulty_cells: dict[tuple[int, int], str] = field(default_factory=dict)
    """The cause of each cell's fault, by row number and column index."""
    notes: list[str] = field(default_factory=list)

    @classmethod
    def begin(
        cls,
        source: Source,
        vocabulary: Vocabulary,
        options: ReadOptions,
        remembered: Remembered | None = None,
    ) -> "Reading":
        """Start an import: find the table and its columns in an opened file, but load no rows yet.

        `vocabulary` describes the kind of table expected, such as a patient list. `remembered` has
        the user's earlier column choices.
        """
        reading = cls(source, find_layout(source, vocabulary, options, remembered or {}), options)
        reading._note_guesses()
        return reading

    def has(self, name: str) -> bool:
        """Return True if the table has a column that holds `name`, such as `surgeon`."""
        return name in self.layout.columns

    def title(self, name: str) -> str:
        """Return the header, or else the letter, of the column that holds `name`, for messages."""
        return self.layout.title(self.layout.columns[name])

    def header(self, name: str) -> str:
        """Return the header, if any, of the column that holds `name`, such as `surgeon`."""
        return self.layout.header(self.layout.columns[name])

    def text(self, row: Row, name: str) -> str:
        """Return the row's cell in the column that holds `name`, such as `surgeon`, or else ""."""
        return self.layout.text(row, name)

    def value(self, row: Row, name: str, parse: Callable[[str], T], default: T) -> T:
        """Parse the row's cell in the column that holds `name`, or return `default` if it is empty.

        If `parse` raises ValueError, that is recorded as an error for the user and `default` is
        returned.
        """
        text = self.text(row, name)
        try:
            return parse(text) if text else default
        except ValueError as error:
            self.fault(row, name, str(error))
            return default

    def fault(self, row: Row, name: str | None, cause: str) -> None:
        """Record an error for the user, with the message `cause`, in one cell of a row.

        `name` says what the cell's column holds, such as `surgeon`. With no such column the error
        is the whole row's. Only a cell's first error is kept, since later ones follow from it.
        """
        if name not in self.layout.columns:
            self.faults.append(Fault(cause, row.number))
        elif (cell := (row.number, self.layout.columns[name])) not in self.faulty_cells:
            self.faulty_cells[cell] = cause
            self.faults.append(Fault(cause, row.number, self.title(name)))

    def missing_column(self, name: str) -> None:
        """Record the error that the table has no column for `name`, such as `procedure`."""
        message = tr(
            "The column {name} ({label}) is missing.",
            name=name,
            label=self.layout.vocabulary.labels()[name],
        )
        headers = [quoted(header) for header in self.layout.headers if header]
        fields = self.layout.vocabulary.labels()
        if headers and not any(f.row is None and f.column in fields for f in self.faults):
            found = tr("The headers found are: {names}.", names=some_of(headers, _MOST_HEADERS))
            message = f"{message} {found}"
        self.faults.append(Fault(message, column=name))

    def data_rows(self) -> Iterator[Row]:
        """Yield the rows with the user's edits, leaving out totals, remarks and repeated headers.

        After the last row, a note is added about the totals and remarks.
        """
        edited = {number for number, _ in self.options.edits}
        remarks = Remarks(self.layout)
        for row in self.layout.body():
            if is_decoration(self.layout, row):
                continue
            if remarks.is_remark(row):
                self.remarks.append(row)
            else:
                yield self._edited(row) if row.number in edited else row
        # Our own workbook's headings are no news, and it has a sheet of the hours.
        is_ours = is_workbook(self.layout.headers)
        news = [row for row in self.remarks if not (is_ours and " · " in row.cell(0))]
        if news:
            rows = name_rows([row.number for row in news])
            self.notes.append(tr("Left out as totals or remarks: {rows}.", rows=rows))
        if hours := dict.fromkeys(filter(None, map(heading_hours, news))):
            note = tr(
                "The hours in the room headings ({hours}) are not read. "
                "Check the day's own under Rooms and beds.",
                hours=some_of(list(hours)),
            )
            self.notes.append(note)

    def check_shape(self, row: Row) -> None:
        """Record an error if the row is malformed, or a cell has lost letters or shows `#REF!` etc.

        A row is malformed if it has more cells than the header, or has swallowed the next row.
        """
        if any(row.cells[len(self.layout.headers) :]) and self.layout.table.separator in (",", ";"):
            cause = tr("The row has more cells than the header. Is a separator inside a value?")
            self.fault(row, None, cause)
        if any("\n" in cell and self._holds_a_row(cell) for cell in row.cells):
            self.fault(row, None, tr("A stray quotation mark has joined this row to the next."))
        for name, column in self.layout.main_columns.items():
            text = row.cell(column)
            if (flaw := cell_fault(text)) and (DAMAGED in text or not name.startswith(_ONLY_TEXT)):
                self.fault(row, name, flaw)

    def note_errors(self, rows: Iterable[Row]) -> None:
        """Add a note about the cells that show `#REF!` or the like but do not stop the import."""
        places = [
            tr(
                "{text} in row {row}, column {name}",
                text=text,
                row=row.number,
                name=self.layout.title(column),
            )
            for row in rows
            for column, text in enumerate(row.cells)
            if is_error(text)
            and column not in self.layout.left_out
            and (row.number, column) not in self.faulty_cells
        ]
        if places:
            self.notes.append(tr("Some cells show an error: {places}.", places=some_of(places)))

    def conclude(self, warn: Warn | None = None, more: Iterable[str] = ()) -> None:
        """Finish the import: raise its errors as InputError, unless their rows may be skipped.

        Otherwise `warn` is called with each note, with each of the further notes in `more`, and for
        unused columns and skipped rows.
        """
        faults = sorted(self.faults, key=lambda fault: fault.row or 0)
        if faults and (not self.options.skip_bad_rows or faults[0].row is None):
            raise InputError(faults)
        if warn is None:
            return
        for note in *self.notes, *more:
            warn(note)
        used = set(self.layout.columns.values())
        unused = [text for c, text in enumerate(self.layout.headers) if text and c not in used]
        if unused and not self.layout.vocabulary.keeps_others:
            warn(tr("Columns not used: {names}.", names=some_of(unused)))
        for fault in faults:
            warn(tr("Skipped. {fault}", fault=fault))

    def _note_guesses(self) -> None:
        """Add a note if the encoding or the sheet was guessed. A doubtful encoding is an error."""
        encoding = self.source.encoding
        if question := self.source.question():
            self.faults.append(question)
        elif encoding and not encoding.startswith("utf") and self.options.encoding is None:
            message = tr(
                "Read as {encoding}. If names look wrong, choose another encoding.",
                encoding=encoding_labels().get(encoding, encoding),
            )
            self.notes.append(message)
        has_sheets = encoding is None and len(self.source.tables) > 1
        if has_sheets and self.options.sheet is None and not is_workbook(self.layout.headers):
            message = tr(
                "Read the sheet {name}, one of {count}.",
                name=self.layout.table.sheet,
                count=len(self.source.tables),
            )
            self.notes.append(message)

    def _holds_a_row(self, cell: str) -> bool:
        """Return True if a cell has so many separators that it seems to have swallowed a row."""
        separator = self.layout.table.separator
        return bool(separator) and cell.count(separator) >= max(2, len(self.layout.headers) - 1)

    def _edited(self, row: Row) -> Row:
        columns = range(max(len(row.cells), len(self.layout.headers)))
        edits = self.options.edits
        return Row(row.number, tuple(edits.get((row.number, c), row.cell(c)) for c in columns))


def some_of(items: Iterable[object], most: int = _MOST_LISTED) -> str:
    """Join the first `most` items with commas, ending in an ellipsis if there are more."""
    shown = list(islice(items, most + 1))
    return ", ".join(map(str, shown[:most])) + (", …" if shown[most:] else "")


def name_rows(numbers: list[int]) -> str:
    """Return `row 3` or `rows 3, 4, 7` for use in a message."""
    return trn("row {rows}", "rows {rows}", len(numbers), rows=some_of(numbers))
