"""What `--simulate` adds to the output of `solve`."""

import math

from solver.analysis import (
    Unavoidable,
    describe_basis,
    describe_bed_demand,
    describe_day_end,
    describe_expected_overtime,
    describe_headline,
    describe_held_rooms,
    describe_last_room,
    describe_risky_case,
    describe_waiting,
    format_chance,
    format_range,
)
from solver.language import tr, trn
from solver.model import clock_text
from solver.simulation import Risk, RoomRisk


def risk_json(risk: Risk) -> dict[str, object]:
    """Return a simulation's findings as the data that `--json` prints under `risk`."""
    return {
        "runs": risk.runs,
        "day_end": list(risk.day_end),
        "overtime_chance": risk.overtime.chance,
        "overtime_minutes": round(risk.overtime.minutes, 2),
        "held_chance": risk.held.chance,
        "held_minutes": round(risk.held.minutes, 2),
        "wait_minutes": round(risk.waiting.mean, 2),
        "rooms": [
            {
                "name": room.name,
                "end": list(room.end),
                "overtime_chance": room.overtime.chance,
                "overtime_minutes": round(room.overtime.minutes, 2),
                "held_chance": room.held.chance,
                "held_minutes": round(room.held.minutes, 2),
            }
            for room in risk.rooms
        ],
        "risky_patients": [case.patient_id for case in risk.risky_cases],
        "history_cases": risk.day.experience.cases,
        "expected": [
            {
                "id": patient.id,
                "listed_minutes": patient.surgery.likely,
                "minutes": list(expected.surgery),
                "cases": expected.evidence.cases if expected.evidence else 0,
            }
            for patient in risk.day.listed
            for expected in [risk.day.expected[patient.id]]
        ],
    }


def risk_lines(risk: Risk) -> list[str]:
    """Return a simulation's findings as lines for the terminal."""
    lines = [
        trn("Risk, from {n:,} simulated day", "Risk, from {n:,} simulated days", risk.runs),
        describe_headline(risk),
        describe_expected_overtime(risk),
        describe_day_end(risk),
        *(f"  {_describe_room(risk, room)}" for room in risk.rooms),
        describe_last_room(risk),
        describe_held_rooms(risk),
        describe_waiting(risk),
        describe_bed_demand(risk),
        describe_basis(risk.day),
    ]
    if risk.risky_cases:
        lines.append(tr("Cases to watch"))
    for case in risk.risky_cases:
        lines.append(f"  {case.patient_id}: {describe_risky_case(risk, case)}")
    return list(filter(None, lines))


def _describe_room(risk: Risk, room: RoomRisk) -> str:
    text = tr(
        "{room}: typically ends at {time} ({range}).",
        room=room.name,
        time=clock_text(risk.day, room.end.likely),
        range=format_range(risk, room.end),
    )
    if room.closes is None:
        return text
    chance = format_chance(room.overtime.chance)
    return text + " " + tr("Chance of overtime: {chance}.", chance=chance)


def unavoidable_json(found: Unavoidable) -> dict[str, object]:
    """Return the unavoidable overtime as JSON data, rounded down so that it stays a bound."""
    return {
        "overtime_minutes": math.floor(found.minutes * 100) / 100,
        "with_whole_lists": math.floor(found.with_whole_lists * 100) / 100,
        "lists": [
            {"name": name, "overtime_minutes": round(minutes, 2), "patients": list(ids)}
            for name, minutes, ids in found.lists
        ],
    }
