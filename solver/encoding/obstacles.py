"""Why a day cannot be planned, found before any search."""

from collections.abc import Iterator

from solver.language import tr
from solver.model import (
    Day,
    Fault,
    InputError,
    Kind,
    Status,
    find_faults,
    unkeepable_rules,
)


def check_day(day: Day) -> None:
    """Raises InputError with what stands in the way of a plan for any goal."""
    if faults := find_faults(day) or list(_lacks(day)) or list(_unmet_needs(day)):
        raise InputError(faults)


def _lacks(day: Day) -> Iterator[Fault]:
    if not day.patients:
        yield Fault(tr("The patient list is empty."))
    elif not day.listed:
        yield Fault(tr("Every patient is on hold or cancelled."))
    if not day.units_of_kind(Kind.ROOM):
        yield Fault(tr("There are no operating rooms."))


def _unmet_needs(day: Day) -> Iterator[Fault]:
    for index, patient in enumerate(day.patients):
        for broken in unkeepable_rules(day, patient) if patient.status is Status.LISTED else ():
            yield Fault(broken.cause, column=broken.column, patient=index)
