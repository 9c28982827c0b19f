"""Tells a search which times of a booking it must not count on changing."""

from solver.booking.retiming import first_starts, starts_after_a_gap
from solver.encoding import TheatreEncoder
from solver.model import Plan


def limit_to_booked_times(encoder: TheatreEncoder, booking: Plan) -> None:
    """Keep each room from starting before its first booked case, and long gaps from closing.

    Otherwise every change would seem to gain the time by which the rooms could start earlier. The
    limits are written into `encoder`, the search's input, so call this before searching.
    """
    day, firsts, gaps = encoder.day, first_starts(booking), starts_after_a_gap(booking)
    for patient, case in zip(encoder.patients, encoder.spec.cases, strict=False):
        if case.pinned is not None:  # An emergency does not wait for the booking.
            room = encoder.rooms[case.rooms[0]].name
            firsts[room] = min(firsts[room], case.pinned[1])
        elif patient.fixed_time is not None:
            room = booking.case_by_id[patient.id].room
            firsts[room] = min(firsts[room], day.minute(patient.fixed_time))
        elif patient.id in gaps:
            case.earliest = max(case.earliest, gaps[patient.id])
    for room, number in encoder.room_number.items():
        given = encoder.spec.rooms[number]
        encoder.spec.rooms[number] = given._replace(opens=max(given.opens, firsts[room]))
