"""A spin box of minutes that reads what is typed as the duration cells do."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QSpinBox

from solver.importing import parse_typed
from solver.language import tr
from solver.model import MAX_STAGE_MINUTES


class TurnoverBox(QSpinBox):
    refused = Signal(str)

    def __init__(self) -> None:
        super().__init__(maximum=MAX_STAGE_MINUTES, singleStep=5)
        self.setSuffix(" " + tr("min"))
        self._typed = ""
        self.lineEdit().textEdited.connect(self._note)

    def take_typed(self) -> str:
        """The text that gave the present value; nothing if the arrows did."""
        typed, self._typed = self._typed, ""
        return typed

    def stepBy(self, steps: int) -> None:
        self._typed = ""
        super().stepBy(steps)

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        state = QValidator.State.Intermediate if self._fault(text) else QValidator.State.Acceptable
        return state, text, position

    def fixup(self, text: str) -> str:
        """Qt calls this when the editing ends on text that is not acceptable."""
        if fault := self._fault(text):
            self._typed = ""
            self.refused.emit(fault)
        return text

    def valueFromText(self, text: str) -> int:
        return self.value() if self._fault(text) else parse_typed(self._bare(text))

    def _note(self, text: str) -> None:
        self._typed = self._bare(text)

    def _bare(self, text: str) -> str:
        return text.removesuffix(self.suffix()).strip()

    def _fault(self, text: str) -> str:
        try:
            too_long = parse_typed(self._bare(text)) > self.maximum()
        except ValueError as error:
            return str(error)
        return tr("Turnover must be between 0 minutes and 24 hours.") if too_long else ""
