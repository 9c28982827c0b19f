"""Booked times have been told to people, so an edit gives new ones to as few cases as it can."""

import random
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings

from solver import InputError, Kind, Resource, check_plan
from solver.advice import postponements, suggest
from solver.analysis import forecast
from solver.booking import (
    as_first_booked,
    booked_orders,
    booked_plan,
    by_surgeon,
    departures,
    new_slots,
)
from solver.editing import without_clashes
from solver.encoding import room_orders
from solver.model import BookedSlot, Break, ListPosition, PlanKind, Status, broken_rules
from solver.planners import explain_start, move_case, refit, swap_cases
from tests.posted import SMOOTH, booked_as, case, enters, posted, theatre
from tests.shared_days import load_lists
from tests.strategies import SEEDS, theatre_days

NO_CAUSE = "Given a later time."


def booked(who, room, start, minutes=60, surgeon=None, **rules):
    return case(who, minutes, surgeon, booked_room=f"OR {room}", booked_start=start, **rules)


def times(plan):
    return {one.patient_id: enters(plan, one.patient_id) for one in plan.cases}


def opening_at_seven(day):
    rows = (replace(row, opens=420) if row.kind is Kind.ROOM else row for row in day.resources)
    return replace(day, resources=tuple(rows))


def three_rooms(*more):
    first = (booked(who, 1, 480 + 80 * place) for place, who in enumerate("ABC"))
    others = booked("D", 2, 480), booked("E", 2, 560), booked("F", 3, 500), booked("G", 3, 700)
    return opening_at_seven(theatre(4, *first, *others, *more))


def test_a_drag_retimes_only_the_cases_behind_it_in_its_two_rooms():
    booking = booked_plan(three_rooms())
    after = move_case(booking, "B", "OR 2", 1)
    assert times(after) == times(booking) | {"B": 560, "C": 560, "E": 640}
    assert after.kind is PlanKind.BOOKING and as_first_booked(after.day) == booking.day
    assert after.day.patient_by_id["B"].original_slot == BookedSlot("OR 1", 560)
    assert [
        (one.was_text, one.now_text, one.shift_text, one.cause) for one in new_slots(after)
    ] == [
        ("09:20 OR 1", "09:20 OR 2", "", "Moved to another room."),
        ("09:20 OR 2", "10:40 OR 2", "1 h 20 min later", "Follows B in OR 2."),
        ("10:40 OR 1", "09:20 OR 1", "1 h 20 min earlier", "OR 1 is free sooner."),
    ]
    assert move_case(after, "B", "OR 1", 1).day == booking.day


@pytest.mark.parametrize(("room", "start"), [("OR 2", 480), ("OR 3", 500), ("OR 4", 480)])
def test_no_room_starts_before_its_first_booked_case(room, start):
    assert enters(move_case(booked_plan(three_rooms()), "C", room, 0), "C") == start


def test_a_case_booked_after_a_long_gap_keeps_its_time():
    assert enters(move_case(booked_plan(three_rooms()), "F", "OR 4", 0), "G") == 700


def test_an_afternoon_list_stays_in_the_afternoon_when_it_is_reordered():
    day = theatre(
        1, booked("A", 1, 480), booked("B", 1, 780, 60, "Z"), booked("C", 1, 860, 30, "Z")
    )
    assert times(move_case(booked_plan(day), "C", "OR 1", 1)) == {"A": 480, "B": 830, "C": 780}


def test_a_surgeon_s_next_case_in_another_room_waits_and_says_why():
    day = theatre(
        3, booked("A", 1, 480, 60, "Z"), booked("B", 2, 570, 60, "Z"), booked("C", 3, 480, 40)
    )
    after = move_case(booked_plan(day), "C", "OR 1", 0)
    assert times(after) == {"A": 540, "B": 600, "C": 480}
    assert [one.cause for one in dict(by_surgeon(new_slots(after)))["Surgeon Z"]] == [
        "Follows C in OR 1.",
        "Surgeon Z is needed for A first.",
    ]


def test_a_clash_elsewhere_neither_stops_a_drag_nor_is_changed_by_it():
    booking = booked_plan(
        three_rooms().with_patient("G", booked_start=530, turn=ListPosition.FIRST)
    )
    after = move_case(booking, "C", "OR 2", 2)
    assert broken_rules(after) == broken_rules(booking) != []
    assert [one.patient.id for one in new_slots(after)] == ["C"]


