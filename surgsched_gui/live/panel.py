"""The During the day tab."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QPushButton,
    QSplitter,
    QStackedLayout,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from solver.following import find_contradictions
from solver.language import tr
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.live.actions import DayActions, computer_time
from surgsched_gui.live.change_list import ChangeList
from surgsched_gui.live.follower import Follower
from surgsched_gui.live.patient_card import PatientCard
from surgsched_gui.live.patient_list import PatientList
from surgsched_gui.live.records import now_of
from surgsched_gui.live.stage_row import LATER_MINUTES
from surgsched_gui.live.start_page import StartPage
from surgsched_gui.live.time_field import TimeField
from surgsched_gui.widgets.commands import tool_button
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits, set_tone

_CLOCK_DIGITS = 28
"""The width, in digits, that the controls for the time now need beside the tick box."""


class LivePanel(QWidget):
    """The During the day tab, where the user records what happens and sees what it changes."""

    message = Signal(str)

    def __init__(
        self, document: Document, hospital_store: HospitalStore, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self._document = document
        self.follower = Follower(document, self)
        self.day_actions = DayActions(self.follower, hospital_store, self)
        self.live_actions = self.day_actions.all
        self.start_page = StartPage(document, self.day_actions)
        self.now = TimeField(tr("The time now"), document, self._take_time)
        self.later = QToolButton()
        self.later.setText(tr("+{minutes} min", minutes=LATER_MINUTES))
        self.later.setToolTip(tr("Move the time now on"))
        self.clock = QToolButton()
        self.clock.setIcon(icon("clock"))
        self.clock.setToolTip(tr("Take the computer's time"))
        self.clock.setAccessibleName(self.clock.toolTip())
        self.patients = PatientList(document)
        self.card = PatientCard(self.follower)
        self.changes = ChangeList(self.follower)
        self.as_planned = self.start_page.tick_box()
        self.replan = QPushButton(self.day_actions.replan.text())
        self.emergency = QPushButton(self.day_actions.emergency.icon(), "")
        self.more = QMenu(tr("More"), self)
        self._buttons = QHBoxLayout()
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self._following_page())
        go_to_time = self.day_actions.go_to_time
        self.later.clicked.connect(lambda: go_to_time(now_of(document.day) + LATER_MINUTES))
        self.clock.clicked.connect(lambda: go_to_time(computer_time(document.day)))
        self.replan.clicked.connect(self.day_actions.replan.trigger)
        self.now.refused.connect(self.message)
        self.follower.message.connect(self.message)
        self.follower.changed.connect(self._refresh)
        self.follower.replanner.busy_changed.connect(self._mark_replan)
        self._refresh()

    def offer_learning(self, learn: QAction) -> None:
        """Add the command that learns from the day's times to the menus, before their export."""
        export = self.day_actions.export
        self.more.insertAction(export, learn)
        self.live_actions.insert(self.live_actions.index(export), learn)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Hide the tick box if it would be cut short. The More menu has the same option."""
        needed = self.as_planned.sizeHint().width() + digits(self, _CLOCK_DIGITS)
        self.as_planned.setVisible(self.width() >= needed)
        self._fit_buttons()

    def _following_page(self) -> QWidget:
        """Build the page that is shown while the day is being followed."""
        actions = self.day_actions
        clock = QHBoxLayout()
        for widget in plain_label(tr("Now")), self.now, self.later, self.clock:
            clock.addWidget(widget)
        clock.addStretch()
        clock.addWidget(self.as_planned)
        self.emergency.setAccessibleName(actions.emergency.iconText())
        self.emergency.setToolTip(actions.emergency.toolTip())
        self.emergency.clicked.connect(actions.emergency.trigger)
        rooms = QPushButton(actions.rooms.title())
        rooms.setMenu(actions.rooms)
        more = self.more
        more.setIcon(icon("more"))
        more.addActions([actions.as_planned, actions.at_once, actions.export, actions.stop])
        buttons = self._buttons
        buttons.setSpacing(4)
        for button in self.emergency, rooms, self.replan:
            buttons.addWidget(button)
        # So that the pane can be narrow.
        for wide, least in (self.as_planned, 12), (self.emergency, 4), (rooms, 12):
            wide.setMinimumWidth(digits(self, least))
        buttons.addWidget(tool_button(more.menuAction()))
        upper = QWidget()
        column = QVBoxLayout(upper)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.patients, 1)
        column.addWidget(self.card)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(upper)
        splitter.addWidget(self.changes)
        splitter.setSizes([3_000, 1_000])
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(clock)
        layout.addLayout(buttons)
        layout.addWidget(splitter, 1)
        return page

    def _take_time(self, clock: int | None) -> None:
        if clock is None:
            raise ValueError(tr("Type the time now, such as 10:40."))
        self.day_actions.go_to_time(clock)

    def _refresh(self) -> None:
        project = self._document.project
        following = project.day.now is not None and project.plan is not None
        self.day_actions.refresh()
        self._pages.setCurrentIndex(following)
        if not self.isVisible():
            return
        if not following:
            self.start_page.refresh()
            return
        contradictions = find_contradictions(project.day)
        flagged = {
            project.day.patients[f.patient].id for f in contradictions if f.patient is not None
        }
        self.now.show_time(project.day.now)
        self.patients.refresh(flagged)
        self.card.refresh()
        self.changes.refresh(contradictions)
        self._mark_replan()

    def _mark_replan(self) -> None:
        """Highlight the re-plan button if re-planning is needed and not yet running."""
        needed = self.follower.replan_needed and not self.follower.replanner.refitting
        set_tone(self.replan, "primary" if needed else "")
        self._fit_buttons()

    def _fit_buttons(self) -> None:
        """Show only the emergency button's icon if the pane is too narrow for all the labels."""
        action = self.day_actions.emergency
        self.emergency.setText(action.iconText())
        wanted = [self._buttons.itemAt(n) for n in range(self._buttons.count())]
        widths = [item.sizeHint().width() + self._buttons.spacing() for item in wanted if item]
        if sum(widths) - self._buttons.spacing() > self.width():
            self.emergency.setText("")
