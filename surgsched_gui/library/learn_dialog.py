"""The dialog that learns durations from a file of past cases."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtWidgets import QPushButton, QWidget

from solver.columns import ReadOptions, identity_columns
from solver.importing import Reading, examine_history
from solver.language import tr
from solver.learning import Library, LibraryRevision, PastCase, revise
from solver.tables import Source
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.importing import ImportDialog, table_filters
from surgsched_gui.library.before_and_after import ReplaceBox, before_and_after, verdict
from surgsched_gui.widgets.file_dialogs import ask_open_path


@dataclass
class Proposal:
    """How a file of past cases was read, and the change to the library that would follow."""

    reading: Reading
    revision: LibraryRevision
    past: list[PastCase]


class LearnDialog(ImportDialog[Proposal]):
    """Reads a file of past cases, and previews how learning from it would change the library."""

    def __init__(
        self, path: Path, known: Library, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(tr("Learn from past days"), path, store, parent)
        self._known = known
        self.replacing = ReplaceBox()
        self.replacing.toggled.connect(self.read_again)
        self.footer.addWidget(self.replacing)
        self.stop = QPushButton(autoDefault=False)
        self.stop.clicked.connect(self._stop_or_go_on)
        self.footer.addWidget(self.stop)
        self.stop.hide()
        self._rows_read = 0
        self._examiner.finished.connect(self.stop.hide)
        self._examiner.failed.connect(self.stop.hide)

    def read_again(self) -> None:
        self._rows_read = 0
        self.stop.setText(tr("&Stop"))
        super().read_again()

    def examination(self) -> Callable[[Source, ReadOptions], Proposal]:
        """Return the function that reads the file and computes the change in the background."""
        remembered = self.store.hospital.column_mappings
        known, replacing = self._known, self.replacing.isChecked()

        def propose(source: Source, options: ReadOptions) -> Proposal:
            history = examine_history(source, options, remembered)
            layout = history.reading.layout
            if names := ", ".join(map(layout.title, identity_columns(layout.headers).values())):
                history.reading.notes.append(tr("Cases are known again by: {names}.", names=names))
            if not all(case.id or case.date for case in history.past):
                note = tr(
                    "Cases with no id and no date are known again only by the order of the rows."
                )
                history.reading.notes.append(note)
            history.reading.notes += history.booking_notes + history.missing()
            revision = revise(known, history.past, replacing=replacing)
            for library in known, revision.library:
                library.experience.habits()  # This takes a moment, so it is done off the window.
            return Proposal(history.reading, revision, history.past)

        return propose

    def present(self, result: Proposal) -> None:
        """Show the durations before and after, with a summary and the number of skipped rows."""
        revision = result.revision
        self.offer(before_and_after(revision), self.replacing.verb, despite_faults=True)
        if revision.changes or revision.known or revision.emergencies:
            rows = len({fault.row for fault in result.reading.faults if fault.row})
            aside = tr("Rows set aside: {rows:,}.", rows=rows) if rows else ""
            self.say(f"{verdict(revision)} {aside}".strip())

    def _show_progress(self, row: int) -> None:
        """Show how far the file has been read.

        A long file takes two passes. Only the second shows a percentage, because the first finds
        the number of rows.
        """
        self.stop.show()
        self._rows_read = max(row, self._rows_read)
        if row < self._rows_read:
            self.say(tr("Learning from the rows: {share:.0%}…", share=row / self._rows_read))
        else:
            super()._show_progress(row)

    def _stop_or_go_on(self) -> None:
        """Stop reading the file, or read it again if it was stopped.

        Unlike Cancel, this leaves the dialog open, so that another sheet can be chosen.
        """
        if not self.busy:
            self.say(tr("Reading…"))
            self.read_again()
            return
        self._examiner.shutdown()
        self._accept_when_read = False
        self.hold_back(tr("Reading was stopped."))
        self.stop.setText(tr("Read &again"))
        if (source := self._examiner.source) is not None:
            self.choices.show_source(source, self.options.sheet)


def ask_and_learn(
    known: Library,
    store: HospitalStore,
    parent: QWidget,
    use_cases: Callable[[list[PastCase]], None] | None = None,
) -> Library | None:
    """Ask for a file of past cases and return the updated library, or None if the user cancels.

    `use_cases` is given the file's cases if they are learnt now, or were all learnt before.
    """
    path = ask_open_path(parent, tr("Learn from past days"), table_filters())
    if path is None:
        return None
    dialog = LearnDialog(path, known, store, parent)
    proposal = dialog.examined if dialog.exec() else None
    if (
        use_cases
        and dialog.examined
        and (proposal or not dialog.examined.revision.changes_anything)
    ):
        use_cases(dialog.examined.past)
    dialog.deleteLater()
    return None if proposal is None else proposal.revision.library
