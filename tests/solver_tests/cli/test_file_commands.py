import csv
import io

import pytest

from solver.cli.main import main

EXPORT = (
    "Fall,Date,Theatre,Procedure,Booked (min),Wheels in,Wheels out\n"
    "1,01/03/22,2,Hip,90,07:00,09:00\n"
    "2,01/13/22,1,Knee,60,07:00,06:00\n"
)


@pytest.fixture
def export(tmp_path):
    (tmp_path / "export.csv").write_text(EXPORT)
    return str(tmp_path / "export.csv")


def printed(capsys):
    out, err = capsys.readouterr()
    return list(csv.DictReader(io.StringIO(out))), err


def test_convert_names_the_flag_that_it_needs(export, capsys):
    assert main(["convert", export]) == 2
    rows, err = printed(capsys)
    assert not rows
    assert "--date YYYY-MM-DD" in err


def test_convert_takes_the_dialogs_overrides(export, capsys):
    flags = ["--date", "2022-01-03", "--column", "id=Fall", "--keep-rooms", "--spread"]
    assert main(["convert", export, *flags]) == 0
    (row,), err = printed(capsys)
    assert (row["id"], row["rooms"]) == ("1", "OR 2")
    assert (row["surgery_min"], row["surgery_likely"], row["surgery_max"]) == ("63", "90", "126")
    assert "Recovery is estimated" in err


def test_what_learn_prints_fills_a_list(export, tmp_path, capsys):
    assert main(["learn", export]) == 0
    out, err = capsys.readouterr()
    assert out.startswith("procedure,cases,surgery_min,surgery_likely,surgery_max\nHip,1,")
    assert "Set aside. Row 3, column Wheels out" in err
    (tmp_path / "library.csv").write_text(out)
    (tmp_path / "list.csv").write_text("id,procedure\nA,hip")
    flags = ["--library", str(tmp_path / "library.csv")]
    assert main(["convert", str(tmp_path / "list.csv"), *flags]) == 0
    assert printed(capsys)[0][0]["surgery_likely"] == "120"
