"""Plan the same list with more and fewer beds and rooms, split beds, and more staff."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from solver.encoding import find_obstacles
from solver.model import (
    Algorithm,
    Day,
    Effort,
    Fault,
    InputError,
    Kind,
    Plan,
    Settings,
    Unit,
    check_plan,
    never_stop,
)
from solver.planners import refit, solve
from solver.simulation import with_spans
from solver.what_if import days
from solver.what_if.figures import (
    Option,
    RoughOption,
    Variation,
    WhatIf,
    cost,
    could_be_luck,
    helps,
)

# A ladder is the options with ever more, or ever fewer, beds or rooms. It ends after this many
# steps that give a plain answer: more units that do not help, or fewer that hurt.
_TELLING_STEPS = 2
# Steps in each direction. A hospital could hardly open or close more than these for a day.
_MOST_STEPS = {Kind.BED: 8, Kind.ROOM: 4}
# A step is one unit for every so many in service, since one bed in a hundred would show nothing.
_UNITS_FOR_A_LONGER_STEP = 12
# Splits of the beds into pre-op and recovery. The best is seldom further than this from the first.
_MOST_SPLITS = 8
# Of the pools of staff, and of the devices, only so many are tried: those likeliest to limit.
_MOST_SUSPECTS = 2
# About how many searches all options take. It only sets the pace of the progress bar.
_USUAL_SEARCHES = 20
# However many searches are done, the progress bar leaves room for so many more.
_SEARCHES_IN_HAND = 2


class _Stopped(Exception):
    """Raised inside the explorer to unwind it when the caller asks it to stop."""


def explore(
    plan: Plan,
    settings: Settings | None = None,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[WhatIf], None] | None = None,
) -> WhatIf:
    """Plan the patients of `plan` with more or fewer rooms, beds and staff, and return each result.

    Each such option gets a quick search, or `settings.seconds`. `on_progress` is given the options
    so far whenever one is added or improved. Once `stop` returns True, those so far are returned.
    """
    quick = replace(settings or Settings(), algorithm=Algorithm.AUTO, effort=Effort.QUICK)
    explorer = _Explorer(plan, quick, stop or never_stop, on_progress)
    with suppress(_Stopped):
        explorer.run()
        return explorer.findings(1.0)
    return explorer.findings()


class _Explorer:
    """Plans the day with one set of rooms, beds and staff after another, to compare them.

    Each such option starts from the plan of the most similar one.
    """

    def __init__(
        self,
        plan: Plan,
        settings: Settings,
        stop: Callable[[], bool],
        on_progress: Callable[[WhatIf], None] | None,
    ) -> None:
        self._current, self._settings, self._goal = plan, settings, settings.objective
        self._stop, self._on_progress = stop, on_progress
        self._searches = 0
        self._options: dict[tuple[Variation, int], Option] = {}
        self._put(Option(Variation.NONE, plan=plan))

    def findings(self, fraction: float | None = None) -> WhatIf:
        """Return the sets of resources tried so far, with their plans.

        `fraction` is the progress to report, from 0 to 1. It is estimated if it is not given.
        """
        if fraction is None:
            fraction = self._searches / max(_USUAL_SEARCHES, self._searches + _SEARCHES_IN_HAND)
        return WhatIf(self._current, self._goal, tuple(self._options.values()), fraction)

    def _put(self, option: Option) -> None:
        """Store a tried set of resources, and simulate its plan now so the window need not wait."""
        if (plan := option.plan) is not None:
            if plan.has_one_timetable and plan is not self._current and not plan.has_spans:
                option = replace(option, plan=with_spans(plan, self._settings.seed))
            _ = option.risk
        self._options[option.variation, option.units] = option

    def run(self) -> None:
        """Plan with today's resources, more and fewer beds and rooms, split beds and more staff."""
        again = self._search(Option(Variation.NONE), self._current.day, self._current)
        other_model = (
            again.plan is not None and again.plan.has_scenarios != self._current.has_scenarios
        )
        if other_model or self._seems_to_help(self._today, again):
            self._keep(again)
        # Upwards first: what is found there may improve today's plan, from which the rest start.
        for direction in 1, -1:
            for kind, variation in (Kind.BED, Variation.BEDS), (Kind.ROOM, Variation.ROOMS):
                if days.in_service(self._current.day, kind):
                    self._climb(kind, variation, direction)
        self._compare_bed_uses()
        plan = self._today.plan
        assert plan is not None
        self._try_one_more(days.by_load(plan, Kind.SURGEON)[-1:], Variation.SURGEON)
        for kind, variation in (Kind.STAFF, Variation.STAFF), (Kind.EQUIPMENT, Variation.EQUIPMENT):
            self._try_one_more(days.likely_limits(plan, kind, _MOST_SUSPECTS), variation)

    @property
    def _today(self) -> Option:
        return self._options[Variation.NONE, 0]

    def _climb(self, kind: Kind, variation: Variation, direction: int) -> None:
        """Plan with ever more beds or rooms, or with ever fewer if `direction` is -1.

        It stops once more no longer help, or fewer clearly hurt. `variation` labels the results.
        """
        step = max(1, len(days.in_service(self._current.day, kind)) // _UNITS_FOR_A_LONGER_STEP)
        last, telling = self._today, 0
        for rung in range(1, _MOST_STEPS[kind] + 1):
            assert last.plan is not None
            blank = Option(variation, direction * step * rung, touched=last.touched)
            take_step = self._with_more if direction > 0 else self._with_fewer
            option = take_step(blank, last.plan, kind, step)
            if direction > 0:
                carried = self._carried(last, option)
                option = option if self._seems_to_help(carried, option) else carried
                telling = 0 if helps(last, option, self._goal) else telling + 1
            else:
                telling += helps(option, self._today, self._goal)
            self._keep(option)
            last = self._options[variation, option.units]
            if last.plan is None or telling >= _TELLING_STEPS:
                return
            if not days.in_service(last.plan.day, kind)[step:]:
                return

    def _with_more(self, blank: Option, plan: Plan, kind: Kind, step: int) -> Option:
        """Plan with `step` more beds or rooms than `plan` has, as copies of the busiest.

        Return the option `blank`, filled in with the best such plan.
        """
        options = []
        for model in days.models_for_more(plan, kind):
            day = plan.day
            for _ in range(step):
                day = days.with_copy(day, model)
            options.append(self._search(replace(blank, touched=(*blank.touched, model)), day, plan))
        return options[0] if len(options) == 1 else min(options, key=self._rough_cost)

    def _with_fewer(self, blank: Option, plan: Plan, kind: Kind, step: int) -> Option:
        """Plan without the `step` least used beds or rooms of `plan` that the day can do without.

        Return the option `blank`, filled in with the new plan or with why there is none.
        """
        day, obstacle = plan.day, ""
        closed: list[Unit] = []
        for name in [unit.name for unit in days.by_load(plan, kind)]:
            unit = day.units_named(kind, name)[0]
            smaller = days.with_closed(day, unit)
            if faults := self._obstacles(smaller, plan):
                obstacle = obstacle or str(faults[0])
                continue
            day = smaller
            closed.append(unit)
            if len(closed) == step:
                return self._search(replace(blank, touched=(*blank.touched, *closed)), day, plan)
        return replace(blank, touched=(), obstacle=obstacle)

    def _obstacles(self, day: Day, plan: Plan) -> Sequence[Fault]:
        """Return the reasons why `day` cannot be planned at all, without searching for long."""
        if self._goal.is_the_papers:
            return find_obstacles(day, plan)
        try:
            refit(plan, day, self._settings, stop=lambda: True)  # Any plan will do.
        except InputError as error:
            return error.faults
        return ()

    def _compare_bed_uses(self) -> None:
        """Try all beds shared, and find their best split into pre-op and recovery."""
        day, beds = self._current.day, len(days.in_service(self._current.day, Kind.BED))
        preop = sum(patient.preop.value for patient in day.listed)
        recovery = sum(patient.recovery.value for patient in day.listed)
        if not (preop and recovery and beds):
            return
        if not (shared := days.with_bed_uses(day, None)).plans_like(day):
            self._keep(self._search(Option(Variation.SHARED_BEDS), shared, self._today.plan))
        splits: dict[int, Option] = {}
        costs: dict[int, tuple[float, float]] = {}
        # The cost rises on both sides of the best split, so go downhill from the fair share.
        best = max(1, min(beds - 1, round(beds * preop / (preop + recovery))))
        step = max(1, beds // (2 * _UNITS_FOR_A_LONGER_STEP))
        while len(splits) < _MOST_SPLITS:
            near = (n for n in (best, best + step, best - step) if 0 < n < max(2, beds))
            if (count := next((n for n in near if n not in splits), None)) is None:
                break
            blank, split = Option(Variation.SPLIT_BEDS, count), days.with_bed_uses(day, count)
            start = splits[best].plan if splits else None
            splits[count] = self._search(blank, split, start or self._today.plan)
            costs[count] = self._rough_cost(splits[count])
            best = min(costs, key=costs.__getitem__)
        self._keep(splits[best])

    def _try_one_more(self, units: list[Unit], variation: Variation) -> None:
        """Plan with one more of each of these people or devices in turn.

        The best result is kept, labelled `variation`, if it is noticeably better than today's.
        """
        plan = self._today.plan
        assert plan is not None
        options = (
            self._search(Option(variation, 1, touched=(u,)), days.with_one_more(plan.day, u), plan)
            for u in units
        )
        best = min(options, key=self._rough_cost, default=None)
        if best is not None and helps(self._today, best, self._goal):
            self._keep(best)

    def _search(self, blank: Option, day: Day, start_from: Plan | None) -> Option:
        """Search for a plan for `day`, and return the option `blank` filled in with it.

        If there can be none, the option gets the reason instead.
        """
        try:
            result = solve(
                day,
                lambda _: self._stop(),
                settings=self._settings,
                start_from=start_from,
                strict=True,
            )
        except InputError as error:
            return replace(blank, obstacle=str(error.faults[0]))
        self._heed_stop()
        self._searches += 1
        self._report()
        return replace(blank, plan=result.plan)

    def _rough_cost(self, option: Option) -> tuple[float, float]:
        return cost(RoughOption.of(option), self._goal)

    def _seems_to_help(self, before: Option, after: Option) -> bool:
        """Return True if `after` is noticeably better, going by a few simulated days."""
        if before.plan is after.plan:
            return False
        return helps(RoughOption.of(before), RoughOption.of(after), self._goal)

    def _heed_stop(self) -> None:
        if self._stop():
            raise _Stopped

    def _keep(self, option: Option) -> None:
        """Record and report a tried set of resources. Then see if its plan improves the others."""
        self._put(option)
        self._report()
        self._hand_down(option)
        self._hand_up()
        self._report()

    def _report(self) -> None:
        if self._on_progress is not None:
            self._on_progress(self.findings())

    def _hand_down(self, new: Option) -> None:
        """Try the plan of `new`, which has extra beds or rooms, on the options with fewer extra.

        Each takes it if it is better. Otherwise the luck of one search would pass for the effect of
        a bed or a room.
        """
        kind = {Variation.BEDS: Kind.BED, Variation.ROOMS: Kind.ROOM}.get(new.variation)
        if kind is None or new.plan is None or new.units < 0:
            return
        plan = new.plan
        smaller = [rung for rung in self.findings().ladder(kind) if 0 <= rung.units < new.units]
        for rung in reversed(smaller):
            assert rung.plan is not None
            if not could_be_luck(rung, new, self._goal):
                return
            self._heed_stop()
            try:
                plan = refit(plan, rung.plan.day, self._settings, self._stop)
            except InputError:
                return
            rival = replace(rung, plan=plan)
            if self._rough_cost(rival) >= self._rough_cost(rung):
                return
            self._improve(rung, rival)

    def _hand_up(self) -> None:
        """Where more beds or rooms gave a worse plan than fewer did, reuse the plan for fewer."""
        # Twice, since a gain for today's resources carries on to every option with more.
        for _ in range(2):
            found = self.findings()
            pairs = [*pairwise(found.ladder(Kind.BED)), *pairwise(found.ladder(Kind.ROOM))]
            shared = found.find(Variation.SHARED_BEDS)
            if split := found.find(Variation.SPLIT_BEDS):
                pairs += [(split, found.today), (split, shared or found.today)]
            if shared:
                pairs.append((found.today, shared))
            for fewer, more in pairs:
                self._heed_stop()
                fewer, more = (self._options[o.variation, o.units] for o in (fewer, more))
                if cost(fewer, self._goal) < cost(more, self._goal):
                    self._improve(more, self._carried(fewer, more))

    def _improve(self, option: Option, rival: Option) -> None:
        """Replace `option` with `rival`, another plan for the same resources, if that is better."""
        if cost(rival, self._goal) < cost(option, self._goal):
            self._put(rival)

    @staticmethod
    def _carried(fewer: Option, more: Option) -> Option:
        """Return `more` with the plan of `fewer` unchanged, if its resources allow that plan."""
        if fewer.plan is None or more.plan is None:
            return more
        plan = replace(fewer.plan.without_spans, day=more.plan.day)
        if plan.cases == more.plan.without_spans.cases:
            return more
        return more if check_plan(plan) else replace(more, plan=plan)
