"""What can be done to the selected case, for the menus, the context menu and the keyboard."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from solver.language import tr
from solver.model import Case, Kind, Patient, Plan, Scenario, Stage, Status
from solver.planners import why_not_in_room
from surgsched_gui.gantt.editor import PlanEditor, place_of, position_at
from surgsched_gui.gantt.time_dialog import TimeDialog
from surgsched_gui.widgets.commands import command
from surgsched_gui.widgets.messages import menu_text, plain_tooltip


class CaseActions(QObject):
    """The menu actions that move the selected case, pin its room or time, or put it on hold."""

    def __init__(self, editor: PlanEditor, panel: QWidget) -> None:
        super().__init__(panel)
        self._editor = editor
        self._panel = panel
        self.earlier = self._action(tr("Move earlier"), "Alt+Left", lambda: self._shift(-1))
        self.later = self._action(tr("Move later"), "Alt+Right", lambda: self._shift(1))
        self.up = self._action(
            tr("Move to the room above"), "Alt+Up", lambda: self._move_to_next_room(-1)
        )
        self.down = self._action(
            tr("Move to the room below"), "Alt+Down", lambda: self._move_to_next_room(1)
        )
        for action in self.earlier, self.later, self.up, self.down:
            # Elsewhere in the window, Alt and an arrow opens a list or moves through text.
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self.rooms = QMenu(tr("Move to room"), panel, toolTipsVisible=True)
        self.rooms.aboutToShow.connect(self._list_rooms)
        self.lock = self._action(tr("Lock the room"), "Ctrl+L", self._toggle_lock)
        self.fix = self._action(tr("Fix the time…"), "Ctrl+T", self._ask_time)
        self.free = self._action(tr("Free the time"), "Ctrl+Shift+T", self._free_time)
        self.hold = self._action(tr("Put on hold"), "Ctrl+Shift+H", self._toggle_hold)
        self.held = QMenu(tr("Patients on hold"), panel)
        self.held.aboutToShow.connect(self._list_held)
        self.all = [
            *(self.earlier, self.later, self.up, self.down, self.rooms.menuAction()),
            self._separator(),
            *(self.lock, self.fix, self.free),
            self._separator(),
            *(self.hold, self.held.menuAction()),
        ]

    def refresh(self) -> None:
        """Enable and word each action to suit the selected patient and the current plan."""
        plan, patient = self._editor.plan, self._patient
        planned = plan is not None and patient is not None and patient.id in plan.case_by_id
        movable = planned and patient is not None and patient.stages_started <= Stage.SURGERY
        for action in self.earlier, self.later, self.up, self.down, self.lock, self.fix:
            action.setEnabled(movable)
        self.rooms.menuAction().setEnabled(movable)
        self.free.setEnabled(movable and patient is not None and patient.fixed_time is not None)
        locked = patient is not None and patient.locked_room is not None
        self.lock.setText(tr("Unlock the room") if locked else tr("Lock the room"))
        held = plan is not None and patient is not None and patient.status is Status.ON_HOLD
        self.hold.setText(tr("Put back in the plan") if held else tr("Put on hold"))
        self.hold.setEnabled(held or (planned and patient is not None and not patient.under_way))
        self.held.menuAction().setEnabled(plan is not None and bool(self._on_hold))

    @property
    def _patient(self) -> Patient | None:
        document = self._editor.document
        return document.day.patient_by_id.get(document.selected or "")

    @property
    def _on_hold(self) -> list[Patient]:
        return [p for p in self._editor.document.day.patients if p.status is Status.ON_HOLD]

    def _selection(self) -> tuple[Plan, Case]:
        """Return the editable plan and the selected patient's case in it."""
        plan, patient = self._editor.plan, self._patient
        assert plan is not None and patient is not None  # or the actions are disabled
        return plan, plan.case_by_id[patient.id]

    def _action(self, text: str, keys: str, run: Callable[[], None]) -> QAction:
        """Make an action with a shortcut and add it to the panel."""
        action = command(self, text, run, keys)
        action.setShortcutVisibleInContextMenu(True)
        self._panel.addAction(action)
        return action

    def _separator(self) -> QAction:
        separator = QAction(self)
        separator.setSeparator(True)
        return separator

    def _shift(self, places: int) -> None:
        """Move the selected case later in its room's order, or earlier if `places` is negative."""
        plan, case = self._selection()
        patient_id = case.patient_id
        room, position = place_of(plan, patient_id)
        if 0 <= position + places < len(plan.timelines[Kind.ROOM, room]):
            self._editor.move(patient_id, room, position + places)
        elif places < 0:
            self._say(tr("{id} is already first in {room}.", id=patient_id, room=room))
        else:
            self._say(tr("{id} is already last in {room}.", id=patient_id, room=room))

    def _move_to_next_room(self, direction: int) -> None:
        """Move the selected case to the nearest room above (-1) or below (1) that allows it."""
        plan, case = self._selection()
        rooms = [room.name for room in plan.day.units_of_kind(Kind.ROOM)][::direction]
        reasons = []
        for room in rooms[rooms.index(case.room) + 1 :]:
            if (reason := why_not_in_room(plan.day, case.patient_id, room)) is None:
                self._move_to(room)
                return
            reasons.append(reason)
        self._say(reasons[0] if reasons else tr("There is no room further that way."))

    def _move_to(self, room: str) -> None:
        """Move the selected case to `room`, among the cases there that run at about its time."""
        plan, case = self._selection()
        start = case.surgery.start.likely
        position = position_at(plan, room, case.patient_id, start, Scenario.LIKELY)
        self._editor.move(case.patient_id, room, position)

    def _list_rooms(self) -> None:
        """Fill the "Move to room" menu, disabling the rooms that the case may not use."""
        self.rooms.clear()
        plan, case = self._selection()
        for room in plan.day.units_of_kind(Kind.ROOM):
            action = self.rooms.addAction(menu_text(room.name))
            reason = why_not_in_room(plan.day, case.patient_id, room.name)
            action.setCheckable(room.name == case.room)
            action.setChecked(room.name == case.room)
            action.setEnabled(reason is None and room.name != case.room)
            action.setToolTip(plain_tooltip(reason or room.name))
            action.triggered.connect(lambda _=False, name=room.name: self._move_to(name))

    def _list_held(self) -> None:
        """Fill the "Patients on hold" menu with an entry that puts each patient back."""
        self.held.clear()
        for patient in self._on_hold:
            label = f"{patient.id} {patient.name or patient.procedure}".strip()
            action = self.held.addAction(menu_text(tr("Put back {patient}", patient=label)))
            action.triggered.connect(lambda _=False, p=patient: self._editor.put_back(p.id))

    def _toggle_lock(self) -> None:
        plan, case = self._selection()
        locked = plan.day.patient_by_id[case.patient_id].locked_room is not None
        self._editor.lock_room(case.patient_id, None if locked else case.room)

    def _ask_time(self) -> None:
        """Ask when the selected surgery is to start, and fix it at that time."""
        plan, case = self._selection()
        question = tr("The surgery of {id} is to start at:", id=case.patient_id)
        planned = plan.day.clock(case.surgery.start.likely)
        dialog = TimeDialog(self._panel, tr("Fix the time"), question, plan.day, planned)
        if dialog.exec():
            self._editor.fix_time(case.patient_id, dialog.clock)
        dialog.deleteLater()

    def _free_time(self) -> None:
        """Remove the selected patient's fixed start time."""
        self._editor.fix_time(self._selection()[1].patient_id, None)

    def _toggle_hold(self) -> None:
        if (patient := self._patient) is not None:
            held = patient.status is Status.ON_HOLD
            (self._editor.put_back if held else self._editor.hold)(patient.id)

    def _say(self, text: str) -> None:
        self._editor.message.emit(text)
