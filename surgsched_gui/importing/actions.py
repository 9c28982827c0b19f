"""The commands that bring a list or the rooms and beds in.

An import into the open day is one step to undo.
"""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QWidget

from solver.language import tr
from solver.tables import TABLE_SUFFIXES
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.importing.patient_dialog import PatientDialog
from surgsched_gui.importing.resource_dialog import ResourceDialog
from surgsched_gui.widgets.commands import command
from surgsched_gui.widgets.file_dialogs import ask_open_path
from surgsched_gui.widgets.messages import show_note


def table_filters() -> str:
    """Return the file dialog's filters for the kinds of table that can be imported."""
    patterns = " ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)
    return ";;".join((f"{tr('Tables')} ({patterns})", tr("All files") + " (*)"))


class ImportActions(QObject):
    """The menu commands that import patients, or rooms and beds, from a file or the clipboard."""

    imported = Signal()
    new_day_imported = Signal(object)
    """Emitted with the `Project` of a list for another day. The open day has not been touched."""

    def __init__(
        self,
        document: Document,
        hospital_store: HospitalStore,
        parent: QWidget,
        may_import: Callable[[Path | str], bool] | None = None,
    ) -> None:
        """Create the commands.

        `may_import` gets each list's file or text first, and can veto it.
        """
        super().__init__(parent)
        self._may_import = may_import
        self._document = document
        self._store = hospital_store
        self._window = parent
        self.patients = command(
            self, tr("&Import patients…"), self._ask_for_list, "Ctrl+I", picture="import"
        )
        self.resources = command(self, tr("Import &rooms and beds…"), self._ask_for_resources)
        self.paste = command(self, tr("Paste a &list from Excel…"), self._paste, "Ctrl+Shift+V")

    def import_file(self, path: Path) -> bool:
        """Show the import dialog for a patient list's file. Return True if the user imported it."""
        return self._import_list(Path(path))

    def import_text(self, text: str) -> bool:
        """Show the import dialog for pasted rows. Return True if the user imported them."""
        return self._import_list(text)

    def _import_list(self, origin: Path | str) -> bool:
        if self._may_import is not None and not self._may_import(origin):
            return False
        dialog = PatientDialog(origin, self._document.project, self._store, self._window)
        return self._run(dialog, tr("Import patients"))

    def _ask_for_list(self) -> None:
        if path := ask_open_path(self._window, tr("Import patients"), table_filters()):
            self.import_file(path)

    def _ask_for_resources(self) -> None:
        title = tr("Import rooms and beds")
        if path := ask_open_path(self._window, title, table_filters()):
            self._run(
                ResourceDialog(path, self._document.project, self._store, self._window), title
            )

    def _paste(self) -> None:
        text = QApplication.clipboard().text()
        if text.strip():
            self.import_text(text)
        else:
            advice = tr("First select the rows in Excel, with their header, and copy them.")
            show_note(self._window, tr("Paste a list"), advice)

    def _run(self, dialog: PatientDialog | ResourceDialog, title: str) -> bool:
        """Show the dialog and apply its result. Return True if the user accepted it."""
        accepted = bool(dialog.exec())
        if accepted:
            project = dialog.outcome(self._document.project)
            if isinstance(dialog, PatientDialog) and dialog.opens_new_day:
                self.new_day_imported.emit(project)
            else:
                self._document.edit(title, project)
            self.imported.emit()
        dialog.deleteLater()
        return accepted
