"""Starts Qt, or tells the user what to do where Qt alone would abort.

The messages are in English, because translating needs Qt.
"""

import os
import sys
from collections.abc import Callable
from typing import NoReturn

GiveUp = Callable[[str], NoReturn]
"""A function that reports a message and ends the program."""


def start_qt(give_up: GiveUp) -> None:
    """Create the Qt application. If Qt, a display or a font is lacking, `give_up` gets advice."""
    try:
        from PySide6.QtCore import QtMsgType, qInstallMessageHandler
        from PySide6.QtGui import QFontDatabase
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        give_up(_missing() or f"SurgSched cannot load Qt: {error}\nInstall or unpack it again.")
    said: list[str] = []

    def listen(kind: QtMsgType, _: object, text: str) -> None:
        if kind == QtMsgType.QtFatalMsg:
            give_up(_why_no_window(said or [text]))
        said.append(text)

    qInstallMessageHandler(listen)
    QApplication(["surgsched-gui"])
    qInstallMessageHandler(None)
    if not QFontDatabase.families():
        give_up(_missing() or "SurgSched finds no font. Install one, then try again.")


def _missing() -> str:
    """Return advice on installing the system libraries or font that are missing, or else ""."""
    from surgsched_gui.starting.system_needs import advice, find_missing

    missing = find_missing(on_screen=True)
    return advice(missing) if missing else ""


def _why_no_window(said: list[str]) -> str:
    """Return a message on why the window cannot open and what to do. `said` is Qt's output."""
    display = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    if sys.platform == "linux" and not os.environ.get("QT_QPA_PLATFORM"):
        if display and (missing := _missing()):
            return missing
        cause = f"the display {display} does not answer" if display else "there is no display"
        return (
            f"SurgSched cannot open its window: {cause}.\n"
            "Start it from a desktop, or connect with `ssh -X`. "
            "The `surgsched` command plans a day without a window."
        )
    remedy = "If QT_QPA_PLATFORM is set, unset it. Otherwise install or unpack SurgSched again."
    return "\n".join(["SurgSched cannot open its window.", *said, _missing() or remedy])
