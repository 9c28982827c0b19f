import datetime
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from solver.importing import example_project
from solver.model import Fuzzy, Kind, Project, certain, find_faults
from solver.tables import open_file
from surgsched_gui.document import Document
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.importing import ImportActions, PatientDialog
from surgsched_gui.importing.destination import Destination
from surgsched_gui.importing.preview import patient_preview
from surgsched_gui.importing.resource_dialog import ResourceDialog
from tests.gui.window.driving import table_rows


@pytest.fixture
def file(tmp_path):
    def file(text, encoding="utf-8"):
        (tmp_path / "list.csv").write_text(text, encoding)
        return tmp_path / "list.csv"

    return file


@pytest.fixture
def settle(qtbot):
    return lambda dialog: qtbot.waitUntil(
        lambda: dialog.problems.count() + dialog.go.isEnabled() > 0 and not dialog.busy
    )


@pytest.fixture
def show(qtbot, store, settle):
    def show(origin, project=None, kind=PatientDialog):
        dialog = kind(origin, project or Project(store.hospital.empty_day()), store, None)
        qtbot.addWidget(dialog)
        dialog.show()
        settle(dialog)
        return dialog

    return show


def pick(choice, text):
    index = choice.findText(text, Qt.MatchFlag.MatchContains)
    assert index >= 0
    choice.activated.emit(index)


def problems(dialog):
    return [dialog.problems.item(row).text() for row in range(dialog.problems.count())]


@pytest.fixture
def actions(qtbot, store):
    """Each dialog that opens is answered with one click on its button, once that is enabled."""
    window = QWidget()
    qtbot.addWidget(window)
    document = Document(window)
    document.load(example_project())

    def click():
        dialog = QApplication.activeModalWidget()
        if hasattr(dialog, "go"):
            dialog.go.click()

    timer = QTimer(window, interval=10)
    timer.timeout.connect(click)
    timer.start()
    yield document, ImportActions(document, store, window)
    timer.stop()


def test_a_clean_file_takes_one_click_and_one_undo(actions, file, chosen_files):
    document, imports = actions
    before = document.project
    chosen_files.append(file("id,surgery,equipment\n007,90,Laser"))
    imports.patients.trigger()
    assert [patient.id for patient in document.day.patients] == ["007"]
    assert document.day.resources[-1].name == "Laser"
    document.undo_stack.undo()
    assert document.project == before


def test_rows_pasted_without_a_header_are_added(actions):
    document, imports = actions
    QApplication.clipboard().setText("X1\tHernia repair\t1:30\r\nX2\tBiopsy\t45\r\n")
    imports.paste.trigger()
    *old, first, second = document.day.patients
    assert tuple(old) == example_project().day.patients
    assert (first.id, first.procedure, first.surgery) == ("X1", "Hernia repair", certain(90))
    assert second.surgery == certain(45)


def test_problems_are_mended_in_place_or_left_out(qtbot, show, file, settle):
    dialog = show(file("id,surgery\n1,soon\n2,60\n2,45\n4,-5"))
    assert [text[:5] for text in problems(dialog)[:3]] == ["Row 2", "Row 4", "Row 5"]
    assert not dialog.go.isEnabled()
    dialog.problems.setCurrentRow(0)
    qtbot.keyClick(dialog.problems, Qt.Key.Key_Return)
    editor = dialog.cells.indexWidget(dialog.cells.currentIndex())
    qtbot.keyClicks(editor, "1h15")
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: "2 rows" in dialog.skip.text())
    dialog.skip.click()
    settle(dialog)
    assert dialog.status.text() == "2 rows are left out."
    patients = dialog.outcome().day.patients
    assert [(p.id, p.surgery.likely) for p in patients] == [("1", 75), ("2", 60)]


def test_chosen_columns_are_remembered_for_the_next_file(show, file, settle):
    dialog = show(file("Sak;Lengd\n7;90"))
    assert not dialog.go.isEnabled()
    pick(dialog.columns.choices[0], "Id")
    pick(dialog.columns.choices[1], "Surgery: Likely")
    settle(dialog)
    dialog.go.click()
    assert HospitalStore().hospital.column_mappings
    (patient,) = show(file("SAK,Lengd\n8,45")).outcome().day.patients
    assert (patient.id, patient.surgery) == ("8", certain(45))


def test_the_order_and_day_are_asked_for_and_the_offers_applied(show, file, settle):
    dialog = show(file("id,date,theatre,booked time\n1,01/03/22,6,100\n2,01/04/22,1,60"))
    assert dialog.choices.date_order.isVisible()
    assert not dialog.go.isEnabled()
    pick(dialog.choices.date_order, "Month first")
    settle(dialog)
    assert not dialog.go.isEnabled()
    pick(dialog.choices.date, "3 Jan")
    settle(dialog)
    assert dialog.outcome().day.patients[0].rooms == ()
    dialog.keep_rooms.click()
    settle(dialog)
    day = dialog.outcome().day
    assert day.date == datetime.date(2022, 1, 3)
    assert [(p.surgery, p.rooms) for p in day.patients] == [(Fuzzy(100, 100, 100), ("OR 6",))]
    assert not find_faults(day)


def test_rooms_are_not_added_unasked_to_a_hospital_that_is_set_up(show, file):
    dialog = show(file("id,surgery,rooms\n1,60,OR 33"), example_project())
    assert "OR 33" in dialog.additions[Kind.ROOM].text()
    assert dialog.outcome().day.resources == example_project().day.resources
    dialog.additions[Kind.ROOM].click()
    rooms = dialog.outcome().day.units_of_kind(Kind.ROOM)
    assert (rooms[-1].name, rooms[-1].closes) == ("OR 33", rooms[0].closes)


