"""The bar under a table that explains invalid cells and says how typed text was read."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFrame, QHBoxLayout

from solver.language import tr
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.commands import command, push_button
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import set_tone

_NOTE_MS = 10_000
"""The milliseconds for which a note stays in the bar."""


class FaultBar(QFrame):
    """Says why a cell of a sheet is highlighted, with a button that goes to the next such cell."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self._sheet = sheet
        self._shown = -1
        self._note = ""
        self._note_timer = QTimer(self, singleShot=True, interval=_NOTE_MS)
        self._note_timer.timeout.connect(self._drop_note)
        self.label = plain_label(wrap=True)
        self.label.setMinimumWidth(1)
        self.next_button = push_button(command(self, tr("Show"), self._go_to_next_fault), "link")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 4, 4, 4)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.next_button)
        sheet.rows.refreshed.connect(self._drop_note)
        sheet.rows.refused.connect(self.say)
        sheet.rows.noted.connect(self.note)
        sheet.selectionModel().currentChanged.connect(self._refresh)
        sheet.itemDelegate().closeEditor.connect(self._editor_closed)
        self._refresh()

    def say(self, text: str, tone: str = "wrong") -> None:
        """Show a message, as an error by default, until the cursor moves or the table changes."""
        set_tone(self, tone)
        self.label.setText(text)
        self.next_button.hide()
        self.show()

    def note(self, text: str) -> None:
        """Show a remark for a few seconds, even if the cursor moves, unless a cell is invalid."""
        self._note = text
        self._note_timer.start()
        self._refresh()

    def _drop_note(self) -> None:
        self._note = ""
        self._note_timer.stop()
        self._refresh()

    def _editor_closed(self, _editor: object, hint: object) -> None:
        """Remove the message about refused text when the user cancels the edit."""
        if hint == self._sheet.itemDelegate().EndEditHint.RevertModelCache:
            self._refresh()

    def _marked(self) -> dict[tuple[int, str], str]:
        """Return the messages of the invalid cells or, if none, of those that look mistyped."""
        return self._sheet.rows.faults or self._sheet.rows.slips

    def _refresh(self) -> None:
        """Show the note, the current cell's message or the first message, or else hide the bar."""
        model, index, marked = self._sheet.rows, self._sheet.currentIndex(), self._marked()
        if self._note and not model.faults:
            self.say(self._note, "aside")
            return
        if not marked:
            self.hide()
            return
        here = ""
        if index.isValid():
            cell = model.positions[index.row()], model.columns[index.column()].key
            here = model.fault(*cell) or marked.get(cell, "")
        self.say(here or marked[min(marked)], "wrong" if model.faults else "warning")
        count = len(marked)
        self.next_button.setText(tr("Next of {n}", n=count) if count > 1 else tr("Show"))
        self.next_button.setVisible(count > 1 or not here)

    def _go_to_next_fault(self) -> None:
        cells = sorted(self._marked())
        self._shown = (self._shown + 1) % len(cells)
        self._sheet.go_to(*cells[self._shown])
        self._sheet.setFocus()
