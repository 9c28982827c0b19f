"""Learning a procedure library from a table of past cases."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import lru_cache, partial
from itertools import islice

from solver.files.atomic import FilePath, refusal
from solver.files.case_headers import HISTORY
from solver.files.case_values import find_status
from solver.files.dates import DateOrder, minutes_between, parse_moment, possible_orders
from solver.files.layout import Remembered
from solver.files.options import ReadOptions
from solver.files.patient_rows import describe_times
from solver.files.reading import Reading, name_rows
from solver.files.source import Source, open_file
from solver.files.table import Row
from solver.files.units import find_units
from solver.files.values import is_nothing, parse_duration, parse_flag, parse_names
from solver.language import tr
from solver.learning.library import Entry, Library, Origin
from solver.learning.percentiles import estimate
from solver.model.faults import InputError
from solver.model.fuzzy import certain
from solver.model.limits import MAX_STAGE_MINUTES
from solver.model.patient import Stage, Status
from solver.model.resource import name_key
from solver.model.validation import duration_faults

SURGEON_CASES = 10
"""A surgeon with this many cases of a procedure gets figures of their own."""
_STAGES = Stage.SURGERY, Stage.PREOP, Stage.RECOVERY
_SAMPLE_ROWS = 1_000
_CACHED = 1 << 14


@dataclass
class Lesson:
    """`reading.faults` says which rows were set aside, and why."""

    reading: Reading
    library: Library = field(default_factory=Library)
    cases: int = 0

    def summary(self) -> str:
        return tr(
            "Cases learnt from: {cases:,}. Procedures: {procedures:,}. Rows set aside: {rows:,}.",
            cases=self.cases,
            procedures=len(self.library.procedures),
            rows=len({fault.row for fault in self.reading.faults if fault.row}),
        )

    def conclude(self) -> Library:
        if not self.library.entries:
            raise InputError(self.reading.faults or refusal(tr("The file has no cases.")).faults)
        return self.library


def learn(path: FilePath, options: ReadOptions | None = None) -> Lesson:
    options = options or ReadOptions()
    return examine_history(open_file(path, options.encoding), options)


def examine_history(
    source: Source, options: ReadOptions, remembered: Remembered | None = None
) -> Lesson:
    reading = Reading.begin(source, HISTORY, options, remembered)
    reading.rows = list(islice(reading.layout.body(), _SAMPLE_ROWS))
    if not reading.has("procedure"):
        reading.missing_column("procedure")
    if not any(_has_stage(reading, stage) for stage in Stage):
        reading.missing_column("surgery_likely")
    if reading.faults:
        return Lesson(reading)

    cases = _Cases(reading)
    reading.rows = []
    for row in reading.data_rows():
        reading.rows.append(row)
        if row.number not in options.skipped_rows:
            cases.add(row)
    cases.note_sources()
    return Lesson(reading, cases.library(), cases.count)


def _has_stage(reading: Reading, stage: Stage) -> bool:
    return reading.has(f"{stage.key}_likely") or _has_times(reading, stage)


def _has_times(reading: Reading, stage: Stage) -> bool:
    return reading.has(f"{stage.key}_in") and reading.has(f"{stage.key}_out")


class _Cases:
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
        self._minutes: dict[tuple[str, str], dict[Stage, list[int]]] = defaultdict(
            lambda: defaultdict(list)
        )
        self._spellings: dict[str, Counter[str]] = defaultdict(Counter)
        self._not_done: list[int] = []
        self.count = 0

    def add(self, row: Row) -> None:
        reading = self._reading
        faults = len(reading.faults)
        not_done = self._status(reading.text(row, "status")) in (Status.CANCELLED, Status.ON_HOLD)
        if not_done or reading.value(row, "cancelled", parse_flag, False):
            self._not_done.append(row.number)
            return
        reading.check_shape(row)
        procedure = reading.text(row, "procedure")
        if is_nothing(procedure):
            reading.fault(row, "procedure", tr("The procedure is missing."))
        minutes = {s: m for s in self._stages if (m := self._duration(row, s)) is not None}
        if len(reading.faults) > faults:
            return
        if not minutes:
            reading.fault(row, None, tr("No stage has a duration, or both a start and an end."))
            return
        self.count += 1
        surgeons = parse_names(reading.text(row, "surgeon"), people=True)[:1]
        for name in procedure, *surgeons:
            self._spellings[name_key(name)][" ".join(name.split())] += 1
        for surgeon in "", *surgeons:
            by_stage = self._minutes[name_key(procedure), name_key(surgeon)]
            for stage, value in minutes.items():
                by_stage[stage].append(value)

    def library(self) -> Library:
        entries = []
        for (procedure, surgeon), by_stage in sorted(self._minutes.items()):
            entry = blank = Entry(
                self._spelt(procedure), self._spelt(surgeon), origin=Origin.HISTORY
            )
            for stage, minutes in by_stage.items():
                if not surgeon or len(minutes) >= SURGEON_CASES:
                    entry = entry.with_duration(stage, estimate(minutes), len(minutes))
            if entry is not blank:
                entries.append(entry)
        return Library(tuple(entries))

    def note_sources(self) -> None:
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

    def _spelt(self, key: str) -> str:
        return self._spellings[key].most_common(1)[0][0] if key else ""

    def _date_orders(self) -> list[DateOrder]:
        reading = self._reading
        if reading.options.date_order is not None:
            return [reading.options.date_order]
        fields = [f"{stage.key}_in" for stage in Stage if _has_times(reading, stage)]
        dates = {
            reading.text(r, f).partition(" ")[0] for f in fields for r in reading.layout.body()
        }
        return possible_orders(dates)

    def _duration(self, row: Row, stage: Stage) -> int | None:
        reading = self._reading
        name = f"{stage.key}_likely"
        if is_nothing(reading.text(row, name)):
            name = f"{stage.key}_out"
            minutes = self._between(row, f"{stage.key}_in", name)
        else:
            minutes = reading.value(row, name, self._parse_duration[name], None)
        if minutes is not None and not 0 < minutes <= MAX_STAGE_MINUTES:
            for _, cause in duration_faults(stage, certain(minutes)):
                reading.fault(row, name, cause)
        return minutes

    def _between(self, row: Row, first: str, last: str) -> int | None:
        """Where the order of day and month is open, only one order gives a possible duration."""
        reading = self._reading
        if is_nothing(reading.text(row, first)) or is_nothing(reading.text(row, last)):
            return None
        lengths = []
        failure = first, ""
        for order in self._orders:
            name = first
            try:
                start = parse_moment(reading.text(row, first), order)
                name = last
                end = parse_moment(reading.text(row, last), order)
                lengths.append(minutes_between(start, end))
            except ValueError as error:
                failure = name, str(error)
        if not lengths:
            reading.fault(row, *failure)
        return min(lengths, default=None)
