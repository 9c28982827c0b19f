from dataclasses import replace
from itertools import pairwise
from unittest.mock import patch

import pytest
from hypothesis import given, reject, settings

from solver.analysis import forecasts
from solver.following import record_as_planned
from solver.model import (
    ZERO,
    BedUse,
    Break,
    Day,
    Fuzzy,
    InputError,
    Kind,
    Objective,
    Patient,
    Resource,
    certain,
    check_plan,
    find_faults,
    format_duration,
    numbered_resources,
)
from solver.planners import refit, solve
from solver.simulation import simulate
from solver.what_if import Option, Variation, WhatIf, explore, words
from solver.what_if import days as variants
from solver.what_if.figures import cost
from tests.budgets import BRIEF, little_work
from tests.strategies import SEEDS, days, theatre_days


@pytest.fixture(autouse=True)
def brief_searches(monkeypatch):
    monkeypatch.setattr(forecasts, "_entries", [])
    with little_work(), patch.object(forecasts, "usual_runs", lambda _: 201):
        yield


def alike(count, preop, surgery, recovery, **rules):
    durations = [certain(minutes) for minutes in (preop, surgery, recovery)]
    return tuple(Patient(f"P{number}", *durations, **rules) for number in range(count))


def findings(patients, resources, **options):
    return explore(solve(Day(patients, tuple(resources)), settings=BRIEF).plan, BRIEF, **options)


def scores(found, kind):
    today = words.units_today(found, kind)
    return {today + rung.units: rung.plan and rung.plan.score for rung in found.ladder(kind)}


def test_beds_limit_until_each_room_has_one():
    found = findings(alike(3, 0, 60, 100), numbered_resources(3, 1))
    assert scores(found, Kind.BED) == {
        0: None,
        1: 260,
        2: pytest.approx(580 / 3),
        3: 160,
        4: 160,
        5: 160,
    }
    assert words.describe_limit(found) == (
        "Beds limit today. With 1 more bed: patients out 1 h 7 min earlier at likely durations."
    )
    assert words.describe_enough(found, Kind.BED) == "Beyond 3 beds, more do not help."
    assert words.describe_enough(found, Kind.ROOM) == "Beyond 1 room, more do not help."
    assert "No bed can be used for recovery" in words.describe_option(found.ladder(Kind.BED)[0])


@pytest.mark.parametrize(
    ("recoveries", "beds"),
    [((400, 381, 380, 380), 4), ((400, 380, 380, 380), 3), ((400, 380, 380, 379), None)],
)
def test_the_sentence_names_the_bed_at_which_the_plot_levels_off(recoveries, beds):
    plans = [
        solve(Day(alike(1, 0, 60, minutes), numbered_resources(1, 3)), settings=BRIEF).plan
        for minutes in recoveries
    ]
    options = [
        Option(Variation.BEDS if n else Variation.NONE, n, plans[n + 1]) for n in (0, -1, 1, 2)
    ]
    found = WhatIf(plans[1], Objective.MEAN, tuple(options), 1.0)
    expected = f"Beyond {beds} beds, more do not help." if beds else "More beds still help at 5."
    assert words.describe_enough(found, Kind.BED) == expected


def test_an_extra_room_takes_the_hours_and_patients_of_the_busiest():
    theatre = Resource(Kind.ROOM, "Cardiac", opens=480, closes=900, turnover=20)
    resources = theatre, Resource(Kind.ROOM, "Idle")
    found = findings(alike(2, 0, 100, 0, rooms=("Cardiac",)), resources)
    best = found.best_addition
    assert (best.variation, best.units, best.plan.score) == (Variation.ROOMS, 1, 160)
    assert best.plan.day.resources[-1] == replace(theatre, name="Extra room 1")
    assert [unit.name for unit in found.ladder(Kind.ROOM)[0].touched] == ["Idle"]


@pytest.mark.parametrize(
    ("rule", "variation"),
    [
        ({"surgeons": ("Surgeon A",)}, Variation.SURGEON),
        ({"equipment": ("Laser",)}, Variation.EQUIPMENT),
    ],
)
def test_a_surgeon_or_device_can_be_the_limit(rule, variation):
    resources = *numbered_resources(2, 0), Resource(Kind.EQUIPMENT, "Laser")
    found = findings(alike(2, 0, 100, 0, **rule), resources)
    assert (found.best_addition.variation, found.best_addition.plan.score) == (variation, 100)
    assert next(iter(rule.values()))[0] in words.describe_limit(found)


