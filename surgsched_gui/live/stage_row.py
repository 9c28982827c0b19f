"""The place, start and end of one stage of the selected patient."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QSizePolicy, QToolButton

from solver.language import tr
from solver.model import Actual, Case, Day, Stage, format_clock
from surgsched_gui.live import records
from surgsched_gui.live.follower import Follower
from surgsched_gui.live.slips import enter_if_meant
from surgsched_gui.live.time_field import TimeField
from surgsched_gui.widgets.messages import plain_label

LATER_MINUTES = 15
"""The minutes that one click adds to the time now, or to a stage that is running late."""


class _PlaceBox(QComboBox):
    """The drop-down list for a stage's room or bed."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Ignore the mouse wheel, so that scrolling past the box does not move a patient."""
        event.ignore()


class StageRow(QObject):
    """The controls that show and record the place, start and end of one stage of a patient."""

    def __init__(self, stage: Stage, follower: Follower, parent: QObject) -> None:
        super().__init__(parent)
        self._stage = stage
        self._follower = follower
        self._case: Case | None = None
        name, document = stage.label, follower.document
        self.unit = _PlaceBox()
        self.unit.setAccessibleName(tr("{stage}: place", stage=name))
        self.unit.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.start = TimeField(tr("{stage}: start", stage=name), document, self._take_start)
        self.end = TimeField(tr("{stage}: end", stage=name), document, self._take_end)
        self.later = QToolButton()
        self.later.setText(tr("+{minutes} min", minutes=LATER_MINUTES))
        self.later.setAccessibleName(tr("{stage}: running late", stage=name))
        self.later.setToolTip(tr("Still running, and expected to take this much longer"))
        self.widgets = plain_label(name), self.unit, self.start, self.end, self.later
        self.unit.textActivated.connect(self._take_unit)
        self.later.clicked.connect(self._run_later)

    def show_case(self, case: Case | None) -> None:
        """Show this case's actual and planned times and place.

        None empties and disables the fields.
        """
        self._case = case
        day, stage = self._day, self._stage
        patient = None if case is None else day.patient_by_id[case.patient_id]
        actual = self._actual
        used = patient is not None and bool(actual or patient.duration(stage))
        for widget in self.widgets:
            widget.setEnabled(used)
        self.unit.setEnabled(actual is not None)
        self.later.setEnabled(actual is not None)
        self.unit.clear()
        if case is None or not used:
            self.start.show_time(None)
            self.end.show_time(None)
            return
        stay = case.stay(stage)
        self.unit.addItems([unit.name for unit in records.units_for(day, stage)])
        self.unit.setCurrentIndex(self.unit.findText((actual and actual.unit) or stay.unit or ""))
        start, end = (actual.start, actual.end) if actual else (None, None)
        planned = day.clock(stay.start.likely)
        self.start.show_time(start, planned, actual is not None and actual.start_assumed)
        self.end.show_time(end, self._expected_end(case), actual is not None and actual.end_assumed)

    def assumed_times(self) -> list[tuple[str, Callable[[], None]]]:
        """Return the stage's times that were taken from the plan and not entered by staff.

        Each comes as a text and a function that confirms it as the real time.
        """
        found: list[tuple[str, Callable[[], None]]] = []
        actual, name = self._actual, self._stage.label
        if actual is not None and actual.start_assumed:
            text = tr("{stage} started at {time}", stage=name, time=format_clock(actual.start))
            found.append((text, partial(self._take_start, actual.start)))
        if actual is not None and actual.end is not None and actual.end_assumed:
            text = tr("{stage} ended at {time}", stage=name, time=format_clock(actual.end))
            found.append((text, partial(self._take_end, actual.end)))
        return found

    @property
    def _day(self) -> Day:
        return self._follower.document.day

    @property
    def _actual(self) -> Actual | None:
        case = self._case
        return (
            None if case is None else self._day.patient_by_id[case.patient_id].actual[self._stage]
        )

    def _expected_end(self, case: Case) -> int:
        """Return the clock time of the stage's expected end, or else of its planned end."""
        if (actual := self._actual) is not None and actual.expected_end is not None:
            return actual.expected_end
        return self._day.clock(case.stay(self._stage).end.likely)

    def _take_start(self, clock: int | None) -> None:
        """Record the stage's start. None means that it has not started."""
        if (case := self._case) is None:
            return
        who = {"id": case.patient_id, "stage": self._stage.label}
        if clock is None:
            title = tr("{id}: {stage} has not started", **who)
            self._follower.take_back_start(title, case, self._stage)
            return
        title = tr("{id}: {stage} started at {time}", time=format_clock(clock), **who)
        day = records.with_start(self._day, case, self._stage, clock)
        enter_if_meant(self._follower, self.start, title, day, case.patient_id)

    def _take_end(self, clock: int | None, *, typed: bool = True) -> None:
        """Record the stage's end or expected end.

        None means that it is still running. Only a `typed` time is checked for typing mistakes.
        """
        if (case := self._case) is None:
            return
        who = {"id": case.patient_id, "stage": self._stage.label}
        if clock is None:
            title = tr("{id}: {stage} is still running", **who)
        elif clock > records.now_of(self._day):
            title = tr("{id}: {stage} runs until {time}", time=format_clock(clock), **who)
        else:
            title = tr("{id}: {stage} ended at {time}", time=format_clock(clock), **who)
        day = records.with_end(self._day, case, self._stage, clock)
        if typed:
            enter_if_meant(self._follower, self.end, title, day, case.patient_id)
        else:
            self._follower.enter(title, day)

    def _take_unit(self, name: str) -> None:
        """Record that the stage takes place in this room or bed."""
        if (case := self._case) is not None and (actual := self._actual) is not None:
            who, stage = case.patient_id, self._stage
            title = tr("{id}: {stage} in {place}", id=who, stage=stage.label, place=name)
            placed = replace(actual, unit=name, unit_assumed=False)
            day = records.with_record(self._day, who, stage, placed)
            self._follower.enter(title, day)

    def _run_later(self) -> None:
        """Put the stage's expected end later, counting from now if it is already overdue."""
        if self._case is not None:
            from_then = max(records.now_of(self._day), self._expected_end(self._case))
            self._take_end(from_then + LATER_MINUTES, typed=False)
