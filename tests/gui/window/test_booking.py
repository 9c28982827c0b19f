"""A day that the hospital has booked: checked, improved and kept."""

import json
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from solver.analysis import forecast, forecasts
from solver.booking import booked_orders, departures
from solver.following import find_contradictions
from solver.learning import Library, LibraryEntry
from solver.model import (
    Day,
    Fuzzy,
    InputError,
    Kind,
    ListPosition,
    Objective,
    Patient,
    Project,
    Resource,
    Status,
    certain,
    check_plan,
    format_duration,
)
from solver.simulation import simulate
from solver.storage import read_project, write_project
from surgsched_gui.compare import ChangesDialog
from surgsched_gui.planning import lacks_spans
from tests.budgets import BRIEF, little_work
from tests.gui.chart_tools import order_in, settle
from tests.gui.window.driving import click, click_cell, enter, press, show

SMOOTH = replace(BRIEF, objective=Objective.SMOOTH)
HOUR = Fuzzy(50, 60, 80)
ROUGH = "Without your past days, this forecast is rough."
RESOURCES = (
    Resource(Kind.ROOM, "OR", 3, opens=480, closes=660, turnover=10),
    Resource(Kind.BED, "Bay", 6),
)


def case(who, room, start, surgeon=None, surgery=HOUR, **more):
    stages = Fuzzy(15, 20, 30), surgery, Fuzzy(20, 30, 45)
    booked = {"booked_room": f"OR {room}", "booked_start": start}
    return Patient(who, *stages, surgeons=(surgeon or f"Surgeon {who}",), **booked, **more)


def lopsided():
    """Four cases in a room that holds two, beside two rooms with one each."""
    first = (case(who, 1, 480 + 70 * n) for n, who in enumerate("ABCD"))
    return Day((*first, case("E", 2, 480), case("F", 3, 480)), RESOURCES)


def clashing():
    return lopsided().with_patient("B", booked_start=510)


@pytest.fixture(autouse=True)
def brief_searches():
    with little_work():
        yield


@pytest.fixture
def work(window):
    return window.workspace


@pytest.fixture
def load(window):
    def load(day):
        window.document.load(Project(day, SMOOTH))
        QApplication.processEvents()
        return window.document

    return load


def rest(qtbot, work):
    def resting():
        planner = work.planner
        busy = planner.runner.running or planner.adviser.busy or planner.booking.runner.running
        return work.risk.risk is not None and not busy

    qtbot.waitUntil(resting, timeout=60_000)
    settle(work.chart.editor.document)


def texts(section):
    return [row.label.text() for row in section.rows] if section.isVisible() else []


def test_an_imported_booking_is_drawn_checked_and_follows_the_table(
    qtbot, window, work, load, import_choices
):
    document = load(Day((), RESOURCES))
    rows = "id\troom\tbooked_start\tsurgery_min\tsurgery_likely\tsurgery_max\n"
    work.imports.import_text(rows + "A\tOR 1\t08:00\t50\t60\t80\nB\tOR 1\t08:30\t50\t60\t80")
    assert document.project.current_plan.as_booked
    assert texts(work.review.problems) == ["A and B overlap in OR 1 by 30 min."]
    assert set(work.chart.view.chart.problems) == {"A", "B"}
    for who in "ABA":
        click(work.review.problems.rows[0])
        assert work.chart.view.selected == who
    show(qtbot, window, 1366, 720)
    enter(work.patients.sheet, 1, "booked_start", "9:10")
    assert document.project.current_plan.case_by_id["B"].surgery.start.likely == 130
    assert not texts(work.review.problems) and not work.chart.view.chart.problems
    enter(work.patients.sheet, 1, "booked_room", "OR 2")
    assert order_in(work.chart.view.chart.plan, "OR 2") == ["B"]
    document.undo_stack.setIndex(1)
    assert len(texts(work.review.problems)) == 1
    document.undo_stack.undo()
    assert document.project.plan is None and not work.review.isVisible()


