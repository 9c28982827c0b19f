"""Exports the patient list in the program's own columns."""

from collections.abc import Collection, Iterable, Sequence
from graphlib import CycleError, TopologicalSorter

from solver.columns import duration_fields, extra_header, squash
from solver.disk import FilePath
from solver.exports.cells import clock_cell, date_cell, flag_cell
from solver.language import tr
from solver.model import Day, ListPosition, Patient, Stage, Status
from solver.tables import Record, Sheet, join_names, write_sheets

DURATION_COLUMNS = [name for stage in Stage for name in duration_fields(stage)]


def write_patients(day: Day, path: FilePath) -> None:
    """Save the day's patients as a CSV or Excel table that can be imported again."""
    write_sheets(path, patient_sheet(day.patients, date_cell(day)))


def patient_sheet(patients: Iterable[Patient], date: str = "") -> Sheet:
    """Return the patients as a table in the program's own columns, with this date in each row."""
    cases = [(patient, patient_record(patient, date)) for patient in patients]
    return with_extras(tr("Patients"), cases, ("id", *DURATION_COLUMNS))


def with_extras(
    title: str, cases: Sequence[tuple[Patient, Record]], always: Collection[str]
) -> Sheet:
    """Return a table of the records, followed by the columns that only the imported list had.

    An empty column is left out unless it is named in `always`. Each of the `cases` is a patient
    with their row, by column name.
    """
    headers = {name: extra_header(name) for name in _extra_names(p for p, _ in cases)}
    if _may_be_one_patient([patient for patient, _ in cases]):
        always = (*always, "same_patient")
    own = Sheet.of(title, [record for _, record in cases], always).columns
    records = [
        record | {headers[name]: text for name, text in patient.extras} for patient, record in cases
    ]
    return Sheet(title, [*own, *headers.values()], records)


def _may_be_one_patient(patients: Sequence[Patient]) -> bool:
    """True if two patients have the same name, so that an import would take them for one."""
    marks = [squash(patient.name) for patient in patients if patient.name]
    return len(set(marks)) < len(marks)


def _extra_names(patients: Iterable[Patient]) -> list[str]:
    """Return the headers of the patients' extra columns, in the order of the imported list."""
    orders = dict.fromkeys(tuple(name for name, _ in patient.extras) for patient in patients)
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for names in orders:
        for place, name in enumerate(names):
            sorter.add(name, *names[max(place - 1, 0) : place])
    try:
        return list(sorter.static_order())
    except CycleError:  # patients from several lists
        return list(dict.fromkeys(name for names in orders for name in names))


def patient_record(patient: Patient, date: str, room_column: str = "room") -> Record:
    """Return a patient's row by column name. The booked room goes under `room_column`."""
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
        room_column: patient.booked_room or "",
        "booked_start": clock_cell(patient.booked_start),
        "service": patient.service,
        "anaesthetist": join_names(patient.anaesthetists, people=True),
        "staff": join_names(patient.staff),
        "turn": "" if patient.turn is ListPosition.ANY else patient.turn.value,
        "same_patient": patient.person,
        "ward": patient.ward,
        "side": patient.side,
        "alerts": patient.alerts,
        "notes": patient.notes,
        "turnover": "" if patient.turnover is None else patient.turnover,
    }
