"""The times and places in the rows of the room lists and ward lists, by their columns' keys.

What a row says of the patient is added by the caller, since a print may have to leave some out.
"""

from solver.exports.list_columns import Clock, Value
from solver.exports.theatre_lists import ready_time, send_time
from solver.language import tr
from solver.model import Case, Day, Patient


def room_row(day: Day, case: Case, order: int) -> dict[str, Value]:
    """Return a case's room, position and times for its room's list. `order` counts from 1."""
    return {
        "room": case.room,
        "order": order,
        "start": Clock(day.clock(case.surgery.start.likely)),
        "end": Clock(day.clock(case.surgery.end.likely)),
    }


def ward_row(day: Day, case: Case, *, with_ready_time: bool) -> dict[str, Value]:
    """Return the times and the room that a ward's list shows for a patient who is to be sent."""
    return {
        "ready": Clock(ready_time(day, case)) if with_ready_time else "",
        "send": Clock(send_time(day, case)),
        "sent": tr("Sent") if day.patient_by_id[case.patient_id].under_way else "",
        "room": case.room,
        "surgery": Clock(day.clock(case.surgery.start.likely)),
        "out": Clock(day.clock(case.recovery.end.likely)),
    }


def staying_row(patient: Patient) -> dict[str, Value]:
    """Return the cell that tells a ward not to send a patient who is on hold or cancelled."""
    return {"send": "\n".join([tr("Do not send"), patient.status.label])}
