"""The plan as a workbook for people, which opens again as the same day."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from solver.analysis import can_run_over, forecast
from solver.columns import extra_header
from solver.disk import FilePath, write_atomically
from solver.exports.cells import date_cell
from solver.exports.details import EXTRA, case_details, detail_text
from solver.exports.list_columns import (
    END_RANGE,
    Clock,
    ListColumn,
    Value,
    room_columns,
    value_label,
    ward_columns,
)
from solver.exports.list_rows import room_row, staying_row, ward_row
from solver.exports.patients import DURATION_COLUMNS, patient_record
from solver.exports.room_hours import describe_hours
from solver.exports.set_up_sheets import day_sheet, resource_sheet
from solver.exports.theatre_lists import (
    cases_by_room,
    describe_overtime,
    describe_problem_count,
    describe_ready_time,
    plan_title,
    wards_of,
)
from solver.exports.workbook_style import Group, Heading, ListSheet, styled_workbook
from solver.language import tr, trn
from solver.model import (
    DAY,
    BookedSlot,
    Case,
    Day,
    Patient,
    Plan,
    Status,
    Unit,
    clock_text,
    format_clock,
    open_problems,
    refusal,
)
from solver.simulation import Risk

# The room sheet is read back, so it leaves out what the plan chose or worked out. It holds the
# staff and equipment that a case needs in its folded columns.
_NOT_IN_ROOM_SHEET = {
    *("timing", "lateness", END_RANGE),
    *("preop_bed", "recovery_bed", "staff", "equipment"),
}
# These columns are there even if they are empty, so that other programs and our reader find them.
# An empty `same_patient` keeps the reader from taking two namesakes for one patient.
_ALWAYS = {"room", "order", "start", "end", "send", "id", "same_patient", *DURATION_COLUMNS}
# The widths in letters beyond which these columns wrap.
_WIDEST = {"procedure": 30, "service": 12, "turn": 9, "notes": 24}


def write_workbook(plan: Plan, path: FilePath, risk: Risk | None = None) -> None:
    """Save an Excel workbook with room and ward lists to print, and two sheets on the day.

    All else that a patient has, such as the durations' spread, is in folded columns. `risk` is the
    simulation to quote. Without it, the workbook quotes the same forecast as the window.
    """
    if Path(path).suffix.lower() != ".xlsx":
        raise refusal(tr("{path} was not saved: the name must end in .xlsx.", path=path))
    lists = _room_sheet(plan, risk), _ward_sheet(plan)
    write_atomically(path, styled_workbook(*lists, resource_sheet(plan.day), day_sheet(plan.day)))


def _room_sheet(plan: Plan, risk: Risk | None) -> ListSheet:
    day = plan.day
    records = {p.id: _record(day, p, row) for row, p in enumerate(day.patients, 1)}
    groups = [
        Group(_room_title(day, room, cases), _room_rows(day, cases, records))
        for room, cases in cases_by_room(plan).items()
        if cases
    ]
    for status in Status:
        left_out = [p for p in day.patients if p.status is status and p.id not in plan.case_by_id]
        if left_out:
            title = _joined(tr("Not in the plan"), status.label, _count(len(left_out)))
            groups.append(Group(title, [records[patient.id] for patient in left_out]))
    listed = _headings(room_columns(plan))
    headings = {"room": Heading(value_label("room"), always=True)}
    headings |= {key: heading for key, heading in listed.items() if key not in _NOT_IN_ROOM_SHEET}
    advice = tr("Only the start is read back in. Durations are in the folded columns on the right.")
    headings["end"] = replace(headings["end"], bold=False, advice=advice)
    headings |= _booking_headings(plan)
    for key in (key for record in records.values() for key in record if key not in headings):
        headings[key] = Heading(key.removeprefix(EXTRA), always=key in _ALWAYS, folded=True)
    return ListSheet(tr("Room lists"), plan_title(day), _figures(plan, risk), headings, groups)


def _room_title(day: Day, room: Unit, cases: list[Case]) -> str:
    facts = [room.name, _count(len(cases))]
    if room.closed:
        facts.append(tr("Closed for the rest of the day"))
    elif room.closes is not None:
        period = f"{clock_text(day, room.opens)}–{clock_text(day, room.closes)}"
        facts.append(tr("Open {period}", period=period))
    return _joined(*facts, *describe_hours(day, room, cases))


def _room_rows(
    day: Day, cases: list[Case], records: dict[str, dict[str, Value]]
) -> list[dict[str, Value]]:
    return [
        records[case.patient_id]
        | room_row(day, case, order)
        | {"start": _readable_time(day.clock(case.surgery.start.likely))}
        for order, case in enumerate(cases, 1)
    ]


def _record(day: Day, patient: Patient, row_in_list: int) -> dict[str, Value]:
    """Return the cells of a patient's row that do not depend on the plan."""
    record = patient_record(patient, date_cell(day))
    values: dict[str, Value] = {**record, "row_in_list": row_in_list}
    values |= {key: detail_text(key, str(record[key])) for key in ("turn", "emergency")}
    booked = _hospital_slot(patient)
    values |= {"room": "", "booked_room": booked.room or "", "booked_start": ""}
    if booked.start is not None:
        values["booked_start"] = _readable_time(booked.start)
        values["booked_end"] = Clock(booked.start + patient.surgery.likely)
    return values | {EXTRA + extra_header(header): text for header, text in patient.extras}


