import math
import random
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest
from hypothesis import given

from solver.analysis import last_out
from solver.analysis import risk_words as words
from solver.cli.risk_report import risk_json, risk_lines
from solver.following import record_as_planned
from solver.kernel import Durations
from solver.model import (
    ZERO,
    Actual,
    Day,
    Fuzzy,
    InputError,
    Kind,
    Patient,
    Resource,
    Settings,
    Stage,
    certain,
    numbered_resources,
)
from solver.planners import refit, solve
from solver.simulation import simulate
from solver.simulation.inputs import simulation_input
from solver.simulation.spread import Spread, running_spread
from tests.solver_tests.kernel.simulation_twin import Twin
from tests.solver_tests.kernel.test_simulation import play, wild_minutes
from tests.strategies import SEEDS, days

WIDE = Fuzzy(70, 100, 140)


def plan_for(day):
    return solve(day, settings=Settings("sst")).plan


def one_case(closes=None, **changes):
    room = Resource(Kind.ROOM, "OR 1", closes=closes)
    return Day((Patient("A", ZERO, WIDE, ZERO, **changes),), (room,))


@pytest.mark.parametrize(
    "points", [(70, 100, 140), (0, 30, 60), (0, 0, 20), (40, 40, 90), (9, 9, 9)]
)
def test_the_three_points_are_the_percentiles_of_the_draws(points):
    drawn = np.frombuffer(Durations([Spread(*points)], 2880, [1]).draw(50_000), np.int32)
    assert np.percentile(drawn, [10, 50, 90]) == pytest.approx(points, abs=1)
    assert drawn.min() >= 0
    assert (drawn.max() > points[2]) == (points[2] > points[1])


def test_a_room_has_the_range_and_overtime_of_its_only_case():
    (room,) = simulate(plan_for(one_case(closes=420 + 120)), 20_000).rooms
    score = math.log(120.5 / 100) / math.log(1.4) * NormalDist().inv_cdf(0.9)
    assert room.end == pytest.approx(tuple(WIDE), abs=1)
    assert room.overtime.chance == pytest.approx(NormalDist().cdf(-score), abs=0.01)


@given(days(spread=False, locks=True))
def test_with_no_spread_every_figure_is_the_plans(day):
    plan = plan_for(replace(day, exact=True))
    risk = simulate(plan, 3)
    assert tuple(risk.day_end) == tuple(last_out(plan))
    for room in risk.rooms:
        end = plan.timelines[Kind.ROOM, room.name][-1].leave
        assert tuple(room.end) == tuple(end)
        assert room.overtime.chance == (room.closes is not None and end.likely > room.closes)
    for demand in risk.bed_demand:
        stays = [stay for case in plan.cases for stay in (case.preop, case.recovery)]
        in_bed = sum(stay.start.likely <= demand.minute < stay.end.likely for stay in stays)
        assert tuple(demand.patients) == (in_bed,) * 3
    assert (risk.held.chance, risk.waiting.mean, risk.risky_cases) == (0, 0, ())
    assert any("taken as exact" in line for line in risk_lines(risk))


@pytest.mark.parametrize(
    ("surgery", "warned"), [(Fuzzy(60, 60, 60), True), (Fuzzy(50, 60, 90), False)]
)
def test_surgeries_with_one_duration_are_said_to_hide_risk(surgery, warned):
    day = Day((Patient("A", Fuzzy(20, 30, 45), surgery, Fuzzy(0, 0, 0)),), numbered_resources(1, 1))
    lines = risk_lines(simulate(solve(replace(day, exact=True)).plan, 100))
    assert any("the real risk is higher" in line for line in lines) == warned


def test_a_long_recovery_holds_the_room_half_of_the_time_and_is_named():
    patients = (
        Patient("A", ZERO, certain(50), Fuzzy(50, 60, 120)),
        Patient("B", ZERO, certain(60), certain(10)),
    )
    risk = simulate(plan_for(Day(patients, numbered_resources(1, 1), exact=True)))
    assert risk.held.chance == pytest.approx(0.5, abs=0.02)
    assert risk.rooms[0].held == risk.held
    assert [(case.patient_id, case.stage) for case in risk.risky_cases] == [("A", Stage.RECOVERY)]
    assert max(demand.patients.high for demand in risk.bed_demand) == 2


def test_a_patient_waits_for_as_long_as_the_case_before_overruns():
    patients = Patient("A", ZERO, WIDE, ZERO), Patient("B", certain(30), certain(200), ZERO)
    waiting = simulate(plan_for(Day(patients, numbered_resources(1, 1))), 20_000).waiting
    score = math.log(130.5 / 100) / math.log(1.4) * NormalDist().inv_cdf(0.9)
    assert waiting.long_share == pytest.approx(NormalDist().cdf(-score) / 2, abs=0.01)


