import datetime

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from solver.columns import ReadOptions
from solver.exports import patient_sheet
from solver.importing import examine_patients, read_day, read_patients
from solver.learning import Hospital, Library, LibraryEntry
from solver.model import (
    ZERO,
    Fuzzy,
    InputError,
    Kind,
    Resource,
    Stage,
    Status,
    certain,
    find_patient_faults,
)
from solver.tables import HOURS, DateOrder, csv_text, open_bytes

HOSPITAL = Hospital(
    library=Library(
        (
            LibraryEntry("Hernia repair", "", None, Fuzzy(50, 100, 200), Fuzzy(10, 20, 30)),
            LibraryEntry("Hernia repair", "Dr Quick", None, Fuzzy(40, 50, 60)),
        )
    )
)


def places(error):
    return [(fault.row, fault.column) for fault in error.value.faults]


def test_every_good_sample_reads_as_its_expected_file(samples):
    paths = [*samples.glob("latin*"), *samples.glob("chinese*")]
    assert len(paths) == 8
    for path in paths:
        expected = samples / (path.name.replace(".", "-").split("-")[0] + ".expected.csv")
        text = csv_text(patient_sheet(read_patients(path).patients))
        assert text == expected.read_text("utf-8"), path.name


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("duplicate-id", "Row 4, column id: .*007.*more than once"),
        ("min-above-likely", "Row 3, column surgery_min: .*above likely"),
        ("negative", "Row 2, column preop_min: .*negative"),
        ("word-for-number", "Row 4, column recovery_likely: .*tbc"),
    ],
)
def test_bad_samples_are_refused_with_row_column_and_cause(samples, name, message):
    with pytest.raises(InputError, match=message):
        read_patients(samples / f"bad-{name}.csv")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *(("Zoë Müller", e) for e in ("utf-8", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        *(
            (name, "cp1252")
            for name in ("Müller", "Conceição", "O’Brien", "Åsa", "Größe", "Élodie")
        ),
        *((name, "gb18030") for name in ("测试甲", "张三", "郑伟", "腹部B超", "王堃", "李𬀩")),
    ],
)
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_the_encoding_is_found_from_one_name(read, name, encoding, end):
    content = f"id,name,surgery{end}1,{name},60{end}".encode(encoding)
    assert read(content).patients[0].name == name


def test_another_encoding_can_be_chosen(read):
    content = "id,name,surgery\n1,Образец,60".encode("cp1251")
    assert read(content, encoding="cp1251").patients[0].name == "Образец"
    with pytest.raises(InputError, match="Row 2, column name: Some letters"):
        read(content, encoding="utf-8")


@pytest.mark.parametrize(
    "content",
    [
        "Case No.;Consultant;Operation;Expected duration (h)\n7;Dr A;Hernia;1,5",
        "Encounter\tSurgeon\tSurgery\tBooked time\n7\tDr A\tHernia\t1:30",
        "MRN|Attending|Planned procedure|Est. Duration\n7|Dr A|Hernia|90 min",
        "序号,住院号,主刀医生,拟施手术,手术时间,预计时长（小时）\n1,7,Dr A,Hernia,08:30,1.5",
        "编号 Case ID,术者 Surgeon,手术名称 Procedure,手术时长(分钟)\n7,Dr A,Hernia,90",
        "patient,doctor,procedure,duration_min,length of stay\n7,Dr A,Hernia,90,3",
        "id,surgeon,procedure,Start,End\n7,Dr A,Hernia,23:00,00:30",
        "id,surgeon,procedure,Time,Minutes,Anaesthesia mode\n7,Dr A,Hernia,09:00,90,GA",
        "id,surgeon,procedure,Actual duration,Booked duration,Pre-op\n7,Dr A,Hernia,70,90,Y",
        "id,surgeon,procedure,surgery\n7,Dr A,Hernia,0.0625",
        "id,surgeon,procedure,surgery\n7,Dr A,Hernia,1.5",
        "id,surgeon,procedure,surgery\n,,-,(hours)\n7,Dr A,Hernia,1.5",
        'id,surgeon,procedure,surgery\n="7",Dr A,Hernia,90\nTotal,,,90\nPrinted: Monday',
        "id,surgeon,procedure,surgery\n---,---,---,---\n7,Dr A,Hernia,90\n"
        + "id,surgeon,procedure,surgery",
    ],
)
def test_one_case_in_many_forms(read, content):
    (patient,) = read(content).patients
    assert (patient.id, patient.surgeons, patient.procedure) == ("7", ("Dr A",), "Hernia")
    assert patient.surgery == certain(90)


