"""The file's own cells, to be mended or left out."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QFont

from solver.importing import Reading
from solver.language import tr
from solver.tables import Row
from surgsched_gui.widgets.item_types import ROOT, Index, Role
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.theme import colours


class FileModel(QAbstractTableModel):
    """The table model of a file's cells, in which the user corrects cells or leaves rows out.

    The first column holds each row's tick, and the file's columns follow.
    """

    edited = Signal(int, int, str)
    """Emitted with the row's number, the file's column and the new text."""
    ticked = Signal(int, bool)
    """Emitted with the row's number, and True if the row is to be imported."""

    def __init__(self) -> None:
        super().__init__()
        self._reading: Reading | None = None
        self._rows: list[Row] = []
        self._titles: list[str] = []
        self._row_faults: dict[int | None, str] = {}

    def show_reading(self, reading: Reading | None) -> None:
        """Show the rows and errors of a parsed file, or nothing for None.

        If the table's shape is the same, the view keeps its scroll position and any open editor.
        """
        rows = reading.rows if reading else []
        titles = []
        if reading is not None:
            width = max([len(reading.layout.headers), *(len(row.cells) for row in rows)])
            titles = [reading.layout.title(column) for column in range(width)]
        reshaped = len(rows) != len(self._rows) or titles != self._titles
        if reshaped:
            self.beginResetModel()
        self._reading, self._rows, self._titles = reading, rows, titles
        self._row_faults = {f.row: f.message for f in reading.faults} if reading else {}
        if reshaped:
            self.endResetModel()
        elif rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(titles)))
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(rows) - 1)

    def place_of(self, number: int | None, title: str | None) -> QModelIndex:
        """Return the index of the faulty cell with this row number and column title.

        If there is no such cell, return the index of the row's tick.
        """
        row = next((i for i, row in enumerate(self._rows) if row.number == number), -1)
        cells = self._reading.faulty_cells if self._reading else {}
        columns = (c for n, c in cells if n == number and self._titles[c] == title)
        return self.index(row, 1 + next(columns, -1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() or not self._titles else 1 + len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return self._rows[section].number
        return self._titles[section - 1] if section else tr("Take")

    def flags(self, index: Index) -> Qt.ItemFlag:
        own = Qt.ItemFlag.ItemIsEditable if index.column() else Qt.ItemFlag.ItemIsUserCheckable
        return super().flags(index) | own

    def data(self, index: Index, role: int = 0) -> Any:
        if self._reading is None:
            return None
        row, column = self._rows[index.row()], index.column() - 1
        skipped = row.number in self._reading.options.skipped_rows
        if column < 0:
            fault = self._row_faults.get(row.number)
        else:
            fault = self._reading.faulty_cells.get((row.number, column))
        if role in (Role.DisplayRole, Role.EditRole) and column >= 0:
            return row.cell(column)
        if role == Role.CheckStateRole and column < 0:
            return Qt.CheckState.Unchecked if skipped else Qt.CheckState.Checked
        if role == Role.BackgroundRole and fault:
            return colours().wrong_cell
        if role == Role.ToolTipRole and fault:
            return plain_tooltip(fault)
        if role == Role.ForegroundRole:
            used = column in self._reading.layout.columns.values() and not skipped
            return None if used else colours().muted
        if role == Role.FontRole and skipped:
            font = QFont()
            font.setStrikeOut(True)
            return font
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        number = self._rows[index.row()].number
        if role == Role.CheckStateRole:
            self.ticked.emit(number, Qt.CheckState(value) == Qt.CheckState.Checked)
        elif value != self.data(index, role):
            self.edited.emit(number, index.column() - 1, str(value).strip())
        return True
