"""Durations as people write them."""

import math
import re
from collections.abc import Collection

from solver.language import tr
from solver.model import DAY, Fuzzy, Minutes
from solver.tables.values import DECIMAL, LONGEST_VALUE, bare_number, number_in, plain, quoted

SECONDS, MINUTES, HOURS, DAYS = 1 / 60, 1.0, 60.0, float(DAY)
"""Units of duration, in minutes."""
HOURS_POINT_MINUTES = 100.0
"""The unit in which 1.30 is an hour and a half."""
_ONE_OR_A_THOUSAND = re.compile(r"1[.,]\d{3}")
_ROUGHLY = re.compile(r"^(?:~|≈|about|approx\.?|ca?\.|大?约)\s*|\s*左右$")
_SPELT_DURATION = re.compile(
    rf"(?:pt)?(?:(?P<h>{DECIMAL})\s*(?P<half>个半)?(?:hours?|hrs?|h|std|个?小时|时)\.?)?"
    r"(?:,| and)?\s*"
    rf"(?:(?P<m>{DECIMAL})\s*(?:minutes?|minuten|minutos|mins?|mn|m|'|分钟|分|$)\.?)?\s*"
    rf"(?:(?P<s>{DECIMAL})\s*(?:seconds?|secs?|s|秒))?"
)
_ELAPSED = re.compile(
    r"(?:(?P<d>\d+) days?,? |(?:1899-12-3[01]|1900-01-00)[ t])?"
    r"(?P<h>\d+):(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:[.,]\d+)?))?\s*(?P<noon>am|pm)?(?:h|hrs?)?"
)
_TRIPLE = re.compile(r"\(?" + " ?[-/,~] ?".join([r"(\d{1,4})"] * 3) + r"\)?")
_RANGE = re.compile(rf"({DECIMAL}) ?(?:[-~至到]|to) ?({DECIMAL})(\D*)")
_WIDEST_RANGE = 4  # `1-30` is a mistyped `1:30`
_CHINESE_HOURS = re.compile(r"^[一两二三四五六七八九](?=个?半?小时)")
_CHINESE_DIGITS = str.maketrans("一两二三四五六七八九", "1223456789")
_FRACTION = re.compile(" ?([¼½¾])")
_DECIMALS = {"¼": ".25", "½": ".5", "¾": ".75"}
MOST_HOURS = 14
"""A larger bare number is never taken for hours."""
_QUARTER = re.compile(r"\d\d?[.,](?:15|30|45)")
_CLOCK_LIKE = re.compile(r"\d\d?(?:[.,](?:[0-5]0?|[0134]5))?")


def parse_duration(text: str, unit: float = MINUTES) -> int:
    """Whole minutes from `90`, `1:30`, `1h30`, `1,5 h` and the like. `unit` is a bare number's."""
    value = _in_digits(text)
    if not value:
        raise ValueError(tr("The duration is missing."))
    if unit == MINUTES and _ONE_OR_A_THOUSAND.fullmatch(value):
        message = tr(
            "“{text}” could mean about one minute or over a thousand. Write it without the sign.",
            text=value,
        )
        raise ValueError(message)
    minutes = _minutes(value.removeprefix("-"), unit) if len(value) <= LONGEST_VALUE else None
    if minutes is None:
        message = tr(
            "“{text}” is not a duration. Write minutes (90), or hours and minutes (1:30).",
            text=quoted(text),
        )
        raise ValueError(message)
    if minutes and (value.startswith("-") or minutes < 0):
        raise ValueError(tr("A duration cannot be negative ({text}).", text=quoted(text)))
    return math.floor(minutes + 0.5)


def parse_triple(text: str, unit: float = MINUTES) -> Minutes | None:
    """Shortest, likely and longest in one cell: `60/90/150`, or `1-2 h` with its middle."""
    value = _in_digits(text)
    if match := _TRIPLE.fullmatch(value):
        return Fuzzy(*(parse_duration(part, unit) for part in match.groups()))
    if len(value) <= LONGEST_VALUE and (match := _RANGE.fullmatch(value)):
        low, high = (_minutes(match[end] + match[3], unit) for end in (1, 2))
        if low and high and low < high <= _WIDEST_RANGE * low:
            return Fuzzy(round(low), round((low + high) / 2), round(high))
    return None


def _in_digits(text: str) -> str:
    value = _ROUGHLY.sub("", plain(_FRACTION.sub(lambda match: _DECIMALS[match[1]], text)))
    return _CHINESE_HOURS.sub(lambda match: match[0].translate(_CHINESE_DIGITS), value)


def _minutes(value: str, unit: float) -> float | None:
    if (number := bare_number(value)) is not None:
        if unit != HOURS_POINT_MINUTES:
            return number * unit
        hours, minutes = divmod(round(number * unit), 100)
        return hours * 60 + minutes if minutes < 60 else None
    if value == "半小时":
        return 30
    if match := _ELAPSED.fullmatch(value):
        hours = int(match["h"])
        if match["noon"]:  # how a spreadsheet in a 12-hour locale shows a duration
            hours = hours % 12 + 12 * (match["noon"] == "pm")
        return (
            number_in(match, "d") * DAY
            + hours * 60
            + number_in(match, "m")
            + number_in(match, "s") / 60
        )
    if (match := _SPELT_DURATION.fullmatch(value)) and any(match.groups()):
        half = 30 if match["half"] else 0
        return (
            number_in(match, "h") * 60 + half + number_in(match, "m") + number_in(match, "s") / 60
        )
    return None


def have_minutes_after_the_point(texts: Collection[str]) -> bool:
    """Nobody books 1.30 or 0.45 decimal hours."""
    return any(map(_QUARTER.fullmatch, texts)) and all(map(_CLOCK_LIKE.fullmatch, texts))
