"""The window's memory with a 40-patient plan, and how it answers with 400 patients.

The window runs in a process of its own, on the display if there is one.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

TARGET_MB = 250


def run() -> str:
    megabytes, _ = _in_own_process("memory")
    _, output = _in_own_process("speed")
    small, large = json.loads(output)
    lines = [
        "| What | Target | Measured |",
        "|---|---|---|",
        f"| Peak memory: plan 40 patients, open every tab | under {TARGET_MB} MB "
        f"| {megabytes:.0f} MB |",
    ]
    for step in small:
        lines.append(
            f"| {step}: 400 patients against 40 | fluid | {large[step] / small[step]:.1f} times "
            f"({large[step]:.0f} against {small[step]:.0f} ms) |"
        )
    return "\n".join(lines)


def _in_own_process(task):
    """The peak resident megabytes, and what it printed."""
    environment = dict(os.environ)
    if sys.platform == "linux" and "DISPLAY" not in environment:
        environment["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as home:
        command = [sys.executable, "-m", "tests.benchmarks.bench_window", task, home]
        process = psutil.Popen(command, env=environment, stdout=subprocess.PIPE, text=True)
        peak = 0
        while process.poll() is None:
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.01)
        if process.returncode:
            raise RuntimeError(f"the window ended with code {process.returncode}")
        return peak / 1e6, process.stdout.read()


def _plan(window, day, settings):
    from solver.model import Project

    window.document.load(Project(day, settings))
    window.workspace.planner.plan()
    while not window.workspace.risk.headline():
        _pause(50)


def _pause(milliseconds):
    from PySide6.QtCore import QEventLoop, QTimer

    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def _task_every_tab(window):
    work = window.workspace
    for tabs in work.inputs, work.views:
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            _pause(200)


def _time_steps(window, app):
    """The median milliseconds of each step, with its repaint."""
    panel, document = window.workspace.patients, window.document
    sheet, scroll = panel.sheet, panel.sheet.verticalScrollBar()
    steps = {
        "Select a patient": lambda n: document.select(document.day.patients[3 * n].id),
        "Scroll the list": lambda n: scroll.setValue(scroll.maximum() * (n % 2)),
        "Edit a duration": lambda n: sheet.rows.setData(sheet.rows.index(n, 3), str(50 + n)),
        "Undo": lambda n: document.undo_stack.undo(),
        "Filter": lambda n: panel.filter.setText("p" * (n % 2)),
    }
    medians = {}
    for name, step in steps.items():
        times = []
        for number in range(11):
            began = time.thread_time()
            step(number)
            app.processEvents()
            times.append(1000 * (time.thread_time() - began))
        medians[name] = statistics.median(times)
    return medians


def _fail(*error):
    """Qt carries on after an error in a slot, and the wait for a plan would never end."""
    sys.__excepthook__(*error)
    os._exit(1)


def _drive(task, home):
    from PySide6.QtWidgets import QApplication

    from solver.generator import generate_day
    from solver.model import Algorithm, Settings
    from surgsched_gui.user_folders import keep_everything_in
    from surgsched_gui.widgets.style import apply_look
    from surgsched_gui.window import MainWindow

    sys.excepthook = _fail
    keep_everything_in(Path(home))
    app = QApplication([])
    apply_look()
    window = MainWindow()
    window.show()
    window.files.new_day()
    if task == "memory":
        _plan(window, generate_day(13, 15, 40, 1), Settings())
        _task_every_tab(window)
    else:
        timings = []
        for size in (10, 13, 40), (100, 130, 400):
            _plan(window, generate_day(*size, 1), Settings(Algorithm.SST))
            timings.append(_time_steps(window, app))
        print(json.dumps(timings))
    window.document.undo_stack.setClean()
    window.close()


if __name__ == "__main__":
    _drive(*sys.argv[1:])
