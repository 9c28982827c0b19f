"""The API of release 1.0.0. It may grow at the end; nothing here may be edited to pass."""

import inspect

import pytest

import solver
from solver.model import Actual, Case, Fault, Occupancy, Stay, Unit
from solver.search import Point

# In order. `=` marks a default, and `*` that the rest are given by name.
ARGUMENTS = {
    "Day": "patients= resources= start= date= room_turnover= now=",
    "Day.minute": "self clock",
    "Day.clock": "self minute",
    "Day.release": "self patient",
    "Day.units_of_kind": "self kind",
    "Day.units_named": "self kind name",
    "Day.with_patient": "self patient_id changes",
    "Day.plans_like": "self other",
    "Fuzzy": "shortest likely longest",
    "Fuzzy.maximum": "self other",
    "Fuzzy.rising": "self",
    "Fuzzy.shifted": "self by",
    "GeneticParameters": "generations= population= crossover= mutation= rounds= tries= epsilon=",
    "InputError": "faults",
    "Patient": "id preop surgery recovery name= procedure= surgeons= rooms= equipment= earliest= "
    "priority= status= locked_room= fixed_time= emergency= estimated= actual=",
    "Patient.duration": "self stage",
    "Plan": "day cases",
    "Progress": "fraction seconds evaluations plan lower_bound",
    "Resource": "kind name count= opens= closes= turnover= use= closed=",
    "Result": "plan settings lower_bound evaluations search_seconds history stopped",
    "Settings": "algorithm= objective= effort= seed= seconds= threads= genetic=",
    "check_plan": "plan",
    "read_day": "path * rooms= beds= resources= turnover= day_start=",
    "solve": "day stop= on_progress= * settings= start_from=",
    "write_plan": "plan path",
}
# What a caller is handed by the names above.
HANDED_OUT = {
    Actual: "start end= unit= expected_end=",
    Case: "patient_id preop surgery recovery surgeons= equipment=",
    Case.stay: "self stage",
    Fault: "message row= column= patient= resource=",
    Stay: "unit start end leave",
    Unit: "kind name resource opens= closes= turnover= use= closed=",
}
UNPACKED = {
    Occupancy: "patient_id stage start leave",
    Point: "seconds evaluations score lower_bound",
}
PROPERTIES = {
    solver.BedUse: "label",
    solver.Day: "present fixed_times_may_slip listed to_plan patient_by_id units",
    solver.Fuzzy: "value rank",
    solver.Kind: "label",
    solver.Patient: "under_way stages_started",
    solver.Plan: "case_by_id timelines mean_finish score",
    solver.Resource: "unit_names",
    solver.Result: "score mean_finish",
    Case: "room",
}
MEMBERS = {"BedUse": "both preop recovery", "Kind": "room bed surgeon equipment"}


def assert_takes(function, released):
    parameters = inspect.signature(function).parameters
    in_order, _, by_name = (words.split() for words in released.partition("*"))
    positional = [name for name, p in parameters.items() if p.kind is not p.KEYWORD_ONLY]
    assert positional[: len(in_order)] == [word.rstrip("=") for word in in_order]
    assert {word.rstrip("=") for word in by_name} <= parameters.keys()
    required = {name for name, p in parameters.items() if p.default is p.empty}
    assert required <= set(released.split())


def test_every_released_name_is_public():
    assert {name.partition(".")[0] for name in (*ARGUMENTS, *MEMBERS)} <= set(solver.__all__)
    assert all(hasattr(solver, name) for name in solver.__all__)


@pytest.mark.parametrize("name", ARGUMENTS)
def test_arguments_keep_their_names_and_order(name):
    owner, _, method = name.partition(".")
    found = getattr(solver, owner)
    assert_takes(getattr(found, method) if method else found, ARGUMENTS[name])


@pytest.mark.parametrize("kind", HANDED_OUT)
def test_what_is_handed_out_keeps_its_fields(kind):
    assert_takes(kind, HANDED_OUT[kind])


def test_tuples_keep_their_length():
    assert {kind: " ".join(kind._fields) for kind in UNPACKED} == UNPACKED


def test_properties_and_members_stay():
    for kind, names in PROPERTIES.items():
        assert set(names.split()) <= vars(kind).keys()
    for name, words in MEMBERS.items():
        assert [getattr(solver, name)[word.upper()] for word in words.split()] == words.split()
