import math
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.exports import library_sheet
from solver.importing import learn, read_library
from solver.importing.starter import starter_library
from solver.learning import Library, LibraryEntry, Origin
from solver.learning.percentiles import estimate
from solver.model import Fuzzy, InputError, Stage, duration_faults
from solver.tables import write_sheets


@pytest.fixture
def study(tmp_path):
    def study(*lines):
        (tmp_path / "history.csv").write_text("\n".join(lines), "utf-8")
        return learn(tmp_path / "history.csv")

    return study


def test_many_cases_give_their_percentiles():
    assert estimate(range(101, 200)) == Fuzzy(110, 150, 190)


def test_fewer_cases_give_a_wider_range():
    ranges = [estimate([100] * count) for count in (1, 3, 10, 19)]
    widths = [r.longest - r.shortest for r in ranges]
    assert widths == sorted(set(widths), reverse=True)
    assert {r.likely for r in ranges} == {100}
    assert widths[-1] > 0


@pytest.mark.parametrize("count", [1, 2, 5, 12, 20])
def test_the_range_from_few_cases_holds_about_four_new_cases_in_five(count):
    dice = random.Random(count)

    def case():
        return round(120 * math.exp(dice.gauss(0, 0.27)))

    ranges = [estimate([case() for _ in range(count)]) for _ in range(1500)]
    assert 0.74 < sum(r.shortest <= case() <= r.longest for r in ranges) / len(ranges) < 0.86


@given(st.lists(st.integers(1, 1440), min_size=1, max_size=30))
def test_an_estimate_is_a_valid_duration(minutes):
    assert not list(duration_faults(Stage.SURGERY, estimate(minutes)))


def test_impossible_rows_are_reported_and_change_nothing(study):
    good = ["procedure,surgery,status", *(f"Hip,{minutes}," for minutes in range(100, 201))]
    bad = "Hip,-61524471,", "Hip,0,", "Hip,9999,", "Hip,soon,", ",90,", "Hip,,", "Hip,5,Cancelled"
    history = study(*good, *bad)
    assert history.library == study(*good).library
    assert [fault.row for fault in history.reading.faults] == list(range(103, 109))
    assert "Left out as cancelled or on hold: row 109." in history.reading.notes
    assert history.library.entries[0].cases == (0, 101, 0)


def test_wheels_in_to_wheels_out_is_preferred_to_booked_and_knife_times(study):
    history = study(
        "Operation,Booked Time (min),OR Schedule,Start Time,End Time,"
        "Wheels In,Wheels Out,PACU in,PACU out",
        "Hip,60,01/03/22 11:00 PM,11:30 PM,11:50 PM,"
        "01/03/22 11:05 PM,01/04/22 12:45 AM,23:50,00:20",
        "Hip,60,,,,01/03/22 09:00 AM,01/03/22 08:00 AM,,",
        "Hip,60,,,,09:00,08:00,,",
    )
    (entry,) = history.library.entries
    assert (entry.surgery.likely, entry.recovery.likely, entry.preop) == (100, 30, None)
    assert [str(fault) for fault in history.reading.faults] == [
        f"Row {row}, column Wheels Out: The end is before the start." for row in (3, 4)
    ]


def test_only_a_surgeon_with_enough_cases_gets_an_entry(study):
    rows = ["Hip,Dr A,60"] * 10 + ["hip ,Dr B,120"] * 9 + ["Hip,,120"] * 9
    library = study("procedure,surgeon,duration", *rows).library
    assert [(e.procedure, e.surgeon, e.cases[1]) for e in library.entries] == [
        ("Hip", "", 28),
        ("Hip", "Dr A", 10),
    ]
    assert library.duration("HIP", ["dr a"], Stage.SURGERY).likely == 60
    assert library.duration("Hip", ["Dr B"], Stage.SURGERY).likely == 120


def test_booked_times_alone_are_no_history(study):
    with pytest.raises(InputError, match=r"surgery_likely.* is missing"):
        study("procedure,booked duration", "Hip,90").conclude()


def test_learning_keeps_the_stages_that_it_says_nothing_about():
    old = Library((LibraryEntry("Hip", "", Fuzzy(1, 2, 3), Fuzzy(4, 5, 6)), LibraryEntry("Knee")))
    new = Library((LibraryEntry("hip", surgery=Fuzzy(7, 8, 9), cases=(0, 30, 0)),))
    hip, knee = old.updated(new).entries
    assert (hip.preop, hip.surgery, hip.cases) == (Fuzzy(1, 2, 3), Fuzzy(7, 8, 9), (0, 30, 0))
    assert knee.procedure == "Knee"


@pytest.mark.parametrize("name", ["library.csv", "library.xlsx"])
def test_a_library_reads_back_the_same(tmp_path, name):
    write_sheets(tmp_path / name, library_sheet(starter_library()))
    assert read_library(tmp_path / name, Origin.STARTER) == starter_library()


def test_the_starter_librarys_bed_times_are_marked_as_assumptions():
    entries = starter_library().entries
    assert len(entries) >= 50
    assert all(
        e.cases[0] == e.cases[2] == 0 < e.cases[1] and e.preop and e.recovery for e in entries
    )


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("手术时长,入手术室时间,出手术室时间", "60,23:00,00:40"),
        ("Into Anaesthetic Room,Into Theatre,Out of Theatre", "07:40,08:00,09:40"),
        ("PAT_IN_RM_DT_TM,PAT_OUT_RM_DT_TM", "15-MAR-2030 07:30:00,15-MAR-2030 09:10:00"),
        ("Duration,Wheels In,Wheels Out", "100,,"),
    ],
)
def test_surgery_is_the_time_in_the_room(study, header, cells):
    (entry,) = study(f"procedure,{header}", f"Hip,{cells}").conclude().entries
    assert entry.surgery.likely == 100


def test_cancelled_cases_teach_nothing(study):
    header = "procedure,duration,status,cancelled"
    assert study(header, "Hip,5,Cancelled on table,", "Hip,5,,yes", "Hip,90,,no").cases == 1


@pytest.fixture
def library_of(tmp_path):
    def library_of(rows):
        header = b"procedure;cases;surgery_likely;surgery_max\n"
        (tmp_path / "own.csv").write_bytes(b"\xef\xbb\xbf" + header + rows)
        return read_library(tmp_path / "own.csv")

    return library_of


def test_a_librarys_counts_may_be_grouped_or_missing(library_of):
    entries = library_of(b"A;1.000;60\nB;1,200;60\nC;n/a;60").entries
    assert [entry.cases[Stage.SURGERY] for entry in entries] == [1000, 1200, 0]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (b"H\xffp;1;60", "Row 2, column procedure: Some letters"),
        (b"Hip;1;60\nhip;1;90", "Row 3, column procedure: .*more than once"),
        (b"Hip;1;;90", "Row 2, column surgery_likely: The duration is missing"),
    ],
)
def test_a_faulty_library_is_refused_by_name(library_of, rows, message):
    with pytest.raises(InputError, match=f"own.csv:\n{message}"):
        library_of(rows)
