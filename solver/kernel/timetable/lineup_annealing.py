"""Simulated annealing on each room's order and calls, judged on the same simulated days throughout.

A lineup costs what the quick model of single rooms says over all runs, plus what beds, people and
devices add to that over the few runs that are played as whole days. The slow simulation thus
measures only a difference, for which few days are enough.
"""

from typing import Any

import cython
from cython.cimports.libc.math import sqrt
from cython.cimports.libc.stdint import int64_t, uint64_t
from cython.cimports.solver.kernel.dice import chance, roll, tolerance
from cython.cimports.solver.kernel.lanes import LANES
from cython.cimports.solver.kernel.timetable.screen import BROKEN

if not cython.compiled:
    from cython.cimports.solver.kernel.timetable.lineup_annealing import (
        Dice,
        Lineup,
        Memory,
        Poster,
        Screen,
        Theatre,
        Verdict,
        WholeDays,
    )

# Stands for the cost of a change that is too bad to be worth working out.
REFUSED = cython.declare(cython.double, 1e300)
# No more whole days are played once a change is behind by so many standard errors.
STANDARD_ERRORS = cython.declare(cython.double, 1.0)
# The error is poorly known at first, so it is widened by this share divided by the batches so far.
EARLY_CAUTION = cython.declare(cython.double, 2.0)
# Minutes of overtime. A smaller gain comes from rounding.
ROUNDING = cython.declare(cython.double, 1e-6)
# Units of work (each about a nanosecond) to draw a change, whether or not it can be made.
WORK_TO_DRAW = cython.declare(cython.int, 30)


