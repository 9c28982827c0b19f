"""Parsing the cells that only a table of cases has: id, status and estimated stages."""

import re

from solver.columns import Synonyms, known_words
from solver.language import tr
from solver.model import Stage, Status
from solver.tables import parse_names, plain

_STATUSES = Synonyms({Status(key): names for key, names in known_words("statuses").items()})
_STATUS_IN_A_PHRASE = {
    Status.CANCELLED: re.compile(
        r"(?:(?:case|patient|hospital|surgeon) )?cancell?ed\b|(?:手术|患者|已)*(?:取消|停台)"
    ),
    Status.ON_HOLD: re.compile(r"(?:on hold|postponed|deferred)\b|(?:手术|已)*(?:暂缓|推迟|延期)"),
}
_STAGES = Synonyms({stage: stage.key for stage in Stage})
_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d\d")
_ERROR_CELL = re.compile(r"#(?:REF!|VALUE!|NAME\?|DIV/0!|NUM!|N/A)")


def find_status(text: str) -> Status | None:
    """Return the status that a cell names, or None. A reason may follow: `Cancelled by patient`."""
    phrases = (status for status, form in _STATUS_IN_A_PHRASE.items() if form.match(plain(text)))
    return _STATUSES.find(text) or next(phrases, None)


def parse_id(text: str) -> str:
    """Return the id unchanged.

    Raises ValueError if a spreadsheet rounded it or left an error there.
    """
    if _ROUNDED_ID.fullmatch(text):
        cause = tr("A spreadsheet has rounded the id to {text}. Format ids as text.", text=text)
        raise ValueError(cause)
    if _ERROR_CELL.fullmatch(text):
        raise ValueError(tr("The cell holds the spreadsheet error {text}.", text=text))
    return text


def parse_stages(text: str) -> frozenset[Stage]:
    """Parse a cell that lists stages, such as `preop|recovery`."""
    return frozenset(map(_STAGES.parse, parse_names(text)))
