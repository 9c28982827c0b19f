"""The simulation plays what is expected of a case, and the timetable keeps the listed minutes."""

import random
from dataclasses import dataclass, replace

import pytest
from hypothesis import given, settings

from solver.analysis import forecast, unavoidable_overtime
from solver.booking import booked_plan
from solver.encoding import Lineup, TheatreEncoder, Weights
from solver.model import (
    Day,
    Experience,
    Fuzzy,
    Kind,
    Patient,
    Project,
    Resource,
    Settings,
    certain,
)
from solver.planners import solve
from solver.search import Draws, SmoothDay
from solver.simulation import simulate, with_spans
from solver.simulation.inputs import simulation_input
from tests.shared_days import load_lists
from tests.solver_tests.kernel.test_lineups import assert_search_plays_the_forecasts_day
from tests.solver_tests.kernel.test_simulation import assert_twin_agrees, wild_minutes
from tests.strategies import SEEDS, theatre_days

QUICK = Settings(objective="smooth", effort="quick", threads=1)


@dataclass(eq=False)
class Known(Experience):
    """Habits that are simply stated. `surgeries` gives some patients' real minutes by id."""

    turnover: Fuzzy | None = None
    late_start: Fuzzy | None = None
    surgeries: dict | None = None

    @property
    def knows_turnovers(self):
        return self.turnover is not None

    def expected(self, patient, exact):
        usual = super().expected(patient, exact)
        preop, surgery, recovery = usual.durations
        surgery = (self.surgeries or {}).get(patient.id, surgery)
        return replace(
            usual,
            durations=(preop, surgery, recovery),
            turnover=self.turnover if usual.turnover is None else usual.turnover,
            late_start=self.late_start,
        )


def one_list(*starts, rooms=1, **changes):
    """Cases of an hour in a room that is open from 08:00 to 12:00. The day starts at 07:00."""
    patients = tuple(
        Patient(who, Fuzzy(20, 30, 60), certain(60), certain(30), booked_room="OR", booked_start=at)
        for who, at in zip("ABCD", starts, strict=False)
    )
    room = Resource(Kind.ROOM, "OR", rooms, opens=480, closes=720, turnover=15)
    return Day(patients, (room, Resource(Kind.BED, "Bed", 8)), **({"exact": True} | changes))


def end_of(day):
    return [day.clock(minute) for minute in simulate(booked_plan(day), 2000).rooms[0].end]


def test_a_single_duration_is_an_estimate_unless_the_day_is_exact():
    day = one_list(480).with_patient("A", preop=certain(0))
    assert end_of(day) == [540] * 3
    assert end_of(replace(day, exact=False)) == pytest.approx([522, 540, 564], abs=1.5)


@pytest.mark.parametrize("real", [30, 100])
@pytest.mark.parametrize("gap", [15, 30])
def test_a_learnt_turnover_and_late_start_count_no_wait_twice(real, gap):
    habits = Known(certain(10), certain(7), dict.fromkeys("ABC", certain(real)))
    day = one_list(480, 540 + gap, 600 + 2 * gap, experience=habits)
    assert end_of(day) == [480 + 7 + 3 * real + 2 * 10] * 3
    assert booked_plan(day).cases == booked_plan(replace(day, experience=Experience())).cases


def test_a_patients_own_turnover_overrides_the_learnt_one():
    day = one_list(480, 600, experience=Known(certain(10), certain(0)))
    assert end_of(day.with_patient("A", turnover=50)) == [480 + 60 + 50 + 60] * 3


@pytest.mark.parametrize(("first", "end"), [(20, 720), (130, 720), (200, 755)])
def test_a_long_booked_gap_takes_up_an_overrun_and_is_not_closed(first, end):
    day = one_list(480, 660, experience=Known(certain(15), certain(0), {"A": certain(first)}))
    assert end_of(day) == [end] * 3


def test_the_gap_before_a_fixed_time_takes_up_an_overrun():
    day = one_list(None, None, experience=Known(surgeries={"A": certain(100)}))
    day = day.with_patient("A", preop=certain(0), fixed_time=480)
    day = day.with_patient("B", preop=certain(30), fixed_time=660)
    assert day.clock(simulate(solve(day, settings=QUICK).plan, 10).rooms[0].end.likely) == 720


def test_the_search_shares_out_the_minutes_that_are_expected():
    day = one_list(None, None, None, None, rooms=2)
    for long in "ABCD":
        habits = Known(certain(10), certain(5), {long: certain(220)})
        plan = solve(replace(day, experience=habits), settings=QUICK).plan
        room = plan.case_by_id[long].room
        assert [case.patient_id for case in plan.cases if case.room == room] == [long]


def test_learning_changes_the_forecast_and_no_planned_time():
    plan = with_spans(booked_plan(one_list(480, 555, exact=False)))
    project = Project(plan.day, plan=plan).with_experience(Known(certain(60), certain(40)))
    assert project.current_plan.cases == plan.without_spans.cases
    assert forecast(project.plan).rooms[0].end.likely > forecast(plan).rooms[0].end.likely + 60


def test_a_plan_that_is_kept_after_learning_gets_new_spans():
    plan = solve(one_list(None, exact=False), settings=QUICK).plan
    project = Project(plan.day, plan=plan).with_experience(Known(certain(10), certain(40)))
    (case,) = solve(project.day, settings=QUICK, start_from=project.plan).plan.cases
    assert case.surgery.start.longest == case.surgery.start.likely + 40


@pytest.mark.parametrize("turnover", [Fuzzy(0, 2, 6), Fuzzy(30, 45, 70)])
def test_the_bound_uses_the_learnt_turnovers_and_stays_a_bound(turnover):
    day = one_list(480, 555, 630, 705, experience=Known(turnover, certain(0)), exact=False)
    plan = booked_plan(day)
    least, real = unavoidable_overtime(plan, 2000).minutes, simulate(plan, 2000).overtime.minutes
    assert real - 25 < least <= real


VARYING = Known(Fuzzy(0, 20, 40), Fuzzy(0, 10, 30))


@settings(max_examples=25)
@given(theatre_days(most=7), SEEDS)
def test_the_twin_agrees_with_drawn_turnovers_and_late_starts(day, seed):
    day = replace(day, experience=VARYING)
    inputs = simulation_input(solve(day, settings=QUICK, stop=lambda _: True).plan)
    assert_twin_agrees(inputs, wild_minutes(inputs, random.Random(seed)))


@settings(max_examples=25)
@given(theatre_days(), SEEDS)
def test_the_search_plays_the_forecasts_turnovers_and_late_starts(day, seed):
    rows = [row for row in day.resources if row.kind is not Kind.BED]
    beds = Resource(Kind.BED, "Bay", max(2, len(day.units_of_kind(Kind.BED))), turnover=5)
    day = replace(day, resources=(*rows, beds), experience=VARYING)
    assert_search_plays_the_forecasts_day(day, seed)


def test_the_quick_model_of_a_room_follows_the_whole_day_with_learnt_habits():
    day = load_lists(6)
    spare = Resource(Kind.BED, "Spare", 30)
    day = replace(day, resources=(*day.resources, spare), experience=VARYING)
    smooth = SmoothDay(TheatreEncoder(day, Weights()), Draws(256, 256))
    annealer = smooth.annealer(smooth.usual, 1, whole_day=False)
    annealer.advance(3_000_000, 0.5)
    assert smooth.cost(Lineup(*annealer.lineup.saved())) == pytest.approx(annealer.cost, rel=0.03)
