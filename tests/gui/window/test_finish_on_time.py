"""The window under its usual goal."""

import threading
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication, QPushButton, QToolButton

from solver.analysis import forecasts
from solver.encoding import room_orders
from solver.model import (
    ZERO,
    Actual,
    Algorithm,
    Day,
    Fuzzy,
    Kind,
    ListPosition,
    Objective,
    Patient,
    Project,
    Resource,
    Settings,
    format_duration,
)
from solver.planners import refit, solve
from solver.simulation import simulate, usual_runs
from solver.storage import read_project, write_project
from surgsched_gui.planning import SearchReport
from surgsched_gui.planning.advanced import AdvancedDialog
from tests.budgets import BRIEF, little_work
from tests.gui.chart_tools import order_in, settle, small_plan
from tests.gui.window.driving import click, press

SMOOTH = replace(BRIEF, objective=Objective.SMOOTH)


@pytest.fixture(autouse=True)
def brief_searches():
    with little_work():
        yield


def rest(qtbot, work):
    def resting():
        planner = work.planner
        return work.risk.risk is not None and not (planner.runner.running or planner.adviser.busy)

    qtbot.waitUntil(resting, timeout=60_000)
    settle(work.chart.editor.document)


def tight_day():
    day = small_plan().day
    rooms = (replace(room, closes=10 * 60) for room in day.resources[:2])
    return replace(day, resources=(*rooms, day.resources[3]))


@pytest.fixture
def work(qtbot, window):
    window.document.load(Project(tight_day(), SMOOTH))
    window.workspace.planner.plan()
    rest(qtbot, window.workspace)
    return window.workspace


def test_a_new_day_has_this_goal_and_a_stored_day_keeps_its_own(window):
    def shown():
        return [button.text() for button in goals.values() if button.isVisible()]

    goals = window.workspace.controls.goal.buttons
    window.files.new_day()
    assert shown() == ["Finish on time", "Patients out early"]
    assert window.document.project.settings.objective is Objective.SMOOTH
    goals[Objective.MEAN].click()
    assert window.document.project.settings.objective is Objective.MEAN
    window.document.load(Project(settings=Settings(Algorithm.GA, Objective.OVERTIME)))
    QApplication.processEvents()
    assert goals[Objective.OVERTIME].isChecked() and shown()[2] == Objective.OVERTIME.label
    assert all(button.width() >= button.sizeHint().width() for button in goals.values())
    assert not window.workspace.send_early.slider.isVisible()
    goals[Objective.SMOOTH].click()
    assert (window.document.project.settings.algorithm, len(shown())) == (Algorithm.AUTO, 2)
    assert window.workspace.summary.notice.label.text().startswith("GA cannot plan this goal")


def test_advanced_cannot_pair_the_goal_with_an_algorithm_of_the_paper(qtbot):
    dialog = AdvancedDialog(Day(), Settings(Algorithm.GA), None)
    qtbot.addWidget(dialog)
    dialog.goal.setCurrentText("Finish on time")
    assert dialog.settings() == Settings(objective=Objective.SMOOTH)
    assert not dialog.algorithm.isEnabled() and "cannot plan it" in dialog.goal_note.text()
    dialog.goal.setCurrentText(Objective.OVERTIME.label)
    assert dialog.algorithm.isEnabled() and dialog.settings().objective is Objective.OVERTIME


def test_every_view_quotes_one_forecast_made_off_the_window_s_thread(
    qtbot, window, work, monkeypatch
):
    def noting(*arguments, **options):
        threads.append(threading.get_ident())
        return simulate(*arguments, **options)

    threads = []
    monkeypatch.setattr(forecasts, "simulate", noting)
    monkeypatch.setattr(forecasts, "_entries", [])
    work.bring_forward(work.what_if)
    work.what_if.button.click()
    work.chart.editor.move("A", window.document.project.plan.case_by_id["C"].room, 2)
    settle(window.document)
    message = work.summary.notice.label.text()
    qtbot.waitUntil(lambda: not work.what_if.running, timeout=60_000)
    rest(qtbot, work)
    plan = window.document.project.plan
    minutes = simulate(plan, usual_runs(plan)).overtime.minutes
    text = format_duration(minutes)
    assert work.summary.headline.overtime.value.text() == text
    assert f"Expected overtime {text} (" in message
    gain = round(minutes) - work.what_if.found.today.expected_overtime
    assert work.what_if.findings.table.rows.lines[0].cells[1].text.endswith(f"(−{gain})")
    work.bring_forward(work.risk)
    assert f"Expected overtime: {text}." in work.risk.findings.headline.text()
    assert threads and threading.get_ident() not in threads


def test_the_notice_says_what_no_plan_can_avoid_and_the_report_what_was_searched(qtbot, work):
    notice = work.summary.notice
    assert (
        notice.label.text().startswith("No plan can avoid") and "Surgeon 2" in notice.label.text()
    )
    assert " ".join(notice.label.lines()) == notice.label.text()
    report = SearchReport(solve(tight_day(), settings=SMOOTH), None)
    qtbot.addWidget(report)
    assert report.plot.getAxis("left").labelText.startswith("Cost")
    press("Ctrl+5")
    assert not work.plan_table.scenario.isVisible()
    assert "On 8 days in 10" in work.plan_table.cases.rows.lines[0].cells[5].tip


