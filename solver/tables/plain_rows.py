"""Reading a worksheet's rows with regular expressions, if its XML has the usual plain form.

Excel and most other programs write that form. This takes a third of the XML parser's time, which
matters for a history of many years.
"""

import codecs
import html
import re
from collections.abc import Callable, Iterator
from functools import cache, reduce

from solver.tables.grid import put_cell
from solver.tables.xml_stream import OpenPart

ValueText = Callable[[str], str]
"""A function that turns a cell's stored value into its text."""
Readers = Callable[[str | None, str | None], ValueText]
"""A function that takes a cell's type and style, and returns the `ValueText` for such cells."""
NumberedRow = tuple[int, list[str]]

_START = re.compile(
    r'(?:<\?xml version="1.0"(?: encoding="(?i:utf-8)")?(?: standalone="\w+")? ?\?>)?'
    r"(?:[^<]*+<(?!sheetData)[^!?<][^<]*+)*+<sheetData>"
)
_ROW = re.compile(r'(?:\s*<row r="\d+"[^<>]*/>)*\s*<row r="(\d{1,7})"[^<>/]*>|\s*<row>')
_FORMULA = r"<f\b[^<>]*?(?:/>|>[^<]*</f>)"
_CELL = re.compile(
    r'<c(?: r="([A-Z]{1,3})\d+")?((?: [st]="\w+")*) ?(?:(?<!"e")/>|>'
    rf'(?:(?<=t="str">){_FORMULA}|{_FORMULA}(?=<v>[^<]))?'
    r'(?:<v>([^<]+)</v>|<is><t(?: xml:space="preserve")?>([^<]*)</t></is>|(?<=</f>)<v(?:></v>|/>))'
    r'</c>|(?<!"e")></c>)|(<)'
)
_END = re.compile(r"(?:\s*<row [^<>]*/>)*\s*</sheetData>.*</worksheet>\s*", re.DOTALL)
_LETTERS = re.compile("[A-Z]{1,3}")
# The bytes that are read at a time.
_CHUNK = 1 << 16
# After this many characters with no end of a row, the rest is left to the XML parser.
_LONGEST_PIECE = 1 << 22


class NotPlainError(Exception):
    """Raised when a sheet's XML is too unusual for regular expressions, and needs a real parser.

    The rows that were yielded before it are right.
    """


def plain_rows(open_part: OpenPart, readers: Readers) -> Iterator[NumberedRow]:
    """Yield each row's number and cell texts from a worksheet's XML, by regular expressions.

    `open_part` opens the XML, and `readers` gives the function that makes text of a value of each
    type and style. Raises NotPlainError at XML that needs a real parser.
    """

    @cache
    def reader(attributes: str) -> ValueText:
        found = dict(re.findall(r'(\w)="(\w+)"', attributes))
        return readers(found.get("t"), found.get("s"))

    inline_text = readers("str", None)
    number = 0
    for xml in _row_texts(open_part):
        if not (start := _ROW.match(xml)):
            raise NotPlainError
        number = int(start[1] or number + 1)
        escaped = "&" in xml or "\r" in xml
        row: list[str] = []
        for letters, attributes, value, inline, other in _CELL.findall(xml, start.end()):
            if escaped:
                value, inline = _without_entities(value), _without_entities(inline)
            if value:
                text = reader(attributes)(value)
            elif other:
                raise NotPlainError
            elif not (text := inline_text(inline)) and letters:
                continue
            if not letters or (column := column_index(letters)) == len(row):
                row.append(text)
            else:
                put_cell(row, column, text)
        yield number, row


@cache
def column_index(letters: str) -> int:
    """Return the index of a spreadsheet column from its letters: `A` is 0 and `AA` is 26."""
    if not _LETTERS.fullmatch(letters):
        raise ValueError(letters)
    return reduce(lambda column, letter: column * 26 + ord(letter) - ord("A") + 1, letters, 0) - 1


def _row_texts(open_part: OpenPart) -> Iterator[str]:
    """Yield the XML of each row of the worksheet that `open_part` opens, without its end tag."""
    decode = codecs.getincrementaldecoder("utf-8-sig")().decode
    with open_part() as part:
        try:
            rest = decode(part.read(_CHUNK))
            if not (start := _START.match(rest)):
                raise NotPlainError
            rest = rest[start.end() :]
            while len(rest) < _LONGEST_PIECE:
                chunk = part.read(_CHUNK)
                *rows, rest = (rest + decode(chunk)).split("</row>")
                yield from rows
                if not chunk:
                    break
        except UnicodeError:
            raise NotPlainError from None
    if not _END.fullmatch(rest):
        raise NotPlainError


def _without_entities(text: str) -> str:
    """Decode entities such as `&amp;` and normalise line breaks, as an XML parser would."""
    return html.unescape(text.replace("\r\n", "\n").replace("\r", "\n"))
