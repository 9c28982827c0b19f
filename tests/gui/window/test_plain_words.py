"""What the window says about a plan must agree with itself, and read as a report."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from solver.analysis import risk_words
from solver.following import record_as_planned
from solver.importing import example_project
from solver.model import (
    Actual,
    Algorithm,
    Day,
    Patient,
    Project,
    Settings,
    Stage,
    certain,
    clock_text,
    format_duration,
    numbered_resources,
)
from solver.planners import refit, solve
from solver.storage import write_project
from surgsched_gui.live.records import with_end
from tests.gui.chart_tools import settle, small_plan
from tests.gui.printing.test_preview import in_preview
from tests.gui.window.driving import press


def test_the_example_shows_its_proof_and_a_day_that_may_well_end_on_time(qtbot, window):
    work = window.workspace
    example = example_project()
    window.document.load(replace(example, settings=Settings(effort="quick")))
    work.planner.plan()
    qtbot.waitUntil(lambda: work.risk.risk is not None, timeout=30_000)
    assert work.summary.notice.label.text().startswith("No plan can be more than")
    assert work.risk.risk.overtime.chance < 0.85


def test_the_forecast_heads_the_window_and_leads_to_the_risk(qtbot, window):
    work = window.workspace
    headline = work.summary.headline
    qtbot.waitUntil(lambda: work.risk.risk is not None, timeout=30_000)
    risk = work.risk.risk
    assert headline.last_out.value.text() == clock_text(risk.day, risk.day_end.likely)
    assert headline.chance.value.text() == risk_words.format_chance(risk.overtime.chance)
    assert headline.waiting.value.text() == format_duration(risk.waiting.mean)
    QTest.mouseClick(headline.overtime, Qt.MouseButton.LeftButton)
    assert work.risk.isVisible() and not work.explanation.isVisible()
    window.document.edit_day("Edit", window.document.day.with_patient("C001", priority=3))
    assert headline.overtime.value.property("tone") == "muted"
    window.document.undo_stack.undo()
    assert headline.overtime.value.property("tone") != "muted"
    window.document.load(Project())
    assert headline.overtime.value.text() == "–"


@pytest.mark.parametrize("width", [1000, 1150, 1366, 1900])
def test_no_figure_is_cut_short(qtbot, window, width):
    headline = window.workspace.summary.headline
    window.workspace.risk.awaited_headline()
    window.resize(width, 700)
    QApplication.processEvents()
    shown = [label for label in headline.findChildren(QLabel) if label.isVisible()]
    assert [label.text() for label in shown if label.sizeHint().width() > label.width()] == []
    assert headline.overtime.isVisible() and headline.waiting.isVisible()
    assert headline.finish.isVisible() or width < 1366


def test_a_printout_made_at_once_has_the_risk(window):
    work = window.workspace
    window.document.load(Project().with_plan(small_plan(A={"priority": 7})))
    assert work.risk.risk is None
    printed = in_preview(work.printing.pdf, lambda preview: preview._headline)
    assert "Chance of overtime" in printed


def test_entries_during_the_day_are_reported(window):
    work = window.workspace
    work.live.day_actions.set_time(8 * 60)
    settle(window.document)
    assert work.summary.notice.label.text().startswith("Time set to 08:00.")
    press("Ctrl+3")
    last = max(window.document.project.plan.cases, key=lambda case: case.preop.start.likely)
    window.document.select(last.patient_id)
    work.live.card.cancel.click()
    settle(window.document)
    assert work.summary.notice.label.text().startswith(f"{last.patient_id} cancelled.")


def test_the_explanation_says_that_a_patient_waits_in_bed(window):
    patients = tuple(Patient(name, certain(30), certain(60), certain(20)) for name in "AB")
    day = Day(patients, numbered_resources(1, 2))
    plan = solve(day, settings=Settings(algorithm=Algorithm.SST)).plan
    first, second = sorted(plan.cases, key=lambda case: case.surgery.start.likely)
    under_way = record_as_planned(plan, day.start + 70)
    late = refit(plan, with_end(under_way, first, Stage.SURGERY, day.start + 210))
    window.document.load(Project().with_plan(late))
    window.document.select(second.patient_id)
    wait = f"Ready at 08:30, then {format_duration(120)} of waiting in {second.preop.unit}."
    assert wait in window.workspace.explanation.text()


def test_more_patients_than_beds_are_shown_as_demand_with_the_cause(window):
    patients = tuple(Patient(name, certain(30), certain(60), certain(20)) for name in "AB")
    day = Day(patients, numbered_resources(2, 1), start=480)
    plan = solve(day, settings=Settings(algorithm=Algorithm.SST)).plan
    beds = window.workspace.summary.headline.beds
    window.document.load(Project().with_plan(plan))
    assert beds.value.text() == "1 of 1"
    for name, start in ("A", 480), ("B", 490):
        day = day.with_patient(name, actual=(Actual(start, unit="Bed 1"), None, None))
    window.document.load(Project().with_plan(refit(plan, replace(day, now=495))))
    assert (beds.value.text(), beds.note.text()) == ("2 needed", "the day has 1")
    assert "At 08:10, 2 patients need a bed" in beds.value.toolTip()
    assert "A and B are both recorded in Bed 1." in beds.value.toolTip()


def test_a_saved_plan_opens_with_the_hint_under_the_chart(open_window, planned_project, tmp_path):
    write_project(planned_project, tmp_path / "day.surgsched")
    window = open_window()
    window.open_file(tmp_path / "day.surgsched")
    assert window.workspace.explanation.text().startswith("Select a patient")


def test_a_planned_time_stays_in_sight_in_the_focused_field(window):
    live = window.workspace.live
    live.day_actions.set_time(8 * 60)
    press("Ctrl+3")
    window.document.select(window.document.day.patients[0].id)
    field = live.card.rows[Stage.RECOVERY].end
    field.setFocus()
    assert field.hasFocus() and not field.text()
    with_time = field.grab().toImage()
    field.setPlaceholderText("")
    assert field.grab().toImage() != with_time
