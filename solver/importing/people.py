"""Giving each surgeon or anaesthetist of a list one name, so that none is double-booked."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from solver.importing.spellings import Likeness, likeness, parse_name
from solver.language import tr
from solver.model import name_key
from solver.tables import parse_names

_CHINESE_NAMES = re.compile(r"[\u3400-\u9fff]{2,}(?:\s+[\u3400-\u9fff]{2,})+")
_LISTING = re.compile(r"[^;/&]+,[^;/&]+(?: and | ?& ?)[^,;/&]+")  # Oak, Elm and Ash
_SUFFIXES = {("jr",), ("sr",), ("ii",), ("iii",), ("do",)}
_CONVENTION = 3
"""A list with this many names, all with a comma, is taken to write `Surname, Given`."""


class NameQuestion(NamedTuple):
    """A question for the user: do these names in the list stand for one person or for two?"""

    names: tuple[str, ...]
    """Two spellings, or one text that may hold two names."""
    one_person: bool
    """Whether they have been read as one person, by the user's answer or else by a guess."""
    answered: bool

    @property
    def key(self) -> str:
        """The key under which the answer to this question is given and remembered."""
        return question_key(self.names)

    @property
    def subject(self) -> str:
        """The names in quotation marks, for use in a message."""
        if len(self.names) == 1:
            return tr("“{name}”", name=self.names[0])
        return tr("“{first}” and “{second}”", first=self.names[0], second=self.names[1])

    @property
    def note(self) -> str:
        """A message that says how the names were read, and that this may be wrong."""
        if self.one_person:
            return tr("{names}: taken as one person, but may be two.", names=self.subject)
        return tr("{names}: taken as two people, but may be one.", names=self.subject)


def question_key(names: Iterable[str]) -> str:
    """Return the key for a question about these names, whatever their order and letter case."""
    return "|".join(sorted(map(name_key, names)))


def parse_typed_people(text: str) -> tuple[str, ...]:
    """Split typed text into people's names. A comma separates only where sure: `Dr A, Dr B`."""
    names = parse_names(text, people=True)
    if "|" in text:
        return names
    return tuple(part for name in names for part in _surely_apart(name))


def _surely_apart(text: str) -> list[str]:
    """Split the text at its commas if every piece has a title, or every piece has initials."""
    pieces = _pieces(text)
    names = [parse_name(piece) for piece in pieces]
    sure = all(name.titles for name in names) or all(name.initials for name in names)
    return pieces if sure and len(pieces) > 1 else [text]


