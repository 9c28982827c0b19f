"""An exported workbook opens as the same day, whatever hospital the reader has."""

import datetime
import json
import random
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import Phase, given, settings

from solver import read_day
from solver.analysis import format_chance
from solver.booking import booked_plan
from solver.cli.main import main
from solver.exports import write_workbook
from solver.importing import read_patients, read_resources
from solver.learning import Hospital
from solver.model import (
    Block,
    BookedSlot,
    Break,
    Day,
    Fuzzy,
    InputError,
    Kind,
    ListPosition,
    Patient,
    Resource,
    Status,
    broken_rules,
    certain,
    format_duration,
)
from tests.budgets import little_work
from tests.shared_days import FOLDER
from tests.solver_tests.exports.test_workbook import room_header  # noqa: F401 (a fixture)
from tests.strategies import SEEDS, random_theatre_day

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

CASE = Patient("", certain(30), Fuzzy(45, 60, 110), certain(40), surgeons=("Oak",))
DAY = Day(
    (
        replace(CASE, id="C", booked_room="Theatre 2", booked_start=600, surgeons=("Ann Oak",)),
        replace(CASE, id="H", booked_room="Theatre 2", booked_start=700, status=Status.ON_HOLD),
        replace(CASE, id="A", booked_room="Theatre 1", booked_start=480, turn=ListPosition.FIRST),
        replace(CASE, id="B", booked_room="Theatre 1", booked_start=570, alerts="Latex"),
    ),
    (
        Resource(Kind.ROOM, "Theatre 1", opens=480, closes=660, breaks=(Break(750, 780),)),
        Resource(Kind.ROOM, "Theatre 2", turnover=0, blocks=(Block("Ann Oak", None, 720),)),
        Resource(Kind.ROOM, "Theatre 3", closed=True),
        Resource(Kind.BED, "Bay", 3),
        Resource(Kind.SURGEON, "Oak", breaks=(Break(720, 810),)),
    ),
    start=390,
    date=datetime.date(2030, 1, 2),
    room_turnover=25,
)


