"""The user's say in how a table is read. Whatever is left out is worked out from the file."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field

from solver.model import Kind
from solver.tables import DateOrder


@dataclass(frozen=True)
class ReadOptions:
    encoding: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    """As a spreadsheet numbers it; 0 for a table with no header."""
    columns: Mapping[str, int | str | None] = field(default_factory=dict)
    """By field: the column's index, header or letter, or None to read no column."""
    date: datetime.date | None = None
    date_order: DateOrder | None = None
    unit: float | None = None
    """Minutes in one unit of a duration, where neither cell nor header names one."""
    keep_rooms: bool = False
    """Whether a booked room becomes the patient's only allowed room."""
    spread: bool = False
    """Whether to put a spread around single durations."""
    skipped_rows: frozenset[int] = frozenset()
    skip_bad_rows: bool = False
    edits: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """By row number and column index, the text to read in place of the cell's."""
    left_out: frozenset[int | str] | None = None
    """The columns to drop, by index, header or letter. Any other with no field is kept as text."""
    day: str | None = None
    """The weekday or day number to take, where the file has no dates."""
    lowest_most_urgent: bool | None = None
    """Whether priority 1 is the most urgent, where priorities are numbers."""
    same_people: Mapping[str, bool] = field(default_factory=dict)
    """By `question_key`, whether names that look alike are one surgeon or anaesthetist."""
    given_kinds: frozenset[Kind] = frozenset()
    """The kinds of resource that the user gives, in place of an exported workbook's own."""
