"""Keeps the record of earlier prints in the project."""

from dataclasses import replace

from PySide6.QtCore import QObject

from solver.exports import with_printout
from solver.model import Printout
from surgsched_gui.document import Document


class PrintRecord(QObject):
    """Records each print in the project, and puts the record back after an undo or redo.

    Paper cannot be called back, so the next print must still say what has changed.
    """

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._printed: tuple[Printout, ...] = ()
        """The records, once the open day has been printed.

        Until then this is empty, because every undo step still has the records that were loaded.
        """
        self._held_up = False
        document.loaded.connect(self._forget)
        # Not on `changed`, which comes while the undo stack is still between two steps.
        document.undo_stack.indexChanged.connect(self._restore)
        document.changed.connect(self._resume)

    @property
    def printed(self) -> tuple[Printout, ...]:
        """The records of the open day's earlier prints."""
        return self._printed or self._document.project.printed

    def add(self, printout: Printout) -> None:
        """Record a print and mark the project as unsaved. A print with no parts is ignored."""
        if printout.parts:
            self._printed = with_printout(self.printed, printout)
            self._document.undo_stack.resetClean()  # No step is now the same as the file.
            self._restore()

    def _forget(self) -> None:
        self._printed, self._held_up = (), False

    def _restore(self) -> None:
        """Write the records into the current undo step, unless it is waiting for a re-plan."""
        if not self._printed or self._document.project.printed == self._printed:
            return
        # Amending a step would call off the re-plan that it waits for.
        self._held_up = self._document.plan_due is not None
        if not self._held_up:
            self._document.amend(replace(self._document.project, printed=self._printed))

    def _resume(self) -> None:
        """Write the records that were held back, once no re-plan is pending."""
        if self._held_up and self._document.plan_due is None:
            self._held_up = False
            self._restore()
