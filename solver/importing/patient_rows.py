"""Turning each row of a patient list into a patient."""

from collections import Counter
from dataclasses import replace
from functools import partial

from solver.columns import duration_fields, is_assistant, split_slot
from solver.importing.booking import BookingColumns
from solver.importing.case_values import (
    find_status,
    parse_id,
    parse_stages,
)
from solver.importing.details import Details
from solver.importing.people import People
from solver.importing.priorities import Priorities
from solver.importing.reading import Reading, some_of
from solver.importing.turnovers import Turnovers
from solver.importing.units import find_units
from solver.language import tr, trn
from solver.learning import Hospital
from solver.model import (
    Fuzzy,
    Kind,
    Minutes,
    Patient,
    Stage,
    Status,
    certain,
    duration_faults,
    name_key,
)
from solver.tables import (
    MINUTES,
    Row,
    bare_number,
    minutes_between,
    optional_clock,
    parse_duration,
    parse_flag,
    parse_moment,
    parse_names,
    parse_triple,
    possible_orders,
    quoted,
)

SURGERY_TIMES = "surgery_in", "surgery_out"
# A surgery of fewer minutes than this, written with decimals, was probably meant as hours.
_FEW_MINUTES = 8
_STAND_IN = Fuzzy(1, 2, 3)
"""Takes the place of a faulty or unread duration, so that the rest of the row can be checked."""


