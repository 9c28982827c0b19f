"""Which day an imported list is for. The suggestion never costs the open day anything."""

from enum import Enum, auto

from solver.importing import PatientReading, is_running, recognised
from solver.model import Day


class Destination(Enum):
    NEW_DAY = auto()
    REPLACE = auto()
    """On a running day this only brings the list up to date."""
    ADD = auto()


def destinations(day: Day, listed: PatientReading, *, pasted: bool) -> list[Destination]:
    """Those that make sense, the suggested one first."""
    if is_blank(day):
        return [Destination.REPLACE]
    if day.date is not None and listed.dates.chosen not in (None, day.date):
        return [Destination.NEW_DAY, Destination.ADD]
    suggested = _suggested(day, listed, pasted)
    return sorted(Destination, key=lambda destination: destination is not suggested)


def is_blank(day: Day) -> bool:
    """Nothing ties it to its date, so it can take any list, with the rooms as they were set."""
    return not (day.patients or is_running(day) or any(r.closed for r in day.resources))


def _suggested(day: Day, listed: PatientReading, pasted: bool) -> Destination:
    patients, date = list(listed.patients.values()), listed.dates.chosen
    known = recognised(day, patients)
    if date is not None and date == day.date:
        adds = not known and (pasted or is_running(day))
        return Destination.ADD if adds else Destination.REPLACE
    if date is not None or listed.dates.order_is_open:
        return Destination.NEW_DAY
    if not day.patients or 2 * known > len(patients):
        return Destination.REPLACE
    if pasted and (not is_running(day) or 2 * len(patients) < len(day.patients)):
        return Destination.ADD
    # An undated day that has not begun is a trial, such as the example.
    return Destination.NEW_DAY if day.date or is_running(day) else Destination.REPLACE
