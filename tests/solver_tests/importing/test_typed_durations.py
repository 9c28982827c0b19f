import pytest

from solver import read_day
from solver.importing import find_doubt, parse_one_or_three, parse_typed
from solver.model import Stage


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("text", "minutes"),
    [
        *(("1.5", 90), ("1,5", 90), ("1.30", 90), ("0.45", 45), ("2.25", 135), ("1:30", 90)),
        *(("90", 90), ("2.0", 2), ("90.5", 91), ("1.5 min", 2), ("1.5 h", 90), ("14.5", 15)),
    ],
)
def test_a_typed_duration_is_read_as_the_importer_reads_it(tmp_path, text, minutes):
    (tmp_path / "list.csv").write_text(f"id;preop;surgery;recovery\nA;0;{text};0\n")
    (patient,) = read_day(tmp_path / "list.csv", rooms=1, beds=1).patients
    assert parse_typed(text) == patient.surgery.likely == minutes


def test_three_numbers_share_a_unit():
    assert parse_one_or_three("1 1.5 2") == parse_one_or_three("60 – 90 / 120") == (60, 90, 120)


@pytest.mark.parametrize(
    ("text", "stage", "before", "doubted"),
    [
        ("2", Stage.SURGERY, 90, True),
        ("1 2 3", Stage.SURGERY, 90, True),
        ("2 min", Stage.SURGERY, 90, False),
        ("5", Stage.PREOP, 30, False),
        ("0", Stage.RECOVERY, 60, False),
        ("600", Stage.SURGERY, 60, True),
        ("600", Stage.SURGERY, 400, False),
        ("14:30", Stage.SURGERY, 0, True),
        ("7.5", None, 0, True),
        ("soon", Stage.SURGERY, 0, False),
    ],
)
def test_only_likely_slips_are_doubted(text, stage, before, doubted):
    assert (find_doubt(text, stage, before) is not None) == doubted
