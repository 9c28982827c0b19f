"""All problems of a file, then what was assumed."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from solver.language import tr, trn
from solver.model import Fault
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.theme import colours

_MOST_SHOWN = 2_000
"""The most faults that are listed. The others are only counted."""
_LINES = 5
"""The most whole lines that are visible without scrolling."""
_PART_LINE = 0.4
"""The share of a line that is added to the height, so that the top of a further line shows."""


class ProblemList(QListWidget):
    """Lists a file's faults by row, and then the notes on what was assumed."""

    pointed_at = Signal(object)
    """Emitted with the `Fault` that the user has selected."""
    opened = Signal(object)
    """Emitted with the `Fault` that the user has activated in order to correct it."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Problems and notes"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        line = self.fontMetrics().height()
        self.setIconSize(QSize(line, line))
        self._faults: list[Fault] = []
        self.itemSelectionChanged.connect(self._point)
        self.itemActivated.connect(self._open)

    def show_all(self, faults: Sequence[Fault], notes: Sequence[str]) -> None:
        """Replace the list's lines with these faults and notes. An empty list is hidden."""
        self._faults = []
        self.clear()
        self._faults = sorted(faults, key=lambda fault: fault.row or 0)[:_MOST_SHOWN]
        warning, info = icon("warning", colours().danger), icon("info", colours().muted)
        for fault in self._faults:
            self._add(warning, str(fault))
        if more := len(faults) - len(self._faults):
            text = trn("And {n} more problem.", "And {n} more problems.", more)
            self._add(warning, text)
        for note in notes:
            self._add(info, note)
        lines = min(self.count(), _LINES) + _PART_LINE
        self.setFixedHeight(round(lines * max(self.sizeHintForRow(0), 1)) + 2 * self.frameWidth())
        self.setVisible(self.count() > 0)

    def _add(self, picture: QIcon, text: str) -> None:
        item = QListWidgetItem(picture, text, self)
        item.setToolTip(plain_tooltip(text))

    def _point(self) -> None:
        if 0 <= self.currentRow() < len(self._faults):
            self.pointed_at.emit(self._faults[self.currentRow()])

    def _open(self) -> None:
        if 0 <= self.currentRow() < len(self._faults):
            self.opened.emit(self._faults[self.currentRow()])
