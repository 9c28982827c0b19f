"""Reading the turnovers that some patients of a list have of their own."""

from contextlib import suppress

from solver.importing.details import Details
from solver.importing.reading import Reading, name_rows
from solver.importing.units import find_units
from solver.language import tr
from solver.model import MAX_STAGE_MINUTES
from solver.tables import MINUTES, Row, is_nothing, parse_duration


class Turnovers:
    """Reads the minutes that the room needs after each case from a list's `turnover` column.

    `reading` is the patient list being imported. Earlier releases allowed any text here, so an
    unreadable cell is no error: `details` keeps it as text with the patient, and a note says so.
    """

    def __init__(self, reading: Reading, details: Details) -> None:
        self._reading, self._details = reading, details
        self._unit = find_units(reading, reading.rows, [["turnover"]]).get("turnover", MINUTES)
        self._unread_rows: list[int] = []

    def of(self, row: Row) -> int | None:
        """Return the minutes that the room needs after this row's case, or None for the usual."""
        text = self._reading.text(row, "turnover")
        if is_nothing(text):
            return None
        with suppress(ValueError):
            if 0 <= (minutes := parse_duration(text, self._unit)) <= MAX_STAGE_MINUTES:
                return minutes
        self._details.keep_unread(row, "turnover")
        self._unread_rows.append(row.number)
        return None

    def note(self) -> None:
        """Add a note for the user on the cells that could not be read."""
        if self._unread_rows:
            note = tr(
                "{name}, {rows}: this is not a duration from 0 minutes to 24 hours. It is kept as "
                "text, and the room's turnover applies.",
                name=self._reading.title("turnover"),
                rows=name_rows(self._unread_rows),
            )
            self._reading.notes.append(note)
