"""The frame of every import: choices, columns, preview, problems and one button."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, Generic, Protocol, TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from solver.columns import Layout, ReadOptions
from solver.importing import Reading
from solver.language import tr, trn
from solver.learning import Hospital
from solver.model import Fault, InputError
from solver.tables import Source
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.importing.choices import FileChoices
from surgsched_gui.importing.column_list import ColumnList
from surgsched_gui.importing.examiner import Examiner
from surgsched_gui.importing.file_model import FileModel
from surgsched_gui.importing.preview import Preview, PreviewModel, table_view
from surgsched_gui.importing.problem_list import ProblemList
from surgsched_gui.widgets.commands import dialog_buttons
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.style import digits, set_tone


class Examined(Protocol):
    """Any result of parsing a table to import. Its `reading` holds the rows, errors and notes."""

    reading: Reading


Result = TypeVar("Result", bound=Examined)
_PREVIEW = 0
"""The index of the tab that shows the preview."""
_CELLS = 1
"""The index of the tab that shows the file's cells."""
_MOST_SCREEN_HEIGHT = 0.88
"""The largest share of the screen's height that a dialog takes when it opens."""
_MOST_SCREEN_WIDTH = 0.92
"""The largest share of the screen's width that a dialog takes when it opens."""


class ImportDialog(QDialog, Generic[Result]):
    """The base of the import dialogs, which preview a table and let the user correct it.

    A subclass says how to read the table in `examination`, and how to show the result in `present`.
    """

    def __init__(
        self, title: str, origin: Path | str, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self._pasted = not isinstance(origin, Path)
        name = origin.name if isinstance(origin, Path) else tr("pasted rows")
        self.setWindowTitle(tr("{title}: {name}", title=title, name=name))
        self.store = store
        self.options = ReadOptions()
        self.examined: Result | None = None
        self._examiner = Examiner(origin, self)
        self._examiner.finished.connect(self._show_result)
        self._examiner.failed.connect(self._show_failure)
        self._examiner.progressed.connect(self._show_progress)
        self._can_accept = False
        self._accept_when_read = False
        self._make_parts()
        self._lay_out()
        self._connect_parts()
        QTimer.singleShot(0, self, self.read_again)

    def examination(self) -> Callable[[Source, ReadOptions], Result]:
        """Return the function that reads the table.

        It runs on another thread, and must touch no widget.
        """
        raise NotImplementedError

    def present(self, result: Result) -> None:
        """Show the result of parsing the table. A subclass must fill in the preview and button."""
        raise NotImplementedError

    def offer(self, preview: Preview, verb: str, *, despite_faults: bool = False) -> None:
        """Show the preview and any problems, and label the import button with `verb`.

        The button is enabled if there are rows and no faults. With `despite_faults`, rows are
        enough.
        """
        assert self.examined is not None
        reading = self.examined.reading
        self._preview.show_preview(preview)
        self.go.setText(verb)
        self._can_accept = bool(preview.rows) and (despite_faults or not reading.faults)
        self.go.setEnabled(self._can_accept)
        self.problems.show_all(reading.faults, reading.notes)
        rows = self._faulty_rows()
        self.skip.setVisible(bool(rows) and not despite_faults)
        self.skip.setText(trn("&Leave out this row", "&Leave out these {n} rows", len(rows)))
        if rows and not despite_faults:
            text = trn(
                "{n} row has a problem. Type over the red cell, or leave the row out.",
                "{n} rows have problems. Type over the red cells, or leave the rows out.",
                len(rows),
            )
        elif reading.source.doubts:
            text = tr("Choose the encoding in which the names read right, at the top.")
        elif reading.faults and not self._can_accept:
            text = tr("The file cannot be read yet. Check the choices and the columns above.")
        elif not preview.rows:
            text = tr("There is nothing to import.")
        elif skipped := self.options.skipped_rows:
            text = trn("{n} row is left out.", "{n} rows are left out.", len(skipped))
        else:
            text = tr("No problems found.")
        self.say(text, wrong=not self._can_accept)
        if not self._can_accept:
            self.tabs.setCurrentIndex(_CELLS)
        elif not (self.options.edits or self.options.skipped_rows):
            self.tabs.setCurrentIndex(_PREVIEW)

    def hold_back(self, question: str) -> None:
        """Disable the import button, and show the `question` that the user has to answer first.

        Call it after the preview is shown, which would enable the button again.
        """
        self._can_accept = False
        self.go.setEnabled(False)
        self.say(question, wrong=True)

    def remembering(self, layout: Layout, hospital: Hospital) -> Hospital:
        """Return the hospital with the user's column choices for files with these headers."""
        if not (self.options.columns and any(layout.headers)):
            return hospital
        left_out = {layout.signature: tuple(sorted(layout.left_out))}
        return replace(
            hospital,
            column_mappings=hospital.column_mappings | {layout.signature: layout.columns},
            columns_left_out=hospital.columns_left_out | left_out,
        )

    def say(self, text: str, *, wrong: bool = False) -> None:
        """Show the text in the status line, in the warning colour if `wrong` is True."""
        self.status.setText(text)
        set_tone(self.status, "late" if wrong else "")

    @property
    def busy(self) -> bool:
        """True while the table is being read."""
        return self._examiner.busy

    def change(self, **changes: Any) -> None:
        """Set these fields of the read options, and read the table again."""
        self.options = replace(self.options, **changes)
        self.read_again()

    def read_again(self) -> None:
        self._examiner.start(self.options, self.examination())

    def accept(self) -> None:
        """Remember the user's choices and close the dialog, if the table can be imported.

        A click that comes while the table is being read takes effect once that is done.
        """
        self._accept_when_read = self.busy
        if not self.busy and self._can_accept:
            assert self.examined is not None
            self.store.update(self.remembering(self.examined.reading.layout, self.store.hospital))
            super().accept()

    def done(self, code: int) -> None:
        self._examiner.shutdown()
        super().done(code)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Keep Enter from importing while the cells or the problems have the focus."""
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (enter and self.focusWidget() in (self.cells, self.problems)):
            super().keyPressEvent(event)

    def _make_parts(self) -> None:
        self.choices = FileChoices()
        self.columns = ColumnList()
        self._file, self._preview = FileModel(), PreviewModel()
        self.cells = table_view(self._file, tr("The file's cells"))
        self.preview = table_view(self._preview, tr("Preview"))
        self.preview.verticalHeader().hide()
        self.tabs = QTabWidget()
        self.tabs.setObjectName("pane")
        self.tabs.addTab(self.preview, tr("Preview"))
        self.tabs.addTab(self.cells, tr("The file's cells"))
        self.problems = ProblemList()
        self.status = ElidedLabel()
        self.say(tr("Reading…"))
        self.skip = QPushButton(autoDefault=False)
        self.go = QPushButton(tr("Import"), default=True)
        self.go.setEnabled(False)
        set_tone(self.go, "primary")
        self.extras = QVBoxLayout()
        """The layout in which a subclass puts its own tick boxes and notes."""
        self.footer = QHBoxLayout()

    def _lay_out(self) -> None:
        panes = QSplitter(childrenCollapsible=False)
        panes.addWidget(self.columns)
        panes.addWidget(self.tabs)
        panes.setStretchFactor(1, 1)
        verdict = QHBoxLayout()
        verdict.addWidget(self.status, 1)
        verdict.addWidget(self.skip)
        last = QHBoxLayout()
        last.addLayout(self.footer)
        last.addWidget(dialog_buttons(self, self.go), 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self.choices)
        layout.addSpacing(digits(self, 1))
        layout.addWidget(panes, 1)
        layout.addLayout(verdict)
        layout.addWidget(self.problems)
        layout.addLayout(self.extras)
        layout.addLayout(last)
        self.skip.hide()
        self.problems.hide()
        fit_to_screen(self, 160, 46)

    def _connect_parts(self) -> None:
        self.choices.changed.connect(self._choose)
        self.columns.changed.connect(
            lambda columns, left_out: self.change(columns=columns, left_out=left_out)
        )
        self._file.edited.connect(self._edit)
        self._file.ticked.connect(self._tick)
        self.problems.pointed_at.connect(self._point_at)
        self.problems.opened.connect(self._mend)
        self.skip.clicked.connect(self._skip_faulty_rows)

    def _choose(self, option: str, value: object) -> None:
        """Change one read option, and reset the others that depend on it."""
        changes: dict[str, Any] = {option: value}
        if option in ("sheet", "encoding", "header_row"):  # the table is another one now
            changes = dict.fromkeys(("header_row", "left_out", "date", "day")) | changes
            changes["columns"] = {}
        if option == "sheet":
            changes |= {"edits": {}, "skipped_rows": frozenset()}
        if option == "date_order":
            changes["date"] = None
        self.change(**changes)

    def _edit(self, row: int, column: int, text: str) -> None:
        """Read the table again with this text in place of one cell. The file is not changed."""
        self.change(edits={**self.options.edits, (row, column): text})

    def _tick(self, row: int, taken: bool) -> None:
        """Include the row in the import if `taken` is True, and otherwise leave it out."""
        skipped = self.options.skipped_rows
        self.change(skipped_rows=skipped - {row} if taken else skipped | {row})

    def _faulty_rows(self) -> set[int]:
        faults = self.examined.reading.faults if self.examined else []
        return {fault.row for fault in faults if fault.row is not None}

    def _skip_faulty_rows(self) -> None:
        self.change(skipped_rows=self.options.skipped_rows | self._faulty_rows())

    def _point_at(self, fault: Fault) -> None:
        """Show and select the cell that has this fault."""
        if (index := self._file.place_of(fault.row, fault.column)).isValid():
            self.tabs.setCurrentIndex(_CELLS)
            self.cells.setCurrentIndex(index)
            self.cells.scrollTo(index)

    def _mend(self, fault: Fault) -> None:
        """Start editing the cell that has this fault."""
        index = self._file.place_of(fault.row, fault.column)
        if index.isValid() and index.column() > 0:
            self.cells.setFocus()
            self.cells.edit(index)

    def _show_result(self, result: Result) -> None:
        first, self.examined = self.examined is None, result
        self.choices.show_reading(result.reading, pasted=self._pasted)
        self.columns.show_layout(result.reading.layout)
        self._file.show_reading(result.reading)
        self.present(result)
        if first and self._can_accept:
            self.go.setFocus()
        elif first and result.reading.faults:
            fault = min(result.reading.faults, key=lambda fault: fault.row or 0)
            self.cells.scrollTo(self._file.place_of(fault.row, fault.column))
        if self._accept_when_read:
            self.accept()

    def _show_failure(self, error: InputError) -> None:
        self.examined = None
        self._can_accept = self._accept_when_read = False
        self.go.setEnabled(False)
        self.skip.hide()
        self._file.show_reading(None)
        self._preview.show_preview(Preview())
        self.problems.show_all(error.faults, [])
        self.say(tr("The file cannot be read."), wrong=True)
        if (source := self._examiner.source) is not None:
            self.choices.show_source(source, self.options.sheet)

    def _show_progress(self, row: int) -> None:
        self.say(tr("Reading row {row:,}…", row=row))


def fit_to_screen(dialog: QDialog, width_in_digits: int, lines: int) -> None:
    """Resize the dialog to this many digits across and lines of text down, within the screen."""
    room = dialog.screen().availableGeometry()
    height = min(lines * dialog.fontMetrics().height(), round(room.height() * _MOST_SCREEN_HEIGHT))
    dialog.resize(
        min(digits(dialog, width_in_digits), round(room.width() * _MOST_SCREEN_WIDTH)), height
    )
