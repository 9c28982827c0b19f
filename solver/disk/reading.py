"""Reading a whole file, within the limit on its size."""

import os
from pathlib import Path

from solver.disk.failures import is_network_failure, patiently
from solver.language import tr
from solver.model import MAX_FILE_BYTES, refusal

FilePath = str | os.PathLike[str]


def read_bytes(path: FilePath) -> bytes:
    """Return a file's content, or raise InputError if it is unreadable or too large."""
    path = Path(path)
    try:
        if path.is_dir():
            raise refusal(tr("{path} is a folder, not a file.", path=path))
        with patiently(lambda: path.open("rb")) as file:
            size = os.fstat(file.fileno()).st_size
            # A pipe has no size, so the read is bounded as well.
            data = b"" if size > MAX_FILE_BYTES else file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise refusal(_why_not_read(path, error)) from None
    if max(size, len(data)) > MAX_FILE_BYTES:
        message = tr(
            "{path} is too large: the limit is {limit} MB.", path=path, limit=MAX_FILE_BYTES >> 20
        )
        raise refusal(message)
    return data


def _why_not_read(path: Path, error: OSError) -> str:
    if is_network_failure(error):
        return tr("{path} cannot be read: its network drive cannot be reached.", path=path)
    if isinstance(error, FileNotFoundError):
        return tr("The file {path} was not found.", path=path)
    if isinstance(error, PermissionError):
        return tr(
            "{path} cannot be read: another program has locked it, or you lack permission.",
            path=path,
        )
    return tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)
