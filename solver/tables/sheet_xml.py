"""The cells of a worksheet's XML, streamed.

openpyxl's own loop is several times slower, and shows merged cells and formulas with no value as
empty, which would lose a surgeon or a duration in silence.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from defusedxml import ElementTree as guarded
from openpyxl.utils import column_index_from_string
from openpyxl.xml.constants import SHEET_MAIN_NS

from solver.tables.table import UNCALCULATED

OpenPart = Callable[[], IO[bytes]]
CellText = Callable[[str, str, str], str]
"""From a cell's type, style and stored value."""

_ROW, _VALUE, _FORMULA, _INLINE, _STRING, _RUN, _TEXT = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "v", "f", "is", "si", "r", "t")
)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_CHUNK = 1 << 20
_OVERLAP = 64


def shared_strings(open_part: OpenPart) -> list[str]:
    return [_string(element) for element in _elements(open_part, _STRING)]


def sheet_rows(open_part: OpenPart, cell_text: CellText) -> Iterator[list[str]]:
    """Empty rows included. A cell that is merged downwards counts for each row."""
    merges = _merges(open_part)
    carried: dict[int, tuple[int, str]] = {}
    number = 0
    for element in _elements(open_part, _ROW):
        number += 1
        while number < float(element.get("r", number)):
            number += 1
            yield []
        row = _cells(element, cell_text)
        for column, last in merges.get(number, {}).items():
            if column < len(row):
                carried[column] = last, row[column]
        carried = {column: merge for column, merge in carried.items() if merge[0] >= number}
        if any(row):
            for column, (_, text) in carried.items():
                _put(row, column, text)
        yield row


def _elements(open_part: OpenPart, tag: str) -> Iterator[Element]:
    # Entities can only be declared before the root, so the slow, guarded parser need go no further.
    with open_part() as part:
        next(guarded.iterparse(part, ("start",)))
    with open_part() as part:
        for _, element in iterparse(part):
            if element.tag == tag:
                yield element
                element.clear()


def _cells(element: Element, cell_text: CellText) -> list[str]:
    row: list[str] = []
    for cell in element:
        kind = cell.get("t", "n")
        if value := cell.findtext(_VALUE):
            text = cell_text(kind, cell.get("s", "0"), value)
        elif (inline := cell.find(_INLINE)) is not None:
            text = _string(inline)
        else:
            text = UNCALCULATED if kind != "str" and cell.find(_FORMULA) is not None else ""
        place = cell.get("r")
        column = column_index_from_string(place.rstrip("0123456789")) - 1 if place else len(row)
        if column == len(row):
            row.append(text)
        else:
            _put(row, column, text)
    return row


def _put(row: list[str], column: int, text: str) -> None:
    row += [""] * (column + 1 - len(row))
    row[column] = text


def _string(element: Element) -> str:
    """Its runs of formatted text, without the phonetic guide."""
    text = "".join(part.findtext(_TEXT, "") for part in (element, *element.findall(_RUN)))
    return re.sub("_x([0-9A-Fa-f]{4})_", lambda m: chr(int(m[1], 16)), text).replace("\r", "")


def _merges(open_part: OpenPart) -> dict[int, dict[int, int]]:
    """By first row and column, the last row. They are listed after all the cells."""
    merges: dict[int, dict[int, int]] = defaultdict(dict)
    xml = b""
    with open_part() as part:
        while chunk := part.read(_CHUNK):
            xml = xml[-_OVERLAP:] + chunk
            for letters, first, last in _MERGED.findall(xml):
                merges[int(first)][column_index_from_string(letters.decode()) - 1] = int(last)
    return merges
