"""The morning of a booked day whose lists were mended and printed the evening before."""

from dataclasses import replace
from functools import cache

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from solver.booking import booked_plan
from solver.exports import printout_of
from solver.model import Break, Kind, ListPosition, PaperPart, Resource, overtaken_emergencies
from solver.planners import refit
from surgsched_gui.document import new_project
from surgsched_gui.window import MainWindow
from tests.gui.chart_tools import settle, type_into
from tests.gui.live.driving import close_for_a_time, set_now, type_surgery
from tests.posted import enters
from tests.shared_days import load_lists

PRINTED_AT = "2030-03-04 18:00"


@cache
def with_clashes():
    day = load_lists(4, booked=True)
    day = day.with_patient("C06", turn=ListPosition.FIRST)
    day = day.with_patient("C20", turn=ListPosition.LAST)
    away = Resource(Kind.SURGEON, "Surgeon H", breaks=(Break(12 * 60, 13 * 60 + 30),))
    return new_project(replace(day, resources=(*day.resources, away)))


@cache
def printed():
    project = with_clashes()
    plan = refit(booked_plan(project.day), project.day, project.settings)
    printout = replace(printout_of(plan, PRINTED_AT), parts=frozenset(PaperPart))
    return replace(project.with_plan(plan), printed=(printout,))


@pytest.fixture
def window(qtbot):
    window = MainWindow()
    window.show()
    window.resize(1366, 720)
    window.files.open_example()
    yield window
    window.document.undo_stack.setClean()
    window.close()
    window.deleteLater()


@pytest.fixture
def live(window):
    window.document.load(printed())
    window.workspace.bring_forward(window.workspace.live)
    set_now(window.workspace.live, "11:00")
    return window.workspace.live


def add_emergency(live, room=None):
    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.surgeon.setCurrentText("Surgeon A")
        if room is not None:
            dialog.room.setCurrentText(room)
        type_into(dialog.procedure, "Appendectomy")

    QTimer.singleShot(0, answer)
    live.day_actions.emergency.trigger()
    settle(live.follower.document)
    return live.follower.document.project.current_plan


def whom_to_call(window):
    """The dialog's first line, and its change and cause by patient."""
    found = []

    def read():
        dialog = QApplication.activeModalWidget()
        lines = ([cell.text for cell in line.cells] for line in dialog.table.rows.lines)
        found.extend([dialog.intro.text(), {cells[1]: tuple(cells[3:]) for cells in lines}])
        dialog.reject()

    QTimer.singleShot(0, read)
    window.workspace.summary.notice.calls_action.trigger()
    return found


def test_mend_s_message_fits_and_agrees_with_the_headline(qtbot, window):
    summary = window.workspace.summary
    window.document.load(with_clashes())
    qtbot.waitUntil(lambda: summary.headline.overtime.value.property("tone") == "late")
    before = parse_minutes(summary.headline.overtime.value.text())
    summary.notice.refit_button.click()
    label = summary.notice.label
    qtbot.waitUntil(lambda: label.text().startswith("Expected overtime"), timeout=20_000)
    qtbot.waitUntil(lambda: summary.headline.overtime.value.property("tone") == "late")
    after = summary.headline.overtime.value.text()
    assert f"{after} ({parse_minutes(after) - before} min more)" in label.text()
    assert label.text().endswith("6 cases change room or time.")
    assert " ".join(label.lines()) == label.text()


def parse_minutes(text):
    words = text.split()
    return sum(
        int(n) * {"h": 60, "min": 1}[unit] for n, unit in zip(words[::2], words[1::2], strict=True)
    )


def test_the_wait_is_said_to_be_of_those_to_come(qtbot, live, window):
    name = window.workspace.summary.headline.waiting.name
    qtbot.waitUntil(lambda: name.text() == "Those to come wait")
    window.document.undo_stack.undo()
    qtbot.waitUntil(lambda: name.text() == "Patients wait")


def test_a_patient_who_is_now_assumed_to_be_in_another_bed_is_listed(live):
    type_surgery(live, "C01", "8:05", "10:30")
    assert "C08: assumed to be in Bay 3, not Bay 10" in live.changes.lines


def test_a_start_and_an_end_are_told_as_one_change(live, window):
    document, said = window.document, []
    live.message.connect(said.append)
    type_surgery(live, "C10", "8:20")
    halfway = live.changes.lines
    assert "C21: 20 min later, at 11:32" in halfway
    for _ in range(2):
        type_surgery(live, "C10", None, "10:45")
        assert [entry.changes for entry in document.project.log[-2:]] == [(), ()]
        assert said[-1] == "C10: Surgery ended at 10:45."
        document.undo_stack.undo()
        assert live.changes.lines == halfway
    type_surgery(live, "C10", None, "10:55")
    assert [line for line in live.changes.lines if line.startswith("C21")] == [
        "C21: 8 min later, at 11:20"
    ]


def test_another_entry_in_between_keeps_two_records_apart(live):
    type_surgery(live, "C10", "8:20")
    type_surgery(live, "C09", "8:00")
    type_surgery(live, "C10", None, "10:45")
    assert {"C21: 20 min later, at 11:32", "C21: 20 min earlier, at 11:12"} <= {*live.changes.lines}


def test_an_emergency_takes_the_empty_room_and_a_closure_is_told_against_the_print(live, window):
    type_surgery(live, "C01", "8:05", "10:30")
    type_surgery(live, "C02", "8:10", "10:30")
    type_surgery(live, "C10", "8:20", "10:45")
    type_surgery(live, "C09", "8:00", "10:15")
    plan = add_emergency(live)
    assert (plan.case_by_id["E1"].room, enters(plan, "E1")) == ("OR 8", 11 * 60 + 30)
    assert [
        change.patient_id for change in window.document.project.log[-1].changes if change.moved
    ] == ["E1", "C12"]
    assert enters(plan, "C12") == 13 * 60 + 37

    close_for_a_time(live, "OR 7", "11:00-12:00")
    intro, calls = whom_to_call(window)
    assert intro == f"The plan is compared with the list printed {PRINTED_AT}."
    closed = "OR 7 is closed from 11:00 to 12:00."
    assert calls["C21"] == ("48 min later", closed)
    assert calls["C22"] == ("48 min later", f"Follows C21 in OR 7. {closed}")
    assert calls["C20"] == ("48 min later", f"Follows C22 in OR 7. {closed}")
    assert calls["C12"] == ("7 min later", "Follows E1 in OR 8.")


def test_an_emergency_takes_the_room_that_the_user_chose_and_is_first_in_the_list(live):
    live.patients.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    plan = add_emergency(live, "OR 4")
    assert plan.case_by_id["E1"].room == "OR 4" and not overtaken_emergencies(plan)
    assert live.patients.rows[0].patient.id == "E1"
