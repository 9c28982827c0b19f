"""Reading a source in the background, again after each change of the options."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal, SignalInstance

from solver.columns import ReadOptions
from solver.disk import read_bytes
from solver.language import tr
from solver.model import refusal
from solver.tables import Source, open_bytes
from surgsched_gui.background import Job, Runner


class Examiner(QObject):
    """Reads a file or pasted text on a background thread.

    Rows are read lazily and only one thread may read them, so two runs never overlap.
    """

    finished = Signal(object)
    failed = Signal(object)
    progressed = Signal(object)
    """Emitted with the number of the row that has been reached."""

    def __init__(self, origin: Path | str, parent: QObject) -> None:
        """Prepare to read `origin`, which is a file's path or pasted text."""
        super().__init__(parent)
        self._origin = origin
        self._data: bytes | None = None
        self._sources: dict[str | None, Source] = {}
        self.source: Source | None = None
        self._next: Callable[[Job], object] | None = None
        self._runner = Runner(self)
        self._runner.progressed.connect(self.progressed)
        self._runner.finished.connect(partial(self._end, self.finished))
        self._runner.failed.connect(partial(self._end, self.failed))

    @property
    def busy(self) -> bool:
        return self._runner.running

    def start(self, options: ReadOptions, examine: Callable[[Source, ReadOptions], object]) -> None:
        """Run `examine` on the source in the background, after stopping any run in progress."""
        self._next = lambda job: examine(self._open(options.encoding, job), options)
        if self._runner.running:
            self._runner.stop()
        else:
            self._go_on()

    def shutdown(self) -> None:
        self._next = None
        self._runner.shutdown()

    def _end(self, signal: SignalInstance, outcome: object) -> None:
        """Emit the outcome of a run, or drop it and start the newer run if one is waiting."""
        if self._next is None:
            signal.emit(outcome)
        else:
            self._go_on()

    def _go_on(self) -> None:
        """Start the run that is waiting, if there is one."""
        work, self._next = self._next, None
        if work is not None:
            self._runner.start(work)

    def _open(self, encoding: str | None, job: Job) -> Source:
        """Return the source in this encoding, reporting progress to `job`.

        The file is read once.
        """

        def on_progress(row: int) -> None:
            if job.stopped():
                raise refusal(tr("Reading was stopped."))
            job.report(row)

        if self._data is None and isinstance(self._origin, Path):
            self._data = read_bytes(self._origin)
        elif self._data is None:
            self._data = str(self._origin).encode("utf-8-sig", "replace")
        if encoding not in self._sources:
            self._sources = {encoding: open_bytes(self._data, encoding, on_progress)}
        self.source = self._sources[encoding]
        for table in self.source.tables:
            table.on_progress = on_progress
        return self.source
