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
_POINTS_A_LINE, _TALLEST_ROW = 15.5, 409
_PADDING = 2
_PAGE_LETTERS = 150
"""About what a page holds. A wider sheet is printed smaller."""
_STRETCHES = 2, 1.5, 1.25, 1, 0.8
_LONGEST_WORD = 14
_WORD = re.compile(r"[\u2e80-\uffef]|[^\s\u2e80-\uffef]+ ?| ")
"""A line may break after any Chinese character."""
_PLAIN, _BOLD, _TITLE = Font("Calibri", 11), Font("Calibri", 11, True), Font("Calibri", 15, True)
_HEADER_FILL, _GROUP_FILL = (PatternFill("solid", fgColor=c) for c in ("C9D7E8", "EEF2F7"))
_RULE, _GROUP_RULE = Border(bottom=Side("thin", "BBBBBB")), Border(top=Side("medium"))
_WRAPPED = Alignment("left", "top", wrap_text=True)


@dataclass(frozen=True)
class Heading:
    text: str
    always: bool = False
    """Otherwise a column with nothing in it is left out."""
    bold: bool = False
    widest: int = 16
    """In letters, more or less as the page has room. Longer text wraps."""
    folded: bool = False
    """Out of sight and off the printed page. Such columns come last."""
    advice: str = ""
    """Shown while one of the column's cells is selected."""


@dataclass(frozen=True)
class Group:
    """Rows under one heading. With an empty title, they have no heading row."""

    title: str
    rows: Sequence[Mapping[str, Value]]


@dataclass(frozen=True)
class ListSheet:
    name: str
    title: str
    subtitle: str
    headings: Mapping[str, Heading]
    """By the key of the rows' values."""
    groups: Sequence[Group]
    page_each: bool = False


def styled_workbook(*sheets: ListSheet) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        _SheetWriter(book.create_sheet(sheet.name), sheet).write()
    return workbook_bytes(book)


class _SheetWriter:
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
        """Merged only if it must wrap, since merged cells get in the way of sorting."""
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
        """Not every program fits a row to its wrapped text, and none does for merged cells."""
        self._page.row_dimensions[number].height = min(lines * _POINTS_A_LINE + 2, _TALLEST_ROW)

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
    """In letters: for the longest word, and for the longest line. A time never shows as ####."""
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
    """Rather too many than too few, since letters differ in width and a hidden line is lost."""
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
    """The width in digits, which is Excel's measure."""
    return sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in ("W", "F"):
        return 2.1
    return 1.3 if letter.isupper() else 1
