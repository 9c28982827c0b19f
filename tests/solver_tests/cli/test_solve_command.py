import json
import os
import subprocess
import sys

import pytest

from solver.cli.main import main
from solver.storage import read_project
from tests.shared_days import FOLDER

TINY = [str(FOLDER / "tiny-01.csv"), "--rooms", "2", "--beds", "2"]
HOSPITAL = [str(FOLDER / "hospital-day.csv"), "--resources", str(FOLDER / "hospital-resources.csv")]


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as ended:
            status = ended.code
        return status, *capsys.readouterr()

    return run


def test_json_keeps_the_released_keys(run):
    status, out, err = run("solve", *TINY, "--json", "--simulate", 200)
    plan = json.loads(out)
    assert (status, err) == (0, "")
    assert set(plan) >= set(
        """algorithm objective seed mean_finish score lower_bound optimal overtime evaluations
        search_seconds patients left_out risk""".split()  # noqa: SIM905
    )
    assert set(plan["patients"][0]) >= {"id", "start", "preop_bed", "room", "recovery_bed"}
    assert set(plan["risk"]["rooms"][0]) >= {"name", "end", "overtime_chance"}
    assert (plan["score"], plan["lower_bound"], plan["optimal"]) == (443.95, 443.95, True)


def test_the_summary_lists_cases_overtime_and_the_proof(run):
    _, out, _ = run("solve", *HOSPITAL, "--algorithm", "sst")
    assert all(word in out for word in ("C032", "Mean finish", "Room overtime", "Patients"))
    assert "No plan can" not in out and "optimal" not in out
    assert "This plan is optimal" in run("solve", *TINY)[1]


def test_options_reach_the_day_and_the_search(run, tmp_path):
    saved = tmp_path / "day.surgsched"
    options = (
        "--turnover 25 --day-start 8:30 --algorithm ga --generations 3 --mutation 0.5 --seed 9"
    )
    assert run("solve", *TINY, *options.split(), "--out", saved)[0] == 0
    project = read_project(saved)
    assert (project.day.room_turnover, project.day.start, project.settings.seed) == (25, 510, 9)
    assert (project.settings.genetic.generations, project.settings.genetic.mutation) == (3, 0.5)
    again = json.loads(run("solve", saved, "--json")[1])
    assert (again["algorithm"], again["score"]) == ("ga", round(project.plan.score, 2))
    assert (
        json.loads(run("solve", saved, "--rooms", 5, "--beds", 9, "--json")[1])["score"]
        < again["score"]
    )


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        (None, "--rooms 1 --beds 1", "list.csv"),
        ("id,preop,surgery,recovery\n", "--rooms 1 --beds 1", "patient"),
        (
            "id,preop,surgery,recovery\nA,10,long,10\n",
            "--rooms 1 --beds 1",
            "Row 2, column surgery",
        ),
        ("id,preop,surgery,recovery\nA,10,20,10\n", "--rooms 0 --beds 1", "--rooms"),
        ("id,preop,surgery,recovery\nA,10,20,10\n", "--rooms 201 --beds 1", "200"),
        ("id,preop,surgery,recovery\nA,10,20,10\n", "--rooms 1", "--beds"),
        ("id,preop,surgery,recovery\nA,10,20,10\n", "--rooms 1 --beds 0", "A: No bed"),
        ("id,preop,surgery,recovery\nA,10,20,10\n", "--rooms 1 --beds 1 --seconds -1", "seconds"),
        (
            "id,preop,surgery,recovery\nA,10,20,10\n",
            "--rooms 1 --beds 1 --out list.csv",
            "overwrite",
        ),
        ("id,preop,surgery,recovery\nA,10,20,10\n", "--rooms 1 --beds 1 --out no/a.csv", "folder"),
    ],
)
def test_bad_input_exits_2_with_the_cause(run, tmp_path, monkeypatch, text, options, words):
    monkeypatch.chdir(tmp_path)
    if text is not None:
        (tmp_path / "list.csv").write_text(text)
    status, out, err = run("solve", "list.csv", *options.split())
    assert (status, out) == (2, "")
    assert words in err


def test_a_generated_list_is_seeded_and_can_be_planned(run, tmp_path):
    text = run("generate", "--patients", 12, "--seed", 3)[1]
    assert (
        text
        == run("generate", "--patients", 12, "--seed", 3)[1]
        != run("generate", "--patients", 12)[1]
    )
    (tmp_path / "day.csv").write_text(text)
    out = run(
        "solve", tmp_path / "day.csv", "--rooms", 3, "--beds", 4, "--algorithm", "sst", "--json"
    )
    assert len(json.loads(out[1])["patients"]) == 12


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar_and_no_qt_is_loaded():
    reader, terminal = os.openpty()
    code = (
        "import sys; from solver.cli.main import main; main(); assert 'PySide6' not in sys.modules"
    )
    command = [sys.executable, "-c", code, "solve", *TINY, "--json"]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=terminal, check=True)
    shown = os.read(reader, 4096).decode()
    os.close(reader)
    os.close(terminal)
    assert "% " in shown and "score" in shown
    assert json.loads(done.stdout)["score"] == 443.95
