"""Which of the patient list's columns are shown: by what they hold, or as the user chose."""

import json
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QWidget

from solver.language import tr
from solver.model import Patient
from surgsched_gui.tables.column import Column
from surgsched_gui.tables.patient_columns import stage_of
from surgsched_gui.tables.patient_model import PatientModel
from surgsched_gui.user_folders import preferences
from surgsched_gui.widgets.messages import menu_text

_SETTING = "patients/columns"
"""The key of the preference that holds which columns the user has shown or hidden."""


class ColumnChooser(QObject):
    """Decides which patient columns are shown, and provides the menu that changes this."""

    changed = Signal()

    def __init__(self, model: PatientModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._model = model
        self._chosen = _stored()
        self._filled: set[str] = set()
        self._revealed: set[str] = set()
        self._seen: tuple[Patient, ...] | None = None
        self.menu = QMenu(tr("Columns"), parent)
        self.menu.aboutToShow.connect(self._fill_menu)
        model.refreshed.connect(self._refresh)
        model.document.loaded.connect(self._revealed.clear)
        self._refresh()

    def shows(self, column: Column[Patient]) -> bool:
        """Return whether the column should be visible.

        Unless the user has chosen, an optional column is visible only if it holds something.
        """
        usual = not column.optional or column.key in self._filled
        return column.key in self._revealed or self._chosen.get(column.key, usual)

    def reveal(self, key: str) -> None:
        """Show a hidden column until another day is opened, so that a fault in it can be seen."""
        self._revealed.add(key)
        self.changed.emit()

    def _refresh(self) -> None:
        """Work out which optional columns hold something.

        A column stays when the user clears its last cell, so it does not vanish under the cursor.
        """
        patients = self._model.items
        if patients == self._seen:
            return
        self._seen = patients
        filled = {
            column.key
            for column in self._model.columns
            if column.optional and any(map(column.show, patients))
        }
        if self._model.typing:
            filled |= self._filled
        if filled != self._filled:
            self._filled = filled
            self.changed.emit()

    def _fill_menu(self) -> None:
        self.menu.clear()
        for column in self._model.columns[1:]:
            if stage_of(column.key) is None:
                action = self.menu.addAction(menu_text(column.name))
                action.setCheckable(True)
                action.setChecked(self.shows(column))
                action.toggled.connect(partial(self._choose, column.key))
        self.menu.addSeparator()
        reset = self.menu.addAction(tr("Back to the usual columns"), self._reset)
        reset.setEnabled(bool(self._chosen or self._revealed))

    def _choose(self, key: str, shown: bool) -> None:
        self._revealed.discard(key)
        self._store(_stored() | {key: shown})

    def _reset(self) -> None:
        self._revealed.clear()
        self._store({})

    def _store(self, chosen: dict[str, bool]) -> None:
        self._chosen = chosen
        preferences().setValue(_SETTING, json.dumps(chosen))
        self.changed.emit()


def _stored() -> dict[str, bool]:
    """Return the user's saved choices, as whether to show each column key."""
    try:
        return {key: bool(on) for key, on in json.loads(str(preferences().value(_SETTING))).items()}
    except (ValueError, AttributeError):
        return {}
