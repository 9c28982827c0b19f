import datetime
from dataclasses import replace
from xml.etree import ElementTree

import openpyxl
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from solver.exports import write_workbook
from solver.importing import read_patients
from solver.language import set_translator
from solver.learning import Hospital
from solver.model import (
    Break,
    Day,
    Fuzzy,
    InputError,
    Kind,
    ListPosition,
    Patient,
    Resource,
    Settings,
    Status,
    certain,
)
from solver.planners import solve
from tests.solver_tests.exports.test_exports import AWKWARD, planned
from tests.strategies import days
from tests.test_layout import ROOT


@pytest.fixture(params=["Room", "手术间"], ids=["en", "zh"])
def room_header(request):
    """Switches to the language in which the first header is this."""
    if request.param != "Room":
        messages = ElementTree.parse(ROOT / "resources/translations/surgsched_zh_CN.ts")
        texts = {m.findtext("source"): m.findtext("translation") for m in messages.iter("message")}
        set_translator(lambda text: texts.get(text) or text)
    yield request.param
    set_translator(str)


@pytest.fixture(scope="module")
def plan():
    patient = Patient("", certain(33), Fuzzy(45, 60, 110), certain(40), "Ann Example", "Hernia")
    patient = replace(patient, ward="Ward 9", rooms=("OR 1",), surgeons=("Surgeon A",))
    patients = (
        replace(
            patient, id="007", turn=ListPosition.FIRST, side="Left", alerts="Latex", notes="=1+1"
        ),
        replace(
            patient, id="008", turn=ListPosition.LAST, extras=(("Age", "061"), ("Priority", "soon"))
        ),
        replace(
            patient,
            id="009",
            ward="Ward 10",
            rooms=("OR 2",),
            surgeons=("Surgeon B",),
            anaesthetists=("Anaesthetist C",),
            staff=("Nurse D",),
            service="Urology",
            emergency=True,
            booked_room="OR 1",
            booked_start=600,
        ),
        replace(patient, id="010", status=Status.ON_HOLD),
    )
    resources = (
        Resource(Kind.ROOM, "OR", 2, opens=480, closes=600),
        Resource(Kind.BED, "Bay", 3),
        Resource(Kind.SURGEON, "Surgeon A", breaks=(Break(720, 810),)),
    )
    day = Day(patients, resources, date=datetime.date(2030, 1, 2))
    return solve(day, settings=Settings(objective="smooth", effort="quick", threads=1)).plan


def as_booked(plan):
    patients = {}
    for patient in plan.day.patients:
        case = plan.case_by_id.get(patient.id)
        start = case and plan.day.clock(case.surgery.start.likely)
        patients[patient.id] = replace(patient, booked_room=case and case.room, booked_start=start)
    return patients, plan.day.date


def read_back(plan, path):
    write_workbook(plan, path)
    patients, date = read_patients(path, hospital=Hospital(resources=plan.day.resources))
    return {patient.id: replace(patient, original_slot=None) for patient in patients}, date


def test_it_is_grouped_by_room_with_real_times_and_plain_text(plan, tmp_path):
    write_workbook(plan, tmp_path / "plan.xlsx")
    page = openpyxl.load_workbook(tmp_path / "plan.xlsx").worksheets[0]
    shown = [c.column_letter for c in page[3] if not page.column_dimensions[c.column_letter].hidden]
    assert [page[f"{letter}3"].value for letter in shown] == [
        *("Room", "Order", "Planned start", "Planned end", "Id", "Name", "Procedure", "Side"),
        *("Surgeon", "Anaesthetist", "Service", "Ward", "Emergency", "Turn", "Alerts", "Notes"),
        *("Room as booked", "Booked start"),
    ]
    assert [cell.value for cell in page["A"][3:]] == [
        "OR 1 · 2 cases · Open 08:00–10:00 · Surgeon A is away 12:00–13:30",
        *("OR 1", "OR 1", "OR 2 · 1 case · Open 08:00–10:00", "OR 2"),
        *("Not in the plan · On hold · 1 case", None),
    ]
    first = [cell.value for cell in page[5][1:5]]
    assert first == [1, datetime.time(8), datetime.time(9), "007"]
    assert (page["P5"].value, page["P5"].data_type) == ("=1+1", "s")
    assert "Expected overtime" in page["A2"].value
    assert (page.freeze_panes, page.print_title_rows) == ("A4", "$1:$3")
    assert page.print_area.endswith("$A$1:$R$10")
    assert page.sheet_properties.pageSetUpPr.fitToPage and page.page_setup.fitToHeight == 0


