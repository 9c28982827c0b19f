"""Whole files in and out, with failures put in the user's words."""

import contextlib
import errno
import os
import secrets
import stat
import time
from pathlib import Path

from solver.language import tr
from solver.model.faults import Fault, InputError
from solver.model.limits import MAX_FILE_BYTES

FilePath = str | os.PathLike[str]

_WINDOWS_LOCKED = (5, 32, 33)  # replacing an open file gives "access denied", too
# Virus scanners and the search indexer hold a new file for a moment.
_RETRY_SECONDS = (0.02, 0.1, 0.3)


def refusal(message: str) -> InputError:
    return InputError([Fault(message)])


def read_bytes(path: FilePath) -> bytes:
    path = Path(path)
    try:
        if path.is_dir():
            raise refusal(tr("{path} is a folder, not a file.", path=path))
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            # A pipe has no size, so the read is bounded as well.
            data = b"" if size > MAX_FILE_BYTES else file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise refusal(tr("The file {path} was not found.", path=path)) from None
    except PermissionError:
        message = tr(
            "{path} cannot be read: another program has locked it, or you lack permission.",
            path=path,
        )
        raise refusal(message) from None
    except OSError as error:
        message = tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)
        raise refusal(message) from None
    if max(size, len(data)) > MAX_FILE_BYTES:
        message = tr(
            "{path} is too large: the limit is {limit} MB.", path=path, limit=MAX_FILE_BYTES >> 20
        )
        raise refusal(message)
    return data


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
