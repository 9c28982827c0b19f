"""The offer to take the rooms, beds, people and hours that come with an exported workbook."""

from PySide6.QtWidgets import QCheckBox

from solver.importing import WorkbookSetUp, is_running, some_of
from solver.language import tr
from solver.model import Day
from solver.tables import quoted
from surgsched_gui.hospital import rooms_and_beds
from surgsched_gui.widgets.messages import menu_text

_MOST_LETTERS = 60
"""The most characters of the differing names that fit beside the tick box on a small screen."""


class WorkbookOffer(QCheckBox):
    """A tick box for taking the rooms, beds, people and hours from an exported workbook.

    It is hidden unless they differ from the day's. It starts ticked, except where that could undo
    what the user has entered for a day in use.
    """

    def __init__(self, usual: Day) -> None:
        super().__init__()
        self._usual = usual
        self._set_up: WorkbookSetUp | None = None
        self._day: Day | None = None
        self.hide()

    def offer(self, set_up: WorkbookSetUp | None, day: Day) -> None:
        """Show the tick box if `set_up`, a workbook's resources and hours, is unlike the day's."""
        if set_up is not None and (day is not self._day or self._set_up is None):
            is_in_use = is_running(day) or (day.patients and _differences(day, self._usual))
            self.setChecked(not is_in_use)
        self._set_up, self._day = set_up, day
        offered = day if set_up is None else set_up.applied_to(day)
        if differences := _differences(day, offered):
            text = tr(
                "Use the &workbook's {size}, with its hours and absences. These differ: {names}",
                size=rooms_and_beds(offered),
                names=menu_text(quoted(some_of(differences), _MOST_LETTERS)),
            )
            self.setText(text)
        self.setVisible(bool(differences))

    @property
    def is_taken(self) -> bool:
        """True if the workbook brings rooms and beds of its own and the box is ticked."""
        return self._set_up is not None and self.isChecked()

    def applied_to(self, day: Day) -> Day:
        """Return the day, with the workbook's resources and hours if the box is ticked."""
        return self._set_up.applied_to(day) if self._set_up and self.isChecked() else day


def _differences(one: Day, other: Day) -> list[str]:
    """Names the settings and the resources in which two days differ, those with breaks first."""
    names = [tr("Day starts")] if one.start != other.start else []
    names += [tr("Turnover")] if one.room_turnover != other.room_turnover else []
    unlike = set(one.resources) ^ set(other.resources)
    resources = [resource for resource in (*other.resources, *one.resources) if resource in unlike]
    resources.sort(key=lambda resource: not resource.breaks)
    return names + list(dict.fromkeys(resource.name for resource in resources))
