"""`auto`: anneal the order of the patients, then the orders on the units, while a bound is proved.

Several walks go side by side. Now and then the worst is replaced by a copy of the best.
"""

import random
from collections.abc import Sequence
from typing import NamedTuple

from solver.encoding import EncodedDay, Schedule
from solver.kernel import OrderAnnealer, TimelineAnnealer
from solver.model import Effort, Objective, Settings
from solver.search import exact
from solver.search.bound import LowerBound
from solver.search.rounds import Rounds
from solver.search.sst import run_sst
from solver.search.tracker import SearchTracker
from solver.search.warm_start import old_order, warm_starts

_WORK_A_TASK = {Effort.QUICK: 20e6, Effort.NORMAL: 110e6, Effort.THOROUGH: 660e6}
# A longer list gets no more work than this many patients do.
_MOST_TASKS_PAID_FOR = 200
_NEARLY_PROVED = 0.003
_CLOSE_ENOUGH = 0.001

_WALKS = 8
_ROUNDS_BETWEEN_COPIES = 3
# In quarter minutes of one finish, for tasks of 400 minutes and priority 1.
_ORDER_TEMPERATURES = 150.0, 30.0
_TIMELINE_TEMPERATURES = 140.0, 12.0
_MARGIN = 100.0


class _Sprint(NamedTuple):
    """A short search. It gives a good plan at once, and on a day with beds to spare one that the
    bound proves close enough."""

    share_of_normal_effort: float
    most_of_all_work: float
    heats: tuple[float, ...]
    share_for_orders: float
    margin: float


# Orders of patients are what matters where beds are not scarce, and when time is short. The last
# minutes of such a day come from moves that lose at first, so the opening has a wide margin.
_OPENING = _Sprint(0.012, 0.04, (0.15, 0.08), 0.9, 5 * _MARGIN)
_OPENINGS = 2
_SPRINT = _Sprint(0.06, 0.25, (0.3, 0.1), 0.6, _MARGIN)
_SHARE_FOR_ORDERS = 0.2


def run_auto(encoded: EncodedDay, settings: Settings, tracker: SearchTracker) -> None:
    run_sst(encoded, tracker)
    if encoded.old.starts:
        keys = old_order(encoded)
        for warm_start in warm_starts(encoded, keys, [set(keys), set()]):
            tracker.offer(encoded.left_shifted(warm_start) or tracker.best)
    if not encoded.spec.needs:
        return
    tasks = min(len(encoded.spec.tasks), _MOST_TASKS_PAID_FOR)
    with Rounds(tracker, settings, _WORK_A_TASK[settings.effort] * tasks) as rounds:
        normal_work = _WORK_A_TASK[Effort.NORMAL] * tasks
        _Search(encoded, settings, tracker, rounds).run(normal_work)


