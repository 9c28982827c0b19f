import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.following import record_as_planned
from solver.importing import new_hospital
from solver.learning import Library
from solver.model import (
    Actual,
    BookedSlot,
    Fuzzy,
    InputError,
    Project,
    Settings,
    Stage,
    Status,
    check_plan,
)
from solver.planners import refit, solve
from solver.storage import (
    is_project_file,
    read_hospital,
    read_project,
    write_hospital,
    write_project,
)
from tests.strategies import days


@pytest.fixture
def sample(samples):
    return samples / "version-1.surgsched"


def test_version_1_reads(sample):
    project = read_project(sample)
    first, _, held = project.day.patients
    assert (first.id, first.name, first.surgery) == ("007", "测试甲", Fuzzy(60, 90, 150))
    assert (first.locked_room, first.fixed_time, first.estimated) == ("OR 1", 510, {Stage.PREOP})
    preop = Actual(480, 510, "Bay 1", start_assumed=True, end_assumed=True)
    assert first.actual == (preop, Actual(515, None, "OR 1", 1500), None)
    assert (held.status, project.day.now, project.lower_bound) == (Status.ON_HOLD, 540, 200.5)
    assert project.settings == Settings("sst", "overtime", "quick", 7, 2.5, 2)
    assert project.out_of_date
    assert check_plan(project.plan) == []


def test_version_2_reads(samples):
    project = read_project(samples / "version-2.surgsched")
    preop, surgery, _ = project.day.patients[0].actual
    assert (preop.start_assumed, preop.end_assumed, surgery.start_assumed) == (True, True, False)
    assert [entry.heading for entry in project.log] == [
        "09:00  Time set to 09:00",
        "09:00  OR 2 closed",
    ]
    assert str(project.log[0].changes[0]) == "012: 15 min later, recovery in Bay 1"
    assert project.log[1].obstacle == "Every allowed room is closed."
    assert (project.made_for.send_early, project.settings.send_early) == (1, 3)


def test_a_stored_booking_is_drawn_anew_with_its_clashes(samples):
    plan = read_project(samples / "version-2-booked.surgsched").current_plan
    times = [(case.surgery.start.likely, case.surgery.end.likely) for case in plan.cases]
    assert plan.as_booked and times == [(60, 120), (90, 150)]


def save_as_version_1(project, path):
    write_project(project, path)
    content = json.loads(path.read_bytes()) | {"version": 1}
    for holder, key in list(slots(content)):
        if key in ("start_assumed", "end_assumed"):
            del holder[key]
    path.write_text(json.dumps(content))


@pytest.mark.parametrize(
    ("times", "assumed"),
    [
        ([(480, 510), (510, 600), (600, None)], [(True, True), (True, True), (True, False)]),
        ([(480, 510), (510, 607), (607, 660)], [(True, True), (True, False), (False, False)]),
        ([(480, 512), (512, 607), (607, None)], [(False, False)] * 3),
    ],
)
def test_version_1_times_that_match_the_plan_count_as_assumed(sample, tmp_path, times, assumed):
    day = read_project(sample).plan.day
    day = day.with_patient("007", actual=tuple(Actual(*pair) for pair in times))
    plan = solve(replace(day, now=700), settings=Settings(algorithm="sst")).plan
    save_as_version_1(Project().with_plan(plan), tmp_path / "old.surgsched")
    project = read_project(tmp_path / "old.surgsched")
    records = project.day.patients[0].actual
    assert [(actual.start, actual.end) for actual in records] == times
    assert [(actual.start_assumed, actual.end_assumed) for actual in records] == assumed
    assert project.current_plan.cases == plan.cases


def test_a_time_recorded_in_version_2_is_not_judged_again(sample, tmp_path):
    day = read_project(sample).day.with_patient("007", actual=(Actual(480, 510), None, None))
    write_project(Project(day), tmp_path / "a.surgsched")
    assert read_project(tmp_path / "a.surgsched").day == day


@settings(max_examples=40)
@given(days(locks=True), st.sampled_from(["planned", "edited", "under way", "no plan"]))
def test_a_saved_project_reads_back_the_same(tmp_path_factory, day, state):
    plan = solve(day, settings=Settings(algorithm="sst")).plan
    if state == "under way":
        plan = refit(plan, record_as_planned(plan, day.start + 120))
    project = Project(day) if state == "no plan" else Project().with_plan(plan, 1.25)
    if state == "edited":
        project = project.with_day(day.with_patient("P0", id="", surgery=Fuzzy(90, 60, -1)))
    path = tmp_path_factory.getbasetemp() / "day.json"
    write_project(project, path)
    assert is_project_file(path)
    assert read_project(path) == project