def test_a_booking_survives_its_file_but_no_other_plan_may_break_a_rule(
    qtbot, work, load, tmp_path
):
    document, path = load(clashing()), tmp_path / "day.surgsched"
    rest(qtbot, work)
    booking = document.project.plan
    assert not lacks_spans(work.chart.view.chart.plan) and document.undo_stack.isClean()
    write_project(document.project, path)
    assert read_project(path).plan == booking.without_spans
    document.edit_day("", document.day.with_patient("A", surgery=Fuzzy(90, 60, 80)))
    write_project(document.project, path)
    assert read_project(path).out_of_date and read_project(path).plan == booking.without_spans
    write_project(Project(booking.day, plan=replace(booking, as_booked=False)), path)
    with pytest.raises(InputError, match="breaks a rule"):
        read_project(path)
    content = json.loads(path.read_text("utf-8"))
    content["plan"]["as_booked"] = True
    path.write_text(json.dumps(content), "utf-8")
    with pytest.raises(InputError, match="damaged"):
        read_project(path)


def test_suggestions_save_what_they_say_singly_or_together(qtbot, work, load):
    document, review, figure = load(lopsided()), work.review, work.summary.headline.overtime
    rest(qtbot, work)
    before, offered = round(work.risk.risk.overtime.minutes), texts(review.suggestions)
    assert review.answer.text().startswith(f"Expect {figure.value.text()} of overtime")
    assert "2 cases" in review.answer.text()
    promised = review.answer.text().rpartition(" to ")[2]
    click(review.suggestions.rows[0].button)
    assert not texts(review.suggestions)
    rest(qtbot, work)
    saved = before - round(work.risk.risk.overtime.minutes)
    assert f"saves {format_duration(saved)} of" in offered[0]
    assert texts(review.suggestions) and not set(texts(review.suggestions)) & set(offered)
    document.undo_stack.undo()
    rest(qtbot, work)
    assert texts(review.suggestions) == offered
    click(review.suggestions.all_button)
    rest(qtbot, work)
    assert f"{figure.value.text()}." == promised and not check_plan(document.project.current_plan)
    assert document.project.current_plan.as_booked
    assert len(departures(booked_orders(lopsided()), document.project.plan)) == 2
    work.planner.booking.back_action.trigger()
    assert document.project.current_plan.as_booked and document.day == lopsided()


def test_a_suggestion_leaves_a_problem_in_another_room_as_it_is(qtbot, work, load):
    document = load(lopsided().with_patient("E", rooms=("OR 3",)))
    rest(qtbot, work)
    problems = texts(work.review.problems)
    click(work.review.suggestions.rows[0].button)
    assert texts(work.review.problems) == problems == ["E may only use OR 3, not OR 2."]
    assert document.day.patient_by_id["E"].original_slot is None


def test_the_search_for_suggestions_can_be_stopped_and_taken_up(qtbot, work, load):
    load(lopsided())
    click(work.review.stop_button)
    assert not work.planner.adviser.busy and work.review.status.text() == "Stopped."
    click(work.review.stop_button)
    rest(qtbot, work)
    assert texts(work.review.suggestions) and not work.review.stop_button.isVisible()
    click(work.review.hide_button)
    assert not work.review.isVisible()
    click(work.summary.notice.review_button)
    assert work.review.isVisible() and not work.patients.durations.isVisible()
    click_cell(work.patients.sheet, 0, "id")
    assert work.review.isVisible() and work.patients.durations.isVisible()


def test_whom_to_call_lists_dragged_and_typed_changes_by_surgeon(qtbot, window, work, load):
    def read():
        dialog = QApplication.activeModalWidget()
        shown.extend([cell.text for cell in line.cells] for line in dialog.table.rows.lines)
        click(dialog.back_button)

    document, notice, shown = load(lopsided()), work.summary.notice, []
    assert not notice.calls_button.isVisible()
    work.chart.editor.move("D", "OR 2", 1)
    settle(document)
    show(qtbot, window, 1366, 720)
    enter(work.patients.sheet, 5, "booked_start", "8:30")
    assert notice.label.text().startswith("2 cases differ from the hospital's booking.")
    QTimer.singleShot(0, read)
    click(notice.calls_button)
    assert [row[:4] for row in shown] == [
        ["Surgeon D", "D", "11:30 OR 1 → 09:10 OR 2", "2 h 20 min earlier"],
        ["Surgeon F", "F", "08:00 OR 3 → 08:30 OR 3", "30 min later"],
    ]
    assert document.day == lopsided()


def test_a_clash_typed_behind_a_plan_of_ours_is_named(qtbot, work, load):
    document, label = load(lopsided()), work.summary.notice.label
    click(work.controls.plan_button)
    rest(qtbot, work)
    document.edit_day("", document.day.with_patient("B", booked_start=510))
    qtbot.waitUntil(lambda: label.text().startswith("That changes the booking"))
    assert "A and B overlap in OR 1 by 30 min." in label.text()


