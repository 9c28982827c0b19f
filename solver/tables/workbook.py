"""The sheets of an xlsx workbook, as the text that Excel shows."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS
from openpyxl.xml.functions import fromstring

from solver.language import tr
from solver.model import MAX_FILE_BYTES, InputError, refusal
from solver.tables.sheet_xml import CellText, OpenPart, shared_strings, sheet_rows
from solver.tables.table import Table

# A sheet's XML is about four times the size of the same table as CSV.
_MAX_UNPACKED = 4 * MAX_FILE_BYTES
# Real sheets pack about 10:1. Below the grace size, any ratio is harmless.
_MAX_RATIO = 60
_GRACE = 10 << 20
_CACHED = 1 << 14
_PADDED = re.compile("0{2,30}")
_ELAPSED_ZERO = datetime.datetime(1899, 12, 31)


def read_workbook(data: bytes) -> list[Table]:
    """The visible sheets, in order."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        unpacked = sum(part.file_size for part in archive.infolist())
        if unpacked > min(_MAX_UNPACKED, max(_GRACE, _MAX_RATIO * len(data))):
            message = tr(
                "The workbook is too large: it unpacks to {size:,} MB. "
                "Save only the sheet that you need, as CSV.",
                size=unpacked >> 20,
            )
            raise refusal(message)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            return _tables(ExcelReader(io.BytesIO(data), read_only=True, keep_links=False))
    except InputError:
        raise
    except Exception as error:  # openpyxl lets any kind through from a damaged file
        raise _unreadable() from error


def _unreadable() -> InputError:
    return refusal(
        tr("The file is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.")
    )


def _tables(book: Any) -> list[Table]:
    book.read_manifest()
    book.read_workbook()
    cell_text = lru_cache(_CACHED)(_Cells(book).text)
    return [
        Table(_rows(partial(book.archive.open, link.target), cell_text), sheet=sheet.name)
        for sheet, link in book.parser.find_sheets()
        if sheet.state == "visible" and link.Type.endswith("worksheet")
    ]


def _rows(open_part: OpenPart, cell_text: CellText) -> Iterator[list[str]]:
    try:
        yield from sheet_rows(open_part, cell_text)
    except Exception as error:
        raise _unreadable() from error


class _Cells:
    """What the workbook's cells refer to: its strings, number formats and first day."""

    def __init__(self, book: Any) -> None:
        strings = book.package.find(SHARED_STRINGS)
        self._strings = (
            shared_strings(partial(book.archive.open, strings.PartName[1:])) if strings else []
        )
        styled = ARC_STYLE in book.valid_files
        xml: Any = fromstring(book.archive.read(ARC_STYLE) if styled else b"<styleSheet/>")
        self._styles: Any = Stylesheet.from_tree(xml)
        self._epoch = book.wb.epoch
        padded = {
            number: len(code)
            for number, code in enumerate(self._styles.number_formats, BUILTIN_FORMATS_MAX_SIZE)
            if _PADDED.fullmatch(code)
        }
        self._digits = {
            style: padded.get(formats.numFmtId, 0)
            for style, formats in enumerate(self._styles.cell_styles)
        }

    def text(self, kind: str, style: str, value: str) -> str:
        if kind == "s":
            return self._strings[int(value)]
        if kind == "n":
            return self._number(int(style or 0), value)
        if kind == "d":
            return _time_text(from_ISO8601(value))
        return str(value != "0") if kind == "b" else value

    def _number(self, style: int, value: str) -> str:
        number = float(value)
        if style in self._styles.date_formats:
            elapsed = style in self._styles.timedelta_formats
            try:
                return _time_text(from_excel(number, self._epoch, timedelta=elapsed))
            except (OverflowError, ValueError):
                return "#VALUE!"
        if not number.is_integer():
            return f"{number:.15g}"
        # A long id has more digits than a float holds.
        return str(int(value if value.isdecimal() else number)).zfill(self._digits.get(style, 0))


def _time_text(value: object) -> str:
    if isinstance(value, datetime.datetime) and value.year <= 1900:  # a time of over 24 hours
        value -= _ELAPSED_ZERO
    if isinstance(value, datetime.timedelta):
        minutes = round(value.total_seconds() / 60)
        return "{}{}:{:02d}".format("-" * (minutes < 0), *divmod(abs(minutes), 60))
    if isinstance(value, datetime.datetime | datetime.time):
        return str(value.replace(microsecond=0)).removesuffix(":00")
    return str(value)
