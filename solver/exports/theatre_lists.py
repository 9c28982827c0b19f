"""The lists that rooms and wards work from, the same on paper and in the workbook."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from solver.analysis import format_chance
from solver.language import tr, trn
from solver.model import (
    BrokenRule,
    Case,
    Day,
    Kind,
    Patient,
    Plan,
    Status,
    Unit,
    format_duration,
    name_key,
)
from solver.simulation import LostTime

_MOST_PAUSE = 15
"""After a longer pause than this, beyond the turnover, a case has a time of its own."""


def plan_title(day: Day) -> str:
    if day.date is None:
        return tr("Operating plan")
    return tr("Operating plan for {date}", date=day.date.isoformat())


def cases_by_room(plan: Plan) -> dict[Unit, list[Case]]:
    """Every room, used or not, with its cases in order."""
    return {
        room: [
            plan.case_by_id[occupancy.patient_id]
            for occupancy in plan.timelines.get((Kind.ROOM, room.name), [])
        ]
        for room in plan.day.units_of_kind(Kind.ROOM)
    }


class Ward(NamedTuple):
    key: str
    title: str
    cases: list[Case]
    """In the order of sending."""
    staying: list[Patient]
    """On hold or cancelled, and so not to be sent."""

    @property
    def count_text(self) -> str:
        return trn("{n} patient to send", "{n} patients to send", len(self.cases))


def wards_of(plan: Plan, also: Iterable[str] = (), *, with_staying: bool = True) -> list[Ward]:
    """Those with no ward come last. `also` names wards that get a list even with nobody on it."""
    day, cases, staying = plan.day, defaultdict(list), defaultdict(list)
    for patient in day.patients:
        if with_staying and patient.status is not Status.LISTED:
            staying[name_key(patient.ward)].append(patient)
    for case in sorted(plan.cases, key=lambda case: (case.preop.start.likely, case.patient_id)):
        cases[name_key(day.patient_by_id[case.patient_id].ward)].append(case)
    # Of several spellings, that of the first patient to be sent stands.
    spellings = [
        *(patients[-1].ward for patients in staying.values()),
        *also,
        *(day.patient_by_id[sent[0].patient_id].ward for sent in cases.values()),
    ]
    names = {name_key(name): name.strip() for name in spellings}
    unnamed = tr("All wards") if len(names) == 1 else tr("No ward given")
    return [
        Ward(key, names[key] or unnamed, cases[key], staying[key])
        for key in sorted(names, key=_ward_order)
    ]


def _ward_order(key: str) -> tuple[bool, list[str]]:
    """Ward 9 comes before Ward 10."""
    return not key, [part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", key)]


def send_time(day: Day, case: Case) -> int:
    """The clock time at which the ward sends the patient. Every view gives it to the minute."""
    return day.clock(case.preop.start.likely)


def ready_time(day: Day, case: Case) -> int:
    """The call on a quick day: of the shortest timetable, or a posted plan's 10th percentile."""
    return day.clock(min(case.preop.start))


def describe_ready_time(plan: Plan) -> str:
    """Empty if nobody may be called early, and the column is not needed."""
    if all(ready_time(plan.day, case) == send_time(plan.day, case) for case in plan.cases):
        return ""
    return tr("If earlier cases are short, a patient may be called from the “Ready by” time.")


def follows_on(day: Day, room: Unit, before: Case | None, case: Case) -> bool:
    """Whether the case starts as soon as the room is ready, whenever that turns out to be."""
    if before is None or day.patient_by_id[case.patient_id].fixed_time is not None:
        return False
    return case.surgery.start.likely - before.surgery.leave.likely <= room.turnover + _MOST_PAUSE


def describe_overtime(overtime: LostTime) -> str:
    return tr(
        "Chance of overtime: {chance}. Expected overtime: {minutes}.",
        minutes=format_duration(overtime.minutes),
        chance=format_chance(overtime.chance),
    )


def describe_problem_count(problems: list[BrokenRule]) -> str:
    if not problems:
        return ""
    return trn(
        "This booking still has {n} problem.", "This booking still has {n} problems.", len(problems)
    )
