import datetime
from dataclasses import replace

import pytest

from solver.exports import printout_of, with_printout
from solver.language import set_translator
from solver.model import Break, ListPosition, PaperPart, Status
from surgsched_gui.printing import PrintOptions
from surgsched_gui.printing.edition import Subject
from surgsched_gui.printing.report import Report, usual_page_layout
from tests.gui.chart_tools import small_plan
from tests.gui.printing.test_lists import ROOMS, WARDS, edited


@pytest.fixture
def plan():
    return small_plan(A={"name": "Ann Example", "ward": "Ward 1"}, B={"ward": "Ward 2"})


def printed(plan, time="Mon", earlier=(), parts=PaperPart, public=False):
    printout = replace(printout_of(plan, time, public=public), parts=frozenset(parts))
    return with_printout(earlier, printout)


def changes(page):
    """The lines under a list, which come before the page's four of head and foot."""
    start = next(i for i, text in enumerate(page) if text.startswith(("Changes", "No change")))
    return page[start:-4]


def moved(plan, index, room, minutes):
    case = plan.cases[index].with_times(lambda times: times.shifted(minutes))
    case = replace(case, surgery=replace(case.surgery, unit=room))
    return replace(plan, cases=(*plan.cases[:index], case, *plan.cases[index + 1 :]))


def held(plan, *ids):
    for patient_id in ids:
        plan = edited(plan, patient_id, status=Status.ON_HOLD)
    return replace(plan, cases=tuple(case for case in plan.cases if case.patient_id not in ids))


def test_a_first_print_revises_nothing_and_a_second_says_that_it_is_the_same(plan, read):
    first = str(read(plan, PrintOptions()))
    assert "printed 2" in first and "REVISED" not in first and "Same as" not in first
    assert all("Same as the print of Mon." in p for p in read(plan, ROOMS, earlier=printed(plan)))


def test_a_move_is_told_in_both_rooms_and_on_the_patients_ward(plan, read):
    earlier, new = printed(plan), moved(plan, 1, "OR 3", 60)
    one, two, three = read(new, ROOMS, earlier=earlier)
    told = "B – Room: OR 3 (was OR 1); Order: 1 (was 2); Start: 09:50 (was 08:50)"
    assert changes(one) == changes(three) == ["Changes since Mon:", told]
    assert changes(two) == ["No change here since Mon."]
    assert "REVISED. Replaces the print of Mon." in two
    first, second, _ = read(new, WARDS, earlier=earlier)
    assert changes(first) == ["No change here since Mon."]
    assert changes(second)[1] == "B – Room: OR 3 (was OR 1); Send at: 09:20 (was 08:20)"
    chart = PrintOptions(room_lists=False, ward_lists=False, call_lists=False)
    chart_alone = read(new, chart, earlier=earlier)
    assert "B – Room: OR 3 (was OR 1); Start: 09:50 (was 08:50)" in chart_alone[-1]


def test_a_ward_is_told_only_of_what_is_worth_a_call(plan, read):
    def told(minutes):
        page = read(moved(plan, 1, "OR 1", minutes), WARDS, earlier=printed(plan))[1]
        assert "REVISED. Replaces the print of Mon." in page
        return changes(page)[1:]

    assert told(30) == ["B – Send at: 08:50 (was 08:20)"]
    assert told(25) == [
        "Not marked: 1 patient with only another bed, or times moved by under 30 min."
    ]


def test_a_room_that_lost_its_cases_still_gets_a_sheet(plan, read):
    _, second, _ = read(held(plan, "C", "D"), ROOMS, earlier=printed(plan))
    assert second[0].startswith("0 cases")
    assert changes(second)[1:] == ["C – On hold (was OR 2 07:30)", "D – On hold (was OR 2 09:50)"]
    assert "D – New on the list" in read(plan, ROOMS, earlier=printed(held(plan, "D")))[1]


def test_changed_details_and_breaks_are_told_where_they_are_printed(plan, read):
    new = edited(plan, "A", side="Left", turn=ListPosition.FIRST, extras=(("Age", "61"),))
    first, second, *others = new.day.resources
    resources = first, replace(second, breaks=(Break(720, 750),)), *others
    new = replace(new, day=replace(new.day, resources=resources))
    one, two = read(new, ROOMS, earlier=printed(plan))
    told = "A Ann Example – Side: Left (was none); Turn: First on the list (was none)"
    assert changes(one)[1:] == [told]
    assert changes(two)[1:] == ["The hours, breaks or blocks above have changed."]


def test_a_public_revision_gives_nothing_away(plan, read):
    new = held(edited(plan, "B", alerts="MRSA", procedure="Vasectomy"), "A")
    pages = read(new, PrintOptions(public=True), earlier=printed(plan, public=True))
    assert "#1 – Taken off the list (was OR 1 07:30)" in pages[1]
    assert not [word for word in ("Ann", "MRSA", "Vasectomy", "hold") if word in str(pages)]


def test_a_second_copy_lists_the_same_changes(plan, read):
    new = moved(plan, 1, "OR 1", 10)
    earlier = printed(plan)
    for time in "Tue", "Wed", "Thu":
        earlier = printed(new, time, earlier)
    assert [printout.time for printout in earlier] == ["Mon", "Thu"]
    page = read(new, ROOMS, earlier=earlier)[0]
    assert "REVISED. Replaces the print of Mon. Same as the print of Thu." in page
    assert changes(page)[1] == "B – Start: 09:00 (was 08:50)"
    assert changes(read(plan, ROOMS, earlier=earlier)[0])[1] == "B – Start: 08:50 (was 09:00)"


def test_wards_hear_of_all_that_changed_since_their_own_copy(plan, read):
    earlier = printed(plan)
    for minutes in 10, 20, 30:
        earlier = printed(moved(plan, 1, "OR 1", minutes), "Tue", earlier, [PaperPart.ROOMS])
    page = read(moved(plan, 1, "OR 1", 30), WARDS, earlier=earlier)[1]
    assert changes(page) == ["Changes since Mon:", "B – Send at: 08:50 (was 08:20)"]


def test_a_part_counts_as_revised_only_when_all_its_pages_went_out(plan):
    report = Report(Subject(held(plan, "D"), "", printed(plan)), ROOMS, usual_page_layout())
    assert report.printout([0]).parts == set()
    assert report.printout().parts == {PaperPart.ROOMS}


def test_another_language_changes_nothing_and_another_date_is_another_day(plan, read):
    plan = edited(plan, "A", turn=ListPosition.FIRST, emergency=True)
    plan = replace(plan, day=replace(plan.day, date=datetime.date(2030, 1, 2)))
    set_translator(lambda text: f"«{text}»")
    try:
        earlier = printed(plan)
    finally:
        set_translator(str)
    assert "Same as the print of Mon." in read(plan, ROOMS, earlier=earlier)[0]
    plan = replace(plan, day=replace(plan.day, date=datetime.date(2030, 1, 3)))
    assert "Mon" not in str(read(held(plan, "D"), ROOMS, earlier=earlier))
