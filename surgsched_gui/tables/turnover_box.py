"""A spin box of minutes that reads what is typed as the duration cells do."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QSpinBox

from solver.importing import parse_typed
from solver.language import tr
from solver.model import MAX_STAGE_MINUTES


class TurnoverBox(QSpinBox):
    """A spin box of minutes that also accepts the other ways of typing a duration."""

    refused = Signal(str)
    """Emitted with the reason why typed text was not accepted."""

    def __init__(self) -> None:
        super().__init__(maximum=MAX_STAGE_MINUTES, singleStep=5)
        self.setSuffix(" " + tr("min"))
        self._typed = ""
        self.lineEdit().textEdited.connect(self._remember_typed)

    def take_typed(self) -> str:
        """Return and forget the text that was typed for this value, or "" if the arrows set it."""
        typed, self._typed = self._typed, ""
        return typed

    def stepBy(self, steps: int) -> None:
        self._typed = ""
        super().stepBy(steps)

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        state = QValidator.State.Intermediate if self._fault(text) else QValidator.State.Acceptable
        return state, text, position

    def fixup(self, text: str) -> str:
        """Emit `refused` with the reason. Qt calls this when editing ends on unacceptable text."""
        if fault := self._fault(text):
            self._typed = ""
            self.refused.emit(fault)
        return text

    def valueFromText(self, text: str) -> int:
        return self.value() if self._fault(text) else parse_typed(self._without_suffix(text))

    def _remember_typed(self, text: str) -> None:
        self._typed = self._without_suffix(text)

    def _without_suffix(self, text: str) -> str:
        return text.removesuffix(self.suffix()).strip()

    def _fault(self, text: str) -> str:
        """Return why the text is not a valid turnover, or "" if it is."""
        try:
            too_long = parse_typed(self._without_suffix(text)) > self.maximum()
        except ValueError as error:
            return str(error)
        return tr("Turnover must be between 0 minutes and 24 hours.") if too_long else ""
