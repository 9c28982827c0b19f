import datetime

import pytest

from solver.model import InputError


def ids(patient_list):
    return [patient.id for patient in patient_list.patients]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Total,80", "Total"),
        ("Total,80\nA,90", "Total A"),
        ("A,90\nTotal,120\nB,30", "A Total B"),
        ("A,90\nB,30\nTotal,80", "A B Total"),
        ("A,90\nTotal,80\nTotal,170", "A Total"),
        ("A,90\nTotal,90\nB,90", "A Total B"),
        ("A,90\nTotal,90", "A"),
        ("A,90\nB,30\nTotal,120\nAverage,60", "A B"),
        ("A,90\nTotal,90\nB,30\nTotal,30", "A B"),
        ("A,90\nB,30\nTotal,2:00", "A B"),
        ("A,90\nB,30\nTotal,150", "A B"),
        ("A,90\nB,30\nTotal,2", "A B"),
        ("A,90\nB,30\nTotal,", "A B"),
        ("A,90\nOR 1 Total,90\nB,30\nOR 2 Total,30\nGrand Total,120", "A B"),
        ("A,90\n1号间 汇总,90\n总计,90", "A"),
    ],
)
def test_a_total_is_told_from_a_patient_of_that_id(read, rows, expected):
    assert ids(read(f"id,surgery\n{rows}")) == expected.split()


def test_a_procedure_may_be_total(read):
    procedures = ["Total hip", "Thyroidectomy total", "Subtotal colectomy"]
    content = "procedure,duration\n" + "".join(f"{name},60\n" for name in procedures) + "Total,180"
    assert [patient.procedure for patient in read(content).patients] == procedures


def test_headings_and_breaks_are_left_out_and_named(read, notes):
    content = "Case,Operation,Mins\nTheatre 1\n1,A,60\n,LUNCH,30\nPM list\n2,B,60\n3号间\n3,Lunch,5"
    assert ids(read(content)) == ["1", "2", "3"]
    assert "Left out as totals or remarks: rows 2, 4, 5, 7." in notes


@pytest.mark.parametrize(
    "content",
    [
        "id,surgery\nMonday 4 March 2030\nA,60\nTuesday 5 March 2030 (draft)\nB,60\nC,60",
        "2030年3月4日\nid,surgery\nA,60\n2030年3月5日 星期二\nid,surgery\nB,60\nC,60",
        "date,id,surgery\n2030-03-04\n,A,60\n2030-03-05\n,B,60\n,C,60",
    ],
)
def test_days_under_date_headings_are_not_merged(read, content):
    with pytest.raises(InputError, match="2 days"):
        read(content)
    assert ids(read(content, date=datetime.date(2030, 3, 4))) == ["A"]
    assert ids(read(content, date=datetime.date(2030, 3, 5))) == ["B", "C"]


def test_the_date_of_printing_is_not_the_lists(read):
    patients, date = read("2030-03-03\nid,surgery\nA,60\n2030-03-03 18:02")
    assert (len(patients), date) == (1, None)
