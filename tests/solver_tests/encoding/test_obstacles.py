from dataclasses import replace

import pytest
from hypothesis import given

from solver import BedUse, Day, InputError, Kind, Patient, Resource, Settings, solve
from solver.encoding import find_obstacles
from solver.model import Status, certain, numbered_resources
from tests.strategies import days

TIMES = certain(30), certain(60), certain(30)
DAY = Day((Patient("A", *TIMES), Patient("B", *TIMES)), numbered_resources(2, 2))
ROOMS = numbered_resources(2, 0)
NINE = 9 * 60


def both(day=DAY, **changes):
    return day.with_patient("A", **changes).with_patient("B", **changes)


def having(*resources):
    return replace(DAY, resources=resources)


@pytest.mark.parametrize(
    ("day", "words"),
    [
        (replace(DAY, patients=()), "The patient list is empty."),
        (both(status=Status.ON_HOLD), "on hold"),
        (having(*numbered_resources(0, 2)), "no operating rooms"),
        (having(*ROOMS), "A: No bed can be used for pre-op."),
        (
            having(*ROOMS, Resource(Kind.BED, "Bay", use=BedUse.PREOP)),
            "B: No bed can be used for re",
        ),
        (
            having(*ROOMS, Resource(Kind.BED, "Bay", turnover=61)),
            "A: The only bed cannot be turned",
        ),
        (DAY.with_patient("B", rooms=("OR 1",), locked_room="OR 2"), "B: Locked to OR 2"),
        (DAY.with_patient("B", equipment=("Laser",)), "B: No equipment is named Laser."),
        (
            both(having(*DAY.resources, Resource(Kind.EQUIPMENT, "Arm")), equipment=("Arm", "Arm")),
            "A: Needs 2 of Arm at once",
        ),
        (DAY.with_patient("B", fixed_time=7 * 60), "B: Fixed at 07:00, but pre-op cannot be over"),
        (both(fixed_time=NINE, surgeons=("Surgeon S",)), "B is fixed at 09:00, but Surgeon S is"),
        (both(fixed_time=NINE, locked_room="OR 2"), "OR 2 is then taken by the fixed time of A."),
        (both(having(*numbered_resources(2, 1)), fixed_time=NINE), "Bed 1 is then taken"),
        (
            both(having(Resource(Kind.ROOM, "OR", 2, 600), *DAY.resources[2:]), fixed_time=NINE),
            "OR 1 is not available before 10:00",
        ),
    ],
)
def test_a_day_that_cannot_be_planned_is_explained(day, words):
    with pytest.raises(InputError, match=words):
        solve(day)


def test_fixed_times_that_fit_only_one_way_are_not_called_a_clash():
    day = both(fixed_time=NINE).with_patient("B", rooms=("OR 1",))
    assert [case.room for case in solve(day).plan.cases] == ["OR 2", "OR 1"]


@given(days(spread=False))
def test_a_whole_plan_can_be_fixed_where_it_stands(day):
    plan = solve(day, settings=Settings("sst")).plan
    for case in plan.cases:
        day = day.with_patient(case.patient_id, fixed_time=day.clock(case.surgery.start.likely))
    assert find_obstacles(day, plan) == []
