"""A whole day from a patient list and its rooms and beds."""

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


def read_day(
    path: FilePath,
    *,
    rooms: int | None = None,
    beds: int | None = None,
    resources: FilePath | None = None,
    turnover: int = 0,
    day_start: int = DEFAULT_START,
) -> Day:
    """Give either `rooms` and `beds`, or a `resources` file.

    `day_start` is in minutes after midnight. What had to be assumed comes as a UserWarning.
    """
    notes: list[str] = []
    if resources is None and rooms is not None and beds is not None:
        units = _numbered(rooms, beds)
    elif resources is not None and rooms is None and beds is None:
        units = read_resources(resources, warn=notes.append, warn_of_rule=notes.append)
    else:
        raise refusal(
            tr("Give either the numbers of rooms and beds or a resources file, not both.")
        )
    hospital = replace(new_hospital(), resources=units)
    examine = partial(examine_patients, open_file(path), hospital=hospital)
    examined = without_unreadable_rules(examine, ReadOptions(), notes.append)
    patients, date = examined.conclude(notes.append)
    day = Day(patients, units, day_start, date, turnover)
    if faults := find_faults(day):
        raise InputError(faults)
    for note in *notes, *(slip.message for slip in find_slips(day)):
        warnings.warn(note, stacklevel=2)
    return day


def _numbered(rooms: int, beds: int) -> tuple[Resource, ...]:
    """The counts are validated first, since a huge one would fill the memory."""
    counts = (Kind.ROOM, rooms), (Kind.BED, beds)
    counted = tuple(Resource(kind, kind.label, count) for kind, count in counts if count)
    if faults := find_faults(Day(resources=counted)):
        raise InputError(faults)
    return numbered_resources(rooms, beds)
