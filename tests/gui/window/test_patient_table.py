from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit

from solver.model import Fuzzy, Stage, Status, limits
from surgsched_gui.tables import PatientPanel
from tests.gui.window.driving import cell, click, click_cell, enter, press, show, type_text

SHIFT = Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def panel(qtbot, document, store):
    panel = PatientPanel(document, store)
    qtbot.addWidget(panel)
    return show(qtbot, panel, 450, 640)


@pytest.fixture
def sheet(panel):
    return panel.sheet


def shown_ids(sheet):
    return [sheet.rows.item(row).id for row in range(sheet.rows.rowCount())]


def corner_colour(sheet, row, key):
    corner = sheet.visualRect(cell(sheet, row, key)).topLeft()
    return sheet.viewport().grab().toImage().pixelColor(corner.x() + 2, corner.y() + 2)


def test_one_number_moves_the_range_along_and_enter_goes_down(sheet, document):
    enter(sheet, 0, "surgery", "1:30")
    assert document.day.patients[0].surgery == Fuzzy(62, 90, 154)
    assert document.project.out_of_date
    assert document.selected == "C002"
    document.undo_stack.undo()
    assert cell(sheet, 0, "surgery").data() == "180"


def test_a_wrong_duration_is_marked_where_it_is_with_the_reason(panel, sheet):
    enter(sheet, 0, "surgery", "100 90 140")
    assert "shortest (100) is above likely (90)" in panel.faults.label.text()
    assert "above likely" in cell(sheet, 0, "surgery").data(Qt.ItemDataRole.ToolTipRole)
    wrong, right = corner_colour(sheet, 0, "surgery"), corner_colour(sheet, 0, "preop")
    assert wrong.red() - wrong.blue() > 20 > abs(right.red() - right.blue())
    click(panel.faults.next_button)
    assert sheet.currentIndex() == cell(sheet, 0, "surgery")
    enter(sheet, 0, "surgery", "80 90 140")
    assert not panel.faults.isVisible()


def test_a_repeated_id_is_marked(panel, sheet):
    enter(sheet, 3, "id", "C001")
    assert panel.model.faults == {(3, "id"): "The id C001 is used more than once."}


def test_a_word_for_a_number_stays_in_the_editor(panel, sheet, document):
    enter(sheet, 0, "surgery", "long")
    assert isinstance(QApplication.focusWidget(), QLineEdit)
    assert "“long” is not a duration" in panel.faults.label.text()
    press("Escape")
    assert document.undo_stack.count() == 0
    assert not panel.faults.isVisible()


def test_the_box_edits_each_of_the_nine_durations(panel, sheet, document):
    click_cell(sheet, 1, "id")
    next(iter(panel.durations.fields.values())).setFocus()
    for minutes in range(11, 20):
        press("Ctrl+A")
        type_text(str(minutes))
        press("Tab")
    patient = document.day.patients[1]
    assert [*patient.preop, *patient.surgery, *patient.recovery] == list(range(11, 20))


def test_a_new_patient_is_estimated_from_the_procedure_until_typed_over(panel, document, store):
    library = store.hospital.library
    procedure = next(iter(library.procedures))
    panel.add_action.trigger()
    type_text(procedure[:-2].lower())
    press("Down")
    press("Return")
    row = len(document.day.patients) - 1
    patient = document.day.patients[-1]
    assert (patient.id, patient.procedure) == ("C033", procedure)
    assert patient.surgery == library.duration(procedure, (), Stage.SURGERY)
    assert cell(panel.sheet, row, "surgery").data(Qt.ItemDataRole.FontRole).italic()
    panel.activateWindow()
    QApplication.processEvents()
    enter(panel.sheet, row, "surgery", "77")
    assert document.day.patients[-1].estimated == {Stage.PREOP, Stage.RECOVERY}


def test_rows_are_duplicated_held_and_deleted_in_one_step_each(panel, sheet, document):
    before = document.day
    click_cell(sheet, 0, "id")
    click_cell(sheet, 1, "id", SHIFT)
    press("Ctrl+Shift+D")
    assert shown_ids(sheet)[:5] == ["C001", "C002", "C033", "C034", "C003"]
    assert document.day.patients[3].rooms == before.patients[1].rooms
    click_cell(sheet, 3, "id", SHIFT)
    panel.hold_action.trigger()
    assert [p.id for p in document.day.patients if p.status is Status.ON_HOLD] == ["C033", "C034"]
    assert cell(sheet, 2, "id").data(Qt.ItemDataRole.DecorationRole) is not None
    press("Ctrl+Del")
    assert document.day == before
    assert document.undo_stack.count() == 3


def test_a_lock_is_visible_and_can_be_lifted(panel, sheet, document):
    document.edit_day("", document.day.with_patient("C001", locked_room="OR 2"))
    assert "Locked to OR 2" in cell(sheet, 0, "id").data(Qt.ItemDataRole.ToolTipRole)
    click_cell(sheet, 0, "id")
    panel.unlock_action.trigger()
    assert document.day.patients[0].locked_room is None


