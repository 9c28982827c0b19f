"""Takes back those changes of a re-plan for which staff could be given no reason."""

from collections import defaultdict

from solver.encoding import Lineup
from solver.model import Plan
from solver.search import SmoothDay

_WORTH_ANOTHER_ORDER = 15.0
"""The minutes of overtime that a new order of a surgeon's cases must save in order to be kept.

On a re-plan's few simulated days, swapping even identical cases can seem to save nearly as much.
"""


def without_needless_changes(
    smooth: SmoothDay, old: Plan, carried: Lineup, polished: Lineup
) -> Lineup:
    """Undo a search's changes of order, and of when patients are sent for, that gain little.

    `carried` holds the orders and sending times of the plan `old` in the edited day, and `polished`
    what the search made of them. `smooth` judges them on simulated days.
    """
    if polished == carried:
        return polished
    lineup = _in_old_order(smooth, old, polished)
    calm = _with_old_calls(smooth, old, smooth.in_turn(carried), lineup)
    return calm if smooth.keeps_rules(calm) else lineup


def _in_old_order(smooth: SmoothDay, old: Plan, lineup: Lineup) -> Lineup:
    """Return the rooms' orders with each surgeon's cases that changed room in their `old` order.

    The search reorders such cases at no cost, and so by chance. A new order in `lineup` is kept if
    `smooth`, which simulates the day, finds it clearly better or the old one against a rule.
    """
    encoder, cases = smooth.encoder, smooth.encoder.spec.cases
    places, started = defaultdict(list), {}
    for room, order in enumerate(lineup.orders):
        for place, number in enumerate(order):
            was = old.case_by_id.get(encoder.patients[number].id)
            if was is not None and was.room != encoder.rooms[room].name:
                places[cases[number].list].append((room, place))
                started[number] = was.surgery.start.likely
    for taken in (taken for taken in places.values() if len(taken) > 1):
        slots = smooth.slots(lineup)
        turns = sorted((slots[lineup.orders[room][at]].start, room, at) for room, at in taken)
        now = [lineup.orders[room][place] for _, room, place in turns]
        orders, early = [list(order) for order in lineup.orders], list(lineup.early)
        for (_, room, place), number in zip(
            turns, sorted(now, key=started.__getitem__), strict=True
        ):
            orders[room][place], early[number] = number, lineup.early[lineup.orders[room][place]]
        if any(room not in cases[orders[room][place]].rooms for room, place in taken):
            continue
        tried = smooth.in_turn(Lineup(orders, early))
        loss = smooth.cost(tried) - smooth.cost(lineup)
        if loss <= _WORTH_ANOTHER_ORDER and smooth.keeps_rules(tried):
            lineup = tried
    return lineup


def _with_old_calls(smooth: SmoothDay, old: Plan, carried: Lineup, lineup: Lineup) -> Lineup:
    """Return the rooms' orders in `lineup`, with unaffected patients sent for as early as before.

    `carried` holds the orders and sending times from before the search. Unaffected are the first
    cases of an unchanged order, as long as `smooth` times them just as the plan `old` did.
    """
    encoder, slots, early = smooth.encoder, smooth.slots(carried), list(lineup.early)
    for room, order, kept in zip(encoder.rooms, lineup.orders, carried.orders, strict=True):
        for number in order if order == kept else ():
            was = old.case_by_id.get(encoder.patients[number].id)
            times = was and (was.room, was.preop.start.likely, was.surgery.start.likely)
            if times != (room.name, slots[number].call, slots[number].start):
                break
            early[number] = carried.early[number]
    return Lineup(lineup.orders, early)
