"""Typing in the tables as in Excel, and slips in durations."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from solver.model import Stage
from surgsched_gui.live import EmergencyDialog
from surgsched_gui.tables import PatientPanel
from tests.gui.window.driving import cell, click_cell, enter, press, show, type_text


@pytest.fixture
def panel(qtbot, document, store):
    panel = PatientPanel(document, store)
    qtbot.addWidget(panel)
    return show(qtbot, panel, 450, 640)


@pytest.fixture
def sheet(panel):
    return panel.sheet


def place(sheet):
    index = sheet.currentIndex()
    return index.row(), sheet.rows.columns[index.column()].key


def surgery(document, row=0):
    return document.day.patients[row].surgery.likely


@pytest.mark.parametrize(
    ("start", "keys", "end"),
    [
        ((1, "id"), "Return", (2, "id")),
        ((1, "id"), "Shift+Return", (0, "id")),
        ((0, "id"), "Shift+Return", (0, "id")),
        ((1, "recovery"), "Tab", (1, "name")),
        ((1, "name"), "Shift+Tab", (1, "recovery")),
        ((1, "fixed_time"), "Tab", (2, "id")),
        ((1, "procedure"), "Tab Tab Return", (2, "procedure")),
        ((1, "procedure"), "Tab Tab Left Return", (2, "surgeon")),
        ((1, "surgery"), "F2 Tab F2 Shift+Return", (0, "surgery")),
    ],
)
def test_tab_and_enter_move_as_in_excel(sheet, start, keys, end):
    click_cell(sheet, *start)
    for key in keys.split():
        press(key)
    assert place(sheet) == end and QApplication.focusWidget() is sheet


def test_a_row_is_typed_with_tabs_and_enter_returns_to_where_it_began(sheet, document):
    click_cell(sheet, 0, "surgery")
    for text, key in ("100", "Tab"), ("25", "Tab"), ("55", "Return"), ("110", "Return"):
        type_text(text)
        press(key)
    first = document.day.patients[0]
    assert [first.duration(stage).likely for stage in Stage] == [25, 100, 55]
    assert (surgery(document, 1), place(sheet)) == (110, (2, "surgery"))


def test_the_cursor_circles_within_a_selection(sheet):
    click_cell(sheet, 0, "surgery")
    click_cell(sheet, 1, "preop", Qt.KeyboardModifier.ShiftModifier)
    visited = []
    for key in "Tab", "Return", "Return", "Tab":
        press(key)
        visited.append(place(sheet))
    assert visited == [(0, "surgery"), (1, "surgery"), (0, "preop"), (1, "surgery")]
    assert len(sheet.selected_cells()) == 4


@pytest.mark.parametrize(
    ("start", "keys"),
    [((31, "fixed_time"), "Tab"), ((0, "id"), "Shift+Tab"), ((3, "id"), "Esc Tab")],
)
def test_tab_can_leave_the_table(sheet, start, keys):
    click_cell(sheet, *start)
    for key in keys.split():
        press(key)
    assert not sheet.hasFocus()


def test_one_and_a_half_is_hours_in_the_list_and_in_the_box(panel, sheet, document, boxes):
    enter(sheet, 0, "surgery", "1.5")
    field = panel.durations.fields[cell(sheet, 1, "surgery_likely").column()]
    field.setFocus()
    field.selectAll()
    type_text("2,5")
    press("Return")
    assert (surgery(document), surgery(document, 1), boxes.texts) == (90, 150, [])


@pytest.mark.parametrize(
    ("text", "answer", "minutes"),
    [
        ("2", "2 h", 120),
        ("2", "2 min", 2),
        ("2", "Cancel", 180),
        ("1200", "Enter", 180),
        ("1200", "Yes, use it", 1200),
    ],
)
def test_a_likely_slip_is_asked_about_once(qtbot, sheet, document, boxes, text, answer, minutes):
    boxes.answers.append(answer)
    enter(sheet, 0, "surgery", text)
    qtbot.waitUntil(lambda: bool(boxes.texts))
    assert (surgery(document), len(boxes.texts)) == (minutes, 1)
    assert document.undo_stack.count() == (minutes != 180)


def test_a_pasted_column_of_hours_gets_one_question(sheet, document, boxes):
    QApplication.clipboard().setText("1\n1.5\n2\n")
    click_cell(sheet, 0, "surgery")
    boxes.answers.append("Hours")
    press("Ctrl+V")
    assert [surgery(document, row) for row in range(3)] == [60, 90, 120]
    assert "Row 3, column Surgery" in boxes.texts[0] and len(boxes.texts) == 1


@pytest.mark.parametrize(
    ("text", "answers", "minutes"),
    [("1.5", [], 90), ("3", ["3 h"], 180), ("900", ["Cancel"], None), ("soon", [], None)],
)
def test_an_emergencys_duration_is_read_likewise(
    qtbot, panel, document, store, boxes, text, answers, minutes
):
    dialog = show(qtbot, EmergencyDialog(document.day, store, panel), 400, 400)
    dialog.minutes[Stage.SURGERY].setFocus()
    press("Ctrl+A")
    type_text(text)
    boxes.answers += answers
    press("Return")
    assert len(boxes.texts) == len(answers)
    assert (dialog.patient.surgery.likely if dialog.result() else None) == minutes
