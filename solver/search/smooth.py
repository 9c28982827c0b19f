"""The goal `smooth`: one posted timetable, judged on simulated days.

Walks on the cheap model share out whole lists and set the calls. The best go on to walks that
also play whole days, with their beds, people and devices, and that may split a list.
"""

import random
from dataclasses import replace

from solver.booking import booked_orders, booked_plan, departures, limit_to_booked_times
from solver.encoding import (
    Lineup,
    TheatreEncoder,
    Weights,
    around_set_times,
    carried_over,
    check_day,
    room_orders,
)
from solver.kernel import LineupAnnealer
from solver.language import tr, trn
from solver.model import (
    Algorithm,
    Day,
    Effort,
    Plan,
    Settings,
    checked,
    is_sound,
    join_phrases,
    refusal,
)
from solver.search.booked_times import at_booked_times
from solver.search.request import SearchRequest
from solver.search.result import Result
from solver.search.rounds import Rounds
from solver.search.smooth_day import Draws, SmoothDay
from solver.search.tracker import OnProgress, Stop, Tracker
from solver.simulation import with_spans

_WORK_A_CASE = {Effort.QUICK: 20e6, Effort.NORMAL: 100e6, Effort.THOROUGH: 600e6}
_DRAWS = {Effort.QUICK: (512, 64), Effort.NORMAL: (1024, 128), Effort.THOROUGH: (2048, 256)}
# A longer list gets no more work than this many cases do, and fewer draws.
_MOST_CASES_PAID_FOR = 200
_LONG_LIST = 100
_SHARE_FOR_ROOMS, _SHARE_FOR_CHANGES = 0.3, 0.5
_ROOM_WALKS, _DAY_WALKS = 8, 4
# In minutes of overtime.
_ROOM_TEMPERATURES = 20.0, 0.1
_CHANGE_TEMPERATURES = 60.0, 2.0
_DAY_TEMPERATURES = 2.0, 0.1
_HOTTEST = 12.0
_NO_GAIN = 0.5
_PHONE_CALL, _SECOND_THOUGHT = 3.0, 1.0
_LAST_LIST = 0.03


class SmoothTracker(Tracker):
    """Its score is the cost on the search's own draws, which only the convergence plot shows."""

    def __init__(
        self, day: SmoothDay, settings: Settings, stop: Stop | None, on_progress: OnProgress | None
    ) -> None:
        super().__init__(settings, stop, on_progress)
        self._day = day
        self._cost = float("inf")
        self._built: tuple[Lineup, Plan] | None = None
        self.best = Lineup([], [])

    @property
    def score(self) -> float:
        return self._cost

    def offer(self, lineup: Lineup, cost: float) -> None:
        if cost < self._cost - 1e-6 and self._day.keeps_rules(lineup):
            self.best, self._cost = lineup, cost
            self._record()

    def plan(self) -> Plan:
        if self._built is None or self._built[0] is not self.best:
            self._built = self.best, self._day.plan(self.best)
        return self._built[1]


def solve_smooth(day: Day, request: SearchRequest) -> Result:
    """Search for the timetable with the least expected overtime. May raise InputError."""
    settings, stop, on_progress, old, max_changes, _ = request
    if settings.algorithm is not Algorithm.AUTO:
        message = tr(
            "{algorithm} plans the paper's model, not the goal Finish on time. "
            "Choose the algorithm auto, or another goal.",
            algorithm=settings.algorithm.value,
        )
        raise refusal(message)
    check_day(day)
    if max_changes is None:
        smooth, first, carried = _lay_out(day, settings, old)
    else:
        (smooth, first), carried = _lay_out_booking(day, settings, old, max_changes), None
    tracker = SmoothTracker(smooth, settings, stop, on_progress)
    tracker.offer(first, smooth.cost(first))
    cases = len(smooth.encoder.patients)
    work = _WORK_A_CASE[settings.effort] * min(cases, _MOST_CASES_PAID_FOR)
    if any(case.pinned is None for case in smooth.encoder.spec.cases[:cases]):
        with Rounds(tracker, settings, work) as rounds:
            search_lineups(smooth, tracker, rounds, random.Random(f"{settings.seed} {first}"))
    result = tracker.result()
    if old is not None and old.posted and carried is not None and old.day.plans_like(day):
        kept = replace(old, day=day)
        if not old.as_booked and is_sound(kept) and tracker.score > smooth.cost(carried) - _NO_GAIN:
            return replace(result, plan=kept)
    plan = result.plan if max_changes is None else at_booked_times(smooth, tracker.best)
    plan = checked(with_spans(plan, settings.seed))
    return replace(result, plan=plan, search_seconds=tracker.seconds)


