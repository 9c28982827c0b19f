from itertools import pairwise

from solver.model import Fuzzy, format_clock, format_duration


def test_sum_and_maximum_work_scenario_by_scenario():
    assert Fuzzy(1, 5, 6) + Fuzzy(2, 3, 9) == Fuzzy(3, 8, 15)
    assert Fuzzy(1, 5, 6).maximum(Fuzzy(2, 3, 9)) == Fuzzy(2, 5, 9)


def test_ranking_goes_by_weighted_mean_then_likely_then_spread():
    best_first = [Fuzzy(0, 9, 20), Fuzzy(8, 8, 16), Fuzzy(9, 10, 11), Fuzzy(5, 10, 15)]
    assert all(a.rank < b.rank for a, b in pairwise(best_first))


def test_clock_times_run_past_midnight():
    assert [format_clock(t) for t in (450, 1439, 1515)] == ["07:30", "23:59", "01:15 +1"]
    assert [format_duration(t) for t in (5, 120, 125)] == ["5 min", "2 h", "2 h 5 min"]
