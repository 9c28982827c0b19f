"""The table model of the procedure library."""

from collections import Counter
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal

from solver.importing import find_doubt, parse_typed
from solver.language import tr, trn
from solver.learning import Hospital, Library, LibraryEntry, Origin
from solver.model import USUAL_SPREAD, ZERO, Fuzzy, Scenario, Stage, duration_faults, spread_like
from surgsched_gui.importing import estimate_style
from surgsched_gui.tables import settle_later
from surgsched_gui.widgets.item_types import ROOT, Index, Role
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.theme import colours

# The column numbers. Each stage has three duration columns: shortest, likely and longest.
PROCEDURE = 0
SURGEON = 1
FIRST_DURATION = 2
CASES = FIRST_DURATION + len(Stage) * len(Scenario)
SOURCE = CASES + 1
DEFAULTS = 0
"""The number of the row that holds the durations for procedures not in the library."""


class LibraryModel(QAbstractTableModel):
    """An editable table of the library's entries. Its first row holds the default durations."""

    refused = Signal(str)
    """Emitted with the reason when the typed text is not a duration."""
    changed = Signal()

    def __init__(self, hospital: Hospital) -> None:
        super().__init__()
        preop, surgery, recovery = map(hospital.default_duration, Stage)
        self.entries = [LibraryEntry("", "", preop, surgery, recovery), *hospital.library.entries]
        self._past = hospital.library.past
        self.faults: dict[tuple[int, int], str] = {}
        """The error message of each invalid cell, by row and column."""
        self._check()

    @property
    def library(self) -> Library:
        """The entries now in the table, without the row of defaults."""
        return Library(tuple(self.entries[1:]), self._past)

    def applied_to(self, hospital: Hospital) -> Hospital:
        """Return a copy of the hospital with this table's library and default durations."""
        preop, surgery, recovery = (self.entries[DEFAULTS].duration(s) or ZERO for s in Stage)
        return replace(
            hospital,
            library=Library(past=self._past).updated(self.library),
            default_preop=preop,
            default_surgery=surgery,
            default_recovery=recovery,
        )

    def show_library(self, library: Library) -> None:
        """Replace the table's entries with the library's, keeping the row of defaults."""
        self.beginResetModel()
        self.entries[1:], self._past = library.entries, library.past
        self.endResetModel()
        self._check()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.entries)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else SOURCE + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != Role.DisplayRole or orientation == Qt.Orientation.Vertical:
            return None
        durations = [f"{stage.label}\n{scenario.label}" for stage in Stage for scenario in Scenario]
        return (tr("Procedure"), tr("Surgeon"), *durations, tr("Cases"), tr("Source"))[section]

    def flags(self, index: Index) -> Qt.ItemFlag:
        first = FIRST_DURATION if index.row() == DEFAULTS else PROCEDURE
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if first <= index.column() < CASES else flags

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = index.row(), index.column()
        if role in (Role.DisplayRole, Role.EditRole):
            return self._text(row, column)
        if role == Role.TextAlignmentRole and FIRST_DURATION <= column <= CASES:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if fault := self.faults.get((row, column)):
            red = colours().wrong_cell
            styles: dict[int, Any] = {
                Role.BackgroundRole: red,
                Role.ToolTipRole: plain_tooltip(fault),
            }
            return styles.get(role)
        if row == DEFAULTS:
            return colours().band if role == Role.BackgroundRole else None
        if FIRST_DURATION <= column < CASES:
            entry = self.entries[row]
            cases = entry.cases[_stage_and_scenario(column)[0]]
            if not cases and entry.origin is not Origin.TYPED:
                return estimate_style(role, tr("An assumption: no cases stand behind it"))
            if cases and role == Role.ToolTipRole:
                return trn("From {n} case", "From {n} cases", cases)
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        row, column, text = index.row(), index.column(), " ".join(str(value).split())
        if text == self._text(row, column):
            return True
        if column >= FIRST_DURATION:
            stage, _ = _stage_and_scenario(column)
            if doubt := find_doubt(text, stage, int(self._text(row, column) or 0)):
                settle_later(self, stage.label, doubt, partial(self._store_text, row, column))
                return False
        return self._store_text(row, column, text)

    def _store_text(self, row: int, column: int, text: str) -> bool:
        """Put typed text into a cell. Return False if a duration cannot be read from it."""
        entry = self.entries[row]
        if column == PROCEDURE:
            self.entries[row] = replace(entry, procedure=text)
        elif column == SURGEON:
            self.entries[row] = replace(entry, surgeon=text)
        else:
            try:
                self.entries[row] = _with_minutes(entry, *_stage_and_scenario(column), text)
            except ValueError as error:
                self.refused.emit(str(error))
                return False
        self._check()
        self.dataChanged.emit(self.index(0, 0), self.index(len(self.entries) - 1, SOURCE))
        return True

    def _text(self, row: int, column: int) -> str:
        entry = self.entries[row]
        if column == PROCEDURE:
            return tr("Any other procedure") if row == DEFAULTS else entry.procedure
        if column == SURGEON:
            return entry.surgeon
        if column == CASES:
            return str(max(entry.cases) or "")
        if column == SOURCE:
            return tr("Default") if row == DEFAULTS else _source(entry)
        stage, scenario = _stage_and_scenario(column)
        duration = entry.duration(stage)
        return "" if duration is None else str(duration[scenario])

    def _check(self) -> None:
        """Find the invalid cells again, and emit `changed`."""
        self.faults = {}
        keys = Counter(entry.key for entry in self.entries)
        for row, entry in enumerate(self.entries):
            if row != DEFAULTS and not entry.procedure:
                self.faults[row, PROCEDURE] = tr("The procedure is missing.")
            elif row != DEFAULTS and keys[entry.key] > 1:
                cause = tr("{name} is in the library more than once.", name=entry.procedure)
                self.faults[row, PROCEDURE] = cause
            for stage in Stage:
                first = FIRST_DURATION + len(Scenario) * stage
                if (duration := entry.duration(stage)) is not None:
                    causes = [cause for _, cause in duration_faults(stage, duration)]
                else:
                    causes = [tr("The duration is missing.")] if row == DEFAULTS else []
                for cause in causes:
                    self.faults |= {(row, first + scenario): cause for scenario in Scenario}
        self.changed.emit()


def _source(entry: LibraryEntry) -> str:
    """Return the text for the Source column, which says where the entry's durations came from."""
    if entry.origin is not Origin.HISTORY and any(entry.bases):
        return tr("{source} + your cases", source=entry.origin.label)
    return entry.origin.label


def _stage_and_scenario(column: int) -> tuple[Stage, Scenario]:
    """Return the stage of a duration column, and whether it is shortest, likely or longest."""
    stage, scenario = divmod(column - FIRST_DURATION, len(Scenario))
    return Stage(stage), Scenario(scenario)


def _with_minutes(entry: LibraryEntry, stage: Stage, scenario: Scenario, text: str) -> LibraryEntry:
    """Return the entry with one duration set from typed text, or raise ValueError.

    Empty text clears the whole stage. The first number in an empty stage fills all three cells.
    """
    entry = replace(entry, origin=Origin.TYPED)
    if not text:
        return entry.with_duration(stage, None, 0)
    minutes = parse_typed(text)
    duration = entry.duration(stage)
    if duration is None:
        duration = spread_like(round(minutes / USUAL_SPREAD[scenario]), USUAL_SPREAD)
    values = (minutes if s is scenario else duration[s] for s in Scenario)
    # A corrected figure keeps its weight, or the next two cases would outweigh hundreds.
    return entry.with_duration(stage, Fuzzy(*values), entry.cases[stage])
