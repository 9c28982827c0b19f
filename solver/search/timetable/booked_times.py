"""Times the result of a search that keeps to a booking, so that few booked times change."""

from dataclasses import replace

from solver.booking import booked_plan, clashing_cases, departures, new_starts, seated, with_slots
from solver.encoding import Home, Lineup, TheatreEncoder, room_orders
from solver.model import Plan, Stage
from solver.search.timetable.smooth_day import NO_DRAWS, SmoothDay


def at_booked_times(smooth: SmoothDay, lineup: Lineup) -> Plan:
    """Return a plan in which each case that no change affects keeps the time that was booked.

    `lineup` is each room's order of cases, as a search of the day `smooth` chose it. If the booked
    times would break a rule, the plan has the times that the search gave it.
    """
    lineup, found = smooth.in_turn(lineup), smooth.plan(lineup)
    booking, orders = booked_plan(found.day.before_it_began()), room_orders(found)
    moved = {one.patient_id for one in departures(room_orders(booking), found)}
    moved |= {c.patient_id for c in found.cases if c.room != booking.case_by_id[c.patient_id].room}
    starts = new_starts(booking, orders, moved, clashing=clashing_cases(booking))

    lineup = Lineup(lineup.orders, [max(0, minutes) for minutes in lineup.early])
    if not smooth.encoder.settled.cases:
        slots = {who: (room, starts[who]) for room, order in orders.items() for who in order}
        early = dict(zip((p.id for p in smooth.encoder.patients), lineup.early, strict=True))
        if timetable := seated(booked_plan(with_slots(found.day, slots)), early):
            return replace(timetable, day=found.day)
    # What is under way, or an emergency, may force later times, and a fixed time earlier ones.
    return _held_to(smooth.encoder, lineup, starts) or found


def _held_to(searched: TheatreEncoder, lineup: Lineup, starts: dict[str, int]) -> Plan | None:
    """Return the plan in which no case starts before its minute in `starts`, by patient id.

    `searched` is the day as the search saw it, and `lineup` each room's order of cases. The result
    is None if that plan breaks a rule.
    """
    keep_waiting = not searched.settled.waiting
    encoder = TheatreEncoder(searched.day, searched.spec.weights, searched.old, keep_waiting)
    for room, order in enumerate(lineup.orders):
        for rank, number in enumerate(order):
            case, start = encoder.spec.cases[number], starts[encoder.patients[number].id]
            if case.pinned is None:
                early = lineup.early[number] if case.may_wait else 0
                case.least = start - case.likely[Stage.PREOP] - early, start
                case.home = Home(room, rank, start, early)
    held = SmoothDay(encoder, NO_DRAWS)
    return held.plan(lineup) if held.keeps_rules(lineup) else None
