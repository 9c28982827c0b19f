"""`auto`: anneal the order of the patients, then the orders on the units, while a bound is proved.

Several walks go side by side, in rounds of equal work. Between rounds the worst walks are replaced
by the best. Nothing depends on which thread ran what, so the plan does not depend on the machine.
"""

import os
import random
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial

from solver.analysis.bound import Bound
from solver.kernel.order_annealing import OrderAnnealer
from solver.kernel.timeline_annealing import TimelineAnnealer
from solver.model.settings import Effort, Objective, Settings
from solver.search import exact
from solver.search.blueprint import Schedule
from solver.search.groundwork import Groundwork
from solver.search.replay import old_order, replays
from solver.search.sst import sst_order
from solver.search.watch import Watch

class P:
    walks=8; share=.25; o0=150; o1=30; t0=100; t1=12; every=6; otk=.25; ow=1; om=100; tm=100; s1=(.3,.1); s2=(.3,.1); heat=1; quench=.1

_WORK_A_VISIT = {Effort.QUICK: 20e6, Effort.NORMAL: 100e6, Effort.THOROUGH: 600e6}
# Beyond this many patients a search takes no longer.
_MOST_VISITS_PAID_FOR = 200
_WORK_A_ROUND = 40e6
_CLOSE_ENOUGH = 0.001
# Short searches first, as shares of the whole: most days get a good plan at once, some a proof.
_SPRINTS = (0.006, 0.06)


def run_auto(groundwork: Groundwork, settings: Settings, watch: Watch) -> None:
    watch.offer(groundwork.place(sst_order(groundwork)))
    if not groundwork.blueprint.needs:
        return
    threads = settings.threads or os.cpu_count() or 1
    with ThreadPoolExecutor(threads, thread_name_prefix="search") as pool:
        _Search(groundwork, settings, watch, pool, threads).run()


