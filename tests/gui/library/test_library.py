from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from solver.model import ZERO, Actual, Day, Fuzzy, Patient, Project, Stage, certain
from surgsched_gui.document import Document
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.library import LibraryActions
from surgsched_gui.library.before_and_after import before_and_after
from surgsched_gui.library.editor import LibraryEditor
from surgsched_gui.library.learn_dialog import LearnDialog
from surgsched_gui.library.model import FIRST_DURATION
from surgsched_gui.library.today_dialog import TodayDialog
from surgsched_gui.tables import procedure_completer, with_procedure
from tests.gui.window.driving import press, show, type_text

SURGERY_LIKELY = FIRST_DURATION + 4


@pytest.fixture
def window(qtbot):
    window = QWidget()
    qtbot.addWidget(window)
    return window


@pytest.fixture
def editor(store, window):
    editor = LibraryEditor(store, window)
    editor.show()
    yield editor
    editor.done(0)


def type_in(editor, row, column, text):
    return editor.model.setData(editor.model.index(row, column), text)


def stored(procedure, stage=Stage.SURGERY):
    return HospitalStore().hospital.library.duration(procedure, (), stage)


def test_a_new_procedure_and_a_new_default_are_stored(qtbot, editor):
    qtbot.keyClicks(editor.filter, "Cataract")
    assert sum(not editor.table.isRowHidden(row) for row in range(editor.model.rowCount())) == 1
    editor.add.click()
    assert type_in(editor, 1, SURGERY_LIKELY, "0:50")
    assert type_in(editor, 0, FIRST_DURATION, "5")
    assert stored("Cataract") is None
    editor.save.click()
    assert stored("Cataract") == Fuzzy(35, 50, 70)
    assert HospitalStore().hospital.default_preop.shortest == 5


def test_wrong_values_are_explained_and_cannot_be_saved(editor):
    assert not type_in(editor, 1, SURGERY_LIKELY, "long")
    assert "not a duration" in editor.problem.text()
    type_in(editor, 1, SURGERY_LIKELY, "15")
    assert "above likely" in editor.problem.text()
    assert not editor.save.isEnabled()
    gone = editor.model.entries[1].procedure
    editor.table.selectRow(1)
    editor.delete.click()
    editor.save.click()
    assert stored(gone) is None


def test_cancelling_asks_before_dropping_changes(editor, boxes):
    type_in(editor, 1, 0, "Renamed")
    editor.reject()
    assert editor.isVisible()
    boxes.answers.append("Discard")
    editor.reject()
    assert not editor.isVisible()
    assert stored("Renamed") is None


def test_assumed_times_are_set_apart(editor):
    tips = [editor.model.index(1, c).data(Qt.ItemDataRole.ToolTipRole) for c in (3, SURGERY_LIKELY)]
    assert "assumption" in tips[0]
    assert tips[1].startswith("From ")


def test_learning_shows_what_was_set_aside_and_stores_the_rest(
    store, window, tmp_path, chosen_files
):
    path = tmp_path / "history.csv"
    path.write_text("procedure,surgery\nHip,-4\n" + "".join(f"Hip,{n}\n" for n in range(101, 200)))
    chosen_files.append(path)
    seen = []

    def click():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, LearnDialog) and dialog.go.isEnabled():
            seen.append(dialog.problems.item(0).text())
            dialog.go.click()

    timer = QTimer(window, interval=10)
    timer.timeout.connect(click)
    timer.start()
    LibraryActions(Document(window), store, window).learn.trigger()
    timer.stop()
    assert seen == ["Row 2, column surgery: A duration cannot be negative (-4)."]
    assert stored("Hip") == Fuzzy(110, 150, 190)
    assert stored("Cholecystectomy") is not None


def answering(action, kind, answer):
    """Trigger the command, and call `answer` until its dialog has closed."""

    def look():
        if isinstance(dialog := QApplication.activeModalWidget(), kind):
            answer(dialog)

    timer = QTimer(interval=10)
    timer.timeout.connect(look)
    timer.start()
    action.trigger()
    timer.stop()


def first_row(table):
    return [table.model().index(0, column).data() for column in range(5)]


