import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtGui import QAction
from shiboken6 import isValid

from solver.importing import example_project
from solver.storage import read_project, write_project
from surgsched_gui import language
from surgsched_gui.starting.app import Program, open_window
from surgsched_gui.user_folders import autosave_folder


@pytest.fixture
def program(chinese_font, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    language.remember_language(language.ENGLISH)
    program = Program(open_window())
    yield program
    program.window.document.undo_stack.setClean()
    program.window.close()
    program.window.deleteLater()


def restart_in_chinese(qtbot, program, boxes):
    old = program.window
    boxes.answers.append("Enter")
    next(a for a in old.findChildren(QAction) if a.text() == "简体中文").trigger()
    qtbot.waitUntil(lambda: not isValid(old))
    assert program.window.isVisible() and "文件" in program.window.menus.file.title()
    assert len(boxes.texts) == 1
    return program.window


def test_a_restart_comes_back_to_unsaved_work(qtbot, program, boxes, tmp_path):
    path, document = tmp_path / "day.surgsched", program.window.document
    write_project(example_project(), path)
    program.window.files.open(path)
    document.edit_day("", replace(document.day, start=480))
    edited = document.project
    window = restart_in_chinese(qtbot, program, boxes)
    assert (window.document.project, window.document.path) == (edited, path)
    assert window.isWindowModified() and read_project(path) == example_project()
    assert [read_project(draft) for draft in autosave_folder().glob("*.surgsched")] == [edited]
    assert window.files.save() and read_project(path) == edited


def test_a_restart_from_the_welcome_page_comes_back_to_it(qtbot, program, boxes):
    assert restart_in_chinese(qtbot, program, boxes).workspace is None
