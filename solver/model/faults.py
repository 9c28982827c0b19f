"""What is wrong with the user's input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from solver.language import tr, trn

_MOST_SHOWN = 30
"""The most faults that the text of an error lists. The rest are only counted."""


@dataclass(frozen=True, slots=True)
class Fault:
    """One mistake in the user's input, with its cause and, if known, its place."""

    message: str
    """The cause, as a sentence that can stand alone."""
    row: int | None = None
    """For a mistake in a file, the row as a spreadsheet numbers it."""
    column: str | None = None
    """The header as the file writes it or, in a `Day`, the column's name in the exported CSV."""
    patient: int | None = None
    """For a mistake in a patient of a `Day`, the index in `Day.patients`."""
    resource: int | None = None
    """For a mistake in a resource of a `Day`, the index in `Day.resources`."""

    def __str__(self) -> str:
        if self.row is None:
            return self.message
        if self.column is None:
            return tr("Row {row}: {cause}", row=self.row, cause=self.message)
        return tr(
            "Row {row}, column {column}: {cause}",
            row=self.row,
            column=self.column,
            cause=self.message,
        )


class InputError(ValueError):
    """Raised when input is wrong or cannot be planned. `faults` holds each cause and its place.

    The text is meant for the user and may hold patient data, so never log it.
    """

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        lines = [str(fault) for fault in self.faults[:_MOST_SHOWN]]
        if (more := len(self.faults) - _MOST_SHOWN) > 0:
            lines.append(trn("And {n} more problem.", "And {n} more problems.", more))
        return "\n".join(lines)


def refusal(message: str) -> InputError:
    """Return an `InputError` with this one message, for the caller to raise."""
    return InputError([Fault(message)])