def test_a_drag_that_would_delay_a_fixed_time_is_refused():
    booking = booked_plan(three_rooms().with_patient("E", fixed_time=560))
    with pytest.raises(InputError, match="would delay E, fixed at 09:20"):
        move_case(booking, "B", "OR 2", 1)


def test_a_list_with_no_times_can_be_edited_and_put_back():
    day = theatre(3, *(booked(who, room, None) for who, room in ("A1", "B1", "C2", "D3")))
    after = move_case(booked_plan(day), "B", "OR 2", 0)
    assert booked_orders(after.day) == {"OR 1": ["A"], "OR 2": ["B", "C"], "OR 3": ["D"]}
    assert after.day.patient_by_id["D"] == day.patient_by_id["D"]
    assert as_first_booked(after.day) == day


@pytest.mark.parametrize(
    ("rules", "start"), [({}, 480), ({"surgeon": "Z"}, 600), ({"earliest": 620}, 650)]
)
def test_postponing_moves_cases_up_only_as_far_as_the_rules_allow(rules, start):
    cases = (
        booked("A", 1, 480, 300),
        booked("B", 1, 800, 280, **rules),
        booked("C", 2, 480, 120, "Z"),
    )
    found = {one.patient.id: one.plan for one in postponements(booked_plan(theatre(2, *cases)))}
    assert times(found["A"]) == {"B": start, "C": 480} and not broken_rules(found["A"])
    assert new_slots(found["A"])[0].now_text == "On hold"


def test_fixing_clashes_leaves_a_booking_and_touches_only_their_rooms():
    away = Resource(Kind.SURGEON, "Surgeon Z", breaks=(Break(570, 630),))
    day = three_rooms().with_patient("B", booked_start=500).with_patient("E", surgeons=(away.name,))
    booking = booked_plan(replace(day, resources=(*day.resources, away)))
    after = without_clashes(booking, SMOOTH, lambda: False)
    assert after.kind is PlanKind.BOOKING and not broken_rules(after)
    assert times(after) == times(booking) | {"B": 560, "E": 630}


def test_each_suggestion_saves_by_itself_and_an_earlier_start_is_one_of_them():
    booking = booked_plan(opening_at_seven(load_lists(4, booked=True)))
    found = suggest(booking, SMOOTH, most=8)
    earlier = [one for one in found if " earlier, at 07:40: saves" in one.text]
    assert earlier and len(earlier) < len(found)
    for one in found:
        saves = round(forecast(booking).overtime.minutes) - round(
            forecast(one.plan).overtime.minutes
        )
        assert one.saves == saves >= 5
        assert (min(times(one.plan).values()) < 480) == (one in earlier)
        sooner, _, later = one.text.partition("Later:")
        for who, start in times(one.plan).items():
            assert (who in sooner.partition("Earlier:")[2]) == (start < enters(booking, who))
            assert (who in later) == (start > enters(booking, who))


def test_one_change_on_a_long_list_leaves_the_other_rooms_their_times():
    day = opening_at_seven(load_lists(6, booked=True))
    plan = posted(day, 1_000_000, max_changes=1)
    ((_, source, target),) = departures(booked_orders(day), plan)
    assert {one.was.room for one in new_slots(plan)} <= {source, target}
    assert min(times(plan).values()) == 480


def test_cases_that_keep_their_times_keep_their_beds():
    booking = booked_plan(load_lists(4, booked=True))
    held = booked_plan(booking.day.with_patient("C17", status=Status.ON_HOLD))
    for after in held, move_case(booking, "C15", "OR 4", 2), move_case(held, "C01", "OR 8", 0):
        changed = {one.patient.id for one in new_slots(after)}
        kept = [one for one in after.cases if one.patient_id not in changed]
        assert len(kept) > 10 and all(one == booking.case_by_id[one.patient_id] for one in kept)
        assert not check_plan(after.with_cases(after.day, after.cases))


def test_the_cause_names_a_mark_or_an_absence_and_a_held_case_is_always_listed():
    away = Resource(Kind.SURGEON, "Surgeon Z", breaks=(Break(570, 630),))
    day = three_rooms().with_patient("C", turn=ListPosition.FIRST)
    day = replace(day.with_patient("E", surgeons=(away.name,)), resources=(*day.resources, away))
    row = replace(day.patient_by_id["G"], status=Status.ON_HOLD)
    day = day.with_patient("G", status=Status.ON_HOLD, imported_row=row)
    after = refit(booked_plan(day), day)
    causes = {one.patient.id: one.cause for one in new_slots(after)}
    assert causes["C"] == "First on the list." and causes["E"] == "Surgeon Z is away until 10:30."
    assert causes["G"] == "Taken off the day's list."
    assert explain_start(after, "A") == "Was 08:00 OR 1. Follows C in OR 1."


