"""The dialog that learns durations from the times recorded on the open day."""

from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from solver.language import tr
from solver.learning import Library, LibraryRevision, recorded_cases, revise
from solver.model import Day
from surgsched_gui.importing import PreviewModel, fit_to_screen, table_view
from surgsched_gui.library.before_and_after import ReplaceBox, before_and_after, verdict
from surgsched_gui.library.recorded_list import RecordedList
from surgsched_gui.widgets.commands import dialog_buttons
from surgsched_gui.widgets.messages import plain_label, show_note
from surgsched_gui.widgets.style import set_tone


class TodayDialog(QDialog):
    """Lets the user tick today's recorded durations, and previews the change to the library."""

    def __init__(
        self, times: RecordedList, notes: list[str], known: Library, parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Learn from today's times"))
        self.times, self._notes, self._known = times, notes, known
        self.revision = LibraryRevision(known)
        self._rows = PreviewModel()
        self.table = table_view(self._rows, tr("Preview"))
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setStretchLastSection(True)
        self.status = plain_label(wrap=True)
        self.replacing = ReplaceBox()
        self.go = QPushButton()
        set_tone(self.go, "primary")
        self._lay_out()
        self.replacing.toggled.connect(self._propose)
        self.times.itemChanged.connect(self._propose)
        self._propose()
        self.go.setDefault(True)
        self.go.setFocus()

    def _propose(self) -> None:
        """Compute and show how the ticked durations would change the library."""
        cases = self.times.ticked
        self.revision = revise(self._known, cases, replacing=self.replacing.isChecked())
        self._rows.show_preview(before_and_after(self.revision))
        lines = verdict(self.revision) if cases else "", self.times.note, *self._notes
        self.status.setText("\n".join(filter(None, lines)))
        self.go.setText(self.replacing.verb)
        self.go.setEnabled(self.revision.changes_anything)

    def _lay_out(self) -> None:
        last = QHBoxLayout()
        last.addWidget(self.replacing)
        last.addWidget(dialog_buttons(self, self.go), 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self.status)
        layout.addWidget(self.times, 1)
        layout.addWidget(self.table, 1)
        layout.addLayout(last)
        fit_to_screen(self, 104, 32)


def ask_and_learn_today(known: Library, day: Day, parent: QWidget) -> Library | None:
    """Let the user learn from the day's recorded times, and return the updated library.

    Return None if no time is recorded or the user cancels.
    """
    cases, notes = recorded_cases(day)
    if not cases:
        text = tr("There is no recorded time to learn from.")
        show_note(parent, tr("Learn from today's times"), "\n".join([text, *notes]))
        return None
    dialog = TodayDialog(RecordedList(cases, day, known), notes, known, parent)
    library = dialog.revision.library if dialog.exec() else None
    dialog.deleteLater()
    return library
