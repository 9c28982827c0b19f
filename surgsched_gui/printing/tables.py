"""Lays tables out on pages. Cells wrap, headings repeat, and no heading is left without a row."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QRectF

from solver.exports import ListColumn
from solver.language import tr
from surgsched_gui.gantt import Lettering
from surgsched_gui.printing.rows import Table
from surgsched_gui.printing.sheets import GREY, INK, RULE, TINT, Sheets, line_height, wrap

_SIDE = 5
"""The space to the left and to the right of a cell's text, in pixels."""
_ABOVE = 2.5
"""The space above and below a row's text, in pixels."""
_BETWEEN_TABLES = 14
"""The space after each table, in pixels."""
_PADDING = 2 * _SIDE + 1
"""How much wider a column is than its text, in pixels, with one to spare."""
_UNBROKEN = 105
"""The width in pixels above which a word may be broken.

Chinese sentences need this, since they have no spaces.
"""
_MOST_FOR_SHORT_LINES = 0.95
"""Short lines are kept unwrapped only if that takes at most this share of the page's width."""
_CHANGE_BAR = 3
"""The width of the bar beside a changed row, in pixels."""
_HALVINGS = 20
"""The number of bisection steps that are used to find the column widths."""
_TITLE_LINES = 3
"""The height allowed for a table's title and note, in lines of body text."""

_Cells = list[list[str]]
"""One row of a table, as the wrapped lines of each column."""


def set_tables(sheets: Sheets, tables: list[Table], *, page_each: bool = False) -> None:
    """Lay the tables out on the pages, leaving out columns that are empty.

    With `page_each`, each table has its own page. Otherwise they all share the same column widths.
    """
    for group in [[table] for table in tables] if page_each else [tables]:
        rows = [row.cells for table in group for row in table.rows]
        columns = [column for column in next(iter(rows), ()) if any(row[column] for row in rows)]
        writer = _TableWriter(sheets, columns, _widths(sheets, columns, rows))
        if page_each and group[0] is not tables[0]:
            sheets.new_page()
        for table in group:
            writer.write(table)


def set_changes(sheets: Sheets, lines: Sequence[str]) -> None:
    """Write a list of changes, beside the same bar that marks a changed row.

    The first line is the heading. If it is the only line, there is no bar.
    """
    for index, text in enumerate(lines):
        lettering = sheets.body if index else sheets.bold
        height = line_height(lettering)
        for line in wrap(text, lettering, sheets.width - 3 * _SIDE):
            if height * (1 if index else min(2, len(lines))) > sheets.space_left:
                sheets.new_page()
            if len(lines) > 1:
                sheets.fill(height, INK, _CHANGE_BAR)
            box = QRectF(2 * _SIDE, sheets.y, sheets.width - 2 * _SIDE, height)
            sheets.write(line, lettering, box)
            sheets.y += height


def _widths(
    sheets: Sheets, columns: list[ListColumn], rows: list[dict[ListColumn, str]]
) -> list[float]:
    """Return the width of each column, in pixels.

    As far as the page allows, no word is broken, nor a line as short as "Ward 9".
    """
    words, short_lines, whole = [], [], []
    for column in columns:
        measure = (sheets.bold if column.bold else sheets.body).width
        texts = {" ".join(line.split()) for row in rows for line in row[column].splitlines()}
        lines = list(map(measure, texts))
        parts = [measure(word) for text in texts for word in text.split()]
        parts += map(sheets.bold.width, column.heading.split())
        word = min(max(parts, default=0), _UNBROKEN)
        words.append(word + _PADDING)
        short_lines.append(max([word, *(line for line in lines if line <= _UNBROKEN)]) + _PADDING)
        whole.append(max([sheets.bold.width(column.heading), *lines]) + _PADDING)
    if sum(whole) <= sheets.width:
        return [need + (sheets.width - sum(whole)) / len(whole) for need in whole]
    if sum(short_lines) <= _MOST_FOR_SHORT_LINES * sheets.width:
        return _share_width(short_lines, whole, sheets.width)
    if sum(words) <= sheets.width:
        return _share_width(words, whole, sheets.width)
    return _share_width([0] * len(words), words, sheets.width)


def _share_width(least: list[float], most: list[float], total: float) -> list[float]:
    """Divide `total` among the columns, giving each a width between its `least` and `most`.

    Columns with longer texts get more, which keeps the rows low.
    """

    def widths(scale: float) -> list[float]:
        pairs = zip(least, most, strict=True)
        return [min(high, max(low, scale * math.sqrt(min(high, total)))) for low, high in pairs]

    fits, too_wide = 0.0, total
    for _ in range(_HALVINGS):
        scale = (fits + too_wide) / 2
        fits, too_wide = (scale, too_wide) if sum(widths(scale)) <= total else (fits, scale)
    return widths(fits)


