"""How one column shows a row as text, and takes text back."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from solver.importing import DurationQuestion
from solver.language import tr
from solver.model import format_clock, name_key
from solver.tables import parse_clock, parse_whole

Row = TypeVar("Row")

_CLOCK_DIGITS = 7
"""The width of a column of clock times, in digits."""


@dataclass(frozen=True)
class Column(Generic[Row]):
    """Describes one column of an editable table: how it shows a row and reads typed text."""

    key: str
    """The column's identifier, which is also its name in `Fault.column`."""
    title: str
    tip: str
    width: int
    """The column's width, in digits."""
    show: Callable[[Row], str]
    parse: Callable[[Row, str], Row]
    """Returns the row with this text typed into the column, or raises ValueError with the cause."""
    numeric: bool = False
    choices: Sequence[str] = ()
    """The only texts that are allowed. If this is empty, the column takes free text."""
    spell: Callable[[Row], str] | None = None
    """Returns the full text for editing and copying, where `show` gives only part of it."""
    doubt: Callable[[Row | None, str], DurationQuestion | None] | None = None
    """Returns a question to ask before an unusual duration is accepted, or None.

    The row that it is given is None if that row is yet to be added.
    """
    optional: bool = False
    """Whether the column is hidden while it is empty, unless the user chooses to show it."""
    editor_width: int = 0
    """The least width of the editor in digits, for text that is longer than the column is wide."""

    @property
    def name(self) -> str:
        """Return the title on one line."""
        return " ".join(self.title.split())

    def text(self, row: Row) -> str:
        """Return the cell's full text, as it is edited and copied."""
        return (self.spell or self.show)(row)


def setter(field: str, read: Callable[[str], object]) -> Callable[[Any, str], Any]:
    """Return a function for `Column.parse` that sets a row's `field` to `read(text)`."""
    return lambda row, text: replace(row, **{field: read(text)})


def clock_column(key: str, field: str, title: str, tip: str) -> Column[Any]:
    """Return a column that edits `field` as a clock time. An empty cell means None."""

    def show(row: object) -> str:
        clock = getattr(row, field)
        return "" if clock is None else format_clock(clock)

    parse = setter(field, lambda text: parse_clock(text) if text else None)
    return Column(key, title, tip, _CLOCK_DIGITS, show, parse, numeric=True)


def choice_column(
    field: str, title: str, tip: str, width: int, labels: dict[Any, str]
) -> Column[Any]:
    """Return a column that sets `field` to a key of `labels`, chosen by its label.

    An emptied cell takes the first choice.
    """

    def read(text: str) -> object:
        for value, label in labels.items():
            if name_key(text) in ("", name_key(label), str(value)):
                return value
        raise ValueError(tr("Choose one of: {choices}.", choices=", ".join(labels.values())))

    def show(row: object) -> str:
        return labels[getattr(row, field)]

    return Column(field, title, tip, width, show, setter(field, read), choices=[*labels.values()])


def whole_number(text: str) -> int:
    """Read a whole number, taking empty text as 1."""
    return parse_whole(text) if text else 1


def natural_order(text: str) -> list[tuple[int, str]]:
    """Return a sort key that puts OR 2 before OR 10, and empty cells last."""
    parts = re.findall(r"([0-9]{1,18})|([^0-9]+)", text.casefold())
    return [(0, number.zfill(18)) if number else (1, word) for number, word in parts] or [(2, "")]


def next_name(last: str, taken: set[str]) -> str:
    """Return the first free name that counts on from `last`, so that C009 gives C010.

    `taken` holds the names in use, in lower case and with single spaces.
    """
    match = re.fullmatch(r"(.*?)([0-9]{1,18})", last)
    stem, digits = match.groups() if match else (f"{last} ", "1")
    number = int(digits) + 1
    while name_key(name := f"{stem}{number:0{len(digits)}d}") in taken:
        number += 1
    return name
