"""Reading priorities, which hospitals number in either direction."""

from solver.columns import find_priority, is_rank
from solver.importing.reading import Reading
from solver.language import tr
from solver.tables import bare_number, is_nothing, parse_whole, plain

_MOST_RANKS = 6
"""Priorities up to this number may be ranks. Higher numbers are those of a score."""


class Priorities:
    """Reads a list's priorities, working out whether its lowest or highest number is most urgent.

    `remembered` is what the user answered earlier for a list with the same headers. `reading` is
    the patient list being imported.
    """

    def __init__(self, reading: Reading, remembered: bool | None) -> None:
        self._reading = reading
        self._chosen = reading.options.lowest_most_urgent
        texts = (reading.text(row, "priority") for row in reading.rows)
        numbers = [int(n) for text in texts if (n := bare_number(text)) is not None]
        self._least_urgent = max([2, *numbers])
        wanted = remembered if self._chosen is None else self._chosen
        if wanted is None and numbers and plain(header := reading.header("priority")) != "priority":
            # Only a count from the most urgent starts at 0.
            wanted = 0 in numbers or (is_rank(header) and max(numbers) <= _MOST_RANKS)
        self.lowest_most_urgent = bool(wanted) if numbers else None
        """Whether the lowest number is the most urgent, or None if no priority is a number."""

    def parse(self, text: str) -> int:
        """Return the priority in a cell on SurgSched's scale, where a higher one is more urgent."""
        if is_nothing(text):
            return 1
        if named := find_priority(text):
            return named
        number = parse_whole(text)
        return self._least_urgent + 1 - number if self.lowest_most_urgent else number

    @property
    def assumed(self) -> bool:
        """Whether the direction of the numbers was assumed, so that the user should be told.

        It is not if the user chose it, or our own `priority` column is read in its documented way.
        """
        if self.lowest_most_urgent is None or self._chosen is not None:
            return False
        return self.lowest_most_urgent or self._reading.header("priority") != "priority"

    def note(self) -> None:
        """Add a note that says in which direction the numbers were read, if that was assumed."""
        if not self.assumed:
            return
        name = self._reading.title("priority")
        if self.lowest_most_urgent:
            note = tr("{name}: the lowest number is read as the most urgent.", name=name)
        else:
            note = tr(
                "{name}: the highest number is read as the most urgent. If 1 is, choose that.",
                name=name,
            )
        self._reading.notes.append(note)