def test_adding_an_id_that_is_on_the_list_is_a_problem(show, file, settle):
    dialog = show(file("id,surgery\nP01,60"), example_project())
    assert dialog.go.isEnabled()
    dialog.placement.buttons[Destination.ADD].click()
    settle(dialog)
    assert problems(dialog)[0] == "Row 2, column id: The id P01 is on the list already."


def test_the_encoding_can_be_chosen(show, file, settle):
    dialog = show(file("id,name,surgery\n1,Образец,60", "cp1251"))
    pick(dialog.choices.encoding, "Cyrillic")
    settle(dialog)
    assert dialog.preview.model().index(0, 1).data() == "Образец"


def test_a_missing_file_is_explained(show, tmp_path):
    dialog = show(tmp_path / "gone.csv")
    assert "was not found" in problems(dialog)[0]
    assert not dialog.go.isEnabled()


def test_closing_while_a_long_file_is_read_ends_the_work(qtbot, store, file):
    path = file("id,date,surgery\n" + "1,2030-01-01,60\n" * 500_000)
    dialog = PatientDialog(path, Project(), store, None)
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.waitUntil(lambda: "Reading row" in dialog.status.text())
    dialog.close()
    assert not dialog.busy
    assert dialog.examined is None


def test_resources_replace_or_join_those_of_the_day(show, file, settle):
    project = example_project()
    dialog = show(file("kind,name\nroom,OR 1\nbed,Bay"), project, ResourceDialog)
    dialog.placement.buttons[Destination.REPLACE].click()
    settle(dialog)
    assert dialog.status.text().startswith("Replacing loses the")
    assert [resource.name for resource in dialog.outcome().day.resources] == ["OR 1", "Bay"]
    dialog.placement.buttons[Destination.ADD].click()
    settle(dialog)
    assert "OR 1 is used more than once" in problems(dialog)[0]
    dialog.skip.click()
    settle(dialog)
    assert dialog.outcome().day.resources[:-1] == project.day.resources


def test_names_that_look_alike_are_asked_about_once(show, file, settle):
    path = file("id,surgeon,surgery\n1,Ann Oak,60\n2,Oak,60")
    dialog = show(path)
    assert dialog.names.isVisible()
    assert not dialog.go.isEnabled()
    pick(dialog.names.choices[0], "Two people")
    settle(dialog)
    dialog.go.click()
    assert HospitalStore().hospital.same_people == {"ann oak|oak": False}
    dialog = show(path)
    assert dialog.go.isEnabled()
    assert dialog.outcome().day.patients[1].surgeons == ("Oak",)
    pick(dialog.names.choices[0], "One person")
    settle(dialog)
    assert dialog.outcome().day.patients[1].surgeons == ("Ann Oak",)


def test_weekday_priority_and_columns_are_chosen_and_remembered(show, file, settle):
    path = file(
        "id,Day,surgery,Urgency,Phone,Alerts,Risk\n"
        "1,Mon,60,1,555,Latex,Falls\n2,Mon,60,3,555,,\n3,Tue,60,2,555,,"
    )
    dialog = show(path)
    assert dialog.status.text() == "Choose the day to import, at the top."
    for choice, text in (
        (dialog.choices.day, "Mon (2"),
        (dialog.choices.most_urgent, "highest"),
        (dialog.columns.choices[4], "leave out"),
        (dialog.columns.choices[6], "Alerts"),
    ):
        pick(choice, text)
        settle(dialog)
    first, second = patients = dialog.outcome().day.patients
    assert (first.priority, second.priority) == (1, 3)
    shown = patient_preview(patients)
    assert [row[shown.titles.index("Priority")] for row in shown.rows] == ["1", "3 (most urgent)"]
    assert (first.alerts, first.extras) == ("Latex; Risk: Falls", (("Day", "Mon"),))
    dialog.go.click()
    dialog = show(path)
    pick(dialog.choices.day, "Mon")
    settle(dialog)
    assert dialog.outcome().day.patients == patients
    for column in 4, 6:
        pick(dialog.columns.choices[column], "keep as text")
        settle(dialog)
    assert dialog.outcome().day.patients[0].extras[1:] == (("Phone", "555"), ("Risk", "Falls"))


def test_an_update_names_whom_it_changes_and_whom_it_holds(show, file):
    header = "id,procedure,surgeon,surgery\n"
    rows = "".join(f"C{n},Hip,Dr Oak,60\n" for n in range(1, 5))
    project = show(file(header + rows)).outcome()
    project = project.with_day(replace(project.day, now=480))
    rows = rows.replace("Dr Oak,60", "Oak,90", 1).replace("C4,Hip", "C4,Eye")
    dialog = show(file(header + rows), project)
    assert dialog.consequence.text() == (
        "New: 1 (C4 Eye). Changed: 1 (C1 Hip). Put on hold: 1 (C4 Hip)."
    )
    assert table_rows(dialog.differences)[0] == ("C1 Hip", "Surgery (min)", "60", "90", "Updated")


def test_an_encoding_in_doubt_is_asked_for_with_samples(show, file, settle):
    path = file("id,name,surgery\n1,КИМ,60", "cp1251")
    doubts = open_file(path).doubts
    dialog = show(path)
    assert not dialog.go.isEnabled()
    assert dialog.choices.encoding.currentIndex() == -1
    pick(dialog.choices.encoding, doubts[0].sample)
    settle(dialog)
    assert dialog.go.isEnabled()
