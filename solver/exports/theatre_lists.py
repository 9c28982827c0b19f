"""The lists that rooms and wards work from, the same on paper and in the workbook."""

import re
from collections import defaultdict

from solver.analysis import Problem, booking_problems, format_chance
from solver.language import tr, trn
from solver.model import Case, Day, Kind, Plan, Unit, format_duration, name_key
from solver.simulation import LostTime

_SEND_STEP = 5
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


def cases_by_ward(plan: Plan) -> dict[str, list[Case]]:
    """In the order of sending. Those with no ward come last, under no name."""
    spellings: dict[str, str] = {}
    wards = defaultdict(list)
    for case in sorted(plan.cases, key=lambda case: (case.preop.start.likely, case.patient_id)):
        ward = plan.day.patient_by_id[case.patient_id].ward.strip()
        wards[spellings.setdefault(name_key(ward), ward)].append(case)
    return dict(sorted(wards.items(), key=lambda item: ward_order(item[0])))


def ward_order(ward: str) -> tuple[bool, list[str]]:
    """Ward 9 comes before Ward 10."""
    parts = re.split(r"(\d+)", name_key(ward))
    return not ward, [part.zfill(9) if part.isdigit() else part for part in parts]


def ward_title(ward: str, *, only: bool) -> str:
    return ward or (tr("All wards") if only else tr("No ward given"))


def round_for_sending(clock: int) -> int:
    """Down, so that rounding never makes a patient late."""
    return clock - clock % _SEND_STEP


def send_time(day: Day, case: Case) -> int:
    """The clock time at which the ward sends the patient."""
    return round_for_sending(day.clock(case.preop.start.likely))


def ready_time(day: Day, case: Case) -> int:
    """The call on a quick day: of the shortest timetable, or a posted plan's 10th percentile."""
    return round_for_sending(day.clock(min(case.preop.start)))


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


def open_problems(plan: Plan) -> list[Problem]:
    """Only the hospital's own booking can break a rule, and then its lists must say so."""
    return booking_problems(plan) if plan.as_booked else []


def describe_problem_count(problems: list[Problem]) -> str:
    if not problems:
        return ""
    return trn(
        "This booking still has {n} problem.", "This booking still has {n} problems.", len(problems)
    )
