"""Applies and logs each event of the running day at once, and has the rest re-planned."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from solver.editing import describe_cost, list_changes
from solver.following import can_be_followed, rooms_free_early, with_assumed_times, with_baseline
from solver.language import tr
from solver.model import (
    Case,
    CaseChange,
    Day,
    LogEntry,
    Patient,
    Plan,
    Project,
    Stage,
    certain,
    format_clock,
    join_phrases,
    overtaken_emergencies,
)
from surgsched_gui.document import Document, PlanDue
from surgsched_gui.live.events import without_records
from surgsched_gui.live.record_series import RecordSeries
from surgsched_gui.live.records import now_of, with_record
from surgsched_gui.planning import Replanner


class Follower(QObject):
    """Enters the events of a running day in the document and its log, and starts re-planning."""

    changed = Signal()
    message = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.replanner = Replanner.of(document)
        self.replans_at_once = True
        self._series = RecordSeries()
        document.changed.connect(self.changed)
        document.loaded.connect(self._series.forget)

    @property
    def replan_needed(self) -> bool:
        """True if the plan is out of date, an emergency is not first, or a room is free early."""
        project = self.document.project
        plan = project.current_plan
        return plan is None or bool(overtaken_emergencies(plan) or rooms_free_early(project))

    @property
    def patients_wait(self) -> bool:
        """True if patients may wait in their pre-op bed until the room is free.

        They may in a plan with a single schedule, but not in one that has separate schedules for
        the shortest, likely and longest durations.
        """
        plan = self.document.project.plan
        return plan is not None and plan.has_one_timetable

    def set_time(self, clock: int, *, as_planned: bool) -> None:
        """Set the current time of the day to `clock` (minutes from midnight), and re-plan.

        With `as_planned`, every start and end planned before then is assumed to have happened.
        """
        project, now = self.document.project, now_of(self.document.day)
        if clock == project.day.now:
            return
        past = self._past_due
        if clock < now:
            past = past and (past[0], min(past[1], clock))
        elif as_planned and (past is not None or not can_be_followed(project)):
            # An edit is fitted in, and a booking's clashes are mended, before the clock moves on.
            past = min(past[0], now) if past else now, clock
        moved = replace(project, day=replace(project.day, now=clock))
        if project.day.now is not None or can_be_followed(project):
            goes_on = as_planned and clock >= now and past is None
            moved = with_assumed_times(moved, clock if goes_on else None)
        self._replan(tr("Time set to {time}", time=format_clock(clock)), moved, past)

    def enter(self, title: str, day: Day) -> None:
        """Apply an event by replacing the day, and re-plan unless the user has turned that off.

        `title` says what happened. It is shown as a message and written in the day's log.
        """
        self.enter_project(title, replace(self.document.project, day=day))

    def enter_project(self, title: str, project: Project) -> None:
        """Apply an event of the running day by replacing the project, and log it as `title`.

        The rest of the day is then re-planned, unless the user has turned that off.
        """
        before = self.document.project
        if project == before:
            return
        since = self._series.add(title, before, project.day)
        if project.baseline != before.baseline or _records_differ(before.day, project.day):
            project = with_assumed_times(project)
        if self.replans_at_once or self.document.plan_due is not None:
            self._replan(title, project, self._past_due, since)
        else:
            self._note(title, project.with_day(project.day))

    def take_back_start(self, title: str, case: Case, stage: Stage) -> None:
        """Mark the patient's pre-op, surgery or recovery as not started, logging it as `title`.

        The start will not be assumed again just because its planned time has passed.
        """
        project = with_baseline(self.document.project)
        case = case.with_times(lambda t: certain(t.likely)) if self.patients_wait else case
        assert project.baseline is not None
        day = with_record(project.day, case.patient_id, stage, None)
        baseline = project.baseline.not_before(case, stage, day.present)
        self.enter_project(title, replace(project, day=day, baseline=baseline))

    def stop(self, *, keep_records: bool) -> None:
        """Stop tracking the day live.

        Without `keep_records`, its actual times and log are removed.
        """
        project, title = self.document.project, tr("The day is no longer followed")
        day = replace(project.day, now=None)
        if keep_records:
            self.enter(title, day)
        else:
            due = PlanDue(lambda *_: self._report(title, ""), self.message.emit)
            self.document.edit(title, replace(project.with_day(without_records(day)), log=()), due)

    def replan(self) -> None:
        """Re-plan the rest of the day, or tell the user that the plan already fits."""
        project, title = self.document.project, tr("The rest of the day re-planned")
        if self.replanner.refitting:
            return
        if self.replan_needed:
            self._replan(title, project, self._past_due)
        else:
            self.message.emit(tr("The plan already fits all that has been entered."))

    @property
    def _past_due(self) -> tuple[int, int] | None:
        """The period that the clock has skipped while a new plan is being computed, or None.

        It is two clock times. Once that plan is ready, cases are assumed to have followed it in
        between.
        """
        due = self.document.plan_due
        return None if due is None else due.past

    def _note(self, title: str, project: Project) -> None:
        """Apply the edited project and add `title` to the day's log, without re-planning."""
        entry = _entry(title, self.document.day, project.day)
        self.document.edit(title, replace(project, log=(*project.log, entry)))
        self._report(title, "")

    def _replan(
        self,
        title: str,
        project: Project,
        past: tuple[int, int] | None,
        since: Project | None = None,
    ) -> None:
        """Apply the edited project, log the event as `title`, and re-plan in the background.

        `past` is two clock times between which cases are assumed to have run as planned. The log
        lists the changes from the project `since`, if given. The event stays if re-planning fails.
        """
        project = project.with_day(project.day)
        if project.plan is None:
            self._note(title, project)
            return
        was_early = rooms_free_early(self.document.project)

        def done(before: Plan, after: Plan) -> None:
            cost = describe_cost(before, after) if list_changes(before, after) else ""
            early = [r for r in rooms_free_early(self.document.project) if r not in was_early]
            self._report(title, f"{cost} {_offer_to_bring_forward(early)}".strip())

        entry = _entry(title, (since or self.document.project).day, project.day)
        # Only Re-plan the rest comes here with nothing entered.
        brings_forward = project == self.document.project and bool(was_early)
        due = PlanDue(
            done, self.message.emit, entry, past, brings_forward=brings_forward, since=since
        )
        self.document.edit(title, replace(project, log=(*project.log, entry)), due)

    def _report(self, title: str, cost: str) -> None:
        self.message.emit(tr("{entry}. {cost}", entry=title, cost=cost).strip())


