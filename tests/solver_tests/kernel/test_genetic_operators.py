from itertools import combinations, pairwise, permutations

import pytest

from solver.encoding import EncodedDay
from solver.kernel import Evolution, NeighbourhoodSearch
from solver.kernel.fuzzy.genetic import crossed
from solver.kernel.fuzzy.neighbourhoods import moved
from solver.model import GeneticParameters
from tests.shared_days import load_day

BLOCKS = [[0, 1, 2, 3], [4], [5, 6, 7]]
ORDER = [task for block in BLOCKS for task in block]
WAITING = [task in (4, 5) for task in ORDER]


def reached(neighbourhood, waiting=WAITING):
    return {tuple(moved(neighbourhood, ORDER, waiting, seed)) for seed in range(600)}


def within_blocks(change):
    """Every order that `change` can make, and the unchanged one for the block of one."""
    orders = {tuple(ORDER)}
    for block in BLOCKS:
        for a, b in permutations(block, 2):
            order = list(ORDER)
            change(order, a, b)
            orders.add(tuple(order))
    return orders


def insert(order, a, b):
    order.insert(b, order.pop(a))


def swap(order, a, b):
    order[a], order[b] = order[b], order[a]


def reverse(order, a, b):
    a, b = sorted((a, b))
    order[a : b + 1] = order[a : b + 1][::-1]


@pytest.mark.parametrize(("neighbourhood", "change"), list(enumerate([insert, swap, reverse])))
def test_ns1_to_ns3_make_exactly_the_moves_within_a_block(neighbourhood, change):
    assert reached(neighbourhood) == within_blocks(change)


@pytest.mark.parametrize(
    ("neighbourhood", "expected"),
    [
        (3, {(0, 1, 2, 4, 3, 5, 6, 7), (0, 1, 2, 3, 5, 4, 6, 7)}),
        (4, {(4, 1, 2, 3, 0, 5, 6, 7), (0, 1, 2, 3, 5, 4, 6, 7)}),
        (5, {(4, 0, 1, 2, 3, 5, 6, 7), (0, 1, 2, 3, 5, 6, 7, 4)}),
    ],
)
def test_ns4_to_ns6_work_between_neighbouring_blocks(neighbourhood, expected):
    assert reached(neighbourhood) == expected
    assert reached(neighbourhood, [False] * len(ORDER)) == {tuple(ORDER)}


def test_a_child_takes_one_parents_segment_and_the_rest_in_the_others_order():
    mother, father = [0, 1, 2, 3, 4, 5], [5, 3, 0, 4, 1, 2]
    assert crossed(mother, father, 2, 3) == [1, 2, 0, 4, 3, 5]
    for first, last in combinations(range(6), 2):
        segment = father[first : last + 1]
        rest = [task for task in mother if task not in segment]
        assert crossed(mother, father, first, last) == rest[:first] + segment + rest[first:]


def tally(adaptive, **parameters):
    encoded, parameters = EncodedDay(load_day("tight-1")), GeneticParameters(**parameters)
    placer = encoded.placer()
    search = NeighbourhoodSearch(placer, len(encoded.free), parameters, adaptive, 1)
    Evolution(placer, encoded.free, parameters, search, 2).advance(10**12)
    return search.tally()


def test_the_roulette_is_even_until_all_are_tried_and_then_follows_success():
    assert [weight for *_, weight in tally(True, generations=1, rounds=3)] == [1.0] * 6
    found = tally(True, generations=10, rounds=50, epsilon=0.02)
    assert sum(uses for uses, *_ in found) == 500
    assert [weight for *_, weight in found] == [wins / uses + 0.02 for uses, wins, _ in found]


def test_the_classic_rule_goes_back_to_ns1_on_success_and_else_on_to_the_next():
    found = tally(False, generations=1, rounds=200)
    assert any(wins for _, wins, _ in found)
    for (uses, wins, _), (next_uses, *_) in pairwise(found):
        assert uses - wins - next_uses in (0, 1)
