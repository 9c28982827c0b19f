"""Reading where and how each past case was booked: its room, service, slot and urgency."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import TypeVar

from solver.columns import find_answer, find_priority, find_turn, split_slot
from solver.importing.booking import numbered_room, word_and_number
from solver.importing.reading import Reading, name_rows, some_of
from solver.importing.units import find_units
from solver.language import tr
from solver.learning import PastBooking
from solver.model import DAY, MAX_STAGE_MINUTES, name_key
from solver.tables import (
    MINUTES,
    DateOrder,
    Moment,
    Row,
    bare_number,
    cell_fault,
    is_nothing,
    minutes_between,
    parse_duration,
    parse_moment,
)

T = TypeVar("T")

# Each parser remembers this many cells, because a history repeats its values.
_CACHED = 1 << 12
# The priorities that the words `Urgent` and `Emergency` stand for.
_URGENT = 3
_EMERGENCY = 5
_DATE_BEFORE_A_TIME = re.compile(r"\d+[-/.]\d+[-/.]\d+[ T](?=\d\d?:\d\d(?::\d\d)?(?: [AP]M)?$)")


class PastBookingColumns:
    """Reads each past case's service, room, booked times and urgency from its row.

    `reading` is the table being imported. A cell that cannot be read is no error: it counts as
    empty.
    """

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._unit_notes: list[str] = []
        groups = ["booked_minutes"], ["booked_hours"]
        units = find_units(replace(reading, notes=self._unit_notes), reading.rows, groups)
        self._unread_rows: dict[int, None] = {}
        self._unread_fields: dict[str, None] = {}
        self._spellings: dict[object, str] = {}
        self._service = self._column("service", _parse_name)
        self._room = self._column("room", self._parse_room)
        self._slot = self._column("booked_start", _parse_slot, _without_date)
        self._end = self._column("booked_end", _parse_slot, _without_date)
        self._minutes, self._hours = (
            self._column(name, partial(parse_duration, unit=units.get(name, MINUTES)))
            for (name,) in groups
        )
        self._emergency = self._column("emergency", _parse_urgency)
        self._priority = self._column("priority", _parse_priority)

    def read(self, row: Row) -> PastBooking:
        """Return what the row says of its case's booking."""
        start, end = self._slot(row) or (None, None)
        urgency = self._priority(row) or 0
        # Many hospitals call a booked cancer case urgent. One that was never booked is unplanned.
        is_unplanned = urgency >= _URGENT and start is None and self._reading.has("booked_start")
        return PastBooking(
            self._service(row) or "",
            self._room(row) or "",
            start,
            self._booked_minutes(row, start, end),
            bool(self._emergency(row)) or urgency >= _EMERGENCY or is_unplanned,
        )

    def notes(self) -> list[str]:
        """Return the notes on a unit that was guessed, and on the cells that could not be read."""
        if not self._unread_rows:
            return self._unit_notes
        note = tr(
            "{names}: some cells cannot be read, and are taken as empty ({rows}).",
            names=some_of(map(self._reading.title, self._unread_fields)),
            rows=name_rows(list(self._unread_rows)),
        )
        return [*self._unit_notes, note]

    def _booked_minutes(self, row: Row, start: int | None, end: int | None) -> int | None:
        """Return the booked length from its own columns, or else from the booked start and end."""
        minutes, field = self._minutes(row), "booked_minutes"
        if (hours := self._hours(row)) is not None:
            minutes, field = hours + (minutes or 0), "booked_hours"
        if minutes is None:
            field = "booked_start"
            if end is None and (slot := self._end(row)):
                end, field = slot[0], "booked_end"
            if start is None or end is None:
                return None
            with suppress(ValueError):
                minutes = minutes_between(Moment(None, start), Moment(None, end))
        if minutes is not None and 0 < minutes <= MAX_STAGE_MINUTES:
            return minutes
        self._note_unread(row, field)
        return None

    def _column(
        self, field: str, parse: Callable[[str], T], shorten: Callable[[str], str] = str
    ) -> Callable[[Row], T | None]:
        """Return a function that parses a row's cell in the column `field`, or gives None.

        `shorten` first removes the part of a cell that does not matter, so that more cells repeat.
        """
        column = self._reading.layout.columns.get(field)
        if column is None:
            return lambda row: None

        @lru_cache(_CACHED)
        def value_and_is_sound(text: str) -> tuple[T | None, bool]:
            try:
                return None if is_nothing(text) else parse(text), True
            except ValueError:
                return None, False

        def value(row: Row) -> T | None:
            found, is_sound = value_and_is_sound(shorten(row.cell(column)))
            if not is_sound:
                self._note_unread(row, field)
            return found

        return value

    def _note_unread(self, row: Row, field: str) -> None:
        """Remember that the row's cell in the column `field` was unreadable, to tell the user."""
        self._unread_rows[row.number] = self._unread_fields[field] = None

    def _parse_room(self, text: str) -> str:
        """Return a room's name as the file first spells it. `3` is `OR 3`, as in a patient list."""
        name = _parse_name(text)
        if "surgery_in" in self._reading.layout.headers:  # our own export has the true names
            return name
        numbered = word_and_number(name)
        if numbered and not numbered[0]:
            name = numbered_room(numbered[1])
        return self._spellings.setdefault(word_and_number(name) or name_key(name), name)


def _parse_name(text: str) -> str:
    """Return a name with its spacing tidied. Raises ValueError for a spreadsheet's error."""
    if flaw := cell_fault(text):
        raise ValueError(flaw)
    return " ".join(text.split())


def _without_date(text: str) -> str:
    """Return the clock time of a timestamp in one of the common forms, and any other text whole."""
    date = _DATE_BEFORE_A_TIME.match(text)
    return text[date.end() :] if date else text


def _parse_slot(text: str) -> tuple[int, int | None] | None:
    """Return the time of day in a cell, and the second one if it reads like `08:00-09:30`.

    Words such as `to follow` give None. Raises ValueError for any other text.
    """
    if find_turn(text) is not None:
        return None
    start, end = split_slot(text)
    return _parse_time_of_day(start), _parse_time_of_day(end) if end else None


def _parse_time_of_day(text: str) -> int:
    for order in DateOrder:  # only the clock is wanted
        with suppress(ValueError):
            if (clock := parse_moment(text, order).clock) is not None:
                return clock % DAY
    raise ValueError(text)


def _parse_urgency(text: str) -> bool:
    """Return True if a cell in a column of emergencies says yes, or a word such as `Urgent`."""
    answer = find_answer(text)
    return _parse_priority(text) >= _URGENT if answer is None else answer


def _parse_priority(text: str) -> int:
    """Return the priority that a word stands for. A number gives 0, as scales run both ways."""
    if priority := find_priority(text):
        return priority
    if bare_number(text) is None:
        raise ValueError(text)
    return 0
