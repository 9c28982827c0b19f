"""Writing tables as CSV or xlsx. Text stays text in both, and never becomes a formula."""

import csv
import io
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from solver.disk import FilePath, write_atomically
from solver.language import tr
from solver.model import refusal
from solver.tables.formulas import guard
from solver.tables.table import column_letter, visible

Cell = str | int
Record = dict[str, Cell]

_WIDEST = 45  # the greatest width of a column, in characters
_PADDING = 4  # the characters added to the width of a column's longest text
_HEADER_FILL = "DDE6F0"  # pale blue, as RGB


@dataclass(frozen=True)
class Sheet:
    """A table to be written: its title, its column names, and one record for each row."""

    title: str
    columns: Sequence[str]
    records: Sequence[Record]

    @classmethod
    def of(cls, title: str, records: Sequence[Record], always: Collection[str]) -> "Sheet":
        """Build a sheet from records, leaving out each empty column that is not in `always`."""
        names = dict.fromkeys(name for record in records for name in record) or always
        used = [n for n in names if n in always or any(r.get(n, "") != "" for r in records)]
        return cls(title, used, records)

    def rows(self) -> list[list[Cell]]:
        """Return the header row, followed by one row for each record."""
        body = ([record.get(name, "") for name in self.columns] for record in self.records)
        return [list(self.columns), *body]


def csv_text(sheet: Sheet, line_end: str = "\n") -> str:
    """Return the sheet as CSV text in which no cell can be taken for a formula."""
    text = io.StringIO()
    csv.writer(text, lineterminator=line_end).writerows(
        [_csv_cell(cell) for cell in row] for row in sheet.rows()
    )
    return text.getvalue()


def write_sheets(path: FilePath, *sheets: Sheet) -> None:
    """Save the sheets as xlsx or CSV, by the path's suffix. CSV takes only the first sheet."""
    suffix = Path(path).suffix.lower()
    if suffix == ".xlsx":
        write_atomically(path, _workbook(sheets))
    elif suffix in (".csv", ".txt", ""):
        # Without the byte-order mark, Excel takes UTF-8 for the local code page.
        write_atomically(path, csv_text(sheets[0], "\r\n").encode("utf-8-sig", "replace"))
    else:
        raise refusal(tr("{path} was not saved: the name must end in .csv or .xlsx.", path=path))


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, int):
        return cell
    # The csv module quotes a line break only if the line terminator holds it.
    return guard(visible(cell).replace("\r\n", "\n").replace("\r", "\n"))


def _workbook(sheets: Sequence[Sheet]) -> bytes:
    """Return the bytes of an xlsx file with these sheets, each with a fixed header and filter."""
    from openpyxl import Workbook  # slow to import
    from openpyxl.styles import Font, PatternFill

    from solver.tables.workbook_out import put_text, workbook_bytes

    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        page = book.create_sheet(sheet.title)
        rows = sheet.rows()
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                if isinstance(value, int):
                    page.cell(number, column, value)
                elif value:
                    put_text(page.cell(number, column), value)
        for cell in page[1]:
            cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor=_HEADER_FILL)
        for column, values in enumerate(zip(*rows, strict=True)):
            width = max(len(str(value).encode("gb18030", "replace")) for value in values)
            page.column_dimensions[column_letter(column)].width = min(_WIDEST, width + _PADDING)
        page.freeze_panes = "B2"
        page.auto_filter.ref = page.dimensions
        page.print_title_rows = "1:1"
        page.page_setup.orientation = "landscape"
    return workbook_bytes(book)
