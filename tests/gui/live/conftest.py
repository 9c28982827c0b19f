import pytest

from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.live import LivePanel
from tests.gui.chart_tools import small_document


@pytest.fixture
def document():
    return small_document()


@pytest.fixture
def panel(qtbot, document):
    panel = LivePanel(document, HospitalStore())
    qtbot.addWidget(panel)
    panel.resize(430, 600)
    panel.show()
    yield panel
    panel.follower.replanner.shutdown()