def test_shared_beds_are_compared_with_their_best_split():
    found = findings(alike(2, 30, 60, 30), numbered_resources(2, 2))
    split = found.find(Variation.SPLIT_BEDS)
    assert [bed.use for bed in split.plan.day.units_of_kind(Kind.BED)] == ["preop", "recovery"]
    assert (found.today.plan.score, split.plan.score) == (120, 135)
    assert words.describe_sharing(found).endswith(
        "patients out 15 min earlier at likely durations."
    )
    assert words.describe_limit(found).startswith("Neither")
    alone = findings(alike(2, 30, 60, 30), numbered_resources(2, 1))
    assert "cannot be split" in words.describe_sharing(alone)


def test_separate_units_get_the_bed_that_helps_and_are_compared_with_sharing():
    resources = (
        Resource(Kind.ROOM, "OR", 2),
        Resource(Kind.BED, "Chair", use=BedUse.PREOP),
        Resource(Kind.BED, "Bay", use=BedUse.RECOVERY),
    )
    found = findings(alike(2, 10, 60, 90), resources)
    assert found.best_addition.plan.day.resources[-1].use is BedUse.RECOVERY
    assert found.find(Variation.SHARED_BEDS).plan.score == 160


def test_closing_one_of_a_counted_room_keeps_the_rules_that_name_them_all():
    day = Day(
        (Patient("A", ZERO, certain(9), ZERO, rooms=("or",)),), (Resource(Kind.ROOM, "OR", 2),)
    )
    smaller = variants.with_closed(day, day.units[1])
    assert [(unit.name, unit.closed) for unit in smaller.units] == [("OR 1", False), ("OR 2", True)]
    assert (smaller.patients[0].rooms, find_faults(smaller)) == (("OR 1", "OR 2"), [])


def test_stop_keeps_what_was_found_and_draws_no_conclusion():
    seen = []
    found = findings(
        alike(3, 10, 60, 100),
        numbered_resources(3, 1),
        stop=lambda: len(seen) > 2,
        on_progress=seen.append,
    )
    assert found.options == seen[-1].options
    assert (len(found.options), found.fraction < 1) == (2, True)
    assert words.describe_limit(found).startswith("Stopped")


@settings(max_examples=15)
@given(days(locks=True, most=7), SEEDS)
def test_every_option_is_valid_and_more_is_never_worse(day, seed):
    goal = replace(BRIEF, objective=list(Objective)[seed % 2])
    plan = solve(day, settings=goal).plan
    if seed % 3 == 0:
        plan = refit(plan, record_as_planned(plan, day.start + 90))
    found = explore(plan, goal)
    for option in found.options:
        assert option.obstacle if option.plan is None else not check_plan(option.plan)
        assert words.name_option(found, option)
    for kind in Kind.BED, Kind.ROOM:
        for fewer, more in pairwise(found.ladder(kind)):
            assert cost(more, goal.objective) <= cost(fewer, goal.objective)
            count = len(variants.in_service(more.plan.day, kind))
            assert count == words.units_today(found, kind) + more.units


SMOOTH = replace(BRIEF, objective=Objective.SMOOTH)


def test_a_pool_of_staff_can_be_the_limit_by_expected_overtime():
    patients = tuple(
        Patient(f"P{n}", ZERO, Fuzzy(80, 100, 150), ZERO, staff=("Nurses",)) for n in range(3)
    )
    rooms = Resource(Kind.ROOM, "OR", 4, closes=9 * 60, breaks=(Break(15 * 60, 16 * 60),))
    day = Day(patients, (rooms, Resource(Kind.STAFF, "Nurses", 2)))
    found = explore(solve(day, settings=SMOOTH).plan, SMOOTH)
    best = found.best_addition
    assert (best.variation, words.name_option(found, best)) == (Variation.STAFF, "One more Nurses")
    before, after = (round(simulate(o.plan, 201).overtime.minutes) for o in (found.today, best))
    assert f"{format_duration(before - after)} less expected overtime" in words.describe_limit(
        found
    )
    assert found.ladder(Kind.ROOM)[0].plan is not None, "a break is no obstacle to this goal"


@settings(max_examples=6)
@given(theatre_days(most=5))
def test_with_every_rule_each_option_is_posted_valid_and_on_the_same_draws(day):
    try:
        plan = solve(day, settings=SMOOTH).plan
    except InputError:
        reject()
    for option in explore(plan, SMOOTH).options:
        if option.plan is None:
            assert option.obstacle and "Only the goal" not in option.obstacle
        else:
            assert option.plan.posted and not check_plan(option.plan)
            assert option.risk == simulate(option.plan, 201)
