"""What the user does while a re-plan runs. Its result arrives only when events are handled."""

import threading

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from solver.model import Stage, Status, check_plan
from solver.storage import read_project, write_project
from surgsched_gui.live import events
from surgsched_gui.live.follower import Follower
from surgsched_gui.planning import replanner
from tests.gui.chart_tools import order_in, settle, small_document
from tests.gui.live.driving import set_now


@pytest.fixture
def follower(panel):
    set_now(panel, "8:40")
    return panel.follower


def close(follower, room):
    follower.enter(f"{room} closed", events.with_room_closed(follower.document.day, room, True))


def test_the_window_s_thread_does_no_re_planning(follower, document, monkeypatch):
    threads, refit = [], replanner.with_rest_replanned

    def noting(*arguments, **options):
        threads.append(threading.get_ident())
        return refit(*arguments, **options)

    monkeypatch.setattr(replanner, "with_rest_replanned", noting)
    close(follower, "OR 2")
    settle(document)
    assert threads and threading.get_ident() not in threads


def test_an_entry_and_its_plan_are_one_step(follower, document):
    before = document.project
    close(follower, "OR 2")
    assert document.project.out_of_date
    settle(document)
    after = document.project
    assert order_in(after.current_plan, "OR 2") == ["C"]
    document.undo_stack.undo()
    assert document.project == before
    document.undo_stack.redo()
    assert document.project == after


def test_an_entry_saved_before_its_plan_is_in_the_file(follower, document, tmp_path):
    close(follower, "OR 2")
    write_project(document.project, tmp_path / "a.surgsched")
    document.undo_stack.setClean()
    settle(document)
    saved = read_project(tmp_path / "a.surgsched")
    assert (saved.day, saved.log[-1].title) == (document.day, "OR 2 closed")
    assert not document.undo_stack.isClean()


def test_a_plan_does_not_land_in_the_next_day(follower, document, qtbot):
    close(follower, "OR 2")
    document.load(other := small_document().project)
    qtbot.wait(50)
    assert document.project is other


def test_quick_steps_of_the_clock_take_the_past_as_slow_ones_do(panel, follower, document):
    for _ in range(4):
        panel.later.click()
    assert document.day.now == 580
    settle(document)
    quick = document.day
    document.undo_stack.setIndex(1)
    for _ in range(4):
        panel.later.click()
        settle(document)
    assert document.day == quick


def test_half_typed_text_survives_the_arrival_of_a_plan(panel, follower, document, qtbot):
    panel.activateWindow()
    document.select("C")
    field = panel.card.rows[Stage.SURGERY].end
    field.setFocus()
    qtbot.waitUntil(field.hasFocus)
    close(follower, "OR 1")
    QTest.keyClicks(field, "10:")
    settle(document)
    QTest.keyClicks(field, "15")
    QTest.keyClick(field, Qt.Key.Key_Return)
    assert document.day.patient_by_id["C"].actual[1].expected_end == 615


@settings(max_examples=12)
@given(st.lists(st.sampled_from(["time", "cancel", "name", "undo", "redo", "wait"]), max_size=10))
def test_at_any_pace_each_step_ends_with_its_entries_and_a_plan(qapp, actions):
    document = small_document()
    follower, stack = Follower(document), document.undo_stack
    follower.set_time(425, as_planned=True)
    states = [(None, 0), (425, 1)]
    for number, action in enumerate(actions):
        day, steps = document.day, stack.index()
        if action == "time":
            follower.set_time((day.now or 425) + 15, as_planned=True)
        elif action == "cancel":
            held = day.patient_by_id["D"].status is Status.CANCELLED
            status = Status.LISTED if held else Status.CANCELLED
            follower.enter("D", day.with_patient("D", status=status, actual=(None, None, None)))
        elif action == "name":
            document.edit_day("Name", day.with_patient("A", name=str(number)))
        else:
            {"undo": stack.undo, "redo": stack.redo, "wait": lambda d=document: settle(d)}[action]()
            continue
        states[steps + 1 :] = [(document.day.now, len(document.project.log))]
    assert stack.count() == len(states) - 1
    for index, state in enumerate(states):
        stack.setIndex(index)
        settle(document)
        assert (document.day.now, len(document.project.log)) == state
        assert not check_plan(document.project.current_plan)
    follower.replanner.shutdown()
