"""The rows and tables of the printed lists, before they are laid out on pages."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from solver.exports import ListColumn, Value


class Row(NamedTuple):
    """One row of a printed list. A row that has changed since the last print is marked."""

    cells: dict[ListColumn, str]
    changed: bool = False


class Table(NamedTuple):
    """One printed list, with its title and the lines that go above and below it."""

    title: str
    note: str
    rows: list[Row]
    above: Sequence[str] = ()
    below: Sequence[str] = ()
    """The lines under the table. The first is the heading of the rest."""
    grouped: bool = False
    """True if consecutive rows with the same first cell form a group, as a bed's stays do."""
    key: str = ""
    """A line that explains the columns. It is repeated above them on every page."""


def printed_row(
    columns: Iterable[ListColumn], values: Mapping[str, Value], *, changed: bool = False
) -> Row:
    """Lays the values of one row out in the list's columns."""
    return Row({column: column.text(values) for column in columns}, changed)
