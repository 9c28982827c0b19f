"""Plan the same list with more and fewer beds and rooms, and with the beds split."""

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
    Objective,
    Plan,
    Settings,
    Unit,
    check_plan,
)
from solver.planners import refit, solve
from solver.simulation import with_spans
from solver.what_if import days
from solver.what_if.figures import Option, Variation, WhatIf, cost, helps

# In each direction. Between the two, a ladder ends once the answer is plain.
_LEAST_RUNGS = 2
_MOST_RUNGS = {Kind.BED: 8, Kind.ROOM: 4}
_UNITS_FOR_A_LONGER_STEP = 12
_MOST_SPLITS = 8
_MOST_SUSPECTS = 2
_USUAL_SEARCHES = 22


class _Stopped(Exception):
    pass


def explore(
    plan: Plan,
    settings: Settings | None = None,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[WhatIf], None] | None = None,
) -> WhatIf:
    """Each option gets a quick search, or `settings.seconds`. After `stop`, the options so far."""
    quick = replace(settings or Settings(), algorithm=Algorithm.AUTO, effort=Effort.QUICK)
    explorer = _Explorer(plan, quick, stop or bool, on_progress)
    with suppress(_Stopped):
        explorer.run()
        return explorer.findings(1.0)
    return explorer.findings()


class _Explorer:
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
        if fraction is None:
            fraction = self._searches / max(_USUAL_SEARCHES, self._searches + 2)
        return WhatIf(self._current, self._goal, tuple(self._options.values()), fraction)

    def _put(self, option: Option) -> None:
        """What is slow is done now, on this thread, and not when the findings are read."""
        if (plan := option.plan) is not None:
            if plan.posted and plan is not self._current and plan == plan.without_spans:
                option = replace(option, plan=with_spans(plan, self._settings.seed))
            _ = option.risk
        self._options[option.variation, option.units] = option

    def run(self) -> None:
        again = self._search(Option(Variation.NONE), self._current.day, self._current)
        other_model = again.plan is not None and again.plan.posted != self._current.posted
        if other_model or helps(self._today, again, self._goal):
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
        step = max(1, len(days.in_service(self._current.day, kind)) // _UNITS_FOR_A_LONGER_STEP)
        last, telling = self._today, 0
        for rung in range(1, _MOST_RUNGS[kind] + 1):
            assert last.plan is not None
            blank = Option(variation, direction * step * rung, touched=last.touched)
            take_step = self._with_more if direction > 0 else self._with_fewer
            option = take_step(blank, last.plan, kind, step)
            if direction > 0:
                carried = self._carried(last, option)
                option = option if helps(carried, option, self._goal) else carried
                telling = 0 if helps(last, option, self._goal) else telling + 1
            else:
                telling += helps(option, self._today, self._goal)
            self._keep(option)
            last = self._options[variation, option.units]
            if last.plan is None or telling >= _LEAST_RUNGS:
                return
            if not days.in_service(last.plan.day, kind)[step:]:
                return

    def _with_more(self, blank: Option, plan: Plan, kind: Kind, step: int) -> Option:
        options = []
        for model in days.models_for_more(plan, kind):
            day = plan.day
            for _ in range(step):
                day = days.with_copy(day, model)
            options.append(self._search(replace(blank, touched=(*blank.touched, model)), day, plan))
        return min(options, key=lambda option: cost(option, self._goal))

    def _with_fewer(self, blank: Option, plan: Plan, kind: Kind, step: int) -> Option:
        """Close the least used units that the list can do without."""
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
        if self._goal is not Objective.SMOOTH:
            return find_obstacles(day, plan)
        try:
            refit(plan, day, self._settings, stop=lambda: True)  # Any plan will do.
        except InputError as error:
            return error.faults
        return ()

    def _compare_bed_uses(self) -> None:
        day, beds = self._current.day, len(days.in_service(self._current.day, Kind.BED))
        preop = sum(patient.preop.value for patient in day.listed)
        recovery = sum(patient.recovery.value for patient in day.listed)
        if not (preop and recovery and beds):
            return
        if not (shared := days.with_bed_uses(day, None)).plans_like(day):
            self._keep(self._search(Option(Variation.SHARED_BEDS), shared, self._today.plan))
        splits: dict[int, Option] = {}
        # The cost rises on both sides of the best split, so walk downhill from the fair share.
        best = max(1, min(beds - 1, round(beds * preop / (preop + recovery))))
        step = max(1, beds // (2 * _UNITS_FOR_A_LONGER_STEP))
        while len(splits) < _MOST_SPLITS:
            near = (n for n in (best, best + step, best - step) if 0 < n < max(2, beds))
            if (count := next((n for n in near if n not in splits), None)) is None:
                break
            blank, split = Option(Variation.SPLIT_BEDS, count), days.with_bed_uses(day, count)
            start = splits[best].plan if splits else None
            splits[count] = self._search(blank, split, start or self._today.plan)
            best = min(splits, key=lambda n: cost(splits[n], self._goal))
        self._keep(splits[best])

    def _try_one_more(self, units: list[Unit], variation: Variation) -> None:
        """Keeps the best of them, if it helps."""
        plan = self._today.plan
        assert plan is not None
        options = (
            self._search(Option(variation, 1, touched=(u,)), days.with_one_more(plan.day, u), plan)
            for u in units
        )
        best = min(options, key=lambda option: cost(option, self._goal), default=None)
        if best is not None and helps(self._today, best, self._goal):
            self._keep(best)

    def _search(self, blank: Option, day: Day, start_from: Plan | None) -> Option:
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

    def _heed_stop(self) -> None:
        if self._stop():
            raise _Stopped

    def _keep(self, option: Option) -> None:
        self._put(option)
        self._level_out(option)
        self._report()

    def _report(self) -> None:
        if self._on_progress is not None:
            self._on_progress(self.findings())

    def _level_out(self, new: Option) -> None:
        """Share what one search found, lest its luck pass for the effect of a bed or room."""
        if (
            new.plan is not None
            and new.variation in (Variation.BEDS, Variation.ROOMS)
            and new.units > 0
        ):
            ladder = self.findings().ladder(
                Kind.BED if new.variation is Variation.BEDS else Kind.ROOM
            )
            smaller = new.plan
            for rung in reversed([rung for rung in ladder[:-1] if rung.units >= 0]):
                assert rung.plan is not None
                self._heed_stop()
                with suppress(InputError):
                    smaller = refit(smaller, rung.plan.day, self._settings, self._stop)
                    self._improve(rung, replace(rung, plan=smaller))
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
                self._improve(more, self._carried(fewer, more))

    def _improve(self, option: Option, rival: Option) -> None:
        if cost(rival, self._goal) < cost(option, self._goal):
            self._put(rival)

    @staticmethod
    def _carried(fewer: Option, more: Option) -> Option:
        """`more` with the plan of `fewer` unchanged, if its resources allow that plan."""
        if fewer.plan is None or more.plan is None:
            return more
        plan = replace(fewer.plan.without_spans, day=more.plan.day)
        if plan.cases == more.plan.without_spans.cases:
            return more
        return more if check_plan(plan) else replace(more, plan=plan)
