"""Importing a patient list."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QWidget

from solver.files.case_headers import guess_by_content
from solver.files.hospital import new_hospital
from solver.files.merging import unknown_names, with_list, with_more_resources
from solver.files.options import ReadOptions
from solver.files.patients import ListReading, examine_list
from solver.files.reading import some_of
from solver.files.source import Source
from solver.files.values import quoted
from solver.language import tr, trn
from solver.model.limits import MAX_ROOMS
from solver.model.project import Project
from solver.model.resource import Kind
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.importing.dialog import ImportDialog
from surgsched_gui.importing.placement import Placement
from surgsched_gui.importing.preview import patient_preview
from surgsched_gui.user_folders import preferences
from surgsched_gui.widgets.messages import menu_text

_SPREAD_KEY = "import/spread"
_SAMPLE_ROWS = 30


class ListDialog(ImportDialog[ListReading]):
    def __init__(
        self, origin: Path | str, project: Project, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(tr("Import patients"), origin, store, parent)
        self._project = project
        day = project.day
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
        # Once the rooms are set up, an unknown one is more likely a slip than a new room.
        rooms, first_rooms = (
            [resource.name for resource in resources if resource.kind is Kind.ROOM]
            for resources in (day.resources, new_hospital().resources)
        )
        self.additions = {
            Kind.ROOM: self._add_offer("", rooms in ([], first_rooms)),
            Kind.EQUIPMENT: self._add_offer("", True),
        }
        self._unknown: dict[Kind, list[str]] = {}
        count = len(day.patients)
        self.placement = Placement(
            trn("&Replace the {n} patient", "&Replace the {n} patients", count),
            tr("&Add to the list"),
            append=bool(count) and (day.now is not None or isinstance(origin, str)),
        )
        self.placement.changed.connect(self.read_again)
        self.footer.addWidget(self.placement)
        self.placement.setVisible(bool(count))

    def examination(self) -> Callable[[Source, ReadOptions], ListReading]:
        day = self._project.day
        hospital = replace(self.store.hospital, resources=day.resources)
        taken = frozenset(day.patient_by_id if self.placement.append else ())

        def examine(source: Source, options: ReadOptions) -> ListReading:
            result = examine_list(source, options, hospital, taken)
            if any(result.reading.layout.headers) or options.columns:
                return result
            columns = guess_by_content(result.reading.rows[:_SAMPLE_ROWS])
            result = examine_list(source, replace(options, columns=columns), hospital, taken)
            result.reading.notes.insert(0, tr("The rows have no header: check each column."))
            return result

        return examine

    def present(self, result: ListReading) -> None:
        patients = list(result.patients.values())
        self.choices.show_dates(result.dates, self.options.date_order)
        self.spread.setVisible(result.single_durations > 0)
        self.keep_rooms.setVisible(bool(result.booked_rooms))
        rooms = [name for p in patients for name in (*p.rooms, p.locked_room) if name]
        self._offer_to_add(Kind.ROOM, [*rooms, *result.booked_rooms])
        self._offer_to_add(Kind.EQUIPMENT, [name for p in patients for name in p.equipment])
        date, today = result.dates.chosen, self._project.day.date
        if self.placement.append and date and today and date != today:
            note = tr("These cases are dated {date}, but the list {today}.", date=date, today=today)
            result.reading.notes.insert(0, note)
        verb = trn("Import {n} patient", "Import {n} patients", len(patients))
        self.offer(patient_preview(patients), verb if patients else tr("Import"))
        if result.dates.chosen is None and len(result.dates.counts) > 1:
            self.say(tr("Choose the day to import, at the top."), wrong=True)
            self.choices.date.setFocus()

    def outcome(self) -> Project:
        assert self.examined is not None
        project = with_list(self._project, self.examined.conclude(), append=self.placement.append)
        for kind, offer in self.additions.items():
            if offer.isChecked():
                project = project.with_day(
                    with_more_resources(project.day, kind, self._unknown[kind])
                )
        preferences().setValue(_SPREAD_KEY, self.options.spread)
        return project

    def _add_offer(self, text: str, checked: bool) -> QCheckBox:
        offer = QCheckBox(text)
        offer.setChecked(checked)
        self.extras.addWidget(offer)
        offer.hide()
        return offer

    def _offer_to_add(self, kind: Kind, names: list[str]) -> None:
        unknown = unknown_names(self._project.day, kind, names)
        self._unknown[kind] = unknown if len(unknown) <= MAX_ROOMS else []
        listed = menu_text(quoted(some_of(unknown), 70))
        if kind is Kind.ROOM:
            text = tr("Add the r&ooms that the list names and the day lacks: {names}", names=listed)
        else:
            text = tr("Add the &equipment that the day lacks, one of each: {names}", names=listed)
        self.additions[kind].setText(text)
        self.additions[kind].setVisible(bool(self._unknown[kind]))
