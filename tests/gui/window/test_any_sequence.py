"""Whatever the user does, in whatever order, in the real window:

the usual hospital and the library change only by their own commands, and what the user or a
colleague has recorded or typed is lost only by Undo, by Discard, or by a choice that showed it.
"""

import datetime
import shutil
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from solver.following import record_as_planned
from solver.importing import example_project
from solver.merging import Presence, Side
from solver.model import (
    Algorithm,
    Day,
    Fuzzy,
    Kind,
    Patient,
    Project,
    Settings,
    Stage,
    Status,
    certain,
    numbered_resources,
)
from solver.planners import solve
from solver.storage import read_project, write_project
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.importing import PatientDialog
from surgsched_gui.importing.destination import Destination
from surgsched_gui.live import events, records
from surgsched_gui.saving.merge_dialog import MergeDialog
from surgsched_gui.setting_up import HospitalDialog
from tests.gui.chart_tools import settle
from tests.gui.window.driving import ENTER, answering, tick

DATE = datetime.date(2130, 3, 14)
SETTINGS = Settings(algorithm=Algorithm.SST)
STEP = 15
PLACES = st.integers(0, 5)
LEAVING = st.sampled_from([ENTER, "Discard", "Cancel"])
TYPED = {
    "alerts": ["Latex", "MRSA"],
    "notes": ["Interpreter", "Bring the scans"],
    "surgery": [certain(55), certain(65)],
    "priority": [2, 3],
    "status": [Status.ON_HOLD, Status.CANCELLED],
}
"""No list in this test gives any of these values."""
FIELDS = st.sampled_from(sorted(TYPED))
SIDES = st.sampled_from([Side.OURS, Side.THEIRS])
VARIANTS = st.integers(0, 1)


class Typed(NamedTuple):
    """Known by the patient's name, because a list that replaces the last may change the id."""

    name: str
    field: str
    value: object


def running_day():
    stages = Fuzzy(10, 15, 20), Fuzzy(20, 30, 45), Fuzzy(10, 15, 25)
    patients = (Patient(str(n), *stages, f"Example {n}", "Biopsy") for n in range(1, 5))
    day = Day(tuple(patients), numbered_resources(2, 4), date=DATE)
    day = record_as_planned(solve(day, settings=SETTINGS).plan, day.start + STEP)
    return Project(day, SETTINGS, solve(day, settings=SETTINGS).plan)


def recorded(day):
    """With the patient's name, so that a time that passes to someone else counts as lost."""
    return {
        (patient.id, patient.name, stage, edge, getattr(actual, edge))
        for patient in day.patients
        for stage, actual in zip(Stage, patient.actual, strict=True)
        for edge in ("start", "end")
        if actual and getattr(actual, edge) is not None and not getattr(actual, f"{edge}_assumed")
    }


def entries(day):
    """The recorded times, and the values of the fields that are typed in this test."""
    found = recorded(day)
    for patient in day.patients:
        for field in TYPED:
            value = getattr(patient, field)
            parts = value.split("; ") if isinstance(value, str) else [value]
            found |= {Typed(patient.name, field, part) for part in parts}
    return found


def without(known, fields):
    """`fields` holds names with a field, or with None for all of that patient's."""
    return {
        entry
        for entry in known
        if not (isinstance(entry, Typed) and {entry[:2], (entry.name, None)} & fields)
    }


def field_shown(difference):
    is_row = isinstance(difference.ours, Presence)
    return difference.subject.title.partition(" ")[2], None if is_row else difference.field


def set_up(day_or_hospital):
    resources = tuple(replace(r, closed=False) for r in day_or_hospital.resources)
    return resources, day_or_hospital.start, day_or_hospital.room_turnover


def pick(items, place):
    return items[place % len(items)]


