"""Recognising the columns of a patient list or a history of past cases by their headers."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from solver.columns.case_cells import (
    find_answer,
    find_day_number,
    find_place,
    find_priority,
    find_turn,
    find_weekday,
    is_weekday,
    look_like_turnovers,
)
from solver.columns.case_labels import history_labels, past_booking_labels, patient_labels
from solver.columns.duration_columns import settle_durations
from solver.columns.languages import known_words
from solver.columns.layout import Match, Vocabulary, next_repeat
from solver.columns.own_headers import (
    EXTRA_MARK,
    derived_columns,
    is_plan,
    is_reserved,
    is_workbook,
    workbook_columns,
)
from solver.columns.time_headers import (
    Scope,
    is_actual,
    match_time_header,
    scope_of,
)
from solver.columns.words import Synonyms, squash
from solver.tables import Row, bare_number, is_nothing, leading_date

_NAMES = Synonyms(known_words("patient_headers", "patient_numbers", "vague_patient_headers"))
_PATIENT_NUMBERS = Synonyms(known_words("patient_numbers"))
_PERSONAL = Synonyms(known_words("personal_headers"))
_ASSISTANTS = Synonyms(known_words("assistant_headers"))
_FURTHER = Synonyms(known_words("further_patient_headers"))
# A rank for weak matches. It is worse than any known name's, however many languages there are.
_LAST_RANK = 10_000
_ROW_NUMBERS = known_words("vague_patient_headers")["id"].split()
_DAY_OF_MONTH = re.compile(r"\d\d?[-./ 月]+\w{1,9}\.?|[^\W\d]{3,9} \d\d?")
_DIGIT = re.compile(r"\d")
_FIGURE = re.compile(r"\d+(?:[.,:/]\d+)*(?: ?(?:h|min))?")
# The words that may stand before or after a known header without changing its meaning.
_BEFORE = known_words("header_affixes")["before"].split()
_AFTER = known_words("header_affixes")["after"].split()


def _qualified(header: str) -> Match | None:
    """Match a known header with an extra word before or after it, such as `Primary surgeon`.

    Returns what the column holds, such as `surgeon`, and a score that loses to any exact match, or
    None if the header is unknown.
    """
    whole = re.sub("(?:nbr|num)$", "no", squash(header))
    stems = [whole, *(whole.removesuffix(word) for word in _AFTER if whole.endswith(word))]
    cores = stems + [s.removeprefix(word) for s in stems for word in _BEFORE if s.startswith(word)]
    found = next(filter(None, map(_NAMES.ranked, cores)), None)
    # "Primary name" and the like are not the patient's.
    if found is None or found[0] in ("name", "first", "last", "day", "week"):
        return None
    return found[0], _LAST_RANK + 1 + found[1]


def is_patient_number(header: str) -> bool:
    """Return True if the ids under this header stand for a patient, and not for one case."""
    return _PATIENT_NUMBERS.find(re.sub("(?i)(?:nbr|num)$", "no", header)) is not None


def is_personal(header: str) -> bool:
    """Return True for a header such as age or sex, which tells two patients of one name apart."""
    return _PERSONAL.find(header) is not None


def is_assistant(header: str) -> bool:
    """Return True if the header is that of a column of surgical assistants."""
    return _ASSISTANTS.find(header) is not None


def extra_header(header: str) -> str:
    """Return the header under which to export a column of plain text, so that it reads back as one.

    ` (extra)` is added if an import would otherwise give the header a meaning, as with `Surgeon`.
    """
    named = _NAMES.ranked(header) or _qualified(header) or _FURTHER.find(header)
    timed = any(match_time_header(header, cells, past=False) for cells in (["60"], ["09:00"]))
    return header + EXTRA_MARK if named or timed or is_reserved(header) else header


def _match(header: str, samples: Sequence[str], *, past: bool) -> list[Match]:
    """Return what a column with this header may hold, such as `surgeon`, best guess first.

    Each guess has a score, where lower is better. `samples` are cells below the header. `past` is
    True for a history of past cases, and False for a patient list.
    """
    if header.endswith(EXTRA_MARK) or _FURTHER.find(header):
        return []
    named = _NAMES.ranked(header) or _qualified(header)
    if named is None or named[0] == "procedure" or named[1] > _LAST_RANK:
        timed = match_time_header(header, samples, past=past)
        named = named and _by_cells(named, header, samples)
        # "Surgery" heads either the procedure or its duration: the cells and other headers decide.
        is_booked = timed is not None and timed[0].startswith("booked_")
        if squash(header) == "procedure" or (is_booked and named and named[0] == "procedure"):
            choices = [named, timed]
        else:
            last = ("surgery_likely", _LAST_RANK) if squash(header) == "surgery" else None
            choices = [timed, named, last]
        return [choice for choice in choices if choice]
    if is_patient_number(header):
        return [named, ("patient_number", named[1])]
    # "Patient" is the id where there is no better one, and else the name.
    if squash(header) == "patient":
        return [("id", _LAST_RANK), named]
    return [found] if (found := _by_cells(named, header, samples)) else []


def _by_cells(named: Match, header: str, samples: Sequence[str]) -> Match | None:
    """Confirm, change or reject (None) a guess at what a column holds, by its cells in `samples`.

    `named` is the guess from the header alone, with its score. Some headers mean several things:
    `Last` may head a tick or a surname.
    """

    def mostly(find: Callable[[str], object]) -> bool:
        return 2 * sum(find(text) is not None for text in samples) > len(samples)

    field, rank = named
    if not samples:
        return named
    if field in ("turn", "order"):
        if any(find_place(text) is not None for text in samples):
            return ("order", rank) if mostly(lambda t: find_turn(t) or find_place(t)) else None
        return ("turn", rank) if header == "turn" or mostly(find_turn) else None
    if field in ("first", "last") and not mostly(lambda t: find_turn(t) or find_answer(t)):
        name = {"first": "first_name", "last": "surname"}.get(squash(header))
        return None if name is None else (name, _LAST_RANK)
    if field == "turnover":
        return named if look_like_turnovers(header, samples) else None
    if field == "day":
        if mostly(leading_date):
            return "date", _LAST_RANK
        is_day = mostly(find_weekday) or mostly(find_day_number) or mostly(_DAY_OF_MONTH.fullmatch)
        return named if is_day else None
    if field == "emergency" and header != field and not mostly(find_answer):
        return ("priority", _LAST_RANK) if mostly(find_priority) else named
    if field == "priority" and squash(header) != field:  # it may be a code of the hospital's own
        known = (is_nothing(t) or find_priority(t) or bare_number(t) is not None for t in samples)
        return named if 2 * sum(map(bool, known)) >= len(samples) else None
    if field in ("anaesthetist", "staff") and header != field:  # a tick or a count is no name
        filled = [text for text in samples if not is_nothing(text)]
        ticks = all(find_answer(text) is not None or len(text) == text.isdigit() for text in filled)
        return None if filled and ticks else named
    return named


def _settle_patients(columns: dict[str, int], headers: Sequence[str], rows: Sequence[Row]) -> None:
    """Correct in place the guesses at a patient list's columns, by looking at them all together.

    `columns` maps what a column holds, such as `surgeon`, to its index. `rows` are the first rows
    below the header.
    """
    timed = "surgery_likely" in columns or {"surgery_in", "surgery_out"} <= columns.keys()
    if not timed and any(map(_FIGURE.fullmatch, headers)) and not {"id", "procedure"} <= {*columns}:
        columns.clear()  # a case such as `Patient 1, Surgeon 1, OR 1, 90`, and no header
        return
    settle_durations(columns, headers, rows)
    if not columns.keys() & {"procedure", "surgery_likely", "surgery_in"}:
        columns.pop("turnover", None)  # A table of rooms and beds has this header too.
    if "surgery_likely" in columns or "surgery_out" not in columns:
        columns.pop("surgery_out", None)
        # What happened is no booking, but it may have to give the date.
        if "date" in columns and is_actual(headers[columns.get("surgery_in", columns["date"])]):
            del columns["surgery_in"]
    _settle_day(columns, headers, rows)
    parts = columns.keys() & {"first_name", "surname"}
    if parts and "name" not in columns and "id" in columns:
        cells = (row.cell(columns["id"]) for row in rows)
        if squash(headers[columns["id"]]) == "patient" and not any(map(_DIGIT.search, cells)):
            columns["name"] = columns.pop("id")
    if "name" not in columns and "surname" in columns and "first_name" not in columns:
        columns["name"] = columns.pop("surname")
    if is_plan(headers) and "room" in headers:
        if columns.get("booked_room") == headers.index("room"):
            del columns["booked_room"]
        columns["planned_room"] = headers.index("room")
    if is_workbook(headers):
        columns.update(workbook_columns(headers))
    for column, header in enumerate(headers):
        if column not in columns.values() and not header.endswith(EXTRA_MARK):
            named = _NAMES.find(header)
            if field := _FURTHER.find(header) or (named if named in ("alerts", "notes") else None):
                columns[next_repeat(field, columns)] = column


def _settle_day(columns: dict[str, int], headers: Sequence[str], rows: Sequence[Row]) -> None:
    """If no column gives the day or date, take any column that holds only weekdays.

    `columns` maps what a column holds, such as `surgeon`, to its index. It is changed in place.
    """
    if len(columns) < 2 or "recovery_likely" in headers:  # our own exports hold one day
        return
    for column, header in enumerate(headers):
        if columns.keys() & {"day", "date"}:
            return
        if column not in columns.values() and not header.endswith(EXTRA_MARK):
            cells = [text for row in rows if (text := row.cell(column))]
            if cells and all(map(is_weekday, cells)):
                columns["day"] = column


def _settle_history(columns: dict[str, int], headers: Sequence[str], rows: Sequence[Row]) -> None:
    """Correct in place the guesses at the columns of a table of past cases, taken together.

    Times such as wheels in and out are preferred to a duration that only runs from cut to close.
    `columns` maps what a column holds, such as `surgeon`, to its index.
    """
    settle_durations(columns, headers, rows)
    fields = "surgery_likely", "surgery_in", "surgery_out"
    if all(field in columns for field in fields):
        length, *times = (scope_of(headers[columns[field]]) for field in fields)
        if max(times) < length < Scope.UNSTATED:
            del columns["surgery_likely"]
            columns.pop("surgery_minutes", None)
    _settle_past_booking(columns, headers, rows)


def _settle_past_booking(
    columns: dict[str, int], headers: Sequence[str], rows: Sequence[Row]
) -> None:
    """Correct in place the guesses at which columns give a past case's date, room and booking.

    `columns` maps what a column holds, such as `surgeon`, to its index.
    """
    # Stored cases are known again by this very column, so no other may be guessed for the date.
    columns.pop("date", None)
    date = identity_columns(headers).get("date")
    if date is not None and date not in columns.values():
        columns["date"] = date
    if "booked_room" in columns:
        columns["room"] = columns.pop("booked_room")
    if "booked_minutes" in columns:
        # The booked length may be split into hours and minutes, as in a patient list.
        as_list = {f"other {field}": c for field, c in columns.items() if field != "booked_minutes"}
        as_list["surgery_likely"] = columns["booked_minutes"]
        settle_durations(as_list, headers, rows)
        columns["booked_minutes"] = as_list.get("surgery_minutes", as_list["surgery_likely"])
        if "surgery_minutes" in as_list:
            columns["booked_hours"] = as_list["surgery_likely"]
    for column in range(len(headers)):
        # Headers such as `Case type` are too many to list, but `Elective` in the cells is plain.
        if not columns.keys() & {"emergency", "priority"} and column not in columns.values():
            cells = {text for row in rows if not is_nothing(text := row.cell(column))}
            if cells and all(not _DIGIT.search(text) and find_priority(text) for text in cells):
                columns["priority"] = column


PATIENTS = Vocabulary(
    "list",
    patient_labels,
    partial(_match, past=False),
    _settle_patients,
    derived_columns,
    repeatable=("surgeon", "anaesthetist", "staff", "equipment", "alerts", "notes"),
    aliases=(
        ("room", "booked_room"),
        ("booked_start", "surgery_in"),
        ("booked_end", "surgery_out"),
        ("estimated_stages", "estimated"),
        ("anesthetist", "anaesthetist"),
    ),
    keeps_others=True,
)
HISTORY = Vocabulary(
    "history",
    history_labels,
    partial(_match, past=True),
    _settle_history,
    aliases=(("booked_room", "room"), ("urgency", "priority")),
    secondary=tuple(past_booking_labels()),
)


def identity_columns(headers: Sequence[str]) -> dict[str, int]:
    """Return the indexes of the `id` and `date` columns, by which a past case is recognised again.

    A column of row numbers is not taken as the id, since those change from export to export.
    """
    claims = sorted(
        (found[1], column, found[0])
        for column, header in enumerate(headers)
        if (found := _NAMES.ranked(header) or _qualified(header))
        and found[0] in ("id", "date")
        and squash(header) not in _ROW_NUMBERS
    )
    return {field: column for _, column, field in reversed(claims)}
