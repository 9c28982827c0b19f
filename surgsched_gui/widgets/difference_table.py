"""The differences between two versions of a day, with a tick at each value that is kept."""

from collections.abc import Collection, Hashable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from solver.language import tr
from solver.merging import Difference, Side, field_label, outcome_text, value_text
from surgsched_gui.widgets.item_types import ROOT, Index, Role
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits
from surgsched_gui.widgets.theme import colours

COLUMN_OF = {Side.OURS: 2, Side.THEIRS: 3}
"""The number of the column in which each side's value is shown."""
_SIDE_IN = {column: side for side, column in COLUMN_OF.items()}
_DIGITS_WIDE = {0: 25, 1: 20, 4: 17}
"""The width in digits of each other column, by its number. The two values share the rest."""


class DifferenceTable(QWidget):
    """Lists the differences between two versions of a day, and lets the user choose a side.

    Conflicts come first, then the other side's changes, then the user's own. The table only reports
    a choice through `chosen`; its owner applies it.
    """

    chosen = Signal(object)
    """Emitted with a dict from the key of each difference just decided to the side to keep."""

    def __init__(self, their_title: str) -> None:
        super().__init__()
        self.model = _DifferenceModel(their_title, self)
        self.view = QTableView()
        self.view.setTabKeyNavigation(False)
        self.view.setAccessibleName(tr("What changes"))
        self.view.setModel(self.model)
        self.view.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header = self.view.horizontalHeader()
        for column in COLUMN_OF.values():
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        for column, width in _DIGITS_WIDE.items():
            header.resizeSection(column, digits(self, width))
        self.view.clicked.connect(self._click)
        self.all_buttons = {
            Side.OURS: QPushButton(tr("Keep mine in all red rows"), autoDefault=False),
            Side.THEIRS: QPushButton(tr("Take the other in all red rows"), autoDefault=False),
        }
        buttons = QHBoxLayout()
        buttons.addStretch()
        for side, button in self.all_buttons.items():
            button.clicked.connect(lambda _=False, side=side: self._choose_for_all(side))
            buttons.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        layout.addLayout(buttons)

    def show_differences(
        self,
        differences: Sequence[Difference],
        *,
        can_choose: bool = True,
        undecided: Collection[Hashable] = (),
    ) -> None:
        """Show the differences, with a tick at each value that is kept if `can_choose` is true.

        Those whose keys are in `undecided` get no tick.
        """
        self.model.show_rows(sorted(differences, key=_importance), can_choose, undecided)
        for button in self.all_buttons.values():
            button.setVisible(can_choose and sum(one.is_conflict for one in differences) > 1)

    def _click(self, index: Index) -> None:
        """Choose the value whose text was clicked, unless the row can keep both values."""
        if self.model.can_choose(index) and not self.model.rows[index.row()].can_keep_both:
            self.chosen.emit({self.model.rows[index.row()].key: _SIDE_IN[index.column()]})

    def _choose_for_all(self, side: Side) -> None:
        """Choose this side in every conflict."""
        self.chosen.emit({one.key: side for one in self.model.rows if one.is_conflict})


class _DifferenceModel(QAbstractTableModel):
    """Holds one row for each difference, with tick boxes at its two values."""

    def __init__(self, their_title: str, table: DifferenceTable) -> None:
        super().__init__(table)
        self._table = table
        self._titles = tr("Who or what"), tr("Field"), tr("Yours"), their_title, tr("Result")
        self.rows: list[Difference] = []
        self._has_ticks = False
        self._undecided: Collection[Hashable] = ()

    def show_rows(
        self, rows: list[Difference], has_ticks: bool, undecided: Collection[Hashable]
    ) -> None:
        """Replace the differences shown, keeping the scroll position if their keys are the same."""
        # A reset after each tick would lose the user's place in the table.
        same_rows = [one.key for one in rows] == [one.key for one in self.rows]
        if not same_rows:
            self.beginResetModel()
        self.rows, self._has_ticks, self._undecided = rows, has_ticks, undecided
        if not same_rows:
            self.endResetModel()
        elif rows:
            last = self.index(len(rows) - 1, len(self._titles) - 1)
            self.dataChanged.emit(self.index(0, 0), last)

    def can_choose(self, index: Index) -> bool:
        """Return whether the user may tick or untick this cell.

        Alerts are never open to choice, so that a slip of the mouse cannot drop an allergy.
        """
        if not (self._has_ticks and index.column() in _SIDE_IN):
            return False
        return self.rows[index.row()].field != "alerts"

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self._titles[section]
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if self.can_choose(index) else flags

    def data(self, index: Index, role: int = 0) -> Any:
        row, side = self.rows[index.row()], _SIDE_IN.get(index.column())
        is_open = row.key in self._undecided
        if role in (Role.DisplayRole, Role.ToolTipRole):
            text = (
                row.subject.title,
                field_label(row.field),
                value_text(row.field, row.ours),
                value_text(row.field, row.theirs),
                tr("Choose one") if is_open else outcome_text(row),
            )[index.column()]
            return text if role == Role.DisplayRole else plain_tooltip(text)
        if role == Role.CheckStateRole and side is not None and self._has_ticks:
            is_kept = row.kept in (side, Side.BOTH) and not is_open
            return Qt.CheckState.Checked if is_kept else Qt.CheckState.Unchecked
        if role == Role.ForegroundRole and row.is_conflict:
            return colours().danger
        return None

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        if role != Role.CheckStateRole or not self.can_choose(index):
            return False
        row, side = self.rows[index.row()], _SIDE_IN[index.column()]
        is_ticked = Qt.CheckState(value) is Qt.CheckState.Checked
        if row.can_keep_both and is_ticked:
            side = Side.BOTH
        elif row.can_keep_both:
            side = Side.THEIRS if side is Side.OURS else Side.OURS
        self._table.chosen.emit({row.key: side})
        return True


def _importance(difference: Difference) -> tuple[bool, bool]:
    """Return a sort key that puts conflicts first and the user's own changes last."""
    return not difference.is_conflict, difference.changed_by is Side.OURS
