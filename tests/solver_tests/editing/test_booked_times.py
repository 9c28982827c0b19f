"""Booked times have been told to people, so an edit changes only the rooms that it involves."""

from dataclasses import replace

import pytest

from solver.booking import booked_plan
from solver.following import record_as_planned, with_assumed_times
from solver.model import Actual, Kind, ListPosition, Project, Status
from solver.planners import refit
from tests.posted import SMOOTH, case, enters, posted, theatre
from tests.shared_days import load_lists


@pytest.fixture(scope="module")
def day():
    """The rooms open an hour before their first cases."""
    day = load_lists(4, booked=True)
    resources = (replace(r, opens=7 * 60) if r.kind is Kind.ROOM else r for r in day.resources)
    return replace(day, resources=tuple(resources))


def retimed_rooms(plan):
    booked = (patient for patient in plan.day.listed if patient.booked_room)
    return {p.booked_room for p in booked if enters(plan, p.id) != p.booked_start}


@pytest.mark.parametrize("edit_is_booked", [False, True])
@pytest.mark.parametrize(
    ("who", "edit", "room"),
    [
        ("C10", {"status": Status.ON_HOLD}, "OR 7"),
        ("C22", {"turn": ListPosition.FIRST}, "OR 7"),
        ("C10", {"turn": ListPosition.LAST}, "OR 7"),
        ("C06", {"fixed_time": 8 * 60}, "OR 4"),
        ("C05", {"earliest": 9 * 60}, "OR 4"),
    ],
)
def test_an_edit_moves_only_its_room_and_never_to_before_its_first_booked_case(
    day, who, edit, room, edit_is_booked
):
    edited = day.with_patient(who, **edit)
    plan = refit(booked_plan(edited if edit_is_booked else day), edited, SMOOTH)
    assert retimed_rooms(plan) <= {room}
    assert min(enters(plan, p.id) for p in edited.listed if p.booked_room == room) >= 8 * 60
    if "turn" in edit:
        assert min(enters(plan, p.id) for p in edited.listed if p.booked_room == room) == 8 * 60


def test_an_emergency_brings_no_waiting_patient_of_another_room_forward(day):
    day = day.with_patient("C16", booked_start=11 * 60 + 30)
    plan = refit(booked_plan(day), day, SMOOTH)
    running = record_as_planned(plan, 11 * 60 + 20)
    urgent = case("E", 60, emergency=True, rooms=("OR 4",))
    after = refit(plan, replace(running, patients=(*running.patients, urgent)), SMOOTH)
    assert retimed_rooms(after) == set()


def test_a_day_saved_without_a_baseline_keeps_the_times_that_it_had_assumed(day):
    plan = refit(booked_plan(day), day, SMOOTH)
    overran = Actual(480, 600, "OR 4", start_assumed=True, end_assumed=True)
    running = record_as_planned(plan, 500).with_patient("C05", actual=(None, overran, None))
    plan = refit(plan, replace(running, now=605), SMOOTH)
    later = with_assumed_times(Project(replace(plan.day, now=630), SMOOTH, plan), 630)
    assert later.day.patient_by_id["C05"].actual[1].end == 600


def test_a_bed_that_waiting_cannot_free_does_not_put_the_surgery_off():
    """The only bed is still being turned over after this patient's own pre-op."""
    day = theatre(1, case("A", 60), beds=1)
    plan = posted(day)
    slow = replace(day.resources[-1], turnover=90)
    day = replace(day, resources=(*day.resources[:-1], slow))
    running = record_as_planned(replace(plan, day=day), 14 * 60)
    assert running.patient_by_id["A"].actual[1].start == enters(plan, "A")
