"""Made-up lists in the styles of hospitals' own systems."""

import pytest

from solver.model import Fuzzy, InputError, Status
from solver.tables import HOURS


def minutes(patient_list):
    return [patient.surgery.likely for patient in patient_list.patients]


@pytest.mark.parametrize(
    "content",
    [
        "Log ID,MRN,Primary Surgeon,Primary Procedure,Setup Time,Proj. Case Length,Urgency\n"
        "007,9,Dr A,Hernia,15,90,Urgent",
        "FIN,SURG_CASE_NBR,SURGEON_1,SCHED_PROCEDURE_DESC,SCHED_DUR,SCHED_PRIORITY\n"
        "9,007,Dr A,Hernia,90,High",
        "Hospital No.,Responsible Consultant,Op,Anaes Time (mins),Time required,Clinical priority\n"
        "007,Dr A,Hernia,,1½ h,P1b",
        "病歷號,主刀醫師,實施手術名稱,預估時間,優先級\n007,Dr A,Hernia,一个半小时,加急",
    ],
)
def test_headers_with_qualifiers_and_abbreviations(read, content):
    (patient,) = read(content).patients
    assert (patient.id, patient.surgeons, patient.procedure) == ("007", ("Dr A",), "Hernia")
    assert (patient.surgery.likely, patient.priority) == (90, 3)


@pytest.mark.parametrize(
    ("header", "cell", "status"),
    [
        ("Status", "Cancelled by patient", Status.CANCELLED),
        ("Status", "Canceled - no bed", Status.CANCELLED),
        ("状态", "手术取消：发热", Status.CANCELLED),
        ("Status", "Postponed to May", Status.ON_HOLD),
        ("Status", "Not cancelled", Status.LISTED),
        ("Status", "Cancellation slot", Status.LISTED),
        ("Cancelled?", "Y", Status.CANCELLED),
        ("Cancelled?", "N", Status.LISTED),
    ],
)
def test_a_cancelled_case_is_not_planned(read, header, cell, status):
    assert read(f"id,surgery,{header}\n1,60,{cell}").patients[0].status is status


def test_hours_with_minutes_after_the_point(read, notes):
    assert minutes(read("id,Duration (h.mm)\n1,1.20\n2,2")) == [80, 120]
    assert minutes(read("id,Hours\n1,1.30\n2,1.25")) == [78, 75]
    assert not any("1.30" in note for note in notes)
    content = "id,Duration\n1,1.30\n2,0.45\n3,2"
    assert minutes(read(content)) == [90, 45, 120]
    assert any("1.30 is read as 1 h 30 min" in note for note in notes)
    assert minutes(read(content, unit=HOURS)) == [78, 27, 120]


def test_hours_among_minutes_are_not_taken_for_minutes(read):
    with pytest.raises(InputError, match=r"Row 3, column Duration: .*looks like hours"):
        read("id;Duration\n1;90\n2;1,5")


@pytest.mark.parametrize("cell", ["60-120", "1–2 hrs", "1 to 2 h", "1~2小时"])
def test_a_range_gives_shortest_and_longest(read, cell):
    assert read(f"id,surgery\n1,{cell}").patients[0].surgery == Fuzzy(60, 90, 120)


@pytest.mark.parametrize("cell", ["1-30", "90-60"])
def test_what_is_no_range_is_refused(read, cell):
    with pytest.raises(InputError, match="not a duration"):
        read(f"id,duration\n1,{cell}")


def test_a_12_hour_clock_does_not_make_an_operation_of_13_hours(read):
    assert minutes(read("id,start,end\n1,14:00,03:00")) == [780]
    with pytest.raises(InputError, match="Row 2, column end: The end is before the start"):
        read("id,start,end\n1,11:30,1:00")
