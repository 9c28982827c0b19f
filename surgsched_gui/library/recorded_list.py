"""The list in which the user chooses which of today's recorded durations to learn from."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from solver.language import tr, trn
from solver.learning import Library, PastCase, Timing, is_odd_length
from solver.model import Day, Minutes, format_duration
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.theme import colours


class RecordedList(QListWidget):
    """Lists the recorded durations with check boxes. Those far from the usual start unticked."""

    def __init__(self, cases: list[PastCase], day: Day, known: Library) -> None:
        super().__init__()
        self._cases = cases
        self._items: dict[tuple[int, Timing], QListWidgetItem] = {}
        self._odd: list[QListWidgetItem] = []
        self.setAccessibleName(tr("Today's recorded times"))
        for index, case in enumerate(cases):
            for timing in case.timings:
                usual = known.duration(case.procedure, [case.surgeon], timing.stage)
                usual = usual or day.patient_by_id[case.id].duration(timing.stage)
                self._items[index, timing] = self._add(case, timing, usual)

    @property
    def ticked(self) -> list[PastCase]:
        """The cases with only their ticked durations. A case with none ticked is left out."""
        cases = (
            case._replace(timings=tuple(t for t in case.timings if _is_ticked(self._items[n, t])))
            for n, case in enumerate(self._cases)
        )
        return [case for case in cases if case.timings]

    @property
    def note(self) -> str:
        """A sentence that says how many unusual durations are unticked, or "" if none are."""
        if not (left_out := sum(not _is_ticked(item) for item in self._odd)):
            return ""
        return trn(
            "{n} time is far from the usual, and is left out. Tick it if it is right.",
            "{n} times are far from the usual, and are left out. Tick those that are right.",
            left_out,
        )

    def _add(self, case: PastCase, timing: Timing, usual: Minutes) -> QListWidgetItem:
        """Add and return the item for one duration. Unusual ones go first, where they are seen."""
        text = tr(
            "{case}: {stage} took {length} (usually {usual})",
            case=f"{case.id}  {case.procedure}",
            stage=timing.stage.label,
            length=format_duration(timing.minutes),
            usual=format_duration(usual.likely),
        )
        item = QListWidgetItem(text)
        if is_odd_length(timing.minutes, timing.stage, usual):
            item.setCheckState(Qt.CheckState.Unchecked)
            item.setIcon(icon("warning", colours().danger))
            self.insertItem(len(self._odd), item)
            self._odd.append(item)
        else:
            item.setCheckState(Qt.CheckState.Checked)
            self.addItem(item)
        return item


def _is_ticked(item: QListWidgetItem) -> bool:
    return item.checkState() is Qt.CheckState.Checked
