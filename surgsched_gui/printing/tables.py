"""Sets lists on pages. Cells wrap, headings repeat, and no heading is left without a row."""

from PySide6.QtCore import QRectF

from solver.language import tr
from surgsched_gui.printing.lists import Table
from surgsched_gui.printing.sheets import GREY, INK, RULE, TINT, Sheets, line_height, wrap

_SIDE, _ABOVE, _BETWEEN_TABLES = 5, 2.5, 14

_Cells = list[list[str]]  # by column, the lines of one row


def set_tables(sheets: Sheets, tables: list[Table], *, page_each: bool = False) -> None:
    """The tables share their columns. A column with nothing in it is left out."""
    rows = [row for table in tables for row in table.rows]
    if not rows:
        return
    headings = [heading for heading in rows[0] if any(row[heading] for row in rows)]
    needs = [
        max(
            sheets.bold.width(heading),
            *map((sheets.body if column else sheets.bold).width, {row[heading] for row in rows}),
        )
        + 2 * _SIDE
        + 1
        for column, heading in enumerate(headings)
    ]
    setter = _Setter(sheets, headings, share_width(needs, sheets.width))
    for table in tables:
        setter.set(table)
        if page_each and table is not tables[-1]:
            sheets.new_page()


def share_width(needs: list[float], total: float) -> list[float]:
    """Narrow columns get what they need, and the wide ones share the rest."""
    if sum(needs) <= total:
        return [need + (total - sum(needs)) / len(needs) for need in needs]
    widths = list(needs)
    order = sorted(range(len(needs)), key=needs.__getitem__)
    for done, column in enumerate(order):
        widths[column] = min(needs[column], total / (len(needs) - done))
        total -= widths[column]
    return widths


class _Setter:
    def __init__(self, sheets: Sheets, headings: list[str], widths: list[float]) -> None:
        self._sheets = sheets
        self._headings = headings
        self._widths = widths
        self._line = line_height(sheets.body)
        self._header = self._wrapped(headings, bold=len(headings))

    def set(self, table: Table) -> None:
        sheets = self._sheets
        rows = [self._wrapped([row[h] for h in self._headings], bold=1) for row in table.rows]
        opening = 3 * self._line + self._height(self._header)
        whole = opening + sum(map(self._height, rows))
        # A short list is read at a glance, so it is not split.
        needed = whole if whole < sheets.height / 2 else opening + self._height(rows[0])
        if needed > sheets.space_left:
            sheets.new_page()
        self._open(table.title, table.note)
        previous = None
        for cells in rows:
            if sheets.space_left < self._height(cells) < sheets.height - opening:
                self._continue(table)
                previous = None
            same = table.grouped and cells[0] == previous
            if previous is not None:
                sheets.fill(0.5, INK if table.grouped and not same else RULE)
            previous = cells[0]
            self._row(table, [[], *cells[1:]] if same else cells, bold=1)
        sheets.fill(0.8, INK)
        sheets.y += _BETWEEN_TABLES

    def _wrapped(self, texts: list[str], bold: int) -> _Cells:
        sheets = self._sheets
        return [
            wrap(text, sheets.bold if column < bold else sheets.body, width - 2 * _SIDE)
            for column, (text, width) in enumerate(zip(texts, self._widths, strict=True))
        ]

    def _height(self, cells: _Cells) -> float:
        return max(map(len, cells)) * self._line + 2 * _ABOVE

    def _open(self, title: str, note: str) -> None:
        sheets = self._sheets
        taken = sheets.heading.width(title) + 2 * _SIDE
        if taken + sheets.body.width(note) <= sheets.width:
            box = QRectF(taken, sheets.y + 1, sheets.width - taken, line_height(sheets.heading))
            sheets.write(note, sheets.body, box, GREY)
            sheets.paragraph(title, sheets.heading)
        else:
            sheets.paragraph(title, sheets.heading)
            sheets.paragraph(note, sheets.body, GREY)
        sheets.y += _ABOVE
        sheets.fill(self._height(self._header), TINT)
        self._row(None, self._header, bold=len(self._header))

    def _continue(self, table: Table) -> None:
        self._sheets.new_page()
        self._open(table.title, tr("continued"))

    def _row(self, table: Table | None, cells: _Cells, bold: int) -> None:
        """Line by line, so that even a row taller than a page loses nothing."""
        sheets = self._sheets
        sheets.y += _ABOVE
        for index in range(max(map(len, cells))):
            if table is not None and self._line > sheets.space_left:
                self._continue(table)
            x = 0.0
            for column, (lines, width) in enumerate(zip(cells, self._widths, strict=True)):
                if index < len(lines) and lines[index]:
                    box = QRectF(x + _SIDE, sheets.y, width - _SIDE, self._line)
                    sheets.write(lines[index], sheets.bold if column < bold else sheets.body, box)
                x += width
            sheets.y += self._line
        sheets.y += _ABOVE
