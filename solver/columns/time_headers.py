"""Recognising the headers of durations and clock times, such as `PACU longest (min)`.

Such a header is split into known words. Each word has a tag for its meaning, such as `recovery`,
`longest` or `min`.
"""

import re
import statistics
from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache

from solver.columns.case_cells import split_slot
from solver.columns.languages import known_words
from solver.columns.words import Synonyms, spellings
from solver.model import MAX_STAGE_MINUTES
from solver.tables import (
    HOURS,
    HOURS_POINT_MINUTES,
    MINUTES,
    SECONDS,
    hold_dates,
    is_yes_or_no,
    parse_clock,
    parse_duration,
    parse_triple,
    plain,
)

_WORDS = known_words("time_header_parts")
_TAGS = {word: tag for tag, words in _WORDS.items() for word in words.split()}
_UNITS = {"hours": HOURS, "seconds": SECONDS, "minutes": MINUTES, "min": MINUTES}
_UNIT_NAMES = Synonyms({tag: _WORDS[tag] for tag in _UNITS})
_CLOCK_SHAPE = re.compile(
    r"\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?|0\d{3}|\d\d?h\d\d|\d\d?(?:\.\d\d)? ?[ap]m"
)
_DOTTED = re.compile(r"\d\d?\.\d\d")
# A header that says shortest, likely or longest has its rank improved by this much.
_SCENARIO_BONUS = 20
# A doubtful match has its rank worsened by this much.
_UNLIKELY = 15
# In minutes. A list's cases start later than 06:30, and most last less than 6 h 30 min.
_MORNING = 6 * 60 + 30
_MINUTES_IN_BRACKETS = re.compile(r"[(\[] ?min\.? ?[)\]]")
_SUFFIXES = {"shortest": "min", "likely": "likely", "longest": "max"}
# Whether a header calls its time booked, neither or actual. A patient list prefers the lowest.
_BOOKED = 0
_PLAIN = 1
_ACTUAL = 2
# A history's field for each time that a patient list books.
_BOOKED_FIELDS = {
    "surgery_in": "booked_start",
    "surgery_out": "booked_end",
    "surgery_likely": "booked_minutes",
    "surgery_min": "booked_minutes",
}
# The number of texts whose split into words is cached.
_CACHED = 4096


class Scope(IntEnum):
    """What a surgery time covers: the stay in the room, the anaesthesia or only the operation.

    A lower value is better for planning, since the room is occupied from wheels in to wheels out.
    """

    ROOM = 0
    ANAESTHESIA = 1
    OPERATION = 2
    UNSTATED = 3


def scope_of(header: str) -> Scope:
    """Return whether a header speaks of the room, the anaesthesia, the operation or none."""
    tags = _tags(header) or Counter()
    if tags["anaesthesia"]:  # the anaesthetic room is not the theatre
        return Scope.ANAESTHESIA
    return Scope.ROOM if tags["room"] else Scope.OPERATION if tags["surgery"] else Scope.UNSTATED


def measure_of(header: str) -> set[str]:
    """Return what a duration's header measures, without its unit: `PACU (min)` gives `recovery`."""
    return set(_tags(header) or ()) - {*_UNITS, "duration", "time"}


def is_actual(header: str) -> bool:
    """Return True if the header says that its times are what happened, as `Actual start` does."""
    return bool((_tags(header) or Counter())["actual"])


def unit_of(header: str) -> float | None:
    """Return the unit of duration that a header names, such as `HOURS`, or else None."""
    if plain(header).endswith("(s)"):
        return SECONDS
    if re.search(r"h\.mm", plain(header)):
        return HOURS_POINT_MINUTES
    tags = _tags(header)
    if tags is None:
        words = re.findall(r"[a-z]+|[\u4e00-\u9fff]+", plain(header))
        tags = Counter(tag for word in words[-1:] if (tag := _UNIT_NAMES.find(word)))
    elif _says_minimum(header, tags):
        tags = tags - Counter(["min"])
    return next((unit for tag, unit in _UNITS.items() if tags[tag]), None)


def _says_minimum(header: str, tags: Counter[str]) -> bool:
    """Return True if `min` in the header may mean the shortest time, and not the unit minutes.

    `tags` counts the meanings of the header's words, such as `preop` or `start`.
    """
    as_unit = bool(_MINUTES_IN_BRACKETS.search(plain(header)))
    return tags["min"] > as_unit and not tags.keys() & _SUFFIXES.keys()


def is_unit(text: str) -> bool:
    """Return True if the cell fits in a row of units under the header, as `min` or `h:mm` does."""
    return _UNIT_NAMES.find(text) is not None or plain(text).strip("()[]") in ("h:mm", "hh:mm", "-")


