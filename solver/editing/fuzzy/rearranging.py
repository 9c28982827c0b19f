"""Reorders the rooms of a plan for shortest, likely and longest durations, moving little else."""

from collections.abc import Sequence
from itertools import pairwise, takewhile

from solver.booking import Orders
from solver.editing.fuzzy.least_change import OVERTIME_WEIGHT, anchor, least_changed
from solver.editing.trading import in_each_others_places
from solver.encoding import EncodedDay, Role, room_orders
from solver.model import Fuzzy, Kind, Plan
from solver.search import old_order, warm_starts

_WORK = 2_000_000
"""The computing effort for one move, small enough to time a dragged case within a frame."""
_JUST_AFTER = 0.01
"""The minutes added to a task's sort key to put another directly after it."""
_JUST_BEFORE = 0.5
"""The minutes taken from a task's sort key to put the moved case directly before it."""


def rearrange_fuzzy(plan: Plan, orders: Orders, moving: Sequence[str]) -> Plan | None:
    """Return the plan with each room's patients in `orders`, or None if that breaks a rule.

    The plan has a schedule each for the shortest, likely and longest durations. `moving` holds the
    ids of the patients whom the user moved.
    """
    return in_each_others_places(plan, orders) or _with_room_orders(plan, orders, moving)


def _with_room_orders(plan: Plan, orders: Orders, moving: Sequence[str]) -> Plan | None:
    """Work out new times and beds for these room orders. Return None if there are none.

    `orders` holds each room's patient ids, and `moving` those whom the user moved.
    """
    encoded = EncodedDay(plan.day, OVERTIME_WEIGHT, plan)
    spec, patients = encoded.spec, encoded.encoder.patients
    task_of = {patients[n.task].id: n.task for n in spec.needs if n.role is Role.ROOM}
    chains = {
        name: [task_of[who] for who in order if who in task_of] for name, order in orders.items()
    }
    for name, chain in chains.items():
        for task in chain:
            pool = (encoded.encoder.pools.index[Kind.ROOM, name],)
            spec.first_need(task).pool = pool
        for first, second in pairwise(chain):
            spec.operate_after(second, first)
    moved = [task_of[who] for who in moving]
    anchor(encoded, free=moved)
    _keep_from_coming_earlier(encoded, plan, orders)
    keys = old_order(encoded)
    left_at = min(keys[task] for task in moved)
    touched = {task for who in moving for task in chains[plan.case_by_id[who].room]}
    for chain in chains.values():
        for task in set(chain).intersection(moved):
            keys[task] = _place_in_order(plan, encoded, keys, chain, task)
            left_at, touched = min(left_at, keys[task]), touched.union(chain)
    for task in sorted(keys, key=keys.__getitem__):
        _follow_on(encoded, keys, task)
    others = keys.keys() - moved
    held_back = [others, others - touched, {task for task in others if keys[task] < left_at}]
    schedules = warm_starts(encoded, keys, held_back, in_turn=any(p.under_way for p in patients))
    return least_changed(encoded, schedules, _WORK)


def _follow_on(encoded: EncodedDay, keys: dict[int, float], task: int) -> None:
    """Make the patient with index `task` sort after the one they must follow, by changing `keys`.

    `keys` holds each patient's sort key, which decides the order in which they are scheduled.
    """
    if (before := encoded.spec.tasks[task].follows) is not None:
        _follow_on(encoded, keys, before)
        keys[task] = max(keys[task], keys[before] + _JUST_AFTER)


def _keep_from_coming_earlier(encoded: EncodedDay, plan: Plan, orders: Orders) -> None:
    """Forbid an earlier start to the cases that come before the first change in their room.

    `orders` are the rooms' new orders, and the limits are written into `encoded`, the search's
    input. Only the cases after a change may close up, so nobody else needs to be told a new time.
    """
    settled = {
        who
        for room, order in room_orders(plan).items()
        for who, _ in takewhile(
            lambda pair: pair[0] == pair[1], zip(order, orders[room], strict=False)
        )
    }
    for index, start in encoded.old.starts.items():
        task, patient = encoded.spec.tasks[index], encoded.encoder.patients[index]
        if patient.id in settled and not patient.under_way:
            start = start if task.latest is None else Fuzzy(*map(min, start, task.latest))
            task.release = task.release.maximum(start)


def _place_in_order(
    plan: Plan, encoded: EncodedDay, keys: dict[int, float], chain: list[int], moved: int
) -> float:
    """Return a sort key for the patient with index `moved`: roughly their start minute.

    `chain` is the new order of their room, and `keys` holds every patient's key. The result is
    always below the key of the next patient there.
    """
    place = chain.index(moved)
    key = float(encoded.spec.tasks[moved].release.likely)
    if place:
        key = plan.case_by_id[encoded.encoder.patients[chain[place - 1]].id].surgery.end.likely
    return min([key, *(keys[task] - _JUST_BEFORE for task in chain[place + 1 : place + 2])])
