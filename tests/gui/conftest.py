"""Real widgets with no display, in folders of their own, and no thread left behind."""

import os
from dataclasses import dataclass, field

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QThread, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox
from shiboken6 import isValid

from surgsched_gui import user_folders
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.widgets.theme import apply_theme


@pytest.fixture(scope="session", autouse=True)
def light_theme(qapp):
    apply_theme(qapp, "light")


@pytest.fixture(autouse=True)
def user_home(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    user_folders.keep_everything_in(home)
    return home


@pytest.fixture(autouse=True)
def no_leaked_threads(monkeypatch):
    threads = []
    start = QThread.start

    def start_and_note(thread, *args):
        threads.append(thread)
        start(thread, *args)

    monkeypatch.setattr(QThread, "start", start_and_note)
    yield
    leaked = [thread for thread in threads if isValid(thread) and not thread.wait(200)]
    for thread in leaked:
        thread.requestInterruption()
        thread.wait(60_000)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not leaked, "a thread was still running after the test"


@pytest.fixture
def store():
    return HospitalStore()


@dataclass
class Boxes:
    answers: list = field(default_factory=list)
    """The buttons to press, by text, or "Enter". With none left, a box gets Escape."""
    texts: list = field(default_factory=list)

    def answer_open_box(self):
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            self.texts.append(box.text())
            buttons = {button.text().replace("&", ""): button for button in box.buttons()}
            buttons["Enter"] = box.defaultButton()
            wanted = self.answers.pop(0) if self.answers else None
            buttons.get(wanted, box.escapeButton()).click()
            assert wanted is None or wanted in buttons


@pytest.fixture(autouse=True)
def boxes(qapp):
    """Answers real message boxes, so that none can hang a test."""
    boxes = Boxes()
    timer = QTimer(interval=10)
    timer.timeout.connect(boxes.answer_open_box)
    timer.start()
    yield boxes
    timer.stop()


@pytest.fixture
def chosen_files(monkeypatch):
    """Append the paths that the user picks in the system's file dialogs. None left is Cancel."""
    paths = []

    def pick(*_):
        return (str(paths.pop(0)) if paths else ""), ""

    monkeypatch.setattr(QFileDialog, "getOpenFileName", pick)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", pick)
    return paths