def test_a_header_in_two_rows(read):
    content = "Id,Surgery,,,PACU\n,Min,Likely,Max,\n1,60,90,120,30"
    (patient,) = read(content).patients
    assert (patient.surgery, patient.recovery) == (Fuzzy(60, 90, 120), certain(30))


def test_small_whole_numbers_stay_minutes_unless_the_user_says_hours(read, notes):
    assert read("id,surgery\n1,2").patients[0].surgery == certain(2)
    assert any("read as minutes" in note for note in notes)
    assert read("id,surgery\n1,2", unit=HOURS).patients[0].surgery == certain(120)


def test_the_rules_are_read(read):
    content = (
        "id,preop,surgery,recovery,surgeon,rooms,equipment,earliest,priority,status\n"
        '1,0,60/90/120,0,"Smith, J|Lee",OR 1; OR 2,Laser,1:30 pm,urgent,On hold\n'
        "2,0,60,0,TBC,any,-,,2,Confirmed"
    )
    first, second = read(content).patients
    assert (first.preop, first.surgery) == (ZERO, Fuzzy(60, 90, 120))
    assert (first.surgeons, first.rooms) == (("Smith, J", "Lee"), ("OR 1", "OR 2"))
    assert (first.equipment, first.earliest, first.priority) == (("Laser",), 810, 3)
    assert (first.status, second.status) == (Status.ON_HOLD, Status.LISTED)
    assert second.surgeons == second.rooms == second.equipment == ()
    assert not first.estimated


def test_missing_durations_are_filled_marked_and_reported(read, notes):
    content = "id,procedure,surgeon,surgery\n1,hernia  REPAIR,,\n2,Hernia repair,Dr Quick,\n3,X,,70"
    usual, quick, other = read(content, HOSPITAL).patients
    assert (usual.surgery, quick.surgery) == (Fuzzy(50, 100, 200), Fuzzy(40, 50, 60))
    assert (quick.recovery, other.recovery) == (Fuzzy(10, 20, 30), HOSPITAL.default_recovery)
    assert (usual.estimated, other.estimated) == (set(Stage), {Stage.PREOP, Stage.RECOVERY})
    assert "Surgery is estimated from the procedure library for 2 patients." in notes


def test_a_spread_keeps_the_given_time_as_the_likely_one(read):
    content = "id,procedure,preop,surgery\n1,Hernia repair,0,60\n2,X,0,100"
    known, unknown = read(content, HOSPITAL, spread=True).patients
    assert (known.surgery, unknown.surgery) == (Fuzzy(30, 60, 120), Fuzzy(70, 100, 140))
    assert known.preop == ZERO
    assert Stage.SURGERY in known.estimated


def test_a_booked_room_binds_only_on_request(read):
    content = "id,theatre,surgery\n1,2,60\n2,9,60"
    hospital = Hospital((Resource(Kind.ROOM, "Theatre", 3),))
    assert [p.rooms for p in read(content, hospital).patients] == [(), ()]
    kept = read(content, hospital, keep_rooms=True).patients
    assert [p.rooms for p in kept] == [("Theatre 2",), ("OR 9",)]


BAD = "id,procedure,surgery,priority\n1,A,x,0\n\n,B,60,\n3,Unknown,,\n4,C,60,\n5,D,25 h,\n6,E,F,1,2"


def test_all_problems_are_listed_together(read):
    with pytest.raises(InputError) as error:
        read(BAD)
    assert places(error) == [
        *((2, "surgery"), (2, "priority"), (4, "id"), (5, "surgery"), (7, "surgery")),
        *((8, None), (8, "surgery")),
    ]


