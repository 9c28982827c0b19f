"""What stays the same from day to day: the hospital's resources, library and habits."""

from contextlib import suppress
from dataclasses import fields, replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from solver.language import tr
from solver.model import InputError
from surgsched_gui.user_folders import settings_folder

if TYPE_CHECKING:
    from solver.learning import Hospital


class HospitalStore(QObject):
    changed = Signal()
    failed = Signal(str)
    """The settings could not be stored. They still hold until the program closes."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._path = settings_folder() / "hospital.json"
        self._hospital: Hospital | None = None
        self._unsaved = False
        self._problem = ""

    @property
    def hospital(self) -> "Hospital":
        """Read on first use: the readers and the library would delay the first window."""
        if self._hospital is None:
            self._hospital = self._read()
        return self._hospital

    @property
    def problem(self) -> str:
        """Why the stored settings could not be read, if so."""
        self._hospital = self.hospital
        return self._problem

    def update(self, hospital: "Hospital") -> None:
        from solver.storage import write_hospital

        if hospital == self.hospital:
            return
        self._hospital = self._merged(hospital)
        try:
            write_hospital(self._hospital, self._path)
            self._unsaved = False
        except InputError as error:
            self._unsaved = True
            self.failed.emit(str(error))
        self.changed.emit()

    def _merged(self, edited: "Hospital") -> "Hospital":
        """Another window may have stored other parts since, such as a newly learnt library."""
        from solver.storage import read_hospital

        try:
            stored = self.hospital if self._unsaved else read_hospital(self._path)
        except InputError:
            return edited
        changes = {
            field.name: getattr(edited, field.name)
            for field in fields(edited)
            if getattr(edited, field.name) != getattr(self.hospital, field.name)
        }
        return replace(stored, **changes)

    def _read(self) -> "Hospital":
        from solver.importing import new_hospital
        from solver.storage import read_hospital

        try:
            return read_hospital(self._path) if self._path.exists() else new_hospital()
        except InputError as error:
            self._problem = str(error)
            # The next change would overwrite a file that a newer version may still read.
            aside = self._path.with_name("hospital-unreadable.json")
            with suppress(OSError):
                self._path.replace(aside)
                self._problem += "\n" + tr("The file is kept as {path}.", path=aside)
            return new_hospital()
