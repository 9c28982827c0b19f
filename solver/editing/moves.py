"""Move one case to another room, or to another place in its room's order."""

from dataclasses import replace
from itertools import pairwise, takewhile

from solver.booking import rebooked
from solver.editing.least_change import OVERTIME_WEIGHT, anchor, least_changed
from solver.editing.posted import with_drop_spans, with_orders
from solver.encoding import EncodedDay, Role, room_orders
from solver.language import tr
from solver.model import (
    BrokenRule,
    Day,
    Fuzzy,
    Kind,
    Plan,
    PlanKind,
    Rule,
    Stage,
    broken_list_order,
    broken_room_rule,
    check_plan,
    ended_lists_of,
    format_clock,
    goes_before_the_last,
    overtaken_emergencies,
    refusal,
    waiting_emergencies,
)
from solver.search import old_order, warm_starts

# Small enough for a drop to be re-timed within a frame.
_WORK = 2_000_000
_Orders = dict[str, list[str]]


def why_not_in_room(day: Day, patient_id: str, room: str) -> str | None:
    """A sentence that says why the patient cannot be moved to this room, or None if they can."""
    patient = day.patient_by_id[patient_id]
    if patient.stages_started > Stage.SURGERY:
        return tr("The surgery of {id} has already started.", id=patient.id)
    broken = broken_room_rule(day, patient, room)
    return None if broken is None else broken.cause


def move_case(plan: Plan, patient_id: str, room: str, position: int) -> Plan:
    """Every other case keeps its room and its turn there. Raises InputError if that cannot be.

    `position` counts the room's cases without the one being moved.
    """
    orders = {
        name: [who for who in order if who != patient_id]
        for name, order in room_orders(plan).items()
    }
    orders.setdefault(room, []).insert(position, patient_id)
    return rearranged(plan, orders, [patient_id])


def swap_cases(plan: Plan, one: str, other: str) -> Plan:
    """The two trade rooms and turns, and no other case does. Raises InputError if they cannot."""
    trade = {one: other, other: one}
    orders = {
        name: [trade.get(who, who) for who in order] for name, order in room_orders(plan).items()
    }
    return rearranged(plan, orders, [one, other])


def rearranged(plan: Plan, orders: _Orders, moving: list[str]) -> Plan:
    """The plan with these orders in its rooms. Raises InputError if a rule is in the way.

    `moving` are the cases that the user means to move.
    """
    day, before = plan.day, room_orders(plan)
    room_of = {who: room for room, order in orders.items() for who in order}
    ended = ended_lists_of(plan)
    for patient_id in moving:
        room = room_of[patient_id]
        if reason := why_not_in_room(day, patient_id, room):
            raise refusal(reason)
        patient, joins = day.patient_by_id[patient_id], room != plan.case_by_id[patient_id].room
        if joins and room in ended and goes_before_the_last(patient) and not patient.emergency:
            raise refusal(_nothing_follows(ended[room]))
        order = orders[room]
        for other in order[order.index(patient_id) :]:
            if day.patient_by_id[other].stages_started > Stage.SURGERY:
                raise refusal(tr("The surgery of {id} has already started.", id=other))
    if orders == before:
        return plan
    for room in dict.fromkeys(room_of[who] for who in moving):
        known = {one.patient_ids for one in broken_list_order(day, room, before.get(room, []))}
        for broken in broken_list_order(day, room, orders[room]):
            if broken.patient_ids not in known and set(moving).intersection(broken.patient_ids):
                raise refusal(_describe_refusal(day, broken))
    if plan.kind is PlanKind.BOOKING:
        booking = rebooked(plan, orders, moving)
        if isinstance(booking, BrokenRule):
            raise refusal(_describe_refusal(day, booking))
        return booking
    moved = _in_each_others_places(plan, before, orders)
    if plan.posted:
        moved = with_drop_spans(moved) if moved else with_orders(plan, orders)
    else:
        moved = moved or _with_room_orders(plan, orders, moving)
    if moved is None or overtaken_emergencies(moved):
        who = max(moving, key=lambda who: day.patient_by_id[who].fixed_time is not None)
        raise refusal(_in_the_way(plan, orders[room_of[who]], who))
    return moved


