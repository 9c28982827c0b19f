"""Choosing the reader for a workbook by its content, as exports often have the wrong suffix."""

import io
import re
from functools import partial

from solver.tables.archive import Archive
from solver.tables.excel_xml import SPREADSHEET, read_excel_xml
from solver.tables.grid import Grid, OnProgress, damaged, locked, refusing_damage
from solver.tables.ods import OFFICE, read_ods
from solver.tables.table import Table
from solver.tables.web_page import add_page
from solver.tables.xlsx import read_xlsx

_MANIFEST = "META-INF/manifest.xml"
_DECLARATION = re.compile(r"^[\ufeff\s]*(?:<\?xml[^>]*>)?")
_FORBIDDEN_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")
_BARE_AMPERSAND = re.compile(r"&(?!#?\w+;)|(<!\[CDATA\[.*?(?:\]\]>|\Z))", re.DOTALL)
_TABLE = re.compile("<table[\\s>]", re.IGNORECASE)
# So many bytes or characters at the start are searched for signs of a format or a password.
_HEAD = 1 << 12


def read_zipped(data: bytes, on_progress: OnProgress) -> list[Table]:
    """Return the visible sheets of an xlsx or ods file. Raises InputError if it cannot be read."""
    with refusing_damage():
        archive = Archive(data)
        if "content.xml" not in archive:
            return _at_least_one(read_xlsx(archive, on_progress))
        if _MANIFEST in archive and b"encryption-data" in archive.opener(_MANIFEST)().read(_HEAD):
            raise locked()
        return _at_least_one(read_ods(archive.opener("content.xml"), on_progress))


def read_old(data: bytes, on_progress: OnProgress) -> list[Table]:
    """Return the visible sheets of an xls file from Excel 2003 or earlier, or raise InputError."""
    from solver.tables.xls import read_xls  # xlrd is seldom needed

    with refusing_damage():
        return _at_least_one(read_xls(data, on_progress))


def read_markup(text: str, on_progress: OnProgress) -> list[Table]:
    """Return the tables of an XML spreadsheet or a web page, or none if the text has no table."""
    with refusing_damage():
        for space, read in (SPREADSHEET, read_excel_xml), (OFFICE, read_ods):
            if space.strip("{}") in text[:_HEAD] and "<html" not in text[:_HEAD].lower():
                return read(partial(io.BytesIO, _well_formed(text)), on_progress)
        grid = Grid(on_progress)
        if _TABLE.search(text):
            add_page(grid, text)
        if grid.number > 1:
            grid.end_sheet("")
        return grid.tables


def _well_formed(text: str) -> bytes:
    """Repair XML by dropping its declaration and control characters and escaping each bare `&`.

    Exporting programs paste text into a template, and forget what XML forbids.
    """
    text = _FORBIDDEN_IN_XML.sub("", _DECLARATION.sub("", text))
    return _BARE_AMPERSAND.sub(lambda match: match[1] or "&amp;", text).encode()


def _at_least_one(tables: list[Table]) -> list[Table]:
    """Return the tables, or refuse the file as damaged if there are none."""
    if not tables:
        raise damaged()
    return tables
