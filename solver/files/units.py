"""The unit of the bare numbers in duration columns."""

from collections.abc import Iterable, Sequence
from itertools import islice

from solver.files.reading import Reading
from solver.files.table import Row
from solver.files.time_headers import unit_of
from solver.files.values import DAYS, HOURS, MINUTES, bare_number
from solver.language import tr

_SAMPLE_ROWS = 1_000
_MOST_HOURS = 14
_MOST_BED_HOURS = 4
_ROUNDING = 0.1


def find_units(
    reading: Reading, rows: Sequence[Row], groups: Iterable[list[str]]
) -> dict[str, float]:
    """By field. Each group holds the fields of one stage; surgery must come first.

    Numbers are minutes unless the header says otherwise or they make no sense as minutes.
    """
    units: dict[str, float] = {}
    for group in groups:
        fields = [name for name in group if reading.has(name)]
        named = {name: unit for name in fields if (unit := unit_of(reading.title(name)))}
        unit = next(iter(named.values()), reading.options.unit)
        if unit is None and fields:
            texts = (reading.text(row, f) for row in islice(rows, _SAMPLE_ROWS) for f in fields)
            numbers = [number for text in texts if (number := bare_number(text))]
            unit = _infer(numbers, beside_hours=HOURS in units.values())
            _note(reading, fields, numbers, unit)
        units |= dict.fromkeys(fields, unit or MINUTES) | named
    return units


def _infer(numbers: list[float], *, beside_hours: bool) -> float:
    def whole_minutes(unit: float) -> bool:
        return all(abs(n * unit - round(n * unit)) < _ROUNDING for n in numbers)

    if not numbers or max(numbers) > _MOST_HOURS:
        return MINUTES
    if max(numbers) < 1 and whole_minutes(DAYS) and not whole_minutes(HOURS):
        return DAYS
    if not all(number.is_integer() for number in numbers):
        return HOURS
    return HOURS if beside_hours and max(numbers) <= _MOST_BED_HOURS else MINUTES


def _note(reading: Reading, fields: list[str], numbers: list[float], unit: float) -> None:
    names = ", ".join(map(reading.title, fields))
    if unit == DAYS:
        note = tr("{names}: read as spreadsheet times, that is, parts of a day.", names=names)
    elif unit == HOURS:
        note = tr("{names}: read as hours. If they are minutes, choose that unit.", names=names)
    elif numbers and max(numbers) <= _MOST_HOURS and fields[0].startswith("surgery"):
        note = tr("{names}: read as minutes. If they are hours, choose that unit.", names=names)
    else:
        return
    reading.notes.append(note)