class _Search:
    def __init__(
        self, groundwork: Groundwork, settings: Settings, watch: Watch, pool: Executor, threads: int
    ) -> None:
        self.groundwork, self.settings, self.watch, self.pool = groundwork, settings, watch, pool
        visits = groundwork.blueprint.visits
        # Temperatures are tuned for visits of 400 minutes and priority 1.
        self.scale = sum(v.weight * v.length.value for v in visits) / (400 * len(visits))
        self.work = _WORK_A_VISIT[settings.effort] * min(len(visits), _MOST_VISITS_PAID_FOR)
        self.walks = P.walks if settings.seconds is None else -(-P.walks // threads) * threads
        self.continues = self._offer_old_plan()
        self.seeds = random.Random(f"{settings.seed} {watch.best.rank}")
        self.bound: Bound | None = None
        self.unsettled: list[Callable[[int], bool]] = []
        self.spent = 0.0
        self.running = True

    def run(self) -> None:
        day = self.groundwork.day
        provable = self.settings.objective is Objective.MEAN and day.now is None
        provable &= not any(patient.under_way for patient in day.listed)
        self._anneal(_SPRINTS[0], P.s1)
        if provable and self.running:
            visits = len(self.groundwork.blueprint.visits)
            if visits <= exact.MOST_VISITS and not day.fixed_times_may_slip:
                exact.search_exhaustively(self.groundwork, self.watch)
            if self._proved(0):
                return
            self.bound = Bound(self.groundwork.blueprint, self.watch.best, not day.fixed_times_may_slip)
            self.unsettled = [pricer.advance for pricer in self.bound.pricers]
        self._anneal(_SPRINTS[1], P.s2)
        if not self._proved(_CLOSE_ENOUGH):
            self._anneal(1 - sum(_SPRINTS), [P.heat] * self.walks)

    def _offer_old_plan(self) -> bool:
        if not self.groundwork.old.starts:
            return False
        keys = old_order(self.groundwork)
        for replay in replays(self.groundwork, keys, [set(keys), set()]):
            if schedule := self.groundwork.left_shifted(replay):
                self.watch.offer(schedule)
        return True

    def _proved(self, gap: float) -> bool:
        bound = self.watch.lower_bound
        return bound is not None and self.watch.score <= bound * (1 + gap)

    def _anneal(self, share: float, heats: Sequence[float]) -> None:
        if not self.running:
            return
        starts = self._anneal_orders(share * P.share, heats)
        # Whatever the new walks find, the best so far gets its turn too.
        starts[-1] = self.watch.best
        self._anneal_timelines(share * (1 - P.share), heats, starts)

    def _anneal_orders(self, share: float, heats: Sequence[float]) -> list[Schedule]:
        count = len(heats)
        groundwork, order = self.groundwork, sst_order(self.groundwork)
        if len(order) < 2:
            return [self.watch.best] * count
        visits = groundwork.blueprint.visits
        order.sort(key=lambda v: groundwork.encoding.patients[v].surgery.value / visits[v].weight)
        heat = self.scale * (1 + P.otk * groundwork.blueprint.overtime_weight)
        walks = [
            OrderAnnealer(groundwork.placer(), len(order), P.om * heat, self._seed())
            for _ in range(count)
        ]
        for walk in walks:
            walk.load(order)
        for number, work, temperature in self._rounds(share, count, P.o0 * heat, P.o1 * heat):
            before = sum(walk.placer.evaluations for walk in walks)
            self._run([partial(walk.advance, work, temperature * h) for walk, h in zip(walks, heats)], work)
            self.watch.evaluations += sum(walk.placer.evaluations for walk in walks) - before
            rank, order = min(walk.best_found() for walk in walks)
            if rank < self.watch.best.rank:
                self.watch.offer(groundwork.place(order))
            if count > 2 and number % P.every == 0:
                walks.sort(key=lambda walk: walk.current()[0])
                walks[-1].load(walks[0].current()[1])
        return [groundwork.place(order) for _, order in sorted(walk.best_found() for walk in walks)]

    def _anneal_timelines(self, share: float, heats: Sequence[float], starts: list[Schedule]) -> None:
        groundwork = self.groundwork
        walks = []
        for start in starts:
            walk = TimelineAnnealer(groundwork.problem, False, P.tm * self.scale, self._seed())
            if walk.load(start.starts, start.units):
                walks.append(walk)
        hot, cold = P.t0 * self.scale * (1+P.otk*groundwork.blueprint.overtime_weight), P.t1 * self.scale
        for number, work, temperature in self._rounds(share, len(walks), hot, cold):
            before = sum(walk.evaluations for walk in walks)
            self._run([partial(walk.advance, work, temperature * h) for walk, h in zip(walks, heats)], work)
            self.watch.evaluations += sum(walk.evaluations for walk in walks) - before
            best = Schedule(*min(walks, key=lambda walk: walk.best_rank()).best_found())
            if best.rank < self.watch.best.rank:
                self.watch.offer(groundwork.left_shifted(best) or best)
            if len(walks) > 2 and number % P.every == 0:
                walks.sort(key=lambda walk: walk.energy)
                walks[-1].load(*walks[0].current()[1:])

    def _rounds(
        self, share: float, walks: int, hot: float, cold: float
    ) -> Iterator[tuple[int, int, float]]:
        """Each round's number, work a walk and temperature, until this share is spent."""
        began, limit = self.spent, self.settings.seconds
        work = min(_WORK_A_ROUND, share * self.work / 10)
        if limit is not None:
            work = min(_WORK_A_ROUND, share * limit * 1e8)
        number = 0
        while self.running and (done := (self.spent - began) / share) < 1:
            number += 1
            yield number, max(1, round(work / walks)), hot * (cold / hot) ** done * min(1, (1 - done) / P.quench if P.quench else 1)
            self.spent = self.spent + work / self.work if limit is None else self.watch.seconds / limit
            self.running = self.watch.goes_on(self.spent)
            if self.spent > sum(_SPRINTS) and self._proved(_CLOSE_ENOUGH):
                self.running = False

    def _run(self, steps: list[Callable[[], None]], work: int) -> None:
        """One round: each walk, and each pricer that has not settled, on any thread."""
        priced = [self.pool.submit(pricer, work * len(steps) // 3) for pricer in self.unsettled]
        for walked in [self.pool.submit(step) for step in steps]:
            walked.result()
        self.unsettled = [p for p, busy in zip(self.unsettled, priced, strict=True) if busy.result()]
        if self.bound is not None and priced:
            self.watch.raise_bound(self.bound.score)

    def _seed(self) -> int:
        return self.seeds.getrandbits(64)
