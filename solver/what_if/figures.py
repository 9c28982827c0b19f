"""The options that a what-if has tried, their figures, and which of them count as better."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from solver.analysis import forecast, room_overtime
from solver.model import Kind, Minutes, Objective, Plan, Unit
from solver.simulation import Risk, simulate, usual_runs

# The least gains that count as help. Anything smaller is within what two searches differ by.
# A share of the score of the paper's goals.
_LEAST_SHARE_OF_SCORE = 0.004
# Minutes of the mean finish, for a short day on which that share is next to nothing.
_LEAST_FINISH = 1.0
# Minutes of overtime, summed over the rooms.
_LEAST_OVERTIME = 5.0
# A share of the expected overtime, since searches differ by more where there is much of it.
_LEAST_SHARE_OF_OVERTIME = 0.03
# Minutes of a patient's mean wait.
_LEAST_WAIT = 3
# Minutes by which the last patient leaves sooner. The search hardly weighs it, so it wavers most.
_LEAST_LAST_OUT = 15
# Minutes of overtime for each unit added. Additions that save less are ranked by the finish alone.
_LEAST_OVERTIME_A_UNIT = 1

# Two searches of one day differ by at most about so many minutes of overtime,
_MOST_LUCK = 15.0
# and this share of it on top.
_MOST_SHARE_BY_LUCK = 0.1

# A rough figure rests on so many times fewer simulated days than the forecast.
_FEWER_RUNS_IF_ROUGH = 10


class Variation(StrEnum):
    """The way in which an option's resources differ from today's."""

    NONE = "today"
    BEDS = "beds"
    ROOMS = "rooms"
    SHARED_BEDS = "shared_beds"
    SPLIT_BEDS = "split_beds"
    SURGEON = "surgeon"
    EQUIPMENT = "equipment"
    STAFF = "staff"


@dataclass(frozen=True)
class Option:
    """One set of rooms, beds and staff tried for the day, with the best plan found for it."""

    variation: Variation
    units: int = 0
    """How many beds, rooms or staff were added, or closed if negative.

    If the beds were split into pre-op and recovery, it is the number for pre-op.
    """
    plan: Plan | None = None
    """The plan, whose day holds the changed resources, or None if there can be none."""
    touched: tuple[Unit, ...] = ()
    """The rooms, beds, people or devices that were copied or closed."""
    obstacle: str = ""
    """Why there can be no plan, in words for the user."""

    @cached_property
    def risk(self) -> Risk:
        """The overtime and waiting expected of this plan, on the same simulated days as the others.

        It is slow the first time, but is already worked out for the options that `explore` returns.
        """
        assert self.plan is not None
        return forecast(self.plan)

    @property
    def expected_overtime(self) -> int:
        """The rooms' mean overtime in whole minutes, so that differences add up as shown."""
        return round(self.risk.overtime.minutes)

    @property
    def wait(self) -> int:
        """The whole minutes that a patient waits on average, between being sent for and surgery."""
        return round(self.risk.waiting.mean)

    @property
    def last_out(self) -> int:
        """The minute by which the last patient has left recovery on half the simulated days."""
        return self.risk.day_end.likely

    @cached_property
    def overtime(self) -> Minutes:
        """The minutes that rooms run past closing, at shortest, likely and longest durations."""
        assert self.plan is not None
        return room_overtime(self.plan)

    @property
    def finish(self) -> int:
        """The minute at which the average patient leaves recovery, at likely durations."""
        assert self.plan is not None
        return round(self.plan.mean_finish.likely)


