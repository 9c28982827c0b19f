"""Reading a table of rooms, beds, surgeons and equipment."""

import re
from dataclasses import dataclass, field
from functools import partial
from itertools import islice

from solver.columns import RESOURCES, ReadOptions, Remembered, Synonyms, known_words, squash
from solver.disk import FilePath
from solver.importing.reading import Reading, Warn, name_rows
from solver.importing.units import find_units
from solver.language import tr
from solver.model import MAX_UNITS, BedUse, Day, Fault, Kind, Resource, find_faults, refusal
from solver.tables import (
    MINUTES,
    Row,
    Source,
    is_nothing,
    open_file,
    optional_clock,
    parse_duration,
    parse_flag,
    parse_whole,
)

_KINDS = Synonyms({Kind(key): names for key, names in known_words("resource_kinds").items()})
_USES = Synonyms({BedUse(key): names for key, names in known_words("bed_uses").items()})
_BED_ENDING = re.compile("(?:bed|bay|trolley)s?$|床位?$")
_NOON = 12 * 60


@dataclass
class ResourceReading:
    reading: Reading
    resources: dict[int, Resource] = field(default_factory=dict)
    """By row number. A row with a fault gives none."""

    def conclude(self, warn: Warn | None = None) -> tuple[Resource, ...]:
        self.reading.conclude(warn)
        if not self.resources:
            raise refusal(tr("The table has no rooms, beds, surgeons or equipment."))
        return tuple(self.resources.values())


def read_resources(
    path: FilePath, options: ReadOptions | None = None, warn: Warn | None = None
) -> tuple[Resource, ...]:
    options = options or ReadOptions()
    return examine_resources(open_file(path, options.encoding), options).conclude(warn)


def examine_resources(
    source: Source,
    options: ReadOptions,
    remembered: Remembered | None = None,
    existing: tuple[Resource, ...] = (),
) -> ResourceReading:
    """`existing` are the resources that these will be added to."""
    reading = Reading.begin(source, RESOURCES, options, remembered)
    reading.rows = list(islice(reading.data_rows(), MAX_UNITS + 1))
    for name in "kind", "name":
        if not reading.has(name):
            reading.missing_column(name)
    if len(reading.rows) > MAX_UNITS:
        message = tr("There are too many resources: the limit is {limit:,}.", limit=MAX_UNITS)
        reading.faults.append(Fault(message))
    if reading.faults:
        return ResourceReading(reading)

    rows = [row for row in reading.rows if row.number not in options.skipped_rows]
    unit = find_units(reading, rows, [["turnover"]]).get("turnover", MINUTES)
    resources = tuple(_resource(reading, row, unit) for row in rows)
    for fault in find_faults(Day(resources=existing + resources)):
        if fault.resource is None:
            reading.faults.append(Fault(fault.message))
        elif fault.resource >= len(existing):
            reading.fault(rows[fault.resource - len(existing)], fault.column, fault.message)
    faulty = {fault.row for fault in reading.faults}
    pairs = list(zip(rows, resources, strict=True))
    if overnight := [row.number for row, item in pairs if _may_be_a_12_hour_clock(item)]:
        note = tr(
            "Read as open until the next morning: {rows}. For the afternoon, write 17:00 or 5 pm.",
            rows=name_rows(overnight),
        )
        reading.notes.append(note)
    return ResourceReading(reading, {r.number: item for r, item in pairs if r.number not in faulty})


def _resource(reading: Reading, row: Row, unit: float) -> Resource:
    reading.check_shape(row)
    if not reading.text(row, "kind"):
        reading.fault(row, "kind", tr("The kind is missing: room, bed, surgeon or equipment."))
    use = _USES.find(_BED_ENDING.sub("", squash(reading.text(row, "kind"))))  # "Recovery bay"
    return Resource(
        Kind.BED if use else reading.value(row, "kind", _KINDS.parse, Kind.EQUIPMENT),
        reading.text(row, "name"),
        reading.value(row, "count", parse_whole, 1),
        reading.value(row, "from", optional_clock, None),
        reading.value(row, "until", optional_clock, None),
        reading.value(row, "turnover", partial(_parse_turnover, unit=unit), None),
        reading.value(row, "use", _parse_use, use or BedUse.BOTH),
        reading.value(row, "closed", parse_flag, False),
    )


def _may_be_a_12_hour_clock(resource: Resource) -> bool:
    opens, closes = resource.opens, resource.closes
    return opens is not None and closes is not None and 0 < closes < opens <= _NOON


def _parse_turnover(text: str, unit: float) -> int | None:
    return None if text == "-" else parse_duration(text, unit)


def _parse_use(text: str) -> BedUse:
    return BedUse.BOTH if is_nothing(text) else _USES.parse(text)
