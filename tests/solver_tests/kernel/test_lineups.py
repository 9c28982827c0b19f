"""What the search makes of a lineup, against the forecast of the plan that it gives."""

from dataclasses import replace

import pytest
from hypothesis import given, reject, settings

from solver import Kind, Resource
from solver.encoding import Lineup, TheatreEncoder, Weights, longest_list_first
from solver.following import record_as_planned
from solver.search import Draws, SmoothDay
from solver.simulation.inputs import simulation_input
from tests.posted import played, posted
from tests.shared_days import load_lists
from tests.strategies import SEEDS, theatre_days

RUNS = 16


def shaken(day, seed=1):
    smooth = SmoothDay(TheatreEncoder(day, Weights()), Draws(RUNS, RUNS, seed))
    annealer = smooth.annealer(longest_list_first(smooth.encoder), seed)
    annealer.advance(300_000, 30.0)
    return smooth, annealer, Lineup(*annealer.lineup.saved())


def assert_search_plays_the_forecasts_day(day, seed=1):
    smooth, annealer, lineup = shaken(day, seed)
    if not smooth.keeps_rules(lineup):
        reject()
    encoder = smooth.encoder
    plan, ids = smooth.plan(lineup), [p.id for p in (*encoder.patients, *encoder.in_recovery)]
    for run in range(RUNS):
        minutes = dict(zip(ids, smooth.minutes[..., run], strict=True))
        # The search leaves out those who have gone; in the forecast their times are certain.
        for one in simulation_input(plan).cases:
            minutes.setdefault(one.patient_id, one.likely)
        records = played(plan, minutes)
        expected = [
            (records[p.id]["called"], *records[p.id]["start"][1:]) for p in encoder.patients
        ]
        assert annealer.whole_days.played(run) == expected


@pytest.mark.parametrize("beds", ["resources", "few-beds"])
@pytest.mark.parametrize("number", [1, 4, 6])
def test_the_search_plays_the_same_day_as_the_forecast(number, beds):
    assert_search_plays_the_forecasts_day(load_lists(number, beds))


@settings(max_examples=40)
@given(theatre_days(), SEEDS)
def test_the_search_plays_the_same_day_with_staff_devices_and_breaks(day, seed):
    """Beds are made alike, since the search leaves open which of them a patient is planned in."""
    rows = [row for row in day.resources if row.kind is not Kind.BED]
    beds = Resource(Kind.BED, "Bay", max(2, len(day.units_of_kind(Kind.BED))), turnover=5)
    assert_search_plays_the_forecasts_day(replace(day, resources=(*rows, beds)), seed)


@pytest.mark.parametrize("clock", [8 * 60 + 10, 11 * 60, 13 * 60 + 30])
def test_the_search_plays_the_same_day_once_it_is_under_way(clock):
    plan = posted(load_lists(4, "few-beds"))
    assert_search_plays_the_forecasts_day(record_as_planned(plan, clock))


def test_with_beds_to_spare_and_lists_whole_rooms_are_independent():
    day = load_lists(6)
    day = replace(day, resources=(*day.resources, Resource(Kind.BED, "Spare", 30)))
    smooth = SmoothDay(TheatreEncoder(day, Weights()), Draws(64, 64))
    annealer = smooth.annealer(longest_list_first(smooth.encoder), 1, whole_day=False)
    annealer.advance(3_000_000, 0.5)
    assert smooth.cost(Lineup(*annealer.lineup.saved())) == pytest.approx(annealer.cost, rel=0.002)


@settings(max_examples=50)
@given(theatre_days(), SEEDS)
def test_an_annealer_keeps_track_of_its_cost_and_only_posts_what_the_checker_accepts(day, seed):
    smooth, annealer, lineup = shaken(day, seed)
    assert smooth.cost(lineup) == pytest.approx(annealer.cost, abs=0.01)
    assert smooth.plan(lineup).posted
