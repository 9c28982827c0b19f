"""Makes the pictures of the manual and the README from the real window, with fictional data.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python build/screenshots.py
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QRect, Qt, QTimer
from PySide6.QtGui import QCursor, QFont
from PySide6.QtWidgets import QApplication, QWidget

from resources import resource_path
from surgsched_gui.app import open_window
from surgsched_gui.importing import PatientDialog
from surgsched_gui.language import CHINESE, ENGLISH, current_language, remember_language
from surgsched_gui.live import EmergencyDialog
from surgsched_gui.printing import Output, PrintOptions, PrintPreview
from surgsched_gui.self_test import pause, plan_and_wait, wait_until
from surgsched_gui.user_folders import keep_everything_in
from surgsched_gui.widgets.style import choose_theme
from surgsched_gui.window import MainWindow

ROOT = Path(__file__).resolve().parent.parent
README_PICTURE = ROOT / "docs" / "images" / "window.png"
EMERGENCY_AT = 10 * 60 + 30
CROPS = {"rooms": QRect(0, 0, -1, 330)}


def scenes(window: MainWindow) -> Iterator[tuple[str, QWidget]]:
    """Each picture's name, once the widget shows it."""
    document = window.document
    window.files.open_example()
    work, plan = plan_and_wait(window)
    cases = sorted(plan.cases, key=lambda case: case.surgery.start.likely)
    document.select(cases[len(cases) // 2].patient_id)
    yield "window", window

    document.select(None)
    work.bring_forward(work.resources)
    work.bring_forward(work.risk)
    yield "rooms", work.inputs
    yield "risk", work.views

    work.bring_forward(work.what_if)
    pause(100)
    if not work.what_if.running:
        work.what_if.button.click()
    wait_until(lambda: not work.what_if.running, "What if")
    yield "what-if", work.views

    importing = PatientDialog(
        resource_path("examples", "patients.csv"), document.project, window.store, window
    )
    importing.show()
    wait_until(lambda: not importing.busy, "reading the list")
    yield "import", importing
    importing.reject()

    preview = PrintPreview(plan, PrintOptions(), work.risk.headline(), Output.PRINTER, window)
    preview.show()
    yield "print", preview
    preview.reject()

    work.bring_forward(work.chart)
    work.bring_forward(work.live)
    work.live.day_actions.set_time(EMERGENCY_AT)
    QTimer.singleShot(0, enter_emergency)
    work.live.day_actions.emergency.trigger()
    wait_until(lambda: document.project.current_plan, "re-planning")
    yield "day", window


def enter_emergency() -> None:
    dialog = QApplication.activeModalWidget()
    assert isinstance(dialog, EmergencyDialog)
    dialog.procedure.setText("Appendicectomy")
    dialog.accept()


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
        for name, widget in scenes(window):
            pause(800)
            picture = widget.grab(CROPS.get(name, widget.rect()))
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
