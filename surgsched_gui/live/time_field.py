"""A field for one clock time. Wrong text stays in it, marked, and the reason is told."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QLineEdit

from solver.language import tr
from solver.model import format_clock
from surgsched_gui.document import Document
from surgsched_gui.gantt import clock_of_day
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
        self._assumed = False
        self._committing = False
        self.setAccessibleName(name)
        # Not centred: Qt would then hide the planned time while the field has the focus.
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        pass_undo_on(self)
        self.returnPressed.connect(self.confirm)
        self.editingFinished.connect(self.commit)
        self._fit()

    def show_time(
        self, clock: int | None, planned: int | None = None, assumed: bool = False
    ) -> None:
        """What is half typed stays, since a re-plan may end at any moment."""
        self._shown, self._assumed = "" if clock is None else format_clock(clock), assumed
        self.setPlaceholderText("" if planned is None else f"({format_clock(planned)})")
        self._fit()
        if self._committing or not (self.hasFocus() and self.isModified()):
            self._reset()

    def confirm(self) -> None:
        """A time that was only taken as planned is the real one."""
        if self._assumed and self.text().strip() == self._shown:
            self._enter(self._shown)

    def _reset(self) -> None:
        self.setText(self._shown)
        font = self.font()
        font.setItalic(self._assumed)
        self.setFont(font)
        tip = tr("Only taken as planned. Press Enter to confirm it, or type the real time.")
        self.setToolTip(plain_tooltip(tip) if self._assumed else "")
        set_tone(self, "")

    def _fit(self) -> None:
        """Wider only for a time past midnight, since the pane may be narrow."""
        next_day = "+" in self._shown + self.placeholderText()
        self.setFixedWidth(digits(self, 10 if next_day else 7.5))

    def commit(self) -> None:
        text = self.text().strip()
        if text != self._shown or (self._assumed and self.isModified()):
            self._enter(text)

    def _enter(self, text: str) -> None:
        if self._committing:  # A question takes the focus, which ends the editing once more.
            return
        self._committing = True
        try:
            self._take(clock_of_day(self._document.day, text) if text else None)
        except ValueError as error:
            set_tone(self, "wrong")
            self.setToolTip(plain_tooltip(str(error)))
            self.refused.emit(str(error))
        else:
            self._reset()
        finally:
            self._committing = False

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """A time is typed over, not edited."""
        super().mouseReleaseEvent(event)
        if not self.hasSelectedText():
            self.selectAll()
