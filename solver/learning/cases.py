"""A past case, and the hashes by which it is recognised again without storing its id."""

import base64
import datetime
import struct
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from hashlib import blake2b
from typing import NamedTuple

from solver.model import Stage, name_key

_WHO_BYTES = 5
"""The length of the hash `Learnt.who`. Stored libraries depend on it."""
_HASH_BYTES = 4
"""The length of the hashes `Learnt.when` and `Learnt.surgeon`. Stored libraries depend on it."""
_RECORD = struct.Struct(f"<{_WHO_BYTES}s{_HASH_BYTES}s{_HASH_BYTES}sH")
"""The binary layout of one `Learnt`: its three hashes, then its minutes."""
_NEIGHBOURS = 3
"""The rows on each side by which a case with neither an id nor a date is recognised."""
_MONTHS_A_YEAR = 12


class Timing(NamedTuple):
    """How long one stage of a past case took and, if known, when it started."""

    stage: Stage
    minutes: int
    start: int | None = None
    """The time of day at which the stage started, in minutes since midnight."""


class PastCase(NamedTuple):
    """A finished case from which the library can learn durations."""

    procedure: str
    surgeon: str
    timings: tuple[Timing, ...]
    id: str = ""
    date: datetime.date | None = None
    date_is_guessed: bool = False
    """True if the file does not show whether its dates begin with the day or the month."""
    service: str = ""
    room: str = ""
    booked_start: int | None = None
    """The time of day at which the patient was booked to enter the room."""
    booked_minutes: int | None = None
    """How long the surgery was booked for."""
    emergency: bool = False
    turnover: int | None = None
    """The minutes from this patient leaving the room to the next one entering, if that is known."""
    late_start: int | None = None
    """If this was its room's first case, the minutes by which it began after its booked start."""


class PastBooking(NamedTuple):
    """The fields of a `PastCase` that say where and how it was booked, in the same order."""

    service: str
    room: str
    booked_start: int | None
    booked_minutes: int | None
    emergency: bool


class Learnt(NamedTuple):
    """One stage of one past case as the library stores it: its minutes and three hashes.

    The hashes let it recognise the case in a later import, without storing an id or a name.
    """

    who: bytes
    """A hash that identifies the case, and stays the same when a time is corrected."""
    when: bytes
    """A second such hash, which stays the same when another export changes the case's id."""
    surgeon: bytes
    """A hash of the surgeon's name."""
    minutes: int


class Marks(NamedTuple):
    """The hashes of one stage of a past case, by which a library tells if it already has it."""

    own: Learnt
    """The form in which it is stored if it is new."""
    others: list[Learnt]
    """The forms that it has if it was learnt with the order of day and month in doubt."""


def pack(times: Sequence[Learnt]) -> str:
    """Encode past cases' hashes and minutes as one base64 text, which is quick to load."""
    return base64.b64encode(b"".join(_RECORD.pack(*time) for time in times)).decode()


def unpack(text: str) -> list[Learnt]:
    """Decode the base64 text in which a library stores past cases into their hashes and minutes."""
    return list(map(Learnt._make, _RECORD.iter_unpack(base64.b64decode(text))))


def is_packed(text: str) -> bool:
    """True if the text is valid base64 that holds a whole number of stored past-case records."""
    try:
        return len(base64.b64decode(text, validate=True)) % _RECORD.size == 0
    except ValueError:
        return False


@lru_cache(1 << 12)
def surgeon_mark(name: str) -> bytes:
    """Return a short hash of a surgeon's name, ignoring case and spacing."""
    return _hash(_HASH_BYTES, name_key(name))


