"""The plan as a workbook for people. Its first sheet reads back in as a booked day."""

from pathlib import Path

from solver.analysis import can_run_over, forecast
from solver.columns import extra_header
from solver.disk import FilePath, write_atomically
from solver.exports.cells import date_cell
from solver.exports.details import EXTRA, case_details, detail_label, detail_text
from solver.exports.patients import DURATION_COLUMNS, patient_record
from solver.exports.room_hours import describe_hours
from solver.exports.theatre_lists import (
    cases_by_room,
    describe_overtime,
    describe_problem_count,
    describe_ready_time,
    open_problems,
    plan_title,
    ready_time,
    send_time,
    wards_of,
)
from solver.exports.workbook_style import Clock, Group, Heading, ListSheet, Value, styled_workbook
from solver.language import tr, trn
from solver.model import (
    DAY,
    Case,
    Day,
    Patient,
    Plan,
    Status,
    Unit,
    clock_text,
    format_clock,
    refusal,
)

_DETAILS = "name", "procedure", "side", "surgeon", "anaesthetist", "service", "ward"
_REMARKS = "emergency", "turn", "alerts", "notes"
_BOOKING = "room", "booked_start"
# Even empty, `same_patient` keeps the reader from taking two namesakes for one patient.
_ALWAYS = *DURATION_COLUMNS, "same_patient"
_WIDEST = {"procedure": 30, "service": 12, "turn": 9, "notes": 24}
_BOLD = "side", "emergency", "turn", "alerts"


def write_workbook(plan: Plan, path: FilePath) -> None:
    """A sheet by room and a sheet by ward, set up to print.

    All else that a patient has, such as the durations' spread, is in folded columns.
    """
    if Path(path).suffix.lower() != ".xlsx":
        raise refusal(tr("{path} was not saved: the name must end in .xlsx.", path=path))
    write_atomically(path, styled_workbook(_room_sheet(plan), _ward_sheet(plan)))


def _room_sheet(plan: Plan) -> ListSheet:
    day = plan.day
    groups = [_room_group(day, room, cases) for room, cases in cases_by_room(plan).items() if cases]
    for status in Status:
        left_out = [p for p in day.patients if p.status is status and p.id not in plan.case_by_id]
        if left_out:
            title = _joined(tr("Not in the plan"), status.label, _count(len(left_out)))
            groups.append(Group(title, [_record(day, patient) for patient in left_out]))
    advice = tr("Only the start is read back in. Durations are in the folded columns on the right.")
    shown = {
        "room": Heading(tr("Room"), always=True),
        "order": Heading(tr("Order"), always=True),
        "start": Heading(tr("Booked start"), always=True, bold=True),
        "end": Heading(tr("Booked end"), always=True, advice=advice),
        "id": Heading(tr("Id"), always=True),
        **_headings(*_DETAILS, *_REMARKS),
    }
    keys = dict.fromkeys(key for group in groups for row in group.rows for key in row)
    folded = {
        key: Heading(key.removeprefix(EXTRA), always=key in _ALWAYS, folded=True)
        for key in keys
        if key not in shown
    }
    return ListSheet(tr("Room lists"), plan_title(day), _figures(plan), shown | folded, groups)


def _room_group(day: Day, room: Unit, cases: list[Case]) -> Group:
    rows = [
        _record(day, day.patient_by_id[case.patient_id])
        | {
            "room": room.name,
            "order": order,
            "start": _booked_start(day.clock(case.surgery.start.likely)),
            "end": Clock(day.clock(case.surgery.end.likely)),
        }
        for order, case in enumerate(cases, 1)
    ]
    facts = [room.name, _count(len(cases))]
    if room.closes is not None:
        period = f"{clock_text(day, room.opens)}–{clock_text(day, room.closes)}"
        facts.append(tr("Open {period}", period=period))
    return Group(_joined(*facts, *describe_hours(day, room, cases)), rows)


def _booked_start(clock: int) -> Value:
    """As text after midnight, since a time cell would not read back with its day."""
    return Clock(clock) if 0 <= clock < DAY else format_clock(clock)


def _record(day: Day, patient: Patient) -> dict[str, Value]:
    """The plan takes the place of an earlier booking."""
    record = patient_record(patient, date_cell(day))
    values: dict[str, Value] = {key: cell for key, cell in record.items() if key not in _BOOKING}
    values |= {key: detail_text(key, str(record[key])) for key in ("turn", "emergency")}
    return values | {EXTRA + extra_header(header): text for header, text in patient.extras}


def _ward_sheet(plan: Plan) -> ListSheet:
    day, advice = plan.day, describe_ready_time(plan)
    groups = [
        Group(
            _joined(ward.title, ward.count_text),
            [_ward_record(day, case, early=bool(advice)) for case in ward.cases]
            + [_staying_record(day, patient) for patient in ward.staying],
        )
        for ward in wards_of(plan)
    ]
    headings = {
        "ready": Heading(tr("Ready by")),
        "sent": Heading(tr("Send at"), always=True, bold=True),
        "id": Heading(tr("Id"), always=True),
        **_headings("name", "procedure", "side", "preop_bed"),
        "room": Heading(tr("Room")),
        "start": Heading(tr("Likely surgery")),
        **_headings("alerts", "notes"),
    }
    return ListSheet(tr("Ward lists"), plan_title(day), advice, headings, groups, page_each=True)


def _ward_record(day: Day, case: Case, *, early: bool) -> dict[str, Value]:
    return {
        **case_details(day, day.patient_by_id[case.patient_id], case),
        "sent": Clock(send_time(day, case)),
        "ready": Clock(ready_time(day, case)) if early else "",
        "id": case.patient_id,
        "room": case.room,
        "start": Clock(day.clock(case.surgery.start.likely)),
    }


def _staying_record(day: Day, patient: Patient) -> dict[str, Value]:
    sent = "\n".join([tr("Do not send"), patient.status.label])
    return {**case_details(day, patient), "sent": sent, "id": patient.id}


def _figures(plan: Plan) -> str:
    sentences = [trn("{n} patient.", "{n} patients.", len(plan.cases))]
    sentences.append(tr("Times are at likely durations."))
    if plan.cases and can_run_over(risk := forecast(plan)):
        sentences.append(describe_overtime(risk.overtime))
    return " ".join([*sentences, describe_problem_count(open_problems(plan))]).strip()


def _headings(*keys: str) -> dict[str, Heading]:
    return {
        key: Heading(detail_label(key), bold=key in _BOLD, widest=_WIDEST.get(key, Heading.widest))
        for key in keys
    }


def _count(cases: int) -> str:
    return trn("{n} case", "{n} cases", cases)


def _joined(*parts: str) -> str:
    """With spaces, by which a reader knows the row for a heading in any language."""
    return " · ".join(parts)
