"""Exports a day's recorded times as a history from which a library can learn."""

from solver.disk import FilePath
from solver.exports.cells import clock_cell, date_cell, flag_cell
from solver.language import tr
from solver.learning import booking_of, describe_assumed, recorded_span
from solver.model import Day, Patient, Stage, Status, refusal
from solver.tables import Record, Sheet, join_names, write_sheets


def write_history(day: Day, path: FilePath) -> None:
    """Save the stages that have an observed start and end as a table, without patients' names.

    The other cases of the same rooms are listed without times, so that the time which they took is
    not mistaken for a turnover. Raises InputError if no stage was observed.
    """
    observed = {p.id: p for p in day.patients if any(map(recorded_span, p.actual))}
    rooms = {booking_of(patient).room for patient in observed.values()} - {""}
    records = [
        _record(day, patient)
        for patient in day.patients
        if patient.id in observed or booking_of(patient).room in rooms
    ]
    if not records:
        message = tr("No stage has a recorded start and end yet, so there is no history.")
        raise refusal(f"{message}\n{describe_assumed(day)}".strip())
    always = "id", "procedure", "surgery_in", "surgery_out"
    write_sheets(path, Sheet.of(tr("History"), records, always))


def _record(day: Day, patient: Patient) -> Record:
    """Return one patient's row of the history."""
    record: Record = {
        "id": patient.id,
        "date": date_cell(day),
        "procedure": patient.procedure,
        "surgeon": join_names(patient.surgeons, people=True),
        "status": "" if patient.status is Status.LISTED else patient.status.value,
    }
    for stage, actual in zip(Stage, patient.actual, strict=True):
        times = recorded_span(actual) or (None, None)
        record[f"{stage.key}_in"], record[f"{stage.key}_out"] = map(clock_cell, times)
    booking = booking_of(patient)
    record["room"] = booking.room
    record["service"] = booking.service
    record["booked_start"] = clock_cell(booking.booked_start)
    record["booked_minutes"] = booking.booked_minutes or ""
    record["emergency"] = flag_cell(booking.emergency)
    return record
