"""When a new user is asked about their hospital, and what becomes of the answers."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from solver.learning import HospitalOutline, PastCase
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore, UsualResources, lends_its_hospital
from surgsched_gui.importing import is_blank, is_the_example
from surgsched_gui.library import LibraryActions
from surgsched_gui.setting_up.dialog import HospitalDialog
from surgsched_gui.setting_up.first_look import FirstLook


class FirstSetUp(QObject):
    """Asks a new user about rooms, hours and beds, and saves them as defaults for new days."""

    new_day_wanted = Signal()
    """Emitted if the open day holds nothing of the user's, and should start again with theirs."""

    def __init__(
        self,
        document: Document,
        store: HospitalStore,
        usual: UsualResources,
        library: LibraryActions,
        window: QWidget,
    ) -> None:
        super().__init__(window)
        self._document = document
        self._store = store
        self._usual = usual
        self._library = library
        self._window = window

    def before_import(self, origin: Path | str) -> bool:
        """Before importing this file or text, ask about the hospital's rooms if they are not known.

        Return False if the user cancels, and so the import should not go on.
        """
        day = self._document.day
        if not self._usual.is_described:
            self._store.refresh()  # a colleague may have described it meanwhile
        joins_a_list = isinstance(origin, str) and bool(day.patients)
        if self._usual.is_described or joins_a_list or lends_its_hospital(day, self._usual.day):
            return True
        look = FirstLook(origin, self._store.hospital, self._window)
        is_finished, outline = look.wait(), look.outline
        look.deleteLater()
        return is_finished and (outline is None or self.ask(outline))

    def ask(self, outline: HospitalOutline | None = None) -> bool:
        """Ask the questions, with `outline` proposed. Return False if the user cancels."""
        hospital = self._store.hospital
        outline = outline or HospitalOutline.of(hospital)
        dialog = HospitalDialog(outline, hospital, self._learn, self._window)
        if accepted := bool(dialog.exec()):
            self._store.update(dialog.outline.applied_to(self._store.hospital))
            self._give_to_open_day()
        dialog.deleteLater()
        return accepted

    def _learn(self) -> list[PastCase]:
        """Let the user learn from a file of past cases. Return them, or none if they cancel."""
        cases: list[PastCase] = []
        self._library.learn_from_file(cases.extend)
        return cases

    def _give_to_open_day(self) -> None:
        """Give the open day the new default rooms and beds, unless the user has filled it."""
        day = self._document.day
        is_untouched = self._document.path is None and self._document.undo_stack.isClean()
        if is_untouched and (is_blank(day) or is_the_example(day)):
            self.new_day_wanted.emit()
        elif is_blank(day):
            self._usual.restore()
