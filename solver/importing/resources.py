"""Reading a table of rooms, beds, surgeons, staff and equipment."""

import re
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice

from solver.columns import RESOURCES, ReadOptions, Remembered
from solver.disk import FilePath
from solver.importing.day_sheet import read_day_sheet
from solver.importing.reading import Reading, Warn, name_rows, some_of
from solver.importing.resource_joining import Joined, join_rows
from solver.importing.resource_rows import ResourceRow, kind_in_header, read_row
from solver.importing.spans import assumes_afternoon, is_weekday, several_days
from solver.importing.units import find_units
from solver.importing.unreadable_rules import without_unreadable_rules
from solver.language import tr
from solver.model import MAX_UNITS, Day, Fault, Kind, Resource, find_faults, refusal
from solver.tables import MINUTES, Row, Source, open_file, plain

# In minutes since midnight. A 12-hour clock shows nothing from 13:00 on.
_ONE_PM = 13 * 60

_OWNER_WORDS = re.compile("owner|allocat|assign|reserv|归属", re.IGNORECASE)


@dataclass
class ResourceReading:
    """The result of importing a table of rooms, beds, people and equipment.

    `reading` holds the errors and the notes for the user.
    """

    reading: Reading
    resources: dict[int, Resource] = field(default_factory=dict)
    """Each resource by the number of its first row. One with a faulty row is left out."""

    def conclude(self, warn: Warn | None = None) -> tuple[Resource, ...]:
        """Return the resources and pass the notes to `warn`.

        Raises InputError if there are no resources, or errors that may not be skipped.
        """
        self.reading.conclude(warn)
        if not self.resources:
            raise refusal(tr("The table has no rooms, beds, surgeons or equipment."))
        return tuple(self.resources.values())


def read_resources(
    path: FilePath,
    options: ReadOptions | None = None,
    warn: Warn | None = None,
    warn_of_rule: Warn | None = None,
) -> tuple[Resource, ...]:
    """Read the rooms, beds, people and equipment in a file. Raises InputError if it is invalid.

    `warn` is told what was assumed. With `warn_of_rule`, a column of hours, breaks or blocks that
    cannot be read is reported there and left out.
    """
    options = options or ReadOptions()
    examine = partial(examine_resources, open_file(path, options.encoding))
    return without_unreadable_rules(examine, options, warn_of_rule).conclude(warn)


def examine_resources(
    source: Source,
    options: ReadOptions,
    remembered: Remembered | None = None,
    existing: tuple[Resource, ...] = (),
) -> ResourceReading:
    """Read the resources in an opened file. Errors in rows are put in the result, not raised.

    `remembered` has the user's earlier column choices. `existing` are the resources that these will
    be added to, and are checked together with them.
    """
    reading = Reading.begin(source, RESOURCES, options, remembered)
    reading.rows = list(islice(reading.data_rows(), MAX_UNITS + 1))
    for name in "kind", "name":
        if not reading.has(name) and not kind_in_header(reading):
            reading.missing_column(name)
    if len(reading.rows) > MAX_UNITS:
        message = tr("There are too many resources: the limit is {limit:,}.", limit=MAX_UNITS)
        reading.faults.append(Fault(message))
    if reading.faults:
        return ResourceReading(reading)

    rows = [row for row in reading.rows if row.number not in options.skipped_rows]
    unit = find_units(reading, rows, [["turnover"]]).get("turnover", MINUTES)
    _check_one_day(reading, rows)
    reserves = _reserves_rooms(reading, rows)
    parts = [read_row(reading, row, unit, reserves) for row in rows]
    joined = join_rows(reading, parts)
    _check_day(reading, existing, joined)
    _note_guesses(reading, parts, joined)
    faulty = {fault.row for fault in reading.faults}
    sound = (each for each in joined if not any(p.row.number in faulty for p in each.parts))
    resources = {each.parts[0].row.number: each.resource for each in sound}
    return ResourceReading(reading, _with_workbook_turnover(source, resources))


def _with_workbook_turnover(source: Source, resources: dict[int, Resource]) -> dict[int, Resource]:
    """Give the rooms of an exported workbook its usual turnover, unless they have their own."""
    day = read_day_sheet(source)
    if day is None or day.reading.faults or not day.room_turnover:
        return resources
    return {
        row: replace(resource, turnover=day.room_turnover)
        if resource.kind is Kind.ROOM and resource.turnover is None
        else resource
        for row, resource in resources.items()
    }


