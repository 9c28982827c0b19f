"""A grid of text, whatever file it came from."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from solver.language import tr
from solver.model import InputError, refusal
from solver.tables.formulas import unguard

MAX_ROWS = 1_048_576
MAX_CELLS = 10_000_000
MAX_COLUMNS = 1_000
UNCALCULATED = "#FORMULA!"
"""Stands for a formula that was saved without its value."""

# How some systems keep an id's leading zeros.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\u200b\u200e\u200f\ufeff\ufffe\uffff]")
_MOST_SHARED = 100_000
REPORT_EVERY = 1_000


class Row(NamedTuple):
    number: int
    """As a spreadsheet numbers it."""
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Table:
    """The rows that hold anything. They are read on demand and kept, so a refusal comes early."""

    def __init__(self, rows: Iterable[Sequence[str]], *, sheet: str = "", separator: str = ""):
        self.sheet = sheet
        self.separator = separator
        self.on_progress: Callable[[int], None] = lambda row: None
        """Told now and then which row a pass has reached. It may raise to end the pass."""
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
    rest, last = divmod(column, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)


def visible(text: str) -> str:
    return text if text.isprintable() else _INVISIBLE.sub("", text)


def too_large() -> InputError:
    message = tr(
        "The table is too large: the limits are {rows:,} rows, {columns:,} columns "
        "and {cells:,} cells.",
        rows=MAX_ROWS,
        columns=MAX_COLUMNS,
        cells=MAX_CELLS,
    )
    return refusal(message)


def _tidy_rows(rows: Iterable[Sequence[str]]) -> Iterator[Row]:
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
    text = visible(text).strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\xa0", " ")
    match = _KEPT_AS_TEXT.fullmatch(text)
    return match[1] if match else unguard(text)
