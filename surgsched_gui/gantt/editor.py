"""Changes to the plan by hand. Each is one step in the document, so that it can be undone."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from solver.editing import describe_cost, describe_others
from solver.language import tr
from solver.model import (
    InputError,
    Kind,
    LogEntry,
    Occupancy,
    Plan,
    Stage,
    Status,
    check_plan,
    clock_text,
    format_clock,
    overtaken_emergencies,
)
from surgsched_gui.document import Document, PlanDue
from surgsched_gui.planning import Move, Placing, Replanner, Swap, moved_ids, with_logged_plan

_SWAP_SHARE = 0.6
"""The share of a bar, around its middle, on which a drop from another room swaps the cases."""


def others_in_room(plan: Plan, room: str, patient_id: str) -> list[Occupancy]:
    """Return the room's cases in order, without this patient's own."""
    return [b for b in plan.timelines.get((Kind.ROOM, room), []) if b.patient_id != patient_id]


def position_at(plan: Plan, room: str, patient_id: str, minute: float, scenario: int) -> int:
    """Return how many of the room's other cases are more than half over at `minute`.

    That is where the patient would go in the room's order. `scenario` picks the times at the
    shortest (0), likely (1) or longest (2) durations.
    """
    others = others_in_room(plan, room, patient_id)
    return sum(b.start[scenario] + b.leave[scenario] < 2 * minute for b in others)


def place_of(plan: Plan, patient_id: str) -> tuple[str, int]:
    """Return the patient's room and their position in its order, counted from 0."""
    room = plan.case_by_id[patient_id].room
    return room, [b.patient_id for b in plan.timelines[Kind.ROOM, room]].index(patient_id)


def move_at(plan: Plan, room: str, patient_id: str, minute: float, scenario: int) -> Move | None:
    """Return the move that dropping the case in `room` at `minute` asks for, or None for none.

    A drop on the middle of a case in another room is a swap. `scenario` picks the times at the
    shortest (0), likely (1) or longest (2) durations.
    """
    home = place_of(plan, patient_id)
    for other in others_in_room(plan, room, patient_id) if room != home[0] else ():
        start, leave = other.start[scenario], other.leave[scenario]
        begun = plan.day.patient_by_id[other.patient_id].stages_started > Stage.SURGERY
        if not begun and abs(minute - (start + leave) / 2) <= _SWAP_SHARE * (leave - start) / 2:
            return Swap(patient_id, other.patient_id)
    position = _drop_position(plan, room, patient_id, minute, scenario)
    return None if (room, position) == home else Placing(patient_id, room, position)


def _drop_position(plan: Plan, room: str, patient_id: str, minute: float, scenario: int) -> int:
    """Return the index in the room's order of cases for a case dropped at `minute`.

    Within its own room, a case dropped anywhere on another takes that one's index. `scenario` picks
    the times at the shortest (0), likely (1) or longest (2) durations.
    """
    home, place = place_of(plan, patient_id)
    if room != home:
        return position_at(plan, room, patient_id, minute, scenario)
    others = others_in_room(plan, room, patient_id)
    passed = sum(occupancy.leave[scenario] < minute for occupancy in others[:place])
    return passed + sum(occupancy.start[scenario] < minute for occupancy in others[place:])


def describe_effect(before: Plan, after: Plan, *patient_ids: str) -> list[str]:
    """Return sentences on what a change costs, and how it affects all but `patient_ids`.

    Call this only after both plans have been simulated.
    """
    return [describe_cost(before, after, count=False), describe_others(before, after, *patient_ids)]


