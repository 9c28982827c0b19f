"""Move one case to another room, or to another place in its room's order."""

from solver.encoding import room_orders
from solver.language import tr
from solver.model import (
    BrokenRule,
    Day,
    Plan,
    Rule,
    Stage,
    broken_list_order,
    broken_room_rule,
    ended_lists_of,
    format_clock,
    goes_before_the_last,
    overtaken_emergencies,
    refusal,
    waiting_emergencies,
)
from solver.planners.choice import planner_for

_Orders = dict[str, list[str]]


def why_not_in_room(day: Day, patient_id: str, room: str) -> str | None:
    """Return a sentence on why the patient cannot be moved to this room, or None if they can."""
    patient = day.patient_by_id[patient_id]
    if patient.stages_started > Stage.SURGERY:
        return tr("The surgery of {id} has already started.", id=patient.id)
    broken = broken_room_rule(day, patient, room)
    return None if broken is None else broken.cause


def move_case(plan: Plan, patient_id: str, room: str, position: int) -> Plan:
    """Return the plan with one case moved to this position in this room's order.

    `position` counts from 0, among the room's cases without the one being moved. Every other case
    keeps its room and order. Raises InputError if a rule is in the way.
    """
    orders = {
        name: [who for who in order if who != patient_id]
        for name, order in room_orders(plan).items()
    }
    orders.setdefault(room, []).insert(position, patient_id)
    return rearranged(plan, orders, [patient_id])


def swap_cases(plan: Plan, one: str, other: str) -> Plan:
    """Return the plan with two patients' rooms and positions swapped, or raise InputError."""
    trade = {one: other, other: one}
    orders = {
        name: [trade.get(who, who) for who in order] for name, order in room_orders(plan).items()
    }
    return rearranged(plan, orders, [one, other])


def rearranged(plan: Plan, orders: _Orders, moving: list[str]) -> Plan:
    """Return the plan with these orders in its rooms. Raises InputError if a rule is in the way.

    `orders` holds each room's patient ids in order, and `moving` those whom the user means to move.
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
    moved = planner_for(plan.kind).rearrange(plan, orders, moving)
    if isinstance(moved, BrokenRule):
        raise refusal(_describe_refusal(day, moved))
    if moved is None or set(overtaken_emergencies(moved)) - set(overtaken_emergencies(plan)):
        who = max(moving, key=lambda who: day.patient_by_id[who].fixed_time is not None)
        raise refusal(_in_the_way(plan, orders[room_of[who]], who))
    return moved


def _nothing_follows(last: str) -> str:
    return tr("{id} is last on the list, so no case can follow it.", id=last)


def _describe_refusal(day: Day, broken: BrokenRule) -> str:
    """Return the sentence that tells the user which rule a move would break."""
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
    """Return a sentence with the probable reason for a failed move, when no one rule is known.

    `order` holds the patient ids of the room into which this patient was to move.
    """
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