def valid_booking(day, dice):
    """Stretched, so that the cases have slack and gaps that a careless edit would close."""
    tight = booked_as(posted(day, 1_000))
    stretch, delay = dice.choice([1, 1, 1.1, 2]), dice.choice([0, 0, 40])
    loose = tight
    for patient in tight.listed:
        start = round(day.start + delay + stretch * (patient.booked_start - day.start))
        loose = loose.with_patient(patient.id, booked_start=start)
    return booked_plan(tight if broken_rules(booked_plan(loose)) else loose)


def assert_only_those_involved_change(booking, after, asked_for):
    assert not broken_rules(after) and after.kind is PlanKind.BOOKING
    old, new = booking.case_by_id, after.case_by_id
    changed = {who for who in new if new[who].room != old[who].room}
    changed |= {who for who in new if enters(after, who) != enters(booking, who)}
    listed = {one.patient.id: one for one in new_slots(after)}
    assert listed.keys() == changed | (old.keys() - new.keys())
    assert all(one.cause != NO_CAUSE for one in listed.values())
    behind = {
        who
        for plan in (booking, after)
        for order in room_orders(plan).values()
        for place, who in enumerate(order)
        if asked_for.intersection(order[: place + 1])
    }
    for who in changed - behind:
        # Only a rule may shift it, and then later: its room or team is taken by a changed case.
        assert enters(after, who) > enters(booking, who) and new[who].room == old[who].room
        needs = set(after.day.patient_by_id[who].needs)
        assert any(
            new[other].room == new[who].room or needs & set(after.day.patient_by_id[other].needs)
            for other in changed - {who}
        )


def assert_no_room_starts_earlier(booking, after):
    for room, order in room_orders(after).items():
        was = room_orders(booking).get(room) or booking.case_by_id
        assert enters(after, order[0]) >= min(enters(booking, who) for who in was)


@settings(max_examples=100)
@given(theatre_days(most=12), SEEDS)
def test_no_drag_makes_a_clash_or_an_unexplained_new_time(day, seed):
    dice = random.Random(seed)
    booking = valid_booking(day, dice)
    for _ in range(3):
        who, other = (dice.choice(day.listed).id for _ in range(2))
        room = dice.choice(day.units_of_kind(Kind.ROOM)).name
        with suppress(InputError):
            if booking.case_by_id[who].room != booking.case_by_id[other].room and seed % 2:
                after, asked_for = swap_cases(booking, who, other), {who, other}
            else:
                after, asked_for = move_case(booking, who, room, dice.randint(0, 4)), {who}
                assert after.case_by_id[who].room == room
            assert_only_those_involved_change(booking, after, asked_for)
            assert_no_room_starts_earlier(booking, after)


@settings(max_examples=20)
@given(theatre_days(most=8), SEEDS)
def test_no_suggestion_or_postponement_makes_a_clash_or_an_unexplained_new_time(day, seed):
    booking = valid_booking(day, random.Random(seed))
    for one in suggest(booking, SMOOTH, most=2):
        assert_only_those_involved_change(booking, one.plan, set(one.patient_ids))
        assert not broken_rules(one.plan_so_far)
        if " earlier, at " not in one.text:
            assert_no_room_starts_earlier(booking, one.plan)
    for one in postponements(booking, SMOOTH, most=2):
        assert one.plan.day.patient_by_id[one.patient.id].status is Status.ON_HOLD
        assert_only_those_involved_change(booking, one.plan, {one.patient.id})
        assert_no_room_starts_earlier(booking, one.plan)


@settings(max_examples=30)
@given(theatre_days(most=10), SEEDS)
def test_a_search_with_few_changes_keeps_the_other_booked_times(day, seed):
    booking = valid_booking(day, random.Random(seed))
    plan = posted(booking.day, 50_000, max_changes=seed % 3)
    assert not check_plan(plan)
    moved = {one.patient_id for one in departures(booked_orders(booking.day), plan)}
    as_booking = booked_as(plan)
    for old in booking.day.listed:
        new = as_booking.patient_by_id[old.id]
        slot = old.rebooked(new.booked_room, new.booked_start).original_slot
        as_booking = as_booking.with_patient(old.id, original_slot=slot)
    assert_only_those_involved_change(booking, booked_plan(as_booking), moved)
    assert_no_room_starts_earlier(booking, plan)
