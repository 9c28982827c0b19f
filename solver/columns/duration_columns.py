"""The columns that together give a stage's duration."""

from collections.abc import Sequence

from solver.columns.time_headers import match_time_header, measure_of, unit_of
from solver.columns.words import squash
from solver.model import SCENARIO_SUFFIXES, Stage
from solver.tables import HOURS, MINUTES, Row, bare_number

# Hours and minutes that differ by less than this many minutes are one duration, given twice.
_ROUNDING_MINUTES = 6


def duration_fields(stage: Stage) -> list[str]:
    """Return the column names of a stage's shortest, likely and longest duration.

    For surgery they are `surgery_min`, `surgery_likely` and `surgery_max`.
    """
    return [f"{stage.key}_{suffix}" for suffix in SCENARIO_SUFFIXES]


def settle_durations(columns: dict[str, int], headers: Sequence[str], rows: Sequence[Row]) -> None:
    """Correct in place the guesses at which columns hold durations, by looking at them together.

    `columns` maps what a column holds, such as `surgery_likely`, to its index. A lone `Surgery min`
    becomes the likely duration, and a column of hours is paired with one of minutes.
    """
    for stage in Stage:
        shortest, likely, longest = duration_fields(stage)
        # Alone, `Surgery min` means minutes, not minimum.
        if shortest in columns and likely not in columns and longest not in columns:
            columns[likely] = columns.pop(shortest)
        if likely in columns and longest not in columns:
            _settle_hours_and_minutes(stage, columns, headers, rows)


def _settle_hours_and_minutes(
    stage: Stage, columns: dict[str, int], headers: Sequence[str], rows: Sequence[Row]
) -> None:
    """Decide what a column of hours beside a column of minutes means, and update `columns`.

    They are either two parts of one duration, or the same duration given twice. `columns` maps what
    a column holds, such as `surgery_likely`, to its index.
    """
    shortest, likely, _ = duration_fields(stage)
    own = {columns[field] for field in (shortest, likely) if field in columns}
    free = own | set(range(len(headers))) - set(columns.values())

    def counts(column: int, unit: float) -> bool:
        """Return True if the column's header names a duration in `unit`, `HOURS` or `MINUTES`."""
        header = headers[column]
        if squash(header) == "m":
            return unit == MINUTES
        found = match_time_header(header, (), past=False)
        if found is None or not found[0].endswith(("_min", "_likely")):
            return False
        return (unit_of(header) or (MINUTES if found[0].endswith("_min") else None)) == unit

    def alike(hours: int, minutes: int) -> bool:
        """Return True if both columns measure one thing. `Minutes` goes with its neighbour."""
        a, b = (measure_of(headers[column]) for column in (hours, minutes))
        return a == b or (abs(hours - minutes) == 1 and not (a and b))

    pairs = [
        (hours, minutes)
        for hours in free
        if counts(hours, HOURS)
        for minutes in free
        if {hours, minutes} & own and counts(minutes, MINUTES) and alike(hours, minutes)
    ]
    if not pairs:
        return
    hours, minutes = min(pairs, key=lambda pair: (abs(pair[1] - pair[0]), pair[1] < pair[0]))
    values = [[bare_number(row.cell(c)) or 0 for c in (hours, minutes)] for row in rows]
    both = [(h, m) for h, m in values if h and m]
    columns.pop(shortest, None)
    if both and all(abs(h * HOURS - m) < _ROUNDING_MINUTES for h, m in both):
        columns[likely] = minutes
    elif all(m <= HOURS for _, m in both):
        columns[likely], columns[f"{stage.key}_minutes"] = hours, minutes
