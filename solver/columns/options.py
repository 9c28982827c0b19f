"""The user's choices about how a table is read."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field

from solver.model import Kind
from solver.tables import DateOrder


@dataclass(frozen=True)
class ReadOptions:
    """The user's choices about how a table is read. The rest is worked out from the file."""

    encoding: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    """The header's row number as a spreadsheet shows it, or 0 for a table with no header."""
    columns: Mapping[str, int | str | None] = field(default_factory=dict)
    """The column for each field, as its index, header or letter. None reads no column for it."""
    date: datetime.date | None = None
    """The date whose rows are taken, where the file holds several days."""
    date_order: DateOrder | None = None
    unit: float | None = None
    """The minutes in one unit of a duration, where neither the cell nor its header names a unit."""
    keep_rooms: bool = False
    """Whether a booked room becomes the patient's only allowed room."""
    spread: bool = False
    """Whether a duration given as one number gets a shortest and a longest time around it."""
    skipped_rows: frozenset[int] = frozenset()
    """The numbers of the rows that the user has chosen to leave out."""
    skip_bad_rows: bool = False
    """Whether a row with an error is left out, instead of the whole file being refused."""
    edits: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """The text to read in place of a cell's own, by row number and column index."""
    left_out: frozenset[int | str] | None = None
    """The columns to drop, by index, header or letter. Any other with no field is kept as text."""
    day: str | None = None
    """The weekday or day number to take, where the file has no dates."""
    lowest_most_urgent: bool | None = None
    """Whether priority 1 is the most urgent, where priorities are numbers."""
    same_people: Mapping[str, bool] = field(default_factory=dict)
    """Whether names that look alike are one surgeon or anaesthetist, by their `question_key`."""
    given_kinds: frozenset[Kind] = frozenset()
    """The kinds of resource that the user gives, in place of an exported workbook's own."""
