import re

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from solver.analysis import forecast
from solver.generator import generate_day
from solver.model import Status, check_plan
from surgsched_gui.widgets.theme import LIGHT
from tests.gui.chart_tools import (
    LEFT,
    colour_at,
    drag,
    order_in,
    point,
    quick_plan,
    settle,
    small_plan,
    type_into,
)

ALT, CTRL = Qt.KeyboardModifier.AltModifier, Qt.KeyboardModifier.ControlModifier
SURGERY = LIGHT.stages[1]


def open_menu(panel, place, reason=QContextMenuEvent.Reason.Mouse):
    port = panel.view.viewport()
    QApplication.sendEvent(port, QContextMenuEvent(reason, place, port.mapToGlobal(place)))
    return QApplication.activePopupWidget()


def entry(menu, text):
    menu.aboutToShow.emit()
    return next(action for action in menu.actions() if action.text() == text)


def test_dragging_to_another_room_can_be_undone(panel, document, messages):
    before = document.project
    drag(panel, point(panel, "OR 2", 200), point(panel, "OR 3", 200))
    plan = document.project.current_plan
    assert order_in(plan, "OR 3") == ["D"]
    assert not check_plan(plan)
    assert colour_at(panel, "OR 3", plan.case_by_id["D"].surgery.start.likely + 50) == SURGERY
    assert messages[-1].startswith("D moved to OR 3")
    assert "No other case moved." in messages[-1]
    old, new = (round(forecast(each).overtime.minutes) for each in (before.plan, plan))
    assert f"Expected overtime {new} min ({old - new} min less)" in messages[-1]
    document.undo_stack.undo()
    assert document.project == before
    assert colour_at(panel, "OR 3", 200) == LIGHT.background


def test_dragging_past_a_neighbour_changes_the_order(panel, document):
    drag(panel, point(panel, "OR 2", 200), point(panel, "OR 2", 40))
    assert order_in(document.project.plan, "OR 2") == ["D", "C"]


@pytest.mark.parametrize(("grabbed", "dropped"), [(60, 115), (140, 85)])
def test_a_drop_on_the_near_end_of_a_neighbour_swaps_the_two(
    panel, document, messages, grabbed, dropped
):
    before = document.project.plan
    drag(panel, point(panel, "OR 1", grabbed), point(panel, "OR 1", dropped))
    plan = document.project.current_plan
    assert order_in(plan, "OR 1") == ["B", "A"]
    assert all(plan.case_by_id[who].surgery == before.case_by_id[who].surgery for who in "CD")
    assert re.search(r"Also moved: [AB] \([^,]* (earlier|later), at \d\d:\d\d\)\.", messages[-1])


@pytest.mark.parametrize(
    ("minute", "first", "second"),
    [(200, "AD", "CB"), (174, "A", "CBD"), (226, "A", "CDB")],
)
def test_the_middle_of_a_case_in_another_room_swaps_and_its_ends_insert(
    panel, document, messages, minute, first, second
):
    drag(panel, point(panel, "OR 1", 140), point(panel, "OR 2", minute))
    plan = document.project.current_plan
    assert (order_in(plan, "OR 1"), order_in(plan, "OR 2")) == (list(first), list(second))
    assert messages[-1].startswith("B and D swapped.") == (minute == 200)
    assert minute != 200 or "D" not in messages[-1].partition("Also moved")[2]
    assert document.undo_stack.count() == 1


def test_the_note_of_a_drag_gives_the_cost_that_the_drop_reports(panel, document, messages, qtbot):
    end = point(panel, "OR 2", 200)
    drag(panel, point(panel, "OR 1", 140), end, drop=False)
    qtbot.waitUntil(lambda: "Expected overtime" in panel.pointer.drag.note)
    what, cost, _ = panel.pointer.drag.note.splitlines()
    QTest.mouseRelease(panel.view.viewport(), LEFT, pos=end)
    assert what.startswith("Swap with D: OR 2") and cost in messages[-1]


