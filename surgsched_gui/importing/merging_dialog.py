"""An import into a day that already has patients or resources, and may hold the user's work."""

from collections.abc import Hashable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from solver.language import tr, trn
from solver.merging import Difference, Side
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.importing.dialog import ImportDialog, Result
from surgsched_gui.widgets.difference_table import DifferenceTable


class MergingDialog(ImportDialog[Result]):
    """Shows the day's values beside the file's before anything changes, and lets the user pick."""

    def __init__(
        self, title: str, origin: Path | str, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(title, origin, store, parent)
        self.kept: dict[Hashable, Side] = {}
        """Whose value the user has chosen to keep, by the key of each difference."""
        self.differences = DifferenceTable(tr("In the file"))
        self.differences.chosen.connect(self._keep)
        self.tabs.setTabVisible(self.tabs.addTab(self.differences, tr("What changes")), False)

    def show_update(self, differences: Sequence[Difference]) -> None:
        """Show how the file differs from the day, and let the user choose the values to keep.

        Call this after the preview is shown. With no differences, their tab is hidden.
        """
        self._show_differences(differences, tr("What changes"), can_choose=True)
        if not (differences and self.go.isEnabled()):
            return
        replaced = sum(
            one.kept is Side.THEIRS and one.changed_by is not Side.THEIRS for one in differences
        )
        if conflicts := sum(one.is_conflict and one.key not in self.kept for one in differences):
            text = trn(
                "The file and your day disagree in {n} place. Check the tick in the red row.",
                "The file and your day disagree in {n} places. Check the ticks in the red rows.",
                conflicts,
            )
        elif replaced:
            text = trn("{n} of your entries is lost.", "{n} of your entries are lost.", replaced)
        else:
            text = tr("The ticked values are kept. Click another value to keep that one.")
        self._conclude(text, wrong=bool(conflicts or replaced))

    def show_losses(self, lost: Sequence[Difference]) -> None:
        """Show what replacing the day's data would lose. Call this after the preview is shown."""
        self._show_differences(lost, tr("What is lost"), can_choose=False)
        if lost and self.go.isEnabled():
            text = trn(
                "Replacing loses the {n} entry shown above.",
                "Replacing loses the {n} entries shown above.",
                len(lost),
            )
            self._conclude(text, wrong=True)
            self.go.setText(tr("Replace"))

    def _conclude(self, text: str, *, wrong: bool) -> None:
        """Show the text in the status line, and bring the tab of differences to the front."""
        if skipped := len(self.options.skipped_rows):
            text += " " + trn("{n} row is left out.", "{n} rows are left out.", skipped)
        self.say(text, wrong=wrong)
        self.tabs.setCurrentWidget(self.differences)

    def _show_differences(
        self, differences: Sequence[Difference], title: str, *, can_choose: bool
    ) -> None:
        self.differences.show_differences(differences, can_choose=can_choose)
        tab = self.tabs.indexOf(self.differences)
        self.tabs.setTabText(tab, title)
        self.tabs.setTabVisible(tab, bool(differences))

    def _keep(self, choices: dict[Hashable, Side]) -> None:
        """Note which values the user has chosen to keep, and show the result again."""
        self.kept |= choices
        if self.examined is not None:
            self.present(self.examined)
            self.differences.view.setFocus()
