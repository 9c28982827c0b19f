"""All problems of a file, then what was assumed."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from solver.language import tr, trn
from solver.model.faults import Fault
from surgsched_gui.icons import icon
from surgsched_gui.theme import colours

_MOST_SHOWN = 2_000
_LINES = 5


class ProblemList(QListWidget):
    pointed_at = Signal(object)
    """With the `Fault`."""
    opened = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Problems and notes"))
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(round(self.fontMetrics().height() * 1.25 * _LINES))
        self._faults: list[Fault] = []
        self.itemSelectionChanged.connect(self._point)
        self.itemActivated.connect(self._open)

    def show_all(self, faults: Sequence[Fault], notes: Sequence[str]) -> None:
        self._faults = []
        self.clear()
        self._faults = sorted(faults, key=lambda fault: fault.row or 0)[:_MOST_SHOWN]
        warning, info = icon("warning", colours().danger), icon("info", colours().muted)
        for fault in self._faults:
            self.addItem(QListWidgetItem(warning, str(fault)))
        if more := len(faults) - len(self._faults):
            text = trn("And {n} more problem.", "And {n} more problems.", more)
            self.addItem(QListWidgetItem(warning, text))
        for note in notes:
            self.addItem(QListWidgetItem(info, note))
        self.setVisible(self.count() > 0)

    def _point(self) -> None:
        if 0 <= self.currentRow() < len(self._faults):
            self.pointed_at.emit(self._faults[self.currentRow()])

    def _open(self) -> None:
        if 0 <= self.currentRow() < len(self._faults):
            self.opened.emit(self._faults[self.currentRow()])
