from dataclasses import replace

import pytest

from solver import Day, Fuzzy, Kind, Patient, Resource, Settings, solve
from solver.analysis import figures
from solver.booking import booked_plan
from solver.model import ZERO, Scenario, certain, numbered_resources
from solver.planners import explain_start

PATIENTS = (
    Patient("A", certain(20), Fuzzy(50, 60, 70), certain(30)),
    Patient("B", certain(20), Fuzzy(70, 80, 120), certain(30)),
)
DAY = Day(PATIENTS, numbered_resources(2, 2))


def planned(day):
    return solve(day, settings=Settings("sst")).plan


def test_the_figures_of_a_day_checked_by_hand():
    room = Resource(Kind.ROOM, "OR 1", closes=DAY.start + 150)
    plan = planned(replace(DAY, resources=(room, *numbered_resources(0, 2))))
    assert plan.mean_finish == Fuzzy(135, 150, 180)
    assert figures.last_out(plan) == Fuzzy(170, 190, 240)
    assert list(figures.room_utilisation(plan)) == [120 / 150, 140 / 160, 190 / 210]
    steps = [(0, 1), (20, 0), (60, 1), (80, 1), (110, 0), (160, 1), (190, 0)]
    assert figures.beds_in_use(plan, Scenario.LIKELY) == steps
    assert figures.peak_beds(plan) == certain(1)
    (late,) = figures.overtime(plan)
    assert late.patients == (("B", Fuzzy(0, 10, 60)),)
    assert figures.room_overtime(plan) == Fuzzy(0, 10, 60)


def test_optimal_is_said_only_when_proved():
    assert "optimal" in figures.describe_proof(484.0, 484.0)
    assert "more than 1 minute a patient" in figures.describe_proof(484.0, 483.999)
    assert "more than 3 minutes a patient" in figures.describe_proof(484.0, 481.9)


def both(**changes):
    return DAY.with_patient("A", **changes).with_patient("B", **changes)


@pytest.mark.parametrize(
    ("day", "reason"),
    [
        (DAY, "Starts as soon as the day begins."),
        (
            both(surgeons=("Surgeon S",), rooms=("OR 2",), preop=ZERO),
            "Waits for OR 2, used by A until 08:00.",
        ),
        (
            both(surgeons=("Surgeon S",)).with_patient("B", rooms=("OR 2",)),
            "Waits for Surgeon S, in OR 1 until 08:20.",
        ),
        (
            replace(both(rooms=("OR 1",)), room_turnover=15),
            "Waits for OR 1, used by A until 08:20, then 15 min of turnover.",
        ),
        (
            replace(both(preop=ZERO), resources=numbered_resources(2, 1)),
            "No recovery bed before 08:30.",
        ),
        (
            replace(both(recovery=ZERO), resources=numbered_resources(2, 1)),
            "No pre-op bed before 07:20.",
        ),
        (DAY.with_patient("B", earliest=540), "Cannot start before 09:00, their earliest time."),
        (DAY.with_patient("B", fixed_time=600), "Surgery is fixed at 10:00."),
    ],
)
def test_a_start_is_explained(day, reason):
    assert explain_start(planned(day), "B") == reason


def test_a_closed_bed_is_not_counted_against_the_peak():
    patient = Patient("A", certain(30), certain(60), ZERO, booked_room="OR 1", booked_start=480)
    patients = patient, replace(patient, id="B", booked_room="OR 2")
    resources = *numbered_resources(2, 1), Resource(Kind.BED, "Spare", closed=True)
    shortage = figures.describe_bed_shortage(booked_plan(Day(patients, resources)), Scenario.LIKELY)
    assert shortage == "At 07:30, 2 patients need a bed, and there are 1."
