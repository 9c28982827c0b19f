"""Message boxes, labels and tooltips that show users' text as it is, never as HTML."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from solver.language import tr

_MOST_LINES = 12


def show_error(parent: QWidget | None, title: str, text: str) -> None:
    _ask(parent, QMessageBox.Icon.Warning, title, text, [tr("OK")])


def show_note(parent: QWidget | None, title: str, text: str) -> None:
    _ask(parent, QMessageBox.Icon.Information, title, text, [tr("OK")])


def confirm(parent: QWidget | None, title: str, text: str, action: str) -> bool:
    """`action` is the verb on the button that goes ahead."""
    return choose(parent, title, text, [action]) == 0


def confirm_loss(parent: QWidget | None, title: str, text: str, action: str) -> bool:
    """For what cannot be undone: Enter cancels."""
    icon = QMessageBox.Icon.Warning
    return _ask(parent, icon, title, text, [action], cancel=tr("Cancel"), cautious=True) == 0


def choose(
    parent: QWidget | None, title: str, text: str, actions: Sequence[str], *, cancel: str = ""
) -> int | None:
    """The index of the chosen action, or None for Cancel. The first is the default."""
    return _ask(
        parent, QMessageBox.Icon.Question, title, text, actions, cancel=cancel or tr("Cancel")
    )


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def plain_tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML, so make it HTML that reads as `text`."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def menu_text(text: str) -> str:
    """In menus, tabs and buttons, a single & would vanish and underline the next letter."""
    return text.replace("&", "&&")


def _ask(
    parent: QWidget | None,
    icon: QMessageBox.Icon,
    title: str,
    text: str,
    actions: Sequence[str],
    *,
    cancel: str = "",
    cautious: bool = False,
) -> int | None:
    box = QMessageBox(parent)
    box.setIcon(icon)
    box.setWindowTitle(title)
    box.setTextFormat(Qt.TextFormat.PlainText)
    lines = text.splitlines()
    if len(lines) > _MOST_LINES:  # A taller box would push its buttons off a small screen.
        box.setDetailedText(text)
        text = "\n".join([*lines[:_MOST_LINES], "…"])
    box.setText(text)
    buttons = [box.addButton(action, QMessageBox.ButtonRole.AcceptRole) for action in actions]
    escape = box.addButton(cancel, QMessageBox.ButtonRole.RejectRole) if cancel else buttons[0]
    box.setDefaultButton(escape if cautious else buttons[0])
    box.setEscapeButton(escape)
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is clicked), None)