def _entry(title: str, before: Day, day: Day) -> LogEntry:
    """Return the log entry, named `title`, for an event that turns the day `before` into `day`.

    It lists the starts that the event has withdrawn, or that are now assumed from the plan.
    """
    changes = (
        CaseChange(patient.id, (text,), True)
        for patient in day.patients
        if (old := before.patient_by_id.get(patient.id)) is not None
        if (text := _changed_assumption(old, patient, day.now == before.now))
    )
    return LogEntry(now_of(before if day.now is None else day), title, tuple(changes))


def _records_differ(before: Day, after: Day) -> bool:
    return any(p.actual != before.patient_by_id.get(p.id, p).actual for p in after.listed)


def _changed_assumption(old: Patient, new: Patient, same_time: bool) -> str:
    """Describe a patient's start that an event withdrew or made the program assume, or give "".

    `old` and `new` are the patient before and after. `same_time` is True if the clock did not move.
    """
    if new.stages_started < old.stages_started:
        return tr("{stage} has not started after all", stage=Stage(new.stages_started).label)
    if not same_time or not new.under_way:
        return ""
    stage = Stage.PREOP if new.actual[Stage.SURGERY] is None else Stage.SURGERY
    was, actual = old.actual[stage], new.actual[stage]
    if actual is None or not actual.start_assumed:
        return ""
    # A pre-op that only shifts is no news: the change of its surgery is listed.
    if was is not None and (stage is Stage.PREOP or was.start == actual.start):
        return ""
    time = format_clock(actual.start)
    return tr("{stage} is assumed to have started at {time}", stage=stage.label, time=time)


def _offer_to_bring_forward(rooms: list[str]) -> str:
    """Return the hint that the next cases in these rooms could start sooner, if there are any."""
    if not rooms:
        return ""
    return tr(
        "The next cases in {rooms} keep their times. Re-plan the rest brings them forward.",
        rooms=join_phrases(rooms),
    )
