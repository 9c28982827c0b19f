"""The base class and the figures that the two comparison dialogs share."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QWidget

from solver.analysis import can_run_over, format_chance
from solver.model import format_duration
from solver.simulation import Risk
from surgsched_gui.background import Runner


class SearchDialog(QDialog):
    """A dialog that starts a background search when it opens, and ends it when it closes."""

    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.runner = Runner(self)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self._start_or_stop()

    def done(self, result: int) -> None:
        self.runner.shutdown()
        super().done(result)

    def _start_or_stop(self) -> None:
        if self.runner.running:
            self.runner.stop()
        else:
            self._start()

    def _start(self) -> None:
        """Start the search on `self.runner`. Each subclass provides this."""
        raise NotImplementedError


def expected_figures(risk: Risk | None) -> list[str]:
    """Return the texts for expected overtime, the chance of overtime and the mean wait.

    They are empty if `risk` is None. The first two are dashes if no room has a closing time.
    """
    if risk is None:
        return [""] * 3
    overtime = [format_duration(risk.overtime.minutes), format_chance(risk.overtime.chance)]
    return [*(overtime if can_run_over(risk) else ["–", "–"]), format_duration(risk.waiting.mean)]