def test_a_list_picked_in_open_is_imported(window, load, import_choices, chosen_files, tmp_path):
    document, path = load(Day((), RESOURCES)), tmp_path / "list.csv"
    path.write_text("id,room,booked_start,surgery\nA,OR 1,08:00,60")
    chosen_files.append(path)
    press("Ctrl+O")
    assert list(document.day.patient_by_id) == ["A"]


def test_too_few_beds_are_put_right_by_a_click(work, load):
    cases = (case(who, room, 480) for room, who in enumerate("ABC", 1))
    document = load(Day(tuple(cases), (RESOURCES[0], replace(RESOURCES[1], count=2))))
    assert texts(work.review.problems)
    click(work.review.remedies.rows[0].button)
    assert document.day.resources[1].count == 3 and not texts(work.review.problems)


def test_a_day_too_full_offers_cases_to_postpone_and_keeps_its_word(qtbot, work, load):
    long_list = (case(who, 1, 480 + 70 * n, "Surgeon Z") for n, who in enumerate("ABCD"))
    day = Day(tuple(long_list), RESOURCES).with_patient("D", priority=3)
    document = load(day)
    rest(qtbot, work)
    before, offered = round(work.risk.risk.overtime.minutes), texts(work.review.postponements)
    assert document.day == day and "priority 1" in offered[0] and "priority 3" in offered[1]
    click(work.review.postponements.rows[0].button)
    rest(qtbot, work)
    assert [p.id for p in document.day.patients if p.status is Status.ON_HOLD] == ["C"]
    saved = before - round(work.risk.risk.overtime.minutes)
    assert offered[0].endswith(
        f"saves {format_duration(saved)}. Earlier: D (Surgeon Z) by 1 h 10 min."
    )
    assert offered[1].endswith("min.") and "Earlier: D" in work.summary.notice.label.text()
    assert document.project.current_plan.as_booked and not texts(work.review.problems)
    document.undo_stack.undo()
    assert document.day == day


def test_what_keeps_a_booking_from_fitting_the_hospital_is_mended_by_a_click_each(work, load):
    cases = case("A", 1, 420, surgery=certain(60)), case("B", 9, 420, surgery=certain(60))
    resources = RESOURCES[0], replace(RESOURCES[1], opens=420)
    document, rows = load(Day(cases, resources)), lambda: work.review.remedies.rows
    pressed = []
    while texts(work.review.remedies) != [ROUGH]:
        pressed.append(rows()[0].button.text())
        click(rows()[0].button)
    assert pressed == ["Add the rooms", "Start at 06:40", "Open at 07:00"]
    plan = document.project.current_plan
    assert order_in(plan, "OR 9") == ["B"] and not texts(work.review.problems)
    assert plan.as_booked


def test_a_turnover_that_the_whole_booking_ignores_is_questioned(work, load):
    day = replace(lopsided(), resources=(replace(RESOURCES[0], turnover=None), RESOURCES[1]))
    document = load(replace(day, room_turnover=20))
    line = "3 turnovers are booked at 10 minutes; yours take 20."
    assert work.review.problems.title.text() == "1 problem"
    assert texts(work.review.problems) == [line] == [work.summary.notice.label.text()]
    assert texts(work.review.remedies) == [ROUGH]
    click(work.review.problems.rows[0].button)
    assert document.day.room_turnover == 10 and not texts(work.review.problems)


def test_a_group_selects_its_cases_and_stays_open_while_they_are_put_right(work, load):
    five = tuple(case(who, 1, 480 + 65 * n) for n, who in enumerate("ABCDE"))
    document, problems = load(Day(five, RESOURCES)), work.review.problems
    assert texts(problems) == [
        "4 turnovers are booked at 5 minutes; yours take 10. "
        "Leave more time, or correct the turnover."
    ]
    assert set(work.chart.view.chart.problems) == set("ABCDE")
    for who in "ABCDEA":
        click(problems.rows[0])
        assert document.selected == who
    click(problems.rows[0].arrow)
    assert texts(problems)[1] == "OR 1 has 5 min between A and B, but turnover takes 10 min."
    assert len(texts(problems)) == 5 and problems.title.text() == "1 problem"
    document.edit_day("", document.day.with_patient("E", booked_start=750))
    assert len(texts(problems)) == 4 and texts(problems)[0].startswith("3 turnovers")
    click(problems.rows[0].arrow)
    assert len(texts(problems)) == 1
    document.edit_day("", document.day.with_patient("D", booked_start=680))
    assert problems.title.text() == "2 problems" and not problems.rows[0].arrow.isVisible()


