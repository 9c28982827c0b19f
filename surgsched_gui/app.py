"""Starts the window."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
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
    _OncePainted(window, lambda: window.start(Path(argv[1]) if argv[1:] else None))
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


class _OncePainted(QObject):
    """Reading settings and files before that would keep the window off the screen."""

    def __init__(self, window: MainWindow, then: Callable[[], None]) -> None:
        super().__init__(window)
        self._then = then
        window.installEventFilter(self)

    def eventFilter(self, window: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            window.removeEventFilter(self)
            QTimer.singleShot(0, window, self._then)
        return False
