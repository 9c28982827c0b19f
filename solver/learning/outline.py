"""Proposes a hospital's rooms, hours, beds and turnover from its past cases or from one list."""

import datetime
import math
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import NamedTuple

from solver.learning.cases import PastCase
from solver.learning.hospital import Hospital
from solver.learning.room_gaps import LONGEST_BOOKED_TURNOVER, time_in_room
from solver.model import MAX_BEDS, Kind, Patient, Resource, Stage, Status, numbered_resources

_RECENT_DAYS = 120
"""Only this many of a history's last dates count, since rooms and hours change over the years."""
_LEAST_ROOM_SHARE = 0.03
"""A room with a smaller share of the busiest room's cases is taken for a slip or a stand-in."""
_RARE_SHARE = 0.02
"""The share of booked lists that may lie outside the hours, and of days that may need more beds."""
_OVERRUN_SHARE = 0.2
"""The same share if only real times are known, since real lists often run over."""
_FINE_STEP = 5
"""In minutes. The opening time and the turnover are rounded to this."""
_COARSE_STEP = 30
"""In minutes. The closing time, and the time by which beds open early, are rounded up to this."""
_LEAST_PREOP_LEAD = 60
"""The fewest minutes by which the beds open before the rooms."""
_BEDS_A_ROOM = 1.5
"""The fewest beds proposed for each room. Real days need more than their bookings show."""


@dataclass(frozen=True)
class HospitalOutline:
    """The few facts with which a hospital is first set up. Times are minutes since midnight."""

    rooms: tuple[str, ...]
    beds: int
    turnover: int
    opens: int = 8 * 60
    closes: int = 17 * 60
    preop_lead: int = _LEAST_PREOP_LEAD
    """The minutes by which the beds open before the rooms, so that the first pre-op fits."""

    @classmethod
    def of(cls, hospital: Hospital) -> "HospitalOutline":
        """Return a hospital's rooms, beds and turnover, with the hours of an ordinary day."""
        rooms, beds = (
            tuple(name for r in hospital.resources if r.kind is kind for name in r.unit_names)
            for kind in (Kind.ROOM, Kind.BED)
        )
        return cls(rooms, len(beds), hospital.room_turnover)

    def applied_to(self, hospital: Hospital) -> Hospital:
        """Return the hospital with these rooms, beds, hours and turnover in place of its own."""
        rooms = (Resource(Kind.ROOM, n, opens=self.opens, closes=self.closes) for n in self.rooms)
        lead = max(self.preop_lead, hospital.default_preop.longest)
        return replace(
            hospital,
            resources=(*rooms, *numbered_resources(rooms=0, beds=self.beds)),
            start=max(0, self.opens - lead),
            room_turnover=self.turnover,
        )


class _Slot(NamedTuple):
    """When an elective case was to be in its room, and the minutes in a bed before and after."""

    date: datetime.date | None
    room: str
    start: int
    end: int
    preop: int
    recovery: int


def outline_from_history(
    cases: Sequence[PastCase], hospital: Hospital, assumed: HospitalOutline
) -> HospitalOutline:
    """Propose rooms, hours, beds and turnover from recent past cases, or else from `assumed`.

    The hours follow the booking, or else the real times. The turnover is the real median.
    `hospital` gives the usual pre-op and recovery for cases that have none recorded.
    """
    dates = set(sorted({case.date for case in cases if case.date})[-_RECENT_DAYS:])
    recent = [case for case in cases if case.date in dates] if dates else cases
    counts = Counter(case.room for case in recent if case.room)
    least = _LEAST_ROOM_SHARE * max(counts.values(), default=0)
    rooms = [room for room, count in counts.items() if count >= least]
    # Without dates, the cases of many days would seem to be in their beds at once.
    slots = [slot for case in recent if case.date and (slot := _past_slot(case, hospital))]
    turnovers = [case.turnover for case in recent if case.turnover is not None]
    is_booked = 2 * sum(case.booked_start is not None for case in recent) > len(slots)
    return _outline(assumed, rooms, slots, turnovers, _RARE_SHARE if is_booked else _OVERRUN_SHARE)


