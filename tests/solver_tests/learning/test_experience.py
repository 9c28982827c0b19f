"""Made-up hospitals with known habits: what is learnt must be those habits."""

import datetime
import json
import math
from dataclasses import replace
from itertools import chain
from statistics import geometric_mean

import pytest

from solver.importing import learn
from solver.learning import (
    Hospital,
    Library,
    LibraryEntry,
    PastCase,
    Timing,
    merge_hospitals,
    revise,
)
from solver.model import Fuzzy, Patient, Stage, certain
from solver.storage import write_hospital
from tests.made_up_hospital import HEADERS, Habits, save


def learnt(tmp_path, rows, headers=HEADERS):
    return revise(Library(), learn(save(tmp_path / "past.csv", rows, headers)).past).library


def booked(minutes=90, room=1, surgeon="A", procedure=0, **changes):
    patient = Patient(
        "P1",
        certain(30),
        certain(minutes),
        certain(60),
        procedure=f"Op {room}-{procedure}",
        surgeons=(f"Surgeon {room}{surgeon}",),
        service=f"Service {room}",
        booked_room=f"Room {room}",
    )
    return replace(patient, **changes)


def expected(library, patient=None):
    return library.experience.expected(patient or booked(), exact=False)


def width(minutes):
    return minutes.longest / minutes.shortest


def case(minutes, number, procedure="Op 1-0", month=1, **more):
    date = datetime.date(2030, month, 20)
    timings = (Timing(Stage.SURGERY, minutes, 8 * 60),)
    return PastCase(procedure, "Surgeon 1A", timings, f"C{number}", date, **more)


@pytest.fixture(scope="module")
def hospital(tmp_path_factory):
    habits = Habits()
    return habits, learnt(tmp_path_factory.mktemp("history"), habits.rows(200))


@pytest.mark.parametrize(
    "habits", [Habits(seed=11), Habits(bias=0.8, turnover=10, late_start=30, seed=12)]
)
def test_bias_turnover_and_lateness_are_recovered(tmp_path, habits):
    library = learnt(tmp_path, habits.rows(200))
    for room in range(habits.rooms):
        for number, surgeon in enumerate("AB"):
            real = habits.medians[room][0]
            minutes = round(real / habits.biases[room][number])
            found = expected(library, booked(minutes, room + 1, surgeon))
            assert found.surgery.likely == pytest.approx(real, rel=0.1)
            assert math.log(width(found.surgery)) == pytest.approx(2.56 * habits.scatter, rel=0.2)
            assert found.turnover.likely == pytest.approx(habits.turnovers[room], rel=0.15)
            assert found.late_start.likely == pytest.approx(habits.late_starts[room], rel=0.3)


def test_a_new_procedure_gets_its_surgeons_bias_and_a_wider_range(hospital):
    habits, library = hospital
    known, new = expected(library), expected(library, booked(100, procedure="new"))
    assert new.surgery.likely == pytest.approx(100 * habits.biases[0][0], rel=0.1)
    assert width(new.surgery) > width(known.surgery)
    assert known.evidence.same_procedure and known.evidence.same_surgeon
    assert not new.evidence.same_procedure and new.evidence.same_surgeon


def test_a_case_of_which_nothing_is_known_gets_the_whole_hospitals_figures(hospital):
    habits, library = hospital
    stranger = Patient("P1", certain(30), certain(100), certain(60))
    found = expected(library, stranger)
    assert found.surgery.likely == pytest.approx(
        100 * geometric_mean(chain(*habits.biases)), rel=0.1
    )
    assert found.evidence.cases == library.experience.cases
    assert min(habits.turnovers) < found.turnover.likely < max(habits.turnovers)
    usual = library.usual_duration(stranger, Stage.SURGERY)
    assert usual.shortest < habits.minutes < usual.longest


def test_what_the_user_gave_stays(hospital):
    _, library = hospital
    given = Fuzzy(50, 60, 75)
    found = expected(library, booked(surgery=given, turnover=45))
    assert (found.surgery, found.turnover, found.evidence) == (given, certain(45), None)
    assert library.experience.expected(booked(), exact=True).surgery == certain(90)
    from_library = booked(surgery=given, estimated=frozenset(Stage))
    assert expected(library, from_library).surgery != given
    typed = library.updated(Library((LibraryEntry("Op 1-0", surgery=given),)))
    assert expected(typed, from_library).surgery == given


def test_own_cases_take_over_from_a_library_figure_as_they_accumulate():
    patient = booked(surgery=Fuzzy(70, 100, 140), estimated=frozenset(Stage))
    others = [case(60 + 5 * (n % 9) * (n % 7), n, f"Other {n % 7}") for n in range(70)]
    likely = []
    for count in 0, 1, 5, 60:
        own = [case(190 + 10 * (n % 3), 100 + n) for n in range(count)]
        likely.append(expected(revise(Library(), others + own).library, patient).surgery.likely)
    assert likely == sorted(set(likely))
    assert likely[0] == pytest.approx(100, rel=0.1)
    assert likely[-1] == pytest.approx(200, rel=0.05)


def test_recent_months_count_for_more():
    def likely(minutes_by_month):
        cases = [
            case(round(minutes * (0.8 + 0.1 * (n % 5))), 100 * month + n, month=month)
            for month, minutes in enumerate(minutes_by_month, 1)
            for n in range(25)
        ]
        return (
            revise(Library(), cases)
            .library.experience.usual_duration(booked(), Stage.SURGERY)
            .likely
        )

    assert likely([100] * 9 + [130] * 3) >= 120
    assert likely([130] * 3 + [100] * 9) <= 103


