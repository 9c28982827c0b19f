"""The toolbar's fields: the date, the goal and how hard to search."""

import datetime
from dataclasses import replace

from PySide6.QtCore import QDate, QLocale, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QComboBox, QDateEdit, QHBoxLayout, QWidget

from solver.language import tr
from solver.model import Algorithm, Effort, Objective
from surgsched_gui.document import Document
from surgsched_gui.planning.advanced import AdvancedDialog
from surgsched_gui.planning.goal_switch import GoalSwitch
from surgsched_gui.planning.planner import BackgroundPlanner
from surgsched_gui.widgets.commands import command, pass_undo_on, push_button
from surgsched_gui.widgets.style import digits, toned_label

_NO_DATE = QDate(1900, 1, 1)
"""The date that stands for "No date", because a Qt date field cannot be empty."""


class PlanningControls(QWidget):
    """The toolbar's fields for the date, the goal and the search effort, and the Plan button."""

    reshaped = Signal()
    """Emitted when the controls may need a different width."""

    def __init__(self, document: Document, planner: BackgroundPlanner) -> None:
        super().__init__()
        self._document = document
        self._shape: object = None
        self.date = _DateField()
        self._planner = planner
        self.goal = GoalSwitch()
        self.effort = _effort_box(
            {
                Effort.QUICK: tr("A second or less for 40 patients."),
                Effort.NORMAL: tr(
                    "Two to five seconds for 40 patients. It ends once the plan stops improving."
                ),
                Effort.THOROUGH: tr(
                    "Up to half a minute for 40 patients. It helps most when beds are short."
                ),
            }
        )
        self.advanced_action = command(self, tr("&Advanced…"), self._ask_advanced)
        self._custom = push_button(self.advanced_action, "link")
        self.plan_button = push_button(planner.plan_action, "primary")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addStretch()
        for name, field in (
            (tr("Date"), self.date),
            (tr("Goal"), self.goal),
            (tr("Search"), self.effort),
        ):
            field.setAccessibleName(name)
            layout.addSpacing(digits(self, 1))
            layout.addWidget(toned_label(name, "muted"))
            layout.addWidget(field)
        layout.addWidget(self._custom)
        layout.addSpacing(digits(self, 1))
        layout.addWidget(self.plan_button)
        pass_undo_on(self.date)
        self.date.dateChanged.connect(self._set_date)
        self.goal.chosen.connect(self._set_goal)
        self.effort.currentIndexChanged.connect(self._set_effort)
        document.changed.connect(self._refresh)
        self._refresh()

    def _set_date(self, date: QDate) -> None:
        chosen = None if date == _NO_DATE else datetime.date(date.year(), date.month(), date.day())
        self._document.edit_day(tr("Date"), replace(self._document.day, date=chosen))

    def _set_goal(self, goal: Objective) -> None:
        """Change the goal, and tell the user if that also changes the algorithm."""
        before = self._document.project.settings
        settings = (
            replace(before, objective=goal) if goal.is_the_papers else before.finishing_on_time()
        )
        self._document.edit_settings(tr("Goal"), settings)
        if settings.algorithm is not before.algorithm:
            text = tr(
                "{algorithm} cannot plan this goal, so the automatic search takes its place.",
                algorithm=before.algorithm.upper(),
            )
            self._planner.message.emit(text)

    def _set_effort(self, index: int) -> None:
        settings = replace(self._document.project.settings, effort=list(Effort)[index])
        self._document.edit_settings(tr("Search"), settings)

    def _ask_advanced(self) -> None:
        project = self._document.project
        dialog = AdvancedDialog(project.day, project.settings, self.window(), project.current_plan)
        if dialog.exec():
            self._document.edit_settings(tr("Advanced"), dialog.settings())
        dialog.deleteLater()

    def _refresh(self) -> None:
        settings = self._document.project.settings
        with QSignalBlocker(self.date), QSignalBlocker(self.effort):
            self.date.show_date(self._document.day.date)
            self.goal.show_goal(settings.objective)
            self.effort.setCurrentIndex(list(Effort).index(settings.effort))
        # Advanced settings override the effort, so they must not go unnoticed.
        overrides = [settings.algorithm.upper()] if settings.algorithm is not Algorithm.AUTO else []
        if settings.seconds is not None:
            overrides.append(tr("{seconds:g} s", seconds=settings.seconds))
        self._custom.setText(", ".join(overrides))
        self._custom.setVisible(bool(overrides))
        self.effort.setVisible(not overrides)
        if self._shape != (shape := (settings.objective, overrides)):
            self._shape = shape
            self.reshaped.emit()


class _DateField(QDateEdit):
    """A date field that can show "No date", and jumps to today when the user first edits it."""

    def __init__(self) -> None:
        super().__init__()
        self.setCalendarPopup(True)
        self.setKeyboardTracking(False)
        self.setMinimumDate(_NO_DATE)
        self.setSpecialValueText(tr("No date"))
        self.calendarWidget().setMinimumSize(digits(self, 36), self.fontMetrics().height() * 15)
        chinese = self.locale().language() == QLocale.Language.Chinese
        self.setDisplayFormat("yyyy-MM-dd" if chinese else "d MMM yyyy")

    def show_date(self, date: datetime.date | None) -> None:
        shown = _NO_DATE if date is None else QDate(date.year, date.month, date.day)
        if shown != self.date():
            self.setDate(shown)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Make Tab leave the field at once.

        With no date set, Qt would step through day, month and year for ever.
        """
        return self.window().focusNextPrevChild(forward)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._begin_at_today()
        super().mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text().isdigit():
            self._begin_at_today()
        super().keyPressEvent(event)

    def stepBy(self, steps: int) -> None:
        if not self._begin_at_today():
            super().stepBy(steps)

    def _begin_at_today(self) -> bool:
        """Set today's date if no date is set, and return True if that was done."""
        unset = self.date() == _NO_DATE
        if unset:
            self.setDate(QDate.currentDate())
            self.setSelectedSection(self.sectionAt(0))
        return unset


def _effort_box(tips: dict[Effort, str]) -> QComboBox:
    """Return a drop-down list of the search efforts, each with its tooltip."""
    box = QComboBox()
    for value, tip in tips.items():
        box.addItem(value.label, value.value)
        box.setItemData(box.count() - 1, tip, Qt.ItemDataRole.ToolTipRole)
    return box
