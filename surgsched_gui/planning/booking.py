"""Keeps the hospital's own booking on the chart until another plan takes its place."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from solver.booking import as_first_booked, booked_plan, can_draw_booking
from solver.language import tr
from solver.model import BrokenRule, Plan, Project, open_problems
from solver.simulation import with_spans
from surgsched_gui.background import Runner
from surgsched_gui.document import Document
from surgsched_gui.widgets.commands import command, finish_typing

_last_checked: list[tuple[Plan, list[BrokenRule]]] = []


def problems_of(plan: Plan | None) -> list[BrokenRule]:
    """Return the rules that the plan breaks, if it is the hospital's own booking, or else [].

    Several views ask after each edit, so the last answer is cached.
    """
    if plan is None:
        return []
    last = _last_checked[0][0] if _last_checked else None
    if last is None or last.day is not plan.day or last.kind is not plan.kind:
        _last_checked[:] = [(plan, open_problems(plan))]
    return _last_checked[0][1]


def lacks_spans(plan: Plan) -> bool:
    """Return True if the plan still needs simulating to say how early or late its times may be.

    A plan with separate schedules for the shortest, likely and longest durations never does.
    """
    return plan.has_one_timetable and bool(plan.cases) and not plan.has_spans


def with_booking(project: Project) -> Project:
    """Return the project with a plan made of the rooms and times that the hospital booked.

    This is done only if it has no plan, or has such a plan from before an edit. Until the day
    begins, that plan is dropped once no case has a booked room.
    """
    plan, day = project.plan, project.day
    if plan is not None and not (project.booking and project.out_of_date):
        return project
    if can_draw_booking(day):
        return project.with_plan(booked_plan(day))
    if plan is not None and day.now is None and not any(p.booked_room for p in day.listed):
        return replace(project, plan=None)
    return project


class BookingOnChart(QObject):
    """Keeps the chart of the hospital's booked times up to date, and offers to go back to it.

    It also simulates, in the background, how early or late each time of a plan may be.
    """

    message = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._last = document.project
        self.runner = Runner(self)
        self.back_action = command(self, tr("Back to the &booking"), self._go_back)
        self.runner.finished.connect(self._store_time_ranges)
        document.changed.connect(self._follow_document)
        document.complete_with(with_booking)

    def shutdown(self) -> None:
        self.runner.shutdown()

    def _follow_document(self) -> None:
        """Update the command that shows the booked times again, after a change to the project.

        Also simulate how early or late the plan's times may be, if that is not yet known.
        """
        project = self._document.project
        self._tell_of_hidden_edit(self._last, project)
        self._last, plan = project, project.current_plan
        is_shown = project.booking is not None
        is_edited = any(patient.original_slot for patient in project.day.patients)
        self.back_action.setEnabled((is_edited or not is_shown) and can_draw_booking(project.day))
        self.back_action.setToolTip(
            tr("Give every case the room and time that the hospital booked.")
            if is_shown
            else tr("Show the booking again, with any changes that you made to it.")
        )
        if plan is not None and lacks_spans(plan):
            self.runner.start(lambda _: with_spans(plan))
        else:
            self.runner.cancel()

    def _tell_of_hidden_edit(self, before: Project, now: Project) -> None:
        """Tell the user if they edited a booked room or time while another plan is shown.

        Such an edit does not change the chart, so it would seem to have had no effect.
        """
        plan = now.current_plan
        if plan is None or now.booking or before.plan is None or plan.cases != before.plan.cases:
            return
        edited = {
            new.id
            for new in now.day.listed
            if (old := before.day.patient_by_id.get(new.id)) is not None
            if (old.booked_room, old.booked_start) != (new.booked_room, new.booked_start)
        }
        if edited and can_draw_booking(now.day):
            problems = problems_of(booked_plan(now.day))
            causes = [one.cause for one in problems if edited.intersection(one.patient_ids)]
            text = tr("That changes the booking, not the plan on the chart.")
            self.message.emit(" ".join([text, *causes[:2]]))

    def _store_time_ranges(self, plan: Plan) -> None:
        self._document.add_spans(plan)

    def _go_back(self) -> None:
        """Show the booking. If it is shown already, restore the rooms and times first booked."""
        finish_typing()
        day = self._document.day
        if self._document.project.booking is not None:
            day = as_first_booked(day)
        if can_draw_booking(day):
            self._document.adopt_plan(self.back_action.iconText(), booked_plan(day))
