"""Reading the tables of a web page into one sheet, one below the other, as Excel does."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from solver.tables.grid import Grid
from solver.tables.table import MAX_CELLS, MAX_COLUMNS, too_large

_UNSEEN = {"script", "style", "title", "xml"}
_NEW_LINE = {"br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_BLANKS = re.compile(r"[ \t\r\n]+")
# The characters that are given to the parser at a time.
_CHUNK = 1 << 18
# A page whose tables are nested deeper than this is refused.
_DEEPEST = 100


@dataclass(slots=True)
class _Cell:
    """An HTML cell: the columns and rows that it covers, and the pieces of its text so far."""

    across: int = 1
    down: int = 1
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "\n".join(filter(None, map(str.strip, "".join(self.pieces).split("\n"))))


@dataclass
class _Table:
    """An HTML table that is still being read, with its current row and cell."""

    row: list[_Cell] = field(default_factory=list)
    cell: _Cell | None = None
    held: list[list[_Cell]] | None = field(default_factory=list)
    """The rows kept back while a nested table may still be only the text of its outer cell.

    It is None once the table's rows go to the grid.
    """
    covered: dict[int, int] = field(default_factory=dict)
    """The last row that a merged cell reaches, by column."""


def add_page(grid: Grid, text: str) -> None:
    """Add the rows of a web page's tables to `grid`, the sheet that is being built.

    Text above a table is kept as rows, since it may give the date. Text after the last is dropped.
    """
    parser = _Page(grid)
    for start in range(0, len(text), _CHUNK):
        parser.feed(text[start : start + _CHUNK])
    parser.finish()


class _Page(HTMLParser):
    """Parses a web page and writes its tables to a grid.

    End tags are often left out, so a start tag also closes whatever must end before it.
    """

    def __init__(self, grid: Grid) -> None:
        super().__init__()
        self._grid = grid
        self._open: list[_Table] = []
        self._outside = _Cell()
        self._unseen: str | None = None
        self._cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNSEEN:
            self._unseen = tag
        elif tag in _NEW_LINE:
            self._write("\n")
        elif tag == "table":
            self._unseen = None
            if self._open and self._open[-1].cell is None:
                self._end_table()
            if len(self._open) > _DEEPEST:
                raise too_large()
            self._open.append(_Table())
        elif self._open and tag == "tr":
            self._end_row()
        elif self._open and tag in ("td", "th"):
            table, spans = self._open[-1], dict(attrs)
            table.cell = _Cell(_span(spans.get("colspan")), _span(spans.get("rowspan")))
            table.row.append(table.cell)
            self._cells += 1
            if self._cells > MAX_CELLS or len(table.row) > 2 * MAX_COLUMNS:
                raise too_large()

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = None
        elif tag in _NEW_LINE:
            self._write("\n")
        elif self._open and tag == "table":
            self._end_table()
        elif self._open and tag == "tr":
            self._end_row()
        elif self._open and tag in ("td", "th"):
            self._open[-1].cell = None

    def handle_data(self, data: str) -> None:
        if self._unseen is None:
            self._write(_BLANKS.sub(" ", data))

    def finish(self) -> None:
        """Parse what remains, and close the tables that the page left open."""
        self.close()
        while self._open:
            self._end_table()

    def _write(self, text: str) -> None:
        """Add text to the open cell, or to the text outside the tables if no cell is open."""
        ((self._open[-1].cell if self._open else None) or self._outside).pieces.append(text)

    def _end_row(self) -> None:
        """Write the finished HTML row to the sheet, or keep it back if its table is a nested one.

        A nested table may turn out to be only the text of the cell around it.
        """
        table = self._open[-1]
        row, table.row, table.cell = table.row, [], None
        if not row:
            return
        if table.held is None:
            self._add(table, row)
            return
        table.held.append(row)
        if len(self._open) == 1 or (len(table.held) > 1 and len(row) > 1):
            self._add_heading(self._outside)
            for outer in self._open[:-1]:  # which only lay out the page
                for cell in outer.row:
                    self._add_heading(cell)
            rows, table.held = table.held, None
            for each in rows:
                self._add(table, each)

    def _end_table(self) -> None:
        """Close the innermost table. Rows that were kept back become text in the cell around it."""
        self._end_row()
        for row in self._open.pop().held or ():
            self._write(f"\n{' '.join(cell.text for cell in row)}\n")

    def _add_heading(self, cell: _Cell) -> None:
        """Move the cell's text to the grid, with each line as a row of its own."""
        for line in cell.text.splitlines():
            self._grid.put(0, line)
            self._grid.end_row()
        cell.pieces.clear()

    def _add(self, table: _Table, row: list[_Cell]) -> None:
        """Write a row to the grid, stepping over the columns that cells above are merged into."""
        self._add_heading(self._outside)
        grid, column = self._grid, 0
        for cell in row:
            while table.covered.get(column, 0) >= grid.number:
                column += 1
            grid.put(column, cell.text, down=cell.down - 1)
            if cell.down > 1:
                reach = range(column, min(MAX_COLUMNS, column + cell.across))
                table.covered |= dict.fromkeys(reach, grid.number + cell.down - 1)
            column += cell.across
        grid.end_row()


def _span(text: str | None) -> int:
    """Return the number in a `colspan` or `rowspan` attribute, or 1 if it has none."""
    digits = re.match(r"\s*([0-9]{1,7})", text or "")
    return max(1, int(digits[1])) if digits else 1
