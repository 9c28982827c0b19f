"""`surgsched-gui --self-test`: shows that an installed or built program has all its parts."""

import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer

from resources import resource_path
from solver.booking import booked_plan
from solver.exports import write_patients, write_plan, write_resources, write_workbook
from solver.importing import read_day, read_patients
from solver.language import tr
from solver.model import Day, Effort, Plan, Project, Settings, broken_rules, check_plan
from solver.planners import solve
from solver.storage import PROJECT_SUFFIX, read_project, write_project
from solver.tables import open_file
from surgsched_gui.language import CHINESE, load_translators
from surgsched_gui.manual import show_manual
from surgsched_gui.printing import write_pdf
from surgsched_gui.starting.app import open_window
from surgsched_gui.user_folders import keep_everything_in
from surgsched_gui.window import MainWindow, Workspace

_PATIENCE_SECONDS = 120
"""The longest that the test waits for one step."""
_IN_CODE_PAGES = {
    "cp1252": "REDUÇÃO DE FRATURA",
    "cp1250": "Złamanie kości",
    "cp1251": "Удаление грыжи",
    "gb18030": "胆囊切除术",
    "cp950": "膽囊切除術",
    "cp932": "胃がん手術",
    "cp949": "담낭절제술",
}
"""A sample procedure name for each legacy text encoding that the test reads."""


class SelfTestError(Exception):
    """Raised when a step of the self-test fails."""

    pass


def self_test(shot: Path) -> None:
    """Plan, export and save the example in a real window, and save a screenshot as `shot`.

    It works in a temporary folder, and raises SelfTestError if a check fails.
    """
    with tempfile.TemporaryDirectory(prefix="SurgSched 自检 ") as folder:
        keep_everything_in(Path(folder))
        _use_the_window(open_window(), Path(folder), shot)


def plan_and_wait(window: MainWindow) -> tuple[Workspace, Plan]:
    """Press *Plan the day*, and wait for the plan and its risk."""
    work = window.workspace
    if work is None:
        raise SelfTestError("no day is open.")
    work.planner.plan_action.trigger()
    wait_until(lambda: not work.planner.runner.running, "planning")
    plan = window.document.project.current_plan
    if plan is None:
        raise SelfTestError("planning gave no plan.")
    wait_until(work.risk.headline, "the simulation")
    return work, plan


def wait_until(done: Callable[[], object], what: str) -> None:
    """Process events until `done()` is true. On a timeout, raise SelfTestError naming `what`."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not done():
        _require(time.monotonic() < deadline, f"{what} did not end.")
        pause(20)


def pause(milliseconds: int) -> None:
    """Wait for this long while the window goes on processing events."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def _use_the_window(window: MainWindow, folder: Path, shot: Path) -> None:
    """Run every step of the self-test in this window, then close it."""
    window.files.example_action.trigger()
    work, plan = plan_and_wait(window)
    broken = check_plan(plan)
    _require(not broken, f"the plan breaks rules: {broken}")
    _require(plan.has_one_timetable, "the example was not planned with the goal smooth.")
    _plan_as_in_the_paper(plan.day)
    _check_bookings(plan)
    _export(plan, folder)
    _read_sample_lists(folder)
    _save_twice(window.document.project, folder / f"day{PROJECT_SUFFIX}")
    for tabs in work.inputs, work.views:
        for index in reversed(range(tabs.count())):
            tabs.setCurrentIndex(index)
            pause(50)
    _require(window.grab().save(str(shot), "PNG"), f"the screenshot cannot be saved as {shot}.")
    _check_manual_and_translations(window)
    window.document.undo_stack.setClean()
    _require(window.close(), "the window did not close.")


def _plan_as_in_the_paper(day: Day) -> None:
    """Check that the day can be planned with the paper's goal, which uses other compiled code."""
    plan = solve(day, settings=Settings(effort=Effort.QUICK)).plan
    _require(plan.has_scenarios and not check_plan(plan), "the goal mean gave no sound plan.")


def _check_bookings(plan: Plan) -> None:
    """Check that a valid booking passes, and that one with all cases at the same time fails."""
    sound = crowded = plan.day
    for case in plan.cases:
        who, start = case.patient_id, plan.day.clock(case.surgery.start.likely)
        sound = sound.with_patient(who, booked_room=case.room, booked_start=start)
        crowded = crowded.with_patient(who, booked_room=case.room, booked_start=plan.day.start)
    _require(not broken_rules(booked_plan(sound)), "a sound booking is found wrong.")
    _require(bool(broken_rules(booked_plan(crowded))), "a wrong booking is found sound.")


def _export(plan: Plan, folder: Path) -> None:
    """Write the CSV, Excel and PDF exports into the folder, and check their content."""
    ids = [patient.id for patient in plan.day.patients]
    write_plan(plan, folder / "plan.csv")
    text = (folder / "plan.csv").read_text(encoding="utf-8-sig")
    _require(all(each in text for each in ids), "the CSV file lacks patients.")
    write_workbook(plan, folder / "plan.xlsx")
    _require(bool(open_file(folder / "plan.xlsx").tables), "the plan's workbook has no sheet.")
    write_patients(plan.day, folder / "patients.xlsx")
    write_resources(plan.day, folder / "resources.csv")
    again = read_day(folder / "patients.xlsx", resources=folder / "resources.csv")
    _require([patient.id for patient in again.patients] == ids, "the workbook reads back wrong.")
    write_pdf(plan, folder / "plan.pdf")
    pdf = (folder / "plan.pdf").read_bytes()
    _require(pdf.startswith(b"%PDF") and b"/Font" in pdf, "the PDF file has no text.")


def _read_sample_lists(folder: Path) -> None:
    """Check that the sample files and the legacy encodings can be read.

    xlrd and the encodings are loaded only when a file needs them, so a build could lack them
    unnoticed.
    """
    samples = sorted(resource_path("samples").iterdir())
    _require(bool(samples), "the sample files are missing.")
    for path in samples:
        found = [(each.id, each.surgery.likely) for each in read_patients(path).patients]
        _require(found == [("000007", 90)], f"{path.name} reads wrong.")
    for encoding, procedure in _IN_CODE_PAGES.items():
        (path := folder / "list.csv").write_text(f"procedure,surgery\n{procedure},90", encoding)
        _require(read_patients(path).patients[0].procedure == procedure, f"{encoding} reads wrong.")


def _save_twice(project: Project, path: Path) -> None:
    """Save the project twice and read it back, since systems differ in how they replace a file."""
    for _ in range(2):
        write_project(project, path)
    _require(read_project(path).plan == project.plan, "the saved day reads back wrong.")


def _check_manual_and_translations(window: MainWindow) -> None:
    manual = show_manual(window)
    _require(tr("Plan the day") in manual.page.toPlainText(), "the manual is missing.")
    manual.close()
    _require(len(load_translators(CHINESE)) == 2, "a Chinese translation is missing.")


def _require(holds: bool, otherwise: str) -> None:
    """Raise SelfTestError with the message `otherwise` unless `holds` is true."""
    if not holds:
        raise SelfTestError(otherwise)
