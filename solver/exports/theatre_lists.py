"""The lists that rooms and wards work from, the same on paper and in the workbook."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from solver.analysis import count_problems, format_chance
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
"""The most idle minutes, beyond the turnover, after which a case still counts as following on."""


def plan_title(day: Day) -> str:
    if day.date is None:
        return tr("Operating plan")
    return tr("Operating plan for {date}", date=day.date.isoformat())


def cases_by_room(plan: Plan) -> dict[Unit, list[Case]]:
    """Return every room of the day, used or not, with its cases in order."""
    return {
        room: [
            plan.case_by_id[occupancy.patient_id]
            for occupancy in plan.timelines.get((Kind.ROOM, room.name), [])
        ]
        for room in plan.day.units_of_kind(Kind.ROOM)
    }


class Ward(NamedTuple):
    """One ward's list: the patients that it sends to surgery, and those that it keeps."""

    key: str
    title: str
    cases: list[Case]
    """The cases in the order in which their patients are sent."""
    staying: list[Patient]
    """The patients who are on hold or cancelled, and so are not to be sent."""

    @property
    def count_text(self) -> str:
        """A phrase that says how many patients the ward sends."""
        return trn("{n} patient to send", "{n} patients to send", len(self.cases))


def wards_of(plan: Plan, also: Iterable[str] = (), *, with_staying: bool = True) -> list[Ward]:
    """Return each ward's list, sorted by name, with the patients who have no ward last.

    `also` names wards that get a list even with nobody on it.
    """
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
    """Return a sort key that puts Ward 9 before Ward 10, and no ward last."""
    return not key, [part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", key)]


def send_time(day: Day, case: Case) -> int:
    """Return the clock time at which the ward sends the patient to pre-op."""
    return day.clock(case.preop.start.likely)


def ready_time(day: Day, case: Case) -> int:
    """Return the earliest clock time at which the patient may be called, if the day runs fast.

    That is when all stages take their shortest time or, for a simulated plan, the 10th percentile.
    """
    return day.clock(min(case.preop.start))


def describe_ready_time(plan: Plan) -> str:
    """Return the sentence that explains "Ready by", or "" if nobody may be called early."""
    if all(ready_time(plan.day, case) == send_time(plan.day, case) for case in plan.cases):
        return ""
    return tr("If earlier cases are short, a patient may be called from the “Ready by” time.")


def follows_on(day: Day, room: Unit, before: Case | None, case: Case) -> bool:
    """True if the case starts as soon as the room is ready after `before`, whenever that is."""
    if before is None or day.patient_by_id[case.patient_id].fixed_time is not None:
        return False
    free = before.surgery.leave.likely + day.turnover_after(before.patient_id, room)
    return case.surgery.start.likely - free <= _MOST_PAUSE


def describe_overtime(overtime: LostTime) -> str:
    """Say what the chance of overtime is, and how much is expected."""
    return tr(
        "Chance of overtime: {chance}. Expected overtime: {minutes}.",
        minutes=format_duration(overtime.minutes),
        chance=format_chance(overtime.chance),
    )


def describe_problem_count(problems: list[BrokenRule]) -> str:
    """Say how many problems a booking still has, or return "" if it has none."""
    if not problems:
        return ""
    return trn(
        "This booking still has {n} problem.",
        "This booking still has {n} problems.",
        count_problems(problems),
    )
