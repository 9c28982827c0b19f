"""A table of text cells, whatever file it came from."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from solver.language import tr
from solver.model import InputError, refusal
from solver.tables.formulas import unguard

# The most rows in a table, which is as many as an Excel sheet has.
MAX_ROWS = 1_048_576
# The most cells in a table, so that a huge file cannot fill the memory.
MAX_CELLS = 10_000_000
# The most columns in a table, for the same reason.
MAX_COLUMNS = 1_000
UNCALCULATED = "#FORMULA!"
"""The text that stands for a formula that was saved without its value."""

# Some systems write an id as `="007"` to keep its leading zeros.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\u200b\u200e\u200f\ufeff\ufffe\uffff]")
# The cache of tidied cell texts is emptied when it holds more than this many.
_MOST_SHARED = 100_000
# Progress is reported each time this many more rows have been read.
REPORT_EVERY = 1_000


class Row(NamedTuple):
    """One row of a table, with its cells as text."""

    number: int
    """The row's number as a spreadsheet shows it, counted from 1."""
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        """Return the text in a column, or an empty text if the row is too short to have it."""
        return self.cells[column] if column < len(self.cells) else ""


class Table:
    """The non-empty rows of one sheet or text file, which can be iterated any number of times.

    Rows are read when first needed and then kept, so a wrong file is refused without reading it
    all.
    """

    def __init__(self, rows: Iterable[Sequence[str]], *, sheet: str = "", separator: str = ""):
        self.sheet = sheet
        self.separator = separator
        self.on_progress: Callable[[int], None] = lambda row: None
        """Called now and then with the number of rows iterated. It may raise to cancel."""
        self._unread = _tidy_rows(rows)
        self._rows: list[Row] = []
        self._failure: InputError | None = None

    def __iter__(self) -> Iterator[Row]:
        index = 0
        while index < len(self._rows) or self._read_more():
            yield self._rows[index]
            index += 1
            if index % REPORT_EVERY == 0:
                self.on_progress(index)

    def _read_more(self) -> bool:
        """Read and keep one more row, or return False at the end. An error is raised each time."""
        if self._failure is not None:
            raise self._failure
        try:
            row = next(self._unread, None)
        except InputError as error:
            self._failure = error
            raise
        if row is not None:
            self._rows.append(row)
        return row is not None


def column_letter(column: int) -> str:
    """Return a column's letters as a spreadsheet shows them: 0 is `A` and 26 is `AA`."""
    rest, last = divmod(column, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)


def visible(text: str) -> str:
    """Return the text without control and zero-width characters. Tabs and line breaks stay."""
    return text if text.isprintable() else _INVISIBLE.sub("", text)


def too_large() -> InputError:
    """Return the error to raise for a table with too many rows, columns or cells."""
    message = tr(
        "The table is too large: the limits are {rows:,} rows, {columns:,} columns "
        "and {cells:,} cells.",
        rows=MAX_ROWS,
        columns=MAX_COLUMNS,
        cells=MAX_CELLS,
    )
    return refusal(message)


def _tidy_rows(rows: Iterable[Sequence[str]]) -> Iterator[Row]:
    """Yield the non-empty rows, numbered and tidied. A table that is too large is refused."""
    # Exports repeat their values, so sharing them saves most of the time and memory.
    shared: dict[str, str] = {}
    count = 0
    for number, raw in enumerate(rows, 1):
        count += len(raw)
        if number > MAX_ROWS or count > MAX_CELLS or any(raw[MAX_COLUMNS:]):
            raise too_large()
        if len(shared) > _MOST_SHARED:
            shared.clear()
        cells = [
            shared[text] if text in shared else shared.setdefault(text, _tidy(text))
            for text in raw[:MAX_COLUMNS]
        ]
        if any(cells):
            yield Row(number, tuple(cells))


def _tidy(text: str) -> str:
    """Strip a cell of outer spaces, invisible characters and an apostrophe before a formula."""
    text = visible(text).strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\xa0", " ")
    match = _KEPT_AS_TEXT.fullmatch(text)
    return match[1] if match else unguard(text)
