"""Parsing numbers, blanks and yes or no, as people type them and spreadsheets store them.

Every parser in this folder that raises ValueError gives it a sentence for the user.
"""

import re
import unicodedata

from solver.language import tr
from solver.tables.vocabulary import value_words

# A text with more characters than this is not tried as a number or a duration.
LONGEST_VALUE = 60
_DASHES = str.maketrans("−–—’′", "---''")
DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_NUMBER = re.compile(rf"[+-]?{DECIMAL}(?:e[+-]?\d\d?)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?:(?:[ ']\d{3})+|(?:,\d{3}){2,}|(?:,\d{3})+(?=\.\d))")
# What people write in a cell to say that it is blank.
NOTHING = {"", "-", "--", "/", "?", *value_words("nothing")}
_YES = value_words("yes")
_NO = NOTHING | value_words("no")


def plain(text: str) -> str:
    """Return the text in lower case, with full-width signs, odd spaces and dashes made ordinary."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_DASHES)
    return " ".join(text.lower().split())


def quoted(text: str, longest: int = 40) -> str:
    """Return a cell's text on one line and short enough for a message, without adding quotes."""
    text = " ".join(text.split())
    return text if len(text) <= longest else text[:longest] + "…"


def is_nothing(text: str) -> bool:
    """Return True if the cell is empty or only says so, as `-` does."""
    return plain(text) in NOTHING


def is_yes_or_no(text: str) -> bool:
    """Return True if the cell says yes or no in any known language. A blank counts as no."""
    return plain(text) in _YES or plain(text) in _NO


def bare_number(text: str) -> float | None:
    """Return the value of a number with no unit, or None for any other text.

    The decimal sign may be a point or a comma.
    """
    text = plain(text)
    if len(text) > LONGEST_VALUE:
        return None
    if grouped := _GROUPED.match(text):
        text = re.sub("[ ',]", "", grouped[0]) + text[grouped.end() :]
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def parse_whole(text: str) -> int:
    """Parse a whole number. Raises ValueError for any other text."""
    number = bare_number(text)
    if number is None or not number.is_integer():
        raise ValueError(tr("“{text}” is not a whole number.", text=quoted(text)))
    return int(number)


def parse_flag(text: str) -> bool:
    """Return True for yes, and False for no or a blank. Raises ValueError for any other text."""
    if not is_yes_or_no(text):
        raise ValueError(tr("“{text}” is neither yes nor no.", text=quoted(text)))
    return plain(text) in _YES


def number_in(match: re.Match[str], name: str) -> float:
    """Return the number in a named group of the match, or 0 if the group is empty."""
    return float((match[name] or "0").replace(",", "."))
