"""What stays the same from day to day: the hospital's resources, library and habits."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from solver.language import tr
from solver.model import join_phrases

if TYPE_CHECKING:
    from solver.learning import Hospital
    from surgsched_gui.hospital.kept_hospital import KeptHospital

_GLANCE_SECONDS = 0.3
"""The longest wait for the team's folder that a user does not notice."""
_REFRESH_SECONDS = 2
"""The wait for the team's folder before a step that builds on the hospital, such as a new day."""
_RETRY_MS = 20_000
"""The pause before a file that could not be reached is tried again."""
_LATE_ANSWER_MS = 100
"""The pause between checks on whether a slow folder has answered. They do not touch the network."""


class HospitalStore(QObject):
    """Holds the hospital's standard rooms, beds and procedure durations for the window.

    It signals when they change, and when they cannot be stored.
    """

    changed = Signal()
    failed = Signal(str)
    """Emitted with the reason if the user's own hospital could not be stored.

    The change still holds until the program closes.
    """
    not_shared = Signal(str)
    """Emitted with the reason if a change has not reached the file that others write too."""
    exchanged = Signal()
    """Emitted after each attempt to read or write the file.

    `problem`, `has_unsent` and `conflict_copies` may then have changed.
    """

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._loaded: KeptHospital | None = None
        self._retry = QTimer(self, singleShot=True, interval=_RETRY_MS)
        self._retry.timeout.connect(self.glance)
        self._late_answer = QTimer(self, interval=_LATE_ANSWER_MS)
        self._late_answer.timeout.connect(self._take_late_answer)

    @property
    def hospital(self) -> "Hospital":
        return self._kept.hospital

    @property
    def team_folder(self) -> Path | None:
        return self._kept.team_folder

    @property
    def has_unsent(self) -> bool:
        """True if some changes have not yet been written to the hospital's file."""
        return self._kept.has_unsent

    @property
    def problem(self) -> str:
        """Why the hospital's file could not be read or written, or an empty text if it could."""
        return self._kept.problem

    @property
    def conflict_copies(self) -> list[str]:
        """The names of the conflicting copies of the team's file that a cloud service has left."""
        return self._kept.conflict_copies

    def update(self, hospital: "Hospital", based_on: "Hospital | None" = None) -> None:
        """Store edited hospital settings, and report any trouble through the signals.

        `based_on` is the version that the edit began from. Give it if the edit took a while, so
        that changes made since then are kept.
        """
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
        """Read others' changes from the hospital's settings file, and write our unsaved ones."""
        self._refresh(_REFRESH_SECONDS)

    def glance(self) -> None:
        """Sync the hospital's settings with their file, waiting only briefly for a shared folder.

        If the folder is slow, the sync is finished when it responds.
        """
        self._refresh(_GLANCE_SECONDS)

    def share_in(self, folder: Path | None) -> bool:
        """Keep the hospital in this team folder from now on, or with None in the user's own file.

        Return True if the folder had no hospital yet, so that this starts a team. On failure it
        raises InputError and changes nothing.
        """
        started = self._kept.move_to(folder)
        self._follow_exchange()
        self.changed.emit()
        return started

    @property
    def _kept(self) -> "KeptHospital":
        """The hospital's settings, synced with their file.

        Loading waits for first use, for speed.
        """
        if self._loaded is None:
            from surgsched_gui.hospital.kept_hospital import KeptHospital

            self._loaded = KeptHospital()
            self._follow_exchange()
        return self._loaded

    def _refresh(self, patience: float) -> None:
        """Exchange changes with the file, waiting at most `patience` seconds for a team folder."""
        if self._loaded is not None:
            before = self.hospital
            self._kept.refresh(patience)
            self._follow_exchange()
            if self.hospital != before:
                self.changed.emit()

    def _take_late_answer(self) -> None:
        if self._kept.has_answer():
            self.glance()

    def _follow_exchange(self) -> None:
        """After the file was read or written, schedule any retry and report refused changes."""
        if self.has_unsent or (self.team_folder is not None and self.problem):
            self._retry.start()
        if self._kept.awaits_answer:
            self._late_answer.start()
        else:
            self._late_answer.stop()
        self.exchanged.emit()
        refused, self._kept.refused = self._kept.refused, []
        if refused:
            text = tr(
                "Someone else has changed the same things meanwhile: {things}. Theirs are kept. "
                "Look at them, and make your change again if it is still needed.",
                things=join_phrases(refused),
            )
            self.not_shared.emit(text)
