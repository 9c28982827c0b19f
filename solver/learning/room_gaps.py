"""Works out turnovers and late starts from the order of the past cases in each room."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from solver.learning.cases import PastCase
from solver.model import DAY, Stage

LONGEST_TURNOVER = 180
"""In minutes. A room that stands empty for longer is idle, and not being made ready."""
LONGEST_BOOKED_TURNOVER = 60
"""In minutes. A longer gap in the booking is a new session, or the place of a cancelled case."""
_LONGEST_LATE_START = 180
"""In minutes, early or late. A first case that is further from its booked start was moved."""
_DAWN = 6 * 60
"""The time of day before which an elective case may be the end of an evening's list."""

_RoomDay = tuple[str, datetime.date | None]


class UntimedCase(NamedTuple):
    """A case that belongs to a room's day, but from which no time in the room can be learnt."""

    room: str
    date: datetime.date | None
    booked_start: int | None
    went_ahead: bool
    """False if the case was cancelled or put on hold, and so never entered the room."""


class _Stay(NamedTuple):
    """A case's time in its room, in minutes since the midnight with which its list's day began."""

    start: int
    end: int
    place: int
    """The case's index among all cases."""
    case: PastCase

    @property
    def booked_start(self) -> int | None:
        """The booked start, on whichever side of midnight is nearer to the real start."""
        if (clock := self.case.booked_start) is None:
            return None
        return self.start + (clock - self.start + DAY // 2) % DAY - DAY // 2

    def a_day_later(self) -> "_Stay":
        return self._replace(start=self.start + DAY, end=self.end + DAY)


def with_room_gaps(cases: Sequence[PastCase], untimed: Iterable[UntimedCase]) -> list[PastCase]:
    """Return the cases in the same order, with `turnover` and `late_start` where they are known.

    Cases with the same room and the same date are taken to be one list, even if the date is None.
    `untimed` are the other cases on those lists.
    """
    stays: dict[_RoomDay, list[_Stay]] = defaultdict(list)
    others: dict[_RoomDay, list[UntimedCase]] = defaultdict(list)
    roomless: dict[datetime.date | None, list[tuple[int, int]]] = defaultdict(list)
    for other in untimed:
        others[other.room, other.date].append(other)
    for place, case in enumerate(cases):
        key, times = (case.room, case.date), time_in_room(case)
        if not case.room:
            roomless[case.date] += [times] if times else []
        elif times:
            stays[key].append(_Stay(*times, place, case))
        else:
            others[key].append(UntimedCase(*key, case.booked_start, went_ahead=True))
    _put_in_order(stays)

    result = list(cases)
    for (room, date), in_order in stays.items():
        if not any(other.went_ahead for other in others[room, date]):
            for stay, minutes in _turnovers(in_order, roomless[date]):
                result[stay.place] = stay.case._replace(turnover=minutes)
        if in_order and (late := _late_start(in_order, others[room, date])) is not None:
            result[in_order[0].place] = result[in_order[0].place]._replace(late_start=late)
    return result


def time_in_room(case: PastCase) -> tuple[int, int] | None:
    """Return when the surgery began and ended, or None. The end may lie after midnight."""
    for stage, minutes, start in case.timings:
        if stage is Stage.SURGERY and start is not None:
            return start, start + minutes
    return None


def _put_in_order(stays: dict[_RoomDay, list[_Stay]]) -> None:
    """Sort each list by time, and move a case that began after midnight to the end of its list.

    Some exports give such a case the date of its list, and others the date on which it began.
    `stays` has the cases' times in the room, by room and date, and is changed in place.
    """
    for in_order in stays.values():
        in_order.sort()
    for (room, date), in_order in stays.items():
        if not in_order or in_order[0].start >= _DAWN:
            continue
        has_eve = date is not None and date > datetime.date.min
        eve = stays.get((room, date - datetime.timedelta(1))) if date and has_eve else None
        for stay in [s for s in in_order if s.start < _DAWN and not s.case.emergency]:
            later = stay.a_day_later()
            for evening in eve, in_order:
                if evening and 0 <= later.start - evening[-1].end <= LONGEST_TURNOVER:
                    in_order.remove(stay)
                    evening.append(later)
                    break


def _turnovers(
    in_order: list[_Stay], roomless: list[tuple[int, int]]
) -> Iterator[tuple[_Stay, int]]:
    """Yield each of a room's cases that a true turnover follows, with that turnover's minutes.

    `roomless` are the times of the day's cases that name no room. One that fits into a gap may have
    filled it.
    """
    occupied_until = 0
    for stay, following in pairwise(in_order):
        # A record that lies within an earlier one did not leave the room empty.
        occupied_until = max(occupied_until, stay.end)
        minutes = following.start - stay.end
        if (
            stay.end == occupied_until
            and 0 <= minutes <= LONGEST_TURNOVER
            and not (stay.case.emergency or following.case.emergency)
            and not _booked_apart(stay, following)
            and not any(stay.end <= start and end <= following.start for start, end in roomless)
        ):
            yield stay, minutes


def _booked_apart(stay: _Stay, following: _Stay) -> bool:
    """Return True if the booking itself left more than a turnover between two cases."""
    start, length, then = stay.booked_start, stay.case.booked_minutes, following.booked_start
    if start is None or length is None or then is None:
        return False
    return then - (start + length) > LONGEST_BOOKED_TURNOVER


def _late_start(in_order: list[_Stay], others: list[UntimedCase]) -> int | None:
    """Return the minutes by which a room's first case began late, or None if that is not certain.

    It must also have been booked to be first. `in_order` are the room's timed cases of the day, and
    `others` those with no recorded time.
    """
    first = in_order[0]
    booked = first.booked_start
    if booked is None or first.case.emergency or abs(first.start - booked) > _LONGEST_LATE_START:
        return None
    if any(other.went_ahead and other.booked_start is None for other in others):
        return None  # that case may have been the first
    starts = [stay.booked_start for stay in in_order] + [other.booked_start for other in others]
    if any(start is not None and start < booked for start in starts):
        return None
    return first.start - booked