class _Search:
    def __init__(
        self, encoded: EncodedDay, settings: Settings, tracker: SearchTracker, rounds: Rounds
    ) -> None:
        self.encoded, self.settings, self.tracker, self.rounds = (
            encoded,
            settings,
            tracker,
            rounds,
        )
        self.tasks = encoded.spec.tasks
        self.scale = sum(v.weight * v.length.value for v in self.tasks) / (400 * len(self.tasks))
        # Overtime weighs far more than a finish, so its hills take more heat to cross.
        self.hills = 1 + 0.4 * encoded.spec.overtime_weight
        # A search that continues from a better plan takes new paths.
        self.seeds = random.Random(f"{settings.seed} {tracker.best.rank}")

    def run(self, normal_work: float) -> None:
        for _ in range(_OPENINGS):
            self._sprint(_OPENING, normal_work)
        self._start_proof()
        self._sprint(_SPRINT, normal_work)
        if self.tracker.gap() <= _NEARLY_PROVED:
            # The search is about to end early, so this is its chance at the last few minutes.
            self._sprint(_SPRINT, normal_work)
        self.rounds.close_enough = _CLOSE_ENOUGH
        # A long list has no time to cool from far up, and a nearly proved plan no need to.
        heat = min(1, 40 / len(self.tasks)) * min(1, max(0.3, self.tracker.gap() / 0.01))
        walks = _WALKS if len(self.tasks) <= 100 else _WALKS // 2
        self._anneal(None, [heat] * self.rounds.walks(walks), _SHARE_FOR_ORDERS, _MARGIN)

    def _sprint(self, sprint: _Sprint, normal_work: float) -> None:
        work = min(
            sprint.share_of_normal_effort * normal_work, sprint.most_of_all_work * self.rounds.work
        )
        self._anneal(work, sprint.heats, sprint.share_for_orders, sprint.margin)

    def _start_proof(self) -> None:
        day = self.encoded.day
        begun = day.now is not None or any(patient.under_way for patient in day.listed)
        if begun or self.settings.objective is not Objective.MEAN or not self.rounds.goes_on():
            return
        strict = not day.fixed_times_may_slip
        if strict and len(self.tasks) <= exact.MOST_TASKS:
            exact.search_exhaustively(self.encoded, self.tracker)
        if self.tracker.gap() > 0:
            self.rounds.raise_meanwhile(LowerBound(self.encoded.spec, self.tracker.best, strict))

    def _anneal(
        self, work: float | None, heats: Sequence[float], share: float, margin: float
    ) -> None:
        """One walk for each heat. No `work` means all that is left. Orders get `share` of it."""
        if not self.rounds.goes_on():
            return
        starts = self._anneal_orders(work, share, heats, margin)
        # Whatever the new walks have found, the best so far gets its turn.
        starts[-1] = self.tracker.best
        self._anneal_timelines(work and work * (1 - share), heats, starts)

    def _anneal_orders(
        self, work: float | None, share: float, heats: Sequence[float], margin: float
    ) -> list[Schedule]:
        encoded, scale = self.encoded, self.scale * self.hills
        patients = encoded.encoder.patients
        order = sorted(encoded.free, key=lambda v: patients[v].surgery.value / patients[v].priority)
        if len(order) < 2:
            return [self.tracker.best] * len(heats)
        walks = [
            OrderAnnealer(encoded.placer(), len(order), margin * scale, self._seed()) for _ in heats
        ]
        for walk in walks:
            walk.load(order)
        hot, cold = (scale * temperature for temperature in _ORDER_TEMPERATURES)
        for number in self.rounds.cool(walks, heats, hot, cold, work, share):
            rank, order = min(walk.best_found() for walk in walks)
            if rank < self.tracker.best.rank:
                self.tracker.offer(encoded.place(order))
            if work is None and number % _ROUNDS_BETWEEN_COPIES == 0:
                walks.sort(key=lambda walk: walk.current()[0])
                walks[-1].load(walks[0].current()[1])
        return [encoded.place(order) for _, order in sorted(walk.best_found() for walk in walks)]

    def _anneal_timelines(
        self, work: float | None, heats: Sequence[float], starts: list[Schedule]
    ) -> None:
        problem, margin = self.encoded.problem, _MARGIN * self.scale
        walks = [TimelineAnnealer(problem, False, margin, self._seed()) for _ in heats]
        for walk, start in zip(walks, starts, strict=True):
            if not walk.load(start.starts, start.units):
                return
        hot, cold = (self.scale * temperature for temperature in _TIMELINE_TEMPERATURES)
        for number in self.rounds.cool(walks, heats, hot * self.hills, cold, work, 1.0):
            best = min(walks, key=lambda walk: walk.best_rank())
            if best.best_rank() < self.tracker.best.rank:
                found = Schedule(*best.best_found())
                self.tracker.offer(self.encoded.left_shifted(found) or found)
            if work is None and number % _ROUNDS_BETWEEN_COPIES == 0:
                walks.sort(key=lambda walk: walk.energy)
                walks[-1].load(*walks[0].current()[1:])

    def _seed(self) -> int:
        return self.seeds.getrandbits(64)
