"""Random changes to the orders of stays on the units, for annealing."""

import cython
from cython.cimports.libc.stdint import uint64_t
from cython.cimports.solver.kernel.dice import below, tolerance
from cython.cimports.solver.kernel.fuzzy.problem import ROOM, STAFF, may_use
from cython.cimports.solver.kernel.fuzzy.timelines import begin_of, free_after, head_of, leave_of
from cython.cimports.solver.kernel.times import (
    FAR,
    NONE,
    minus,
    past,
    shifted,
    value,
)

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.moves import Dice, Memory, Timelines, Times

# Seating a stay looks at no more units than this, so a move costs the same in a large hospital.
MOST_UNITS = cython.declare(cython.int, 16)
# A minute of overlap delays somebody, so it counts as this many minutes for which a unit is idle.
OVERLAP_WEIGHT = cython.declare(cython.int, 16)
# Two tasks in a move lie about one in so many parts of the day's tasks apart.
NEARBY_PARTS = cython.declare(cython.double, 7.0)
# When homing, all but one move in so many are of the kinds that only change units.
HOMING_ODDS = cython.declare(cython.int, 8)
# When homing, so many stays are drawn in the hope of one that is away from its old unit.
HOMING_TRIES = cython.declare(cython.int, 4)
# Units of work (each about a nanosecond) for each stay that is passed in a unit's order.
WORK_TO_PASS_STAY = cython.declare(cython.int, 3)
# Units of work for each unit that is tried for a stay.
WORK_TO_TRY_UNIT = cython.declare(cython.int, 10)

# The kind of move is chosen by a random number below ALL_MOVES. Each kind has the numbers up to its
# own end, and the last has the rest. Moves of whole patients gain most, so they get most.
EXCHANGES_WITH_BEDS_END = cython.declare(cython.int, 7)
EXCHANGES_END = cython.declare(cython.int, 15)
RELOCATIONS_END = cython.declare(cython.int, 20)
STAY_MOVES_END = cython.declare(cython.int, 23)
STAY_SWAPS_END = cython.declare(cython.int, 27)
NEXT_SWAPS_END = cython.declare(cython.int, 28)
ALL_MOVES = cython.declare(cython.int, 32)


