"""Tab and Enter, moving through a table as they do in Excel."""

from PySide6.QtCore import QEvent, QItemSelectionModel, QObject, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QStyledItemDelegate, QTableView

_TABS = Qt.Key.Key_Tab, Qt.Key.Key_Backtab
_ENTERS = Qt.Key.Key_Return, Qt.Key.Key_Enter
_MODIFIERS = Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt, Qt.Key.Key_Meta
_BY_TAB = Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason
_Select = QItemSelectionModel.SelectionFlag

Place = tuple[int, int]
"""The row and column of a cell."""


def is_moving_key(event: QEvent) -> bool:
    """Return whether the event is a press of Tab or Enter, with or without Shift."""
    is_press = event.type() == QEvent.Type.KeyPress
    return is_press and isinstance(event, QKeyEvent) and event.key() in (*_TABS, *_ENTERS)


class Cursor(QObject):
    """Makes Tab and Enter move through a table's cells as they do in Excel.

    The focus is never trapped: Tab leaves the table at either end, after Esc, and straight after
    the table was entered by Tab.
    """

    def __init__(self, table: QTableView) -> None:
        super().__init__(table)
        self._table = table
        self._run_start: int | None = None
        """The column in which a run of Tabs began, to which Enter returns."""
        self._passing = False
        """Whether the next Tab leaves the table instead of moving to another cell."""
        table.installEventFilter(self)
        table.pressed.connect(self._start_afresh)
        table.selectionModel().currentChanged.connect(self._start_afresh)

    def eventFilter(self, table: QObject, event: QEvent) -> bool:
        if isinstance(event, QFocusEvent) and event.gotFocus():
            self._passing = event.reason() in _BY_TAB
        elif isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            if event.key() in _TABS:
                held = event.modifiers() & ~Qt.KeyboardModifier.ShiftModifier
                return not held and self._takes_tab() and self.move(event)
            if event.key() not in _MODIFIERS:
                self._passing = event.key() == Qt.Key.Key_Escape
            if event.key() in _ENTERS:
                self.move(event)
                return True
        return False

    def move(self, key: QKeyEvent) -> bool:
        """Move to the next cell for this Tab or Enter, and return False if there is none.

        If several cells are selected, the cursor cycles through them.
        """
        table, index = self._table, self._table.currentIndex()
        if not index.isValid():
            return False
        here, across = (index.row(), index.column()), key.key() in _TABS
        shifted = key.modifiers() & Qt.KeyboardModifier.ShiftModifier
        step = -1 if shifted or key.key() == Qt.Key.Key_Backtab else 1
        block = self._selected_places()
        if len(block) > 1 and here in block:
            block.sort(key=lambda place: place if across else place[::-1])
            self._go(block[(block.index(here) + step) % len(block)], _Select.NoUpdate)
            return True
        start = here[1] if self._run_start is None else self._run_start
        there = self._beside(here, step) if across else self._below((here[0], start), step)
        if there is not None:
            whole_rows = table.selectionBehavior() == QTableView.SelectionBehavior.SelectRows
            rows = _Select.Rows if whole_rows else _Select.NoUpdate
            self._go(there, _Select.ClearAndSelect | rows)
            self._run_start = start if across else None
        return there is not None

    def _takes_tab(self) -> bool:
        """Return whether Tab moves within the table now, rather than to the next widget."""
        return not self._passing and bool(self._selected_places())

    def _selected_places(self) -> list[Place]:
        """Return the selected cells, or none if the table selects only whole rows."""
        if self._table.selectionBehavior() == QTableView.SelectionBehavior.SelectRows:
            return []
        return [(index.row(), index.column()) for index in self._table.selectedIndexes()]

    def _beside(self, place: Place, step: int) -> Place | None:
        """Return the next (1) or previous (-1) visible cell, row by row, or None at the end."""
        row, column = place
        count = self._table.model().columnCount()
        columns = [each for each in range(count)[::step] if not self._table.isColumnHidden(each)]
        if further := [each for each in columns if (each - column) * step > 0]:
            return row, further[0]
        next_row, _ = self._below(place, step)
        return None if next_row == row else (next_row, columns[0])

    def _below(self, place: Place, step: int) -> Place:
        """Return the cell one visible row down (1) or up (-1), or `place` if there is none."""
        row, column = place
        rows = range(row + step, self._table.model().rowCount() if step > 0 else -1, step)
        return next((each for each in rows if not self._table.isRowHidden(each)), row), column

    def _go(self, place: Place, selection: QItemSelectionModel.SelectionFlag) -> None:
        self._table.selectionModel().setCurrentIndex(self._table.model().index(*place), selection)

    def _start_afresh(self) -> None:
        self._run_start = None
        self._passing = False


class MovingDelegate(QStyledItemDelegate):
    """A cell delegate in which Tab and Enter end the edit and move on without a new edit."""

    def __init__(self, cursor: Cursor) -> None:
        super().__init__(cursor.parent())
        self._cursor = cursor

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if not (is_moving_key(event) and isinstance(event, QKeyEvent)):
            return super().eventFilter(editor, event)
        self.commitData.emit(editor)
        self.closeEditor.emit(editor)
        self._cursor.move(event)
        return True
