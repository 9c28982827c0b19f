"""A saved file says nothing of who a deleted patient was."""

import json
from dataclasses import replace

import pytest

from solver.exports import printout_of, revision_of
from solver.model import (
    Algorithm,
    Day,
    LogEntry,
    PaperPart,
    Patient,
    Project,
    Settings,
    certain,
    numbered_resources,
)
from solver.planners import solve
from solver.storage import read_project, write_project
from solver.storage.codec import encode

SETTINGS = Settings(algorithm=Algorithm.SST)
STAGES = certain(30), certain(60), certain(45)
DETAILS = {"name": "Zed Secret", "procedure": "Secret op", "alerts": "Secret", "notes": "Secret"}
GONE = Patient("A", *STAGES, **DETAILS, person="Zed Secret", extras=(("MRN", "Secret 7"),))
OTHER = Patient("B", *STAGES, name="Bob Example")


def plan_of(*patients):
    return solve(Day(patients, numbered_resources(2, 4)), settings=SETTINGS).plan


@pytest.fixture
def printed():
    plan = plan_of(replace(GONE, ward="Ward 1", imported_row=GONE), replace(GONE, id="A2"), OTHER)
    printout = replace(printout_of(plan, "Mon"), parts=frozenset(PaperPart))
    log = (LogEntry(480, "Time set", obstacle="Zed Secret is then taken by the fixed time of A."),)
    return Project(plan.day, SETTINGS, plan, log=log, printed=(printout,))


def saved_with(project, patients, path):
    write_project(project.with_day(replace(project.day, patients=patients)), path)
    assert "Secret" not in path.read_text("utf-8")
    return read_project(path)


def changes(project, part):
    now = printout_of(plan_of(*project.day.patients), "Tue")
    return revision_of(project.day, now, project.printed, part, {"name", "ward"}).cases


def test_the_next_print_still_tells_the_room_and_the_ward(printed, tmp_path):
    project = saved_with(printed, (OTHER,), tmp_path / "day.surgsched")
    assert project.out_of_date
    assert [case.name for case in project.printed[0].cases if case.name] == ["Bob Example"]
    gone = next(one for one in changes(project, PaperPart.WARDS) if one.patient_id == "A")
    assert gone.what[0].startswith("Taken off the list (was OR")
    assert list(gone.wards.values()) == ["Ward 1"]


def test_a_patient_whose_id_went_to_someone_else_is_removed_too(printed, tmp_path):
    newcomer = replace(OTHER, id="A", name="Cy Example")
    project = saved_with(printed, (newcomer, OTHER), tmp_path / "day.surgsched")
    told = next(one for one in changes(project, PaperPart.ROOMS) if one.patient_id == "A")
    assert told.what[-1] == "May be another patient than before: check every detail"


def test_a_file_of_an_older_release_loses_the_names_when_it_is_next_saved(printed, tmp_path):
    path, day = tmp_path / "day.surgsched", replace(printed.day, patients=(OTHER,))
    stored = {"day": encode(day), "printed": encode(printed.printed), "log": encode(printed.log)}
    path.write_text(json.dumps({"format": "surgsched-project", "version": 2, **stored}))
    assert read_project(path).printed == printed.printed
    saved_with(read_project(path), (OTHER,), path)


def test_nothing_is_removed_while_the_patients_are_there(printed, tmp_path):
    write_project(printed, tmp_path / "day.surgsched")
    assert read_project(tmp_path / "day.surgsched") == printed
