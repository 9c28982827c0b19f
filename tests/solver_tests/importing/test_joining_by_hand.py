"""People who are typed into the table, and cases that are added to a day."""

import pytest

from solver.importing import parse_typed_people
from solver.importing.same_patient import joined_lists
from solver.model import ZERO, Patient, certain


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Dr A, Dr B", ("Dr A", "Dr B")),
        ("J. Example, K. Sample; Other", ("J. Example", "K. Sample", "Other")),
        ("Example, Ann", ("Example, Ann",)),
        ("Dr Example, Ann", ("Dr Example, Ann",)),
        ("Dr A, Dr B|", ("Dr A, Dr B",)),
        ("", ()),
    ],
)
def test_a_typed_comma_parts_names_only_where_that_is_sure(text, names):
    assert parse_typed_people(text) == names


def case(case_id, name, **extras):
    return Patient(case_id, ZERO, certain(60), ZERO, name=name, extras=tuple(extras.items()))


@pytest.mark.parametrize(
    ("present", "added", "who"),
    [
        (case("1", "Ann Example"), case("2", "ANN EXAMPLE"), "ANN EXAMPLE"),
        (case("1", "", MRN="0071"), case("2", "Ann", MRN="71"), "71"),
        (case("1", "Ann Example", MRN="70"), case("2", "Ann Example", MRN="71"), ""),
        (case("1", "Ann Example", Age="30"), case("2", "Ann Example", Age="80"), ""),
        (case("1", "Example"), case("2", "Example"), ""),
    ],
)
def test_an_added_case_is_tied_to_its_patient(present, added, who):
    patients = joined_lists([present, case("3", "Bob Sample")], [added])
    assert [patient.person for patient in patients] == [who, "", who]