def test_todays_times_are_shown_added_once_and_undone(store, window, boxes):
    document = Document(window)
    actions = LibraryActions(document, store, window)
    assert not actions.learn_today.isEnabled() and not actions.undo.isEnabled()
    records = Actual(480, 630), Actual(800, 950), Actual(480, 500, end_assumed=True)
    patients = tuple(
        Patient(str(n), ZERO, certain(9), ZERO, "", "Cholecystectomy", actual=(None, each, None))
        for n, each in enumerate(records)
    )
    document.load(Project(Day(patients)))
    before, usual, seen = store.hospital.library, stored("Cholecystectomy"), []

    def agree(dialog):
        rows = before_and_after(dialog.revision).rows
        seen.append(([row for row in rows if row[0] != "Any case"], dialog.status.text()))
        key = Qt.Key.Key_Return if dialog.go.isEnabled() else Qt.Key.Key_Escape
        QTest.keyClick(dialog.focusWidget() or dialog, key)

    answering(actions.learn_today, TodayDialog, lambda dialog: dialog.reject())
    assert store.hospital.library == before
    answering(actions.learn_today, TodayDialog, agree)
    answering(actions.learn_today, TodayDialog, agree)
    ((row, *_), first), (_, second) = seen
    assert row[2].startswith(f"{usual.likely} ") and row[4] == "30 → 30"
    assert "New cases: 2." in first and "1 stage is left out" in first
    assert "Starter cases came with SurgSched" in first
    assert "learnt before" in second
    assert abs(stored("Cholecystectomy").likely - usual.likely) <= 3

    def replace_them(dialog):
        dialog.replacing.click()
        seen.append(dialog.status.text())
        dialog.go.click()

    boxes.answers += ["Enter", "Replace in the library"]
    answering(actions.learn_today, TodayDialog, replace_them)
    assert "would rest on 2 cases instead of 30" in boxes.texts[0] and boxes.texts[0] in seen[-1]
    assert abs(stored("Cholecystectomy").likely - usual.likely) <= 3
    answering(actions.learn_today, TodayDialog, replace_them)
    assert stored("Cholecystectomy").likely == 150
    actions.undo.trigger()
    actions.undo.trigger()
    assert HospitalStore().hospital.library == before and not actions.undo.isEnabled()


def test_a_time_far_from_the_usual_is_learnt_only_if_ticked(store, window):
    patients = tuple(
        Patient(who, ZERO, certain(80), ZERO, "", "Cholecystectomy", actual=(None, actual, None))
        for who, actual in (("Usual", Actual(500, 590)), ("Slip", Actual(500, 504)))
    )
    document = Document(window)
    document.load(Project(Day(patients)))
    seen = []

    def tick(dialog):
        seen.extend([dialog.times.item(0).text(), dialog.status.text(), dialog.revision.new])
        dialog.times.item(0).setCheckState(Qt.CheckState.Checked)
        seen.append(dialog.revision.new)
        dialog.reject()

    answering(LibraryActions(document, store, window).learn_today, TodayDialog, tick)
    assert seen[0].startswith("Slip") and "took 4 min" in seen[0]
    assert "1 time is far from the usual" in seen[1] and seen[2:] == [1, 2]


def test_a_file_replaces_figures_only_when_that_is_chosen(qtbot, store, window, tmp_path):
    path = tmp_path / "history.csv"
    path.write_text("procedure,surgery\nCholecystectomy,300\n")
    dialog = LearnDialog(path, store.hospital.library, store, window)
    qtbot.waitUntil(dialog.go.isEnabled)
    pooled = int(first_row(dialog.preview)[3].split()[0])
    assert 0 <= pooled - stored("Cholecystectomy").likely <= 2
    dialog.replacing.click()
    qtbot.waitUntil(lambda: dialog.go.text() == "Replace in the library")
    assert first_row(dialog.preview)[3].startswith("300 ")
    dialog.reject()


def test_the_editor_reads_hours_asks_about_a_slip_and_moves_like_excel(qtbot, editor, boxes):
    show(qtbot, editor, 1100, 600)
    editor.table.setFocus()
    editor.table.setCurrentIndex(editor.model.index(1, SURGERY_LIKELY))
    type_text("2.5")
    press("Tab")
    boxes.answers.append("4 h")
    type_text("4")
    press("Return")
    qtbot.waitUntil(lambda: editor.model.entries[1].surgery == Fuzzy(118, 150, 240))
    assert editor.table.currentIndex() == editor.model.index(2, SURGERY_LIKELY)
    assert editor.isVisible()


def test_a_figure_typed_over_keeps_the_weight_of_its_cases(editor):
    cases = editor.model.entries[2].cases
    type_in(editor, 2, SURGERY_LIKELY, "170")
    assert editor.model.entries[2].cases == cases != (0, 0, 0)


def test_a_spread_is_offered_only_while_there_are_single_durations(store, window):
    document = Document(window)
    actions = LibraryActions(document, store, window)
    assert not actions.add_spread.isEnabled()
    document.load(Project(Day((Patient("1", ZERO, certain(100), ZERO),))))
    actions.add_spread.trigger()
    assert document.day.patients[0].surgery == Fuzzy(70, 100, 140)
    assert not actions.add_spread.isEnabled()


def test_a_procedure_is_completed_and_fills_only_estimated_stages(store, window):
    completer = procedure_completer(store, QLineEdit(window))
    completer.setCompletionPrefix("CYSTEC")
    assert completer.currentCompletion() == "Cholecystectomy"
    typed = Patient("1", certain(5), ZERO, ZERO, estimated=frozenset([Stage.SURGERY]))
    filled = with_procedure(typed, "Cholecystectomy", store.hospital)
    assert filled == replace(typed, procedure="Cholecystectomy", surgery=stored("Cholecystectomy"))
    assert with_procedure(typed, "", store.hospital).surgery == store.hospital.default_surgery
