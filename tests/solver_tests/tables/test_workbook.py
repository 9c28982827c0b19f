import datetime
import io
import zipfile

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from solver.model import InputError


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def test_cells_read_as_excel_shows_them(read):
    day = datetime.datetime(2030, 1, 2)
    book = workbook(
        List=[
            ["id", "surgeon", "surgery", "earliest", "date"],
            [7, "Dr A", datetime.time(1, 30), datetime.time(8, 15), day],
            [12.0, None, datetime.timedelta(hours=2), day.replace(hour=13), day],
        ]
    )
    book["List"]["A2"].number_format = "000"
    book["List"].merge_cells("B2:B3")
    patients, date = read(saved(book))
    assert [(p.id, p.surgeons, p.surgery.likely, p.earliest) for p in patients] == [
        ("007", ("Dr A",), 90, 495),
        ("12", ("Dr A",), 120, 780),
    ]
    assert date == day.date()


def test_the_first_visible_sheet_with_a_list_is_read_unless_another_is_chosen(read, notes):
    header = ["id", "surgery"]
    book = workbook(
        Notes=[["See later"]],
        Old=[header, ["O", 60]],
        Template=[header],
        Monday=[header, ["M", 60]],
        Tuesday=[[*header, "name"], ["T", 60, "x"]],
    )
    book["Old"].sheet_state = "hidden"
    assert read(saved(book)).patients[0].id == "M"
    assert "Read the sheet Monday, one of 4." in notes
    assert read(saved(book), sheet="tuesday").patients[0].id == "T"
    with pytest.raises(InputError, match="No sheet is named Friday"):
        read(saved(book), sheet="Friday")


def test_a_formula_that_was_never_calculated_is_not_taken_for_an_empty_cell(read):
    book = workbook(List=[["id", "surgery", "recovery"], [1, 60, 30], [2, 60, "=B3/2"]])
    with pytest.raises(InputError, match=r"Row 3, column recovery: .*formula"):
        read(saved(book))


def with_sheet(change):
    original = zipfile.ZipFile(io.BytesIO(saved(workbook(List=[["id", "surgery"], [1, 60]]))))
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as copy:
        for name in original.namelist():
            part = original.read(name)
            copy.writestr(name, change(part) if name.endswith("sheet1.xml") else part)
    return data.getvalue()


def test_a_small_file_that_unpacks_to_a_huge_one_is_refused(read):
    data = with_sheet(
        lambda xml: xml.replace(b"<sheetData>", b"<sheetData>" + b"<row/>" * 4_000_000)
    )
    assert len(data) < 100_000
    with pytest.raises(InputError, match="unpacks to 22 MB"):
        read(data)


def test_a_wrong_declared_size_loses_no_rows(read):
    assert len(read(with_sheet(lambda xml: xml.replace(b"A1:B2", b"A1:A1"))).patients) == 1


def test_a_damaged_sheet_is_refused(read):
    with pytest.raises(InputError, match="damaged"):
        read(with_sheet(lambda xml: xml[:-60]))


def test_cells_as_other_programs_write_them(read):
    row = (
        b"<row><c t='inlineStr'><is><r><t>A</t></r><r><t>7_x000D_</t></r>"
        b"<rPh><t>x</t></rPh></is></c>"
        b"<c><f>B2*2</f><v>1.2E2</v></c></row>"
        b"<row r='9'><c r='A9'><v>12345678901234567</v></c><c r='B9' t='str'><v>1h</v></c></row>"
    )
    data = with_sheet(lambda xml: xml.replace(b"</sheetData>", row + b"</sheetData>"))
    cases = [(patient.id, patient.surgery.likely) for patient in read(data).patients]
    assert cases == [("1", 60), ("A7", 120), ("12345678901234567", 60)]
    with pytest.raises(InputError, match="Row 9, column surgery"):
        read(
            with_sheet(
                lambda xml: xml.replace(
                    b"</sheetData>", row.replace(b"1h", b"soon") + b"</sheetData>"
                )
            )
        )


def test_a_sheet_that_declares_entities_is_refused(read):
    declaration = b'<!DOCTYPE worksheet [<!ENTITY a "60">]><worksheet'
    with pytest.raises(InputError, match="damaged"):
        read(with_sheet(lambda xml: xml.replace(b"<worksheet", declaration)))


def test_a_workbook_that_counts_days_from_1904(read):
    book = workbook(List=[["id", "surgery", "date"], [1, 60, datetime.date(2030, 1, 2)]])
    book.epoch = CALENDAR_MAC_1904
    assert read(saved(book)).date == datetime.date(2030, 1, 2)
