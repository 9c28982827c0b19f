"""The workbook's last two sheets, which hold all of the day that is not in its patient list.

Their headers are the same in every language, because the reader finds the sheets by them.
"""

from collections.abc import Iterable

from solver.exports.resources import resource_record
from solver.exports.workbook_style import Group, Heading, ListSheet
from solver.language import tr
from solver.model import Day, Kind, Resource, format_clock
from solver.tables import Record, join_names

# The width in letters beyond which a name, or a list of breaks or blocks, wraps.
_WIDEST = 24


def resource_sheet(day: Day) -> ListSheet:
    """Return the sheet of resources.

    It has every column, so that breaks and blocks can be added in Excel.
    """
    keys = resource_record(Resource(Kind.ROOM, ""))
    headings = {key: Heading(key, always=True, widest=_WIDEST) for key in keys}
    rows = [resource_record(resource) for resource in day.resources]
    title = tr("Rooms and beds")
    advice = tr("SurgSched reads this sheet when it opens the workbook.")
    return ListSheet(title, title, advice, headings, [Group("", rows)])


def day_sheet(day: Day) -> ListSheet:
    """Return the sheet with the day's start, its turnover and the names of its people.

    The names keep an import from joining, or asking about, those that look alike.
    """
    row: Record = {
        "day_start": format_clock(day.start),
        "room_turnover": day.room_turnover,
        "surgeons": _each_once(name for p in day.patients for name in p.surgeons),
        "anaesthetists": _each_once(name for p in day.patients for name in p.anaesthetists),
    }
    headings = {key: Heading(key, folded=key in ("surgeons", "anaesthetists")) for key in row}
    title = tr("The day")
    advice = tr("The turnover is in minutes, for the rooms that have none of their own.")
    return ListSheet(title, title, advice, headings, [Group("", [row])])


def _each_once(names: Iterable[str]) -> str:
    return join_names(dict.fromkeys(names), people=True)