class LineupAnnealer(Memory):
    """Anneals each room's order of cases and how early each patient is sent for.

    Unless `whole_day` is true, each room is judged alone, as if beds and staff were always free. No
    surgeon's cases are then split between rooms, since a late surgeon would go unseen.
    """

    def __init__(self, theatre: Theatre, whole_day: bool, seed: uint64_t) -> None:
        self.theatre, self.whole_day = theatre, whole_day
        self.dice = Dice(seed)
        self.lineup = Lineup(theatre, roll(cython.address(self.dice)))
        self.best = Lineup(theatre, 0)
        self.screen, self.poster = Screen(theatre), Poster(theatre)
        self.whole_days = WholeDays(theatre, self.lineup, self.poster)
        self.batches = theatre.whole_day_runs // LANES
        self.verdicts = cython.cast(
            "Verdict*", self.take(theatre.room_count, cython.sizeof(Verdict))
        )
        self.by_room = self.doubles(theatre.room_count * self.batches)
        self.new_by_room = self.doubles(2 * self.batches)
        self.alone = self.doubles(self.batches)
        self.together, self.new_together = self.doubles(self.batches), self.doubles(self.batches)

    def load(self, orders: Any, early: Any) -> float:
        """Start from these room orders, and return their cost in minutes of overtime.

        `early` says for each case how many minutes sooner than pre-op requires it is sent for.
        """
        self.lineup.load(orders, early)
        self.cost = self.guessed = self.interplay = self.waited = self.changes = 0
        with cython.nogil:
            for batch in range(self.batches):
                self.alone[batch] = 0
            for room in range(self.theatre.room_count):
                verdict, by_batch = self.verdicts + room, self.by_room + room * self.batches
                verdict[0] = self.screen.judge(self.lineup, room)
                verdict.played = self.screen.play(room, self.lineup.sizes[room], by_batch)
                verdict.waited = self.screen.waited
                self.waited += verdict.waited
                self.cost += verdict.played + verdict.chosen
                self.guessed += verdict.guessed
                self.changes += verdict.changes
                for batch in range(self.batches):
                    self.alone[batch] += by_batch[batch]
            self.posted = self.guessed
            if self.whole_day:
                self.posted = self.poster.post(self.lineup) + 1.0 * BROKEN * self.poster.broken
                self.whole_days.follow_timetable()
                for batch in range(self.batches):
                    self.together[batch] = self._play_batch(batch)
                    self.interplay += (self.together[batch] - self.alone[batch]) / self.batches
        self.cost += self.posted + self.interplay + self._too_long(self.waited)
        self.best_cost = self.cost
        self.best.copy(self.lineup)
        return float(self.cost)

    def advance(self, work: int64_t, temperature: cython.double) -> int:
        """Anneal for `work` steps of about a nanosecond each.

        Return the number of changes tried.
        """
        until: int64_t = self._work() + work
        tries: int64_t = 0
        with cython.nogil:
            while self._work() < until:
                self.screen.work += WORK_TO_DRAW
                if self.lineup.change(self.whole_day):
                    tries += 1
                    self._try_change(temperature)
        return int(tries)

    def _work(self) -> int64_t:
        """Return the computing done so far, in steps of about a nanosecond."""
        return self.screen.work + self.poster.work + self.whole_days.work

    def _too_long(self, waited: cython.double) -> cython.double:
        """Return the extra cost if the patients' total wait in minutes is more than is usual."""
        return self.theatre.weights.long_wait * max(0.0, waited - self.theatre.fair_wait)

    def _try_change(self, temperature: cython.double) -> None:
        """Judge the change just made, and keep it if the temperature allows its cost."""
        dice = cython.address(self.dice)
        most = tolerance(dice, temperature)
        # A change may also win back some of what the quick model does not see. It is credited
        # with a random share of that, which is cubed so that it is mostly small.
        unseen: cython.double = max(0.0, self.posted - self.guessed + self.interplay)
        share = chance(dice)
        worse = self._screen(most + unseen * share * share * share)
        if self.whole_day and worse != REFUSED:
            worse = self._play_whole_days(worse, most)
        if worse <= most:
            self._keep(worse)
        else:
            self.lineup.undo()

    def _screen(self, most: cython.double) -> cython.double:
        """Return what the last change adds to its rooms' cost, if beds and staff are always free.

        The result is REFUSED if that exceeds `most`, in minutes of overtime.
        """
        worse: cython.double = -self._too_long(self.waited)
        waited: cython.double = self.waited
        changes: cython.int = self.changes
        for side in range(self.lineup.changed_count):
            old = self.verdicts + self.lineup.changed[side]
            worse -= old.played + old.chosen + old.guessed
            changes -= old.changes
            waited -= old.waited
        for side in range(self.lineup.changed_count):
            room, new = self.lineup.changed[side], self.new_verdicts + side
            new[0] = self.screen.judge(self.lineup, room)
            worse += new.chosen + new.guessed
            changes += new.changes
            if worse > most or changes > max(self.theatre.most_changes, self.changes):
                return REFUSED
            by_batch = self.new_by_room + side * self.batches
            new.played = self.screen.play(room, self.lineup.sizes[room], by_batch)
            new.waited = self.screen.waited
            worse += new.played
            waited += new.waited
        worse += self._too_long(waited)
        return REFUSED if worse > most else worse

    def _play_whole_days(self, rooms_worse: cython.double, most: cython.double) -> cython.double:
        """Return how much the last change adds to the cost, with beds and staff simulated too.

        The result is REFUSED once that clearly exceeds `most`. `rooms_worse` is what the change
        adds to its rooms when each is judged alone.
        """
        self.new_posted = self.poster.post(self.lineup) + 1.0 * BROKEN * self.poster.broken
        worse: cython.double = rooms_worse + self.new_posted - self.posted
        for side in range(self.lineup.changed_count):
            worse -= (
                self.new_verdicts[side].guessed - self.verdicts[self.lineup.changed[side]].guessed
            )
        if worse - max(0.0, self.interplay) > most:
            return REFUSED
        self.whole_days.follow_timetable()
        total: cython.double = 0
        squares: cython.double = 0
        for batch in range(self.batches):
            alone = self.alone[batch]
            for side in range(self.lineup.changed_count):
                alone += self.new_by_room[side * self.batches + batch]
                alone -= self.by_room[self.lineup.changed[side] * self.batches + batch]
            self.new_together[batch] = self._play_batch(batch)
            added = self.new_together[batch] - alone - self.together[batch] + self.alone[batch]
            total += added
            squares += added * added
            if batch:
                mean: cython.double = total / (batch + 1)
                variance: cython.double = max(0.0, squares - total * mean) / batch
                error = sqrt(variance * (1.0 / (batch + 1) - 1.0 / self.batches))
                if worse + mean - STANDARD_ERRORS * (1 + EARLY_CAUTION / batch) * error > most:
                    return REFUSED
        self.new_interplay = self.interplay + total / self.batches
        return worse + total / self.batches

    def _play_batch(self, batch: cython.int) -> cython.double:
        """Simulate this batch of eight days, with beds and staff, and return their mean cost."""
        total: cython.double = 0
        for run in range(batch * LANES, (batch + 1) * LANES):
            total += self.whole_days.cost_of_day(run)
        return total / LANES

    def _keep(self, worse: cython.double) -> None:
        """Accept the change just judged, which makes the cost higher by `worse`."""
        for side in range(self.lineup.changed_count):
            room = self.lineup.changed[side]
            old, new = self.verdicts[room], self.new_verdicts[side]
            self.guessed += new.guessed - old.guessed
            self.changes += new.changes - old.changes
            self.waited += new.waited - old.waited
            self.verdicts[room] = new
            for batch in range(self.batches):
                cost = self.new_by_room[side * self.batches + batch]
                self.alone[batch] += cost - self.by_room[room * self.batches + batch]
                self.by_room[room * self.batches + batch] = cost
        self.posted = self.new_posted if self.whole_day else self.guessed
        if self.whole_day:
            self.interplay = self.new_interplay
            self.together, self.new_together = self.new_together, self.together
        self.cost += worse
        if self.cost < self.best_cost - ROUNDING:
            self.best_cost = self.cost
            self.best.copy(self.lineup)
            self.screen.work += self.theatre.case_count
