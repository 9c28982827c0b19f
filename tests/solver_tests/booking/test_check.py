import random
from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given, settings

from solver import Fuzzy, InputError, Kind, Resource, Settings, check_plan, solve
from solver.booking import booked_orders, booked_plan, departures
from solver.encoding import room_orders
from solver.learning import Library, LibraryEntry, doubtful_durations
from solver.model import Block, Break, ListPosition, broken_rules
from solver.simulation import simulate
from tests.posted import booked_as, case, enters, overtime, posted, theatre
from tests.shared_days import load_lists
from tests.strategies import SEEDS, theatre_days


def booked(who, room, start, minutes=60, surgeon=None, **rules):
    return case(who, minutes, surgeon, booked_room=f"OR {room}", booked_start=start, **rules)


def problems(day):
    return broken_rules(booked_plan(day))


@settings(max_examples=40)
@given(theatre_days(), SEEDS)
def test_a_clean_booking_has_no_problem_and_a_planted_clash_is_named(day, seed):
    day = booked_as(posted(day, 1_000))
    assert problems(day) == []
    if len(day.listed) > 1:
        one, other = random.Random(seed).sample(day.listed, 2)
        start = other.booked_start + random.Random(seed).randrange(other.surgery.likely)
        day = day.with_patient(one.id, booked_room=other.booked_room, booked_start=start)
        assert any({one.id, other.id} == set(found.patient_ids) for found in problems(day))


TOWER = {"equipment": ("Tower",)}


@pytest.mark.parametrize(
    ("day", "ids", "cause"),
    [
        (
            theatre(1, booked("A", 1, 480), booked("B", 1, 530)),
            "AB",
            "A and B overlap in OR 1 by 10 min.",
        ),
        (
            theatre(1, booked("A", 1, 480), booked("B", 1, 545)),
            "AB",
            "OR 1 has 5 min between A and B, but turnover takes 20 min.",
        ),
        (
            theatre(2, booked("A", 1, 480, 60, "A"), booked("B", 2, 500, 60, "A")),
            "AB",
            "Surgeon A is needed for both A and B at 08:20.",
        ),
        (
            theatre(2, *(booked(w, r, 480, anaesthetists=("X",)) for w, r in ("A1", "B2"))),
            "AB",
            "X is needed for both A and B at 08:00.",
        ),
        (theatre(1, booked("A", 1, 470)), "A", "A: Starts at 07:50, before OR 1 opens at 08:00."),
        (
            theatre(1, booked("A", 1, 440), opens=None),
            "A",
            "A would be sent for from 06:50, but the day starts at 07:00.",
        ),
        (
            theatre(1, booked("A", 1, 480), blocks=(Block("Eyes", 510),)),
            "A",
            "A: In surgery at 08:30, when OR 1 belongs to Eyes.",
        ),
        (
            theatre(1, booked("A", 1, 480), breaks=(Break(510, 520),)),
            "A",
            "A: In surgery at 08:30, when OR 1 has a break.",
        ),
        (
            theatre(2, booked("A", 1, 480, rooms=("OR 2",))),
            "A",
            "A may only use OR 2, not OR 1.",
        ),
        (theatre(2, booked("A", 1, 480), closed=True), "A", "A: OR 1 is closed."),
        (theatre(1, booked("A", 1, 480), booked("B", 9, 480)), "B", "B: No room is named OR 9."),
        (
            theatre(1, booked("A", 1, 480), booked("B", 1, 600, turn=ListPosition.FIRST)),
            "AB",
            "B should be first in OR 1, but follows A.",
        ),
        (
            theatre(2, booked("A", 1, 480), booked("B", 2, 490), beds=1),
            "AB",
            "At 07:40, A, B need 2 beds, but 1 can take them.",
        ),
        (
            theatre(
                3,
                *(booked(w, r, 480, **TOWER) for w, r in ("A1", "B2", "C3")),
                more=[Resource(Kind.EQUIPMENT, "Tower", 2)],
            ),
            "ABC",
            "At 08:00, A, B, C need 3 of Tower, but there are 2.",
        ),
    ],
)
def test_each_kind_of_problem_names_its_patients(day, ids, cause):
    first = problems(day)[0]
    assert (first.patient_ids, first.cause) == (tuple(ids), cause)
    assert len(simulate(booked_plan(day), 10).rooms) == len(room_orders(booked_plan(day)))