def outline_from_lists(
    lists: Sequence[Sequence[Patient]], assumed: HospitalOutline
) -> HospitalOutline:
    """Propose rooms, hours, beds and turnover that fit `lists`, the booked patients of some days.

    What they do not show is taken from `assumed`. The turnover is the usual booked gap.
    """
    rooms = {p.booked_room for patients in lists for p in patients if p.booked_room}
    slots = [
        _Slot(
            datetime.date.fromordinal(number),  # only to keep the days apart
            patient.booked_room or "",
            patient.booked_start,
            patient.booked_start + patient.surgery.likely,
            patient.preop.likely,
            patient.recovery.likely,
        )
        for number, patients in enumerate(lists, 1)
        for patient in patients
        if patient.booked_start is not None
        and patient.status is Status.LISTED
        and not patient.emergency
    ]
    gaps = (b.start - a.end for each in _room_days(slots) for a, b in pairwise(each) if a.room)
    turnovers = [gap for gap in gaps if 0 <= gap <= LONGEST_BOOKED_TURNOVER]
    return _outline(assumed, rooms, slots, turnovers, rare_share=0)


def _outline(
    assumed: HospitalOutline,
    rooms: Iterable[str],
    slots: list[_Slot],
    turnovers: list[int],
    rare_share: float,
) -> HospitalOutline:
    """Return `assumed` with the rooms, hours, beds and turnover that the cases show put in.

    `slots` are the cases' times in their rooms, and `turnovers` the minutes between cases. The
    fraction `rare_share` of the days may fall outside the hours, or need more beds.
    """

    def high(values: Iterable[int]) -> int:
        in_order = sorted(values, reverse=True)
        return in_order[int(rare_share * len(in_order))]

    outline = assumed
    if names := tuple(sorted(rooms, key=lambda name: (len(name), name))):
        outline = replace(outline, rooms=names, beds=math.ceil(_BEDS_A_ROOM * len(names)))
    if turnovers:
        steps = math.floor(statistics.median(turnovers) / _FINE_STEP + 0.5)
        outline = replace(outline, turnover=steps * _FINE_STEP)
    if slots:
        room_days = _room_days(slots)
        earliest = -high(-each[0].start for each in room_days)
        outline = replace(
            outline,
            opens=earliest - earliest % _FINE_STEP,
            closes=_rounded_up(high(max(slot.end for slot in each) for each in room_days)),
            beds=max(outline.beds, high(_most_beds_by_date(slots))),
            preop_lead=max(_LEAST_PREOP_LEAD, _rounded_up(high(e[0].preop for e in room_days))),
        )
    return replace(outline, beds=min(outline.beds, MAX_BEDS))


def _past_slot(case: PastCase, hospital: Hospital) -> _Slot | None:
    """Return an elective case's booked times, or else its real ones, or None if it has neither."""
    minutes = {timing.stage: timing.minutes for timing in case.timings}
    start, length = case.booked_start, case.booked_minutes or minutes.get(Stage.SURGERY)
    if start is None and (real := time_in_room(case)):
        start = real[0]
    if start is None or length is None or case.emergency:
        return None
    preop, recovery = (
        minutes.get(stage, hospital.default_duration(stage).likely)
        for stage in (Stage.PREOP, Stage.RECOVERY)
    )
    return _Slot(case.date, case.room, start, start + length, preop, recovery)


def _room_days(slots: list[_Slot]) -> list[list[_Slot]]:
    """Group the cases' times in their rooms by room and date, each group in order of time."""
    groups = defaultdict(list)
    for slot in sorted(slots, key=lambda slot: slot.start):
        groups[slot.date, slot.room].append(slot)
    return list(groups.values())


def _most_beds_by_date(slots: list[_Slot]) -> list[int]:
    """Return, for each date, the most patients who are in pre-op or recovery at one time."""
    events: dict[datetime.date | None, list[tuple[int, int]]] = defaultdict(list)
    for slot in slots:
        for begins, ends in (
            (slot.start - slot.preop, slot.start),
            (slot.end, slot.end + slot.recovery),
        ):
            events[slot.date] += (begins, 1), (ends, -1)
    return [max(accumulate(change for _, change in sorted(day))) for day in events.values()]


def _rounded_up(minutes: int) -> int:
    return math.ceil(minutes / _COARSE_STEP) * _COARSE_STEP
