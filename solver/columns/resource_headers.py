"""Recognising the columns of a table of rooms, beds, people and equipment by their headers."""

import re
from collections.abc import Sequence

from solver.columns.languages import known_words
from solver.columns.layout import Match, Vocabulary
from solver.columns.words import Synonyms, squash
from solver.language import tr
from solver.tables import Row, bare_number, is_yes_or_no

_HEADERS = Synonyms(known_words("resource_headers"))
_KINDS = Synonyms(known_words("resource_kinds"))
_TWO_TIMES = re.compile(r"\d\D*(?:[-–—−－~～至到]|to|till|until|bis)\D*\d")
# Only this many characters of a header are tried as two joined words.
_LONGEST_HEADER = 40
# Only this many characters of a cell are searched for a period such as `12:00-13:00`.
_LONGEST_SAMPLE = 200
# The rank of a match that is inferred, which loses to a header that names the field outright.
_JOINED_RANK = 1_000


def _resource_labels() -> dict[str, str]:
    return {
        "kind": tr("Kind"),
        "name": tr("Resource"),
        "count": tr("Count"),
        "from": tr("From"),
        "until": tr("Until"),
        "turnover": tr("Turnover"),
        "use": tr("Bed use"),
        "closed": tr("Closed"),
        "hours": tr("Opening hours"),
        "breaks": tr("Breaks"),
        "break_from": tr("Break from"),
        "break_until": tr("Break until"),
        "blocks": tr("Blocks"),
        "owner": tr("Block's owner"),
        "second_owner": tr("Block's second owner"),
        "room": tr("Block's room"),
    }


def _match(header: str, samples: Sequence[str]) -> list[Match]:
    """Return what a column of a resources table may hold, each guess with a score (lower wins).

    `samples` are cells below the header. They matter, since `Hours` may be a number of hours, and
    `Unavailable` a period of the day.
    """
    if (found := _HEADERS.ranked(header) or _end_of_span(header)) is None:
        return []
    field, rank = found
    spans = any(_TWO_TIMES.search(text[:_LONGEST_SAMPLE]) for text in samples)
    mere_values = bool(samples) and all(
        is_yes_or_no(text) or bare_number(text) is not None for text in samples
    )
    if field == "closed" and spans:
        return [("breaks", _JOINED_RANK)]
    if field == "hours" and samples and not spans:
        return []
    if field in ("breaks", "blocks", "owner") and mere_values and squash(header) != field:
        return []
    return [found, ("second_owner", rank)] if field == "owner" else [found]


def _end_of_span(header: str) -> Match | None:
    """Match a header that names the start or end of a period: `Break start`, `Session end`.

    Returns what the column holds, such as `break_from`, and a score that loses to an exact match,
    or else None.
    """
    word = squash(header)[:_LONGEST_HEADER]
    for cut in range(1, len(word)):
        span, end = _HEADERS.find(word[:cut]), _HEADERS.find(word[cut:])
        if span in ("breaks", "blocks", "hours") and end in ("from", "until"):
            return f"break_{end}" if span == "breaks" else end, _JOINED_RANK
    return None


def _settle(columns: dict[str, int], headers: Sequence[str], rows: Sequence[Row]) -> None:
    """If no column gives the resources' names, take them from a column of rooms or surgeons.

    `columns` maps what a column holds, such as `name`, to its index. It is changed in place.
    """
    for field in "room", "owner", "second_owner":
        if "name" not in columns and field in columns and _KINDS.find(headers[columns[field]]):
            columns["name"] = columns.pop(field)


RESOURCES = Vocabulary("resources", _resource_labels, _match, _settle)
