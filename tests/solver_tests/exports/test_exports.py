import csv
import datetime
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from solver.exports import write_history, write_patients, write_plan, write_resources
from solver.importing import example_project, learn, read_patients, read_resources
from solver.model import (
    ZERO,
    Actual,
    Day,
    InputError,
    Kind,
    Patient,
    Resource,
    Settings,
    Stage,
    Status,
    certain,
)
from solver.planners import solve
from tests.strategies import days

AWKWARD = st.sampled_from(
    [
        *(
            "=1+1",
            "+44",
            "-",
            "@x",
            "'=x",
            "'007",
            "007",
            '="1"',
            "Total",
            "id",
            "#1",
            "N/A",
            "TBC",
        ),
        *("<b>x</b>", 'a "b", c; d', "two\nlines", "测试", "Zoë", "a\tb", "1:30", "sep=;"),
    ]
)


def planned(day):
    return solve(day, settings=Settings(algorithm="sst")).plan


def records(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@settings(max_examples=60, phases=[Phase.generate])  # shrinking a seed takes minutes
@given(days(locks=True, most=4), st.tuples(*[AWKWARD] * 4), st.sampled_from(Status), st.booleans())
def test_a_written_day_reads_back_the_same(tmp_path_factory, suffix, day, texts, status, flag):
    day = replace(
        day, date=datetime.date(2030, 1, 2) if flag else None
    ).with_patient(
        "P0",
        id=texts[0].replace("Total", "Total hip"),  # a row called "Total" is a total
        name=texts[1],
        procedure=texts[2],
        surgeons=texts[3:],
        status=status,
        emergency=flag,
        estimated=frozenset([Stage.PREOP, Stage.RECOVERY] * flag),
    )
    path = tmp_path_factory.getbasetemp() / f"day{suffix}"
    write_patients(day, path)
    assert read_patients(path) == (day.patients, day.date)
    write_resources(day, path)
    assert read_resources(path) == day.resources


@pytest.fixture
def late_day():
    patients = (
        Patient("007", certain(30), certain(90), certain(60), name="=cmd()"),
        Patient("held", ZERO, certain(60), ZERO, status=Status.ON_HOLD),
    )
    resources = Resource(Kind.ROOM, "OR 1", closes=24 * 60), Resource(Kind.BED, "Bed 1")
    return Day(patients, resources, start=22 * 60 + 30)


def test_the_plan_has_places_clock_times_overtime_and_those_on_hold(late_day, tmp_path):
    write_plan(planned(late_day), tmp_path / "plan.csv")
    case, held = records(tmp_path / "plan.csv")
    assert (tmp_path / "plan.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert (case["name"], case["room"], case["recovery_bed"]) == ("'=cmd()", "OR 1", "Bed 1")
    for suffix in "min", "likely", "max":
        assert case[f"surgery_start_{suffix}"] == "23:00"
        assert case[f"recovery_end_{suffix}"] == "01:30 +1"
        assert case[f"overtime_{suffix}"] == "30"
    assert (held["id"], held["status"], held["room"]) == ("held", "on_hold", "")


def test_a_workbook_holds_text_not_formulas(late_day, tmp_path):
    write_plan(planned(late_day), tmp_path / "plan.xlsx")
    book = openpyxl.load_workbook(tmp_path / "plan.xlsx")
    assert [(c.value, c.data_type) for c in book["Plan"][2][:2]] == [("007", "s"), ("=cmd()", "s")]
    assert [cell.value for cell in book["Overtime"][2]] == ["OR 1", "00:00 +1", 30, 30, 30, "007"]
    assert book["Beds"].max_row == 3


@pytest.mark.parametrize("name", ["plan.csv", "plan.xlsx"])
def test_a_plan_imports_again_as_its_list(tmp_path, name):
    day = example_project().day.with_patient("P03", status=Status.CANCELLED)
    write_plan(planned(day), tmp_path / name)
    assert set(read_patients(tmp_path / name).patients) == set(day.patients)


def test_an_export_saved_again_in_another_locale_reads_the_same(tmp_path):
    day = replace(example_project().day, date=datetime.date(2030, 1, 31))
    day = day.with_patient("P01", name="Zoë", fixed_time=13 * 60)
    path = tmp_path / "list.csv"
    write_patients(day, path)
    rows = records(path)
    with path.open("w", encoding="cp1252", newline="") as file:
        writer = csv.DictWriter(file, rows[0], delimiter=";")
        writer.writeheader()
        for row in rows:
            row |= {"date": "31.01.2030", "surgery_max": row["surgery_max"] + ",00"}
            writer.writerow(row | {"fixed_time": row["fixed_time"] and "1:00:00 PM"})
    assert read_patients(path) == (day.patients, day.date)


def test_the_days_turnover_goes_into_the_resources_file(late_day, tmp_path):
    write_resources(replace(late_day, room_turnover=20), tmp_path / "r.csv")
    assert [resource.turnover for resource in read_resources(tmp_path / "r.csv")] == [20, None]


@pytest.mark.parametrize("name", ["history.csv", "history.xlsx"])
def test_actual_times_export_as_history_that_is_learnt_from(late_day, tmp_path, name):
    with pytest.raises(InputError, match="no history"):
        write_history(late_day, tmp_path / name)
    actual = Actual(1350, 1385), Actual(1385, 1500), Actual(1500)
    write_history(late_day.with_patient("007", procedure="Hip", actual=actual), tmp_path / name)
    (entry,) = learn(tmp_path / name).conclude().entries
    assert (entry.procedure, entry.preop.likely, entry.surgery.likely) == ("Hip", 35, 115)
    assert entry.recovery is None


@pytest.mark.filterwarnings("error")
def test_the_example_uses_every_rule_and_reads_without_assumptions():
    day = example_project().day
    for rule in "surgeons", "rooms", "equipment", "earliest":
        assert any(getattr(patient, rule) for patient in day.patients)
    assert all(room.closes and room.turnover for room in day.units_of_kind(Kind.ROOM))
    assert len(planned(day).cases) == len(day.patients)
