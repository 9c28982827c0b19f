import openpyxl
from PySide6.QtWidgets import QWidget

from surgsched_gui.saving import Exports
from tests.gui.chart_tools import small_document


def test_the_first_choice_is_for_people_and_the_other_for_programs(qtbot, chosen_files, tmp_path):
    window = QWidget()
    qtbot.addWidget(window)
    exports = Exports(small_document(), window)
    chosen_files += [tmp_path / "people", tmp_path / "programs", tmp_path / "plan.csv"]
    for action in exports.plan, exports.plan_data, exports.plan:
        action.trigger()
    assert openpyxl.load_workbook(tmp_path / "people.xlsx").active["C3"].value == "Planned start"
    assert openpyxl.load_workbook(tmp_path / "programs.xlsx").active["A1"].value == "id"
    assert "surgery_start_likely" in (tmp_path / "plan.csv").read_text(encoding="utf-8")
