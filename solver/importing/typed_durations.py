"""Durations typed by hand: read as the importer would, and doubted where they look like a slip."""

import re
from typing import NamedTuple

from solver.language import tr
from solver.model import Stage, format_duration
from solver.tables import (
    HOURS,
    HOURS_POINT_MINUTES,
    MINUTES,
    MOST_HOURS,
    bare_number,
    have_minutes_after_the_point,
    parse_duration,
    plain,
)

_THREE_NUMBERS = re.compile(r"[ /-]+".join([r"(\d+(?:[.,]\d+)?)"] * 3))
# The bare minutes that raise no question. None stands for a turnover.
_USUAL = {
    Stage.PREOP: (5, 4 * 60),
    Stage.SURGERY: (10, 12 * 60),
    Stage.RECOVERY: (5, 12 * 60),
    None: (1, 3 * 60),
}
# A doubled or stray digit makes a duration about ten times what it was.
_LEAP, _LEAST_LEAP_MINUTES = 6, 4 * 60


class DurationQuestion(NamedTuple):
    question: str
    as_typed: tuple[int, ...]
    as_hours: tuple[int, ...] | None = None
    """In minutes too, where hours may have been meant."""


def parse_typed(text: str) -> int:
    """Minutes. `1.5` and `1.30` make no sense as minutes, so both are an hour and a half."""
    return parse_duration(text, _unit([plain(text)]))


def parse_one_or_three(text: str) -> tuple[int, ...]:
    """One duration, or shortest, likely and longest in one unit."""
    parts = _parts(text)
    return tuple(parse_duration(part, _unit(parts)) for part in parts)


def find_doubt(text: str, stage: Stage | None, before: int = 0) -> DurationQuestion | None:
    """`before` is the duration typed over. What cannot be read is for the parser to refuse."""
    try:
        minutes = parse_one_or_three(text)
    except ValueError:
        return None
    parts, (least, most), longest = _parts(text), _USUAL[stage], max(minutes)
    is_bare = bare_number(parts[0]) is not None and _unit(parts) == MINUTES
    if is_bare and 0 < longest < least:
        question = tr("Does “{text}” mean hours or minutes?", text=text)
        return DurationQuestion(question, minutes, tuple(60 * each for each in minutes))
    likely = minutes[len(minutes) // 2]
    if likely > most or (before and likely >= max(_LEAP * before, _LEAST_LEAP_MINUTES)):
        question = tr(
            "“{text}” is {duration}. Is it really that long?",
            text=text,
            duration=format_duration(likely),
        )
        return DurationQuestion(question, minutes)
    return None


def _parts(text: str) -> list[str]:
    three = _THREE_NUMBERS.fullmatch(plain(text))
    return list(three.groups()) if three else [text]


def _unit(parts: list[str]) -> float:
    numbers = [number for part in parts if (number := bare_number(part)) is not None]
    if all(number.is_integer() for number in numbers) or max(numbers) > MOST_HOURS:
        return MINUTES
    if have_minutes_after_the_point(parts):
        return HOURS_POINT_MINUTES
    return HOURS
