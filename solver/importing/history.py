"""Learning a procedure library from a table of past cases."""

import datetime
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import islice

from solver.columns import HISTORY, ReadOptions, Remembered, find_answer, identity_columns
from solver.disk import FilePath
from solver.importing.case_values import find_status
from solver.importing.past_booking import PastBookingColumns
from solver.importing.patient_rows import describe_times
from solver.importing.reading import Reading, name_rows
from solver.importing.units import find_units
from solver.language import tr
from solver.learning import (
    Library,
    PastBooking,
    PastCase,
    Timing,
    UntimedCase,
    describe_emergencies,
    emergencies_left_out,
    figures_of,
    time_in_room,
    with_room_gaps,
)
from solver.model import (
    DAY,
    MAX_STAGE_MINUTES,
    InputError,
    Stage,
    Status,
    certain,
    duration_faults,
    name_key,
    refusal,
)
from solver.tables import (
    DateOrder,
    Moment,
    Row,
    Source,
    is_nothing,
    minutes_between,
    open_file,
    parse_duration,
    parse_flag,
    parse_moment,
    parse_names,
    possible_orders,
)

_STAGES = Stage.SURGERY, Stage.PREOP, Stage.RECOVERY
# The unit of the durations is judged from this many rows.
_SAMPLE_ROWS = 1_000
# Each parser remembers this many cells, because a history repeats its values.
_CACHED = 1 << 14


@dataclass
class HistoryReading:
    """The result of importing a table of past cases.

    `past` has the cases, and `reading.faults` has an error for each row that was set aside.
    """

    reading: Reading
    past: list[PastCase] = field(default_factory=list)
    booking_notes: list[str] = field(default_factory=list)
    """What was assumed of rooms and bookings. It matters to a forecast, but not to the library."""

    @property
    def cases(self) -> int:
        """The number of past cases that were read."""
        return len(self.past)

    @cached_property
    def library(self) -> Library:
        """The procedure library that is learnt from these cases."""
        return figures_of(self.past)

    def summary(self) -> str:
        """Return a message that counts the cases, the procedures and the rows set aside."""
        emergencies = len(emergencies_left_out(self.past, Library()))
        counts = tr(
            "Cases learnt from: {cases:,}. Procedures: {procedures:,}. Rows set aside: {rows:,}.",
            cases=self.cases - emergencies,
            procedures=len({name_key(case.procedure) for case in self.past}),
            rows=len({fault.row for fault in self.reading.faults if fault.row}),
        )
        return f"{counts} {describe_emergencies(emergencies)}".strip()

    def missing(self) -> list[str]:
        """Return sentences on what a forecast cannot learn from these cases, and what it needs."""
        past = self.past
        needs = {
            tr("To learn turnovers and late starts, add a column for the room."): (
                case.room for case in past
            ),
            tr("To learn turnovers and late starts, add the times of entering the room."): (
                time_in_room(case) for case in past
            ),
            tr("To learn turnovers and late starts, add a column for the date."): (
                case.date for case in past
            ),
            tr("To learn late starts, add a column for the booked start."): (
                case.booked_start is not None for case in past
            ),
            tr("To learn how bookings compare with real times, add the booked minutes."): (
                case.booked_minutes for case in past
            ),
        }
        return [sentence for sentence, given in needs.items() if past and not any(given)]

    def conclude(self) -> Library:
        """Return the learnt library, or raise InputError if nothing could be learnt."""
        if not self.library.entries:
            raise InputError(self.reading.faults or refusal(tr("The file has no cases.")).faults)
        return self.library


def learn(path: FilePath, options: ReadOptions | None = None) -> HistoryReading:
    """Read a file of past cases. The result holds them and the procedure library that they give."""
    options = options or ReadOptions()
    return examine_history(open_file(path, options.encoding), options)


def examine_history(
    source: Source, options: ReadOptions, remembered: Remembered | None = None
) -> HistoryReading:
    """Read the past cases in an opened file. Errors in rows are put in the result, not raised.

    `remembered` has the columns that the user chose earlier for files with the same headers.
    """
    reading = Reading.begin(source, HISTORY, options, remembered)
    reading.rows = list(islice(reading.layout.body(), _SAMPLE_ROWS))
    if not reading.has("procedure"):
        reading.missing_column("procedure")
    if not any(_has_stage(reading, stage) for stage in Stage):
        reading.missing_column("surgery_likely")
    if reading.faults:
        return HistoryReading(reading)

    cases = _Cases(reading)
    reading.rows = []
    for row in reading.data_rows():
        reading.rows.append(row)
        cases.add(row)
    cases.note_sources()
    used = reading.layout.main_columns.values()
    reading.note_errors(r for r in reading.rows if any(r.cell(c).startswith("#") for c in used))
    return HistoryReading(reading, cases.with_gaps(), cases.booking.notes())


