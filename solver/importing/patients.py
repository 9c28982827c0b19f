"""Reading a patient list."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from solver.columns import (
    PATIENTS,
    ReadOptions,
    duration_fields,
    find_layout,
    guess_by_content,
    is_operation,
    is_workbook,
)
from solver.disk import FilePath
from solver.importing.day_choice import Dates, choose_day
from solver.importing.patient_rows import PatientRows, has_times
from solver.importing.people import NameQuestion
from solver.importing.reading import Reading, Warn
from solver.importing.resources import examine_resources
from solver.importing.same_patient import with_persons
from solver.importing.starter import new_hospital
from solver.importing.workbook_booking import restore_booking
from solver.importing.workbook_set_up import WorkbookSetUp, read_set_up
from solver.language import tr
from solver.learning import Hospital
from solver.model import (
    MAX_PATIENTS,
    Day,
    Fault,
    Kind,
    Patient,
    Resource,
    Stage,
    find_patient_faults,
    name_key,
    refusal,
    too_many_patients,
)
from solver.tables import Source, open_file

_SAMPLE_ROWS = 30
"""The number of rows from which the columns of a list with no header are guessed."""
_MOST_SERIAL_DIGITS = 4
"""Added patients are numbered on from the day's highest id that has at most this many digits."""
_NEWER_FIELDS = {
    *("service", "anaesthetist", "staff", "turn", "order", "first", "last", "surgery_in"),
    *("ward", "side", "alerts", "notes", "patient_number", "day", "surname", "turnover"),
}
"""The fields that earlier releases could not read, and so their remembered columns lack."""


class ImportedPatients(NamedTuple):
    """The patients of a list that was read without errors, and its date if it has one."""

    patients: tuple[Patient, ...]
    date: datetime.date | None


@dataclass
class PatientReading:
    """The result of importing a patient list: its patients, errors and questions for the user."""

    reading: Reading
    dates: Dates = field(default_factory=Dates)
    patients: dict[int, Patient] = field(default_factory=dict)
    """The patients by row number. A row with a fault gives none."""
    booked_rooms: tuple[str, ...] = ()
    questions: Sequence[NameQuestion] = ()
    lowest_most_urgent: bool | None = None
    """True if the lowest priority number is read as most urgent.

    None if no priority is a number.
    """
    priority_is_assumed: bool = False
    set_up: WorkbookSetUp | None = None
    """The rooms, beds, people and hours that came with the list, if it is an exported workbook."""

    def conclude(self, warn: Warn | None = None) -> ImportedPatients:
        """Return the patients and the date, or raise InputError if there are errors or no patients.

        `warn` is called with each note on what was assumed.
        """
        self.reading.conclude(warn, self._notes_on_unused_options())
        if not self.patients:
            raise refusal(tr("The list has no patients."))
        return ImportedPatients(tuple(self.patients.values()), self.dates.chosen)

    @property
    def lacks_rooms_or_beds(self) -> bool:
        """True if the user has not given both rooms and beds, and the file brings none either."""
        return self.set_up is None and not {Kind.ROOM, Kind.BED} <= self.reading.options.given_kinds

    def placed_in_day(self, imported: ImportedPatients, resources: tuple[Resource, ...]) -> Day:
        """Return a day with the imported patients, and `resources` unless a workbook has some."""
        day = Day(imported.patients, resources, date=imported.date)
        return day if self.set_up is None else self.set_up.applied_to(day)

    def _notes_on_unused_options(self) -> Iterator[str]:
        """Yield a note for each unanswered question, and each relevant option that is off."""
        options = self.reading.options
        yield from (question.note for question in self.questions if not question.answered)
        if self.booked_rooms and not options.keep_rooms:
            yield tr("The booked rooms do not bind: a plan may use any room.")


def read_patients(
    path: FilePath,
    options: ReadOptions | None = None,
    hospital: Hospital | None = None,
    warn: Warn | None = None,
) -> ImportedPatients:
    """Read a patient list from a file, or raise InputError if it has errors.

    `warn` is called with a note on everything that was assumed, estimated or left out.
    """
    options = options or ReadOptions()
    source = open_file(path, options.encoding)
    return examine_patients(source, options, hospital or new_hospital()).conclude(warn)


