"""The editor of one table cell. Text that cannot be read stays in it, and the reason is shown."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QPersistentModelIndex, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QCompleter,
    QLineEdit,
    QStyleOptionViewItem,
    QWidget,
)

from surgsched_gui.tables.column import natural_order
from surgsched_gui.tables.cursor import MovingDelegate, is_moving_key
from surgsched_gui.tables.day_model import DayModel
from surgsched_gui.tables.grid import Grid
from surgsched_gui.widgets.item_types import Index
from surgsched_gui.widgets.style import digits, set_tone

_LEAST_DIGITS = 15
"""The least width of a cell's editor, in digits, however narrow its column is."""


class _LastNameCompleter(QCompleter):
    """Completes what follows the last |, and keeps what stands before it."""

    def splitPath(self, path: str) -> list[str]:
        return [path.rpartition("|")[2].lstrip()]

    def pathFromIndex(self, index: Index) -> str:
        editor = self.widget()
        before, bar, _ = (editor.text() if isinstance(editor, QLineEdit) else "").rpartition("|")
        return f"{before}{bar}{' ' if before.endswith(' ') else ''}{index.data()}"


def name_completer(names: Iterable[str], editor: QWidget, *, several: bool = False) -> QCompleter:
    """Return a completer that suggests those of `names` that contain the typed text.

    With `several`, the cell holds names joined by |, and only the last one is completed.
    """
    kind = _LastNameCompleter if several else QCompleter
    completer = kind(sorted(set(filter(None, names)), key=natural_order), editor)
    completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
    completer.setFilterMode(Qt.MatchFlag.MatchContains)
    return completer


class _Suggestions(QObject):
    """Makes a single Enter, Tab or click both accept a suggestion and end the edit."""

    def __init__(self, editor: QLineEdit, completer: QCompleter) -> None:
        super().__init__(editor)
        self._editor = editor
        popup = completer.popup()
        assert popup is not None
        popup.setMinimumWidth(digits(editor, 36))
        popup.installEventFilter(self)
        popup.clicked.connect(self._press_enter)

    def eventFilter(self, popup: QObject, event: QEvent) -> bool:
        if not (is_moving_key(event) and isinstance(popup, QWidget)):
            return False
        popup.hide()
        QApplication.sendEvent(self._editor, event)
        return True

    def _press_enter(self) -> None:
        enter = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier)
        QApplication.postEvent(self._editor, enter)


class CellEditor(MovingDelegate):
    """Edits a table cell in a drop-down list or a text field, and refuses unreadable text."""

    def __init__(self, model: DayModel[Any], table: Grid) -> None:
        super().__init__(table.cell_cursor)
        self._table = table
        self._model = model
        self._edited = QPersistentModelIndex()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column = self._model.columns[index.column()]
        self._edited = QPersistentModelIndex(index)
        text = index.data(Qt.ItemDataRole.EditRole)
        editor: QComboBox | QLineEdit
        if column.choices:
            editor = QComboBox(parent)
            editor.addItems(column.choices)
            editor.setCurrentText(text)
            editor.activated.connect(self._chosen)
            QTimer.singleShot(0, editor, editor.showPopup)
        else:
            editor = QLineEdit(text, parent)
            if completer := self._model.completer(column.key, editor):
                editor.setCompleter(completer)
                _Suggestions(editor, completer)
        editor.setAccessibleName(column.title)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Do nothing, so that a plan arriving meanwhile does not wipe what is being typed.

        The editor is filled once, when it is created.
        """

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QComboBox):
            model.setData(index, editor.currentText())
        elif isinstance(editor, QLineEdit):
            model.setData(index, editor.text())

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        rect = option.rect.adjusted(0, 0, 0, 0)
        least = max(_LEAST_DIGITS, self._model.columns[index.column()].editor_width)
        rect.setWidth(max(rect.width(), digits(editor, least)))
        if viewport := editor.parentWidget():
            # A wide editor leaves the row's name in sight.
            name = self._table.columnWidth(0) if index.column() else 0
            rect.setWidth(min(rect.width(), max(viewport.width() - name, viewport.width() // 2)))
            rect.moveLeft(max(0, min(rect.left(), viewport.width() - rect.width())))
        editor.setGeometry(rect)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if is_moving_key(event) and isinstance(editor, QLineEdit):
            column = self._model.columns[self._edited.column()]
            try:
                column.parse(self._model.item(self._edited.row()), editor.text().strip())
            except ValueError as error:
                set_tone(editor, "wrong")
                editor.selectAll()
                self._model.refused.emit(str(error))
                return True
        return super().eventFilter(editor, event)

    def _chosen(self) -> None:
        """Commit and close the drop-down list as soon as an entry is chosen."""
        editor = self.sender()
        self.commitData.emit(editor)
        self.closeEditor.emit(editor)
