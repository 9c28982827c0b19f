"""Importing a patient list."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QWidget

from solver.columns import Layout, ReadOptions
from solver.importing import (
    ImportedPatients,
    PatientReading,
    examine_patients,
    is_running,
    new_hospital,
    some_of,
    unknown_names,
    with_imported,
    with_more_resources,
    with_updated_list,
)
from solver.language import tr, trn
from solver.learning import Hospital
from solver.merging import Merge, lost_by_replacing
from solver.model import MAX_PATIENTS, MAX_ROOMS, Day, Kind, Project, Resource, too_many_patients
from solver.tables import Source, quoted
from surgsched_gui.document import new_project
from surgsched_gui.hospital import HospitalStore, day_after, lends_its_hospital, rooms_and_beds
from surgsched_gui.importing.destination import Destination, destinations, is_the_example
from surgsched_gui.importing.list_update import describe_update, is_of_other_patients
from surgsched_gui.importing.merging_dialog import MergingDialog
from surgsched_gui.importing.name_list import NameList
from surgsched_gui.importing.placement import Placement
from surgsched_gui.importing.preview import patient_preview
from surgsched_gui.importing.workbook_offer import WorkbookOffer
from surgsched_gui.widgets.messages import menu_text, plain_label

_MOST_LETTERS = 70
"""The most characters of unknown rooms' or devices' names that a tick box shows."""


@dataclass(kw_only=True)
class PlacedList(PatientReading):
    """A parsed patient list, with the chosen way to import it into a day and the other ways."""

    offered: list[Destination]
    destination: Destination


class PatientDialog(MergingDialog[PlacedList]):
    """Previews a patient list, and asks whether it is a new day or changes the open one."""

    def __init__(
        self, origin: Path | str, project: Project, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(tr("Import patients"), origin, store, parent)
        self._project = project
        day = project.day
        self._new_day = day_after(day, store.hospital.empty_day())
        self._keeps_hospital = lends_its_hospital(day, store.hospital.empty_day())
        self.keep_rooms = self._add_tick_box(
            tr("Never move a patient out of the boo&ked room"), False
        )
        self.keep_rooms.clicked.connect(lambda keep: self.change(keep_rooms=keep))
        self.additions = {
            Kind.ROOM: self._add_tick_box("", False),
            Kind.EQUIPMENT: self._add_tick_box("", True),
        }
        self.workbook = WorkbookOffer(store.hospital.empty_day())
        self.workbook.clicked.connect(self.read_again)
        self.extras.addWidget(self.workbook)
        self.names = NameList()
        self.names.answered.connect(self._answer)
        self.tabs.setTabVisible(self.tabs.addTab(self.names, tr("Names to check")), False)
        self._unknown: dict[Kind, list[str]] = {}
        self._shown_day: Day | None = None
        self.consequence = plain_label(wrap=True)
        self.consequence.hide()
        self.extras.addWidget(self.consequence)
        if count := len(day.patients):
            replacing = trn("&Replace the {n} patient", "&Replace the {n} patients", count)
        else:
            replacing = tr("&Use it for this day")
        self.placement = Placement(
            {
                Destination.NEW_DAY: tr("Open as a &new day"),
                Destination.UPDATE: tr("&Update this day's list"),
                Destination.REPLACE: replacing,
                Destination.ADD: tr("&Add to this day"),
            }
        )
        self.placement.changed.connect(self.read_again)
        self.footer.addWidget(self.placement)

    @property
    def opens_new_day(self) -> bool:
        return self.examined is not None and self.examined.destination is Destination.NEW_DAY

    def examination(self) -> Callable[[Source, ReadOptions], PlacedList]:
        day = self._project.day
        usual = replace(self.store.hospital, resources=self._new_day.resources)
        hospital = replace(usual, resources=day.resources)
        joined = _with_people_of(day, hospital)
        chosen, pasted = self.placement.chosen, self._pasted

        def examine(source: Source, options: ReadOptions) -> PlacedList:
            result = examine_patients(source, options, hospital)
            offered = destinations(day, result, pasted=pasted)
            destination = chosen if chosen is not None and chosen in offered else offered[0]
            if destination is Destination.ADD:
                result = examine_patients(source, options, joined, frozenset(day.patient_by_id))
            elif destination is Destination.UPDATE:
                result = examine_patients(source, options, joined)
            elif destination is Destination.NEW_DAY and usual != hospital:
                result = examine_patients(source, options, usual)
            return PlacedList(**vars(result), offered=offered, destination=destination)

        return examine

    def present(self, result: PlacedList) -> None:
        patients = list(result.patients.values())
        day = self._new_day if self.opens_new_day else self._project.day
        if day is not self._shown_day:
            # Once the rooms are set up, an unknown one is more likely a slip than a new room.
            unset = _rooms(day) in ([], _rooms(new_hospital().empty_day()))
            self.additions[Kind.ROOM].setChecked(unset)
            self._shown_day = day
        self.workbook.offer(result.set_up, day)
        day = self.workbook.applied_to(day)
        self.placement.offer(result.offered, result.destination)
        self.choices.show_dates(result.dates, self.options.date_order)
        self.keep_rooms.setVisible(bool(result.booked_rooms))
        rooms = [name for p in patients for name in (*p.rooms, p.locked_room) if name]
        self._offer_to_add(day, Kind.ROOM, [*rooms, *result.booked_rooms])
        self._offer_to_add(day, Kind.EQUIPMENT, [name for p in patients for name in p.equipment])
        self.choices.show_priorities(result.lowest_most_urgent)
        self.consequence.setText(self._consequence(result) if patients else "")
        verb = trn("Import {n} patient", "Import {n} patients", len(patients))
        self.offer(patient_preview(patients), verb if patients else tr("Import"))
        if patients and result.destination is Destination.UPDATE:
            self._show_update(ImportedPatients(tuple(patients), result.dates.chosen))
        elif patients and result.destination is Destination.REPLACE and not is_the_example(day):
            self.show_losses(lost_by_replacing(self._project, patients))
        else:
            self.show_losses([])
        self.consequence.setVisible(bool(self.consequence.text()))
        self._ask_what_is_open(result)

    def remembering(self, layout: Layout, hospital: Hospital) -> Hospital:
        hospital = super().remembering(layout, hospital)
        if (lowest := self.options.lowest_most_urgent) is not None and any(layout.headers):
            directions = hospital.lowest_most_urgent | {layout.signature: lowest}
            hospital = replace(hospital, lowest_most_urgent=directions)
        return replace(hospital, same_people={**hospital.same_people, **self.options.same_people})

    def outcome(self, project: Project | None = None) -> Project:
        """Return the project with the list imported as the user chose.

        Pass the open project as `project`, since a search may have changed it after the dialog
        opened.
        """
        assert self.examined is not None
        project = new_project(self._new_day) if self.opens_new_day else project or self._project
        project = project.with_day(self.workbook.applied_to(project.day))
        append = self.examined.destination is Destination.ADD
        if self.examined.destination is Destination.UPDATE:
            project = with_updated_list(project, self.examined.conclude(), Merge(self.kept))
        else:
            project = with_imported(project, self.examined.conclude(), append=append)
        for kind, offer in self.additions.items():
            if offer.isChecked():
                project = project.with_day(
                    with_more_resources(project.day, kind, self._unknown[kind])
                )
        return project

    def _consequence(self, result: PlacedList) -> str:
        """Return a note on which day the list will go to, or an empty text if none is needed."""
        day, date = self._project.day, result.dates.chosen
        if result.destination is Destination.NEW_DAY:
            closing = tr("The open day will close, after you are asked to save any changes.")
            return f"{self._describe_new_day(date)} {closing}"
        if date and day.date and date != day.date and result.destination is Destination.ADD:
            return tr(
                "These cases are dated {date}, but the list {today}.", date=date, today=day.date
            )
        if is_running(day) and result.destination is Destination.ADD:
            return tr("These patients join the day that is running.")
        if date is None and day.date is not None and not day.patients:
            return tr(
                "The list does not say which day it is for, so it is taken to be for {date}. "
                "You can change the date at the top of the window.",
                date=day.date,
            )
        return ""

    def _describe_new_day(self, date: datetime.date | None) -> str:
        if self.workbook.is_taken:
            return tr("The workbook opens as a new day.")
        fields = {"date": date or self._new_day.date, "size": rooms_and_beds(self._new_day)}
        if self._keeps_hospital:
            text = tr(
                "The list opens as a new day, {date}. You have kept no usual hospital, so it "
                "takes the open day's {size}, without closures, breaks and absences.",
                **fields,
            )
        else:
            text = tr(
                "The list opens as a new day, {date}, in your usual hospital of {size}.", **fields
            )
        return text if date else f"{tr('The list does not say which day it is for.')} {text}"

    def _show_update(self, imported: ImportedPatients) -> None:
        """Show what the revised list would change, and warn if it seems to be another day's."""
        merge = Merge(self.kept)
        updated = with_updated_list(self._project, imported, merge)
        self.consequence.setText(describe_update(merge.differences))
        self.show_update(merge.differences)
        if not self.go.isEnabled():
            return
        self.go.setText(tr("Update the list"))
        if len(updated.day.patients) > MAX_PATIENTS:
            self.hold_back(too_many_patients().message)
        elif is_of_other_patients(merge.differences, len(imported.patients)):
            doubt = tr("Few of these patients are this day's. Is it another day's list?")
            self.say(doubt, wrong=True)

    def _ask_what_is_open(self, result: PlacedList) -> None:
        """Block the import until the user has chosen a day and answered the questions on names."""
        dates, questions = result.dates, result.questions
        self.names.show_questions(questions)
        self.tabs.setTabVisible(self.tabs.indexOf(self.names), bool(questions))
        unanswered = sum(not question.answered for question in questions)
        if dates.chosen is None and len(dates.counts) > 1:
            self.hold_back(tr("Choose the day to import, at the top."))
            self.choices.date.setFocus()
        elif dates.chosen_name is None and len(dates.names) > 1:
            self.hold_back(tr("Choose the day to import, at the top."))
            self.choices.day.setFocus()
        elif unanswered and not result.reading.faults:
            self.hold_back(tr("Some names may be one person or two. Say which, above."))
            self.tabs.setCurrentWidget(self.names)

    def _answer(self, key: str, one_person: bool) -> None:
        """Read the list again with the user's answer on whether similar names are one person.

        `key` identifies the names that were asked about.
        """
        self.change(same_people={**self.options.same_people, key: one_person})

    def _add_tick_box(self, text: str, checked: bool) -> QCheckBox:
        offer = QCheckBox(text)
        offer.setChecked(checked)
        self.extras.addWidget(offer)
        offer.hide()
        return offer

    def _offer_to_add(self, day: Day, kind: Kind, names: list[str]) -> None:
        """Show a tick box that adds those of the named rooms or devices that the day lacks."""
        unknown = unknown_names(day, kind, names)
        self._unknown[kind] = unknown if len(unknown) <= MAX_ROOMS else []
        listed = menu_text(quoted(some_of(unknown), _MOST_LETTERS))
        if kind is Kind.ROOM:
            text = tr("Add the r&ooms that the list names and the day lacks: {names}", names=listed)
        else:
            text = tr("Add the &equipment that the day lacks, one of each: {names}", names=listed)
        self.additions[kind].setText(text)
        self.additions[kind].setVisible(bool(self._unknown[kind]))


def _with_people_of(day: Day, hospital: Hospital) -> Hospital:
    """Return the hospital with the day's surgeons and staff added to its resources.

    Rows that join the day then spell those names as the day does.
    """
    people = (
        Resource(kind, name)
        for kind in (Kind.SURGEON, Kind.STAFF)
        for name in unknown_names(day, kind, (unit.name for unit in day.units_of_kind(kind)))
    )
    return replace(hospital, resources=(*hospital.resources, *people))


def _rooms(day: Day) -> list[str]:
    return [resource.name for resource in day.resources if resource.kind is Kind.ROOM]
