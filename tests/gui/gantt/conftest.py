import pytest

from solver.model import Project
from surgsched_gui.document import Document
from surgsched_gui.gantt import GanttPanel
from tests.gui.chart_tools import small_plan


@pytest.fixture
def document():
    return Document()


@pytest.fixture
def load(document, qapp):
    def load(plan):
        document.load(Project(plan.day, plan=plan))
        qapp.processEvents()

    return load


@pytest.fixture
def panel(qtbot, document, load):
    panel = GanttPanel(document)
    qtbot.addWidget(panel)
    panel.resize(900, 520)
    with qtbot.waitActive(panel):
        panel.show()
        panel.activateWindow()
    load(small_plan())
    panel.view.setFocus()
    yield panel
    panel.editor.replanner.shutdown()


@pytest.fixture
def messages(panel):
    said = []
    panel.message.connect(said.append)
    return said
