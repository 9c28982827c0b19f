"""Searches of a few milliseconds, each from start to end on one thread. `auto` opens with them."""

import random
from collections.abc import Callable
from functools import partial
from itertools import cycle
from typing import NamedTuple

from solver.encoding import EncodedDay, Schedule
from solver.kernel import OrderAnnealer, QueueAnnealer, TimelineAnnealer
from solver.search.rounds import Walk
from solver.search.scales import Scales, order_by_length

# The rooms decide a day on which waits for a bed or a team add less than this share to the score.
_FEW_WAITS = 0.01
# A longer list has no time to cool from far up.
_MOST_TASKS_AT_FULL_HEAT = 20
_ARRANGING_TRIES = 3
_COOLING_STEPS = 10


class Found(NamedTuple):
    schedule: Schedule
    evaluations: int


class _Phase(NamedTuple):
    share_of_work: float
    hot: float
    cold: float


_ARRANGING = _Phase(0.25, 40, 3)
_SEATING = _Phase(0.7, 20, 3)
_POLISHING = _Phase(0.05, 20, 2)
_EXPLORING = _Phase(0.75, 120, 24)
_SETTLING = _Phase(0.25, 20, 2)


class Openings:
    """Each anneals the rooms' queues or the order of patients, then the orders on all units.

    Good plans lie far apart, so many short searches find more than one long one. Needs two tasks
    that are free to move.
    """

    def __init__(self, encoded: EncodedDay, first: Schedule, scales: Scales) -> None:
        self._encoded, self._first, self._scales = encoded, first, scales
        self._scale = scales.finish * scales.hills
        self._order = order_by_length(encoded)
        walk = self._queue_walk(0, random.Random(0))
        self.rooms_decide = walk.energy < (1 + _FEW_WAITS) * walk.unplaced_energy
        self._searches = cycle(
            [self._from_rooms_alone] if self.rooms_decide else [self._by_queues, self._by_orders]
        )
        self._heat = min(1, _MOST_TASKS_AT_FULL_HEAT / len(self._order))

    def next(self, seed: int) -> Callable[[int], Found]:
        """A search, to be called on any thread with the work that it may do."""
        return partial(next(self._searches), random.Random(seed))

    def _from_rooms_alone(self, seeds: random.Random, work: int) -> Found:
        walk, (share, hot, cold) = self._queue_walk(60, seeds), _ARRANGING
        scale = self._scale
        made = walk.arrange(round(share * work), _ARRANGING_TRIES, scale * hot, scale * cold)
        made += _cool(walk, _SEATING, work, scale)
        return self._on_timelines(
            Found(Schedule(*walk.best_found()), made), _POLISHING, seeds, work
        )

    def _by_queues(self, seeds: random.Random, work: int) -> Found:
        walk = self._queue_walk(200, seeds)
        made = _cool(walk, _EXPLORING, work, self._heat * self._scale)
        return self._on_timelines(Found(Schedule(*walk.best_found()), made), _SETTLING, seeds, work)

    def _by_orders(self, seeds: random.Random, work: int) -> Found:
        placer, count = self._encoded.placer(), len(self._order)
        walk = OrderAnnealer(placer, count, 100 * self._scale, seeds.getrandbits(64))
        walk.load(self._order)
        made = _cool(walk, _EXPLORING, work, self._heat * self._scale)
        placed = Schedule(*placer.schedule(walk.best_found()[1]))
        return self._on_timelines(Found(placed, made), _SETTLING, seeds, work)

    def _queue_walk(self, margin: float, seeds: random.Random) -> QueueAnnealer:
        placer = self._encoded.placer()
        walk = QueueAnnealer(placer, self._order, margin * self._scale, seeds.getrandbits(64))
        walk.load(self._first.starts, self._first.units)
        return walk

    def _on_timelines(self, found: Found, phase: _Phase, seeds: random.Random, work: int) -> Found:
        problem, scales = self._encoded.problem, self._scales
        walk = TimelineAnnealer(problem, False, scales.margin, seeds.getrandbits(64))
        if not walk.load(found.schedule.starts, found.schedule.units):
            return found
        made = _cool(walk, phase, work, scales.finish)
        return Found(Schedule(*walk.best_found()), found.evaluations + made)


def _cool(walk: Walk, phase: _Phase, work: int, scale: float) -> int:
    share, hot, cold = phase
    temperatures = [hot * (cold / hot) ** (step / _COOLING_STEPS) for step in range(_COOLING_STEPS)]
    step_work = round(share * work / (_COOLING_STEPS + 1))
    return sum(walk.advance(step_work, scale * temperature) for temperature in [*temperatures, 0])
