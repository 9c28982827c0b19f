"""The column `turnover` of a patient list, which earlier releases kept as text."""

import openpyxl
import pytest

from solver import InputError, read_day
from solver.cli.main import main
from solver.exports import write_patients
from solver.importing import read_patients

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # `read_day` warns of its notes.


@pytest.fixture
def read(tmp_path):
    def read(header, *cells):
        rows = (f"P{number},60,{cell}" for number, cell in enumerate(cells))
        path, notes = tmp_path / "list.csv", []
        path.write_text("\n".join([f"id,surgery,{header}", *rows]), encoding="utf-8")
        return read_patients(path, warn=notes.append).patients, notes

    return read


@pytest.mark.parametrize(
    "header",
    [
        *("turnover", "Changeover", "Clean-up (min)", "Cleaning time", "周转时间", "Wechselzeit"),
        *("Tiempo de limpieza", "Temps de nettoyage", "Tempo di pulizia", "Tempo de limpeza"),
    ],
)
def test_it_is_found_in_every_language(read, header):
    patients, _ = read(header, "45", "", "0", "1:30", "-")
    assert [patient.turnover for patient in patients] == [45, None, 0, 90, None]
    assert not any(patient.extras for patient in patients)


def test_the_header_may_give_the_unit(read):
    patients, _ = read("Cleaning (hours)", "1", "0.5")
    assert [patient.turnover for patient in patients] == [60, 30]


@pytest.mark.parametrize("cells", [("yes", "no"), ("1", "0"), ("09:30", "11:15"), ("Al", "Bo")])
def test_a_column_of_ticks_clock_times_or_names_stays_text(read, cells):
    patients, _ = read("Cleaning", *cells)
    assert [(p.turnover, p.extras) for p in patients] == [(None, (("Cleaning", c),)) for c in cells]


@pytest.mark.parametrize("cell", ["deep clean", "-5", "2000"])
def test_a_cell_that_cannot_be_read_is_kept_and_named(read, tmp_path, cell):
    patients, notes = read("turnover", "30", cell)
    assert [(p.turnover, p.extras) for p in patients] == [(30, ()), (None, (("turnover", cell),))]
    assert any(note.startswith("turnover, row 3: this is not a duration") for note in notes)
    day = read_day(tmp_path / "list.csv", rooms=1, beds=1)
    write_patients(day, tmp_path / "out.csv")
    assert read_day(tmp_path / "out.csv", rooms=1, beds=1) == day


@pytest.mark.parametrize("minutes", [0, 1, 600])
def test_it_is_exported_last_and_read_back(read, tmp_path, minutes):
    read("notes", "Bring the scans", "")
    day = read_day(tmp_path / "list.csv", rooms=1, beds=1).with_patient("P1", turnover=minutes)
    write_patients(day, out := tmp_path / "out.csv")
    assert out.read_text(encoding="utf-8-sig").splitlines()[0].endswith(",notes,turnover")
    assert read_day(out, rooms=1, beds=1) == day


def test_a_table_of_rooms_and_beds_is_not_taken_for_the_list(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["kind", "name", "turnover"])
    book.active.append(["room", "OR 1", 20])
    book.save(path := tmp_path / "day.xlsx")
    with pytest.raises(InputError, match="looks like a table of rooms and beds"):
        read_patients(path)
    patients = book.create_sheet("List")
    patients.append(["id", "surgeon", "duration"])
    patients.append(["P1", "Oak", 60])
    book.save(path)
    assert [patient.id for patient in read_patients(path).patients] == ["P1"]


@pytest.mark.parametrize(("flag", "name"), [("--out", "plan.csv"), ("--workbook", "plan.xlsx")])
def test_a_goal_that_ignores_it_still_exports_it(read, tmp_path, flag, name):
    read("turnover", "45", "0")
    given = [str(tmp_path / "list.csv"), "--rooms", "1", "--beds", "2", "--algorithm", "sst"]
    assert main(["solve", *given, flag, str(tmp_path / name)]) == 0
    exported = read_patients(tmp_path / name).patients
    assert {patient.id: patient.turnover for patient in exported} == {"P0": 45, "P1": 0}