@pytest.mark.parametrize("absurd", [1, 1400])
@pytest.mark.parametrize("count", [8, 100])
def test_one_absurd_record_moves_no_forecast(count, absurd):
    cases = [case(80 + 10 * (n % 5), n, booked_minutes=90) for n in range(count)]
    before = expected(revise(Library(), cases).library).surgery
    after = expected(revise(Library(), [*cases, case(absurd, 999, booked_minutes=90)]).library)
    assert list(after.surgery) == pytest.approx(list(before), rel=0.03)


def test_a_small_service_that_is_unlike_all_others_is_not_taken_for_absurd():
    usual = [
        case(95 + n % 10, n, booked_minutes=100, turnover=40, service="Big") for n in range(300)
    ]
    eyes = {"booked_minutes": 100, "turnover": 5, "service": "Eyes"}
    unlike = [case(29 + n % 3, 300 + n, "Cataract", **eyes) for n in range(30)]
    patient = replace(booked(100, service="Eyes"), procedure="Cataract")
    found = expected(revise(Library(), usual + unlike).library, patient)
    assert (found.surgery.likely, found.turnover.likely) == pytest.approx((30, 5), abs=1)


def test_a_mistyped_year_does_not_make_all_other_cases_old():
    cases = [case(80 + 10 * (n % 5), n) for n in range(40)]
    future = case(150, 99)._replace(date=datetime.date(2300, 1, 20))
    before, after = (expected(revise(Library(), c).library) for c in (cases, [*cases, future]))
    assert after.surgery.likely == pytest.approx(before.surgery.likely, rel=0.03)


def test_emergencies_and_cancelled_cases_teach_nothing(tmp_path):
    rows = [row | {"Emergency": "no"} for row in Habits().rows(20)]
    late = {"Booked start": "", "Wheels in": "23:00", "Wheels out": "23:10", "Emergency": "yes"}
    added = [row | late | {"Case no": f"E{n}"} for n, row in enumerate(rows[::9])]
    off = {"Status": "Cancelled", "Booked start": "16:45"}
    added += [row | off | {"Case no": f"X{n}"} for n, row in enumerate(rows[::7])]
    headers = [*HEADERS, "Emergency"]
    assert expected(learnt(tmp_path, rows + added, headers)) == expected(
        learnt(tmp_path, rows, headers)
    )


def test_ten_rows_give_a_forecast_that_is_wider(tmp_path, hospital):
    found = expected(learnt(tmp_path, Habits().rows(1)[:10]))
    assert width(found.surgery) > width(expected(hospital[1]).surgery)
    assert found.turnover.shortest < Habits().turnovers[0] < found.turnover.longest


def test_a_history_without_rooms_or_bookings_still_teaches_durations(tmp_path):
    habits = Habits()
    headers = ["Surgeon", "Procedure", "Wheels in", "Wheels out"]
    found = expected(learnt(tmp_path, habits.rows(100), headers), booked(30))
    assert found.surgery.likely == pytest.approx(habits.medians[0][0], rel=0.15)
    assert (found.turnover, found.late_start) == (None, None)


def test_learning_in_parts_or_twice_gives_the_same(tmp_path):
    cases = learn(save(tmp_path / "past.csv", Habits().rows(30))).past
    whole = revise(Library(), cases).library
    again = revise(revise(Library(), cases[:200]).library, cases[100:])
    assert sorted(again.library.past.cases, key=repr) == sorted(whole.past.cases, key=repr)
    assert not revise(whole, cases).changes_anything


def test_a_later_lesson_fills_in_a_turnover_and_corrects_a_time():
    first = revise(Library(), [case(100, 1, booked_minutes=90)]).library
    (kept,) = revise(first, [case(110, 1, turnover=25)]).library.past.cases
    assert (kept.booked, kept.surgery, kept.turnover) == (90, 110, 25)


def test_a_library_of_an_earlier_release_learns_to_forecast_from_the_same_history():
    cases = [case(100 + n, n, booked_minutes=60) for n in range(10)]
    released = Library(revise(Library(), cases).library.entries)
    revision = revise(released, cases)
    assert revision.changes_anything and not revision.changes
    assert revision.library.experience.cases == 10


def test_two_colleagues_lessons_are_both_kept_and_each_case_once():
    base = revise(Library(), [case(100, 1)]).library
    ours = revise(base, [case(50, 2, "Ours"), case(70, 4, "Both")]).library
    theirs = revise(base, [case(60, 3, "Theirs"), case(70, 4, "Both")]).library
    merged = merge_hospitals(*(Hospital(library=one) for one in (base, ours, theirs))).hospital
    assert sorted(kept.surgery for kept in merged.library.past.cases) == [50, 60, 70, 100]


def test_the_stored_hospital_holds_no_id_and_no_date(tmp_path):
    library = revise(Library(), [case(100, 987654)]).library
    write_hospital(Hospital(library=library), tmp_path / "h.json")
    stored = json.loads((tmp_path / "h.json").read_bytes())
    assert stored["library"]["past"]["names"] == ["op 1-0", "surgeon 1a", ""]
    assert "987654" not in f"{stored} {library.past.cases}"
