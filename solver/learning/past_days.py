"""The past cases that a hospital keeps for its forecasts. They hold no patient's name or id."""

import base64
import datetime
import struct
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from solver.learning.cases import Learnt, Marks, PastCase, marked, recognise, surgeon_mark
from solver.model import Stage, name_key

MOST_KEPT = 30_000
"""The most cases that are kept, the latest first. Older ones would hardly change a forecast."""
_RECORD = struct.Struct("<5s4s4I7h")
"""The binary layout of a `KeptCase`, with each name as its number. Stored files depend on it."""
_UNKNOWN = -32768
"""Stands in a stored record for a number that is not known."""
_MONTHS_A_YEAR = 12
_FIRST_YEAR = 2000
"""The year whose January is month 0."""
_LAST_YEAR = 2999
"""A later date is a mistake, and is treated as unknown."""


class KeptCase(NamedTuple):
    """One elective case of a past day. Its names are in the form that `name_key` gives."""

    who: bytes
    """A hash by which the case is known again. So is `when`."""
    when: bytes
    procedure: str
    surgeon: str
    service: str
    room: str
    month: int | None
    """The months since January 2000. The day of the month is not kept."""
    booked: int | None
    """The booked minutes of the surgery. The fields below are the real minutes."""
    preop: int | None
    surgery: int | None
    recovery: int | None
    turnover: int | None
    late_start: int | None

    def minutes(self, stage: Stage) -> int | None:
        """Return the real minutes of one stage, if they were recorded."""
        return (self.preop, self.surgery, self.recovery)[stage]

    @property
    def identity(self) -> Learnt:
        """The case in the form in which `recognise` compares it with new ones."""
        return Learnt(self.who, self.when, surgeon_mark(self.surgeon), self.surgery or 0)


@dataclass(frozen=True)
class PastDays:
    """The kept cases in their stored form, which is quick to read and to compare."""

    names: tuple[str, ...] = ()
    """Each procedure, surgeon, service and room once."""
    records: str = ""
    """The cases as base64 text."""

    def __bool__(self) -> bool:
        return bool(self.records)

    @classmethod
    def of(cls, cases: Iterable[KeptCase]) -> "PastDays":
        """Return the stored form of these cases, or of the latest ones if there are too many."""
        numbers: dict[str, int] = {}
        packed = b"".join(
            _RECORD.pack(
                case.who,
                case.when,
                *(numbers.setdefault(name, len(numbers)) for name in case[2:6]),
                *(_UNKNOWN if number is None else number for number in case[6:]),
            )
            for case in sorted(cases, key=lambda case: case.month or 0)[-MOST_KEPT:]
        )
        return cls(tuple(numbers), base64.b64encode(packed).decode())

    @cached_property
    def cases(self) -> tuple[KeptCase, ...]:
        """The cases, with the oldest month first."""
        names, packed = self.names, base64.b64decode(self.records, validate=True)
        return tuple(
            KeptCase._make([*row[:2], *(names[n] for n in row[2:6]), *(_known(n) for n in row[6:])])
            for row in _RECORD.iter_unpack(packed)
        )

    @property
    def is_sound(self) -> bool:
        """True if the stored text can be decoded into cases."""
        try:
            packed = base64.b64decode(self.records, validate=True)
            return all(max(row[2:6]) < len(self.names) for row in _RECORD.iter_unpack(packed))
        except (ValueError, struct.error):
            return False

    def with_cases(self, cases: Sequence[PastCase], *, replacing: bool = False) -> "PastDays":
        """Return these days with the elective cases added. A known case is updated, not added.

        With `replacing`, the earlier cases of the same procedures are forgotten.
        """
        new = [case for case in cases if not case.emergency]
        if len(new) > MOST_KEPT:
            new = sorted(new, key=lambda case: case.date or datetime.date.min)[-MOST_KEPT:]
        new = [case for case in new if _minutes(case)[Stage.SURGERY]]
        surgeries = [
            case._replace(timings=tuple(t for t in case.timings if t.stage is Stage.SURGERY))
            for case in new
        ]
        arriving: dict[str, list[tuple[PastCase, Marks]]] = defaultdict(list)
        for index, _, marks in marked(surgeries, are_first=not self):
            arriving[name_key(new[index].procedure)].append((new[index], marks))
        kept: dict[str, list[KeptCase]] = defaultdict(list)
        for old in self.cases:
            if not (replacing and old.procedure in arriving):
                kept[old.procedure].append(old)
        for procedure, pairs in arriving.items():
            known = kept[procedure]
            places = recognise([old.identity for old in known], [marks for _, marks in pairs])
            for index, (case, marks) in enumerate(pairs):
                if index in places:
                    known[places[index]] = _updated(known[places[index]], _kept(case, marks.own))
                else:
                    known.append(_kept(case, marks.own))
        result = [case for procedure in sorted(kept) for case in kept[procedure]]
        return self if Counter(result) == Counter(self.cases) else PastDays.of(result)

    def without(self, procedures: Collection[str]) -> "PastDays":
        """Return these days without the cases of some procedures, named in lower case."""
        kept = (case for case in self.cases if case.procedure not in procedures)
        return PastDays.of(kept) if procedures else self

    def merged(self, base: "PastDays", theirs: "PastDays") -> "PastDays":
        """Return a colleague's days, with the cases that we added to `base` or took from it."""
        if base in (self, theirs):
            return theirs if base == self else self
        before, ours = set(base.cases), set(self.cases)
        kept = [case for case in theirs.cases if case in ours or case not in before]
        known = {(case.who, case.procedure) for case in kept if case not in before}
        added = (c for c in self.cases if c not in before and (c.who, c.procedure) not in known)
        return PastDays.of([*kept, *added])


NO_PAST_DAYS = PastDays()


def _known(number: int) -> int | None:
    return None if number == _UNKNOWN else number


def _minutes(case: PastCase) -> list[int | None]:
    """Return the minutes of each stage, or None for a stage that was not recorded."""
    found: list[int | None] = [None, None, None]
    for stage, minutes, _ in case.timings:
        found[stage] = minutes
    return found


def _month(case: PastCase) -> int | None:
    """Return the months from January 2000 to the case, or None if its date is unknown or absurd."""
    if case.date is None or not _FIRST_YEAR <= case.date.year <= _LAST_YEAR:
        return None
    return (case.date.year - _FIRST_YEAR) * _MONTHS_A_YEAR + case.date.month - 1


def _kept(case: PastCase, hashes: Learnt) -> KeptCase:
    """Return what is kept of a past case, with `hashes` in the place of its id and date."""
    names = case.procedure, case.surgeon, case.service, case.room
    return KeptCase._make(
        [
            hashes.who,
            hashes.when,
            *map(name_key, names),
            _month(case),
            case.booked_minutes,
            *_minutes(case),
            case.turnover,
            case.late_start,
        ]
    )


def _updated(old: KeptCase, new: KeptCase) -> KeptCase:
    """Return a known case with its new values. What the new record lacks stays as it was."""
    values = (was if now in (None, "") else now for was, now in zip(old, new, strict=True))
    updated = KeptCase._make(values)
    if old.surgery != new.surgery:
        return updated
    # It may have been recognised under the other reading of a date such as 03/04.
    return updated._replace(who=old.who, when=old.when, month=old.month)
