"""The dialogs for merging a colleague's saved edits with the user's."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QVBoxLayout, QWidget

from solver.language import tr
from solver.merging import Difference, Merge, Side, describe_arrival
from surgsched_gui.widgets.commands import dialog_buttons
from surgsched_gui.widgets.difference_table import DifferenceTable
from surgsched_gui.widgets.messages import plain_label, plain_tooltip, show_note
from surgsched_gui.widgets.style import digits


class MergeDialog(QDialog):
    """Asks which value to keep for each field that both the user and a colleague have changed.

    Nothing is ticked at first, so that Enter cannot drop anybody's work.
    """

    def __init__(self, parent: QWidget, path: Path, copy: Path, merge: Merge) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Someone else has saved this day"))
        self.choices = dict(merge.choices)
        self.wants_copy = False
        self._conflicts = [one for one in merge.differences if one.is_conflict]
        text = tr(
            "{name} has been changed elsewhere since you opened it. You have both changed what is "
            "shown here: tick the value to keep. All other changes of both of you are kept.",
            name=path.name,
        )
        self.differences = DifferenceTable(tr("Your colleague's"))
        self.differences.chosen.connect(self._choose)
        self.go = QPushButton(tr("Merge and save"), default=True)
        self.copy = QPushButton(tr("Save a copy"), autoDefault=False)
        self.copy.setToolTip(
            plain_tooltip(tr("Save a copy keeps both: yours becomes {name}.", name=copy.name))
        )
        self.copy.clicked.connect(self._save_copy)
        buttons = dialog_buttons(self, self.go)
        buttons.addButton(self.copy, QDialogButtonBox.ButtonRole.ActionRole)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(text, wrap=True))
        layout.addWidget(self.differences, 1)
        layout.addWidget(buttons)
        self.resize(digits(self, 120), 22 * self.fontMetrics().height())
        self._choose({})

    def _choose(self, choices: dict[Hashable, Side]) -> None:
        """Record these choices, and enable merging once every conflict is decided."""
        self.choices |= choices
        undecided = {one.key for one in self._conflicts} - self.choices.keys()
        shown = [replace(one, kept=self.choices.get(one.key, one.kept)) for one in self._conflicts]
        self.differences.show_differences(shown, undecided=undecided)
        self.go.setEnabled(not undecided)

    def _save_copy(self) -> None:
        self.wants_copy = True
        self.accept()


def tell_what_arrived(parent: QWidget, differences: Sequence[Difference]) -> None:
    """List the colleague's changes that the user was not asked about, alerts first."""
    arrived = [one for one in differences if one.kept is not Side.OURS and not one.is_conflict]
    arrived.sort(key=lambda one: one.field != "alerts")
    if arrived:
        heading = tr("A colleague had saved this day. The file now has your changes, and theirs:")
        lines = [heading, *(f"  • {describe_arrival(one)}" for one in arrived)]
        show_note(parent, tr("Someone else has saved this day"), "\n".join(lines))