class People:
    """Works out who is named in a list's cells, and gives each person one spelling.

    `known` are the hospital's own names, which are never split, changed or merged. `answers` are
    the user's, by `question_key`. Whatever is not sure is collected in `questions`.
    """

    def __init__(
        self, cells: Sequence[str], known: Iterable[str], answers: Mapping[str, bool]
    ) -> None:
        self._known = list(dict.fromkeys(known))
        self._known_keys = set(map(name_key, self._known))
        self._answers = answers
        self._confirmed_aliases = {
            name for key, same in answers.items() if same for name in key.split("|")
        }
        self.questions: dict[str, NameQuestion] = {}
        self.respelt: dict[str, str] = {}
        """Each spelling that surely means another, with the spelling that it means."""
        texts = {cell: self._texts(cell) for cell in cells}
        fixed = {text for cell in texts if "|" in cell for text in texts[cell]}
        self._pieces = {
            text: [text] if text in fixed or self._is_known(text) else _pieces(text)
            for text in chain.from_iterable(texts.values())
        }
        self._names = {
            cell: [
                name
                for text in texts[cell]
                for name in (self._pieces[text] if _LISTING.fullmatch(cell) else self._split(text))
            ]
            for cell in texts
        }
        self._spelling = self._spellings(Counter(n for cell in cells for n in self._names[cell]))

    def of(self, cells: Iterable[str]) -> tuple[str, ...]:
        """Return the people named in one case's cells, each in their chosen spelling."""
        names: list[str] = []
        for name in (self._spelling[name] for cell in cells for name in self._names[cell]):
            if name not in names or self._is_known(name):  # a pool is named once for each
                names.append(name)
        return tuple(names)

    def includes(self, name: str) -> bool:
        """Return True if the name surely means one of the listed or known people."""
        return _among(name, self._spelling)

    def _is_known(self, text: str) -> bool:
        return name_key(text) in self._known_keys

    def _texts(self, cell: str) -> tuple[str, ...]:
        """Split a cell at every separator but the comma, unless the whole of it is a known name."""
        return (cell,) if cell and self._is_known(cell) else parse_names(cell, people=True)

    def _ask(self, names: tuple[str, ...], *, guess: bool) -> bool:
        """Record a question about the names, and return whether they are taken as one person.

        The user's earlier answer decides that, or else `guess`.
        """
        answer = self._answers.get(key := question_key(names))
        question = NameQuestion(names, guess if answer is None else answer, answer is not None)
        return self.questions.setdefault(key, question).one_person

    def _split(self, text: str) -> list[str]:
        """Split a text with commas into names, keeping each `Surname, Given` together."""
        pieces = self._pieces[text]
        if len(pieces) <= 2:
            return [text] if len(pieces) < 2 or self._is_one_person(text) else pieces
        names = []
        rest = list(pieces)
        while rest:  # Smith, John, Jones, Mary
            pair = ", ".join(rest[:2])
            paired = len(rest) > 1 and (
                self._is_known(pair) or (pair in self._pieces and self._is_one_person(pair))
            )
            names.append(pair if paired else rest[0])
            del rest[: 1 + paired]
        return names

    def _is_one_person(self, text: str) -> bool:
        """Return True if a text with one comma is like `Smith, John`, and not `Smith, Jones`.

        The other names on the list decide. Where they leave it open, a question is recorded.
        """
        first, second = pieces = self._pieces[text]
        a, b = map(parse_name, pieces)
        if (a.titles and b.titles) or (a.initials and b.initials):
            return False
        alone = [*self._known, *(t for t, own in self._pieces.items() if len(own) == 1)]
        with_commas = len(self._known) == len(alone) and len(self._pieces) >= _CONVENTION
        marks = a.marks | b.marks
        pairs = [
            own
            for other, own in self._pieces.items()
            if len(own) > 1 and other != text and not marks.isdisjoint(parse_name(other).marks)
        ]
        if question_key([text]) in self._answers:
            return self._ask((text,), guess=True)
        if _among(text, alone) or _among(f"{second} {first}", alone):
            return True
        if _among(second, alone, Likeness.LIKELY if len(b.parts) > 1 else Likeness.SURE):
            return False
        crossed = _among(second, (own[0] for own in pairs)) or _among(first, (o[-1] for o in pairs))
        if crossed or _among(first, alone):
            return self._ask((text,), guess=False)
        others = [own for own in pairs if not all(map(_among, pieces, ([own[0]], [own[-1]])))]
        if not any(_among(piece, own) for own in others for piece in pieces):
            return True
        full_names = "," not in text or min(len(a.parts), len(b.parts)) > 1
        if not full_names and with_commas:
            return True
        return self._ask((text,), guess=not full_names)

    def _spellings(self, counts: Counter[str]) -> dict[str, str]:
        """Group the spellings by person, and return the spelling to use for each of them.

        `counts` says how often the list has each spelling.
        """
        groups = [[name] for name in self._known]
        listed = [name for name in counts if name not in self._known]
        # Titles first: `Smith` is neither surely `Mr Smith` nor surely `Mrs Smith`.
        for name in sorted(listed, key=lambda name: not parse_name(name).titles):
            near = _near(name, groups)
            exact = [group for group in near if name_key(group[0]) == name_key(name)]
            sure = exact or [group for group in near if _like([name], group) is Likeness.SURE]
            if len(sure) == 1 or exact:
                sure[0].append(name)
            else:
                groups.append([name])
        people, others = groups[: len(self._known)], groups[len(self._known) :]
        for group in others:
            group.sort(key=lambda name: -counts[name])
        for first, *rest in groups:
            self.respelt |= {name: first for name in rest if name_key(name) != name_key(first)}
        for group in sorted(others, key=lambda g: parse_name(g[0]).detail, reverse=True):
            if (same := self._same_person(group, people)) is None:
                people.append(group)
            else:
                same += group
        return {name: group[0] for group in people for name in group}

    def _same_person(self, group: list[str], people: list[list[str]]) -> list[str] | None:
        """Return the one of `people` whom a group of spellings also names, or None if it is new."""
        for person in people if self._has_confirmed_alias(group) else ():
            for pair in ((name, other) for name in group for other in person):
                if self._answers.get(question_key(pair)):
                    self._ask(pair, guess=True)
                    return person
        alike = [(p, found) for p in _near(group[0], people) if (found := _like(group, p))]
        for person, found in alike:
            pairs = [(name, other) for name in group for other in person]
            pair = next((p for p in pairs if question_key(p) in self._answers), pairs[0])
            if self._ask(pair, guess=found >= Likeness.LIKELY and len(alike) == 1):
                return person
        return None

    def _has_confirmed_alias(self, group: list[str]) -> bool:
        """Return True if the user has said that one of these spellings is the same as another."""
        return not self._confirmed_aliases.isdisjoint(map(name_key, group))


def _near(name: str, groups: list[list[str]]) -> list[list[str]]:
    """Return the groups whose first spelling is close enough to the name to be worth comparing."""
    marks = parse_name(name).marks
    return [group for group in groups if not marks.isdisjoint(parse_name(group[0]).marks)]


def _like(names: list[str], others: list[str]) -> Likeness:
    """Return the weakest likeness between any of `names` and any of `others`."""
    return min(likeness(name, other) for name in names for other in others)


def _among(name: str, names: Iterable[str], least: Likeness = Likeness.SURE) -> bool:
    """Return True if any of `names` resembles the name at least as strongly as `least`."""
    return any(likeness(name, other) >= least for other in names)


def _pieces(text: str) -> list[str]:
    """Split a text at its commas, or at the spaces between Chinese names.

    Initials, degrees and titles stay with their name.
    """
    pieces: list[str] = []
    separator, joint = (r"\s+", " ") if _CHINESE_NAMES.fullmatch(text) else (r",(?![^(]*\))", ", ")
    for piece in filter(None, map(str.strip, re.split(separator, text))):
        name = parse_name(piece)
        is_a_name = name.words or (name.titles and name.parts and pieces and _titled(pieces[-1]))
        if pieces and (not is_a_name or name.parts in _SUFFIXES):
            pieces[-1] += joint + piece
        else:
            pieces.append(piece)
    return pieces


def _titled(text: str) -> bool:
    return bool(parse_name(text).titles)
