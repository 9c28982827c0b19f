"""`auto`: anneal the order of the patients, then the orders on the units, while a bound is proved.

Several walks go side by side. Now and then the worst is replaced by a copy of the best.
"""

import random
from collections.abc import Sequence

from solver.encoding import EncodedDay, Schedule
from solver.kernel import OrderAnnealer, TimelineAnnealer
from solver.model import Effort, Objective, Settings
from solver.search import exact
from solver.search.bound import LowerBound
from solver.search.opening import Openings
from solver.search.rounds import Rounds
from solver.search.scales import Scales, order_by_length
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
_ORDER_TEMPERATURES = 150.0, 30.0
_TIMELINE_TEMPERATURES = 140.0, 12.0
_SHARE_FOR_ORDERS = 0.2

_OPENING_WORK_A_TASK = 2.5e5
_OPENINGS_SIDE_BY_SIDE = 2
_OPENING_ROUNDS = 4
_MORE_OPENING_ROUNDS = 12
_MOST_FOR_AN_OPENING_ROUND = 0.02

# A sprint is a short search. On a day with beds to spare the bound proves its plan close enough.
_SPRINT_OF_NORMAL_EFFORT = 0.06
_MOST_FOR_A_SPRINT = 0.25
_SPRINT_HEATS = 0.3, 0.1
_SPRINT_SHARE_FOR_ORDERS = 0.6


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
        self.scales = Scales.of(encoded.spec)
        # A search that continues from a better plan takes new paths.
        self.seeds = random.Random(f"{settings.seed} {tracker.best.rank}")

    def run(self, normal_work: float) -> None:
        openings = None
        if len(self.encoded.free) > 1:
            openings = Openings(self.encoded, self.tracker.best, self.scales)
            self._open(openings, _OPENING_ROUNDS)
        self._start_proof()
        if openings and openings.rooms_decide:
            self._open(openings, _MORE_OPENING_ROUNDS)
        self._sprint(normal_work)
        if self.tracker.gap() <= _NEARLY_PROVED:
            # The search is about to end early, so this is its chance at the last few minutes.
            self._sprint(normal_work)
        self.rounds.close_enough = _CLOSE_ENOUGH
        # A long list has no time to cool from far up, and a nearly proved plan no need to.
        heat = min(1, 40 / len(self.tasks)) * min(1, max(0.3, self.tracker.gap() / 0.01))
        walks = _WALKS if len(self.tasks) <= 100 else _WALKS // 2
        self._anneal(None, [heat] * self.rounds.walks(walks), _SHARE_FOR_ORDERS)

    def _open(self, openings: Openings, rounds: int) -> None:
        work = min(
            _OPENINGS_SIDE_BY_SIDE * _OPENING_WORK_A_TASK * len(self.tasks),
            _MOST_FOR_AN_OPENING_ROUND * self.rounds.work,
        )
        for _ in range(rounds):
            if not self.rounds.goes_on():
                return
            jobs = [openings.next(self._seed()) for _ in range(_OPENINGS_SIDE_BY_SIDE)]
            for schedule, evaluations in sorted(self.rounds.run_round(jobs, work)):
                self.tracker.evaluations += evaluations
                self._offer(schedule)

    def _sprint(self, normal_work: float) -> None:
        work = min(_SPRINT_OF_NORMAL_EFFORT * normal_work, _MOST_FOR_A_SPRINT * self.rounds.work)
        self._anneal(work, _SPRINT_HEATS, _SPRINT_SHARE_FOR_ORDERS)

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

    def _anneal(self, work: float | None, heats: Sequence[float], share: float) -> None:
        """One walk for each heat. No `work` means all that is left. Orders get `share` of it."""
        if not self.rounds.goes_on():
            return
        starts = self._anneal_orders(work, share, heats)
        # Whatever the new walks have found, the best so far gets its turn.
        starts[-1] = self.tracker.best
        self._anneal_timelines(work and work * (1 - share), heats, starts)

    def _anneal_orders(
        self, work: float | None, share: float, heats: Sequence[float]
    ) -> list[Schedule]:
        encoded, scale = self.encoded, self.scales.finish * self.scales.hills
        order, margin = order_by_length(encoded), self.scales.margin * self.scales.hills
        if len(order) < 2:
            return [self.tracker.best] * len(heats)
        walks = [OrderAnnealer(encoded.placer(), len(order), margin, self._seed()) for _ in heats]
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
        problem, margin = self.encoded.problem, self.scales.margin
        walks = [TimelineAnnealer(problem, False, margin, self._seed()) for _ in heats]
        for walk, start in zip(walks, starts, strict=True):
            if not walk.load(start.starts, start.units):
                return
        hot, cold = (self.scales.finish * temperature for temperature in _TIMELINE_TEMPERATURES)
        for number in self.rounds.cool(walks, heats, hot * self.scales.hills, cold, work, 1.0):
            best = min(walks, key=lambda walk: walk.best_rank())
            if best.best_rank() < self.tracker.best.rank:
                self._offer(Schedule(*best.best_found()))
            if work is None and number % _ROUNDS_BETWEEN_COPIES == 0:
                walks.sort(key=lambda walk: walk.energy)
                walks[-1].load(*walks[0].current()[1:])

    def _offer(self, found: Schedule) -> None:
        if found.rank < self.tracker.best.rank:
            self.tracker.offer(self.encoded.left_shifted(found) or found)

    def _seed(self) -> int:
        return self.seeds.getrandbits(64)
