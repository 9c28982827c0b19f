"""`auto`: anneal the order of the patients, then the orders on the units, while a bound is proved.

Several walks go side by side. Now and then the worst is replaced by a copy of the best.
"""

import random
from collections.abc import Sequence

from solver.analysis.bound import Bound
from solver.kernel.order_annealing import OrderAnnealer
from solver.kernel.timeline_annealing import TimelineAnnealer
from solver.model.settings import Effort, Objective, Settings
from solver.search import exact
from solver.search.blueprint import Schedule
from solver.search.groundwork import Groundwork
from solver.search.replay import old_order, replays
from solver.search.rounds import Rounds
from solver.search.sst import run_sst
from solver.search.watch import Watch

_WORK_A_VISIT = {Effort.QUICK: 20e6, Effort.NORMAL: 110e6, Effort.THOROUGH: 660e6}
# A longer list gets no more work than this many patients do.
_MOST_VISITS_PAID_FOR = 200
# Short searches go first: they give a good plan at once, and on a day with beds to spare one that
# the bound proves close enough. Each has a share of normal effort, and a limit as a share of all.
_FIRST_SPRINT = 0.006, 0.03
_SECOND_SPRINT = 0.06, 0.25
_SPRINT_HEATS = (0.3, 0.1)
_NEARLY_PROVED = 0.003
_CLOSE_ENOUGH = 0.001

_WALKS = 8
_ROUNDS_BETWEEN_COPIES = 3
# Orders of patients are what matters where beds are not scarce, and when time is short.
_SHARE_FOR_ORDERS, _SPRINT_SHARE_FOR_ORDERS = 0.2, 0.6
# In quarter minutes of one finish, for visits of 400 minutes and priority 1.
_ORDER_TEMPERATURES = 150.0, 30.0
_TIMELINE_TEMPERATURES = 140.0, 12.0
_MARGIN = 100.0


def run_auto(groundwork: Groundwork, settings: Settings, watch: Watch) -> None:
    run_sst(groundwork, watch)
    if groundwork.old.starts:
        keys = old_order(groundwork)
        for replay in replays(groundwork, keys, [set(keys), set()]):
            watch.offer(groundwork.left_shifted(replay) or watch.best)
    if not groundwork.blueprint.needs:
        return
    visits = min(len(groundwork.blueprint.visits), _MOST_VISITS_PAID_FOR)
    with Rounds(watch, settings, _WORK_A_VISIT[settings.effort] * visits) as rounds:
        first, second = (
            min(share * _WORK_A_VISIT[Effort.NORMAL] * visits, limit * rounds.work)
            for share, limit in (_FIRST_SPRINT, _SECOND_SPRINT)
        )
        _Search(groundwork, settings, watch, rounds).run(first, second)


class _Search:
    def __init__(
        self, groundwork: Groundwork, settings: Settings, watch: Watch, rounds: Rounds
    ) -> None:
        self.groundwork, self.settings, self.watch, self.rounds = (
            groundwork,
            settings,
            watch,
            rounds,
        )
        self.visits = groundwork.blueprint.visits
        self.scale = sum(v.weight * v.length.value for v in self.visits) / (400 * len(self.visits))
        # Overtime weighs far more than a finish, so its hills take more heat to cross.
        self.hills = 1 + 0.4 * groundwork.blueprint.overtime_weight
        # A search that continues from a better plan takes new paths.
        self.seeds = random.Random(f"{settings.seed} {watch.best.rank}")

    def run(self, first_sprint: float, second_sprint: float) -> None:
        self._anneal(first_sprint, _SPRINT_HEATS)
        self._start_proof()
        self._anneal(second_sprint, _SPRINT_HEATS)
        if self.watch.gap() <= _NEARLY_PROVED:
            # The search is about to end early, so this is its chance at the last few minutes.
            self._anneal(second_sprint, _SPRINT_HEATS)
        self.rounds.close_enough = _CLOSE_ENOUGH
        # A long list has no time to cool from far up, and a nearly proved plan no need to.
        heat = min(1, 40 / len(self.visits)) * min(1, max(0.3, self.watch.gap() / 0.01))
        walks = _WALKS if len(self.visits) <= 100 else _WALKS // 2
        if self.settings.seconds is not None:
            walks += -walks % self.rounds.threads
        self._anneal(None, [heat] * walks)

    def _start_proof(self) -> None:
        day = self.groundwork.day
        begun = day.now is not None or any(patient.under_way for patient in day.listed)
        if begun or self.settings.objective is not Objective.MEAN or not self.rounds.goes_on():
            return
        strict = not day.fixed_times_may_slip
        if strict and len(self.visits) <= exact.MOST_VISITS:
            exact.search_exhaustively(self.groundwork, self.watch)
        if self.watch.gap() > 0:
            self.rounds.raise_meanwhile(Bound(self.groundwork.blueprint, self.watch.best, strict))

    def _anneal(self, work: float | None, heats: Sequence[float]) -> None:
        """One walk for each heat. No `work` means all that is left."""
        if not self.rounds.goes_on():
            return
        share = _SHARE_FOR_ORDERS if work is None else _SPRINT_SHARE_FOR_ORDERS
        starts = self._anneal_orders(work, share, heats)
        # Whatever the new walks have found, the best so far gets its turn.
        starts[-1] = self.watch.best
        self._anneal_timelines(work and work * (1 - share), heats, starts)

    def _anneal_orders(
        self, work: float | None, share: float, heats: Sequence[float]
    ) -> list[Schedule]:
        groundwork, scale = self.groundwork, self.scale * self.hills
        patients = groundwork.encoding.patients
        order = sorted(
            groundwork.free, key=lambda v: patients[v].surgery.value / patients[v].priority
        )
        if len(order) < 2:
            return [self.watch.best] * len(heats)
        walks = [
            OrderAnnealer(groundwork.placer(), len(order), _MARGIN * scale, self._seed())
            for _ in heats
        ]
        for walk in walks:
            walk.load(order)
        hot, cold = (scale * temperature for temperature in _ORDER_TEMPERATURES)
        for number in self.rounds.cool(walks, heats, hot, cold, work, share):
            rank, order = min(walk.best_found() for walk in walks)
            if rank < self.watch.best.rank:
                self.watch.offer(groundwork.place(order))
            if work is None and number % _ROUNDS_BETWEEN_COPIES == 0:
                walks.sort(key=lambda walk: walk.current()[0])
                walks[-1].load(walks[0].current()[1])
        return [groundwork.place(order) for _, order in sorted(walk.best_found() for walk in walks)]

    def _anneal_timelines(
        self, work: float | None, heats: Sequence[float], starts: list[Schedule]
    ) -> None:
        problem, margin = self.groundwork.problem, _MARGIN * self.scale
        walks = [TimelineAnnealer(problem, False, margin, self._seed()) for _ in heats]
        for walk, start in zip(walks, starts, strict=True):
            if not walk.load(start.starts, start.units):
                return
        hot, cold = (self.scale * temperature for temperature in _TIMELINE_TEMPERATURES)
        for number in self.rounds.cool(walks, heats, hot * self.hills, cold, work, 1.0):
            best = min(walks, key=lambda walk: walk.best_rank())
            if best.best_rank() < self.watch.best.rank:
                found = Schedule(*best.best_found())
                self.watch.offer(self.groundwork.left_shifted(found) or found)
            if work is None and number % _ROUNDS_BETWEEN_COPIES == 0:
                walks.sort(key=lambda walk: walk.energy)
                walks[-1].load(*walks[0].current()[1:])

    def _seed(self) -> int:
        return self.seeds.getrandbits(64)
