"""Reading the sheets of a workbook from Excel 2003 or earlier."""

import io
from typing import Any

import xlrd
from xlrd.book import open_workbook_xls
from xlrd.compdoc import SIGNATURE, CompDoc

from solver.model import InputError
from solver.tables.grid import Grid, OnProgress, damaged, locked
from solver.tables.stored_values import NumberText, built_in_format, number_format, number_text
from solver.tables.table import Table


def read_xls(data: bytes, on_progress: OnProgress) -> list[Table]:
    """Return the visible sheets of an xls file, read without their formats if those are faulty."""
    stream = _workbook_stream(data) if data.startswith(SIGNATURE) else data
    try:
        return _tables(stream, on_progress, formatting_info=True)
    except InputError:
        raise
    except Exception as error:
        if "encrypted" in str(error):
            raise locked() from None
        # Other programs write styles and code pages that Excel forgives and xlrd does not.
        return _tables(stream, on_progress, encoding_override="cp1252")


class _Container(CompDoc):
    """xlrd's reader for the container around an xls workbook, made safe against endless loops."""

    def _get_stream(
        self,
        mem: bytes,
        base: int,
        chain: list[int],
        size: int,
        first: int,
        *more: Any,
        **named: Any,
    ) -> Any:
        """Read one inner file of an xls file, after checking that its chain of sectors ends.

        `chain` gives each sector's successor, from `first` on. xlrd would follow a ring for ever.
        """
        sector = first
        for _ in range(len(chain) + 1):
            if sector < 0:
                return super()._get_stream(mem, base, chain, size, first, *more, **named)  # type: ignore[misc]
            sector = chain[sector]
        raise damaged()


def _workbook_stream(data: bytes) -> bytes:
    """Return the workbook's own bytes from inside the container of an xls file."""
    # Many exporting programs overlap sectors harmlessly.
    container: Any = _Container(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    for name in "Workbook", "Book":
        memory, start, length = container.locate_named_stream(name)
        if memory:
            return bytes(memory[start : start + length])
    raise locked() if any(e.name == "EncryptedPackage" for e in container.dirlist) else damaged()


def _tables(stream: bytes, on_progress: OnProgress, **options: Any) -> list[Table]:
    """Read the visible sheets with xlrd, which is given the `options`."""
    book: Any = open_workbook_xls(
        file_contents=stream, logfile=io.StringIO(), on_demand=True, ragged_rows=True, **options
    )
    formats = [number_format(_code(book, xf), from_1904=bool(book.datemode)) for xf in book.xf_list]
    unstyled = {xlrd.XL_CELL_DATE: number_format("d", from_1904=bool(book.datemode))}
    grid = Grid(on_progress)
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        down = {(top, left): end - top - 1 for top, end, left, _ in sheet.merged_cells}
        for row in range(0 if sheet.visibility else sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.value != "":
                    styled = cell.xf_index is not None and cell.xf_index < len(formats)
                    shown = formats[cell.xf_index] if styled else unstyled.get(cell.ctype)
                    text = _text(cell, shown or number_text)
                    grid.put(column, text, down=down.get((row, column), 0))
            grid.end_row()
        grid.end_sheet(sheet.name, hidden=bool(sheet.visibility))
        book.unload_sheet(index)
    return grid.tables


def _code(book: Any, style: Any) -> str:
    """Return the code of the number format that a cell style uses."""
    written = book.format_map.get(style.format_key)
    return (written and written.format_str) or built_in_format(style.format_key)


def _text(cell: Any, shown: NumberText) -> str:
    """Return an xlrd cell as text, using `shown` to format a number or a date."""
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return shown(float(cell.value))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    return str(cell.value).replace("\r\n", "\n")