def marked(cases: Sequence[PastCase], *, are_first: bool) -> Iterator[tuple[int, Stage, Marks]]:
    """Yield the case's index, the stage and its identifying hashes, for each stage of each case.

    The hashes let a library recognise a case that it has learnt before, without storing its id.
    `are_first` says that nothing was learnt before, so no other reading of a date is needed.
    """
    contents: list[str] = []
    for index, case in enumerate(cases):
        surgeon, case_id = surgeon_mark(case.surgeon), name_key(case.id)
        dates = () if case.date is None else _date_texts(case.date, case.date_is_guessed)
        dates = dates[:1] if are_first else dates
        before = after = ""
        if not (dates or case_id):
            # Equal durations are common, but an equal run of rows is the same run of cases.
            contents = contents or list(map(_content, cases))
            before = "<" + "".join(contents[max(0, index - _NEIGHBOURS) : index + 1])
            after = ">" + "".join(contents[index : index + _NEIGHBOURS + 1])
        for stage, minutes, start in case.timings:
            moment = f"{minutes} min" if start is None else start
            if dates:
                who = f" {case_id}" if case_id else f"|{moment}|{surgeon!r}"
                when = f" {surgeon if start is None else start!r}"
                texts = [(date + who, date + when) for date in dates]
            elif case_id:  # an id such as P01 comes back every day
                texts = [(f"{case_id}|{moment}",) * 2]
            else:
                texts = [(before, after)]
            own, *others = (
                Learnt(_hash(_WHO_BYTES, who), _hash(_HASH_BYTES, when), surgeon, minutes)
                for who, when in texts
            )
            yield index, stage, Marks(own, others)


def recognise(known: Sequence[Learnt], times: Sequence[Marks]) -> dict[int, int]:
    """Find which newly imported durations, `times`, are among the stored ones, `known`.

    Returns their indexes in `known` by their indexes in `times`, using none twice. Where the date
    is in doubt the minutes must agree, so that a case never overwrites one of another day.
    """
    places: dict[int, int] = {}

    def match(likeness: Callable[[Learnt], object], wanted: list[tuple[int, Learnt]]) -> None:
        if not wanted or len(places) in (len(known), len(times)):
            return
        taken, free = set(places.values()), defaultdict(list)
        for place, time in enumerate(known):
            if place not in taken:
                free[likeness(time)].append(place)
        for index, time in wanted:
            if index not in places and (alike := free.get(likeness(time))):
                places[index] = alike.pop()

    own = [(index, marks.own) for index, marks in enumerate(times)]
    match(lambda time: time, own)
    match(lambda time: (time.when, time.minutes), own)
    match(lambda time: time.who, own)
    others = [(index, time) for index, marks in enumerate(times) for time in marks.others]
    match(lambda time: time, others)
    match(lambda time: (time.who, time.minutes), others)
    match(lambda time: (time.when, time.minutes), _perhaps_renumbered(known, others))
    return places


def _perhaps_renumbered(
    known: Sequence[Learnt], times: list[tuple[int, Learnt]]
) -> list[tuple[int, Learnt]]:
    """Leave out the times that belong to the other of two days such as 4 March and 3 April.

    That shows when they reuse the id of a known case, but none of them has that case's minutes.
    `known` are the stored durations, and `times` the newly imported ones, each with its index.
    """
    ids = {time.who for _, time in times}
    lengths = {(time.when, time.minutes) for _, time in times}
    other_day = {t.when for t in known if t.who in ids and (t.when, t.minutes) not in lengths}
    return [(index, time) for index, time in times if time.when not in other_day]


def _hash(size: int, text: str) -> bytes:
    return blake2b(text.encode("utf-8", "replace"), digest_size=size).digest()


@lru_cache(1 << 12)
def _date_texts(date: datetime.date, is_guessed: bool) -> tuple[str, ...]:
    """Return the text that stands for this date in a hash, then the others that may mean it.

    Stored libraries hold hashes of these texts, so none of them may ever change.
    """
    # Libraries of earlier releases have this one text for both 4 March and 3 April.
    either_order = f"{date.year}-{min(date.month, date.day)}-{max(date.month, date.day)}"
    if date.day > _MONTHS_A_YEAR or date.day == date.month:
        return (either_order,)
    swapped = date.replace(month=date.day, day=date.month)
    if is_guessed:
        return f"guessed {date}", f"certain {date}", f"certain {swapped}", either_order
    return f"certain {date}", f"guessed {date}", f"guessed {swapped}", either_order


def _content(case: PastCase) -> str:
    """Return a case's procedure and durations as one text, to be hashed."""
    minutes = sorted((int(timing.stage), timing.minutes) for timing in case.timings)
    return f"{name_key(case.procedure)}{minutes}"
