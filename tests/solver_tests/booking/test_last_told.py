from dataclasses import replace

from solver.booking import booked_plan, print_last_told, slots_to_tell
from solver.editing import describe_new_booking
from solver.exports import printout_of
from solver.model import PaperPart, Status
from solver.planners import move_case, refit
from tests.posted import SMOOTH, case, theatre

SLOTS = {"A": ("OR 1", 480), "B": ("OR 1", 560), "C": ("OR 2", 480)}
BOOKING = booked_plan(
    theatre(
        2, *(case(who, 60, who, booked_room=r, booked_start=t) for who, (r, t) in SLOTS.items())
    )
)
MOVED = move_case(BOOKING, "A", "OR 2", 1)


def on_paper(plan, part=PaperPart.ROOMS, **fields):
    return replace(printout_of(plan, "18:00"), parts=frozenset({part}), **fields)


def calls(plan, *printed):
    slots = slots_to_tell(plan, print_last_told(plan, printed))
    return {one.patient.id: (one.was_text, one.now_text) for one in slots}


def test_going_back_to_the_booking_after_a_print_needs_calls():
    assert calls(BOOKING) == {}
    assert calls(BOOKING, on_paper(MOVED))["A"] == ("09:20 OR 2", "08:00 OR 1")


def test_printing_the_new_lists_does_not_empty_the_calls():
    assert calls(MOVED, on_paper(MOVED)) == calls(MOVED) != {}
    assert calls(BOOKING, on_paper(MOVED), on_paper(BOOKING)) == calls(BOOKING, on_paper(MOVED))


def test_a_day_that_begins_as_printed_needs_no_calls():
    assert calls(replace(MOVED, day=replace(MOVED.day, now=420)), on_paper(MOVED)) == {}


def test_prints_that_surgeons_do_not_get_tell_them_nothing():
    assert calls(BOOKING, on_paper(MOVED, PaperPart.WARDS), on_paper(MOVED, public=True)) == {}


def test_a_case_is_put_on_hold_or_restored_against_the_print():
    held = booked_plan(BOOKING.day.with_patient("C", status=Status.ON_HOLD))
    assert calls(held, on_paper(BOOKING)) == {"C": ("08:00 OR 2", "On hold")}
    assert calls(BOOKING, on_paper(held)) == {"C": ("Not booked", "08:00 OR 2")}


def test_a_few_new_times_are_named_and_not_only_counted():
    assert "Later: A (Surgeon A) by 1 h 20 min." in describe_new_booking(BOOKING, MOVED)


def test_a_room_closed_for_the_day_is_named_as_the_cause():
    first, second, beds = BOOKING.day.resources
    day = replace(BOOKING.day, resources=(first, replace(second, closed=True), beds))
    slots = slots_to_tell(refit(BOOKING, day, SMOOTH), on_paper(BOOKING))
    assert {one.patient.id: one.cause for one in slots}["C"] == "OR 2 is closed."
