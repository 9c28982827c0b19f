"""The commands that replace the open day or write it to its file: New, Open, Save, recovery."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from solver.disk import is_missing
from solver.language import tr
from solver.model import MAX_PATIENTS, Day, InputError, Project, too_many_patients
from solver.storage import PROJECT_SUFFIX, is_project_file
from surgsched_gui.document import Document, new_project
from surgsched_gui.hospital import UsualResources
from surgsched_gui.saving.autosave import Autosave, Draft, abandoned_drafts
from surgsched_gui.saving.conflict import (
    Resolution,
    ask_resolution,
    changed_elsewhere,
    fingerprint,
    unused_path,
)
from surgsched_gui.saving.recent import add_recent, recent_files, remove_recent
from surgsched_gui.widgets.commands import command, finish_typing
from surgsched_gui.widgets.file_dialogs import ask_open_path, ask_save_path
from surgsched_gui.widgets.messages import choose, menu_text, show_error

_Key = QKeySequence.StandardKey


def dated(name: str, day: Day) -> str:
    """Return the name followed by the day's date, if it has one, so that files sort by date."""
    return name if day.date is None else f"{name} {day.date.isoformat()}"


class ProjectFiles(QObject):
    """Creates, opens, saves and recovers project files, asking before any work is lost."""

    list_chosen = Signal(object)
    """Emitted with the path when the user picks a spreadsheet in Open instead of a project."""
    loaded = Signal()
    """Emitted when another day has been loaded into the document."""
    saved = Signal()

    def __init__(self, document: Document, usual: UsualResources, window: QWidget) -> None:
        super().__init__(window)
        self._document = document
        self._usual = usual
        self._window = window
        self._fingerprint = ""
        """The hash of the file as this window last read or wrote it."""
        self._opened: Project | None = None
        """The project that the file held then. It is the base for merging a colleague's edits."""
        self.autosave = Autosave(document, lambda: (self._fingerprint, self._opened), self)
        self.new_action = command(self, tr("&New day"), self.new_day, _Key.New, picture="new")
        self.new_action.setToolTip(tr("Start an empty day in your usual hospital (Ctrl+N)"))
        self.open_action = command(self, tr("&Open…"), self._ask_open, _Key.Open, picture="open")
        self.example_action = command(self, tr("Open the e&xample"), self.open_example)
        self.save_action = command(self, tr("&Save"), self.save, _Key.Save, picture="save")
        self.save_as_action = command(self, tr("Save &as…"), self.save_as, "Ctrl+Shift+S")
        self.recent_menu = QMenu(tr("Open &recent"), window)
        self.recent_menu.aboutToShow.connect(self._list_recent)

    def new_day(self) -> bool:
        """Start an empty day in the usual hospital. Return False if the user keeps the open day."""
        if not self.may_leave():
            return False
        self._load(new_project(self._usual.new_day()))
        return True

    def open_unsaved(self, project: Project) -> bool:
        """Open a project that has no file yet, such as an imported list, as unsaved work.

        Return False if the user keeps the open day.
        """
        if not self.may_leave():
            return False
        self._resume(project)
        return True

    def take_over(self, other: "ProjectFiles") -> None:
        """Continue with another window's day, so that it can close without asking to save."""
        document = other._document
        if document.undo_stack.isClean():
            self._load(document.project, document.path, other._fingerprint)
        else:
            self._resume(document.project, document.path, other._fingerprint, other._opened)
        document.undo_stack.setClean()

    def open_example(self) -> None:
        from solver.importing import example_project  # The readers are slow to load.

        if self.may_leave():
            self._load(example_project())

    def open(self, path: Path) -> None:
        """Open a project file, asking first about unsaved work. A failure is shown to the user."""
        path = path.absolute()
        try:
            project, known = _read(path)
            asked = not self._document.undo_stack.isClean()
            if not self.may_leave():
                return
            if asked:  # The question may have led to saving this very file.
                project, known = _read(path)
            self._load(project, path, known)
        except InputError as error:
            if is_missing(path):  # and not only out of reach
                remove_recent(path)
            show_error(self._window, tr("The file cannot be opened"), str(error))
        else:
            add_recent(path)

    def save(self) -> bool:
        """Save the day, merging in any changes that a colleague saved.

        Return True if it is saved.
        """
        path = self._document.path
        if path is None:
            return self.save_as()
        if not changed_elsewhere(path, self._fingerprint):
            return self._write(path)
        return self._merge_and_write(path)

    def save_as(self) -> bool:
        """Ask for a file name and save the day there. Return True if it is saved."""
        path = self._document.path
        name = path.name if path else dated(tr("Surgery"), self._document.day) + PROJECT_SUFFIX
        chosen = ask_save_path(self._window, tr("Save as"), _filter(), name)
        if chosen is None:
            return False
        # The system asks whether to replace the file, but not whose work is in it.
        return self.save() if chosen == path else self._write(chosen)

    def may_leave(self) -> bool:
        """Return True if the open day may be replaced or closed. Ask first if it is unsaved."""
        finish_typing()
        if self._document.undo_stack.isClean():
            return True
        text = tr("This day has changes that are not saved.")
        if any(patient.under_way for patient in self._document.day.patients):
            text += " " + tr("Times recorded since it was last saved are lost if you discard them.")
        answer = choose(self._window, tr("Save the changes?"), text, [tr("Save"), tr("Discard")])
        return answer == 1 or (answer == 0 and self.save())

    def offer_recovery(self) -> bool:
        """Offer to recover unsaved work after a crash, and return True if some was opened.

        If the user cancels, the work is kept for the next start.
        """
        for draft in abandoned_drafts():
            text = tr(
                "SurgSched closed unexpectedly. Unsaved work on {name} was kept at {time}.",
                name=draft.origin.name if draft.origin else tr("a new day"),
                time=f"{draft.written.astimezone():%Y-%m-%d %H:%M}",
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

    def _merge_and_write(self, path: Path) -> bool:
        """Merge a colleague's saved version with the user's, and return True if it is saved."""
        from solver.merging import Merge, is_same_day, merge_projects  # Slow to load.
        from surgsched_gui.saving.merge_dialog import MergeDialog, tell_what_arrived

        finish_typing()
        merge, asked_about = Merge(), ""
        while True:  # The colleague may save again while a question is open.
            try:
                theirs, known = _read(path)
            except InputError as error:
                return self._keep_one_version(path, str(error))
            ours = self._document.project
            if self._opened is None:
                return self._keep_one_version(path, tr("It is not known what was changed."))
            if not is_same_day(ours.day, theirs.day):
                return self._keep_one_version(path, tr("It now holds another day."))
            merge = Merge(merge.choices if known == asked_about else {})
            merged = merge_projects(self._opened, ours, theirs, merge)
            if len(merged.day.patients) > MAX_PATIENTS:
                return self._keep_one_version(path, too_many_patients().message)
            if not merge.open_conflicts:
                break
            dialog = MergeDialog(self._window, path, unused_path(path), merge)
            accepted = dialog.exec()
            dialog.deleteLater()
            if not accepted or dialog.wants_copy:
                return dialog.wants_copy and self._write(unused_path(path))
            merge, asked_about = Merge(dialog.choices), known
        self._adopt_merged(merged, theirs, known)
        if written := self._write(path):
            tell_what_arrived(self._window, merge.differences)
        return written

    def _adopt_merged(self, merged: Project, theirs: Project, known: str) -> None:
        """Load the merged project as unsaved work, and clear the undo history.

        `theirs` is the colleague's saved version, and `known` its file's hash. Undoing past the
        merge and then saving would overwrite their edits.
        """
        self._fingerprint, self._opened = known, theirs
        self._document.load(merged, self._document.path)
        self._document.undo_stack.resetClean()

    def _keep_one_version(self, path: Path, reason: str) -> bool:
        """Ask whether to save a copy, overwrite or reload. Return True if the day was saved."""
        match ask_resolution(self._window, path, reason):
            case Resolution.SAVE_COPY:
                return self._write(unused_path(path))
            case Resolution.OVERWRITE:
                return self._write(path)
            case Resolution.RELOAD:
                self._reload(path)
        return False

    def _recover(self, draft: Draft) -> bool:
        """Open an autosave as unsaved work. Return False if it cannot be read."""
        from solver.storage import read_project  # Slow to load.

        try:
            project = read_project(draft.path)
        except InputError as error:
            show_error(self._window, tr("The work cannot be recovered"), str(error))
            return False
        if self._resume(project, draft.origin, draft.fingerprint, draft.read_base()):
            draft.delete()
        return True

    def _ask_open(self) -> None:
        """Ask for a file, and open it as a project or pass it on to be imported."""
        if path := ask_open_path(self._window, tr("Open"), _filter(" *.xlsx")):
            if _is_list(path):
                self.list_chosen.emit(path)
            else:
                self.open(path)

    def _reload(self, path: Path) -> None:
        """Read the file again, dropping the user's changes without asking."""
        try:
            project, known = _read(path)
        except InputError as error:
            show_error(self._window, tr("The file cannot be opened"), str(error))
        else:
            self._load(project, path, known)

    def _resume(
        self,
        project: Project,
        path: Path | None = None,
        known: str = "",
        opened: Project | None = None,
    ) -> bool:
        """Load a project as unsaved work, and return True if it could be autosaved.

        `known` and `opened` are the hash and content of its file `path`, as last opened or saved.
        """
        self._load(project, path, known)
        self._opened = opened
        self._document.undo_stack.resetClean()
        return self.autosave.save_now()

    def _load(self, project: Project, path: Path | None = None, known: str = "") -> None:
        """Put the project in the document and drop the autosave. `known` is the file's hash."""
        self._fingerprint, self._opened = known, project
        self._document.load(project, path)
        self.autosave.discard()
        self.loaded.emit()

    def _write(self, path: Path) -> bool:
        """Write the project without checking for others' changes, and return True on success."""
        from solver.storage import write_project  # Slow to load.

        finish_typing()
        try:
            write_project(self._document.project, path)
        except InputError as error:
            show_error(self._window, tr("The day was not saved"), str(error))
            return False
        self._document.path, self._fingerprint = path, fingerprint(path)
        self._opened = self._document.project
        self._document.undo_stack.setClean()
        self.autosave.discard()
        add_recent(path)
        self.saved.emit()
        return True

    def _list_recent(self) -> None:
        """Fill the Open recent menu."""
        self.recent_menu.clear()
        for path in recent_files():
            action = self.recent_menu.addAction(menu_text(f"{path.stem}  ({path.parent})"))
            action.triggered.connect(lambda _=False, path=path: self.open(path))
        if self.recent_menu.isEmpty():
            self.recent_menu.addAction(tr("Nothing yet")).setEnabled(False)


def _is_list(path: Path) -> bool:
    """Return True if the file is a table to import rather than a project."""
    from solver.tables import TABLE_SUFFIXES  # The readers are slow to load.

    return path.suffix.lower() in TABLE_SUFFIXES and not is_project_file(path)


def _filter(also: str = "") -> str:
    """Return the file dialog's filter for projects, with any further patterns given in `also`."""
    return tr("SurgSched day") + f" (*{PROJECT_SUFFIX}{also})"


def _read(path: Path) -> tuple[Project, str]:
    """Return the project in the file, and the file's hash.

    The hash is taken first, so that a save between the two readings counts as a change.
    """
    from solver.storage import read_project  # Slow to load.

    known = fingerprint(path)
    return read_project(path), known
