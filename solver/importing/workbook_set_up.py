"""Reading the rooms, beds, people and hours that an exported workbook carries beside its list."""

from dataclasses import dataclass, replace

from solver.columns import ReadOptions
from solver.importing.day_sheet import read_day_sheet, sheet_with_headers
from solver.importing.reading import Reading
from solver.importing.resources import examine_resources
from solver.language import tr
from solver.model import RESOURCE_KINDS, Day, Fault, Resource
from solver.tables import Source


@dataclass(frozen=True)
class WorkbookSetUp:
    """Everything about an exported day that is not in its patient list."""

    resources: tuple[Resource, ...]
    start: int
    room_turnover: int
    people: tuple[Resource, ...]
    """The surgeons and anaesthetists that the list names, each as the day spelt them."""

    def applied_to(self, day: Day) -> Day:
        """Returns the day with these resources, start and turnover in place of its own."""
        return replace(
            day, resources=self.resources, start=self.start, room_turnover=self.room_turnover
        )


def read_set_up(patients: Reading, given: tuple[Resource, ...]) -> WorkbookSetUp | None:
    """Read an exported workbook's rooms, beds, people and hours, or return None if a sheet is gone.

    `patients` is the import of its patient list, and gets these sheets' errors and notes. For the
    kinds of resource that the user supplied, those in `given` replace the workbook's.
    """
    day = read_day_sheet(patients.source)
    resource_sheet = sheet_with_headers(patients.source, "kind", "name", "turnover")
    if day is None or resource_sheet is None:
        note = tr(
            "The workbook's rooms, beds, hours and absences are not read, because one of its "
            "last two sheets is missing or hidden."
        )
        patients.notes.append(note)
        return None
    _pass_on(day.reading, patients)
    kinds = patients.options.given_kinds
    resources = [resource for resource in given if resource.kind in kinds]
    if not kinds.issuperset(RESOURCE_KINDS):
        found = examine_resources(Source([resource_sheet]), ReadOptions())
        _pass_on(found.reading, patients)
        resources += (each for each in found.resources.values() if each.kind not in kinds)
    people = tuple(person for person in day.people if person.kind not in kinds)
    return WorkbookSetUp(tuple(resources), day.start, day.room_turnover, people)


def _pass_on(sheet: Reading, patients: Reading) -> None:
    """Copy the errors and notes from one sheet's import to the patient list's, naming the sheet."""

    def located(text: object) -> str:
        return tr("Sheet “{name}”: {text}", name=sheet.layout.table.sheet, text=text)

    patients.faults += (Fault(located(fault)) for fault in sheet.faults)
    patients.notes += map(located, sheet.notes)
