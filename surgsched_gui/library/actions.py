"""The commands that concern the procedure library."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from solver.language import tr
from solver.learning import Library, PastCase, single_stages
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.library.before_and_after import describe_loss
from surgsched_gui.library.editor import LibraryEditor
from surgsched_gui.library.learn_dialog import ask_and_learn
from surgsched_gui.library.today_dialog import ask_and_learn_today
from surgsched_gui.widgets.commands import command, finish_typing
from surgsched_gui.widgets.messages import confirm_loss


class LibraryActions(QObject):
    """The menu commands that edit the procedure library and learn durations for it.

    The library outlives any day, so it has its own undo history.
    """

    message = Signal(str)

    def __init__(self, document: Document, hospital_store: HospitalStore, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._store = hospital_store
        self._window = parent
        self._steps: list[tuple[Library, Library]] = []
        self.edit = command(self, tr("&Procedure library…"), self._edit)
        self.learn = command(self, tr("&Learn from past days…"), self.learn_from_file)
        self.learn_today = command(self, tr("Learn from toda&y's times…"), self._learn_today)
        self.undo = command(self, tr("Undo the last change to the li&brary"), self._undo)
        self.add_spread = command(self, tr("Put a &spread around single durations"), self._spread)
        self.exact = command(self, tr("Take single durations as e&xact"), self._set_exact)
        self.exact.setCheckable(True)
        self.exact.setToolTip(tr("Otherwise the forecast takes a single duration as an estimate."))
        document.changed.connect(self._refresh)
        hospital_store.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        patients = self._document.day.patients
        self.add_spread.setEnabled(any(single_stages(p) for p in patients if not p.under_way))
        self.exact.setChecked(self._document.day.exact)
        self.learn_today.setEnabled(any(patient.under_way for patient in patients))
        self.undo.setEnabled(bool(self._steps))

    def _latest_library(self) -> Library:
        """Return the library after reading it again, since a colleague may have changed it."""
        self._store.refresh()
        return self._store.hospital.library

    def _edit(self) -> None:
        before, editor = self._latest_library(), LibraryEditor(self._store, self._window)
        if editor.exec():
            self._record_undo_step(before, editor.edited.library)
        editor.deleteLater()

    def learn_from_file(self, use_cases: Callable[[list[PastCase]], None] | None = None) -> None:
        """Learn from a file that the user chooses, and pass its cases on to `use_cases`."""
        before = self._latest_library()
        self._adopt(before, ask_and_learn(before, self._store, self._window, use_cases))

    def _learn_today(self) -> None:
        finish_typing()
        before = self._latest_library()
        self._adopt(before, ask_and_learn_today(before, self._document.day, self._window))

    def _adopt(self, before: Library, after: Library | None) -> None:
        """Store the learnt library, asking first if past cases would be lost.

        An `after` of None means that the user cancelled.
        """
        if after is not None and self._may_lose(describe_loss(before, after)):
            self._change(before, after)
            self._record_undo_step(before, after)

    def _change(self, before: Library, after: Library) -> None:
        """Store the difference between two libraries, keeping others' changes made meanwhile."""
        hospital = self._store.hospital
        self._store.update(replace(hospital, library=after), replace(hospital, library=before))

    def _may_lose(self, loss: str) -> bool:
        """Return True if the warning `loss` is empty or the user accepts it."""
        title, verb = tr("Forget the earlier cases?"), tr("Replace in the library")
        return not loss or confirm_loss(self._window, title, loss, verb)

    def _record_undo_step(self, before: Library, after: Library) -> None:
        if before != after:
            self._steps.append((before, after))
            self._refresh()
            self.message.emit(tr("The library has changed. The Edit menu can undo that."))

    def _undo(self) -> None:
        before, after = self._steps.pop()
        self._change(after, before)
        self._refresh()
        self.message.emit(tr("The library is as it was before."))

    def _set_exact(self) -> None:
        finish_typing()
        day = self._document.day
        self._document.edit_day(self.exact.iconText(), replace(day, exact=not day.exact))

    def _spread(self) -> None:
        """Give a typical shortest and longest value to each duration that is a single number.

        Patients who have already started are left alone.
        """
        day, hospital = self._document.day, self._store.hospital
        patients = tuple(p if p.under_way else hospital.with_spread(p) for p in day.patients)
        self._document.edit_day(
            tr("Put a spread around durations"), replace(day, patients=patients)
        )
