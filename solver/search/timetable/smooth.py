"""Plan a day for the goal `smooth`: one posted timetable, judged on simulated days."""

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
from solver.language import tr, trn
from solver.model import (
    Algorithm,
    Day,
    Effort,
    Plan,
    PlanKind,
    Settings,
    checked,
    is_sound,
    join_phrases,
    refusal,
)
from solver.search.request import SearchRequest
from solver.search.result import Result
from solver.search.timetable.booked_times import at_booked_times
from solver.search.timetable.lineup_search import LONG_LIST, LineupSearch, SmoothTracker
from solver.search.timetable.smooth_day import Draws, SmoothDay
from solver.simulation import with_spans

# The most units of work (each about a nanosecond) for each case. An ordinary day takes about a
# quarter of Normal's.
_WORK_A_CASE = {Effort.QUICK: 10e6, Effort.NORMAL: 100e6, Effort.THOROUGH: 600e6}
# A longer list gets no more work than this many cases do, so that the wait stays bearable.
_MOST_CASES_PAID_FOR = 200
# Simulated days. More work tells smaller differences apart, which takes more days to be sure of.
_DRAWS = {
    Effort.QUICK: Draws(runs=512, whole_day_runs=64),
    Effort.NORMAL: Draws(runs=1024, whole_day_runs=128),
    Effort.THOROUGH: Draws(runs=2048, whole_day_runs=256),
}
# A long list has so many times fewer draws, since each of its days takes long to play.
_FEWER_DRAWS_OF_LONG_LIST = 4
# Minutes of overtime. A new plan that gains less is not worth replacing the old one.
_NO_GAIN = 0.5
# Minutes of overtime that moving a booked case must save, since somebody has to be told.
_PHONE_CALL = 3.0
# Minutes of overtime that moving a case of our own plan must save, so that none moves for nothing.
_SECOND_THOUGHT = 1.0
# Minutes of overtime for each minute by which a room's last list is longer than its shortest. A
# short last list is the easier to move to another room during the day.
_LAST_LIST = 0.03


def solve_smooth(day: Day, request: SearchRequest) -> Result:
    """Search for the plan with the least overtime on simulated days. May raise InputError."""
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
    tracker.keep_if_best(first, smooth.cost(first))
    cases = len(smooth.encoder.patients)
    if any(case.pinned is None for case in smooth.encoder.spec.cases[:cases]):
        work = _WORK_A_CASE[settings.effort] * min(cases, _MOST_CASES_PAID_FOR)
        LineupSearch(smooth, tracker, settings).run(work)
    result = tracker.result()
    if (
        old is not None
        and old.kind is PlanKind.TIMETABLE
        and carried is not None
        and old.day.plans_like(day)
    ):
        kept = replace(old, day=day)
        if is_sound(kept) and tracker.score > smooth.cost(carried) - _NO_GAIN:
            # It has lost its spans if the forecast has changed since it was made.
            return replace(result, plan=kept if kept.has_spans else with_spans(kept, settings.seed))
    plan = result.plan if max_changes is None else at_booked_times(smooth, tracker.best)
    plan = checked(with_spans(plan, settings.seed))
    return replace(result, plan=plan, search_seconds=tracker.seconds)


def draws_for(day: Day, settings: Settings) -> Draws:
    """Return on how many simulated days the search judges this day, at the settings' effort."""
    draws = _DRAWS[settings.effort]
    fewer = _FEWER_DRAWS_OF_LONG_LIST if len(day.listed) > LONG_LIST else 1
    return Draws(draws.runs // fewer, draws.whole_day_runs // fewer, settings.seed)


def _lay_out(
    day: Day, settings: Settings, old: Plan | None
) -> tuple[SmoothDay, Lineup, Lineup | None]:
    """Return the day ready to search, valid room orders to start from, and those of the plan `old`.

    Raises InputError if no orders are found that keep the fixed times.
    """
    weights = Weights.sending_early(settings.send_early)._replace(last_list=_LAST_LIST)
    if old is not None and old.has_one_timetable:
        # Planning again must not shuffle like rooms, or cases, for nothing.
        is_booking = old.kind is PlanKind.BOOKING
        weights = weights._replace(change=_PHONE_CALL if is_booking else _SECOND_THOUGHT)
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
    """Return the day ready to search, and the valid room orders nearest to the hospital's booking.

    At most `most` cases may leave their booked place. Raises InputError if nothing is booked, or
    the booking cannot be made valid within that limit.
    """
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
