"""A table of rooms and beds that is given in place of a patient list."""

import pytest

from solver.importing import read_patients
from solver.model import InputError


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (
            "kind,name,count,from,until\nroom,OR 1,,08:00,17:00\nbed,Bay,6,,",
            "Import rooms and beds",
        ),
        ("Theatre,Turnover\nOR 1,25\nOR 2,20", "Import rooms and beds"),
        ("id,room\nP1,OR 1\nP2,OR 2", "surgery_likely"),
        ("id,type\nP1,elective\nP2,urgent", "surgery_likely"),
    ],
)
def test_the_message_says_what_the_table_looks_like(tmp_path, table, said):
    (tmp_path / "table.csv").write_text(table, "utf-8")
    with pytest.raises(InputError, match=said):
        read_patients(tmp_path / "table.csv")
