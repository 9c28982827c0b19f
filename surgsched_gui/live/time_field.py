"""A field for one clock time. Wrong text stays in it, marked, and the reason is told."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QLineEdit

from solver.model.clock import format_clock
from surgsched_gui.document import Document
from surgsched_gui.gantt.time_dialog import clock_of_day
from surgsched_gui.widgets.commands import pass_undo_on
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits, set_tone


class TimeField(QLineEdit):
    refused = Signal(str)

    def __init__(self, name: str, document: Document, take: Callable[[int | None], None]) -> None:
        """`take` is given the time typed, or None for an emptied field. It may raise ValueError."""
        super().__init__()
        self._document = document
        self._take = take
        self._shown = ""
        self.setAccessibleName(name)
        # Not centred: Qt would then hide the planned time while the field has the focus.
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        pass_undo_on(self)
        self.editingFinished.connect(self.commit)
        self._fit()

    def show_time(self, clock: int | None, planned: int | None = None) -> None:
        self._shown = "" if clock is None else format_clock(clock)
        self.setText(self._shown)
        self.setPlaceholderText("" if planned is None else f"({format_clock(planned)})")
        self._fit()
        self.setToolTip("")
        set_tone(self, "")

    def _fit(self) -> None:
        """Wider only for a time past midnight, since the pane may be narrow."""
        next_day = "+" in self._shown + self.placeholderText()
        self.setFixedWidth(digits(self, 10 if next_day else 7.5))

    def commit(self) -> None:
        text = self.text().strip()
        if text == self._shown:
            return
        try:
            self._take(clock_of_day(self._document.day, text) if text else None)
        except ValueError as error:
            set_tone(self, "wrong")
            self.setToolTip(plain_tooltip(str(error)))
            self.refused.emit(str(error))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """A time is typed over, not edited."""
        super().mouseReleaseEvent(event)
        if not self.hasSelectedText():
            self.selectAll()
