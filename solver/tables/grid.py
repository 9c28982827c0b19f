"""What the readers of all workbook formats share: merged cells, limits and refusals."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from solver.language import tr
from solver.model import InputError, refusal
from solver.tables.table import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, REPORT_EVERY, Table, too_large

Merges = dict[int, dict[int, int]]
"""By first row number and column index, the last row number."""
OnProgress = Callable[[int], None]


class Grid:
    """Gathers the sheets of a format that must be read whole. The limits hold for them together."""

    def __init__(self, on_progress: OnProgress) -> None:
        self.tables: list[Table] = []
        self._on_progress = on_progress
        self._cells = self._added = 0
        self._texts: dict[str, str] = {}
        self.number = 1
        """Of the current row."""
        self._row: list[str] = []
        self._rows: list[tuple[int, int, list[str]]] = []
        self._merges: Merges = defaultdict(dict)

    def put(self, column: int, text: str, *, repeat: int = 1, down: int = 0) -> None:
        """Into the current row. `down` is how many more rows the cell is merged over."""
        if not text:
            return
        if column + repeat > MAX_COLUMNS:
            raise too_large()
        for each in range(column, column + repeat):
            put_cell(self._row, each, self._texts.setdefault(text, text))
        if down > 0:
            self._merges[self.number][column] = self.number + down

    def end_row(self, repeat: int = 1) -> None:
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
        if not hidden:
            self.tables.append(Table(with_merges(_spread(self._rows), self._merges), sheet=name))
        self.number, self._rows, self._merges = 1, [], defaultdict(dict)


def _spread(rows: list[tuple[int, int, list[str]]]) -> Iterator[list[str]]:
    reached = 1
    for number, repeat, cells in rows:
        yield from ([] for _ in range(reached, number))
        yield from (cells.copy() for _ in range(repeat))
        reached = number + repeat


def with_merges(rows: Iterable[list[str]], merges: Merges) -> Iterator[list[str]]:
    """A cell that is merged downwards counts for each row that holds anything."""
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
    row += [""] * (column + 1 - len(row))
    row[column] = text


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # the parsers let any kind through from a damaged file
        raise damaged() from error


def damaged() -> InputError:
    return refusal(
        tr("The file is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.")
    )


def locked() -> InputError:
    return refusal(
        tr("The workbook has a password. Save it without one, or copy the rows and paste them.")
    )
