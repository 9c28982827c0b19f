"""Each room's order of cases and how early each patient is sent for, and random changes to them."""

from __future__ import annotations

from typing import Any

import cython
from cython.cimports.libc.stdint import uint64_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.dice import below, other_than
from cython.cimports.solver.kernel.orders import insert, swap
from cython.cimports.solver.kernel.times import NONE
from cython.cimports.solver.kernel.timetable.theatre import ANY_TURN, SURGERY_BEGUN

if not cython.compiled:
    from cython.cimports.solver.kernel.timetable.lineup import (
        Dice,
        Memory,
        Stretch,
        Theatre,
        order_of,
    )

# Minutes by which a call is moved at a time. A ward could not keep to anything finer.
CALL_STEP = cython.declare(cython.int, 5)
# Minutes before the last moment for a likely pre-op. Sending earlier would only add waiting.
MOST_EARLY = cython.declare(cython.int, 60)
# Minutes after that moment. Sending later would only leave the room idle.
MOST_LATE = cython.declare(cython.int, 60)
# A call that is drawn afresh is one of so many steps, from just in time to half an hour early.
FRESH_CALLS = cython.declare(cython.int, 7)
# One reordering in so many ranges over the whole room, and not only over one surgeon's list.
WHOLE_ROOM_ODDS = cython.declare(cython.int, 8)
# One move in so many aims at the room that the case was in, so that changes get undone.
HOME_ODDS = cython.declare(cython.int, 8)
# One stretch in so many takes the next list along, since short lists may gain only together.
GROWTH_ODDS = cython.declare(cython.int, 4)
# One move in so many takes no cases in exchange, so that rooms can gain and lose lists.
INSERTION_ODDS = cython.declare(cython.int, 3)

# The kind of change is chosen by a random number below ALL_CHANGES. Each kind has the numbers up to
# its own end, and the rest move part of a list where that is allowed.
CALL_CHANGES_END = cython.declare(cython.int, 5)
REORDERINGS_END = cython.declare(cython.int, 8)
MOVES_WITHIN_ROOM_END = cython.declare(cython.int, 9)
WHOLE_LIST_MOVES_END = cython.declare(cython.int, 13)
ALL_CHANGES = cython.declare(cython.int, 16)

# The change to a call is chosen in the same way. The rest move it by two steps.
CALLS_AT_END_OF_SURGERY_END = cython.declare(cython.int, 1)
FRESH_CALLS_END = cython.declare(cython.int, 2)
SINGLE_STEPS_END = cython.declare(cython.int, 6)
ALL_CALL_CHANGES = cython.declare(cython.int, 8)


