"""The paper's genetic algorithm, alone or with a neighbourhood search each generation."""

from typing import Any

import cython
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.dice import below, chance, other_than
from cython.cimports.solver.kernel.fuzzy.cost import better, energy
from cython.cimports.solver.kernel.orders import insert, swap

if not cython.compiled:
    from cython.cimports.solver.kernel.fuzzy.genetic import (
        Cost,
        Dice,
        Member,
        Memory,
        Placer,
    )

# Units of work (each about a nanosecond) for breeding one child, besides one for each of its tasks.
WORK_TO_BREED = cython.declare(cython.int, 20)


def cross(
    keeps_order: cython.p_int,
    gives_segment: cython.p_int,
    count: cython.int,
    first: cython.int,
    last: cython.int,
    child: cython.p_int,
    taken: cython.p_int,
) -> None:
    """Fill `child` by two-point crossover of two orders of `count` patients.

    Positions `first` to `last` come from `gives_segment`, and the other patients keep the order
    that they have in `keeps_order`. `taken` is working space with a zero for each patient.
    """
    position: cython.int
    for position in range(first, last + 1):
        child[position] = gives_segment[position]
        taken[child[position]] = True
    position = 0
    for source in range(count):
        task = keeps_order[source]
        if not taken[task]:
            if position == first:
                position = last + 1
            child[position] = task
            position += 1
        taken[task] = False


def crossed(keeps_order: list[int], gives_segment: list[int], first: int, last: int) -> list[int]:
    """Return the child of a two-point crossover of two Python lists, for the tests."""
    memory: Memory = Memory()
    count: cython.int = len(keeps_order)
    mother, father, child = memory.ints(count), memory.ints(count), memory.ints(count)
    for position in range(count):
        mother[position], father[position] = keeps_order[position], gives_segment[position]
    cross(mother, father, count, first, last, child, memory.ints(max(keeps_order) + 1))
    return [child[position] for position in range(count)]


class Evolution(Memory):
    """A genetic algorithm on the order in which patients are scheduled.

    `tasks` numbers the patients, at least two, and `placer` turns an order into a schedule. If
    `search` is given, that neighbourhood search improves the best order of each generation.
    """

    def __init__(
        self, placer: Placer, tasks: list[int], parameters: Any, search: Any, seed: uint64_t
    ) -> None:
        self.placer = placer
        self.search = search
        self.dice = Dice(seed)
        self.count = len(tasks)
        self.size = parameters.population
        self.generations = parameters.generations
        self.rounds = 0 if search is None else parameters.rounds
        self.crossover = parameters.crossover
        self.mutation = parameters.mutation
        self.generation = self.step = 0
        self.members = self._population()
        self.children = self._population()
        self.wheel = self.doubles(self.size)
        self.taken = self.ints(placer.problem.task_count)
        for index in range(self.size):
            order = self.members[index].order
            for position in range(self.count):
                order[position] = tasks[position]
                swap(order, position, below(cython.address(self.dice), position + 1))
        order = self.members[0].order
        self.best = Member(self.ints(self.count), placer.base_cost, True)
        self._set(
            cython.address(self.best), order, placer.evaluate(order, self.count, self.best.order)
        )

    def advance(self, work: int64_t) -> bool:
        """Run the genetic algorithm for `work` steps of about a nanosecond each.

        It can pause within a generation. Return False once the last generation is done.
        """
        until = self.placer.work + work
        with cython.nogil:
            while self.placer.work < until and self.generation <= self.generations:
                self._take_step()
        return bool(self.generation <= self.generations)

    def best_order(self) -> list[int]:
        return [self.best.order[position] for position in range(self.count)]

    def _population(self) -> Any:
        """Return a new array with room for one generation."""
        # One spare, for the second child of the last pair when the size is odd.
        members = cython.cast("Member*", self.take(self.size + 1, cython.sizeof(Member)))
        for index in range(self.size + 1):
            members[index].order = self.ints(self.count)
        return members

    def _take_step(self) -> None:
        """Evaluate one member, run one round of the neighbourhood search, or end the generation.

        The first generation is only evaluated.
        """
        rounds = self.rounds if self.generation else 0
        if self.step < self.size:
            member = cython.address(self.members[self.step])
            if not member.rated:
                member.cost = self.placer.evaluate(member.order, self.count, self.best.order)
                self._keep_if_best(member.order, member.cost)
        elif self.step < self.size + rounds:
            if self.step == self.size:
                self.search.begin(self._extreme(False).order)
            self.search.run_round()
            self._keep_if_best(self.search.best.order, self.search.best.cost)
        else:
            self._end_generation()
            return
        self.step += 1

    def _keep_if_best(self, order: cython.p_int, cost: Cost) -> None:
        if better(cost, self.best.cost):
            self._set(cython.address(self.best), order, cost)

    def _set(self, member: cython.pointer[Member], order: cython.p_int, cost: Cost) -> None:
        """Copy an order and its cost into a member of the population."""
        memcpy(member.order, order, self.count * cython.sizeof(cython.int))
        member.cost = cost
        member.rated = True

    def _extreme(self, worst: cython.bint) -> Any:
        """Return the worst member of the population if `worst` is true, and otherwise the best."""
        found = self.members
        for index in range(1, self.size):
            cost = self.members[index].cost
            if better(found.cost, cost) if worst else better(cost, found.cost):
                found = cython.address(self.members[index])
        return found

    def _end_generation(self) -> None:
        """Put the best orders in the place of the worst, and breed the next generation."""
        if self.generation:
            if self.rounds:
                self._set(self._extreme(True), self.search.best.order, self.search.best.cost)
            self._set(self._extreme(True), self.best.order, self.best.cost)
        self._breed()
        self.generation += 1
        self.step = 0
        self.placer.work += self.size * (WORK_TO_BREED + self.count)

    def _breed(self) -> None:
        """Replace the population with its children, by roulette, crossover and mutation."""
        dice = cython.address(self.dice)
        total: cython.double = 0
        for index in range(self.size):
            total += 1 / energy(self.members[index].cost, self.placer.problem.overtime_weight)
            self.wheel[index] = total
        for index in range(0, self.size, 2):
            mother, father = self._spin(), self._spin()
            one, two = self.children + index, self.children + index + 1
            if chance(dice) < self.crossover:
                a, b = below(dice, self.count), below(dice, self.count)
                first, last = min(a, b), max(a, b)
                cross(mother.order, father.order, self.count, first, last, one.order, self.taken)
                cross(father.order, mother.order, self.count, first, last, two.order, self.taken)
                one.rated = two.rated = False
            else:
                self._set(one, mother.order, mother.cost)
                self._set(two, father.order, father.cost)
        for index in range(self.size):
            if chance(dice) < self.mutation:
                a = below(dice, self.count)
                insert(self.children[index].order, a, other_than(dice, a, self.count))
                self.children[index].rated = False
        self.members, self.children = self.children, self.members

    def _spin(self) -> Any:
        """Pick a parent by roulette, with a chance in inverse proportion to its cost."""
        ball = chance(cython.address(self.dice)) * self.wheel[self.size - 1]
        low: cython.int = 0
        high: cython.int = self.size - 1
        while low < high:
            middle: cython.int = (low + high) // 2
            if self.wheel[middle] <= ball:
                low = middle + 1
            else:
                high = middle
        return self.members + low
