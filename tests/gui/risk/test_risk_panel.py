from dataclasses import replace

import pytest

from solver.analysis import peak_beds
from solver.model import Project, Settings, certain
from solver.planners import solve
from surgsched_gui.document import Document
from surgsched_gui.risk import RiskPanel
from surgsched_gui.widgets.theme import colours
from tests.shared_days import load_day


def has_colour(widget, colour):
    image = widget.grab().toImage()
    points = ((x, y) for x in range(0, image.width(), 2) for y in range(image.height()))
    return any(image.pixel(x, y) == colour.rgb() for x, y in points)


@pytest.fixture
def document():
    day = load_day("hospital-day")
    day = replace(day, patients=day.patients[:14])
    document = Document()
    document.load(Project(day).with_plan(solve(day, settings=Settings("sst")).plan))
    return document


@pytest.fixture
def panel(qtbot, document):
    panel = RiskPanel(document)
    qtbot.addWidget(panel)
    panel.resize(900, 520)
    yield panel
    panel.shutdown()


def test_a_plan_is_simulated_unasked_and_drawn_when_the_tab_is_shown(qtbot, document, panel):
    qtbot.waitUntil(lambda: "8 days in 10" in panel.headline())
    panel.show()
    found = panel.findings
    used = {case.room for case in document.project.plan.cases}
    names = [unit.name for unit in document.day.units if unit.name in used]
    assert [line.cells[0].text for line in found.rooms.rows.lines] == names
    assert has_colour(found.rooms.viewport(), colours().accent)
    assert has_colour(found.beds, colours().accent)
    found.cases.selectRow(0)
    assert document.selected == panel.risk.risky_cases[0].patient_id


def test_an_edit_withdraws_the_headline_and_undo_brings_it_back(qtbot, document, panel):
    panel.show()
    qtbot.waitUntil(lambda: panel.risk is not None)
    headline, day = panel.headline(), document.day
    with qtbot.waitSignal(panel.headline_changed):
        document.edit_day("Edit", day.with_patient(day.patients[0].id, surgery=certain(9)))
    assert panel.headline() == ""
    assert panel.notice.isVisible()
    assert "out of date" in panel.notice.text()
    document.undo_stack.undo()
    qtbot.waitUntil(lambda: panel.headline() == headline)
    assert panel.findings.isVisible()


def test_the_bed_demand_is_set_beside_the_plans_own_peak(qtbot, document, panel):
    panel.show()
    qtbot.waitUntil(lambda: panel.risk is not None)
    peak = peak_beds(document.project.plan).likely
    explanation = f"at its own busiest moment. As planned, the peak is {peak}, at "
    assert explanation in panel.findings.peak.text()