class Lineup(Memory):
    """Holds each room's order of cases and how early each is sent for, and changes them at random.

    A change concerns one or two rooms and can be undone. A *list* is the cases of one surgeon, and
    a *stretch* is some consecutive cases of one room.
    """

    def __init__(self, theatre: Theatre, seed: uint64_t) -> None:
        self.theatre = theatre
        self.dice = Dice(seed)
        count = theatre.case_count
        self.orders, self.sizes = (
            self.ints(theatre.room_count * count),
            self.ints(theatre.room_count),
        )
        self.room_of, self.early = self.ints(count), self.ints(count)
        self.old_orders, self.old_early = self.ints(2 * count), self.ints(count)
        self.changed_count = 0

    def load(self, orders: Any, early: Any) -> None:
        """Take over each room's order of cases, and how many minutes `early` each is sent for.

        Cases that are marked to go first or last are moved into place.
        """
        for room in range(self.theatre.room_count):
            self.sizes[room] = len(orders[room])
            for place in range(self.sizes[room]):
                case: cython.int = orders[room][place]
                order_of(self, room)[place] = case
                self.room_of[case], self.early[case] = room, early[case]
            self._keep_turns(room)

    def saved(self) -> Any:
        """Return each room's order of cases, and how early each is sent for, as Python lists."""
        orders = [
            [order_of(self, room)[place] for place in range(self.sizes[room])]
            for room in range(self.theatre.room_count)
        ]
        return orders, [self.early[case] for case in range(self.theatre.case_count)]

    def copy(self, other: Lineup) -> None:
        """Take over the room orders of `other`, and how early it sends for each patient."""
        size = cython.sizeof(cython.int)
        for room in range(self.theatre.room_count):
            self.sizes[room] = other.sizes[room]
            memcpy(order_of(self, room), order_of(other, room), self.sizes[room] * size)
        memcpy(self.room_of, other.room_of, self.theatre.case_count * size)
        memcpy(self.early, other.early, self.theatre.case_count * size)

    def change(self, may_split: cython.bint) -> cython.bint:
        """Move some cases at random, or change when one is sent for.

        Return False if that fails. Afterwards `changed` names the rooms concerned. Only with
        `may_split` can one surgeon's cases be divided between rooms.
        """
        dice = cython.address(self.dice)
        self.changed_count = 0
        case = below(dice, self.theatre.case_count)
        room, kind = self.room_of[case], below(dice, ALL_CHANGES)
        if kind < CALL_CHANGES_END:
            return self._change_call(case)
        moved = self._list_at(room, self._place_of(case))
        if kind < REORDERINGS_END:
            whole_room: cython.bint = moved.end - moved.first < 2 or not below(
                dice, WHOLE_ROOM_ODDS
            )
            return self._reorder(Stretch(room, 0, self.sizes[room]) if whole_room else moved)
        split: cython.bint = may_split and kind >= WHOLE_LIST_MOVES_END
        moved = self._part(moved) if split else self._grown(moved)
        given = cython.address(self.theatre.cases[case])
        other = given.rooms.at[below(dice, given.rooms.count)]
        if given.home_room != NONE and not below(dice, HOME_ODDS):
            other = given.home_room
        target = self._target(room if kind < MOVES_WITHIN_ROOM_END else other, split)
        if target.room == room:
            return self._move_within(moved, target.first)
        if not (self._may_go(moved, other, may_split) and self._may_go(target, room, may_split)):
            return False
        self._remember_room(room)
        self._remember_room(other)
        self._splice(0, moved, target)
        self._splice(1, target, moved)
        return True

    def undo(self) -> None:
        """Take back the last change."""
        for side in range(self.changed_count):
            room = self.changed[side]
            self.sizes[room] = self.old_sizes[side]
            for place in range(self.sizes[room]):
                case = self.old_orders[side * self.theatre.case_count + place]
                order_of(self, room)[place] = case
                self.room_of[case], self.early[case] = room, self.old_early[case]
        self.changed_count = 0

    def _remember_room(self, room: cython.int) -> None:
        """Add a room to `changed`, and save its order and sending times so they can be restored."""
        side = self.changed_count
        self.changed[side], self.old_sizes[side] = room, self.sizes[room]
        self.changed_count += 1
        for place in range(self.sizes[room]):
            case = order_of(self, room)[place]
            self.old_orders[side * self.theatre.case_count + place] = case
            self.old_early[case] = self.early[case]

    def _place_of(self, case: cython.int) -> cython.int:
        """Return the position of a case in the order of its room."""
        place: cython.int = 0
        while order_of(self, self.room_of[case])[place] != case:
            place += 1
        return place

    def _change_call(self, case: cython.int) -> cython.bint:
        """Send for this patient earlier or later. Return False if that is impossible."""
        dice, given = cython.address(self.dice), cython.address(self.theatre.cases[case])
        kind, room = below(dice, ALL_CALL_CHANGES), self.room_of[case]
        early: cython.int = self.early[case]
        if kind < CALLS_AT_END_OF_SURGERY_END:
            # Sent for as the case before ends, a patient never waits out its overrun.
            early = self.theatre.rooms[room].turnover - given.preop
        elif kind < FRESH_CALLS_END:
            early = (
                given.home_early
                if given.home_room != NONE
                else CALL_STEP * below(dice, FRESH_CALLS)
            )
        else:
            early += CALL_STEP * (1 + (kind >= SINGLE_STEPS_END)) * (2 * below(dice, 2) - 1)
        if given.begun or given.pinned or early == self.early[case]:
            return False
        if not -MOST_LATE <= early <= MOST_EARLY:
            return False
        self._remember_room(room)
        self.early[case] = early
        return True

    def _reorder(self, within: Stretch) -> cython.bint:
        """Move or swap two of these consecutive cases of a room. Return False if that fails."""
        dice, count = cython.address(self.dice), within.end - within.first
        if count < 2:
            return False
        one = below(dice, count)
        two = other_than(dice, one, count)
        order = order_of(self, within.room) + within.first
        if self.theatre.cases[order[min(one, two)]].begun >= SURGERY_BEGUN:
            return False
        self._remember_room(within.room)
        if below(dice, 2):
            insert(order, one, two)
        else:
            swap(order, one, two)
        # A call suits the case before it as much as its own, so calls may stay in their places.
        if below(dice, 2):
            for place in range(count):
                before = self.old_orders[within.first + place]
                self.early[order[place]] = self.old_early[before]
        self._keep_turns(within.room)
        return True

    def _list_at(self, room: cython.int, place: cython.int) -> Stretch:
        """Return the consecutive cases around this position that belong to one surgeon's list."""
        order, cases = order_of(self, room), self.theatre.cases
        first: cython.int = place
        end: cython.int = place + 1
        while first and cases[order[first - 1]].list == cases[order[place]].list:
            first -= 1
        while end < self.sizes[room] and cases[order[end]].list == cases[order[place]].list:
            end += 1
        return Stretch(room, first, end)

    def _grown(self, stretch: Stretch) -> Stretch:
        """Return these consecutive cases of a room, sometimes with the next surgeons' cases too."""
        while stretch.end < self.sizes[stretch.room] and not below(
            cython.address(self.dice), GROWTH_ODDS
        ):
            stretch.end = self._list_at(stretch.room, stretch.end).end
        return stretch

    def _part(self, stretch: Stretch) -> Stretch:
        """Return a random part of these consecutive cases: the beginning, the end or just one."""
        dice = cython.address(self.dice)
        place, kind = stretch.first + below(dice, stretch.end - stretch.first), below(dice, 3)
        first = stretch.first if kind == 0 else place
        return Stretch(stretch.room, first, stretch.end if kind == 1 else place + 1)

    def _target(self, room: cython.int, may_split: cython.bint) -> Stretch:
        """Return random consecutive cases of this room to trade, or an empty run to insert at.

        Only with `may_split` can they be a mere part of one surgeon's cases.
        """
        dice = cython.address(self.dice)
        place = below(dice, self.sizes[room] + 1)
        if place == self.sizes[room]:
            return Stretch(room, place, place)
        stretch = self._list_at(room, place)
        stretch = self._part(stretch) if may_split and below(dice, 2) else self._grown(stretch)
        if not below(dice, INSERTION_ODDS):
            stretch.end = stretch.first
        return stretch

    def _move_within(self, moved: Stretch, to: cython.int) -> cython.bint:
        """Move consecutive cases to position `to` of their room. Return False if that fails."""
        order = order_of(self, moved.room)
        if (
            moved.first <= to <= moved.end
            or self.theatre.cases[order[min(to, moved.first)]].begun >= SURGERY_BEGUN
        ):
            return False
        self._remember_room(moved.room)
        for step in range(moved.end - moved.first):
            if to < moved.first:
                insert(order, moved.first + step, to + step)
            else:
                insert(order, moved.first, to - 1)
        self._keep_turns(moved.room)
        return True

    def _may_go(self, moved: Stretch, room: cython.int, may_split: cython.bint) -> cython.bint:
        """Return True if these cases may go to `room`, and others may take their place.

        Without `may_split`, they must include all of their surgeons' cases.
        """
        order, cases = order_of(self, moved.room), self.theatre.cases
        if (
            moved.first < self.sizes[moved.room]
            and cases[order[moved.first]].begun >= SURGERY_BEGUN
        ):
            return False
        for place in range(moved.first, moved.end):
            given = cases + order[place]
            together: cython.int = 0
            for other in range(moved.first, moved.end):
                together += cases[order[other]].list == given.list
            if given.room_costs[room] < 0 or not (may_split or together == given.list_size):
                return False
        return True

    def _splice(self, side: cython.int, out: Stretch, into: Stretch) -> None:
        """Replace the cases `out` of one changed room with the cases `into` of the other.

        `side` is 0 for the first of the two changed rooms, and 1 for the second.
        """
        own = self.old_orders + side * self.theatre.case_count
        theirs = self.old_orders + (1 - side) * self.theatre.case_count
        order = order_of(self, out.room)
        size: cython.int = out.first
        for place in range(into.first, into.end):
            order[size], self.room_of[theirs[place]] = theirs[place], out.room
            size += 1
        for place in range(out.end, self.old_sizes[side]):
            order[size] = own[place]
            size += 1
        self.sizes[out.room] = size
        self._keep_turns(out.room)

    def _keep_turns(self, room: cython.int) -> None:
        """Sort a room: surgeries under way, cases marked first, the rest, cases marked last.

        Cases otherwise keep their order, and those exempt from first and last keep their positions.
        """
        order, cases = order_of(self, room), self.theatre.cases
        running: cython.int = 0
        for place in range(self.sizes[room]):
            if cases[order[place]].begun >= SURGERY_BEGUN:
                insert(order, place, running)
                running += 1
        for place in range(1, self.sizes[room]):
            moving: cython.int = place
            for other in range(place - 1, -1, -1):
                turn, before = cases[order[moving]].turn, cases[order[other]].turn
                if before == ANY_TURN:
                    continue
                if turn == ANY_TURN or before <= turn:
                    break
                swap(order, other, moving)
                moving = other
