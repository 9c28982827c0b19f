"""A manager's morning on a booked day, in the real window."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from solver.advice import suggest
from solver.booking import new_slots
from solver.following import with_decision, with_rest_replanned
from solver.model import Break, Kind, Stage, check_plan
from solver.storage import read_project, write_project
from surgsched_gui.document import new_project
from surgsched_gui.live.emergency_dialog import EmergencyDialog
from surgsched_gui.live.time_field import TimeField
from surgsched_gui.tables.renaming import with_edited_patients
from surgsched_gui.window import MainWindow
from tests.gui.chart_tools import settle, type_into
from tests.gui.live.driving import click, close_for_a_time, press_enter, set_now, type_surgery
from tests.posted import enters
from tests.shared_days import load_lists


@pytest.fixture
def window(qtbot):
    window = MainWindow()
    window.resize(1366, 720)
    window.show()
    window.files.open_example()
    yield window
    window.document.undo_stack.setClean()
    window.close()
    window.deleteLater()


def follow(window, day):
    window.document.load(new_project(day))
    window.workspace.bring_forward(window.workspace.live)
    set_now(window.workspace.live, "11:00")
    return window.workspace.live


@pytest.fixture
def live(window):
    return follow(window, load_lists(4, booked=True))


def off_booking(live):
    """By how many minutes each case that is not as booked is later."""
    plan = live.follower.document.project.current_plan
    assert not check_plan(plan)
    return {
        p.id: enters(plan, p.id) - p.booked_start
        for p in plan.day.listed
        if p.booked_room
        if (plan.case_by_id[p.id].room, enters(plan, p.id)) != (p.booked_room, p.booked_start)
    }


def test_an_end_that_is_typed_late_invents_no_wait_for_a_bed(live, window):
    type_surgery(live, "C03", "8:00", "10:00")
    case = window.document.project.plan.case_by_id["C03"]
    assert case.surgery.leave == case.surgery.end == case.recovery.start
    assert off_booking(live) == {}


def test_an_early_end_undoes_the_delay_that_a_late_start_caused(live):
    type_surgery(live, "C09", "8:35")
    assert off_booking(live) == dict.fromkeys(["C09", "C17", "C18", "C19"], 35)
    type_surgery(live, "C09", None, "9:55")
    assert off_booking(live) == {"C09": 35}
    assert not any(line.startswith("C17") for line in live.changes.lines)


def test_cases_come_forward_after_an_early_end_only_when_the_manager_asks(live, qtbot):
    said = []
    live.message.connect(said.append)
    type_surgery(live, "C07", None, "10:42")
    assert off_booking(live) == {} and "Re-plan the rest brings them forward" not in said[-1]
    type_surgery(live, "C13", None, "10:55")
    assert off_booking(live) == {} and "cases in OR 1 keep their times" in said[-1]
    click(live, live.replan)
    sooner = off_booking(live)
    assert sooner.keys() == {"C14", "C15"} and sooner["C14"] < -60
    set_now(live, "12:00")
    assert off_booking(live) == sooner


def test_an_overrun_an_emergency_and_a_room_closed_for_an_hour(live, window, tmp_path):
    document = window.document
    type_surgery(live, "C01", "8:00", "10:25")
    type_surgery(live, "C02", "8:00", "10:30")
    type_surgery(live, "C05", "8:00", "9:25")
    overrun = dict.fromkeys(["C13", "C14", "C15"], 60)
    assert off_booking(live) == overrun
    assert "C13: Surgery is assumed to have started at 10:50" in live.changes.lines

    QTimer.singleShot(0, lambda: type_into(QApplication.activeModalWidget().name, "Emergency One"))
    live.day_actions.emergency.trigger()
    settle(document)
    urgent = document.project.plan.case_by_id["E1"]
    assert urgent.preop.start.likely == document.day.present
    later = off_booking(live)
    rooms = {document.day.patient_by_id[who].booked_room for who in later.keys() - overrun.keys()}
    assert rooms <= {urgent.room}

    close_for_a_time(live, "OR 5", "11:00-12:00")
    assert document.day.resources[4].breaks == (Break(660, 720),)
    assert off_booking(live) == later | {"C08": 18}
    assert live.changes.lines[0] == "11:00  OR 5 closed 11:00-12:00"
    assert live.changes.lines[1].startswith("C08: 18 min later, at 12:00")

    write_project(document.project, tmp_path / "morning.surgsched")
    assert read_project(tmp_path / "morning.surgsched") == document.project
    set_now(live, "13:00")
    assert off_booking(live) == later | {"C08": 18}
    type_surgery(live, "C01", None, "9:25")
    assert not off_booking(live).keys() & overrun.keys()


def test_a_mistyped_time_is_questioned_and_undo_restores_the_day(live, window, boxes):
    document = window.document
    type_surgery(live, "C01", "8:00", "10:25")
    before = document.project
    assert "8 h after 11:00" in set_now(live, "19:00", press_enter)
    type_surgery(live, "C03", None, "21:00")
    assert "would take 13 h" in boxes.texts[-1] and document.project is before
    set_now(live, "19:00")
    set_now(live, "11:00")
    assert replace(document.project, log=before.log) == before
    boxes.answers.append("It is right")
    type_surgery(live, "C03", None, "21:00")
    for _ in range(3):
        document.undo_stack.undo()
    assert document.project == before


def test_a_start_that_is_taken_back_is_not_assumed_again(live, window):
    type_surgery(live, "C17", "")
    type_surgery(live, "C01", "8:00")
    assert window.document.day.patient_by_id["C17"].actual[Stage.SURGERY] is None
    assert off_booking(live) == dict.fromkeys(["C17", "C18", "C19"], 5)


def test_a_renamed_patient_keeps_their_place_in_the_baseline(live, window):
    document = window.document
    type_surgery(live, "C01", None, "10:25")
    renamed = document.day.with_patient("C14", id="X").patients
    document.edit("Rename", with_edited_patients(document.project, renamed))
    type_surgery(live, "C01", None, "9:25")
    assert off_booking(live) == {}


def test_a_clash_in_a_hospital_that_opens_early_moves_only_its_own_room(window):
    day = load_lists(4, booked=True).with_patient("C06", booked_start=9 * 60)
    resources = (replace(r, opens=7 * 60) if r.kind is Kind.ROOM else r for r in day.resources)
    live = follow(window, replace(day, resources=tuple(resources)))
    assert off_booking(live) == {"C06": 50}


@pytest.fixture
def crowded(live, window):
    """Three first cases have ended, an emergency has come, and OR 7 closes. Every bed is taken."""
    for who, end in ("C05", "10:00"), ("C10", "10:12"), ("C01", "10:25"):
        type_surgery(live, who, "8:00", end)
    QTimer.singleShot(
        0, lambda: type_into(QApplication.activeModalWidget().procedure, "Appendectomy")
    )
    live.day_actions.emergency.trigger()
    settle(window.document)
    close_for_a_time(live, "OR 7", "12:30-13:30")
    return live


def test_a_shortage_of_five_minutes_costs_five_minutes_and_takes_no_pre_op_back(crowded, window):
    type_surgery(crowded, "C02", None, "9:55")
    before, preop = off_booking(crowded), window.document.day.patient_by_id["C04"].actual[0]
    type_surgery(crowded, "C09", "8:00", "10:40")
    assert off_booking(crowded) == before | {"C17": 10, "C18": 10, "C19": 10, "C04": 5}
    assert window.document.day.patient_by_id["C04"].actual[0].unit == preop.unit


def test_a_list_behind_a_closure_is_offered_the_gap_and_the_empty_room(crowded, window):
    project = window.document.project
    gap, move = suggest(project.plan, project.settings)[:2]
    assert gap.text.startswith("Close the gap in OR 7: start C20 at 11:07") and gap.saves > 60
    assert move.plan.case_by_id["C22"].room == "OR 4" and move.saves > 60
    followed = with_rest_replanned(with_decision(project, gap.plan), lambda: False)
    assert enters(followed.plan, "C20") == 11 * 60 + 7


def test_whom_to_call_has_the_emergency_and_the_cause_of_a_small_shift(crowded, window):
    slots = {slot.patient.id: slot for slot in new_slots(window.document.project.plan)}
    added = slots["E1"]
    assert (added.was_text, added.now_text) == ("Not booked", "11:30 OR 8")
    assert added.cause == "Added as an emergency."
    assert slots["C08"].cause == "Follows C07, who waits 3 min in OR 5 for a recovery bed."


def test_the_emergency_dialog_says_when_a_procedure_changes_the_minutes(live, window):
    dialog = EmergencyDialog(window.document.day, window.store, window)
    minutes = dialog.minutes[Stage.SURGERY]
    assert minutes.value() == 90 and "a guess" in dialog.usual_note.text()
    dialog.procedure.setText("Appendectomy")
    assert minutes.value() == dialog.patient.surgery.likely == 102
    assert "Appendectomy usually takes 102 min" in dialog.usual_note.text()
    minutes.setText("90")
    dialog.procedure.setText("Hernia repair")
    assert dialog.patient.surgery.likely == 90 and "you typed" in dialog.usual_note.text()


def test_a_booking_s_brief_shortage_of_beds_costs_only_its_own_length(window):
    assert off_booking(follow(window, load_lists(1, booked=True))) == {"C06": 10}


def test_a_selected_time_stays_selected_while_the_day_is_replanned(qtbot, window):
    field = TimeField("End", window.document, lambda _: None)
    qtbot.addWidget(field)
    field.show_time(625, assumed=True)
    field.selectAll()
    field.show_time(630, assumed=True)
    qtbot.keyClicks(field, "10:26")
    assert field.text() == "10:26"
