import random
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given

from solver import Day, Fuzzy, InputError, Kind, Patient, Resource, Settings, check_plan, solve
from solver.encoding import find_obstacles
from solver.following import record_as_planned
from solver.model import (
    ZERO,
    Actual,
    Algorithm,
    GeneticParameters,
    ListPosition,
    Project,
    certain,
    numbered_resources,
    overtaken_emergencies,
)
from solver.planners import move_case, refit
from solver.storage import read_project, write_project
from tests.posted import case, enters, posted, theatre
from tests.strategies import SEEDS, days

SST = Settings("sst")
BRIEF = GeneticParameters(generations=2, population=4, rounds=2)
SEARCHES = [*product(Algorithm, ("mean", "overtime")), *[("auto", "smooth")] * 3]
IN_PREOP = read_project(Path(__file__).parents[2] / "days" / "emergency-in-preop.surgsched").day


def with_emergency_last():
    """A plan such as release 1.0 could store."""
    plan = solve(IN_PREOP.with_patient("EMERGENCY", emergency=False), settings=SST).plan
    return replace(plan, day=IN_PREOP)


@pytest.mark.parametrize(("algorithm", "objective"), dict.fromkeys(SEARCHES))
def test_an_emergency_in_preop_takes_the_room_as_it_frees(algorithm, objective):
    settings = Settings(algorithm, objective, "quick", genetic=BRIEF)
    for old in None, with_emergency_last():
        plan = solve(IN_PREOP, settings=settings, start_from=old).plan
        assert enters(plan, "EMERGENCY") == 9 * 60 + 50


def test_a_stored_plan_that_breaks_the_rule_opens_and_a_replan_mends_it(tmp_path):
    write_project(Project(IN_PREOP, plan=with_emergency_last()), tmp_path / "old.surgsched")
    plan = read_project(tmp_path / "old.surgsched").plan
    assert overtaken_emergencies(plan) == ["EMERGENCY"]
    assert enters(refit(plan, plan.day), "EMERGENCY") == 9 * 60 + 50


def test_only_a_lock_holds_an_emergency_back():
    plan = solve(IN_PREOP, settings=SST).plan
    for who, position in ("B", 1), ("EMERGENCY", 3):
        with pytest.raises(InputError, match="EMERGENCY is an emergency and goes first"):
            move_case(plan, who, "OR 1", position)
    held = solve(IN_PREOP.with_patient("EMERGENCY", fixed_time=14 * 60), settings=SST).plan
    assert enters(held, "B") < enters(held, "EMERGENCY") and overtaken_emergencies(held) == []


def waiting(who, since, minutes=60, **rules):
    actual = Actual(since, unit=None), None, None
    return Patient(who, certain(10), certain(minutes), ZERO, actual=actual, **rules)


def test_emergencies_go_by_priority_then_by_arrival():
    patients = (
        waiting("Elective", 0, 10, priority=9),
        waiting("Late", 30, 20, emergency=True),
        waiting("Early", 20, 90, emergency=True),
        waiting("Grave", 40, 120, emergency=True, priority=2),
    )
    plan = solve(Day(patients, numbered_resources(1, 4), start=0, now=60), settings=SST).plan
    order = [occupancy.patient_id for occupancy in plan.timelines[Kind.ROOM, "OR 1"]]
    assert order == ["Grave", "Early", "Late", "Elective"]


def test_a_room_is_used_while_the_emergency_waits_for_its_surgeon_but_is_free_in_time():
    patients = (
        waiting("E", 0, emergency=True, surgeons=("Surgeon A",)),
        waiting("Short", 0, 30),
        waiting("Long", 0, 200),
    )
    resources = (*numbered_resources(1, 4), Resource(Kind.SURGEON, "Surgeon A", opens=100))
    plan = solve(Day(patients, resources, start=0, now=60), settings=SST).plan
    assert [enters(plan, who) for who in ("Short", "E", "Long")] == [60, 100, 160]


@pytest.mark.parametrize("objective", ["mean", "smooth"])
@pytest.mark.parametrize("its_room", ["OR 1", "OR 2"])
def test_an_emergency_leaves_to_the_next_the_only_room_that_it_may_use(objective, its_room):
    patients = (
        waiting("Grave", 0, emergency=True, priority=2),
        waiting("Bound", 0, emergency=True, rooms=(its_room,)),
        waiting("Elective", 0),
    )
    day = Day(patients, numbered_resources(2, 4), start=0, now=60)
    plan = solve(day, settings=Settings(objective=objective, effort="quick")).plan
    assert enters(plan, "Grave") == enters(plan, "Bound") == 60


def running_day_with_emergencies(day, dice):
    if dice.random() < 0.5:
        day = replace(day, resources=(*day.resources, Resource(Kind.BED, "Spare", 20)))
    plan = solve(day, settings=SST).plan
    day = record_as_planned(plan, day.start + dice.randint(0, 300))
    beds = [bed.name for bed in day.units_of_kind(Kind.BED)]
    for number in range(dice.randint(1, 3)):
        like = dice.choice(day.listed)
        begun = Actual(day.now - dice.randint(0, 30), unit=dice.choice([None, *beds]))
        emergency = Patient(
            f"E{number}",
            dice.choice([ZERO, Fuzzy(5, 10, 20), Fuzzy(20, 30, 45)]),
            Fuzzy(20, 40, 90),
            dice.choice([ZERO, Fuzzy(10, 30, 40)]),
            surgeons=like.surgeons,
            rooms=like.rooms,
            equipment=like.equipment,
            priority=dice.randint(1, 2),
            emergency=True,
            actual=(dice.choice([None, begun]), None, None),
        )
        more = replace(day, patients=(*day.patients, emergency))
        day = day if find_obstacles(more) else more
    return plan, day


@given(days(locks=True), SEEDS)
def test_nobody_enters_a_room_that_a_ready_emergency_could_have_had(day, seed):
    dice = random.Random(seed)
    old, day = running_day_with_emergencies(day, dice)
    settings = Settings(*dice.choice(SEARCHES), genetic=BRIEF)
    found = solve(day, lambda at: at.evaluations > 0, settings=settings, start_from=old).plan
    for plan in refit(old, day, settings), found:
        assert check_plan(plan) == []
        assert overtaken_emergencies(plan) == []


@pytest.mark.parametrize("objective", ["mean", "smooth"])
def test_cases_behind_an_emergency_can_be_dragged_past_each_other(objective):
    plan = solve(IN_PREOP, settings=Settings(objective=objective, effort="quick")).plan
    for who, other in ("C", "B"), ("B", "C"):
        plan = move_case(plan, who, "OR 1", 2)
        assert enters(plan, "EMERGENCY") < enters(plan, who) < enters(plan, other)


def test_of_two_rooms_that_free_together_an_emergency_takes_the_one_with_less_to_do():
    for busy, quiet in ("OR 1", "OR 2"), ("OR 2", "OR 1"):
        cases = case("A", 60, rooms=(busy,)), case("B", 60, rooms=(quiet,))
        plan = posted(theatre(2, *cases, case("C", 400, rooms=(busy,), turn=ListPosition.LAST)))
        day = record_as_planned(plan, 8 * 60 + 30)
        day = replace(day, patients=(*day.patients, case("E", 60, emergency=True)))
        assert refit(plan, day).case_by_id["E"].room == quiet
