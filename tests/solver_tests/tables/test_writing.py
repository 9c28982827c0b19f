import csv
import io
import re
import tempfile

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

from solver.tables import Sheet, csv_text, guard, open_file, unguard, workbook_bytes, write_sheets

PIECES = [*"'\"=+-@＝;,\n\t a0", "12", "_x000A_", "_x005F_"]
texts = st.lists(st.sampled_from(PIECES), max_size=7).map("".join)


@given(texts)
@settings(max_examples=500)
def test_the_guard_is_undone(text):
    assert unguard(guard(text)) == text


@given(texts, texts)
@example("x;=1+2", "\n=1+2")
@example("x\n@SUM(1)", 'x;"=1"')
def test_no_cell_is_a_formula_whichever_separator_excel_expects(header, text):
    written = csv_text(Sheet("List", ["id", header], [{"id": 1, header: text}]))
    for separator in ",;\t":
        cells = [c for row in csv.reader(io.StringIO(written), delimiter=separator) for c in row]
        assert not [cell for cell in cells if re.match(r"\s*[=+\-@＝]", cell)]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@given(cells=st.lists(texts.filter(lambda text: text == text.strip()), min_size=20, max_size=20))
@example(cells=["x;=1+2", "\n=1+2", "x;'=1", "'007", '="7"', "_x000A_"])
@settings(max_examples=15, deadline=None)
def test_headers_and_cells_read_back(tmp_path_factory, suffix, cells):
    path = tmp_path_factory.mktemp("written") / f"list{suffix}"
    columns = ["id", *dict.fromkeys(cells)]
    write_sheets(path, Sheet("List", columns, [{name: name for name in columns}]))
    table = next(t for t in open_file(path).tables if t.separator in ("", ","))
    found = [[row.cell(c).lstrip() for c in range(len(columns))] for row in table]
    assert found == [[name.lstrip() for name in columns]] * 2


def test_a_workbook_needs_no_temporary_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "full or gone"))
    write_sheets(tmp_path / "list.xlsx", Sheet("List", ["name"], [{"name": "Test Alfa"}]))
    assert load_workbook(tmp_path / "list.xlsx").active["A2"].value == "Test Alfa"
    assert [path.name for path in tmp_path.iterdir()] == ["list.xlsx"]


def test_no_formula_is_left_in_a_workbook_however_it_was_filled():
    book = Workbook()
    book.active.append(["=1+2", "#REF!", 3])
    cells = load_workbook(io.BytesIO(workbook_bytes(book))).active[1]
    assert [(c.value, c.data_type) for c in cells] == [("=1+2", "s"), ("#REF!", "s"), (3, "n")]
