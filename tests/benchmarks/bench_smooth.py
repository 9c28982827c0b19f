"""The goal `smooth` against a rule of thumb, and against a booking."""

import time
from dataclasses import replace

import psutil

from solver import Kind, Settings, solve
from solver.advice import suggest
from solver.analysis import unavoidable_overtime
from solver.booking import booked_plan
from solver.encoding import room_orders
from solver.simulation import simulate
from tests.benchmarks.days import day_of_lists, with_all_rules
from tests.benchmarks.tables import table, targets
from tests.posted import room_changes, rule_of_thumb
from tests.shared_days import load_lists

NORMAL = Settings(objective="smooth")
RUNS, FRESH_SEED = 10_000, 77


def totals(plans):
    risks = [simulate(plan, RUNS, FRESH_SEED) for plan in plans]
    return (
        sum(risk.overtime.minutes for risk in risks),
        sum(risk.held.minutes for risk in risks),
        sum(risk.waiting.mean for risk in risks) / len(risks),
        sum(map(room_changes, plans)),
    )


def compare(name, days, most_overtime, most_held):
    plans = {
        "Rule of thumb": [rule_of_thumb(day) for day in days],
        "`mean`": [solve(day, settings=Settings(effort="quick")).plan for day in days],
        "`smooth`, Quick": [
            solve(day, settings=replace(NORMAL, effort="quick")).plan for day in days
        ],
        "`smooth`": [solve(day, settings=NORMAL).plan for day in days],
    }
    figures = {kind: totals(found) for kind, found in plans.items()}
    rule, _, quick, ours = figures.values()
    bounds = [unavoidable_overtime(plan, RUNS, FRESH_SEED) for plan in plans["`smooth`"]]
    rows = [(name, kind, *(f"{value:,.0f}" for value in own)) for kind, own in figures.items()]
    least = (
        f"{sum(b.minutes for b in bounds):,.0f} ({sum(b.with_whole_lists for b in bounds):,.0f})"
    )
    rows.append((name, "Bound (with lists whole)", least, "", "", ""))
    overtime, held, wait, slower = (
        ours[0] / rule[0],
        ours[1] / rule[1],
        ours[2] - rule[2],
        quick[0] / ours[0] - 1,
    )
    return rows, [
        (
            f"{name}: overtime, of the rule's",
            most_overtime,
            f"{overtime:.3f}",
            overtime <= most_overtime,
        ),
        (f"{name}: rooms held, of the rule's", most_held, f"{held:.2f}", held <= most_held),
        (f"{name}: a patient's wait", "+2 min", f"{wait:+.1f} min", wait <= 2),
        (f"{name}: surgeons changing room", 2, ours[3], ours[3] <= 2),
        (f"{name}: Quick's overtime above Normal's", "3%", f"{slower:+.1%}", slower <= 0.03),
    ]


def booking(name, days):
    before = totals([booked_plan(day) for day in days])[0]
    after = totals([solve(day, settings=NORMAL, max_changes=4).plan for day in days])[0]
    return (
        f"{name}: overtime after 4 changes, of the booking's",
        0.62,
        f"{after / before:.3f}",
        after <= 0.62 * before,
    )


def seconds(work):
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def speed():
    day = day_of_lists(40, seed=9001)
    ours, theirs = (
        seconds(lambda: solve(day, settings=NORMAL)),
        seconds(lambda: solve(_few_beds(day))),
    )
    yield (
        "Normal effort, 40 patients, against a full `mean` search",
        "2 times",
        f"{ours / theirs:.2f} times ({ours:.1f} s)",
        ours <= 2 * theirs,
    )
    advice = seconds(lambda: suggest(booked_plan(_as_they_came(day))))
    yield (
        "Suggestions, against a full `mean` search",
        "1 time",
        f"{advice / theirs:.2f} times ({advice:.1f} s)",
        advice <= theirs,
    )
    large = with_all_rules(day_of_lists(400, seed=9001))
    began, reports, memory = time.perf_counter(), [], []

    def note(progress):
        reports.append(time.perf_counter() - began)
        memory.append(psutil.Process().memory_info().rss / 1e6)
        return progress.seconds > 3

    solve(large, note, settings=NORMAL)
    yield "400 patients: first plan", "0.25 s", f"{reports[0]:.2f} s", reports[0] <= 0.25
    yield "400 patients: memory", "300 MB", f"{max(memory):.0f} MB", max(memory) < 300


def _few_beds(day):
    beds = [row for row in day.resources if row.kind is Kind.BED][
        len(day.units_of_kind(Kind.ROOM)) :
    ]
    return replace(day, resources=tuple(row for row in day.resources if row not in beds))


def _as_they_came(day):
    """Each list in turn into the room with the fewest cases so far."""
    rooms = {room.name: 0 for room in day.units_of_kind(Kind.ROOM)}
    for surgeons in dict.fromkeys(patient.surgeons for patient in day.listed):
        room = min(rooms, key=rooms.get)
        for patient in day.listed:
            if patient.surgeons == surgeons:
                day, rooms[room] = day.with_patient(patient.id, booked_room=room), rooms[room] + 1
    assert len(room_orders(booked_plan(day))) == len(rooms)
    return day


def run() -> str:
    numbers = range(1, 7)
    fresh = [day_of_lists(len(load_lists(n).patients), seed=9000 + n) for n in numbers]
    rows, met = [], []
    for name, days, *limits in (
        ("Enough beds", [load_lists(n) for n in numbers], 0.97, 1),
        ("One bed a room", [load_lists(n, "few-beds") for n in numbers], 0.94, 0.6),
        ("New days", fresh, 0.97, 1),
        ("New days, one bed a room", list(map(_few_beds, fresh)), 0.94, 0.6),
    ):
        own_rows, own_targets = compare(name, days, *limits)
        rows, met = rows + own_rows, met + own_targets
    met.append(booking("Booked days", [load_lists(n, booked=True) for n in numbers]))
    header = "Days", "Plan", "Overtime", "Rooms held", "Wait", "Surgeons changing room"
    return f"{targets(*met, *speed())}\n\n{table(header, rows)}"
