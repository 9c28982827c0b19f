"""This PC's copy of the team's hospital, which all its windows use while the folder is away."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import NamedTuple

from solver.disk import is_missing
from solver.learning import Hospital
from solver.model import InputError
from solver.storage import read_hospital, write_hospital
from surgsched_gui import user_folders
from surgsched_gui.hospital.hospital_files import locked


class Versions(NamedTuple):
    """Two versions of the team's hospital settings: as last read, and with our unsent changes."""

    seen: Hospital
    ours: Hospital


class LocalCopy:
    """This PC's copy of the team's hospital, for use while the team's folder cannot be reached.

    It is read and written only inside `held`, so that two windows never use it at once.
    """

    def __init__(self) -> None:
        self._seen = user_folders.settings_folder() / "team-seen.json"
        self._unsent = user_folders.settings_folder() / "team-unsent.json"
        self._known: Versions | None = None
        self._is_held = False

    @contextmanager
    def held(self) -> Iterator[None]:
        """Lock this PC's copy against other windows. If that fails, it is not read or written."""
        with ExitStack() as stack:
            with suppress(InputError):
                stack.enter_context(locked(self._unsent))
                self._is_held = True
            try:
                yield
            finally:
                self._is_held = False

    def news(self) -> Versions | None:
        """Return the copy's contents if they changed since this window last read or wrote them.

        Return None if they did not, or if the copy cannot be read.
        """
        if not self._is_held:
            return None
        try:
            seen = read_hospital(self._seen)
            ours = seen if is_missing(self._unsent) else read_hospital(self._unsent)
        except InputError:
            return None
        before, self._known = self._known, Versions(seen, ours)
        return None if self._known == before else self._known

    def write(self, versions: Versions) -> bool:
        """Store these versions in the copy, and return True if it now holds them."""
        if not self._is_held:
            return False
        if versions == self._known:
            return True
        try:
            # Against a newer state of the team's, the old changes would undo a colleague's.
            is_newer = self._known is None or versions.seen != self._known.seen
            if is_newer or versions.ours == versions.seen:
                self._unsent.unlink(missing_ok=True)
            if is_newer:
                write_hospital(versions.seen, self._seen)
            if versions.ours != versions.seen:
                write_hospital(versions.ours, self._unsent)
        except (OSError, InputError):
            return False
        self._known = versions
        return True
