"""The hours, breaks and blocks that a room's list must mention."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.language import tr
from solver.model import OPEN_END, Case, Day, Kind, Unit, clock_text, name_key


class _Span(NamedTuple):
    """A period that a room's list mentions. `what` is its kind, and `name` whom it concerns."""

    what: str
    name: str
    start: int
    end: int | None
    room: str = ""


def describe_hours(
    day: Day, room: Unit, cases: Sequence[Case], *, blocks: bool = True
) -> list[str]:
    """Return a phrase for each break and reserved period of a room, and each absence of its team.

    The team is the people who work on `cases`. `blocks=False` leaves out the room's reserved
    periods.
    """
    spans = _spans(day, room, cases)
    return [_describe(day, span) for span in spans if blocks or span.what != "block"]


def hours_signature(day: Day, room: Unit, cases: Sequence[Case]) -> str:
    """Return an untranslated text of the room's hours, breaks and blocks, to detect changes by."""

    def clock(minute: int | None) -> str:
        return "" if minute is None else clock_text(day, minute)

    own = _Span("closed" if room.closed else "open", "", room.opens, room.closes)
    return "; ".join(
        f"{span.what} {clock(span.start)}-{clock(span.end)} {span.name} {span.room}".strip()
        for span in (own, *_spans(day, room, cases))
    )


def _spans(day: Day, room: Unit, cases: Sequence[Case]) -> list[_Span]:
    """Return the room's breaks and blocks, and its people's absences, in order of time."""
    held = {unit for case in cases for unit in case.held}
    people = [
        unit
        for unit in day.units
        if unit.kind in (Kind.SURGEON, Kind.STAFF) and (unit.kind, unit.name) in held
    ]
    spans = [_Span("break", "", pause.start, pause.end) for pause in room.breaks]
    spans += (_Span("block", block.owner, block.start or 0, block.end) for block in room.blocks)
    for person in people:
        spans += _spans_of(day, person, room)
    return sorted(spans, key=lambda span: (span.start, span.name))


def _spans_of(day: Day, person: Unit, room: Unit) -> Iterator[_Span]:
    """Yield the periods that limit when a person can work in this room.

    These are hours shorter than the room's, breaks, and times when another room is reserved for
    them.
    """
    leaves_early = person.closes is not None and person.closes < (room.closes or OPEN_END)
    if person.opens > room.opens or leaves_early:
        yield _Span("hours", person.name, person.opens, person.closes)
    for pause in person.breaks:
        yield _Span("away", person.name, pause.start, pause.end)
    for other in day.units_of_kind(Kind.ROOM):
        for block in other.blocks if other.name != room.name else ():
            if name_key(block.owner) == name_key(person.name):
                yield _Span("elsewhere", person.name, block.start or 0, block.end, other.name)


def _describe(day: Day, span: _Span) -> str:
    name, period = span.name, _period(day, span.start, span.end)
    return {
        "break": tr("Break {period}", period=period),
        "block": tr("Reserved for {name} {period}", name=name, period=period),
        "hours": tr("{name} is available {period}", name=name, period=period),
        "away": tr("{name} is away {period}", name=name, period=period),
        "elsewhere": tr("{name} has {room} {period}", name=name, room=span.room, period=period),
    }[span.what]


def _period(day: Day, start: int, end: int | None) -> str:
    if end is None or end >= OPEN_END:
        return tr("from {time}", time=clock_text(day, start)) if start > 0 else tr("all day")
    if start <= 0:
        return tr("until {time}", time=clock_text(day, end))
    return f"{clock_text(day, start)}–{clock_text(day, end)}"
