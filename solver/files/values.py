"""Cell values as people type them and spreadsheets store them.

Every parser raises ValueError with a sentence for the user.
"""

import math
import re
import unicodedata
from collections.abc import Iterable

from solver.language import tr
from solver.model.clock import DAY
from solver.model.fuzzy import Fuzzy, Minutes

SECONDS, MINUTES, HOURS, DAYS = 1 / 60, 1.0, 60.0, float(DAY)
"""Units of duration, in minutes."""
HOURS_POINT_MINUTES = 100.0
"""The unit in which 1.30 is an hour and a half."""

_LONGEST_VALUE = 60
_DASHES = str.maketrans("−–—’′", "---''")
_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_NUMBER = re.compile(rf"[+-]?{_DECIMAL}(?:e[+-]?\d\d?)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?:(?:[ ']\d{3})+|(?:,\d{3}){2,}|(?:,\d{3})+(?=\.\d))")
_ONE_OR_A_THOUSAND = re.compile(r"1[.,]\d{3}")
_ROUGHLY = re.compile(r"^(?:~|≈|about|approx\.?|ca?\.|大?约)\s*|\s*左右$")
_SPELT_DURATION = re.compile(
    rf"(?:pt)?(?:(?P<h>{_DECIMAL})\s*(?P<half>个半)?(?:hours?|hrs?|h|std|个?小时|时)\.?)?"
    r"(?:,| and)?\s*"
    rf"(?:(?P<m>{_DECIMAL})\s*(?:minutes?|minuten|minutos|mins?|mn|m|'|分钟|分|$)\.?)?\s*"
    rf"(?:(?P<s>{_DECIMAL})\s*(?:seconds?|secs?|s|秒))?"
)
_ELAPSED = re.compile(
    r"(?:(?P<d>\d+) days?,? |(?:1899-12-3[01]|1900-01-00)[ t])?"
    r"(?P<h>\d+):(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:[.,]\d+)?))?\s*(?P<noon>am|pm)?(?:h|hrs?)?"
)
_TRIPLE = re.compile(r"\(?" + " ?[-/,~] ?".join([r"(\d{1,4})"] * 3) + r"\)?")
_RANGE = re.compile(rf"({_DECIMAL}) ?(?:[-~至到]|to) ?({_DECIMAL})(\D*)")
_WIDEST_RANGE = 4  # `1-30` is a mistyped `1:30`
_CHINESE_HOURS = re.compile(r"^[一两二三四五六七八九](?=个?半?小时)")
_CHINESE_DIGITS = str.maketrans("一两二三四五六七八九", "1223456789")
_FRACTION = re.compile(" ?([¼½¾])")
_DECIMALS = {"¼": ".25", "½": ".5", "¾": ".75"}
_CLOCK = re.compile(
    r"(?P<before>凌晨|早上|上午|中午|下午|晚上)?\s*"
    r"(?:(?P<h>\d\d?)(?:\s*[:.h点时]\s*(?P<m>\d\d|半)分?(?::(?P<s>[0-5]\d(?:[.,]\d+)?))?|[h点时])?"
    r"|(?P<hhmm>\d{3,4}))"
    r"\s*(?:(?P<after>[ap])\.? ?m?\.?|h|hrs?|uhr)?"
    r"(?:\s*\(?(?P<days>[+-][1-9]\d{0,3})d?\)?)?"
)
_DAY_FRACTION = re.compile(r"0[.,]\d+|1[.,]\d{3,}")
_LEADING_DATE = re.compile(r"\d{1,4}[-/.年]\d\d?[-/.月]\d{1,4}(?:日\s*|[ t]+)")
_NOTHING = {"", "-", "--", "/", "?", "n/a", "#n/a", "na", "nan", "none", "null", "nil", "无"}
_NOBODY = _NOTHING | {"any", "all", "tbc", "tbd", "tba", "unknown", "不限", "任意", "待定"}
_YES = {"yes", "y", "true", "1", "x", "✓", "是", "wahr", "vrai", "ja", "oui"}
_NO = _NOTHING | {"no", "n", "false", "0", "否", "falsch", "faux", "nein", "non"}


def plain(text: str) -> str:
    """Lower case, with full-width signs, odd spaces and dashes made ordinary."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_DASHES)
    return " ".join(text.lower().split())


def quoted(text: str, longest: int = 40) -> str:
    """A cell's text, cut short enough for a message."""
    text = " ".join(text.split())
    return text if len(text) <= longest else text[:longest] + "…"


def is_nothing(text: str) -> bool:
    return plain(text) in _NOTHING


def is_yes_or_no(text: str) -> bool:
    return plain(text) in _YES | _NO


def bare_number(text: str) -> float | None:
    """The value of a number with no unit; either a point or a comma marks decimals."""
    text = plain(text)
    if len(text) > _LONGEST_VALUE:
        return None
    if grouped := _GROUPED.match(text):
        text = re.sub("[ ',]", "", grouped[0]) + text[grouped.end() :]
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def parse_whole(text: str) -> int:
    number = bare_number(text)
    if number is None or not number.is_integer():
        raise ValueError(tr("“{text}” is not a whole number.", text=quoted(text)))
    return int(number)


def parse_flag(text: str) -> bool:
    if not is_yes_or_no(text):
        raise ValueError(tr("“{text}” is neither yes nor no.", text=quoted(text)))
    return plain(text) in _YES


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
    minutes = _minutes(value.removeprefix("-"), unit) if len(value) <= _LONGEST_VALUE else None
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
    if len(value) <= _LONGEST_VALUE and (match := _RANGE.fullmatch(value)):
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
        return _part(match, "d") * DAY + hours * 60 + _part(match, "m") + _part(match, "s") / 60
    if (match := _SPELT_DURATION.fullmatch(value)) and any(match.groups()):
        half = 30 if match["half"] else 0
        return _part(match, "h") * 60 + half + _part(match, "m") + _part(match, "s") / 60
    return None


def _part(match: re.Match[str], name: str) -> float:
    return float((match[name] or "0").replace(",", "."))


def parse_clock(text: str) -> int:
    """Minutes since midnight from `07:30`, `7.30 pm`, `0730`, `01:15 +1` and the like."""
    value = plain(text)
    if date := _LEADING_DATE.match(value):
        value = value[date.end() :]
    clock = _clock({"noon": "12:00", "midnight": "24:00"}.get(value, value))
    if clock is None:
        message = tr("“{text}” is not a clock time. Write 07:30 or 1:30 pm.", text=quoted(text))
        raise ValueError(message)
    return clock


def optional_clock(text: str) -> int | None:
    return None if is_nothing(text) else parse_clock(text)


def _clock(value: str) -> int | None:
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
    return int(match["days"] or 0) * DAY + hour * 60 + minute + round(_part(match, "s") / 60)


def parse_names(text: str, *, people: bool = False) -> tuple[str, ...]:
    """Names joined by `|`, or else as people list them. A person's name may hold a comma."""
    if "|" in text:
        parts = text.split("|")
    elif plain(text) in _NOBODY:
        parts = []
    else:
        parts = re.split(r"[;；、，\n]" if people else r"[;；、，\n,]", text)
    return tuple(name for part in parts if (name := part.strip()))


def join_names(names: Iterable[str], *, people: bool = False) -> str:
    """The inverse of `parse_names`."""
    names = tuple(names)
    text = "|".join(names)
    return text if parse_names(text, people=people) == names else text + "|"
