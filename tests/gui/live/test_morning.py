"""A whole morning in the real window."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from solver.model import Stage, check_plan
from surgsched_gui.widgets.theme import LIGHT
from surgsched_gui.window import MainWindow
from tests.budgets import BRIEF, little_work
from tests.gui.chart_tools import LEFT, colour_at, pixels_of, point, settle, type_into
from tests.gui.live.driving import set_now

CTRL = Qt.KeyboardModifier.ControlModifier
NOW = 10 * 60 + 40


@pytest.fixture
def open_window(qtbot):
    windows = []

    def open_window():
        window = MainWindow()
        windows.append(window)
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.resize(1366, 720)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    yield open_window
    for window in windows:
        window.document.undo_stack.setClean()
        window.close()
        window.deleteLater()


def records(day):
    return {patient.id: patient.actual for patient in day.patients if patient.under_way}


def test_plan_overrun_emergency_re_plan_undo_save_reopen(
    open_window, qtbot, chosen_files, tmp_path
):
    window = open_window()
    window.files.open_example()
    document, work = window.document, window.workspace
    live, chart = work.live, work.chart
    document.edit_settings("Hurry", BRIEF)
    with little_work(2_000_000):
        work.planner.plan_action.trigger()
        qtbot.waitUntil(lambda: document.project.current_plan is not None, timeout=30_000)

    work.bring_forward(live)
    set_now(live, "10:40")
    on_time, present = document.project.current_plan, document.day.present
    assert pixels_of(chart.view, LIGHT.now) > 400

    late = next(c for c in on_time.cases if c.surgery.start.likely < present < c.surgery.end.likely)
    QTest.mouseClick(chart.view.viewport(), LEFT, pos=point(chart, late.room, present))
    for _ in range(4):
        QTest.mouseClick(live.card.rows[Stage.SURGERY].later, LEFT)
        settle(document)
    overrun = document.project.current_plan
    assert overrun.case_by_id[late.patient_id].surgery.end.likely == late.surgery.end.likely + 60

    live.day_actions.at_once.setChecked(False)
    QTimer.singleShot(0, lambda: type_into(QApplication.activeModalWidget().name, "Emergency One"))
    live.day_actions.emergency.trigger()
    assert document.project.out_of_date
    QTest.mouseClick(live.replan, LEFT)
    settle(document)
    plan = document.project.current_plan
    urgent = plan.case_by_id["E1"]
    assert not check_plan(plan)
    assert records(plan.day) == records(overrun.day)
    waiting = [case for case in plan.cases if case.patient_id not in records(plan.day)]
    assert min(case.preop.start.shortest for case in waiting) >= present
    assert any(line.startswith(f"E1: added in {urgent.room}") for line in live.changes.lines)
    assert colour_at(chart, urgent.room, urgent.surgery.end.likely - 10) == LIGHT.danger

    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    for _ in range(2):
        QTest.keyClick(window, Qt.Key.Key_Z, CTRL)
    assert document.project.current_plan == overrun
    assert not any("E1" in line for line in live.changes.lines)
    for _ in range(2):
        QTest.keyClick(window, Qt.Key.Key_Y, CTRL)

    chosen_files.append(tmp_path / "morning.surgsched")
    QTest.keyClick(window, Qt.Key.Key_S, CTRL)
    assert window.close()
    window = open_window()
    window.open_file(tmp_path / "morning.surgsched")
    window.workspace.bring_forward(window.workspace.live)
    QApplication.processEvents()
    assert window.document.project.current_plan == plan
    assert window.document.day.now == NOW
    assert window.workspace.live.now.text() == "10:40"
    chart = window.workspace.chart
    assert colour_at(chart, urgent.room, urgent.surgery.end.likely - 10) == LIGHT.danger
