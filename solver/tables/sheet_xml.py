"""Reading the cells of an xlsx worksheet, a row at a time.

The usual libraries show merged cells, errors or formulas with no value as empty, which would
silently lose a surgeon or a duration.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from xml.etree.ElementTree import Element

from solver.tables.grid import Merges, put_cell, refusing_damage, with_merges
from solver.tables.plain_rows import NotPlainError, NumberedRow, Readers, column_index, plain_rows
from solver.tables.table import MAX_ROWS, UNCALCULATED, too_large
from solver.tables.xml_stream import OpenPart, elements, namespace_of

_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']""")
_ESCAPE = re.compile("(?:_x[0-9A-Fa-f]{4}_)+")
# The bytes that are read at a time in the search for merged cells.
_CHUNK = 1 << 20
# So many bytes of each chunk are searched again with the next, since a tag may lie across both.
_OVERLAP = 64


def shared_strings(open_part: OpenPart) -> Iterator[str]:
    """Yield the texts of an xlsx workbook, to which its cells refer by index.

    `open_part` opens the XML file that lists them.
    """
    space = namespace_of(open_part)
    return (_string(element, space) for element in elements(open_part, {f"{space}si"}))


def sheet_rows(open_part: OpenPart, readers: Readers) -> Iterator[list[str]]:
    """Yield a worksheet's rows as text, with merged cells filled in and empty rows included.

    `open_part` opens the sheet's XML, and `readers` gives the function that makes text of a value
    of each type and style.
    """
    with refusing_damage():
        yield from with_merges(_with_gaps(_rows(open_part, readers)), _merges(open_part))


def unescaped(text: str) -> str:
    """Decode Excel's escapes, such as `_x000A_` for a line break."""
    if "_x" not in text:
        return text

    def letters(match: re.Match[str]) -> str:
        return bytes.fromhex(re.sub("[_x]", "", match[0])).decode("utf-16-be", "replace")

    return _ESCAPE.sub(letters, text).replace("\r\n", "\n").replace("\r", "\n")


def _with_gaps(rows: Iterator[NumberedRow]) -> Iterator[list[str]]:
    """Yield the cells of each numbered row, and an empty row for each number that is skipped."""
    reached = 0
    for number, row in rows:
        while (reached := reached + 1) < number:
            yield []
        yield row


def _rows(open_part: OpenPart, readers: Readers) -> Iterator[NumberedRow]:
    """Yield a worksheet's non-empty rows, by regular expressions or if need be by the XML parser.

    `readers` gives the function that makes text of a value of each type and style.
    """
    given = 0
    try:
        for row in filter(_is_filled, plain_rows(open_part, readers)):
            given += 1
            yield row
    except NotPlainError:
        yield from islice(filter(_is_filled, _parsed_rows(open_part, readers)), given, None)


def _is_filled(row: NumberedRow) -> bool:
    """Return True if the row holds anything. A row beyond the limit is refused, even if empty."""
    if row[0] > MAX_ROWS:
        raise too_large()
    return any(row[1])


def _parsed_rows(open_part: OpenPart, readers: Readers) -> Iterator[NumberedRow]:
    """Yield each row's number and cells with the XML parser, which is slower but reads any form.

    `readers` gives the function that makes text of a value of each type and style.
    """
    space = namespace_of(open_part)
    value_tag = f"{space}v"
    number = 0
    for element in elements(open_part, {f"{space}row"}):
        number = max(number + 1, int(float(element.get("r", 0))))
        row: list[str] = []
        for cell in element:
            if value := cell.findtext(value_tag):
                text = readers(cell.get("t"), cell.get("s"))(value)
            elif not (text := _without_value(cell, space)) and cell.get("r"):
                continue
            place = cell.get("r")
            if not place or (column := column_index(place.rstrip("0123456789"))) == len(row):
                row.append(text)
            else:
                put_cell(row, column, text)
        yield number, row


def _without_value(cell: Element, space: str) -> str:
    """Return the text for a cell with no stored value: its inline text, an error or nothing.

    `space` is the XML namespace, in braces.
    """
    if (inline := cell.find(f"{space}is")) is not None:
        return _string(inline, space)
    if cell.find(f"{space}f") is None:
        return "#VALUE!" if cell.get("t") == "e" else ""
    return "" if cell.get("t") == "str" else UNCALCULATED


def _string(element: Element, space: str) -> str:
    """Return a string element's text: its formatted runs joined, without the phonetic guide.

    `space` is the XML namespace, in braces.
    """
    text = element.findtext(f"{space}t", "")
    for run in element.findall(f"{space}r"):
        text += run.findtext(f"{space}t", "")
    return unescaped(text)


def _merges(open_part: OpenPart) -> Merges:
    """Return the last row of each merged cell of a worksheet, by its first row and its column.

    This takes a pass of its own, since the file lists them last.
    """
    merges: Merges = defaultdict(dict)
    xml = b""
    with open_part() as part:
        while chunk := part.read(_CHUNK):
            xml = xml[-_OVERLAP:] + chunk
            for letters, first, last in _MERGED.findall(xml):
                merges[int(first)][column_index(letters.decode())] = int(last)
    return merges
