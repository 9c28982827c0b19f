"""Breaks, blocks, staff, turns and the list's other columns, entered as a manager would."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from solver.importing import example_project
from solver.model import Block, Break, Effort, Kind, ListPosition, Resource, check_plan
from solver.planners import solve
from surgsched_gui.hospital.usual_resources import UsualResources
from surgsched_gui.tables import PatientPanel, ResourcePanel
from surgsched_gui.widgets.theme import colours
from tests.gui.window.driving import cell, click_cell, enter, press, show, type_text

SIDE_PANE = 425, 600


@pytest.fixture
def open_patients(qtbot, document, store):
    def open_patients():
        panel = PatientPanel(document, store)
        qtbot.addWidget(panel)
        return show(qtbot, panel, *SIDE_PANE)

    return open_patients


@pytest.fixture
def patients(open_patients):
    return open_patients()


@pytest.fixture
def resources(qtbot, document, store):
    window = QWidget()
    panel = ResourcePanel(document, UsualResources(document, store, window))
    qtbot.addWidget(panel)
    yield show(qtbot, panel, *SIDE_PANE)
    window.deleteLater()


def shown(sheet):
    return [c.name for n, c in enumerate(sheet.rows.columns) if not sheet.isColumnHidden(n)]


def change_patient(document, row, **changes):
    document.edit_day("", document.day.with_patient(document.day.patients[row].id, **changes))


def type_into(field, text):
    field.setFocus()
    press("Ctrl+A")
    type_text(text)
    press("Return")


def give_time_away(action, *texts, who=None):
    """Returns what the dialog objected to, for each text."""
    problems = []

    def answer():
        dialog = QApplication.activeModalWidget()
        if who:
            dialog.who.setCurrentText(who)
        for text in texts:
            dialog.problem.clear()
            dialog.times.clear()
            QTest.keyClicks(dialog.times, text)
            QTest.keyClick(dialog.times, Qt.Key.Key_Return)
            problems.append(dialog.problem.text())
        if dialog.isVisible():
            dialog.reject()

    QTimer.singleShot(0, answer)
    action.trigger()
    return problems


def plan(document):
    settings = replace(document.project.settings, effort=Effort.QUICK)
    document.adopt_plan("", solve(document.day, settings=settings).plan)
    return document.project.current_plan


def test_a_child_an_infection_a_meeting_and_an_allergy_are_each_entered_once(patients, document):
    document.load(example_project())
    for row, turn in (9, ListPosition.FIRST), (10, ListPosition.LAST):
        click_cell(patients.sheet, row, "id")
        patients.turn_actions[turn].trigger()
    patients.alert_action.trigger()
    type_into(QApplication.focusWidget(), "Latex")
    assert patients.away_action.text() == "Surgeon C is away…"
    assert give_time_away(patients.away_action, "12-1:30") == [""]
    assert document.undo_stack.count() == 4
    assert document.day.patients[10].alerts == "Latex"
    assert Resource(Kind.SURGEON, "Surgeon C", breaks=(Break(720, 810),)) in document.day.resources
    made = plan(document)
    for patient_id, end in ("P10", 0), ("P11", -1):
        room = made.case_by_id[patient_id].room
        assert made.timelines[Kind.ROOM, room][end].patient_id == patient_id
    for use in made.timelines[Kind.SURGEON, "Surgeon C"]:
        assert made.day.clock(use.leave.likely) <= 720 or made.day.clock(use.start.likely) >= 810


def test_time_away_objects_to_a_slip_and_changes_the_row_that_there_is(resources, document):
    count, who = len(document.day.resources), f"{document.day.resources[20].name} (Surgeon)"
    swapped, half, fine = give_time_away(
        resources.away_action, "13:30-12:00", "12:00", "1200-1330", who=who
    )
    assert "must end after" in swapped and "a start and an end" in half and not fine
    assert document.day.resources[20].breaks == (Break(720, 810),)
    assert len(document.day.resources) == count
    give_time_away(resources.away_action, "")
    assert document.day.resources[20].breaks == ()


def test_the_resources_fit_the_side_pane_and_the_box_has_the_rest(resources, document):
    enter(resources.sheet, 0, "breaks", "12.00-12.30, 15-15:15")
    assert resources.sheet.horizontalScrollBar().maximum() == 0
    assert shown(resources.sheet) == ["Resource", "Kind", "From", "Until", "Breaks", "Blocks"]
    click_cell(resources.sheet, 0, "name")
    assert resources.box.breaks.text() == "12:00-12:30 | 15:00-15:15"
    type_into(resources.box.turnover, "35")
    type_into(resources.box.blocks, "ENT 8:00")
    assert (
        resources.box.blocks.text() == "ENT 8:00" and "not a block" in resources.faults.label.text()
    )
    type_into(resources.box.blocks, "ENT 8-12")
    room = document.day.resources[0]
    assert (room.turnover, room.blocks) == (35, (Block("ENT", 480, 720),))
    resources.resize(1000, 600)
    assert shown(resources.sheet)[-3:] == ["Turnover", "Count", "Bed use"]


def test_an_owner_is_completed_and_a_stranger_is_pointed_out(resources, document):
    change_patient(document, 0, service="Urology")
    click_cell(resources.sheet, 0, "blocks")
    type_text("Urolgy 8-12 | uro")
    press("Down")
    press("Return")
    assert document.day.resources[0].blocks == (Block("Urolgy", 480, 720), Block("Urology"))
    assert "Did you mean Urology?" in resources.faults.label.text()
    assert resources.faults.isVisible() and not resources.model.faults


def test_a_posted_plan_and_every_rule_follow_new_names(resources, document):
    project = example_project()
    first, *others = project.day.resources
    room = replace(first, blocks=(Block("Surgeon B"),))
    staff = Resource(Kind.STAFF, "Dr X"), Resource(Kind.STAFF, "Nurse", 2)
    day = replace(project.day, resources=(room, *others, *staff)).with_patient(
        "P05", anaesthetists=("Dr X",), staff=("Nurse", "Nurse"), booked_room="OR 1"
    )
    document.load(project.with_day(day))
    plan(document)
    for old, new in ("OR 1", "Main"), ("Surgeon B", "Dr B"), ("Dr X", "Dr Y"), ("Nurse", "Scrub"):
        row = [resource.name for resource in document.day.resources].index(old)
        resources.model.setData(cell(resources.sheet, row, "name"), new)
    patient = document.day.patient_by_id["P05"]
    assert (patient.anaesthetists, patient.staff) == (("Dr Y",), ("Scrub", "Scrub"))
    assert (patient.booked_room, document.day.resources[0].blocks) == ("Main", (Block("Dr B"),))
    followed = document.project.current_plan
    assert followed.posted and check_plan(followed) == []
    assert set(followed.case_by_id["P05"].staff) == {"Dr Y", "Scrub 1", "Scrub 2"}


def test_a_posted_plan_follows_a_new_id(patients, document):
    document.load(example_project())
    plan(document)
    enter(patients.sheet, 0, "id", "New")
    assert document.project.current_plan.posted


@pytest.mark.parametrize(
    ("text", "answers", "minutes", "said"),
    [
        ("0.5", [], 30, "“0.5” was read as 30 min."),
        ("0:40", [], 40, ""),
        ("250", ["Enter"], 25, ""),
        ("250", ["Yes, use it"], 250, ""),
        ("soon", [], 25, "not a duration"),
    ],
)
def test_turnover_is_read_as_a_duration(qtbot, resources, boxes, text, answers, minutes, said):
    boxes.answers += answers
    type_into(resources.turnover, text)
    qtbot.waitUntil(lambda: len(boxes.texts) == len(answers))
    assert resources.model.usual_turnover() == resources.turnover.value() == minutes
    assert said in resources.faults.label.text() and resources.faults.isVisible() == bool(said)


def test_columns_that_hold_something_appear_and_the_choice_is_remembered(open_patients, document):
    panel = open_patients()
    assert not {"Ward", "Side", "Notes"} & set(shown(panel.sheet))
    change_patient(document, 0, ward="7B", notes="Two\nlines", extras=(("Diet & fluids", "Nil"),))
    assert {"Ward", "Notes", "Diet & fluids"} <= set(shown(panel.sheet))
    panel.chooser.menu.aboutToShow.emit()
    for action in panel.chooser.menu.actions():
        if action.text() in ("Ward", "Side", "Diet && fluids"):
            action.trigger()
    for each in panel, open_patients():
        assert {"Ward", "Side", "Diet & fluids"} & set(shown(each.sheet)) == {"Side"}
    document.undo_stack.undo()
    assert "Notes" not in shown(panel.sheet) and shown(panel.sheet)[-1] == "Fixed time"


def test_a_fault_in_a_hidden_column_brings_it_out(patients):
    patients.sheet.go_to(2, "turn")
    assert patients.sheet.currentIndex() == cell(patients.sheet, 2, "turn")
    assert "Turn" in shown(patients.sheet)


def test_every_kept_column_is_copied_pasted_filtered_and_sorted(patients, document):
    kept = {
        **{"service": "Eyes", "ward": "7B", "side": "Left", "alerts": "Latex", "notes": "=1+1"},
        **{
            "anaesthetists": ("Sample, Ann",),
            "staff": ("Nurse", "Nurse"),
            "turn": ListPosition.LAST,
        },
        **{"booked_room": "OR 2", "booked_start": 555, "extras": (("ASA", "2"), ("Diet", "Nil"))},
    }
    change_patient(document, 0, **kept)
    sheet = patients.sheet
    click_cell(sheet, 0, "booked_room")
    click_cell(sheet, 0, "extra:Diet", Qt.KeyboardModifier.ShiftModifier)
    press("Ctrl+C")
    click_cell(sheet, 5, "booked_room")
    press("Ctrl+V")
    assert {name: getattr(document.day.patients[5], name) for name in kept} == kept
    for text in "latex 7b", "nil", "last", "09:15":
        patients.filter.setText(text)
        assert sheet.rows.positions == [0, 5]
    patients.filter.clear()
    enter(sheet, 3, "extra:ASA", "1")
    sheet.sortByColumn(cell(sheet, 0, "extra:ASA").column(), Qt.SortOrder.AscendingOrder)
    assert sheet.rows.positions[:3] == [3, 0, 5]


def test_a_column_stays_while_its_last_cell_is_cleared(patients, document):
    change_patient(document, 0, extras=(("ASA", "2"),))
    click_cell(patients.sheet, 0, "extra:ASA")
    press("Del")
    assert document.day.patients[0].extras == () and "ASA" in shown(patients.sheet)


def test_an_alert_stands_out_stays_text_and_is_not_duplicated(patients, document):
    change_patient(document, 0, alerts="<b>Latex</b>", side="Left", service="Eyes")
    alert, first = cell(patients.sheet, 0, "alerts"), cell(patients.sheet, 0, "id")
    assert alert.data(Qt.ItemDataRole.ForegroundRole) == colours().danger
    assert first.data(Qt.ItemDataRole.DecorationRole) is not None
    assert all("&lt;b&gt;Latex" in i.data(Qt.ItemDataRole.ToolTipRole) for i in (alert, first))
    click_cell(patients.sheet, 0, "id")
    patients.sheet.duplicate_action.trigger()
    copy = document.day.patients[1]
    assert (copy.alerts, copy.side, copy.service) == ("", "", "Eyes")


def test_the_ids_stay_in_sight_and_never_cover_the_cursor(patients):
    sheet = patients.sheet
    click_cell(sheet, 31, "id")
    assert not sheet.frozen.isVisible()
    for key in ["Tab"] * 9 + ["Shift+Tab"] * 8:
        press(key)
        assert sheet.visualRect(sheet.currentIndex()).left() >= sheet.frozen.covered
        if sheet.horizontalScrollBar().value():
            place = sheet.visualRect(sheet.currentIndex()).center()
            place.setX(5)
            assert sheet.frozen.isVisible()
            assert sheet.frozen.indexAt(place) == cell(sheet, 31, "id")


def test_the_question_names_the_patient_and_returns_to_their_cell(qtbot, patients, document, boxes):
    for answer, row_after in ("Cancel", 5), ("Yes, use it", 6):
        boxes.answers.append(answer)
        patients.activateWindow()
        qtbot.waitUntil(patients.isActiveWindow)
        enter(patients.sheet, 5, "surgery", "850")
        qtbot.waitUntil(lambda: not boxes.answers)
        assert boxes.texts[-1].startswith(document.day.patients[5].id)
        assert patients.sheet.currentIndex().row() == row_after


def test_how_a_fraction_was_read_is_said_until_the_next_entry(patients, document):
    enter(patients.sheet, 0, "surgery", "1.5")
    said = patients.faults.label.text()
    assert said.startswith(document.day.patients[0].id) and "read as 1 h 30 min" in said
    assert patients.faults.isVisible()
    enter(patients.sheet, 1, "surgery", "95")
    assert not patients.faults.isVisible()


def test_a_completion_in_the_box_is_kept(patients, document):
    change_patient(document, 0, alerts="Latex allergy")
    click_cell(patients.sheet, 1, "id")
    field = patients.durations.alerts
    field.setFocus()
    QTest.keyClicks(field, "lat")
    press("Down")
    press("Return")
    assert document.day.patients[1].alerts == "Latex allergy"


def test_a_patients_turnover_is_hidden_until_used_and_may_be_zero(patients, document):
    assert "Turnover" not in shown(patients.sheet)
    change_patient(document, 0, turnover=0)
    assert "Turnover" in shown(patients.sheet)
    enter(patients.sheet, 1, "turnover", "1h")
    assert [patient.turnover for patient in document.day.patients[:3]] == [0, 60, None]
    click_cell(patients.sheet, 0, "turnover")
    press("Delete")
    assert document.day.patients[0].turnover is None
