"""A table of texts that cannot be edited, each row about one patient."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from surgsched_gui.document import Document
from surgsched_gui.tables.column import natural_order
from surgsched_gui.tables.grid import Grid
from surgsched_gui.widgets.item_types import ROOT, Index, Role
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.theme import colours


class Text(NamedTuple):
    """One cell of a `TextTable`, with its text and optionally a sort key, tooltip and colour."""

    text: str
    order: int | None = None
    """The number to sort by, or None to sort by the text."""
    tip: str = ""
    tone: str = ""
    """The name of the field of `Colours` to write the text in, or "" for the usual colour."""


class Line(NamedTuple):
    """One row of a `TextTable`: the id of the patient whom it is about, if any, and its cells."""

    patient_id: str | None
    cells: Sequence[Text]


class _Model(QAbstractTableModel):
    """Holds the rows of a `TextTable` and sorts them."""

    def __init__(self, titles: Sequence[str], parent: QObject) -> None:
        super().__init__(parent)
        self.lines: list[Line] = []
        self._titles = titles
        self._unsorted: list[Line] = []
        self._sorting = -1, Qt.SortOrder.AscendingOrder

    def show_lines(self, lines: list[Line]) -> None:
        """Replace all the rows, keeping the current sort order."""
        self._unsorted = lines
        self.sort(*self._sorting)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        def key(line: Line) -> tuple[bool, int, object]:
            cell = line.cells[column]
            return cell.order is None, cell.order or 0, natural_order(cell.text)

        self._sorting = column, order
        self.beginResetModel()
        self.lines = list(self._unsorted)
        if column >= 0:
            self.lines.sort(key=key, reverse=order == Qt.SortOrder.DescendingOrder)
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == Role.DisplayRole:
            return self._titles[section]
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell = self.lines[index.row()].cells[index.column()]
        if role in (Role.DisplayRole, Role.EditRole):
            return cell.text
        if role == Role.ToolTipRole:
            return plain_tooltip(cell.tip or cell.text)
        if role == Role.ForegroundRole and cell.tone:
            return getattr(colours(), cell.tone)
        return None


class TextTable(Grid):
    """A read-only table whose selected row follows and sets the document's selected patient."""

    def __init__(self, document: Document, name: str, columns: Sequence[tuple[str, int]]) -> None:
        """Make an empty table. `columns` holds each column's title and its width in digits."""
        self.rows = _Model([title for title, _ in columns], document)
        super().__init__(self.rows, name)
        self._document = document
        self.setSelectionBehavior(Grid.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        self.horizontalHeader().setStretchLastSection(True)
        for number, (_, width) in enumerate(columns):
            self.size_column(number, width)
        self.row_chosen.connect(self._share_selection)
        self.rows.modelReset.connect(self._follow_selection)
        document.selection_changed.connect(self._follow_selection)

    def _current_id(self) -> str | None:
        row = self.current_row()
        return None if row is None else self.rows.lines[row].patient_id

    def _share_selection(self) -> None:
        """Make the current row's patient the one that is selected throughout the window."""
        if (patient_id := self._current_id()) is not None:
            self._document.select(patient_id)

    def _follow_selection(self) -> None:
        """Select the row of the document's selected patient, or none if they have no row."""
        selected, ids = self._document.selected, [line.patient_id for line in self.rows.lines]
        if selected is None or selected not in ids:
            self.selectionModel().clear()
        elif selected != self._current_id():
            self.setCurrentIndex(self.rows.index(ids.index(selected), 0))
