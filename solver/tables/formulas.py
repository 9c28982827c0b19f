"""Keeping a spreadsheet from running text as a formula."""

import re

# Where the separator is a semicolon, Excel does not see our quotation marks: it starts a cell
# after each semicolon and a row after each line break.
_CELL_START = r"(?:^|(?<=[;\t\r\n]))"
_FORMULA = r"""['" ]*[=+\-@＝＋－＠]"""
# Text that begins with a tab or a line break is guarded too. So is an apostrophe before leading
# zeros, because other programs put one there and reading removes it.
_ONLY_AT_THE_START = r"'*[\t\r\n]\s*\S|'+0\d"
_NEEDED = re.compile(rf"{_CELL_START}(?={_FORMULA})|^(?={_ONLY_AT_THE_START})")
_PRESENT = re.compile(rf"{_CELL_START}'(?={_FORMULA})|^'(?={_ONLY_AT_THE_START}|0\d)")


def guard(text: str) -> str:
    """Insert an apostrophe wherever a spreadsheet might take the text to begin a formula."""
    return _NEEDED.sub("'", text)


def unguard(text: str) -> str:
    """Remove the apostrophes that keep text from being run as a formula, or from losing zeros."""
    return _PRESENT.sub("", text) if "'" in text else text
