"""The time to draw the chart with 400 patients, against 40."""

import os
import time
from statistics import median

from PySide6.QtWidgets import QApplication

from solver.generator import generate_day
from solver.model import Project, Settings
from solver.planners import solve
from surgsched_gui.document import Document
from surgsched_gui.gantt import GanttPanel

FRAMES = 60


def milliseconds(panel, step):
    times = []
    for frame in range(FRAMES):
        began = time.process_time()
        step(1 if frame % 10 < 5 else -1)
        panel.view.viewport().repaint()
        times.append(time.process_time() - began)
    return 1000 * median(times)


def measure(rooms, beds, patients):
    plan = solve(generate_day(rooms, beds, patients, 1), settings=Settings(algorithm="sst")).plan
    document = Document()
    document.load(Project(plan.day, plan=plan))
    document.select(plan.cases[0].patient_id)
    panel = GanttPanel(document)
    panel.resize(900, 520)
    panel.show()
    QApplication.processEvents()
    steps = {
        "Scroll": lambda way: panel.view.pan(0, 20 * way),
        "Zoom": lambda way: panel.view.zoom(1.1**way),
        "Show a new plan": lambda _: document.load(document.project),
    }
    times = {name: milliseconds(panel, step) for name, step in steps.items()}
    panel.close()
    return times


def run() -> str:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if QApplication.instance() is None:
        QApplication([])
    small, large = measure(13, 15, 40), measure(100, 130, 400)
    lines = [
        "| One frame at 900×520, 400 patients against 40 | Target | Measured |",
        "|---|---|---|",
    ]
    for (name, few), many, target in zip(small.items(), large.values(), (1.5, 1.5, 3), strict=True):
        lines.append(
            f"| {name} | under {target} | {many / few:.2f} ({many:.1f} ms against {few:.1f} ms) |"
        )
    return "\n".join(lines)
