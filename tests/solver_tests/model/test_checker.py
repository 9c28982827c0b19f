"""One plan small enough to check by hand, broken in each way there is."""

from dataclasses import replace

import pytest

from solver.model import (
    Actual,
    BedUse,
    Case,
    Day,
    Fuzzy,
    Kind,
    Patient,
    Plan,
    Resource,
    Rule,
    Status,
    Stay,
    broken_rules,
    certain,
    check_plan,
    checked,
    numbered_resources,
)
from solver.model.rules.checker import BrokenPlanError

DURATIONS = certain(10), Fuzzy(20, 30, 40), certain(10)
STAFF = {"surgeons": ("S",), "equipment": ("Laser",)}
DAY = Day(
    (Patient("A", *DURATIONS, **STAFF), Patient("B", *DURATIONS, **STAFF)),
    (*numbered_resources(2, 2), Resource(Kind.EQUIPMENT, "Laser")),
)
START_B = Fuzzy(20, 30, 40)


def case(who, start, units, **changes):
    stays = []
    for unit, duration in zip(units, DURATIONS, strict=True):
        stays.append(Stay(unit, start, start + duration, start + duration))
        start += duration
    return replace(Case(who, *stays, **STAFF), **changes)


def b(start=START_B, units=("Bed 2", "OR 1", "Bed 2"), **changes):
    return case("B", start, units, **changes)


A = case("A", certain(0), ("Bed 1", "OR 1", "Bed 1"))


def with_resource(name, **changes):
    resources = (replace(r, **changes) if r.name == name else r for r in DAY.resources)
    return replace(DAY, resources=tuple(resources))


def test_the_plan_is_valid():
    assert check_plan(Plan(DAY, (A, b()))) == []


LATE_RECOVERY = Stay("Bed 2", certain(200), certain(210), certain(210))
BROKEN_CASES = {
    "exactly once": [(A,), (A, b(), b())],
    "overlap in OR 1 by 1 min": [(A, b(Fuzzy(20, 30, 39))), (A, b(Fuzzy(19, 30, 40)))],
    "S is needed for both": [(A, b(certain(0), ("Bed 2", "OR 2", "Bed 2")))],
    "Laser is needed for both": [(A, b(certain(0), ("Bed 2", "OR 2", "Bed 2")))],
    # Clear of A's recovery in each scenario, but before it in one and after it in the others.
    "Bed 1 is needed for both": [(A, b(Fuzzy(20, 50, 60), ("Bed 1", "OR 1", "Bed 2")))],
    "out of order": [(A, b(Fuzzy(60, 50, 60)))],
    "would be sent for from 06:55": [(case("A", certain(-5), ("Bed 1", "OR 1", "Bed 1")), b())],
    "waits between surgery and recovery": [(A, b(recovery=LATE_RECOVERY))],
    "wrong length": [(A, b(recovery=replace(b().recovery, end=certain(99), leave=certain(99))))],
    "needs a unit": [(A, b(units=(None, "OR 1", "Bed 2")))],
    "No room is named": [(A, b(units=("Bed 2", "Bed 1", "Bed 2")))],
    "lacks some surgeon": [(A, b(surgeons=()))],
    "lacks some equipment": [(A, b(equipment=()))],
}


@pytest.mark.parametrize(
    ("rule", "cases"), [(rule, cases) for rule, ways in BROKEN_CASES.items() for cases in ways]
)
def test_a_broken_plan_is_rejected(rule, cases):
    with pytest.raises(BrokenPlanError, match=rule):
        checked(Plan(DAY, cases))


@pytest.mark.parametrize(
    ("rule", "day"),
    [
        ("OR 1 has 0 min between A and B", replace(DAY, room_turnover=1)),
        ("Bed 1 has 20 min between A and A", with_resource("Bed 1", turnover=21)),
        ("Laser has 0 min between", with_resource("Laser", turnover=1)),
        ("before OR 1 opens", with_resource("OR 1", opens=DAY.start + 11)),
        ("OR 1 is closed", with_resource("OR 1", closed=True)),
        ("not for recovery", with_resource("Bed 1", use=BedUse.PREOP)),
        ("not for preop", with_resource("Bed 1", use=BedUse.RECOVERY)),
        ("may only use OR 2", DAY.with_patient("B", rooms=("OR 2",))),
        ("locked to OR 2", DAY.with_patient("B", locked_room="OR 2")),
        ("cannot start before", DAY.with_patient("B", earliest=DAY.start + 21)),
        ("is fixed at", DAY.with_patient("B", fixed_time=DAY.start + 30)),
        ("is fixed at", DAY.with_patient("B", fixed_time=DAY.start + 40)),
        ("exactly once", DAY.with_patient("B", status=Status.ON_HOLD)),
        ("starts in the past", replace(DAY, now=DAY.start + 1)),
        ("when it did", DAY.with_patient("A", actual=(Actual(DAY.start + 1), None, None))),
        ("when it did", DAY.with_patient("A", actual=(Actual(420, 429), None, None))),
        ("took place", DAY.with_patient("A", actual=(Actual(420, unit="Bed 2"), None, None))),
    ],
)
def test_a_rule_of_the_day_is_enforced(rule, day):
    assert any(rule in broken for broken in check_plan(Plan(day, (A, b()))))


def test_a_broken_rule_says_which_rule_who_where_and_when():
    (broken,) = broken_rules(Plan(replace(DAY, room_turnover=1), (A, b())))
    assert (broken.rule, broken.patient_ids) == (Rule.ONE_AT_A_TIME, ("A", "B"))
    assert (broken.resource, broken.minute) == ("OR 1", 40)
