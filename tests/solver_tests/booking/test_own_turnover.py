"""A patient's own turnover replaces the room's 20 minutes after that case, and only there."""

from dataclasses import replace

import pytest

from solver import Kind, Settings, check_plan, solve
from solver.booking import booked_plan
from solver.encoding import find_obstacles, plannable_day, with_rules_of
from solver.exports.theatre_lists import follows_on
from solver.model import Actual, Objective, broken_rules, certain, find_faults
from solver.planners import explain_start, move_case, refit
from tests.posted import SMOOTH, case, enters, posted, theatre


def booked(who, start, room=1, **rules):
    return case(who, 60, booked_room=f"OR {room}", booked_start=start, **rules)


def exact(day):
    """With certain durations, a search has no reason to leave the room idle."""
    patients = (
        replace(p, preop=certain(p.preop.likely), surgery=certain(p.surgery.likely))
        for p in day.patients
    )
    return replace(day, patients=tuple(patients), exact=True)


def causes(day):
    return [broken.cause for broken in broken_rules(booked_plan(day))]


@pytest.mark.parametrize(("minutes", "faults"), [(-1, 1), (0, 0), (1440, 0), (1441, 1)])
def test_it_lies_between_no_time_and_a_day(minutes, faults):
    found = find_faults(theatre(1, case("A", 60, turnover=minutes)))
    assert [(fault.patient, fault.column) for fault in found] == [(0, "turnover")] * faults


def test_the_checker_says_whose_turnover_is_cut_short():
    assert causes(theatre(1, booked("A", 480, turnover=45), booked("B", 570))) == [
        "OR 1 has 30 min between A and B, but A has a turnover of their own, 45 min."
    ]
    assert not causes(theatre(1, booked("A", 480, turnover=45), booked("B", 585)))
    assert not causes(theatre(1, booked("A", 480, turnover=0), booked("B", 540)))
    assert causes(theatre(1, booked("A", 480), booked("B", 540, turnover=0))) == [
        "OR 1 has 0 min between A and B, but turnover takes 20 min."
    ]


def test_a_long_one_reaches_past_the_next_case():
    day = theatre(1, booked("A", 480, turnover=120), booked("B", 560), booked("C", 640))
    clashes = [broken.patient_ids for broken in broken_rules(booked_plan(day))]
    assert clashes == [("A", "B"), ("A", "C")]


def test_it_does_not_hold_the_surgeon():
    first = booked("A", 480, surgeon="Z", turnover=90)
    assert not causes(theatre(2, first, booked("B", 540, room=2, surgeon="Z")))


@pytest.mark.parametrize("minutes", [0, 90])
def test_a_case_with_no_time_follows_on_after_it(minutes):
    day = theatre(1, booked("A", 480, turnover=minutes), booked("B", None))
    plan = booked_plan(day)
    assert enters(plan, "B") == 540 + minutes
    assert follows_on(day, day.units_of_kind(Kind.ROOM)[0], *plan.cases)


def test_a_drag_and_a_repair_leave_time_for_it():
    day = theatre(2, booked("A", 480, turnover=60), booked("B", 480, room=2))
    assert enters(move_case(booked_plan(day), "B", "OR 1", 1), "B") == 600
    day = theatre(1, booked("A", 480, turnover=60), booked("B", 560))
    mended = refit(booked_plan(day), day)
    assert explain_start(mended, "B") == (
        "Was 09:20 OR 1. Follows A in OR 1, after that case's own turnover of 1 h."
    )


def test_the_search_leaves_the_deep_clean_for_the_end_of_the_day():
    plan = posted(theatre(1, case("A", 200, turnover=120), case("B", 200)))
    assert enters(plan, "B") < enters(plan, "A")


def test_a_new_one_delays_the_next_case_of_a_timetable_and_is_given_as_the_cause():
    plan = posted(exact(theatre(1, case("A", 60, fixed_time=480), case("B", 60))))
    after = refit(plan, plan.day.with_patient("A", turnover=50), SMOOTH)
    assert enters(after, "B") == 590
    assert "until 09:00, then that case's own turnover of 50 min." in explain_start(after, "B")


@pytest.mark.parametrize("is_emergency", [False, True])
@pytest.mark.parametrize("minutes", [0, 60])
def test_it_follows_a_surgery_that_is_under_way(minutes, is_emergency):
    in_room = Actual(450, 480), Actual(480, None, "OR 1"), None
    first = case("A", 60, turnover=minutes, actual=in_room)
    day = replace(theatre(1, first, case("B", 60, emergency=is_emergency)), now=490)
    plan = posted(exact(day))
    assert enters(plan, "B") == 540 + minutes and not broken_rules(plan)


def test_the_papers_goals_plan_as_without_it_and_say_so():
    plain = theatre(1, case("A", 60), case("B", 60))
    day = plain.with_patient("A", turnover=0)
    settings = Settings(effort="quick", threads=1)
    with pytest.warns(UserWarning, match="A has a turnover of their own. The plan ignores this"):
        plan = solve(day, settings=settings).plan
    assert plan == solve(plain, settings=settings).plan and not check_plan(plan)
    assert with_rules_of(day, plan.day) == day
    assert [fault.column for fault in find_obstacles(day)] == ["turnover", "objective"]
    (warning,) = plannable_day(day.with_patient("B", turnover=30), Objective.MEAN).warnings
    assert warning.startswith("2 patients have a turnover of their own.")