def test_a_move_is_given_up_aloud_if_the_day_changes_first(panel, document, messages, qtbot):
    panel.editor.move("D", "OR 3", 0)
    assert panel.editor.plan is None
    document.edit_day("Name", document.day.with_patient("A", name="Ann"))
    qtbot.waitUntil(lambda: bool(messages))
    assert messages == ["The day changed meanwhile, so D was not moved."]
    assert order_in(panel.editor.plan, "OR 3") == []


def test_an_impossible_fixed_time_leaves_nothing_to_undo_or_redo(panel, document, messages):
    document.edit_day("Name", document.day.with_patient("A", name="Ann"))
    before, stack = document.project, document.undo_stack
    stack.setClean()
    panel.editor.fix_time("B", 6 * 60)
    settle(document)
    assert "B" in messages[-1]
    assert (document.project, stack.count(), stack.index()) == (before, 1, 1)
    assert stack.isClean()


def test_the_re_timed_plan_shows_before_the_drop_and_escape_cancels(panel, document, qtbot):
    end = point(panel, "OR 3", 300)
    drag(panel, point(panel, "OR 1", 140), end, drop=False)
    qtbot.waitUntil(lambda: order_in(panel.view.chart.plan, "OR 3") == ["B"])
    assert colour_at(panel, "OR 3", 160) == SURGERY
    assert colour_at(panel, "OR 1", 160) == LIGHT.background
    QTest.keyClick(panel.view, Qt.Key.Key_Escape)
    QTest.mouseRelease(panel.view.viewport(), LEFT, pos=end)
    assert document.undo_stack.count() == 0
    assert colour_at(panel, "OR 1", 160) == SURGERY


def test_a_slip_of_the_hand_changes_nothing(panel, document):
    drag(panel, point(panel, "OR 1", 140), point(panel, "OR 1", 160))
    assert document.undo_stack.count() == 0


def test_forbidden_drops_say_why(panel, document, load, messages):
    load(small_plan(B={"rooms": ("OR 1",)}, C={"fixed_time": 450}))
    drag(panel, point(panel, "OR 1", 140), point(panel, "OR 3", 140))
    drag(panel, point(panel, "OR 1", 60), point(panel, "OR 2", 35))
    drag(panel, point(panel, "OR 1", 60), point(panel, "Bed 4", 60))
    drag(panel, point(panel, "Bed 1", 15), point(panel, "OR 3", 200))
    assert messages == [
        "B may only use OR 1, not OR 3.",
        "This would delay C, fixed at 07:30.",
        "Drop a case on a room. Its beds are chosen for you.",
        "To move a case, drag its bar in the room. The other bars follow.",
    ]
    assert document.undo_stack.count() == 0


def test_an_old_plan_and_a_running_search_cannot_be_edited(panel, document, messages):
    panel.show_preview(small_plan())
    drag(panel, point(panel, "OR 2", 200), point(panel, "OR 3", 200))
    panel.show_preview(None)
    document.edit_day("Edit", document.day.with_patient("A", priority=2))
    drag(panel, point(panel, "OR 2", 200), point(panel, "OR 3", 200))
    assert ["planning" in messages[0], "out of date" in messages[1]] == [True, True]
    assert document.undo_stack.count() == 1
    assert not panel.cases.lock.isEnabled()


def test_an_edit_during_a_drag_ends_the_drag(panel, document):
    end = point(panel, "OR 3", 200)
    drag(panel, point(panel, "OR 2", 200), end, drop=False)
    document.edit_day("Name", document.day.with_patient("A", name="Ann"))
    QTest.mouseRelease(panel.view.viewport(), LEFT, pos=end)
    assert document.day.patient_by_id["A"].name == "Ann"
    assert order_in(document.project.plan, "OR 3") == []


