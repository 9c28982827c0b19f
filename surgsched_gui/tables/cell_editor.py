"""Editing one cell. Text that cannot be read stays in the editor, with the reason."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QPersistentModelIndex, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from surgsched_gui.look import set_tone
from surgsched_gui.tables.column import natural_order
from surgsched_gui.tables.day_model import DayModel, Index

_COMMIT_KEYS = Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab
_LEAST_DIGITS = 15


def name_completer(names: Iterable[str], editor: QWidget) -> QCompleter:
    completer = QCompleter(sorted(set(names), key=natural_order), editor)
    completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
    completer.setFilterMode(Qt.MatchFlag.MatchContains)
    return completer


class CellEditor(QStyledItemDelegate):
    def __init__(self, model: DayModel[Any], parent: QWidget) -> None:
        super().__init__(parent)
        self._model = model
        self._edited = QPersistentModelIndex()

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.decorationPosition = QStyleOptionViewItem.Position.Right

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
                if popup := completer.popup():
                    popup.setMinimumWidth(editor.fontMetrics().horizontalAdvance("0") * 36)
        editor.setAccessibleName(column.title)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Filled once, on creation: a plan arriving meanwhile must not wipe what is typed."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QComboBox):
            model.setData(index, editor.currentText())
        elif isinstance(editor, QLineEdit):
            model.setData(index, editor.text())

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        rect = option.rect.adjusted(0, 0, 0, 0)
        rect.setWidth(max(rect.width(), option.fontMetrics.horizontalAdvance("0") * _LEAST_DIGITS))
        if viewport := editor.parentWidget():
            rect.moveLeft(max(0, min(rect.left(), viewport.width() - rect.width())))
        editor.setGeometry(rect)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        pressed = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        if pressed and event.key() in _COMMIT_KEYS and isinstance(editor, QLineEdit):  # type: ignore[attr-defined]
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
        editor = self.sender()
        self.commitData.emit(editor)
        self.closeEditor.emit(editor)
