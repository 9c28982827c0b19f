"""Where the usual hospital is kept: in the user's own file, or in one that a team shares."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QSettings

from solver.disk import is_folder, is_missing, read_bytes, write_atomically
from solver.importing import new_hospital
from solver.language import tr
from solver.learning import Hospital
from solver.model import InputError, refusal
from solver.storage import read_hospital, write_hospital
from surgsched_gui import user_folders

_NAME = "hospital.json"
_TEAM_KEY = "team/folder"
_LOCK_WAIT_MS = 3_000


class OwnFile:
    def __init__(self) -> None:
        self.path = user_folders.roaming_folder() / _NAME
        self._aside = self.path.with_name("hospital-unreadable.json")

    def recall(self) -> tuple[Hospital, Hospital]:
        """What is taken to be stored until the file is read, and what the user has made of it."""
        return new_hospital(), new_hospital()

    def read(self) -> Hospital | None:
        """None if nothing was stored yet."""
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
        """The first release kept it with the settings that do not roam. That file is left alone."""
        old = user_folders.settings_folder() / _NAME
        if old == self.path or is_missing(old) or not is_missing(self._aside):
            return None
        with suppress(InputError):
            write_atomically(self.path, read_bytes(old))
        return read_hospital(old) if is_missing(self.path) else self.read()


class TeamFile:
    """Never set aside, however wrong it reads: others rely on it.

    This PC keeps what it last saw and what it could not store, for when the drive is away.
    """

    def __init__(self, folder: Path) -> None:
        self.path = folder / _NAME
        self._seen = user_folders.settings_folder() / "team-seen.json"
        self._unsent = user_folders.settings_folder() / "team-unsent.json"
        self._remembered: tuple[Hospital, Hospital] | None = None

    def recall(self) -> tuple[Hospital, Hospital]:
        try:
            seen = read_hospital(self._seen)
            return seen, seen if is_missing(self._unsent) else read_hospital(self._unsent)
        except InputError:
            return new_hospital(), new_hospital()

    def remember(self, stored: Hospital, ours: Hospital) -> None:
        """Unsent changes go first: against a newer state, they would undo a colleague's."""
        if (stored, ours) == self._remembered:
            return
        with suppress(OSError, InputError):
            self._unsent.unlink(missing_ok=True)
            write_hospital(stored, self._seen)
            if ours != stored:
                write_hospital(ours, self._unsent)
            self._remembered = stored, ours

    def reach(self, patience: float) -> None:
        if not is_folder(self.path.parent, patience):
            raise refusal(tr("The folder {path} cannot be reached.", path=self.path.parent))

    def read(self) -> Hospital:
        return read_hospital(self.path)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Nobody else may write between our reading and our writing. A crash's lock ends in 30 s."""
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


def chosen_file() -> OwnFile | TeamFile:
    folder = str(_choice().value(_TEAM_KEY, ""))
    return TeamFile(Path(folder)) if folder else OwnFile()


def choose_team_folder(folder: Path | None) -> None:
    choice = _choice()
    choice.setValue(_TEAM_KEY, "" if folder is None else str(folder))
    choice.sync()
    if choice.status() is not QSettings.Status.NoError:
        path = user_folders.roaming_folder()
        raise refusal(tr("Nothing can be stored in the folder {path}.", path=path))


def _choice() -> QSettings:
    return QSettings(str(user_folders.roaming_folder() / "team.ini"), QSettings.Format.IniFormat)
