import random
from dataclasses import replace
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from solver.encoding import EncodedDay, Schedule
from solver.kernel import OrderAnnealer
from solver.model import ZERO, Day, Fuzzy, Patient, certain, check_plan, numbered_resources
from tests.shared_days import load_day
from tests.solver_tests.kernel.placement_twin import PlacementTwin
from tests.strategies import SEEDS, days


def placed(patients, rooms, beds):
    encoded = EncodedDay(Day(tuple(patients), numbered_resources(rooms, beds)))
    return encoded.plan(encoded.place(encoded.free)).cases


def crisp(name, *minutes):
    return Patient(name, *map(certain, minutes))


@given(st.one_of(days(rules=False), days(locks=True)), st.sampled_from([0.0, 5.0]), SEEDS)
def test_any_order_gives_a_valid_plan_and_the_twin_agrees(day, overtime_weight, seed):
    encoded = EncodedDay(day, overtime_weight)
    order = random.Random(seed).sample(encoded.free, len(encoded.free))
    schedule = Schedule(*encoded.placer().schedule(order))
    plan = encoded.encoder.plan(schedule)
    assert check_plan(plan) == []
    weight = sum(patient.priority for patient in day.listed)
    assert abs(schedule.finish / weight - plan.score) < 1e-9
    twin = PlacementTwin(encoded.spec, encoded.base.starts, encoded.base.units)
    assert twin.schedule(encoded.placed_first + order) == schedule[1:]


@settings(max_examples=12)
@given(SEEDS)
def test_the_twin_agrees_on_a_plan_that_outgrows_16_bit_minutes(seed):
    """Its first tasks are placed by the vector scan, and its last by the plain one."""
    dice = random.Random(seed)

    def duration():
        return Fuzzy(*sorted(dice.randint(300, 1440) for _ in range(3)))

    patients = tuple(Patient(f"P{n}", duration(), duration(), duration()) for n in range(30))
    encoded = EncodedDay(Day(patients, numbered_resources(2, dice.choice([1, 3, 9]))))
    schedule = Schedule(*encoded.placer().schedule(encoded.free))
    assert max(longest for *_, longest in schedule.starts) > 1 << 13
    assert PlacementTwin(encoded.spec).schedule(encoded.free) == schedule[1:]


def test_the_twin_agrees_on_more_lists_of_allowed_rooms_than_the_scan_has_bits():
    dice, pairs = random.Random(1), combinations([f"OR {n}" for n in range(1, 10)], 2)
    patients = tuple(
        replace(crisp(f"P{n}", *dice.sample(range(10, 90), 3)), rooms=rooms)
        for n, rooms in enumerate(2 * list(pairs)[:20])
    )
    encoded = EncodedDay(Day(patients, numbered_resources(9, 9)))
    _, *schedule = encoded.placer().schedule(encoded.free)
    assert list(PlacementTwin(encoded.spec).schedule(encoded.free)) == schedule


def test_resuming_from_a_remembered_state_rates_an_order_as_placing_it_afresh():
    encoded = EncodedDay(load_day("hospital-day"))
    walk = OrderAnnealer(encoded.placer(), len(encoded.free), 100.0, 1)
    walk.load(encoded.free)
    walk.advance(2_000_000, 50.0)
    rank, order = walk.best_found()
    assert order != encoded.free
    assert encoded.placer().schedule(order)[0] == rank


def test_a_bed_serves_another_patient_while_its_own_is_in_theatre():
    first, second = placed([crisp("A", 10, 100, 50), crisp("B", 10, 20, 30)], rooms=2, beds=1)
    assert first.recovery.start == certain(110)
    assert (second.preop.start, second.recovery.end) == (certain(10), certain(70))


def test_a_longer_preop_does_not_pull_the_longest_start_earlier():
    patients = [crisp("A", 0, 100, 0), Patient("B", Fuzzy(10, 40, 90), certain(20), ZERO)]
    _, second = placed(patients, rooms=1, beds=1)
    assert second.preop.start == certain(90)


def test_a_gap_must_hold_the_stay_in_all_three_scenarios():
    short = Patient("B", certain(10), certain(20), Fuzzy(30, 30, 80))
    _, second = placed([crisp("A", 10, 100, 50), short], rooms=2, beds=1)
    assert second.preop.start == certain(160)


def test_stages_of_no_length_take_no_bed():
    (case,) = placed([crisp("A", 0, 30, 0)], rooms=1, beds=0)
    assert (case.preop.unit, case.recovery.unit, case.recovery.end) == (None, None, certain(30))


def test_the_longest_day_within_the_limits_does_not_overflow():
    patients = [crisp(f"P{n}", 1440, 1440, 1440) for n in range(1000)]
    cases = placed(patients, rooms=1, beds=1)
    assert max(case.recovery.end.likely for case in cases) == 1000 * 2 * 1440
