from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver import GeneticParameters, Settings, check_plan, solve
from solver.analysis import room_overtime
from solver.generator import generate_day
from solver.model import Algorithm, Objective, Status
from solver.search.fuzzy.bound import LowerBound
from tests.budgets import little_work
from tests.shared_days import REFERENCE, load_day
from tests.strategies import days

SMALL = GeneticParameters(generations=8, population=21, rounds=10)


def quick(algorithm="auto", **changes):
    return Settings(algorithm, effort="quick", genetic=SMALL, **changes)


@settings(max_examples=40)
@given(
    days(locks=True),
    st.sampled_from(Algorithm),
    st.sampled_from([Objective.MEAN, Objective.OVERTIME]),
)
def test_every_algorithm_keeps_every_rule_and_lock(day, algorithm, objective):
    with little_work():
        result = solve(day, settings=quick(algorithm, objective=objective))
    assert check_plan(result.plan) == []
    for patient in day.listed:
        case = result.plan.case_by_id[patient.id]
        assert patient.locked_room in (None, case.room)
        assert patient.fixed_time in (None, day.clock(case.surgery.start.likely))


@pytest.mark.parametrize("algorithm", Algorithm)
def test_the_seed_alone_decides_the_plan(algorithm):
    day = generate_day(3, 3, 12, seed=5)
    one, two = (solve(day, settings=quick(algorithm, seed=7, threads=n)) for n in (1, 3))
    assert (one.plan, one.evaluations, one.lower_bound) == (
        two.plan,
        two.evaluations,
        two.lower_bound,
    )
    if algorithm is not Algorithm.SST:
        other = solve(day, settings=quick(algorithm, seed=8))
        assert (other.plan, other.evaluations) != (one.plan, one.evaluations)


def test_sst_takes_the_shortest_surgery_first():
    day = generate_day(1, 9, 8, seed=1)
    cases = solve(day, settings=Settings("sst")).plan.cases
    in_turn = [case.patient_id for case in sorted(cases, key=lambda c: c.surgery.start.likely)]
    assert in_turn == [p.id for p in sorted(day.patients, key=lambda p: p.surgery.rank)]


def test_hga_avns_matches_the_reference_and_auto_beats_it():
    day, reference = load_day("tight-2"), REFERENCE["tight-2"]
    paper = solve(day, settings=Settings("hga-avns")).score
    assert paper == pytest.approx(float(reference["hga_avns_mean"]), rel=0.02)
    assert solve(day, settings=quick()).score < float(reference["best_known"]) * 1.002


@pytest.mark.parametrize("algorithm", Algorithm)
def test_the_second_goal_gives_less_overtime_and_claims_no_proof(algorithm):
    day = load_day("hospital-day")
    parameters = GeneticParameters(generations=30, population=60, rounds=30)
    early, on_time = (
        solve(day, settings=Settings(algorithm, goal, "quick", genetic=parameters))
        for goal in (Objective.MEAN, Objective.OVERTIME)
    )
    assert room_overtime(on_time.plan).rank < room_overtime(early.plan).rank
    assert on_time.lower_bound is None


@pytest.mark.parametrize("algorithm", ["auto", "hga-avns"])
def test_stop_keeps_the_best_plan_that_progress_showed(algorithm):
    seen = []
    endless = Settings(algorithm, effort="thorough", genetic=GeneticParameters(10**6))
    result = solve(load_day("tight-3"), lambda _: len(seen) >= 3, seen.append, settings=endless)
    assert result.stopped and len(seen) == 3
    assert [p.fraction for p in seen] == sorted(p.fraction for p in seen)
    assert result.score <= seen[-1].plan.score <= seen[0].plan.score
    assert result.history[-1].score == pytest.approx(result.score)


def test_a_search_ends_early_once_its_plan_is_proved_close():
    result = solve(load_day("roomy-2"), settings=Settings(seconds=3600))
    assert not result.stopped and result.score <= 1.001 * result.lower_bound


def test_continuing_never_loses_the_current_plan():
    day = load_day("tight-2")
    good = solve(day, settings=quick())
    assert solve(day, lambda _: True, start_from=good.plan).score <= good.score
    assert solve(day, lambda _: True).score > good.score


def test_priority_puts_a_patient_first_and_hold_leaves_one_out():
    day = generate_day(1, 3, 5, seed=2)
    longest = max(day.patients, key=lambda patient: patient.surgery.rank)
    held = next(patient for patient in day.patients if patient is not longest)
    day = day.with_patient(longest.id, priority=20).with_patient(held.id, status=Status.ON_HOLD)
    plan = solve(replace(day, room_turnover=10)).plan
    assert min(plan.cases, key=lambda case: case.surgery.start.likely).patient_id == longest.id
    assert len(plan.cases) == 4 and held.id not in plan.case_by_id


def test_a_bound_that_a_plan_beats_is_logged_and_never_claimed(monkeypatch, caplog):
    monkeypatch.setattr(LowerBound, "score", property(lambda _: 10_000.0))
    seen = []
    result = solve(load_day("tight-1"), None, seen.append, settings=Settings(effort="quick"))
    assert result.lower_bound is None
    assert {point.lower_bound for point in (*result.history, *seen)} == {None}
    assert "lower bound" in caplog.text
