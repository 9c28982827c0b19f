import csv
from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from solver.analysis import describe_proof, last_out, overtime
from solver.model import (
    Algorithm,
    Effort,
    GeneticParameters,
    Objective,
    Project,
    Scenario,
    Settings,
    Stage,
    Status,
    check_plan,
    format_clock,
)
from surgsched_gui.planning.advanced import AdvancedDialog
from surgsched_gui.widgets.theme import colours
from tests.budgets import BRIEF, little_work
from tests.gui.window.driving import cell, click, click_cell, count_pixels, press, type_text
from tests.shared_days import FOLDER, load_day

ENDLESS = Settings(Algorithm.HGA_AVNS, genetic=GeneticParameters(generations=1_000_000))


def wait_for_plan(qtbot, window):
    qtbot.waitUntil(lambda: not window.workspace.planner.runner.running, timeout=60_000)


@pytest.fixture
def searching(qtbot, window):
    """The window in the middle of a search that will not end by itself."""
    window.document.load(Project(window.document.day, ENDLESS))
    progress = window.workspace.summary.progress
    click(window.workspace.controls.plan_button)
    qtbot.waitUntil(
        lambda: (
            progress.isVisible()
            and len(progress.plot.best.getData()[0] if progress.plot.best.xData is not None else ())
            > 1
        ),
        timeout=30_000,
    )
    return window


def test_from_the_welcome_page_to_an_exported_plan(qtbot, open_window, chosen_files, tmp_path):
    def accept_import():
        dialog = QApplication.activeModalWidget()
        if dialog is not None and QApplication.focusWidget() is not None:
            press("Return")

    window = open_window()
    chosen_files += [FOLDER / "tiny-01.csv", tmp_path / "plan.csv"]
    timer = QTimer(window, interval=50)
    timer.timeout.connect(accept_import)
    timer.start()
    click(window.centralWidget().import_card)
    timer.stop()
    work, ids = window.workspace, [patient.id for patient in load_day("tiny-01").patients]
    assert [patient.id for patient in window.document.day.patients] == ids
    assert count_pixels(work.chart, colours().stages[Stage.SURGERY]) == 0
    work.controls.effort.setCurrentText("Quick")
    click(work.controls.plan_button)
    wait_for_plan(qtbot, window)
    assert check_plan(window.document.project.current_plan) == []
    assert count_pixels(work.chart, colours().stages[Stage.SURGERY]) > 500
    work.exports.plan.trigger()
    with (tmp_path / "plan.csv").open(encoding="utf-8-sig") as file:
        assert sorted(row["id"] for row in csv.DictReader(file)) == ids


def test_the_best_plan_is_drawn_live_and_stop_keeps_it(qtbot, searching):
    work, document = searching.workspace, searching.document
    assert document.project.plan is None
    assert count_pixels(work.chart, colours().stages[Stage.SURGERY]) > 500
    assert count_pixels(work.summary.progress.plot, colours().accent, 40) > 10
    with qtbot.waitSignal(work.planner.runner.progressed) as report:
        pass
    click(work.summary.progress.stop_button)
    wait_for_plan(qtbot, searching)
    assert document.project.current_plan.score <= report.args[0].plan.score
    assert work.summary.headline.isVisible()
    press("Ctrl+Z")
    assert document.project.plan is None


def test_closing_during_a_search_ends_it(searching):
    assert searching.close()
    assert not searching.workspace.planner.runner.running


def test_an_edit_during_a_search_is_kept_and_can_be_fitted_in(qtbot, searching):
    document, notice = searching.document, searching.workspace.summary.notice
    document.edit_day("", document.day.with_patient("C005", status=Status.ON_HOLD))
    press("Esc")
    wait_for_plan(qtbot, searching)
    assert document.day.patient_by_id["C005"].status is Status.ON_HOLD
    assert "out of date" in notice.label.text()
    click(notice.refit_button)
    wait_for_plan(qtbot, searching)
    assert len(document.project.current_plan.cases) == 31
    assert not notice.refit_button.isVisible()


