"""Recognising the words in a patient list's cells, such as priorities, rooms and weekdays.

They help to tell what a column holds, and are used again when its rows are read.
"""

import re
from collections.abc import Sequence
from contextlib import suppress

from solver.columns.languages import known_words
from solver.columns.words import Synonyms, squash
from solver.model import ListPosition
from solver.tables import is_nothing, is_yes_or_no, parse_duration, parse_flag, plain

TURNS = Synonyms({ListPosition(key): names for key, names in known_words("turns").items()})
"""The words for a case's position on its list, such as `first` and `last`."""
_WEEKDAYS = Synonyms({int(key): names for key, names in known_words("weekdays").items()})
_PRIORITIES = Synonyms({int(key): names for key, names in known_words("priorities").items()})
_SCALES = known_words("priority_scales")
_NOTE_WORDS = known_words("note_words")
_ROOM = re.compile(
    r"(?:main |operating )?(?:theat(?:re|er)|room|or|(?:op-)?saal|sala|salle|quirófano)"
    r"(?: \w{1,3}|\d{1,3})|手术[间室] ?\d+|\d+号手?术?间"
)
_CLOCK = r"(\d\d?[:.h]\d\d(?: ?[ap]m)?)"
_SLOT = re.compile(rf"{_CLOCK} ?(?:-|~|to) ?{_CLOCK}")
# A cell with more words than this is not taken for a weekday.
_MOST_DAY_WORDS = 3
_PLACE = re.compile(r"(?:第|#|no\.? ?)?(\d{1,3})(?:[.,]0*)?(?:台|st|nd|rd|th|o|°)?")
_CHINESE_PLACE = re.compile(r"第?([一二三四五六七八九十])台?")
_DAY_NUMBER = re.compile(r"(?:第|[^\W\d]{1,6} ?)?(\d{1,3})(?:[.,]0*)?[天日]?")
_LONGEST_USUAL_TURNOVER = 4 * 60
"""Minutes. A column of longer values more likely holds clock times, such as `09:30`."""


def find_answer(text: str) -> bool | None:
    """Return True for yes, False for no or a blank, and None for any other text."""
    return parse_flag(text) if is_yes_or_no(text) else None


def is_rank(header: str) -> bool:
    """Return True if a priority column's header suggests a ranking, where 1 is the most urgent.

    It must have a word such as `rank` or `urgency`, and none such as `weight`.
    """
    return _mentions(header, _SCALES["rank"]) and not _mentions(header, _SCALES["weight"])


def sounds_like_alert(text: str) -> bool:
    """Return True if the text has a word that suggests an allergy, an infection or the like."""
    return _mentions(text, _NOTE_WORDS["alert"])


def _mentions(text: str, words: str) -> bool:
    """Return True if the text contains any of the space-separated `words`, even inside another."""
    squashed = squash(text)
    return any(word in squashed for word in words.split())


def find_priority(text: str) -> int | None:
    """Return the priority that a word such as `Urgent` stands for, or None if there is none.

    A code before the word is ignored, as in `1 - Urgent`.
    """
    return _PRIORITIES.find(text) or _PRIORITIES.find(re.sub(r"^\d\w?\W+", "", text))


def look_like_turnovers(header: str, cells: Sequence[str]) -> bool:
    """Return True if the cells under a header such as `Cleaning` are durations.

    Such a column may also hold ticks, clock times or the names of those who clean. Under our own
    header, `turnover`, one duration of any length is enough.
    """
    filled = [text for text in cells if not is_nothing(text)]
    minutes = []
    for text in filled:
        with suppress(ValueError):
            minutes.append(parse_duration(text))
    if header == "turnover" or not filled:
        return bool(minutes) or not filled
    if any(map(find_answer, filled)) and all(map(is_yes_or_no, filled)):
        return False
    return 2 * sum(one <= _LONGEST_USUAL_TURNOVER for one in minutes) >= len(filled)


def is_room(text: str) -> bool:
    """Return True if the text reads like an operating room, such as `Theatre 2` or `OR 3`."""
    return bool(_ROOM.fullmatch(plain(text)))


def split_slot(text: str) -> tuple[str, str]:
    """Split `08:00-09:30` into its start and end. Any other text is a start with no end."""
    match = _SLOT.fullmatch(plain(text))
    return (match[1], match[2]) if match else (text, "")


def is_weekday(text: str) -> bool:
    """Return True if the text is surely a weekday, even with no header to say so.

    Very short names do not count, since `Do` and `一` may mean anything.
    """
    words = text.split()
    if not 0 < len(words) <= _MOST_DAY_WORDS or find_weekday(text) is None:
        return False
    return len(words[0]) > (2 if words[0].isascii() else 1)


def find_turn(text: str) -> ListPosition | None:
    """Return the position on the list that a cell asks for, or None if it is not understood.

    A blank means any position. A reason may follow the word, as in `First - child`.
    """
    if is_nothing(text):
        return ListPosition.ANY
    return TURNS.find(text) or TURNS.find(re.split(r"[,;:(]| - ", plain(text))[0])


def find_place(text: str) -> int | None:
    """Return a case's number in its room's order from `2`, `2nd` or `第二台`, or else None."""
    if match := _CHINESE_PLACE.fullmatch(text):
        return "一二三四五六七八九十".index(match[1]) + 1
    match = _PLACE.fullmatch(plain(text))
    return int(match[1]) if match else None


def find_weekday(text: str) -> int | None:
    """Return the weekday that the text begins with, as in `Mon AM`, or None. Monday is 0."""
    first = re.split(r"[ ,(.]|[上下]午", plain(text))[0]
    found = _WEEKDAYS.find(text)
    return _WEEKDAYS.find(first) if found is None else found


def find_day_number(text: str) -> int | None:
    """Return the number in `2`, `Day 2` or `第2天`, or None for any other text."""
    match = _DAY_NUMBER.fullmatch(plain(text))
    return int(match[1]) if match else None
