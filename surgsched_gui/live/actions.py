"""What can be done to the day as a whole while it is followed, for the panel and the menus."""

from PySide6.QtCore import QObject, QTime
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from solver.exports import write_history
from solver.language import tr
from solver.learning import describe_assumed
from solver.model import Day, InputError, Kind, Unit, format_clock
from surgsched_gui.gantt import TimeDialog, clock_of_day
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.live import events
from surgsched_gui.live.emergency_dialog import EmergencyDialog
from surgsched_gui.live.follower import Follower
from surgsched_gui.live.room_closure import close_room_for_a_time
from surgsched_gui.live.time_jump import confirm_jump, doubts_about
from surgsched_gui.widgets.commands import command
from surgsched_gui.widgets.file_dialogs import ask_save_path
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.messages import choose, menu_text, show_error
from surgsched_gui.widgets.theme import colours


def computer_time(day: Day) -> int:
    """Return the computer's present time as a clock time of this day, in minutes."""
    return clock_of_day(day, QTime.currentTime().toString("HH:mm"))


class DayActions(QObject):
    """The commands for a running day, such as setting the time or adding an emergency."""

    def __init__(self, follower: Follower, hospital_store: HospitalStore, panel: QWidget) -> None:
        super().__init__(panel)
        self._follower = follower
        self._document = follower.document
        self._hospital_store = hospital_store
        self._panel = panel
        self.time = command(self, tr("Set the time now…"), self._ask_time, "Ctrl+Shift+N")
        self.emergency = command(self, tr("Add an emergency…"), self._add_emergency, "Ctrl+Shift+E")
        self.emergency.setIcon(icon("emergency", colours().danger))
        self.emergency.setIconText(tr("Emergency…"))
        self.rooms = QMenu(tr("Close a room"), panel)
        self.rooms.aboutToShow.connect(self._list_rooms)
        self.replan = command(self, tr("Re-plan the rest"), follower.replan, "Ctrl+R")
        self.as_planned = QAction(
            tr("Take the past as planned"), self, checkable=True, checked=True
        )
        self.at_once = QAction(tr("Re-plan after each entry"), self, checkable=True, checked=True)
        self.at_once.toggled.connect(self._follow_at_once)
        self.export = command(self, tr("Export actual times as history…"), self._export)
        self.stop = command(self, tr("Stop following the day…"), self._stop)
        self.all = [
            *(self.time, self.emergency, self.rooms.menuAction(), self.replan),
            *(self.as_planned, self.at_once, self.export, self.stop),
        ]

    def refresh(self) -> None:
        """Enable the commands that can be used on the project as it is now."""
        project = self._document.project
        following = project.day.now is not None
        self.time.setEnabled(project.plan is not None)
        self.emergency.setEnabled(project.plan is not None)
        for action in self.rooms.menuAction(), self.replan:
            action.setEnabled(following and project.plan is not None)
        self.stop.setEnabled(following)
        self.export.setEnabled(any(patient.under_way for patient in project.day.patients))

    def set_time(self, clock: int) -> None:
        """Set the time now to this clock time, without asking the user."""
        self._follower.set_time(clock, as_planned=self.as_planned.isChecked())

    def go_to_time(self, clock: int) -> None:
        """Set the time now to one that the user gave, but ask first if it looks mistyped."""
        project, as_planned = self._document.project, self.as_planned.isChecked()
        doubts = doubts_about(project, clock, as_planned=as_planned)
        if not doubts or confirm_jump(self._panel, clock, doubts):
            self.set_time(clock)

    def _follow_at_once(self, ticked: bool) -> None:
        self._follower.replans_at_once = ticked

    def _ask_time(self) -> None:
        day = self._document.day
        question = tr("What time is it now?")
        dialog = TimeDialog(self._panel, tr("Set the time"), question, day, computer_time(day))
        if dialog.exec():
            self.go_to_time(dialog.clock)
        dialog.deleteLater()

    def _add_emergency(self) -> None:
        if self._document.day.now is None:
            self._ask_time()
        if self._document.day.now is None:
            return
        dialog = EmergencyDialog(self._document.day, self._hospital_store, self._panel)
        if dialog.exec():
            patient = dialog.patient
            day = events.with_emergency(self._document.day, patient)
            self._follower.enter(tr("Emergency {id} added", id=patient.id), day)
            self._document.select(patient.id)
        dialog.deleteLater()

    def _list_rooms(self) -> None:
        """Fill the Close a room menu with an item that closes or reopens each room."""
        self.rooms.clear()
        for_a_time = self.rooms.addAction(tr("For part of the day…"))
        for_a_time.triggered.connect(lambda: close_room_for_a_time(self._follower, self._panel))
        self.rooms.addSeparator()
        for room in self._document.day.units_of_kind(Kind.ROOM):
            action = self.rooms.addAction(menu_text(_toggle_title(room)))
            action.triggered.connect(lambda _=False, room=room: self._toggle_room(room))

    def _toggle_room(self, room: Unit) -> None:
        day = events.with_room_closed(self._document.day, room.name, not room.closed)
        if room.closed:
            self._follower.enter(tr("{room} reopened", room=room.name), day)
        else:
            self._follower.enter(tr("{room} closed", room=room.name), day)

    def _export(self) -> None:
        """Ask for a file, and write the day's actual times to it."""
        day, title = self._document.day, tr("Export actual times")
        filters = tr("Excel workbook") + " (*.xlsx);;CSV (*.csv)"
        name = f"{tr('Actual times')} {day.date or ''}".strip() + ".xlsx"
        if path := ask_save_path(self._panel, title, filters, name):
            try:
                write_history(day, path)
            except InputError as error:
                show_error(self._panel, title, str(error))
            else:
                saved = tr("Saved {name}.", name=path.name)
                self._follower.message.emit(f"{saved} {describe_assumed(day)}".strip())

    def _stop(self) -> None:
        """Stop following the day, after asking whether to keep any recorded times."""
        day, title, keep = self._document.day, tr("Stop following the day"), True
        if any(patient.under_way for patient in day.patients):
            question = tr(
                "What should become of the times recorded up to {time}?",
                time=format_clock(self._document.day.now or 0),
            )
            answer = choose(self._panel, title, question, [tr("Keep them"), tr("Remove them")])
            if answer is None:
                return
            keep = answer == 0
        self._follower.stop(keep_records=keep)


def _toggle_title(room: Unit) -> str:
    return (
        tr("Reopen {room}", room=room.name) if room.closed else tr("Close {room}", room=room.name)
    )
