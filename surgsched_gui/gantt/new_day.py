"""Telling the opening of another day from an edit, since the document signals both alike."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from shiboken6 import isValid

from surgsched_gui.document import Document


class NewDayWatch(QObject):
    """Calls `forget` just before another day is shown: only then is the undo stack emptied."""

    def __init__(self, document: Document, forget: Callable[[], None], parent: QObject) -> None:
        super().__init__(parent)
        self._stack = document.undo_stack
        self._forget = forget
        self._stack.indexChanged.connect(self._look)

    def _look(self) -> None:
        # The stack also empties itself as it is destroyed.
        if isValid(self._stack) and not self._stack.count():
            self._forget()
