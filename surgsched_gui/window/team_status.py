"""A quiet line beside the menus, for as long as this PC and its team are out of step."""

from PySide6.QtWidgets import QLabel, QMainWindow

from solver.language import tr
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.window.team import describe_conflict_copies


class TeamStatus(QLabel):
    """Says that the local copy is in use, that a change waits, or that copies are in conflict.

    It stands in the menu bar, so that its coming and going moves nothing else.
    """

    def __init__(self, store: HospitalStore, window: QMainWindow) -> None:
        super().__init__()
        self._store = store
        self._bar = window.menuBar()
        line = self.fontMetrics().height()
        self.setContentsMargins(0, line // 6, line // 2, 0)
        if self._bar.isNativeMenuBar():  # On macOS the menus are outside the window.
            window.statusBar().addPermanentWidget(self)
        else:
            self._bar.setCornerWidget(self)
        self.hide()
        store.exchanged.connect(self._show_state)

    def _show_state(self) -> None:
        text, details = self._state()
        self.setText(text)
        self.setToolTip(plain_tooltip(details))
        self.setVisible(bool(text))
        if self._bar.cornerWidget() is self:
            self._bar.setCornerWidget(self)  # The bar measures its corner only when it is set.

    def _state(self) -> tuple[str, str]:
        """Return the label's text and tooltip. Both are empty if there is nothing to report."""
        store = self._store
        if store.team_folder is None:
            return "", ""
        if store.has_unsent:
            return tr(
                "Using this computer's copy. A change is waiting for the team."
            ), store.problem
        if store.problem:
            return tr("Using this computer's copy of the team's hospital."), store.problem
        if store.conflict_copies:
            return tr("The team's folder holds conflicting copies."), describe_conflict_copies(
                store
            )
        return "", ""
