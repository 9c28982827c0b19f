"""The search and its bound, against optima that other methods prove."""

import pytest

from solver import Settings, solve
from solver.analysis import is_optimal
from solver.encoding import EncodedDay
from solver.generator import generate_day
from solver.search.fuzzy.bound import LowerBound
from tests.benchmarks.days import with_all_rules, without_spread
from tests.shared_days import LARGE, REFERENCE, TINY, load_day
from tests.strategies import random_day


@pytest.fixture
def solve_with_cp_sat():
    pytest.importorskip("ortools", reason="OR-Tools is missing: it has no wheel for a new Python")
    from tests.cp_sat import solve_with_cp_sat

    return solve_with_cp_sat


def priced_bound(day):
    encoded = EncodedDay(day)
    bound = LowerBound(encoded.spec, encoded.place(encoded.free), True)
    for pricer in bound.pricers:
        pricer.advance(10**9)
    return bound.score


@pytest.mark.parametrize("name", TINY)
def test_tiny_days_are_solved_and_proved(name):
    result = solve(load_day(name))
    assert result.score == pytest.approx(float(REFERENCE[name]["best_known"]), abs=0.0051)
    assert is_optimal(result.score, result.lower_bound)


def test_prices_settle_where_single_surgeons_stand_beside_many_rooms():
    day = without_spread(with_all_rules(generate_day(40, 60, 120, seed=3)))
    # The best plan known for this day scores 577.0.
    assert 0.99 * 577 <= priced_bound(day) <= 577.02


@pytest.mark.parametrize("name", LARGE)
def test_prices_reach_the_reference_bound(name):
    reference = REFERENCE[name]
    bound = priced_bound(load_day(name))
    assert 0.995 * float(reference["lower_bound"]) <= bound <= float(reference["best_known"])


@pytest.mark.parametrize("seed", range(48))
def test_the_optimum_lies_between_our_bounds_and_our_score(seed, solve_with_cp_sat, monkeypatch):
    day = random_day(seed, rules=seed % 8 > 0, most=5, locks=seed % 3 == 0, spread=seed % 4 > 0)
    optimum = solve_with_cp_sat(day, seconds=60, workers=1)
    assert optimum.optimal
    result = solve(day, settings=Settings(effort="quick"))
    assert result.lower_bound <= optimum.score + 1e-6
    # A result caps its bound at its score, against rounding; the history does not.
    assert result.history[-1].lower_bound <= optimum.score + 1e-6
    assert result.score == pytest.approx(optimum.score)
    assert priced_bound(day) <= optimum.score + 1e-6
    monkeypatch.setattr("solver.search.fuzzy.bound._MOST_CELLS", 40)
    assert priced_bound(day) <= optimum.score + 1e-6