def test_a_drag_at_the_edge_scrolls_to_further_rooms(panel, load, qtbot):
    load(quick_plan(generate_day(40, 50, 60, seed=1)))
    bar, area = panel.view.chart.lanes[0].bars[0], panel.view.frame().area
    edge = QPoint(400, round(area.bottom()) + 10)
    drag(panel, point(panel, "OR 1", bar.start + 20), edge, drop=False)
    qtbot.waitUntil(lambda: panel.view.frame().top_row > 2)
    QTest.mouseRelease(panel.view.viewport(), LEFT, pos=edge)


def test_the_keyboard_makes_the_same_moves(panel, document, load, messages):
    load(small_plan(A={"rooms": ("OR 1", "OR 3")}))
    document.select("A")
    QTest.keyClick(panel.view, Qt.Key.Key_Left, ALT)
    assert messages[-1] == "A is already first in OR 1."
    QTest.keyClick(panel.view, Qt.Key.Key_Right, ALT)
    settle(document)
    assert order_in(document.project.plan, "OR 1") == ["B", "A"]
    QTest.keyClick(panel.view, Qt.Key.Key_Down, ALT)
    settle(document)
    assert order_in(document.project.plan, "OR 3") == ["A"]
    QTest.keyClick(panel.view, Qt.Key.Key_Up, ALT)
    settle(document)
    assert "A" in order_in(document.project.plan, "OR 1")


def test_the_context_menu_moves_the_case_under_the_pointer(panel, document, load):
    load(small_plan(D={"rooms": ("OR 2", "OR 3")}))
    menu = open_menu(panel, point(panel, "OR 2", 200))
    rooms = entry(menu, "Move to room").menu()
    assert not entry(rooms, "OR 1").isEnabled()
    assert "may only use" in entry(rooms, "OR 1").toolTip()
    entry(rooms, "OR 3").trigger()
    settle(document)
    menu.close()
    assert order_in(document.project.plan, "OR 3") == ["D"]


def test_a_lock_holds_the_case_and_changes_no_time(panel, document, messages):
    cases = document.project.plan.case_by_id
    document.select("B")
    QTest.keyClick(panel.view, Qt.Key.Key_L, CTRL)
    assert document.project.current_plan.case_by_id == cases
    drag(panel, point(panel, "OR 1", 140), point(panel, "OR 3", 140))
    assert messages[-1] == "B is locked to OR 1, and so cannot use OR 3."
    QTest.keyClick(panel.view, Qt.Key.Key_L, CTRL)
    assert document.day.patient_by_id["B"].locked_room is None


def test_fixing_a_time(panel, document, messages):
    refusals = []

    def fix(*texts):
        def answer():
            dialog = QApplication.activeModalWidget()
            for text in texts:
                refusals.append(dialog.problem.text())
                type_into(dialog.field, text)

        QTimer.singleShot(0, answer)
        panel.cases.fix.trigger()
        settle(document)

    document.select("B")
    fix("soon", "11:00")
    assert "not a clock time" in refusals[1]
    assert document.project.current_plan.case_by_id["B"].surgery.start.likely == 240
    fix("6:00")
    assert "B" in messages[-1]
    assert document.day.patient_by_id["B"].fixed_time == 660
    panel.cases.free.trigger()
    settle(document)
    assert document.day.patient_by_id["B"].fixed_time is None


def test_a_patient_goes_on_hold_and_comes_back(panel, document):
    document.select("D")
    panel.cases.hold.trigger()
    settle(document)
    assert document.day.patient_by_id["D"].status is Status.ON_HOLD
    assert order_in(document.project.current_plan, "OR 2") == ["C"]
    menu = open_menu(panel, point(panel, "OR 3", 200))
    entry(entry(menu, "Patients on hold").menu(), "Put back D Hernia repair").trigger()
    settle(document)
    menu.close()
    assert "D" in document.project.current_plan.case_by_id
