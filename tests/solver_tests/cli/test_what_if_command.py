import json

import pytest

from solver.cli.main import main
from solver.storage import read_project


@pytest.fixture
def command(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("id,preop,surgery,recovery\nA,0,60,100\nB,0,60,100\n")
    return ["what-if", str(path), "--rooms", "2", "--beds", "1"]


def test_json_names_the_limit_and_what_is_impossible(command, capsys):
    assert main([*command, "--json", "--exact"]) == 0
    data = json.loads(capsys.readouterr().out)
    options = {option["id"]: option for option in data["options"]}
    assert (data["limit"], data["enough_beds"], data["current"]["score"]) == ("beds", 2, 210)
    assert (options["beds+1"]["beds"], options["beds+1"]["score"]) == (2, 160)
    assert options["beds+1"]["risk"]["day_end"] == [160] * 3
    assert options["beds-1"]["score"] is options["beds-1"]["risk"] is None
    assert "No bed" in options["beds-1"]["obstacle"]


def test_an_option_is_adopted_as_a_project(command, capsys, tmp_path):
    path = tmp_path / "more.surgsched"
    assert main([*command, "--adopt", "beds+1", str(path)]) == 0
    assert capsys.readouterr().out.startswith("Beds limit today.")
    assert read_project(path).current_plan.score == 160


def test_an_impossible_option_or_a_wrong_file_is_refused(command, capsys, tmp_path):
    assert main([*command, "--adopt", "beds-1", str(tmp_path / "less.surgsched")]) == 2
    assert "beds+1" in capsys.readouterr().err
    assert main([*command, "--adopt", "beds+1", command[1]]) == 2
    assert [path.name for path in tmp_path.iterdir()] == ["list.csv"]
