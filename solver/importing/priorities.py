"""Priorities given as numbers, which hospitals count in either direction."""

from solver.columns import find_priority, is_rank
from solver.importing.reading import Reading
from solver.language import tr
from solver.tables import bare_number, is_nothing, parse_whole, plain

_MOST_RANKS = 6
"""Higher numbers are those of a score."""


class Priorities:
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
        """None where no priority is a number."""

    def parse(self, text: str) -> int:
        """In a patient, the higher priority counts more."""
        if is_nothing(text):
            return 1
        if named := find_priority(text):
            return named
        number = parse_whole(text)
        return self._least_urgent + 1 - number if self.lowest_most_urgent else number

    @property
    def assumed(self) -> bool:
        """Our own column has a documented direction."""
        if self.lowest_most_urgent is None or self._chosen is not None:
            return False
        return self.lowest_most_urgent or self._reading.header("priority") != "priority"

    def note(self) -> None:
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
