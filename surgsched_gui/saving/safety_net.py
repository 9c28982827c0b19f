"""The last resort: an unexpected error is logged and shown, and the work is kept."""

import datetime
import logging
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtWidgets import QWidget

from solver.language import tr
from solver.version import VERSION
from surgsched_gui.user_folders import log_folder
from surgsched_gui.widgets.messages import show_error

_MOST_LOG_BYTES = 500_000
"""Above this size the log is renamed and a new one is begun, so that it cannot grow for ever."""


class SafetyNet(QObject):
    """Catches unexpected errors, logs them, autosaves the work and tells the user."""

    _caught = Signal(str)

    def __init__(self, window: QWidget, keep_work: Callable[[], bool]) -> None:
        super().__init__(window)
        self._window = window
        self._keep_work = keep_work
        self._told: set[str] = set()
        self._telling = False
        # Queued, because the error may come from another thread or the middle of a repaint.
        self._caught.connect(self._save_and_tell_user, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        """Start catching the unhandled errors of every thread, and the solver's log messages."""
        sys.excepthook = self.catch
        threading.excepthook = lambda a: self.catch(a.exc_type, a.exc_value, a.exc_traceback)
        logging.getLogger("solver").handlers = [_SolverFaults()]

    def catch(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        """Log an unhandled error, and have the window report it. Any thread may call this."""
        report = _describe(kind, trace)
        if error is not None and (cause := error.__cause__ or error.__context__) is not None:
            report += "after " + _describe(type(cause), cause.__traceback__)
        _log(report)
        with suppress(RuntimeError):  # The window is already gone.
            self._caught.emit(report)

    @Slot(str)
    def _save_and_tell_user(self, report: str) -> None:
        # An error in a repaint comes back as soon as its message box closes.
        if self._telling or (report in self._told and "in paintEvent" in report):
            return
        self._told.add(report)
        self._telling = True
        try:
            kept = False
            with suppress(Exception):
                kept = self._keep_work()
            state = (
                tr("Your work is safe. Save it, then restart SurgSched.")
                if kept
                else tr("Save your work now, then restart SurgSched.")
            )
            where = tr("A report with no patient data is in {path}", path=log_path())
            show_error(
                self._window,
                tr("Something went wrong"),
                f"{tr('The last step failed.')} {state}\n\n{where}",
            )
        finally:
            self._telling = False


class _SolverFaults(logging.Handler):
    """Logs the faults that the solver works around.

    Only a message's fixed text is kept, because its values may hold patient data.
    """

    def emit(self, record: logging.LogRecord) -> None:
        _log(f"{record.name}: {record.msg}\n")


def log_path() -> Path:
    """Return the path of the file in which unexpected errors are logged."""
    return log_folder() / "errors.log"


def _describe(kind: type[BaseException], trace: TracebackType | None) -> str:
    """Return the error's type and traceback, without its message, which may name a patient."""
    places = (
        f"  {_short(frame.f_code.co_filename)}:{line} in {frame.f_code.co_name}\n"
        for frame, line in traceback.walk_tb(trace)
    )
    return f"{kind.__name__}\n{''.join(places)}"


def _short(source: str) -> str:
    """Return the last two parts of a source path, since the folders above may name the user."""
    return "/".join(Path(source).parts[-2:])


def _log(report: str) -> None:
    """Append the report to the error log with the time and version, ignoring any failure."""
    path = log_path()
    with suppress(OSError):
        if path.exists() and path.stat().st_size > _MOST_LOG_BYTES:
            path.replace(path.with_name("errors-older.log"))
        with path.open("a", encoding="utf-8") as log:
            log.write(f"{datetime.datetime.now():%Y-%m-%d %H:%M:%S} {VERSION} {report}\n")
