"""Starts the window."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Slot
from PySide6.QtWidgets import QApplication

from solver.version import VERSION
from surgsched_gui.language import apply_language, chosen_language
from surgsched_gui.saving import SafetyNet
from surgsched_gui.widgets.commands import finish_typing
from surgsched_gui.widgets.style import apply_look, follow_system_theme
from surgsched_gui.window import MainWindow


def run(argv: Sequence[str]) -> int:
    """`argv` is the program's name, then perhaps a file to open."""
    program = Program(open_window())
    _OncePainted(program.window, lambda: program.window.start(Path(argv[1]) if argv[1:] else None))
    return QApplication.exec()


def open_window() -> MainWindow:
    app = QApplication.instance() or QApplication(["surgsched-gui"])
    app.setApplicationName("SurgSched")
    app.setApplicationVersion(VERSION)
    follow_system_theme()
    return _new_window()


def _new_window() -> MainWindow:
    apply_language(chosen_language())
    apply_look()
    window = MainWindow()
    window.show()
    return window


class Program(QObject):
    """Owns the window, and puts a new one in its place when the language changes.

    The process lives on, so the day never depends on a file or on a second launch.
    """

    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._adopt(window)

    def _adopt(self, window: MainWindow) -> None:
        self.window = window
        SafetyNet(window, window.files.autosave.save_now).install()
        # Queued, because the menu that asks goes with its window.
        window.restart_wanted.connect(self._restart, Qt.ConnectionType.QueuedConnection)

    @Slot()
    def _restart(self) -> None:
        old = self.window
        finish_typing()
        old.wind_down()
        new = _new_window()
        if old.workspace is not None:
            new.files.take_over(old.files)
        self._adopt(new)
        old.close()
        old.deleteLater()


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