def test_sending_earlier_or_later_changes_only_the_calls_in_one_step(qtbot, window, work):
    slider, notice, document = work.send_early.slider, work.summary.notice, window.document
    assert slider.isVisible() and work.send_early.x() >= work.views.tabBar().geometry().right()
    work.chart.editor.move("A", document.project.plan.case_by_id["C"].room, 2)
    settle(document)
    rest(qtbot, work)
    before, waits = document.project, work.risk.risk.waiting.mean
    slider.setValue(0)
    settle(document)
    assert notice.label.text().startswith("New times to send")
    rest(qtbot, work)
    after = document.project
    assert room_orders(after.plan) == room_orders(before.plan) and after.made_for is None
    assert work.risk.risk.waiting.mean < waits and not notice.again_button.isVisible()
    document.undo_stack.undo()
    assert slider.value() == 2 and document.project == before
    document.undo_stack.redo()
    assert document.project == after


def test_a_saved_plan_for_other_calls_says_so(window, work, tmp_path):
    project = window.document.project
    write_project(project.with_settings(replace(SMOOTH, send_early=0)), tmp_path / "a.surgsched")
    window.document.load(read_project(tmp_path / "a.surgsched"))
    assert "made for other settings" in work.summary.notice.label.text()


def test_a_goal_that_cannot_keep_a_rule_offers_the_one_that_can(qtbot, window, boxes):
    day = tight_day().with_patient("A", turn=ListPosition.LAST)
    window.document.load(Project(day, replace(BRIEF, objective=Objective.MEAN)))
    boxes.answers.append("Plan with Finish on time")
    window.workspace.planner.plan()
    qtbot.waitUntil(lambda: window.document.project.plan is not None, timeout=20_000)
    assert window.document.project.plan.posted
    assert window.document.project.settings.objective is Objective.SMOOTH


def test_bad_days_are_quoted_only_by_the_risk_tab(work):
    work.bring_forward(work.plan_table)
    late = work.plan_table.late
    assert all(line.cells[-1].text != "–" for line in late.rows.lines)
    assert len(late.rows.lines[0].cells) == 7
    work.bring_forward(work.risk)
    findings = work.risk.findings
    texts = findings.headline, findings.basis, findings.peak
    assert all("typically" in label.text() and "likely" not in label.text() for label in texts)


def test_a_suggestion_follows_an_overrun_and_is_taken_as_one_logged_step(qtbot, window, boxes):
    patients = tuple(
        Patient(who, ZERO, Fuzzy(100, 120, 150), ZERO, surgeons=(who,), locked_room=room)
        for who, room in (("A", "OR 1"), ("B", "OR 1"), ("C", "OR 2"))
    )
    day = Day(patients, (Resource(Kind.ROOM, "OR", 2, closes=12 * 60),))
    plan, document, work = solve(day, settings=SMOOTH).plan, window.document, window.workspace
    first, later = order_in(plan, "OR 1")
    day = replace(day.with_patient(later, locked_room=None), now=8 * 60)
    day = day.with_patient("C", actual=(None, Actual(420, None, "OR 2"), None))
    day = day.with_patient(first, actual=(None, Actual(420, None, "OR 1", 12 * 60), None))
    document.load(before := Project(day, SMOOTH, refit(plan, day, SMOOTH)))
    notice = work.summary.notice
    rest(qtbot, work)
    notice.say("Noted.")
    shown = [button for button in notice.findChildren(QPushButton) if button.isVisible()]
    notice.say("")  # as when the message has had its time
    assert notice.label.text().startswith(f"OR 2 will be free first, so move {later}")
    assert [button for button in notice.findChildren(QPushButton) if button.isVisible()] == shown
    assert shown == [notice.read_button]
    boxes.answers += ["Cancel", "Take the suggestion"]
    click(notice.read_button)
    assert boxes.texts[-1] == notice.label.text() and document.project == before
    click(notice.read_button)
    settle(document)
    assert order_in(document.project.current_plan, "OR 2") == ["C", later]
    assert [change.patient_id for change in document.project.log[-1].changes] == [later]
    assert notice.label.text().startswith("Suggestion taken. Expected overtime")
    assert not notice.read_button.isVisible()
    document.undo_stack.undo()
    assert document.project == before


def test_the_progress_strip_follows_a_posted_search(qtbot, window):
    window.document.load(Project(tight_day(), replace(SMOOTH, seconds=600)))
    progress = window.workspace.summary.progress
    window.workspace.planner.plan()
    qtbot.waitUntil(lambda: progress.isVisible() and bool(progress.best.text()), timeout=30_000)
    assert "mean finish" not in progress.best.text() and len(progress.plot.best.xData)


def test_an_edit_is_fitted_in_under_the_project_s_goal(window):
    plan = small_plan()
    window.document.load(Project(plan.day, SMOOTH, plan))
    assert "another goal" in window.workspace.summary.notice.label.text()
    window.workspace.chart.editor.hold("D")
    settle(window.document)
    assert window.document.project.current_plan.posted


def test_on_a_small_screen_the_chart_s_buttons_keep_their_words(window, work):
    window.resize(960, 500)
    QApplication.processEvents()
    shown = [b for b in work.chart.controls.findChildren(QToolButton) if b.isVisible()]
    assert shown and all(button.width() >= button.sizeHint().width() for button in shown)
