import datetime
import random
import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.model import InputError
from solver.tables import UNCALCULATED, open_bytes
from tests import table_files as files
from tests.table_files import FORMATS, WORKBOOKS, Error, Merged, Padded

BLANK_BOOK = files.unzipped(files.xlsx({"List": []}))
MORNING = datetime.datetime(2030, 1, 2, 7, 30)
ROWS = [
    ["List <A> & B"],
    [],
    [Padded(123, 6), Merged("Dr Ål 测试"), 1.5, True, False, "Biopsy\nleft", None, Error()],
    [12, None, MORNING, MORNING.date(), MORNING.time(), datetime.timedelta(hours=26, minutes=5)],
]
SHOWN = {
    1: ["List <A> & B"],
    3: ["000123", "Dr Ål 测试", "1.5", "True", "False", "Biopsy\nleft", "", "#REF!"],
    4: ["12", "Dr Ål 测试", "2030-01-02 07:30", "2030-01-02", "07:30", "26:05"],
}


def cells(data):
    return {row.number: list(row.cells) for row in open_bytes(data).tables[0]}


def lines(data):
    return ["|".join(row) for row in cells(data).values()]


@pytest.mark.parametrize("write", FORMATS)
def test_every_format_gives_the_same_cells(write):
    assert cells(write({"List": ROWS})) == SHOWN


@pytest.mark.parametrize("write", WORKBOOKS)
def test_hidden_sheets_are_left_out(write):
    source = open_bytes(write({"Monday": [[1]], "Hidden": [[2]], "星期二": [[3]]}))
    found = [(table.sheet, next(iter(table)).cells) for table in source.tables]
    assert found == [("Monday", ("1",)), ("星期二", ("3",))]
    assert source.encoding is None


@pytest.mark.parametrize("write", [files.xls, files.ods, files.excel_xml, files.web_page])
def test_a_format_that_is_read_whole_can_be_stopped(write):
    def stop(row):
        raise InputError([])

    with pytest.raises(InputError) as stopped:
        open_bytes(write({"List": [["a"]] * 1100}), on_progress=stop)
    assert not stopped.value.faults


def one_cell(attributes, value, number_format=0, code=None):
    """In a workbook with an empty fill and a font of no known family, which Excel opens."""
    parts = files.unzipped(files.xlsx({"List": [[1]]}))
    space = 'xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    custom = f"<x:numFmt numFmtId='{number_format}' formatCode='{code}'/>" if code else ""
    parts["xl/styles.xml"] = (
        f"<x:styleSheet {space}><x:numFmts>{custom}</x:numFmts><x:fills><x:fill/></x:fills>"
        "<x:fonts><x:font><x:family val='34'/></x:font></x:fonts><x:cellXfs><x:xf/>"
        f"<x:xf numFmtId='{number_format}' fontId='9'/></x:cellXfs></x:styleSheet>"
    )
    parts["xl/worksheets/sheet1.xml"] = (
        f"<x:worksheet {space}><x:sheetData><x:row hidden='1'><x:c s='1' {attributes}>"
        f"<x:v>{value}</x:v></x:c></x:row></x:sheetData></x:worksheet>"
    )
    return lines(files.zipped({name.upper(): part for name, part in parts.items()}))[0]


@pytest.mark.parametrize("number", [20, 32, 33, 34, 35, 55, 56])
def test_east_asian_time_formats(number):
    assert one_cell("", 0.0625, number) == "01:30"


@pytest.mark.parametrize("number", [14, 27, 31, 36, 57, 58])
def test_east_asian_date_formats(number):
    assert one_cell("", 47485, number) == "2030-01-02"


@pytest.mark.parametrize(
    ("code", "value", "text"),
    [
        ('h"时"mm"分"', 0.0625, "01:30"),
        ('[DBNum1][$-804]上午/下午h"时"mm"分";@', 0.3125, "07:30"),
        ("[mm]", 0.0625, "1:30"),
        ("h:mm", 1.0625, "25:30"),
        ("h:mm", 0.31249999999, "07:30"),
        ('0" minutes"', 90, "90"),
        (r"0\ \m\i\n", 90, "90"),
        ("[Red]0_s", 90, "90"),
        ('0" h"', 2, "2 h"),
        ("yyyy-mm-dd", 1e300, "#VALUE!"),
    ],
)
def test_formats_that_users_make(code, value, text):
    assert one_cell("", value, 170, code) == text


