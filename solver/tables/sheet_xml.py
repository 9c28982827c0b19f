"""The cells of an xlsx worksheet, streamed.

The libraries show merged cells, errors or formulas with no value as empty, which would lose a
surgeon or a duration in silence.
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
_CHUNK = 1 << 20
_OVERLAP = 64


def shared_strings(open_part: OpenPart) -> Iterator[str]:
    space = namespace_of(open_part)
    return (_string(element, space) for element in elements(open_part, {f"{space}si"}))


def sheet_rows(open_part: OpenPart, readers: Readers) -> Iterator[list[str]]:
    """Empty rows included."""
    with refusing_damage():
        yield from with_merges(_with_gaps(_rows(open_part, readers)), _merges(open_part))


def unescaped(text: str) -> str:
    """`_x000A_` is a line break."""
    if "_x" not in text:
        return text

    def letters(match: re.Match[str]) -> str:
        return bytes.fromhex(re.sub("[_x]", "", match[0])).decode("utf-16-be", "replace")

    return _ESCAPE.sub(letters, text).replace("\r\n", "\n").replace("\r", "\n")


def _with_gaps(rows: Iterator[NumberedRow]) -> Iterator[list[str]]:
    reached = 0
    for number, row in rows:
        while (reached := reached + 1) < number:
            yield []
        yield row


def _rows(open_part: OpenPart, readers: Readers) -> Iterator[NumberedRow]:
    """Those that hold anything."""
    given = 0
    try:
        for row in filter(_is_filled, plain_rows(open_part, readers)):
            given += 1
            yield row
    except NotPlainError:
        yield from islice(filter(_is_filled, _parsed_rows(open_part, readers)), given, None)


def _is_filled(row: NumberedRow) -> bool:
    """Empty rows count against the limit too."""
    if row[0] > MAX_ROWS:
        raise too_large()
    return any(row[1])


def _parsed_rows(open_part: OpenPart, readers: Readers) -> Iterator[NumberedRow]:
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
    if (inline := cell.find(f"{space}is")) is not None:
        return _string(inline, space)
    if cell.find(f"{space}f") is None:
        return "#VALUE!" if cell.get("t") == "e" else ""
    return "" if cell.get("t") == "str" else UNCALCULATED


def _string(element: Element, space: str) -> str:
    """Its runs of formatted text, without the phonetic guide."""
    text = element.findtext(f"{space}t", "")
    for run in element.findall(f"{space}r"):
        text += run.findtext(f"{space}t", "")
    return unescaped(text)


def _merges(open_part: OpenPart) -> Merges:
    """They are listed after all the cells."""
    merges: Merges = defaultdict(dict)
    xml = b""
    with open_part() as part:
        while chunk := part.read(_CHUNK):
            xml = xml[-_OVERLAP:] + chunk
            for letters, first, last in _MERGED.findall(xml):
                merges[int(first)][column_index(letters.decode())] = int(last)
    return merges
