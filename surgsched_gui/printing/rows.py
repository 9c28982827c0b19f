"""A list as it is handed to the typesetter, and the cells that several lists share."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from solver.exports import EXTRA, detail_label, detail_text
from solver.language import tr

_MOST_EXTRA_COLUMNS = 2


class Column(NamedTuple):
    heading: str
    bold: bool = False
    key: str = ""
    """Tells apart one of the list's other columns that has the heading of one of ours."""


class Row(NamedTuple):
    cells: dict[Column, str]
    changed: bool = False


class Table(NamedTuple):
    title: str
    note: str
    rows: list[Row]
    above: Sequence[str] = ()
    below: Sequence[str] = ()
    """The first line is the heading of the rest."""
    grouped: bool = False
    """Whether rows that begin alike belong together, as a bed's do."""
    key: str = ""
    """What the columns mean. It is above them on every page."""


def lines(*parts: str | None) -> str:
    return "\n".join(filter(None, parts))


def plain_cells(details: Mapping[str, str], *keys: str) -> dict[Column, str]:
    return {Column(detail_label(key)): details.get(key, "") for key in keys}


def patient_cells(shown_id: str, details: Mapping[str, str]) -> dict[Column, str]:
    return {
        Column(tr("Patient")): lines(details.get("name"), shown_id),
        **plain_cells(details, "procedure"),
        Column(detail_label("side"), bold=True): details.get("side", ""),
    }


def labelled(details: Mapping[str, str], *keys: str) -> list[str]:
    """For details that share a cell. One of a pool, such as Anaesthetist 2, says what it is."""
    texts = ((detail_label(key), details[key]) for key in keys if key in details)
    return [
        text if text.startswith(f"{label} ") else tr("{id}: {cause}", id=label, cause=text)
        for label, text in texts
    ]


def alert_cell(details: Mapping[str, str]) -> dict[Column, str]:
    text = lines(
        tr("Emergency") if "emergency" in details else "",
        detail_text("turn", details.get("turn", "")),
        details.get("alerts"),
    )
    return {Column(detail_label("alerts"), bold=True): text}


def extra_cells(details: Mapping[str, str], keys: Sequence[str]) -> dict[Column, str]:
    """Many would squeeze the other columns, so they then share one."""
    if len(keys) > _MOST_EXTRA_COLUMNS:
        return {Column(tr("More"), key=EXTRA): lines(*labelled(details, *keys))}
    return {Column(detail_label(key), key=key): details.get(key, "") for key in keys}
