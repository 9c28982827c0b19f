import datetime
import math
import random
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.exports import library_sheet, write_history
from solver.importing import learn
from solver.learning import (
    Hospital,
    Library,
    LibraryEntry,
    PastCase,
    Timing,
    figures_of,
    recorded_cases,
    revise,
)
from solver.learning.percentiles import estimate, pooled
from solver.model import (
    MAX_FILE_BYTES,
    Actual,
    Day,
    Fuzzy,
    InputError,
    Patient,
    Stage,
    Status,
    certain,
    duration_faults,
)
from solver.storage import read_hospital, write_hospital

SAMPLES = Path(__file__).parents[1] / "storage" / "samples"
DATE = datetime.date(2030, 3, 4)
KNOWN = Library((LibraryEntry("Hip", surgery=Fuzzy(70, 100, 140), cases=(0, 334, 0)),))


def hips(minutes, first=0, surgeon="", procedure="Hip"):
    return [
        PastCase(procedure, surgeon, (Timing(Stage.SURGERY, each),), f"C{number}", DATE)
        for number, each in enumerate(minutes, first)
    ]


def surgery(library, row=0):
    return library.entries[row].surgery, library.entries[row].cases[Stage.SURGERY]


def day_of(*records, date=DATE):
    patients = (
        Patient(f"MRN{4700 + n}", *[certain(30)] * 3, "Ann Example", "Hip", actual=actual)
        for n, actual in enumerate(records)
    )
    return Day(tuple(patients), date=date)


@pytest.fixture
def read(tmp_path):
    def read(*lines):
        (tmp_path / "history.csv").write_text("\n".join(lines), "utf-8")
        return learn(tmp_path / "history.csv").past

    return read


def test_two_cases_do_not_outweigh_hundreds_unless_they_replace_them():
    assert surgery(revise(KNOWN, hips([200, 220])).library) == (Fuzzy(70, 100, 141), 336)
    replaced = revise(KNOWN, hips([200, 220]), replacing=True).library
    assert surgery(replaced) == (estimate([200, 220]), 2)


@pytest.mark.parametrize("count", [30, 300, 3000])
def test_figures_and_a_count_stand_in_for_their_cases(count):
    dice = random.Random(count)
    old = [round(100 * math.exp(dice.gauss(0, 0.3))) for _ in range(300)]
    new = [round(140 * math.exp(dice.gauss(0, 0.3))) for _ in range(count)]
    together = pooled(estimate(old), len(old), estimate(new), count)
    assert list(together) == pytest.approx(list(estimate(old + new)), rel=0.04)


FIGURES = st.lists(st.integers(0, 1440), min_size=3, max_size=3).map(lambda n: Fuzzy(*sorted(n)))


@given(FIGURES, st.integers(1, 500), FIGURES, st.integers(1, 500))
def test_pooled_figures_are_valid_and_lie_between(first, first_cases, second, second_cases):
    together = pooled(first, first_cases, second, second_cases)
    assert not list(duration_faults(Stage.PREOP, together))
    assert all(min(a, b) <= c <= max(a, b) for a, b, c in zip(first, second, together, strict=True))