@pytest.fixture
def book(tmp_path):
    write_workbook(booked_plan(DAY), tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


def edit(path, sheet, row_with, changes):
    """Types into the row that holds the value `row_with`, under the given headers."""
    workbook = openpyxl.load_workbook(path)
    page = workbook[sheet]
    row = next(row for row in page.iter_rows(min_row=4) if row_with in [c.value for c in row])
    for heading, cell in zip(page[3], row, strict=True):
        if heading.value in changes:
            cell.value = changes[heading.value]
            cell.number_format = "hh:mm" if isinstance(cell.value, datetime.time) else "General"
    workbook.save(path)


def random_booking(seed):
    """A day with every rule. Its booking has times, or only rooms, or cases that were moved."""
    dice, day = random.Random(seed), random_theatre_day(seed, most=6)
    rooms = [room.name for room in day.units_of_kind(Kind.ROOM)]
    has_times = dice.random() < 0.7

    def slot():
        return BookedSlot(dice.choice(rooms), dice.randint(420, 1600) if has_times else None)

    def booked(patient):
        now, original = slot(), slot()
        status = dice.choice([*[Status.LISTED] * 4, Status.ON_HOLD, Status.CANCELLED])
        status = Status.LISTED if patient.id == "P0" else status
        was_moved = has_times and status is Status.LISTED and dice.random() < 0.3
        return replace(
            patient,
            status=status,
            booked_room=now.room,
            booked_start=now.start,
            original_slot=original if was_moved and original != now else None,
            alerts=dice.choice(["", "Latex; MRSA"]),
            locked_room=dice.choice([None, None, dice.choice(patient.rooms or rooms)]),
            fixed_time=dice.choice([None, None, 600]),
            extras=dice.choice([(), (("Booked start", "soon"), ("Room as booked", "x"))]),
        )

    return replace(
        day,
        patients=tuple(map(booked, day.patients)),
        resources=(*day.resources, Resource(Kind.ROOM, "Spare", closed=dice.random() < 0.5)),
        start=dice.choice([0, 375, 420]),
        date=dice.choice([None, datetime.date(2030, 3, 4)]),
        room_turnover=dice.choice([0, 20]),
    )


@settings(max_examples=30, phases=[Phase.generate])
@given(SEEDS)
def test_any_booked_day_opens_as_the_same_day(tmp_path_factory, seed):
    day, path = random_booking(seed), tmp_path_factory.getbasetemp() / "any.xlsx"
    write_workbook(booked_plan(day), path)
    assert read_day(path) == day


@pytest.mark.usefixtures("room_header")
def test_it_opens_as_the_same_day_in_either_language(tmp_path):
    day = DAY.with_patient("B", original_slot=BookedSlot("Theatre 2", 500))
    write_workbook(booked_plan(day), tmp_path / "book.xlsx")
    assert read_day(tmp_path / "book.xlsx") == day


def test_another_hospitals_names_are_not_put_on_it(book):
    other = Hospital(resources=(Resource(Kind.ROOM, "OR", 3), Resource(Kind.SURGEON, "Dr Ann Oak")))
    notes = []
    assert read_patients(book, hospital=other, warn=notes.append) == (DAY.patients, DAY.date)
    assert not [note for note in notes if "Left out" in note or "not read" in note]


def test_a_room_and_start_edited_in_excel_are_read_and_the_hospitals_are_kept(book):
    edit(book, "Room lists", "C", {"Room": "1", "Planned start": datetime.time(14, 5)})
    original = BookedSlot("Theatre 2", 600)
    moved = DAY.with_patient("C", booked_room="Theatre 1", booked_start=845, original_slot=original)
    assert read_day(book) == moved


def test_an_absence_edited_in_excel_is_read(book):
    edit(book, "Rooms and beds", "Oak", {"breaks": "09:00-10:00"})
    assert [problem.patient_ids for problem in broken_rules(booked_plan(DAY))] == []
    assert [one.patient_ids for one in broken_rules(booked_plan(read_day(book)))] == [("B",)]


@pytest.mark.parametrize(
    ("sheet", "row_with", "column", "place"),
    [
        ("Rooms and beds", "Theatre 1", "until", "“Rooms and beds”: Row 4, column until"),
        ("The day", "06:30", "day_start", "“The day”: Row 4, column day_start"),
        ("Room lists", "A", "Booked start", "Row 5, column Booked start"),
    ],
)
def test_a_wrong_cell_is_named_with_its_place(book, sheet, row_with, column, place):
    edit(book, sheet, row_with, {column: "teatime"})
    with pytest.raises(InputError, match=f"{place}: “teatime”"):
        read_day(book)


def test_without_its_last_sheets_it_is_a_list_and_says_so(book):
    workbook = openpyxl.load_workbook(book)
    del workbook["Rooms and beds"]
    workbook.save(book)
    with pytest.raises(InputError, match="rooms and beds"):
        read_day(book)
    with pytest.warns(UserWarning, match="absences are not read"):
        assert len(read_day(book, rooms=2, beds=2).patients) == len(DAY.patients)


def test_what_the_caller_gives_takes_the_place_of_the_workbooks(book, tmp_path):
    day = read_day(book, rooms=2, turnover=0, day_start=420)
    assert [each.name for each in day.resources] == ["OR 1", "OR 2", "Bay", "Oak"]
    assert (day.start, day.room_turnover, day.patients[0].booked_room) == (420, 0, "OR 2")
    (tmp_path / "rooms.csv").write_text("kind,name,count\nroom,Theatre,2\nbed,Cot,4\n")
    day = read_day(book, resources=tmp_path / "rooms.csv")
    assert [each.name for each in day.resources] == ["Theatre", "Cot"]


def test_its_rooms_keep_their_turnover_when_taken_for_another_day(book):
    assert Day(resources=read_resources(book)).units_of_kind(Kind.ROOM)[0].turnover == 25


def test_the_commands_need_nothing_but_the_workbook(book, capsys):
    edit(book, "Room lists", "B", {"Planned start": "12:10"})
    assert main(["check", str(book)]) == 1
    assert "Oak" in capsys.readouterr().out
    with little_work(200_000):
        assert main(["solve", str(book), "--objective", "smooth", "--json"]) == 0
    rooms = {case["room"] for case in json.loads(capsys.readouterr().out)["patients"]}
    assert rooms <= {"Theatre 1", "Theatre 2"}
    main(["check", str(book), "--rooms", "2", "--beds", "3", "--simulate", "10", "--json"])
    risk = json.loads(capsys.readouterr().out)["risk"]
    assert [room["name"] for room in risk["rooms"]] == ["OR 1", "OR 2"]


@pytest.mark.parametrize("runs", [[], ["--simulate", "40"]])
def test_the_workbook_quotes_the_forecast_of_its_own_command(tmp_path, capsys, runs):
    day = [FOLDER / "lists/lists-4.csv", "--resources", FOLDER / "lists/lists-4-resources.csv"]
    command = ["solve", *map(str, day), "--algorithm", "sst", "--seed", "7", "--json"]
    main([*command, *runs, "--workbook", str(tmp_path / "book.xlsx")])
    capsys.readouterr()
    main([*command, *(runs or ["--simulate", "10000"])])
    risk = json.loads(capsys.readouterr().out)["risk"]
    assert (
        openpyxl.load_workbook(tmp_path / "book.xlsx")
        .active["A2"]
        .value.endswith(
            f"Chance of overtime: {format_chance(risk['overtime_chance'])}. "
            f"Expected overtime: {format_duration(risk['overtime_minutes'])}."
        )
    )


def test_a_workbook_of_the_last_release_reads_as_it_did(samples):
    with pytest.warns(UserWarning, match="hours in the room headings"):
        day = read_day(samples / "release-1a7e424.xlsx", rooms=1, beds=3)
    case = replace(CASE, procedure="Hernia", surgeons=("Surgeon A",), ward="Ward 9")
    booked = replace(case, booked_room="OR 1")
    assert day.patients == (
        replace(
            booked,
            id="007",
            name="Ann Example",
            booked_start=480,
            turn=ListPosition.FIRST,
            alerts="Latex",
        ),
        replace(booked, id="008", name="Bo Example", booked_start=570),
        replace(case, id="009", name="Cy Example", status=Status.ON_HOLD),
    )


def test_every_header_of_the_last_release_is_still_written(samples, tmp_path):
    released = samples / "release-1a7e424.xlsx"
    write_workbook(booked_plan(read_day(released, rooms=1, beds=3)), tmp_path / "new.xlsx")
    old, new = map(openpyxl.load_workbook, (released, tmp_path / "new.xlsx"))
    for name in old.sheetnames:
        # Only a plan with spans has times by which a patient is to be ready.
        assert {c.value for c in old[name][3]} - {c.value for c in new[name][3]} <= {"Ready by"}
