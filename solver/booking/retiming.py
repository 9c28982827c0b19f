"""New times for a booking whose rooms get other orders. As few cases as possible get one.

A booked time has been told to a patient and a surgeon. So only these cases can get a new time:

- those that are moved;
- those after them in the rooms that they leave and enter;
- those that a person's or a device's new time then forces to wait.

A case that moves up never takes anything from another, and no room starts before it used to.
"""

import heapq
from collections.abc import Collection
from itertools import pairwise

from solver.booking.diary import Diary
from solver.booking.orders import Orders
from solver.encoding import room_orders
from solver.model import LONG_GAP, Day, Kind, Plan

_LEAST_GAIN = 5
"""Minutes by which a case must move up, for that to be worth telling the patient."""


def first_starts(booking: Plan) -> dict[str, int]:
    """Return, for each room, the minute at which its first case is or was booked.

    A room in which nothing is booked starts with the first of the others.
    """
    day = booking.day
    starts = [(case.room, case.surgery.start.likely) for case in booking.cases]
    for patient in day.patients:
        if (slot := patient.original_slot) is not None and slot.start is not None:
            rooms = day.units_named(Kind.ROOM, slot.room or "")
            starts += [(room.name, day.minute(slot.start)) for room in rooms[:1]]
    firsts = dict(sorted(starts, key=lambda pair: -pair[1]))
    earliest = min(firsts.values())
    return {room.name: firsts.get(room.name, earliest) for room in day.units_of_kind(Kind.ROOM)}


def starts_after_a_gap(booking: Plan) -> dict[str, int]:
    """Return, by patient's id, the start of each case that follows a long idle time in its room."""
    return {
        after: _start(booking, after)
        for room, order in room_orders(booking).items()
        for before, after in pairwise(order)
        if _start(booking, after) - _room_free(booking, before, room) > LONG_GAP
    }


def new_starts(
    booking: Plan,
    orders: Orders,
    moved: Collection[str] = (),
    *,
    sooner: Collection[str] = (),
    clashing: Collection[str] = (),
) -> dict[str, int]:
    """Return the minute at which each surgery starts once the rooms have these orders.

    `orders` holds each room's patient ids, and a case in none has left the list. `moved` are the
    cases that changed room or position, and `sooner` those to start as early as they can where they
    are. A clash that the booking already has remains, unless its cases are in `clashing`.
    """
    earliest = _earliest_starts(booking, orders, set(moved), set(sooner))

    def retimed(spare_own_room: bool) -> dict[str, int]:
        return _Retimer(booking, orders, earliest, set(moved), set(clashing), spare_own_room).run()

    def delay(starts: dict[str, int]) -> int:
        return sum(max(0, starts[w] - _start(booking, w)) for w in starts if w not in moved)

    # Those behind a case that moves up usually follow it, and so do not need their old beds.
    starts = retimed(spare_own_room=False)
    return min(starts, retimed(spare_own_room=True), key=delay) if delay(starts) else starts


def _start(booking: Plan, who: str) -> int:
    return booking.case_by_id[who].surgery.start.likely


def _room_free(booking: Plan, who: str, room: str) -> int:
    """Return the minute at which the room is free after this case and its turnover."""
    return booking.case_by_id[who].surgery.end.likely + _turnover(booking.day, who, room)


def _turnover(day: Day, who: str, room: str) -> int:
    return day.turnover_after(who, day.units_named(Kind.ROOM, room)[0])


