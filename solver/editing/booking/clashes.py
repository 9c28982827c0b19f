"""Fixes the clashes of a booking. The result is still a booking, and not an optimised plan."""

from collections.abc import Callable
from dataclasses import replace

from solver.booking import clashing_cases, departures, rebooked, with_times_of
from solver.editing.timetable.fitting_in import fit_into_timetable
from solver.encoding import room_orders
from solver.model import Day, InputError, Plan, Settings, broken_room_rule, broken_rules


def without_clashes(booking: Plan, settings: Settings, stop: Callable[[], bool]) -> Plan:
    """Return the booking, changed as little as it takes to keep every rule.

    A case leaves its room only if it may not use it, or no time or position there would do. Raises
    InputError if the rules cannot all be kept. `stop` is polled to cut the search short.
    """
    try:
        valid = fit_into_timetable(booking, _locked_to_booked_rooms(booking.day), settings, stop)
    except InputError:  # Some case must leave its room, for a block or a fixed time.
        valid = fit_into_timetable(booking, booking.day, settings, stop)
    moved = {one.patient_id for one in departures(room_orders(booking), valid)}
    moved |= {p.id for p in booking.day.listed if booking.day.booked_room(p) is None}
    mended = rebooked(booking, room_orders(valid), moved, clashing=clashing_cases(booking))
    if isinstance(mended, Plan) and not broken_rules(mended):
        return mended
    # Later times alone cannot keep a fixed time, for example.
    return with_times_of(booking, valid)


def _locked_to_booked_rooms(day: Day) -> Day:
    """Return the day with each case locked to its booked room.

    Emergencies, and cases that may not use their booked room, are left as they are.
    """
    patients = (
        replace(patient, locked_room=room)
        if (room := day.booked_room(patient))
        and not (patient.emergency or broken_room_rule(day, patient, room))
        else patient
        for patient in day.patients
    )
    return replace(day, patients=tuple(patients))