def test_with_no_times_the_rows_give_the_order_and_cases_follow_on():
    day = theatre(
        2, booked("B", 1, None, 60, "A"), booked("C", 2, None), booked("A", 1, None, 60, "A")
    )
    plan = booked_plan(day)
    assert [enters(plan, who) for who in "BCA"] == [480, 480, 560]
    assert broken_rules(plan) == [] == check_plan(plan)


def fewest_changes(booking, orders):
    """By trying ever more cases, until the others are as booked."""
    ids = [who for order in booking.values() for who in order]
    for count in range(len(ids) + 1):
        for moved in combinations(ids, count):
            if stay_as_booked(booking, orders, moved):
                return count
    raise AssertionError


def stay_as_booked(booking, orders, moved):
    return all(
        [who for who in booking.get(room, []) if who not in moved]
        == [who for who in orders.get(room, []) if who not in moved]
        for room in {*booking, *orders}
    )


@settings(max_examples=30)
@given(theatre_days(most=8), SEEDS)
def test_the_changes_listed_are_those_made_and_never_more_than_allowed(day, seed):
    dice = random.Random(seed)
    day = replace(
        day, patients=tuple(replace(p, rooms=(), turn=ListPosition.ANY) for p in day.patients)
    )
    rooms = [room.name for room in day.units_of_kind(Kind.ROOM)]
    for patient in day.patients:
        start = dice.choice([None, dice.randint(480, 900)])
        day = day.with_patient(patient.id, booked_room=dice.choice(rooms), booked_start=start)
    for most in 0, dice.randint(1, 3):
        plan = posted(day, max_changes=most)
        booking, orders = booked_orders(day), room_orders(plan)
        listed = [change.patient_id for change in departures(booking, plan)]
        assert stay_as_booked(booking, orders, listed)
        assert len(listed) == fewest_changes(booking, orders) <= most


def test_four_changes_cut_a_bookings_overtime():
    day = load_lists(5, booked=True)
    assert overtime(posted(day, 5_000_000, max_changes=4)) < 0.5 * overtime(booked_plan(day))


def test_a_booking_that_cannot_be_kept_to_says_why():
    day = theatre(2, booked("A", 1, 480, rooms=("OR 2",)))
    with pytest.raises(InputError, match="mending that takes 1 change: A"):
        posted(day, max_changes=0)
    assert departures(booked_orders(day), posted(day, max_changes=1)) == [("A", "OR 1", "OR 2")]
    with pytest.raises(InputError, match="Only the goal Finish on time"):
        solve(day, settings=Settings(), max_changes=1)
    with pytest.raises(InputError, match="books no patient"):
        posted(theatre(1, case("A", 60)), max_changes=1)


@pytest.mark.parametrize(
    ("minutes", "cases", "doubted"), [(60, 30, True), (75, 30, False), (60, 3, False)]
)
def test_a_duration_that_many_past_cases_contradict_is_pointed_out(minutes, cases, doubted):
    library = Library((LibraryEntry("Hernia", surgery=Fuzzy(75, 95, 130), cases=(0, cases, 0)),))
    doubts = doubtful_durations(theatre(1, case("A", minutes, procedure="hernia")), library)
    assert [doubt.text for doubt in doubts] == [
        "A: booked 60 min; 8 of 10 such cases took 75–130."
    ] * doubted


def test_a_case_that_must_move_goes_to_a_room_of_its_own_service():
    eyes = (booked(who, 1, None, 170, service="Eyes") for who in "ABC")
    others = booked("D", 2, None, 30, service="Feet"), booked("E", 3, None, 150, service="Eyes")
    day = theatre(3, *eyes, *others)
    assert [
        change.room
        for change in departures(booked_orders(day), posted(day, 2_000_000, max_changes=1))
    ] == ["OR 3"]