def _hospital_slot(patient: Patient) -> BookedSlot:
    """Return what the hospital booked, even if the manager has since moved the case."""
    return patient.original_slot or BookedSlot(patient.booked_room, patient.booked_start)


def _booking_headings(plan: Plan) -> dict[str, Heading]:
    """Return the headings of the booked room and times.

    They are all hidden if the plan keeps to the booking.
    """

    def departs(case: Case) -> bool:
        booked = _hospital_slot(plan.day.patient_by_id[case.patient_id])
        start = plan.day.clock(case.surgery.start.likely)
        return booked.room not in (None, case.room) or booked.start not in (None, start)

    folded = not any(map(departs, plan.cases))
    advice = tr("What the hospital booked. To move a case, edit its room and planned start.")
    return {
        "booked_room": Heading(tr("Room as booked"), always=True, folded=folded, advice=advice),
        "booked_start": Heading(tr("Booked start"), always=True, folded=folded, advice=advice),
        "booked_end": Heading(tr("Booked end"), always=True, folded=True),
    }


def _readable_time(clock: int) -> Value:
    """Return a time cell, or text for a time on another day, which a time cell would lose."""
    return Clock(clock) if 0 <= clock < DAY else format_clock(clock)


def _ward_sheet(plan: Plan) -> ListSheet:
    day, advice = plan.day, describe_ready_time(plan)

    def details(patient: Patient, case: Case | None) -> dict[str, Value]:
        texts = case_details(day, patient, case)
        return {"id": patient.id, **{key: detail_text(key, text) for key, text in texts.items()}}

    groups = []
    for ward in wards_of(plan):
        rows = [
            details(day.patient_by_id[case.patient_id], case)
            | ward_row(day, case, with_ready_time=bool(advice))
            for case in ward.cases
        ]
        rows += (details(patient, None) | staying_row(patient) for patient in ward.staying)
        groups.append(Group(_joined(ward.title, ward.count_text), rows))
    headings = _headings(ward_columns())
    return ListSheet(tr("Ward lists"), plan_title(day), advice, headings, groups, page_each=True)


def _figures(plan: Plan, risk: Risk | None) -> str:
    """Return the room sheet's subtitle: the number of patients, the overtime and any problems."""
    sentences = [trn("{n} patient.", "{n} patients.", len(plan.cases))]
    sentences.append(tr("Times are at likely durations."))
    if plan.cases and can_run_over(quoted := risk or forecast(plan)):
        sentences.append(describe_overtime(quoted.overtime))
    return " ".join([*sentences, describe_problem_count(open_problems(plan))]).strip()


def _headings(columns: Iterable[ListColumn]) -> dict[str, Heading]:
    """Return a workbook heading for each value that the columns of a printed list hold.

    On paper several values may share a column, but in the workbook each has its own.
    """
    return {
        key: Heading(
            value_label(key), key in _ALWAYS, column.bold, _WIDEST.get(key, Heading.widest)
        )
        for column in columns
        for key in column.keys
    }


def _count(cases: int) -> str:
    return trn("{n} case", "{n} cases", cases)


def _joined(*parts: str) -> str:
    """Join the parts of a group's title. The spaces let an import recognise the row as a title."""
    return " · ".join(parts)
