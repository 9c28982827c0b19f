"""What the tab shows until the day is followed."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from solver.language import tr
from solver.model import format_clock
from surgsched_gui.document import Document
from surgsched_gui.gantt import clock_of_day
from surgsched_gui.live.actions import DayActions, computer_time
from surgsched_gui.widgets.messages import plain_label, plain_tooltip
from surgsched_gui.widgets.style import digits, heading, set_tone, toned_label


class StartPage(QWidget):
    """The page that asks for the time now, and has the button that starts following the day."""

    def __init__(self, document: Document, actions: DayActions) -> None:
        super().__init__()
        self._document = document
        self._actions = actions
        self.time = QLineEdit()
        self.time.setAccessibleName(tr("The time now"))
        self.time.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.time.setFixedWidth(digits(self, 9.5))
        self.button = QPushButton(tr("Follow the day"))
        self.problem = toned_label("", "late", wrap=True)
        self.time.returnPressed.connect(self.button.click)
        self.button.clicked.connect(self._begin)
        about = tr(
            "Enter what goes differently from the plan: a late case, a cancellation, a closed "
            "room, an emergency. The rest is re-planned with few changes, and they are listed."
        )
        row = QHBoxLayout()
        for widget in plain_label(tr("The time now")), self.time, self.button:
            row.addWidget(widget)
        row.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(*[self.fontMetrics().height()] * 4)
        layout.setSpacing(self.fontMetrics().height() * 2 // 3)
        layout.addWidget(heading(tr("Keep the plan true as the day goes on"), 1.2))
        layout.addWidget(toned_label(about, "muted", wrap=True))
        layout.addLayout(row)
        layout.addWidget(self.tick_box())
        layout.addWidget(self.problem)
        layout.addStretch()

    def tick_box(self) -> QCheckBox:
        """Return a new tick box that stays in step with the menu's "Take the past as planned"."""
        action = self._actions.as_planned
        box = QCheckBox(action.text())
        box.setChecked(action.isChecked())
        tip = tr(
            "When the time moves on, all that was due by then is recorded as having happened. "
            "You enter only what went differently."
        )
        box.setToolTip(plain_tooltip(tip))
        box.toggled.connect(action.setChecked)
        action.toggled.connect(box.setChecked)
        return box

    def refresh(self) -> None:
        """Fill in the computer's time, or the day's start if that time is after the plan's end."""
        day, plan = self._document.day, self._document.project.plan
        self.button.setEnabled(plan is not None)
        set_tone(self.problem, "muted")
        self.problem.setText(tr("Plan the day first.") if plan is None else "")
        end = max((case.recovery.end.longest for case in plan.cases), default=0) if plan else 0
        now = computer_time(day)
        self.time.setText(format_clock(now if day.minute(now) <= end else day.start))

    def _begin(self) -> None:
        try:
            clock = clock_of_day(self._document.day, self.time.text())
        except ValueError as error:
            set_tone(self.problem, "late")
            self.problem.setText(str(error))
        else:
            self._actions.go_to_time(clock)