def test_edits_reach_the_right_patient_when_sorted_and_filtered(panel, sheet, document):
    panel.filter.setText("surgeon h")
    sheet.sortByColumn(cell(sheet, 0, "surgery").column(), Qt.SortOrder.DescendingOrder)
    ids = shown_ids(sheet)
    patients = [document.day.patient_by_id[each] for each in ids]
    assert set(patients) == {p for p in document.day.patients if p.surgeons == ("Surgeon H",)}
    likely = [patient.surgery.likely for patient in patients]
    assert likely == sorted(likely, reverse=True)
    enter(sheet, 0, "surgery", "15")
    assert document.day.patient_by_id[ids[0]].surgery.likely == 15
    assert shown_ids(sheet) == ids


def test_selecting_a_patient_elsewhere_lifts_the_filter_that_hides_them(panel, sheet, document):
    panel.filter.setText("nobody at all")
    document.select("C020")
    assert sheet.rows.item(sheet.currentIndex().row()).id == "C020"


def test_copied_cells_paste_with_their_ranges(sheet, document):
    click_cell(sheet, 0, "surgeon")
    click_cell(sheet, 1, "surgery", SHIFT)
    press("Ctrl+C")
    assert QApplication.clipboard().text().startswith("Surgeon B\t124 / 180 / 308\n")
    click_cell(sheet, 31, "surgeon")
    press("Ctrl+V")
    patients = document.day.patients
    assert [(p.surgeons, p.surgery) for p in patients[31:]] == [
        (p.surgeons, p.surgery) for p in patients[:2]
    ]
    assert document.undo_stack.count() == 1


def test_the_wide_list_takes_nine_numbers_from_a_spreadsheet(panel, sheet, document):
    panel.wide_action.trigger()
    QApplication.clipboard().setText("\t".join(map(str, range(11, 20))) + "\r\n")
    click_cell(sheet, 0, "preop_min")
    press("Ctrl+V")
    patient = document.day.patients[0]
    assert [*patient.preop, *patient.surgery, *patient.recovery] == list(range(11, 20))


def test_a_paste_with_a_bad_cell_changes_nothing_and_says_where(sheet, document, boxes):
    QApplication.clipboard().setText("50\nsoon\n")
    click_cell(sheet, 2, "surgery")
    press("Ctrl+V")
    assert "Row 4, column Surgery: “soon” is not a duration" in boxes.texts[0]
    assert document.undo_stack.count() == 0


def test_fill_down_and_delete_work_on_the_selected_cells(sheet, document):
    click_cell(sheet, 0, "surgeon")
    click_cell(sheet, 2, "surgeon", SHIFT)
    press("Ctrl+D")
    assert {p.surgeons for p in document.day.patients[:3]} == {("Surgeon B",)}
    press("Del")
    assert [p.surgeons for p in document.day.patients[:4]] == [(), (), (), ("Surgeon J",)]


def test_text_stays_text_in_tooltips_and_on_the_clipboard(sheet, document):
    enter(sheet, 0, "name", "=<b>x</b>")
    assert "&lt;b&gt;" in cell(sheet, 0, "name").data(Qt.ItemDataRole.ToolTipRole)
    click_cell(sheet, 0, "name")
    press("Ctrl+C")
    assert QApplication.clipboard().text() == "'=<b>x</b>\n"
    click_cell(sheet, 1, "name")
    press("Ctrl+V")
    assert document.day.patients[1].name == "=<b>x</b>"


def test_a_change_from_elsewhere_does_not_wipe_what_is_being_typed(sheet, document):
    click_cell(sheet, 0, "name")
    type_text("Patient")
    document.edit_day("", replace(document.day, room_turnover=7))
    type_text(" One")
    press("Return")
    assert document.day.patients[0].name == "Patient One"


def test_the_list_cannot_grow_past_what_can_be_saved(panel, document, boxes):
    first = document.day.patients[0]
    full = tuple(replace(first, id=str(n)) for n in range(limits.MAX_PATIENTS))
    document.edit_day("", replace(document.day, patients=full))
    panel.add_action.trigger()
    assert "1,000" in boxes.texts[0]
    assert document.day.patients == full


def test_a_new_id_is_followed_by_the_plan_but_a_repeated_one_is_not(window):
    document, sheet = window.document, window.workspace.patients.sheet
    before = document.project
    enter(sheet, 0, "id", "X9")
    renamed = document.project.current_plan.case_by_id
    assert renamed["X9"].surgery == before.plan.case_by_id["C001"].surgery
    assert "C001" not in renamed
    enter(sheet, 0, "id", "C002")
    assert document.project.out_of_date and document.project.plan.case_by_id == renamed
    document.undo_stack.setIndex(0)
    assert document.project == before
