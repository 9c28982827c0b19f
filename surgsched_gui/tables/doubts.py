"""Asks the user about a typed duration that looks like a mistake."""

import re
from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from solver.importing import DurationQuestion, parse_one_or_three
from solver.language import tr
from solver.model import format_duration
from solver.tables import bare_number
from surgsched_gui.widgets.messages import choose, confirm_loss


def settle(title: str, doubt: DurationQuestion) -> str | None:
    """Ask about an unusual duration, and return the minutes meant as text, or None on Cancel."""
    if doubt.as_hours is None:
        # Cancel is the default, so that Enter pressed out of habit does not accept a mistake.
        meant = confirm_loss(QApplication.activeWindow(), title, doubt.question, tr("Yes, use it"))
        return _minutes_text(doubt.as_typed) if meant else None
    readings = doubt.as_hours, doubt.as_typed
    actions = [" / ".join(map(format_duration, reading)) for reading in readings]
    chosen = choose(QApplication.activeWindow(), title, doubt.question, actions)
    return None if chosen is None else _minutes_text(readings[chosen])


def settle_later(
    owner: QObject, title: str, doubt: DurationQuestion, take: Callable[[str], object]
) -> None:
    """Ask about an unusual duration after the current event, and pass the answer to `take`.

    A dialog opened while a cell's editor closes would take its focus and close it twice. Nothing is
    passed if the user cancels.
    """

    def ask() -> None:
        if (text := settle(title, doubt)) is not None:
            take(text)

    QTimer.singleShot(0, owner, ask)


def settle_all(title: str, doubts: Sequence[tuple[str, DurationQuestion]]) -> list[str] | None:
    """Ask one question about many unusual durations, each given with the name of its cell.

    Return the minutes meant for each as text, or None if the user cancels.
    """
    text = "\n".join(f"{place}: {doubt.question}" for place, doubt in doubts)
    any_hours = any(doubt.as_hours for _, doubt in doubts)
    actions = [tr("Hours"), tr("Minutes")] if any_hours else [tr("Yes, use it")]
    chosen = choose(QApplication.activeWindow(), title, text, actions)
    if chosen is None:
        return None
    return [
        _minutes_text((chosen == 0 and doubt.as_hours) or doubt.as_typed) for _, doubt in doubts
    ]


def how_read(text: str) -> str:
    """Return a sentence on how a typed duration was read, or "" if that is obvious.

    It is not obvious when a number without a unit was taken as anything but that many minutes.
    """
    try:
        minutes = parse_one_or_three(text)
    except ValueError:
        return ""
    parts = [text] if len(minutes) == 1 else re.split(r"[ /-]+", text.strip())
    if all(bare_number(part) in (None, n) for part, n in zip(parts, minutes, strict=False)):
        return ""
    duration = " / ".join(map(format_duration, minutes))
    return tr("“{text}” was read as {duration}.", text=text, duration=duration)


def _minutes_text(minutes: tuple[int, ...]) -> str:
    return " / ".join(map(str, minutes))
