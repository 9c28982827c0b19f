"""The choice between replacing what is there and adding to it."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QWidget


class Placement(QWidget):
    changed = Signal()

    def __init__(self, replace_text: str, append_text: str, *, append: bool) -> None:
        super().__init__()
        self.replacing = QRadioButton(replace_text)
        self.appending = QRadioButton(append_text)
        (self.appending if append else self.replacing).setChecked(True)
        self.appending.toggled.connect(self.changed)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.replacing)
        row.addWidget(self.appending)

    @property
    def append(self) -> bool:
        return self.appending.isChecked()
