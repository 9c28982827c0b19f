import random
from dataclasses import replace

import pytest
from hypothesis import given, settings

from solver import InputError, check_plan, solve
from solver.advice import postponements, suggest
from solver.booking import booked_plan, departures
from solver.editing import list_changes
from solver.encoding import check_day, room_orders
from solver.following import record_as_planned
from solver.model import Actual, Kind, ListPosition, Resource, Status, overtaken_emergencies
from solver.planners import explain_start, move_case, refit, swap_cases
from tests.budgets import BRIEF, little_work
from tests.posted import SMOOTH, case, enters, overtime, posted, theatre
from tests.shared_days import load_lists
from tests.strategies import SEEDS, theatre_days, upset

TWO_LISTS = theatre(
    2, case("A1", 200, "A"), case("A2", 90, "A"), case("B1", 150, "B"), case("B2", 60, "B")
)


@pytest.fixture(autouse=True, scope="module")
def _little_work():
    with little_work():
        yield


def can_be_planned(day):
    try:
        check_day(day)
    except InputError:
        return False
    return True


def moved(before, after):
    return {change.patient_id for change in list_changes(before, after) if change.moved}


@settings(max_examples=40)
@given(theatre_days(), SEEDS)
def test_a_replan_at_any_moment_keeps_the_past_and_every_rule(day, seed):
    dice, plan, now = random.Random(seed), posted(day), day.start
    for step in range(3):
        day = record_as_planned(plan, now + dice.randint(0, 150))
        for number in range(dice.randint(0, 4)):
            surprised = upset(day, dice, 10 * step + number)
            day = surprised if can_be_planned(surprised) else day
        plan, now = refit(plan, day), day.now
        assert plan.posted and check_plan(plan) == [] == overtaken_emergencies(plan)
        assert all(explain_start(plan, patient.id) for patient in day.listed)
    assert check_plan(posted(day, start_from=plan)) == []


@settings(max_examples=40)
@given(theatre_days(), SEEDS)
def test_a_drop_gives_exactly_the_orders_asked_for_or_names_the_rule(day, seed):
    dice, plan = random.Random(seed), posted(day)
    who, room = dice.choice(day.listed).id, dice.choice(plan.cases).room
    wanted = {
        r: [other for other in order if other != who] for r, order in room_orders(plan).items()
    }
    position = dice.randint(0, len(wanted[room]))
    wanted[room].insert(position, who)
    try:
        after = move_case(plan, who, room, position)
    except InputError as error:
        assert "may only use" in str(error) or "on the list" in str(error)
    else:
        assert room_orders(after) == {room: order for room, order in wanted.items() if order}


@pytest.mark.parametrize("goal", ["mean", "smooth"])
def test_like_cases_swap_rooms_and_nothing_else_moves(goal):
    day = theatre(3, *(case(f"P{n}", 60 if n < 6 else 75) for n in range(9)))
    plan = posted(day, settings=replace(BRIEF, objective=goal))
    one = plan.case_by_id["P0"]
    other = next(c for c in plan.cases[:6] if c.room != one.room)
    after = swap_cases(plan, "P0", other.patient_id)
    assert {change.patient_id for change in list_changes(plan, after)} == {"P0", other.patient_id}
    assert after.case_by_id["P0"].room == other.room
    unlike = next(c for c in plan.cases[6:] if c.room != one.room)
    assert swap_cases(plan, "P0", unlike.patient_id).case_by_id["P0"].room == unlike.room


def test_a_drop_out_of_turn_is_refused():
    plan = posted(theatre(1, case("A", 60, turn=ListPosition.FIRST), case("B", 60)))
    with pytest.raises(InputError, match="A is first on the list"):
        move_case(plan, "B", "OR 1", 0)


def test_a_late_case_that_is_marked_first_moves_to_the_start_of_its_room():
    plan = posted(TWO_LISTS)
    room = plan.case_by_id["A1"].room
    first, second = room_orders(plan)[room]
    after = refit(plan, TWO_LISTS.with_patient(second, turn=ListPosition.FIRST))
    assert room_orders(after)[room] == [second, first] and enters(after, second) == 8 * 60


def infected_case_under_way():
    """At 08:30, alone in OR 1, which will be free long before the other two."""
    patients = (
        case("Infected", 60, "A", turn=ListPosition.LAST, locked_room="OR 1"),
        case("B", 300, "B", locked_room="OR 2", turn=ListPosition.FIRST),
        case("C", 300, "C", locked_room="OR 3", turn=ListPosition.FIRST),
        case("Next", 200, "D", locked_room="OR 2"),
    )
    plan = posted(theatre(3, *patients))
    return refit(plan, record_as_planned(plan, 8 * 60 + 30).with_patient("Next", locked_room=None))


