import pytest

from solver.model.project import Project
from solver.model.settings import Algorithm, Settings
from solver.search.solve import solve
from surgsched_gui.document import Document
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.window.main_window import MainWindow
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
def store():
    return HospitalStore()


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
