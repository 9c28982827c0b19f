"""The list of a running day's problems, and of how each logged event changed the plan."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from solver.language import tr
from solver.model import Fault
from surgsched_gui.live.follower import Follower
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.theme import colours

_MOST_LINES = 1_000
"""The list takes no further problems or log entries once it has this many lines."""


class ChangeList(QListWidget):
    """Lists the running day's problems, then how each logged event changed the plan.

    The newest event comes first. Clicking a line selects its patient.
    """

    def __init__(self, follower: Follower, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._follower = follower
        self.setAccessibleName(tr("Changes to the plan"))
        self.setWordWrap(True)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumHeight(3 * self.fontMetrics().height())
        self.itemClicked.connect(self._select)
        self.itemActivated.connect(self._select)

    @property
    def lines(self) -> list[str]:
        return [self.item(row).text().strip() for row in range(self.count())]

    def refresh(self, contradictions: list[Fault]) -> None:
        """Rebuild the list from the day's log of events and from errors in the times entered."""
        project = self._follower.document.project
        log = project.log[::-1]
        self.clear()
        warning, danger = icon("warning", colours().danger), colours().danger
        problems = [
            (
                fault.message,
                None if fault.patient is None else project.day.patients[fault.patient].id,
            )
            for fault in contradictions
        ]
        if project.out_of_date and log and log[0].obstacle:
            cause = tr("The rest cannot be re-planned. {cause}", cause=log[0].obstacle)
            problems.insert(0, (cause, None))
        for text, patient_id in problems[:_MOST_LINES]:
            item = self._add(text, patient_id)
            item.setIcon(warning)
            item.setForeground(danger)
        bold = self.font()
        bold.setBold(True)
        for entry in log:
            if self.count() > _MOST_LINES:
                break
            self._add(entry.heading, None).setFont(bold)
            # A new room or time means a phone call; a new bed can wait.
            for change in sorted(entry.changes, key=lambda change: not change.moved):
                item = self._add(f"    {change}", change.patient_id)
                if not change.moved:
                    item.setForeground(colours().muted)
        if not self.count():
            self._add(tr("Changes to the plan are listed here."), None).setForeground(
                colours().muted
            )

    def _add(self, text: str, patient_id: str | None) -> QListWidgetItem:
        item = QListWidgetItem(text, self)
        item.setData(Qt.ItemDataRole.UserRole, patient_id)
        return item

    def _select(self, item: QListWidgetItem) -> None:
        document, patient_id = self._follower.document, item.data(Qt.ItemDataRole.UserRole)
        if patient_id in document.day.patient_by_id:
            document.select(patient_id)
