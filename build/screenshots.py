"""Makes the pictures of the manual and the README from the real window, with fictional data.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python build/screenshots.py
"""

import subprocess
import sys
import tempfile
import warnings
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCursor, QFont, QImage
from PySide6.QtWidgets import QApplication, QWidget

from resources import resource_path
from solver.importing import read_day
from solver.model import Objective, Project, Settings
from surgsched_gui.language import CHINESE, ENGLISH, current_language, remember_language
from surgsched_gui.live import EmergencyDialog
from surgsched_gui.printing import Output, PrintOptions, PrintPreview
from surgsched_gui.starting.app import open_window
from surgsched_gui.starting.self_test import pause, plan_and_wait, wait_until
from surgsched_gui.user_folders import keep_everything_in
from surgsched_gui.widgets.style import choose_theme
from surgsched_gui.window import MainWindow, Workspace

ROOT = Path(__file__).resolve().parent.parent
README_PICTURE = ROOT / "docs" / "images" / "window.png"
DAYS = ROOT / "tests" / "days" / "lists"
BOOKING, BOOKING_ROOMS = DAYS / "lists-3-booked.csv", DAYS / "lists-3-resources.csv"
EMERGENCY_AT = 10 * 60 + 30
HEIGHTS = {"print": 390}  # Below that the page is empty.
COLOURS = 256

Scenes = Iterator[tuple[str, QWidget]]
"""Each picture's name, once the widget shows it."""


def booked_day(window: MainWindow) -> Scenes:
    with warnings.catch_warnings(action="ignore"):  # The reader's notes on the list.
        day = read_day(BOOKING, resources=BOOKING_ROOMS)
    window.files.open_unsaved(Project(day, Settings(objective=Objective.SMOOTH)))
    work = settled(window)
    if not work.planner.adviser.advice.suggestions:
        sys.exit(f"{BOOKING.name} has no suggestions to show.")
    yield "booking", window
    window.document.undo_stack.setClean()


def example_day(window: MainWindow) -> Scenes:
    document = window.document
    window.files.open_example()
    work, plan = plan_and_wait(window)
    cases = sorted(plan.cases, key=lambda case: case.surgery.start.likely)
    document.select(cases[len(cases) // 2].patient_id)
    settled(window)
    yield "window", window

    document.select(None)
    work.bring_forward(work.risk)
    yield "risk", work.views

    options = PrintOptions(chart=False)
    preview = PrintPreview(plan, options, work.risk.headline(), Output.PRINTER, window)
    preview.show()
    yield "print", preview
    preview.reject()

    work.bring_forward(work.chart)
    work.bring_forward(work.live)
    work.live.day_actions.set_time(EMERGENCY_AT)
    QTimer.singleShot(0, enter_emergency)
    work.live.day_actions.emergency.trigger()
    settled(window)
    yield "day", window


def settled(window: MainWindow) -> Workspace:
    """Once the plan, its figures and its suggestions are all there."""
    work = window.workspace
    assert work is not None
    wait_until(lambda: window.document.project.current_plan, "planning")
    wait_until(work.risk.headline, "the simulation")
    wait_until(lambda: not work.planner.adviser.busy, "looking for suggestions")
    return work


def enter_emergency() -> None:
    dialog = QApplication.activeModalWidget()
    assert isinstance(dialog, EmergencyDialog)
    dialog.procedure.setText("Appendicectomy")
    dialog.accept()


def with_few_colours(picture: QImage) -> QImage:
    """Its commonest colours serve a window well, in a third of the bytes."""
    picture = picture.convertToFormat(QImage.Format.Format_RGB32)
    counts = Counter(memoryview(picture.constBits()).cast("I"))
    palette = [colour for colour, _ in counts.most_common(COLOURS)]
    return picture.convertToFormat(QImage.Format.Format_Indexed8, palette)


def photograph(language: str) -> None:
    with tempfile.TemporaryDirectory() as home:
        keep_everything_in(Path(home))
        QApplication([])
        font = QApplication.font()
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)  # It fringes when scaled.
        QApplication.setFont(font)
        remember_language(language)
        choose_theme("light")
        window = open_window()
        if current_language() != language:
            sys.exit("Install a Chinese font first.")
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.setGeometry(0, 0, 1366, 740)
        QCursor.setPos(0, 767)  # Or a tooltip would open.
        for name, widget in chain(booked_day(window), example_day(window)):
            pause(800)
            area = widget.rect()
            area.setHeight(HEIGHTS.get(name, area.height()))
            picture = with_few_colours(widget.grab(area).toImage())
            paths = [resource_path("manual", language, f"{name}.png")]
            if (language, name) == (ENGLISH, "window"):
                paths.append(README_PICTURE)
            for path in paths:
                path.parent.mkdir(parents=True, exist_ok=True)
                if not picture.save(str(path), quality=0):
                    sys.exit(f"{path} cannot be saved.")
        window.document.undo_stack.setClean()
        window.close()


if __name__ == "__main__":
    if sys.argv[1:]:
        photograph(sys.argv[1])
    else:
        # A process each, as the program takes its language when it starts.
        for each in ENGLISH, CHINESE:
            subprocess.run([sys.executable, "-B", __file__, each], check=True)