class PatientRows:
    """Builds patients from the rows of a list.

    `reading` is the table being imported, and collects the errors and notes for the user.
    `hospital` gives the known names, and the durations that a row lacks.
    """

    def __init__(self, reading: Reading, hospital: Hospital) -> None:
        self._reading = reading
        self._hospital = hospital
        stages = Stage.SURGERY, Stage.PREOP, Stage.RECOVERY
        self._units = find_units(reading, reading.rows, map(duration_fields, stages))
        times = (reading.text(row, f) for row in reading.rows for f in SURGERY_TIMES)
        self._orders = possible_orders(times)
        self._is_timed = not reading.has("surgery_likely") and has_times(reading)
        self._known = {name_key(resource.name) for resource in hospital.resources}
        self._details = Details(reading)
        self.booking = BookingColumns(reading, hospital.resources, self._details)
        self._turnovers = Turnovers(reading, self._details)
        self._surgeons = self._find_people("surgeon", Kind.SURGEON)
        self._anaesthetists = self._find_people("anaesthetist", Kind.STAFF)
        self.questions = [*(self._surgeons.questions | self._anaesthetists.questions).values()]
        remembered = hospital.lowest_most_urgent.get(reading.layout.signature)
        self.priorities = Priorities(reading, remembered)
        self._from_library: Counter[Stage] = Counter()
        self._from_default: Counter[Stage] = Counter()
        self._unknown_statuses: dict[str, None] = {}

    def patient(self, row: Row, position: int) -> Patient:
        """Build the patient in a row. `position` is the id if the list has no column of ids."""
        reading = self._reading
        reading.check_shape(row)
        details, booking = self._details, self.booking
        patient = Patient(
            reading.value(row, "id", parse_id, "") if reading.has("id") else str(position),
            _STAND_IN,
            _STAND_IN,
            _STAND_IN,
            name=details.name(row),
            procedure=reading.text(row, "procedure"),
            surgeons=tuple(dict.fromkeys(self._surgeons.of(self._cells(row, "surgeon")))),
            rooms=self._allowed_rooms(row),
            equipment=self._all_names(row, "equipment"),
            earliest=reading.value(row, "earliest", optional_clock, None),
            priority=reading.value(row, "priority", self.priorities.parse, 1),
            status=self._status(row),
            locked_room=reading.text(row, "locked_room") or None,
            fixed_time=reading.value(row, "fixed_time", optional_clock, None),
            emergency=reading.value(row, "emergency", parse_flag, False),
            estimated=reading.value(row, "estimated", parse_stages, frozenset()),
            service=reading.text(row, "service"),
            anaesthetists=self._anaesthetists.of(self._cells(row, "anaesthetist")),
            staff=self._all_names(row, "staff"),
            turn=booking.turn(row),
            person=reading.text(row, "same_patient"),
            ward=reading.text(row, "ward"),
            side=reading.text(row, "side"),
            alerts=details.remarks(row, "alerts"),
            notes=details.remarks(row, "notes"),
            booked_room=booking.room(row),
            booked_start=booking.start(row),
            turnover=self._turnovers.of(row),
        )
        return self._with_durations(replace(patient, extras=details.extras(row)), row)

    def note_what_was_assumed(self) -> None:
        """Add notes for the user on all that was guessed or estimated in the rows read so far."""
        notes = self._reading.notes
        self.priorities.note()
        if respelt := self._surgeons.respelt | self._anaesthetists.respelt:
            pairs = (f"{quoted(old)} → {quoted(new)}" for old, new in respelt.items())
            notes.append(tr("Spellings of one name are joined: {names}.", names=some_of(pairs)))
        self.booking.note()
        self._turnovers.note()
        self._details.note()
        self._note_assistants()
        if self._is_timed and self._reading.has("surgery_out"):
            notes.append(describe_times(self._reading, Stage.SURGERY))
        for stage in Stage:
            if count := self._from_library[stage]:
                note = trn(
                    "{stage} is estimated from the procedure library for {n} patient.",
                    "{stage} is estimated from the procedure library for {n} patients.",
                    count,
                    stage=stage.label,
                )
                notes.append(note)
            if count := self._from_default[stage]:
                note = trn(
                    "{stage} is estimated at the default, {minutes} min, for {n} patient.",
                    "{stage} is estimated at the default, {minutes} min, for {n} patients.",
                    count,
                    stage=stage.label,
                    minutes=" / ".join(map(str, self._hospital.default_duration(stage))),
                )
                notes.append(note)
        if self._unknown_statuses:
            words = some_of(self._unknown_statuses)
            notes.append(tr("These statuses are taken as listed: {words}.", words=words))

    def _note_assistants(self) -> None:
        """Add a note if a column of assistants names people who are also surgeons on the list."""
        reading, layout = self._reading, self._reading.layout
        for column, header in enumerate(layout.headers):
            if is_assistant(header) and column not in {*layout.columns.values(), *layout.left_out}:
                names = (n for r in reading.rows for n in parse_names(r.cell(column), people=True))
                if both := dict.fromkeys(filter(self._surgeons.includes, names)):
                    note = tr(
                        "{name}: {people} may be planned to operate elsewhere meanwhile. "
                        "To prevent that, read the column as a further surgeon.",
                        name=header,
                        people=some_of(map(quoted, both)),
                    )
                    reading.notes.append(note)

    def _with_durations(self, patient: Patient, row: Row) -> Patient:
        """Return the patient with each stage's duration, from the row or else estimated."""
        durations = []
        estimated = set(patient.estimated)
        for stage in Stage:
            duration = self._given(row, stage)
            if duration is None:
                duration = self._estimate(row, patient, stage)
                estimated.add(stage)
            for name, cause in duration_faults(stage, duration):
                self._reading.fault(row, self._blamed(name, stage), cause)
                duration = _STAND_IN
            durations.append(duration)
        preop, surgery, recovery = durations
        patient = replace(
            patient, preop=preop, surgery=surgery, recovery=recovery, estimated=frozenset(estimated)
        )
        return self._hospital.with_spread(patient) if self._reading.options.spread else patient

    def _blamed(self, name: str, stage: Stage) -> str | None:
        """Return the column in which to report an invalid duration, among those that the file has.

        `name` is the first choice, such as `surgery_min`.
        """
        choices = name, f"{stage.key}_likely", f"{stage.key}_out", "procedure"
        return next(filter(self._reading.has, choices), None)

    def _given(self, row: Row, stage: Stage) -> Minutes | None:
        """Return the duration that the row gives for a stage, or None if it gives none."""
        reading = self._reading
        fields = duration_fields(stage)
        shortest, likely, longest = (reading.text(row, name) for name in fields)
        if not (shortest or longest):
            if not likely:
                return self._between(row) if stage is Stage.SURGERY and self._is_timed else None
            if (triple := parse_triple(likely, self._units[fields[1]])) is not None:
                return triple
            fields = [fields[1]] * 3
        minutes = []
        for name in fields:
            try:
                minutes.append(self._minutes(reading.text(row, name), name, stage))
            except ValueError as error:
                reading.fault(row, name, str(error))
        return Fuzzy(*minutes) if len(minutes) == len(fields) else _STAND_IN

    def _minutes(self, text: str, name: str, stage: Stage) -> int:
        """Parse a duration in the unit (minutes, hours...) of its column `name`, giving minutes.

        Raises ValueError for a surgery such as `1.5` among minutes, which was probably meant as
        hours.
        """
        unit = self._units.get(name, MINUTES)
        minutes = parse_duration(text, unit)
        doubtful = stage is Stage.SURGERY and unit == MINUTES and self._reading.options.unit is None
        if doubtful and minutes < _FEW_MINUTES and (bare_number(text) or 0) % 1:
            cause = tr("“{text}” looks like hours among minutes. Add h or min.", text=quoted(text))
            raise ValueError(cause)
        return minutes

    def _between(self, row: Row) -> Minutes | None:
        """Return the surgery's duration from the row's start and end, or None without both."""
        reading = self._reading
        since, until = split_slot(reading.text(row, "surgery_in"))
        if not (since and (until or reading.text(row, "surgery_out"))):
            return None
        parse = partial(parse_moment, order=reading.options.date_order or self._orders[0])
        start = reading.value(row, "surgery_in", lambda _: parse(since), None)
        if until:
            end = reading.value(row, "surgery_in", lambda _: parse(until), None)
        else:
            end = reading.value(row, "surgery_out", parse, None)
        try:
            return (
                _STAND_IN if start is None or end is None else certain(minutes_between(start, end))
            )
        except ValueError as error:
            reading.fault(row, "surgery_out", str(error))
            return _STAND_IN

    def _estimate(self, row: Row, patient: Patient, stage: Stage) -> Minutes:
        """Return a stage's duration from the procedure library, or else the hospital's default.

        Surgery has no default, so an error is reported if the library lacks it.
        """
        known = self._hospital.library.usual_duration(patient, stage)
        if known is not None:
            self._from_library[stage] += 1
            return known
        if stage is not Stage.SURGERY:
            self._from_default[stage] += 1
            return self._hospital.default_duration(stage)
        if patient.procedure:
            cause = tr(
                "No surgery duration is given, and the library lacks “{procedure}”.",
                procedure=quoted(patient.procedure),
            )
        else:
            cause = tr("No surgery duration is given.")
        self._reading.fault(row, self._blamed("surgery_likely", stage), cause)
        return _STAND_IN

    def _names(self, text: str) -> tuple[str, ...]:
        """Split a cell into names, unless the whole of it is the name of a known resource."""
        return (text,) if text and name_key(text) in self._known else parse_names(text)

    def _all_names(self, row: Row, field: str) -> tuple[str, ...]:
        return tuple(name for text in self._cells(row, field) for name in self._names(text))

    def _cells(self, row: Row, field: str) -> list[str]:
        """Return the row's text in every column that holds `field`, such as `surgeon`."""
        return [self._reading.text(row, name) for name in self._reading.layout.repeats(field)]

    def _find_people(self, field: str, kind: Kind) -> People:
        """Work out who is named in the `surgeon` or `anaesthetist` columns, as `field` says.

        The names are compared with the hospital's own people of this `kind`.
        """
        reading, hospital = self._reading, self._hospital
        cells = [cell for row in reading.rows for cell in self._cells(row, field)]
        known = (n for r in hospital.resources if r.kind is kind for n in (r.name, *r.unit_names))
        return People(cells, known, {**hospital.same_people, **reading.options.same_people})

    def _allowed_rooms(self, row: Row) -> tuple[str, ...]:
        """Return the rooms that the case may use, or its booked ones if those are to be kept."""
        booked = self.booking.rooms(row, "planned_room") or self.booking.rooms(row)
        if booked and self._reading.options.keep_rooms:
            return booked
        return self._names(self._reading.text(row, "rooms"))

    def _status(self, row: Row) -> Status:
        if self._reading.value(row, "cancelled", parse_flag, False):
            return Status.CANCELLED
        text = self._reading.text(row, "status")
        status = find_status(text)
        if status is None and text:
            self._unknown_statuses[quoted(text)] = None
        return status or Status.LISTED


def has_times(reading: Reading) -> bool:
    """Return True if the list gives the cases' starts and ends, in two columns or in one.

    `reading` is the patient list being imported.
    """
    slots = (split_slot(reading.text(row, "surgery_in")) for row in reading.rows)
    return all(map(reading.has, SURGERY_TIMES)) or any(end for _, end in slots)


def describe_times(reading: Reading, stage: Stage) -> str:
    """Return a note that says which two columns give a stage's start and end.

    `reading` is the table being imported.
    """
    start, end = (reading.title(f"{stage.key}_{edge}") for edge in ("in", "out"))
    return tr("{stage} runs from {start} to {end}.", stage=stage.label, start=start, end=end)