def test_groups_do_not_push_a_single_problem_out_of_sight(work, load):
    tight = (case(who, 1, 480 + 65 * n) for n, who in enumerate("ABCD"))
    lost = (case(who, 9, 480) for who in "EFG")
    load(Day((*tight, *lost, case("H", 2, 480), case("I", 2, 510)), RESOURCES))
    assert texts(work.review.problems)[2:] == ["H and I overlap in OR 2 by 30 min."]
    assert work.summary.notice.label.text().endswith("OR 9. And 2 more problems.")


def test_many_unusual_durations_are_one_line_that_replaces_all_or_each(window, work, load):
    patients = tuple(replace(patient, procedure="Biopsy") for patient in lopsided().patients)
    document, doubts = load(Day(patients, RESOURCES)), work.review.doubts
    entry = LibraryEntry("Biopsy", surgery=Fuzzy(20, 30, 40), cases=(0, 40, 0))
    window.store.update(replace(window.store.hospital, library=Library((entry,))))
    assert [text[:11] for text in texts(doubts)] == ["6 surgeries"]
    click(doubts.rows[0].arrow)
    click(doubts.rows[1].button)
    assert [p.surgery.likely for p in document.day.patients] == [30, 60, 60, 60, 60, 60]
    click(doubts.rows[0].button)
    assert {p.surgery.likely for p in document.day.patients} == {30} and not texts(doubts)


def test_a_surgeon_past_closing_is_named_in_a_booking_and_in_our_plan(qtbot, work, load):
    leaves_early = Resource(Kind.SURGEON, "Surgeon A", closes=510)
    document = load(Day((case("A", 1, 540),), (*RESOURCES, leaves_early)))
    label, line = work.summary.notice.label, "Surgeon A is booked until 10:00, past closing at "
    assert texts(work.review.past_closing) == [f"{line}08:30: A."]
    assert label.text().startswith(f"As booked. It breaks no rule. {line}")
    assert not texts(work.review.problems) and not work.chart.view.chart.problems
    click(work.controls.plan_button)
    rest(qtbot, work)
    work.summary.notice.say("")  # The search's own message comes first.
    line = "Surgeon A is kept until 09:00, past closing at 08:30: A."
    assert texts(work.review.past_closing) == [line] and line in label.text()
    document.load(Project(Day((case("A", 1, 540),), RESOURCES), SMOOTH))
    assert not texts(work.review.past_closing) and "closing" not in label.text()


def test_a_booking_waits_for_a_bed_and_copes_with_closed_rooms(qtbot, work, load):
    document = load(lopsided())
    document.edit_day("", replace(lopsided(), resources=RESOURCES[:1]))
    assert document.project.out_of_date and "drawn again" in work.summary.notice.label.text()
    closed = replace(RESOURCES[0], closed=True), RESOURCES[1]
    document.edit_day("", replace(lopsided(), resources=closed))
    rest(qtbot, work)
    click(work.review.problems.rows[0].arrow)
    assert texts(work.review.problems)[1] == "A: OR 1 is closed."
    assert work.review.suggestions.note.text() and not texts(work.review.suggestions)


def test_the_headline_counts_the_beds_that_a_booking_lacks(work, load):
    load(replace(lopsided(), resources=(RESOURCES[0], Resource(Kind.BED, "Bay", 2))))
    assert texts(work.review.problems)[0] == "At 07:40, A, E, F need 3 beds, but 2 can take them."
    assert work.summary.headline.beds.value.text() == "4 needed"


def test_a_duration_that_the_library_contradicts_can_be_replaced(window, work, load):
    document = load(lopsided().with_patient("E", procedure="Biopsy"))
    entry = LibraryEntry("Biopsy", surgery=Fuzzy(75, 100, 130), cases=(0, 40, 0))
    window.store.update(replace(window.store.hospital, library=Library((entry,))))
    assert texts(work.review.doubts) == ["E: booked 60 min; 8 of 10 such cases took 75–130."]
    click(work.review.doubts.rows[0].button)
    surgery = document.project.current_plan.case_by_id["E"].surgery
    assert surgery.end.likely - surgery.start.likely == 100 and not texts(work.review.doubts)


