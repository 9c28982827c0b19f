"""The hospital in memory, kept in step with a file that other windows and people write too."""

from pathlib import Path

from solver.disk import is_missing
from solver.language import tr
from solver.learning import Hospital, merge_hospitals
from solver.model import InputError
from solver.storage import write_hospital
from surgsched_gui.hospital_files import TeamFile, choose_team_folder, chosen_file, locked

_PATIENCE_SECONDS = 5


class KeptHospital:
    hospital: Hospital
    _stored: Hospital
    """What the file held when it was last read or written here."""

    def __init__(self) -> None:
        self.problem = ""
        """Why the file could not be read or written, the last time."""
        self.refused: list[str] = []
        """Our changes that clashed with someone else's."""
        self._open()

    @property
    def team_folder(self) -> Path | None:
        return self._file.path.parent if isinstance(self._file, TeamFile) else None

    @property
    def has_unsent(self) -> bool:
        return self.hospital != self._stored

    def edit(self, edited: Hospital, based_on: Hospital) -> None:
        self.hospital, refused = merge_hospitals(based_on, edited, self.hospital)
        self.refused += refused
        self.exchange()

    def exchange(self, patience: float = _PATIENCE_SECONDS) -> None:
        """Store our changes and take in theirs. What cannot be stored waits for the next time."""
        self.problem = ""
        team = self._file if isinstance(self._file, TeamFile) else None
        try:
            if team is not None:
                team.reach(patience)
            if self.has_unsent:
                self._store()
            else:
                self.hospital = self._stored = self._file.read() or self._stored
        except InputError as error:
            self.problem = str(error)
        if team is not None:
            team.remember(self._stored, self.hospital)
        if team is not None and self.problem:
            self.problem += "\n\n" + tr(
                "You are working with this computer's copy of the team's hospital. Your "
                "changes are kept here, and are passed on as soon as they can be."
            )

    def move_to(self, folder: Path | None) -> bool:
        """True if the folder had no hospital yet, and is given this one."""
        started = False
        if folder is None:
            choose_team_folder(None)
        elif folder != self.team_folder or is_missing(self._file.path):
            team = TeamFile(folder)
            team.reach(_PATIENCE_SECONDS)
            started = is_missing(team.path) and self._found(team)
            theirs = team.read()
            choose_team_folder(folder)
            team.remember(theirs, theirs)
        self._open()
        return started

    def _open(self) -> None:
        self._file = chosen_file()
        self._stored, self.hospital = self._file.recall()
        self.exchange()

    def _store(self) -> None:
        with locked(self._file.path):
            theirs = self._file.read() or self._stored
            merged, refused = merge_hospitals(self._stored, self.hospital, theirs)
            write_hospital(merged, self._file.path)
        self.hospital = self._stored = merged
        self.refused += refused

    def _found(self, team: TeamFile) -> bool:
        with locked(team.path):
            if first := is_missing(team.path):  # A colleague may have been quicker.
                write_hospital(self.hospital, team.path)
        return first
