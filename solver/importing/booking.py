"""Reading the hospital's booking from a list: each case's room, start and place in the order."""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile

from solver.columns import TURNS, find_answer, find_place, find_turn, is_actual, split_slot
from solver.importing.details import Details
from solver.importing.reading import Reading, name_rows
from solver.importing.remarks import room_heading
from solver.language import tr
from solver.model import Kind, ListPosition, Patient, Resource, name_key
from solver.tables import (
    DateOrder,
    Row,
    bare_number,
    is_nothing,
    parse_flag,
    parse_moment,
    parse_names,
)

# A room's number is below this.
_MOST_NUMBER = 10_000
_ROOM_WORDS = re.compile(
    r"(?:main |operating )?(?:or|o\.r\.|ot|th|theat(?:re|er)|room|rm|suite)"
    r"|手术[间室]|号手?术?[间室]"
    r"|(?:op[- ]?)?saal|op|sala|salle|bloc|quir[oó]fano|pabell[oó]n|q|so"
)


class BookingColumns:
    """Reads each case's booked room, booked start and position from the rows of a patient list.

    `reading` is the table being imported, and collects the errors and notes for the user.
    `resources` give the hospital's room names, and `details` keeps unusable cells as text with the
    patient.
    """

    def __init__(self, reading: Reading, resources: Sequence[Resource], details: Details) -> None:
        self._reading = reading
        self._details = details
        self._rooms = [n for r in resources if r.kind is Kind.ROOM for n in r.unit_names]
        self._known = {name_key(r.name): r.name for r in resources if r.kind is Kind.ROOM}
        self._known |= {name_key(name): name for name in self._rooms}
        self._inherited = self._rooms_from_above()
        self._untimed: list[int] = []
        self.named_rooms: dict[str, None] = {}
        """The rooms that the rows have named so far, in order. Only the keys matter."""

    def rooms(self, row: Row, field: str = "booked_room") -> tuple[str, ...]:
        """Return the rooms that a row names, spelt as the hospital spells them.

        `field` says which column to read: the booked room, or the room of an earlier plan.
        """
        text = self._reading.text(row, field)
        if field == "booked_room":
            text = text or self._inherited.get(row.number, "")
        names = (text,) if name_key(text) in self._known else parse_names(text)
        rooms = tuple(map(self._room_name, names))
        self.named_rooms |= dict.fromkeys(rooms)
        return rooms

    def room(self, row: Row) -> str | None:
        """Return the row's booked room, or None unless it names exactly one.

        A cell that names several stays with the patient as text.
        """
        rooms = self.rooms(row)
        if len(rooms) > 1 and self._reading.has("booked_room"):
            self._details.keep_unread(row, "booked_room")
        return rooms[0] if len(rooms) == 1 else None

    def start(self, row: Row) -> int | None:
        """Return the row's booked start in minutes since midnight, or None if it has none.

        Words such as `AM` or `after lunch` stay with the patient as text. They are an error only
        under our own header, `booked_start`.
        """
        reading = self._reading
        text = reading.text(row, "surgery_in")
        if is_nothing(text):
            return None
        if is_actual(reading.header("surgery_in")):
            self._details.keep_unread(row, "surgery_in")
            return None
        causes = []
        for order in DateOrder:  # only the clock is wanted
            try:
                return parse_moment(split_slot(text)[0], order).clock
            except ValueError as error:
                causes.append(str(error))
        if find_turn(text) is None:
            if reading.header("surgery_in") == "booked_start":
                reading.fault(row, "surgery_in", causes[0])
            self._untimed.append(row.number)
        self._details.keep_unread(row, "surgery_in")
        return None

    def turn(self, row: Row) -> ListPosition:
        """Return whether the case must be first or last on its list, or may have any position."""
        reading = self._reading
        turns = {}
        for field in "turn", "order":
            text = reading.text(row, field)
            if (turn := find_turn(text)) is not None:
                turns[turn] = field
            elif find_place(text) is not None:
                continue
            elif field == "turn":
                reading.value(row, field, TURNS.parse, ListPosition.ANY)
            else:
                self._details.keep_unread(row, field)
        for turn in ListPosition.FIRST, ListPosition.LAST:
            text = reading.text(row, turn.value)
            said = find_turn(text) if find_answer(text) is None else None
            if said or reading.value(row, turn.value, parse_flag, False):
                turns[said or turn] = turn.value
        turns.pop(ListPosition.ANY, None)
        if len(turns) > 1:
            reading.fault(
                row, turns[ListPosition.LAST], tr("A case cannot be both first and last.")
            )
        return next(iter(turns), ListPosition.ANY)

    def in_order(self, cases: Sequence[tuple[Row, Patient]]) -> list[tuple[Row, Patient]]:
        """Sort the cases by the list's column of order numbers, if it has one.

        If numbers repeat, they count within each room, or else within each surgeon's cases.
        """
        places = {row.number: find_place(self._reading.text(row, "order")) for row, _ in cases}
        numbers = [place for place in places.values() if place is not None]
        if not numbers:
            return list(cases)
        restart = len(set(numbers)) < len(numbers)
        groups: dict[object, int] = {}

        def key(case: tuple[Row, Patient]) -> tuple[int, int]:
            row, patient = case
            group = restart and (patient.booked_room or patient.surgeons[:1])
            place = places[row.number]
            if place is None:
                place = -1 if patient.turn is ListPosition.FIRST else max(numbers) + 1
            return groups.setdefault(group, len(groups)), place

        return sorted(cases, key=key)

    def note(self) -> None:
        """Add a note for the user about the rows whose booked start is not a clock time."""
        if self._untimed:
            note = tr(
                "{name}: no clock time in {rows}, so the cell is kept as text.",
                name=self._reading.title("surgery_in"),
                rows=name_rows(self._untimed),
            )
            self._reading.notes.append(note)

    def _rooms_from_above(self) -> dict[int, str]:
        """Return, by row number, the room that a row with none takes from a row above it.

        A list in groups names each room once, in a heading or in the group's first row.
        """
        reading, layout = self._reading, self._reading.layout
        named = {r.number: text for r in reading.rows if (text := reading.text(r, "booked_room"))}
        if not named:
            above = takewhile(lambda row: row.number < layout.header_row, layout.table)
            rows = [*(above if any(map(room_heading, reading.remarks)) else ()), *reading.remarks]
            named = {row.number: room for row in rows if (room := room_heading(row))}
        elif not self._names_each_room_once(named):
            return {}
        inherited, room = {}, ""
        for number in sorted({*named, *(row.number for row in reading.rows)}):
            room = named.get(number, room)
            if room and number not in named:
                inherited[number] = room
        if inherited:
            note = tr("The room above is taken for {rows}.", rows=name_rows(list(inherited)))
            reading.notes.append(note)
        return inherited

    def _names_each_room_once(self, named: dict[int, str]) -> bool:
        """Return True if the list names a room only in the first row of that room's cases.

        Every row must have a time or an order number, which shows that it is booked too. `named`
        holds the filled room cells by row number.
        """
        reading = self._reading
        return (
            reading.rows[0].number in named
            and len(set(named.values())) == len(named)
            and reading.header("booked_room") not in ("room", "booked_room")
            and all(reading.text(r, "surgery_in") or reading.text(r, "order") for r in reading.rows)
        )

    def _room_name(self, text: str) -> str:
        """Return the hospital's name for a room: `3`, `OR03` or `Theatre 3` may be its `OR 3`."""
        if name_key(text) in self._known:
            return self._known[name_key(text)]
        wanted = word_and_number(text)
        if wanted is None:
            return text
        word, number = wanted
        numbered = {
            room: found[0]
            for room in self._rooms
            if (found := word_and_number(room)) and found[1] == number
        }
        matches = [room for room, own in numbered.items() if word in ("", own)]
        if not matches and _ROOM_WORDS.fullmatch(word) and self._has_one_room_word:
            matches = [room for room, own in numbered.items() if _ROOM_WORDS.fullmatch(own)]
        if len(matches) == 1:
            return matches[0]
        return text if word else numbered_room(number)

    @cached_property
    def _has_one_room_word(self) -> bool:
        """Whether the list uses one word for all rooms. If not, `Theatre 1` is not `Room 1`."""
        texts = {self._reading.text(row, "booked_room") for row in self._reading.rows}
        return len({found[0] for text in texts if (found := word_and_number(text))}) <= 1


def numbered_room(number: int) -> str:
    """Return the name for a room that a file gives only as a number."""
    return f"OR {number}"


def word_and_number(room: str) -> tuple[str, int] | None:
    """Split a room's name into its word and number, or return None if it has no number."""
    if (number := bare_number(room)) is not None:  # a spreadsheet's 3.0
        return ("", int(number)) if number.is_integer() and 0 <= number < _MOST_NUMBER else None
    if match := re.fullmatch(r"(\d{1,4})(号\D*)", room):
        return match[2], int(match[1])
    match = re.fullmatch(r"(\D*?)[ -]*(\d{1,4})", name_key(room))
    return (match[1], int(match[2])) if match else None
