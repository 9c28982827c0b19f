"""Starts the window."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from solver.version import VERSION
from surgsched_gui.language import apply_language, chosen_language
from surgsched_gui.saving.safety_net import SafetyNet
from surgsched_gui.widgets.style import apply_look, follow_system_theme
from surgsched_gui.window.main_window import MainWindow


def run(argv: Sequence[str]) -> int:
    """`argv` is the program's name, then perhaps a file to open."""
    window = open_window()
    SafetyNet(window, window.files.autosave.save_now).install()
    QTimer.singleShot(0, window, lambda: window.start(Path(argv[1]) if argv[1:] else None))
    return QApplication.exec()


def open_window() -> MainWindow:
    app = QApplication.instance() or QApplication(["surgsched-gui"])
    app.setApplicationName("SurgSched")
    app.setApplicationVersion(VERSION)
    apply_language(chosen_language())
    apply_look()
    follow_system_theme()
    window = MainWindow()
    window.show()
    return window