def closed(day, *rooms):
    return replace(day, resources=tuple(replace(r, closed=r.name in rooms) for r in day.resources))


def test_nobody_joins_a_room_whose_last_case_has_gone_in():
    plan = infected_case_under_way()
    day = closed(plan.day, "OR 2")
    unmarked = day.with_patient("Infected", turn=ListPosition.ANY)
    assert refit(plan, unmarked).case_by_id["Next"].room == "OR 1"
    for after in refit(plan, day), posted(day), *(one.plan for one in suggest(plan)):
        assert room_orders(after)["OR 1"] == ["Infected"]
    with pytest.raises(InputError, match="Infected is last on the list"):
        move_case(plan, "Next", "OR 1", 1)


def test_a_case_that_can_only_follow_the_last_one_is_said_to():
    plan = infected_case_under_way()
    after = refit(plan, closed(plan.day, "OR 2", "OR 3"))
    (change,) = (one for one in list_changes(plan, after) if one.patient_id == "Next")
    assert "follows Infected, who is last on the list" in change.what
    assert explain_start(after, "Next").startswith("Follows Infected, who is last on the list.")


@pytest.mark.parametrize("infected_in", ["OR 1", "OR 2"])
@pytest.mark.parametrize("other_minutes", [60, 300])
def test_an_emergency_follows_the_last_case_only_to_go_sooner_and_is_said_to(
    infected_in, other_minutes
):
    other_in = "OR 1" if infected_in == "OR 2" else "OR 2"
    patients = (
        case("Infected", 60, turn=ListPosition.LAST, locked_room=infected_in),
        case("Other", other_minutes, locked_room=other_in),
    )
    plan = posted(theatre(2, *patients))
    day = record_as_planned(plan, 11 * 60 + 30)
    after = refit(plan, replace(day, patients=(*day.patients, case("E", 60, emergency=True))))
    (change,) = list_changes(plan, after)
    follows = other_minutes == 300
    assert after.case_by_id["E"].room == (infected_in if follows else other_in)
    assert ("follows Infected, who is last on the list" in change.what) == follows


@pytest.mark.parametrize("room", ["OR 3", "OR 4", "OR 7"])
def test_the_like_cases_of_a_closed_room_keep_their_order(room):
    day = load_lists(4)
    like = tuple(case(f"L{number}", 60, "Z", locked_room=room) for number in range(4))
    plan = posted(replace(day, patients=(*day.patients[:14], *like)), 2_000_000)
    day = plan.day
    for patient in like:
        day = day.with_patient(patient.id, locked_room=None)
    after = refit(plan, closed(day, room))
    turns = [sorted(like, key=lambda patient: enters(one, patient.id)) for one in (plan, after)]
    assert turns[0] == turns[1]


def test_an_edit_to_one_room_changes_no_time_in_the_others():
    plan = booked_plan(load_lists(4, booked=True))
    plan = refit(plan, plan.day, SMOOTH)
    tempted = replace(SMOOTH, send_early=0)  # By these weights, every call could be bettered.
    calls = {one.patient_id: (one.preop.start.likely, one.room) for one in plan.cases}
    after = refit(plan, plan.day.with_patient("C06", status=Status.ON_HOLD), tempted)
    changed = [one for one in after.cases if one.preop.start.likely != calls[one.patient_id][0]]
    assert {one.room for one in changed} <= {calls["C06"][1]}


def test_a_list_stays_in_its_room_when_staff_take_its_last_case_early():
    day = theatre(
        2, case("A", 60, "A", rooms=("OR 1",)), case("Z", 60, "A", turn=ListPosition.LAST)
    )
    plan = posted(day)
    day = day.with_patient("A", rooms=()).with_patient(
        "Z", actual=(Actual(450, 480), Actual(480, unit="OR 1"), None)
    )
    assert room_orders(refit(plan, replace(day, now=485))) == {"OR 1": ["Z", "A"]}


def test_a_suggestion_names_the_surgeon_whose_other_cases_it_delays():
    patients = (
        case("A1", 150, "A"),
        case("A2", 100, "A", turn=ListPosition.FIRST),
        case("B", 420, "B"),
    )
    day = theatre(2, *patients).with_patient("A1", locked_room="OR 1")
    plan = posted(day.with_patient("B", locked_room="OR 2").with_patient("A2", locked_room="OR 2"))
    plan = refit(plan, plan.day.with_patient("A2", locked_room=None))
    first, *_ = suggest(plan)
    assert first.patient_ids == ("A2",) and "Surgeon A" in first.text.partition("Later:")[2]


