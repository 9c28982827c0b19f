"""Proposing a hospital's rooms, hours, beds and turnover from a history or from a list."""

import datetime
import random
from dataclasses import replace

import pytest

from solver.importing import new_hospital, outline_of_list
from solver.learning import HospitalOutline, PastCase, Timing, outline_from_history, with_room_gaps
from solver.model import Kind, Stage
from solver.tables import open_bytes

HOSPITAL = new_hospital()
ASSUMED = HospitalOutline.of(HOSPITAL)


def history(seed, rooms, opens, closes, turnover, year=2030, recovery=45):
    """Return 130 days of lists that are booked up to closing time, and that run a little late."""
    dice, cases = random.Random(seed), []
    for number in range(130):
        date = datetime.date(year, 1, 1) + datetime.timedelta(number)
        for room in rooms:
            booked, clock = opens, opens + dice.randrange(30)
            while booked + (length := dice.choice([45, 60, 90, 120])) <= closes:
                real = length + dice.randrange(-10, 25)
                timings = Timing(Stage.SURGERY, real, clock), Timing(Stage.RECOVERY, recovery)
                case = PastCase("Hip", "", timings, date=date, room=room)
                cases.append(case._replace(booked_start=booked, booked_minutes=length))
                booked += length + 15
                clock += real + turnover + dice.randrange(-8, 9)
    return with_room_gaps(cases, [])


def propose(cases):
    return outline_from_history(cases, HOSPITAL, ASSUMED)


@pytest.mark.parametrize(
    ("seed", "opens", "closes", "turnover"),
    [(1, 450, 930, 35), (2, 510, 1080, 10), (3, 480, 780, 20)],
)
def test_a_history_gives_back_the_hospital_that_made_it(seed, opens, closes, turnover):
    rooms = "East", "Suite 2", "Suite 10"
    cases = history(seed, ["Old wing"], 360, 1200, 60, year=2029)
    cases += history(seed, rooms[::-1], opens, closes, turnover)
    cases += [cases[-1]._replace(room="Eats"), cases[-1]._replace(booked_start=60)]
    found = propose(cases)
    assert (found.rooms, found.opens, found.closes) == (rooms, opens, closes)
    assert found.turnover == turnover


def test_long_recoveries_need_more_beds():
    short, long = (propose(history(1, "AB", 480, 960, 20, recovery=m)).beds for m in (10, 240))
    assert short <= 4 < long


def test_without_bookings_the_real_times_give_the_hours():
    cases = [case._replace(booked_start=None) for case in history(1, "A", 480, 960, 15)]
    found = propose(cases)
    assert 480 <= found.opens <= 490
    assert 960 <= found.closes <= 1050


def test_what_a_history_does_not_show_stays_as_assumed():
    assert propose([PastCase("Hip", "", (Timing(Stage.SURGERY, 60),))]) == ASSUMED


def test_a_list_fits_the_hospital_that_is_proposed_for_it():
    rows = [
        "date,theatre,start,duration,preop,status",
        "2030-01-07,Theatre 3,07:30,60,80,",
        "2030-01-07,Theatre 3,08:45,200,30,",
        "2030-01-07,Theatre 3,06:00,30,30,cancelled",
        "2030-01-08,Theatre 1,13:00,130,30,",
    ]
    found = outline_of_list(open_bytes("\n".join(rows).encode()), HOSPITAL)
    assert found == HospitalOutline(("Theatre 1", "Theatre 3"), 3, 15, 450, 930, preop_lead=90)
    day = found.applied_to(HOSPITAL).empty_day()
    assert (day.start, day.room_turnover) == (360, 15)
    assert [bed.opens for bed in day.units_of_kind(Kind.BED)] == [0, 0, 0]
    assert {(room.opens, room.closes) for room in day.units_of_kind(Kind.ROOM)} == {(90, 570)}


def test_the_day_never_starts_before_midnight():
    assert replace(ASSUMED, opens=15).applied_to(HOSPITAL).start == 0
