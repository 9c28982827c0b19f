import random
from dataclasses import replace

import pytest
from hypothesis import given

from solver import Day, Fuzzy, InputError, Kind, Patient, Settings, check_plan, solve
from solver.editing import describe_cost, list_changes
from solver.model import Status, certain, numbered_resources
from solver.planners import move_case, refit, why_not_in_room
from tests.shared_days import load_day
from tests.strategies import SEEDS, days

SST = Settings("sst")
# Two rooms, each with a case of 60 minutes and then one of 90.
DAY = Day(
    tuple(
        Patient(who, certain(20), certain(minutes), certain(30))
        for who, minutes in (("A", 60), ("B", 60), ("C", 90), ("D", 90))
    ),
    numbered_resources(2, 8),
)


def room_orders(plan):
    rooms = [unit.name for unit in plan.day.units_of_kind(Kind.ROOM)]
    return {r: [b.patient_id for b in plan.timelines.get((Kind.ROOM, r), [])] for r in rooms}


def planned(day=DAY):
    return solve(day, settings=SST).plan


@given(days(locks=True), SEEDS)
def test_a_move_changes_no_other_room_or_turn_or_is_refused_for_a_rule(day, seed):
    dice, plan = random.Random(seed), planned(day)
    who = dice.choice(day.listed).id
    expected = {room: [p for p in order if p != who] for room, order in room_orders(plan).items()}
    room = dice.choice(list(expected))
    position = dice.randint(0, len(expected[room]))
    expected[room].insert(position, who)
    try:
        moved = move_case(plan, who, room, position)
    except InputError as error:
        assert why_not_in_room(day, who, room) or "fixed" in str(error)
    else:
        assert check_plan(moved) == []
        assert room_orders(moved) == expected


def test_a_move_tells_what_it_changed_and_cost():
    plan = planned()
    assert room_orders(plan) == {"OR 1": ["A", "C"], "OR 2": ["B", "D"]}
    moved = move_case(plan, "D", "OR 1", 1)
    changes = [
        str(change).split(", pre-op")[0].split(", recovery")[0]
        for change in list_changes(plan, moved)
    ]
    assert changes == ["D: OR 2 → OR 1", "C: 1 h 30 min later, at 09:50"]
    shown = round(moved.mean_finish.likely) - round(plan.mean_finish.likely)
    assert describe_cost(plan, moved).endswith(
        f"mean finish {shown} min later at likely durations, 2 cases change room or time."
    )
    assert move_case(plan, "D", "OR 2", 1) is plan


@pytest.mark.parametrize(
    ("who", "change", "words"),
    [
        ("D", {"rooms": ("OR 2",)}, "D may only use OR 2."),
        ("D", {"locked_room": "OR 2"}, "D is locked to OR 2."),
        ("C", {"fixed_time": 8 * 60 + 20}, "This would delay C, fixed at 08:20."),
        ("D", {"fixed_time": 8 * 60 + 20}, None),
    ],
)
def test_a_forbidden_drop_says_why(who, change, words):
    plan = refit(planned(), DAY.with_patient(who, **change))
    if words is None:
        assert move_case(plan, "D", "OR 1", 1).case_by_id["D"].surgery.start == certain(80)
    else:
        with pytest.raises(InputError, match=words):
            move_case(plan, "D", "OR 1", 1)


@pytest.fixture(scope="module")
def hospital_plan():
    return solve(load_day("hospital-day"), settings=Settings(effort="quick")).plan


def test_refitting_an_unchanged_day_changes_nothing(hospital_plan):
    assert list_changes(hospital_plan, refit(hospital_plan, hospital_plan.day)) == []


def test_a_new_patient_is_fitted_in_without_reshuffling(hospital_plan):
    new = Patient("New", Fuzzy(20, 30, 40), Fuzzy(40, 60, 90), Fuzzy(40, 60, 90))
    day = replace(hospital_plan.day, patients=(*hospital_plan.day.patients, new))
    changes = list_changes(hospital_plan, refit(hospital_plan, day))
    moved = [change.patient_id for change in changes if change.moved]
    assert "New" in moved and len(moved) <= 3


def test_taking_a_patient_out_delays_nobody_and_keeps_the_rooms(hospital_plan):
    plan = refit(hospital_plan, hospital_plan.day.with_patient("C010", status=Status.ON_HOLD))
    assert len(plan.cases) == len(hospital_plan.cases) - 1
    for case in plan.cases:
        old = hospital_plan.case_by_id[case.patient_id]
        assert case.room == old.room and case.surgery.start.likely <= old.surgery.start.likely


def test_fixing_a_case_where_it_stands_keeps_the_rooms_and_their_orders(hospital_plan):
    for case in hospital_plan.cases[:8]:
        time = hospital_plan.day.clock(case.surgery.start.likely)
        day = hospital_plan.day.with_patient(case.patient_id, fixed_time=time)
        plan = refit(hospital_plan, day)
        assert room_orders(plan) == room_orders(hospital_plan)
        assert plan.case_by_id[case.patient_id].preop.start.shortest == case.preop.start.likely


@given(days(), SEEDS)
def test_swapping_two_cases_that_are_alike_changes_no_other(day, seed):
    model = random.Random(seed).choice(day.listed)
    day = replace(day, patients=(*day.patients, replace(model, id="Twin")))
    plan = planned(day)
    room = plan.case_by_id["Twin"].room
    order = room_orders(plan)[room]
    if model.id in order and order.index("Twin") == order.index(model.id) + 1:
        moved = move_case(plan, "Twin", room, order.index(model.id))
        assert {change.patient_id for change in list_changes(plan, moved)} == {model.id, "Twin"}


@given(days(), SEEDS)
def test_a_drop_brings_nobody_forward_in_a_room_that_it_does_not_touch(day, seed):
    dice, plan = random.Random(seed), planned(day)
    case = dice.choice(plan.cases)
    room = dice.choice(
        [r for r in room_orders(plan) if not why_not_in_room(day, case.patient_id, r)]
    )
    for after in move_case(plan, case.patient_id, room, 0).cases:
        if after.room not in (room, case.room):
            before = plan.case_by_id[after.patient_id]
            assert after.surgery.start.likely >= before.surgery.start.likely
