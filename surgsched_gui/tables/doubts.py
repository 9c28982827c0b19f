"""Asking about a typed duration that looks like a slip."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from solver.importing import Doubt
from solver.language import tr
from solver.model import format_duration
from surgsched_gui.widgets.messages import choose


def settle(title: str, doubt: Doubt) -> str | None:
    """The text that was meant, or None if the user takes it back."""
    if doubt.as_hours is None:
        # Enter, pressed out of habit, must not wave a slip through.
        actions = [tr("No, leave it as it was"), tr("Yes, use it")]
        chosen = choose(QApplication.activeWindow(), title, doubt.question, actions)
        return _spelt(doubt.as_typed) if chosen == 1 else None
    readings = doubt.as_hours, doubt.as_typed
    actions = [" / ".join(map(format_duration, reading)) for reading in readings]
    chosen = choose(QApplication.activeWindow(), title, doubt.question, actions)
    return None if chosen is None else _spelt(readings[chosen])


def settle_later(owner: QObject, title: str, doubt: Doubt, take: Callable[[str], object]) -> None:
    """A box opened while a cell's editor closes would take its focus and close it twice."""

    def ask() -> None:
        if (text := settle(title, doubt)) is not None:
            take(text)

    QTimer.singleShot(0, owner, ask)


def settle_all(title: str, doubts: Sequence[tuple[str, Doubt]]) -> list[str] | None:
    """One question for many cells, each given with its place."""
    text = "\n".join(f"{place}: {doubt.question}" for place, doubt in doubts)
    any_hours = any(doubt.as_hours for _, doubt in doubts)
    actions = [tr("Hours"), tr("Minutes")] if any_hours else [tr("Yes, use it")]
    chosen = choose(QApplication.activeWindow(), title, text, actions)
    if chosen is None:
        return None
    return [_spelt((chosen == 0 and doubt.as_hours) or doubt.as_typed) for _, doubt in doubts]


def _spelt(minutes: tuple[int, ...]) -> str:
    return " / ".join(map(str, minutes))
