"""Importing a patient list."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QWidget

from solver.columns import ReadOptions, guess_by_content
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
)
from solver.language import tr, trn
from solver.learning import Hospital
from solver.model import MAX_ROOMS, Day, Kind, Project, Status
from solver.tables import Source, quoted
from surgsched_gui.document import new_project
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.importing.destination import Destination, destinations
from surgsched_gui.importing.dialog import ImportDialog
from surgsched_gui.importing.placement import Placement
from surgsched_gui.importing.preview import patient_preview
from surgsched_gui.user_folders import preferences
from surgsched_gui.usual_resources import day_after, rooms_and_beds
from surgsched_gui.widgets.messages import menu_text, plain_label

_SPREAD_KEY = "import/spread"
_SAMPLE_ROWS = 30


@dataclass(kw_only=True)
class PlacedList(PatientReading):
    """A list as it reads for the day that it goes to."""

    offered: list[Destination]
    destination: Destination


class PatientDialog(ImportDialog[PlacedList]):
    def __init__(
        self, origin: Path | str, project: Project, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(tr("Import patients"), origin, store, parent)
        self._project = project
        day = project.day
        self._new_day = day_after(day, store.hospital.empty_day())
        self.options = ReadOptions(spread=bool(preferences().value(_SPREAD_KEY, False, bool)))
        self.spread = self._add_offer(
            tr("Put the usual &spread around single durations, so that the risk can be shown"),
            self.options.spread,
        )
        self.spread.clicked.connect(lambda spread: self.change(spread=spread))
        self.keep_rooms = self._add_offer(
            tr("&Keep each patient in the room that is booked"), False
        )
        self.keep_rooms.clicked.connect(lambda keep: self.change(keep_rooms=keep))
        self.additions = {
            Kind.ROOM: self._add_offer("", False),
            Kind.EQUIPMENT: self._add_offer("", True),
        }
        self._unknown: dict[Kind, list[str]] = {}
        self._shown_day: Day | None = None
        self.consequence = plain_label(wrap=True)
        self.consequence.hide()
        self.extras.addWidget(self.consequence)
        if is_running(day):
            replacing = tr("&Update this day's list")
        elif count := len(day.patients):
            replacing = trn("&Replace the {n} patient", "&Replace the {n} patients", count)
        else:
            replacing = tr("&Use it for this day")
        self.placement = Placement(
            {
                Destination.NEW_DAY: tr("Open as a &new day"),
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
        day, usual = self._project.day, self.store.hospital
        hospital = replace(usual, resources=day.resources)
        chosen, pasted = self.placement.chosen, self._pasted

        def examine(source: Source, options: ReadOptions) -> PlacedList:
            result = _examine(source, options, hospital)
            offered = destinations(day, result, pasted=pasted)
            destination = chosen if chosen is not None and chosen in offered else offered[0]
            if destination is Destination.ADD:
                result = _examine(source, options, hospital, frozenset(day.patient_by_id))
            elif destination is Destination.NEW_DAY and usual != hospital:
                result = _examine(source, options, usual)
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
        self.placement.offer(result.offered, result.destination)
        self.choices.show_dates(result.dates, self.options.date_order)
        self.spread.setVisible(result.single_durations > 0)
        self.keep_rooms.setVisible(bool(result.booked_rooms))
        rooms = [name for p in patients for name in (*p.rooms, p.locked_room) if name]
        self._offer_to_add(day, Kind.ROOM, [*rooms, *result.booked_rooms])
        self._offer_to_add(day, Kind.EQUIPMENT, [name for p in patients for name in p.equipment])
        self.consequence.setText(self._consequence(result) if patients else "")
        self.consequence.setVisible(bool(self.consequence.text()))
        verb = trn("Import {n} patient", "Import {n} patients", len(patients))
        self.offer(patient_preview(patients), verb if patients else tr("Import"))
        if result.dates.chosen is None and len(result.dates.counts) > 1:
            self.say(tr("Choose the day to import, at the top."), wrong=True)
            self.choices.date.setFocus()

    def outcome(self, project: Project | None = None) -> Project:
        """`project` is the open one, if a search has ended since the dialog opened."""
        assert self.examined is not None
        project = new_project(self._new_day) if self.opens_new_day else project or self._project
        append = self.examined.destination is Destination.ADD
        project = with_imported(project, self.examined.conclude(), append=append)
        for kind, offer in self.additions.items():
            if offer.isChecked():
                project = project.with_day(
                    with_more_resources(project.day, kind, self._unknown[kind])
                )
        preferences().setValue(_SPREAD_KEY, self.options.spread)
        return project

    def _consequence(self, result: PlacedList) -> str:
        day, date = self._project.day, result.dates.chosen
        if result.destination is Destination.NEW_DAY:
            text = tr(
                "The list opens as a new day, {date}, in your usual hospital of {size}. "
                "The day that is open now is not changed.",
                date=date or self._new_day.date,
                size=rooms_and_beds(self._new_day),
            )
            return text if date else f"{tr('The list does not say which day it is for.')} {text}"
        if date and day.date and date != day.date and result.destination is Destination.ADD:
            return tr(
                "These cases are dated {date}, but the list {today}.", date=date, today=day.date
            )
        if not is_running(day):
            return ""
        if result.destination is Destination.ADD:
            return tr("These patients join the day that is running.")
        imported = ImportedPatients(tuple(result.patients.values()), date)
        after = with_imported(self._project, imported, append=False).day.patients
        held = sum(
            old.status is Status.LISTED and new.status is Status.ON_HOLD
            for old, new in zip(day.patients, after, strict=False)
        )
        return tr(
            "Recorded times, emergencies and cancellations stay. New patients: {new}. "
            "Put on hold, as the list no longer has them: {held}.",
            new=len(after) - len(day.patients),
            held=held,
        )

    def _add_offer(self, text: str, checked: bool) -> QCheckBox:
        offer = QCheckBox(text)
        offer.setChecked(checked)
        self.extras.addWidget(offer)
        offer.hide()
        return offer

    def _offer_to_add(self, day: Day, kind: Kind, names: list[str]) -> None:
        unknown = unknown_names(day, kind, names)
        self._unknown[kind] = unknown if len(unknown) <= MAX_ROOMS else []
        listed = menu_text(quoted(some_of(unknown), 70))
        if kind is Kind.ROOM:
            text = tr("Add the r&ooms that the list names and the day lacks: {names}", names=listed)
        else:
            text = tr("Add the &equipment that the day lacks, one of each: {names}", names=listed)
        self.additions[kind].setText(text)
        self.additions[kind].setVisible(bool(self._unknown[kind]))


def _examine(
    source: Source, options: ReadOptions, hospital: Hospital, taken: frozenset[str] = frozenset()
) -> PatientReading:
    result = examine_patients(source, options, hospital, taken)
    if any(result.reading.layout.headers) or options.columns:
        return result
    columns = guess_by_content(result.reading.rows[:_SAMPLE_ROWS])
    result = examine_patients(source, replace(options, columns=columns), hospital, taken)
    result.reading.notes.insert(0, tr("The rows have no header: check each column."))
    return result


def _rooms(day: Day) -> list[str]:
    return [resource.name for resource in day.resources if resource.kind is Kind.ROOM]