class PlanEditor(QObject):
    """Applies the user's moves, locks and holds to the plan, each as one undoable step."""

    message = Signal(str)
    """Emitted with a sentence for the user about what was done or why it was refused."""
    moved = Signal(str)
    """Emitted with the id of the patient whose case has been moved."""
    _overtaken = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.replanner = Replanner.of(document)
        self.searching = False
        self._dropped: str | None = None
        # This is queued, or the window would clear the message when it reacts to the same change.
        self._overtaken.connect(self.message, Qt.ConnectionType.QueuedConnection)
        document.changed.connect(self._give_up_move)

    @property
    def busy(self) -> bool:
        """Return whether a new plan is being computed after an edit. Drag previews do not count."""
        return self.replanner.refitting or (self._dropped is not None and self.replanner.moving)

    @property
    def plan(self) -> Plan | None:
        """Return the plan, or None if there is none, it predates an edit or a new one is coming."""
        return None if self.searching or self.busy else self.document.project.current_plan

    @property
    def why_not(self) -> str:
        """Return the sentence that tells the user why the plan cannot be edited now."""
        if self.searching or self.busy:
            return tr("Cases can be moved once planning has ended.")
        return tr("The plan is out of date. Bring it up to date before you move a case.")

    def move(self, patient_id: str, room: str, position: int) -> None:
        """Start moving a case to this position in the room's order, counted from 0."""
        self.make(Placing(patient_id, room, position))

    def make(self, move: Move) -> None:
        """Re-plan with `move` in the background, then adopt the result or say why it failed."""

        def take(outcome: Plan | InputError) -> None:
            self._dropped = None
            if isinstance(outcome, InputError):
                self.message.emit(str(outcome))
            else:
                self.adopt_move(move, outcome)

        if self.plan is not None:
            self._dropped = move.patient_id
            self.replanner.try_move(move, take)
            self.replanner.busy_changed.emit()

    def adopt_move(self, move: Move, moved: Plan) -> None:
        """Make `moved`, the result of `move`, the document's plan, and report its effect."""
        if (before := self.plan) is None:
            return
        patient_id = move.patient_id
        case, title = moved.case_by_id[patient_id], tr("Move {id}", id=patient_id)
        time = clock_text(moved.day, case.surgery.start.likely)
        done = tr("{id} moved to {room} at {time}.", id=patient_id, room=case.room, time=time)
        if isinstance(move, Swap):
            title = tr("Swap {id} and {other}", id=patient_id, other=move.other_id)
            done = tr("{id} and {other} swapped.", id=patient_id, other=move.other_id)
        self.document.edit(title, with_logged_plan(self.document.project, title, moved))
        self.message.emit(done)
        report = partial(self._report, done, moved_ids(move), before, moved)
        self.replanner.when_forecast((moved, before), report)
        self.moved.emit(patient_id)

    def lock_room(self, patient_id: str, room: str | None) -> None:
        """Keep the patient in `room` from now on, or remove the lock if `room` is None."""
        if room is None:
            title, done = tr("Unlock the room"), tr("{id} may change rooms again.", id=patient_id)
        else:
            title, done = tr("Lock the room"), tr("{id} stays in {room}.", id=patient_id, room=room)
        self._change(title, done, patient_id, locked_room=room)

    def fix_time(self, patient_id: str, clock: int | None) -> None:
        """Fix the surgery's start at `clock` (minutes from midnight), or free it if None.

        If the chart shows the rooms and times that the hospital booked, the booked start changes
        too.
        """
        if clock is None:
            title, done = tr("Free the time"), tr("{id} may change times again.", id=patient_id)
        else:
            title = tr("Fix the time")
            done = tr("{id} is fixed at {time}.", id=patient_id, time=format_clock(clock))
        changes: dict[str, Any] = {"fixed_time": clock}
        if clock is not None and self.document.project.booking is not None:
            patient = self.document.day.patient_by_id[patient_id]
            original = patient.rebooked(patient.booked_room, clock).original_slot
            changes |= {"booked_start": clock, "original_slot": original}
        self._change(title, done, patient_id, **changes)

    def hold(self, patient_id: str) -> None:
        """Put the patient on hold, which takes them out of the plan."""
        done = tr("{id} is on hold.", id=patient_id)
        self._change(tr("Put on hold"), done, patient_id, status=Status.ON_HOLD)

    def put_back(self, patient_id: str) -> None:
        """Return a patient who is on hold to the plan."""
        done = tr("{id} is back in the plan.", id=patient_id)
        self._change(tr("Put back in the plan"), done, patient_id, status=Status.LISTED)

    def _change(self, title: str, done: str, patient_id: str, **changes: Any) -> None:
        """Change fields of a patient, and re-plan only if the plan no longer fits them.

        `title` names the undo step, and `done` is the message for the user.
        """
        if (plan := self.plan) is None:
            return
        day = plan.day.with_patient(patient_id, **changes)
        if self.document.project.booking:  # It stays the booking, and any clash is listed.
            self.document.edit_day(title, day)
            self.message.emit(done)
            return
        kept = replace(plan, day=day)
        if "status" not in changes and not check_plan(kept) and not overtaken_emergencies(kept):
            self.document.adopt_plan(title, kept)
            self.message.emit(done)
            return
        project, entry = self.document.project.with_day(day), None
        if day.now is not None:
            entry = LogEntry(day.now, done)
            project = replace(project, log=(*project.log, entry))
        report = partial(self._report, done, (patient_id,))
        self.document.edit(title, project, PlanDue(report, self.message.emit, entry, optional=True))

    def _report(self, done: str, ids: tuple[str, ...], before: Plan, after: Plan) -> None:
        """Emit the message `done`, followed by the effect on the plan if any case changed.

        `ids` are the patients whom the user edited, who are not counted among the others affected.
        """
        same = before.case_by_id == after.case_by_id
        effect = [] if same else describe_effect(before, after, *ids)
        self.message.emit(" ".join([done, *effect]))

    def _give_up_move(self) -> None:
        """Tell the user that a pending move was dropped because the document changed."""
        if (patient_id := self._dropped) is not None:
            self._dropped = None
            self._overtaken.emit(
                tr("The day changed meanwhile, so {id} was not moved.", id=patient_id)
            )
