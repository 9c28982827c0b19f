"""Nobody is in two rooms at once because of how the list writes their name."""

from dataclasses import replace

import pytest

from solver.exports import write_patients
from solver.importing import question_key
from solver.learning import Hospital
from solver.model import Day, InputError, Kind, Resource, Settings, numbered_resources
from solver.planners import solve


@pytest.fixture
def surgeons(read):
    def surgeons(*cells, hospital=None, **options):
        rows = "".join(f'{n},"{cell}",60\n' for n, cell in enumerate(cells))
        return [p.surgeons for p in read(f"id,surgeon,surgery\n{rows}", hospital, **options)[0]]

    return surgeons


def asked(notes):
    return [note for note in notes if "but may be" in note]


@pytest.mark.parametrize("joint", [", ", ",", ";", " / ", "/", " & ", " and ", "、", "+", " und "])
@pytest.mark.parametrize("names", [("Oak", "Elm"), ("Ann Oak", "Bob Elm"), ("Dr A", "Dr B")])
def test_two_surgeons_in_a_cell(surgeons, notes, joint, names):
    assert surgeons(joint.join(names), names[1]) == [names, names[1:]]
    assert not asked(notes)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["Oak, Ann / Elm, Bob", "Elm, Bob"], ("Oak, Ann", "Elm, Bob")),
        (["Oak, Ann, Elm, Bob", "Oak, Ann"], ("Oak, Ann", "Elm", "Bob")),
        (["Oak, A., Elm, B."], ("Oak, A.", "Elm, B.")),
        (["A Oak, B Elm"], ("A Oak", "B Elm")),
        (["Oak, Elm, and Ash"], ("Oak", "Elm", "Ash")),
        (["Oak, Elm", "Elm, Ash"], ("Oak", "Elm")),
        (["Oak, Elm", "Oak"], ("Oak", "Elm")),
        (["Ann Oak, Bob Elm", "Ann Oak, Cy Ash"], ("Ann Oak", "Bob Elm")),
        (["Oak / TBC"], ("Oak",)),
        (["测试甲 测试乙", "测试乙"], ("测试甲", "测试乙")),
    ],
)
def test_commas_are_read_by_the_rest_of_the_list(surgeons, cells, expected):
    assert surgeons(*cells)[0] == expected


@pytest.mark.parametrize(
    "cells",
    [
        ["Oak, Ann", "Oak, Bob", "Elm, Ann"],
        ["Oak, Ann, MD", "Elm, Bob J.", "Ash, Jr., Cy", "Fir, M.D."],
        ["Roble Pino, Ana María", "Olmo Haya, Juan Luis"],
        ["A/Prof Oak", "Elm (ENT / plastics)", "Anderson", "测 甲"],
        ["Surgeon A", "Surgeon B", "Surgeon AB", "Surgeon BA", "Surgeon 1", "Surgeon 11"],
        [
            "Mr Oak",
            "Mrs Oak",
            "A Elm",
            "B Elm",
            "Ann Ash",
            "Bob Ash",
            "Li",
            "Lu",
            "测试甲",
            "测试乙",
        ],
    ],
)
def test_different_people_stay_as_written(surgeons, notes, cells):
    assert surgeons(*cells) == [(cell,) for cell in cells]
    assert not asked(notes)


@pytest.mark.parametrize(
    "cells",
    [
        ("Dr Oak", "DR. OAK", "Oak", "Dr.Oak"),
        ("Ann Oak", "Oak, Ann", "OAK, Ann MD", "Prof. Ann Oak"),
        ("A. Oak", "Oak A", "Oak, A.", "Mr A Oak"),
        ("Zoë O'Elm-Ash", "Zoe OElm Ash"),
        ("测试甲", "测试甲医生", "测试甲 主任"),
        ("测甲", "测 甲"),
    ],
)
def test_spellings_that_are_surely_one_are_joined(surgeons, notes, cells):
    assert len(set(surgeons(*cells))) == 1
    assert any("are joined" in note for note in notes)
    assert not asked(notes)


@pytest.mark.parametrize(
    ("pair", "guess"),
    [
        (("Ann Oak", "Oak"), True),
        (("Ann Oak", "A. Oak"), True),
        (("Ann Oak", "Oak Ann"), True),
        (("Dr Oak", "Prof Oak"), True),
        (("Willow", "Wilow"), True),
        (("Büchen", "Buechen"), True),
        (("Larchsen", "Larchson"), False),
        (("Oak (ENT)", "Oak (Eyes)"), False),
    ],
)
def test_a_doubt_is_said_and_the_answer_obeyed(surgeons, notes, pair, guess):
    assert (len(set(surgeons(*pair))) == 1) is guess
    assert len(asked(notes)) == 1
    notes.clear()
    answers = {question_key(pair): not guess}
    assert (len(set(surgeons(*pair, same_people=answers))) == 1) is not guess
    assert (len(set(surgeons(*pair, hospital=Hospital(same_people=answers)))) == 1) is not guess
    assert not asked(notes)


