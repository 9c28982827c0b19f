import random
from dataclasses import replace
from itertools import combinations_with_replacement, pairwise, permutations

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solver.encoding import EncodedDay, Schedule
from solver.generator import generate_day
from solver.kernel import QueueAnnealer
from solver.model import ZERO, Kind, check_plan
from tests.strategies import SEEDS, days


def loaded(encoded, seed=1):
    first = encoded.place(encoded.free)
    walk = QueueAnnealer(encoded.placer(), encoded.free, 100.0, seed)
    walk.load(first.starts, first.units)
    return walk


def with_beds_to_spare(day):
    bed = next(resource for resource in day.resources if resource.kind is Kind.BED)
    rooms = [resource for resource in day.resources if resource.kind is Kind.ROOM]
    return replace(day, resources=(*rooms, replace(bed, count=2 * len(day.patients))))


def least_finish(patients, rooms):
    """Over every way to queue the patients for rooms, with beds that are always free."""

    def finish(queue):
        total, free = 0, ZERO
        for patient in queue:
            free = (free - patient.preop).maximum(ZERO).rising() + patient.preop + patient.surgery
            total += (free + patient.recovery).value
        return total

    count = len(patients)
    return min(
        sum(finish(order[first:end]) for first, end in pairwise((0, *cuts, count)))
        for order in permutations(patients)
        for cuts in combinations_with_replacement(range(count + 1), rooms - 1)
    )


@given(days(locks=True), st.sampled_from([0.0, 5.0]), st.booleans(), SEEDS)
def test_every_walk_keeps_every_rule_and_rates_its_plan_rightly(day, overtime, arranged, seed):
    encoded = EncodedDay(day, overtime)
    assume(encoded.free)
    walk = loaded(encoded, seed)
    if arranged:
        walk.arrange(20_000, 2, 500.0, 100.0)
    for _ in range(3):
        walk.advance(20_000, random.Random(seed).choice([0, 30, 3000]))
        assert walk.unplaced_energy <= walk.energy
    schedule = Schedule(*walk.best_found())
    plan = encoded.encoder.plan(schedule)
    assert check_plan(plan) == []
    weight = sum(patient.priority for patient in day.listed)
    assert schedule.finish / weight == pytest.approx(plan.score)


@settings(max_examples=25)
@given(days(rules=False), st.sampled_from([0.0, 5.0]), SEEDS)
def test_with_beds_to_spare_placing_changes_nothing_of_the_queues_times(day, overtime, seed):
    dice = random.Random(seed)
    resources = [
        replace(r, turnover=dice.choice([0, 15]), opens=day.start + 20, closes=day.start + 200)
        if r.kind is Kind.ROOM
        else r
        for r in with_beds_to_spare(day).resources
    ]
    patients = [replace(patient, priority=dice.randint(1, 3)) for patient in day.patients]
    day = replace(day, patients=tuple(patients), resources=tuple(resources))
    walk = loaded(EncodedDay(day, overtime), seed)
    for _ in range(5):
        walk.advance(10_000, 3000.0)
        assert walk.unplaced_energy == walk.energy


@pytest.mark.parametrize("rooms, seed", [(1, 1), (2, 2), (2, 3), (3, 4)])
def test_arranging_finds_the_best_queues_of_a_tiny_day(rooms, seed):
    day = with_beds_to_spare(generate_day(rooms, 1, 5, seed))
    walk = loaded(EncodedDay(day))
    best = least_finish(day.patients, rooms)
    assert Schedule(*walk.best_found()).finish > best
    walk.arrange(100_000, 3, 200.0, 10.0)
    assert Schedule(*walk.best_found()).finish == best


def test_a_walk_finds_equally_good_queues_for_which_the_beds_suffice():
    walk = loaded(EncodedDay(generate_day(13, 15, 30, 104)))
    walk.arrange(1_000_000, 3, 40.0, 3.0)
    for_the_rooms_alone = walk.unplaced_energy
    assert walk.energy > for_the_rooms_alone
    walk.advance(10_000_000, 5.0)
    assert walk.best_found()[0][3] == for_the_rooms_alone
