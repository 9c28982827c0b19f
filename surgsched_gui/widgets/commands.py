"""Short ways to make actions, and the buttons that trigger them."""

import re
from collections.abc import Callable, Iterable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QMenu,
    QPushButton,
    QToolButton,
    QWidget,
)

from solver.language import tr
from surgsched_gui.widgets.icons import icon


def command(
    parent: QObject,
    text: str,
    run: Callable[[], object],
    *keys: str | QKeySequence.StandardKey,
    picture: str = "",
) -> QAction:
    """Return an action that calls `run`, with the shortcuts `keys` and the icon named `picture`."""
    action = QAction(text, parent)
    # Chinese puts the access key in brackets, which Qt would show on buttons.
    if (plain := re.sub(r"\(&\w\)…?", "", text)) != text:
        action.setIconText(plain)
        action.setToolTip(plain)
    action.triggered.connect(lambda: run())
    shortcuts: list[QKeySequence] = []
    for key in keys:
        bound = [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
        shortcuts += [shortcut for shortcut in bound if shortcut not in shortcuts]
    action.setShortcuts(shortcuts)
    if shortcuts:
        spelt = shortcuts[0].toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{action.toolTip()} ({spelt})")
    if picture:
        action.setIcon(icon(picture))
    return action


def fill(menu: QMenu, entries: Iterable[QAction | QMenu | None]) -> QMenu:
    """Add the actions and submenus to the menu and return it. None adds a separator."""
    for entry in entries:
        if entry is None:
            menu.addSeparator()
        elif isinstance(entry, QMenu):
            menu.addMenu(entry)
        else:
            menu.addAction(entry)
    return menu


def tool_button(action: QAction, *, text: bool = False) -> QToolButton:
    """Return a flat button for the action. With `text`, its text stands beside its icon."""
    button = QToolButton()
    button.setProperty("tone", "flat")
    button.setDefaultAction(action)
    button.setAccessibleName(action.iconText())
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    if isinstance(menu := action.menu(), QMenu):
        # While its menu is open the button misses the pointer leaving, so it would stay lit.
        under_mouse = Qt.WidgetAttribute.WA_UnderMouse
        menu.aboutToHide.connect(lambda: button.setAttribute(under_mouse, False))
        menu.aboutToHide.connect(button.update)
    if text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def push_button(action: QAction, tone: str = "") -> QPushButton:
    """Return a button that triggers the action and is enabled whenever the action is.

    `tone` names one of the style sheet's looks, such as "primary" or "link".
    """
    button = QPushButton(action.iconText())
    button.setProperty("tone", tone)
    button.setToolTip(action.toolTip())
    button.setEnabled(action.isEnabled())
    action.enabledChanged.connect(button.setEnabled)
    button.clicked.connect(action.trigger)
    return button


def finish_typing() -> None:
    """Commit whatever is half typed in the field that has the focus.

    A keyboard shortcut leaves the focus where it is, so the field would not commit by itself.
    """
    if (field := QApplication.focusWidget()) is not None:
        field.clearFocus()
        if field.isVisible():
            field.setFocus()
        elif (table := field.parentWidget()) is not None:
            table.setFocus()


def pass_undo_on(field: QWidget) -> None:
    """Make Undo and Redo in this field act on the document, unless something is half typed."""
    field.installEventFilter(_UndoPasser(field))


class _UndoPasser(QObject):
    """Keeps a field from claiming the Undo and Redo keys while its text is unmodified."""

    def eventFilter(self, field: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
            return False
        line = field if isinstance(field, QLineEdit) else field.findChild(QLineEdit)
        keys = QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo
        return any(map(event.matches, keys)) and not (line and line.isModified())


def dialog_buttons(dialog: QDialog, go: QPushButton | str) -> QDialogButtonBox:
    """Return a box with Cancel and a button that accepts the dialog, both connected to it.

    `go` is the accepting button, or the text to put on it.
    """
    if isinstance(go, str):
        go = QPushButton(go, default=True)
    buttons = QDialogButtonBox()
    buttons.addButton(go, QDialogButtonBox.ButtonRole.AcceptRole)
    buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons
