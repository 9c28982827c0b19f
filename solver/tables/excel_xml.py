"""The sheets of an “XML Spreadsheet 2003”, which many systems export under the name .xls."""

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
_SHEET, _ROW, _STYLE = (SPREADSHEET + name for name in ("Worksheet", "Row", "Style"))
_NAMED_FORMATS = {"date": "d", "time": "h", "number": "", "fixed": "", "currency": "", "no": ""}


def read_excel_xml(open_part: OpenPart, on_progress: OnProgress) -> list[Table]:
    grid = Grid(on_progress)
    formats: dict[str, NumberText] = {}
    for element in elements(open_part, {_ROW, _SHEET, _STYLE}):
        if element.tag == _ROW:
            _add_row(grid, element, formats)
        elif element.tag == _SHEET:
            hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
            grid.end_sheet(_get(element, "Name"), hidden=hidden)
        elif (shown := element.find(f"{SPREADSHEET}NumberFormat")) is not None:
            formats[_get(element, "ID")] = number_format(_code(_get(shown, "Format")))
    return grid.tables


def _code(written: str) -> str:
    """Common formats go by names such as `Short Time`."""
    last = written.lower().replace("/", " ").rpartition(" ")[2]
    return "" if written == "Scientific" else _NAMED_FORMATS.get(last, written)


def _get(element: Element, name: str) -> str:
    return element.get(SPREADSHEET + name, "") or element.get(name, "")


def _count(element: Element, name: str) -> int:
    return max(0, int(_get(element, name) or 0))


def _add_row(grid: Grid, row: Element, formats: dict[str, NumberText]) -> None:
    grid.number = max(grid.number, _count(row, "Index"))
    column = 0
    for cell in row.iterfind(f"{SPREADSHEET}Cell"):
        column = max(column, _count(cell, "Index") - 1)
        text = _cell_text(cell, formats.get(_get(cell, "StyleID"), number_text))
        grid.put(column, text, down=_count(cell, "MergeDown"))
        column += 1 + _count(cell, "MergeAcross")
    grid.end_row()
    grid.number += _count(row, "Span")


def _cell_text(cell: Element, shown: NumberText) -> str:
    if (data := cell.find(f"{SPREADSHEET}Data")) is None:
        return UNCALCULATED if _get(cell, "Formula") else ""
    kind, value = _get(data, "Type"), "".join(data.itertext())
    if not value:
        return ""
    if kind == "Number":
        return stored_number(value, shown)
    if kind == "DateTime":
        return iso_text(value.removesuffix("T00:00:00.000"))
    return flag_text(value) if kind == "Boolean" else value
