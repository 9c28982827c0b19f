"""Turning the rows of an exported workbook back into a booking.

Each row has two slots: the planned room and start, which may have been edited in Excel, and the
room and start that the hospital had booked. The planned slot becomes the booking, and the
hospital's is kept as the patient's `original_slot`.
"""

from dataclasses import replace
from math import inf

from solver.booking import booked_plan, can_draw_booking
from solver.importing.reading import Reading
from solver.importing.workbook_set_up import WorkbookSetUp
from solver.language import tr
from solver.model import BookedSlot, Day, Patient, Status
from solver.tables import Row, bare_number, optional_clock

_NO_SLOT = BookedSlot()


def restore_booking(
    reading: Reading, cases: list[tuple[Row, Patient]], set_up: WorkbookSetUp | None
) -> list[tuple[Row, Patient]]:
    """Restore the hospital's booked rooms, starts and list order from a workbook that we exported.

    `cases` come in sheet order, booked as planned. If the plan differs it stays the booking, the
    hospital's is kept as `original_slot`, and `reading` (the import) gets a note. `set_up` has the
    workbook's rooms, beds and hours.
    """
    slots = {row.number: _hospital_slot(reading, row) for row, _ in cases}
    in_list_order = sorted(cases, key=lambda case: _list_position(reading, case[0]))
    as_listed = [(row, _booked_at(patient, slots[row.number])) for row, patient in in_list_order]
    if set_up is not None:
        day = set_up.applied_to(Day(tuple(patient for _, patient in as_listed)))
        if _gives_planned_slots(day, [patient for _, patient in cases]):
            return as_listed
    note = tr(
        "The plan opens as a booking, with its rooms and starts. Beds and times of sending are "
        "worked out again, and may differ from the ward sheet."
    )
    reading.notes.append(note)
    # A case with no start follows the row above it, so then the order of the sheet must stay.
    listed = (patient for _, patient in cases if patient.status is Status.LISTED)
    if all(patient.booked_start is not None for patient in listed):
        cases = in_list_order
    if all(slot == _NO_SLOT for slot in slots.values()):
        return cases
    return [(row, _with_original(patient, slots[row.number])) for row, patient in cases]


def _hospital_slot(reading: Reading, row: Row) -> BookedSlot:
    """Return the room and start that the row says the hospital had booked.

    `reading` is the exported workbook's list, which is being imported again.
    """
    start = reading.value(row, "original_start", optional_clock, None)
    return BookedSlot(reading.text(row, "original_room") or None, start)


def _list_position(reading: Reading, row: Row) -> float:
    """Return the row's place in the original list. A row that was added in Excel comes last.

    `reading` is the exported workbook's list, which is being imported again.
    """
    return bare_number(reading.text(row, "list_position")) or inf


def _booked_at(patient: Patient, slot: BookedSlot) -> Patient:
    return replace(patient, booked_room=slot.room, booked_start=slot.start)


def _gives_planned_slots(day: Day, planned: list[Patient]) -> bool:
    """Return True if the hospital's booking, as a plan, has every case where the sheet has it.

    Then nothing was moved, and a booking that gave rooms but no times can stay as it was. `day` has
    the hospital's booking, and `planned` the sheet's rooms and starts.
    """
    if not can_draw_booking(day):
        return False
    drawn = {
        case.patient_id: BookedSlot(case.room, day.clock(case.surgery.start.likely))
        for case in booked_plan(day).cases
    }
    return all(
        drawn.get(patient.id, _NO_SLOT) == BookedSlot(patient.booked_room, patient.booked_start)
        for patient in planned
    )


def _with_original(patient: Patient, original: BookedSlot) -> Patient:
    """Return the patient with `original`, the hospital's room and start, kept beside the plan's.

    It is kept only if they differ. A patient who is cancelled or on hold and has no planned room or
    start is booked at the hospital's again.
    """
    planned = BookedSlot(patient.booked_room, patient.booked_start)
    if planned == _NO_SLOT and patient.status is not Status.LISTED:
        return _booked_at(patient, original)
    return patient if planned == original else replace(patient, original_slot=original)
