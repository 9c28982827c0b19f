"""The headline figures of a plan, each at the shortest, likely and longest durations."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import accumulate, pairwise

from solver.language import tr, trn
from solver.model import (
    ROUNDING,
    ZERO,
    Case,
    Fuzzy,
    Kind,
    Minutes,
    Plan,
    PlanKind,
    Scenario,
    Unit,
    clock_text,
)


@dataclass(frozen=True, slots=True)
class Overtime:
    """How far one room, bed, person or device is used past its closing time."""

    unit: Unit
    minutes: Minutes
    patients: tuple[tuple[str, Minutes], ...]
    """Each patient who may leave late, and how late."""


def last_out(plan: Plan) -> Minutes:
    """Return the minute at which the last patient ends recovery: shortest, likely and longest."""
    latest = ZERO
    for case in plan.cases:
        latest = latest.maximum(case.recovery.end)
    return latest


def room_utilisation(plan: Plan) -> Fuzzy[float]:
    """Return surgery time as a share of the rooms' open time: shortest, likely and longest.

    A room is open until it closes or its last patient leaves, whichever is later. A room with no
    closing time is open until the day's last surgery ends.
    """
    rooms = [
        (room, plan.timelines.get((Kind.ROOM, room.name), []))
        for room in plan.day.units_of_kind(Kind.ROOM)
    ]
    shares = []
    for s in Scenario:
        last_surgery = max((case.surgery.leave[s] for case in plan.cases), default=0)
        open_minutes = 0
        for room, occupancies in rooms:
            closes = last_surgery if room.closes is None else room.closes
            ends = [occupancy.leave[s] for occupancy in occupancies] + [
                0 if room.closed else closes
            ]
            open_minutes += max(0, max(ends) - room.opens)
        busy = sum(case.surgery.end[s] - case.surgery.start[s] for case in plan.cases)
        shares.append(busy / open_minutes if open_minutes else 0.0)
    return Fuzzy(*shares)


def beds_in_use(plan: Plan, scenario: Scenario) -> list[tuple[int, int]]:
    """Return each minute at which a bed is taken or freed, with the number in use from then on.

    `scenario` picks the plan's times at the shortest, likely or longest durations.
    """
    change: Counter[int] = Counter()
    for case in plan.cases:
        if plan.kind is PlanKind.BOOKING:
            change.update(_beds_needed(plan, case))
            continue
        left = -math.inf  # Whatever the records say, a patient is in one bed at a time.
        for stay in sorted((case.preop, case.recovery), key=lambda stay: stay.start[scenario]):
            if stay.unit is not None and stay.leave[scenario] > left:
                change[int(max(left, stay.start[scenario]))] += 1
                left = stay.leave[scenario]
                change[stay.leave[scenario]] -= 1
    minutes = sorted(change)
    return list(zip(minutes, accumulate(change[minute] for minute in minutes), strict=True))


def _beds_needed(plan: Plan, case: Case) -> Counter[int]:
    """Return the change, by minute, that one booked case makes to the number of beds needed.

    A stage counts even if no bed was free for it. Waiting in bed after pre-op does not count.
    """
    patient, change = plan.day.patient_by_id[case.patient_id], Counter[int]()
    start, end = case.surgery.start.likely, case.surgery.end.likely
    for since, until in (start - patient.preop.likely, start), (end, end + patient.recovery.likely):
        if until > since:
            change.update({since: 1, until: -1})
    return change


def peak_beds(plan: Plan) -> Fuzzy[int]:
    """Return the most beds in use at once, at the shortest, likely and longest durations.

    The three need not be in rising order.
    """
    return Fuzzy(*(max((n for _, n in beds_in_use(plan, s)), default=0) for s in Scenario))


def available_beds(plan: Plan) -> list[Unit]:
    """Return the beds that are in service, and any closed bed that the plan uses."""
    beds = plan.day.units_of_kind(Kind.BED)
    return [bed for bed in beds if not bed.closed or (Kind.BED, bed.name) in plan.timelines]


def describe_planned_peak(plan: Plan) -> str:
    """Say when the plan needs the most beds and how many. Return "" if it needs none."""
    minute, peak = _busiest_moment(plan.without_spans, Scenario.LIKELY)
    time = clock_text(plan.day, minute)
    return tr("As planned, the peak is {peak}, at {time}.", peak=peak, time=time) if peak else ""


def _busiest_moment(plan: Plan, scenario: Scenario) -> tuple[int, int]:
    """Return the first minute at which the most beds are in use, and their number.

    `scenario` picks the plan's times at the shortest, likely or longest durations.
    """
    return max(beds_in_use(plan, scenario), key=lambda step: step[1], default=(0, 0))


def describe_bed_shortage(plan: Plan, scenario: Scenario) -> str:
    """Say when more patients need a bed than there are beds, or return "" if that never happens.

    It can only happen in the hospital's booking or in recorded times. `scenario` picks the plan's
    times at the shortest, likely or longest durations.
    """
    beds = available_beds(plan)
    minute, peak = _busiest_moment(plan, scenario)
    if peak <= len(beds):
        return ""
    lines = [
        tr(
            "At {time}, {patients} patients need a bed, and there are {beds}.",
            time=clock_text(plan.day, minute),
            patients=peak,
            beds=len(beds),
        )
    ]
    for bed in beds:
        occupancies = plan.timelines.get((Kind.BED, bed.name), [])
        ids = (b.patient_id for b in occupancies if b.start[scenario] <= minute < b.leave[scenario])
        lines += [
            tr("{first} and {second} are both recorded in {bed}.", first=a, second=b, bed=bed.name)
            for a, b in pairwise(dict.fromkeys(ids))
        ]
    return "\n".join(lines)


def overtime(plan: Plan) -> list[Overtime]:
    """Return the overtime of each room, bed, person or device that may be used past closing.

    One is included even if that happens only at the longest durations.
    """
    found = []
    for unit in plan.day.units:
        if unit.closes is None:
            continue
        patients: dict[str, Minutes] = {}
        worst = ZERO
        for occupancy in plan.timelines.get((unit.kind, unit.name), []):
            if late := occupancy.leave.shifted(-unit.closes).maximum(ZERO):
                patients[occupancy.patient_id] = late
                worst = worst.maximum(late)
        if patients:
            found.append(Overtime(unit, worst, tuple(patients.items())))
    return found


def room_overtime(plan: Plan) -> Minutes:
    """Return the rooms' total minutes past closing, at the shortest, likely and longest times."""
    return sum((late.minutes for late in overtime(plan) if late.unit.kind is Kind.ROOM), ZERO)


def is_optimal(score: float, lower_bound: float | None) -> bool:
    """True if a plan's score equals `lower_bound`, the best possible, so that no plan is better."""
    return lower_bound is not None and abs(score - lower_bound) <= ROUNDING


def describe_proof(score: float, lower_bound: float) -> str:
    """Say that the plan is optimal, or by how many minutes at most its mean finish can improve.

    `score` is the mean minute at which its patients end recovery, and `lower_bound` a score that no
    plan can beat.
    """
    if is_optimal(score, lower_bound):
        return tr("This plan is optimal: no plan gets patients out earlier on average.")
    return trn(
        "No plan can be more than {n} minute a patient better than this.",
        "No plan can be more than {n} minutes a patient better than this.",
        math.ceil(score - lower_bound),
    )
