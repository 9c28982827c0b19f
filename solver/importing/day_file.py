"""Reading a whole day from a patient list and its rooms and beds."""

import warnings
from dataclasses import replace
from functools import partial

from solver.columns import ReadOptions
from solver.disk import FilePath
from solver.importing.patients import examine_patients
from solver.importing.resources import read_resources
from solver.importing.starter import new_hospital
from solver.importing.unreadable_rules import without_unreadable_rules
from solver.language import tr
from solver.model import (
    DEFAULT_START,
    RESOURCE_KINDS,
    Day,
    InputError,
    Kind,
    Resource,
    find_faults,
    find_slips,
    numbered_resources,
    refusal,
)
from solver.tables import open_file


class _NotGiven(int):
    """A default number of minutes, which can be told from the same number passed by the caller."""


# The defaults of `read_day`, in minutes. An exported workbook's own values take their place.
_USUAL_TURNOVER = _NotGiven(0)
_USUAL_START = _NotGiven(DEFAULT_START)


def read_day(
    path: FilePath,
    *,
    rooms: int | None = None,
    beds: int | None = None,
    resources: FilePath | None = None,
    turnover: int = _USUAL_TURNOVER,
    day_start: int = _USUAL_START,
) -> Day:
    """Read a patient list as a day to plan. Give either `rooms` and `beds`, or a `resources` file.

    A workbook that SurgSched exported needs neither, since it holds the whole day. Whatever is
    given takes the place of the workbook's own.

    `day_start` is in minutes after midnight. What had to be assumed comes as a UserWarning.
    """
    advice = tr("Give either the numbers of rooms and beds or a resources file, not both.")
    notes: list[str] = []
    if resources is None:
        units = _numbered(rooms or 0, beds or 0)
    elif rooms is None and beds is None:
        units = read_resources(resources, warn=notes.append, warn_of_rule=notes.append)
    else:
        raise refusal(advice)
    options = ReadOptions(given_kinds=given_kinds(rooms, beds, resources))
    hospital = replace(new_hospital(), resources=units)
    examine = partial(examine_patients, open_file(path), hospital=hospital)
    listed = without_unreadable_rules(examine, options, notes.append)
    if listed.lacks_rooms_or_beds:
        raise refusal(advice)
    day = listed.placed_in_day(listed.conclude(notes.append), units)
    if not isinstance(day_start, _NotGiven):
        day = replace(day, start=day_start)
    if not isinstance(turnover, _NotGiven):
        day = replace(day, room_turnover=turnover)
    if faults := find_faults(day):
        raise InputError(faults)
    for note in *notes, *(slip.message for slip in find_slips(day)):
        warnings.warn(note, stacklevel=2)
    return day


def given_kinds(rooms: int | None, beds: int | None, resources: FilePath | None) -> frozenset[Kind]:
    """Returns the kinds of resource that the user has given, as counts or as a resources file."""
    if resources is not None:
        return frozenset(RESOURCE_KINDS)
    counts = {Kind.ROOM: rooms, Kind.BED: beds}
    return frozenset(kind for kind, count in counts.items() if count is not None)


def _numbered(rooms: int, beds: int) -> tuple[Resource, ...]:
    """Return so many numbered rooms and beds.

    The counts are checked first, since a huge one would fill the memory.
    """
    counts = (Kind.ROOM, rooms), (Kind.BED, beds)
    counted = tuple(Resource(kind, kind.label, count) for kind, count in counts if count)
    if faults := find_faults(Day(resources=counted)):
        raise InputError(faults)
    return numbered_resources(rooms, beds)
