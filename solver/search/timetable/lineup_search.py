"""The search of the goal `smooth`: passes of annealing, until a pass no longer improves the plan.

A lineup is each room's order of cases, and how early each patient is sent for. A pass first anneals
it on the quick model of single rooms, which shares out whole lists and sets the calls. The best
lineups are then annealed on whole simulated days, with their beds, people and devices.
"""

import random
from typing import NamedTuple

from solver.encoding import Lineup, around_set_times
from solver.kernel import LineupAnnealer
from solver.model import Plan, Settings
from solver.search.rounds import Cooling, Rounds
from solver.search.timetable.smooth_day import SmoothDay
from solver.search.tracker import OnProgress, Stop, Tracker

# Beyond this many cases a list is long: it gets fewer annealers and draws, and less heat.
LONG_LIST = 100

# The effort's work is divided into this many passes. An ordinary day needs two of them.
_MOST_PASSES = 8
# Units of work (each about a nanosecond). A pass with less than this for each case would have no
# time to cool.
_LEAST_WORK_A_CASE_AND_PASS = 2.5e6
# The search ends after a pass that lowers the cost by less than this share of it.
_LEAST_GAIN = 0.005
# A day is short of beds, or of shared people, if they add this share to the cost of the lineups
# that are best for the rooms alone. Such a day improves in leaps, so it gets every pass.
_SHORTAGE = 0.4
# While any pass may be the last, it fills this share of what is left of the progress bar.
_PROGRESS_OF_A_PASS = 0.6
# Minutes of overtime. A smaller difference between two costs comes from rounding.
_ROUNDING = 1e-6


class _Step(NamedTuple):
    """The settings for one phase of annealing: its share of the budget, heat and annealer count.

    Temperatures are in minutes of overtime.
    """

    share_of_work: float
    """The step gets this share of the work that is left of its pass."""
    cooling: Cooling
    annealers: int
    annealers_of_long_list: int


# Hot enough at first to trade whole lists between rooms.
_ROOMS_ALONE = _Step(0.3, Cooling(hot=20.0, cold=0.1), annealers=8, annealers_of_long_list=2)
# Where beds are short the quick model misleads, and only supplies fresh lineups to start from.
_SHORT_OF_BEDS = _ROOMS_ALONE._replace(share_of_work=0.1)
# With few changes allowed, one must be undone before another is tried, and that takes more heat.
_FEW_CHANGES = _Step(0.5, Cooling(hot=60.0, cold=2.0), annealers=8, annealers_of_long_list=2)
# Cool, since it refines what the first step has found.
_WHOLE_DAYS = _Step(1.0, Cooling(hot=2.0, cold=0.1), annealers=4, annealers_of_long_list=2)
# The more the quick model has missed, the further the second step has to go. It starts so many
# times hotter as the minutes of overtime that were missed for each case.
_HEAT_FOR_MISSED_COST = 2.0
# Minutes of overtime. Any hotter, and the second step would lose what the first has found.
_HOTTEST = 12.0
# A long list has no time to cool from far up, so it gets only this share of each temperature.
_HEAT_OF_LONG_LIST = 0.25


class SmoothTracker(Tracker):
    """Keeps the best valid choice so far of each room's order and of when patients are sent for.

    Its score is the cost on the search's own simulated days, which only the convergence plot shows.
    """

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

    def keep_if_best(self, lineup: Lineup, cost: float) -> None:
        """Keep these room orders (`lineup`) if they cost less than the best and break no rule."""
        if cost < self._cost - _ROUNDING and self._day.keeps_rules(lineup):
            self.best, self._cost = lineup, cost
            self._record()

    def plan(self) -> Plan:
        if self._built is None or self._built[0] is not self.best:
            self._built = self.best, self._day.plan(self.best)
        return self._built[1]


