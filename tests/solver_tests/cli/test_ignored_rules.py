"""What release 08480a4 planned is still planned by the paper's goals, with a warning."""

import json

import pytest

from solver import Settings, check_plan, read_day, solve
from solver.cli.main import main
from solver.model import Break, Kind, ListPosition
from solver.storage import read_project

PATIENTS = ["id,preop,surgery,recovery", "A,10,60,20", "B,10,50,20", "C,10,40,20"]
RESOURCES = ["kind,name,count,until", "room,OR,2,16:00", "bed,Bed,2,"]
RULES = [
    ("first,yes,,", "", "A: First on the list"),
    ("last,,yes,", "", "B: Last on the list"),
    ("turn,,,last", "", "C: Last on the list"),
    ("", "breaks,07:30-08:00,", "OR has a break"),
    ("", "hours,07:00-07:30|09:00-16:00,", "OR has a break"),
    ("", "blocks,Eyes,", "OR has a block"),
]
UNREADABLE = [
    ("first,yes,maybe,no", "", "column first"),
    ("turn,AM,PM,AM", "", "column turn"),
    ("", "breaks,30 min,", "column breaks"),
    ("", "lunch,12:00-13:00,12:00-13:00", "column lunch"),
    ("", "break start,12:00,", "column break start"),
    ("", "hours,08:00-12:00,", "column hours"),
    ("", "block,East wing,West wing", "column block"),
]


@pytest.fixture
def files(tmp_path):
    """Writes both tables, each with one more column: its header and cells, joined by commas."""

    def write(name, rows, column):
        if column:
            rows = map(",".join, zip(rows, column.split(","), strict=True))
        (tmp_path / name).write_text("\n".join(rows))
        return str(tmp_path / name)

    return lambda one, other: (
        write("list.csv", PATIENTS, one),
        write("rooms.csv", RESOURCES, other),
    )


@pytest.mark.parametrize("goal", ["mean", "overtime"])
@pytest.mark.parametrize(("of_patients", "of_resources", "words"), RULES + UNREADABLE)
def test_the_command_plans_as_without_the_column_and_says_so(
    files, capsys, goal, of_patients, of_resources, words
):
    def run(patients, resources):
        flags = ["--objective", goal, "--algorithm", "sst", "--json"]
        assert main(["solve", patients, "--resources", resources, *flags]) == 0
        out, err = capsys.readouterr()
        return json.loads(out), err

    plain, _ = run(*files("", ""))
    found, err = run(*files(of_patients, of_resources))
    [warning] = found["warnings"]
    assert words in warning and err.count(warning) == 1
    assert found["patients"] == plain["patients"] and plain["warnings"] == []


@pytest.mark.parametrize(("of_patients", "of_resources", "words"), RULES + UNREADABLE)
def test_the_public_functions_plan_and_warn(files, of_patients, of_resources, words):
    patients, resources = files(of_patients, of_resources)
    with pytest.warns(UserWarning) as caught:
        result = solve(read_day(patients, resources=resources), settings=Settings(algorithm="sst"))
    [said] = [str(each.message) for each in caught if words in str(each.message)]
    assert check_plan(result.plan) == []
    assert result.warnings == ((said,) if (of_patients, of_resources, words) in RULES else ())


@pytest.mark.parametrize("command", [["check"], ["solve", "--objective", "smooth"]])
def test_a_command_that_would_keep_the_rule_refuses_one_that_it_cannot_read(files, capsys, command):
    patients, resources = files("", "breaks,30 min,")
    assert main([*command, patients, "--resources", resources]) == 2
    assert "Row 2, column breaks" in capsys.readouterr().err


@pytest.mark.parametrize("command", [["solve", "--out"], ["what-if", "--adopt", "rooms-1"]])
def test_a_saved_project_keeps_the_rules(files, tmp_path, capsys, command):
    patients, resources = files("first,yes,,", "breaks,07:30-08:00,")
    saved, flags = str(tmp_path / "day.surgsched"), ["--effort", "quick", "--json"]
    assert main([*command, saved, patients, "--resources", resources, *flags]) == 0
    assert len(json.loads(capsys.readouterr().out)["warnings"]) == 2
    project = read_project(saved)
    assert project.day.patient_by_id["A"].turn is ListPosition.FIRST
    assert {row.breaks for row in project.day.resources if row.kind is Kind.ROOM} == {
        (Break(450, 480),)
    }
    assert check_plan(project.plan) == [] and project.out_of_date
    assert main(["solve", saved, *flags]) == 0
    assert len(json.loads(capsys.readouterr().out)["warnings"]) == 2
