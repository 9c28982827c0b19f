"""Guessing from their cells what the columns hold, in a patient list that has no header."""

import re
from collections.abc import Callable, Sequence

from solver.columns.case_cells import is_room, is_weekday
from solver.columns.duration_columns import duration_fields
from solver.columns.languages import known_words
from solver.columns.time_headers import hold_clocks, hold_lengths
from solver.columns.words import squash
from solver.model import Stage
from solver.tables import Row, bare_number, hold_dates

_TITLES = known_words("titles")
# Mr and Mrs head a patient's name as often as a surgeon's.
_DOCTORS = {word for kind in ("doctor", "professor", "role") for word in _TITLES[kind].split()}
_OPERATION = re.compile(
    r"(?:tom|plast|scop|pex|rrhaph|biops)[yií]|repair|excision|术$", re.IGNORECASE
)
# A text with more characters than this is not taken for an id.
_LONGEST_ID = 20
# Booked durations are usually multiples of this many minutes.
_ROUND_MINUTES = 5


def is_operation(text: str) -> bool:
    """Return True if the text reads like an operation, with `-ectomy`, `repair` or the like."""
    return bool(_OPERATION.search(text))


def guess_by_content(
    rows: Sequence[Row],
    is_procedure: Callable[[str], bool] = lambda text: False,
    is_surgeon: Callable[[str], bool] = lambda text: False,
) -> dict[str, int]:
    """Guess from the cells alone what each column holds, as in `{"surgeon": 2, "procedure": 3}`.

    `is_procedure` and `is_surgeon` let the caller recognise the names that the hospital knows.
    """
    width = max((len(row.cells) for row in rows), default=0)
    cells = {c: texts for c in range(width) if (texts := [t for r in rows if (t := r.cell(c))])}
    columns: dict[str, int] = {}

    def take(field: str, fits: Callable[[str], object]) -> None:
        """Assign `field`, such as `date`, to the unused column where most cells pass `fits`.

        Nothing is assigned unless at least half of them pass.
        """
        shares = {c: sum(bool(fits(t)) for t in texts) / len(texts) for c, texts in cells.items()}
        best = max(shares, key=shares.__getitem__, default=None)
        if best is not None and 2 * shares[best] >= 1:
            columns[field] = best
            del cells[best]

    take("date", lambda text: hold_dates([text]) and ":" not in text)
    take("day", lambda text: " " not in text and is_weekday(text))
    take("booked_room", is_room)
    take("surgeon", lambda text: is_surgeon(text) or squash(text.split()[0]) in _DOCTORS)
    take("procedure", lambda text: is_procedure(text) or is_operation(text))
    clocks = [c for c, texts in cells.items() if hold_clocks(texts) and not texts[0].isdigit()]
    columns |= zip(("surgery_in", "surgery_out"), clocks, strict=False)
    rest = [column for column in cells if column not in clocks]
    first_words = min(columns.get(field, width) for field in ("procedure", "surgeon"))
    if width > 1 and rest and rest[0] < first_words and _hold_ids(cells[rest[0]]):
        columns["id"] = rest.pop(0)
    lengths = [column for column in rest if hold_lengths(cells[column])]
    if durations := _durations(lengths, rows):
        columns.pop("surgery_out", None)
    wordy = [c for c in rest if c not in lengths and not cells[c][0][0].isdigit()]
    return columns | durations | _texts(wordy, columns)


def _hold_ids(texts: list[str]) -> bool:
    """Return True if every cell could be an id: a short code that is not a clock time."""
    return all(
        len(text) <= _LONGEST_ID and (re.search(r"\d", text) or len(text) <= 2) and ":" not in text
        for text in texts
    )


def _durations(lengths: list[int], rows: Sequence[Row]) -> dict[str, int]:
    """Guess which duration each column holds, as in `{"surgery_likely": 4}`.

    `lengths` are the indexes of the columns that look like durations. The guess goes by how many
    there are and by their values.
    """
    fields = [name for stage in Stage for name in duration_fields(stage)]
    numbers = [[bare_number(row.cell(column)) or 0 for column in lengths] for row in rows]
    if len(lengths) >= len(fields):
        return dict(zip(fields, lengths, strict=False))
    if len(lengths) == len(Stage):
        rising = len(rows) > 1 and all(a < b < c for a, b, c in numbers)
        names = duration_fields(Stage.SURGERY) if rising else fields[1::3]
        return dict(zip(names, lengths, strict=True))
    if len(lengths) > 1:  # beside an age or a room's number, booked minutes are the round ones
        lengths = [
            c for i, c in enumerate(lengths) if not any(row[i] % _ROUND_MINUTES for row in numbers)
        ]
    return {"surgery_likely": lengths[0]} if len(lengths) == 1 else {}


def _texts(texts: list[int], columns: dict[str, int]) -> dict[str, int]:
    """Guess which columns hold the name, procedure and surgeon, from their usual order in lists.

    `texts` are the indexes of the unassigned columns of words, and `columns` those already
    assigned, by what they hold. Only the new assignments are returned.
    """
    if "procedure" not in columns:
        names = ["name", "procedure", "surgeon"] if len(texts) > 1 else ["procedure"]
        return {f: c for f, c in zip(names, texts, strict=False) if f not in columns}
    found = {
        "name": next((c for c in texts if c < columns["procedure"]), None),
        "surgeon": next((c for c in texts if c == columns["procedure"] + 1), None),
    }
    return {field: c for field, c in found.items() if c is not None and field not in columns}