def _earliest_starts(
    booking: Plan, orders: Orders, moved: set[str], sooner: set[str]
) -> dict[str, int]:
    """Return the minute before which each case must not start, whatever else is free.

    `orders` holds each room's patient ids in their new order. `moved` are those that changed room
    or position, and `sooner` those to start as early as they can.
    """
    day, old_orders, firsts = booking.day, room_orders(booking), first_starts(booking)
    leaving = moved | booking.case_by_id.keys() - {w for order in orders.values() for w in order}
    gaps = starts_after_a_gap(booking)
    # The minutes that each case has in its room, up to the next one unless a long gap follows.
    slots = {c.patient_id: _room_free(booking, c.patient_id, c.room) for c in booking.cases}
    for booked in old_orders.values():
        slots |= {one: _start(booking, two) for one, two in pairwise(booked) if two not in gaps}
    slots = {who: until - _start(booking, who) for who, until in slots.items()}

    earliest = {}
    for room, order in orders.items():
        old_order = old_orders.get(room, [])
        freed = _minutes_freed(booking, old_order, leaving, sooner, slots, gaps)
        taken, successor = 0, None
        for who in order:
            patient = day.patient_by_id[who]
            if who in moved:
                earliest[who] = firsts[room]
                taken += slots[who]
                # It takes the place of a case that left, or joins its surgeon's list where it is.
                if successor is not None and (
                    successor in leaving or _same_surgeon(day, who, successor)
                ):
                    earliest[who] = _start(booking, successor) - freed[successor]
            else:
                taken = 0 if who in gaps else taken
                earliest[who] = _start(booking, who) - max(0, freed[who] - taken)
                successor = next(iter(old_order[old_order.index(who) + 1 :]), None)
            if patient.fixed_time is not None:
                earliest[who] = day.minute(patient.fixed_time)
    return earliest


def _minutes_freed(
    booking: Plan,
    order: list[str],
    leaving: set[str],
    sooner: set[str],
    slots: dict[str, int],
    gaps: Collection[str],
) -> dict[str, int]:
    """Return the minutes that have come free ahead of each case of one room's old order.

    Each case in `leaving` frees its minutes in `slots`, and one in `sooner` the idle time before
    it. The count starts again at the cases in `gaps`, which follow a long idle time.
    """
    day = booking.day
    freed, minutes = {}, 0
    for place, who in enumerate(order):
        patient, room = day.patient_by_id[who], booking.case_by_id[who].room
        if who in sooner:
            opens = day.units_named(Kind.ROOM, room)[0].opens
            free = _room_free(booking, order[place - 1], room) if place else opens
            ready = max(free, day.release(patient) + patient.preop.likely)
            minutes = max(0, _start(booking, who) - ready)
        elif who in gaps:
            minutes = 0
        freed[who] = minutes
        if who in leaving:
            minutes += slots[who]
    return freed


def _same_surgeon(day: Day, one: str, other: str) -> bool:
    return day.patient_by_id[one].surgeons[:1] == day.patient_by_id[other].surgeons[:1] != ()


