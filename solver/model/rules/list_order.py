"""The rule for cases that are marked first or last on their room's list."""

from collections.abc import Iterator, Sequence

from solver.language import tr
from solver.model.day import Day
from solver.model.patient import ListPosition
from solver.model.rules.broken_rule import BrokenRule, Rule


def broken_list_order(day: Day, room: str, order: Sequence[str]) -> Iterator[BrokenRule]:
    """Yield a broken rule for each case that should be first or last in the room, but is not.

    `order` holds the ids of the room's patients. Emergencies and patients who are already under way
    are exempt.
    """
    patients = [day.patient_by_id[who] for who in order]
    patients = [patient for patient in patients if not (patient.emergency or patient.under_way)]
    for place, patient in enumerate(patients):
        if patient.turn is ListPosition.FIRST:
            ahead = next((p.id for p in patients[:place] if p.turn is not ListPosition.FIRST), None)
            if ahead is not None:
                cause = tr(
                    "{id} should be first in {room}, but follows {other}.",
                    id=patient.id,
                    room=room,
                    other=ahead,
                )
                yield BrokenRule(Rule.FIRST_ON_LIST, (ahead, patient.id), cause, room)
        elif patient.turn is ListPosition.LAST:
            behind = next((p.id for p in patients[place:] if p.turn is not ListPosition.LAST), None)
            if behind is not None:
                cause = tr(
                    "{id} should be last in {room}, but {other} follows.",
                    id=patient.id,
                    room=room,
                    other=behind,
                )
                yield BrokenRule(Rule.LAST_ON_LIST, (patient.id, behind), cause, room)
