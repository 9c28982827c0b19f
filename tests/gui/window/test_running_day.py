"""The running day in the whole window."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from solver.model import Project, Status, overtaken_emergencies
from solver.storage import read_project, write_project
from surgsched_gui.live.events import with_cancellation
from tests.gui.chart_tools import settle, small_plan
from tests.gui.window.driving import click


@pytest.mark.parametrize("way", ["notice", "Re-plan the rest"])
def test_a_stored_plan_that_overtakes_an_emergency_opens_and_is_mended(
    qtbot, window, tmp_path, way
):
    plan = small_plan()
    day = replace(plan.day.with_patient("B", emergency=True), now=plan.day.start)
    write_project(Project().with_plan(replace(plan, day=day)), tmp_path / "old.surgsched")
    window.open_file(tmp_path / "old.surgsched")
    work, notice = window.workspace, window.workspace.summary.notice
    assert notice.label.text() == "An emergency waits behind other cases in this plan: B."
    if way == "notice":
        click(notice.refit_button)
    else:
        work.live.day_actions.replan.trigger()
    qtbot.waitUntil(lambda: not (work.planner.runner.running or work.planner.replanner.refitting))
    project = window.document.project
    assert not overtaken_emergencies(project.current_plan)
    assert "B" in [change.patient_id for change in project.log[-1].changes]
    assert not notice.refit_button.isVisible()


def test_closing_during_a_re_plan_saves_the_entry(window, boxes, chosen_files, tmp_path):
    live, document = window.workspace.live, window.document
    live.day_actions.set_time(document.day.start)
    live.follower.enter("C030 cancelled", with_cancellation(document.day, "C030"))
    assert window.workspace.summary.notice.label.text() == "Re-planning…"
    boxes.answers.append("Save")
    chosen_files.append(tmp_path / "today.surgsched")
    assert window.close()
    saved = read_project(tmp_path / "today.surgsched")
    assert saved.day.patient_by_id["C030"].status is Status.CANCELLED
    assert saved.log[-1].title == "C030 cancelled"


@pytest.mark.parametrize("width", [1366, 960])
def test_re_plan_the_rest_is_never_cut_short(window, width):
    live, document = window.workspace.live, window.document
    window.resize(width, 720)
    window.workspace.bring_forward(live)
    live.day_actions.set_time(document.day.start)
    settle(document)
    document.edit_day("", document.day.with_patient("C030", priority=2))
    QApplication.processEvents()
    for button in live.replan, live.emergency:
        assert button.width() >= button.sizeHint().width()


def test_learning_from_today_is_with_the_running_day(window):
    learn = window.workspace.library.learn_today
    assert learn in window.workspace.live.more.actions() and learn in window.menus.day.actions()