def test_bad_rows_are_skipped_only_on_request_and_named(read, notes):
    assert [patient.id for patient in read(BAD, skip_bad_rows=True).patients] == ["4"]
    assert sum(note.startswith("Skipped. Row") for note in notes) == 7


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no rows"),
        ("id,surgery\n", "no patients"),
        ("id,preop,recovery\n1,2,3", "surgery_likely.* is missing"),
        ("Ref,Wie lang\n10,20", "headers found are: Ref, Wie lang"),
        ("id,surgery_min,surgery_max\n1,20,30", "surgery_likely.* is missing"),
        ('id,name,surgery\n1,"A,60\n2,B,60', "Row 2: A quotation mark"),
        ('id,name,surgery\n1,"A,60\n2,B",60', "Row 2: A stray quotation mark"),
        ("id,surgery\n1.23457E+11,60", "Row 2, column id: .*rounded"),
        ("<html><table>", "not a table"),
        (b"\xd0\xcf\x11\xe0 and so on", "as .xlsx"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
)
def test_refusals_name_the_cause(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_long_list_is_refused_without_reading_it_all():
    rows = "".join(f"{number},60\n" for number in range(100_000))
    source = open_bytes(f"id,surgery\n{rows}".encode())
    reached = []
    source.tables[0].on_progress = reached.append
    with pytest.raises(InputError, match="limit is 1,000"):
        examine_patients(source, ReadOptions(), HOSPITAL).conclude()
    assert max(reached) < 2_000


def test_a_list_at_the_limit_is_read(read):
    assert len(read("id,surgery\n" + "".join(f"{n},60\n" for n in range(1000))).patients) == 1000


def test_files_that_are_missing_or_too_large(tmp_path):
    path = tmp_path / "huge.csv"
    with pytest.raises(InputError, match="not found"):
        read_patients(path)
    with path.open("wb") as file:
        file.truncate(51 << 20)
    with pytest.raises(InputError, match="50 MB"):
        read_patients(path)


def dated(*dates):
    return "id,date,surgery\n" + "".join(f"{n},{date},60\n" for n, date in enumerate(dates))


def ids(patient_list):
    return [patient.id for patient in patient_list.patients]


def test_one_day_is_chosen_from_many(read):
    content = dated("01/03/22", "", "01/13/22", "01/03/22")
    with pytest.raises(InputError, match="2 days, from 2022-01-03 to 2022-01-13"):
        read(content)
    assert ids(read(content, date=datetime.date(2022, 1, 3))) == ["0", "1", "3"]
    with pytest.raises(InputError, match="No row is dated 2022-03-01"):
        read(content, date=datetime.date(2022, 3, 1))


def test_day_and_month_are_never_guessed_in_silence(read, notes):
    third = datetime.date(2022, 1, 3)
    assert read(dated("01/03/22")).date is None
    assert any("day or the month first" in note for note in notes)
    both = dated("01/03/22", "03/01/22")
    with pytest.raises(InputError, match="day or the month first"):
        read(both, date=third)
    assert ids(read(both, date=third, date_order=DateOrder.DAY_FIRST)) == ["1"]
    assert ids(read(dated("01/03/22", "01/04/22"), date=third)) == ["0"]
    assert "01/03/22 is read as 2022-01-03." in notes


def test_a_row_with_a_wrong_date_is_not_dropped(read):
    with pytest.raises(InputError) as error:
        read(dated("2022-01-03", "2022-01-04", "2022-02-30"), date=datetime.date(2022, 1, 3))
    assert places(error) == [(4, "date")]


def test_columns_can_be_named_and_are_then_remembered(read):
    content = "Sak;Lengd;Notat\n7;90;x\n8;45;y"
    with pytest.raises(InputError, match="is missing"):
        read(content)
    named = read(content, columns={"id": "sak", "surgery": "B"})
    assert [(p.id, p.surgery.likely) for p in named.patients] == [("7", 90), ("8", 45)]
    remembered = {"list|sak|lengd|notat": {"id": 0, "surgery_likely": 1}}
    assert read(content, Hospital(column_mappings=remembered)) == named


def test_read_day_takes_counts_or_a_file(samples):
    day = read_day(samples / "latin.expected.csv", rooms=2, beds=1, turnover=15)
    assert [(u.name, u.turnover) for u in day.units] == [("OR 1", 15), ("OR 2", 15), ("Bed 1", 0)]
    with pytest.raises(InputError, match="rooms; the limit is 200"):
        read_day(samples / "latin.expected.csv", rooms=10**9, beds=1)


PIECES = [
    *("id", "surgery", "surgery_max", "date", "name", "start", "end", "preop", "rooms", "min"),
    *("sep=", "90", "1:30", "-1", "1e99", "total"),
    *("01/02/22", "2022-13-01", "手术", "\ufeff", "\0", " ", "'", '"', "|", "\t", ";", "\r"),
    *[",", "\n"] * 6,
]


@settings(max_examples=400, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from([b"", b"id,surgery\n", b"id,date,start,end\n", b"\xff\xfe", b"PK\x03\x04"]),
    st.binary() | st.lists(st.sampled_from(PIECES), max_size=40).map(lambda p: "".join(p).encode()),
)
def test_any_bytes_give_a_list_or_a_clear_error(read, head, rest):
    try:
        patients = read(head + rest).patients
    except InputError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert patients
        assert not find_patient_faults(patients)
