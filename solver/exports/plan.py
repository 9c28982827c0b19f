"""Exports a plan as tables of its cases, its beds and its overtime."""

from solver.analysis import overtime
from solver.columns import PLAN_EVENTS, PLAN_PLACES
from solver.disk import FilePath
from solver.exports.cells import clock_cell, date_cell
from solver.exports.patients import DURATION_COLUMNS, patient_record, with_extras
from solver.language import tr
from solver.model import (
    SCENARIO_SUFFIXES,
    ZERO,
    Case,
    Day,
    Kind,
    Minutes,
    Patient,
    Plan,
    Scenario,
    Stage,
)
from solver.tables import Cell, Record, Sheet, join_names, write_sheets

# Likely comes first: it is what the manager reads.
_SCENARIOS = (Scenario.LIKELY, Scenario.SHORTEST, Scenario.LONGEST)


def write_plan(plan: Plan, path: FilePath) -> None:
    """Save the plan as a CSV file or an Excel workbook, according to the suffix of `path`.

    There is a row for each patient, by room and time. Those on hold or cancelled follow, with no
    times. A workbook also has a sheet of the beds and a sheet of the overtime.
    """
    day = plan.day
    rooms = {room.name: index for index, room in enumerate(day.units_of_kind(Kind.ROOM))}
    cases = sorted(plan.cases, key=lambda case: (rooms.get(case.room, 0), sum(case.surgery.start)))
    late = {
        patient_id: minutes
        for room in overtime(plan)
        if room.unit.kind is Kind.ROOM
        for patient_id, minutes in room.patients
    }
    planned = ((day.patient_by_id[case.patient_id], case) for case in cases)
    records = [(p, _plan_record(day, p, case, late.get(p.id, ZERO))) for p, case in planned]
    left_out = (patient for patient in day.patients if patient.id not in plan.case_by_id)
    records += [(patient, _details(day, patient)) for patient in left_out]
    sheet = with_extras(tr("Plan"), records, ("id", *PLAN_PLACES, *DURATION_COLUMNS))
    write_sheets(path, sheet, _bed_sheet(plan), _overtime_sheet(plan))


def _details(day: Day, patient: Patient) -> Record:
    """Return the patient's row. The booked room is `booked_room`, as `room` is the planned one."""
    return patient_record(patient, date_cell(day), room_column="booked_room")


def _plan_record(day: Day, patient: Patient, case: Case, late: Minutes) -> Record:
    details = _details(day, patient)
    record = {name: details[name] for name in ("id", "name", "procedure", "surgeon", "status")}
    record |= {name: case.stay(s).unit or "" for name, s in zip(PLAN_PLACES, Stage, strict=True)}
    times = case.preop.start, case.surgery.start, case.surgery.end, case.recovery.end
    for scenario in _SCENARIOS:
        suffix = SCENARIO_SUFFIXES[scenario]
        for event, time in zip(PLAN_EVENTS, times, strict=True):
            record[f"{event}_{suffix}"] = clock_cell(day.clock(time[scenario]))
        record[f"overtime_{suffix}"] = late[scenario]
    return record | details


def _bed_sheet(plan: Plan) -> Sheet:
    day = plan.day
    records: list[Record] = [
        {
            "bed": bed.name,
            "from": clock_cell(day.clock(occupancy.start.likely)),
            "until": clock_cell(day.clock(occupancy.leave.likely)),
            "stage": occupancy.stage.key,
            "occupant": occupancy.patient_id,
        }
        for bed in day.units_of_kind(Kind.BED)
        for occupancy in plan.timelines.get((Kind.BED, bed.name), [])
    ]
    return Sheet(tr("Beds"), ("bed", "from", "until", "stage", "occupant"), records)


def _overtime_sheet(plan: Plan) -> Sheet:
    minutes = [f"overtime_{suffix}" for suffix in SCENARIO_SUFFIXES]
    columns = "resource", "until", *minutes, "late_patients"
    records = []
    for late in overtime(plan):
        closes = clock_cell(plan.day.clock(late.unit.closes or 0))
        ids = join_names(patient_id for patient_id, _ in late.patients)
        cells: list[Cell] = [late.unit.name, closes, *late.minutes, ids]
        records.append(dict(zip(columns, cells, strict=True)))
    return Sheet(tr("Overtime"), columns, records)
