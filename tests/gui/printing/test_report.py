import datetime
import shutil
import subprocess
from dataclasses import replace

import pytest
from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QImage, QPageLayout, QPageSize

from solver.generator import generate_day
from solver.model import InputError, Scenario, Status, certain
from surgsched_gui.gantt import ChartOptions
from surgsched_gui.printing import PrintOptions, write_pdf
from surgsched_gui.printing.edition import Subject
from surgsched_gui.printing.picture import write_png
from surgsched_gui.widgets.theme import LIGHT, apply_theme
from tests.gui.chart_tools import quick_plan, small_plan

NAME = "王小明 <b>&amp;"
LISTS_ONLY = PrintOptions(chart=False)


@pytest.fixture
def plan():
    plan = small_plan(A={"name": NAME})
    held = replace(plan.day.patients[1], id="H7", name="Held Back", status=Status.ON_HOLD)
    day = replace(plan.day, patients=(*plan.day.patients, held), date=datetime.date(2026, 3, 2))
    return replace(plan, day=day)


def test_the_report_has_every_part(plan, read):
    options = PrintOptions(page_per_room=False, bed_list=True)
    chart, rooms, wards, beds = read(plan, options, "Chance of overtime: 35%.")
    assert {"Operating plan for 2026-03-02", "On hold: H7"} <= set(chart)
    assert "simulating the day: Chance of overtime: 35%." in " ".join(chart)
    assert {"OR 3", "Bed 4", "Recovery", "Turnover", "Page 1 of 4"} <= set(chart)
    assert {"08:50–09:50", "20 min past closing at likely durations", NAME} <= set(rooms)
    assert {"Not in the plan", "Held Back"} <= set(rooms)
    assert {"07:00–07:30", "to OR 1", "from OR 2"} <= set(beds)
    assert wards[wards.index("B") - 2 :][:2] == ["08:00", "08:20"]  # shortest, and likely


def test_a_chart_of_another_scenario_says_so(plan, read):
    options = PrintOptions(view=ChartOptions(Scenario.LONGEST))
    assert any("longest time" in text for text in read(plan, options)[0])


@pytest.mark.parametrize(("apart", "first_page"), [(True, {"OR 1"}), (False, {"OR 1", "OR 2"})])
def test_each_room_can_have_its_own_page(plan, read, apart, first_page):
    pages = read(plan, replace(LISTS_ONLY, page_per_room=apart))
    assert {"OR 1", "OR 2"} & set(pages[0]) == first_page


@pytest.mark.parametrize("size", ["A4", "Letter", "A5"])
@pytest.mark.parametrize("orientation", ["Landscape", "Portrait"])
def test_long_text_is_wrapped_and_none_is_lost(read, size, orientation):
    plan = small_plan(
        A={"procedure": "腹" * 1500, "name": "Ω" * 300}, B={"procedure": "wide " * 99}
    )
    paper = QPageLayout(
        QPageSize(QPageSize.PageSizeId[size]), QPageLayout.Orientation[orientation], QMarginsF()
    )
    text = str(read(plan, replace(LISTS_ONLY, ward_lists=False), paper=paper))
    assert (text.count("腹"), text.count("Ω"), text.count("wide")) == (1500, 300, 99)


def test_a_large_day_takes_many_pages_and_leaves_nobody_out(read):
    plan = quick_plan(generate_day(40, 50, 120, seed=1))
    charts = read(plan, PrintOptions(room_lists=False, ward_lists=False))
    assert len(charts) > 2
    assert all("Pre-op" in page and "12:00" in page for page in charts)
    texts = [text for page in charts for text in page]
    assert all(texts.count(unit.name) == 1 for unit in plan.day.units)
    pages = read(plan, replace(LISTS_ONLY, bed_list=True))
    assert all("Patient" in page for page in pages)
    texts = [text for page in pages for text in page]
    assert all(texts.count(case.patient_id) == 4 for case in plan.cases)


def test_a_plan_of_several_days_is_cut_into_legible_stretches(read):
    day = generate_day(1, 2, 10, seed=1)
    day = replace(day, patients=tuple(replace(p, surgery=certain(450)) for p in day.patients))
    pages = read(quick_plan(day), PrintOptions(room_lists=False, ward_lists=False))
    assert len(pages) >= 3
    assert {patient.id for patient in day.patients} <= {text for page in pages for text in page}


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler to read the PDF")
def test_another_program_reads_the_pdf(plan, tmp_path):
    write_pdf(plan, tmp_path / "plan.pdf")
    command = ["pdftotext", "-layout", "-enc", "UTF-8", tmp_path / "plan.pdf", "-"]
    text = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    assert text.count("\f") == 5
    for part in "<b>&amp;", "Chance of overtime", "08:50–09:50", "Held Back":
        assert part in text


def write_picture(plan, path):
    write_png(Subject(plan), path, PrintOptions())


def test_the_picture_holds_the_chart_on_white_even_in_the_dark_theme(plan, tmp_path, qapp):
    apply_theme(qapp, "dark")
    write_picture(plan, tmp_path / "chart.png")
    apply_theme(qapp, "light")
    image = QImage(str(tmp_path / "chart.png")).scaledToWidth(600)
    pixels = list(image.constBits().cast("I"))
    assert all(pixels.count(colour.rgba()) > 500 for colour in (*LIGHT.stages, LIGHT.background))


@pytest.mark.parametrize("write", [write_pdf, write_picture])
def test_a_file_that_cannot_be_written_is_reported_and_left_whole(plan, tmp_path, write):
    path = tmp_path / "plan"
    path.write_text("old")
    path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write(plan, path)
    assert path.read_text() == "old"