class _TableWriter:
    """Writes tables on the pages, with a fixed set of columns and widths."""

    def __init__(self, sheets: Sheets, columns: list[ListColumn], widths: list[float]) -> None:
        self._sheets = sheets
        self._columns = columns
        self._widths = widths
        self._line = line_height(sheets.body)
        self._fonts = [sheets.bold if column.bold else sheets.body for column in columns]
        self._header_fonts = [sheets.bold] * len(columns)
        self._header = self._wrapped([column.heading for column in columns], self._header_fonts)

    def write(self, table: Table) -> None:
        """Write one table with its title and the lines around it, over as many pages as needed."""
        sheets = self._sheets
        texts = ([row.cells[column] for column in self._columns] for row in table.rows)
        rows = [self._wrapped(cells, self._fonts) for cells in texts]
        opening = (_TITLE_LINES + len(table.above) + bool(table.key)) * self._line + self._height(
            self._header
        )
        whole = opening + sum(map(self._height, rows)) + len(table.below) * self._line
        # A short list is read at a glance, so it is not split.
        needed = whole if whole < sheets.height / 2 else opening + sum(map(self._height, rows[:1]))
        if needed > sheets.space_left and sheets.y > sheets.top:
            sheets.new_page()
        self._write_heading(table, table.note, table.above)
        previous = None
        for row, cells in zip(table.rows, rows, strict=True):
            if sheets.space_left < self._height(cells) < sheets.height - opening:
                self._continue(table)
                previous = None
            same = table.grouped and cells[0] == previous
            if previous is not None:
                sheets.fill(0.5, INK if table.grouped and not same else RULE)
            previous = cells[0]
            self._write_row(
                table, [[], *cells[1:]] if same else cells, self._fonts, changed=row.changed
            )
        sheets.fill(0.8, INK)
        if table.below:
            sheets.y += _SIDE
            if 2 * self._line > sheets.space_left:
                self._continue(table._replace(rows=[]))
            set_changes(sheets, table.below)
        sheets.y += _BETWEEN_TABLES

    def _wrapped(self, texts: list[str], fonts: list[Lettering]) -> _Cells:
        """Wrap each cell's text to the width of its column."""
        return [
            [
                line
                for part in text.splitlines()
                if part.strip()
                for line in wrap(part, font, width - 2 * _SIDE)
            ]
            for text, font, width in zip(texts, fonts, self._widths, strict=True)
        ]

    def _height(self, cells: _Cells) -> float:
        """Return the height of a row in pixels, including the space above and below it."""
        return max(map(len, cells), default=0) * self._line + 2 * _ABOVE

    def _write_heading(self, table: Table, note: str, above: Sequence[str] = ()) -> None:
        """Write the table's title and note, the lines above it, and its column headings."""
        sheets = self._sheets
        taken = sheets.title.width(table.title) + 2 * _SIDE
        if taken + sheets.body.width(note) <= sheets.width:
            box = QRectF(taken, sheets.y + 2, sheets.width - taken, line_height(sheets.title))
            sheets.write(note, sheets.body, box, GREY)
            sheets.paragraph(table.title, sheets.title)
        else:
            sheets.paragraph(table.title, sheets.title)
            sheets.paragraph(note, sheets.body, GREY)
        for line in filter(None, [*above, table.key]):
            sheets.paragraph(line, sheets.bold)
        sheets.y += _ABOVE
        if table.rows:
            sheets.fill(self._height(self._header), TINT)
            self._write_row(None, self._header, self._header_fonts)

    def _continue(self, table: Table) -> None:
        """Start a new page, and repeat the table's heading there."""
        self._sheets.new_page()
        self._write_heading(table, tr("continued"))

    def _write_row(
        self, table: Table | None, cells: _Cells, fonts: list[Lettering], *, changed: bool = False
    ) -> None:
        """Write a row line by line, so that even a row taller than a page loses nothing.

        `table` is None for the column headings, which never start a new page.
        """
        sheets = self._sheets
        sheets.y += _ABOVE
        for index in range(max(map(len, cells))):
            if table is not None and self._line > sheets.space_left:
                self._continue(table)
            if changed:
                sheets.fill(self._line, INK, _CHANGE_BAR)
            x = 0.0
            for lines, font, width in zip(cells, fonts, self._widths, strict=True):
                if index < len(lines):
                    box = QRectF(x + _SIDE, sheets.y, width - _SIDE, self._line)
                    sheets.write(lines[index], font, box)
                x += width
            sheets.y += self._line
        sheets.y += _ABOVE
