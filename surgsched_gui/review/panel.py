"""The What to change panel, which is shown under the table of patients."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from solver.advice import Postponement, can_be_advised
from solver.analysis import (
    ClosingLine,
    ProblemLine,
    describe_roughness,
    describe_unusual_durations,
    group_problems,
    past_closing_lines,
)
from solver.editing import describe_new_times
from solver.language import tr, trn
from solver.learning import UnusualDuration, doubtful_durations
from solver.model import Kind, Plan
from surgsched_gui.compare import ChangesDialog
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.planning import Advice, BackgroundPlanner, problems_of
from surgsched_gui.review.answer import describe_answer, describe_postponement
from surgsched_gui.review.remedies import Remedy, remedies, with_usual_durations
from surgsched_gui.review.section import Item, Section, link
from surgsched_gui.widgets.commands import command, finish_typing, push_button
from surgsched_gui.widgets.style import heading, toned_label


class ReviewPanel(QFrame):
    """Says whether the day will run over, and lists problems and changes that would help.

    It has sections for fixes to the day's setup, broken rules, unusual durations, what is used past
    closing, suggestions and cases to postpone.
    """

    wanted = Signal()
    """Emitted when a booking comes onto the chart, so that the panel can be opened."""
    dismissed = Signal()
    """Emitted when the user clicks Hide."""
    hours_wanted = Signal()
    """Emitted when the user asks to set the rooms' closing time."""
    history_wanted = Signal()
    """Emitted when the user asks to learn from the hospital's past days."""

    def __init__(
        self, document: Document, planner: BackgroundPlanner, store: HospitalStore
    ) -> None:
        super().__init__()
        self._document, self._planner, self._store = document, planner, store
        self._adviser = planner.adviser
        self._had_booking = False
        self.setProperty("tone", "card")
        self.setAccessibleName(tr("What to change"))
        self.answer, self.status = heading("", 1.05), toned_label("", "muted")
        self.answer.setWordWrap(True)
        self.remedies, self.problems = Section(document, 6), Section(document, 2, "late")
        self.doubts, self.suggestions = Section(document, 1), Section(document, 5)
        self.past_closing, self.postponements = Section(document, 2), Section(document, 3)
        self.compare_action = command(self, tr("&Compare changes…"), self._compare)
        self.compare_action.setToolTip(
            tr("The booking beside our plans, and overtime against the number of changes.")
        )
        self.stop_button, self.hide_button = link(), link(tr("Hide"))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        self._lay_out()
        self.stop_button.clicked.connect(self._stop_or_look_again)
        self.hide_button.clicked.connect(self.dismissed)
        document.loaded.connect(self._forget)
        document.changed.connect(self._follow_document)
        store.changed.connect(self._show_check)
        planner.runner.running_changed.connect(self._show_check)
        self._adviser.changed.connect(self._show_advice)
        self._follow_document()

    @property
    def has_subject(self) -> bool:
        """True if there is a plan that the panel can give advice on.

        A plan from before the latest edit counts, so that the panel does not vanish during typing.
        """
        plan = self._document.project.plan
        return can_be_advised(plan)

    def _lay_out(self) -> None:
        lists = QWidget()
        column = QVBoxLayout(lists)
        column.setContentsMargins(0, 0, 2, 0)
        # What takes time to find comes last, so that no button moves from under the pointer.
        checks = self.remedies, self.problems, self.doubts, self.past_closing
        for part in *checks, self.suggestions, self.postponements:
            column.addWidget(part)
        column.addStretch()
        self.scroller = QScrollArea(widgetResizable=True)
        self.scroller.setFrameShape(QFrame.Shape.NoFrame)
        self.scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.scroller.setWidget(lists)
        for widget in lists, self.scroller.viewport():
            widget.setAutoFillBackground(False)
        self.answer.setMinimumHeight(2 * self.answer.fontMetrics().lineSpacing())
        self.answer.setAlignment(Qt.AlignmentFlag.AlignTop)
        bar = QHBoxLayout()
        bar.addWidget(self.status)
        bar.addWidget(self.stop_button)
        bar.addStretch()
        bar.addWidget(push_button(self.compare_action, "link"))
        bar.addWidget(self.hide_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 6, 4, 2)
        layout.setSpacing(2)
        layout.addWidget(self.answer)
        layout.addWidget(self.scroller, 1)
        layout.addLayout(bar)

    def _forget(self) -> None:
        """Forget that booked times were shown, so that the next day's open the panel again."""
        self._had_booking = False

    def _follow_document(self) -> None:
        self._show_check()
        self._show_advice()
        had_booking = self._had_booking
        self._had_booking = self._document.project.booking is not None
        if self._had_booking and not had_booking:
            self.wanted.emit()

    def _show_check(self) -> None:
        """Fill the sections that need no search, such as what is in use past closing.

        Broken rules, their fixes and unusual durations are shown only for the hospital's own
        booking.
        """
        plan = self._document.project.current_plan
        idle = not self._planner.runner.running
        self.compare_action.setEnabled(idle and plan is not None and self.has_subject)
        late = [] if plan is None else past_closing_lines(plan)
        self.past_closing.show_items(tr("Past closing"), [_closing_item(line) for line in late])
        rough = describe_roughness(self._document.day) if plan is not None else ""
        learning = (
            [Item(rough, (), tr("Learn from them…"), self.history_wanted.emit)] if rough else []
        )
        if plan is None or self._document.project.booking is None:
            self.remedies.show_items("", learning)
            for section in self.problems, self.doubts:
                section.show_items("", [])
            return
        day, hospital = plan.day, self._store.hospital
        problems, found = group_problems(day, problems_of(plan)), list(remedies(plan))
        grouped = {line.kind for line in problems if line.kind is not None}
        offers = [self._remedy_item(remedy) for remedy in found if remedy.answers not in grouped]
        if all(room.closes is None for room in day.units_of_kind(Kind.ROOM)):
            text = tr("Say when the rooms close, to see if the day runs over.")
            offers.append(Item(text, (), tr("Set the hours"), self.hours_wanted.emit))
        self.remedies.show_items("", offers + learning)
        how = tr("Shift times until every rule is kept. A case moves only where it must.")
        self.problems.show_items(
            trn("{n} problem", "{n} problems", len(problems)),
            [self._problem_item(line, found) for line in problems],
            for_all=Item(how, (), tr("Mend"), self._planner.refit_action.trigger),
        )
        self._show_unusual_durations(doubtful_durations(day, hospital.library))

    def _remedy_item(self, remedy: Remedy) -> Item:
        apply = partial(self._document.edit_day, remedy.verb, remedy.day)
        return Item(remedy.text, (), remedy.verb, apply)

    def _problem_item(self, line: ProblemLine, found: list[Remedy]) -> Item:
        """Return the panel's line for a broken rule, or for a group of similar ones.

        A group gets a button if one of the fixes in `found` suits it, and else advice in words.
        """
        if line.kind is None:
            return Item(line.text, line.patient_ids)
        members = [Item(one.cause, one.patient_ids) for one in line.members]
        group = Item(line.text_with_remedy, line.patient_ids, members=members, topic=line.kind)
        remedy = next((self._remedy_item(one) for one in found if one.answers is line.kind), None)
        if remedy is None:
            return group
        return group._replace(text=line.text, verb=remedy.verb, run=remedy.run)

    def _show_unusual_durations(self, doubts: list[UnusualDuration]) -> None:
        """List durations that are far from the library's, with buttons to use the library's."""
        verb = tr("Use the library's")

        def take(chosen: list[UnusualDuration]) -> None:
            day = with_usual_durations(self._document.day, chosen)
            self._document.edit_day(tr("Durations from the library"), day)

        items = [Item(d.text, (d.patient_id,), verb, partial(take, [d])) for d in doubts]
        if text := describe_unusual_durations(len(doubts)):
            ids = tuple(doubt.patient_id for doubt in doubts)
            group = Item(text, ids, verb, partial(take, doubts), items, topic="durations")
            self.doubts.show_items(tr("Doubtful durations"), [group])
            return
        for_all = Item(tr("Durations from the library"), (), tr("Use all"), partial(take, doubts))
        self.doubts.show_items(
            trn("{n} doubtful duration", "{n} doubtful durations", len(doubts)),
            items,
            for_all=for_all if doubts[1:] else None,
        )

    def _show_advice(self) -> None:
        """Show the adviser's answer, its progress, its suggestions and the cases to postpone."""
        advice, busy = self._adviser.advice, self._adviser.busy
        project = self._document.project
        if project.out_of_date:
            self.answer.setText(tr("The day has changed, so this plan is out of date."))
        else:
            self.answer.setText(describe_answer(advice) or tr("Will it run over?"))
        self.status.setText(tr("Looking…") if busy else tr("Stopped.") if advice.stopped else "")
        self.stop_button.setText(tr("Stop") if busy else tr("Look again"))
        self.stop_button.setVisible(busy or advice.stopped)
        self._show_suggestions(advice)
        self._show_postponements(advice, project.current_plan)

    def _show_suggestions(self, advice: Advice) -> None:
        take, found = self._adviser.take, advice.suggestions or ()
        items = [
            Item(s.text, s.patient_ids, tr("Accept"), partial(take, tr("Suggestion taken"), s.plan))
            for s in found
        ]
        for_all = None
        if found[1:]:
            run = partial(take, tr("All suggestions taken"), found[-1].plan_so_far)
            tip = tr("Each saving is for that change alone, so together they may save less.")
            for_all = Item(tip, (), tr("Accept all"), run)
        self.suggestions.show_items(tr("Suggestions"), items, advice.obstacle, for_all)

    def _show_postponements(self, advice: Advice, plan: Plan | None) -> None:
        if plan is None or advice.risk is None or not advice.postponements:
            done = advice.too_full and not (self._adviser.busy or advice.stopped)
            note = tr("No single case would save much by being postponed.") if done else ""
            self.postponements.show_items(tr("Too full in any order"), [], note)
            return
        items = [
            Item(
                f"{describe_postponement(one, advice.risk, plan.case_by_id[one.patient.id].room)} "
                f"{describe_new_times(plan, one.plan)}".strip(),
                (one.patient.id,),
                tr("Put on hold"),
                partial(self._postpone, plan, one),
            )
            for one in advice.postponements
        ]
        note = tr("Cases often run longer than the chart shows. Sorted by time saved and priority.")
        self.postponements.show_items(tr("Too full in any order. Postpone one?"), items, note)

    def _postpone(self, plan: Plan, candidate: Postponement) -> None:
        """Adopt the plan in which this case is on hold, and say whose times change."""
        also = describe_new_times(plan, candidate.plan)
        self._adviser.take(tr("{id} put on hold", id=candidate.patient.id), candidate.plan, also)

    def _stop_or_look_again(self) -> None:
        if self._adviser.busy:
            self._adviser.stop()
        else:
            self._adviser.look_again()

    def _compare(self) -> None:
        """Open Compare changes, and adopt the plan that the user picks there."""
        finish_typing()
        project = self._document.project
        if (plan := project.current_plan) is None:
            return
        dialog = ChangesDialog(plan, project.settings, self.window())
        if dialog.exec() and dialog.chosen is not None and self._document.day == plan.day:
            self._adviser.take(tr("Plan chosen"), dialog.chosen)
        dialog.deleteLater()


def _closing_item(line: ClosingLine) -> Item:
    """Return the panel's line for a room, bed or person in use past closing, or for many rooms."""
    if len(line.members) == 1:
        return Item(line.text, line.patient_ids)
    members = [Item(one.cause, one.patient_ids) for one in line.members]
    return Item(line.text, line.patient_ids, members=members, topic="rooms")
