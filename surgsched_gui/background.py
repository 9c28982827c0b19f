"""Runs long work on a background thread, and delivers its results on the window's thread."""

import atexit
import gc
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QObject, Qt, QThread, QTimer, Signal, Slot
from PySide6.QtGui import QGuiApplication

from solver.model import InputError

_COLLECT_EVERY_MS = 1000
"""How often the window's thread collects garbage while a job has automatic collection off."""


@contextmanager
def waiting_cursor() -> Iterator[None]:
    """Show the busy cursor inside the `with` block.

    Use it for work that is too short for a thread and that the next step depends on.
    """
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QGuiApplication.restoreOverrideCursor()


class Job(QThread):
    """A thread that runs one function and keeps its result or its error.

    The function is given the job, so that it can report progress and ask whether to stop. It must
    not touch any widget.
    """

    reported = Signal()

    def __init__(self, work: Callable[["Job"], object]) -> None:
        super().__init__()
        self._work = work
        self._stop = threading.Event()
        self._lock = threading.Lock()
        self._news: list[object] = []
        self.result: object = None
        self.error: Exception | None = None

    def stopped(self, _progress: object = None) -> bool:
        """Return True if the work has been asked to end.

        The argument is ignored, so that this can serve as a search's stop criterion.
        """
        return self._stop.is_set()

    def report(self, progress: object) -> None:
        """Pass a progress report to the window.

        It replaces any report that the window has not yet seen, so reports never pile up.
        """
        with self._lock:
            announced = bool(self._news)
            self._news = [progress]
        if not announced:
            self.reported.emit()

    def stop(self) -> None:
        """Ask the work to end, without waiting for it."""
        self._stop.set()

    def take_news(self) -> list[object]:
        """Remove and return the latest unread progress report, as a list of at most one item."""
        with self._lock:
            news, self._news = self._news, []
        return news

    def run(self) -> None:
        try:
            self.result = self._work(self)
        except Exception as error:
            self.error = error


# Held here, because Qt aborts if a running thread is destroyed along with its owner.
_jobs: set[Job] = set()


def _release(job: Job) -> None:
    """Wait for the job's thread to end. After the last job, turn garbage collection back on."""
    job.wait()
    _jobs.discard(job)
    if not _jobs:
        gc.enable()


@atexit.register
def _end_all_jobs() -> None:
    for job in list(_jobs):
        job.stop()
        _release(job)


class Runner(QObject):
    """Runs one background job at a time, and emits its progress and result as signals.

    A job that has been cancelled or replaced emits nothing more.
    """

    progressed = Signal(object)
    finished = Signal(object)
    failed = Signal(object)
    """Emitted with the `InputError` that the work raised.

    Any other error is raised on the window's thread.
    """
    running_changed = Signal(bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._current: Job | None = None
        self._started: list[Job] = []
        self._collector = QTimer(self, interval=_COLLECT_EVERY_MS)
        self._collector.timeout.connect(self._collect_garbage)

    @property
    def running(self) -> bool:
        return self._current is not None

    def start(self, work: Callable[[Job], object]) -> None:
        """Run `work` on a new thread. A job that is still running is stopped and ignored."""
        previous, job = self._current, Job(work)
        if previous is not None:
            previous.stop()
        self._current = job
        self._started.append(job)
        _jobs.add(job)
        job.reported.connect(self._deliver_news, Qt.ConnectionType.QueuedConnection)
        job.finished.connect(self._deliver_end, Qt.ConnectionType.QueuedConnection)
        # Python collects garbage on any thread, but Qt's objects must die on the window's.
        gc.disable()
        self._collector.start()
        job.start()
        if previous is None:
            self.running_changed.emit(True)

    def stop(self) -> None:
        """Ask the work to end early. What it returns is still delivered."""
        if self._current is not None:
            self._current.stop()

    def cancel(self) -> None:
        """Ask the work to end, and drop what it returns."""
        if self._current is not None:
            self._current.stop()
            self._current = None
            self.running_changed.emit(False)

    def shutdown(self) -> None:
        """Cancel, then wait for the threads. Call this before the owner closes."""
        self.cancel()
        self._forget(self._started)

    def _forget(self, jobs: list[Job]) -> None:
        """Wait for these jobs to end, and drop the references to them."""
        for job in jobs:
            _release(job)
        self._started = [job for job in self._started if job not in jobs]
        if not self._started:
            self._collector.stop()

    @Slot()
    def _collect_garbage(self) -> None:
        gc.collect(1)

    @Slot()
    def _deliver_news(self) -> None:
        if self._current is not None:
            for progress in self._current.take_news():
                self.progressed.emit(progress)

    @Slot()
    def _deliver_end(self) -> None:
        """Emit the result or the error of the job that has ended, if it is the current one."""
        job = self.sender()
        if not isinstance(job, Job) or job not in self._started:
            return
        self._forget([job])
        if job is not self._current:
            return
        self._current = None
        self.running_changed.emit(False)
        if job.error is None:
            self.finished.emit(job.result)
        elif isinstance(job.error, InputError):
            self.failed.emit(job.error)
        else:
            raise job.error
