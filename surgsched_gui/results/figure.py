"""One figure of the headline: its name, its value, and a line that qualifies it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QVBoxLayout

from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits, enlarge, set_tone


class Figure(QFrame):
    """A clickable tile in the headline, with a name, a large value and a note below it."""

    clicked = Signal()

    def __init__(self, name: str, meaning: str, least_digits: int) -> None:
        """Create an empty figure whose tooltip is `meaning`.

        `least_digits` is its least width, in digits. That keeps the row still as the values change.
        """
        super().__init__()
        self._least_digits = least_digits
        self.name, self.value, self.note = ElidedLabel("muted"), ElidedLabel(), ElidedLabel("muted")
        self._labels = self.name, self.value, self.note
        self.set_name(name, meaning)
        enlarge(self.value, 1.5)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        lines = QVBoxLayout(self)
        lines.setContentsMargins(digits(self, 1), 0, 0, 0)
        lines.setSpacing(0)
        for label in self._labels:
            lines.addWidget(label)
        self.clear()

    def set_name(self, name: str, meaning: str) -> None:
        """Name the figure. `meaning` becomes its tooltip when a value is next shown."""
        self._meaning = meaning
        self.name.setText(name)
        self.setAccessibleName(name)

    def needed_width(self) -> int:
        """Return the width in pixels at which none of the texts is cut short."""
        texts = (label.sizeHint().width() for label in self._labels)
        return max(digits(self, self._least_digits), *texts) + digits(self, 2)

    def clear(self, note: str = "") -> None:
        """Show a dash in place of the value, with an optional note."""
        self.show_text("–", note, tone="muted")

    def show_text(self, value: str, note: str, *, tone: str = "", detail: str = "") -> None:
        """Show a value and its note. `tone` colours the value, and `detail` joins the tooltip."""
        self.value.setText(value)
        self.note.setText(note)
        set_tone(self.value, tone)
        for label in self._labels:
            label.setToolTip(plain_tooltip(f"{self._meaning}\n{detail}".strip()))
        self.setAccessibleDescription(f"{value}, {note} {detail}".strip())

    def fade(self) -> None:
        """Grey the value out, to show that it belongs to an earlier plan or day."""
        set_tone(self.value, "muted")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()
