"""Fields under a table, each editing one cell of its current row."""

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QFocusEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit

from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.commands import pass_undo_on
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import set_tone


class CellField(QLineEdit):
    """A text field that edits the column `key` of a sheet's current row.

    Text that cannot be read stays in the field, which turns red.
    """

    def __init__(self, sheet: Sheet, key: str, placeholder: str = "") -> None:
        super().__init__(placeholderText=placeholder)
        self._sheet = sheet
        self._shown = ""
        """The text last shown or saved.

        Any other text in the field is an edit in progress. Qt's `isModified` cannot tell this,
        since it misses a completion.
        """
        self.number = sheet.rows.number_of(key)
        self._column = sheet.rows.columns[self.number]
        self.setAccessibleName(self._column.name)
        if self._column.numeric:
            self.setAlignment(Qt.AlignmentFlag.AlignRight)
        pass_undo_on(self)
        self.editingFinished.connect(self._commit)
        sheet.rows.refreshed.connect(self._refresh)
        sheet.rows.modelReset.connect(self._change_row)
        sheet.row_chosen.connect(self._change_row)
        self._refresh()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            if old := self.completer():
                old.deleteLater()
            self.setCompleter(self._sheet.rows.completer(self._column.key, self))  # type: ignore[arg-type]
        super().focusInEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._commit()

    def _commit(self) -> None:
        """Write changed text to the cell, or turn the field red if the text cannot be read."""
        index, model = _cell(self._sheet, self.number), self._sheet.rows
        if self.text() == self._shown or not index.isValid():
            return
        try:
            self._column.parse(model.item(index.row()), self.text().strip())
        except ValueError as error:
            set_tone(self, "wrong")
            self.selectAll()
            model.refused.emit(str(error))
        else:
            self._shown = self.text()
            self.setModified(False)
            model.setData(index, self.text())
            self._refresh()

    def _change_row(self) -> None:
        """Show the new current row's value, dropping any text that was not saved."""
        self._shown = self.text()
        self._refresh()

    def _refresh(self) -> None:
        """Show the cell's value and fault, without overwriting text that is being typed."""
        index, model = _cell(self._sheet, self.number), self._sheet.rows
        text = fault = ""
        if index.isValid():
            text = self._column.text(model.item(index.row()))
            fault = model.fault(model.positions[index.row()], self._column.key)
        if self._shown == self.text() != text:
            self.setText(text)
            self._shown = self.text()
            self.setCursorPosition(0)
            if self.hasFocus():
                self.selectAll()
        self.setToolTip(plain_tooltip(fault or self._column.tip))
        set_tone(self, "wrong" if fault else "")


class CellChoice(QComboBox):
    """A drop-down list that edits the column `key` of a sheet's current row."""

    def __init__(self, sheet: Sheet, key: str) -> None:
        super().__init__()
        self._sheet = sheet
        self._number = sheet.rows.number_of(key)
        column = sheet.rows.columns[self._number]
        self.addItems(column.choices)
        self.setAccessibleName(column.name)
        self.setToolTip(plain_tooltip(column.tip))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.activated.connect(self._commit)
        for signal in sheet.rows.refreshed, sheet.rows.modelReset, sheet.row_chosen:
            signal.connect(self._refresh)
        self._refresh()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Ignore the wheel, so that scrolling the table above cannot change the value."""
        event.ignore()

    def _commit(self) -> None:
        if (index := _cell(self._sheet, self._number)).isValid():
            self._sheet.rows.setData(index, self.currentText())

    def _refresh(self) -> None:
        self.setCurrentIndex(
            self.findText(_cell(self._sheet, self._number).data(Qt.ItemDataRole.EditRole) or "")
        )


def _cell(sheet: Sheet, column: int) -> QModelIndex:
    """Return the index of this column in the sheet's current row; it is invalid without one."""
    row = sheet.current_row()
    return QModelIndex() if row is None else sheet.rows.index(row, column)
