"""The algorithm `auto` for the paper's goals: simulated annealing, while a lower bound is proved.

It anneals the order in which patients are placed, and then the order of stays on each room and bed.
Several annealers run side by side, and now and then the worst is replaced by a copy of the best.
"""

import random
from collections.abc import Sequence
from typing import NamedTuple

from solver.encoding import EncodedDay, Schedule
from solver.kernel import OrderAnnealer, TimelineAnnealer
from solver.model import Effort, Objective, Settings
from solver.search.fuzzy import exact
from solver.search.fuzzy.bound import LowerBound
from solver.search.fuzzy.sst import run_sst
from solver.search.fuzzy.tracker import SearchTracker
from solver.search.fuzzy.warm_start import old_order, warm_starts
from solver.search.rounds import Cooling, Rounds

# Units of work (each about a nanosecond) for each task. For 40 patients on two cores, Normal takes
# about four seconds.
_WORK_A_TASK = {Effort.QUICK: 20e6, Effort.NORMAL: 110e6, Effort.THOROUGH: 660e6}
# A longer list gets no more work than this many tasks do, so that the wait stays bearable.
_MOST_TASKS_PAID_FOR = 200
# The search ends once its plan is proved within this share of the optimum, about half a minute.
_CLOSE_ENOUGH = 0.001
# A plan proved within this share of the optimum will soon be close enough.
_NEARLY_PROVED = 0.003

# The annealers of the main search: enough to keep the cores of an office PC busy.
_ANNEALERS = 8
# Beyond this many tasks there are half as many annealers, since each needs more work to settle.
_LONG_LIST = 100
# Copying the best annealer over the worst more often would make them all alike.
_ROUNDS_BETWEEN_COPIES = 3
# The share of the main search that goes to the order of patients, which only finds the day's shape.
_SHARE_FOR_ORDERS = 0.2

# Temperatures and margins are in quarter minutes of one patient's finish. They were tuned on tasks
# of this many minutes and priority 1, and are scaled to the day's own.
_TYPICAL_TASK_MINUTES = 400
_ORDER_COOLING = Cooling(hot=150.0, cold=30.0)
_TIMELINE_COOLING = Cooling(hot=140.0, cold=12.0)
# A move may lose this much at first and still be followed to its end.
_MARGIN = 100.0
# Overtime weighs far more than a finish, so each unit of its weight adds this share to the heat.
_HEAT_FOR_OVERTIME = 0.4
# A list of more tasks than this has no time to cool from far up, and starts cooler in proportion.
_MOST_TASKS_AT_FULL_HEAT = 40
# A plan proved nearer than this share to the optimum needs less heat, in proportion.
_GAP_FOR_FULL_HEAT = 0.01
# However near the plan is to its bound, this share of the heat is kept so that it can still move.
_LEAST_HEAT = 0.3


class _Sprint(NamedTuple):
    """The settings of a short annealing run before the main one, which gives a good plan at once.

    On a day with beds to spare, the lower bound usually proves that plan close enough to the best.
    """

    share_of_normal_effort: float
    most_of_all_work: float
    heats: tuple[float, ...]
    """Each annealer gets one of these shares of the full temperature."""
    share_for_orders: float
    margin: float


# The order of patients matters most when time is short, and where beds are not scarce. The last
# minutes of such a day come from moves that lose at first, so the first sprints have a wide margin.
_FIRST_SPRINT = _Sprint(
    share_of_normal_effort=0.012,
    most_of_all_work=0.04,
    heats=(0.15, 0.08),
    share_for_orders=0.9,
    margin=5 * _MARGIN,
)
# Good plans lie far apart, so two first sprints find more than one of twice the length.
_FIRST_SPRINTS = 2
# This one runs while the bound is first raised.
_LATER_SPRINT = _Sprint(
    share_of_normal_effort=0.06,
    most_of_all_work=0.25,
    heats=(0.3, 0.1),
    share_for_orders=0.6,
    margin=_MARGIN,
)


def run_auto(encoded: EncodedDay, settings: Settings, tracker: SearchTracker) -> None:
    """Search by simulated annealing for the best schedule, and give each better one to `tracker`.

    It starts from the shortest surgery first, and from the old plan if there is one.
    """
    run_sst(encoded, tracker)
    if encoded.old.starts:
        keys = old_order(encoded)
        for warm_start in warm_starts(encoded, keys, [set(keys), set()]):
            tracker.keep_if_best(encoded.left_shifted(warm_start) or tracker.best)
    if not encoded.spec.needs:
        return
    tasks = min(len(encoded.spec.tasks), _MOST_TASKS_PAID_FOR)
    with Rounds(tracker, settings, _WORK_A_TASK[settings.effort] * tasks) as rounds:
        normal_work = _WORK_A_TASK[Effort.NORMAL] * tasks
        _Search(encoded, settings, tracker, rounds).run(normal_work)