class _Retimer:
    """Finds the new starts by going through the day in order of time, one case at a time."""

    def __init__(
        self,
        booking: Plan,
        orders: Orders,
        earliest: dict[str, int],
        moved: set[str],
        clashing: set[str],
        spare_own_room: bool,
    ) -> None:
        """Prepare to give new times to the booking, for the new order of patient ids in each room.

        `earliest` is each case's first allowed start. `moved` changed room or position, and
        `clashing` are to lose their existing clashes. With `spare_own_room`, a case that moves up
        may not take the beds or shared staff of those behind it in its room.
        """
        self._spare_own_room = spare_own_room
        self._booking, self._day, self._earliest = booking, booking.day, earliest
        self._orders, self._moved, self._clashing = orders, moved, clashing
        self._room_of = {who: room for room, order in orders.items() for who in order}
        self._diary = Diary(booking)
        for who in moved | booking.case_by_id.keys() - self._room_of.keys():
            self._diary.remove(who)
        self._starts: dict[str, int] = {}
        self._retimed: set[str] = set()
        self._rooms_retimed: set[str] = set()

    def run(self) -> dict[str, int]:
        """Return the new start of every case, by patient's id."""
        waiting = [
            (self._queue_key(room, 0), room, 0) for room, order in self._orders.items() if order
        ]
        heapq.heapify(waiting)
        while waiting:
            expected, room, place = heapq.heappop(waiting)
            key = self._queue_key(room, place)
            if key > expected:  # A case that was settled meanwhile has delayed this one.
                heapq.heappush(waiting, (key, room, place))
                continue
            self._settle(self._orders[room][place], room, start=key[0])
            if place + 1 < len(self._orders[room]):
                heapq.heappush(waiting, (self._queue_key(room, place + 1), room, place + 1))
        while self._shorten_waits():
            pass
        return self._starts

    def _shorten_waits(self) -> bool:
        """Bring forward cases that waited for one that has since moved. Return True if any did."""
        before = dict(self._starts)
        for room, order in self._orders.items():
            for place, who in enumerate(order):
                least = self._after_previous(room, place)
                if who not in self._moved:
                    least = max(least, _start(self._booking, who))
                if least < self._starts[who]:
                    start = self._diary.first_start(who, room, least)
                    self._starts[who] = min(start, self._starts[who])
                    self._diary.enter(who, room, self._starts[who])
        return before != self._starts

    def _after_previous(self, room: str, place: int) -> int:
        """Return when the case at position `place` may start, once the room is cleaned for it."""
        order = self._orders[room]
        if not place:
            return self._earliest[order[place]]
        previous = self._day.patient_by_id[order[place - 1]]
        end = self._starts[previous.id] + previous.surgery.likely
        return max(end + _turnover(self._day, previous.id, room), self._earliest[order[place]])

    def _settle(self, who: str, room: str, start: int) -> None:
        """Record the start of patient `who`, and reserve their room, team and beds if it is new."""
        self._starts[who] = start
        if who in self._moved or start != _start(self._booking, who):
            self._diary.enter(who, room, start)
            self._retimed.add(who)
            self._rooms_retimed.add(room)

    def _queue_key(self, room: str, place: int) -> tuple[int, bool, bool]:
        """Return a sort key for the case at position `place` in the room: its start minute first.

        At the same minute, a case that keeps its booked time comes first, and then one that was
        moved.
        """
        who = self._orders[room][place]
        start, is_moved = self._best_start(room, place), who in self._moved
        return start, is_moved or start != _start(self._booking, who), not is_moved

    def _best_start(self, room: str, place: int) -> int:
        """Return the start minute for the case at position `place` in the room.

        It is the booked one, unless the case was moved, can move up or has to wait.
        """
        order = self._orders[room]
        who, before = order[place], order[place - 1] if place else None
        booked, free = _start(self._booking, who), self._after_previous(room, place)

        def is_in_the_way(other: str, is_named: bool) -> bool:
            is_behind = self._room_of[other] == room and other not in self._starts
            return not is_behind or (self._spare_own_room and not is_named)

        def cannot_wait(other: str, is_named: bool) -> bool:
            """True if the other case has precedence.

            `is_named` is True if both want a particular person or device, for which a later case
            can be made to wait. It is False for beds and shared staff, which the later case keeps.
            """
            if other in self._starts:
                return True
            if self._room_of[other] == room:
                return False
            if self._day.patient_by_id[other].fixed_time is not None:
                return True
            return not is_named and other not in self._clashing

        if who in self._moved:
            return self._diary.first_start(who, room, free, cannot_wait)
        is_fixed = self._day.patient_by_id[who].fixed_time is not None
        if free < booked:
            start = self._diary.first_start(who, room, free, is_in_the_way)
            if start <= booked - _LEAST_GAIN or (is_fixed and who in self._clashing):
                return start
        is_pushed = free > booked and before in self._retimed
        if not (is_pushed or who in self._clashing or self._meets_a_new_time(who, room)):
            return booked
        return self._diary.first_start(who, room, max(free, booked), cannot_wait)

    def _meets_a_new_time(self, who: str, room: str) -> bool:
        """True if the case, at its booked time, needs something that a retimed case now has."""

        def counts(other: str, is_named: bool) -> bool:
            if is_named:
                return other in self._retimed
            # Only the cases of its own room may have taken a bed that this one had.
            is_behind = self._room_of[other] == room and other not in self._starts
            return room in self._rooms_retimed and not is_behind

        full = self._diary.overfilled(who, room, _start(self._booking, who), counts)
        return any(rival.patient_id in self._retimed for *_, rivals in full for rival in rivals)