class LineupSearch:
    """Searches for a better order of cases in each room, and for when to send for each patient.

    It starts from the best that `tracker` holds, and gives it each improvement.
    """

    def __init__(self, smooth: SmoothDay, tracker: SmoothTracker, settings: Settings) -> None:
        self._smooth, self._tracker, self._settings = smooth, tracker, settings
        self._cases = len(smooth.encoder.patients)
        self._has_few_changes = smooth.encoder.spec.most_changes < self._cases
        self._is_short_of_beds = False
        # A search that continues from another plan takes new paths.
        self._seeds = random.Random(f"{settings.seed} {tracker.best}")

    def run(self, work: float) -> None:
        """Search for at most `work` steps of about a nanosecond, or until the plan stops improving.

        Only costs decide when to end, never the clock, so a seed gives the same plan on any PC.
        """
        passes, progress = self._passes(work), 0.0
        for passes_left in range(passes, 0, -1):
            share = 1 / passes_left
            if not self._is_short_of_beds:
                share = max(share, _PROGRESS_OF_A_PASS)
            span = progress, progress + share * (1 - progress)
            before = self._tracker.score
            with Rounds(self._tracker, self._settings, work / passes, span) as rounds:
                self._run_pass(rounds)
                has_gained = before - self._tracker.score >= _LEAST_GAIN * before
                if not rounds.goes_on() or not (has_gained or self._is_short_of_beds):
                    return
            progress = span[1]

    def _passes(self, work: float) -> int:
        """Return into how many annealing runs to divide `work`, in steps of about a nanosecond."""
        # A clock limit asks for all of that time. And the few best changes to a booking are found
        # by chance and late, so a pass without gain says nothing about the next.
        if self._settings.seconds is not None or self._has_few_changes:
            return 1
        affordable = int(work / (_LEAST_WORK_A_CASE_AND_PASS * self._cases))
        return max(1, min(_MOST_PASSES, affordable))

    def _run_pass(self, rounds: Rounds) -> None:
        """Anneal once with each room judged alone, and then with beds and staff simulated too.

        Note whether beds prove short.
        """
        if not rounds.goes_on():
            return
        annealers = self._anneal_rooms(rounds)
        if not rounds.goes_on():
            return
        found = sorted(
            (self._smooth.cost(lineup := _best_lineup(annealer)), lineup, annealer.best_cost)
            for annealer in annealers
        )
        cost, lineup, cost_of_rooms_alone = found[0]
        self._tracker.keep_if_best(lineup, cost)
        missed = max(0, cost - cost_of_rooms_alone)
        self._anneal_whole_days(rounds, [lineup for _, lineup, _ in found], missed)
        self._is_short_of_beds = missed > _SHORTAGE * cost_of_rooms_alone

    def _anneal_rooms(self, rounds: Rounds) -> list[LineupAnnealer]:
        """Anneal the rooms' orders as if beds and staff were always free.

        Return the annealers. They start from the best so far, and from a rule-of-thumb plan.
        """
        smooth, starts = self._smooth, [self._tracker.best]
        if self._has_few_changes:
            step = _FEW_CHANGES
        else:
            step = _SHORT_OF_BEDS if self._is_short_of_beds else _ROOMS_ALONE
            starts.append(around_set_times(smooth.encoder, smooth.usual, True))
        heats = self._heats(step, rounds)
        # The best few changes often move part of a list, which only whole days can judge.
        annealers = [
            smooth.annealer(
                starts[n % len(starts)], self._seed(), self._has_few_changes and n % 2 == 1
            )
            for n in range(len(heats))
        ]
        judged = self._tracker.best
        for _ in rounds.cool(annealers, heats, step.cooling, step.share_of_work):
            lineup = _best_lineup(min(annealers, key=lambda annealer: annealer.best_cost))
            if lineup != judged:
                self._tracker.keep_if_best(lineup, smooth.cost(lineup))
                judged = lineup
        return annealers

    def _anneal_whole_days(self, rounds: Rounds, lineups: list[Lineup], missed: float) -> None:
        """Anneal the rooms' orders on simulated days in which beds and staff can run short.

        It starts from the best so far and the first few of `lineups`. `missed` is what such
        shortages add to the cost of the first of them, and raises the temperature.
        """
        hot, cold = _WHOLE_DAYS.cooling
        hot = min(_HOTTEST, hot + _HEAT_FOR_MISSED_COST * missed / self._cases)
        heats, best = self._heats(_WHOLE_DAYS, rounds), self._tracker.best
        starts = [best, *(lineup for lineup in lineups if lineup != best)]
        annealers = [
            self._smooth.annealer(starts[n % len(starts)], self._seed()) for n in range(len(heats))
        ]
        for _ in rounds.cool(annealers, heats, Cooling(hot, cold), _WHOLE_DAYS.share_of_work):
            leader = min(annealers, key=lambda annealer: annealer.best_cost)
            self._tracker.keep_if_best(_best_lineup(leader), leader.best_cost)
            annealers.sort(key=lambda annealer: annealer.cost)
            annealers[-1].load(*annealers[0].lineup.saved())

    def _heats(self, step: _Step, rounds: Rounds) -> list[float]:
        """Return a factor on the temperature for each annealer to run in this phase (`step`)."""
        if self._cases > LONG_LIST:
            return [_HEAT_OF_LONG_LIST] * rounds.annealer_count(step.annealers_of_long_list)
        return [1.0] * rounds.annealer_count(step.annealers)

    def _seed(self) -> int:
        return self._seeds.getrandbits(64)


def _best_lineup(annealer: LineupAnnealer) -> Lineup:
    return Lineup(*annealer.best.saved())