def test_the_seed_decides_and_stop_keeps_the_runs_so_far():
    plan = plan_for(one_case(closes=520))
    assert simulate(plan, 500, seed=4) == simulate(plan, 500, seed=4) != simulate(plan, 500, seed=5)
    stopped = simulate(plan, 1_000_000, stop=lambda: True)
    assert stopped == simulate(plan, stopped.runs)
    assert stopped.runs <= 1_000
    with pytest.raises(InputError, match="between 1 and"):
        simulate(plan, 0)


def test_json_has_the_published_keys():
    data = risk_json(simulate(plan_for(one_case()), 100))
    (room,) = data["rooms"]
    assert (room["name"], room["overtime_chance"], room["end"]) == ("OR 1", 0, data["day_end"])


@pytest.mark.parametrize("elapsed", [0, 60, 100, 170])
def test_a_running_stage_is_drawn_given_how_long_it_has_run(elapsed):
    drawn = np.frombuffer(Durations([Spread(*WIDE)], 2880, [1]).draw(400_000), np.int32)
    rest = running_spread(WIDE, elapsed, None)
    expected = np.percentile(drawn[drawn > elapsed] - elapsed, [10, 50, 90])
    assert (rest.shortest, rest.likely, rest.longest) == pytest.approx(expected, abs=2)


@pytest.mark.parametrize("duration", [WIDE, certain(100), Fuzzy(0, 0, 10), Fuzzy(0, 5, 5), ZERO])
@pytest.mark.parametrize("elapsed", [0, 5, 100, 100_000])
@pytest.mark.parametrize("expected", [None, -5, 30])
def test_any_running_stage_has_a_sensible_rest(duration, elapsed, expected):
    rest = running_spread(duration, elapsed, expected)
    assert 0 <= rest.shortest <= rest.likely <= rest.longest < 200


def test_the_past_is_certain_and_a_revised_end_is_the_likely_one():
    def room_end(actual):
        day = replace(one_case(actual=(None, actual, None)), now=420 + 200)
        return tuple(simulate(plan_for(day)).rooms[0].end)

    assert room_end(Actual(430, 520, "OR 1")) == (100, 100, 100)
    assert room_end(Actual(430, None, "OR 1"))[0] >= 200
    assert room_end(Actual(430, None, "OR 1", 420 + 250)) == pytest.approx((235, 250, 270), abs=1)


@given(days(locks=True, most=7), SEEDS)
def test_a_day_under_way_keeps_its_past_and_starts_nothing_in_it(day, seed):
    dice, plan = random.Random(seed), plan_for(day)
    day = record_as_planned(plan, day.clock(dice.randint(0, last_out(plan).likely)))
    plan = refit(plan, replace(day, now=day.now + dice.choice([0, 45])))
    inputs = simulation_input(plan)
    minutes = wild_minutes(inputs, dice)
    (records,) = play(inputs, minutes)
    assert records.view(np.int32).reshape(len(minutes), -1).tolist() == Twin(inputs, minutes).play()
    for case, record in zip(inputs.cases, records, strict=True):
        for stage, actual in zip(Stage, day.patient_by_id[case.patient_id].actual, strict=True):
            start, end = record["start"][stage], record["end"][stage]
            if actual is None:
                assert start >= inputs.now or start == end
            else:
                assert day.clock(start) == actual.start
                assert end >= inputs.now if actual.end is None else day.clock(end) == actual.end
    assert simulate(plan, 5).runs == 5


def test_a_chance_is_never_rounded_to_never_or_always():
    chances = 0, 0.001, 0.5, 0.999, 1
    assert list(map(words.format_chance, chances)) == ["0%", "<1%", "50%", ">99%", "100%"]


@given(days(most=7), SEEDS)
def test_records_that_contradict_each_other_still_give_a_risk(day, seed):
    dice, plan = random.Random(seed), plan_for(day)

    def record():
        start = day.start + dice.randint(-30, 200)
        end = dice.choice([None, start + dice.randint(-10, 90)])
        unit = dice.choice([None, "OR 1", "Bed 1", "Nowhere"])
        return Actual(start, end, unit) if dice.random() < 0.35 else None

    patients = tuple(replace(p, actual=(record(), record(), record())) for p in day.patients)
    risk = simulate(refit(plan, replace(day, patients=patients, now=day.start + 120)), 20)
    assert risk.surgery_end.likely <= risk.day_end.likely
    assert risk_lines(risk)