def examine_patients(
    source: Source,
    options: ReadOptions,
    hospital: Hospital,
    taken_ids: frozenset[str] = frozenset(),
) -> PatientReading:
    """Read a patient list, and return its patients together with any errors in its rows.

    Raises InputError only if the source holds no table. `taken_ids` are the ids already in use on
    the day that the rows are to join.
    """
    reading = _begin(source, options, hospital)
    result = PatientReading(reading, choose_day(reading))
    _check_columns(reading)
    # Rows that join a day (`taken_ids`) are read for that day's rooms and people.
    if is_workbook(reading.layout.headers) and not taken_ids:
        result.set_up = set_up = read_set_up(reading, hospital.resources)
        if set_up is not None:
            hospital = replace(hospital, resources=set_up.resources + set_up.people, same_people={})
    if any(fault.row is None for fault in reading.faults):
        return result
    if len(reading.rows) > MAX_PATIENTS - len(taken_ids) + len(options.skipped_rows):
        reading.faults.append(too_many_patients())
        return result

    parser = PatientRows(reading, hospital)
    rows = [row for row in reading.rows if row.number not in options.skipped_rows]
    first = 1 + max(
        (int(id_) for id_ in taken_ids if id_.isdecimal() and len(id_) <= _MOST_SERIAL_DIGITS),
        default=0,
    )
    listed = [parser.patient(row, number) for number, row in enumerate(rows, first)]
    patients = tuple(with_persons(reading, rows, listed))
    for fault in find_patient_faults(patients):
        reading.fault(rows[fault.patient or 0], fault.column, fault.message)
    for row, patient in zip(rows, patients, strict=True):
        if patient.id in taken_ids:
            reading.fault(row, "id", tr("The id {id} is on the list already.", id=patient.id))

    cases = parser.booking.in_order(list(zip(rows, patients, strict=True)))
    if any(map(reading.has, ("original_room", "original_start", "list_position"))):
        cases = restore_booking(reading, cases, result.set_up)
    faulty = {fault.row for fault in reading.faults}
    result.patients = {row.number: patient for row, patient in cases if row.number not in faulty}
    result.booked_rooms = tuple(parser.booking.named_rooms)
    result.questions = parser.questions
    result.lowest_most_urgent = parser.priorities.lowest_most_urgent
    result.priority_is_assumed = parser.priorities.assumed
    reading.note_errors(rows)
    parser.note_what_was_assumed()
    if not reading.has("id"):
        reading.notes.append(tr("There is no id column, so the patients are numbered."))
    return result


def _begin(source: Source, options: ReadOptions, hospital: Hospital) -> Reading:
    """Start importing a patient list: find its header row and decide what each column holds.

    `hospital` has the user's earlier column choices, and known procedures and surgeons.
    """
    reading = Reading.begin(source, PATIENTS, options, hospital.column_mappings)
    if options.header_row is None and not options.columns and _is_a_case(reading, hospital):
        reading = Reading.begin(source, PATIENTS, replace(options, header_row=0))
    layout = reading.layout
    if not any(layout.headers) and not options.columns:
        _guess_columns(reading, hospital)
    elif options.left_out is None and layout.signature in hospital.columns_left_out:
        left_out = {*layout.left_out, *hospital.columns_left_out[layout.signature]}
        reading.layout = replace(layout, left_out=frozenset(left_out - {*layout.columns.values()}))
    elif layout.signature in hospital.column_mappings and not options.columns:
        # These choices are from a release that could not read the newer fields.
        guessed = find_layout(source, PATIENTS, options, {})
        used = layout.columns.values()
        newer = {
            name: column
            for name, column in guessed.columns.items()
            if PATIENTS.base(name) in _NEWER_FIELDS and column not in used
        }
        if guessed.signature == layout.signature:
            reading.layout = replace(layout, columns=newer | layout.columns)
    return reading


def _is_a_case(reading: Reading, hospital: Hospital) -> bool:
    """Return True if the row that was taken for the header names an operation, and so is a case.

    `reading` is the patient list being imported.
    """
    if len(reading.layout.columns) > 1:
        return False
    procedures = set(map(name_key, hospital.library.procedures))
    cells = [cell for cell in reading.layout.headers if not PATIENTS.match(cell, ())]
    return any(name_key(cell) in procedures or is_operation(cell) for cell in cells)


def _guess_columns(reading: Reading, hospital: Hospital) -> None:
    """Guess the columns of a list with no header from its cells, and add a note that says so.

    `reading`, the list being imported, is changed in place. The hospital's known procedures and
    surgeons help to recognise their columns.
    """
    layout = reading.layout
    procedures = set(map(name_key, hospital.library.procedures))
    surgeons = {name_key(r.name) for r in hospital.resources if r.kind is Kind.SURGEON}
    guessed = guess_by_content(
        list(islice(layout.body(), _SAMPLE_ROWS)),
        lambda text: name_key(text) in procedures,
        lambda text: name_key(text) in surgeons,
    )
    columns = {name: column for name, column in guessed.items() if column not in layout.left_out}
    reading.layout = replace(layout, columns=columns)
    labels = PATIENTS.labels()
    read = (
        f"{layout.title(columns[f])} = {labels[f]}"
        for f in sorted(columns, key=columns.__getitem__)
    )
    note = tr("The rows have no header. Check the columns: {columns}.", columns=", ".join(read))
    reading.notes.insert(0, note)


def _check_columns(reading: Reading) -> None:
    """Record an error in `reading`, the list being imported, for each needed column it lacks."""
    for stage in Stage:
        fields = duration_fields(stage)
        if reading.has(fields[0]) or reading.has(fields[2]):
            for name in fields:
                if not reading.has(name):
                    reading.missing_column(name)
    timed = has_times(reading)
    if not (timed or any(map(reading.has, ("procedure", *duration_fields(Stage.SURGERY))))):
        if _lists_rooms_and_beds(reading):
            message = tr(
                "This looks like a table of rooms and beds, not of patients. "
                "Use File > Import rooms and beds for it."
            )
            reading.faults.append(Fault(message, column="surgery_likely"))
        else:
            reading.missing_column("surgery_likely")


def _lists_rooms_and_beds(reading: Reading) -> bool:
    """Return True if the file being imported as a patient list is really one of rooms or beds."""
    table = examine_resources(reading.source, ReadOptions())
    # A patient list may name rooms too, but it says nothing else about them.
    describes = any(map(table.reading.has, ("kind", "count", "turnover", "use", "hours", "until")))
    return describes and any(one.kind in (Kind.ROOM, Kind.BED) for one in table.resources.values())
