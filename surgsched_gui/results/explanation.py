"""The line under the chart: why the selected patient starts when they do."""

from collections.abc import Iterator

from solver.language import tr
from solver.model import Case, Plan, Stage, Status, clock_text, format_duration
from solver.planners import explain_start
from surgsched_gui.document import Document
from surgsched_gui.widgets.style import set_tone
from surgsched_gui.widgets.two_line_label import TwoLineLabel


class Explanation(TwoLineLabel):
    """A label that explains why the selected patient's surgery starts when it does."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setContentsMargins(4, 0, 4, 0)
        document.changed.connect(self._refresh)
        document.selection_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        about_patient = self._about_patient()
        set_tone(self, "" if about_patient else "muted")
        hint = tr("Select a patient to see why they start when they do, or drag them elsewhere.")
        planned = self._document.project.current_plan is not None
        self.setText(about_patient or (hint if planned else ""))

    def _about_patient(self) -> str:
        """Return the explanation, or "" if no patient is selected or there is no current plan."""
        plan = self._document.project.current_plan
        patient = self._document.day.patient_by_id.get(self._document.selected or "")
        if plan is None or patient is None:
            return ""
        if patient.status is not Status.LISTED:
            status = patient.status.label
            return tr("{id} is not in the plan: {status}.", id=patient.id, status=status)
        case = plan.case_by_id[patient.id]
        reason = " ".join([*_waits(plan, case), explain_start(plan, patient.id)])
        if patient.stages_started > Stage.SURGERY:  # The reason gives the time.
            return tr("{id}, {room}. {reason}", id=patient.id, room=case.room, reason=reason)
        return tr(
            "{id}, {room} at {time}. {reason}",
            id=patient.id,
            room=case.room,
            time=clock_text(plan.day, case.surgery.start.likely),
            reason=reason,
        )


def _waits(plan: Plan, case: Case) -> Iterator[str]:
    """Yield a sentence for each wait in pre-op or in the room after that stage has ended."""
    day = plan.day
    if plan.has_one_timetable and not day.patient_by_id[case.patient_id].under_way:
        return  # The reason tells how early they are sent for.
    for stage in Stage.PREOP, Stage.SURGERY:
        stay = case.stay(stage)
        if stay.unit is None or stay.leave.likely <= stay.end.likely:
            continue
        fields = {
            "unit": stay.unit,
            "wait": format_duration(stay.leave.likely - stay.end.likely),
            "time": clock_text(day, stay.end.likely),
        }
        if stage is Stage.PREOP:
            yield tr("Ready at {time}, then {wait} of waiting in {unit}.", **fields)
        else:
            yield tr("Surgery over at {time}, then {wait} in {unit} waiting for a bed.", **fields)
