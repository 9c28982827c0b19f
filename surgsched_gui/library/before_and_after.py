"""What learning would change, shown before it does."""

from PySide6.QtWidgets import QCheckBox

from solver.language import tr
from solver.learning import Revision
from solver.model import Minutes
from surgsched_gui.importing import Preview


class ReplaceBox(QCheckBox):
    def __init__(self) -> None:
        super().__init__(tr("&Replace the earlier figures instead of adding to them"))

    @property
    def verb(self) -> str:
        return tr("Replace in the library") if self.isChecked() else tr("Add to the library")


def before_and_after(revision: Revision) -> Preview:
    titles = tr("Procedure"), tr("Stage"), tr("Before (min)"), tr("After (min)"), tr("Cases")
    rows = [
        (
            " · ".join(filter(None, (after.procedure, after.surgeon))),
            stage.label,
            _figures(before.duration(stage)),
            _figures(after.duration(stage)),
            f"{before.cases[stage]:,} → {after.cases[stage]:,}",
        )
        for before, after, stage in revision.changes
    ]
    return Preview(titles, rows)


def verdict(revision: Revision) -> str:
    if revision.changes:
        return revision.summary()
    return tr("All these cases were learnt before, so nothing changes.")


def _figures(duration: Minutes | None) -> str:
    if duration is None:
        return "–"
    return f"{duration.likely}  ({duration.shortest}–{duration.longest})"
