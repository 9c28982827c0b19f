import csv

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from solver.model import Actual, Day, Objective, Project, Stage, Status, check_plan
from solver.storage import read_project, write_project
from surgsched_gui.gantt import clock_of_day
from tests.gui.chart_tools import LEFT, order_in, settle, small_plan, type_into
from tests.gui.live.driving import click, close_for_a_time, press_enter, set_now


def actual(document, patient_id, stage=Stage.SURGERY):
    return document.day.patient_by_id[patient_id].actual[stage]


def states(panel):
    return {row.patient.id: row.state for row in panel.patients.rows}


def close_room(panel, text):
    rooms = panel.day_actions.rooms
    rooms.aboutToShow.emit()
    next(action for action in rooms.actions() if action.text() == text).trigger()
    settle(panel.follower.document)


def test_one_step_takes_the_past_as_planned(panel, document):
    set_now(panel, "840")
    assert document.day.now == 8 * 60 + 40
    assert actual(document, "A") == Actual(450, 510, "OR 1", None, True, True, True)
    assert list(states(panel).items()) == [
        ("C", "Surgery until 09:30"),
        ("B", "Pre-op until 08:50"),
        ("A", "Recovery until 09:30"),
        ("D", "Due at 09:20"),
    ]
    assert panel.changes.lines == ["08:40  Time set to 08:40"]
    click(panel, panel.later)
    assert actual(document, "B") == Actual(530, None, "OR 1", None, True, False, True)


def test_without_that_nothing_is_assumed_and_one_button_records_each_step(panel, document):
    panel.day_actions.as_planned.setChecked(False)
    set_now(panel, "7:10")
    assert not any(patient.under_way for patient in document.day.patients)
    first = panel.patients.visualRect(panel.patients.model().index(0, 0)).center()
    QTest.mouseClick(panel.patients.viewport(), LEFT, pos=first)
    labels = []
    for time in "7:10", "7:45", "9:00", "9:50":
        set_now(panel, time)
        labels.append(panel.card.step.text())
        click(panel, panel.card.step)
    assert labels == [
        "Pre-op started at 07:10",
        "Surgery started at 07:45",
        "Surgery ended at 09:00",
        "Recovery ended at 09:50",
    ]
    records = document.day.patient_by_id[document.selected].actual
    assert [(r.start, r.end) for r in records] == [(430, 465), (465, 540), (540, 590)]
    assert not panel.card.step.isEnabled()


def test_an_overrun_is_re_planned_and_listed_and_undone_with_its_list(panel, document):
    set_now(panel, "9:00")
    document.select("C")
    type_into(panel.card.rows[Stage.SURGERY].end, "10:15")
    settle(document)
    plan = document.project.current_plan
    assert plan.case_by_id["C"].surgery.end.likely == 195
    assert plan.case_by_id["D"].surgery.start.likely >= 195
    assert panel.changes.lines[0] == "09:00  C: Surgery runs until 10:15"
    assert panel.changes.lines[1].startswith("D: ")
    click(panel, panel.card.rows[Stage.SURGERY].later)
    assert states(panel)["C"] == "Surgery until 10:30"
    document.undo_stack.setIndex(1)
    assert len(panel.changes.lines) == 1


def test_still_running_takes_back_what_was_assumed_to_follow(panel, document):
    set_now(panel, "9:00")
    document.select("A")
    click(panel, panel.card.rows[Stage.SURGERY].later)
    assert document.day.patient_by_id["A"].actual[1:] == (
        Actual(450, None, "OR 1", 555, True),
        None,
    )
    assert actual(document, "B") is None
    assert actual(document, "C") is not None
    assert "B: Pre-op has not started after all" in panel.changes.lines
    assert states(panel)["B"].startswith("Due at 09:05")
    assert not any("both recorded" in line for line in panel.changes.lines)


def test_contradictions_are_flagged_and_kept(panel, document):
    set_now(panel, "9:00")
    document.select("A")
    panel.card.rows[Stage.SURGERY].end.confirm()
    document.select("B")
    type_into(panel.card.rows[Stage.SURGERY].start, "8:25")
    settle(document)
    assert actual(document, "B").start == 505
    assert "A and B are both recorded with OR 1 at 08:25." in panel.changes.lines
    assert not check_plan(document.project.current_plan)
    panel.card.rows[Stage.SURGERY].unit.textActivated.emit("OR 3")
    settle(document)
    assert "A and B are both recorded with OR 1 at 08:25." not in panel.changes.lines


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("start", "soon", "not a clock"),
        ("start", "11:00", "to come"),
        ("end", "11:00", "start first"),
    ],
)
def test_a_wrong_time_stays_in_its_field_with_the_reason(
    panel, document, qtbot, field, text, cause
):
    set_now(panel, "9:00")
    document.select("D")
    field = getattr(panel.card.rows[Stage.SURGERY], field)
    with qtbot.waitSignal(panel.message) as said:
        type_into(field, text)
    assert cause in said.args[0]
    assert (field.text(), document.undo_stack.count()) == (text, 1)


