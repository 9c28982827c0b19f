"""The checker on posted plans, and on the rules that only they honour."""

from dataclasses import replace

import pytest

from solver import Fuzzy, Kind, Plan, Resource, check_plan
from solver.model import Block, Break, Case, ListPosition, Stay, certain
from tests.posted import case, theatre

DAY = theatre(2, case("A", 60, "A", anaesthetists=("Anaesthetist A",)), case("B", 60, "A"))


def planned(who, start, early=5, room="OR 1", staff=()):
    call, end = start - 30 - early, start + 60
    times = [(call, call + 30, start), (start, end, end), (end, end + 60, end + 60)]
    beds = {"A": ("Bay 1", room, "Bay 2"), "B": ("Bay 3", room, "Bay 4")}[who]
    stays = (Stay(unit, *map(certain, own)) for unit, own in zip(beds, times, strict=True))
    return Case(who, *stays, ("Surgeon A",), (), staff)


A, B = planned("A", 60, staff=("Anaesthetist A",)), planned("B", 140)


def with_room(**rules):
    return replace(DAY, resources=(replace(DAY.resources[0], **rules), *DAY.resources[1:]))


def test_only_a_posted_plan_lets_a_patient_wait_in_bed():
    assert check_plan(Plan(DAY, (A, B), posted=True)) == []
    assert "A: waits between preop and surgery." in check_plan(Plan(DAY, (A, B)))


def test_an_owner_shares_a_block_and_a_case_may_end_as_a_break_begins():
    day = with_room(blocks=(Block("Eyes"), Block("surgeon a", 480, 620)), breaks=(Break(540, 560),))
    assert check_plan(Plan(day, (A, B), posted=True)) == []


AWAY = Resource(Kind.SURGEON, "Surgeon A", breaks=(Break(619, 700),))
HELD = replace(
    B,
    surgery=replace(B.surgery, leave=certain(205)),
    recovery=Stay("Bay 4", *map(certain, (205, 265, 265))),
)


@pytest.mark.parametrize(
    ("day", "cases", "rule"),
    [
        (DAY, (A, planned("B", 139)), "OR 1 has 19 min between A and B"),
        (DAY, (A, planned("B", 119, room="OR 2")), "Surgeon A is needed for both A and B"),
        (DAY, (A, planned("B", 140, early=-1)), "B: preop ends before it starts, or is left"),
        (DAY, (A, HELD), "B: waits between surgery and recovery"),
        (DAY, (replace(A, staff=()), B), "A: lacks some staff"),
        (
            DAY,
            (A, B.with_times(lambda t: Fuzzy(t.likely + 1, t.likely, t.likely))),
            "B: preop is posted outside its span",
        ),
        (with_room(breaks=(Break(539, 545),)), (A, B), "A: In surgery at 08:59, when OR 1 has a"),
        (replace(DAY, resources=(*DAY.resources, AWAY)), (A, B), "B: In surgery at 10:19, when Su"),
        (
            with_room(blocks=(Block("Eyes", 619),)),
            (A, B),
            "B: In surgery at 10:19, when OR",
        ),
        (DAY.with_patient("B", turn=ListPosition.FIRST), (A, B), "B should be first"),
        (DAY.with_patient("A", turn=ListPosition.LAST), (A, B), "A should be last"),
        (DAY.with_patient("B", fixed_time=555), (A, B), "B: Starts at 09:20, but is fixed"),
    ],
)
def test_each_broken_rule_is_found(day, cases, rule):
    assert check_plan(Plan(day, cases, posted=True))[0].startswith(rule)
