"""Parsing clock times as people write them."""

import re

from solver.language import tr
from solver.model import DAY
from solver.tables.values import is_nothing, number_in, plain, quoted
from solver.tables.vocabulary import any_word, value_words

_CLOCK = re.compile(
    r"(?P<before>凌晨|早上|上午|中午|下午|晚上)?\s*"
    r"(?:(?P<h>\d\d?)(?:\s*[:.h点时]\s*(?P<m>\d\d|半)(?:分|min)?(?::(?P<s>[0-5]\d(?:[.,]\d+)?))?|[h点时])?"
    r"|(?P<hhmm>\d{3,4}))"
    rf"\s*(?:(?P<after>[ap])\.? ?m?\.?|{any_word('o_clock')}\.?)?"
    r"(?:\s*\(?(?P<days>[+-][1-9]\d{0,3})d?\)?)?"
)
_NAMED = dict.fromkeys(value_words("noon"), "12:00") | dict.fromkeys(
    value_words("midnight"), "24:00"
)
_DAY_FRACTION = re.compile(r"0[.,]\d+|1[.,]\d{3,}")
_LEADING_DATE = re.compile(r"\d{1,4}[-/.年]\d\d?[-/.月]\d{1,4}(?:日\s*|[ t]+)")


def parse_clock(text: str) -> int:
    """Return the minutes since midnight for `07:30`, `7.30 pm`, `0730`, `01:15 +1` and the like.

    A date before the time is ignored. Raises ValueError if the text is not a clock time.
    """
    value = plain(text)
    if date := _LEADING_DATE.match(value):
        value = value[date.end() :]
    clock = _clock(_NAMED.get(value, value))
    if clock is None:
        message = tr("“{text}” is not a clock time. Write 07:30 or 1:30 pm.", text=quoted(text))
        raise ValueError(message)
    return clock


def optional_clock(text: str) -> int | None:
    """Parse a clock time into minutes since midnight, or return None for a blank such as `-`."""
    return None if is_nothing(text) else parse_clock(text)


def _clock(value: str) -> int | None:
    """Return the minutes since midnight for lower-case text, or None if it is not a clock time."""
    if _DAY_FRACTION.fullmatch(value):  # a spreadsheet's time, shown as a number
        return round(float(value.replace(",", ".")) * DAY)
    if not (match := _CLOCK.fullmatch(value)):
        return None
    if match["hhmm"]:
        hour, minute = divmod(int(match["hhmm"]), 100)
    else:
        hour, minute = int(match["h"]), 30 if match["m"] == "半" else int(match["m"] or 0)
    if minute > 59 or hour * 60 + minute > DAY:
        return None
    if match["after"] == "a" or match["before"] in ("凌晨", "早上", "上午"):
        if hour > 12:
            return None
        hour %= 12
    elif match["before"] == "晚上" and hour == 12:
        hour = 24
    elif (match["after"] or match["before"]) and hour < (11 if match["before"] == "中午" else 12):
        hour += 12
    return int(match["days"] or 0) * DAY + hour * 60 + minute + round(number_in(match, "s") / 60)
