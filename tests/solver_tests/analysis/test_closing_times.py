import pytest

from solver import Kind, Resource
from solver.analysis import past_closing, past_closing_lines
from solver.booking import booked_plan
from solver.simulation import with_spans
from tests.posted import case, theatre


def booked(who, room, start, **rules):
    return case(who, 60, booked_room=f"OR {room}", booked_start=start, **rules)


def texts(day):
    return [line.text for line in past_closing_lines(booked_plan(day))]


@pytest.mark.parametrize(
    ("kind", "field"),
    [(Kind.SURGEON, "surgeons"), (Kind.STAFF, "staff"), (Kind.EQUIPMENT, "equipment")],
)
def test_only_the_cases_that_end_after_closing_are_named(kind, field):
    cases = booked("A", 1, 480), booked("B", 1, 690), booked("C", 1, 840)
    day = theatre(1, *cases, more=[Resource(kind, "Noon", closes=720)])
    for who in "ABC":
        day = day.with_patient(who, **{field: ("Noon",)})
    [late] = past_closing(booked_plan(day))
    assert (late.unit.kind, late.minutes, late.patient_ids) == (kind, 180, ("B", "C"))
    assert late.cause == "Noon is booked until 15:00, past closing at 12:00: B, C."


def test_ending_at_closing_time_is_not_late_even_if_the_case_may_run_long():
    assert past_closing(with_spans(booked_plan(theatre(1, booked("A", 1, 900))))) == []


def test_a_case_that_is_only_drawn_in_a_room_does_not_make_it_late():
    assert texts(theatre(1, booked("A", 1, 900), booked("B", 9, 480))) == []


def test_many_rooms_make_one_line_after_the_people():
    cases = booked("A", 1, 910, surgeon="Z"), booked("B", 2, 950), booked("C", 3, 920)
    surgeon = Resource(Kind.SURGEON, "Surgeon Z", closes=965)
    assert texts(theatre(3, *cases, more=[surgeon])) == [
        "Surgeon Z is booked until 16:10, past closing at 16:05: A.",
        "3 rooms are booked past closing: OR 2, OR 3, OR 1. "
        "The worst is OR 2, which closes at 16:00 and runs until 16:50: B.",
    ]
    assert len(texts(theatre(3, *cases[:2]))) == 2