def test_a_case_is_cancelled_and_restored(panel, document):
    set_now(panel, "8:40")
    document.select("C")
    assert not panel.card.cancel.isEnabled()
    document.select("B")
    click(panel, panel.card.cancel)
    assert document.day.patient_by_id["B"].status is Status.CANCELLED
    assert actual(document, "B", Stage.PREOP) == Actual(500, 520, "Bed 2", None, True, False, True)
    assert "B: taken out of the plan" in panel.changes.lines
    click(panel, panel.card.cancel)
    assert document.project.current_plan.case_by_id["B"].preop.start.likely >= 100


def test_a_closed_room_finishes_its_case_and_takes_no_other(panel, document):
    set_now(panel, "8:40")
    close_room(panel, "Close OR 2")
    assert order_in(document.project.current_plan, "OR 2") == ["C"]
    assert panel.changes.lines[1].startswith("D: OR 2 → OR ")


def test_an_entry_that_leaves_no_plan_is_kept_and_explained(panel, document):
    plan = small_plan(D={"rooms": ("OR 2",)})
    document.load(Project(plan.day, plan=plan))
    set_now(panel, "8:40")
    close_room(panel, "Close OR 2")
    assert document.project.out_of_date
    assert "Every allowed room is closed" in panel.changes.lines[0]
    document.select("D")
    click(panel, panel.card.cancel)
    assert not document.project.out_of_date
    assert "cannot" not in panel.changes.lines[0]


def test_several_entries_can_be_re_planned_together(panel, document):
    set_now(panel, "8:40")
    panel.day_actions.at_once.setChecked(False)
    document.select("C")
    click(panel, panel.card.rows[Stage.SURGERY].later)
    close_room(panel, "Close OR 1")
    assert document.project.out_of_date
    click(panel, panel.replan)
    assert order_in(document.project.current_plan, "OR 1") == ["A"]
    assert panel.changes.lines[0] == "08:40  The rest of the day re-planned"


def test_edits_made_elsewhere_survive_moving_the_time(panel, document):
    document.edit_day("Hold", document.day.with_patient("D", status=Status.ON_HOLD))
    set_now(panel, "8:40")
    assert set(document.project.current_plan.case_by_id) == {"A", "B", "C"}
    assert actual(document, "A").end == 510


def test_an_emergency_takes_the_first_free_room(panel, document):
    set_now(panel, "8:55")
    refusals = []

    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.minutes[Stage.PREOP].setValue(10)
        type_into(dialog.id, "A")
        refusals.append(dialog.problem.text())
        dialog.id.setText("E1")
        dialog.alerts.setText("Latex")
        QTest.keyClick(dialog.id, Qt.Key.Key_Return)

    QTimer.singleShot(0, answer)
    panel.day_actions.emergency.trigger()
    settle(document)
    assert "more than once" in refusals[0]
    assert document.day.patient_by_id["E1"].alerts == "Latex"
    assert document.selected == "E1"
    assert "E1: added in OR 3 at 09:05" in panel.changes.lines


def test_actual_times_are_exported(panel, document, chosen_files, tmp_path):
    assert not panel.day_actions.export.isEnabled()
    set_now(panel, "9:00")
    document.select("A")
    panel.card.rows[Stage.SURGERY].start.confirm()
    panel.card.rows[Stage.SURGERY].end.confirm()
    chosen_files.append(tmp_path / "history.csv")
    panel.day_actions.export.trigger()
    with (tmp_path / "history.csv").open(encoding="utf-8-sig") as file:
        row = next(csv.DictReader(file))
    assert (row["id"], row["surgery_in"], row["surgery_out"]) == ("A", "07:30", "08:30")


@pytest.mark.parametrize(("answer", "kept"), [("Keep them", True), ("Remove them", False)])
def test_following_can_be_stopped(panel, document, boxes, answer, kept):
    set_now(panel, "9:00")
    boxes.answers.append(answer)
    panel.day_actions.stop.trigger()
    settle(document)
    assert document.day.now is None
    assert document.project.current_plan is not None
    assert (actual(document, "A") is not None) == kept
    assert bool(document.project.log) == kept
    assert panel.start_page.isVisible()


def test_the_list_of_changes_is_saved_with_its_day(panel, document, tmp_path):
    fresh = document.project
    set_now(panel, "8:40")
    close_room(panel, "Close OR 2")
    lines = panel.changes.lines
    write_project(document.project, tmp_path / "today.surgsched")
    document.load(fresh)
    assert not document.project.log
    document.load(read_project(tmp_path / "today.surgsched"))
    assert panel.changes.lines == lines
    assert lines[1].startswith("D: OR 2 → OR ")


