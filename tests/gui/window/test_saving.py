import datetime
import os
import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from solver.importing import example_project
from solver.model import Project
from solver.storage import read_project, write_project
from surgsched_gui.saving import SafetyNet, recent_files
from surgsched_gui.saving.autosave import abandoned_drafts
from surgsched_gui.saving.conflict import unused_path
from surgsched_gui.saving.safety_net import log_path
from surgsched_gui.user_folders import autosave_folder
from tests.gui.window.driving import ENTER, click, press

EDIT_AND_WAIT = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from surgsched_gui.starting import app
from surgsched_gui import user_folders

def edit():
    window = next(w for w in QApplication.topLevelWidgets() if isinstance(w, app.MainWindow))
    if window.document.path:
        window.document.edit_day("", window.document.day.with_patient("C001", name="Kept"))

user_folders.keep_everything_in(Path(sys.argv[1]))
application = QApplication([])
timer = QTimer(interval=50)
timer.timeout.connect(edit)
timer.start()
app.run(["surgsched-gui", sys.argv[2]])
"""


@pytest.fixture
def saved(tmp_path, planned_project):
    path = tmp_path / "星期一 & co.surgsched"
    write_project(planned_project, path)
    return path


def rename_patient(window, name="Changed"):
    window.document.edit_day("Edit", window.document.day.with_patient("C001", name=name))


def test_save_then_reopen_from_the_welcome_page(window, open_window, chosen_files, tmp_path):
    rename_patient(window)
    assert window.isWindowModified()
    chosen_files.append(tmp_path / "Monday 1.2")
    press("Ctrl+S")
    assert not window.isWindowModified()
    assert recent_files() == [tmp_path / "Monday 1.2.surgsched"]
    later = open_window()
    click(later.centralWidget().recent_links[0])
    assert later.document.project == window.document.project
    assert later.windowTitle().startswith("Monday 1.2")


def test_unsaved_changes_are_asked_about(window, saved, boxes):
    window.files.open(saved)
    rename_patient(window)
    boxes.answers += ["Cancel", "Save", "Discard"]
    assert not window.close()
    window.files.new_day()
    assert read_project(saved).day.patients[0].name == "Changed"
    window.files.open(saved)
    rename_patient(window, "Again")
    assert window.close()
    assert read_project(saved).day.patients[0].name == "Changed"
    assert len(boxes.texts) == 3


def test_a_failed_save_keeps_the_window_open(window, chosen_files, tmp_path, boxes):
    rename_patient(window)
    chosen_files.append(tmp_path / "gone" / "day.surgsched")
    boxes.answers.append("Save")
    assert not window.close()
    assert "was not saved" in boxes.texts[1]
    assert window.isWindowModified()


@pytest.fixture
def theirs(window, saved, planned_project):
    """While we edit, a colleague saves another day under the same name, which cannot be merged."""
    window.files.open(saved)
    rename_patient(window, "Ours")
    before = saved.stat()
    day = replace(example_project().day, date=datetime.date(2130, 3, 15))
    write_project(Project(day), saved)
    os.utime(saved, ns=(before.st_atime_ns, before.st_mtime_ns))
    return read_project(saved)


@pytest.mark.parametrize("how", ["save", "save as", "close"])
def test_enter_loses_neither_our_work_nor_a_colleague_s(
    window, saved, theirs, boxes, chosen_files, how
):
    ours, taken = window.document.project, saved.with_stem(f"{saved.stem} (2)")
    taken.write_text("an earlier copy")
    boxes.answers += [ENTER, ENTER]
    chosen_files.append(saved)
    assert {"save": window.files.save, "save as": window.files.save_as, "close": window.close}[
        how
    ]()
    copy = saved.with_stem(f"{saved.stem} (3)")
    assert (read_project(saved), read_project(copy)) == (theirs, ours)
    assert window.document.path == copy and copy.name in boxes.texts[-1]
    assert taken.read_text() == "an earlier copy"


def test_the_question_says_why_the_versions_are_not_merged(window, theirs, boxes):
    assert not window.files.save()
    assert "It now holds another day." in boxes.texts[0]


@pytest.mark.parametrize(("name", "copy"), [("Day (2)", "Day (3)"), ("A (2026)", "A (2026) (2)")])
def test_a_copy_of_a_copy_counts_on(tmp_path, name, copy):
    (tmp_path / f"{name}.surgsched").touch()
    assert unused_path(tmp_path / f"{name}.surgsched").stem == copy


def test_a_day_opened_after_discarding_an_imported_one_is_not_unsaved(window, saved, boxes):
    window.files.open_unsaved(window.document.project)
    boxes.answers.append("Discard")
    window.files.open(saved)
    assert not window.isWindowModified() and window.files.may_leave()
    assert len(boxes.texts) == 1


@pytest.mark.parametrize("answer", ["Reload", "Overwrite"])
def test_one_version_can_be_chosen(window, saved, theirs, boxes, answer):
    wanted = theirs if answer == "Reload" else window.document.project
    boxes.answers.append(answer)
    window.files.save()
    assert window.document.project == read_project(saved) == wanted
    rename_patient(window, "Later")
    assert window.files.save() and len(boxes.texts) == 1


def test_a_failed_reload_keeps_our_work(window, saved, theirs, boxes):
    ours = window.document.project
    saved.write_text("{")
    boxes.answers.append("Reload")
    assert not window.files.save()
    assert window.document.project is ours and window.isWindowModified()


def test_recovered_work_does_not_overwrite_a_colleague_s(window, open_window, saved, theirs, boxes):
    window.files.autosave.save_now()
    window.files.autosave.draft.lock.unlock()
    later = open_window()
    boxes.answers += [ENTER, ENTER]
    assert later.files.offer_recovery() and later.files.save()
    assert read_project(saved) == theirs
    assert read_project(later.document.path).day.patients[0].name == "Ours"


def test_a_file_that_was_only_touched_is_saved_unasked(window, saved, boxes):
    window.files.open(saved)
    rename_patient(window)
    os.utime(saved, (0, 0))
    assert window.files.save() and boxes.texts == []


def test_enter_does_not_replace_a_file_named_without_its_suffix(window, saved, boxes, chosen_files):
    before = saved.read_bytes()
    rename_patient(window)
    chosen_files.append(saved.with_suffix(""))
    boxes.answers.append(ENTER)
    assert not window.files.save()
    assert saved.read_bytes() == before


def test_a_damaged_file_leaves_the_open_day_alone(window, saved, boxes):
    before = window.document.project
    saved.write_bytes(saved.read_bytes()[:500])
    window.open_file(saved)
    assert saved.name in boxes.texts[0]
    assert window.document.project is before


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent:DeprecationWarning")
def test_a_project_dropped_on_the_chart_opens(qtbot, window, saved):
    chart, data = window.workspace.chart.view.viewport(), QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(saved))])
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(chart, QDragEnterEvent(QPoint(50, 50), *how))
    QApplication.sendEvent(chart, QDropEvent(QPoint(50, 50), *how))
    qtbot.waitUntil(lambda: window.document.path == saved)


def test_work_is_recovered_after_the_process_is_killed(qtbot, open_window, saved, user_home, boxes):
    process = subprocess.Popen([sys.executable, "-c", EDIT_AND_WAIT, user_home, saved])
    try:
        qtbot.waitUntil(lambda: any(autosave_folder().glob("*.surgsched")), timeout=60_000)
        window = open_window()
        assert not window.files.offer_recovery()
        assert boxes.texts == [], "the work of a living window was offered"
    finally:
        process.kill()
        process.wait()
    boxes.answers += ["Cancel", "Recover"]
    window.start()
    assert window.workspace is None
    window.start()
    assert window.document.day.patients[0].name == "Kept"
    assert window.document.path == saved and window.isWindowModified()
    assert list(autosave_folder().glob("*.surgsched")) == [window.files.autosave.draft.path]
    assert window.files.save()
    assert list(autosave_folder().iterdir()) == []


def test_two_windows_keep_their_own_autosaves(window, open_window, saved, boxes):
    other = open_window()
    other.files.open(saved)
    for each, name in (window, "First"), (other, "Second"):
        rename_patient(each, name)
        each.files.autosave.save_now()
    assert list(abandoned_drafts()) == []
    boxes.answers.append("Discard")
    other.close()
    (left,) = autosave_folder().glob("*.surgsched")
    assert read_project(left).day.patients[0].name == "First"


def test_half_edited_work_is_autosaved_too(window):
    document = window.document
    document.edit_day("", replace(document.day.with_patient("C002", id="C001"), resources=()))
    assert window.files.autosave.save_now()
    assert read_project(window.files.autosave.draft.path) == document.project


def test_an_unexpected_error_keeps_the_work_and_logs_no_patient(qtbot, window, boxes, monkeypatch):
    def look_up_patient():
        return {}[window.document.day.patients[0].name]

    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    SafetyNet(window, window.files.autosave.save_now).install()
    rename_patient(window, "Private Person")
    window.workspace.controls.plan_button.pressed.connect(look_up_patient)
    click(window.workspace.controls.plan_button)
    qtbot.waitUntil(lambda: bool(boxes.texts))
    assert "Your work is safe" in boxes.texts[0]
    assert read_project(window.files.autosave.draft.path).day.patients[0].name == "Private Person"
    log = log_path().read_text(encoding="utf-8")
    assert "KeyError" in log and "look_up_patient" in log and "Private" not in log


@pytest.mark.skipif(os.name == "nt", reason="Windows keeps a user's folders private by itself")
def test_autosaves_are_private():
    assert autosave_folder().stat().st_mode & 0o077 == 0
