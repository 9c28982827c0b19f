"""Which day an imported list is for. The suggestion never costs the open day anything."""

import datetime
from enum import Enum, auto

from solver.importing import PatientReading, example_project, is_running
from solver.merging import recognised
from solver.model import Day


class Destination(Enum):
    """What an import does with the open day."""

    NEW_DAY = auto()
    UPDATE = auto()
    """The list's new values are merged into the day, and what the user entered stays."""
    REPLACE = auto()
    ADD = auto()


def destinations(day: Day, listed: PatientReading, *, pasted: bool) -> list[Destination]:
    """Return the ways in which the list could be imported, with the suggested one first.

    It may start a new day, or update, replace or add to `day`. `pasted` is True if it came from the
    clipboard.
    """
    if is_blank(day):
        return [Destination.REPLACE]
    if day.date is not None and listed.dates.chosen not in (None, day.date):
        return [Destination.NEW_DAY, Destination.ADD]
    suggested = _suggested(day, listed, pasted)
    offered = [one for one in Destination if one is not Destination.REPLACE or not is_running(day)]
    return sorted(offered, key=lambda destination: destination is not suggested)


def is_blank(day: Day) -> bool:
    """Return True if the day has no patients or closures and is not running.

    Such a day can take a list of any date, with its rooms as they were set.
    """
    return not (day.patients or is_running(day) or any(r.closed for r in day.resources))


def is_the_example(day: Day) -> bool:
    """Return True if the day is the unchanged example, and so holds none of the user's work."""
    return day.date is None and day == example_project().day


def _suggested(day: Day, listed: PatientReading, pasted: bool) -> Destination:
    """Guess what the user wants done with the list, from its date and the patients it shares."""
    patients, date = list(listed.patients.values()), listed.dates.chosen
    known = recognised(day, patients)
    if date is not None and date == day.date:
        adds = not known and (pasted or is_running(day))
        return Destination.ADD if adds else Destination.UPDATE
    is_mostly_known = 2 * known > len(patients)
    if date is not None and is_mostly_known:  # The open day has no date.
        is_another_day = is_running(day) and date != datetime.date.today()
        return Destination.NEW_DAY if is_another_day else Destination.UPDATE
    if date is not None or listed.dates.order_is_open:
        return Destination.NEW_DAY
    if not day.patients or is_mostly_known:
        return Destination.UPDATE
    if pasted and (not is_running(day) or 2 * len(patients) < len(day.patients)):
        return Destination.ADD
    return Destination.REPLACE if is_the_example(day) else Destination.NEW_DAY