def test_a_search_does_not_land_in_the_next_day(qtbot, searching):
    searching.files.new_day()
    qtbot.wait(200)
    assert searching.document.project.plan is None
    assert searching.workspace.controls.plan_button.isEnabled()


def test_a_half_typed_cell_counts_when_planning_by_key(qtbot, window):
    click_cell(window.workspace.patients.sheet, 0, "surgery")
    type_text("45")
    press("F5")
    wait_for_plan(qtbot, window)
    assert window.document.project.current_plan.day.patients[0].surgery.likely == 45


def test_a_day_that_cannot_be_planned_is_explained_and_shown(qtbot, window, boxes):
    document, sheet = window.document, window.workspace.patients.sheet
    document.edit_day("", document.day.with_patient("C030", equipment=("Robot",)))
    before = document.project
    boxes.answers.append("Show me")
    click(window.workspace.controls.plan_button)
    qtbot.waitUntil(lambda: bool(boxes.texts))
    assert "C030: No equipment is named Robot." in boxes.texts[0]
    assert sheet.currentIndex() == cell(sheet, 29, "equipment")
    assert document.project == before


def test_the_proof_is_claimed_for_its_own_goal_only(qtbot, window):
    work = window.workspace
    window.document.load(Project(load_day("tiny-01"), Settings(effort=Effort.QUICK)))
    work.planner.plan()
    wait_for_plan(qtbot, window)
    project = window.document.project
    assert work.summary.notice.label.text() == describe_proof(
        project.plan.score, project.lower_bound
    )
    work.controls.goal.buttons[Objective.SMOOTH].click()
    assert window.document.project.settings.objective is Objective.SMOOTH
    assert work.summary.notice.label.text() == "This plan was made for another goal."


def test_planning_again_continues_from_the_plan(qtbot, window):
    document = window.document
    first = document.project.plan.score
    document.edit_settings("", BRIEF)
    with little_work(2_000_000):
        window.workspace.planner.plan()
        wait_for_plan(qtbot, window)
    second = document.project.plan.score
    with little_work(1_000):
        window.workspace.planner.plan()
        wait_for_plan(qtbot, window)
    assert document.project.plan.score <= second < first


def test_figures_and_plan_table_follow_the_scenario(window):
    work, plan = window.workspace, window.document.project.plan
    clocks = [format_clock(plan.day.clock(minute)) for minute in plan.mean_finish]
    figure = work.summary.headline.finish
    assert (figure.value.text(), figure.note.text()) == (clocks[1], "at likely durations")
    work.chart.set_scenario(Scenario.LONGEST)
    press("Ctrl+5")
    assert (figure.value.text(), figure.note.text()) == (clocks[2], "at longest durations")
    last = format_clock(plan.day.clock(last_out(plan).longest))
    assert last in [line.cells[7].text for line in work.plan_table.cases.rows.lines]
    listed = {(line.cells[0].text, line.patient_id) for line in work.plan_table.late.rows.lines}
    assert listed == {(o.unit.name, who) for o in overtime(plan) for who, _ in o.patients} != set()


def test_a_selection_is_shared_and_explained(window):
    work, plan = window.workspace, window.document.project.plan
    plain = count_pixels(work.chart, colours().selection)
    click_cell(work.patients.sheet, 3, "id")
    assert count_pixels(work.chart, colours().selection) > plain
    assert work.explanation.text().startswith(f"C004, {plan.case_by_id['C004'].room} at ")
    press("Ctrl+5")
    press("Down")
    row = work.patients.sheet.currentIndex().row()
    assert work.patients.model.item(row).id == window.document.selected != "C004"


def test_advanced_shows_and_returns_every_setting(qtbot, planned_project):
    genetic = GeneticParameters(11, 12, 0.13, 0.14, 15, 16, 0.17)
    settings = Settings(Algorithm.GA_VNS, Objective.OVERTIME, Effort.QUICK, 7, 2.5, 3, genetic)
    dialog = AdvancedDialog(planned_project.day, settings, None)
    qtbot.addWidget(dialog)
    assert dialog.settings() == settings
    dialog.seconds.setValue(0)
    assert dialog.settings() == replace(settings, seconds=None)
