"""Learning durations from a file of past cases."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from solver.files.options import ReadOptions
from solver.files.source import Source
from solver.language import tr, trn
from solver.learning.history import Lesson, examine_history
from solver.learning.library import Library
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.importing.actions import table_filters
from surgsched_gui.importing.dialog import ImportDialog
from surgsched_gui.importing.preview import library_preview
from surgsched_gui.widgets.file_dialogs import ask_open_path


class LearnDialog(ImportDialog[Lesson]):
    def __init__(
        self, path: Path, known: Library, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(tr("Learn durations"), path, store, parent)
        self._known = {entry.key for entry in known.entries}

    def examination(self) -> Callable[[Source, ReadOptions], Lesson]:
        return partial(examine_history, remembered=self.store.hospital.column_mappings)

    def present(self, result: Lesson) -> None:
        entries = result.library.entries
        if replaced := sum(entry.key in self._known for entry in entries):
            note = trn(
                "{n} entry in the library will take the new figures.",
                "{n} entries in the library will take the new figures.",
                replaced,
            )
            result.reading.notes.append(note)
        self.offer(library_preview(entries), tr("Add to the library"), despite_faults=True)
        if entries:
            self.say(result.summary())


def ask_and_learn(known: Library, store: HospitalStore, parent: QWidget) -> Library | None:
    """The library with what was learnt, or None if the user cancels."""
    path = ask_open_path(parent, tr("Learn durations from past cases"), table_filters())
    if path is None:
        return None
    dialog = LearnDialog(path, known, store, parent)
    lesson = dialog.examined if dialog.exec() else None
    dialog.deleteLater()
    return None if lesson is None else known.updated(lesson.library)
