"""Saving an openpyxl workbook as bytes, with text kept as text and no temporary files."""

import io
import re
import zipfile
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from solver.tables.formulas import guard, unguard
from solver.tables.table import visible

_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_HALF_A_LETTER = re.compile("[\ud800-\udfff]")


def put_text(cell: Any, text: str) -> None:
    """Fill an openpyxl cell with the user's text, so that it shows and reads back as it is."""
    text = _HALF_A_LETTER.sub("?", visible(text))
    if unguard(text) != text or text.startswith('="'):  # reading would unwrap it
        text = guard(text)
    cell.value = _LIKE_AN_ESCAPE.sub("_x005F_", text)
    cell.data_type, cell.number_format = "s", "@"
    if guard(text).startswith("'"):  # stays text when saved again as CSV or edited
        cell.quotePrefix = True


def workbook_bytes(book: Workbook) -> bytes:
    """Return the workbook as the bytes of an xlsx file, after turning any formula into text."""
    book.properties.creator = "SurgSched"
    for page in book.worksheets:
        for row in page.iter_rows():
            for cell in row:
                if cell.data_type in ("f", "e"):
                    put_text(cell, str(cell.value))
    data = io.BytesIO()
    _WriterInMemory(book, zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED)).save()
    return data.getvalue()


class _WriterInMemory(ExcelWriter):
    """A workbook writer that keeps each sheet in memory.

    openpyxl's own writes each sheet to the temporary folder, and leaves it there on failure.
    """

    _archive: zipfile.ZipFile

    def write_worksheet(self, ws: Any) -> None:
        ws._drawing = SpreadsheetDrawing()
        ws._drawing.charts, ws._drawing.images = ws._charts, ws._images
        writer: Any = WorksheetWriter(ws, io.BytesIO())
        writer.write()
        ws._rels = writer._rels
        self._archive.writestr(ws.path[1:], writer.read())
        self.manifest.append(ws)
