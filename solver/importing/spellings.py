"""Judging whether two spellings name the same surgeon or anaesthetist."""

import re
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from solver.columns import known_words, squash

_TITLES = {word: kind for kind, words in known_words("titles").items() for word in words.split()}
_CHINESE = re.compile("[\u3400-\u9fff]+")
_CHINESE_TITLE = re.compile("(?<=.)(?:{})$".format("|".join(filter(_CHINESE.fullmatch, _TITLES))))
_REMARK = re.compile(r"[(\[（].*?[)\]）]")
_DOTTED_DEGREE = re.compile(r"(?<=[, ])(?:M\.D|Ph\.D)\.?$|, ?D\.?O\.?$")
_WORD = re.compile(r"\d+|[^\W\d_]+(?:['’][^\W\d_]+)?")
# A word of up to this many capitals is taken for initials, as in `JP Smith`.
_MOST_INITIALS = 2
# A word needs this many letters to count as a misspelling of another, or one less in a full name.
_SHORTEST_MISSPELT = 5
# A wrong letter is looked for in only this many letters of a word.
_LONGEST_WORD = 30
# The number of parsed names that are cached.
_CACHED = 8192


class Likeness(IntEnum):
    """How sure it is that two spellings name the same person. A higher value is surer."""

    NONE = 0
    POSSIBLE = 1
    LIKELY = 2
    SURE = 3


@dataclass(frozen=True)
class Name:
    """A person's name, taken apart so that it can be compared with other spellings."""

    parts: tuple[str, ...]
    """The words and initials, in lower case without accents. `Smith, John` has `john` first."""
    words: tuple[str, ...]
    initials: tuple[str, ...]
    titles: frozenset[str]
    """The kinds of title that the name has, such as `doctor`."""
    remark: str
    """The text in brackets, such as the service in `Smith (ENT)`, in lower case without signs."""
    marks: frozenset[str]
    """Search keys. Names that are at all alike share one, which spares most comparisons."""

    @property
    def detail(self) -> tuple[int, int]:
        """The numbers of words and of initials, by which fuller names sort after shorter ones."""
        return len(self.words), len(self.initials)


@lru_cache(maxsize=_CACHED)
def parse_name(text: str) -> Name:
    """Take a person's name apart into its words, initials, titles and remark in brackets."""
    bare = _DOTTED_DEGREE.sub("", _REMARK.sub(" ", text))
    surname, _, given = bare.partition(",")
    tokens, titles = [], set()
    for token in _WORD.findall(f"{given} {surname}"):
        if title := _CHINESE_TITLE.search(token) if squash(token) not in _TITLES else None:
            token = token[: title.start()]
        if kind := _TITLES.get(squash(title[0] if title else token)):
            titles.add(kind)
        if title or not kind:
            tokens.append(token)
    if _CHINESE.fullmatch("".join(tokens)):  # a name of two characters is often padded
        tokens = ["".join(tokens)]
    words: list[str] = []
    initials: list[str] = []
    for token in tokens:
        capitals = token.isupper() and len(token) <= _MOST_INITIALS and not bare.isupper()
        if capitals or (len(token) == 1 and token.isalpha() and not _CHINESE.match(token)):
            initials += squash(token)
        else:
            words.append(squash(token))
    remark = squash("".join(_REMARK.findall(text)))
    parts = tuple(map(squash, tokens))
    marks = {squash(text), "".join(parts), *words}
    for word in words:
        if _CHINESE.match(word):
            marks.add(word[0])
        elif not word.isdigit():
            marks.update(word[:at] + word[at + 1 :] for at in range(min(len(word), _LONGEST_WORD)))
    return Name(parts, tuple(words), tuple(initials), frozenset(titles), remark, frozenset(marks))


def likeness(first: str, second: str) -> Likeness:
    """Return how sure it is that two spellings name the same person."""
    a, b = parse_name(first), parse_name(second)
    if a.marks.isdisjoint(b.marks):
        return Likeness.NONE
    if squash(first) == squash(second) and _numbers(a) == _numbers(b):
        return Likeness.SURE
    if {"man", "woman"} <= a.titles | b.titles or not (a.parts and b.parts):
        return Likeness.NONE
    if _numbers(a) != _numbers(b):
        return Likeness.NONE
    found = _likeness_by_words(a, b)
    if a.remark and b.remark and a.remark != b.remark:  # Smith (ENT) and Smith (Urology)
        return min(found, Likeness.POSSIBLE)
    titles_agree = a.titles <= b.titles or b.titles <= a.titles or len(a.words) > 1
    return found if titles_agree and a.remark == b.remark else min(found, Likeness.LIKELY)


def _numbers(name: Name) -> list[str]:
    return [word.lstrip("0") for word in name.words if word.isdigit()]


def _likeness_by_words(a: Name, b: Name) -> Likeness:
    """Return how alike two names are by their words and initials, ignoring titles and remarks."""
    if "".join(a.parts) == "".join(b.parts):
        return Likeness.SURE
    if not (a.words and b.words):  # Surgeon A and Surgeon AB
        return Likeness.NONE
    if (a.words, a.initials) == (b.words, b.initials):  # J Smith and Smith J
        return Likeness.SURE
    if _CHINESE.match(a.words[0]):
        short, long = sorted((a.words[0], b.words[0]), key=len)
        return Likeness.LIKELY if len(short) == 1 and long.startswith(short) else Likeness.NONE
    if _abbreviates(a, b) or _abbreviates(b, a):
        return Likeness.LIKELY
    return _likeness_by_typo(a, b)


def _abbreviates(short: Name, long: Name) -> bool:
    """Return True if `short` abbreviates `long`, as `Smith` or `J Smith` does `John Smith`."""
    if not set(short.words) <= set(long.words):
        return False
    rest = [word[0] for word in long.words if word not in short.words] + list(long.initials)
    fewer, more = sorted((list(short.initials), rest), key=len)
    return fewer == more[: len(fewer)]


def _likeness_by_typo(a: Name, b: Name) -> Likeness:
    """Return how likely it is that one name is the other with a typing slip or a nickname.

    A doubled or swapped letter is likely a slip, but Hansen and Hanson may well be two people.
    """
    ours, theirs = set(a.words) - set(b.words), set(b.words) - set(a.words)
    if len(ours) != 1 or len(theirs) != 1:
        return Likeness.NONE
    if a.initials and b.initials and a.initials[0] != b.initials[0]:
        return Likeness.NONE
    short, long = sorted((*ours, *theirs), key=len)
    both_full = len(a.words) == len(b.words) > 1
    if len(long) - len(short) > 1 or len(long) < _SHORTEST_MISSPELT - both_full:
        is_nickname = both_full and len(short) > 2 and long.startswith(short)
        return Likeness.POSSIBLE if is_nickname else Likeness.NONE
    at = next((i for i, (x, y) in enumerate(zip(short, long, strict=False)) if x != y), len(short))
    if len(short) < len(long):
        if short[at:] != long[at + 1 :]:
            return Likeness.NONE
        before = long[at - 1 : at]
        typed = long[at] == before or before + long[at] in ("ae", "oe", "ue")  # Müller, Mueller
    elif short[at + 1 :] == long[at + 1 :]:
        typed = False
    elif short[at : at + 2] == long[at : at + 2][::-1] and short[at + 2 :] == long[at + 2 :]:
        typed = True
    else:
        return Likeness.NONE
    same_given_name = both_full and a.words[0] == b.words[0]
    return Likeness.LIKELY if typed or same_given_name else Likeness.POSSIBLE