def test_a_punctual_day_keeps_its_rooms_orders_and_nearly_all_its_times():
    first = plan = posted(load_lists(4), 5_000_000)
    for now in range(7 * 60 + 10, 17 * 60, 97):
        plan = refit(plan, record_as_planned(plan, now))
    assert room_orders(plan) == room_orders(first) and len(moved(first, plan)) <= 2


def test_a_case_taken_out_lets_its_room_close_up_and_moves_no_other():
    plan = posted(TWO_LISTS)
    first, second = room_orders(plan)[plan.case_by_id["A1"].room]
    after = refit(plan, TWO_LISTS.with_patient(first, status=Status.ON_HOLD))
    assert moved(plan, after) == {first, second} and enters(after, second) == 8 * 60


def test_a_new_case_joins_its_surgeons_list():
    plan = posted(TWO_LISTS)
    after = refit(plan, replace(TWO_LISTS, patients=(*TWO_LISTS.patients, case("B3", 40, "B"))))
    assert after.case_by_id["B3"].room == plan.case_by_id["B1"].room
    assert departures(room_orders(plan), after) == []


def test_under_the_goal_any_plan_becomes_a_posted_one_with_the_same_orders():
    plan = solve(TWO_LISTS, settings=BRIEF).plan
    after = refit(plan, TWO_LISTS, SMOOTH)
    assert after.posted and room_orders(after) == room_orders(plan)


def test_after_an_overrun_a_later_list_is_not_moved_but_suggested_for_the_room_that_frees_first():
    patients = (
        case("A", 200, "A", locked_room="OR 1"),
        case("B", 260, "B", locked_room="OR 2"),
        case("C", 200, "C"),
    )
    plan = posted(theatre(2, *patients))
    plan = move_case(plan, "C", "OR 1", 1)
    day = record_as_planned(plan, 10 * 60)
    preop, surgery, _ = day.patient_by_id["A"].actual
    late = refit(
        plan, day.with_patient("A", actual=(preop, replace(surgery, expected_end=15 * 60), None))
    )
    assert late.case_by_id["C"].room == "OR 1"
    (found,) = suggest(late)
    assert found.text.startswith(
        "OR 2 will be free first, so move C (Surgeon C) there from OR 1: saves 2 h"
    )
    assert found.saves == round(overtime(late, 10_000)) - round(overtime(found.plan, 10_000))


def test_suggestions_for_a_booking_each_stand_alone_and_add_up():
    booking = booked_plan(load_lists(4, booked=True))
    found, orders = suggest(booking, most=3), room_orders(booking)
    assert len(found) == 3
    for one in found:
        assert check_plan(one.plan) == [] == check_plan(one.plan_so_far) and one.saves > 0
        assert len(departures(orders, one.plan)) == len(one.patient_ids)
        assert len(departures(orders, one.plan_so_far)) == one.changes_so_far
    curve = [one.overtime_so_far for one in found]
    assert curve == sorted(curve, reverse=True) and curve[-1] < 0.7 * overtime(booking)
    assert suggest(booking, stop=lambda: True, most=3)[1:] == []


@pytest.mark.parametrize("as_booked", [False, True])
def test_postponing_is_offered_by_what_it_saves_for_its_priority_and_never_done(as_booked):
    patients = (
        case(who, 200, booked_room="OR 1", priority=p) for who, p in (("A", 3), ("B", 1), ("C", 2))
    )
    day = theatre(1, *patients, case("Short", 20, booked_room="OR 1", emergency=True))
    plan = booked_plan(day) if as_booked else posted(day)
    found = postponements(plan)
    assert [one.patient.id for one in found] == ["B", "C", "A"]
    assert found[0].plan.day.patient_by_id["B"].status is Status.ON_HOLD and found[0].saves > 150
    assert found[0].plan.as_booked is as_booked and len(plan.day.listed) == 4


def test_a_surgery_shorter_than_the_turnover_of_the_only_bed_that_could_free_still_gets_a_plan():
    in_bed = [(Actual(480, unit=f"Bay {number}"), None, None) for number in (1, 2)]
    day = theatre(
        1,
        case("A", 10, actual=in_bed[0]),
        case("B", 10, actual=in_bed[1]),
        case("C", 10),
        case("D", 10),
    )
    beds = Resource(Kind.BED, "Bay", 2, turnover=30)
    plan = posted(replace(day, resources=(day.resources[0], beds), now=500))
    assert max(one.recovery.end.likely for one in plan.cases) < 12 * 60
