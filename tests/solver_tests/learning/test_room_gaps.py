"""Rooms, bookings, turnovers and late starts, from a history and from a day's recorded times."""

import datetime
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.columns import ReadOptions
from solver.exports import write_history
from solver.importing import examine_history, learn
from solver.learning import Library, recorded_cases, revise
from solver.model import DAY, Actual, Day, Fuzzy, Patient, Stage, Status, certain, format_clock
from solver.tables import open_file, write_sheets
from solver.tables.writing import Sheet

HEADER = "Date,Theatre,Procedure,Booked start,Booked minutes,Wheels in,Wheels out,Status,Emergency"
FIRST = "2030-01-07,T1,Hip,08:00,60,08:10,09:20,,"
SECOND = "2030-01-07,T1,Hip,09:15,60,09:45,10:30,,"


@pytest.fixture
def read(tmp_path):
    def read(*lines, **options):
        (tmp_path / "past.csv").write_text("\n".join(lines), encoding="utf-8")
        return learn(tmp_path / "past.csv", ReadOptions(**options))

    return read


def gaps(history):
    return [(case.late_start, case.turnover) for case in history.past]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([FIRST, SECOND], [(10, 25), (None, None)]),
        ([SECOND, FIRST], [(None, None), (10, 25)]),
        ([FIRST, SECOND.replace("T1", "T2")], [(10, None), (30, None)]),
        ([FIRST, SECOND.replace("T1", "t 01")], [(10, 25), (None, None)]),
        ([FIRST, SECOND.replace("-07", "-08")], [(10, None), (30, None)]),
        ([FIRST, SECOND + "yes"], [(10, None), (None, None)]),
        ([FIRST + "yes", SECOND], [(None, None), (None, None)]),
        ([FIRST, SECOND.replace("09:15", "10:00")], [(10, 25), (None, None)]),
        ([FIRST, SECOND.replace("09:15", "10:01")], [(10, None), (None, None)]),
        ([FIRST, SECOND.replace("09:15", "07:30")], [(None, 25), (None, None)]),
        ([FIRST, SECOND.replace("09:45", "09:10")], [(10, None), (None, None)]),
        ([FIRST, "2030-01-07,T1,Hip,,,12:21,13:00,,"], [(10, None), (None, None)]),
        ([FIRST.replace("08:10", "07:55")], [(-5, None)]),
        ([FIRST.replace("08:00", "05:09")], [(None, None)]),
        ([FIRST, SECOND, "2030-01-07,T1,Hip,07:00,45,,,Cancelled,"], [(None, 25), (None, None)]),
        ([FIRST, SECOND, "2030-01-07,T1,Hip,12:00,45,,,Cancelled,"], [(10, 25), (None, None)]),
        ([FIRST, SECOND, "2030-01-07,T1,Hip,12:00,45,12:00,,,"], [(10, None), (None, None)]),
        ([FIRST, SECOND, "2030-01-07,T1,,,45,12:00,13:00,,"], [(None, None), (None, None)]),
    ],
)
def test_which_gaps_count(read, rows, expected):
    assert gaps(read(HEADER, *rows)) == expected


def test_a_case_with_no_room_may_have_filled_a_gap(read):
    for end, turnover in ("09:40", None), ("09:50", 25):
        history = read(HEADER, FIRST, SECOND, f"2030-01-07,,Hip,,,09:25,{end},,")
        assert history.past[0].turnover == turnover


def test_a_date_under_an_unknown_header_can_be_chosen(read):
    lines = HEADER.replace("Date", "Wann"), FIRST, SECOND
    assert read(*lines).past[0].turnover is None
    assert read(*lines, columns={"date": "Wann"}).past[0].turnover == 25


def test_a_skipped_row_leaves_no_turnover_in_its_place(read):
    third = "2030-01-07,T1,Hip,09:30,60,10:50,11:30,,"
    assert gaps(read(HEADER, FIRST, SECOND, third, skipped_rows={3})) == [(10, None), (None, None)]


@pytest.mark.parametrize("date", ["2030-01-07", "2030-01-08"])
def test_a_list_may_pass_midnight(read, date):
    rows = "2030-01-07,T1,Hip,22:00,90,22:20,00:10,,", f"{date},T1,Hip,23:45,60,00:40,01:30,,"
    assert gaps(read(HEADER, *rows)) == [(20, 30), (None, None)]


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("OR Suite,OR Schedule,Booked Time (min)", "3,01/23/30 01:00 PM,90"),
        ("Room,Scheduled start,Scheduled end", "OR 3,13:00,14:30"),
        ("Room,Slot", "OR 3,13:00-14:30"),
        ("Room,Planned start,Estimated duration (h)", "OR 3,1300,1.5"),
        ("Room,Planned start,Planned duration", "OR 3,1 pm,1:30"),
        ("Room,Planned start,Booked hours,Booked minutes", "OR 3,13:00,1,30"),
        ("手术间,预计开始时间,预计时长", "3,2030年1月23日 13:00,90"),
        ("Saal,Geplanter Beginn,Geplante Dauer", "3,23.01.2030 13:00,90"),
    ],
)
def test_bookings_are_read_as_hospitals_write_them(read, headers, cells):
    (case,) = read(f"Procedure,Wheels in,Wheels out,{headers}", f"Hip,13:05,15:00,{cells}").past
    assert (case.room, case.booked_start, case.booked_minutes) == ("OR 3", 780, 90)
    assert case.timings == ((Stage.SURGERY, 115, 785),)


