"""Builds the preview of what learning from past cases would change in the library."""

from collections.abc import Iterable

from PySide6.QtWidgets import QCheckBox

from solver.language import tr, trn
from solver.learning import STARTER_CASES, Library, LibraryEntry, LibraryRevision, Origin
from solver.model import Minutes, Stage
from surgsched_gui.importing import Preview


class ReplaceBox(QCheckBox):
    """The check box that makes learnt durations replace the library's instead of adding to them."""

    def __init__(self) -> None:
        super().__init__(tr("&Replace the earlier figures instead of adding to them"))

    @property
    def verb(self) -> str:
        """The text for the dialog's confirm button, which depends on whether the box is ticked."""
        return tr("Replace in the library") if self.isChecked() else tr("Add to the library")


def before_and_after(revision: LibraryRevision) -> Preview:
    """Return a table of each changed duration and its number of cases, before and after."""
    titles = tr("Procedure"), tr("Stage"), tr("Before (min)"), tr("After (min)"), tr("Cases")
    rows: list[tuple[str, ...]] = [
        (
            " · ".join(filter(None, (after.procedure, after.surgeon))),
            stage.label,
            _figures(before.duration(stage)),
            _figures(after.duration(stage)),
            f"{before.weight(stage):,} → {after.cases[stage]:,}",
        )
        for before, after, stage in revision.changes
    ]
    starters = [_starter_cases(after, stage) for _, after, stage in revision.changes]
    habits = _habit_rows(revision)
    rows, starters = habits + rows, [0] * len(habits) + starters
    if not any(starters):
        return Preview(titles, rows)
    rows = [
        (*row, f"{cases:,}" if cases else "") for row, cases in zip(rows, starters, strict=True)
    ]
    return Preview((*titles, tr("Of these, starter cases")), rows)


def _habit_rows(revision: LibraryRevision) -> list[tuple[str, ...]]:
    """Return a row for each thing that is learnt of the whole hospital, such as its turnover."""
    if revision.earlier is None:
        return []
    before = {habit.label: habit for habit in revision.earlier.experience.habits()}
    rows: list[tuple[str, ...]] = []
    for habit in revision.library.experience.habits():
        old = before.get(habit.label)
        figures = _figures(old.minutes if old else None), _figures(habit.minutes)
        cases = f"{old.cases if old else 0:,} → {habit.cases:,}"
        rows.append((tr("Any case"), habit.label, *figures, cases))
    if not rows and not revision.changes:
        cases = f"{revision.earlier.experience.cases:,} → {revision.library.experience.cases:,}"
        rows.append((tr("Any case"), tr("Kept for forecasts"), "", "", cases))
    return rows


def verdict(revision: LibraryRevision) -> str:
    """Return the sentences that sum up what learning would change, with any warning first."""
    if not revision.changes_anything and revision.emergencies:
        return revision.summary()
    if not revision.changes_anything:
        return tr("All these cases were learnt before, so nothing changes.")
    lines = [_loss(revision.changes), revision.summary()]
    if any(_starter_cases(after, stage) for _, after, stage in revision.changes):
        lines.append(tr("Starter cases came with SurgSched, from another hospital's records."))
        fading = tr(
            "They count for less with each case of your own, and for nothing from {count}.",
            count=STARTER_CASES,
        )
        lines[-1] += f" {fading}"
    return "\n".join(filter(None, lines))


def describe_loss(before: Library, after: Library) -> str:
    """Return a warning if some duration would rest on fewer past cases than before, or else ""."""
    old = {entry.key: entry for entry in before.entries}
    return _loss((old[e.key], e, stage) for e in after.entries if e.key in old for stage in Stage)


def _loss(changes: Iterable[tuple[LibraryEntry, LibraryEntry, Stage]]) -> str:
    """Return a warning that names the procedure losing the most cases, or "" if none loses any."""
    losses = [
        (before.weight(stage), after.weight(stage), after.procedure)
        for before, after, stage in changes
        if after.weight(stage) < before.weight(stage)
    ]
    if not losses:
        return ""
    had, left, procedure = max(losses, key=lambda loss: loss[0] - loss[1])
    text = trn(
        "Warning: {procedure} would rest on {n} case instead of {had}.",
        "Warning: {procedure} would rest on {n} cases instead of {had}.",
        left,
        procedure=procedure,
        had=f"{had:,}",
    )
    if others := len({name for *_, name in losses}) - 1:
        text += " " + trn(
            "{n} other procedure would lose cases too.",
            "{n} other procedures would lose cases too.",
            others,
        )
    return text


def _starter_cases(entry: LibraryEntry, stage: Stage) -> int:
    """Return how many cases behind this duration came with SurgSched's starter library."""
    basis = entry.bases[stage]
    return basis.cases if basis is not None and entry.origin is Origin.STARTER else 0


def _figures(duration: Minutes | None) -> str:
    """Format a duration as its likely, then shortest and longest minutes, or a dash for None."""
    if duration is None:
        return "–"
    return f"{duration.likely}  ({duration.shortest}–{duration.longest})"
