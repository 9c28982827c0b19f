"""Typing a clock time that belongs to the open day."""

from PySide6.QtWidgets import QDialog, QLineEdit, QVBoxLayout, QWidget

from solver.model import DAY, Day, format_clock
from solver.tables import parse_clock
from surgsched_gui.widgets.commands import dialog_buttons
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits, toned_label

_NEAR_MINUTES = 3 * 60
"""A typed time this many minutes before the day's start, or after now, is taken to be near it.

That decides whether a time in the small hours means this morning or the coming night.
"""


def clock_of_day(day: Day, text: str) -> int:
    """Return a typed time in minutes from midnight, or raise ValueError if it is unreadable.

    A time well before the day's start means the coming night, even without a `+1`.
    """
    clock = parse_clock(text)
    tomorrow = clock < day.start - _NEAR_MINUTES or clock + DAY <= (day.now or 0) + _NEAR_MINUTES
    return clock + DAY if tomorrow and clock < DAY else clock


class TimeDialog(QDialog):
    """Asks for a time of day. Once accepted, `clock` holds it in minutes from midnight."""

    def __init__(self, parent: QWidget, title: str, question: str, day: Day, clock: int) -> None:
        super().__init__(parent)
        self.clock = clock
        self._day = day
        self.setWindowTitle(title)
        self.field = QLineEdit(format_clock(clock))
        self.field.setAccessibleName(question)
        self.field.selectAll()
        self.field.setMinimumWidth(digits(self, 36))
        self.problem = toned_label("", "late", wrap=True)
        self.problem.hide()
        buttons = dialog_buttons(self, title)
        layout = QVBoxLayout(self)
        for widget in plain_label(question, wrap=True), self.field, self.problem, buttons:
            layout.addWidget(widget)

    def accept(self) -> None:
        """Close the dialog if the typed time can be read, and otherwise show why it cannot."""
        try:
            self.clock = clock_of_day(self._day, self.field.text())
        except ValueError as error:
            self.problem.setText(str(error))
            self.problem.show()
            self.field.selectAll()
        else:
            super().accept()
