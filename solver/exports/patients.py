"""The patient list."""

from collections.abc import Iterable

from solver.columns import duration_fields
from solver.disk import FilePath
from solver.exports.cells import clock_cell, date_cell, flag_cell
from solver.language import tr
from solver.model import Day, Patient, Stage, Status
from solver.tables import Record, Sheet, join_names, write_sheets

DURATION_COLUMNS = [name for stage in Stage for name in duration_fields(stage)]


def write_patients(day: Day, path: FilePath) -> None:
    write_sheets(path, patient_sheet(day.patients, date_cell(day)))


def patient_sheet(patients: Iterable[Patient], date: str = "") -> Sheet:
    """The clean CSV."""
    records = [patient_record(patient, date) for patient in patients]
    return Sheet.of(tr("Patients"), records, ("id", *DURATION_COLUMNS))


def patient_record(patient: Patient, date: str) -> Record:
    minutes = [value for stage in Stage for value in patient.duration(stage)]
    return {
        "id": patient.id,
        "name": patient.name,
        "procedure": patient.procedure,
        "surgeon": join_names(patient.surgeons, people=True),
        **dict(zip(DURATION_COLUMNS, minutes, strict=True)),
        "rooms": join_names(patient.rooms),
        "equipment": join_names(patient.equipment),
        "earliest": clock_cell(patient.earliest),
        "priority": "" if patient.priority == 1 else patient.priority,
        "status": "" if patient.status is Status.LISTED else patient.status.value,
        "locked_room": patient.locked_room or "",
        "fixed_time": clock_cell(patient.fixed_time),
        "emergency": flag_cell(patient.emergency),
        "estimated_stages": join_names(stage.key for stage in sorted(patient.estimated)),
        "date": date,
    }
