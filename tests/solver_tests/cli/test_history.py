"""`--history` and `--exact`, on a made-up hospital whose bookings are too short."""

import json

import pytest

from solver.cli.main import main
from tests.made_up_hospital import BOOKED_HEADERS, HEADERS, Habits, save


@pytest.fixture
def run(tmp_path, capsys):
    rows = Habits(rooms=2).rows(41)
    last = [row for row in rows if row["Date"] == rows[-1]["Date"]]
    rooms = "".join(f"room,Room {n},,08:00,17:00,15\n" for n in (1, 2))
    (tmp_path / "rooms.csv").write_text(f"kind,name,count,from,until,turnover\n{rooms}bed,Bay,6\n")

    def run(command, *flags, history=None, day=last, headers=BOOKED_HEADERS):
        args = [
            command,
            save(tmp_path / "day.csv", day, headers),
            "--resources",
            tmp_path / "rooms.csv",
        ]
        if history is not None:
            args += ["--history", save(tmp_path / "past.csv", rows[: -len(last)], history)]
        status = main([*map(str, args), *flags])
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in flags else out, err

    run.day = last
    return run


def test_check_says_what_its_forecast_rests_on(run):
    _, blind, _ = run("check", "--simulate", "200")
    assert "this forecast is rough" in blind
    status, learnt, _ = run("check", "--simulate", "200", history=HEADERS)
    assert status == 0
    assert "of your past cases. It assumes that every listed case goes ahead." in learnt


def test_a_history_changes_the_forecast_but_not_the_booking(run):
    _, blind, _ = run("check", "--simulate", "500", "--json")
    _, learnt, _ = run("check", "--simulate", "500", "--json", history=HEADERS)
    assert learnt["problems"] == blind["problems"] == []
    for before, after in zip(blind["risk"]["rooms"], learnt["risk"]["rooms"], strict=True):
        assert after["end"][1] > before["end"][1] + 30
    listed = [case["listed_minutes"] for case in learnt["risk"]["expected"]]
    assert listed == [row["Booked minutes"] for row in run.day]


def test_exact_takes_the_booked_minutes_as_certain(run):
    _, usual, _ = run("check", "--simulate", "50", "--json")
    _, exact, _ = run("check", "--simulate", "50", "--json", "--exact")
    assert {len(set(case["minutes"])) for case in usual["risk"]["expected"]} == {3}
    assert {len(set(case["minutes"])) for case in exact["risk"]["expected"]} == {1}


def test_the_papers_plan_is_the_same_with_and_without_exact(run):
    plans = [run("solve", "--algorithm", "sst", "--json", *flag)[1] for flag in ([], ["--exact"])]
    assert plans[0]["patients"] == plans[1]["patients"]


def test_solve_and_what_if_take_a_history(run):
    flags = "--objective", "smooth", "--effort", "quick", "--json"
    _, plan, _ = run("solve", *flags, "--max-changes", "1", history=HEADERS)
    _, options, _ = run("what-if", *flags, "--seconds", "0.05", history=HEADERS)
    assert plan["risk"]["history_cases"] == options["current"]["risk"]["history_cases"] > 100


def test_a_new_procedure_with_no_booked_minutes_gets_a_forecast(run):
    day = [run.day[0] | {"Procedure": "Never seen", "Booked minutes": ""}]
    assert run("check", day=day)[0] == 2
    _, found, _ = run("check", "--simulate", "50", "--json", day=day, history=HEADERS)
    ((low, likely, high),) = (case["minutes"] for case in found["risk"]["expected"])
    assert 0 < low < likely < high


def test_a_history_says_what_it_lacks(run):
    status, _, err = run("check", history=["Procedure", "Wheels in", "Wheels out"])
    assert status == 0
    assert "add a column for the room" in err
    assert "add the booked minutes" in err


def test_an_unusable_history_is_named_with_the_flag_that_would_help(run):
    status, _, err = run("check", history=["Theatre", "Wheels in", "Wheels out"])
    assert status == 2
    assert "The history cannot be used." in err
    assert '--history-column "procedure=HEADER"' in err
