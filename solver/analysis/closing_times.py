"""Names the rooms, people and devices that a booking or a plan uses past their closing time.

That breaks no rule, so the checker is silent about it. The times are the planned ones, at likely
durations, and not those of the simulation.
"""

from collections.abc import Sequence
from typing import NamedTuple

from solver.analysis.figures import overtime
from solver.analysis.problem_groups import FEWEST_IN_A_GROUP, name_a_few
from solver.language import tr
from solver.model import Kind, Plan, PlanKind, Unit, clock_text, join_phrases


class PastClosing(NamedTuple):
    """One room, person or device that is still in use after its closing time."""

    unit: Unit
    minutes: int
    """How long after the closing time its last case ends."""
    patient_ids: tuple[str, ...]
    """The cases that end after the closing time, in the order of the day."""
    cause: str
    """A sentence that says who, until when, the closing time and the cases."""


class ClosingLine(NamedTuple):
    """One line for the user on a room, person or device used past closing, or on many rooms."""

    text: str
    members: tuple[PastClosing, ...]

    @property
    def patient_ids(self) -> tuple[str, ...]:
        return tuple(who for one in self.members for who in one.patient_ids)

    @property
    def is_about_rooms(self) -> bool:
        return self.members[0].unit.kind is Kind.ROOM


def past_closing(plan: Plan) -> list[PastClosing]:
    """Return the people and devices used past closing, and then the rooms, each worst first.

    In a booking, a case with no known room does not count. Its place and time were only filled in
    for the chart.
    """
    day, is_booking = plan.day, plan.kind is PlanKind.BOOKING
    unplaced = {p.id for p in day.listed if is_booking and day.booked_room(p) is None}
    found = []
    for late in overtime(plan.without_spans):
        cases = {who: by.likely for who, by in late.patients if by.likely and who not in unplaced}
        if not cases or late.unit.kind is Kind.BED:
            continue
        minutes = max(cases.values())
        fields = _unit_and_times(plan, late.unit, minutes) | {"ids": join_phrases(cases)}
        if is_booking:
            cause = tr("{name} is booked until {until}, past closing at {closes}: {ids}.", **fields)
        else:
            cause = tr("{name} is kept until {until}, past closing at {closes}: {ids}.", **fields)
        found.append(PastClosing(late.unit, minutes, tuple(cases), cause))
    return sorted(found, key=lambda one: (one.unit.kind is Kind.ROOM, -one.minutes))


def past_closing_lines(plan: Plan) -> list[ClosingLine]:
    """Return a line for the user on each person, device and room used past its closing time.

    If there are several such rooms, they share the last line.
    """
    found = past_closing(plan)
    rooms = [one for one in found if one.unit.kind is Kind.ROOM]
    if len(rooms) < FEWEST_IN_A_GROUP:
        return [ClosingLine(one.cause, (one,)) for one in found]
    others = [ClosingLine(one.cause, (one,)) for one in found if one.unit.kind is not Kind.ROOM]
    return [*others, ClosingLine(_describe_rooms(plan, rooms), tuple(rooms))]


def _describe_rooms(plan: Plan, rooms: Sequence[PastClosing]) -> str:
    """Name the rooms that run past closing, and give the times and cases of the first."""
    fields = {"count": len(rooms), "names": name_a_few(one.unit.name for one in rooms)}
    if plan.kind is PlanKind.BOOKING:
        text = tr("{count} rooms are booked past closing: {names}.", **fields)
    else:
        text = tr("{count} rooms are kept past closing: {names}.", **fields)
    worst = tr(
        "The worst is {name}, which closes at {closes} and runs until {until}: {ids}.",
        ids=join_phrases(rooms[0].patient_ids),
        **_unit_and_times(plan, rooms[0].unit, rooms[0].minutes),
    )
    return f"{text} {worst}"


def _unit_and_times(plan: Plan, unit: Unit, minutes: int) -> dict[str, str]:
    """Return, as text, the name, closing time and real end of a room, person or device.

    `minutes` is how long it is used after closing.
    """
    closes = unit.closes or 0
    return {
        "name": unit.name,
        "closes": clock_text(plan.day, closes),
        "until": clock_text(plan.day, closes + minutes),
    }
