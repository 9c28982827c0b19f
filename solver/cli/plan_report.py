"""A result as JSON, and as a summary to read."""

import math
from collections.abc import Iterable, Iterator

from solver.analysis import (
    describe_proof,
    is_optimal,
    last_out,
    overtime,
    past_closing,
    past_closing_lines,
    peak_beds,
    room_overtime,
    room_utilisation,
)
from solver.booking import booked_orders, by_surgeon, departures, new_slots
from solver.cli.text_table import aligned
from solver.model import Kind, Plan, Status, clock_text, format_duration
from solver.search import Result

_FLOAT_SLACK = 1e-6
"""Added to a bound, in hundredths of a minute, so that float error does not round it down."""


def plan_json(result: Result) -> dict[str, object]:
    """Return a search's plan and figures as the data that `solve --json` prints."""
    plan, bound = result.plan, result.lower_bound
    return {
        "algorithm": result.settings.algorithm.value,
        "objective": result.settings.objective.value,
        "seed": result.settings.seed,
        "mean_finish": [round(minutes, 2) for minutes in plan.mean_finish],
        "score": round(plan.score, 2),
        # Rounded down, so that it stays a bound.
        "lower_bound": None if bound is None else math.floor(bound * 100 + _FLOAT_SLACK) / 100,
        "optimal": is_optimal(plan.score, bound),
        "overtime": list(room_overtime(plan)),
        "past_closing": past_closing_json(plan),
        "evaluations": result.evaluations,
        "search_seconds": round(result.search_seconds, 4),
        "patients": [
            {
                "id": case.patient_id,
                "start": list(case.preop.start),
                "surgery_start": list(case.surgery.start),
                "preop_bed": case.preop.unit,
                "room": case.room,
                "recovery_bed": case.recovery.unit,
            }
            for case in plan.cases
        ],
        "left_out": [p.id for p in plan.day.patients if p.status is not Status.LISTED],
        **(_booking_json(plan) if booked_orders(plan.day) else {}),
    }


def past_closing_json(plan: Plan) -> list[dict[str, object]]:
    """Return each room, person and device that is used past its closing time, as JSON data."""
    return [
        {
            "patients": list(late.patient_ids),
            "cause": late.cause,
            "name": late.unit.name,
            "kind": late.unit.kind.value,
            "minutes": late.minutes,
        }
        for late in past_closing(plan)
    ]


def _booking_json(plan: Plan) -> dict[str, object]:
    """Return the cases whose room, order or time differs from the booking, as JSON data."""
    day = plan.day
    changes = [
        {"id": who, "booked_room": booked, "room": room}
        for who, booked, room in departures(booked_orders(day), plan)
    ]
    retimed = [
        {"id": patient.id, "booked_start": booked, "surgery_start": start}
        for patient in day.listed
        if patient.booked_start is not None
        if (booked := day.minute(patient.booked_start))
        != (start := plan.case_by_id[patient.id].surgery.start.likely)
    ]
    return {"changes": changes, "retimed": retimed}


def plan_lines(result: Result) -> list[str]:
    """Return the lines of the summary that `solve` prints for a search's result."""
    plan = result.plan
    ended = ", stopped early" if result.stopped else ""
    search = (
        f"{result.settings.algorithm}, seed {result.settings.seed}, "
        f"{result.evaluations:,} evaluations in {result.search_seconds:.1f} s{ended}"
    )
    if plan.has_one_timetable:
        notes = [*_changes(plan), *(line.text for line in past_closing_lines(plan))]
        return [*_cases(plan), "", *notes, *_left_out(plan), f"Search: {search}."]
    lines = [*_cases(plan), "", *_headline(plan), "", *_overtime(plan), *_left_out(plan)]
    lines.append(f"Score {plan.score:.2f} ({search}).")
    if result.lower_bound is not None:
        lines.append(describe_proof(plan.score, result.lower_bound))
    return lines


def _clocks(plan: Plan, minutes: Iterable[float]) -> list[str]:
    return [clock_text(plan.day, minute) for minute in minutes]


def _cases(plan: Plan) -> list[str]:
    """Return the lines of a table of each room's cases, with their likely times and beds."""
    rows = [["Room", "Patient", "Pre-op", "Surgery", "Recovery", "Out", "Beds"]]
    for room in plan.day.units_of_kind(Kind.ROOM):
        for occupancy in plan.timelines.get((Kind.ROOM, room.name), []):
            case = plan.case_by_id[occupancy.patient_id]
            moments = case.preop.start, case.surgery.start, case.recovery.start, case.recovery.end
            beds = f"{case.preop.unit or '-'}, {case.recovery.unit or '-'}"
            clocks = _clocks(plan, (moment.likely for moment in moments))
            rows.append([room.name, case.patient_id, *clocks, beds])
    return ["Posted times" if plan.has_one_timetable else "Likely times", *aligned(rows)]


def _headline(plan: Plan) -> list[str]:
    """Return a table of the plan's main figures at shortest, likely and longest durations."""
    rows = [
        ["", "Shortest", "Likely", "Longest"],
        ["Mean finish", *_clocks(plan, plan.mean_finish)],
        ["Last patient out", *_clocks(plan, last_out(plan))],
        ["Room utilisation", *(f"{share:.0%}" for share in room_utilisation(plan))],
        ["Peak beds", *map(str, peak_beds(plan))],
    ]
    if any(room.closes is not None for room in plan.day.units_of_kind(Kind.ROOM)):
        rows.append(["Room overtime", *map(format_duration, room_overtime(plan))])
    return aligned(rows)


def _overtime(plan: Plan) -> list[str]:
    """Return the lines of a table of what runs past closing, or none if nothing does."""
    rows = []
    for late in overtime(plan):
        unit, ids = late.unit, ", ".join(dict(late.patients))
        until = max(use.leave.likely for use in plan.timelines[unit.kind, unit.name])
        clocks = _clocks(plan, (unit.closes or 0, until))
        rows.append([unit.name, *map(format_duration, late.minutes), *clocks, ids])
    header = ["Overtime", "Shortest", "Likely", "Longest", "Closes", "Likely end", "Patients"]
    return [*aligned([header, *rows]), ""] if rows else []


def _left_out(plan: Plan) -> Iterator[str]:
    """Yield a line with the ids of the patients on hold, and one with those cancelled."""
    for status in Status.ON_HOLD, Status.CANCELLED:
        if ids := [patient.id for patient in plan.day.patients if patient.status is status]:
            yield f"{status.label}: {', '.join(ids)}"


def _changes(plan: Plan) -> Iterator[str]:
    """Yield the lines that say how the plan differs from the booking, if there is one."""
    if booked := booked_orders(plan.day):
        changes = [
            f"{who} to another turn in {room}" if was == room else f"{who} from {was} to {room}"
            for who, was, room in departures(booked, plan)
        ]
        yield f"Changes to the booking: {'; '.join(changes) or 'none'}."
        rows = [
            [surgeon, one.patient.id, one.was_text, one.now_text, one.shift_text, one.cause]
            for surgeon, slots in by_surgeon(new_slots(plan, plan.day))
            for one in slots
        ]
        if rows:
            header = ["Surgeon", "Patient", "Was", "Now", "Time", "Why"]
            yield from ["", *aligned([header, *rows]), ""]
