"""Finds the reasons why a day cannot be planned, before any search begins."""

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
    """Raise InputError if the day cannot be planned, whichever goal the user has chosen."""
    if faults := find_faults(day) or list(_lacks(day)) or list(_unmet_needs(day)):
        raise InputError(faults)


def _lacks(day: Day) -> Iterator[Fault]:
    """Yield a fault if the day has no patients to plan, and one if it has no rooms."""
    if not day.patients:
        yield Fault(tr("The patient list is empty."))
    elif not day.listed:
        yield Fault(tr("Every patient is on hold or cancelled."))
    if not day.units_of_kind(Kind.ROOM):
        yield Fault(tr("There are no operating rooms."))


def _unmet_needs(day: Day) -> Iterator[Fault]:
    """Yield a fault for each requirement of a patient to be planned that no plan could meet."""
    for index, patient in enumerate(day.patients):
        for broken in unkeepable_rules(day, patient) if patient.status is Status.LISTED else ():
            yield Fault(broken.cause, column=broken.column, patient=index)
