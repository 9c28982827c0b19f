import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from solver.model import Algorithm, Project, Settings
from solver.planners import solve
from surgsched_gui.document import Document
from surgsched_gui.importing import PatientDialog
from surgsched_gui.setting_up import HospitalDialog
from surgsched_gui.window import MainWindow
from tests.gui.window.driving import show
from tests.shared_days import load_day


@pytest.fixture(scope="session")
def planned_project():
    """The hospital day with a plan. Its algorithm takes a millisecond."""
    day, settings = load_day("hospital-day"), Settings(algorithm=Algorithm.SST)
    return Project(day, settings, solve(day, settings=settings).plan)


@pytest.fixture
def document(planned_project):
    document = Document()
    document.load(planned_project)
    return document


@pytest.fixture
def open_window(qtbot):
    windows = []

    def open_window():
        windows.append(show(qtbot, MainWindow(), 1366, 720))
        return windows[-1]

    yield open_window
    for window in windows:
        window.document.undo_stack.setClean()
        window.close()
        window.deleteLater()


@pytest.fixture
def window(open_window, planned_project):
    window = open_window()
    window.files.open_example()
    window.document.load(planned_project)
    return window


@pytest.fixture
def import_choices():
    """Append the `Destination`s to click in import dialogs. With none left, Enter is pressed.

    Questions about the hospital are answered as proposed.
    """
    choices = []

    def answer():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, HospitalDialog):
            dialog.go.click()
        if not isinstance(dialog, PatientDialog) or dialog.examined is None or dialog.busy:
            return
        if choices:
            button = dialog.placement.buttons[choices.pop(0)]
            if button.isVisible():
                button.click()
        elif dialog.go.isEnabled():
            dialog.go.click()
        else:
            dialog.reject()

    timer = QTimer(interval=2)
    timer.timeout.connect(answer)
    timer.start()
    yield choices
    timer.stop()
