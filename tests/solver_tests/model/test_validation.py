import pytest

from solver.model import (
    ZERO,
    Block,
    Break,
    Day,
    Kind,
    Patient,
    Resource,
    certain,
    find_faults,
    find_slips,
)


def patient(name, **fields):
    return Patient(name, ZERO, certain(60), ZERO, **fields)


@pytest.mark.parametrize(
    ("kind", "fields", "columns"),
    [
        (Kind.SURGEON, {"breaks": (Break(810, 720),)}, ["breaks"]),
        (Kind.SURGEON, {"breaks": (Break(720, 720),)}, ["breaks"]),
        (Kind.SURGEON, {"breaks": (Break(720, 9000),)}, ["breaks"]),
        (Kind.SURGEON, {"breaks": (Break(720, 730),) * 21}, ["breaks"]),
        (Kind.SURGEON, {"breaks": (Break(1410, 30),)}, []),
        (Kind.BED, {"breaks": (Break(720, 810),), "blocks": (Block("A"),)}, ["breaks", "blocks"]),
        (Kind.ROOM, {"blocks": (Block(" "),)}, ["blocks"]),
        (Kind.ROOM, {"blocks": (Block("A", 750, 480),)}, ["blocks"]),
        (Kind.ROOM, {"blocks": (Block("A", 1200, 480), Block("B", None, 480))}, []),
        (Kind.PATIENT, {}, ["kind"]),
    ],
)
def test_a_wrong_resource_is_named_by_its_cell(kind, fields, columns):
    faults = find_faults(Day(resources=(Resource(Kind.ROOM, "A"), Resource(kind, "B", **fields))))
    assert [(fault.resource, fault.column) for fault in faults] == [(1, c) for c in columns]


def test_people_whom_only_the_list_names_count_towards_the_limit():
    pools = tuple(Resource(Kind.STAFF, f"Pool {letter}", 500) for letter in "ABCDEFGHIJ")
    patients = patient("1", staff=("Pool A",)), patient("2", anaesthetists=("One more",))
    assert find_faults(Day(patients[:1], pools)) == []
    (fault,) = find_faults(Day(patients, pools))
    assert (fault.patient, fault.column) == (1, "anaesthetist") and "5,001" in fault.message


def test_a_name_that_no_patient_has_is_pointed_out_and_is_no_fault():
    resources = (
        Resource(Kind.ROOM, "A", blocks=(Block("urology"), Block("Dr Sample"))),
        Resource(Kind.ROOM, "B", blocks=(Block("Urolgy"),)),
        Resource(Kind.SURGEON, "Dr Sampel", breaks=(Break(720, 810),)),
    )
    day = Day((patient("1", service="Urology", surgeons=("Dr Sample",)),), resources)
    owner, surgeon = find_slips(day)
    assert (owner.resource, owner.column) == (1, "blocks") and "mean Urology?" in owner.message
    assert (surgeon.resource, surgeon.column) == (2, "name") and "Dr Sample?" in surgeon.message
    assert find_faults(day) == find_slips(Day(resources=resources)) == []