@pytest.mark.parametrize(
    ("kind", "value", "text"),
    [
        ("b", "false", "False"),
        ("b", "TRUE", "True"),
        ("d", "07:29:59.9999999999999", "07:30"),
        ("d", "1899-12-30T01:30:00Z", "01:30"),
        ("d", "2030-01-02T07:30:00.000Z", "2030-01-02 07:30"),
        ("d", "PT1H30M", "01:30"),
        ("e", "", "#VALUE!"),
        ("n", "TBC", "TBC"),
        ("str", "a_x000D__x000A_b _x005F_x000A_ _xD83D__xDE00_", "a\nb _x000A_ 😀"),
    ],
)
def test_stored_values(kind, value, text):
    assert one_cell(f"t='{kind}'", value) == text


def ods_row(xml, repeat=1):
    row = f'<table:table-row table:number-rows-repeated="{repeat}">{xml}</table:table-row>'
    return files.ods_of(f'<table:table table:name="List">{row}</table:table>')


def test_open_document_repeats_comments_and_formulas():
    data = ods_row(
        '<table:table-cell table:number-columns-repeated="2"><office:annotation><text:p>Ask'
        "</text:p></office:annotation><text:p>a<text:s/><text:span>b</text:span></text:p>"
        '</table:table-cell><table:covered-table-cell/><table:table-cell table:formula="of:=1"/>',
        repeat=2,
    )
    assert lines(data) == [f"a b|a b||{UNCALCULATED}"] * 2


@pytest.mark.parametrize(
    ("across", "down"), [(2_000_000_000, 1), (1, 2_000_000_000), (900, 90_000)]
)
def test_repeats_are_held_to_the_limits(across, down):
    cell = f'<table:table-cell table:number-columns-repeated="{across}"><text:p>a</text:p>'
    with pytest.raises(InputError, match="too large"):
        open_bytes(ods_row(f"{cell}</table:table-cell>", down))


def test_an_open_document_that_unpacks_to_a_huge_one_is_refused():
    with pytest.raises(InputError, match="unpacks to"):
        open_bytes(ods_row("<table:table-cell/>" * 600_000))


def test_a_page_with_loose_tags_headings_and_tables_within_tables():
    page = """<meta charset=utf-8><style>td {color: red}</style><h2>2030-01-02</h2>
        <TABLE><TR><TD>Theatre 1<table><tr><th colspan=2>id<th>surgeon
        <tr><td rowspan=2 colspan=2>1<td><table><tr><td>Alfa<tr><td>Bravo</table>
        <tr><td>A&amp;E\n  <b>team</b><script>let a = "<td>"</script></table></TABLE>
        <table><tr><td>2<td><td>Caf&eacute;</table><p>Confidential"""
    assert lines(page.encode()) == [
        *("2030-01-02", "Theatre 1", "id||surgeon", "1||Alfa\nBravo", "1||A&E team", "2||Café")
    ]


@pytest.mark.parametrize(
    ("declared", "real", "name"),
    [
        ("gb2312", "gbk", "王堃"),
        ("iso-8859-7", "iso-8859-7", "Δοκιμή"),
        ("iso-8859-1", "utf-8", "Müller"),
        ("utf-8", "cp1251", "Образец"),
        ("unicode", "utf-16", "测试"),
    ],
)
def test_a_declared_encoding_is_used_unless_it_is_plainly_wrong(read, declared, real, name):
    rows = {"List": [["id", "name", "surgery"], [1, name, 60]]}
    page = files.web_page(rows).decode().replace("utf-8", declared)
    xml = files.excel_xml(rows).decode().replace("?>", f' encoding="{declared}"?>')
    for text in page, xml:
        assert read(text.encode(real)).patients[0].name == name


def test_xml_from_a_careless_template():
    data = files.excel_xml({"List": [["A&E\x0b"]]}).replace(b"&amp;", b"&")
    assert lines(b"\r\n " + data) == ["A&E"]


def test_xml_that_declares_entities_is_refused():
    declaration = b'<!DOCTYPE Workbook [<!ENTITY a "60">]><Workbook'
    with pytest.raises(InputError, match="damaged"):
        open_bytes(files.excel_xml({"List": [[1]]}).replace(b"<Workbook", declaration))


def record(code, body=b""):
    return struct.pack("<HH", code, len(body)) + body