def test_an_assumed_time_is_in_italics_until_it_is_confirmed(panel, document):
    set_now(panel, "9:00")
    document.select("A")
    row, cases = panel.card.rows[Stage.SURGERY], document.project.plan.cases
    assert row.start.font().italic() and row.end.font().italic()
    QTest.keyClick(row.start, Qt.Key.Key_Return)
    assert actual(document, "A") == Actual(450, 510, "OR 1", end_assumed=True)
    assert not row.start.font().italic()
    panel.card.assumed.aboutToShow.emit()
    next(a for a in panel.card.assumed.actions() if a.text() == "Surgery ended at 08:30").trigger()
    assert actual(document, "A") == Actual(450, 510, "OR 1")
    assert actual(document, "A", Stage.PREOP).start_assumed
    settle(document)
    assert document.project.current_plan.cases == cases


def test_a_slip_in_now_is_asked_about_and_enter_refuses_it(panel, document):
    set_now(panel, "8:40")
    before = document.project
    assert set_now(panel, "18:50", press_enter).splitlines()[1:] == [
        "1 case now under way would be taken as ended.",
        "2 waiting cases would be taken as started and ended.",
        "No surgery would be left for today.",
    ]
    assert (document.project, panel.now.text()) == (before, "08:40")
    set_now(panel, "18:50")
    document.undo_stack.undo()
    assert document.project == before


def test_an_ordinary_step_is_not_asked_about(panel, document, boxes):
    set_now(panel, "8:40")
    click(panel, panel.later)
    type_into(panel.now, "8:45")
    assert (document.day.now, actual(document, "B"), boxes.texts) == (525, None, [])


def test_going_back_gives_up_assumed_times_and_keeps_recorded_ones(panel, document):
    set_now(panel, "8:00")
    before = document.day
    set_now(panel, "18:00")
    assert "4 cases would lose times taken as planned." in set_now(panel, "8:00")
    assert document.day == before
    document.select("A")
    type_into(panel.card.rows[Stage.SURGERY].end, "7:55")
    assert "1 recorded time is later" in set_now(panel, "7:50")
    assert actual(document, "A").end == 475


def test_the_list_is_sorted_anew_only_as_time_moves_and_not_under_the_pointer(panel, document):
    set_now(panel, "8:40")
    order = list(states(panel))
    document.select("C")
    click(panel, panel.card.step)
    assert list(states(panel)) == order
    panel.patients.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    click(panel, panel.later)
    assert list(states(panel)) == order
    panel.patients.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
    click(panel, panel.later)
    assert next(iter(states(panel))) != order[0]


@pytest.mark.parametrize(
    ("start", "now", "text", "clock"),
    [
        (420, None, "6:30", 390),
        (420, 1380, "0:20", 1460),
        (420, 1380, "10:00", 600),
        (420, 1740, "5:30", 1770),
        (1320, None, "1:00 +1", 1500),
    ],
)
def test_typed_times_fall_on_the_right_date(start, now, text, clock):
    assert clock_of_day(Day(start=start, now=now), text) == clock


def test_an_alert_leaves_the_fields_where_they_are(panel, document):
    set_now(panel, "8:40")
    document.edit_day("Alert", document.day.with_patient("A", alerts="Latex"))
    places = []
    for patient_id in "AB":
        document.select(patient_id)
        QTest.qWait(20)
        assert panel.card.alerts.isVisible() == (patient_id == "A")
        field = panel.card.rows[Stage.SURGERY].start
        places.append(field.mapTo(panel, field.rect().topLeft()).y())
    assert places[0] == places[1]


def test_under_a_paper_s_goal_closing_for_a_time_offers_finish_on_time(panel, document, boxes):
    set_now(panel, "8:40")
    before = document.project
    close_for_a_time(panel, "OR 2", "9:00-10:30")
    assert "Only the goal Finish on time" in boxes.texts[0] and document.project is before
    boxes.answers.append("Plan with Finish on time")
    close_for_a_time(panel, "OR 2", "9:00-10:30")
    plan = document.project.current_plan
    assert document.project.settings.objective is Objective.SMOOTH and not check_plan(plan)
    assert plan.day.clock(plan.case_by_id["D"].surgery.start.likely) == 10 * 60 + 30
    set_now(panel, "9:10")
    assert actual(document, "C").start == 450
    document.undo_stack.setIndex(1)
    assert document.project == before


def test_with_nothing_assumed_a_typed_end_still_leads_straight_to_a_free_bed(panel, document):
    panel.day_actions.as_planned.setChecked(False)
    set_now(panel, "9:00")
    document.select("A")
    for field, text in zip(
        panel.card.rows[Stage.SURGERY].widgets[2:4], ("7:30", "8:20"), strict=True
    ):
        type_into(field, text)
        settle(document)
    assert actual(document, "A", Stage.RECOVERY).start == 500
    assert [patient.id for patient in document.day.patients if patient.under_way] == ["A"]
