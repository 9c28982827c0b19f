"""Everything that can be entered for the selected patient."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from solver.language import tr
from solver.model import Case, Patient, Stage, Status, format_clock
from surgsched_gui.live import records
from surgsched_gui.live.events import with_cancellation
from surgsched_gui.live.follower import Follower
from surgsched_gui.live.slips import enter_if_meant
from surgsched_gui.live.stage_row import StageRow
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import heading, set_tone, toned_label

_MOST_ALERT_LETTERS = 160
"""Alerts are cut after this many characters, so that the patient list keeps its space."""


def _next_step(patient: Patient, time: str) -> str:
    """Return the label of the button that moves the patient on, such as into the room, at `time`.

    It is empty for a patient who has finished.
    """
    running, following = records.running_stage(patient), records.next_stage(patient)
    if running is not None and following is not Stage.SURGERY:
        return tr("{stage} ended at {time}", stage=running.label, time=time)
    if following is not None:
        return tr("{stage} started at {time}", stage=following.label, time=time)
    return ""


class PatientCard(QFrame):
    """Shows the selected patient's stages, and lets the user record times or cancel the case."""

    def __init__(self, follower: Follower, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._follower = follower
        self._document = follower.document
        set_tone(self, "card")
        self.name = ElidedLabel()
        self.name.setFont(heading("", 1).font())
        self.alerts = toned_label("", "late", wrap=True)
        self.alerts.setFont(self.name.font())
        self.rows = [StageRow(stage, follower, self) for stage in Stage]
        self.step = QPushButton()
        self.step.clicked.connect(self._take_step)
        self.cancel = QPushButton()
        self.cancel.clicked.connect(self._toggle_cancelled)
        self.hint = ElidedLabel("muted")
        self.confirm = QPushButton(tr("Confirm"))
        self.confirm.setToolTip(tr("Only times that you record or confirm are learnt from."))
        self.assumed = QMenu(self.confirm)
        self.assumed.aboutToShow.connect(self._list_assumed)
        self.confirm.setMenu(self.assumed)
        layout, grid = QVBoxLayout(self), QGridLayout()
        layout.setContentsMargins(8, 5, 8, 6)
        layout.setSpacing(3)
        # The card grows upwards, so with the alerts on top the fields stay under the pointer.
        layout.addWidget(self.alerts)
        layout.addLayout(grid)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(1, 1)
        grid.addWidget(self.name, 0, 0, 1, 2)
        for column, text in enumerate((tr("Start"), tr("End")), 2):
            grid.addWidget(toned_label(text, "muted"), 0, column, Qt.AlignmentFlag.AlignCenter)
        for line, row in enumerate(self.rows, 1):
            for column, widget in enumerate(row.widgets):
                grid.addWidget(widget, line, column)
            row.start.refused.connect(follower.message)
            row.end.refused.connect(follower.message)
        buttons = QHBoxLayout()
        buttons.setSpacing(6)
        buttons.addWidget(self.step, 1)
        buttons.addWidget(self.cancel)
        hint = QHBoxLayout()
        hint.addWidget(self.hint, 1)
        hint.addWidget(self.confirm)
        grid.addLayout(hint, len(self.rows) + 1, 0, 1, -1)
        grid.addLayout(buttons, len(self.rows) + 2, 0, 1, -1)
        self.setToolTip(tr("Times in brackets are planned. Type what really happened over them."))
        self._document.selection_changed.connect(self.refresh)

    def refresh(self) -> None:
        patient, case = self._patient, self._case
        time = format_clock(records.now_of(self._document.day))
        step = _next_step(patient, time) if patient and case else ""
        who = f"{patient.id}  {patient.name}" if patient else tr("Select a patient")
        self.name.setText(who)
        self._show_alerts(patient.alerts if patient else "")
        for row in self.rows:
            row.show_case(case)
        assumed = any(row.assumed_times() for row in self.rows)
        self.confirm.setEnabled(assumed)
        self.hint.setText(
            tr("Times in italics were only taken as planned.")
            if assumed
            else tr("Times in brackets are planned.")
        )
        self.step.setText(step or tr("Record the next step"))
        self.step.setEnabled(bool(step))
        cancelled = patient is not None and patient.status is Status.CANCELLED
        self.cancel.setText(tr("Restore the case") if cancelled else tr("Cancel the case"))
        self.cancel.setEnabled(patient is not None and patient.stages_started <= Stage.SURGERY)

    @property
    def _patient(self) -> Patient | None:
        return self._document.day.patient_by_id.get(self._document.selected or "")

    @property
    def _case(self) -> Case | None:
        patient, plan = self._patient, self._document.project.plan
        listed = patient is not None and patient.status is Status.LISTED
        return plan.case_by_id.get(patient.id) if plan and patient and listed else None

    def _show_alerts(self, alerts: str) -> None:
        """Show the patient's alerts, shortened if they are long. The tooltip has them in full."""
        text = " ".join(alerts.split())
        if len(text) > _MOST_ALERT_LETTERS:
            text = text[:_MOST_ALERT_LETTERS] + "…"
        self.alerts.setText(tr("Alerts: {alerts}", alerts=text))
        self.alerts.setToolTip(plain_tooltip(alerts))
        self.alerts.setVisible(bool(text))

    def _list_assumed(self) -> None:
        """Fill the Confirm menu with the patient's times that were only assumed from the plan."""
        self.assumed.clear()
        for row in self.rows:
            for text, confirm in row.assumed_times():
                self.assumed.addAction(text).triggered.connect(lambda _=False, run=confirm: run())

    def _take_step(self) -> None:
        """Record that the selected patient moves on to their next step now."""
        if (case := self._case) is not None:
            title = tr("{id}: {cause}", id=case.patient_id, cause=self.step.text())
            waits = self._follower.patients_wait
            day = records.with_next_step(self._document.day, case, waits=waits)
            enter_if_meant(self._follower, self, title, day, case.patient_id)

    def _toggle_cancelled(self) -> None:
        day, patient = self._document.day, self._patient
        if patient is None:
            return
        if patient.status is Status.CANCELLED:
            # The bed was given up, so pre-op begins anew.
            day = day.with_patient(patient.id, status=Status.LISTED, actual=(None, None, None))
            self._follower.enter(tr("{id} restored", id=patient.id), day)
        else:
            self._follower.enter(
                tr("{id} cancelled", id=patient.id), with_cancellation(day, patient.id)
            )
