"""Move one case to another room, or to another place in its room's order."""

from dataclasses import replace
from itertools import pairwise, takewhile

from solver.editing.least_change import OVERTIME_WEIGHT, anchor, least_changed
from solver.editing.posted import with_drop_spans, with_orders
from solver.encoding import EncodedDay, Role, room_orders
from solver.language import tr
from solver.model import (
    Day,
    Fault,
    Fuzzy,
    InputError,
    Kind,
    Plan,
    Stage,
    Turn,
    check_plan,
    format_clock,
    overtaken_emergencies,
    waiting_emergencies,
)
from solver.search import old_order, warm_starts

# Small enough for a drop to be re-timed within a frame.
_WORK = 2_000_000
_Orders = dict[str, list[str]]


def why_not_in_room(day: Day, patient_id: str, room: str) -> str | None:
    patient = day.patient_by_id[patient_id]

    def covers(name: str) -> bool:
        return any(unit.name == room for unit in day.units_named(Kind.ROOM, name))

    if patient.stages_started > Stage.SURGERY:
        return tr("The surgery of {id} has already started.", id=patient.id)
    if not covers(room):
        return tr("No room is named {name}.", name=room)
    if patient.locked_room is not None and not covers(patient.locked_room):
        return tr("{id} is locked to {room}.", id=patient.id, room=patient.locked_room)
    if patient.rooms and not any(map(covers, patient.rooms)):
        return tr("{id} may only use {rooms}.", id=patient.id, rooms=", ".join(patient.rooms))
    if any(unit.closed for unit in day.units_named(Kind.ROOM, room)):
        return tr("{room} is closed.", room=room)
    return None


def move_case(plan: Plan, patient_id: str, room: str, position: int) -> Plan:
    """Every other case keeps its room and its turn there. Raises InputError if that cannot be.

    `position` counts the room's cases without the one being moved.
    """
    day = plan.day
    if reason := why_not_in_room(day, patient_id, room):
        raise InputError([Fault(reason)])
    before = room_orders(plan)
    orders = {name: [who for who in order if who != patient_id] for name, order in before.items()}
    order = orders.setdefault(room, [])
    for other in order[position:]:
        if day.patient_by_id[other].stages_started > Stage.SURGERY:
            raise InputError([Fault(tr("The surgery of {id} has already started.", id=other))])
    order.insert(position, patient_id)
    if order == before.get(room):
        return plan
    moved = _in_each_others_places(plan, before.get(room, []), order)
    if plan.posted:
        moved = with_drop_spans(moved) if moved else with_orders(plan, orders)
    else:
        moved = moved or _with_room_orders(plan, orders, patient_id, room)
    if moved is None or overtaken_emergencies(moved):
        raise InputError([Fault(_in_the_way(plan, order, patient_id))])
    return moved


def _with_room_orders(plan: Plan, orders: _Orders, patient_id: str, room: str) -> Plan | None:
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
    moved = task_of[patient_id]
    anchor(encoded, free=[moved])
    _keep_from_coming_earlier(encoded, plan, orders)
    keys = old_order(encoded)
    left_at = keys[moved]
    keys[moved] = _place_in_order(plan, encoded, keys, chains[room], moved)
    others = keys.keys() - {moved}
    held_back = [
        others,
        others - {*chains[room], *chains[plan.case_by_id[patient_id].room]},
        {task for task in others if keys[task] < min(left_at, keys[moved])},
    ]
    return least_changed(encoded, warm_starts(encoded, keys, held_back), _WORK)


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


def _in_each_others_places(plan: Plan, before: list[str], order: list[str]) -> Plan | None:
    """Cases of the same lengths trade their times and beds, if the rules allow. No other moves."""
    if len(before) != len(order):
        return None
    cases = dict(plan.case_by_id)
    for who, other in zip(order, before, strict=True):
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


def _in_the_way(plan: Plan, order: list[str], patient_id: str) -> str:
    day = plan.day
    patient = day.patient_by_id[patient_id]
    if patient.fixed_time is not None:
        time = format_clock(patient.fixed_time)
        return tr("{id} is fixed at {time} and cannot start then here.", id=patient_id, time=time)
    in_turn = [p for who in order if not ((p := day.patient_by_id[who]).emergency or p.under_way)]
    for first, second in pairwise(in_turn):
        if list(Turn).index(first.turn) > list(Turn).index(second.turn):
            bound = second if second.turn is Turn.FIRST else first
            return tr("{id}: {cause}", id=bound.id, cause=tr("{reason}.", reason=bound.turn.label))
    if urgent := [emergency.id for emergency in waiting_emergencies(day)]:
        ahead = next((who for who in order[order.index(patient_id) :] if who in urgent), urgent[0])
        return tr("{id} is an emergency and goes first. To hold it back, fix its time.", id=ahead)
    for other in order[order.index(patient_id) + 1 :]:
        if (fixed := day.patient_by_id[other].fixed_time) is not None:
            return tr("This would delay {id}, fixed at {time}.", id=other, time=format_clock(fixed))
    if any(other.fixed_time is not None for other in day.listed):
        return tr("This would delay a case with a fixed time in another room.")
    return tr("The patients already under way leave no bed for this order.")