@pytest.mark.parametrize("way", ["drag", "mend", "plan"])
def test_only_planning_replaces_the_booking_and_each_way_leads_back(qtbot, work, load, way):
    document = load(clashing())
    if way == "drag":
        work.chart.editor.move("B", "OR 2", 1)
    else:
        click(work.review.problems.all_button if way == "mend" else work.controls.plan_button)
    qtbot.waitUntil(lambda: not check_plan(document.project.plan), timeout=60_000)
    assert document.project.current_plan.as_booked == (way != "plan")
    work.planner.booking.back_action.trigger()
    assert texts(work.review.problems) and document.day == clashing()


def test_edits_on_the_chart_leave_it_the_booking(work, load):
    document, editor = (
        load(lopsided().with_patient("D", turn=ListPosition.FIRST)),
        work.chart.editor,
    )
    editor.hold("B")
    editor.fix_time("E", 500)
    plan = document.project.current_plan
    assert plan.as_booked and plan.case_by_id["E"].surgery.start.likely == 80
    editor.move("F", "OR 2", 0)
    settle(document)
    assert "This would delay E, fixed at 08:20." in work.summary.notice.label.text()


@pytest.mark.parametrize("day", [lopsided(), clashing()], ids=["sound", "clashing"])
def test_following_a_booked_day_records_nothing_impossible(work, load, day):
    document = load(day)
    work.live.day_actions.set_time(9 * 60)
    settle(document)
    plan = document.project.current_plan
    assert not (plan.as_booked or check_plan(plan) or find_contradictions(document.day))
    assert document.day.patient_by_id["A"].under_way and order_in(plan, "OR 1") == list("ABCD")
    assert not work.planner.booking.back_action.isEnabled()


def test_compare_sets_the_booking_beside_our_plans_on_the_same_draws(qtbot, work, load):
    document = load(clashing())
    dialog = show(qtbot, ChangesDialog(document.project.plan, SMOOTH), 800, 500)
    qtbot.addWidget(dialog)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=60_000)
    booked, _, suggested, free = dialog.columns
    for column in booked, suggested, free:
        plan = column.candidate.plan
        assert column.cells[0].text() == str(len(departures(booked_orders(clashing()), plan)))
        assert column.cells[1].text() == format_duration(forecast(plan).overtime.minutes)
    assert (booked.cells[-1].text(), free.cells[-1].text()) == ("1", "0")
    line = dialog.plot.listDataItems()[0]
    assert list(line.xData)[-1] == 2 and list(line.yData) == sorted(line.yData, reverse=True)
    dialog.steps.setValue(1)
    click(suggested.button)
    assert dialog.chosen is dialog.found.steps[0].plan


def test_printing_waits_for_its_forecast_off_the_window_s_thread(qtbot, work, load, monkeypatch):
    def noting(*arguments, **options):
        threads.append(threading.get_ident())
        return simulate(*arguments, **options)

    def read():
        if (preview := QApplication.activeModalWidget()) is not None:
            warnings.append(preview.warning.text())
            preview.reject()

    threads, warnings, timer = [], [], QTimer(interval=2)
    monkeypatch.setattr(forecasts, "simulate", noting)
    monkeypatch.setattr(forecasts, "_entries", [])
    load(clashing())
    work.printing.print.trigger()
    timer.timeout.connect(read)
    timer.start()
    qtbot.waitUntil(lambda: bool(warnings), timeout=60_000)
    timer.stop()
    assert "1 " in warnings[0] and threads and threading.get_ident() not in threads


def test_a_new_clash_is_named_above_the_chart_with_the_button_that_mends_it(qtbot, work, load):
    document, notice = load(lopsided()), work.summary.notice
    document.edit_day("", document.day.with_patient("D", turn=ListPosition.FIRST))
    assert notice.label.text() == "D should be first in OR 1, but follows A."
    click(notice.refit_button)
    qtbot.waitUntil(lambda: "cases change room or time" in notice.label.text(), timeout=60_000)
    assert order_in(document.project.booking, "OR 1")[0] == "D"
    assert not notice.refit_button.isVisible()


def test_the_answer_counts_suggestions_if_some_only_start_earlier(qtbot, work, load):
    long_list = (case(who, 1, 510 + 70 * n, "Surgeon Z") for n, who in enumerate("ABC"))
    load(Day(tuple(long_list), (replace(RESOURCES[0], count=1, name="OR 1"), RESOURCES[1])))
    rest(qtbot, work)
    assert texts(work.review.suggestions)[0].startswith("Start OR 1 earlier, at 08:00: saves")
    assert "; 1 suggestion cuts that to " in work.review.answer.text()