def test_the_bare_records_that_old_systems_export():
    start = record(0x809, struct.pack("<4H", 0, 0x10, 0, 0))
    label = record(0x204, struct.pack("<4H", 0, 0, 0, 2) + b"id")
    number = record(0x203, struct.pack("<3Hd", 1, 0, 0, 7.0))
    assert lines(start + label + number + record(0xA)) == ["id", "7"]


def test_what_cannot_be_read_is_named():
    old = files.xls({"List": [[1]]})
    link = b'<Relationships><Relationship Type="a/officeDocument" Target="xl/workbook.bin"/>'
    for data, cause in (
        (old.replace(b"\xe1\0\2\0\xb0\4", b"\x2f\0\2\0\0\0", 1), "password"),
        (files.zipped({"_rels/.rels": link + b"</Relationships>"}), "xlsb"),
        (files.zipped({"word/document.xml": "<a/>"}), "not an Excel workbook"),
        (b"<html><body>Session expired</body></html>", "not a table"),
    ):
        with pytest.raises(InputError, match=cause):
            open_bytes(data)


def damage(dice, data):
    data = bytearray(data)
    for _ in range(dice.choice([1, 1, 3, 20])):
        start = dice.randrange(len(data) + 1)
        length = dice.choice([1, 1, 1, 4, 40, len(data)])
        same = length < 40 and dice.random() < 0.8
        data[start : start + length] = dice.choice([dice.randbytes, bytes])(length * same)
    return bytes(data)


@pytest.mark.parametrize("write", FORMATS)
def test_damaged_bytes_give_cells_or_an_input_error(read, write):
    dice = random.Random(1)
    whole = write({"List": [["id", "surgeon", "surgery"], [1, "Alfa", 60], [2, "测试", 1.5e2]]})
    refused = 0
    for _ in range(60):
        data = damage(dice, whole)
        if whole.startswith(b"PK") and dice.random() < 0.7:  # or the checksum catches nearly all
            parts = files.unzipped(whole)
            name = dice.choice(list(parts))
            data = files.zipped(parts | {name: damage(dice, parts[name])})
        try:
            read(data)
        except InputError:
            refused += 1
    assert refused


CELL_FORMS = [
    '<c@ s="0"/>',
    '<c@ t="e"/>',
    '<c@ t="e"></c>',
    "<c@></c>",
    "<c@><v>7</v></c>",
    '<c@ t="n"><v>1.50</v></c>',
    '<c@ t="b"><v>0</v></c>',
    "<c@><v></v></c>",
    "<c@><f>A1</f></c>",
    "<c@><f>A1</f><v></v></c>",
    "<c@><f>1&gt;2</f><v>3</v></c>",
    '<c@><f t="shared" si="0"/><v>4</v></c>',
    '<c@ t="e"><v>#N/A</v></c>',
    '<c@ t="str"><f>""</f><v></v></c>',
    '<c@ t="str"><v>a&amp;lt;\r\nb_x0009_é</v></c>',
    '<c@ t="inlineStr"><is><t xml:space="preserve"> a&#10;&lt;</t></is></c>',
    '<c@ t="inlineStr"><is><r><t>a</t></r></is></c>',
    '<c@ t="str"><v><![CDATA[</row>]]></v></c>',
    "<!-- <c><v>9</v></c></row> -->",
    '<c t="n"@><v>8</v></c>',
]


@given(
    st.lists(st.lists(st.sampled_from(CELL_FORMS), max_size=3), min_size=1, max_size=4),
    st.booleans(),
)
def test_the_quick_way_through_a_sheet_agrees_with_the_parser(rows, placed):
    def cell(form, column, number):
        return form.replace("@", f' r="{"ACD"[column]}{number}"' * placed)

    body = ""
    for number, forms in enumerate(rows, 1):
        start = "<row" + f' r="{2 * number}"' * placed
        inside = "".join(cell(form, column, 2 * number) for column, form in enumerate(forms))
        body += f"{start}>{inside}</row>" if inside else f"{start}/>"

    def read_after(preamble):
        xml = f"{preamble}<worksheet><dimension/><sheetData>{body}</sheetData></worksheet>"
        return cells(files.zipped(BLANK_BOOK | {"xl/worksheets/sheet1.xml": xml}))

    assert read_after("") == read_after("<!-- only the parser reads past a comment -->")


def test_an_ordinary_sheet_takes_the_quick_way(monkeypatch):
    monkeypatch.setattr("solver.tables.sheet_xml._parsed_rows", None)
    assert cells(files.xlsx({"List": ROWS})) == SHOWN