def _has_stage(reading: Reading, stage: Stage) -> bool:
    """Return True if the table has columns for the stage's duration, or for its start and end.

    `reading` is the table being imported.
    """
    return reading.has(f"{stage.key}_likely") or _has_times(reading, stage)


def _has_times(reading: Reading, stage: Stage) -> bool:
    """Return True if the table being imported has columns for the stage's start and its end."""
    return reading.has(f"{stage.key}_in") and reading.has(f"{stage.key}_out")


def _date_in(text: str, orders: list[DateOrder]) -> tuple[datetime.date | None, bool]:
    """Return the date in a cell, and whether another of `orders` would give another date.

    A date serves only to recognise a case again, so an unreadable one is not a fault.
    """
    dates = []
    for order in orders:
        with suppress(ValueError):
            dates.append(parse_moment(text, order).date)
    return next(iter(dates), None), len(set(dates)) > 1


class _Cases:
    """Collects past cases one row at a time from `reading`, the table being imported."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._stages = [stage for stage in _STAGES if _has_stage(reading, stage)]
        units = find_units(reading, reading.rows, ([f"{s.key}_likely"] for s in _STAGES))
        self._parse_duration = {
            name: lru_cache(_CACHED)(partial(parse_duration, unit=unit))
            for name, unit in units.items()
        }
        self._orders = self._date_orders()
        self._status = lru_cache(_CACHED)(find_status)
        self._surgeons = lru_cache(_CACHED)(partial(parse_names, people=True))
        self._identity = identity_columns(reading.layout.headers)
        if reading.has("date"):  # the user may have chosen a column with an unknown header
            self._identity["date"] = reading.layout.columns["date"]
        self._date = lru_cache(_CACHED)(partial(_date_in, orders=self._date_column_orders()))
        self._identified: set[tuple[object, ...]] = set()
        self._not_done: list[int] = []
        self._repeated: list[int] = []
        self._untimed: list[UntimedCase] = []
        self._past: list[PastCase] = []
        self.booking = PastBookingColumns(reading)

    def add(self, row: Row) -> None:
        """Add the row's case, unless it is skipped, faulty, was not done or is a repeat."""
        reading = self._reading
        faults = len(reading.faults)
        booking = self.booking.read(row)
        not_done = self._status(reading.text(row, "status")) in (Status.CANCELLED, Status.ON_HOLD)
        if row.number in reading.options.skipped_rows:
            not_done = not_done or bool(find_answer(reading.text(row, "cancelled")))
            self._add_untimed(row, booking, went_ahead=not not_done)
        elif not_done or reading.value(row, "cancelled", parse_flag, False):
            self._not_done.append(row.number)
            self._add_untimed(row, booking, went_ahead=False)
        else:
            self._add_done(row, booking, faults)
            if len(reading.faults) > faults:
                self._add_untimed(row, booking, went_ahead=True)

    def with_gaps(self) -> list[PastCase]:
        """Return the cases that were added. Those with a date get turnovers and late starts."""
        self._identified.clear()  # to make room for the copies
        dated = iter(with_room_gaps([case for case in self._past if case.date], self._untimed))
        return [next(dated) if case.date else case for case in self._past]

    def _add_untimed(self, row: Row, booking: PastBooking, *, went_ahead: bool) -> None:
        """Remember a row that is not learnt from, so that its time is not taken for a turnover.

        `went_ahead` is False if the case was cancelled or put on hold.
        """
        if not booking.room:
            return
        date = self._date(self._cell(row, "date"))[0]
        for name in "surgery_in", "surgery_out", "booked_start", "preop_in", "recovery_in":
            date = date or _date_in(self._reading.text(row, name), self._orders)[0]
        self._untimed.append(UntimedCase(booking.room, date, booking.booked_start, went_ahead))

    def _add_done(self, row: Row, booking: PastBooking, faults: int) -> None:
        """Add a case that went ahead, unless its row has errors or repeats an earlier one.

        `faults` is the number of errors before this row, by which new ones are noticed.
        """
        reading = self._reading
        reading.check_shape(row)
        procedure = reading.text(row, "procedure")
        if is_nothing(procedure):
            reading.fault(row, "procedure", tr("The procedure is missing."))
        found = [each for stage in self._stages if (each := self._timing(row, stage))]
        if len(reading.faults) > faults:
            return
        if not found:
            reading.fault(row, None, tr("No stage has a duration, or both a start and an end."))
            return
        surgeon = next(iter(self._surgeons(reading.text(row, "surgeon"))), "")
        timings = tuple(timing for timing, _ in found)
        case_id, (date, is_guessed) = self._cell(row, "id"), self._date_of(row, found)
        identity = sys.intern(procedure), surgeon, timings, case_id, date, is_guessed
        if identity in self._identified:
            self._repeated.append(row.number)
            return
        if case_id and date:
            self._identified.add(identity)
        self._past.append(PastCase(*identity, *booking))

    def note_sources(self) -> None:
        """Add notes on which columns gave each stage's duration, and which rows were left out."""
        reading = self._reading
        for stage in self._stages:
            if reading.has(name := f"{stage.key}_likely"):
                note = tr(
                    "{stage} is taken from the column “{name}”.",
                    stage=stage.label,
                    name=reading.title(name),
                )
            else:
                note = describe_times(reading, stage)
            reading.notes.append(note)
        if self._not_done:
            note = tr("Left out as cancelled or on hold: {rows}.", rows=name_rows(self._not_done))
            reading.notes.append(note)
        if self._repeated:
            note = tr(
                "Left out as repeats of earlier rows: {rows}.", rows=name_rows(self._repeated)
            )
            reading.notes.append(note)

    def _cell(self, row: Row, name: str) -> str:
        """Return the row's `id` or `date` as text, which is empty if it has none."""
        text = row.cell(self._identity[name]) if name in self._identity else ""
        return "" if is_nothing(text) else text

    def _date_of(
        self, row: Row, found: list[tuple[Timing, datetime.date | None]]
    ) -> tuple[datetime.date | None, bool]:
        """Give the row's date, or else its first timestamp's, and whether it is a guess.

        `found` has each stage's timing and start date. A date is a guess if its day and month could
        be the other way round.
        """
        date, is_guessed = self._date(self._cell(row, "date"))
        if date is None and (stamped := [timing.stage for timing, day in found if day]):
            return _date_in(self._reading.text(row, f"{stamped[0].key}_in"), self._orders)
        return date, is_guessed

    def _date_column_orders(self) -> list[DateOrder]:
        """Return the orders of day and month that the column of dates may have."""
        if (chosen := self._reading.options.date_order) is not None:
            return [chosen]
        if "date" not in self._identity:
            return []
        rows = self._reading.layout.body()
        return possible_orders({row.cell(self._identity["date"]) for row in rows})

    def _date_orders(self) -> list[DateOrder]:
        """Return the orders of day and month that the stages' timestamps may have."""
        reading = self._reading
        if reading.options.date_order is not None:
            return [reading.options.date_order]
        fields = [f"{stage.key}_in" for stage in Stage if reading.has(f"{stage.key}_in")]
        dates = {
            reading.text(r, f).partition(" ")[0] for f in fields for r in reading.layout.body()
        }
        return possible_orders(dates)

    def _timing(self, row: Row, stage: Stage) -> tuple[Timing, datetime.date | None] | None:
        """Return a stage's timing in a row and the date of its start, or None if not given."""
        reading = self._reading
        name, start = f"{stage.key}_likely", Moment(None, None)
        minutes: int | None
        if not is_nothing(reading.text(row, name)):
            minutes = reading.value(row, name, self._parse_duration[name], None)
            if text := reading.text(row, f"{stage.key}_in"):
                with suppress(ValueError):
                    start = parse_moment(text, self._orders[0])
        elif span := self._between(row, f"{stage.key}_in", name := f"{stage.key}_out"):
            minutes, start = span
        else:
            return None
        if minutes is None:
            return None
        if not 0 < minutes <= MAX_STAGE_MINUTES:
            for _, cause in duration_faults(stage, certain(minutes)):
                reading.fault(row, name, cause)
        clock = None if start.clock is None else start.clock % DAY
        return Timing(stage, minutes, clock), start.date

    def _between(self, row: Row, first: str, last: str) -> tuple[int, Moment] | None:
        """Return the minutes between the times in columns `first` and `last`, and the first time.

        If the order of day and month is open, the one that gives the shorter duration is taken.
        Returns None if either time is missing or unreadable.
        """
        reading = self._reading
        if is_nothing(reading.text(row, first)) or is_nothing(reading.text(row, last)):
            return None
        spans = []
        failure = first, ""
        for order in self._orders:
            name = first
            try:
                start = parse_moment(reading.text(row, first), order)
                name = last
                end = parse_moment(reading.text(row, last), order)
                spans.append((minutes_between(start, end), start))
            except ValueError as error:
                failure = name, str(error)
        if not spans:
            reading.fault(row, *failure)
        return min(spans, key=lambda span: span[0], default=None)
