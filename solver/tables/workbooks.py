"""Which reader a workbook needs. The content decides: exports often carry the wrong suffix."""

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
_HEAD = 1 << 12


def read_zipped(data: bytes, on_progress: OnProgress) -> list[Table]:
    with refusing_damage():
        archive = Archive(data)
        if "content.xml" not in archive:
            return _some(read_xlsx(archive, on_progress))
        if _MANIFEST in archive and b"encryption-data" in archive.opener(_MANIFEST)().read(_HEAD):
            raise locked()
        return _some(read_ods(archive.opener("content.xml"), on_progress))


def read_old(data: bytes, on_progress: OnProgress) -> list[Table]:
    from solver.tables.xls import read_xls  # xlrd is seldom needed

    with refusing_damage():
        return _some(read_xls(data, on_progress))


def read_markup(text: str, on_progress: OnProgress) -> list[Table]:
    """No tables if it is some other XML, or a page without any."""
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
    """Exporting programs paste text into a template, and forget what XML forbids."""
    text = _FORBIDDEN_IN_XML.sub("", _DECLARATION.sub("", text))
    return _BARE_AMPERSAND.sub(lambda match: match[1] or "&amp;", text).encode()


def _some(tables: list[Table]) -> list[Table]:
    if not tables:
        raise damaged()
    return tables
