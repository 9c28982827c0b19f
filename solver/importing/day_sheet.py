"""Reading the sheet on which an exported workbook gives the day's start and usual turnover."""

from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from solver.columns import DAY_SHEET, ReadOptions
from solver.importing.reading import Reading
from solver.model import DEFAULT_START, Day, InputError, Kind, Resource, find_faults
from solver.tables import Row, Source, Table, parse_clock, parse_duration, parse_names

# A sheet's header follows its title, so it is looked for in this many rows from the top.
_HEADER_SEARCH_ROWS = 10


class DaySheet(NamedTuple):
    """The start, usual turnover and people that an exported workbook gives for its day.

    `reading` holds an error for each cell that could not be read.
    """

    reading: Reading
    start: int
    room_turnover: int
    people: tuple[Resource, ...]
    """The list's surgeons and anaesthetists, whose spelling was settled before the export."""


def read_day_sheet(source: Source) -> DaySheet | None:
    """Read the day's start, turnover and people from an exported workbook, or return None.

    The result is None if the source has no such sheet.
    """
    table = sheet_with_headers(source, "day_start", "room_turnover")
    if table is None:
        return None
    reading = Reading.begin(Source([table]), DAY_SHEET, ReadOptions())
    row = next(reading.layout.body(), Row(reading.layout.header_row + 1, ()))
    turnover = reading.value(row, "room_turnover", parse_duration, 0)
    for fault in find_faults(Day(room_turnover=turnover)):
        reading.fault(row, "room_turnover", fault.message)
    people = tuple(
        Resource(kind, name)
        for kind, field in ((Kind.SURGEON, "surgeons"), (Kind.STAFF, "anaesthetists"))
        for name in parse_names(reading.text(row, field), people=True)
    )
    start = reading.value(row, "day_start", parse_clock, DEFAULT_START)
    return DaySheet(reading, start, turnover, people)


def sheet_with_headers(source: Source, *headers: str) -> Table | None:
    """Return the first sheet that has all these headers in one of its top rows, or None.

    A sheet cannot be found by name, which is in the language of whoever exported it.
    """
    for table in source.tables:
        with suppress(InputError):  # A damaged sheet must not keep the others from being read.
            if any(set(headers) <= set(row.cells) for row in islice(table, _HEADER_SEARCH_ROWS)):
                return table
    return None