def search_lineups(
    smooth: SmoothDay, tracker: SmoothTracker, rounds: Rounds, seeds: random.Random
) -> None:
    """Improve on the tracker's best, with all the work that is left."""
    if not rounds.goes_on():
        return
    is_long = len(smooth.encoder.patients) > _LONG_LIST
    count = rounds.walks(_ROOM_WALKS // 4 if is_long else _ROOM_WALKS)
    starts = [tracker.best]
    heat = 0.25 if is_long else 1.0
    is_limited = smooth.encoder.spec.most_changes < len(smooth.encoder.patients)
    if not is_limited:
        starts.append(around_set_times(smooth.encoder, smooth.usual, True))
    # With few changes to spend, the best are often parts of lists, which only whole days can judge.
    walks = [
        smooth.walk(starts[n % len(starts)], seeds.getrandbits(64), is_limited and n % 2 == 1)
        for n in range(count)
    ]
    share = _SHARE_FOR_CHANGES if is_limited else _SHARE_FOR_ROOMS
    temperatures = _CHANGE_TEMPERATURES if is_limited else _ROOM_TEMPERATURES
    for _ in rounds.cool(walks, [heat] * count, *temperatures, None, share):
        lineup = _best(min(walks, key=lambda walk: walk.best_cost))
        tracker.offer(lineup, smooth.cost(lineup))
    if not rounds.goes_on():
        return
    found = sorted((smooth.cost(lineup := _best(walk)), lineup, walk.best_cost) for walk in walks)
    tracker.offer(found[0][1], found[0][0])
    # The more the cheap model has missed, the further these walks have to go.
    hot, cold = _DAY_TEMPERATURES
    hot = min(_HOTTEST, hot + 2 * max(0, found[0][0] - found[0][2]) / len(smooth.encoder.patients))
    count = rounds.walks(_DAY_WALKS // 2 if is_long else _DAY_WALKS)
    starts = [tracker.best, *(lineup for _, lineup, _ in found if lineup != tracker.best)]
    walks = [smooth.walk(starts[n % len(starts)], seeds.getrandbits(64)) for n in range(count)]
    for _ in rounds.cool(walks, [heat] * count, hot, cold, None, 1.0):
        best = min(walks, key=lambda walk: walk.best_cost)
        tracker.offer(_best(best), best.best_cost)
        walks.sort(key=lambda walk: walk.cost)
        walks[-1].load(*walks[0].lineup.saved())


def draws_for(day: Day, settings: Settings) -> Draws:
    runs, trial_runs = _DRAWS[settings.effort]
    if len(day.listed) > _LONG_LIST:
        runs, trial_runs = runs // 4, trial_runs // 4
    return Draws(runs, trial_runs, settings.seed)


def _lay_out(
    day: Day, settings: Settings, old: Plan | None
) -> tuple[SmoothDay, Lineup, Lineup | None]:
    """The day, a lineup that keeps its rules, and the old plan's. Or else an InputError."""
    weights = Weights.sending_early(settings.send_early)._replace(last_list=_LAST_LIST)
    if old is not None and old.posted:
        # Planning again must not shuffle like rooms, or cases, for nothing.
        weights = weights._replace(change=_PHONE_CALL if old.as_booked else _SECOND_THOUGHT)
    for keep_waiting in False, True:
        encoder = TheatreEncoder(day, weights, old, keep_waiting)
        carried = None if old is None else carried_over(encoder, room_orders(old))
        smooth = SmoothDay(encoder, draws_for(day, settings))
        starts = [smooth.usual, *([carried] if carried else [])]
        starts = [around_set_times(encoder, s, fill) for s in starts for fill in (True, False)]
        first = smooth.best_of([*starts, *([carried] if carried else [])])
        if smooth.keeps_rules(first):
            return smooth, first, carried
        if not encoder.settled.waiting:
            break
    raise smooth.clashes(first)


def _lay_out_booking(
    day: Day, settings: Settings, old: Plan | None, most: int
) -> tuple[SmoothDay, Lineup]:
    """The day with the booking as its cases' homes, and the nearest lineup that keeps the rules."""
    if not (booked := booked_orders(day)):
        raise refusal(tr("The list books no patient into any of the rooms."))
    weights = Weights.sending_early(settings.send_early)._replace(change=_PHONE_CALL)
    for keep_times, keep_waiting in (True, False), (True, True), (False, True):
        encoder = TheatreEncoder(day, weights, old, keep_waiting)
        encoder.spec.most_changes = most
        if keep_times:
            limit_to_booked_times(encoder, booked_plan(day.before_it_began()))
        carried = carried_over(encoder, booked, count_displaced=True)
        smooth = SmoothDay(encoder, draws_for(day, settings))
        first = smooth.best_of([carried])
        if smooth.keeps_rules(first):
            break
    else:
        raise smooth.clashes(first)
    if len(forced := departures(booked, smooth.plan(first))) > most:
        message = trn(
            "The booking breaks a rule, and mending that takes {n} change: {ids}.",
            "The booking breaks rules, and mending them takes {n} changes: {ids}.",
            len(forced),
            ids=join_phrases(change.patient_id for change in forced),
        )
        raise refusal(message)
    return smooth, first


def _best(walk: LineupAnnealer) -> Lineup:
    return Lineup(*walk.best.saved())