class _Search:
    """One run of the default search: a few short annealing runs, a lower bound, then a long run."""

    def __init__(
        self, encoded: EncodedDay, settings: Settings, tracker: SearchTracker, rounds: Rounds
    ) -> None:
        self.encoded, self.settings = encoded, settings
        self.tracker, self.rounds = tracker, rounds
        self.tasks = encoded.spec.tasks
        weighted_minutes = sum(task.weight * task.length.value for task in self.tasks)
        self.scale = weighted_minutes / (_TYPICAL_TASK_MINUTES * len(self.tasks))
        self.overtime_factor = 1 + _HEAT_FOR_OVERTIME * encoded.spec.overtime_weight
        # A search that continues from a better plan takes new paths.
        self.seeds = random.Random(f"{settings.seed} {tracker.best.rank}")

    def run(self, normal_work: float) -> None:
        """Do the short annealing runs, and then the main one with all the budget that is left.

        `normal_work` is the budget at Normal effort, in steps of about a nanosecond. The short runs
        get shares of it.
        """
        for _ in range(_FIRST_SPRINTS):
            self._sprint(_FIRST_SPRINT, normal_work)
        self._start_proof()
        self._sprint(_LATER_SPRINT, normal_work)
        if self.tracker.gap() <= _NEARLY_PROVED:
            # The search is about to end early, so this is its chance at the last few minutes.
            self._sprint(_LATER_SPRINT, normal_work)
        self.rounds.close_enough = _CLOSE_ENOUGH
        heat_for_length = min(1, _MOST_TASKS_AT_FULL_HEAT / len(self.tasks))
        heat_for_gap = min(1, max(_LEAST_HEAT, self.tracker.gap() / _GAP_FOR_FULL_HEAT))
        wanted = _ANNEALERS if len(self.tasks) <= _LONG_LIST else _ANNEALERS // 2
        heats = [heat_for_length * heat_for_gap] * self.rounds.annealer_count(wanted)
        self._anneal(None, heats, _SHARE_FOR_ORDERS, _MARGIN)

    def _sprint(self, sprint: _Sprint, normal_work: float) -> None:
        """Do one short annealing run. `normal_work` is a whole search's budget at Normal effort."""
        work = min(
            sprint.share_of_normal_effort * normal_work, sprint.most_of_all_work * self.rounds.work
        )
        self._anneal(work, sprint.heats, sprint.share_for_orders, sprint.margin)

    def _start_proof(self) -> None:
        """Solve a tiny day exactly, or begin to raise a lower bound, where either is valid."""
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
        """Anneal the order of patients for `share` of `work`, then the order in each room and bed.

        `work` is in steps of about a nanosecond, or None for all that is left. Each of `heats`
        scales one annealer's temperature. A move may lose `margin` at first and still be followed
        up.
        """
        if not self.rounds.goes_on():
            return
        starts = self._anneal_orders(work, share, heats, margin)
        # Whatever the new annealers have found, one goes on from the best so far.
        starts[-1] = self.tracker.best
        self._anneal_timelines(None if work is None else work * (1 - share), heats, starts)

    def _anneal_orders(
        self, work: float | None, share: float, heats: Sequence[float], margin: float
    ) -> list[Schedule]:
        """Anneal the order of patients, and return each annealer's best schedule, the best first.

        It spends `share` of `work` (steps of about a nanosecond; None is all that is left). Each of
        `heats` scales one annealer's temperature. A move may lose `margin` at first and still go
        on.
        """
        encoded, scale = self.encoded, self.scale * self.overtime_factor
        patients = encoded.encoder.patients
        order = sorted(
            encoded.free, key=lambda task: patients[task].surgery.value / patients[task].priority
        )
        if len(order) < 2:
            return [self.tracker.best] * len(heats)
        annealers = [
            OrderAnnealer(encoded.placer(), len(order), margin * scale, self._seed()) for _ in heats
        ]
        for annealer in annealers:
            annealer.load(order)
        for number in self.rounds.cool(annealers, heats, _ORDER_COOLING.times(scale), share, work):
            rank, order = min(annealer.best_found() for annealer in annealers)
            if rank < self.tracker.best.rank:
                self.tracker.keep_if_best(encoded.place(order))
            if work is None and number % _ROUNDS_BETWEEN_COPIES == 0:
                annealers.sort(key=lambda annealer: annealer.current()[0])
                annealers[-1].load(annealers[0].current()[1])
        found = sorted(annealer.best_found() for annealer in annealers)
        return [encoded.place(order) for _, order in found]

    def _anneal_timelines(
        self, work: float | None, heats: Sequence[float], starts: list[Schedule]
    ) -> None:
        """Anneal the order in each room and bed, from the schedules `starts`, and keep the best.

        `work` is in steps of about a nanosecond, or None for all that is left. Each of `heats`
        scales one annealer's temperature.
        """
        problem, margin = self.encoded.problem, _MARGIN * self.scale
        annealers = [TimelineAnnealer(problem, False, margin, self._seed()) for _ in heats]
        for annealer, start in zip(annealers, starts, strict=True):
            if not annealer.load(start.starts, start.units):
                return
        hot, cold = _TIMELINE_COOLING.times(self.scale)
        cooling = Cooling(hot * self.overtime_factor, cold)
        for number in self.rounds.cool(annealers, heats, cooling, work=work):
            best = min(annealers, key=lambda annealer: annealer.best_rank())
            if best.best_rank() < self.tracker.best.rank:
                found = Schedule(*best.best_found())
                self.tracker.keep_if_best(self.encoded.left_shifted(found) or found)
            if work is None and number % _ROUNDS_BETWEEN_COPIES == 0:
                annealers.sort(key=lambda annealer: annealer.energy)
                annealers[-1].load(*annealers[0].current()[1:])

    def _seed(self) -> int:
        return self.seeds.getrandbits(64)
