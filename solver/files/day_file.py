"""A whole day from a patient list and its rooms and beds."""

import warnings
from dataclasses import replace

from solver.files.atomic import FilePath, refusal
from solver.files.hospital import new_hospital
from solver.files.patients import read_patients
from solver.files.resources import read_resources
from solver.language import tr
from solver.model.day import DEFAULT_START, Day
from solver.model.faults import InputError
from solver.model.limits import MAX_BEDS, MAX_ROOMS
from solver.model.resource import Resource, numbered_resources
from solver.model.validation import find_faults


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
    if resources is None:
        units = counted_resources(rooms, beds)
    elif rooms is None and beds is None:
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
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return day


def counted_resources(rooms: int | None, beds: int | None) -> tuple[Resource, ...]:
    if rooms is None or beds is None:
        raise refusal(tr("Give the numbers of rooms and beds, or a resources file."))
    if not 1 <= rooms <= MAX_ROOMS:
        raise refusal(tr("The number of rooms must be from 1 to {most}.", most=MAX_ROOMS))
    if not 0 <= beds <= MAX_BEDS:
        raise refusal(tr("The number of beds must be from 0 to {most}.", most=MAX_BEDS))
    return numbered_resources(rooms, beds)
