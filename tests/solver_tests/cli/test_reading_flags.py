import csv
import io

from solver.cli.main import main

LIST = (
    "id,Day,Where,When,surgeon,Urgency,Phone,surgery\n"
    "1,Mon,2,08:00,Ann Oak,1,555,60\n2,Mon,1,09:30,Oak,2,555,60\n3,Tue,1,08:00,Elm,1,555,60\n"
)


def test_each_question_names_the_flag_that_answers_it(tmp_path, capsys):
    path = tmp_path / "list.csv"
    path.write_text(LIST)
    command = ["convert", str(path)]
    assert main(command) == 2
    assert "--day NAME" in capsys.readouterr().err
    command += ["--day", "monday"]
    assert main(command) == 0
    said = capsys.readouterr().err
    assert "--most-urgent highest" in said
    assert '--two-people "Oak=Ann Oak"' in said

    command += ["--most-urgent", "lowest", "--two-people", "Oak=Ann Oak", "--leave-out", "Phone"]
    assert main([*command, "--column", "room=Where", "--column", "booked_start=D"]) == 0
    out, said = capsys.readouterr()
    rows = list(csv.DictReader(io.StringIO(out)))
    assert [(r["room"], r["booked_start"], r["surgeon"], r["priority"]) for r in rows] == [
        ("OR 2", "08:00", "Ann Oak", "2"),
        ("OR 1", "09:30", "Oak", ""),
    ]
    assert "555" not in out
    assert "other way" not in said
