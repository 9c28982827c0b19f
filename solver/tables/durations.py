"""Parsing durations as people write them."""

import math
import re
from collections.abc import Collection
from contextlib import suppress

from solver.language import tr
from solver.model import DAY, Fuzzy, Minutes
from solver.tables.dates import leading_date
from solver.tables.values import DECIMAL, LONGEST_VALUE, bare_number, number_in, plain, quoted
from solver.tables.vocabulary import any_word

# The units of duration, each as its length in minutes.
SECONDS = 1 / 60
MINUTES = 1.0
HOURS = 60.0
DAYS = float(DAY)
HOURS_POINT_MINUTES = 100.0
"""Stands for the unit in which 1.30 is an hour and a half. It is not a length in minutes."""
_ONE_OR_A_THOUSAND = re.compile(r"1[.,]\d{3}")
_HOUR = any_word("hours")
_MINUTE = any_word("minutes")
_ROUGHLY = re.compile(rf"^(?:~|≈|{any_word('about')}\.?)\s*|\s*(?:左右|\b{any_word('about')}\.?)$")
_SPELT_DURATION = re.compile(
    rf"(?:pt)?(?:(?P<h>{DECIMAL})\s*(?P<half>个半|{any_word('and_a_half')} )?{_HOUR}\.?)?"
    rf"(?:,| {any_word('and')})?\s*"
    rf"(?:(?P<m>{DECIMAL})\s*(?:{_MINUTE}|'|$)\.?)?\s*"
    rf"(?:(?P<s>{DECIMAL})\s*{any_word('seconds')}\.?)?"
)
_IN_WORDS = [
    (re.compile(pattern), digits)
    for pattern, digits in (
        (rf"^{any_word('half_an_hour')}$", "30 min"),
        (
            rf"^{any_word('one')} ?(?={_HOUR}\b)|^(?={_HOUR} {any_word('and_a_half')})",
            "1 ",
        ),
        (rf"^{any_word('two')} (?={_HOUR})", "2 "),
        (rf" {any_word('and_a_half')}$", " 30 min"),
    )
]
_ELAPSED = re.compile(
    r"(?:(?P<d>\d+) days?,? |(?:1899-12-3[01]|1900-01-00)[ t])?"
    r"(?P<h>\d+):(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:[.,]\d+)?))?\s*(?P<noon>am|pm)?"
    rf"(?:{_HOUR}\.?)?"
)
_PART = r"(\d{1,4}|\d\d?[.:]\d\d?)"
_TRIPLE = re.compile(rf"\(?{' ?[-/,~] ?'.join([_PART] * 3)}\)? ?((?:{_HOUR}|{_MINUTE})\.?)?")
_RANGE = re.compile(rf"({DECIMAL}) ?(?:[-~à]|{any_word('to')}) ?({DECIMAL})(\D*)")
_FULL_DATE = re.compile(r"(?:19|20)\d\d[-/]|\d\d?[-/]\d\d?[-/](?:19|20)\d\d")
# People estimate durations in multiples of this many minutes.
_ROUND_MINUTES = 5
# A range's end is at most this many times its start: `1-30` is a mistyped `1:30`.
_WIDEST_RANGE = 4
_CHINESE_HOURS = re.compile(r"^[一两二三四五六七八九](?=个?半?小时)")
_CHINESE_DIGITS = str.maketrans("一两二三四五六七八九", "1223456789")
_FRACTION = re.compile(" ?([¼½¾])")
_DECIMALS = {"¼": ".25", "½": ".5", "¾": ".75"}
MOST_HOURS = 14
"""The largest number without a unit that is ever guessed to mean hours."""
_QUARTER = re.compile(r"\d\d?[.,](?:15|30|45)")
_CLOCK_LIKE = re.compile(r"\d\d?(?:[.,](?:[0-5]0?|[0134]5))?")


def parse_duration(text: str, unit: float = MINUTES) -> int:
    """Return the whole minutes in `90`, `1:30`, `1h30`, `1,5 h` and the like.

    `unit` applies to a bare number: it is 1 for minutes and 60 for hours. Raises ValueError for any
    other text.
    """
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
    if minutes is None and leading_date(value):
        message = tr(
            "“{text}” is a date, not a duration. A spreadsheet turns 10/20/30 into a date "
            "unless the cell is formatted as text.",
            text=quoted(text),
        )
        raise ValueError(message)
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
    """Return the shortest, likely and longest minutes in a cell such as `60/90/150`, or None.

    A range such as `1-2 h` also counts, with its middle as the likely duration. `unit` applies to
    bare numbers: it is 1 for minutes and 60 for hours.
    """
    value = _in_digits(text)
    if (match := _TRIPLE.fullmatch(value)) and not _FULL_DATE.match(value):
        with suppress(ValueError):
            return Fuzzy(*(parse_duration(match[n] + (match[4] or ""), unit) for n in (1, 2, 3)))
    if len(value) <= LONGEST_VALUE and (match := _RANGE.fullmatch(value)):
        low, high = (_minutes(match[end] + match[3], unit) for end in (1, 2))
        if low and high and low < high <= _WIDEST_RANGE * low:
            return Fuzzy(round(low), round((low + high) / 2), round(high))
    return None


def hold_dates(texts: Collection[str]) -> bool:
    """Return True if a column's cells are dates and not durations, as `10/20/30` may be either.

    Beside cells that can only be durations, a date is a duration that a spreadsheet has spoilt.
    """
    dates = [text for text in texts if leading_date(text)]
    others = [text for text in texts if text not in dates]
    if not dates or any(_in_order(parse_triple(text)) for text in others):
        return False
    if sum((bare_number(text) or DAY) < DAY for text in others) >= len(dates):
        return False
    # People estimate in round minutes, and few dates are made of them.
    triples = map(parse_triple, dates)
    return not all(t and _in_order(t) and not any(n % _ROUND_MINUTES for n in t) for t in triples)


def _in_order(triple: Minutes | None) -> bool:
    return triple is not None and list(triple) == sorted(triple)


def _in_digits(text: str) -> str:
    """Return the text in lower case, with number words as digits and without words like `about`."""
    value = _ROUGHLY.sub("", plain(_FRACTION.sub(lambda match: _DECIMALS[match[1]], text)))
    if value[:1].isalpha() or value[-1:].isalpha():
        for words, digits in _IN_WORDS:
            value = words.sub(digits, value)
    return _CHINESE_HOURS.sub(lambda match: match[0].translate(_CHINESE_DIGITS), value)


def _minutes(value: str, unit: float) -> float | None:
    """Return the minutes in a lower-case text such as `90`, `1:30` or `1h30`, or else None.

    `unit` applies to a bare number: 1 for minutes, 60 for hours, or `HOURS_POINT_MINUTES`.
    """
    if (number := bare_number(value)) is not None:
        if unit != HOURS_POINT_MINUTES:
            return number * unit
        hours, minutes = divmod(round(number * unit), 100)
        return hours * 60 + minutes if minutes < 60 else None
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
    """Return True if a column of hours writes 1.30 for an hour and a half.

    The sign is a value such as 1.30 or 0.45, which nobody books as decimal hours.
    """
    return any(map(_QUARTER.fullmatch, texts)) and all(map(_CLOCK_LIKE.fullmatch, texts))
