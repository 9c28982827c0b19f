"""The usual hospital roams with its user, and a team can share it."""

import os
import shutil
import threading
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QLockFile
from PySide6.QtWidgets import QFileDialog, QWidget

from solver.learning import PastCase, Timing, revise
from solver.model import InputError, Stage
from solver.storage import read_hospital, write_hospital
from surgsched_gui import user_folders
from surgsched_gui.document import Document
from surgsched_gui.hospital import hospital_files
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.library import LibraryActions

VERSION_1 = Path(__file__).parents[2] / "solver_tests/storage/samples/hospital-version-1.json"


@pytest.fixture
def roaming(user_home, monkeypatch):
    """As on Windows, where it is another folder than that of the settings."""
    folder = user_home / "roaming"
    folder.mkdir()
    monkeypatch.setattr(user_folders, "roaming_folder", lambda: folder)
    return folder


@pytest.fixture
def team(tmp_path, monkeypatch):
    monkeypatch.setattr(
        "surgsched_gui.hospital.hospital_store._GLANCE_SECONDS", None
    )  # no clock budget
    monkeypatch.setattr("surgsched_gui.hospital.hospital_store._REFRESH_SECONDS", None)
    (tmp_path / "team").mkdir()
    return tmp_path / "team"


@pytest.fixture
def start(tmp_path, team):
    """Starts the program on someone's PC, in the team. `told` has what it warned of."""

    def start(who):
        user_folders.keep_everything_in(tmp_path / who)
        store = HospitalStore()
        store.told = []
        store.not_shared.connect(store.told.append)
        if store.team_folder is None:
            store.share_in(team)
        return store

    return start


def with_case(library, procedure, case_id):
    case = PastCase(procedure, "", (Timing(Stage.SURGERY, 90),), case_id)
    return revise(library, [case]).library


def learn(store, procedure, case_id):
    library = with_case(store.hospital.library, procedure, case_id)
    store.update(replace(store.hospital, library=library))


def counts(team, *procedures):
    library = read_hospital(team / "hospital.json").library
    cases = {entry.procedure: entry.cases[Stage.SURGERY] for entry in library.entries}
    return [cases.get(procedure, 0) for procedure in procedures]


def test_the_first_release_s_file_moves_to_the_roaming_folder(roaming):
    old = user_folders.settings_folder() / "hospital.json"
    shutil.copy(VERSION_1, old)
    store = HospitalStore()
    assert store.hospital == read_hospital(VERSION_1) == read_hospital(roaming / "hospital.json")
    store.update(replace(store.hospital, room_turnover=33))
    assert HospitalStore().hospital.room_turnover == 33
    assert old.read_bytes() == VERSION_1.read_bytes()


def test_a_damaged_old_file_is_reported_once(roaming):
    (user_folders.settings_folder() / "hospital.json").write_text("{")
    assert "damaged" in HospitalStore().problem and not HospitalStore().problem


def test_a_file_that_is_only_locked_is_not_set_aside_or_overwritten(store, monkeypatch):
    def denied(*_):
        raise PermissionError

    learn(store, "Hip", "1")
    with monkeypatch.context() as patch:
        patch.setattr("solver.disk.reading.patiently", denied)
        later = HospitalStore()
        assert "locked it" in later.problem
    learn(later, "Knee", "2")
    assert counts(user_folders.roaming_folder(), "Hip", "Knee") == [1, 1]


def test_two_people_s_changes_are_both_kept(start, team):
    one, other = start("one"), start("other")
    learn(one, "Hip", "1")
    one.update(replace(one.hospital, room_turnover=33))
    learn(other, "Knee", "2")
    one.refresh()
    assert counts(team, "Hip", "Knee") == [1, 1] and other.hospital.room_turnover == 33
    assert one.hospital == other.hospital and one.told == other.told == []


def test_the_second_to_change_the_same_thing_is_told_and_can_do_it_again(start, team):
    one, other = start("one"), start("other")
    learn(one, "Hip", "1")
    learn(other, "Hip", "2")
    assert counts(team, "Hip") == [1] and "Hip" in other.told[0]
    learn(other, "Hip", "2")
    assert counts(team, "Hip") == [2]


def test_neither_a_long_open_dialog_nor_undo_takes_back_a_colleague_s_cases(
    qtbot, start, team, monkeypatch
):
    one, other = start("one"), start("other")

    def slow_dialog(known, *_):
        learn(other, "Knee", "2")
        one.refresh()
        return with_case(known, "Hip", "1")

    monkeypatch.setattr("surgsched_gui.library.actions.ask_and_learn", slow_dialog)
    qtbot.addWidget(parent := QWidget())
    actions = LibraryActions(Document(parent), one, parent)
    actions.learn.trigger()
    assert counts(team, "Hip", "Knee") == [1, 1]
    actions.undo.trigger()
    assert counts(team, "Hip", "Knee") == [0, 1]


