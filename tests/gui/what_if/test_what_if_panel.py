import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt

from solver.model import Day, Kind, Patient, Project, Settings, certain, numbered_resources
from solver.planners import solve
from solver.what_if import explorer
from surgsched_gui.document import Document
from surgsched_gui.what_if import WhatIfPanel
from surgsched_gui.widgets.theme import colours
from tests.budgets import BRIEF
from tests.gui.risk.test_risk_panel import has_colour
from tests.shared_days import load_day


@pytest.fixture
def document():
    patients = tuple(Patient(name, certain(10), certain(60), certain(100)) for name in "ABC")
    day, document = Day(patients, numbered_resources(3, 1)), Document()
    document.load(Project(day, BRIEF).with_plan(solve(day, settings=BRIEF).plan))
    return document


@pytest.fixture
def panel(qtbot, document):
    panel = WhatIfPanel(document)
    qtbot.addWidget(panel)
    panel.resize(900, 520)
    panel.show()
    yield panel
    panel.shutdown()


def press(qtbot, button):
    qtbot.mouseClick(button, Qt.MouseButton.LeftButton)


def test_a_point_is_picked_compared_adopted_and_undone(qtbot, document, panel):
    press(qtbot, panel.button)
    qtbot.waitUntil(lambda: not panel.running, timeout=20_000)
    plot, findings = panel.findings.plots[Kind.BED, False], panel.findings
    assert panel.answer.text().startswith("Beds limit today.")
    assert has_colour(plot, colours().accent)
    assert not findings.adopt.isEnabled()

    document.edit_day("Name", document.day.with_patient("A", name="Typed meanwhile"))
    before, option = document.project, panel.found.best_addition
    point = QPointF(2, 420 + option.plan.mean_finish.likely)
    place = plot.mapFromScene(plot.getViewBox().mapViewToScene(point))
    qtbot.mouseClick(plot.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert findings.chosen is option
    assert "earlier" in findings.comparison.text()

    press(qtbot, findings.adopt)
    assert panel.focusWidget() is findings.table
    assert document.project.current_plan.cases == option.plan.cases
    assert document.day.resources[-1].name == "Extra bed 1"
    assert document.day.patients[0].name == "Typed meanwhile"
    assert "This is the current plan." in findings.comparison.text()
    document.undo_stack.undo()
    assert document.project == before

    findings.choose(panel.found.ladder(Kind.BED)[0])
    assert findings.comparison.text().startswith("Not possible.")
    assert not findings.adopt.isEnabled()


def test_an_option_is_in_the_table_before_the_next_is_planned(qtbot, panel, monkeypatch):
    seen = threading.Event()

    def wait_after_one_more_bed(day, *arguments, **options):
        if len(day.units_of_kind(Kind.BED)) > 2:
            seen.wait(20)
        return solve(day, *arguments, **options)

    monkeypatch.setattr(explorer, "solve", wait_after_one_more_bed)
    press(qtbot, panel.button)
    rows = panel.findings.table.model()
    try:
        qtbot.waitUntil(lambda: rows.rowCount() == 2, timeout=10_000)
        assert panel.running and panel.findings.isVisible() and panel.findings.isEnabled()
        assert rows.index(1, 0).data() == "2 beds (1 more)"
    finally:
        seen.set()


def test_stop_keeps_the_options_so_far_and_an_edit_cancels(qtbot, document, panel):
    day = load_day("tight-1")
    document.load(Project(day).with_plan(solve(day, settings=Settings("sst")).plan))
    press(qtbot, panel.button)
    assert (panel.button.text(), panel.progress.isVisible()) == ("Stop", True)
    press(qtbot, panel.button)
    qtbot.waitUntil(lambda: not panel.running)
    assert panel.answer.text().startswith("Stopped")

    press(qtbot, panel.button)
    document.edit_day("Remove", replace(day, patients=day.patients[1:]))
    assert not panel.running
    assert not panel.button.isEnabled()
    assert not panel.findings.isVisible()
