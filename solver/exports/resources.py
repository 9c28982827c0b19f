"""Exports the day's rooms, beds, surgeons, staff and equipment as a table."""

from solver.disk import FilePath
from solver.exports.cells import clock_cell, flag_cell
from solver.importing import blocks_text, breaks_text
from solver.language import tr
from solver.model import BedUse, Day, Kind, Resource
from solver.tables import Record, Sheet, write_sheets

_RESOURCE_COLUMNS = ("kind", "name", "count", "from", "until", "turnover", "use")


def write_resources(day: Day, path: FilePath) -> None:
    """Save the day's resources as a CSV or Excel table that can be imported again.

    A room with no turnover of its own gets the day's, so that the file stands alone.
    """
    records = [resource_record(resource) for resource in day.resources]
    for resource, record in zip(day.resources, records, strict=True):
        if resource.kind is Kind.ROOM and resource.turnover is None:
            record["turnover"] = day.room_turnover or ""
    write_sheets(path, Sheet.of(tr("Resources"), records, _RESOURCE_COLUMNS))


def resource_record(resource: Resource) -> Record:
    """Return the resource's row of a resources table, with every column."""
    uses = resource.kind is Kind.BED or resource.use is not BedUse.BOTH
    return {
        "kind": resource.kind.value,
        "name": resource.name,
        "count": "" if resource.count == 1 else resource.count,
        "from": clock_cell(resource.opens),
        "until": clock_cell(resource.closes),
        "turnover": "" if resource.turnover is None else resource.turnover,
        "use": resource.use.value if uses else "",
        "closed": flag_cell(resource.closed),
        "breaks": breaks_text(resource.breaks),
        "blocks": blocks_text(resource.blocks),
    }