def test_a_name_that_fits_two_people_is_given_to_neither_unasked(surgeons, notes):
    cells = "Ann Oak", "Bob Oak", "Oak"
    assert surgeons(*cells)[2] == ("Oak",)
    assert len(asked(notes)) == 2
    assert surgeons(*cells, same_people={question_key(cells[1:]): True})[2] == ("Bob Oak",)


def test_the_hospitals_own_names_win_and_stay_apart(surgeons):
    names = "Dr Oak", "Elm", "Ann Elm", "Ash & Fir"
    hospital = Hospital(tuple(Resource(Kind.SURGEON, name) for name in names))
    assert surgeons("Oak", *names[1:], hospital=hospital) == [(name,) for name in names]


def test_anaesthetists_and_second_surgeons(read):
    content = (
        "Case,Surgeon 1,Surgeon 2,Anesthesiologist,Duration\n"
        "1,Oak,Elm,Dr Ash,60\n2,Dr Elm,,Dr. Ash / Fir,60\n3,Oak,Oak,Local,60"
    )
    patients = read(content).patients
    assert [p.surgeons for p in patients] == [("Oak", "Dr Elm"), ("Dr Elm",), ("Oak",)]
    assert [p.anaesthetists for p in patients] == [("Dr Ash",), ("Dr Ash", "Fir"), ()]


@pytest.mark.parametrize(
    ("content", "ids"),
    [
        ("Case,Hospital No,Operation,Duration\nA,H77,Hip,60\nB,H88,Hip,60\nC,H77,Eye,60", "A B C"),
        ("MRN,Operation,Duration\n77,Hip,60\n88,Hip,60\n77,Eye,60", "77 88 77-2"),
        ("序号,住院号,手术名称,预计时长\n1,77,甲,60\n2,88,甲,60\n3,77,乙,60", "77 88 77-2"),
        ("id,name,surgery,Age\n1,Ann Example,60,7\n2,Bob Example,60,\n3,ANN EXAMPLE,60,", "1 2 3"),
    ],
)
def test_one_patient_listed_twice_is_never_in_two_places(read, notes, content, ids):
    first, other, second = patients = read(content).patients
    assert [patient.id for patient in patients] == ids.split()
    assert first.person == second.person != other.person == ""
    assert any("more than once, in rows 2, 4" in note for note in notes)
    plan = solve(Day(patients, numbered_resources(3, 6)), settings=Settings(algorithm="sst")).plan
    early, late = (plan.case_by_id[patient.id] for patient in (first, second))
    assert early.recovery.end.likely <= late.preop.start.likely


@pytest.mark.parametrize(
    "content",
    [
        "id,name,DOB,surgery\n1,Ann Example,1950-01-01,60\n2,Ann Example,1980-01-01,60",
        "id,MRN,name,surgery\n1,77,Ann Example,60\n2,88,Ann Example,60",
        "id,MRN,name,surgery\n1,n/a,测*,60\n2,n/a,测*,60",
        "id,name,surgery\n" + "".join(f"{n},Test Patient,60\n" for n in range(5)),
    ],
)
def test_namesakes_and_stand_ins_are_not_one_patient(read, content):
    assert not any(patient.person for patient in read(content).patients)


@pytest.mark.parametrize("second", ["77,Ann Example,Hip,60", "77,Bob Example,Eye,60"])
def test_a_row_typed_twice_or_a_number_mistyped_is_a_problem(read, second):
    with pytest.raises(InputError, match=r"Row 3, column MRN: .*more than once"):
        read(f"MRN,Name,Operation,Duration\n77,Ann Example,Hip,60\n{second}")


def test_an_assistant_who_also_operates_is_pointed_out(read, notes):
    content = "id,Surgeon,Assistant,surgery\n1,Oak,Dr Elm,60\n2,Elm,Student,60"
    read(content)
    assert any(note.startswith("Assistant: Dr Elm may be planned") for note in notes)
    assert read(content, columns={"surgeon2": "Assistant"}).patients[1].surgeons[0] == "Dr Elm"


def test_namesakes_stay_two_patients_in_an_export(read, tmp_path):
    patients = read("id,MRN,name,surgery\n1,77,Ann Example,60\n2,88,Ann Example,60").patients
    day = Day(tuple(replace(patient, extras=()) for patient in patients))
    write_patients(day, tmp_path / "out.csv")
    assert read((tmp_path / "out.csv").read_bytes()).patients == day.patients