def match_time_header(header: str, samples: Sequence[str], *, past: bool) -> tuple[str, int] | None:
    """Return which duration or time a column holds, such as `preop_likely`, and a score, or None.

    A lower score is better. `samples` are cells below the header. `past` is True for a table of
    past cases, in which booked times are kept apart from real ones.
    """
    tags = _tags(header)
    if past and tags is not None and (tags["booked"] or not tags):
        field, rank = match_time_header(header, samples, past=False) or ("", 0)
        return (_BOOKED_FIELDS[field], rank) if field in _BOOKED_FIELDS else None
    if not tags:  # such as `Slot`
        timed = tags is not None and hold_clocks(samples)
        return ("surgery_in", _UNLIKELY) if timed else None
    stages = [stage for stage in ("preop", "recovery") if tags[stage]]
    stage = stages[0] if stages else "surgery"
    basis = _BOOKED if tags["booked"] else _ACTUAL if tags["actual"] else _PLAIN
    if len(stages) > 1:
        return None
    rank = len(Scope) * (_ACTUAL - basis if past else basis) + scope_of(header)
    if tags["stay"] and not stages:  # the stay in hospital
        return None
    scenarios = [suffix for tag, suffix in _SUFFIXES.items() if tags[tag]]
    is_length = any(tags[tag] for tag in ("duration", "stay", *_UNITS))
    if edge := _edge(tags, samples, is_length):
        return None if scenarios or is_length else (f"{stage}_{edge}", rank)
    if not (is_length or _may_be_a_length(tags, samples)) or len(scenarios) > 1:
        return None
    if not (is_length or hold_lengths(samples)):  # `Time` with `AM`, beside `Duration`
        rank += _UNLIKELY
    if scenarios:
        return f"{stage}_{scenarios[0]}", rank - _SCENARIO_BONUS
    return f"{stage}_{'min' if _says_minimum(header, tags) else 'likely'}", rank


def _edge(tags: Counter[str], samples: Sequence[str], is_length: bool) -> str | None:
    """Return `in` if the column holds a stage's start, `out` if it holds its end, and else None.

    `tags` counts the meanings of the header's words, such as `preop` or `start`. `samples` are
    cells below it, and `is_length` says that it names a duration or a unit such as minutes.
    """
    if tags["end"]:
        return None if tags["start"] or tags["in"] else "out"
    if tags["start"]:
        return "in"
    if is_length:
        return None
    if tags["in"]:  # "Time in theatre" may be either
        return None if tags["time"] and samples and hold_lengths(samples) else "in"
    if tags["clock"]:  # here 8.30 is no duration
        samples = [text.replace(".", ":") if _DOTTED.fullmatch(text) else text for text in samples]
    return "in" if not tags.keys() & _SUFFIXES.keys() and hold_clocks(samples) else None


def _may_be_a_length(tags: Counter[str], samples: Sequence[str]) -> bool:
    """Return True if a column may hold durations, although its header names no duration or unit.

    A header such as `Pre-op` or `Booked` may as well stand over ticks or names. `tags` counts the
    meanings of the header's words, such as `preop` or `start`. `samples` are cells below it.
    """
    staged = tags["preop"] or tags["recovery"]
    if tags.keys() & _SUFFIXES.keys():
        return bool(staged or tags["surgery"] or tags["time"]) or hold_lengths(samples)
    if samples and all(is_yes_or_no(text) and text.isalpha() for text in samples):
        return False
    if tags["time"] or tags["clock"]:
        return True
    if tags["room"] or tags["place"]:
        return False
    named = tags["surgery"] or tags["booked"] or tags["actual"]
    return bool(staged or (named and hold_lengths(samples)))


def hold_lengths(samples: Sequence[str]) -> bool:
    """Return True if at least half of the cells are durations, and they are not clock times."""
    return 2 * sum(map(_is_length, samples)) >= len(samples) and not hold_clocks(samples)


def _is_length(text: str) -> bool:
    """Return True if the text is a possible duration. A number too large for a stage is a code."""
    try:
        return parse_duration(text.removeprefix("-")) <= MAX_STAGE_MINUTES
    except ValueError:
        return parse_triple(text) is not None


def hold_clocks(samples: Sequence[str]) -> bool:
    """Return True if the cells are dates or times of day, and not durations such as `1:30`."""
    if hold_dates(samples):
        return True
    try:
        starts = (split_slot(text)[0] for text in samples)
        clocks = [parse_clock(text) for text in starts if _CLOCK_SHAPE.fullmatch(plain(text))]
    except ValueError:
        return False
    return bool(clocks) and statistics.median(clocks) >= _MORNING


def _tags(header: str) -> Counter[str] | None:
    """Count the meanings of a header's words: `PACU longest` gives one `recovery`, one `longest`.

    Returns None if the header is not made up of known words.
    """
    for spelling in spellings(header):
        if (words := _segment(spelling)) is not None:
            return Counter(_TAGS[word] for word in words if _TAGS[word] != "filler")
    return None


@lru_cache(maxsize=_CACHED)
def _segment(text: str) -> tuple[str, ...] | None:
    """Split text that has no spaces into known words, trying long ones first, or return None."""
    if not text:
        return ()
    for end in range(len(text), 0, -1):
        if text[:end] in _TAGS and (rest := _segment(text[end:])) is not None:
            return text[:end], *rest
    return None
