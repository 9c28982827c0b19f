"""A whole day from a patient list and its rooms and beds."""

import warnings
from dataclasses import replace

from solver.disk import FilePath
from solver.importing.patients import read_patients
from solver.importing.resources import read_resources
from solver.importing.starter import new_hospital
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
        units = read_resources(resources, warn=notes.append)
    else:
        raise refusal(
            tr("Give either the numbers of rooms and beds or a resources file, not both.")
        )
    hospital = replace(new_hospital(), resources=units)
    patients, date = read_patients(path, hospital=hospital, warn=notes.append)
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