def test_nothing_is_written_while_a_colleague_writes(start, team, monkeypatch):
    store, lock = start("one"), QLockFile(str(team / "hospital.lock"))
    monkeypatch.setattr(hospital_files, "_LOCK_WAIT_MS", 0)
    assert lock.tryLock(0)
    learn(store, "Hip", "1")
    assert counts(team, "Hip") == [0] and "Someone else is storing" in store.told[0]
    lock.unlock()
    store.refresh()
    assert counts(team, "Hip") == [1]


def test_changes_made_while_the_drive_is_away_outlive_a_restart(start, team):
    learn(start("one"), "Hip", "1")
    away = team.rename(team.with_name("away"))
    offline = start("one")
    assert "cannot be reached" in offline.problem and "Hip" in offline.hospital.library.procedures
    learn(offline, "Knee", "2")
    assert offline.has_unsent and offline.told
    away.rename(team)
    learn(start("other"), "Elbow", "3")
    assert not start("one").problem
    assert counts(team, "Hip", "Knee", "Elbow") == [1, 1, 1]


def test_changes_are_passed_on_unasked_once_the_drive_is_back(start, team, qtbot, monkeypatch):
    monkeypatch.setattr("surgsched_gui.hospital.hospital_store._RETRY_MS", 1)
    store = start("one")
    away = team.rename(team.with_name("away"))
    learn(store, "Knee", "2")
    store.refresh()
    away.rename(team)
    assert counts(team, "Knee") == [0]
    qtbot.waitUntil(lambda: not store.has_unsent)
    assert counts(team, "Knee") == [1] and len(store.told) == 1


def test_keeping_a_hospital_says_that_it_is_the_whole_team_s(window, team, boxes):
    assert window.store.share_in(team), "the first to share starts the team"
    window.document.edit_day("", replace(window.document.day, room_turnover=33))
    boxes.answers.append("Change it")
    window.usual.keep()
    assert "whole team" in boxes.texts[-1]
    assert read_hospital(team / "hospital.json").room_turnover == 33


def test_a_team_s_file_from_a_newer_version_is_left_alone(start, team):
    store, newer = start("one"), '{"format": "surgsched-hospital", "version": 99}'
    (team / "hospital.json").write_text(newer)
    learn(store, "Hip", "1")
    assert "newer version" in store.told[0]
    with pytest.raises(InputError, match="newer version"):
        start("other")
    assert HospitalStore().team_folder is None
    assert [path.read_text() for path in team.iterdir()] == [newer]


def test_the_menu_joins_a_team_and_leaves_it(window, user_home, start, team, boxes, monkeypatch):
    own, colleague = window.store.hospital, start("other")
    colleague.update(replace(colleague.hospital, room_turnover=33))
    user_folders.keep_everything_in(user_home)
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(team))
    boxes.answers += ["Choose a folder…", "OK", "Go back to my own", "OK"]
    assert window.team_action in window.menus.day.actions()
    window.team_action.trigger()
    assert f"joined the team in {team}" in boxes.texts[-1]
    assert window.usual.new_day().room_turnover == 33
    window.team_action.trigger()
    assert window.store.hospital == own and window.store.team_folder is None


@pytest.mark.parametrize("sender", ["first", "second", "restarted"])
def test_two_windows_on_one_pc_keep_each_other_s_offline_changes(start, team, sender):
    windows = {"first": start("one"), "second": start("one")}
    away = team.rename(team.with_name("away"))
    learn(windows["first"], "Hip", "1")
    windows["second"].refresh()
    learn(windows["second"], "Knee", "2")
    learn(windows["first"], "Elbow", "3")
    away.rename(team)
    learn(start("other"), "Wrist", "4")
    (windows.get(sender) or start("one")).refresh()
    assert counts(team, "Hip", "Knee", "Elbow", "Wrist") == [1, 1, 1, 1]
    for store in windows.values():
        store.refresh()
        assert store.hospital == read_hospital(team / "hospital.json") and not store.has_unsent


def test_a_change_that_another_window_sent_is_not_sent_again(start, team):
    first, second = start("one"), start("one")
    usual, away = first.hospital.room_turnover, team.rename(team.with_name("away"))
    first.update(replace(first.hospital, room_turnover=33))
    away.rename(team)
    second.refresh()
    colleague = start("other")
    assert colleague.hospital.room_turnover == 33
    colleague.update(replace(colleague.hospital, room_turnover=usual))
    first.refresh()
    assert read_hospital(team / "hospital.json").room_turnover == usual


