"""Splitting and joining several names in one cell."""

import re
from collections.abc import Iterable

from solver.tables.values import NOTHING, plain

# What a cell says when it names nobody and nothing in particular.
_NOBODY = NOTHING | {"any", "all", "tbc", "tbd", "tba", "unknown", "不限", "任意", "待定"}
# What lists write for the anaesthetist of a case that needs none, or has none yet.
_NO_PERSON = _NOBODY | {"local", "la", "local only", "unassigned", "not required", "局麻"}
_BETWEEN_THINGS = re.compile(r"[;；、，\n,]")
# What separates people. A joining word or sign within brackets does not, nor does the stroke in
# A/Prof.
_BETWEEN_PEOPLE = re.compile(
    r"[;；、，\n]|(?:[&＆+／]|(?<!\bA)/|/(?!Prof)"
    r"|,? (?:and|AND|And|with|und|et|y|e) )(?![^(]{0,80}\))"
)


def parse_names(text: str, *, people: bool = False) -> tuple[str, ...]:
    """Split a cell into names at each `|`, or else at the separators that people type.

    With `people`, a comma does not separate, since a person's name may hold one, but `and` does.
    """
    if "|" in text:
        parts = text.split("|")
    elif plain(text) in _NOBODY:
        parts = []
    else:
        parts = (_BETWEEN_PEOPLE if people else _BETWEEN_THINGS).split(text)
        parts = [part for part in parts if not (people and plain(part) in _NO_PERSON)]
    return tuple(name for part in parts if (name := part.strip()))


def join_names(names: Iterable[str], *, people: bool = False) -> str:
    """Join names into one cell with `|`, so that reading the cell gives the same names again.

    A lone name that would be misread gets a final `|`. `people` says that the names are of persons,
    which are split at `and` and not at commas.
    """
    names = tuple(names)
    text = "|".join(names)
    return text if parse_names(text, people=people) == names else text + "|"
