"""Opening a file or pasted text as the tables that it may hold."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from solver.disk import FilePath, read_bytes
from solver.language import tr
from solver.model import Fault, InputError, refusal
from solver.tables.encodings import (
    EncodingChoice,
    check_encoding,
    detect_encoding,
    encoding_in_markup,
    encoding_labels,
)
from solver.tables.table import Table
from solver.tables.workbooks import read_markup, read_old, read_zipped

TABLE_SUFFIXES = ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".htm", ".html", ".xml"
_SEPARATORS = "\t,;|，"
# The format and the separators are judged from this many bytes at the start.
_HEAD_BYTES = 1 << 16
_SEPARATOR_LINE = re.compile(r'\ufeff?"?sep=(.)"?[,;\t]*[\r\n]', re.IGNORECASE)
_MARKUP = re.compile(r"\ufeff*\s*<[!?A-Za-z]")
_NO_TABLE = re.compile(
    r'\ufeff?\s*(?:<(?:\?xml|!doctype|html|table)|%PDF|\{\s*"|\{\\rtf|MIME-Version:)', re.IGNORECASE
)
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
# A text file may have this many control characters, and one more in every so many characters.
_STRAY_CONTROLS = 2
_CHARACTERS_PER_CONTROL = 100
_ZIP = b"PK\x03\x04"
# The container of Excel 5 to 2003, and the bare records that some exporting programs write.
_OLD_EXCEL = b"\xd0\xcf\x11\xe0", b"\t\0\4\0", b"\t\2\6\0", b"\t\4\6\0", b"\t\10"


@dataclass(frozen=True)
class Source:
    """An opened file or pasted text: the tables that it may hold, and its encoding."""

    tables: list[Table]
    """A workbook's sheets, or for a text one table for each separator that it may use."""
    encoding: str | None = None
    """The encoding of the text, or None if there is none to choose, as in a workbook."""
    doubts: tuple[EncodingChoice, ...] = ()
    """The likely encodings, if the one in use is only a guess. The one in use comes first."""

    def question(self) -> Fault | None:
        """Return a message that asks the user to choose the encoding, or None if that is known."""
        if not self.doubts:
            return None
        choices = "; ".join(f"“{each.sample}” ({each.encoding})" for each in self.doubts)
        message = tr(
            "The file does not say its encoding. Which reads right: {choices}?", choices=choices
        )
        return Fault(message, column="encoding")


def open_file(path: FilePath, encoding: str | None = None) -> Source:
    """Open a text file or workbook as tables. Raises InputError if it cannot be read as such."""
    return open_bytes(read_bytes(path), encoding)


def open_bytes(
    data: bytes, encoding: str | None = None, on_progress: Callable[[int], None] = lambda row: None
) -> Source:
    """Open a file's bytes as tables. Its content decides the format, as suffixes are often wrong.

    Some formats cannot be opened without reading every row. For those, `on_progress` is called now
    and then with the number of rows read, and may raise to cancel.
    """
    if data.startswith(_ZIP):
        return Source(read_zipped(data, on_progress))
    if data.startswith(_OLD_EXCEL):
        return Source(read_old(data, on_progress))
    declared_encoding = None if encoding else encoding_in_markup(data)
    encoding = check_encoding(encoding) if encoding else declared_encoding
    encoding, doubts = (encoding, ()) if encoding else detect_encoding(data)
    head = data[:_HEAD_BYTES].decode(encoding, "replace")
    if _MARKUP.match(head) and (
        tables := read_markup(data.decode(encoding, "replace"), on_progress)
    ):
        has_sheets = bool(tables[0].sheet) and not doubts
        settled = has_sheets or (declared_encoding and encoding not in encoding_labels())
        return Source(tables, None if settled else encoding, doubts)
    most_controls = _STRAY_CONTROLS + len(head) // _CHARACTERS_PER_CONTROL
    if _NO_TABLE.match(head) or len(_BINARY.findall(head)) > most_controls:
        raise refusal(tr("The file is not a table. Save the list as CSV or as .xlsx."))
    declared = _SEPARATOR_LINE.match(head)
    separators = declared[1] if declared and declared[1] not in '"\r' else _SEPARATORS
    used = [separator for separator in separators if separator in head] or [","]
    return Source([Table(_split(data, encoding, s), separator=s) for s in used], encoding, doubts)


def _split(data: bytes, encoding: str, separator: str) -> Iterator[list[str]]:
    """Yield the rows of a text split at this separator. Raises InputError at a broken row."""
    lines = io.TextIOWrapper(io.BytesIO(data), encoding, errors="replace", newline="")
    ended = False

    def clean_lines() -> Iterator[str]:
        nonlocal ended
        for line in lines:
            yield line.removeprefix("\ufeff").replace("\r\r\n", "\r\n")
        ended = True

    number = 0
    cause = tr("A quotation mark opens a cell here and is never closed.")
    try:
        for row in csv.reader(clean_lines(), delimiter=separator, skipinitialspace=True):
            if ended:  # the reader ran off the end inside quotes, and swallowed the rows between
                break
            number += 1
            yield row
        else:
            return
    except csv.Error:
        cause = tr("A cell is too long, or its quotation mark is never closed.")
    except UnicodeError:
        cause = tr("The text is not in the encoding {name}.", name=encoding)
    raise InputError([Fault(cause, row=number + 1)])
