"""Closing a room for part of the day, which gives it a break."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from solver.importing import breaks_text
from solver.language import tr
from solver.model import Break, Day, Kind, Objective, Project, Resource
from surgsched_gui.live.events import with_a_row_for_each_room
from surgsched_gui.live.follower import Follower
from surgsched_gui.live.records import now_of
from surgsched_gui.tables import BreaksDialog, BreakWords
from surgsched_gui.widgets.messages import confirm

# The dialog's example is a closure from now for this many minutes.
_EXAMPLE_MINUTES = 60


def close_room_for_a_time(follower: Follower, parent: QWidget) -> None:
    """Ask which room to close and when, and apply that to the running day.

    The same dialog lifts a closure.
    """
    day = with_a_row_for_each_room(follower.document.day)
    dialog = _dialog(day, parent)
    at = dialog.position() if dialog.exec() and dialog.day != day else None
    dialog.deleteLater()
    if at is None:
        return
    room, project = dialog.day.resources[at], replace(follower.document.project, day=dialog.day)
    if room.breaks and not _can_honour_breaks(project):
        if not _agrees_to_other_goal(parent, room):
            return
        project = project.with_settings(project.settings.finishing_on_time())
    follower.enter_project(_title(room), project)


def _dialog(day: Day, parent: QWidget) -> BreaksDialog:
    words = BreakWords(
        tr("Close a room"),
        tr("&Room"),
        tr("&Closed"),
        tr("A surgery under way is finished. The room's other cases wait until it opens again."),
        tr("Choose a room."),
    )
    rooms = [(room.kind, room.name) for room in day.units_of_kind(Kind.ROOM)]
    dialog = BreaksDialog(day, parent, rooms, words)
    example = breaks_text([Break(now_of(day), now_of(day) + _EXAMPLE_MINUTES)])
    dialog.times.setPlaceholderText(tr("such as {times}", times=example))
    return dialog


def _can_honour_breaks(project: Project) -> bool:
    """Return True if re-planning will keep cases out of the times when a room is closed.

    Only the research paper's goals ignore such breaks, and only if the current plan is missing or
    is of the paper's kind, with a schedule each for the shortest, likely and longest durations.
    """
    is_posted = project.plan is not None and project.plan.has_one_timetable
    return is_posted or not project.settings.objective.is_the_papers


def _agrees_to_other_goal(parent: QWidget, room: Resource) -> bool:
    """Ask whether to switch to the goal Finish on time, and return True if the user agrees."""
    text = f"{_title(room)}\n\n{tr('Only the goal Finish on time can honour this.')}"
    action = tr("Plan with {goal}", goal=Objective.SMOOTH.label)
    return confirm(parent, tr("Close a room"), text, action)


def _title(room: Resource) -> str:
    """Return the log's line for a room that is closed during its breaks, or has reopened."""
    if not room.breaks:
        return tr("{room} reopened", room=room.name)
    return tr("{room} closed {times}", room=room.name, times=breaks_text(room.breaks))