@pytest.mark.parametrize("changes", [{"surgery": Fuzzy(9, 5, 1)}, {"id": "007"}, {"id": ""}])
def test_a_half_edited_patient_on_hold_does_not_lock_the_user_out(sample, tmp_path, changes):
    project = Project().with_plan(read_project(sample).plan)
    project = project.with_day(project.day.with_patient("130", **changes))
    write_project(project, tmp_path / "a.surgsched")
    assert read_project(tmp_path / "a.surgsched") == project


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 99', "newer version"),
        ("surgsched-project", "surgsched-hospital", "not this kind"),
        ('"priority": 2', '"priority": "high"', r"day.patients\[0\].priority"),
        ('"priority": 2', '"priorty": 2', r"day.patients\[0\].priorty"),
        ('"seed": 7', '"seed": 7,,', r"line \d+"),
        ('"lower_bound": 200.5', '"lower_bound": 9999', "lower_bound"),
        ('"patient_id": "012"', '"patient_id": "013"', "breaks a rule"),
    ],
)
def test_damaged_and_newer_files_are_refused(sample, tmp_path, old, new, message):
    text = sample.read_text("utf-8")
    assert old in text
    (tmp_path / "a.surgsched").write_text(text.replace(old, new), "utf-8")
    with pytest.raises(InputError, match=message):
        read_project(tmp_path / "a.surgsched")


def slots(content):
    for key in content if isinstance(content, dict) else range(len(content)):
        yield content, key
        if isinstance(content[key], dict | list):
            yield from slots(content[key])


@pytest.mark.parametrize("junk", [None, -1, 10**30, "x", [], {}])
def test_junk_anywhere_gives_a_checked_project_or_a_refusal(sample, tmp_path, junk):
    content = json.loads(sample.read_bytes())
    path = tmp_path / "a.surgsched"
    for holder, key in list(slots(content)):
        kept, holder[key] = holder[key], junk
        path.write_text(json.dumps(content))
        holder[key] = kept
        try:
            plan = read_project(path).plan
        except InputError as error:
            assert "damaged" in str(error) or "newer" in str(error)
        else:
            assert plan is None or check_plan(plan) == []


def test_hospital_version_1_reads(samples):
    hospital = read_hospital(samples / "hospital-version-1.json")
    assert (hospital.start, hospital.room_turnover, hospital.resources[0].closes) == (450, 15, 1020)
    assert hospital.library.duration("hernia repair", ["Surgeon A"], Stage.SURGERY).likely == 80
    assert hospital.column_mappings == {"list|fall|dauer": {"id": 0, "surgery_likely": 1}}


def test_a_hospital_reads_back_the_same(tmp_path):
    hospital = replace(new_hospital(), start=0, default_preop=Fuzzy(0, 0, 0))
    write_hospital(hospital, tmp_path / "h.json")
    assert read_hospital(tmp_path / "h.json") == hospital


def test_version_3_reads_and_is_written_back_as_it_is(samples, tmp_path):
    project = read_project(samples / "version-3.surgsched")
    patient = project.day.listed[0]
    assert patient.original_slot == BookedSlot("OR 2", 540)
    assert patient.imported_row.id == patient.id == project.imported_ids[0]
    assert {case.patient_id for case in project.baseline.cases} == set(project.plan.case_by_id)
    write_project(project, tmp_path / "again.surgsched")
    assert read_project(tmp_path / "again.surgsched") == project


def test_hospital_version_3_reads_and_is_written_back_as_it_is(samples, tmp_path):
    hospital = read_hospital(samples / "hospital-version-3.json")
    first, second = hospital.library.past.cases
    assert first[2:] == (
        "hernia repair",
        "surgeon a",
        "general",
        "or 1",
        360,
        75,
        None,
        95,
        50,
        28,
        10,
    )
    assert (second.surgery, second.booked, second.service) == (70, None, "")
    write_hospital(hospital, tmp_path / "again.json")
    assert read_hospital(tmp_path / "again.json") == hospital


def test_version_2_of_the_hospital_is_version_3_without_past_cases(samples):
    old, new = (read_hospital(samples / f"hospital-version-{n}.json") for n in (2, 3))
    assert old == replace(new, library=Library(new.library.entries))
    assert old.library.experience.cases == 0


@pytest.mark.parametrize(
    ("sound", "damaged"), [('"records": "', '"records": "?'), (', "or 1"', "")]
)
def test_damaged_past_cases_are_refused_with_their_place(samples, tmp_path, sound, damaged):
    text = (samples / "hospital-version-3.json").read_text(encoding="utf-8")
    (tmp_path / "h.json").write_text(text.replace(sound, damaged), encoding="utf-8")
    with pytest.raises(InputError, match=r"library\.past"):
        read_hospital(tmp_path / "h.json")
