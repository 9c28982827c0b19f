"""Edits of the day that are offered when its booking does not fit the hospital as described."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from solver.analysis import ProblemKind, peak_beds
from solver.booking import booked_orders
from solver.importing import some_of, with_more_resources
from solver.language import tr
from solver.learning import UnusualDuration, with_estimate
from solver.model import Day, Kind, Plan, Resource, Stage, format_clock, format_duration, name_key

_MOST_NAMED = 4
"""The most missing rooms that a message names."""
_ROUND_MINUTES = 5
"""A proposed start of the day is rounded down to a multiple of this many minutes."""
_LEAST_EQUAL_GAPS = 3
"""How often the same gap between cases must occur to count as the hospital's turnover time."""


class Remedy(NamedTuple):
    """A proposed edit to the day, which the user can apply with one click."""

    text: str
    """The sentence that says what is wrong."""
    verb: str
    """The text of the button that applies the edit."""
    day: Day
    """The day with the edit made."""
    answers: ProblemKind | None = None
    """The kind of problem that the edit cures. A group of that kind shows the button itself."""


def remedies(booking: Plan) -> Iterator[Remedy]:
    """Return proposed edits to the day's rooms, beds or hours, so that the booked times fit."""
    day = booking.day
    found = (
        _more_rooms(day),
        _earlier_start(day),
        _earlier_rooms(day),
        _shorter_turnover(day),
        _more_beds(booking),
    )
    return (remedy for remedy in found if remedy is not None and remedy.day != day)


def with_usual_durations(day: Day, doubts: Iterable[UnusualDuration]) -> Day:
    """Return the day with each of these unusual surgery durations replaced by the library's."""
    usual = {doubt.patient_id: doubt.usual for doubt in doubts}
    patients = (
        with_estimate(p, Stage.SURGERY, usual[p.id]) if p.id in usual else p for p in day.patients
    )
    return replace(day, patients=tuple(patients))


def _more_rooms(day: Day) -> Remedy | None:
    """Propose adding the rooms that the booking names but the day lacks, if there are any."""
    booked = {name_key(p.booked_room): p.booked_room for p in day.listed if p.booked_room}
    lacking = [name for name in booked.values() if not day.units_named(Kind.ROOM, name)]
    if not lacking:
        return None
    text = tr(
        "The list books rooms that this day lacks: {rooms}. Their cases are shown in other rooms.",
        rooms=some_of(lacking, _MOST_NAMED),
    )
    larger = with_more_resources(day, Kind.ROOM, lacking)
    return Remedy(text, tr("Add the rooms"), larger, ProblemKind.UNKNOWN_ROOM)


def _earlier_start(day: Day) -> Remedy | None:
    """Propose starting the day earlier, if the first booked pre-op falls before its start.

    Beds that opened with the day open earlier too. Other resources open earlier only if a surgery
    is booked earlier.
    """
    timed = [
        (day.minute(p.booked_start), p.preop.likely)
        for p in day.listed
        if p.booked_start is not None and p.booked_room
    ]
    call = day.clock(min((start - preop for start, preop in timed), default=0))
    if not 0 <= call < day.start:
        return None
    start, first_case = call - call % _ROUND_MINUTES, day.clock(min(timed)[0])

    def adjusted(resource: Resource) -> Resource:
        if resource.kind is Kind.BED and resource.opens is not None:
            return (
                replace(resource, opens=start) if start < resource.opens <= day.start else resource
            )
        if resource.kind is not Kind.BED and resource.opens is None:
            return replace(resource, opens=min(day.start, first_case))
        return resource

    text = tr(
        "The first pre-op falls at {call}, before the day starts and its beds open at {start}.",
        call=format_clock(call),
        start=format_clock(day.start),
    )
    earlier = replace(day, start=start, resources=tuple(map(adjusted, day.resources)))
    verb = tr("Start at {time}", time=format_clock(start))
    return Remedy(text, verb, earlier, ProblemKind.BEFORE_THE_DAY)


def _earlier_rooms(day: Day) -> Remedy | None:
    """Propose opening rooms earlier, if most of them are booked before they open.

    One such room suggests a mistake in the booking. If it is most, the hours are more likely wrong.
    """
    firsts: dict[str, int] = {}
    late = set()
    for patient in day.listed:
        rooms = day.units_named(Kind.ROOM, patient.booked_room or "")
        if len(rooms) == 1 and patient.booked_start is not None:
            minute, row = day.minute(patient.booked_start), rooms[0].resource
            firsts[row] = min(minute, firsts.get(row, minute))
            if 0 <= minute < rooms[0].opens:
                late.add(row)
    if 2 * len(late) <= len(firsts):
        return None
    opens = day.clock(max(0, min(firsts[row] for row in late)))
    resources = tuple(
        replace(r, opens=opens) if r.kind is Kind.ROOM and r.name in late else r
        for r in day.resources
    )
    time = format_clock(opens)
    text = tr("Most rooms are booked before they open, from {time}.", time=time)
    earlier = replace(day, resources=resources)
    return Remedy(text, tr("Open at {time}", time=time), earlier, ProblemKind.BEFORE_ROOM_OPENS)


def _shorter_turnover(day: Day) -> Remedy | None:
    """Propose a shorter turnover time, if most cases are booked with the same shorter gap."""
    gaps: Counter[int] = Counter()
    own = {r.name for r in day.resources if r.kind is Kind.ROOM and r.turnover is not None}
    for room, order in booked_orders(day).items():
        if day.units_named(Kind.ROOM, room)[0].resource in own:
            continue
        for first, second in pairwise(day.patient_by_id[who] for who in order):
            if first.turnover is not None:
                continue
            if first.booked_start is not None and second.booked_start is not None:
                between = day.minute(second.booked_start) - day.minute(first.booked_start)
                gaps[between - first.surgery.likely] += 1
    gap, count = max(gaps.items(), key=lambda pair: pair[1], default=(0, 0))
    if not 0 < gap < day.room_turnover or count < _LEAST_EQUAL_GAPS or 2 * count <= gaps.total():
        return None
    time = format_duration(gap)
    text = tr(
        "Most cases are booked {time} apart, but the day's turnover is {turnover}.",
        time=time,
        turnover=format_duration(day.room_turnover),
    )
    shorter = replace(day, room_turnover=gap)
    return Remedy(text, tr("Make it {time}", time=time), shorter, ProblemKind.SHORT_ROOM_TURNOVER)


def _more_beds(booking: Plan) -> Remedy | None:
    """Propose more beds, if the booking needs more at once than the day has.

    This is done only if one row of the resource table holds all beds. With several rows, there is
    no telling which is short.
    """
    day, needed = booking.day, peak_beds(booking.without_spans).likely
    rows = [resource for resource in day.resources if resource.kind is Kind.BED]
    if len(rows) != 1 or not 1 < rows[0].count < needed:
        return None
    text = tr(
        "The booking needs {needed} beds at once, but the day has {beds}. Do you have more?",
        needed=needed,
        beds=rows[0].count,
    )
    resources = tuple(replace(r, count=needed) if r is rows[0] else r for r in day.resources)
    larger = replace(day, resources=resources)
    return Remedy(text, tr("We have {count}", count=needed), larger, ProblemKind.TOO_FEW_BEDS)
