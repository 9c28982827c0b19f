"""The line under the chart: why the selected patient starts when they do."""

from collections.abc import Callable

from solver.analysis.explain import explain_start
from solver.language import tr
from solver.model.clock import format_clock
from solver.model.patient import Status
from surgsched_gui.document import Document
from surgsched_gui.elided_label import ElidedLabel
from surgsched_gui.look import set_tone


class Explanation(ElidedLabel):
    """With nobody selected, it gives the risk in a sentence."""

    def __init__(self, document: Document, risk: Callable[[], str]) -> None:
        super().__init__()
        self._document = document
        self._risk = risk
        self.setContentsMargins(4, 2, 4, 2)
        document.changed.connect(self.refresh)
        document.selection_changed.connect(self.refresh)

    def refresh(self) -> None:
        about_patient = self._about_patient()
        set_tone(self, "" if about_patient else "muted")
        hint = tr("Select a patient to see why they start when they do, or drag them elsewhere.")
        planned = self._document.project.current_plan is not None
        self.setText(about_patient or (self._risk() or hint if planned else ""))

    def _about_patient(self) -> str:
        plan = self._document.project.current_plan
        patient = self._document.day.patient_by_id.get(self._document.selected or "")
        if plan is None or patient is None:
            return ""
        if patient.status is not Status.LISTED:
            status = patient.status.label
            return tr("{id} is not in the plan: {status}.", id=patient.id, status=status)
        case = plan.case_by_id[patient.id]
        return tr(
            "{id}, {room} at {time}. {reason}",
            id=patient.id,
            room=case.room,
            time=format_clock(plan.day.clock(case.surgery.start.likely)),
            reason=explain_start(plan, patient.id),
        )
