"""Values as every export writes them."""

from solver.model import Day, format_clock


def clock_cell(clock: int | None) -> str:
    return "" if clock is None else format_clock(clock)


def flag_cell(value: bool) -> str:
    return "yes" if value else ""


def date_cell(day: Day) -> str:
    return "" if day.date is None else day.date.isoformat()
