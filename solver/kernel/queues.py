"""Each room's tasks in order, timed as if a bed and a team were always free.

A move changes two rooms at most, so it is rated in a small part of the time that placing takes.
"""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.solver.kernel.dice import below
from cython.cimports.solver.kernel.moments import (
    certain,
    from_times,
    later,
    load,
    minus,
    past,
    plus,
    rising,
    store,
    value,
)
from cython.cimports.solver.kernel.problem import may_use

if not cython.compiled:
    from cython.cimports.solver.kernel.queues import (
        MOST_DRAFTS,
        Dice,
        Memory,
        Position,
        Problem,
        Queue,
        Queued,
    )


class Queues(Memory):
    """`tasks` each need a room first, and are sorted so that like ones are near each other.

    There is nothing in the rooms until `restore`.
    """

    def __init__(self, problem: Problem, tasks: list[int], seed: uint64_t) -> None:
        self.problem = problem
        self.dice = Dice(seed)
        self.count = len(tasks)
        self.work = self.drafted = 0
        self.energy = self.drafted_energy = 0.0
        self.by_length = self.ints(self.count)
        self.queued = cython.cast("Queued*", self.take(problem.task_count, cython.sizeof(Queued)))
        for rank in range(self.count):
            self.by_length[rank] = tasks[rank]
            task, queued = problem.tasks + self.by_length[rank], self.queued + self.by_length[rank]
            store(queued.release, from_times(task.release))
            store(queued.enters, from_times(problem.needs[task.first_need].begin))
            store(queued.leaves, from_times(problem.needs[task.first_need].end))
            queued.length_value = value(from_times(task.length))
            queued.weight, queued.need = task.weight, task.first_need
        queues: cython.int = problem.unit_count + MOST_DRAFTS
        self.rooms = cython.cast("Queue*", self.take(queues, cython.sizeof(Queue)))
        self.drafts = self.rooms + problem.unit_count
        group = problem.needs[self.queued[self.by_length[0]].need].group
        for index in range(queues):
            self.rooms[index].room = index
            if index >= problem.unit_count or problem.units[index].group == group:
                self.rooms[index].tasks = self.ints(self.count)

    def store(self, positions: cython.pointer[Position]) -> None:
        for rank in range(self.count):
            positions[self.by_length[rank]] = self.queued[self.by_length[rank]].position

    def restore(self, positions: cython.pointer[Position]) -> None:
        for unit in range(self.problem.unit_count):
            self.rooms[unit].size = 0
        for rank in range(self.count):
            task = self.by_length[rank]
            queue = self.rooms + positions[task].room
            queue.tasks[positions[task].place] = task
            queue.size += 1
        self.energy = 0
        for unit in range(self.problem.unit_count):
            self._time(self.rooms + unit, True)
            self.energy += self.rooms[unit].energy

    def draft_move(self) -> cython.bint:
        """Rate a random move in `drafted_energy`, without making it. False if it cannot be made."""
        dice = cython.address(self.dice)
        self.drafted = 0
        self.work += 20
        rank, move = below(dice, self.count), below(dice, 8)
        if not (self._swap(rank) if move > 1 else self._move_across(self.by_length[rank], move)):
            return False
        self.drafted_energy = self.energy
        for index in range(self.drafted):
            draft = self.drafts + index
            self._time(draft, False)
            self.drafted_energy += draft.energy - self.rooms[draft.room].energy
        return True

    def exchange(self) -> None:
        """Make the drafted move. Called again, take it back."""
        for index in range(self.drafted):
            room = self.drafts[index].room
            self.drafts[index], self.rooms[room] = self.rooms[room], self.drafts[index]
            self._time(self.rooms + room, True)
        self.energy, self.drafted_energy = self.drafted_energy, self.energy

    def _time(self, queue: cython.pointer[Queue], is_kept: cython.bint) -> None:
        unit = self.problem.units + queue.room
        free, turnover, leave = from_times(unit.opens), certain(unit.turnover), certain(0)
        finish: int64_t = 0
        for place in range(queue.size):
            queued = self.queued + queue.tasks[place]
            start = rising(later(load(queued.release), minus(free, load(queued.enters))))
            finish += cython.cast(int64_t, queued.weight) * (value(start) + queued.length_value)
            leave = plus(start, load(queued.leaves))
            free = plus(leave, turnover)
            if is_kept:
                store(queued.start, start)
                queued.start_value, queued.position = value(start), Position(queue.room, place)
        queue.energy = finish + self.problem.overtime_weight * value(past(leave, unit.closes))
        self.work += 4 + 4 * queue.size

    def _draft(self, room: cython.int) -> Any:
        if self.drafted and self.drafts.room == room:
            return self.drafts
        draft, queue = self.drafts + self.drafted, self.rooms + room
        self.drafted += 1
        draft.room, draft.size = room, queue.size
        for place in range(queue.size):
            draft.tasks[place] = queue.tasks[place]
        return draft

    def _put(
        self, task: cython.int, draft: cython.pointer[Queue], place: cython.int
    ) -> cython.bint:
        draft.tasks[place] = task
        return may_use(self.problem, self.queued[task].need, draft.room)

    def _swap(self, rank: cython.int) -> cython.bint:
        """With a task of about the same length: any other swap loses too much to be kept."""
        dice = cython.address(self.dice)
        distance: cython.int = 1 + below(dice, 1 + below(dice, self.count))
        other: cython.int = rank + (distance if below(dice, 2) else -distance)
        if other < 0 or other >= self.count:
            return False
        a, b = self.by_length[rank], self.by_length[other]
        one, two = self.queued[a].position, self.queued[b].position
        return self._put(a, self._draft(two.room), two.place) and self._put(
            b, self._draft(one.room), one.place
        )

    def _move_across(self, task: cython.int, with_tail: cython.bint) -> cython.bint:
        """To another room, about as far from its start or from its end. `with_tail`, the two rooms
        trade all from there on."""
        dice = cython.address(self.dice)
        need = self.problem.needs + self.queued[task].need
        one = self.rooms + self.queued[task].position.room
        two = self.rooms + need.pool[below(dice, need.pool_size)]
        source: cython.int = self.queued[task].position.place
        target: cython.int = source + below(dice, 3) - 1
        target += (two.size - one.size) * below(dice, 2)
        if one == two or target < 0 or target > two.size:
            return False
        gone: cython.int = one.size - source if with_tail else 1
        come: cython.int = two.size - target if with_tail else 0
        left, joined = self._draft(one.room), self._draft(two.room)
        left.size += come - gone
        joined.size += gone - come
        allowed: cython.bint = True
        for place in range(source, left.size):
            taken = two.tasks[target + place - source] if with_tail else one.tasks[place + 1]
            allowed &= self._put(taken, left, place)
        for place in range(target, joined.size):
            moved: cython.int = place - target
            taken = one.tasks[source + moved] if moved < gone else two.tasks[place - 1]
            allowed &= self._put(taken, joined, place)
        return allowed
