"""The words of a printout: its summary and its lists."""

from collections.abc import Iterable
from typing import NamedTuple

from solver.analysis import last_out, room_overtime
from solver.language import tr, trn
from solver.model import (
    Case,
    Day,
    Kind,
    Patient,
    Plan,
    Stage,
    Status,
    Unit,
    clock_text,
    format_duration,
)
from surgsched_gui.gantt import marks_of, period_text, range_text, unit_facts

_MOST_NAMED = 15
_NO_BED = "–"


class Table(NamedTuple):
    title: str
    note: str
    rows: list[dict[str, str]]
    """Cells by column heading. The first column is set in bold."""
    grouped: bool = False
    """Whether rows that begin alike belong together, as a bed's do."""


def title(day: Day) -> str:
    if day.date is None:
        return tr("Operating plan")
    return tr("Operating plan for {date}", date=day.date.isoformat())


def summary(plan: Plan) -> list[str]:
    day, out = plan.day, last_out(plan)
    sentences = [
        trn("{n} patient.", "{n} patients.", len(plan.cases)),
        tr(
            "Last patient out: likely {time}, range {range}.",
            time=clock_text(day, out.likely),
            range=range_text(day, out),
        ),
    ]
    if overtime := room_overtime(plan).likely:
        sentences.append(tr("Likely room overtime: {time}.", time=format_duration(overtime)))
    if day.now is not None:
        sentences.append(tr("As it stood at {time}.", time=clock_text(day, day.minute(day.now))))
    lines = [" ".join(sentences)]
    if held := [patient.id for patient in day.patients if patient.status is Status.ON_HOLD]:
        ids = ", ".join(held[:_MOST_NAMED]) + (" …" if len(held) > _MOST_NAMED else "")
        lines.append(tr("On hold: {ids}", ids=ids))
    return lines


def room_lists(plan: Plan, *, names: bool) -> list[Table]:
    """One table for each room in use."""
    tables = []
    for room in plan.day.units_of_kind(Kind.ROOM):
        if occupancies := plan.timelines.get((Kind.ROOM, room.name)):
            cases = [plan.case_by_id[occupancy.patient_id] for occupancy in occupancies]
            rows = [_room_row(plan.day, room, case, names) for case in cases]
            tables.append(Table(room.name, _room_note(plan.day, room, len(cases)), rows))
    return tables


def bed_list(plan: Plan, *, names: bool) -> Table:
    day, rows = plan.day, []
    for bed in day.units_of_kind(Kind.BED):
        for patient_id, stage, start, leave in plan.timelines.get((Kind.BED, bed.name), []):
            room = plan.case_by_id[patient_id].room
            before = stage is Stage.PREOP
            rows.append(
                {
                    tr("Bed"): bed.name,
                    tr("Likely time"): period_text(day, start.likely, leave.likely),
                    tr("Stage"): stage.label,
                    **_who(day.patient_by_id[patient_id], names),
                    tr("Room"): tr("to {room}", room=room)
                    if before
                    else tr("from {room}", room=room),
                    tr("Start range"): range_text(day, start),
                }
            )
    return Table(tr("Beds"), "", rows, grouped=True)


def arrivals(plan: Plan, *, names: bool) -> Table:
    day = plan.day
    rows = [
        {
            tr("Arrive by"): clock_text(day, min(case.preop.start)),
            **_who(day.patient_by_id[case.patient_id], names),
            tr("Likely pre-op"): clock_text(day, case.preop.start.likely)
            if case.preop.unit
            else "",
            tr("Pre-op bed"): case.preop.unit or _NO_BED,
            tr("Likely surgery"): clock_text(day, case.surgery.start.likely),
            tr("Room"): case.room,
            tr("Likely out"): clock_text(day, case.recovery.end.likely),
        }
        for case in sorted(plan.cases, key=lambda case: (min(case.preop.start), case.patient_id))
    ]
    note = tr("The earliest that each patient may be called, if the cases before them are short.")
    return Table(tr("Arrival times"), note, rows)


def left_out(day: Day, *, names: bool) -> Table:
    rows = [
        {
            tr("Status"): patient.status.label,
            **_who(patient, names),
            tr("Surgeon"): ", ".join(patient.surgeons),
        }
        for status in (Status.ON_HOLD, Status.CANCELLED)
        for patient in day.patients
        if patient.status is status
    ]
    return Table(tr("Not in the plan"), "", rows)


def _who(patient: Patient, names: bool) -> dict[str, str]:
    return {
        tr("Id"): patient.id,
        tr("Name"): patient.name if names else "",
        tr("Procedure"): patient.procedure,
    }


def _room_row(day: Day, room: Unit, case: Case, names: bool) -> dict[str, str]:
    patient, surgery = day.patient_by_id[case.patient_id], case.surgery
    notes = [mark.label for mark in marks_of(patient, Stage.SURGERY)] + list(case.equipment)
    if room.closes is not None and surgery.leave.likely > room.closes:
        late = format_duration(surgery.leave.likely - room.closes)
        notes.append(tr("Leaves {time} after closing", time=late))
    return {
        tr("Likely time"): period_text(day, surgery.start.likely, surgery.end.likely),
        **_who(patient, names),
        tr("Surgeon"): ", ".join(case.surgeons),
        tr("Pre-op bed"): case.preop.unit or _NO_BED,
        tr("Recovery bed"): case.recovery.unit or _NO_BED,
        tr("End range"): range_text(day, surgery.end),
        tr("Notes"): _joined(notes),
    }


def _room_note(day: Day, room: Unit, cases: int) -> str:
    return _joined([trn("{n} case", "{n} cases", cases), *unit_facts(day, room)])


def _joined(parts: Iterable[str]) -> str:
    return " · ".join(parts)
