import threading

import pytest

from solver.learning import Library
from solver.tables import Table
from surgsched_gui.library.learn_dialog import LearnDialog
from tests.table_files import xlsx

ROWS = 2_500


@pytest.fixture
def gate(monkeypatch):
    """Holds the reading just after its first report, until the test opens it."""
    gate, read_more = threading.Event(), Table._read_more

    def slowly(table):
        if len(table._rows) > 1_100:
            gate.wait(0.05)
        return read_more(table)

    monkeypatch.setattr(Table, "_read_more", slowly)
    return gate


def test_reading_shows_its_progress_and_can_be_stopped_and_begun_again(
    qtbot, store, tmp_path, gate
):
    path = tmp_path / "history.xlsx"
    path.write_bytes(xlsx({"Cases": [["procedure", "surgery"], *[["Biopsy", 40]] * ROWS]}))
    dialog = LearnDialog(path, Library(), store, None)
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.waitUntil(dialog.stop.isVisible, timeout=30_000)
    assert dialog.status.text() == "Reading row 1,000…"
    dialog.stop.pressed.connect(gate.set)
    dialog.stop.click()
    assert not dialog.busy
    assert dialog.isVisible()
    assert dialog.status.text() == "Reading was stopped."
    assert not dialog.go.isEnabled()
    dialog.stop.click()
    qtbot.waitUntil(dialog.go.isEnabled, timeout=30_000)
    assert len(dialog.examined.reading.rows) == ROWS
    assert not dialog.stop.isVisible()
    dialog.reject()
