"""Reading an “XML Spreadsheet 2003”, which many systems export under the name .xls."""

from xml.etree.ElementTree import Element

from solver.tables.grid import Grid, OnProgress
from solver.tables.stored_values import (
    NumberText,
    flag_text,
    iso_text,
    number_format,
    number_text,
    stored_number,
)
from solver.tables.table import UNCALCULATED, Table
from solver.tables.xml_stream import OpenPart, elements

SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_SHEET = f"{SPREADSHEET}Worksheet"
_ROW = f"{SPREADSHEET}Row"
_STYLE = f"{SPREADSHEET}Style"
# The format code for each named format, by the last word of its name.
_NAMED_FORMATS = {"date": "d", "time": "h", "number": "", "fixed": "", "currency": "", "no": ""}


def read_excel_xml(open_part: OpenPart, on_progress: OnProgress) -> list[Table]:
    """Return the visible sheets of an “XML Spreadsheet 2003” as tables.

    `open_part` opens the XML, and `on_progress` is told now and then how many rows have been read.
    """
    grid = Grid(on_progress)
    formats: dict[str, NumberText] = {}
    for element in elements(open_part, {_ROW, _SHEET, _STYLE}):
        if element.tag == _ROW:
            _add_row(grid, element, formats)
        elif element.tag == _SHEET:
            hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
            grid.end_sheet(_attribute(element, "Name"), hidden=hidden)
        elif (shown := element.find(f"{SPREADSHEET}NumberFormat")) is not None:
            formats[_attribute(element, "ID")] = number_format(_code(_attribute(shown, "Format")))
    return grid.tables


def _code(written: str) -> str:
    """Return the code of a number format, which may be written as a name such as `Short Time`."""
    last = written.lower().replace("/", " ").rpartition(" ")[2]
    return "" if written == "Scientific" else _NAMED_FORMATS.get(last, written)


def _attribute(element: Element, name: str) -> str:
    """Return an attribute's value, with or without its namespace, or an empty text."""
    return element.get(SPREADSHEET + name, "") or element.get(name, "")


def _count(element: Element, name: str) -> int:
    """Return an attribute as a whole number, or 0 if it is missing or negative."""
    return max(0, int(_attribute(element, name) or 0))


def _add_row(grid: Grid, row: Element, formats: dict[str, NumberText]) -> None:
    grid.number = max(grid.number, _count(row, "Index"))
    column = 0
    for cell in row.iterfind(f"{SPREADSHEET}Cell"):
        column = max(column, _count(cell, "Index") - 1)
        text = _cell_text(cell, formats.get(_attribute(cell, "StyleID"), number_text))
        grid.put(column, text, down=_count(cell, "MergeDown"))
        column += 1 + _count(cell, "MergeAcross")
    grid.end_row()
    grid.number += _count(row, "Span")


def _cell_text(cell: Element, shown: NumberText) -> str:
    if (data := cell.find(f"{SPREADSHEET}Data")) is None:
        return UNCALCULATED if _attribute(cell, "Formula") else ""
    kind, value = _attribute(data, "Type"), "".join(data.itertext())
    if not value:
        return ""
    if kind == "Number":
        return stored_number(value, shown)
    if kind == "DateTime":
        return iso_text(value.removesuffix("T00:00:00.000"))
    return flag_text(value) if kind == "Boolean" else value
