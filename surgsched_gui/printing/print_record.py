"""Keeps the history of what was printed in the project."""

from dataclasses import replace

from PySide6.QtCore import QObject

from solver.exports import with_printout
from solver.model import Printout
from surgsched_gui.document import Document


class PrintRecord(QObject):
    """Keeps the history of what was printed in the project, where Undo must not remove it.

    Paper cannot be called back, so the next print must still say what has changed.
    """

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._printed: tuple[Printout, ...] = ()
        """The history of what was printed, once the open day has been printed.

        Until then this is empty, because every undo step still has the history that was loaded.
        """
        self._held_up = False
        document.loaded.connect(self._forget)
        # Not on `changed`, which comes while the undo stack is still between two steps.
        document.undo_stack.indexChanged.connect(self._restore)
        document.changed.connect(self._resume)

    @property
    def printed(self) -> tuple[Printout, ...]:
        """Snapshots of what was printed for the open day, for the next print to compare with."""
        return self._printed or self._document.project.printed

    def add(self, printout: Printout) -> None:
        """Add a print to the history, and mark the project as unsaved.

        An empty print is ignored.
        """
        if printout.parts:
            self._printed = with_printout(self.printed, printout)
            self._document.undo_stack.resetClean()  # No step is now the same as the file.
            self._restore()

    def _forget(self) -> None:
        self._printed, self._held_up = (), False

    def _restore(self) -> None:
        """Copy the history of what was printed into the project, which after an Undo may lack it.

        This is put off while a new plan is being computed, because changing the project would
        cancel that work.
        """
        if not self._printed or self._document.project.printed == self._printed:
            return
        # Changing the project now would cancel the new plan that is being computed.
        self._held_up = self._document.plan_due is not None
        if not self._held_up:
            self._document.amend(replace(self._document.project, printed=self._printed))

    def _resume(self) -> None:
        """Copy the print history into the project, if that had to wait for a new plan."""
        if self._held_up and self._document.plan_due is None:
            self._held_up = False
            self._restore()
