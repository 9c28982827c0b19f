"""Two windows work on one saved day."""

import pytest

from solver.merging import Side
from solver.storage import read_project, write_project
from surgsched_gui.saving.merge_dialog import MergeDialog
from tests.gui.window.driving import ENTER, answering, table_rows, tick


def type_in(window, patient_id, **changes):
    window.document.edit_day("Edit", window.document.day.with_patient(patient_id, **changes))


def in_file(path):
    first, second, *_ = read_project(path).day.patients
    return first.notes, second.alerts


@pytest.fixture
def shared(tmp_path, planned_project):
    write_project(planned_project, tmp_path / "day.surgsched")
    return tmp_path / "day.surgsched"


@pytest.fixture
def colleague(window, open_window, shared):
    """Has saved an allergy, while we have typed a note."""
    other = open_window()
    for each in window, other:
        each.files.open(shared)
    type_in(window, "C001", notes="Ours")
    type_in(other, "C002", alerts="Latex")
    assert other.files.save()
    return other


def test_one_file_ends_up_with_both_people_s_work(window, colleague, shared, boxes):
    assert window.files.save() and not window.isWindowModified()
    assert in_file(shared) == ("Ours", "Latex") and list(shared.parent.iterdir()) == [shared]
    assert read_project(shared) == window.document.project and window.document.project.current_plan
    (told,) = boxes.texts
    assert "C002" in told and "Alerts: Latex" in told and "Ours" not in told
    window.document.undo_stack.undo()
    type_in(colleague, "C003", ward="Ward 7")
    assert colleague.files.save() and window.files.save()
    assert in_file(shared) == ("Ours", "Latex")
    assert window.document.project == colleague.document.project


@pytest.mark.parametrize(("side", "note"), [(Side.OURS, "Ours"), (Side.THEIRS, "Theirs")])
def test_only_the_field_that_both_changed_is_asked_about(window, colleague, shared, side, note):
    def answer(dialog):
        (row,) = table_rows(dialog.differences)
        assert row[1:] == ("Notes", "Ours", "Theirs", "Choose one") and not dialog.go.isEnabled()
        tick(dialog.differences, 0, side)
        dialog.go.click()

    type_in(colleague, "C001", notes="Theirs")
    colleague.files.save()
    with answering(MergeDialog, answer):
        assert window.files.save()
    assert in_file(shared) == (note, "Latex")


def test_cancel_and_a_copy_leave_both_versions_whole(window, colleague, shared):
    type_in(colleague, "C001", notes="Theirs")
    colleague.files.save()
    with answering(MergeDialog, MergeDialog.reject):
        assert not window.files.save()
    with answering(MergeDialog, lambda dialog: dialog.copy.click()):
        assert window.files.save()
    assert (in_file(shared), in_file(window.document.path)) == (("Theirs", "Latex"), ("Ours", ""))


def test_a_save_while_the_question_is_open_is_merged_too(window, colleague, shared):
    def answer(dialog):
        project = read_project(shared)
        write_project(project.with_day(project.day.with_patient("C002", alerts="MRSA")), shared)
        tick(dialog.differences, 0, Side.OURS)
        dialog.go.click()

    type_in(colleague, "C001", notes="Theirs")
    colleague.files.save()
    with answering(MergeDialog, answer):
        assert window.files.save()
    assert in_file(shared) == ("Ours", "MRSA")


def test_work_recovered_after_a_crash_is_merged(window, colleague, open_window, shared, boxes):
    window.files.autosave.save_now()
    window.files.autosave.draft.lock.unlock()
    later = open_window()
    boxes.answers.append(ENTER)
    assert later.files.offer_recovery() and later.files.save()
    assert in_file(shared) == ("Ours", "Latex")
