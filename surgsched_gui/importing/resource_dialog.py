"""Importing rooms, beds, surgeons and equipment."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from solver.columns import ReadOptions
from solver.importing import ResourceReading, examine_resources
from solver.language import tr, trn
from solver.merging import Merge, Presence, Side, revised_resources
from solver.model import Project, Resource
from solver.tables import Source
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.importing.destination import Destination
from surgsched_gui.importing.merging_dialog import MergingDialog
from surgsched_gui.importing.placement import Placement
from surgsched_gui.importing.preview import resource_preview


class ResourceDialog(MergingDialog[ResourceReading]):
    """Previews a table of rooms and beds, which updates, replaces or adds to those of the day."""

    def __init__(
        self, origin: Path | str, project: Project, store: HospitalStore, parent: QWidget | None
    ) -> None:
        super().__init__(tr("Import rooms and beds"), origin, store, parent)
        self._project = project
        self.placement = Placement(
            {
                Destination.UPDATE: tr("&Update the rooms and beds"),
                Destination.REPLACE: tr("&Replace the rooms and beds"),
                Destination.ADD: tr("&Add to them"),
            }
        )
        self.placement.changed.connect(self.read_again)
        self.footer.addWidget(self.placement)
        if project.day.resources:
            self.placement.offer(self.placement.buttons, Destination.UPDATE)

    def examination(self) -> Callable[[Source, ReadOptions], ResourceReading]:
        remembered = self.store.hospital.column_mappings
        return partial(examine_resources, remembered=remembered, existing=self._existing())

    def present(self, result: ResourceReading) -> None:
        resources = list(result.resources.values())
        verb = trn("Import {n} row", "Import {n} rows", len(resources))
        self.offer(resource_preview(resources), verb if resources else tr("Import"))
        destination = self._destination()
        if not resources or destination is Destination.ADD:
            self.show_losses([])
        elif destination is Destination.UPDATE:
            merge = Merge(self.kept)
            revised_resources(self._project.day.resources, resources, merge)
            self.show_update(merge.differences)
        else:
            self._show_what_is_lost(resources)

    def outcome(self, project: Project | None = None) -> Project:
        """Return the project with the table imported as the user chose.

        Pass the open project as `project`, since a search may have changed it after the dialog
        opened.
        """
        assert self.examined is not None
        project = project or self._project
        resources = self._existing() + self.examined.conclude()
        if self._destination() is Destination.UPDATE:
            resources = revised_resources(project.day.resources, resources, Merge(self.kept))
        return project.with_day(replace(project.day, resources=resources))

    def _show_what_is_lost(self, table: Sequence[Resource]) -> None:
        merge = Merge()
        revised_resources(self._project.day.resources, table, merge)
        lost = (
            replace(one, changed_by=Side.OURS, kept=Side.THEIRS)
            for one in merge.differences
            if one.changed_by is not Side.THEIRS or one.ours is Presence.PRESENT
        )
        self.show_losses(list(lost))

    def _destination(self) -> Destination:
        if not self._project.day.resources:
            return Destination.REPLACE
        return self.placement.chosen or Destination.UPDATE

    def _existing(self) -> tuple[Resource, ...]:
        """Return the resources that the table's rows are added to. There are none unless adding."""
        return self._project.day.resources if self.placement.chosen is Destination.ADD else ()