def test_the_hospitals_booking_is_kept_apart_from_the_plan(plan, tmp_path):
    write_workbook(plan, tmp_path / "plan.xlsx")
    page = openpyxl.load_workbook(tmp_path / "plan.xlsx").worksheets[0]
    moved = {heading.value: cell.value for heading, cell in zip(page[3], page[8], strict=True)}
    assert (moved["Id"], moved["Room"], moved["Room as booked"]) == ("009", "OR 2", "OR 1")
    times = [moved[header] for header in ("Planned start", "Booked start", "Booked end")]
    assert times == [datetime.time(8), datetime.time(10), datetime.time(11)]


def test_each_ward_has_a_page_of_send_times(plan, tmp_path):
    write_workbook(plan, tmp_path / "plan.xlsx")
    page = openpyxl.load_workbook(tmp_path / "plan.xlsx").worksheets[1]
    first = {heading.value: cell.value for heading, cell in zip(page[3], page[5], strict=True)}
    assert (page["A4"].value, first["Id"]) == ("Ward 9 · 2 patients to send", "007")
    called = plan.day.clock(plan.case_by_id["007"].preop.start.likely)
    assert first["Send at"] == datetime.time(*divmod(called, 60))
    assert (first["Surgeon"], first["Turn"]) == ("Surgeon A", "First on the list")
    held = {heading.value: cell.value for heading, cell in zip(page[3], page[7], strict=True)}
    assert (held["Id"], held["Send at"]) == ("010", "Do not send\nOn hold")
    assert [cut.id for cut in page.row_breaks.brk] == [7]


def test_a_row_is_as_tall_as_its_wrapped_text(plan, tmp_path):
    day = plan.day.with_patient("007", procedure="腹" * 150).with_patient("008", notes="a\nb\nc")
    write_workbook(replace(plan, day=day), tmp_path / "plan.xlsx")
    page = openpyxl.load_workbook(tmp_path / "plan.xlsx").worksheets[0]
    assert page.row_dimensions[5].height >= 15 * 2 * 150 / page.column_dimensions["G"].width
    assert 15 * 3 <= page.row_dimensions[6].height < 15 * 4


def test_it_reads_back_as_the_booked_day(plan, room_header, tmp_path):
    assert read_back(plan, tmp_path / "plan.xlsx") == as_booked(plan)
    assert openpyxl.load_workbook(tmp_path / "plan.xlsx").worksheets[0]["A3"].value == room_header


def test_a_case_after_midnight_keeps_its_day(room_header, tmp_path):
    patients = (Patient(name, certain(30), Fuzzy(590, 600, 610), certain(30)) for name in "ABC")
    plan = planned(Day(tuple(patients), (Resource(Kind.ROOM, "OR"), Resource(Kind.BED, "Bay", 3))))
    assert max(case.surgery.start.likely for case in plan.cases) > 17 * 60
    assert read_back(plan, tmp_path / "plan.xlsx") == as_booked(plan)


@settings(max_examples=25, phases=[Phase.generate])
@given(days(most=4), st.tuples(*[AWKWARD] * 5))
def test_any_day_reads_back(tmp_path_factory, day, texts):
    day = day.with_patient(
        "P0",
        id=texts[0].replace("Total", "Total hip"),  # a row called "Total" is a total
        name=texts[1],
        procedure=texts[2],
        ward=texts[3],
        extras=(("end", texts[4]),),
    )
    plan = planned(day)
    assert read_back(plan, tmp_path_factory.getbasetemp() / "plan.xlsx") == as_booked(plan)


def test_another_format_is_refused(plan, tmp_path):
    with pytest.raises(InputError, match=r"\.xlsx"):
        write_workbook(plan, tmp_path / "plan.csv")
    assert not list(tmp_path.iterdir())