class Mover(Memory):
    """Makes one random change at a time to the order of patients in rooms, beds and with staff.

    It does not work out the new times. Only those tell whether a change is possible and good.
    """

    def __init__(self, lines: Timelines, homing: bool, seed: uint64_t) -> None:
        """Prepare to change the schedule `lines`.

        With `homing`, favour small moves that can give a patient back their old room, bed or staff.
        """
        self.lines = lines
        self.homing = homing
        self.dice = Dice(seed)
        self.unseated = self.ints(lines.problem.need_count)

    def make(self) -> cython.bint:
        """Change the schedule's orders at random, and return False if the change is impossible.

        Even then it may be half made, and the caller must undo it.
        """
        dice = cython.address(self.dice)
        move = (
            RELOCATIONS_END + below(dice, ALL_MOVES - RELOCATIONS_END)
            if self.homing and below(dice, HOMING_ODDS)
            else below(dice, ALL_MOVES)
        )
        if move < EXCHANGES_END:
            return self._exchange_tasks(move < EXCHANGES_WITH_BEDS_END)
        if move < RELOCATIONS_END:
            return self._relocate_task()
        if move < STAY_MOVES_END:
            return self._move_stay()
        if move < STAY_SWAPS_END:
            return self._swap_stays()
        if move < NEXT_SWAPS_END:
            return self._swap_with_next()
        return self._swap_tails()

    def _any_stay(self) -> cython.int:
        """Return a random stay: one patient's use of a room, bed, person or device.

        If `homing` is set, prefer one that is not where the old plan had it.
        """
        stay: cython.int = 0
        for _ in range(HOMING_TRIES if self.homing else 1):
            stay = below(cython.address(self.dice), self.lines.problem.need_count)
            if self.lines.problem.needs[stay].home != self.lines.stays[stay].place.unit:
                break
        return stay

    def _other_unit(self, stay: cython.int) -> cython.int:
        """Return another room, bed, person or device for this use of one (`stay`), or else NONE.

        It is often the one that the old plan had.
        """
        need = cython.address(self.lines.problem.needs[stay])
        if need.pool_size == 1:
            return NONE
        away: cython.bint = need.home != NONE and need.home != self.lines.stays[stay].place.unit
        if away and below(cython.address(self.dice), 2):
            return need.home if may_use(self.lines.problem, stay, need.home) else NONE
        unit = need.pool[below(cython.address(self.dice), need.pool_size - 1)]
        return need.pool[need.pool_size - 1] if unit == self.lines.stays[stay].place.unit else unit

    def _task_near(self, task: cython.int) -> cython.int:
        """Return a random patient who mostly starts at about the same time as `task`, or NONE."""
        count = self.lines.problem.task_count
        dice = cython.address(self.dice)
        distance = 1 + cython.cast(cython.int, tolerance(dice, 1 + count / NEARBY_PARTS))
        rank = self.lines.time_rank[task] + (distance if below(dice, 2) else -distance)
        return self.lines.by_time[rank] if 0 <= rank < count else NONE

    def _middle(self, stay: cython.int) -> cython.int:
        """Return twice the minute at which a use of a room, bed or person is half over.

        It goes by the likely durations.
        """
        return begin_of(self.lines, stay).likely + leave_of(self.lines, stay).likely

    def _last_before(self, unit: cython.int, middle: cython.int) -> cython.int:
        """Return the last use of this room, bed or person that is half over by minute `middle` / 2.

        If there is none, return the dummy entry that heads its order.
        """
        head = head_of(self.lines, unit)
        stay = self.lines.stays[head].place.before
        while stay != head and self._middle(stay) > middle:
            stay = self.lines.stays[stay].place.before
            self.lines.work += WORK_TO_PASS_STAY
        return stay

    def _swap_places(self, one: cython.int, two: cython.int) -> None:
        """Let two uses of rooms, beds or people trade places in the orders that they are in."""
        if self.lines.stays[one].place.before == two:
            one, two = two, one
        before_one = self.lines.stays[one].place.before
        before_two = self.lines.stays[two].place.before
        self.lines.unlink(two)
        self.lines.link_after(two, before_one)
        if before_two != one:
            self.lines.unlink(one)
            self.lines.link_after(one, before_two)

    def _seat(self, stay: cython.int) -> None:
        """Choose a room, bed, person or device for this use (`stay`), and insert it in that order.

        It goes where it overlaps its neighbours least, and then where it leaves least idle time.
        """
        need = cython.address(self.lines.problem.needs[stay])
        begin, leave = begin_of(self.lines, stay), leave_of(self.lines, stay)
        first = below(cython.address(self.dice), need.pool_size)
        least: cython.longlong = -1
        best: cython.int = NONE
        for place in range(first, first + min(need.pool_size, MOST_UNITS)):
            unit = need.pool[place - need.pool_size if place >= need.pool_size else place]
            before = self._last_before(unit, begin.likely + leave.likely)
            after = self.lines.stays[before].place.after
            early = minus(free_after(self.lines, before), begin)
            misfit: cython.longlong = value(past(early, 0))
            if self.lines.stays[after].task != NONE:
                free = shifted(leave, self.lines.problem.units[unit].turnover)
                misfit += value(past(minus(free, begin_of(self.lines, after)), 0))
            misfit = OVERLAP_WEIGHT * misfit + max(0, -value(early))
            if least < 0 or misfit < least:
                least, best = misfit, before
            self.lines.work += WORK_TO_TRY_UNIT
        self.lines.link_after(stay, best)

    def _aim(self, task: cython.int, start: Times) -> None:
        """Give patient `task` a trial start, so their room and beds are sought at that time."""
        self.lines.touch(task)
        self.lines.set_start(task, start)

    def _exchange_tasks(self, keep_beds: cython.bint) -> cython.bint:
        """Let two patients trade their rooms and times, and with `keep_beds` their beds too."""
        needs = self.lines.problem.needs
        a = below(cython.address(self.dice), self.lines.problem.task_count)
        b = self._task_near(a)
        if b == NONE:
            return False
        first, second = self.lines.problem.tasks[a], self.lines.problem.tasks[b]
        begin_a = begin_of(self.lines, first.first_need)
        begin_b = begin_of(self.lines, second.first_need)
        self._aim(a, minus(begin_b, needs[first.first_need].begin))
        self._aim(b, minus(begin_a, needs[second.first_need].begin))
        count: cython.int = 0
        one: cython.int = first.first_need
        two: cython.int = second.first_need
        # Needs are listed by role, so one merge pairs them.
        while one < first.end_need or two < second.end_need:
            role_one = needs[one].role if one < first.end_need else FAR
            role_two = needs[two].role if two < second.end_need else FAR
            if (
                role_one == role_two
                and (role_one == ROOM or (keep_beds and role_one != STAFF))
                and may_use(self.lines.problem, one, self.lines.stays[two].place.unit)
                and may_use(self.lines.problem, two, self.lines.stays[one].place.unit)
            ):
                self._swap_places(one, two)
                one, two = one + 1, two + 1
                continue
            if role_one <= role_two:
                self.unseated[count], one = one, one + 1
            else:
                self.unseated[count], two = two, two + 1
            self.lines.unlink(self.unseated[count])
            count += 1
        for index in range(count):
            self._seat(
                self.unseated[index if begin_b.likely < begin_a.likely else count - 1 - index]
            )
        return True

    def _relocate_task(self) -> cython.bint:
        """Move a random patient to straight after another in some room or bed, or with some person.

        Return False if that is impossible.
        """
        stay = self._any_stay()
        need = cython.address(self.lines.problem.needs[stay])
        task = self.lines.problem.tasks[need.task]
        near = self._task_near(need.task)
        if near == NONE:
            return False
        for own in range(task.first_need, task.end_need):
            self.lines.unlink(own)
        unit = need.pool[below(cython.address(self.dice), need.pool_size)]
        before = self._last_before(unit, 2 * (self.lines.starts[near].likely + need.begin.likely))
        self._aim(need.task, past(minus(free_after(self.lines, before), need.begin), 0))
        self.lines.link_after(stay, before)
        for own in range(task.first_need, task.end_need):
            if own != stay:
                self._seat(own)
        return True

    def _move_stay(self) -> cython.bint:
        """Give a random patient another room, bed, person or device, at about the same time.

        Return False if there is no other.
        """
        stay = self._any_stay()
        unit = self._other_unit(stay)
        if unit == NONE:
            return False
        self.lines.unlink(stay)
        self.lines.link_after(stay, self._last_before(unit, self._middle(stay)))
        return True

    def _swap_stays(self) -> cython.bint:
        """Let two patients at about the same time trade a room, bed, person or device.

        Return False if the pair drawn cannot.
        """
        one = self._any_stay()
        unit = self._other_unit(one)
        if unit == NONE:
            return False
        two = self._last_before(unit, self._middle(one))
        if below(cython.address(self.dice), 2):
            two = self.lines.stays[two].place.after
        if self.lines.stays[two].task == NONE:
            return False
        if not may_use(self.lines.problem, two, self.lines.stays[one].place.unit):
            return False
        self._swap_places(one, two)
        return True

    def _swap_with_next(self) -> cython.bint:
        """Let a random patient trade places with the next in one room or bed, or with one person.

        Return False if there is no next patient.
        """
        one = self._any_stay()
        two = self.lines.stays[one].place.after
        other = self.lines.stays[two].task
        if other == NONE or other == self.lines.stays[one].task:
            return False
        self._swap_places(one, two)
        return True

    def _swap_tails(self) -> cython.bint:
        """Let two rooms, beds, people or devices trade all their patients from some time on.

        Return False if that is not allowed.
        """
        one = self._any_stay()
        unit_one, unit_two = self.lines.stays[one].place.unit, self._other_unit(one)
        if unit_two == NONE:
            return False
        cut_one = self.lines.stays[one].place.before
        cut_two = self._last_before(unit_two, 2 * begin_of(self.lines, one).likely)
        two = self.lines.stays[cut_two].place.after
        head_one, head_two = head_of(self.lines, unit_one), head_of(self.lines, unit_two)
        last_one = self.lines.stays[head_one].place.before
        last_two = self.lines.stays[head_two].place.before
        if not (self._give_tail(one, unit_two) and self._give_tail(two, unit_one)):
            return False
        self.lines.join(cut_two, one)
        self.lines.join(last_one, head_two)
        if two == head_two:
            self.lines.join(cut_one, head_one)
        else:
            self.lines.join(cut_one, two)
            self.lines.join(last_two, head_one)
        return True

    def _give_tail(self, first: cython.int, unit: cython.int) -> cython.bint:
        """Hand the use `first` and all after it to another room, bed, person or device (`unit`).

        Return False if one of those patients may not use it.
        """
        stay = first
        turnover = self.lines.problem.units[unit].turnover
        while self.lines.stays[stay].task != NONE:
            if not may_use(self.lines.problem, stay, unit):
                return False
            if self.lines.problem.units[self.lines.stays[stay].place.unit].turnover != turnover:
                self.lines.touch(self.lines.stays[stay].task)
            self.lines.set_unit(stay, unit)
            stay = self.lines.stays[stay].place.after
        return True
