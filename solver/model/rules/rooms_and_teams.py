"""Which rooms a patient may use, and whether the people and devices they need are there today."""

from collections.abc import Iterator
from dataclasses import replace

from solver.language import tr
from solver.model.day import Day
from solver.model.patient import Patient
from solver.model.resource import Kind
from solver.model.rules.broken_rule import BrokenRule, Rule, broken_for


def broken_room_rule(day: Day, patient: Patient, room: str) -> BrokenRule | None:
    """Return the rule that keeps this patient out of this room at any time of day, or None."""
    units = day.units_named(Kind.ROOM, room)
    if len(units) != 1:
        # A row with a count answers to the name of the whole group, which is not one room.
        units = [unit for unit in units if unit.name == room]
    if not units:
        cause = tr("No room is named {name}.", name=room)
        return broken_for(patient.id, Rule.KNOWN_ROOM, cause, room)
    unit = units[0]
    if patient.locked_room and unit not in day.units_named(Kind.ROOM, patient.locked_room):
        cause = tr(
            "{id} is locked to {locked}, and so cannot use {room}.",
            id=patient.id,
            locked=patient.locked_room,
            room=unit.name,
        )
        return BrokenRule(Rule.ALLOWED_ROOM, (patient.id,), cause, unit.name)
    if patient.rooms and not any(unit in day.units_named(Kind.ROOM, n) for n in patient.rooms):
        cause = tr(
            "{id} may only use {rooms}, not {room}.",
            id=patient.id,
            rooms=", ".join(patient.rooms),
            room=unit.name,
        )
        return BrokenRule(Rule.ALLOWED_ROOM, (patient.id,), cause, unit.name)
    if unit.closed:
        cause = tr("{room} is closed.", room=unit.name)
        return broken_for(patient.id, Rule.IN_SERVICE, cause, unit.name)
    return None


def unavailable_team(day: Day, patient: Patient) -> Iterator[BrokenRule]:
    """Yield a broken rule for each person, device or pool that is needed but out of service."""
    for kind, name in patient.needs:
        if not day.in_service(kind, name):
            cause = tr("{name} is not available today.", name=name)
            yield replace(broken_for(patient.id, Rule.IN_SERVICE, cause, name), column=kind.value)
