"""Reading the sheets of an xlsx workbook, transitional or strict. Fonts and fills are ignored."""

import posixpath
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from solver.language import tr
from solver.model import refusal
from solver.tables.archive import Archive
from solver.tables.grid import OnProgress
from solver.tables.plain_rows import ValueText
from solver.tables.sheet_xml import shared_strings, sheet_rows, unescaped
from solver.tables.stored_values import (
    NumberText,
    built_in_format,
    flag_text,
    iso_text,
    number_format,
    number_text,
    stored_number,
)
from solver.tables.table import MAX_CELLS, REPORT_EVERY, Table, too_large
from solver.tables.xml_stream import elements, namespace_of

# A value reader is cached for this many combinations of cell type and style.
_CACHED = 1 << 14


def read_xlsx(archive: Archive, on_progress: OnProgress) -> list[Table]:
    """Return the visible sheets in order, as tables whose rows are read when first needed."""
    book = _parts(_links(archive, "")).get("officeDocument", "xl/workbook.xml")
    if book.endswith(".bin"):
        raise refusal(tr("This is a binary workbook (.xlsb). In Excel, save it as .xlsx."))
    links = _links(archive, book)
    sheets: dict[str, str] = {}
    from_1904 = False
    for tag, element in _named(archive, book, "workbookPr", "sheet"):
        if tag == "workbookPr":
            from_1904 = element.get("date1904") in ("1", "true")
        elif element.get("state", "visible") == "visible":
            link = next((value for key, value in element.items() if key.endswith("}id")), "")
            kind, part = links.get(link, ("", ""))
            if kind == "worksheet":
                sheets[part] = unescaped(element.get("name", ""))
    parts = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"} | _parts(links)
    strings = _strings(archive, parts["sharedStrings"], on_progress)
    formats = _formats(archive, parts["styles"], from_1904)

    @lru_cache(_CACHED)
    def readers(kind: str | None, style: str | None) -> ValueText:
        if kind is None or kind == "n":
            shown = formats.get(style or "0", number_text)
            return lambda value: stored_number(value, shown)
        if kind == "s":
            return lambda value: strings[int(value)]
        return {"d": iso_text, "b": flag_text}.get(kind, unescaped)

    return [
        Table(sheet_rows(archive.opener(part), readers), sheet=name)
        for part, name in sheets.items()
    ]


def _named(archive: Archive, part: str, *names: str) -> Iterator[tuple[str, Element]]:
    """Yield the tag and element of each XML element with one of these names, if the part exists.

    `part` is the name of an XML file inside the zipped workbook.
    """
    if part in archive:
        space = namespace_of(archive.opener(part))
        for element in elements(archive.opener(part), {space + name for name in names}):
            yield element.tag.removeprefix(space), element


def _links(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    """Return the kind and name of each file in the workbook's zip that the file `part` refers to.

    They are keyed by the link's id.
    """
    folder, name = posixpath.split(part)
    links = {}
    for _, link in _named(archive, posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
        target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
        kind = link.get("Type", "").rpartition("/")[2]
        links[link.get("Id", "")] = kind, posixpath.normpath(target).lstrip("/")
    return links


def _parts(links: dict[str, tuple[str, str]]) -> dict[str, str]:
    """Return the name of each linked file in the workbook's zip by its kind, such as `styles`."""
    return dict(links.values())


def _strings(archive: Archive, part: str, on_progress: OnProgress) -> list[str]:
    """Return the workbook's shared texts, to which its cells refer by index.

    `part` names the file in the zip that lists them.
    """
    strings = []
    for text in shared_strings(archive.opener(part)) if part in archive else ():
        strings.append(text)
        if len(strings) % REPORT_EVERY == 0:
            on_progress(1)
            if len(strings) > MAX_CELLS:
                raise too_large()
    return strings


def _formats(archive: Archive, part: str, from_1904: bool) -> dict[str, NumberText]:
    """Return the function that turns a number into text for each cell style, by its index.

    `part` names the styles' file in the zip. `from_1904` says that dates are counted from 1904.
    """
    codes: dict[str, str] = {}
    used: list[str] = []
    for tag, element in _named(archive, part, "numFmts", "cellXfs"):
        if tag == "numFmts":
            codes = {each.get("numFmtId", ""): each.get("formatCode", "") for each in element}
        else:
            used = [each.get("numFmtId", "0") for each in element]
    shown = {
        number: number_format(
            codes.get(number) or built_in_format(int(number) if number.isdecimal() else 0),
            from_1904=from_1904,
        )
        for number in set(used)
    }
    return {str(style): shown[number] for style, number in enumerate(used)}
