"""The line under the figures: what was just done, what to do next, or how good the plan is."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout

from solver.advice import can_be_advised
from solver.analysis import (
    ClosingLine,
    ProblemLine,
    describe_proof,
    group_problems,
    past_closing_lines,
)
from solver.booking import NewSlot, describe_differences, is_booked, print_last_told, slots_to_tell
from solver.language import tr, trn
from solver.model import Kind, Objective, Project, join_phrases, overtaken_emergencies
from solver.search import Result
from surgsched_gui.document import Document
from surgsched_gui.planning import BackgroundPlanner, SearchReport, describe_mismatch, problems_of
from surgsched_gui.results.calls_dialog import CallsDialog
from surgsched_gui.widgets.commands import command, push_button
from surgsched_gui.widgets.messages import confirm
from surgsched_gui.widgets.style import set_tone
from surgsched_gui.widgets.two_line_label import TwoLineLabel

_MESSAGE_MS = 10_000
"""How long a message stays before the plan's status is shown again."""


class Notice(QFrame):
    """The line under the headline that shows a message or the plan's status, with buttons."""

    review_wanted = Signal()
    calls_print_wanted = Signal()

    def __init__(self, document: Document, planner: BackgroundPlanner) -> None:
        super().__init__()
        self._document = document
        self._replanner = planner.replanner
        self._review_is_open = False
        self._adviser = planner.adviser
        self._result: Result | None = None
        self._replanning = False
        self._timer = QTimer(self, singleShot=True, interval=_MESSAGE_MS)
        self.label = TwoLineLabel()
        self.report_action = command(self, tr("The &last search…"), self._show_report)
        self.report_button = push_button(self.report_action, "link")
        self.refit_button = push_button(planner.refit_action)
        self._refit_text = self.refit_button.text()
        self.again_button = push_button(planner.plan_action)
        self.again_button.setText(tr("Plan again"))
        read = command(self, tr("Show the suggestion"), self._show_suggestion)
        self.read_button = push_button(read, "link")
        self._back = planner.booking.back_action
        self.calls_action = command(self, tr("Wh&om to call…"), self._show_calls)
        self.calls_action.setToolTip(tr("Each surgeon's cases that have a new room or time."))
        self.calls_button = push_button(self.calls_action, "link")
        self._new_slots: list[NewSlot] = []
        self._past_closing: list[ClosingLine] = []
        self.review_action = command(self, tr("&What to change"), self.review_wanted.emit)
        self.review_button = push_button(self.review_action, "link")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(14, 1, 2, 1)
        layout.addWidget(self.label, 1)
        for button in self.review_button, self.calls_button:
            layout.addWidget(button)
        for button in self.report_button, self.refit_button, self.again_button:
            layout.addWidget(button)
        layout.addWidget(self.read_button)
        # Steady, so that the chart does not jump when the buttons come and go.
        self.setFixedHeight(
            max(self.again_button.sizeHint().height(), self.label.sizeHint().height()) + 2
        )
        self._timer.timeout.connect(self._refresh)
        document.changed.connect(self._follow_document)
        self._replanner.busy_changed.connect(self._follow_replanning)
        self._adviser.changed.connect(self._follow_advice)
        planner.searched.connect(self.set_result)
        planner.message.connect(self.say)
        self._follow_document()

    def say(self, text: str) -> None:
        """Show a message for a few seconds, or until the next edit. Empty text clears it."""
        self._refresh()
        if text:
            self.label.setText(text)
            set_tone(self.label, "news")
            self._timer.start()
            self._update_buttons()

    def set_result(self, result: Result | None) -> None:
        """Keep the result of the last search for its report. None forgets it."""
        self._result = result
        self._refresh()

    def set_review_open(self, is_open: bool) -> None:
        """Note whether the What to change panel is visible. While it is, its link is hidden."""
        self._review_is_open = is_open
        self._update_buttons()

    def _suggestion(self) -> str:
        """Return the text of the best suggestion if the day is under way, or else "".

        During the day the user has no time to read a list, so the best one is shown here.
        """
        found = self._adviser.advice.suggestions
        return found[0].text if found and self._document.day.now is not None else ""

    def _follow_advice(self) -> None:
        """Update the line for new advice, without replacing a message that is being shown."""
        if self._timer.isActive():
            self._update_buttons()
        else:
            self._refresh()

    def _update_buttons(self) -> None:
        """Show or hide the buttons for the suggestion, the review, the calls and the report.

        These come and go by themselves, so none of them may change the plan with one click.
        """
        offered = bool(self._suggestion()) and self.again_button.isHidden()
        self.read_button.setVisible(offered)
        advice, plan = self._adviser.advice, self._document.project.current_plan
        self.review_action.setEnabled(can_be_advised(plan))
        late = self._past_closing and can_be_advised(plan)
        to_review = advice.suggestions or advice.too_full or late or self._document.project.booking
        free = self.again_button.isHidden() and not offered
        self.review_button.setVisible(free and bool(to_review) and not self._review_is_open)
        self.calls_button.setVisible(free and bool(self._new_slots))
        # The search's report matters least, and is in the Plan menu too.
        crowded = not (self.review_button.isHidden() and self.calls_button.isHidden())
        self.report_button.setVisible(free and self.report_action.isEnabled() and not crowded)

    def _follow_replanning(self) -> None:
        if self._replanning != self._replanner.refitting:
            self._refresh()

    def _show_suggestion(self) -> None:
        """Show the best suggestion in full, and take it if the user agrees."""
        assert self._adviser.advice.suggestions  # or the button is hidden
        day, best = self._document.day, self._adviser.advice.suggestions[0]
        action = self._adviser.take_action.iconText()
        if not confirm(self.window(), tr("Suggestion"), best.text, action):
            return
        if day == self._document.day:
            self._adviser.take(tr("Suggestion taken"), best.plan)
        else:
            self.say(tr("The day has changed meanwhile, so the suggestion was not taken."))

    def _show_report(self) -> None:
        assert self._result is not None
        report = SearchReport(self._result, self.window())
        report.exec()
        report.deleteLater()

    def _show_calls(self) -> None:
        """Open Whom to call, which lists the cases that have a new room or time."""
        dialog = CallsDialog(self._document, self._new_slots, self._back, self.window())
        wants_print = dialog.exec()
        dialog.deleteLater()
        if wants_print:
            self.calls_print_wanted.emit()

    def _follow_document(self) -> None:
        plan = self._document.project.current_plan
        told = None if plan is None else print_last_told(plan, self._document.project.printed)
        self._new_slots = [] if plan is None else slots_to_tell(plan, told)
        self._past_closing = [] if plan is None else past_closing_lines(plan)
        self.calls_action.setEnabled(plan is not None and (told is not None or is_booked(plan.day)))
        self._refresh()

    def _refresh(self) -> None:
        """Replace any message with the most urgent fact about the plan, and the buttons for it."""
        self._timer.stop()
        project, result = self._document.project, self._result
        if result and not (project.plan and result.plan.day.plans_like(project.day)):
            result = None
        searched = result is not None
        mismatch = describe_mismatch(project)
        plan, self._replanning = project.current_plan, self._replanner.refitting
        overtaken = [] if plan is None or project.booking else overtaken_emergencies(plan)
        unfit = (project.out_of_date or bool(overtaken)) and not self._replanning
        quality, suggestion = self._adviser.advice.quality, self._suggestion()
        tone, problems = "muted", group_problems(project.day, problems_of(plan))
        if self._replanning:
            text = tr("Re-planning…")
        elif project.out_of_date and project.day.now is None and project.booking:
            text = tr("The booking is drawn again once no cell is wrong and it has rooms and beds.")
        elif project.out_of_date:
            text = tr("The day has changed, so this plan is out of date.")
        elif overtaken:
            text = tr(
                "An emergency waits behind other cases in this plan: {ids}.",
                ids=join_phrases(overtaken),
            )
        elif problems:
            text = _describe_problems(problems)
        elif suggestion and not mismatch:
            text, tone = suggestion, "news"
        else:
            text = mismatch or _describe_plan(project, self._new_slots, self._past_closing, quality)
        warn = unfit or (bool(mismatch) and not self._replanning)
        self.label.setText(text)
        set_tone(self, "warning" if warn or problems else "")
        set_tone(self.label, "" if warn or problems else tone)
        self.report_action.setEnabled(searched)
        verb = tr("Mend") if problems else self._refit_text
        self.refit_button.setText(tr("Put it first") if overtaken else verb)
        self.refit_button.setVisible(unfit or bool(problems))
        self.again_button.setVisible(warn)
        self._update_buttons()


