"""A past case, and the marks by which it is known again without keeping its id."""

import base64
import datetime
import struct
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from hashlib import blake2b
from typing import NamedTuple

from solver.model import Stage, name_key

_RECORD = struct.Struct("<5s4s4sH")
_NEIGHBOURS = 3


class Timing(NamedTuple):
    stage: Stage
    minutes: int
    start: int | None = None
    """The time of day."""


class PastCase(NamedTuple):
    procedure: str
    surgeon: str
    timings: tuple[Timing, ...]
    id: str = ""
    date: datetime.date | None = None


class Learnt(NamedTuple):
    """One stage of one case, as the library keeps it."""

    who: bytes
    """Stays the same when a time is corrected."""
    when: bytes
    """Stays the same when another export gives the case another id."""
    surgeon: bytes
    minutes: int


def pack(times: Sequence[Learnt]) -> str:
    """As one text, which keeps a hospital file with years of cases quick to read."""
    return base64.b64encode(b"".join(_RECORD.pack(*time) for time in times)).decode()


def unpack(text: str) -> list[Learnt]:
    return list(map(Learnt._make, _RECORD.iter_unpack(base64.b64decode(text))))


def is_packed(text: str) -> bool:
    try:
        return len(base64.b64decode(text, validate=True)) % _RECORD.size == 0
    except ValueError:
        return False


@lru_cache(1 << 12)
def surgeon_mark(name: str) -> bytes:
    return _mark(4, name_key(name))


def marked(cases: Sequence[PastCase]) -> Iterator[tuple[int, Stage, Learnt]]:
    """Each stage of each case, with the case's index."""
    contents: list[str] = []
    for index, case in enumerate(cases):
        date, surgeon, case_id = (
            _date_mark(case.date),
            surgeon_mark(case.surgeon),
            name_key(case.id),
        )
        before = after = ""
        if not (date or case_id):
            # Equal durations are common, but an equal run of rows is the same run of cases.
            contents = contents or list(map(_content, cases))
            before = "<" + "".join(contents[max(0, index - _NEIGHBOURS) : index + 1])
            after = ">" + "".join(contents[index : index + _NEIGHBOURS + 1])
        for stage, minutes, start in case.timings:
            moment = f"{minutes} min" if start is None else start
            if date:
                who = f"{date} {case_id}" if case_id else f"{date}|{moment}|{surgeon!r}"
                when = f"{date} {surgeon if start is None else start!r}"
            elif case_id:  # an id such as P01 comes back every day
                who = when = f"{case_id}|{moment}"
            else:
                who, when = before, after
            yield index, stage, Learnt(_mark(5, who), _mark(4, when), surgeon, minutes)


def recognise(known: Sequence[Learnt], times: Sequence[Learnt]) -> dict[int, int]:
    """For each of `times` that is already known, its place in `known`. No place serves twice."""
    likenesses: tuple[Callable[[Learnt], object], ...] = (
        lambda time: time,
        lambda time: (time.when, time.minutes),
        lambda time: time.who,
    )
    places: dict[int, int] = {}
    for likeness in likenesses:
        if len(places) in (len(known), len(times)):
            break
        taken, free = set(places.values()), defaultdict(list)
        for place, time in enumerate(known):
            if place not in taken:
                free[likeness(time)].append(place)
        for index, time in enumerate(times):
            if index not in places and (alike := free.get(likeness(time))):
                places[index] = alike.pop()
    return places


def _mark(size: int, text: str) -> bytes:
    return blake2b(text.encode("utf-8", "replace"), digest_size=size).digest()


def _date_mark(date: datetime.date | None) -> str:
    """Alike for 3/4 and 4/3, since a short export may not show which of them is the month."""
    if date is None:
        return ""
    return f"{date.year}-{min(date.month, date.day)}-{max(date.month, date.day)}"


def _content(case: PastCase) -> str:
    minutes = sorted((int(timing.stage), timing.minutes) for timing in case.timings)
    return f"{name_key(case.procedure)}{minutes}"
