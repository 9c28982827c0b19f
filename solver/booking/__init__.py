"""The hospital's own plan: drawing it, editing it, and saying how a plan differs from it."""

from solver.booking.drawing import booked_plan, can_draw_booking, has_beds_for_each_stage
from solver.booking.last_told import (
    describe_comparison,
    describe_differences,
    print_last_told,
    slots_to_tell,
)
from solver.booking.limits import limit_to_booked_times
from solver.booking.orders import Orders, as_first_booked, booked_orders, departures, is_booked
from solver.booking.rebooking import (
    clashing_cases,
    rebooked,
    with_slots,
    with_times_of,
)
from solver.booking.retiming import new_starts, starts_after_a_gap
from solver.booking.seating import seated
from solver.booking.was_and_now import NewSlot, by_surgeon, new_slots
