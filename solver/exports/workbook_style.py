"""Grouped lists as Excel sheets that read well on screen and print as they are."""

import datetime
import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties

from solver.exports.list_columns import Clock, Value
from solver.language import tr
from solver.model import DAY
from solver.tables import column_letter, put_text, workbook_bytes

_HEADER_ROW = 3
"""The row of the column headings, below the title and the subtitle."""
_POINTS_A_LINE = 15.5
"""The height of one line of plain text, in points."""
_ROW_PADDING = 2
"""The points that are added to the height of each row."""
_TALLEST_ROW = 409
"""The greatest height that Excel allows for a row, in points."""
_CHINESE_WIDTH = 2.1
"""The width that is allowed for a full-width character, in digits."""
_CAPITAL_WIDTH = 1.3
"""The width that is allowed for a capital letter, in digits."""
_PADDING = 2
"""The letters that are added to the width of each column."""
_PAGE_LETTERS = 150
"""About how many letters fit across a page. A wider sheet is printed smaller."""
_STRETCHES = 2, 1.5, 1.25, 1, 0.8
"""The factors on each column's `widest` that are tried in order until the sheet fits a page."""
_LONGEST_WORD = 14
"""The most letters of one word for which a column is widened. A longer word may be broken."""
_WORD = re.compile(r"[\u2e80-\uffef]|[^\s\u2e80-\uffef]+ ?| ")
"""Matches the pieces between which a line may break: a word, or one Chinese character."""
_PLAIN = Font("Calibri", 11)
_BOLD = Font("Calibri", 11, bold=True)
_TITLE = Font("Calibri", 15, bold=True)
_HEADER_FILL = PatternFill("solid", fgColor="C9D7E8")
_GROUP_FILL = PatternFill("solid", fgColor="EEF2F7")
_RULE = Border(bottom=Side("thin", "BBBBBB"))
_GROUP_RULE = Border(top=Side("medium"))
_WRAPPED = Alignment("left", "top", wrap_text=True)


@dataclass(frozen=True)
class Heading:
    """The heading of one column of a sheet, and how the column is shown."""

    text: str
    always: bool = False
    """True if the column is written even when it is empty."""
    bold: bool = False
    widest: int = 16
    """The width in letters beyond which text wraps. It is scaled to suit the page."""
    folded: bool = False
    """True if the column is hidden and not printed. Such columns must come last."""
    advice: str = ""
    """A hint that Excel shows while one of the column's cells is selected."""


@dataclass(frozen=True)
class Group:
    """Rows under one heading. With an empty title, they have no heading row."""

    title: str
    rows: Sequence[Mapping[str, Value]]


@dataclass(frozen=True)
class ListSheet:
    """The content of one Excel sheet: its titles, its columns and its groups of rows."""

    name: str
    title: str
    subtitle: str
    headings: Mapping[str, Heading]
    """The columns in order, by the keys that the rows use for their values."""
    groups: Sequence[Group]
    page_each: bool = False
    """True if each group starts on a new printed page."""


