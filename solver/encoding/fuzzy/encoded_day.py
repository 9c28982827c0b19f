"""Prepares a day for a search under the paper's goals, by placing the tasks that cannot move."""

import random
from functools import cached_property

from solver.encoding.fuzzy.clashes import describe_clash
from solver.encoding.fuzzy.encoder import Encoder, PartialSchedule
from solver.encoding.fuzzy.problem_spec import Schedule
from solver.kernel import PlacementProblem, Placer, Timelines
from solver.model import Day, Fuzzy, InputError, Minutes, Objective, Plan, checked

_TRIES_AT_FIXED_TIMES = 400
"""After this many attempts to find units for the fixed times, they are taken to clash."""
_CHANCE_OF_RANDOM_UNIT = 0.5
"""The chance that a random attempt draws a need's unit, instead of taking the tightest fit."""


def overtime_weight(day: Day, objective: Objective) -> float:
    """Return what a minute of overtime costs under this goal, in minutes of one patient's delay.

    It is 0 if the goal ignores overtime. Otherwise it equals delaying every patient by a minute.
    """
    if objective is Objective.MEAN:
        return 0.0
    return float(sum(patient.priority for patient in day.listed))


class EncodedDay:
    """A day as numbers for the compiled searches that plan without waiting between stages.

    Patients under way, emergencies and fixed times are already placed, as in the plan `old` where
    possible. Making one raises InputError if the fixed times cannot all be kept.
    """

    def __init__(self, day: Day, overtime_weight: float = 0.0, old: Plan | None = None) -> None:
        self.day = day
        self.encoder = Encoder(day, overtime_weight, old)
        self.spec = self.encoder.spec
        self.old = PartialSchedule()
        """The starts and units of the old plan that still apply to this day."""
        if old is not None:
            self.old = self.encoder.partial_schedule(old.case_by_id, old.day.start - day.start)
        provisional, tasks = self.encoder.provisional, range(len(self.spec.tasks))
        patients = self.encoder.patients
        self._fixed = [
            v for v in tasks if patients[v].fixed_time is not None and v not in provisional.starts
        ]
        self._fixed.sort(key=lambda task: self._surgery_start(task).likely)
        self.free = [v for v in tasks if v not in provisional.starts and v not in self._fixed]
        """The tasks that are not placed first, and whose order a search chooses."""
        self.base = PartialSchedule(dict(provisional.starts), dict(provisional.units))
        """The starts and units of the tasks that are placed first."""
        if self._fixed:
            self._place_fixed()

    @cached_property
    def problem(self) -> PlacementProblem:
        """The day copied into C arrays for the compiled search.

        Later changes to `spec` do not reach it once it is made.
        """
        return PlacementProblem(self.spec)

    @property
    def placed_first(self) -> list[int]:
        """The numbers of the patients placed first: those under way, emergencies and fixed times.

        They are task numbers, so a patient under way has one for each stage still to start.
        """
        return [*self.encoder.provisional.starts, *self._fixed]

    def placer(self) -> Placer:
        """Return an object that schedules patients one by one, each as early as possible.

        Patients under way, emergencies and fixed times are already placed in it.
        """
        placer = Placer(self.problem)
        placer.begin(self.placed_first, self.base.starts, self.base.units)
        return placer

    def left_shifted(self, schedule: Schedule) -> Schedule | None:
        """Return the schedule with every patient as early as possible, and no order changed.

        That is the order in each room and bed and for each person and device. The result is None if
        no times fit those orders.
        """
        lines = Timelines(self.problem)
        return Schedule(*lines.schedule()) if lines.load(schedule.starts, schedule.units) else None

    def place(self, order: list[int]) -> Schedule:
        """Return the schedule made by adding the movable patients one by one in this order."""
        placed = Schedule(*self.placer().schedule(order))
        return self.left_shifted(placed) or placed

    def plan(self, schedule: Schedule) -> Plan:
        """Return the checked plan of a schedule."""
        return checked(self.encoder.plan(schedule))

    def _surgery_start(self, task: int) -> Minutes:
        """Return the earliest time at which the surgery of patient number `task` may start."""
        return self.spec.tasks[task].release + self.spec.first_need(task).begin

    def _place_fixed(self) -> None:
        """Find rooms, beds and staff that keep all the fixed start times, and add them to `base`.

        The old plan's are tried first, then those that fit most tightly, then random ones.
        """
        placer, dice = Placer(PlacementProblem(self.spec)), random.Random(0)
        fewest: tuple[list[int], PartialSchedule, Schedule] | None = None
        for attempt in range(_TRIES_AT_FIXED_TIMES):
            wanted = self._fixed_schedule(attempt, dice)
            placer.begin(self.placed_first, wanted.starts, wanted.units)
            schedule = Schedule(*placer.schedule([]))
            late = [
                task
                for task in self._fixed
                if schedule.starts[task][1] > self.spec.tasks[task].release.likely
            ]
            if fewest is None or len(late) < len(fewest[0]):
                fewest = late, wanted, schedule
            if not late:
                break
        assert fewest is not None
        late, self.base, schedule = fewest
        if late and not self.day.fixed_times_may_slip:
            raise InputError(describe_clash(self.encoder, schedule, self._fixed, v) for v in late)
        for task in self._fixed:
            self.base.starts[task] = Fuzzy(*schedule.starts[task])
            self.base.units |= {n: schedule.units[n] for n in self.spec.tasks[task].needs}
            if task in late:
                self.spec.tasks[task].latest = None

    def _fixed_schedule(self, attempt: int, dice: random.Random) -> PartialSchedule:
        """Return the starts, rooms, beds and staff to try for the patients with fixed times.

        Attempt 0 follows the old plan, attempt 1 leaves the choice open, and later ones are random.
        """
        # In the longest scenario a fixed case slips as the whole day does, or what is to go
        # before it would have to fit even at its longest. The left shift takes back the excess.
        tasks = self.spec.tasks
        stretch = sum(v.length.longest for v in tasks) / sum(v.length.likely for v in tasks) - 1
        wanted = PartialSchedule(dict(self.base.starts), dict(self.base.units))
        for task in self._fixed:
            fixed = tasks[task].release.likely
            slip = min(stretch, 1) * (fixed - self.day.present)
            if attempt == 0 and task in self.old.starts:
                slip = self.old.starts[task].longest - self.old.starts[task].likely
            elif attempt > 1:  # Anything from no slip to twice as much.
                slip *= 2 * dice.random()
            wanted.starts[task] = Fuzzy(fixed, fixed, fixed + round(slip))
            for need in tasks[task].needs:
                if attempt == 0 and need in self.old.units:
                    wanted.units[need] = self.old.units[need]
                elif attempt > 1 and dice.random() < _CHANCE_OF_RANDOM_UNIT:
                    wanted.units[need] = dice.choice(self.spec.needs[need].pool)
        return wanted