class RoughOption(Option):
    """A tried set of resources whose plan is judged on only a tenth of the usual simulated days.

    That is enough to choose between plans, and spares a full forecast of those that are not shown.
    """

    @classmethod
    def of(cls, option: Option) -> "RoughOption":
        """Return a copy of the option whose figures come from fewer simulated days, for speed."""
        return cls(option.variation, option.units, option.plan, option.touched, option.obstacle)

    @cached_property
    def risk(self) -> Risk:
        assert self.plan is not None
        return simulate(self.plan, usual_runs(self.plan) // _FEWER_RUNS_IF_ROUGH)


def cost(option: Option, objective: Objective) -> tuple[float, float]:
    """Return a key that sorts tried sets of resources from the best to the worst under this goal.

    It holds the overtime, if the goal counts that, and then how late patients are out.
    """
    if option.plan is None:
        return float("inf"), float("inf")
    if objective is Objective.SMOOTH:
        return option.expected_overtime, option.last_out + option.wait
    return option.overtime.value if objective is Objective.OVERTIME else 0.0, option.plan.score


def helps(before: Option, after: Option, objective: Objective) -> bool:
    """Return True if `after` is noticeably better than `before` under this goal."""
    if before.plan is None or after.plan is None:
        return after.plan is not None
    if objective is Objective.SMOOTH:
        return _helps_real_days(before, after)
    (overtime, finish), (new_overtime, new_finish) = cost(before, objective), cost(after, objective)
    sooner = finish - new_finish >= max(_LEAST_FINISH, _LEAST_SHARE_OF_SCORE * finish)
    return overtime - new_overtime >= _LEAST_OVERTIME or (sooner and new_overtime <= overtime)


def could_be_luck(before: Option, after: Option, objective: Objective) -> bool:
    """Return True if `after` is better, but by no more than a luckier search could have made it."""
    old, new = cost(before, objective), cost(after, objective)
    return new < old and old[0] - new[0] <= _MOST_LUCK + _MOST_SHARE_BY_LUCK * old[0]


def looks_better(before: Option, after: Option, objective: Objective) -> bool:
    """Return True if any plotted figure is lower for `after` by more than chance would explain."""
    if before.plan is None or after.plan is None:
        return after.plan is not None
    if objective is Objective.SMOOTH:
        return _helps_real_days(before, after)
    return after.finish < before.finish or _has_less_overtime(before, after)


def _has_less_overtime(before: Option, after: Option) -> bool:
    least = max(_LEAST_OVERTIME, _LEAST_SHARE_OF_OVERTIME * before.expected_overtime)
    return before.expected_overtime - after.expected_overtime >= least


def _helps_real_days(before: Option, after: Option) -> bool:
    """Return True if the forecast has clearly less overtime or waiting, or an earlier end."""
    if _has_less_overtime(before, after):
        return True
    # While rooms run over, the search does not mind which of them ends last.
    on_time = before.expected_overtime < _LEAST_OVERTIME
    sooner = on_time and before.last_out - after.last_out >= _LEAST_LAST_OUT
    no_worse = after.expected_overtime <= before.expected_overtime
    return no_worse and (sooner or before.wait - after.wait >= _LEAST_WAIT)


@dataclass(frozen=True)
class WhatIf:
    """The sets of rooms, beds and staff that were tried for one day, and what they show."""

    current: Plan
    objective: Objective
    options: tuple[Option, ...]
    """The first is the best plan found for the resources as they are."""
    fraction: float
    """The share of the work that is done. It is 1 only once every option has been tried."""

    @classmethod
    def untried(cls, plan: Plan, objective: Objective) -> "WhatIf":
        """Return the findings before any search, which hold only the plan itself."""
        return cls(plan, objective, (Option(Variation.NONE, plan=plan),), 0.0)

    @property
    def today(self) -> Option:
        """The option with the resources as they are."""
        return self.options[0]

    def ladder(self, kind: Kind) -> list[Option]:
        """Return the options from the fewest beds or rooms to the most, today's among them."""
        variation = Variation.BEDS if kind is Kind.BED else Variation.ROOMS
        rungs = (
            option for option in self.options if option.variation in (variation, Variation.NONE)
        )
        return sorted(rungs, key=lambda option: option.units)

    def find(self, variation: Variation) -> Option | None:
        """Return the first option of this kind, or None if none was kept."""
        return next((option for option in self.options if option.variation is variation), None)

    def enough(self, kind: Kind) -> Option | None:
        """Return the option with the fewest beds or rooms beyond which more do not help.

        Return None if even the last one added still helped.
        """
        ladder = self.ladder(kind)
        for index, rung in enumerate(ladder[:-1]):
            if not any(looks_better(rung, more, self.objective) for more in ladder[index + 1 :]):
                return rung
        return None

    @property
    def best_addition(self) -> Option | None:
        """The option that gains most for each bed, room, person or device added.

        It is None if no addition helps. What it adds is the resource that limits the day.
        """
        today = cost(self.today, self.objective)

        def gain(option: Option) -> tuple[float, ...]:
            overtime, finish = (
                (before - after) / option.units
                for before, after in zip(today, cost(option, self.objective), strict=True)
            )
            return overtime if overtime >= _LEAST_OVERTIME_A_UNIT else 0, finish

        additions = [
            option
            for option in self.options
            if option.touched
            and option.units > 0
            and helps(self.today, option, self.objective)
            and looks_better(self.today, option, self.objective)
        ]
        return max(additions, key=gain, default=None)
