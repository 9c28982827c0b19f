"""Fixes the clashes of a booking, which stays a booking."""

from collections.abc import Callable

from solver.booking import clashing_cases, departures, rebooked, with_times_of
from solver.editing.timetable.fitting_in import fit_into_timetable
from solver.encoding import room_orders
from solver.model import Plan, Settings, broken_rules


def without_clashes(booking: Plan, settings: Settings, stop: Callable[[], bool]) -> Plan:
    """The booking, changed as little as it takes to keep every rule. May raise InputError.

    A case leaves its room or its position only if no later time would do.
    """
    valid = fit_into_timetable(booking, booking.day, settings, stop)
    moved = {one.patient_id for one in departures(room_orders(booking), valid)}
    moved |= {p.id for p in booking.day.listed if booking.day.booked_room(p) is None}
    mended = rebooked(booking, room_orders(valid), moved, clashing=clashing_cases(booking))
    if isinstance(mended, Plan) and not broken_rules(mended):
        return mended
    # Later times alone cannot keep a fixed time, for example.
    return with_times_of(booking, valid)
