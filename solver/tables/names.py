"""Several names in one cell."""

import re
from collections.abc import Iterable

from solver.tables.values import NOTHING, plain

_NOBODY = NOTHING | {"any", "all", "tbc", "tbd", "tba", "unknown", "不限", "任意", "待定"}


def parse_names(text: str, *, people: bool = False) -> tuple[str, ...]:
    """Names joined by `|`, or else as people list them. A person's name may hold a comma."""
    if "|" in text:
        parts = text.split("|")
    elif plain(text) in _NOBODY:
        parts = []
    else:
        parts = re.split(r"[;；、，\n]" if people else r"[;；、，\n,]", text)
    return tuple(name for part in parts if (name := part.strip()))


def join_names(names: Iterable[str], *, people: bool = False) -> str:
    """The inverse of `parse_names`."""
    names = tuple(names)
    text = "|".join(names)
    return text if parse_names(text, people=people) == names else text + "|"
