"""What the tests and benchmarks of posted plans share."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from solver import Day, Fuzzy, Kind, Patient, Resource, Settings, solve
from solver.booking import booked_plan
from solver.kernel import Simulation
from solver.simulation import simulate
from solver.simulation.inputs import RECORD, simulation_input
from tests.budgets import little_work

SMOOTH = Settings(objective="smooth", effort="quick", threads=1)


def posted(day, work=200_000, settings=SMOOTH, **options):
    with little_work(work):
        return solve(day, settings=settings, **options).plan


def case(who, minutes, surgeon=None, **rules):
    surgery = Fuzzy(round(0.7 * minutes), minutes, round(1.4 * minutes))
    surgeons = (f"Surgeon {surgeon}",) if surgeon else ()
    return Patient(who, Fuzzy(20, 30, 45), surgery, Fuzzy(40, 60, 90), surgeons=surgeons, **rules)


def theatre(rooms, *patients, beds=8, more=(), **room_rules):
    """Rooms open from 08:00 to 16:00, with 20 minutes of turnover."""
    names = (f"OR {number}" for number in range(1, rooms + 1))
    rows = [Resource(Kind.ROOM, name, 1, 480, 960, 20) for name in names]
    rows[0] = replace(rows[0], **room_rules)
    return Day(patients, (*rows, Resource(Kind.BED, "Bay", beds), *more))


def enters(plan, who):
    return plan.day.clock(plan.case_by_id[who].surgery.start.likely)


def overtime(plan, runs=1_000):
    return simulate(plan, runs).overtime.minutes


def booked_as(plan):
    """The plan's day, with the plan as its booking."""
    day = plan.day
    for one in plan.cases:
        who = one.patient_id
        day = day.with_patient(who, booked_room=one.room, booked_start=enters(plan, who))
    return day


def rule_of_thumb(day):
    """The longest list first into the emptiest room, and each patient sent for 5 minutes early."""
    rooms = {room.name: [] for room in day.units_of_kind(Kind.ROOM)}
    turnover, lists = day.units_of_kind(Kind.ROOM)[0].turnover, {}
    for patient in day.listed:
        lists.setdefault(patient.surgeons, []).append(patient)

    def length(patients):
        return sum(patient.surgery.likely + turnover for patient in patients)

    for patients in sorted(lists.values(), key=length, reverse=True):
        min(rooms.values(), key=length).extend(patients)
    booked = (
        replace(p, booked_room=room, booked_start=None) for room in rooms for p in rooms[room]
    )
    # Beds are ignored, so the timetable is made with more than enough.
    roomy = (*day.resources, Resource(Kind.BED, "Spare", len(day.listed)))
    plan = booked_plan(replace(day, patients=tuple(booked), resources=roomy))
    bedless = (
        replace(c, preop=replace(c.preop, unit=None), recovery=replace(c.recovery, unit=None))
        for c in plan.cases
    )
    return replace(plan, day=day, cases=tuple(bedless))


def room_changes(plan):
    return sum(
        plan.case_by_id[one.patient_id].room != plan.case_by_id[two.patient_id].room
        for (kind, _), cases in plan.timelines.items()
        if kind is Kind.SURGEON
        for one, two in pairwise(cases)
    )


def as_draws(inputs, minutes):
    """One day's minutes by case, for the kernel. Any draws left out get their likely value."""
    rows = [
        [*given, *(spread.likely for spread in case.draws[len(given) :])]
        for case, given in zip(inputs.cases, minutes, strict=True)
    ]
    return bytearray(np.array(rows, np.int32).tobytes())


def played(plan, minutes):
    """By id, what happens when each patient's three stages take these minutes."""
    inputs = simulation_input(plan)
    ids = [one.patient_id for one in inputs.cases]
    draws = as_draws(inputs, [minutes[who] for who in ids])
    records = np.frombuffer(Simulation(inputs).play(draws), RECORD)
    return dict(zip(ids, records, strict=True))
