"""The dialog in which the procedure library is edited."""

from collections.abc import Callable

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from solver.exports import library_sheet
from solver.importing import read_library
from solver.language import tr, trn
from solver.learning import Hospital, Library, LibraryEntry
from solver.model import InputError, name_key
from solver.tables import write_sheets
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.importing import fit_to_screen, table_filters, table_view
from surgsched_gui.library.learn_dialog import ask_and_learn
from surgsched_gui.library.model import DEFAULTS, PROCEDURE, LibraryModel
from surgsched_gui.tables import Cursor, MovingDelegate
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.file_dialogs import ask_open_path, ask_save_path
from surgsched_gui.widgets.messages import confirm, show_error
from surgsched_gui.widgets.style import set_tone, toned_label


class LibraryEditor(QDialog):
    """A dialog for editing the procedure library. Nothing is stored until the user saves."""

    def __init__(self, store: HospitalStore, parent: QWidget | None) -> None:
        super().__init__(parent)
        shared = store.team_folder is not None
        self.setWindowTitle(
            tr("Your team's procedure library") if shared else tr("Procedure library")
        )
        self._store, self._opened = store, store.hospital
        self.model = LibraryModel(store.hospital)
        self._stored = list(self.model.entries)
        self.table = table_view(self.model, tr("Procedure library"))
        self.table.setItemDelegate(MovingDelegate(Cursor(self.table)))
        self.table.verticalHeader().hide()
        self.table.resizeColumnsToContents()
        self.table.horizontalHeader().setSectionResizeMode(
            PROCEDURE, QHeaderView.ResizeMode.Stretch
        )
        self.filter = QLineEdit(placeholderText=tr("Find a procedure"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Find a procedure"))
        self.problem = ElidedLabel()
        set_tone(self.problem, "late")
        self.save = QPushButton(tr("&Save"), autoDefault=False)
        set_tone(self.save, "primary")
        self._lay_out()
        self.filter.textChanged.connect(self._filter)
        self.model.modelReset.connect(self._filter)
        self.model.refused.connect(self.problem.setText)
        self.model.changed.connect(self._show_faults)
        self._show_faults()
        self.filter.setFocus()

    @property
    def edited(self) -> Hospital:
        """The hospital with the library and the default durations that are now in the table."""
        return self.model.applied_to(self._opened)

    def accept(self) -> None:
        if not self.model.faults:
            self._store.update(self.edited, self._opened)
            super().accept()

    def reject(self) -> None:
        question = tr("Discard the changes to the library?")
        unchanged = self.model.entries == self._stored
        if unchanged or confirm(self, self.windowTitle(), question, tr("Discard")):
            super().reject()

    def _lay_out(self) -> None:
        bar = QHBoxLayout()
        bar.addWidget(self.filter, 1)
        self.add = _button(bar, tr("&Add"), self._add)
        self.delete = _button(bar, tr("&Delete"), self._delete)
        bar.addStretch(1)
        self.learn = _button(bar, tr("&Learn from past cases…"), self._learn)
        self.load = _button(bar, tr("&Import…"), self._import)
        self.export = _button(bar, tr("&Export…"), self._export)
        legend = tr(
            "Times are minutes. Those in italics are assumptions. The starter library's surgery "
            "times are anaesthesia times from VitalDB (Lee et al. 2022, CC BY 4.0)."
        )
        buttons = QDialogButtonBox()
        buttons.addButton(self.save, QDialogButtonBox.ButtonRole.AcceptRole)
        cancel = QPushButton(tr("Cancel"), autoDefault=False)
        buttons.addButton(cancel, QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        last = QHBoxLayout()
        last.addWidget(self.problem, 1)
        last.addWidget(buttons)
        layout = QVBoxLayout(self)
        layout.addLayout(bar)
        layout.addWidget(self.table, 1)
        layout.addWidget(toned_label(legend, "muted", wrap=True))
        layout.addLayout(last)
        fit_to_screen(self, 160, 38)

    def _show_faults(self) -> None:
        """Show the first error in the table, and disable the buttons that need a valid library."""
        self.problem.setText(next(iter(self.model.faults.values()), ""))
        for button in self.save, self.learn, self.load, self.export:
            button.setEnabled(not self.model.faults)

    def _filter(self) -> None:
        """Hide the entries that do not match the search text. The row of defaults always stays."""
        wanted = name_key(self.filter.text())
        for row, entry in enumerate(self.model.entries):
            self.table.setRowHidden(row, row != DEFAULTS and wanted not in " ".join(entry.key))

    def _add(self) -> None:
        """Add an entry and start editing it. Any search text becomes its name."""
        entry = LibraryEntry(self.filter.text().strip())
        known = self.model.library
        self.model.show_library(Library((entry, *known.entries), known.past))
        index = self.model.index(DEFAULTS + 1, PROCEDURE)
        self.table.setFocus()
        self.table.setCurrentIndex(index)
        self.table.edit(index)

    def _delete(self) -> None:
        indexes = self.table.selectionModel().selectedIndexes()
        rows = {index.row() for index in indexes if not self.table.isRowHidden(index.row())}
        kept = [e for row, e in enumerate(self.model.entries) if row not in {DEFAULTS, *rows}]
        known = self.model.library
        gone = {entry.key[0] for entry in known.entries} - {entry.key[0] for entry in kept}
        self.model.show_library(Library(tuple(kept), known.past.without(gone)))

    def _learn(self) -> None:
        if (library := ask_and_learn(self.model.library, self._store, self)) is not None:
            self.model.show_library(library)

    def _import(self) -> None:
        """Merge a library file into the table, asking first if it would replace entries."""
        title = tr("Import a library")
        if path := ask_open_path(self, title, table_filters()):
            try:
                imported = read_library(path)
            except InputError as error:
                show_error(self, title, str(error))
                return
            known = self.model.library
            replaced = len({e.key for e in imported.entries} & {e.key for e in known.entries})
            question = trn(
                "{n} entry in the library will take the new figures.",
                "{n} entries in the library will take the new figures.",
                replaced,
            )
            if not replaced or confirm(self, title, question, tr("Replace in the library")):
                self.model.show_library(known.updated(imported))

    def _export(self) -> None:
        title = tr("Export the library")
        filters = tr("Excel workbook") + " (*.xlsx);;CSV (*.csv)"
        if path := ask_save_path(self, title, filters, tr("Procedures")):
            try:
                write_sheets(path, library_sheet(self.model.library))
            except InputError as error:
                show_error(self, title, str(error))


def _button(bar: QHBoxLayout, text: str, run: Callable[[], None]) -> QPushButton:
    """Add a button that calls `run` to the bar, and return it."""
    button = QPushButton(text, autoDefault=False)
    button.clicked.connect(run)
    bar.addWidget(button)
    return button