def styled_workbook(*sheets: ListSheet) -> bytes:
    """Return the bytes of an .xlsx file with these sheets, formatted and set up to print."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        _SheetWriter(book.create_sheet(sheet.name), sheet).write()
    return workbook_bytes(book)


class _SheetWriter:
    """Writes one `ListSheet` to an openpyxl worksheet, with column widths that fit a page."""

    def __init__(self, page: Any, sheet: ListSheet) -> None:
        self._page, self._sheet = page, sheet
        rows = [row for group in sheet.groups for row in group.rows]
        self._columns = {
            key: heading
            for key, heading in sheet.headings.items()
            if heading.always or any(row.get(key, "") != "" for row in rows)
        }
        self._shown = sum(not heading.folded for heading in self._columns.values())
        needs = [
            _width_needed(heading, [row.get(key, "") for row in rows])
            for key, heading in self._columns.items()
        ]
        for stretch in _STRETCHES:
            self._widths = [
                max(least, min(most, round(stretch * heading.widest))) + _PADDING
                for (least, most), heading in zip(needs, self._columns.values(), strict=True)
            ]
            if sum(self._widths[: self._shown]) <= _PAGE_LETTERS:
                break

    def write(self) -> None:
        page, sheet = self._page, self._sheet
        self._across(1, sheet.title, _TITLE)
        self._across(2, sheet.subtitle, _PLAIN)
        self._row(_HEADER_ROW, {key: heading.text for key, heading in self._columns.items()})
        for cell in page[_HEADER_ROW]:
            cell.font, cell.fill = _BOLD, _HEADER_FILL
        number = _HEADER_ROW
        for group in sheet.groups:
            if sheet.page_each and number > _HEADER_ROW:
                page.row_breaks.append(Break(id=number))
            if group.title:
                number += 1
                self._group_title(number, group.title)
            for row in group.rows:
                number += 1
                self._row(number, row)
                page.row_dimensions[number].outlineLevel = 1 if group.title else 0
        self._set_columns(number)
        self._set_up_page(number)

    def _group_title(self, number: int, title: str) -> None:
        self._across(number, title, _BOLD)
        for column in range(1, self._shown + 1):
            cell = self._page.cell(number, column)
            cell.fill, cell.border = _GROUP_FILL, _GROUP_RULE

    def _across(self, number: int, text: str, font: Any) -> None:
        """Write a title across the row with this `number`.

        Cells are merged only if it must wrap, since merged cells hinder sorting.
        """
        if not text:
            return
        cell = self._page.cell(number, 1)
        put_text(cell, text)
        cell.font = font
        size = font.sz / _PLAIN.sz
        lines = _line_count(text, sum(self._widths[: self._shown]) / size)
        if lines > 1:
            self._page.merge_cells(f"A{number}:{column_letter(self._shown - 1)}{number}")
            cell.alignment = _WRAPPED
        self._set_height(number, lines * size)

    def _set_height(self, number: int, lines: float) -> None:
        """Make a row tall enough for this many lines, which not every program does by itself."""
        self._page.row_dimensions[number].height = min(
            lines * _POINTS_A_LINE + _ROW_PADDING, _TALLEST_ROW
        )

    def _row(self, number: int, values: Mapping[str, Value]) -> None:
        lines = 1
        for column, (key, heading) in enumerate(self._columns.items(), 1):
            cell, value = self._page.cell(number, column), values.get(key, "")
            if isinstance(value, Clock):
                days = value.minutes // DAY
                cell.value = value.minutes / DAY
                cell.number_format = f'hh:mm" {days:+d}"' if days else "hh:mm"
            elif isinstance(value, int):
                cell.value = value
            elif value:
                put_text(cell, value)
            if not heading.folded:
                cell.font = _BOLD if heading.bold else _PLAIN
                cell.alignment, cell.border = _WRAPPED, _RULE
                if isinstance(value, str):
                    lines = max(lines, _line_count(value, self._widths[column - 1]))
        self._set_height(number, lines)

    def _set_columns(self, last_row: int) -> None:
        for index, heading in enumerate(self._columns.values()):
            letter = column_letter(index)
            column = self._page.column_dimensions[letter]
            column.width = self._widths[index]
            if heading.folded:
                column.hidden, column.outlineLevel = True, 1
            if heading.advice and last_row > _HEADER_ROW:
                cells = f"{letter}{_HEADER_ROW + 1}:{letter}{last_row}"
                advice = DataValidation(prompt=heading.advice, showInputMessage=True, sqref=cells)
                self._page.add_data_validation(advice)
        if self._shown < len(self._columns):  # Excel puts the + that unfolds them on the next one.
            self._page.column_dimensions[column_letter(len(self._columns))].collapsed = True

    def _set_up_page(self, last_row: int) -> None:
        page = self._page
        page.freeze_panes = f"A{_HEADER_ROW + 1}"
        page.sheet_view.showGridLines = False
        page.sheet_format.outlineLevelRow = 1
        page.sheet_properties.outlinePr.summaryBelow = False
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.print_area = f"A1:{column_letter(self._shown - 1)}{last_row}"
        page.print_title_rows = f"1:{_HEADER_ROW}"
        setup = page.page_setup
        setup.orientation, setup.paperSize = "landscape", page.PAPERSIZE_A4
        setup.fitToWidth, setup.fitToHeight = 1, 0
        page.page_margins = PageMargins(0.4, 0.4, 0.5, 0.65, 0.3, 0.3)
        saved = datetime.datetime.now().strftime("%Y-%m-%d %H:%M")
        page.oddFooter.left.text = tr("Exported {time}", time=saved)
        page.oddFooter.right.text = tr("Page {page} of {pages}", page="&P", pages="&N")


def _width_needed(heading: Heading, values: Sequence[Value]) -> tuple[int, int]:
    """Return the widths, in letters, of a column's longest word and of its longest line."""
    texts = heading.text.split()
    for value in values:
        if isinstance(value, Clock):
            texts.append("00:00" if 0 <= value.minutes < DAY else "00:00_+1")
        else:
            texts += str(value).splitlines()
    words = (word.strip() for text in texts for word in _WORD.findall(text))
    longest = min(max(map(_letters, words), default=0), _LONGEST_WORD)
    return math.ceil(longest), math.ceil(max(map(_letters, texts), default=0))


def _line_count(text: str, width: float) -> int:
    """Estimate how many lines the text wraps to. It errs high, since a hidden line is lost."""
    room, count = max(1, width - _PADDING / 2), 0
    for line in text.splitlines():
        count, used = count + 1, 0.0
        for word in _WORD.findall(line):
            size = _letters(word.rstrip())
            if used and used + size > room:
                count, used = count + 1, 0
            broken = max(0, math.ceil(size / room) - 1)
            count, used = count + broken, used + _letters(word) - broken * room
    return count


def _letters(text: str) -> float:
    """Return the text's width in digits, which is how Excel measures columns."""
    return sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in ("W", "F"):
        return _CHINESE_WIDTH
    return _CAPITAL_WIDTH if letter.isupper() else 1