def _describe_problems(problems: list[ProblemLine]) -> str:
    """Describe the first problem, and say how many more there are. A group counts as one."""
    more = trn("And {n} more problem.", "And {n} more problems.", len(problems) - 1)
    return f"{problems[0].text} {more}" if problems[1:] else problems[0].text


def _describe_plan(
    project: Project, changed: list[NewSlot], late: list[ClosingLine], quality: str
) -> str:
    """Describe a plan that breaks no rule, in a few sentences for the status line.

    `changed` holds the cases moved from their booked room or time, `late` who or what works past
    closing, and `quality` a sentence on how good the plan is.
    """
    booking = _against_booking(project, changed)
    if changed or not project.booking:
        late = [line for line in late if not line.is_about_rooms]
    closing = [line.text for line in late[:1]]
    if others := sum(len(line.members) for line in late[1:]):
        closing.append(tr("And {count} more past closing.", count=others))
    if changed and booking:  # Beside the link to the calls, there is no room for the quality.
        quality = ""
    elif not booking:
        quality = quality or _default_text(project)
    return " ".join(filter(None, [booking, *closing, quality]))


def _against_booking(project: Project, changed: list[NewSlot]) -> str:
    """Return a sentence on how many cases differ from the booking, or that this is the booking.

    It is empty if neither applies, and once the day is under way.
    """
    plan = project.current_plan
    if plan is None or plan.day.now is not None:
        return ""
    if changed:
        return describe_differences(len(changed), print_last_told(plan, project.printed))
    return tr("As booked. It breaks no rule.") if project.booking else ""


def _default_text(project: Project) -> str:
    """Return the text for when there is nothing else to report.

    It gives the day's rooms and beds if there is no plan. Otherwise it says where the figures come
    from, or how close the plan is to the best possible.
    """
    if project.plan is None:
        rooms, beds = (
            sum(resource.count for resource in project.day.resources if resource.kind is kind)
            for kind in (Kind.ROOM, Kind.BED)
        )
        return tr(
            "This day has {rooms} and {beds}. Change them under Rooms and beds.",
            rooms=trn("{n} room", "{n} rooms", rooms),
            beds=trn("{n} bed", "{n} beds", beds),
        )
    # The bound is on the mean finish, and says nothing of the other goal.
    if project.lower_bound is None or project.settings.objective is not Objective.MEAN:
        return tr(
            "Overtime and waiting come from thousands of simulated days, on which delays add up."
        )
    return describe_proof(project.plan.score, project.lower_bound)
