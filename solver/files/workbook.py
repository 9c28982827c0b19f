"""The sheets of an xlsx workbook, as the text that Excel shows."""

import datetime
import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils import column_index_from_string

from solver.files.atomic import refusal
from solver.files.table import UNCALCULATED, Table
from solver.language import tr
from solver.model.faults import InputError
from solver.model.limits import MAX_FILE_BYTES

# A sheet's XML is about four times the size of the same table as CSV.
_MAX_UNPACKED = 4 * MAX_FILE_BYTES
# Real sheets pack about 10:1. Below the grace size, any ratio is harmless.
_MAX_RATIO = 60
_GRACE = 10 << 20
_MERGED_DOWN = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_NO_VALUE = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,7})"(?![^<>]*t="str")[^<>]*>'
    rb"<f[^<>]*>(?:[^<]*</f>)?(?:<v ?/>|<v></v>)?</c>"
)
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
            book = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        return [Table(_rows(sheet, archive), sheet=sheet.title) for sheet in sheets]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets any kind through from a damaged file
        raise _unreadable() from error


def _unreadable() -> InputError:
    return refusal(
        tr("The file is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.")
    )


def _rows(sheet: Any, archive: zipfile.ZipFile) -> Iterator[list[str]]:
    try:
        merges, uncalculated = _what_streaming_omits(archive.read(sheet._worksheet_path))
        carried: dict[int, tuple[int, str]] = {}
        sheet.reset_dimensions()  # some exporters declare a wrong size
        for number, cells in enumerate(sheet.iter_rows(), 1):
            row = [_text(cell) for cell in cells]
            for column in uncalculated.get(number, ()):
                row[column] = UNCALCULATED
            for column, last in merges.get(number, ()):
                if column < len(row):
                    carried[column] = last, row[column]
            carried = {column: merge for column, merge in carried.items() if merge[0] >= number}
            if any(row):
                for column, (_, text) in carried.items():
                    row += [""] * (column + 1 - len(row))
                    row[column] = text
            yield row
    except Exception as error:
        raise _unreadable() from error


def _what_streaming_omits(
    xml: bytes,
) -> tuple[dict[int, list[tuple[int, int]]], dict[int, list[int]]]:
    """By row: the column and last row of each merged cell, and the formulas with no value.

    openpyxl shows both as empty cells, which would lose a surgeon or a duration in silence.
    """
    merges, uncalculated = defaultdict(list), defaultdict(list)
    for letters, first, last in _MERGED_DOWN.findall(xml):
        merges[int(first)].append((_column(letters), int(last)))
    for letters, row in _NO_VALUE.findall(xml) if b"<f" in xml else ():
        uncalculated[int(row)].append(_column(letters))
    return merges, uncalculated


def _column(letters: bytes) -> int:
    return column_index_from_string(letters.decode()) - 1


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, float):
        value = int(value) if value.is_integer() else float(f"{value:.15g}")
    if type(value) is int and _PADDED.fullmatch(cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))
    if isinstance(value, datetime.datetime) and value.year <= 1900:  # a time of over 24 hours
        value -= _ELAPSED_ZERO
    if isinstance(value, datetime.timedelta):
        minutes = round(value.total_seconds() / 60)
        return "{}{}:{:02d}".format("-" * (minutes < 0), *divmod(abs(minutes), 60))
    if isinstance(value, datetime.datetime | datetime.time):
        return str(value.replace(microsecond=0)).removesuffix(":00")
    return str(value)
