import random
from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings

from solver.kernel import Simulation
from solver.model import (
    ZERO,
    BedUse,
    Case,
    Day,
    GeneticParameters,
    Kind,
    Patient,
    Plan,
    Resource,
    Settings,
    Stage,
    Stay,
    certain,
    checked,
    numbered_resources,
)
from solver.planners import solve
from solver.simulation.inputs import NO_BED, RECORD, simulation_input
from tests.posted import as_draws
from tests.solver_tests.kernel.simulation_twin import Twin
from tests.strategies import SEEDS, days, theatre_days

BRIEF = Settings("ga", genetic=GeneticParameters(generations=3, population=6), threads=1)


def play(inputs, minutes):
    """`minutes` may leave out the draws of turnover and lateness."""
    days = [minutes] if np.isscalar(minutes[0][0]) else minutes
    buffer = bytearray().join(as_draws(inputs, day) for day in days)
    return np.frombuffer(Simulation(inputs).play(buffer), RECORD).reshape(-1, len(inputs.cases))


def wild_minutes(inputs, dice):
    """Far from the plan, and often round so that events coincide."""
    step = dice.choice([1, 10])

    def draw(spread):
        to_come = step * dice.randint(0, 3 * round(spread.longest) // step)
        return max(spread.least, spread.elapsed + to_come)

    return [[draw(spread) for spread in case.draws] for case in inputs.cases]


def plan_of(resources, *rows, **changes):
    """A row is: id, call, the three durations, the three units."""
    patients, cases = [], []
    for name, minute, durations, units in rows:
        patient = Patient(name, *map(certain, durations), **changes.get(name, {}))
        stays = []
        for duration, unit in zip(durations, units, strict=True):
            end = certain(minute + duration)
            stays.append(Stay(unit, certain(minute), end, end))
            minute += duration
        patients.append(patient)
        cases.append(Case(name, *stays, patient.surgeons, patient.equipment))
    return checked(Plan(Day(tuple(patients), tuple(resources)), tuple(cases)))


def starts(plan, **minutes):
    """By patient, the start of each stage when the named patients take these minutes."""
    inputs = simulation_input(plan)
    (records,) = play(inputs, [minutes.get(p.patient_id, p.likely) for p in inputs.cases])
    return {p.patient_id: r["start"].tolist() for p, r in zip(inputs.cases, records, strict=True)}


def one_room(**changes):
    return plan_of(
        numbered_resources(1, 3),
        ("A", 0, (20, 100, 30), ("Bed 1", "OR 1", "Bed 1")),
        ("B", 100, (20, 60, 30), ("Bed 2", "OR 1", "Bed 2")),
        ("C", 160, (20, 60, 30), ("Bed 3", "OR 1", "Bed 3")),
        **changes,
    )


def test_a_late_room_keeps_the_ready_patient_in_bed_and_delays_the_next_call():
    assert starts(one_room(), A=(20, 140, 30)) == {
        "A": [0, 20, 160],
        "B": [100, 160, 220],
        "C": [200, 220, 280],
    }


def test_an_early_room_calls_its_patients_early_but_not_before_anyone_knows():
    assert starts(one_room(), A=(20, 50, 30)) == {
        "A": [0, 20, 70],
        "B": [70, 90, 150],
        "C": [130, 150, 210],
    }


def test_nobody_is_called_before_their_earliest_or_fixed_time():
    plan = one_room(B={"earliest": 420 + 85}, C={"fixed_time": 420 + 180})
    played = starts(plan, A=(20, 50, 30), C=(5, 60, 30))
    assert (played["B"], played["C"]) == ([85, 105, 165], [160, 180, 240])


def test_a_late_surgeon_delays_their_patient_in_another_room():
    surgeon = {"surgeons": ("Surgeon A",)}
    plan = plan_of(
        numbered_resources(2, 0),
        ("A", 0, (0, 60, 0), (None, "OR 1", None)),
        ("B", 60, (0, 60, 0), (None, "OR 2", None)),
        A=surgeon,
        B=surgeon,
    )
    assert starts(plan, A=(0, 90, 0))["B"] == [90, 90, 150]


def test_a_patient_holds_the_room_until_a_recovery_bed_is_free():
    plan = plan_of(
        numbered_resources(1, 1),
        ("A", 0, (0, 60, 30), (None, "OR 1", "Bed 1")),
        ("B", 60, (0, 40, 30), (None, "OR 1", "Bed 1")),
        ("C", 100, (0, 40, 0), (None, "OR 1", None)),
    )
    played = starts(plan, A=(0, 60, 70))
    assert (played["B"], played["C"]) == ([60, 60, 130], [100, 130, 170])


def test_any_suitable_bed_serves_when_the_planned_one_is_taken():
    plan = plan_of(
        [*numbered_resources(1, 2), Resource(Kind.BED, "Chair", use=BedUse.PREOP)],
        ("A", 0, (0, 60, 30), (None, "OR 1", "Bed 1")),
        ("B", 60, (0, 40, 30), (None, "OR 1", "Bed 1")),
    )
    (records,) = play(simulation_input(plan), [(0, 60, 70), (0, 40, 30)])
    assert records[1]["start"].tolist() == [60, 60, 100]
    assert plan.day.units[records[1]["bed"][Stage.RECOVERY]].name == "Bed 2"


def test_patients_swap_bed_and_room_at_one_instant():
    plan = plan_of(
        numbered_resources(1, 1),
        ("A", 0, (20, 60, 30), ("Bed 1", "OR 1", "Bed 1")),
        ("B", 60, (20, 60, 30), ("Bed 1", "OR 1", "Bed 1")),
    )
    assert starts(plan) == {"A": [0, 20, 80], "B": [60, 80, 140]}
    assert starts(plan, A=(20, 75, 30)) == {"A": [0, 20, 95], "B": [60, 95, 155]}


def test_a_ring_of_four_patients_moves_as_planned():
    plan = plan_of(
        numbered_resources(2, 2),
        ("A", 0, (0, 60, 30), (None, "OR 1", "Bed 2")),
        ("B", 0, (0, 60, 30), (None, "OR 2", "Bed 1")),
        ("C", 40, (20, 60, 0), ("Bed 1", "OR 1", None)),
        ("D", 40, (20, 60, 0), ("Bed 2", "OR 2", None)),
    )
    assert_as_planned(plan)


def test_a_swap_waits_for_the_turnover_of_bed_and_room():
    plan = plan_of(
        [
            Resource(Kind.ROOM, "OR 1", turnover=15),
            Resource(Kind.BED, "Bed 1", turnover=5),
            Resource(Kind.BED, "Bed 2", opens=420 + 100),
        ],
        ("A", 0, (0, 100, 10), (None, "OR 1", "Bed 2")),
        ("B", 35, (80, 60, 0), ("Bed 1", "OR 1", None)),
    )
    # At 60 the only open bed holds B: B gets up, A lies down at 65, and B goes in at 80.
    assert starts(plan, A=(0, 60, 10), B=(10, 60, 0)) == {"A": [0, 0, 65], "B": [35, 80, 140]}


def test_a_ready_patient_gives_the_bed_to_the_one_they_wait_for():
    surgeon = {"surgeons": ("Surgeon A",)}
    plan = plan_of(
        [*numbered_resources(1, 1), Resource(Kind.ROOM, "OR 2", opens=420 + 120)],
        ("A", 0, (0, 10, 0), (None, "OR 1", None)),
        ("B", 10, (10, 10, 0), ("Bed 1", "OR 1", None)),
        ("C", 20, (100, 30, 0), ("Bed 1", "OR 2", None)),
        B=surgeon,
        C=surgeon,
    )
    # A's overrun keeps B back, so C takes the only bed first, and is ready at 120.
    played = starts(plan, A=(0, 50, 0))
    assert (played["B"], played["C"]) == ([120, 130, 140], [20, 140, 170])


def test_a_nurse_whom_one_case_names_is_not_lent_from_the_pool_meanwhile():
    day = Day(
        (
            Patient("A", ZERO, certain(60), ZERO, staff=("Nurse 1",), rooms=("OR 1",)),
            Patient("B", ZERO, certain(90), ZERO, staff=("Nurse", "Nurse"), rooms=("OR 2",)),
        ),
        (*numbered_resources(2, 0), Resource(Kind.STAFF, "Nurse", 2)),
    )
    played = starts(solve(day, settings=Settings("sst")).plan, A=(0, 100, 0))
    assert (played["A"], played["B"]) == ([0, 0, 100], [60, 100, 190])


def assert_as_planned(plan):
    inputs = simulation_input(plan)
    (records,) = play(inputs, [case.likely for case in inputs.cases])
    for case, record in zip(inputs.cases, records, strict=True):
        stays = [plan.case_by_id[case.patient_id].stay(stage) for stage in Stage]
        assert record["start"].tolist() == [stay.start.likely for stay in stays]
        assert record["end"].tolist() == [stay.end.likely for stay in stays]
        assert tuple(record["bed"]) == case.beds


@given(days(locks=True) | days(rules=False, spread=False))
def test_the_likely_durations_give_exactly_the_plan(day):
    assert_as_planned(solve(day, settings=BRIEF).plan)


def assert_twin_agrees(inputs, minutes):
    """A day is played before, which must leave no trace."""
    _, records = play(inputs, [[case.likely for case in inputs.cases], minutes])
    assert records.view(np.int32).reshape(len(minutes), -1).tolist() == Twin(inputs, minutes).play()


@given(days(locks=True, most=8) | days(rules=False, most=8), SEEDS)
def test_the_kernel_agrees_with_its_twin(day, seed):
    inputs = simulation_input(solve(day, settings=BRIEF).plan)
    assert_twin_agrees(inputs, wild_minutes(inputs, random.Random(seed)))


@settings(max_examples=20)
@given(theatre_days(most=7), SEEDS)
def test_the_twin_agrees_on_posted_plans_with_staff_and_breaks(day, seed):
    posted = Settings(objective="smooth", effort="quick", threads=1)
    inputs = simulation_input(solve(day, settings=posted, stop=lambda _: True).plan)
    assert_twin_agrees(inputs, wild_minutes(inputs, random.Random(seed)))


@pytest.mark.parametrize(
    ("patients", "most_minutes"), [(70, 4), (4, 1400)], ids=["many short cases", "very long cases"]
)
def test_the_twin_agrees_beyond_one_word_and_one_turn_of_the_agenda(patients, most_minutes):
    dice = random.Random(1)
    rows = (
        Patient(f"P{n}", *(certain(dice.randint(most_minutes // 4, most_minutes)) for _ in Stage))
        for n in range(patients)
    )
    day = Day(tuple(rows), numbered_resources(3, 4))
    inputs = simulation_input(solve(day, settings=BRIEF).plan)
    assert_twin_agrees(inputs, wild_minutes(inputs, dice))


@given(days(locks=True, most=14) | days(rules=False, most=14), SEEDS)
def test_every_run_ends_and_exceeds_no_capacity(day, seed):
    inputs, dice = simulation_input(solve(day, settings=BRIEF).plan), random.Random(seed)
    for records in play(inputs, [wild_minutes(inputs, dice) for _ in range(10)]):
        assert_within_capacity(day, inputs, records)


def assert_within_capacity(day, inputs, records):
    uses, towers = {}, Counter()
    for case, record in zip(inputs.cases, records, strict=True):
        patient = day.patient_by_id[case.patient_id]
        start, end = record["start"].tolist(), record["end"].tolist()
        assert day.release(patient) <= record["called"] <= start[0]
        assert end[0] <= record["left_bed"] <= start[1] < end[1] <= start[2]
        for stage, leave in (Stage.PREOP, record["left_bed"]), (Stage.RECOVERY, end[2]):
            bed = record["bed"][stage]
            assert (bed != NO_BED) == (end[stage] > start[stage])
            if bed != NO_BED:
                assert day.units[bed].use in (BedUse.BOTH, stage.key)
                uses.setdefault(bed, []).append((start[stage], leave + day.units[bed].turnover))
        for index, held in enumerate(case.turns):
            leave = end[1] if index else start[2]
            free = leave + day.turnover_after(patient.id, day.units[held])
            uses.setdefault(held, []).append((start[1], free))
        for planned, _ in case.devices:
            unit = day.units[planned]
            assert start[1] >= unit.opens
            towers.update((unit.resource, m) for m in range(start[1], end[1] + unit.turnover))
    for index, spans in uses.items():
        unit = day.units[index]
        spans = sorted(spans) if unit.kind is Kind.BED else spans
        assert spans[0][0] >= unit.opens
        assert all(free <= begin for (_, free), (begin, _) in pairwise(spans))
    assert all(n <= len(day.units_named(Kind.EQUIPMENT, name)) for (name, _), n in towers.items())
