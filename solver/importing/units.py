"""Working out whether bare numbers in duration columns are minutes, hours or something else."""

from collections.abc import Iterable, Sequence
from itertools import islice

from solver.columns import unit_of
from solver.importing.reading import Reading
from solver.language import tr
from solver.tables import (
    DAYS,
    HOURS,
    HOURS_POINT_MINUTES,
    MINUTES,
    MOST_HOURS,
    Row,
    bare_number,
    have_minutes_after_the_point,
)

# The unit is judged from this many rows.
_SAMPLE_ROWS = 1_000
# If another stage is in hours, whole numbers up to this in pre-op or recovery are hours too.
_MOST_BED_HOURS = 4
# A value within this many minutes of a whole minute counts as whole.
_ROUNDING = 0.1


def find_units(
    reading: Reading, rows: Sequence[Row], groups: Iterable[list[str]]
) -> dict[str, float]:
    """Return what a bare number means in each duration column, such as `HOURS` or `MINUTES`.

    `groups` has each stage's column names, surgery first. Numbers are minutes unless the header or
    the user says otherwise, or they make no sense as minutes. A guess is noted in `reading`, the
    table being imported.
    """
    units: dict[str, float] = {}
    for group in groups:
        fields = [name for name in group if reading.has(name)]
        named = {name: unit for name in fields if (unit := unit_of(reading.header(name)))}
        unit = next(iter(named.values()), reading.options.unit)
        texts = [reading.text(row, f) for row in islice(rows, _SAMPLE_ROWS) for f in fields]
        bare = {text: number for text in texts if (number := bare_number(text))}
        inferred = unit is None
        unit = unit or _infer(list(bare.values()), beside_hours=HOURS in units.values())
        if unit == HOURS and reading.options.unit is None and have_minutes_after_the_point(bare):
            unit, named, inferred = HOURS_POINT_MINUTES, {}, True
        if inferred:
            _note(reading, fields, list(bare.values()), unit)
        units |= dict.fromkeys(fields, unit) | named
    return units


def _infer(numbers: list[float], *, beside_hours: bool) -> float:
    """Guess from the numbers alone whether durations are minutes, hours or fractions of a day.

    `beside_hours` says that another stage's durations are in hours.
    """

    def whole_minutes(unit: float) -> bool:
        return all(abs(n * unit - round(n * unit)) < _ROUNDING for n in numbers)

    if not numbers or max(numbers) > MOST_HOURS:
        return MINUTES
    if max(numbers) < 1 and whole_minutes(DAYS) and not whole_minutes(HOURS):
        return DAYS
    if not all(number.is_integer() for number in numbers):
        return HOURS
    return HOURS if beside_hours and max(numbers) <= _MOST_BED_HOURS else MINUTES


def _note(reading: Reading, fields: list[str], numbers: list[float], unit: float) -> None:
    """Tell the user which `unit` of time was guessed for `numbers`, unless it is plainly minutes.

    `fields` name their columns. The note goes to `reading`, the table being imported.
    """
    names = ", ".join(map(reading.title, fields))
    if unit == DAYS:
        note = tr("{names}: read as spreadsheet times, that is, parts of a day.", names=names)
    elif unit == HOURS_POINT_MINUTES:
        note = tr(
            "{names}: 1.30 is read as 1 h 30 min. For decimal hours, choose the unit hours.",
            names=names,
        )
    elif unit == HOURS:
        note = tr("{names}: read as hours. If they are minutes, choose that unit.", names=names)
    elif numbers and max(numbers) <= MOST_HOURS and fields[0].startswith("surgery"):
        note = tr("{names}: read as minutes. If they are hours, choose that unit.", names=names)
    else:
        return
    reading.notes.append(note)
