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


@dataclass(frozen=True)
class Column(Generic[Row]):
    key: str
    """What `Fault.column` calls it."""
    title: str
    tip: str
    width: int
    """In digits."""
    show: Callable[[Row], str]
    parse: Callable[[Row, str], Row]
    """The row with this text typed in. Raises ValueError with the cause."""
    numeric: bool = False
    choices: Sequence[str] = ()
    """If any, the only texts allowed."""
    spell: Callable[[Row], str] | None = None
    """The full text for editing and copying, where `show` gives only part of it."""
    doubt: Callable[[Row | None, str], DurationQuestion | None] | None = None
    """What to ask before this text is taken. The row is None if it is yet to be added."""
    optional: bool = False
    """Whether it is shown only when it holds something, unless the user chooses."""
    editor_width: int = 0
    """In digits, for text that is longer than the column is wide."""

    @property
    def name(self) -> str:
        """The title on one line."""
        return " ".join(self.title.split())

    def text(self, row: Row) -> str:
        return (self.spell or self.show)(row)


def setter(field: str, read: Callable[[str], object]) -> Callable[[Any, str], Any]:
    return lambda row, text: replace(row, **{field: read(text)})


def clock_column(key: str, field: str, title: str, tip: str) -> Column[Any]:
    def show(row: object) -> str:
        clock = getattr(row, field)
        return "" if clock is None else format_clock(clock)

    parse = setter(field, lambda text: parse_clock(text) if text else None)
    return Column(key, title, tip, 7, show, parse, numeric=True)


def choice_column(
    field: str, title: str, tip: str, width: int, labels: dict[Any, str]
) -> Column[Any]:
    """An emptied cell takes the first choice."""

    def read(text: str) -> object:
        for value, label in labels.items():
            if name_key(text) in ("", name_key(label), str(value)):
                return value
        raise ValueError(tr("Choose one of: {choices}.", choices=", ".join(labels.values())))

    def show(row: object) -> str:
        return labels[getattr(row, field)]

    return Column(field, title, tip, width, show, setter(field, read), choices=[*labels.values()])


def whole_number(text: str) -> int:
    """An emptied cell means 1."""
    return parse_whole(text) if text else 1


def natural_order(text: str) -> list[tuple[int, str]]:
    """A sort key that puts OR 2 before OR 10, and empty cells last."""
    parts = re.findall(r"([0-9]{1,18})|([^0-9]+)", text.casefold())
    return [(0, number.zfill(18)) if number else (1, word) for number, word in parts] or [(2, "")]


def next_name(last: str, taken: set[str]) -> str:
    """The first free name that counts on from `last`: C009 gives C010. `taken` holds name keys."""
    match = re.fullmatch(r"(.*?)([0-9]{1,18})", last)
    stem, digits = match.groups() if match else (f"{last} ", "1")
    number = int(digits) + 1
    while name_key(name := f"{stem}{number:0{len(digits)}d}") in taken:
        number += 1
    return name
