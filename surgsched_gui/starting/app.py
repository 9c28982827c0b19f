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
    """Open the window, run until it closes, and return the exit code.

    `argv` holds the program's name, optionally followed by a file to open.
    """
    program = Program(open_window())
    _OncePainted(program.window, lambda: program.window.start(Path(argv[1]) if argv[1:] else None))
    return QApplication.exec()


def open_window() -> MainWindow:
    """Set up the Qt application, then show and return a new main window."""
    app = QApplication.instance() or QApplication(["surgsched-gui"])
    app.setApplicationName("SurgSched")
    app.setApplicationVersion(VERSION)
    follow_system_theme()
    return _new_window()


def _new_window() -> MainWindow:
    """Apply the chosen language and theme, then show and return a new main window."""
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
        """Make this the program's window, and handle its errors and its requests to restart."""
        self.window = window
        SafetyNet(window, window.files.autosave.save_now).install()
        # Queued, because the menu that asks goes with its window.
        window.restart_wanted.connect(self._restart, Qt.ConnectionType.QueuedConnection)

    @Slot()
    def _restart(self) -> None:
        """Replace the window with a new one that has the same day open."""
        old = self.window
        finish_typing()
        old.wind_down()
        new = _new_window()
        if old.workspace is not None:
            new.files.take_over(old.files)
        new.offer_set_up()
        self._adopt(new)
        old.close()
        old.deleteLater()


class _OncePainted(QObject):
    """Calls a function once, just after the window is first painted.

    Reading settings and files any earlier would delay the window's appearance.
    """

    def __init__(self, window: MainWindow, then: Callable[[], None]) -> None:
        super().__init__(window)
        self._then = then
        window.installEventFilter(self)

    def eventFilter(self, window: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            window.removeEventFilter(self)
            QTimer.singleShot(0, window, self._then)
        return False
