"""The commands that concern the procedure library."""

from dataclasses import replace

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from solver.files.hospital import single_stages
from solver.language import tr
from surgsched_gui.document import Document
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.library.editor import LibraryEditor
from surgsched_gui.library.learn_dialog import ask_and_learn
from surgsched_gui.widgets.commands import command


class LibraryActions(QObject):
    def __init__(self, document: Document, hospital_store: HospitalStore, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._store = hospital_store
        self._window = parent
        self.edit = command(self, tr("&Procedure library…"), self._edit)
        self.learn = command(self, tr("&Learn durations from past cases…"), self._learn)
        self.add_spread = command(self, tr("Put a &spread around single durations"), self._spread)
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        patients = self._document.day.patients
        self.add_spread.setEnabled(any(single_stages(p) for p in patients if not p.under_way))

    def _edit(self) -> None:
        editor = LibraryEditor(self._store, self._window)
        editor.exec()
        editor.deleteLater()

    def _learn(self) -> None:
        library = ask_and_learn(self._store.hospital.library, self._store, self._window)
        if library is not None:
            self._store.update(replace(self._store.hospital, library=library))

    def _spread(self) -> None:
        day, hospital = self._document.day, self._store.hospital
        patients = tuple(p if p.under_way else hospital.with_spread(p) for p in day.patients)
        self._document.edit_day(
            tr("Put a spread around durations"), replace(day, patients=patients)
        )
