"""Importing rooms, beds, surgeons and equipment."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from solver.columns import ReadOptions
from solver.importing import ResourceReading, examine_resources
from solver.language import tr, trn
from solver.model import Project, Resource
from solver.tables import Source
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.importing.destination import Destination
from surgsched_gui.importing.dialog import ImportDialog
from surgsched_gui.importing.placement import Placement
from surgsched_gui.importing.preview import resource_preview


class ResourceDialog(ImportDialog[ResourceReading]):
    def __init__(
        self, origin: Path | str, project: Project, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(tr("Import rooms and beds"), origin, store, parent)
        self._project = project
        self.placement = Placement(
            {
                Destination.REPLACE: tr("&Replace the rooms and beds"),
                Destination.ADD: tr("&Add to them"),
            }
        )
        self.placement.changed.connect(self.read_again)
        self.footer.addWidget(self.placement)
        if project.day.resources:
            self.placement.offer(self.placement.buttons, Destination.REPLACE)

    def examination(self) -> Callable[[Source, ReadOptions], ResourceReading]:
        remembered = self.store.hospital.column_mappings
        return partial(examine_resources, remembered=remembered, existing=self._kept())

    def present(self, result: ResourceReading) -> None:
        resources = list(result.resources.values())
        verb = trn("Import {n} row", "Import {n} rows", len(resources))
        self.offer(resource_preview(resources), verb if resources else tr("Import"))

    def outcome(self, project: Project | None = None) -> Project:
        """`project` is the open one, if a search has ended since the dialog opened."""
        assert self.examined is not None
        project = project or self._project
        resources = self._kept() + self.examined.conclude()
        return project.with_day(replace(project.day, resources=resources))

    def _kept(self) -> tuple[Resource, ...]:
        return self._project.day.resources if self.placement.chosen is Destination.ADD else ()