def test_a_change_waits_in_memory_while_another_window_holds_the_copy(start, team, monkeypatch):
    first, second = start("one"), start("one")
    monkeypatch.setattr(hospital_files, "_LOCK_WAIT_MS", 0)
    away = team.rename(team.with_name("away"))
    learn(second, "Knee", "2")
    lock = QLockFile(str(user_folders.settings_folder() / "team-unsent.lock"))
    assert lock.tryLock(0)
    learn(first, "Hip", "1")
    lock.unlock()
    first.refresh()
    away.rename(team)
    start("one")
    assert counts(team, "Hip", "Knee") == [1, 1]


def test_changes_that_release_1a7e424_left_unsent_are_passed_on(start, team):
    """It left two hospital files of version 2: the team's as last seen, and its own."""
    seen = start("one").hospital
    unsent = user_folders.settings_folder() / "team-unsent.json"
    write_hospital(replace(seen, library=with_case(seen.library, "Hip", "1")), unsent)
    learn(start("other"), "Knee", "2")
    start("one")
    assert counts(team, "Hip", "Knee") == [1, 1] and not unsent.exists()


def test_two_windows_keep_each_other_s_changes_to_the_own_hospital():
    first, second = HospitalStore(), HospitalStore()
    assert first.hospital == second.hospital
    learn(first, "Hip", "1")
    second.update(replace(second.hospital, room_turnover=33))
    learn(first, "Knee", "2")
    second.refresh()
    learn(second, "Knee", "3")
    assert counts(user_folders.roaming_folder(), "Hip", "Knee") == [1, 2]
    assert HospitalStore().hospital.room_turnover == 33


def test_a_window_follows_another_into_a_new_team_and_mixes_nothing(start, team, tmp_path):
    first, second, other_team = start("one"), start("one"), tmp_path / "other team"
    other_team.mkdir()
    first.share_in(other_team)
    learn(first, "Hip", "1")
    learn(second, "Knee", "2")
    assert counts(other_team, "Hip", "Knee") == [1, 1] and counts(team, "Hip", "Knee") == [0, 0]


def test_the_window_says_so_for_as_long_as_it_uses_its_own_copy(window, team):
    store, status = window.store, window.team_status
    store.share_in(team)
    assert not status.isVisible()
    away = team.rename(team.with_name("away"))
    store.glance()
    assert "this computer's copy" in status.text() and "cannot be reached" in status.toolTip()
    learn(store, "Hip", "1")
    assert "A change is waiting" in status.text()
    assert status.visibleRegion().boundingRect().width() >= status.sizeHint().width()
    away.rename(team)
    store.glance()
    assert not status.isVisible()


def test_a_slow_share_is_said_and_its_late_answer_is_taken(qtbot, window, team, monkeypatch):
    window.store.share_in(team)
    write_hospital(replace(window.store.hospital, room_turnover=33), team / "hospital.json")
    answer, is_folder = threading.Event(), os.path.isdir
    monkeypatch.setattr("surgsched_gui.hospital.hospital_store._GLANCE_SECONDS", 0)
    monkeypatch.setattr(os.path, "isdir", lambda p: (p != team or answer.wait()) and is_folder(p))
    window.store.glance()
    assert window.team_status.isVisible() and window.store.hospital.room_turnover != 33
    answer.set()
    qtbot.waitUntil(lambda: not window.team_status.isVisible())
    assert window.store.hospital.room_turnover == 33


@pytest.mark.parametrize("name", ["OneDrive - Example Trust", "Dropbox", "Renamed"])
def test_a_synchronised_folder_is_used_only_after_a_warning(window, team, boxes, monkeypatch, name):
    (folder := team / name / "Theatres").mkdir(parents=True)
    monkeypatch.setenv("OneDriveCommercial", str(team / "Renamed"))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(folder))
    for answer, shared in ("Enter", None), ("Use it anyway", folder):
        boxes.answers += ["Choose a folder…", answer]
        window.team_action.trigger()
        assert "can be lost" in boxes.texts[1] and window.store.team_folder == shared


@pytest.mark.parametrize("name", ["hospital-THEATRE-PC.json", "hospital (conflicted copy).json"])
def test_a_conflicting_copy_is_shown_until_it_is_removed(window, team, name):
    window.store.share_in(team)
    shutil.copy(team / "hospital.json", team / name)
    window.store.glance()
    assert window.team_status.isVisible() and name in window.team_status.toolTip()
    (team / name).unlink()
    window.store.glance()
    assert not window.team_status.isVisible()
