"""Message boxes, labels and tooltips that show users' text as it is, never as HTML."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from solver.language import tr

_MOST_LINES = 12
"""The most lines that a message box shows. A longer text is given in full under its details."""


def show_error(parent: QWidget | None, title: str, text: str) -> None:
    """Show a warning with an OK button, and wait until it is closed."""
    _ask(parent, QMessageBox.Icon.Warning, title, text, [tr("OK")])


def show_note(parent: QWidget | None, title: str, text: str) -> None:
    """Show information with an OK button, and wait until it is closed."""
    _ask(parent, QMessageBox.Icon.Information, title, text, [tr("OK")])


def confirm(parent: QWidget | None, title: str, text: str, action: str) -> bool:
    """Ask whether to go ahead, and return True if the button labelled `action` is pressed."""
    return choose(parent, title, text, [action]) == 0


def confirm_loss(parent: QWidget | None, title: str, text: str, action: str) -> bool:
    """Ask before a step that cannot be undone, and return True if `action` is pressed.

    Cancel is the default button, so Enter does no harm.
    """
    icon = QMessageBox.Icon.Warning
    return _ask(parent, icon, title, text, [action], cancel=tr("Cancel"), cautious=True) == 0


def choose(
    parent: QWidget | None, title: str, text: str, actions: Sequence[str], *, cancel: str = ""
) -> int | None:
    """Ask a question with a button for each action, and return the index of the one pressed.

    The result is None for Cancel, whose label `cancel` can replace. The first action is the
    default.
    """
    return _ask(
        parent, QMessageBox.Icon.Question, title, text, actions, cancel=cancel or tr("Cancel")
    )


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    """Return a label that shows its text literally, never as HTML."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def plain_tooltip(text: str) -> str:
    """Return HTML that shows `text` literally, since Qt may take any tooltip for HTML."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def menu_text(text: str) -> str:
    """Return the text with each & doubled, so that a menu, tab or button shows it literally."""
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
    """Show a message box, and return the index of the action pressed, or None for `cancel`.

    With `cautious`, the cancelling button is the default.
    """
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