def _with_room_orders(plan: Plan, orders: _Orders, moving: list[str]) -> Plan | None:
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
    """A task is placed after the one that it follows."""
    if (before := encoded.spec.tasks[task].follows) is not None:
        _follow_on(encoded, keys, before)
        keys[task] = max(keys[task], keys[before] + 0.01)


def _keep_from_coming_earlier(encoded: EncodedDay, plan: Plan, orders: _Orders) -> None:
    """Only cases behind a change in their room close up. For others it would be a needless call."""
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


def _in_each_others_places(plan: Plan, before: _Orders, orders: _Orders) -> Plan | None:
    """Cases of the same lengths trade their times and beds, if the rules allow. No other moves."""
    if any(len(order) != len(before.get(room, [])) for room, order in orders.items()):
        return None
    cases = dict(plan.case_by_id)
    places = (pair for room in orders for pair in zip(orders[room], before[room], strict=True))
    for who, other in places:
        one, two = plan.day.patient_by_id[who], plan.day.patient_by_id[other]
        cases[who] = replace(plan.case_by_id[other], patient_id=who)
        if one.needs != two.needs:
            own, theirs = plan.case_by_id[who], cases[who]
            cases[who] = replace(
                own, preop=theirs.preop, surgery=theirs.surgery, recovery=theirs.recovery
            )
    traded = replace(plan, cases=tuple(cases.values()))
    return None if check_plan(traded) else traded


def _place_in_order(
    plan: Plan, encoded: EncodedDay, keys: dict[int, float], chain: list[int], moved: int
) -> float:
    """When the moved case would roughly start, strictly between its new neighbours."""
    place = chain.index(moved)
    key = float(encoded.spec.tasks[moved].release.likely)
    if place:
        key = plan.case_by_id[encoded.encoder.patients[chain[place - 1]].id].surgery.end.likely
    return min([key, *(keys[task] - 0.5 for task in chain[place + 1 : place + 2])])


def _nothing_follows(last: str) -> str:
    return tr("{id} is last on the list, so no case can follow it.", id=last)


def _describe_refusal(day: Day, broken: BrokenRule) -> str:
    if broken.rule is Rule.FIRST_ON_LIST:
        first = broken.patient_ids[-1]
        return tr("{id} is first on the list, so no case can go before it.", id=first)
    if broken.rule is Rule.LAST_ON_LIST:
        return _nothing_follows(broken.patient_ids[0])
    fixed = [p for who in broken.patient_ids if (p := day.patient_by_id[who]).fixed_time]
    if fixed and broken.rule in (Rule.FIXED_TIME, Rule.ONE_AT_A_TIME):
        time = format_clock(fixed[0].fixed_time or 0)
        return tr("This would delay {id}, fixed at {time}.", id=fixed[0].id, time=time)
    return tr("This move would break a rule. {cause}", cause=broken.cause)


def _in_the_way(plan: Plan, order: list[str], patient_id: str) -> str:
    day = plan.day
    patient = day.patient_by_id[patient_id]
    if patient.fixed_time is not None:
        time = format_clock(patient.fixed_time)
        return tr("{id} is fixed at {time} and cannot start then here.", id=patient_id, time=time)
    if urgent := [emergency.id for emergency in waiting_emergencies(day)]:
        ahead = next((who for who in order[order.index(patient_id) :] if who in urgent), urgent[0])
        return tr("{id} is an emergency and goes first. To hold it back, fix its time.", id=ahead)
    for other in order[order.index(patient_id) + 1 :]:
        if (fixed := day.patient_by_id[other].fixed_time) is not None:
            return tr("This would delay {id}, fixed at {time}.", id=other, time=format_clock(fixed))
    if any(other.fixed_time is not None for other in day.listed):
        return tr("This would delay a case with a fixed time in another room.")
    return tr("The patients already under way leave no bed for this order.")
