"""Learning from past days changes the open day's forecast, and nothing that was typed or told."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from solver.analysis import forecast
from solver.model import Day, Kind, Patient, Resource, Settings, certain
from solver.planners import solve
from surgsched_gui.document import new_project
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.library.before_and_after import before_and_after
from surgsched_gui.library.learn_dialog import LearnDialog
from surgsched_gui.review.section import Row
from tests.gui.window.driving import answering, cell, click_cell, enter
from tests.made_up_hospital import Habits, save

CASE = Patient("A", certain(30), certain(90), certain(60), procedure="Op 1-0", booked_room="Room 1")
DAY = Day(
    (
        replace(CASE, surgeons=("Surgeon 1A",), booked_start=480),
        replace(CASE, id="B", booked_start=585),
    ),
    (Resource(Kind.ROOM, "Room 1", opens=480, closes=720), Resource(Kind.BED, "Bed", 4)),
    room_turnover=15,
)


@pytest.fixture
def learn(window, qtbot, tmp_path, chosen_files):
    """Takes up the offer beside the rough forecast, and returns the preview's second column."""
    window.document.load(new_project(DAY))

    def learn():
        chosen_files.append(save(tmp_path / "past.csv", Habits(rooms=1).rows(60)))
        stages = []

        def answer(dialog):
            stages.extend(row[1] for row in before_and_after(dialog.examined.revision).rows)
            dialog.go.click()

        (offer,) = rough_lines(window)
        with answering(LearnDialog, answer):
            offer.button.click()
        qtbot.waitUntil(lambda: window.document.project.plan.has_spans)
        return stages

    return learn


def rough_lines(window):
    rows = window.workspace.review.remedies.findChildren(Row)
    return [row for row in rows if not row.isHidden() and "rough" in row.item.text]


def surgery_cell(window, role=Qt.ItemDataRole.DisplayRole):
    return cell(window.workspace.patients.sheet, 0, "surgery").data(role)


def test_the_table_shows_booked_and_expected_minutes_with_the_reason(window, learn):
    assert surgery_cell(window) == "90"
    assert learn()[:3] == ["Booked for 90 min", "Turnover", "Late start"]
    expected = window.document.day.expected["A"]
    assert surgery_cell(window) == f"90 → {expected.surgery.likely}"
    reason = f"from {expected.evidence.cases} such cases by this surgeon"
    assert reason in surgery_cell(window, Qt.ItemDataRole.AccessibleDescriptionRole)
    assert surgery_cell(window, Qt.ItemDataRole.EditRole) == "90"
    assert rough_lines(window) == []


@pytest.mark.parametrize("is_own_plan", [False, True])
def test_learning_is_no_edit_and_can_be_undone(window, learn, is_own_plan):
    document = window.document
    if is_own_plan:
        plan = solve(DAY, settings=Settings(objective="smooth", effort="quick")).plan
        document.load(new_project(DAY).with_plan(plan))
    before = document.project.plan
    learn()
    after = document.project.current_plan
    assert after.without_spans == before.without_spans
    assert forecast(after).overtime.minutes > forecast(before).overtime.minutes + 10
    assert not window.isWindowModified()
    assert HospitalStore().hospital.library.experience.cases == document.day.experience.cases > 0
    window.workspace.library.undo.trigger()
    assert forecast(document.project.current_plan) == forecast(before)


def test_the_advice_and_the_form_follow_what_is_learnt(window, learn, qtbot):
    adviser = window.workspace.planner.adviser
    qtbot.waitUntil(lambda: adviser.advice.risk is not None)
    learn()
    risk = forecast(window.document.project.plan)
    qtbot.waitUntil(lambda: adviser.advice.risk == risk)
    click_cell(window.workspace.patients.sheet, 0, "surgery")
    low, _, high = window.document.day.expected["A"].surgery
    texts = [label.text() for label in window.workspace.patients.durations.findChildren(QLabel)]
    assert f"expect {low}–{high}" in texts
    assert not window.workspace.review.doubts.isVisible()


def test_undoing_an_earlier_edit_keeps_what_was_learnt_since(window, learn):
    enter(window.workspace.patients.sheet, 0, "surgery", "80")
    learn()
    window.document.undo_stack.undo()
    assert surgery_cell(window).startswith("90 → ")


def test_single_durations_can_be_taken_as_exact(window):
    window.document.load(new_project(DAY))
    exact = window.workspace.library.exact
    exact.trigger()
    assert forecast(window.document.project.current_plan).rooms[0].end == (255, 255, 255)
    window.document.undo_stack.undo()
    assert not exact.isChecked()
    assert len(set(forecast(window.document.project.current_plan).rooms[0].end)) == 3
