"""Parsing durations that are typed by hand, and querying those that look like a slip."""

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
# The least and most minutes that raise no question, by stage. None stands for a turnover.
_USUAL = {
    Stage.PREOP: (5, 4 * 60),
    Stage.SURGERY: (10, 12 * 60),
    Stage.RECOVERY: (5, 12 * 60),
    None: (1, 3 * 60),
}
# A duration that grows by this factor is queried: a stray digit makes it about ten times as long.
_LEAP = 6
# Such growth is not queried if the new duration has fewer minutes than this.
_LEAST_LEAP_MINUTES = 4 * 60


class DurationQuestion(NamedTuple):
    """A question for the user about a typed duration that may be a slip."""

    question: str
    as_typed: tuple[int, ...]
    """The one or three durations in minutes, if the text is taken as it stands."""
    as_hours: tuple[int, ...] | None = None
    """The same in minutes if the numbers meant hours, or None if that is not the question."""


def parse_typed(text: str) -> int:
    """Return the minutes of a typed duration, or raise ValueError.

    `1.5` and `1.30` make no sense as minutes, so both are an hour and a half.
    """
    return parse_duration(text, _unit([plain(text)]))


def parse_one_or_three(text: str) -> tuple[int, ...]:
    """Return the minutes of one typed duration, or of shortest, likely and longest: `60/90/150`."""
    parts = _parts(text)
    return tuple(parse_duration(part, _unit(parts)) for part in parts)


def find_doubt(text: str, stage: Stage | None, before: int = 0) -> DurationQuestion | None:
    """Return a question if a typed duration looks too short or too long, and otherwise None.

    `stage` is None for a turnover, and `before` is the duration in minutes that was typed over.
    Text that cannot be read gives None, since the parser refuses it.
    """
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
    """Split a text of three numbers into them. Any other text is one part."""
    three = _THREE_NUMBERS.fullmatch(plain(text))
    return list(three.groups()) if three else [text]


def _unit(parts: list[str]) -> float:
    """Return the unit of typed numbers: minutes, unless they are small and have decimals."""
    numbers = [number for part in parts if (number := bare_number(part)) is not None]
    if all(number.is_integer() for number in numbers) or max(numbers) > MOST_HOURS:
        return MINUTES
    if have_minutes_after_the_point(parts):
        return HOURS_POINT_MINUTES
    return HOURS
