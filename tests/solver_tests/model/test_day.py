from dataclasses import replace

import pytest

from solver import Day, Fuzzy, InputError, Kind, Patient, Resource, Settings, solve
from solver.model import Project, find_faults, numbered_resources

TIME = Fuzzy(10, 20, 30)
DAY = Day(
    (Patient("A", TIME, TIME, TIME), Patient("B", TIME, TIME, TIME)), numbered_resources(1, 1)
)


def test_small_hours_belong_to_the_next_day_only_on_a_night_list():
    assert Day(start=22 * 60).minute(60) == 180
    assert Day(start=7 * 60).minute(6 * 60) == -60
    (room,) = Day(resources=(Resource(Kind.ROOM, "OR", opens=480, closes=120),)).units
    assert (room.opens, room.closes) == (60, 19 * 60)


def test_counted_resources_are_numbered_and_names_ignore_case():
    day = replace(DAY, resources=(Resource(Kind.ROOM, "OR", count=2),), room_turnover=15)
    assert [(u.name, u.turnover) for u in day.units_named(Kind.ROOM, " or")] == [
        ("OR 1", 15),
        ("OR 2", 15),
    ]
    day = day.with_patient("A", surgeons=("Dr X",)).with_patient("B", surgeons=("dr  x",))
    assert len(day.units_of_kind(Kind.SURGEON)) == 1


@pytest.mark.parametrize(
    ("change", "column", "cause"),
    [
        ({"id": "A"}, "id", "more than once"),
        ({"id": " "}, "id", "no id"),
        ({"surgery": Fuzzy(30, 20, 40)}, "surgery_min", "above likely"),
        ({"preop": Fuzzy(10, 20, 15)}, "preop_max", "below likely"),
        ({"recovery": Fuzzy(-1, 20, 30)}, "recovery_min", "negative"),
        ({"recovery": Fuzzy(1, 20, 1441)}, "recovery_max", "24 hours"),
        ({"surgery": Fuzzy(0, 0, 0)}, "surgery_likely", "at least a minute"),
        ({"priority": 0}, "priority", "whole number"),
        ({"rooms": ("OR 9",)}, "rooms", "No room is named OR 9"),
        ({"equipment": ("Laser",)}, "equipment", "No equipment is named Laser"),
    ],
)
def test_a_wrong_cell_is_pinned_to_its_patient_and_column(change, column, cause):
    (fault,) = find_faults(DAY.with_patient("B", **change))
    assert (fault.patient, fault.column) == (1, column)
    assert cause in fault.message


def test_resources_past_the_limits_or_named_twice_are_faults():
    assert "limit is 200" in str(find_faults(replace(DAY, resources=numbered_resources(201, 1)))[0])
    (fault,) = find_faults(replace(DAY, resources=(*DAY.resources, Resource(Kind.ROOM, "or", 2))))
    assert (fault.resource, fault.column) == (2, "name")


@pytest.mark.parametrize("wrong", [{"seconds": 0}, {"seconds": float("nan")}, {"threads": 0}])
def test_settings_validate_themselves(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        Settings(**wrong)


def test_only_edits_that_a_plan_depends_on_put_it_out_of_date():
    result = solve(DAY)
    project = Project(DAY).with_plan(result.plan, result.lower_bound)
    renamed = project.with_day(DAY.with_patient("A", name="Example"))
    assert renamed.current_plan.day.patients[0].name == "Example"
    longer = project.with_day(DAY.with_patient("A", surgery=Fuzzy(10, 25, 30)))
    assert longer.out_of_date
    assert longer.with_plan(solve(longer.day).plan).lower_bound is None
    assert project.with_plan(result.plan).lower_bound == result.lower_bound
