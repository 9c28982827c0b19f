import random
from dataclasses import replace

from hypothesis import given

from solver import Day, Fuzzy, InputError, Patient, Settings, check_plan, solve
from solver.editing import list_changes
from solver.encoding import find_obstacles
from solver.following import find_contradictions, record_as_planned
from solver.model import ZERO, Actual, Stage, certain, numbered_resources
from solver.planners import explain_start, move_case, refit
from tests.budgets import BRIEF, little_work
from tests.strategies import SEEDS, days, upset

SST = Settings("sst")


def crisp(who, *minutes, **rules):
    return Patient(who, *map(certain, minutes), **rules)


def assert_keeps_the_past(plan):
    day = plan.day
    assert check_plan(plan) == []
    for patient in day.listed:
        explain_start(plan, patient.id)
        for stage, actual in zip(Stage, patient.actual, strict=True):
            start = plan.case_by_id[patient.id].stay(stage).start
            if actual is not None:
                assert start == certain(day.minute(actual.start))
            elif stage >= patient.stages_started and patient.duration(stage):
                assert min(start) >= day.minute(day.now)


@given(days(locks=True), SEEDS)
def test_a_replan_at_any_moment_keeps_the_past_and_every_rule(day, seed):
    dice, plan, now = random.Random(seed), solve(day, settings=SST).plan, day.start
    for step in range(3):
        now += dice.randint(0, 150)
        day = record_as_planned(plan, now)
        for number in range(dice.randint(0, 4)):
            upset_day = upset(day, dice, 10 * step + number)
            day = day if find_obstacles(upset_day) else upset_day
        plan, now = refit(plan, day), day.now
        assert_keeps_the_past(plan)
    for algorithm in "auto", "sst":
        with little_work():
            found = solve(day, settings=replace(BRIEF, algorithm=algorithm), start_from=plan)
        assert_keeps_the_past(found.plan)
    try:
        moved = move_case(plan, dice.choice(day.listed).id, "OR 1", dice.randint(0, 6))
    except InputError:
        return
    assert_keeps_the_past(moved)


@given(days(spread=False), SEEDS)
def test_a_day_that_runs_to_plan_needs_no_change(day, seed):
    plan = solve(day, settings=SST).plan
    day = record_as_planned(plan, day.start + random.Random(seed).randint(0, 400))
    assert find_contradictions(day) == []
    assert list_changes(plan, refit(plan, day)) == []


def test_a_spread_on_preop_does_not_make_a_punctual_day_drift():
    patients = [Patient(who, Fuzzy(20, 30, 45), certain(90), Fuzzy(40, 60, 90)) for who in "ABC"]
    plan, day = morning(1, 3, *patients, now=50)
    assert list_changes(plan, refit(plan, day)) == []


def morning(rooms, beds, *patients, now, turnover=0):
    day = Day(patients, numbered_resources(rooms, beds), start=0, room_turnover=turnover)
    plan = solve(day, settings=SST).plan
    return plan, record_as_planned(plan, now)


def overrun(day, who, until):
    preop, surgery, _ = day.patient_by_id[who].actual
    return day.with_patient(who, actual=(preop, replace(surgery, expected_end=until), None))


def test_after_an_overrun_the_next_patient_waits_in_bed_and_later_ones_do_not():
    patients = crisp("A", 20, 60, 30), crisp("B", 20, 70, 30), crisp("C", 20, 80, 30)
    plan, day = morning(1, 3, *patients, now=70)
    after = refit(plan, overrun(day, "A", until=105))
    _, second, third = after.cases
    assert (second.preop.end, second.preop.leave) == (certain(80), certain(105))
    assert third.preop.leave == third.preop.end == certain(175)
    told = [change.what[0] for change in list_changes(plan, after)]
    assert told == ["25 min later, at 01:45", "25 min later, at 02:55"]


def test_a_revised_end_keeps_the_stages_spread_for_the_time_left():
    plan, day = morning(1, 1, Patient("A", certain(20), Fuzzy(30, 60, 120), ZERO), now=70)
    assert refit(plan, overrun(day, "A", until=110)).cases[0].surgery.end == Fuzzy(90, 110, 150)


def test_with_one_bed_the_two_patients_swap():
    plan, day = morning(1, 1, crisp("A", 20, 60, 30), crisp("B", 20, 70, 30), now=70)
    first, second = refit(plan, overrun(day, "A", until=105)).cases
    assert first.recovery.start == second.surgery.start == certain(105)


def test_an_emergency_takes_the_first_room_ahead_of_a_patient_in_preop():
    patients = crisp("A", 20, 60, 30), crisp("B", 20, 200, 30), crisp("C", 20, 210, 30)
    plan, day = morning(2, 4, *patients, now=70, turnover=10)
    emergency = crisp("E", 10, 50, 30, emergency=True)
    after = refit(plan, replace(day, patients=(*day.patients, emergency))).case_by_id
    assert (after["E"].room, after["E"].surgery.start) == (after["A"].room, certain(90))
    assert after["C"].preop.leave == after["C"].surgery.start == certain(150)


def test_a_closed_room_finishes_its_case_and_takes_no_more():
    patients = [crisp(who, 10, 60 + n, 10) for n, who in enumerate("ABCD")]
    plan, day = morning(2, 4, *patients, now=30)
    resources = (replace(day.resources[0], closed=True), *day.resources[1:])
    after = refit(plan, replace(day, resources=resources))
    assert [case.room for case in after.cases] == ["OR 1", "OR 2", "OR 2", "OR 2"]


def test_records_that_contradict_each_other_are_flagged():
    _, day = morning(2, 2, crisp("A", 10, 60, 10), crisp("B", 10, 60, 10), now=30)
    day = day.with_patient("B", actual=(Actual(5, 2), Actual(1, 40, "OR 1"), None))
    assert [fault.message for fault in find_contradictions(day)] == [
        "B: Pre-op ends before it starts.",
        "B: Surgery starts before Pre-op is over.",
        "B: Surgery has a time that is still to come.",
        "A and B are both recorded with OR 1 at 00:10.",
    ]
