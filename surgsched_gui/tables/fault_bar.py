"""Under a table: why a cell is marked, and the way to the next one."""

from PySide6.QtWidgets import QFrame, QHBoxLayout

from solver.language import tr
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.commands import command, push_button
from surgsched_gui.widgets.messages import plain_label


class FaultBar(QFrame):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.setProperty("tone", "wrong")
        self._sheet = sheet
        self._shown = -1
        self.label = plain_label(wrap=True)
        self.label.setMinimumWidth(1)
        self.next_button = push_button(command(self, tr("Show"), self._go_on), "link")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 4, 4, 4)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.next_button)
        sheet.rows.refreshed.connect(self._refresh)
        sheet.rows.refused.connect(self.say)
        sheet.selectionModel().currentChanged.connect(self._refresh)
        sheet.itemDelegate().closeEditor.connect(self._editor_closed)
        self._refresh()

    def say(self, text: str) -> None:
        self.label.setText(text)
        self.next_button.hide()
        self.show()

    def _editor_closed(self, _editor: object, hint: object) -> None:
        if hint == self._sheet.itemDelegate().EndEditHint.RevertModelCache:
            self._refresh()

    def _refresh(self) -> None:
        model, index = self._sheet.rows, self._sheet.currentIndex()
        self.setVisible(bool(model.faults))
        if not model.faults:
            return
        here = index.isValid() and model.fault(
            model.positions[index.row()], model.columns[index.column()].key
        )
        self.label.setText(here or model.faults[min(model.faults)])
        count = len(model.faults)
        self.next_button.setText(tr("Next of {n}", n=count) if count > 1 else tr("Show"))
        self.next_button.setVisible(count > 1 or not here)

    def _go_on(self) -> None:
        cells = sorted(self._sheet.rows.faults)
        self._shown = (self._shown + 1) % len(cells)
        self._sheet.go_to(*cells[self._shown])
        self._sheet.setFocus()
