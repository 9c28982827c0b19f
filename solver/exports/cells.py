"""Formats clock times, flags and dates in the same way for every export."""

from solver.model import Day, format_clock


def clock_cell(clock: int | None) -> str:
    """Return a clock time as `07:30`, or "" for None."""
    return "" if clock is None else format_clock(clock)


def flag_cell(value: bool) -> str:
    """Return "yes" for True and "" for False."""
    return "yes" if value else ""


def date_cell(day: Day) -> str:
    """Return the day's date as `2030-01-31`, or "" if it has none."""
    return "" if day.date is None else day.date.isoformat()
