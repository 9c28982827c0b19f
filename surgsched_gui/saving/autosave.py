"""Keeps a copy of unsaved work, so that it can be recovered after a crash.

Each window has a file of its own and holds a lock on it. A file whose lock can be taken was left by
a program that is no longer running.
"""

import datetime
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from solver.model import InputError, Project
from solver.storage import PROJECT_SUFFIX
from surgsched_gui.document import Document
from surgsched_gui.user_folders import autosave_folder, preferences

_DELAY_MS = 1500
"""The time from an edit to the autosave. Further edits in that time share the same write."""


class Draft:
    """One autosave file, with its lock and the details of the project file that it belongs to."""

    def __init__(self, path: Path, written: float = 0) -> None:
        self.path = path
        self.written = datetime.datetime.fromtimestamp(written, datetime.UTC)
        self._key = f"autosaves/{path.stem}"
        self._fingerprint_key = f"fingerprints/{path.stem}"
        self._base_path = path.with_suffix(".base")
        self.lock = QLockFile(str(path.with_suffix(".lock")))
        self.lock.setStaleLockTime(0)  # Only a dead owner frees it, however long the day is.

    def take_over(self) -> bool:
        """Lock the autosave and return True, unless a running program holds its lock.

        Qt cannot tell that the owner is gone if the lock names another computer, or was left empty.
        But the system refuses to give up a lock file that a running program holds.
        """
        return self.lock.tryLock(0) or (self.lock.removeStaleLockFile() and self.lock.tryLock(0))

    @property
    def origin(self) -> Path | None:
        """The project file that the autosaved work belongs to, or None if it was never saved."""
        name = preferences().value(self._key)
        return Path(str(name)) if name else None

    @property
    def fingerprint(self) -> str:
        """The hash of the project file as it was last opened or saved, or "" if there is none."""
        return str(preferences().value(self._fingerprint_key, ""))

    def read_base(self) -> Project | None:
        """Return the project as it was before the unsaved edits, or None if no copy can be read.

        It is needed to merge a colleague's edits.
        """
        from solver.storage import read_project  # Slow to load.

        try:
            return read_project(self._base_path)
        except InputError:  # An older release kept none.
            return None

    def write(self, document: Document, fingerprint: str, base: Project | None) -> None:
        """Write the document's project to the autosave file, or raise InputError.

        `fingerprint` and `base` are the hash and content of the project file as last opened or
        saved.
        """
        from solver.storage import write_project  # Slow to load.

        if not self.lock.isLocked():
            self.lock.tryLock(0)
        if (document.path, fingerprint) != (self.origin, self.fingerprint):
            if document.path is not None and base is not None:
                write_project(base, self._base_path)
            settings = preferences()
            settings.setValue(self._key, str(document.path or ""))
            settings.setValue(self._fingerprint_key, fingerprint)
            settings.sync()
        write_project(document.project, self.path)

    def delete(self) -> None:
        """Remove the autosave and everything stored with it, and release the lock."""
        for path in self.path, self._base_path:
            with suppress(OSError):
                path.unlink()
        for key in self._key, self._fingerprint_key:
            preferences().remove(key)
        self.lock.unlock()


def abandoned_drafts() -> Iterator[Draft]:
    """Yield the autosaves left by programs that are no longer running, newest first.

    Each is locked while the caller looks at it, so two windows never offer the same one.
    """
    found, paths = [], []
    with suppress(OSError):
        paths = list(autosave_folder().glob(f"*{PROJECT_SUFFIX}"))
    for path in paths:
        with suppress(OSError):
            found.append((path.stat().st_mtime, path))
    for written, path in sorted(found, reverse=True):
        draft = Draft(path, written)
        if draft.take_over():
            try:
                if os.path.lexists(path):
                    yield draft
            finally:
                draft.lock.unlock()


class Autosave(QObject):
    """Writes the document's unsaved work to an autosave file shortly after each edit."""

    failed = Signal(str)

    def __init__(
        self, document: Document, origin: Callable[[], tuple[str, Project | None]], parent: QObject
    ) -> None:
        """Start watching the document.

        `origin` returns the hash and the content of the project file as it was last opened or
        saved.
        """
        super().__init__(parent)
        self._document = document
        self._origin = origin
        self.draft = Draft(autosave_folder() / f"{os.urandom(16).hex()}{PROJECT_SUFFIX}")
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.save_now)
        document.changed.connect(self._schedule)

    def save_now(self) -> bool:
        """Write any unsaved work to the autosave, and return True if all work is now on disk."""
        self._timer.stop()
        try:
            if self._document.undo_stack.isClean():
                self.draft.delete()
            else:
                self.draft.write(self._document, *self._origin())
        except InputError as error:
            self.failed.emit(str(error))
            return False
        return True

    def discard(self) -> None:
        """Delete the autosave, and cancel any write that is scheduled."""
        self._timer.stop()
        self.draft.delete()

    def _schedule(self) -> None:
        """Start the timer for the next autosave, unless it is already running."""
        if not self._timer.isActive():  # Steady typing must not put it off for ever.
            self._timer.start()
