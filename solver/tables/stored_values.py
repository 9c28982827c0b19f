"""Turning a spreadsheet's stored numbers, times and flags into text that the parsers can read."""

import datetime
import math
import re
from collections.abc import Callable
from functools import lru_cache, partial

from solver.model import DAY

NumberText = Callable[[float], str]
"""A function that turns a cell's stored number into its text."""

_SECONDS_A_DAY = DAY * 60
# A spreadsheet stores a date as the days since this one.
_DAY_ZERO = datetime.date(1899, 12, 30).toordinal()
# A float holds this many decimal digits exactly.
_FLOAT_DIGITS = 15
# The days to add to a date in a workbook that counts from 1904, as old Macs do.
_DAYS_TO_1904 = 1462
_LONGEST_ELAPSED = 367
"""Fewer days than this are a length of time, and not a date in 1900."""
# The date and time formats that a workbook names by number alone. From 27 on, they are East Asian
# and Thai.
_BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59), *range(71, 75), 81), "d"),
    **dict.fromkeys((*range(18, 23), *range(32, 36), 45, 47, 75, 76, 77, 78, 80), "h"),
    **dict.fromkeys((46, 79), "[h]"),
}
_ELAPSED = re.compile(r"\[(?:h+|m+|s+)\]")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general|standard')
_PADDED = re.compile("0{2,30}")
IN_HOURS = re.compile(r"(?:[\d#.,]+|general) ?(?:h|hrs?|hours?|horas?|heures?|ore|std|小时)\.?")
_ISO_MOMENT = re.compile(
    r"(?P<date>\d{4}-\d\d-\d\d)?[T ]?"
    r"(?:(?P<h>\d\d):(?P<m>\d\d)(?::(?P<s>\d\d(?:\.\d+)?))?)?(?P<zone>Z|[+-]\d\d:?\d\d)?"
)
_ISO_LENGTH = re.compile(
    r"-?P(?:(?P<d>\d{1,6})D)?T?(?:(?P<h>\d{1,9})H)?(?:(?P<m>\d{1,9})M)?"
    r"(?:(?P<s>\d{1,9}(?:\.\d+)?)S)?"
)


def built_in_format(number: int) -> str:
    """Return a short code for one of Excel's numbered formats, or an empty text for a number.

    The code is only enough to tell a date, a clock time and a length of time apart.
    """
    return _BUILT_IN.get(number, "")


def number_format(code: str, *, from_1904: bool = False) -> NumberText:
    """Return the function that turns a number into text for a cell with this Excel format code.

    Dates and times come out in one standard form. `from_1904` says that the workbook counts its
    dates from 1904.
    """
    code = code.lower().partition(";")[0]
    signs = _LITERAL.sub("", code)
    if _ELAPSED.search(signs):
        return _elapsed_text
    if re.search("[dmyhs]", signs):
        timed = bool(re.search("[hs]", signs))
        return partial(_moment_text, _DAYS_TO_1904 * from_1904, timed)
    if _PADDED.fullmatch(code):
        return lambda number: number_text(number).zfill(len(code) * number.is_integer())
    if IN_HOURS.fullmatch(re.sub(r'["\\]', "", code)):
        return lambda number: f"{number_text(number)} h"
    return number_text


def number_text(number: float) -> str:
    """Write a number plainly, with no decimals if it is whole and else with up to 15 digits."""
    return str(int(number)) if number.is_integer() else f"{number:.15g}"


def stored_number(value: str, shown: NumberText = number_text) -> str:
    """Return the text of a number cell, as the function `shown` formats it.

    A value that is not a number is returned as it is, since some programs call any text a number.
    """
    # Unformatted, a whole number is its own text, and a long id has more digits than a float.
    if value.isdecimal() and (shown is number_text or len(value) > _FLOAT_DIGITS):
        return value
    try:
        return shown(float(value))
    except ValueError:
        return value


def flag_text(value: str) -> str:
    """Return `True` or `False`, as text, for the stored value of a Boolean cell."""
    return str(value.strip().lower() not in ("0", "false"))


def iso_text(value: str) -> str:
    """Rewrite an ISO 8601 date, time or duration as `2030-01-31 07:30`, `07:30` or `26:30`.

    Any other text is returned unchanged.
    """
    if match := _ISO_LENGTH.fullmatch(value):
        days = int(match["d"] or 0) + _part_of_a_day(match)
        if value.startswith("-") or days >= 1:
            return _elapsed_text(-days if value.startswith("-") else days)
        return _moment_text(0, True, days)
    if not (match := _ISO_MOMENT.fullmatch(value)):
        return value
    days = 0
    if (date := match["date"]) and not date.startswith("1899"):
        try:
            days = datetime.date.fromisoformat(date).toordinal() - _DAY_ZERO
        except ValueError:
            return value
        days -= 0 < days < _LONGEST_ELAPSED  # Excel's first day is 1 January 1900
    return _moment_text(0, bool(match["h"]), days + _part_of_a_day(match))


def _part_of_a_day(match: re.Match[str]) -> float:
    """Return the hours, minutes and seconds of a match together, in days."""
    hours, minutes, seconds = (float(match[name] or 0) for name in "hms")
    return (hours * 3600 + minutes * 60 + seconds) / _SECONDS_A_DAY


def _elapsed_text(days: float) -> str:
    """Write a length of time, given in days, as hours and minutes: `26:30`."""
    if not math.isfinite(days * DAY):
        return "#VALUE!"
    minutes = round(days * DAY)
    return "{}{}:{:02d}".format("-" * (minutes < 0), *divmod(abs(minutes), 60))


def _moment_text(shift: int, timed: bool, serial: float) -> str:
    """Write a spreadsheet's count of days (`serial`) as a clock time, duration or date, by size.

    `shift` days are added to a date. With `timed`, a date shows its clock time even at midnight.
    """
    try:
        days, seconds = divmod(round(serial * _SECONDS_A_DAY), _SECONDS_A_DAY)
        if days == 0:
            return _clock_text(seconds)
        if abs(days) < _LONGEST_ELAPSED:
            return _elapsed_text(serial)
        date = _date_text(days + shift)
    except (OverflowError, ValueError):
        return "#VALUE!"
    return f"{date} {_clock_text(seconds)}" if seconds or timed else date


@lru_cache(maxsize=1 << 12)
def _date_text(days: int) -> str:
    return datetime.date.fromordinal(_DAY_ZERO + days).isoformat()


@lru_cache(maxsize=1 << 12)
def _clock_text(seconds: int) -> str:
    return f"{seconds // 3600:02d}:{seconds // 60 % 60:02d}:{seconds % 60:02d}".removesuffix(":00")
