"""Changes to the plan by hand. Each is one step in the document, so that it can be undone."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from solver.editing.changes import describe_cost
from solver.editing.moves import move_case
from solver.editing.refit import refit
from solver.language import tr
from solver.model.checker import check_plan
from solver.model.clock import format_clock
from solver.model.day import Day
from solver.model.faults import InputError
from solver.model.patient import Status
from solver.model.plan import Booking, Plan
from solver.model.resource import Kind
from surgsched_gui.background import waiting_cursor
from surgsched_gui.document import Document


def others_in_room(plan: Plan, room: str, patient_id: str) -> list[Booking]:
    return [b for b in plan.timelines.get((Kind.ROOM, room), []) if b.patient_id != patient_id]


def position_at(plan: Plan, room: str, patient_id: str, minute: float, scenario: int) -> int:
    """The place in the room's order that comes after every case whose middle is before `minute`."""
    others = others_in_room(plan, room, patient_id)
    return sum(b.start[scenario] + b.leave[scenario] < 2 * minute for b in others)


def place_of(plan: Plan, patient_id: str) -> tuple[str, int]:
    room = plan.case_by_id[patient_id].room
    return room, [b.patient_id for b in plan.timelines[Kind.ROOM, room]].index(patient_id)


def refit_now(plan: Plan, day: Day) -> Plan:
    """`refit` with the user waiting, so that an edit and its new plan are one step to undo."""
    with waiting_cursor():
        return refit(plan, day)


class PlanEditor(QObject):
    message = Signal(str)
    moved = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.searching = False

    @property
    def plan(self) -> Plan | None:
        """The plan, if it may be edited now."""
        return None if self.searching else self.document.project.current_plan

    @property
    def why_not(self) -> str:
        if self.searching:
            return tr("Cases can be moved once planning has ended.")
        return tr("The plan is out of date. Bring it up to date before you move a case.")

    def move(self, patient_id: str, room: str, position: int) -> None:
        if (plan := self.plan) is not None:
            try:
                self.adopt_move(patient_id, move_case(plan, patient_id, room, position))
            except InputError as error:
                self.message.emit(str(error))

    def adopt_move(self, patient_id: str, moved: Plan) -> None:
        case = moved.case_by_id[patient_id]
        time = format_clock(moved.day.clock(case.surgery.start.likely))
        done = tr("{id} moved to {room} at {time}.", id=patient_id, room=case.room, time=time)
        self._adopt(tr("Move {id}", id=patient_id), done, moved)
        self.moved.emit(patient_id)

    def lock_room(self, patient_id: str, room: str | None) -> None:
        if room is None:
            title, done = tr("Unlock the room"), tr("{id} may change rooms again.", id=patient_id)
        else:
            title, done = tr("Lock the room"), tr("{id} stays in {room}.", id=patient_id, room=room)
        self._change(title, done, patient_id, locked_room=room)

    def fix_time(self, patient_id: str, clock: int | None) -> None:
        if clock is None:
            title, done = tr("Free the time"), tr("{id} may change times again.", id=patient_id)
        else:
            title = tr("Fix the time")
            done = tr("{id} is fixed at {time}.", id=patient_id, time=format_clock(clock))
        self._change(title, done, patient_id, fixed_time=clock)

    def hold(self, patient_id: str) -> None:
        done = tr("{id} is on hold.", id=patient_id)
        self._change(tr("Put on hold"), done, patient_id, status=Status.ON_HOLD)

    def put_back(self, patient_id: str) -> None:
        done = tr("{id} is back in the plan.", id=patient_id)
        self._change(tr("Put back in the plan"), done, patient_id, status=Status.LISTED)

    def _change(self, title: str, done: str, patient_id: str, **changes: Any) -> None:
        """A plan that keeps to the new rule already, as after a lock, is left just as it is."""
        if (plan := self.plan) is not None:
            day = plan.day.with_patient(patient_id, **changes)
            kept = replace(plan, day=day)
            try:
                same = "status" not in changes and not check_plan(kept)
                self._adopt(title, done, kept if same else refit_now(plan, day))
            except InputError as error:
                self.message.emit(str(error))

    def _adopt(self, title: str, done: str, after: Plan) -> None:
        if (before := self.plan) is not None:
            self.document.adopt_plan(title, after)
            same = before.case_by_id == after.case_by_id
            self.message.emit(done if same else f"{done} {describe_cost(before, after)}")
