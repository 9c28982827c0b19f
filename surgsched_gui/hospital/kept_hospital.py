"""The hospital in memory, kept in step with a file that other windows and people write too."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from solver.disk import is_folder, is_missing
from solver.importing import new_hospital
from solver.language import tr
from solver.learning import Hospital, merge_hospitals
from solver.model import InputError, refusal
from solver.storage import read_hospital, write_hospital
from surgsched_gui.hospital.hospital_files import FILE_NAME, OwnFile, TeamChoice, locked
from surgsched_gui.hospital.local_copy import LocalCopy, Versions
from surgsched_gui.hospital.team_folder import FolderVisit

_PATIENCE_SECONDS = 5
"""How long the start and a change wait for the team's folder. A sleeping server needs a few."""


class KeptHospital:
    """Holds the hospital's settings, saves each change, and merges in other users' changes."""

    hospital: Hospital
    team_folder: Path | None
    _stored: Hospital
    """What the file held when it was last read or written here."""
    _handed_over: Hospital
    """The hospital when it last reached the team or the local copy. Later edits are only here."""

    def __init__(self) -> None:
        self.problem = ""
        """Why the file could not be read or written, the last time."""
        self.refused: list[str] = []
        """The names of our changes that were dropped because they clashed with someone else's."""
        self._choice = TeamChoice()
        self._own_file = OwnFile()
        self._open()

    @property
    def has_unsent(self) -> bool:
        """True if some changes have not yet been written to the hospital's file."""
        return self.hospital != self._stored

    @property
    def awaits_answer(self) -> bool:
        """True while a background read of the team's shared folder has not finished."""
        return self._visit is not None

    def has_answer(self) -> bool:
        """Return True if a background read of the team's shared folder has finished.

        Never waits.
        """
        return self._visit is not None and self._visit.wait(0)

    def edit(self, edited: Hospital, based_on: Hospital) -> None:
        """Apply the changes from `based_on` to `edited` to the hospital, and try to store it."""
        self._follow_choice()
        self._merge(based_on, edited, self.hospital)
        self._exchange()

    def refresh(self, patience: float | None) -> None:
        """Read what others changed in the hospital's settings file, and write our unsaved changes.

        `patience` is the most seconds to wait for a shared folder, or None for no limit.
        """
        if self._follow_choice():
            return
        if self.team_folder is not None:
            self._exchange_with_team(self.team_folder, patience)
        elif self.has_unsent:
            self._exchange()
        else:
            # Not through OwnFile, which would set a damaged file aside with nobody told.
            with suppress(InputError):
                self.hospital = self._stored = read_hospital(self._own_file.path)

    def move_to(self, folder: Path | None) -> bool:
        """Switch to the hospital in this team folder, or with None to the user's own file.

        Return True if the folder had no hospital yet and is given this one. Raises InputError if
        the folder cannot be used.
        """
        started = False
        if folder is None:
            self._choice.write(None)
        elif folder != self.team_folder or is_missing(folder / FILE_NAME):
            if not is_folder(folder, _PATIENCE_SECONDS):
                raise refusal(tr("The folder {path} cannot be reached.", path=folder))
            started = is_missing(folder / FILE_NAME) and self._start_team(folder / FILE_NAME)
            theirs, copy = read_hospital(folder / FILE_NAME), LocalCopy()
            with copy.held():
                joined_already = self.team_folder != folder == self._choice.read()
                self._choice.write(folder)
                if not joined_already:  # Or another window's changes may be waiting in the copy.
                    copy.write(Versions(theirs, theirs))
        self._open()
        return started

    def _open(self) -> None:
        """Load the hospital afresh from the chosen team folder, or from the user's own file."""
        self.team_folder = self._choice.read()
        self.hospital = self._stored = self._handed_over = new_hospital()
        self.conflict_copies: list[str] = []
        self._copy = LocalCopy()
        self._visit: FolderVisit | None = None
        self._last_content: bytes | None = None
        self._exchange()

    def _follow_choice(self) -> bool:
        """Return True if another window has joined or left a team, and so this one does too."""
        if moved := self._choice.read() != self.team_folder:
            self._open()
        return moved

    def _exchange(self) -> None:
        """Sync the hospital's settings with their file. Changes that cannot be saved are kept."""
        if self.team_folder is not None:
            self._visit = None  # An earlier one may hang on although the folder is back.
            self._exchange_with_team(self.team_folder, _PATIENCE_SECONDS)
            return
        self.problem = ""
        try:
            self._exchange_with(self._own_file.path, self._own_file.read)
        except InputError as error:
            self.problem = str(error)

    def _exchange_with_team(self, folder: Path, patience: float | None) -> None:
        """Merge with this PC's copy and then with the team's file, and update the copy.

        `patience` is the most seconds to wait for the folder, or None for no limit.
        """
        visit = self._visit or FolderVisit(folder / FILE_NAME)
        self._visit = None if visit.wait(patience) else visit
        with self._copy.held():
            if (news := self._copy.news()) is not None:
                self._merge(self._handed_over, self.hospital, news.ours)
                self._stored, self._handed_over = news
                self._last_content = None
            self.problem = ""
            try:
                self._exchange_after(visit, folder / FILE_NAME)
            except InputError as error:
                self.problem = f"{error}\n\n" + tr(
                    "You are working with this computer's copy of the team's hospital. Your "
                    "changes are kept here, and are passed on as soon as they can be."
                )
            if self._copy.write(Versions(self._stored, self.hospital)) or not self.has_unsent:
                self._handed_over = self.hospital

    def _exchange_after(self, visit: FolderVisit, path: Path) -> None:
        """Merge with the team's settings file at `path`, which `visit` read in the background.

        Raises InputError if that read has failed or is not finished.
        """
        if self.awaits_answer or visit.content is None:
            raise refusal(visit.problem)
        self.conflict_copies = visit.conflict_copies
        # A slow share holds the window up, so it is not asked again for a file that is unchanged.
        if self.has_unsent or visit.content != self._last_content:
            # The team's file is never set aside, however wrong it reads: others rely on it.
            self._exchange_with(path, lambda: read_hospital(path))
            self._last_content = visit.content

    def _exchange_with(self, path: Path, read: Callable[[], Hospital | None]) -> None:
        """Take in the file's hospital, and write it back merged with any changes of ours."""
        if not self.has_unsent:
            self.hospital = self._stored = read() or self._stored
            return
        with locked(path):
            merged, refused = merge_hospitals(self._stored, self.hospital, read() or self._stored)
            write_hospital(merged, path)
        self.hospital = self._stored = merged
        self.refused += refused

    def _merge(self, base: Hospital, ours: Hospital, theirs: Hospital) -> None:
        """Make the hospital the merge of two edits of `base`, and note our changes that clashed."""
        self.hospital, refused = merge_hospitals(base, ours, theirs)
        self.refused += refused

    def _start_team(self, path: Path) -> bool:
        """Write this hospital as the team's file unless one exists.

        Return True if it was written.
        """
        with locked(path):
            if first := is_missing(path):  # A colleague may have been quicker.
                write_hospital(self.hospital, path)
        return first
