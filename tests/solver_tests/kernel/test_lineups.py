"""The search's two lean models, against the simulation that reports the figures."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

from solver import Kind, Resource
from solver.encoding import Lineup, TheatreEncoder, Weights, longest_list_first
from solver.search import Draws, SmoothDay
from tests.posted import played
from tests.shared_days import load_lists
from tests.strategies import SEEDS, theatre_days

RUNS = 16


def shaken(day, seed=1):
    smooth = SmoothDay(TheatreEncoder(day, Weights()), Draws(RUNS, RUNS, seed))
    walk = smooth.walk(longest_list_first(smooth.encoder), seed)
    walk.advance(300_000, 30.0)
    return smooth, walk, Lineup(*walk.lineup.saved())


def differences(day, seed=1):
    """For each case and run, by how much the two disagree on when it leaves its room."""
    smooth, walk, lineup = shaken(day, seed)
    plan, ids = smooth.plan(lineup), [patient.id for patient in smooth.encoder.patients]
    for run in range(RUNS):
        exact = played(plan, dict(zip(ids, smooth.minutes[..., run], strict=True)))
        for number, (_, _, left) in walk.trial.played(walk.lineup, walk.poster, run).items():
            yield left - exact[ids[number]]["start"][2]


@pytest.mark.parametrize("number", [1, 4, 6])
def test_with_beds_to_spare_a_trial_is_the_simulation(number):
    day = load_lists(number)
    day = replace(day, resources=(*day.resources, Resource(Kind.BED, "Spare", 30)))
    assert set(differences(day)) == {0}


@pytest.mark.parametrize("number", [1, 4, 6])
def test_with_few_beds_a_trial_seldom_differs_from_the_simulation(number):
    found = list(differences(load_lists(number, "few-beds")))
    assert found.count(0) > 0.9 * len(found) and abs(sum(found)) < len(found)


def test_with_beds_to_spare_and_lists_whole_rooms_are_independent():
    day = load_lists(6)
    day = replace(day, resources=(*day.resources, Resource(Kind.BED, "Spare", 30)))
    smooth = SmoothDay(TheatreEncoder(day, Weights()), Draws(64, 64))
    walk = smooth.walk(longest_list_first(smooth.encoder), 1, whole_day=False)
    walk.advance(3_000_000, 0.5)
    assert smooth.cost(Lineup(*walk.lineup.saved())) == pytest.approx(walk.cost, rel=0.002)


@settings(max_examples=50)
@given(theatre_days(), SEEDS)
def test_a_walk_keeps_track_of_its_cost_and_only_posts_what_the_checker_accepts(day, seed):
    smooth, walk, lineup = shaken(day, seed)
    assert smooth.cost(lineup) == pytest.approx(walk.cost, abs=0.01)
    assert smooth.plan(lineup).posted
