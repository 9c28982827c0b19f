"""The slider that sets how early patients are sent for."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QSlider, QWidget

from solver.editing import describe_cost
from solver.language import tr
from solver.model import MOST_SEND_EARLY, LogEntry, Plan
from surgsched_gui.document import Document, PlanDue
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits, toned_label


class SendEarly(QWidget):
    """A slider that trades patients waiting in pre-op against rooms waiting for patients.

    It is hidden under the planning goals from the research paper, where nobody waits.
    """

    message = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        # Without tracking, a pull across is one step to undo.
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setTracking(False)
        self.slider.setPageStep(1)
        self.slider.setRange(0, MOST_SEND_EARLY)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setFixedWidth(digits(self, 11))
        self.slider.setAccessibleName(tr("How early patients are sent for"))
        meaning = tr(
            "How early patients are sent for. Later, they wait less in pre-op. Earlier, a room "
            "seldom waits for them, so there is less overtime."
        )
        self.setToolTip(plain_tooltip(meaning))
        self.slider.setAccessibleDescription(meaning)
        self._parts = (
            toned_label(tr("Patients wait less"), "muted"),
            self.slider,
            toned_label(tr("Rooms wait less"), "muted"),
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 8, 2)
        for part in self._parts:
            layout.addWidget(part)
        self.slider.valueChanged.connect(self._choose)
        document.changed.connect(self._refresh)
        self._refresh()

    def _choose(self, step: int) -> None:
        """Store the slider's value `step`, and recompute when patients are sent for.

        One Undo reverts both. A plan that is the hospital's own booking keeps its times.
        """
        title, project = self.slider.accessibleName(), self._document.project
        project = project.with_settings(replace(project.settings, send_early=step))
        plan, due = project.own_plan, self._document.plan_due
        if plan is None or plan.has_scenarios:
            due = None
        elif due is not None:
            due = replace(due, optional=False, new_calls=True)
        elif not project.out_of_date:
            due = PlanDue(self._report, self.message.emit, new_calls=True)
            if (now := project.day.now) is not None:
                due = replace(due, entry=(entry := LogEntry(now, title, ())))
                project = replace(project, log=(*project.log, entry))
        self._document.edit(title, project, due)

    def _report(self, before: Plan, after: Plan) -> None:
        """Tell the user how the new send times affect overtime and waiting."""
        cost = describe_cost(before, after, count=False)
        self.message.emit(f"{tr('New times to send, in the same rooms and orders.')} {cost}")

    def _refresh(self) -> None:
        settings = self._document.project.settings
        if self.slider.value() != settings.send_early:
            with QSignalBlocker(self.slider):
                self.slider.setValue(settings.send_early)
        for part in self._parts:
            part.setVisible(not settings.objective.is_the_papers)
