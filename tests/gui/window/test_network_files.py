"""Folders that are denied or gone, and locks that other computers left."""

import errno
import os
import threading
from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog

from solver.storage import write_project
from surgsched_gui.saving import recent_files
from surgsched_gui.saving.autosave import abandoned_drafts
from surgsched_gui.saving.recent import add_recent
from surgsched_gui.user_folders import autosave_folder
from surgsched_gui.widgets import file_dialogs


@pytest.fixture(params=[errno.EACCES, errno.ESTALE], ids=["denied", "gone"])
def share(request, tmp_path, monkeypatch):
    """A folder about which every question fails."""
    folder = tmp_path / "share"

    def failing(ask):
        def ask_or_fail(path, *args, **options):
            if str(path).startswith(str(folder)):
                raise OSError(request.param, os.strerror(request.param), str(path))
            return ask(path, *args, **options)

        return ask_or_fail

    for name in "stat", "lstat":
        monkeypatch.setattr(os, name, failing(getattr(os, name)))
    monkeypatch.setattr(Path, "open", failing(Path.open))
    monkeypatch.setattr("solver.disk.failures._RETRY_SECONDS", ())
    return folder


def folder_offered(monkeypatch):
    offered = []
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *a: (offered.append(a[2]), ""))
    file_dialogs.ask_open_path(None, "", "")
    return Path(offered[0])


def test_a_remembered_folder_that_fails_does_not_break_the_dialog(share, chosen_files, monkeypatch):
    chosen_files.append(share / "day")
    assert file_dialogs.ask_save_path(None, "", "CSV (*.csv)") == share / "day.csv"
    assert folder_offered(monkeypatch) != share and folder_offered(monkeypatch).is_dir()


def test_a_silent_share_does_not_hold_the_dialog_up(tmp_path, chosen_files, monkeypatch):
    chosen_files.append(tmp_path / "day")
    file_dialogs.ask_open_path(None, "", "")
    assert folder_offered(monkeypatch) == tmp_path
    answer = threading.Event()
    with monkeypatch.context() as patch:
        patch.setattr(file_dialogs, "_PATIENCE_SECONDS", 0)
        patch.setattr(os.path, "isdir", lambda _: answer.wait())
        offered = folder_offered(patch)
    answer.set()
    assert offered != tmp_path


def test_a_day_out_of_reach_is_explained_and_stays_recent(window, share, boxes, chosen_files):
    path = share / "Monday.surgsched"
    add_recent(path)
    window.open_file(path)
    chosen_files.append(path)
    assert not window.files.save_as()
    assert "cannot be read" in boxes.texts[0] and "was not saved" in boxes.texts[1]
    assert recent_files() == [path]


def test_only_a_day_known_to_be_deleted_leaves_the_recent_ones(open_window, tmp_path):
    deleted, away = tmp_path / "a.surgsched", tmp_path / "not connected" / "b.surgsched"
    window = open_window()
    for path in deleted, away:
        add_recent(path)
        window.files.open(path)
    assert recent_files() == [away]


@pytest.mark.parametrize("lock", ["4242\nsurgsched-gui\nTHEATRE-PC\nother\nboot\n", ""])
def test_work_is_offered_back_whoever_left_its_lock(qapp, planned_project, lock):
    path = autosave_folder() / "left.surgsched"
    write_project(planned_project, path)
    path.with_suffix(".lock").write_text(lock)
    assert [draft.path for draft in abandoned_drafts()] == [path]
