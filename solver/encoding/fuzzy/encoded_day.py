"""What every search starts from: the encoded day, with the tasks that cannot move placed first."""

import random
from functools import cached_property

from solver.encoding.fuzzy.clashes import describe_clash
from solver.encoding.fuzzy.encoder import Encoder, PartialSchedule
from solver.encoding.fuzzy.problem_spec import Schedule
from solver.kernel import PlacementProblem, Placer, Timelines
from solver.model import Day, Fuzzy, InputError, Minutes, Objective, Plan, checked

_TRIES_AT_FIXED_TIMES = 400


def overtime_weight(day: Day, objective: Objective) -> float:
    """Heavy enough that a minute of overtime outweighs delaying everyone by one."""
    if objective is Objective.MEAN:
        return 0.0
    return float(sum(patient.priority for patient in day.listed))


class EncodedDay:
    """Raises InputError if the fixed times cannot all be kept."""

    def __init__(self, day: Day, overtime_weight: float = 0.0, old: Plan | None = None) -> None:
        self.day = day
        self.encoder = Encoder(day, overtime_weight, old)
        self.spec = self.encoder.spec
        self.old = PartialSchedule()
        """What still applies of the old plan."""
        if old is not None:
            self.old = self.encoder.partial_schedule(old.case_by_id, old.day.start - day.start)
        provisional, tasks = self.encoder.provisional, range(len(self.spec.tasks))
        patients = self.encoder.patients
        self._fixed = [
            v for v in tasks if patients[v].fixed_time is not None and v not in provisional.starts
        ]
        self._fixed.sort(key=lambda task: self._surgery_start(task).likely)
        self.free = [v for v in tasks if v not in provisional.starts and v not in self._fixed]
        """The tasks that an order holds."""
        self.base = PartialSchedule(dict(provisional.starts), dict(provisional.units))
        if self._fixed:
            self._place_fixed()

    @cached_property
    def problem(self) -> PlacementProblem:
        return PlacementProblem(self.spec)

    @property
    def placed_first(self) -> list[int]:
        return [*self.encoder.provisional.starts, *self._fixed]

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
        return checked(self.encoder.plan(schedule))

    def _surgery_start(self, task: int) -> Minutes:
        return self.spec.tasks[task].release + self.spec.first_need(task).begin

    def _place_fixed(self) -> None:
        """Find units for the fixed times: as before, else by tightest fit, else at random."""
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
            elif attempt > 1:
                slip *= 2 * dice.random()
            wanted.starts[task] = Fuzzy(fixed, fixed, fixed + round(slip))
            for need in tasks[task].needs:
                if attempt == 0 and need in self.old.units:
                    wanted.units[need] = self.old.units[need]
                elif attempt > 1 and dice.random() < 0.5:
                    wanted.units[need] = dice.choice(self.spec.needs[need].pool)
        return wanted
