"""What every search starts from: the encoded day, with the visits that cannot move placed first."""

import random
from functools import cached_property

from solver.kernel.placement import Placer
from solver.kernel.problem import Problem
from solver.kernel.timelines import Timelines
from solver.model.checker import checked
from solver.model.day import Day
from solver.model.faults import InputError
from solver.model.fuzzy import Fuzzy, Minutes
from solver.model.plan import Plan
from solver.model.settings import Objective
from solver.search.blueprint import Schedule
from solver.search.clashes import describe_clash
from solver.search.encoding import Encoding, Guide

_TRIES_AT_FIXED_TIMES = 400


def overtime_weight(day: Day, objective: Objective) -> float:
    """Heavy enough that a minute of overtime outweighs delaying everyone by one."""
    if objective is Objective.MEAN:
        return 0.0
    return float(sum(patient.priority for patient in day.listed))


class Groundwork:
    """Raises InputError if the fixed times cannot all be kept."""

    def __init__(self, day: Day, overtime_weight: float = 0.0, old: Plan | None = None) -> None:
        self.day = day
        self.encoding = Encoding(day, overtime_weight, old)
        self.blueprint = self.encoding.blueprint
        self.old = Guide()
        """What still applies of the old plan."""
        if old is not None:
            self.old = self.encoding.guide(old.case_by_id, old.day.start - day.start)
        courses, visits = self.encoding.courses, range(len(self.blueprint.visits))
        patients = self.encoding.patients
        self._fixed = [
            v for v in visits if patients[v].fixed_time is not None and v not in courses.starts
        ]
        self._fixed.sort(key=lambda visit: self._surgery_start(visit).likely)
        self.free = [v for v in visits if v not in courses.starts and v not in self._fixed]
        """The visits that an order holds."""
        self.base = Guide(dict(courses.starts), dict(courses.units))
        if self._fixed:
            self._place_fixed()

    @cached_property
    def problem(self) -> Problem:
        return Problem(self.blueprint)

    @property
    def placed_first(self) -> list[int]:
        return [*self.encoding.courses.starts, *self._fixed]

    def placer(self) -> Placer:
        placer = Placer(self.problem)
        placer.begin(self.placed_first, self.base.starts, self.base.units)
        return placer

    def left_shifted(self, schedule: Schedule) -> Schedule | None:
        """None if no times fit the schedule's orders."""
        lines = Timelines(self.problem)
        return Schedule(*lines.schedule()) if lines.load(schedule.starts, schedule.units) else None

    def place(self, order: list[int]) -> Schedule:
        placed = Schedule(*self.placer().schedule(order))
        return self.left_shifted(placed) or placed

    def plan(self, schedule: Schedule) -> Plan:
        return checked(self.encoding.plan(schedule))

    def _surgery_start(self, visit: int) -> Minutes:
        return self.blueprint.visits[visit].release + self.blueprint.first_need(visit).begin

    def _place_fixed(self) -> None:
        """Find units for the fixed times: as before, else by tightest fit, else at random."""
        placer, dice = Placer(Problem(self.blueprint)), random.Random(0)
        fewest: tuple[list[int], Guide, Schedule] | None = None
        for attempt in range(_TRIES_AT_FIXED_TIMES):
            guide = self._fixed_guide(attempt, dice)
            placer.begin(self.placed_first, guide.starts, guide.units)
            schedule = Schedule(*placer.schedule([]))
            late = [
                visit
                for visit in self._fixed
                if schedule.starts[visit][1] > self.blueprint.visits[visit].release.likely
            ]
            if fewest is None or len(late) < len(fewest[0]):
                fewest = late, guide, schedule
            if not late:
                break
        assert fewest is not None
        late, self.base, schedule = fewest
        if late and not self.day.fixed_times_may_slip:
            raise InputError(describe_clash(self.encoding, schedule, self._fixed, v) for v in late)
        for visit in self._fixed:
            self.base.starts[visit] = Fuzzy(*schedule.starts[visit])
            self.base.units |= {n: schedule.units[n] for n in self.blueprint.visits[visit].needs}
            if visit in late:
                self.blueprint.visits[visit].latest = None

    def _fixed_guide(self, attempt: int, dice: random.Random) -> Guide:
        # In the longest scenario a fixed case slips as the whole day does, or what is to go
        # before it would have to fit even at its longest. The left shift takes back the excess.
        visits = self.blueprint.visits
        stretch = sum(v.length.longest for v in visits) / sum(v.length.likely for v in visits) - 1
        guide = Guide(dict(self.base.starts), dict(self.base.units))
        for visit in self._fixed:
            fixed = visits[visit].release.likely
            slip = min(stretch, 1) * (fixed - self.day.present)
            if attempt == 0 and visit in self.old.starts:
                slip = self.old.starts[visit].longest - self.old.starts[visit].likely
            elif attempt > 1:
                slip *= 2 * dice.random()
            guide.starts[visit] = Fuzzy(fixed, fixed, fixed + round(slip))
            for need in visits[visit].needs:
                if attempt == 0 and need in self.old.units:
                    guide.units[need] = self.old.units[need]
                elif attempt > 1 and dice.random() < 0.5:
                    guide.units[need] = dice.choice(self.blueprint.needs[need].pool)
        return guide
