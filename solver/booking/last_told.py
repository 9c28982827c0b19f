"""What people were last told: the times on a printed list, or else the hospital's booking."""

from collections.abc import Sequence
from dataclasses import replace

from solver.booking.was_and_now import NewSlot, new_slots
from solver.language import tr, trn
from solver.model import BookedSlot, PaperPart, Plan, Printout, Stage

_READ_BY_SURGEONS = {PaperPart.ROOMS, PaperPart.CALLS}
"""The parts of a print that tell the surgeons their rooms and times."""


def print_last_told(plan: Plan, printed: Sequence[Printout]) -> Printout | None:
    """Return the printed list to compare the plan with, or None to use the hospital's booking.

    It is the latest print that differs from the plan. One that shows the plan as it stands is
    passed over, because the calls may be made after the lists are printed. Once a printed day is
    under way, the booking is too old to compare with.
    """
    day = plan.day
    prints = [
        one
        for one in reversed(printed)
        if one.parts & _READ_BY_SURGEONS and not one.public
        if one.date == day.date or None in (one.date, day.date)
    ]
    otherwise = prints[0] if prints and day.now is not None else None
    return next((one for one in prints if _differs(plan, one)), otherwise)


def slots_to_tell(plan: Plan, told: Printout | None) -> list[NewSlot]:
    """Return the cases whose room or time differs from what people were told.

    `told` is the printed list that they have, or None for the hospital's booking.
    """
    if told is None:
        return new_slots(plan)
    slots, unlisted = _printed_slots(told), BookedSlot(None, None)
    patients = []
    for patient in plan.day.patients:
        slot = slots.get(patient.id, unlisted)
        patients.append(patient.rebooked(slot.room, slot.start))
    return new_slots(plan, replace(plan.day, patients=tuple(patients)))


def describe_differences(count: int, told: Printout | None) -> str:
    """Say that `count` cases differ from the printed list `told`, or if None from the booking."""
    if told is not None:
        return trn(
            "{n} case differs from the list printed {time}.",
            "{n} cases differ from the list printed {time}.",
            count,
            time=told.time,
        )
    return trn(
        "{n} case differs from the hospital's booking.",
        "{n} cases differ from the hospital's booking.",
        count,
    )


def describe_comparison(told: Printout | None) -> str:
    """Say that the plan is compared with the printed list `told`, or if None with the booking."""
    if told is None:
        return tr("The plan is compared with the hospital's booking.")
    return tr("The plan is compared with the list printed {time}.", time=told.time)


def _printed_slots(printout: Printout) -> dict[str, BookedSlot]:
    """Return each printed room and time by patient id.

    A deleted patient is left out, since their id may now be somebody else's.
    """
    cases = (case for case in printout.cases if not case.details_removed)
    return {case.patient_id: BookedSlot(case.room, case.start) for case in cases}


def _differs(plan: Plan, printout: Printout) -> bool:
    """True if a case that has not started is not as printed, or was added or taken off since."""
    day, printed = plan.day, _printed_slots(printout)
    planned = {
        case.patient_id: BookedSlot(case.room, day.clock(case.surgery.start.likely))
        for case in plan.cases
    }
    waiting = (patient.id for patient in day.patients if patient.stages_started <= Stage.SURGERY)
    return any(planned.get(who) != printed.get(who) for who in waiting)