@pytest.mark.parametrize(
    ("header", "elective", "emergency"),
    [
        ("Emergency", "No", "Yes"),
        ("Urgency", "Urgent", "Immediate"),
        ("Case type", "Elective", "Emergency"),
        ("是否急诊", "否", "是"),
    ],
)
def test_emergencies_are_recognised(read, header, elective, emergency):
    history = read(f"Procedure,Duration,{header}", f"Hip,60,{elective}", f"Hip,200,{emergency}")
    assert [case.emergency for case in history.past] == [False, True]


def test_the_user_may_name_the_columns(read):
    columns = {"room": "Where", "service": "Firm", "booked_start": "X", "booked_minutes": "Y"}
    (case,) = read("Procedure,Duration,Where,Firm,X,Y", "Hip,70,A,B,8:00,60", columns=columns).past
    assert (case.room, case.service, case.booked_start, case.booked_minutes) == ("A", "B", 480, 60)


def test_a_bad_booking_cell_only_leaves_its_field_empty(read):
    history = read(HEADER, FIRST, SECOND, "2030-01-08,#REF!,Hip,soon,99999,08:00,09:00,,perhaps")
    case = history.past[-1]
    assert (case.room, case.booked_start, case.booked_minutes) == ("", None, None)
    assert not history.reading.faults
    assert history.reading.notes == ["Surgery runs from Wheels in to Wheels out."]
    (note,) = history.booking_notes
    assert "Booked minutes" in note
    assert "row 4" in note


def test_columns_chosen_in_an_earlier_release_do_not_hide_the_room(read, tmp_path):
    layout = read(HEADER, FIRST).reading.layout
    remembered = {layout.signature: layout.main_columns}
    history = examine_history(open_file(tmp_path / "past.csv"), ReadOptions(), remembered)
    assert gaps(history) == [(10, None)]


def test_a_sheet_of_bookings_is_not_preferred_to_the_real_times(tmp_path):
    booked = {"Procedure": "Hip", "Room": "A", "Service": "B", "Booked start": "08:00"}
    booked |= {"Booked minutes": 60}
    real = {"Procedure": "Hip", "Wheels in": "08:00", "Wheels out": "09:15"}
    sheets = Sheet.of("Booked", [booked], ()), Sheet.of("Real", [real], ())
    write_sheets(tmp_path / "past.xlsx", *sheets)
    assert learn(tmp_path / "past.xlsx").cases == 1


def test_what_cannot_be_learnt_is_said(read):
    assert read(HEADER, FIRST).missing() == []
    missing = read("Procedure,Duration", "Hip,60").missing()
    needs = "for the room", "entering", "date", "booked start", "booked minutes"
    assert all(need in sentence for need, sentence in zip(needs, missing, strict=True))
    undated = read(*(line.partition(",")[2] for line in (HEADER, FIRST, SECOND)))
    assert gaps(undated) == [(None, None)] * 2
    assert len(undated.missing()) == 1


@settings(max_examples=30, derandomize=True, deadline=None)
@given(
    st.integers(7 * 60, 21 * 60),
    st.integers(-30, 90),
    st.lists(st.tuples(st.integers(20, 90), st.integers(0, 45)), min_size=1, max_size=4),
)
def test_lengths_and_gaps_add_up_to_the_end_of_the_list(tmp_path_factory, booked, late, cases):
    path, rows, clock = tmp_path_factory.mktemp("past") / "past.csv", [], booked + late
    for length, turnover in cases:
        times = (format_clock(time % DAY) for time in (clock, clock + length))
        rows.append(f"2030-01-07,T1,Hip,{format_clock(booked)},,{','.join(times)},,")
        clock += length + turnover
    path.write_text("\n".join([HEADER, *reversed(rows)]))
    past = learn(path).past
    total = sum((c.late_start or 0) + c.timings[0].minutes + (c.turnover or 0) for c in past)
    assert booked + total == clock - cases[-1][1]


def patient(name, room, booked, times=None, **changes):
    actual = None, times and Actual(*times), None
    usual = Patient(name, certain(20), certain(60), certain(30), procedure="Hip", actual=actual)
    return replace(usual, booked_room=room, booked_start=booked, service="Bones", **changes)


@pytest.mark.parametrize("name", ["past.csv", "past.xlsx"])
def test_a_recorded_day_and_its_export_give_the_same_cases(tmp_path, name):
    patients = (
        patient("A", "1", 480, (490, 560)),
        patient("B", "1", 555, (585, 630), surgery=Fuzzy(40, 60, 90)),
        patient("C", "1", None, (650, 700), emergency=True, estimated=frozenset({Stage.SURGERY})),
        patient("D", "East", 420, status=Status.CANCELLED),
        patient("E", "East", 1380, (1390, 1450)),
        patient("F", "West", 1450, (1470, 1500, "East")),
        patient("G", "West", 480, (485, 540)),
        patient("H", "West", 550),
        patient("I", "West", 560, (640, 700)),
    )
    cases, _ = recorded_cases(Day(patients=patients, date=datetime.date(2030, 1, 7)))
    assert [(c.room, c.booked_minutes, c.late_start, c.turnover) for c in cases] == [
        ("1", 60, 10, 25),
        ("1", None, None, None),
        ("1", None, None, None),
        ("East", 60, None, 20),
        ("East", 60, None, None),
        ("West", 60, 5, None),
        ("West", 60, None, None),
    ]
    write_history(Day(patients=patients, date=datetime.date(2030, 1, 7)), tmp_path / name)
    assert learn(tmp_path / name).past == cases
    again = revise(revise(Library(), cases).library, learn(tmp_path / name).past)
    assert (again.new, again.known, again.emergencies) == (0, 6, 1)
