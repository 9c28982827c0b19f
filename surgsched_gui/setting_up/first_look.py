"""Reading a list in the background, for what it shows of the hospital, while the user waits."""

from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from solver.columns import ReadOptions
from solver.importing import outline_of_list
from solver.language import tr
from solver.learning import Hospital, HospitalOutline
from surgsched_gui.importing import Examiner

_UNNOTICED_MS = 500
"""A list that is read within this time needs no sign that the program is busy."""


class FirstLook(QProgressDialog):
    """Reads a file or pasted text, and shows itself with a Cancel button only if that is slow."""

    def __init__(self, origin: Path | str, hospital: Hospital, parent: QWidget) -> None:
        super().__init__(tr("Reading…"), tr("Cancel"), 0, 0, parent)
        self.setWindowTitle(tr("Import patients"))
        self.reset()  # stops the timer by which Qt would show it
        self.outline: HospitalOutline | None = None
        """What the list shows. None if it cannot be read, or brings its own rooms and beds."""
        self._hospital = hospital
        self._examiner = Examiner(origin, self)
        self._examiner.finished.connect(self._take)
        self._examiner.failed.connect(self.accept)

    def wait(self) -> bool:
        """Read the list. Return False if the user cancelled that."""
        hospital, loop = self._hospital, QEventLoop()
        self.accepted.connect(loop.quit)
        QTimer.singleShot(_UNNOTICED_MS, loop, loop.quit)
        self._examiner.start(ReadOptions(), lambda source, _: outline_of_list(source, hospital))
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        is_finished = bool(self.result() or self.exec())
        self._examiner.shutdown()
        return is_finished

    def _take(self, outline: HospitalOutline | None) -> None:
        self.outline = outline
        self.accept()