@settings(max_examples=40)
@given(st.lists(st.integers(1, 400), min_size=1, max_size=40), st.data())
def test_overlapping_parts_teach_the_same_as_the_whole(minutes, data):
    cases = [
        PastCase("Hip", "Dr A", (Timing(Stage.SURGERY, each, start),), f"C{start}", DATE)
        for start, each in enumerate(minutes)
    ]
    library = KNOWN
    for part in data.draw(st.lists(st.sets(st.sampled_from(cases)), max_size=4)):
        library = revise(library, sorted(part)).library
    library, whole = revise(library, cases).library, revise(KNOWN, cases).library
    assert [(e.key, e.surgery, e.cases) for e in library.entries] == [
        (e.key, e.surgery, e.cases) for e in whole.entries
    ]
    again = revise(library, cases)
    assert (again.library, again.changes, again.known) == (library, (), len(cases))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("case id,date,procedure,duration", "C{n},2030-03-{day},Hip,{minutes}"),
        ("case id,procedure,duration", "C{n},Hip,{minutes}"),
        ("no,date,procedure,duration", "{line},2030-03-{day},Hip,{minutes}"),
        ("id,procedure,wheels in,duration", "{line},Hip,3/{day}/2030 {hour}:00,{minutes}"),
        ("procedure,duration", "Hip,{minutes}"),
    ],
)
def test_overlapping_exports_count_each_case_once(read, header, row):
    dice = random.Random(1)
    minutes = [dice.randrange(80, 110) for _ in range(90)]

    def export(numbers):
        rows = (
            row.format(n=n, line=line, day=1 + n // 3, hour=8 + n % 3, minutes=minutes[n])
            for line, n in enumerate(numbers)
        )
        return read(header, *rows)

    library = Library()
    for numbers, new in (range(30), 30), (range(30), 0), (range(15, 60), 30), (range(60, 90), 30):
        revision = revise(library, export(numbers))
        library = revision.library
        assert (revision.new, revision.known) == (new, len(numbers) - new)
    assert surgery(library) == (estimate(minutes), 90)


def test_a_case_listed_twice_in_one_file_counts_once(read):
    rows = "A,2030-03-04,Hip,90", "B,2030-03-04,Hip,90", "A,2030-03-04,Hip,90"
    assert [case.id for case in read("id,date,procedure,duration", *rows)] == ["A", "B"]


@pytest.mark.parametrize("date", [DATE, None])
def test_noon_evening_and_the_export_of_one_day_count_once(tmp_path, date):
    noon = day_of((None, Actual(480, 570), Actual(570)), date=date)
    evening = day_of(
        (None, Actual(480, 580), Actual(580, 640)), (None, Actual(1400, 1490), None), date=date
    )
    library = revise(Library(), recorded_cases(noon)[0]).library
    library = revise(library, recorded_cases(evening)[0]).library
    assert (library.entries[0].cases, library.entries[0].surgery.likely) == ((0, 2, 1), 95)
    write_history(evening, tmp_path / "today.xlsx")
    assert revise(library, learn(tmp_path / "today.xlsx").past).library == library


def test_the_same_id_on_another_day_is_another_case():
    monday = day_of((None, Actual(480, 570), None))
    library = revise(Library(), recorded_cases(monday)[0]).library
    tuesday = replace(monday, date=DATE + datetime.timedelta(1))
    assert revise(library, recorded_cases(tuesday)[0]).new == 1


def test_only_recorded_times_are_learnt_or_exported(tmp_path):
    guessed = Actual(450, 480, start_assumed=True), Actual(480, 600, end_assumed=True), None
    sound = None, Actual(480, 570), None
    day = day_of(guessed, sound, (None, Actual(500, 490), None), sound)
    day = day.with_patient("MRN4703", status=Status.CANCELLED)
    cases, notes = recorded_cases(day)
    assert [case.id for case in cases] == ["MRN4701"]
    assert "2 stages" in notes[0] and "taken as planned" in notes[0] and "2 stages" in notes[1]
    write_history(day, tmp_path / "today.csv")
    assert learn(tmp_path / "today.csv").past == cases
    with pytest.raises(InputError, match="2 stages are left out"):
        write_history(day_of(guessed), tmp_path / "today.csv")


def test_an_empty_library_learns_what_the_command_line_prints():
    cases = hips(range(50, 80), surgeon="Dr A") + hips(range(90, 95), 30, "Dr B")
    assert library_sheet(revise(Library(), cases).library) == library_sheet(figures_of(cases))


def test_a_library_too_large_to_read_back_is_not_written(tmp_path):
    huge = Library((LibraryEntry("Hip", learnt=("", "A" * MAX_FILE_BYTES, "")),))
    with pytest.raises(InputError, match="too many cases"):
        write_hospital(Hospital(library=huge), tmp_path / "hospital.json")
    assert not list(tmp_path.iterdir())


def test_a_surgeon_earns_an_entry_case_by_case():
    library = KNOWN
    for number in range(10):
        assert len(library.entries) == 1
        library = revise(library, hips([50 + number], number, "Dr A")).library
    assert surgery(library, 1) == (estimate(range(50, 60)), 10)


def test_figures_set_by_hand_are_built_on_and_their_cases_stay_known():
    cases = hips(range(100, 130))
    library = revise(Library(), cases).library
    library = library.updated(KNOWN)
    assert revise(library, cases).library == library
    assert surgery(revise(library, hips([99], 30)).library) == (Fuzzy(70, 100, 140), 335)


def test_an_assumption_gives_way_gradually():
    assumed = Library((LibraryEntry("Hip", surgery=Fuzzy(70, 100, 140)),))
    assert 100 < revise(assumed, hips([200])).library.entries[0].surgery.likely < 120
    many = range(190, 210)
    assert surgery(revise(assumed, hips(many)).library) == (estimate(many), 20)


def test_the_file_that_bare_figures_came_from_does_not_count_again():
    bare = Library((LibraryEntry("Hip", surgery=estimate(range(60, 90)), cases=(0, 30, 0)),))
    assert surgery(revise(bare, hips(range(60, 90))).library) == surgery(bare)


def test_a_version_1_hospital_learns_on_and_is_stored_whole(tmp_path):
    old = read_hospital(SAMPLES / "hospital-version-1.json")
    cases = hips([100, 110], surgeon="Surgeon A", procedure="Hernia repair")
    library = revise(old.library, cases).library
    assert surgery(library, 1) == (Fuzzy(61, 83, 126), 14)
    write_hospital(replace(old, library=library), tmp_path / "hospital.json")
    assert read_hospital(tmp_path / "hospital.json") == replace(old, library=library)


def test_the_version_2_sample_still_knows_its_cases():
    """If the marks are ever made differently, every stored case will count a second time."""
    stored = read_hospital(SAMPLES / "hospital-version-2.json").library
    revision = revise(stored, hips([100, 110, 95, 90], procedure="Hernia repair"))
    assert (revision.known, revision.new, surgery(revision.library)[1]) == (3, 1, 42)


def test_the_hospital_file_holds_no_id_or_name_and_is_checked(tmp_path):
    path = tmp_path / "hospital.json"
    library = revise(Library(), recorded_cases(day_of((None, Actual(480, 570), None)))[0]).library
    write_hospital(Hospital(library=library), path)
    text = path.read_text("utf-8")
    assert not any(secret in text.lower() for secret in ("mrn", "4700", "example", "2030"))
    path.write_text(text.replace(library.entries[0].learnt[1], "AAAA"), "utf-8")
    with pytest.raises(InputError, match=r"damaged.*learnt"):
        read_hospital(path)
