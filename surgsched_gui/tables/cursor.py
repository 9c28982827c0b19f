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


def is_moving_key(event: QEvent) -> bool:
    is_press = event.type() == QEvent.Type.KeyPress
    return is_press and isinstance(event, QKeyEvent) and event.key() in (*_TABS, *_ENTERS)


class Cursor(QObject):
    """The keyboard is never trapped: Tab leaves at either end, after Esc, and if it came by Tab."""

    def __init__(self, table: QTableView) -> None:
        super().__init__(table)
        self._table = table
        self._run_start: int | None = None
        """The column in which a run of Tabs began."""
        self._passing = False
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
        """False if there is no cell to go to."""
        table, index = self._table, self._table.currentIndex()
        if not index.isValid():
            return False
        here, across = (index.row(), index.column()), key.key() in _TABS
        shifted = key.modifiers() & Qt.KeyboardModifier.ShiftModifier
        step = -1 if shifted or key.key() == Qt.Key.Key_Backtab else 1
        block = self._block()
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
        return not self._passing and bool(self._block())

    def _block(self) -> list[Place]:
        """The selected cells; none in a table of which only whole rows are chosen."""
        if self._table.selectionBehavior() == QTableView.SelectionBehavior.SelectRows:
            return []
        return [(index.row(), index.column()) for index in self._table.selectedIndexes()]

    def _beside(self, place: Place, step: int) -> Place | None:
        row, column = place
        count = self._table.model().columnCount()
        columns = [each for each in range(count)[::step] if not self._table.isColumnHidden(each)]
        if further := [each for each in columns if (each - column) * step > 0]:
            return row, further[0]
        next_row, _ = self._below(place, step)
        return None if next_row == row else (next_row, columns[0])

    def _below(self, place: Place, step: int) -> Place:
        """The same place if it is in the last row."""
        row, column = place
        rows = range(row + step, self._table.model().rowCount() if step > 0 else -1, step)
        return next((each for each in rows if not self._table.isRowHidden(each)), row), column

    def _go(self, place: Place, selection: QItemSelectionModel.SelectionFlag) -> None:
        self._table.selectionModel().setCurrentIndex(self._table.model().index(*place), selection)

    def _start_afresh(self) -> None:
        self._run_start = None
        self._passing = False


class MovingDelegate(QStyledItemDelegate):
    """Tab and Enter end the edit and move on. They do not open the next cell."""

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
