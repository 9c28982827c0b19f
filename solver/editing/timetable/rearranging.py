"""Reorders the rooms of a plan with a single schedule. Unaffected cases keep their times."""

from solver.booking import Orders
from solver.editing.trading import in_each_others_places
from solver.encoding import TheatreEncoder, Weights, carried_over, hold_times, room_orders
from solver.model import Plan, checked
from solver.search import NO_DRAWS, SmoothDay
from solver.simulation import with_spans

_CASE_RUNS = 10_000
"""Cases times simulated days, for estimating how early or late each time may fall.

It is small enough to follow a drag within a frame or two.
"""


def rearrange_timetable(plan: Plan, orders: Orders) -> Plan | None:
    """Return the plan with each room's patients in `orders`, or None if that breaks a rule.

    The plan has a single schedule. The result also says how early or late each time may fall.
    """
    moved = in_each_others_places(plan, orders) or _with_orders(plan, orders)
    return moved and checked(with_spans(moved, case_runs=_CASE_RUNS))


def _with_orders(plan: Plan, orders: Orders) -> Plan | None:
    """Work out times for these room orders, or return None if they cannot keep the rules.

    The first attempt keeps unaffected cases from starting earlier, and the second does not.
    """
    for holds in True, False:
        encoder = TheatreEncoder(plan.day, Weights(), plan)
        lineup = carried_over(encoder, orders)
        if holds:
            hold_times(encoder, lineup)
        smooth = SmoothDay(encoder, NO_DRAWS)
        if smooth.keeps_rules(lineup):
            moved = smooth.plan(lineup)
            if room_orders(moved) == {room: list(order) for room, order in orders.items() if order}:
                return moved
    return None
