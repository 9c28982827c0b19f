"""Where the usual hospital is kept: in the user's own file, or in one that a team shares."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QSettings

from solver.disk import is_missing, read_bytes, write_atomically
from solver.language import tr
from solver.learning import Hospital
from solver.model import InputError, refusal
from solver.storage import read_hospital
from surgsched_gui import user_folders

FILE_NAME = "hospital.json"
_TEAM_KEY = "team/folder"
"""The key under which team.ini holds the path of the team's folder."""
_LOCK_WAIT_MS = 3_000
"""The milliseconds to wait for someone else to release a file's lock before giving up."""


class OwnFile:
    """The hospital file of a user who is in no team."""

    def __init__(self) -> None:
        self.path = user_folders.roaming_folder() / FILE_NAME
        self._aside = self.path.with_name("hospital-unreadable.json")

    def read(self) -> Hospital | None:
        """Return the stored hospital, or None if nothing was stored yet.

        Raises InputError if the file cannot be read. A damaged file is renamed first, so that it is
        not overwritten.
        """
        if is_missing(self.path):
            return self._read_from_old_place()
        read_bytes(self.path)  # A file that is only locked or out of reach must stay where it is.
        try:
            return read_hospital(self.path)
        except InputError as error:
            # The next change would overwrite a file that a newer version may still read.
            problem = str(error)
            with suppress(OSError):
                self.path.replace(self._aside)
                problem += "\n" + tr("The file is kept as {path}.", path=self._aside)
            raise refusal(problem) from None

    def _read_from_old_place(self) -> Hospital | None:
        """Return the hospital from the first release's folder, or None if there is none to take.

        The file is copied to its present place, and the old one is left alone.
        """
        old = user_folders.settings_folder() / FILE_NAME
        if old == self.path or is_missing(old) or not is_missing(self._aside):
            return None
        with suppress(InputError):
            write_atomically(self.path, read_bytes(old))
        return read_hospital(old) if is_missing(self.path) else self.read()


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Lock the file against other writers, or raise InputError if it cannot be locked.

    A lock that a crash has left behind expires after 30 seconds.
    """
    lock = QLockFile(str(path.with_suffix(".lock")))
    if not lock.tryLock(_LOCK_WAIT_MS):
        raise refusal(
            tr("Someone else is storing {path} just now.", path=path)
            if lock.error() is QLockFile.LockError.LockFailedError
            else tr("Nothing can be stored in the folder {path}.", path=path.parent)
        )
    try:
        yield
    finally:
        lock.unlock()


class TeamChoice:
    """The team's folder that this user has chosen. It holds for all their windows."""

    def __init__(self) -> None:
        self._path = user_folders.roaming_folder() / "team.ini"

    def read(self) -> Path | None:
        """Return the team's folder, or None if the user is in no team."""
        folder = str(self._settings().value(_TEAM_KEY, ""))
        return Path(folder) if folder else None

    def write(self, folder: Path | None) -> None:
        """Store the team's folder, or None for no team. Raises InputError if that fails."""
        settings = self._settings()
        settings.setValue(_TEAM_KEY, "" if folder is None else str(folder))
        settings.sync()
        if settings.status() is not QSettings.Status.NoError:
            raise refusal(tr("Nothing can be stored in the folder {path}.", path=self._path.parent))

    def _settings(self) -> QSettings:
        return QSettings(str(self._path), QSettings.Format.IniFormat)
