"""Parsing dates and timestamps. Whether the day or the month comes first is never guessed."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from solver.language import tr
from solver.model import DAY
from solver.tables.clocks import parse_clock
from solver.tables.values import plain, quoted
from solver.tables.vocabulary import any_word, month_numbers, unaccented


class DateOrder(StrEnum):
    """Whether a date such as `03/04/2030` has the day or the month first."""

    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"


class Moment(NamedTuple):
    """A date, a clock time or both, as read from one cell. A part that is not given is None."""

    date: datetime.date | None
    clock: int | None
    """The minutes since midnight."""
    offset: int = 0
    """The minutes by which the time zone is ahead of UTC, or 0 if the text names no zone."""


_MONTHS = month_numbers()
_MONTHS_A_YEAR = 12
_MONTH = rf"(?P<name>{'|'.join(sorted(_MONTHS, reverse=True))})\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|er|\.?[o°]|\.)?"
_YEAR = r"(?P<year>\d{4}|\d\d)(?![\d:])"
_FORMS = tuple(
    re.compile(form)
    for form in (
        r"(?P<year>\d{4})[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)日?",
        rf"(?P<first>\d\d?)[-/.] ?(?P<second>\d\d?)[-/.] ?{_YEAR}",
        rf"{_DAY}[- /]?{_MONTH}[-, /]*{_YEAR}",
        rf"{_MONTH}[- /]{_DAY},?[- /]{_YEAR}",
        r"(?P<year>(?:19|20)\d\d)(?P<month>[01]\d)(?P<day>[0-3]\d)(?!\d)",
    )
)
# Finds letters other than those of `am`, `pm` and an ISO timestamp's `T` and `Z`.
_WORDY = re.compile(r"[^\W\dapmtz]|[a-z]{3}|\ba\b")
_WEEKDAY = re.compile(rf"\(?(?:\b{any_word('weekdays')}\b|(?:星期|周|週)\w)\)?[,.]?")
_SHORT_WEEKDAY = re.compile(rf"\(?\b{any_word('short_weekdays')}\b\.?\)?,?")
_FILLER = re.compile(rf"(?:^|(?<= )){any_word('in_dates')} (?=\d|[a-z]{{3}})")
_ZONE = re.compile(r"(?<=\d) ?(?:z|utc|gmt|(?P<sign>[+-])(?P<h>\d\d):?(?P<m>\d\d)?)$")
_FROM_A_WORKBOOK = re.compile(r"[12]\d{3}-\d\d-\d\d [0-2]\d:\d\d")
# A history's timestamps all differ, but their dates and their clock times repeat and are cached.
_PLAIN_TIMESTAMP = re.compile(
    r"(\d{4}-\d\d-\d\d|\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2}) (\d\d?:\d\d(?::\d\d)?(?: [AP]M)?)"
)
# A spreadsheet stores a date as a serial number: the days since `_SERIAL_ZERO`.
_SERIAL = re.compile(r"[2-7]\d{4}(?:[.,]\d+)?")
_SERIAL_ZERO = datetime.date(1899, 12, 30)
# A two-digit year below this is in the 2000s, and any other is in the 1900s.
_CENTURY_TURN = 70
# The most minutes that two times without dates are believed to be apart across midnight.
_LONGEST_OVERNIGHT = 16 * 60
# The same limit, in minutes, for a start before `_ONE_PM`, which may be on a 12-hour clock.
_HALF_A_DAY = DAY // 2
_ONE_PM = 13 * 60  # minutes since midnight


def parse_moment(text: str, order: DateOrder) -> Moment:
    """Parse a date, a clock time or both.

    Raises ValueError if the text is none of these. `order` says whether `03/04/2030` has the day or
    the month first.
    """
    if _FROM_A_WORKBOOK.fullmatch(text):
        with suppress(ValueError):
            moment = datetime.datetime.fromisoformat(text)
            return Moment(moment.date(), moment.hour * 60 + moment.minute)
    if parts := _PLAIN_TIMESTAMP.fullmatch(text):
        with suppress(ValueError):
            return Moment(_date_of(parts[1], order), _clock_of(parts[2]))
    value = _without_weekday(text)
    if _SERIAL.fullmatch(value):
        days, clock = divmod(round(float(value.replace(",", ".")) * DAY), DAY)
        return Moment(_SERIAL_ZERO + datetime.timedelta(days), None if value.isdigit() else clock)
    try:
        if not (match := _match_date(value)):
            return Moment(None, _clock_of(value))
        date = _date(match, order)
        rest = value[match.end() :].lstrip(" ,t")
        offset = 0
        if zone := _ZONE.search(rest):
            rest = rest[: zone.start()]
            offset = int(zone["h"] or 0) * 60 + int(zone["m"] or 0)
            offset *= -1 if zone["sign"] == "-" else 1
        return Moment(date, _clock_of(rest) if rest else None, offset)
    except ValueError:
        message = tr(
            "“{text}” is not a date or time. Write 2030-01-31 or 07:30.", text=quoted(text)
        )
        raise ValueError(message) from None


def parse_date(text: str, order: DateOrder) -> datetime.date:
    """Return the date in the text, ignoring any clock time. Raises ValueError if there is none."""
    try:
        date = parse_moment(text, order).date
    except ValueError:
        date = None
    if date is None:
        raise ValueError(tr("“{text}” is not a date. Write 2030-01-31.", text=quoted(text)))
    return date


def leading_date(text: str) -> str | None:
    """Return the date with which the text begins, as lower-case text, or None if there is none.

    The date must exist with either the day or the month first, so `20/30/45` is not one.
    """
    if match := _match_date(_without_weekday(text)):
        for order in DateOrder:
            with suppress(ValueError):
                _date(match, order)
                return match[0]
    return None


def possible_orders(texts: Iterable[str]) -> list[DateOrder]:
    """Return the orders of day and month in which a column of dates may be written.

    There is one if the dates prove it or it makes no difference, and otherwise both. Dates that
    prove both orders also give both, because a spreadsheet has swapped some of them.
    """
    proved = set()
    matters = False
    for text in texts:
        match = _FORMS[1].match(_without_weekday(text))
        if match and (first := int(match["first"])) != (second := int(match["second"])):
            matters = True
            if min(first, second) <= _MONTHS_A_YEAR < max(first, second):
                proved.add(DateOrder.DAY_FIRST if first > second else DateOrder.MONTH_FIRST)
    if len(proved) == 1:
        return list(proved)
    return list(DateOrder) if matters else [DateOrder.DAY_FIRST]


def minutes_between(start: Moment, end: Moment) -> int:
    """Return the minutes from `start` to `end`.

    Without dates, an end before the start is on the next day, if that is believable. Raises
    ValueError if a clock time is missing or the end still comes before the start.
    """
    if start.clock is None or end.clock is None:
        raise ValueError(tr("The clock time is missing."))
    minutes = (end.clock - end.offset) - (start.clock - start.offset)
    if start.date is not None and end.date is not None:
        minutes += (end.date - start.date).days * DAY
    # From 11:30 to 1:00 is more likely a 12-hour clock than an operation of 13 hours.
    elif minutes + DAY <= (_HALF_A_DAY if start.clock < _ONE_PM else _LONGEST_OVERNIGHT):
        minutes += DAY
    if minutes < 0:
        raise ValueError(tr("The end is before the start."))
    return minutes


_clock_of = lru_cache(maxsize=2 * DAY)(parse_clock)
_date_of = lru_cache(maxsize=1 << 12)(parse_date)


def _without_weekday(text: str) -> str:
    """Return the text in lower case, without its weekday and the filler words of a date."""
    value = plain(text)
    if not _WORDY.search(value):
        return value
    value = _FILLER.sub("", _WEEKDAY.sub("", unaccented(value)).strip())
    # `mar` is Tuesday only if a date is left without it.
    if _match_date(shorter := _SHORT_WEEKDAY.sub("", value, count=1).strip()):
        return shorter
    return _SHORT_WEEKDAY.sub(lambda match: match[0] * ("mar" in match[0]), value).strip()


def _match_date(value: str) -> re.Match[str] | None:
    for form in _FORMS:
        if match := form.match(value):
            return match
    return None


def _date(match: re.Match[str], order: DateOrder) -> datetime.date:
    """Build a date from a regular expression's named groups.

    Raises ValueError if it does not exist. `order` says whether the day or the month comes first,
    where both are numbers.
    """
    parts = match.groupdict()
    year = int(parts["year"])
    if year < 100:
        year += 2000 if year < _CENTURY_TURN else 1900
    if "first" in parts:
        first, second = int(parts["first"]), int(parts["second"])
        day, month = (first, second) if order is DateOrder.DAY_FIRST else (second, first)
    else:
        day = int(parts["day"])
        month = _MONTHS[parts["name"]] if "name" in parts else int(parts["month"])
    return datetime.date(year, month, day)
