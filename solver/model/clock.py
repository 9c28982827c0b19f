"""Clock times, held as minutes since the midnight that begins the day's date."""

from solver.language import tr

DAY = 24 * 60
"""The number of minutes in a day."""


def format_clock(clock: int) -> str:
    """Format minutes since midnight as `07:30`, or as `01:15 +1` on the next day."""
    days, minute = divmod(clock, DAY)
    text = f"{minute // 60:02d}:{minute % 60:02d}"
    return f"{text} {days:+d}" if days else text


def format_duration(minutes: float) -> str:
    """Format a length of time in whole minutes, such as `45 min`, `2 h` or `1 h 30 min`."""
    hours, rest = divmod(round(minutes), 60)
    if not hours:
        return tr("{minutes} min", minutes=rest)
    if not rest:
        return tr("{hours} h", hours=hours)
    return tr("{hours} h {minutes} min", hours=hours, minutes=rest)
