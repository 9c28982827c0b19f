"""The check boxes that choose the columns of the printed lists."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QSizePolicy

from solver.exports import END_RANGE, case_details, detail_label
from solver.language import tr
from surgsched_gui.printing.edition import Subject
from surgsched_gui.printing.options import COLUMNS, PrintOptions

_KEY = Qt.ItemDataRole.UserRole
"""The data role in which each item keeps its column's key."""


class ColumnList(QListWidget):
    """A list of columns to tick for printing. Those that are empty on this day are left out."""

    chosen = Signal(str, bool)
    """Emitted with a column's key and whether it is now ticked."""

    def __init__(self, subject: Subject) -> None:
        super().__init__()
        self.setAccessibleName(tr("Columns"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)
        day, cases = subject.plan.day, subject.plan.case_by_id
        given = {key for p in day.patients for key in case_details(day, p, cases.get(p.id))}
        self.ticks: dict[str, QListWidgetItem] = {}
        for key in (*COLUMNS, *subject.extras):
            if key in given or key == END_RANGE:
                label = tr("End range") if key == END_RANGE else detail_label(key)
                self.ticks[key] = QListWidgetItem(label, self)
                self.ticks[key].setData(_KEY, key)
        self.itemChanged.connect(self._emit_choice)

    def sizeHint(self) -> QSize:
        """Ask for the least size, to leave the width to the preview of the pages."""
        return self.minimumSizeHint()

    def show_options(self, options: PrintOptions) -> None:
        """Tick the columns that are printed, and disable those that the options forbid."""
        states, shown = (Qt.CheckState.Unchecked, Qt.CheckState.Checked), options.shown
        with QSignalBlocker(self):
            for key, item in self.ticks.items():
                item.setCheckState(states[key in shown])
                flags, enabled = item.flags(), Qt.ItemFlag.ItemIsEnabled
                item.setFlags(flags | enabled if options.allows(key) else flags & ~enabled)

    def _emit_choice(self, item: QListWidgetItem) -> None:
        self.chosen.emit(item.data(_KEY), item.checkState() is Qt.CheckState.Checked)
