"""Lets cases of equal length trade places in a plan, so that no other case has to move."""

from dataclasses import replace

from solver.booking import Orders
from solver.encoding import room_orders
from solver.model import Plan, check_plan


def in_each_others_places(plan: Plan, orders: Orders) -> Plan | None:
    """Return the plan with these room orders, made only by letting cases trade places.

    Each case gets the times and beds of the one whose place it takes. The result is None if that
    breaks a rule, as it does unless the cases are equally long.
    """
    before = room_orders(plan)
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
