"""What a revised list would do to the day, in a sentence or two."""

from collections.abc import Sequence

from solver.importing import some_of
from solver.language import tr
from solver.merging import Difference, Presence, Side
from solver.tables import quoted

_MOST_NAMED = 3
"""The most patients that are named in each sentence. The others are only counted."""


def describe_update(differences: Sequence[Difference]) -> str:
    """Return sentences that say which patients the revised list adds, changes and puts on hold."""
    arriving = [one for one in differences if one.kept is not Side.OURS]
    new = [one for one in arriving if one.theirs is Presence.PRESENT]
    changed = [one for one in arriving if not isinstance(one.theirs, Presence)]
    held = [one for one in arriving if one.theirs is Presence.DROPPED]
    lines = [
        new and tr("New: {patients}.", patients=_named(new)),
        changed and tr("Changed: {patients}.", patients=_named(changed)),
        held and tr("Put on hold: {patients}.", patients=_named(held)),
    ]
    return " ".join(line for line in lines if line) or tr("The list changes nothing.")


def is_of_other_patients(differences: Sequence[Difference], rows: int) -> bool:
    """Return True if the list and the day each have more patients of their own than they share."""
    new = sum(one.ours is Presence.ABSENT for one in differences)
    missing = sum(one.theirs is Presence.DROPPED for one in differences)
    return min(new, missing) > max(1, rows - new)


def _named(differences: Sequence[Difference]) -> str:
    """Return the number of patients that these differences concern, and the first few by name."""
    subjects = dict.fromkeys(one.subject for one in differences)
    return f"{len(subjects)} ({some_of((quoted(one.title) for one in subjects), _MOST_NAMED)})"
