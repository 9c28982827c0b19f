"""Looking at the team's folder, which may be slow, gone, or kept in step by a cloud service."""

import gc
import os
import re
import threading
from contextlib import suppress
from pathlib import Path

from solver.disk import is_folder, read_bytes
from solver.language import tr
from solver.model import InputError

_SYNCHRONISED_NAME = re.compile(
    r"onedrive|dropbox|google ?drive|my drive|shared drives|icloud|cloudstorage|mobile documents"
    r"|nextcloud|owncloud|box sync|nutstore|baidusyncdisk|坚果云|云端硬盘|同步空间",
    re.IGNORECASE,
)
"""Matches the names that cloud services give to the folders that they synchronise."""
_ONEDRIVE_VARIABLES = "OneDrive", "OneDriveCommercial", "OneDriveConsumer"
"""The environment variables that hold OneDrive's folders, whatever the user has called them."""
_OWN_FILES = "hospital.json", "hospital-unreadable.json"
"""The files that the program writes itself, which are not conflicting copies."""


class FolderVisit:
    """Fetches the team's file on a thread, because a share may be silent for a minute.

    Nothing waits for the thread when the program ends, and it changes no file.
    """

    def __init__(self, path: Path) -> None:
        self.content: bytes | None = None
        """The file's bytes, once they have arrived."""
        self.conflict_copies: list[str] = []
        """The names of the rival copies that a synchronising program has left beside the file."""
        self.problem = tr("The folder {path} cannot be reached.", path=path.parent)
        """Why there is no content."""
        # Collect now, or it may fall due on the thread, where Qt's objects must not die.
        gc.collect(0)
        self._thread = threading.Thread(target=self._fetch, args=[path], daemon=True)
        self._thread.start()

    def wait(self, seconds: float | None) -> bool:
        """Wait at most this long, and return True if the visit is over."""
        self._thread.join(seconds)
        return not self._thread.is_alive()

    def _fetch(self, path: Path) -> None:
        if not is_folder(path.parent):
            return
        with suppress(OSError):
            names = (file.name for file in path.parent.glob(f"{path.stem}*{path.suffix}"))
            self.conflict_copies = sorted(name for name in names if name not in _OWN_FILES)
        try:
            self.content = read_bytes(path)
        except InputError as error:
            self.problem = str(error)


def is_synchronised(folder: Path) -> bool:
    """Return True if the path suggests a cloud service's folder, where file locks do not work."""
    roots = filter(None, map(os.environ.get, _ONEDRIVE_VARIABLES))
    in_onedrive = any(folder.is_relative_to(root) for root in roots)
    return in_onedrive or any(_SYNCHRONISED_NAME.search(name) for name in folder.parts)
