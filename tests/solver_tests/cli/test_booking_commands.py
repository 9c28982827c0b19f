import json

import pytest

from solver.cli.main import main
from tests.budgets import little_work
from tests.shared_days import FOLDER, load_lists

LISTS = FOLDER / "lists"
HEADER = "id,procedure,room,booked_start,preop,surgery,recovery\n"


def run(capsys, *args):
    with little_work(2_000_000):
        status = main([*map(str, args)])
    return status, *capsys.readouterr()


@pytest.mark.parametrize(
    ("second", "status", "patients"), [("09:30", 0, []), ("08:30", 1, [["A", "B"]])]
)
def test_check_exits_by_whether_a_rule_is_broken(capsys, tmp_path, second, status, patients):
    path = tmp_path / "booked.csv"
    path.write_text(f"{HEADER}A,Cholecystectomy,OR 1,08:00,30,45,60\nB,,OR 1,{second},30,60,60\n")
    found, out, _ = run(
        capsys, "check", path, "--rooms", 1, "--beds", 4, "--simulate", 50, "--json"
    )
    report = json.loads(out)
    assert (found, [problem["patients"] for problem in report["problems"]]) == (status, patients)
    assert report["risk"]["runs"] == 50 and report["doubts"][0]["cause"].startswith(
        "A: booked 45 min"
    )


def test_check_groups_its_text_but_not_its_json(capsys, tmp_path):
    path = tmp_path / "booked.csv"
    path.write_text(HEADER + "".join(f"P{n},,OR 1,{8 + n}:00,30,45,60\n" for n in range(5)))
    command = "check", path, "--rooms", 1, "--beds", 4, "--turnover", 30
    status, out, _ = run(capsys, *command)
    assert status == 1 and out.startswith("4 turnovers are booked at 15 minutes; yours take 30.")
    assert "P1" not in out and "--json" in out
    assert len(json.loads(run(capsys, *command, "--json")[1])["problems"]) == 4


@pytest.fixture
def surgeon_leaves_at_noon(tmp_path):
    path, resources = tmp_path / "booked.csv", tmp_path / "resources.csv"
    path.write_text(
        "id,surgeon,room,booked_start,earliest,preop,surgery,recovery\n"
        "A,Dr Noon,OR 1,14:00,13:30,30,60,60\n"
    )
    resources.write_text("kind,name,closes\nroom,OR 1,16:00\nbed,Bed 1,\nsurgeon,Dr Noon,12:00\n")
    return path, "--resources", resources


@pytest.mark.parametrize(
    ("command", "words"),
    [
        (["check"], "but it runs past closing. Dr Noon is booked until 15:00, past closing at 12"),
        (["solve", "--objective", "smooth"], "Dr Noon is kept until 15:00, past closing at 12:00"),
        (["solve", "--algorithm", "sst"], "Dr Noon 3 h 3 h 3 h 12:00 15:00 A"),
    ],
)
def test_a_surgeon_past_closing_is_named_once(capsys, surgeon_leaves_at_noon, command, words):
    status, out, _ = run(capsys, *command, *surgeon_leaves_at_noon)
    assert status == 0 and words in " ".join(out.split()) and out.count("12:00") == 1
    report = json.loads(run(capsys, *command, *surgeon_leaves_at_noon, "--json")[1])
    [late] = report["past_closing"]
    assert "15:00" in late.pop("cause") and not report.get("problems")
    assert late == {"patients": ["A"], "name": "Dr Noon", "kind": "surgeon", "minutes": 180}


def test_check_refuses_a_list_with_no_booking(capsys):
    status, out, error = run(capsys, "check", LISTS / "lists-1.csv", "--rooms", 4, "--beds", 6)
    assert (status, out) == (2, "") and "books no patient" in error


def test_check_says_how_to_take_a_saved_plan_as_the_booking(capsys, tmp_path):
    plan, day = tmp_path / "plan.csv", ("--rooms", 4, "--beds", 6)
    run(capsys, "solve", LISTS / "lists-1.csv", *day, "--algorithm", "sst", "--out", plan)
    status, _, error = run(capsys, "check", plan, *day)
    assert status == 2
    status, out, _ = run(capsys, "check", plan, *day, *error.rpartition(" add ")[2].split())
    assert status == 0 and "breaks no rule" in out


def test_check_cannot_simulate_a_day_with_no_bed(capsys, tmp_path):
    path, rooms = tmp_path / "booked.csv", tmp_path / "rooms.csv"
    path.write_text(f"{HEADER}A,,OR 1,08:00,30,45,60\n")
    rooms.write_text("kind,name\nroom,OR 1\n")
    status, out, error = run(capsys, "check", path, "--resources", rooms, "--simulate", 50)
    assert (status, out) == (2, "") and "no bed is open" in error


def test_solve_lists_its_changes_with_posted_times_the_risk_and_the_bound(capsys):
    day = LISTS / "lists-4-booked.csv", "--resources", LISTS / "lists-4-resources.csv"
    command = "solve", *day, "--objective", "smooth", "--effort", "quick", "--max-changes", 2
    report = json.loads(run(capsys, *command, "--json")[1])
    rooms = {patient["id"]: patient["room"] for patient in report["patients"]}
    assert 0 < len(report["changes"]) <= 2
    assert all(rooms[change["id"]] == change["room"] for change in report["changes"])
    assert all(p["surgery_start"] == sorted(p["surgery_start"]) for p in report["patients"])
    booked = {p.id: p for p in load_lists(4, booked=True).patients}
    starts = {patient["id"]: patient["surgery_start"][1] for patient in report["patients"]}
    assert report["retimed"] == [
        {"id": who, "booked_start": patient.booked_start - 420, "surgery_start": starts[who]}
        for who, patient in booked.items()
        if patient.booked_start - 420 != starts[who]
    ]
    touched = {change[key] for change in report["changes"] for key in ("booked_room", "room")}
    assert {rooms[one["id"]] for one in report["retimed"]} == touched
    risk = report["risk"]
    by_room = sum(room["overtime_minutes"] for room in risk["rooms"])
    assert (
        0
        < report["unavoidable"]["overtime_minutes"]
        < risk["overtime_minutes"]
        == pytest.approx(by_room, abs=0.1)
    )
    text = run(capsys, *command)[1]
    assert (
        "Posted times" in text
        and "Changes to the booking: C" in text
        and "No plan can avoid" in text
    )
