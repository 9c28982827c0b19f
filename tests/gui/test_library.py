from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from solver.model.day import Day
from solver.model.fuzzy import ZERO, Fuzzy, certain
from solver.model.patient import Patient, Stage
from solver.model.project import Project
from surgsched_gui.document import Document
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.library.actions import LibraryActions
from surgsched_gui.library.completion import procedure_completer, with_procedure
from surgsched_gui.library.editor import LibraryEditor
from surgsched_gui.library.learn_dialog import LearnDialog
from surgsched_gui.library.model import FIRST_DURATION

SURGERY_LIKELY = FIRST_DURATION + 4


@pytest.fixture
def store():
    return HospitalStore()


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
    type_in(editor, 1, SURGERY_LIKELY, "5")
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
