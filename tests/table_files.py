"""The same sheets written in each format that is read, as their usual writers do it."""

import datetime
import io
import re
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

import xlwt
from openpyxl import Workbook


class Padded(NamedTuple):
    number: int
    digits: int


class Merged(NamedTuple):
    """The cell below it must be None."""

    text: str


class Error(NamedTuple):
    text: str = "#REF!"


def is_hidden(title):
    return title.startswith("Hidden")


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def unzipped(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def xlsx(sheets, iso_dates=False):
    book = Workbook(iso_dates=iso_dates)
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if is_hidden(title) else "visible"
        for r, c, value in _cells(rows):
            cell = sheet.cell(r + 1, c + 1, value[0] if isinstance(value, tuple) else value)
            if isinstance(value, Padded):
                cell.number_format = "0" * value.digits
            elif isinstance(value, Merged):
                sheet.merge_cells(None, r + 1, c + 1, r + 2, c + 1)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def strict_xlsx(sheets):
    def strict(xml):
        old = rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/"
        return re.sub(old, rb"http://purl.oclc.org/ooxml/\1/", xml)

    return zipped({name: strict(xml) for name, xml in unzipped(xlsx(sheets, True)).items()})


def xls(sheets):
    codes = {datetime.datetime: "M/D/YY h:mm", datetime.date: "M/D/YY", datetime.time: "h:mm"}
    book = xlwt.Workbook()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        sheet.visibility = is_hidden(title)
        for r, c, value in _cells(rows):
            code = codes.get(type(value), "General")
            if isinstance(value, Padded):
                value, code = value.number, "0" * value.digits
            elif isinstance(value, datetime.timedelta):
                value, code = value / datetime.timedelta(1), "[h]:mm:ss"
            if isinstance(value, Merged):
                sheet.write_merge(r, r + 1, c, c, value.text)
            elif isinstance(value, Error):
                sheet.row(r).set_cell_error(c, value.text)
            else:
                sheet.write(r, c, value, xlwt.easyxf(num_format_str=code))
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def ods_of(tables):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    content = (
        f"<office:document-content {spaces}><office:automatic-styles>"
        '<style:style style:name="True"><style:table-properties table:display="false"/>'
        "</style:style></office:automatic-styles><office:body><office:spreadsheet>"
        f"{tables}</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(
        {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}
    )


def ods(sheets):
    def cell(value):
        kind, attribute, stored, text = "string", "string-value", "", shown(value)
        if isinstance(value, bool):
            kind, attribute, stored = "boolean", "boolean-value", text.lower()
        elif isinstance(value, int | float | Padded):
            kind, attribute, stored = "float", "value", float(text)
        elif isinstance(value, datetime.date):
            kind, attribute, stored, text = "date", "date-value", value.isoformat(), "01/02/30"
        elif isinstance(value, datetime.time | datetime.timedelta):
            kind, attribute, stored = "time", "time-value", f"PT{text.replace(':', 'H')}M00S"
        lines = "".join(f"<text:p>{escape(line)}</text:p>" for line in text.split("\n"))
        return (
            f'<table:table-cell office:value-type="{kind}" office:{attribute}="{stored}" '
            f'table:number-rows-spanned="{1 + isinstance(value, Merged)}">'
            f"{lines}</table:table-cell>"
        )

    def row(values):
        cells = "".join("<table:table-cell/>" if v is None else cell(v) for v in values)
        rest = '<table:table-cell table:number-columns-repeated="16000"/>'
        return f"<table:table-row>{cells}{rest}</table:table-row>"

    return ods_of(
        "".join(
            f'<table:table table:name={quoteattr(title)} table:style-name="{is_hidden(title)}">'
            f'{"".join(map(row, rows))}<table:table-row table:number-rows-repeated="1048570">'
            "<table:table-cell/></table:table-row></table:table>"
            for title, rows in sheets.items()
        )
    )


def excel_xml(sheets):
    def cell(column, value):
        kind, text = "Error" if isinstance(value, Error) else "String", shown(value)
        more = 'ss:MergeDown="1"' * isinstance(value, Merged)
        if isinstance(value, bool):
            kind, text = "Boolean", str(int(value))
        elif isinstance(value, Padded):
            kind, text, more = "Number", str(value.number), f'ss:StyleID="s{value.digits}"'
        elif isinstance(value, int | float):
            kind = "Number"
        elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            kind, text = "DateTime", _as_moment(value).isoformat(timespec="milliseconds")
        data = f'<Data ss:Type="{kind}">{escape(text)}</Data>'
        return f'<Cell ss:Index="{column}" {more}>{data}</Cell>'

    space = "urn:schemas-microsoft-com:office:spreadsheet"
    xml = f'<?xml version="1.0"?>\n<Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>'
    xml += '<Style ss:ID="s6"><NumberFormat ss:Format="000000"/></Style></Styles>'
    for title, rows in sheets.items():
        xml += f"<Worksheet ss:Name={quoteattr(title)}><Table>"
        for number, row in enumerate(rows, 1):
            if cells := "".join(cell(c, v) for c, v in enumerate(row, 1) if v is not None):
                xml += f'<Row ss:Index="{number}">{cells}</Row>'
        options = "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"
        xml += f"</Table>{options * is_hidden(title)}</Worksheet>"
    return f"{xml}</Workbook>".encode()


def web_page(sheets, encoding="utf-8"):
    """Only the last sheet."""
    *_, rows = sheets.values()
    html = f'<html><head><meta charset="{encoding}"><title>Export</title></head><body><table>'
    covered = set()
    for r, row in enumerate(rows):
        html += "<tr>"
        for c, value in enumerate(row or [None]):
            if isinstance(value, Merged):
                covered.add((r + 1, c))
            if (r, c) not in covered:
                text = escape(shown(value)).replace("\n", "<br>") or "&nbsp;"
                html += f"<td{' rowspan=2' * isinstance(value, Merged)}>{text}</td>"
        html += "</tr>\n"
    return f"{html}</table></body></html>".encode(encoding, "xmlcharrefreplace")


def shown(value):
    """The text that every reader must give."""
    if isinstance(value, Padded):
        return str(value.number).zfill(value.digits)
    if isinstance(value, Merged | Error):
        return value.text
    if isinstance(value, datetime.timedelta):
        return "{}:{:02d}".format(*divmod(value // datetime.timedelta(minutes=1), 60))
    if isinstance(value, datetime.datetime | datetime.time):
        return str(value).removesuffix(":00")
    return "" if value is None else str(value)


def _as_moment(value):
    zero = datetime.datetime(1899, 12, 31)
    if isinstance(value, datetime.timedelta):
        return zero + value
    if isinstance(value, datetime.time):
        return datetime.datetime.combine(zero, value)
    return datetime.datetime(*value.timetuple()[:6])


def _cells(rows):
    return ((r, c, v) for r, row in enumerate(rows) for c, v in enumerate(row) if v is not None)


WORKBOOKS = xlsx, strict_xlsx, xls, ods, excel_xml
FORMATS = *WORKBOOKS, web_page
