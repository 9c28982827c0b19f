"""New, Open, Save and recovery: all that replaces the document or writes it to its file."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from solver.files.project_file import SUFFIX, read_project, write_project
from solver.language import tr
from solver.model.day import Day
from solver.model.faults import InputError
from solver.model.project import Project
from surgsched_gui.document import Document
from surgsched_gui.saving.autosave import Autosave, Draft, abandoned_drafts
from surgsched_gui.saving.recent import add_recent, recent_files, remove_recent
from surgsched_gui.usual_resources import UsualResources
from surgsched_gui.widgets.commands import command, finish_typing
from surgsched_gui.widgets.file_dialogs import ask_open_path, ask_save_path
from surgsched_gui.widgets.messages import choose, confirm, menu_text, show_error

_Key = QKeySequence.StandardKey


def dated(name: str, day: Day) -> str:
    """A file name that sorts by date."""
    return name if day.date is None else f"{name} {day.date.isoformat()}"


class ProjectFiles(QObject):
    loaded = Signal()
    """The document holds another day."""
    saved = Signal()

    def __init__(self, document: Document, usual: UsualResources, window: QWidget) -> None:
        super().__init__(window)
        self._document = document
        self._usual = usual
        self._window = window
        self._stamp: int | None = None
        self.autosave = Autosave(document, self)
        self.new_action = command(self, tr("&New day"), self.new_day, _Key.New, picture="new")
        self.open_action = command(self, tr("&Open…"), self._ask_open, _Key.Open, picture="open")
        self.example_action = command(self, tr("Open the e&xample"), self.open_example)
        self.save_action = command(self, tr("&Save"), self.save, _Key.Save, picture="save")
        self.save_as_action = command(self, tr("Save &as…"), self.save_as, "Ctrl+Shift+S")
        self.recent_menu = QMenu(tr("Open &recent"), window)
        self.recent_menu.aboutToShow.connect(self._list_recent)

    def new_day(self) -> bool:
        if not self.may_leave():
            return False
        self._load(Project(self._usual.new_day()))
        self._usual.set_following(True)
        return True

    def open_example(self) -> None:
        from solver.files.example import example_project  # The readers are slow to load.

        if self.may_leave():
            self._load(example_project())

    def open(self, path: Path) -> None:
        path = path.absolute()
        try:
            project = read_project(path)
            asked = not self._document.undo_stack.isClean()
            if not self.may_leave():
                return
            # The question may have led to saving this very file.
            self._load(read_project(path) if asked else project, path)
        except InputError as error:
            if not path.exists():
                remove_recent(path)
            show_error(self._window, tr("The file cannot be opened"), str(error))
        else:
            add_recent(path)

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if _stamp(path) not in (None, self._stamp):
            text = tr("{name} has been changed elsewhere since you opened it.", name=path.name)
            if not confirm(self._window, tr("Save"), text, tr("Overwrite it")):
                return False
        return self._write(path)

    def save_as(self) -> bool:
        path = self._document.path
        name = path.name if path else dated(tr("Surgery"), self._document.day) + SUFFIX
        chosen = ask_save_path(self._window, tr("Save as"), _filter(), name)
        return chosen is not None and self._write(chosen)

    def may_leave(self) -> bool:
        """Whether the document may be replaced or closed. Asks if that would lose work."""
        finish_typing()
        if self._document.undo_stack.isClean():
            return True
        text = tr("This day has changes that are not saved.")
        answer = choose(self._window, tr("Save the changes?"), text, [tr("Save"), tr("Discard")])
        return answer == 1 or (answer == 0 and self.save())

    def offer_recovery(self) -> bool:
        """Whether unsaved work from a crash was opened. Cancel keeps it for the next start."""
        for draft in abandoned_drafts():
            text = tr(
                "SurgSched closed unexpectedly. Unsaved work on {name} was kept at {time}.",
                name=draft.origin.name if draft.origin else tr("a new day"),
                time=f"{draft.written:%Y-%m-%d %H:%M}",
            )
            actions = [tr("Recover"), tr("Discard")]
            answer = choose(self._window, tr("Recover your work?"), text, actions)
            if answer == 1:
                draft.delete()
            elif answer is None:
                break
            elif self._recover(draft):
                return True
        return False

    def _recover(self, draft: Draft) -> bool:
        try:
            self._load(read_project(draft.path), draft.origin)
        except InputError as error:
            show_error(self._window, tr("The work cannot be recovered"), str(error))
            return False
        if self._stamp is not None and self._stamp > (_stamp(draft.path) or 0):
            self._stamp = None  # The file is newer than the draft, so Save must ask.
        self._document.undo_stack.resetClean()
        if self.autosave.save_now():
            draft.delete()
        return True

    def _ask_open(self) -> None:
        if path := ask_open_path(self._window, tr("Open"), _filter()):
            self.open(path)

    def _load(self, project: Project, path: Path | None = None) -> None:
        self._usual.following = False
        self._stamp = None if path is None else _stamp(path)
        self._document.load(project, path)
        self.autosave.discard()
        self.loaded.emit()

    def _write(self, path: Path) -> bool:
        finish_typing()
        try:
            write_project(self._document.project, path)
        except InputError as error:
            show_error(self._window, tr("The day was not saved"), str(error))
            return False
        self._document.path, self._stamp = path, _stamp(path)
        self._document.undo_stack.setClean()
        self.autosave.discard()
        add_recent(path)
        self.saved.emit()
        return True

    def _list_recent(self) -> None:
        self.recent_menu.clear()
        for path in recent_files():
            action = self.recent_menu.addAction(menu_text(f"{path.stem}  ({path.parent})"))
            action.triggered.connect(lambda _=False, path=path: self.open(path))
        if self.recent_menu.isEmpty():
            self.recent_menu.addAction(tr("Nothing yet")).setEnabled(False)


def _filter() -> str:
    return tr("SurgSched day") + f" (*{SUFFIX})"


def _stamp(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return None
