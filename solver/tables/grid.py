"""What the readers of all workbook formats share: merged cells, limits and refusals."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from solver.language import tr
from solver.model import InputError, refusal
from solver.tables.table import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, REPORT_EVERY, Table, too_large

Merges = dict[int, dict[int, int]]
"""The last row of each merged cell, by the number of its first row and then its column index."""
OnProgress = Callable[[int], None]
"""A function that is called now and then with the number of rows read. It may raise to cancel."""


class Grid:
    """Builds tables cell by cell, for the workbook formats that must be read whole.

    The limit on the number of cells holds for all the sheets together.
    """

    def __init__(self, on_progress: OnProgress) -> None:
        self.tables: list[Table] = []
        self._on_progress = on_progress
        self._cells = self._added = 0
        self._texts: dict[str, str] = {}
        self.number = 1
        """The number of the current row, counted from 1."""
        self._row: list[str] = []
        self._rows: list[tuple[int, int, list[str]]] = []
        self._merges: Merges = defaultdict(dict)

    def put(self, column: int, text: str, *, repeat: int = 1, down: int = 0) -> None:
        """Put text into a column of the current row, or into `repeat` columns from there on.

        `down` is the number of further rows that the cell is merged over.
        """
        if not text:
            return
        if column + repeat > MAX_COLUMNS:
            raise too_large()
        for each in range(column, column + repeat):
            put_cell(self._row, each, self._texts.setdefault(text, text))
        if down > 0:
            self._merges[self.number][column] = self.number + down

    def end_row(self, repeat: int = 1) -> None:
        """Finish the current row, which stands for `repeat` equal rows, and move to the next."""
        if self._row:
            self._cells += repeat * len(self._row)
            if self.number + repeat > MAX_ROWS + 1 or self._cells > MAX_CELLS:
                raise too_large()
            self._rows.append((self.number, repeat, self._row))
            self._row = []
        self.number += repeat
        self._added += 1
        if self._added % REPORT_EVERY == 0:
            self._on_progress(self._added)

    def end_sheet(self, name: str, *, hidden: bool = False) -> None:
        """Finish the current sheet, and add it to `tables` unless it is hidden."""
        if not hidden:
            self.tables.append(Table(with_merges(_all_rows(self._rows), self._merges), sheet=name))
        self.number, self._rows, self._merges = 1, [], defaultdict(dict)


def _all_rows(rows: list[tuple[int, int, list[str]]]) -> Iterator[list[str]]:
    """Yield every row of a sheet, writing out the repeated rows and the empty ones between."""
    reached = 1
    for number, repeat, cells in rows:
        yield from ([] for _ in range(reached, number))
        yield from (cells.copy() for _ in range(repeat))
        reached = number + repeat


def with_merges(rows: Iterable[list[str]], merges: Merges) -> Iterator[list[str]]:
    """Yield the rows, copying each merged cell's text into the non-empty rows that it covers.

    `merges` gives each merged cell's last row, by its first row and its column.
    """
    carried: dict[int, tuple[int, str]] = {}
    for number, row in enumerate(rows, 1):
        for column, last in merges.get(number, {}).items():
            if column < len(row):
                carried[column] = last, row[column]
        if carried and any(row):
            carried = {column: merge for column, merge in carried.items() if merge[0] >= number}
            for column, (_, text) in carried.items():
                put_cell(row, column, text)
        yield row


def put_cell(row: list[str], column: int, text: str) -> None:
    """Set a cell of the row, first lengthening the row with empty cells if it is too short."""
    row += [""] * (column + 1 - len(row))
    row[column] = text


@contextmanager
def refusing_damage() -> Iterator[None]:
    """Turn any exception in the block but InputError into the error for a damaged file."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # the parsers let any kind through from a damaged file
        raise damaged() from error


def damaged() -> InputError:
    """Return the error to raise for a file that is damaged or is not a workbook."""
    return refusal(
        tr("The file is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.")
    )


def locked() -> InputError:
    """Return the error to raise for a workbook that has a password."""
    return refusal(
        tr("The workbook has a password. Save it without one, or copy the rows and paste them.")
    )
