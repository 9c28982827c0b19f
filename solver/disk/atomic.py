"""Writing a whole file, so that a failure leaves the old one as it was."""

import contextlib
import errno
import os
import secrets
import stat
import time
from pathlib import Path

from solver.disk.reading import FilePath
from solver.language import tr
from solver.model import refusal

_WINDOWS_LOCKED = (5, 32, 33)  # replacing an open file gives "access denied", too
# Virus scanners and the search indexer hold a new file for a moment.
_RETRY_SECONDS = (0.02, 0.1, 0.3)


def write_atomically(path: FilePath, data: bytes) -> None:
    """Write beside the file and swap, so that a failure leaves the old file whole."""
    try:
        _write(Path(path), data)
    except OSError as error:
        message = tr(
            "{path} was not saved. {cause} Any earlier version of the file is unchanged.",
            path=path,
            cause=_cause(error),
        )
        raise refusal(message) from None


def _write(path: Path, data: bytes) -> None:
    mode = path.stat().st_mode if path.exists() else None
    if mode is not None and not stat.S_ISREG(mode):
        path.write_bytes(data)  # a device or pipe must not be replaced by a file
        return
    target = path.resolve()
    if mode is not None and not (mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            if mode is not None:
                with contextlib.suppress(OSError):  # some network drives have no modes
                    draft.chmod(stat.S_IMODE(mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _swap(draft, target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _swap(draft: Path, target: Path) -> None:
    for seconds in _RETRY_SECONDS:
        with contextlib.suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(seconds)
    draft.replace(target)


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return tr("The disk is full: free some space or save elsewhere.")
    if error.filename2 is not None and getattr(error, "winerror", None) in _WINDOWS_LOCKED:
        return tr("It is open in another program, such as Excel: close it there and try again.")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return tr("The file or its folder is read-only: save it elsewhere.")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("The folder does not exist.")
    return tr("The system reports: {cause}.", cause=error.strerror)
