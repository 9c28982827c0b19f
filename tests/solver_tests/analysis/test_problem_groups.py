import random
from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given, settings

from solver import Kind, Resource
from solver.analysis import ProblemKind, count_problems, group_problems
from solver.booking import booked_plan
from solver.model import Block, Break, ListPosition, broken_rules
from tests.posted import case, theatre
from tests.strategies import SEEDS, theatre_days


def in_a_row(every=80, first=480, room="OR 1", count=4, **rules):
    """Cases of an hour in one room, each `every` minutes after the last."""
    starts = (first + every * n for n in range(count))
    return [case(f"C{t}", 60, booked_room=room, booked_start=t, **rules) for t in starts]


def side_by_side(start=480, **rules):
    """A case of an hour in each of three rooms."""
    return [case(f"C{n}", 60, booked_room=f"OR {n}", booked_start=start, **rules) for n in "123"]


def lines_of(day):
    return group_problems(day, broken_rules(booked_plan(day)))


TOWER = Resource(Kind.EQUIPMENT, "Tower", turnover=30)
LATE_SURGEON = Resource(Kind.SURGEON, "Surgeon Z", opens=700)
TWO_TOWERS = replace(TOWER, count=2, turnover=0)
THREE_WAVES = [
    replace(one, id=f"{one.id}-{start}", equipment=("Tower",))
    for start in (480, 700, 920)
    for one in side_by_side(start)
]
EXAMPLES = {
    ProblemKind.UNKNOWN_ROOM: (
        theatre(1, *in_a_row(room="OR 9")),
        "4 cases are booked in rooms that this day lacks: OR 9.",
    ),
    ProblemKind.BEFORE_THE_DAY: (
        replace(theatre(3, *side_by_side()), start=480),
        "3 patients would be sent for before the day starts at 08:00, from 07:30.",
    ),
    ProblemKind.BEFORE_ROOM_OPENS: (
        theatre(3, *side_by_side(460)),
        "3 cases are booked before their room opens, from 07:40.",
    ),
    ProblemKind.SHORT_ROOM_TURNOVER: (
        theatre(1, *in_a_row(75)).with_patient("C705", booked_start=690),
        "3 turnovers are booked at 0–15 minutes; yours take 20.",
    ),
    ProblemKind.TOO_FEW_BEDS: (
        theatre(3, *(replace(one, equipment=()) for one in THREE_WAVES), beds=2),
        "Too few beds at 6 moments; at worst 3 needed and 2 open, at 07:30.",
    ),
    ProblemKind.NO_ROOM: (theatre(1, *in_a_row(room=None)), "4 cases have no room booked."),
    ProblemKind.OUT_OF_SERVICE: (
        theatre(2, *in_a_row(), closed=True),
        "4 cases need a room, person or device that is not available today: OR 1.",
    ),
    ProblemKind.ROOM_NOT_ALLOWED: (
        theatre(2, *in_a_row(rooms=("OR 2",))),
        "4 cases are booked in a room that they may not use.",
    ),
    ProblemKind.ROOM_OVERLAP: (theatre(1, *in_a_row(50)), "3 pairs of cases overlap in OR 1."),
    ProblemKind.IN_TWO_PLACES: (
        theatre(3, *side_by_side(surgeon="Z")),
        "3 pairs of cases need the same person or device at once: Surgeon Z.",
    ),
    ProblemKind.SHORT_TEAM_TURNOVER: (
        theatre(1, *in_a_row(equipment=("Tower",)), more=[TOWER]),
        "3 pairs of cases leave too little turnover for Tower.",
    ),
    ProblemKind.BEFORE_TEAM_ARRIVES: (
        theatre(1, *in_a_row(surgeon="Z"), more=[LATE_SURGEON]),
        "3 cases start before a person or device is there: Surgeon Z.",
    ),
    ProblemKind.TOO_FEW_IN_POOL: (
        theatre(3, *THREE_WAVES, more=[TWO_TOWERS]),
        "Too few staff or devices at 3 moments, from 08:00: Tower.",
    ),
    ProblemKind.NO_TIME_TO_RECOVER: (
        theatre(1, *in_a_row(count=3, person="Pat Example")),
        "3 pairs of cases are one patient, with no time to recover between.",
    ),
    ProblemKind.BEFORE_EARLIEST_TIME: (
        theatre(3, *side_by_side(earliest=600)),
        "3 patients would be sent for before their earliest time.",
    ),
    ProblemKind.OFF_FIXED_TIME: (
        theatre(3, *side_by_side(fixed_time=600)),
        "3 cases are not booked at their fixed time.",
    ),
    ProblemKind.IN_A_BREAK: (
        theatre(1, *in_a_row(), breaks=(Break(500, 700),)),
        "3 cases are booked during a break of OR 1.",
    ),
    ProblemKind.IN_A_BLOCK: (
        theatre(2, *in_a_row(), blocks=(Block("Urology"),)),
        "4 cases are booked in someone else's block in OR 1.",
    ),
    ProblemKind.LIST_ORDER: (
        theatre(1, *in_a_row(count=1), *in_a_row(first=560, count=3, turn=ListPosition.FIRST)),
        "3 cases that should be first or last are not, in OR 1.",
    ),
}


@pytest.mark.parametrize("kind", ProblemKind)
def test_each_kind_that_repeats_is_one_line_with_a_remedy(kind):
    day, text = EXAMPLES[kind]
    [line] = lines_of(day)
    assert (line.kind, line.text) == (kind, text) and line.remedy


def test_two_problems_of_a_kind_keep_their_own_sentences():
    assert [line.text_with_remedy for line in lines_of(theatre(1, *in_a_row(50, count=3)))] == [
        "C480 and C530 overlap in OR 1 by 10 min.",
        "C530 and C580 overlap in OR 1 by 10 min.",
    ]


def test_an_overlap_is_not_hidden_among_short_turnovers():
    day = theatre(1, *in_a_row(75, count=5)).with_patient("C780", booked_start=750)
    assert [line.text for line in lines_of(day)] == [
        "3 turnovers are booked at 15 minutes; yours take 20.",
        "C705 and C780 overlap in OR 1 by 15 min.",
    ]


def test_a_group_names_only_its_first_few_rooms():
    cases = (case(f"C{n}", 60, booked_room=f"Suite {n}") for n in range(6))
    [line] = lines_of(theatre(6, *cases))
    assert line.text.endswith("Suite 3 and 2 more.")


@settings(max_examples=30)
@given(theatre_days(), SEEDS)
def test_every_broken_rule_of_a_random_booking_is_in_exactly_one_line(day, seed):
    draw = random.Random(seed)
    rooms = [*(room.name for room in day.units_of_kind(Kind.ROOM)), "Nowhere", None]
    for patient in day.listed:
        slot = {"booked_room": draw.choice(rooms), "booked_start": draw.randrange(400, 700)}
        day = day.with_patient(patient.id, **slot)
    broken = broken_rules(booked_plan(day))
    lines = group_problems(day, broken)
    assert Counter(one for line in lines for one in line.members) == Counter(broken)
    assert count_problems(broken) == len(lines)
