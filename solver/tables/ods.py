"""Reading the sheets of an OpenDocument spreadsheet."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from solver.tables.errors import is_error
from solver.tables.grid import Grid, OnProgress
from solver.tables.stored_values import IN_HOURS, flag_text, iso_text, stored_number
from solver.tables.table import UNCALCULATED, Table
from solver.tables.xml_stream import OpenPart, elements

# The XML namespaces, and then the tags.
OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_SHEET = f"{_TABLE}table"
_ROW = f"{_TABLE}table-row"
_CELL = f"{_TABLE}table-cell"
_BLANKS = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
# A run of blanks is stored as a count. It is cut to this many, so that it cannot fill the memory.
_MOST_SPACES = 20
_PADDED = re.compile(r"0\d+")


def read_ods(open_content: OpenPart, on_progress: OnProgress) -> list[Table]:
    """Return the visible sheets of an OpenDocument spreadsheet as tables.

    `open_content` opens its XML, and `on_progress` is told now and then how many rows have been
    read.
    """
    grid = Grid(on_progress)
    hidden = set()
    for element in elements(open_content, {_ROW, _SHEET, f"{_STYLE}style"}):
        if element.tag == _ROW:
            _add_row(grid, element)
        elif element.tag == _SHEET:
            style = element.get(f"{_TABLE}style-name")
            grid.end_sheet(element.get(f"{_TABLE}name", ""), hidden=style in hidden)
        elif any(part.get(f"{_TABLE}display") == "false" for part in element):
            hidden.add(element.get(f"{_STYLE}name", ""))
    return grid.tables


def _add_row(grid: Grid, row: Element) -> None:
    column = 0
    for cell in row:
        repeat = _count(cell, "number-columns-repeated")
        if cell.tag == _CELL:  # and not one that a merged cell covers
            down = _count(cell, "number-rows-spanned") - 1
            grid.put(column, _cell_text(cell), repeat=repeat, down=down)
        column += repeat
    grid.end_row(_count(row, "number-rows-repeated"))


def _count(element: Element, name: str) -> int:
    """Return an attribute that counts repeated or merged cells, which is at least 1."""
    return max(1, int(element.get(_TABLE + name, 1)))


def _cell_text(cell: Element) -> str:
    kind = cell.get(f"{OFFICE}value-type")
    lines = cell.findall(f"{_TEXT}p")
    shown = "\n".join("".join(_pieces(line)) for line in lines)
    if kind is None and not lines and cell.get(f"{_TABLE}formula"):
        return UNCALCULATED
    if is_error(shown) and not shown.startswith("##"):  # which only says that a column is narrow
        return shown
    if kind in ("date", "time"):
        return iso_text(cell.get(f"{OFFICE}{kind}-value", shown))
    if kind == "boolean":
        return flag_text(cell.get(f"{OFFICE}boolean-value", shown))
    if kind in ("float", "percentage", "currency") and not _PADDED.fullmatch(shown):
        number = stored_number(cell.get(f"{OFFICE}value", shown))
        return f"{number} h" if IN_HOURS.fullmatch(shown.lower()) else number
    return shown or cell.get(f"{OFFICE}string-value", "")


def _pieces(element: Element) -> Iterator[str]:
    """Yield the pieces of a paragraph's text in order, leaving out comments."""
    yield element.text or ""
    for child in element:
        if child.tag in _BLANKS:
            yield _BLANKS[child.tag] * min(_MOST_SPACES, int(child.get(f"{_TEXT}c", 1)))
        elif child.tag != f"{OFFICE}annotation":
            yield from _pieces(child)
        yield child.tail or ""
