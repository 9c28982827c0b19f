"""What stays the same from day to day: the hospital's resources, library and habits."""

from contextlib import suppress
from dataclasses import fields, replace

from PySide6.QtCore import QObject, Signal

from solver.files.hospital import Hospital, new_hospital, read_hospital, write_hospital
from solver.language import tr
from solver.model.faults import InputError
from surgsched_gui.user_folders import settings_folder


class HospitalStore(QObject):
    changed = Signal()
    failed = Signal(str)
    """The settings could not be stored. They still hold until the program closes."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._path = settings_folder() / "hospital.json"
        self._hospital = new_hospital()
        self._unsaved = False
        self.problem = ""
        """Why the stored settings could not be read, if so."""
        if self._path.exists():
            self._read()

    @property
    def hospital(self) -> Hospital:
        return self._hospital

    def update(self, hospital: Hospital) -> None:
        if hospital == self._hospital:
            return
        self._hospital = self._merged(hospital)
        try:
            write_hospital(self._hospital, self._path)
            self._unsaved = False
        except InputError as error:
            self._unsaved = True
            self.failed.emit(str(error))
        self.changed.emit()

    def _merged(self, edited: Hospital) -> Hospital:
        """Another window may have stored other parts since, such as a newly learnt library."""
        try:
            stored = self._hospital if self._unsaved else read_hospital(self._path)
        except InputError:
            return edited
        changes = {
            field.name: getattr(edited, field.name)
            for field in fields(Hospital)
            if getattr(edited, field.name) != getattr(self._hospital, field.name)
        }
        return replace(stored, **changes)

    def _read(self) -> None:
        try:
            self._hospital = read_hospital(self._path)
        except InputError as error:
            self.problem = str(error)
            # The next change would overwrite a file that a newer version may still read.
            aside = self._path.with_name("hospital-unreadable.json")
            with suppress(OSError):
                self._path.replace(aside)
                self.problem += "\n" + tr("The file is kept as {path}.", path=aside)
