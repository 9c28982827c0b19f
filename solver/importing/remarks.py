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
# The fields whose text names a case.
_NAMING_FIELDS = "name", "first_name", "surname", "procedure"
_DAY_NUMBER = re.compile(r"(?:day|d[ií]a|tag|jour|giorno) ?\d\d?|第\w天")
# A cell that is alone in its row is a remark if it has at least this many words.
_SENTENCE_WORDS = 4
# A total may differ from the true sum by this fraction, because of rounding.
_ROUNDING = 0.01
# A row repeats the header if this many of its first cells do.
_HEADER_CELLS = 3


def is_decoration(layout: Layout, row: Row) -> bool:
    """Return True if the row is a repeat of the header, or a line of dashes or the like.

    `layout` says where the table has its header, and what each column holds.
    """
    start = layout.headers[:_HEADER_CELLS]
    if row.cells[0] == start[0] and row.cells[:_HEADER_CELLS] == start:
        return True
    return all(_RULE.fullmatch(cell) for cell in row.cells)


def date_heading(row: Row) -> str | None:
    """Return the date in a row that holds only a heading with a date, or None for another row."""
    text = _only_text(row)
    return leading_date(text) if text and not text.isdigit() else None


def day_heading(row: Row) -> str | None:
    """Return the text of a row that only names a day, such as `Monday` or `Day 2`, or else None."""
    text = _only_text(row)
    return text if is_weekday(text) or _DAY_NUMBER.fullmatch(plain(text)) else None


def room_heading(row: Row) -> str | None:
    """Return the text of a row that only names a room, such as `Theatre 2`, or else None."""
    return text if is_room(text := _only_text(row)) else None


def heading_hours(row: Row) -> str | None:
    """Return the first period in a heading like `OR 1 · 3 cases · Open 08:00–17:00`, or None."""
    text = _only_text(row)
    found = re.search(r"\d\d:\d\d–\d\d:\d\d", text) if " · " in text else None
    return found[0] if found else None


def _only_text(row: Row) -> str:
    """Return the row's text if all its filled cells say the same, and otherwise an empty text."""
    filled = {cell for cell in row.cells if cell}
    return filled.pop() if len(filled) == 1 else ""


def _first_cell(row: Row) -> tuple[int, str]:
    """Return the index and the lower-case text of the row's first filled cell."""
    return next((column, plain(cell)) for column, cell in enumerate(row.cells) if cell)


class Remarks:
    """Tells the totals, headings and footers of a table from its cases.

    It must be shown the rows in order, since a total is recognised by the rows above it. `layout`
    says where the table has its header, and what each column holds.
    """

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._naming_columns = [layout.columns[f] for f in _NAMING_FIELDS if f in layout.columns]
        self._uncounted: list[Row] = []
        self._group: list[float] = []
        self._earlier_groups = 0.0

    def is_remark(self, row: Row) -> bool:
        """Return True if the next row of the table is a total, heading or note, and not a case."""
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
        """Return True if the row is a heading, a break, an average or a comment.

        `first` is its first filled cell, and `column` is that cell's index.
        """
        titles = (plain(row.cell(title)) for title in self._naming_columns)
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
        if column in self._naming_columns:
            return first.startswith("#")
        return bool(_REMARK.match(first)) or len(first.split()) >= _SENTENCE_WORDS

    def _is_total(self, row: Row, column: int, first: str) -> bool:
        """Return True if the row is a total. `first` is its first filled cell, in `column`."""
        if not self._has_total_label(row, column, first):
            return False
        length = self._length(row)
        if column != self._layout.columns.get("id") or length is None:
            return True
        # A patient's id may be "Total" too.
        return row.number != self._total_amid_cases and self._could_be_a_sum(length)

    def _has_total_label(self, row: Row, column: int, first: str) -> bool:
        # "Theatre 1 total" is a sum, but "Thyroidectomy, total" is an operation.
        if not (
            _TOTAL.match(first)
            or (column not in self._naming_columns and _GROUP_TOTAL.search(first))
        ):
            return False
        return not self._names_a_case(row, column)

    def _names_a_case(self, row: Row, but: int) -> bool:
        """Return True if the row has a name or a procedure in a column other than `but`."""
        return any(
            row.cell(column)[:1].isalpha() for column in self._naming_columns if column != but
        )

    @cached_property
    def _total_amid_cases(self) -> int | None:
        """The number of the only row that is labelled as a total, if cases follow it, or else None.

        Such a row may really be a case, since no list adds up only its first rows.
        """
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
        """Return True if a row's duration, `length`, could be the sum or count of the cases above.

        A typed sum may be out of date, so it is enough that it exceeds each of its parts.
        """
        group = self._group_lengths()
        sums = sum(group), sum(group) + self._earlier_groups, len(group)
        if any(math.isclose(length, total, rel_tol=_ROUNDING) for total in sums):
            return True
        return length > max(group) if len(group) > 1 else length > self._earlier_groups > 0

    def _group_lengths(self) -> list[float]:
        """Return the surgery durations since the last total.

        They are parsed only now, because most tables have no total.
        """
        self._group += filter(None, map(self._length, self._uncounted))
        self._uncounted = []
        return self._group

    def _length(self, row: Row) -> float | None:
        """Return the number or duration in the row's surgery column, or None if it has none."""
        text = self._layout.text(row, "surgery_likely")
        try:
            return bare_number(text) or parse_duration(text)
        except ValueError:
            return None