class Manager(RuleBasedStateMachine):
    """What must hold is tracked here, apart from the program."""

    def __init__(self, window, folder, boxes, chosen_files):
        super().__init__()
        self.window, self.document, self.work = window, window.document, window.workspace
        self.stack, self.follower = window.document.undo_stack, window.workspace.live.follower
        self.folder, self.boxes = folder, boxes
        self.chosen_files = chosen_files
        self.names = (folder / f"day {number}.surgsched" for number in count())
        self.shipped = window.store.hospital
        self.usual, self.libraries = set_up(self.shipped), [self.shipped.library]
        self.steps = [set()]
        """The entries that must be there, at each place in the undo stack."""
        self.filed = {}
        """The entries that each file must hold."""
        self.theirs = {}
        """By file, what a colleague typed and we have not seen yet, with what it replaced."""
        self.winner = Side.OURS
        """Whose value the user keeps where a colleague has changed the same field."""
        self.given_up = {Side.OURS: set(), Side.THEIRS: set()}
        """The fields that the user has agreed to lose in the command that is running."""
        self.loads, self.saves = [], []
        folder.mkdir()
        self.document.load(running_day())
        self.document.loaded.connect(self.note_load)
        window.files.saved.connect(self.note_save)

    def teardown(self):
        self.document.loaded.disconnect(self.note_load)
        self.window.files.saved.disconnect(self.note_save)
        self.window.store.update(self.shipped)
        shutil.rmtree(self.folder)

    def note_load(self):
        self.loads.append(self.document.path)

    def note_save(self):
        self.saves.append(self.document.path)

    @property
    def known(self):
        return self.steps[self.stack.index()]

    def do(self, command, answer=ENTER, adds=frozenset()):
        """Run a command, and answer its questions: the first with `answer`, the rest with Enter."""
        known, index, path = self.known, self.stack.index(), self.document.path
        unsaved, asked = not self.stack.isClean(), len(self.boxes.texts)
        self.boxes.answers[:] = [answer, ENTER, ENTER]
        self.chosen_files[:] = [next(self.names)]
        for noted in self.loads, self.saves, *self.given_up.values():
            noted.clear()
        before = {each: each.read_bytes() for each in self.folder.glob("*.surgsched")}
        with answering(MergeDialog, self.settle_conflicts):
            command()
        assert all(each.read_bytes() == before[each] for each in before.keys() - self.saves)
        for each in self.saves:
            assert each == path or each not in before
            if each in self.theirs:
                known = self.merged(known, self.theirs.pop(each))
                self.steps = [known]
                self.loads.remove(each)
            self.filed[each] = known
        if self.loads:
            if unsaved and known:
                assert len(self.boxes.texts) > asked and answer != "Cancel"
                assert answer == "Discard" or known in self.filed.values()
            self.steps = [self.filed.get(self.document.path, set())]
            self.theirs.pop(self.document.path, None)
        elif self.stack.index() > index:
            typed_over = {entry[:2] for entry in adds if isinstance(entry, Typed)}
            known = without(known, self.given_up[Side.OURS] | typed_over) | adds
            self.steps[index + 1 :] = [known] * (self.stack.index() - index)

    def merged(self, ours, theirs):
        """Both people's entries, but for those that were typed over, or given up in the dialog."""
        ours = without(ours - set().union(*theirs.values()), self.given_up[Side.OURS])
        return ours | without(theirs, self.given_up[Side.THEIRS])

    def settle_conflicts(self, dialog):
        loser = Side.THEIRS if self.winner is Side.OURS else Side.OURS
        for row, difference in enumerate(dialog.differences.model.rows):
            assert not dialog.go.isEnabled()
            tick(dialog.differences, row, self.winner)
            self.given_up[loser].add(field_shown(difference))
        dialog.go.click()

    @initialize(field=FIELDS, winner=SIDES)
    def begin_with_work_that_could_be_lost(self, field, winner):
        """Random steps alone seldom reach an import or a merge while there is much to lose."""
        for _ in range(2):
            self.record(0)
        self.type_in(2, field, 0)
        self.import_a_list(0, [1, 2, 3, 4], False, None, ENTER)
        self.save(winner)
        self.type_in(1, "notes", 0)
        self.let_a_colleague_save(1, "notes", 1)
        self.let_a_colleague_save(3, "alerts", 0)
        if winner is Side.THEIRS:
            self.save(winner)

    @rule(place=PLACES, field=FIELDS, variant=VARIANTS)
    def type_in(self, place, field, variant):
        if (day := self.document.day).patients:
            patient, value = pick(day.patients, place), TYPED[field][variant]
            # A hold that the hospital's list has caused is not the user's entry.
            if value != getattr(patient.imported_row, field, None):
                day = day.with_patient(patient.id, **{field: value})
                typed = {Typed(patient.name, field, value)}
                self.do(lambda: self.document.edit_day("Edit", day), adds=typed)

    @rule(place=PLACES)
    def record(self, place):
        self.let_time_pass()
        settle(self.document)
        plan = self.document.project.current_plan
        if plan is not None and plan.cases:
            day = records.with_next_step(self.document.day, pick(plan.cases, place))
            adds = recorded(day) - recorded(self.document.day)
            self.do(lambda: self.follower.enter("Recorded", day), adds=adds)

    @rule()
    def let_time_pass(self):
        day = self.document.day
        if self.document.project.plan is not None:
            self.do(lambda: self.work.live.day_actions.set_time(records.now_of(day) + STEP))
        elif day.listed and not all(room.closed for room in day.units_of_kind(Kind.ROOM)):
            self.do(lambda: self.document.adopt_plan("Plan", solve(day, settings=SETTINGS).plan))

    @rule(place=PLACES)
    def close_a_room(self, place):
        room = pick(self.document.day.units_of_kind(Kind.ROOM), place)
        day = events.with_room_closed(self.document.day, room.name, not room.closed)
        self.do(lambda: self.follower.enter("Closed", day))

    @rule(kind=st.sampled_from([Kind.ROOM, Kind.BED]), number=st.integers(2, 5))
    def edit_rooms_and_beds(self, kind, number):
        self.do(lambda: self.work.resources.counts[kind].setValue(number))

    @rule(answer=st.sampled_from([ENTER, "Cancel"]))
    def keep_as_usual(self, answer):
        asked = len(self.boxes.texts)
        self.do(self.window.usual.keep_action.trigger, answer)
        if answer == ENTER or len(self.boxes.texts) == asked:
            self.usual = set_up(self.document.day)

    @rule()
    def use_the_usual(self):
        self.do(self.window.usual.restore_action.trigger)
        assert set_up(self.document.day) == self.usual

    @rule(
        days_later=st.sampled_from([0, 1, None]),
        people=st.permutations(range(1, 7)).flatmap(
            lambda order: st.sampled_from([[1, 2, 3, 4], order[:1], order[:4]])
        ),
        pasted=st.booleans(),
        choice=st.sampled_from([None, *Destination]),
        answer=LEAVING,
    )
    def import_a_list(self, days_later, people, pasted, choice, answer):
        before = self.document.day
        date = None if days_later is None else before.date + datetime.timedelta(days_later)
        rows = [("id", "name", "procedure", "surgery", "date")]
        rows += [
            (str(n), f"Example {p}", "Biopsy", "40", str(date)) for n, p in enumerate(people, 1)
        ]
        text = "\n".join("\t".join(row[: 5 if date else 4]) for row in rows)
        (path := self.folder / "list.tsv").write_text(text, "utf-8")
        choices = [choice] if choice else []

        def go_ahead(dialog):
            if choices:
                if (button := dialog.placement.buttons[choices.pop()]).isVisible():
                    button.click()
            elif dialog.go.isEnabled():
                if choice is Destination.REPLACE and dialog.differences.isVisible():
                    shown = dialog.differences.model.rows
                    if "Replacing loses" in dialog.status.text():
                        self.given_up[Side.OURS] |= set(map(field_shown, shown))
                dialog.go.click()
            else:
                dialog.reject()

        def keep_the_proposal(dialog):
            dialog.go.click()
            self.usual = set_up(dialog.outline.applied_to(self.shipped))

        imports = self.work.imports
        with answering(HospitalDialog, keep_the_proposal), answering(PatientDialog, go_ahead):
            self.do(
                lambda: imports.import_text(text) if pasted else imports.import_file(path), answer
            )
        if self.loads:
            self.check_is_fresh(before)
        elif days_later and before.patients and choice is not Destination.ADD:
            assert (self.document.day.date, len(self.document.day.patients)) == (
                before.date,
                len(before.patients),
            )

    @rule(answer=LEAVING)
    def start_a_new_day(self, answer):
        left = self.document.day
        self.do(self.window.files.new_action.trigger, answer)
        if self.loads:
            self.check_is_fresh(left)

    def check_is_fresh(self, left):
        """Until a hospital is kept, the day that was left lends its own. The example does not."""
        day, is_kept = self.document.day, self.usual != set_up(self.shipped)
        lends = not is_kept and set_up(left) != set_up(example_project().day)
        expected = set_up(left) if lends else self.usual
        assert (day.resources, day.start, day.room_turnover) == expected
        assert day.now is None and not any(patient.under_way for patient in day.patients)

    @rule(agree=st.booleans())
    def learn(self, agree):
        def answer():
            if hasattr(dialog := QApplication.activeModalWidget(), "revision"):
                if agree and dialog.go.isEnabled():
                    self.libraries.append(dialog.revision.library)
                    dialog.go.click()
                else:
                    dialog.reject()

        timer = QTimer(interval=2)
        timer.timeout.connect(answer)
        timer.start()
        self.do(self.work.library.learn_today.trigger)
        timer.stop()

    @rule()
    def undo_learning(self):
        if len(self.libraries) > 1:
            self.do(self.work.library.undo.trigger)
            self.libraries.pop()

    @rule(winner=SIDES)
    def save(self, winner):
        self.winner = winner
        self.do(self.window.files.save_action.trigger)
        assert self.known <= entries(read_project(self.document.path).day)

    @rule(place=PLACES, field=st.sampled_from(["alerts", "notes", "surgery"]), variant=VARIANTS)
    def let_a_colleague_save(self, place, field, variant):
        path = self.document.path
        if path is None or not (project := read_project(path)).day.patients:
            return
        patient, value = pick(project.day.patients, place), TYPED[field][variant]
        typed = Typed(patient.name, field, value)
        old = {entry for entry in entries(project.day) if entry[:2] == typed[:2]}
        if typed not in old and not old & self.theirs.get(path, {}).keys():
            day = project.day.with_patient(patient.id, **{field: value})
            write_project(project.with_day(day), path)
            self.theirs.setdefault(path, {})[typed] = old
            self.filed[path] = self.filed[path] - old | {typed}

    @rule(place=PLACES, answer=LEAVING)
    def reopen(self, place, answer):
        if self.filed:
            path = pick(sorted(self.filed), place)
            self.do(lambda: self.window.open_file(path), answer)

    @rule(steps=st.sampled_from([-1, -3, 1, 3]))
    def undo_or_redo(self, steps):
        self.stack.setIndex(self.stack.index() + steps)

    @invariant()
    def the_hospital_is_as_the_user_left_it(self):
        stored = HospitalStore().hospital if self.window.store.hospital != self.shipped else None
        for hospital in filter(None, (self.window.store.hospital, stored)):
            assert (hospital.resources, hospital.start, hospital.room_turnover) == self.usual
            assert hospital.library == self.libraries[-1]

    @invariant()
    def no_entry_of_ours_or_a_colleague_s_is_lost(self):
        assert self.known <= entries(self.document.day)
        for path, known in self.filed.items():
            assert known <= entries(read_project(path).day)


def test_nothing_changes_or_is_lost_unasked(window, tmp_path, boxes, chosen_files):
    run_state_machine_as_test(
        lambda: Manager(window, tmp_path / "days", boxes, chosen_files),
        settings=settings(
            max_examples=settings().max_examples // 10,
            stateful_step_count=20,
            suppress_health_check=list(HealthCheck),
            # Each try drives the window, so shrinking would take minutes.
            phases=[Phase.generate],
        ),
    )
