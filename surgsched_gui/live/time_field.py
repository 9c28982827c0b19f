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
    """A field for a clock time.

    It shows a planned time in brackets. A time that is only assumed to have happened as planned is
    shown in italics.
    """

    refused = Signal(str)
    """Emitted with the reason when the typed text is not accepted."""

    def __init__(self, name: str, document: Document, take: Callable[[int | None], None]) -> None:
        """Create a field that calls `take` with the time typed, or with None if it is emptied.

        `take` may raise ValueError to refuse the time. `name` is for screen readers.
        """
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
        """Show the time `clock`, or the `planned` time as a placeholder if `clock` is None.

        Text that the user is still typing stays, since re-planning may end at any moment.
        """
        self._shown, self._assumed = "" if clock is None else format_clock(clock), assumed
        self.setPlaceholderText("" if planned is None else f"({format_clock(planned)})")
        self._fit()
        if self._committing or not (self.hasFocus() and self.isModified()):
            self._reset()

    def confirm(self) -> None:
        """Confirm the time shown as the real one, if it was taken from the plan and is unedited."""
        if self._assumed and self.text().strip() == self._shown:
            self._enter(self._shown)

    def _reset(self) -> None:
        """Replace whatever was typed with the time that the field was last told to show."""
        was_selected = self.hasSelectedText()
        self.setText(self._shown)
        if was_selected:  # Or what is typed next would be added to the time, not replace it.
            self.selectAll()
        font = self.font()
        font.setItalic(self._assumed)
        self.setFont(font)
        tip = tr("Only taken as planned. Press Enter to confirm it, or type the real time.")
        self.setToolTip(plain_tooltip(tip) if self._assumed else "")
        set_tone(self, "")

    def _fit(self) -> None:
        """Set the field's width, which is greater only for a time past midnight."""
        next_day = "+" in self._shown + self.placeholderText()
        self.setFixedWidth(digits(self, 10 if next_day else 7.5))

    def commit(self) -> None:
        """Submit the text if the user has changed it, or retyped a time assumed from the plan."""
        text = self.text().strip()
        if text != self._shown or (self._assumed and self.isModified()):
            self._enter(text)

    def _enter(self, text: str) -> None:
        """Pass the typed time on. If it is refused, mark the field as wrong and say why."""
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
        """Select the whole time on a click, so that typing replaces it."""
        super().mouseReleaseEvent(event)
        if not self.hasSelectedText():
            self.selectAll()
