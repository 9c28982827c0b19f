"""A new user is asked about their hospital before a list is put into one."""

import pytest

from solver.exports import write_workbook
from solver.model import Kind, Stage
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.importing import PatientDialog
from surgsched_gui.library.learn_dialog import LearnDialog
from surgsched_gui.setting_up import HospitalDialog, first_look
from tests.gui.window.driving import answering

LIST = "id,theatre,start,duration\nA,East,07:30,60\nB,East,08:45,90\nC,West,07:30,400"
HISTORY = """date,theatre,procedure,booked start,booked minutes,wheels in,wheels out
2030-01-07,North,Knee,08:30,60,08:40,09:50
2030-01-07,North,Knee,09:45,300,10:24,15:00
2030-01-07,South,Knee,08:30,60,08:35,09:30"""


@pytest.fixture
def new_window(open_window):
    window = open_window()
    window.start()
    return window


@pytest.fixture
def file(tmp_path):
    def file(text):
        (tmp_path / "table.csv").write_text(text)
        return tmp_path / "table.csv"

    return file


def press_go(dialog):
    dialog.go.click()


def answers(dialog):
    texts = dialog.rooms.text(), dialog.opens.text(), dialog.closes.text()
    return *texts, dialog.turnover.value()


def names(day, kind):
    return [unit.name for unit in day.units_of_kind(kind)]


def bring_in(window, origin, answer):
    """Import a file or pasted text, and return what each dialog about the hospital proposed."""
    proposed = []

    def note_and_answer(dialog):
        proposed.append(answers(dialog))
        answer(dialog)

    with answering(HospitalDialog, note_and_answer), answering(PatientDialog, press_go):
        if isinstance(origin, str):
            window.workspace.imports.import_text(origin)
        else:
            window.open_file(origin)
    return proposed


@pytest.mark.parametrize("way", ["file", "slow file", "paste", "over the example"])
def test_the_first_import_asks_once(new_window, file, way, monkeypatch):
    if way == "paste":
        new_window.files.new_day()
    elif way == "over the example":
        new_window.files.open_example()
    elif way == "slow file":
        monkeypatch.setattr(first_look, "_UNNOTICED_MS", 0)

    def answer(dialog):
        dialog.closes.setText("5 pm")
        dialog.beds.setValue(9)
        dialog.go.click()

    origin = LIST if way == "paste" else file(LIST)
    assert bring_in(new_window, origin, answer) == [("East, West", "07:30", "14:30", 15)]
    day = new_window.document.day
    assert (len(day.patients), names(day, Kind.ROOM)) == (3, ["East", "West"])
    assert (len(names(day, Kind.BED)), day.start, day.resources[0].closes) == (9, 390, 1020)
    assert HospitalStore().hospital.resources == day.resources
    assert bring_in(new_window, file(LIST), press_go) == []


def test_cancelling_imports_and_keeps_nothing(new_window, file):
    assert bring_in(new_window, file(LIST), HospitalDialog.reject)
    assert not new_window.document.day.patients
    assert not new_window.usual.is_described


def test_a_workbook_or_a_day_with_its_own_rooms_does_not_ask(
    new_window, planned_project, tmp_path, file
):
    write_workbook(planned_project.plan, tmp_path / "day.xlsx")
    assert bring_in(new_window, tmp_path / "day.xlsx", press_go) == []
    assert len(new_window.document.day.patients) == len(planned_project.day.patients)
    assert bring_in(new_window, file(LIST), press_go) == []


def test_a_wrong_answer_is_named_and_stays_to_be_corrected(new_window):
    seen = []

    def answer(dialog):
        for field, wrong, right in [
            (dialog.rooms, "", "A, a"),
            (dialog.rooms, "A, a", "3"),
            (dialog.opens, "early", "8"),
            (dialog.closes, "5", "17"),
        ]:
            field.setText(wrong)
            dialog.go.click()
            seen.append((dialog.isVisible(), field.text() == wrong, dialog.status.text()))
            field.setText(right)
        dialog.go.click()

    with answering(HospitalDialog, answer):
        new_window.centralWidget().set_up_card.click()
    causes = "between 1 and", "more than once", "not a clock time", "close after they open"
    for (is_open, is_kept, text), cause in zip(seen, causes, strict=True):
        assert is_open and is_kept and cause in text
    assert names(new_window.document.day, Kind.ROOM) == ["OR 1", "OR 2", "OR 3"]


def test_the_start_page_sets_the_hospital_up_from_a_history(
    new_window, open_window, file, chosen_files
):
    page, seen = new_window.centralWidget(), []
    assert page.set_up_card.isVisible() and not page.empty_card.isVisible()
    chosen_files.append(file(HISTORY))

    def answer(dialog):
        with answering(LearnDialog, press_go):
            dialog.history.click()
        seen.append((answers(dialog), dialog.status.text()))
        dialog.go.click()

    with answering(HospitalDialog, answer):
        page.set_up_card.click()
    ((proposed, status),) = seen
    assert proposed == ("North, South", "08:30", "15:00", 35)
    assert "3 past cases" in status and "closing time" in status
    assert names(new_window.document.day, Kind.ROOM) == ["North", "South"]
    assert not new_window.isWindowModified()
    assert HospitalStore().hospital.library.duration("Knee", [], Stage.SURGERY).likely == 70

    new_window.workspace.library.undo.trigger()
    assert HospitalStore().hospital.library.duration("Knee", [], Stage.SURGERY) is None
    later = open_window()
    later.start()
    assert later.centralWidget().empty_card.isVisible()
