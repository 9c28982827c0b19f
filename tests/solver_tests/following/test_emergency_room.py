"""Which of two rooms an emergency takes, when it is added and when a surgery then overruns."""

from dataclasses import replace

import pytest

from solver.booking import booked_plan
from solver.following import with_assumed_times, with_rest_replanned
from solver.model import Project, check_plan, overtaken_emergencies
from tests.posted import SMOOTH, case, enters, theatre

NOW = 9 * 60


def replanned(project, day):
    project = with_rest_replanned(with_assumed_times(project.with_day(day)), lambda: False)
    assert not check_plan(project.plan) and not overtaken_emergencies(project.plan)
    return project


def with_emergency(*cases):
    """Each case is an id, a room, a start and minutes. The emergency is ready at 09:30."""
    booked = (case(who, n, who, booked_room=room, booked_start=at) for who, room, at, n in cases)
    day = theatre(3, *booked, beds=10)
    project = Project(replace(day, now=NOW), SMOOTH, booked_plan(day))
    project = with_assumed_times(project, NOW)
    project = replanned(project, project.day)
    day = project.day
    return replanned(project, replace(day, patients=(*day.patients, case("E", 60, emergency=True))))


def slot(project):
    return project.plan.case_by_id["E"].room, enters(project.plan, "E") - NOW


BUSY = "Z", "OR 3", 480, 300


@pytest.mark.parametrize(("full", "quiet"), [("OR 1", "OR 2"), ("OR 2", "OR 1")])
@pytest.mark.parametrize(("later", "takes_quiet"), [(0, True), (5, True), (6, False)])
def test_it_waits_a_few_minutes_at_most_to_spare_others(full, quiet, later, takes_quiet):
    cases = ("A", full, 480, 70), ("B", full, 570, 60), ("C", quiet, 480, 70 + later)
    project = with_emergency(*cases, ("D", quiet, 800, 60), BUSY)
    assert slot(project) == ((quiet, 30 + later) if takes_quiet else (full, 30))
    assert (enters(project.plan, "B") == 570) is takes_quiet
    assert slot(replanned(project, replace(project.day, now=NOW + 1)))[0] == slot(project)[0]


@pytest.mark.parametrize(("empty", "in_use"), [("OR 1", "OR 2"), ("OR 2", "OR 1")])
def test_an_empty_room_beats_one_that_is_only_expected_to_be_free(empty, in_use):
    cases = ("A", in_use, 480, 65), ("B", empty, 480, 40), ("C", empty, 700, 60)
    assert slot(with_emergency(*cases, BUSY)) == (empty, 30)


@pytest.mark.parametrize(("overrun", "room"), [(4, "OR 2"), (30, "OR 3")])
def test_after_an_overrun_it_changes_room_only_for_a_real_gain_and_spares_others(overrun, room):
    cases = ("A", "OR 1", 480, 70), ("B", "OR 1", 570, 60), ("C", "OR 2", 480, 70)
    project = with_emergency(*cases, ("D", "OR 3", 480, 70), ("F", "OR 3", 640, 60))
    assert slot(project) == ("OR 2", 30)
    preop, surgery, _ = project.day.patient_by_id["C"].actual
    late = preop, replace(surgery, expected_end=550 + overrun), None
    assert slot(replanned(project, project.day.with_patient("C", actual=late)))[0] == room
