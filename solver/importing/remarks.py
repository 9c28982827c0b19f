"""Telling the cases in a table from the totals, headings and footers among them."""

import math
import re
from functools import cached_property

from solver.columns import Layout, is_room, is_weekday
from solver.tables import Row, any_word, bare_number, leading_date, parse_duration, plain

_TOTAL = re.compile(
    rf"{any_word('total')}(?:$| ?[:(]| \d| (?:de |des )?{any_word('counted')}\b)"
    r"|sum:?$|[合总總小共][计計]"
)
_GROUP_TOTAL = re.compile(rf"(?: {any_word('total')}|汇总|[合小][计計]):?$")
_STATISTIC = re.compile(rf"(?:{any_word('average')}|平均值?):?")
_RULE = re.compile(r"[-=_*+` ]*")
_REMARK = re.compile(r"#\D|#$|//|.*\w[:：]\s*\D|.*\w: |page \d|\(?\d+ rows")
_SECTION = re.compile(rf"{any_word('session')}(?: list| session)?$|[上下]午$")
_BREAK = re.compile(rf"{any_word('break')}|午休|休息")
_TITLES = "name", "first_name", "surname", "procedure"
_DAY_NUMBER = re.compile(r"(?:day|d[ií]a|tag|jour|giorno) ?\d\d?|第\w天")
_SENTENCE_WORDS = 4
_ROUNDING = 0.01


def is_decoration(layout: Layout, row: Row) -> bool:
    """A repeated header, or a line of dashes."""
    if row.cells[0] == layout.headers[0] and row.cells[:3] == layout.headers[:3]:
        return True
    return all(_RULE.fullmatch(cell) for cell in row.cells)


def date_heading(row: Row) -> str | None:
    """The date that a row of one cell gives to the cases below it."""
    text = _only_text(row)
    return leading_date(text) if text and not text.isdigit() else None


def day_heading(row: Row) -> str | None:
    """The same for `Monday` or `Day 2`."""
    text = _only_text(row)
    return text if is_weekday(text) or _DAY_NUMBER.fullmatch(plain(text)) else None


def room_heading(row: Row) -> str | None:
    return text if is_room(text := _only_text(row)) else None


def heading_hours(row: Row) -> str | None:
    """The first period in a heading such as our workbook's, `OR 1 · 3 cases · Open 08:00–17:00`."""
    text = _only_text(row)
    found = re.search(r"\d\d:\d\d–\d\d:\d\d", text) if " · " in text else None
    return found[0] if found else None


def _only_text(row: Row) -> str:
    filled = {cell for cell in row.cells if cell}
    return filled.pop() if len(filled) == 1 else ""


def _first_cell(row: Row) -> tuple[int, str]:
    return next((column, plain(cell)) for column, cell in enumerate(row.cells) if cell)


class Remarks:
    """Must see the rows in order, since a total is known by the rows above it."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._titles = [layout.columns[f] for f in _TITLES if f in layout.columns]
        self._uncounted: list[Row] = []
        self._group: list[float] = []
        self._earlier_groups = 0.0

    def is_remark(self, row: Row) -> bool:
        column, first = _first_cell(row)
        if self._is_total(row, column, first):
            self._earlier_groups += sum(self._group_lengths())
            self._group = []
            return True
        if self._is_note(row, column, first):
            return True
        self._uncounted.append(row)
        return False

    def _is_note(self, row: Row, column: int, first: str) -> bool:
        titles = (plain(row.cell(title)) for title in self._titles)
        if not self._layout.text(row, "id") and any(map(_BREAK.fullmatch, titles)):
            return True
        if _STATISTIC.fullmatch(first) and not self._names_a_case(row, column):
            return True
        if any(row.cells[column + 1 :]):
            return False
        if _SECTION.match(first) or is_room(first) or " · " in first or date_heading(row):
            return True
        if day_heading(row):
            return True
        if column in self._titles:
            return first.startswith("#")
        return bool(_REMARK.match(first)) or len(first.split()) >= _SENTENCE_WORDS

    def _is_total(self, row: Row, column: int, first: str) -> bool:
        if not self._has_total_label(row, column, first):
            return False
        length = self._length(row)
        if column != self._layout.columns.get("id") or length is None:
            return True
        # A patient's id may be "Total" too.
        return row.number != self._total_amid_cases and self._could_be_a_sum(length)

    def _has_total_label(self, row: Row, column: int, first: str) -> bool:
        # "Theatre 1 total" is a sum, but "Thyroidectomy, total" is an operation.
        if not (_TOTAL.match(first) or (column not in self._titles and _GROUP_TOTAL.search(first))):
            return False
        return not self._names_a_case(row, column)

    def _names_a_case(self, row: Row, but: int) -> bool:
        return any(row.cell(column)[:1].isalpha() for column in self._titles if column != but)

    @cached_property
    def _total_amid_cases(self) -> int | None:
        """The row of the table's only total, if cases follow it: no list adds up just its start."""
        totals = []
        followed = False
        for row in self._layout.body():
            column, first = _first_cell(row)
            if self._has_total_label(row, column, first):
                totals.append(row.number)
            elif totals and not followed and not self._is_note(row, column, first):
                followed = self._length(row) is not None
        return totals[0] if followed and len(totals) == 1 else None

    def _could_be_a_sum(self, length: float) -> bool:
        """A typed sum may be stale, but it exceeds its parts."""
        group = self._group_lengths()
        sums = sum(group), sum(group) + self._earlier_groups, len(group)
        if any(math.isclose(length, total, rel_tol=_ROUNDING) for total in sums):
            return True
        return length > max(group) if len(group) > 1 else length > self._earlier_groups > 0

    def _group_lengths(self) -> list[float]:
        """The surgery times since the last total, parsed only now: most tables have no total."""
        self._group += filter(None, map(self._length, self._uncounted))
        self._uncounted = []
        return self._group

    def _length(self, row: Row) -> float | None:
        text = self._layout.text(row, "surgery_likely")
        try:
            return bare_number(text) or parse_duration(text)
        except ValueError:
            return None
