"""What stays the same from day to day: the hospital's resources, library and habits."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from solver.language import tr
from solver.model import join_phrases

if TYPE_CHECKING:
    from solver.learning import Hospital
    from surgsched_gui.kept_hospital import KeptHospital

_GLANCE_SECONDS = 0.3
_RETRY_MS = 20_000


class HospitalStore(QObject):
    changed = Signal()
    failed = Signal(str)
    """The user's own settings could not be stored. They still hold until the program closes."""
    not_shared = Signal(str)
    """A change has not reached the file that others write too."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._loaded: KeptHospital | None = None
        self._retry = QTimer(self, singleShot=True, interval=_RETRY_MS)
        self._retry.timeout.connect(self.refresh)

    @property
    def hospital(self) -> "Hospital":
        return self._kept.hospital

    @property
    def team_folder(self) -> Path | None:
        return self._kept.team_folder

    @property
    def has_unsent(self) -> bool:
        return self._kept.has_unsent

    @property
    def problem(self) -> str:
        """Why the stored settings could not be read, if so."""
        return self._kept.problem

    def update(self, hospital: "Hospital", based_on: "Hospital | None" = None) -> None:
        """An edit that took a while names what it began from, so as to undo nothing since."""
        if hospital == (based_on or self.hospital):
            return
        self._kept.edit(hospital, based_on or self.hospital)
        if self.problem and self.team_folder is not None:
            self.not_shared.emit(self.problem)
        elif self.problem:
            self.failed.emit(self.problem)
        self._follow_exchange()
        self.changed.emit()

    def refresh(self) -> None:
        """Take in the team's changes, and send ours if they still wait. Quiet if that fails."""
        if self._loaded is not None and self.team_folder is not None:
            before = self.hospital
            self._kept.exchange(_GLANCE_SECONDS)
            self._follow_exchange()
            if self.hospital != before:
                self.changed.emit()

    def share_in(self, folder: Path | None) -> bool:
        """None goes back to the user's own file. True if this starts a team.

        Raises InputError, and then changes nothing.
        """
        started = self._kept.move_to(folder)
        self.changed.emit()
        return started

    @property
    def _kept(self) -> "KeptHospital":
        """Read on first use: the readers and the library would delay the first window."""
        if self._loaded is None:
            from surgsched_gui.kept_hospital import KeptHospital

            self._loaded = KeptHospital()
            self._follow_exchange()
        return self._loaded

    def _follow_exchange(self) -> None:
        if self.team_folder is not None and self.has_unsent:
            self._retry.start()
        refused, self._kept.refused = self._kept.refused, []
        if refused:
            text = tr(
                "Someone else has changed the same things meanwhile: {things}. Theirs are kept. "
                "Look at them, and make your change again if it is still needed.",
                things=join_phrases(refused),
            )
            self.not_shared.emit(text)
