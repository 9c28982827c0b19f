"""The patients, the resources, the plan and what happened, as tables that read back in."""

from collections.abc import Iterable

from solver.analysis.figures import overtime
from solver.files.atomic import FilePath, refusal
from solver.files.case_headers import duration_fields
from solver.files.values import join_names
from solver.files.writing import Cell, Record, Sheet, write_sheets
from solver.language import tr
from solver.learning.recorded import describe_assumed, recorded_span
from solver.model.clock import format_clock
from solver.model.day import Day
from solver.model.fuzzy import ZERO, Minutes, Scenario
from solver.model.patient import Patient, Stage, Status
from solver.model.plan import Case, Plan
from solver.model.resource import BedUse, Kind
from solver.model.validation import SCENARIO_SUFFIXES

_DURATIONS = [name for stage in Stage for name in duration_fields(stage)]
_RESOURCE_COLUMNS = ("kind", "name", "count", "from", "until", "turnover", "use")
_PLACES = ("preop_bed", "room", "recovery_bed")
# Likely comes first: it is what the manager reads.
_SCENARIOS = (Scenario.LIKELY, Scenario.SHORTEST, Scenario.LONGEST)
_EVENTS = ("preop_start", "surgery_start", "surgery_end", "recovery_end")


def write_patients(day: Day, path: FilePath) -> None:
    write_sheets(path, patient_sheet(day.patients, _date(day)))


def write_resources(day: Day, path: FilePath) -> None:
    """A room with no turnover of its own gets the day's, so that the file stands alone."""
    records: list[Record] = []
    for resource in day.resources:
        default = (resource.kind is Kind.ROOM and day.room_turnover) or ""
        uses = resource.kind is Kind.BED or resource.use is not BedUse.BOTH
        records.append(
            {
                "kind": resource.kind.value,
                "name": resource.name,
                "count": "" if resource.count == 1 else resource.count,
                "from": _clock(resource.opens),
                "until": _clock(resource.closes),
                "turnover": default if resource.turnover is None else resource.turnover,
                "use": resource.use.value if uses else "",
                "closed": _flag(resource.closed),
            }
        )
    write_sheets(path, Sheet.of(tr("Resources"), records, _RESOURCE_COLUMNS))


def write_plan(plan: Plan, path: FilePath) -> None:
    """A row a patient, by room and time; then those on hold or cancelled, with no times."""
    day = plan.day
    rooms = {room.name: index for index, room in enumerate(day.units_of_kind(Kind.ROOM))}
    cases = sorted(plan.cases, key=lambda case: (rooms.get(case.room, 0), sum(case.surgery.start)))
    late = {
        patient_id: minutes
        for room in overtime(plan)
        if room.unit.kind is Kind.ROOM
        for patient_id, minutes in room.patients
    }
    records = [
        _plan_record(day, day.patient_by_id[case.patient_id], case, late.get(case.patient_id, ZERO))
        for case in cases
    ]
    left_out = (patient for patient in day.patients if patient.id not in plan.case_by_id)
    records += [_patient_record(patient, _date(day)) for patient in left_out]
    sheet = Sheet.of(tr("Plan"), records, ("id", *_PLACES, *_DURATIONS))
    write_sheets(path, sheet, _bed_sheet(plan), _overtime_sheet(plan))


def write_history(day: Day, path: FilePath) -> None:
    """The stages with a recorded start and end, without patients' names."""
    records = []
    for patient in day.patients:
        record: Record = {
            "id": patient.id,
            "date": _date(day),
            "procedure": patient.procedure,
            "surgeon": join_names(patient.surgeons, people=True),
            "status": "" if patient.status is Status.LISTED else patient.status.value,
        }
        for stage, actual in zip(Stage, patient.actual, strict=True):
            times = recorded_span(actual) or (None, None)
            record[f"{stage.key}_in"], record[f"{stage.key}_out"] = map(_clock, times)
        if any(record[f"{stage.key}_out"] for stage in Stage):
            records.append(record)
    if not records:
        message = tr("No stage has a recorded start and end yet, so there is no history.")
        raise refusal(f"{message}\n{describe_assumed(day)}".strip())
    always = "id", "procedure", "surgery_in", "surgery_out"
    write_sheets(path, Sheet.of(tr("History"), records, always))


def patient_sheet(patients: Iterable[Patient], date: str = "") -> Sheet:
    """The clean CSV."""
    records = [_patient_record(patient, date) for patient in patients]
    return Sheet.of(tr("Patients"), records, ("id", *_DURATIONS))


def _patient_record(patient: Patient, date: str) -> Record:
    minutes = [value for stage in Stage for value in patient.duration(stage)]
    return {
        "id": patient.id,
        "name": patient.name,
        "procedure": patient.procedure,
        "surgeon": join_names(patient.surgeons, people=True),
        **dict(zip(_DURATIONS, minutes, strict=True)),
        "rooms": join_names(patient.rooms),
        "equipment": join_names(patient.equipment),
        "earliest": _clock(patient.earliest),
        "priority": "" if patient.priority == 1 else patient.priority,
        "status": "" if patient.status is Status.LISTED else patient.status.value,
        "locked_room": patient.locked_room or "",
        "fixed_time": _clock(patient.fixed_time),
        "emergency": _flag(patient.emergency),
        "estimated_stages": join_names(stage.key for stage in sorted(patient.estimated)),
        "date": date,
    }


def _plan_record(day: Day, patient: Patient, case: Case, late: Minutes) -> Record:
    details = _patient_record(patient, _date(day))
    record = {name: details[name] for name in ("id", "name", "procedure", "surgeon", "status")}
    record |= {name: case.stay(s).unit or "" for name, s in zip(_PLACES, Stage, strict=True)}
    times = case.preop.start, case.surgery.start, case.surgery.end, case.recovery.end
    for scenario in _SCENARIOS:
        suffix = SCENARIO_SUFFIXES[scenario]
        for event, time in zip(_EVENTS, times, strict=True):
            record[f"{event}_{suffix}"] = _clock(day.clock(time[scenario]))
        record[f"overtime_{suffix}"] = late[scenario]
    return record | details


def _bed_sheet(plan: Plan) -> Sheet:
    day = plan.day
    records: list[Record] = [
        {
            "bed": bed.name,
            "from": _clock(day.clock(booking.start.likely)),
            "until": _clock(day.clock(booking.leave.likely)),
            "stage": booking.stage.key,
            "occupant": booking.patient_id,
        }
        for bed in day.units_of_kind(Kind.BED)
        for booking in plan.timelines.get((Kind.BED, bed.name), [])
    ]
    return Sheet(tr("Beds"), ("bed", "from", "until", "stage", "occupant"), records)


def _overtime_sheet(plan: Plan) -> Sheet:
    minutes = [f"overtime_{suffix}" for suffix in SCENARIO_SUFFIXES]
    columns = "resource", "until", *minutes, "late_patients"
    records = []
    for late in overtime(plan):
        closes = _clock(plan.day.clock(late.unit.closes or 0))
        ids = join_names(patient_id for patient_id, _ in late.patients)
        cells: list[Cell] = [late.unit.name, closes, *late.minutes, ids]
        records.append(dict(zip(columns, cells, strict=True)))
    return Sheet(tr("Overtime"), columns, records)


def _clock(clock: int | None) -> str:
    return "" if clock is None else format_clock(clock)


def _flag(value: bool) -> str:
    return "yes" if value else ""


def _date(day: Day) -> str:
    return "" if day.date is None else day.date.isoformat()
