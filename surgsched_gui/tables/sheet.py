"""A table of the day that takes the keys of a spreadsheet: cut, paste, fill down, delete."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QStyleOptionViewItem,
)

from solver.language import tr
from solver.model import Fault, InputError
from surgsched_gui.tables.cell_editor import CellEditor
from surgsched_gui.tables.clipboard import copied_cells
from surgsched_gui.tables.day_model import Cell, DayModel
from surgsched_gui.tables.doubts import settle_all
from surgsched_gui.tables.frozen_column import FrozenColumn
from surgsched_gui.tables.grid import Grid
from surgsched_gui.widgets.item_types import Index
from surgsched_gui.widgets.messages import confirm, show_error

_Key = QKeySequence.StandardKey
_Hint = QAbstractItemDelegate.EndEditHint


class Sheet(Grid):
    """A table of patients or resources, with cut, paste, fill down, duplicate and delete.

    With `takes_lists`, a pasted block that does not fit the cells can go to the importer.
    """

    list_pasted = Signal(str)
    """Emitted with pasted text that is a whole list, which the importer should read."""
    filter_in_the_way = Signal()
    """Emitted when the cursor must go to a row that the filter hides, so it should be cleared."""
    column_wanted = Signal(str)
    """Emitted with the key of a hidden column that the cursor is about to go to."""

    frozen: FrozenColumn | None = None

    def __init__(self, model: DayModel[Any], name: str, *, takes_lists: bool = False) -> None:
        super().__init__(model, name)
        self.rows = model
        self._takes_lists = takes_lists
        self.setItemDelegate(CellEditor(model, self))
        self.frozen = FrozenColumn(self)
        self._moved_on_to = QPersistentModelIndex()
        model.asking.connect(self._go_back)
        model.answered.connect(self._move_on)
        for number, column in enumerate(model.columns):
            self.size_column(number, column.width)
        self.cut_action = self.own(tr("Cu&t"), self._cut, _Key.Cut)
        self.own(tr("&Paste"), self.paste, _Key.Paste)
        self.own(tr("&Fill down"), self._fill_down, "Ctrl+D")
        self.add_separator()
        self.duplicate_action = self.own(
            tr("D&uplicate rows"), self._duplicate, "Ctrl+Shift+D", picture="duplicate"
        )
        self.delete_action = self.own(
            tr("&Delete rows"), self._delete_rows, "Ctrl+Del", picture="delete"
        )
        self.selectionModel().selectionChanged.connect(self._enable_actions)
        model.modelReset.connect(self._enable_actions)
        self._enable_actions()

    def selected_positions(self) -> list[int]:
        """Return the patients or resources that have a selected cell, from top to bottom.

        Each is given as its index in the day's list, before sorting and filtering.
        """
        selection = self.selectionModel().selection()
        ranges = map(selection.at, range(selection.count()))
        rows = {row for each in ranges for row in range(each.top(), each.bottom() + 1)}
        return [self.rows.positions[row] for row in sorted(rows)]

    def go_to(self, position: int, key: str = "") -> None:
        """Move the cursor to a patient's or resource's cell, and scroll it into sight.

        `position` is its index in the day's list, before sorting and filtering. `key` names the
        column; without one, the cursor stays in its column.
        """
        if position not in self.rows.positions:
            self.filter_in_the_way.emit()
        if any(self.rows.columns[n].key == key for n in self._hidden_columns()):
            self.column_wanted.emit(key)
        keys = {self.rows.columns[number].key: number for number in self._shown_columns()}
        near = (key, key.partition("_")[0], f"{key}_likely")
        column = next((keys[k] for k in near if k in keys), max(0, self.currentIndex().column()))
        index = self.rows.index(self.rows.positions.index(position), column)
        self.selectionModel().setCurrentIndex(
            index, QItemSelectionModel.SelectionFlag.ClearAndSelect
        )
        self.scrollTo(index)

    def add(self, title: str, likes: list[Any], at: int, key: str) -> None:
        """Insert a patient or resource for each of `likes`: a copy of it, or a new one for None.

        `at` is an index into the day's unsorted list, and `title` names the undo step. The cursor
        goes to the column `key` of the first new row.
        """
        self.finish_typing()
        try:
            self.rows.insert(title, likes, at)
        except InputError as error:
            show_error(self, title, str(error))
            return
        self.go_to(at, key)
        self.setFocus()

    def finish_typing(self) -> None:
        """Commit and close the cell editor, if one is open."""
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, _Hint.NoHint)

    def paste(self) -> None:
        """Paste the clipboard into the selected cells, or hand a whole list to the importer."""
        block, cells = copied_cells(), self.selected_cells()
        is_list = self._takes_lists and bool(block) and len(block[0]) > 1
        if is_list and not cells:
            self.list_pasted.emit(QApplication.clipboard().text())
        elif block and cells:
            try:
                self._paste(block, cells)
            except InputError as error:
                text = tr("Nothing was pasted.") + f"\n\n{error}"
                if not is_list:
                    show_error(self, tr("Paste"), text)
                elif confirm(self, tr("Paste"), text, tr("Import as a list…")):
                    self.list_pasted.emit(QApplication.clipboard().text())

    def scrollTo(self, index: Index, hint: Grid.ScrollHint = Grid.ScrollHint.EnsureVisible) -> None:
        super().scrollTo(index, hint)
        if self.frozen and index.column() > 0 and not self.isColumnHidden(index.column()):
            beneath = self.frozen.covered - self.columnViewportPosition(index.column())
            self.horizontalScrollBar().setValue(
                self.horizontalScrollBar().value() - max(0, beneath)
            )

    def updateGeometries(self) -> None:
        super().updateGeometries()
        if self.frozen:
            self.frozen.follow()

    def initViewItemOption(self, option: QStyleOptionViewItem) -> None:
        super().initViewItemOption(option)
        option.decorationPosition = QStyleOptionViewItem.Position.Right  # so the ids stay in line

    def keyPressEvent(self, event: QKeyEvent) -> None:
        idle = self.state() != Grid.State.EditingState
        if idle and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._clear()
        else:
            super().keyPressEvent(event)

    def _go_back(self, position: int, key: str) -> None:
        """Return the cursor to a cell whose value is being queried, since Enter has moved it on.

        `position` is the row's index before sorting and filtering, and `key` names the column.
        """
        self._moved_on_to = QPersistentModelIndex(self.currentIndex())
        self.go_to(position, key)

    def _move_on(self, taken: bool) -> None:
        """Put the cursor back where Enter had moved it, if the queried value was accepted."""
        if taken and (index := self._moved_on_to).isValid():
            self.setCurrentIndex(self.rows.index(index.row(), index.column()))

    def _paste(self, block: list[list[str]], cells: list[tuple[int, int]]) -> None:
        """Paste one value into all of `cells`, or a larger block starting at the first of them."""
        if len(block) == len(block[0]) == 1:
            self._paste_cells([(row, column, block[0][0]) for row, column in cells])
            return
        top, left = cells[0]
        columns = [number for number in self._shown_columns() if number >= left]
        if any(any(texts[len(columns) :]) for texts in block):
            raise InputError([Fault(tr("The copied cells reach past the last column."))])
        texts_by_cell = [
            (row, column, text)
            for row, texts in enumerate(block, top)
            for column, text in zip(columns, texts, strict=False)
        ]
        if not self._paste_cells(texts_by_cell):
            return
        right = columns[: max(map(len, block))][-1]
        pasted = QItemSelection(
            self.rows.index(top, left), self.rows.index(top + len(block) - 1, right)
        )
        self.selectionModel().select(pasted, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def _paste_cells(self, cells: list[Cell]) -> bool:
        """Enter the texts after asking about unusual durations. Return False on Cancel."""
        doubts = {cell: doubt for cell in cells if (doubt := self.rows.doubt(cell))}
        places = [(self.rows.name_cell(cell), doubt) for cell, doubt in doubts.items()]
        answers = settle_all(tr("Paste"), places) if doubts else []
        if answers is None:
            return False
        meant = dict(zip(doubts, answers, strict=True))
        self.rows.type_in(tr("Paste"), [(*cell[:2], meant.get(cell, cell[2])) for cell in cells])
        return True

    def _cut(self) -> None:
        self.copy()
        self._clear()

    def _clear(self) -> None:
        """Empty the selected cells, or delete the rows if whole rows are selected."""
        cells = self.selected_cells()
        if cells and len(cells) == len(self.selected_positions()) * len(self._shown_columns()):
            self._delete_rows()
        else:
            self._type_in(tr("Clear cells"), ((row, column, "") for row, column in cells))

    def _fill_down(self) -> None:
        """Copy the selection's top row downwards, or the row above into a single selected row."""
        if cells := self.selected_cells():
            top = cells[0][0]
            source = max(0, top - 1) if top == cells[-1][0] else top
            filled = ((r, c, self.cell_text(source, c)) for r, c in cells if r != source)
            self._type_in(tr("Fill down"), filled)

    def _type_in(self, title: str, cells: Iterable[Cell]) -> None:
        try:
            self.rows.type_in(title, cells)
        except InputError as error:
            show_error(self, title, str(error))

    def _duplicate(self) -> None:
        positions = self.selected_positions()
        self.add(tr("Duplicate"), [self.rows.items[at] for at in positions], max(positions) + 1, "")

    def _delete_rows(self) -> None:
        row = self.selected_cells()[0][0]
        self.rows.remove(tr("Delete"), self.selected_positions())
        if self.rows.positions:
            self.go_to(self.rows.positions[min(row, len(self.rows.positions) - 1)])

    def _shown_columns(self) -> list[int]:
        return [n for n in range(len(self.rows.columns)) if not self.isColumnHidden(n)]

    def _hidden_columns(self) -> list[int]:
        return [n for n in range(len(self.rows.columns)) if self.isColumnHidden(n)]

    def _enable_actions(self) -> None:
        for action in self.duplicate_action, self.delete_action, self.cut_action:
            action.setEnabled(self.selectionModel().hasSelection())
