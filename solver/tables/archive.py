"""Opening the files inside a zipped workbook, with limits on how much is unpacked."""

import io
import zipfile
from functools import partial

from solver.language import tr
from solver.model import MAX_FILE_BYTES, refusal
from solver.tables.grid import damaged
from solver.tables.xml_stream import OpenPart

# The most bytes to unpack. A sheet's XML is about four times the size of the same table as CSV.
_MAX_UNPACKED = 4 * MAX_FILE_BYTES
# The most that a workbook may grow when unpacked. Real sheets pack about 10:1.
_MAX_RATIO = 60
# Up to this many unpacked bytes, any ratio is harmless.
_HARMLESS_BYTES = 10 << 20
# Only with these compression methods does zipfile unpack a piece at a time, and stop at the
# declared size.
_METHODS = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED


class Archive:
    """A zipped workbook, whose inner files are called parts. One that is too large is refused.

    As in Excel, neither letter case nor the slant of a slash matters in a part's name.
    """

    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        parts = self._zip.infolist()
        unpacked = sum(part.file_size for part in parts)
        if unpacked > min(_MAX_UNPACKED, max(_HARMLESS_BYTES, _MAX_RATIO * len(data))):
            message = tr(
                "The workbook is too large: it unpacks to {size:,} MB. "
                "Save only the sheet that you need, as CSV.",
                size=unpacked >> 20,
            )
            raise refusal(message)
        if any(part.compress_type not in _METHODS for part in parts):
            raise damaged()
        self._parts = {part.filename.replace("\\", "/").lstrip("/").lower(): part for part in parts}

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def opener(self, name: str) -> OpenPart:
        """Return a function that opens the named file inside the zip afresh at each call."""
        return partial(self._zip.open, self._parts[name.lower()])
