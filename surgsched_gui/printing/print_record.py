"""Keeps what was printed in the project. Paper cannot be called back, so undo leaves it there."""

from dataclasses import replace

from PySide6.QtCore import QObject

from solver.exports import with_printout
from solver.model import Printout
from surgsched_gui.document import Document


class PrintRecord(QObject):
    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._printed: tuple[Printout, ...] = ()
        """Empty until the open day is printed: till then, every step of undo has the record."""
        self._held_up = False
        document.loaded.connect(self._forget)
        # Not on `changed`, which comes while the undo stack is still between two steps.
        document.undo_stack.indexChanged.connect(self._restore)
        document.changed.connect(self._resume)

    @property
    def printed(self) -> tuple[Printout, ...]:
        return self._printed or self._document.project.printed

    def add(self, printout: Printout) -> None:
        if printout.parts:
            self._printed = with_printout(self.printed, printout)
            self._document.undo_stack.resetClean()  # No step is now the same as the file.
            self._restore()

    def _forget(self) -> None:
        self._printed, self._held_up = (), False

    def _restore(self) -> None:
        if not self._printed or self._document.project.printed == self._printed:
            return
        # Amending a step would call off the re-plan that it waits for.
        self._held_up = self._document.plan_due is not None
        if not self._held_up:
            self._document.amend(replace(self._document.project, printed=self._printed))

    def _resume(self) -> None:
        if self._held_up and self._document.plan_due is None:
            self._held_up = False
            self._restore()
