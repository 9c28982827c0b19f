"""The choice of where the imported rows go."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QWidget

from surgsched_gui.importing.destination import Destination


class Placement(QWidget):
    """The radio buttons with which the user chooses what an import does with the open day."""

    changed = Signal()

    def __init__(self, texts: Mapping[Destination, str]) -> None:
        super().__init__()
        self.chosen: Destination | None = None
        """The destination that the user clicked, if any. It overrides the suggested one."""
        self.buttons = {destination: QRadioButton(text) for destination, text in texts.items()}
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for destination, button in self.buttons.items():
            button.clicked.connect(lambda _=False, chosen=destination: self._choose(chosen))
            row.addWidget(button)
        self.hide()

    def offer(self, destinations: Collection[Destination], current: Destination) -> None:
        """Show a button for each way to import, and select `current`. A lone button is hidden."""
        for destination, button in self.buttons.items():
            button.setVisible(destination in destinations)
        self.buttons[current].setChecked(True)
        self.setVisible(len(destinations) > 1)

    def _choose(self, destination: Destination) -> None:
        self.chosen = destination
        self.changed.emit()