def _reserves_rooms(reading: Reading, rows: list[Row]) -> bool:
    """Return True if a service or surgeon named beside a room has that room reserved.

    In a plain table of kinds and names, a column `service` may only describe each room. A note then
    says so. `reading` is the table being imported.
    """
    if not reading.has("owner") or not reading.has("kind") or not _names_differ(reading, rows):
        return True
    if _OWNER_WORDS.search(reading.title("owner")):
        return True
    note = tr(
        "The column “{name}” reserves no room. To keep each room for its own, head it “blocks”.",
        name=reading.title("owner"),
    )
    reading.notes.append(note)
    return False


def _check_one_day(reading: Reading, rows: list[Row]) -> None:
    """Record an error in `reading`, the table being imported, if it covers several weekdays.

    A week's sessions, laid over each other, would give every room to everybody.
    """
    if not any(map(reading.has, ("owner", "blocks"))) and _names_differ(reading, rows):
        return
    for column in set(range(len(reading.layout.headers))) - set(reading.layout.columns.values()):
        days = dict.fromkeys(row.cell(column) for row in rows if row.cell(column))
        if all(map(is_weekday, days)) and len({plain(day)[:3] for day in days}) > 1:
            reading.faults.append(Fault(several_days(reading.layout.title(column))))


def _names_differ(reading: Reading, rows: list[Row]) -> bool:
    """Return True if no two `rows` of the table being imported name the same resource."""
    return len({plain(reading.text(row, "name")) for row in rows}) == len(rows)


def _check_day(reading: Reading, existing: tuple[Resource, ...], joined: list[Joined]) -> None:
    """Validate the imported rooms, beds, people and equipment together with the `existing` ones.

    `joined` has each imported resource with the table rows that it came from. Each error is
    recorded at the resource's first row in `reading`, the table being imported.
    """
    reported = {fault.row for fault in reading.faults}
    for fault in find_faults(Day(resources=existing + tuple(each.resource for each in joined))):
        if fault.resource is None:
            reading.faults.append(Fault(fault.message))
        elif fault.resource >= len(existing):
            rows = [part.row for part in joined[fault.resource - len(existing)].parts]
            in_a_span = fault.column in ("breaks", "blocks")
            if not (in_a_span and any(row.number in reported for row in rows)):
                reading.fault(rows[0], fault.column, fault.message)


def _note_guesses(reading: Reading, parts: list[ResourceRow], joined: list[Joined]) -> None:
    """Tell the user how unclear times, room reservations and repeated names were understood.

    The notes go to `reading`, the table being imported. `parts` are its parsed rows, and `joined`
    the resources built from them.
    """
    if overnight := [part.row.number for part in parts if _may_be_a_12_hour_clock(part)]:
        note = tr(
            "Read as open until the next morning: {rows}. For the afternoon, write 17:00 or 5 pm.",
            rows=name_rows(overnight),
        )
        reading.notes.append(note)
    faulty = {fault.row for fault in reading.faults}
    if afternoon := [
        part.row.number
        for part in parts
        if part.row.number not in faulty
        and any(assumes_afternoon(reading.text(part.row, n)) for n in ("hours", "breaks", "blocks"))
    ]:
        note = tr(
            "Read as the afternoon: {rows}. For the night, write 01:00 or 1 am.",
            rows=name_rows(afternoon),
        )
        reading.notes.append(note)
    if owned := [part.row.number for part in parts if part.owned]:
        note = tr(
            "Read as blocks, in which a room takes only its owner's cases: {rows}.",
            rows=name_rows(owned),
        )
        reading.notes.append(note)
    if several := [each.resource.name for each in joined if _has_several_windows(each)]:
        note = tr(
            "On several rows, so read as one with a break between its hours: {names}.",
            names=some_of(several),
        )
        reading.notes.append(note)


def _has_several_windows(joined: Joined) -> bool:
    """Return True if the resource got a break from a gap between the hours of its rows.

    `joined` is an imported resource with the table rows that it came from.
    """
    given = {pause for part in joined.parts for pause in part.resource.breaks}
    return sum(not p.adds for p in joined.parts) > 1 and bool(set(joined.resource.breaks) - given)


def _may_be_a_12_hour_clock(part: ResourceRow) -> bool:
    """Return True if the row has hours like 8:00 to 5:00, whose end may mean the afternoon."""
    return any(
        opens is not None and closes is not None and 0 < closes < opens < _ONE_PM
        for opens, closes in part.windows
    )
