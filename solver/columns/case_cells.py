"""The words in cells by which a header's meaning is told, and which the reader then needs too."""

import re

from solver.columns.languages import known_words
from solver.columns.words import Synonyms, squash
from solver.model import ListPosition
from solver.tables import is_nothing, is_yes_or_no, parse_flag, plain

TURNS = Synonyms({ListPosition(key): names for key, names in known_words("turns").items()})
_WEEKDAYS = Synonyms({int(key): names for key, names in known_words("weekdays").items()})
_PRIORITIES = Synonyms({int(key): names for key, names in known_words("priorities").items()})
_SCALES, _NOTE_WORDS = known_words("priority_scales"), known_words("note_words")
_ROOM = re.compile(
    r"(?:main |operating )?(?:theat(?:re|er)|room|or|(?:op-)?saal|sala|salle|quirófano)"
    r"(?: \w{1,3}|\d{1,3})|手术[间室] ?\d+|\d+号手?术?间"
)
_CLOCK = r"(\d\d?[:.h]\d\d(?: ?[ap]m)?)"
_SLOT = re.compile(rf"{_CLOCK} ?(?:-|~|to) ?{_CLOCK}")
_MOST_DAY_WORDS = 3
_PLACE = re.compile(r"(?:第|#|no\.? ?)?(\d{1,3})(?:[.,]0*)?(?:台|st|nd|rd|th|o|°)?")
_CHINESE_PLACE = re.compile(r"第?([一二三四五六七八九十])台?")
_DAY_NUMBER = re.compile(r"(?:第|[^\W\d]{1,6} ?)?(\d{1,3})(?:[.,]0*)?[天日]?")


def find_answer(text: str) -> bool | None:
    return parse_flag(text) if is_yes_or_no(text) else None


def is_rank(header: str) -> bool:
    """Whether a priority's header speaks of rank or urgency, and not of a weight."""
    return _mentions(header, _SCALES["rank"]) and not _mentions(header, _SCALES["weight"])


def sounds_like_alert(text: str) -> bool:
    return _mentions(text, _NOTE_WORDS["alert"])


def _mentions(text: str, words: str) -> bool:
    squashed = squash(text)
    return any(word in squashed for word in words.split())


def find_priority(text: str) -> int | None:
    """From a word, which outranks a code before it: `1 - Urgent`."""
    return _PRIORITIES.find(text) or _PRIORITIES.find(re.sub(r"^\d\w?\W+", "", text))


def is_room(text: str) -> bool:
    return bool(_ROOM.fullmatch(plain(text)))


def split_slot(text: str) -> tuple[str, str]:
    """The start and end in `08:00-09:30`; any other text is all start."""
    match = _SLOT.fullmatch(plain(text))
    return (match[1], match[2]) if match else (text, "")


def is_weekday(text: str) -> bool:
    """Beyond doubt, with no header to say so: `Do` and `一` may mean anything."""
    words = text.split()
    if not 0 < len(words) <= _MOST_DAY_WORDS or find_weekday(text) is None:
        return False
    return len(words[0]) > (2 if words[0].isascii() else 1)


def find_turn(text: str) -> ListPosition | None:
    """A reason may follow the word: `First - child`."""
    if is_nothing(text):
        return ListPosition.ANY
    return TURNS.find(text) or TURNS.find(re.split(r"[,;:(]| - ", plain(text))[0])


def find_place(text: str) -> int | None:
    """A case's number in the order of its room."""
    if match := _CHINESE_PLACE.fullmatch(text):
        return "一二三四五六七八九十".index(match[1]) + 1
    match = _PLACE.fullmatch(plain(text))
    return int(match[1]) if match else None


def find_weekday(text: str) -> int | None:
    """Monday is 0. More may follow the word: `Mon AM`."""
    first = re.split(r"[ ,(.]|[上下]午", plain(text))[0]
    found = _WEEKDAYS.find(text)
    return _WEEKDAYS.find(first) if found is None else found


def find_day_number(text: str) -> int | None:
    """From `2`, `Day 2` or `第2天`."""
    match = _DAY_NUMBER.fullmatch(plain(text))
    return int(match[1]) if match else None
