"""Keeping a spreadsheet from running text as a formula."""

import re

# Where the separator is a semicolon, Excel does not see our quotation marks: it starts a cell
# after each semicolon and a row after each line break.
_CELL_START = r"(?:^|(?<=[;\t\r\n]))"
_FORMULA = r"""['" ]*[=+\-@＝＋－＠]"""
# Other programs put the same apostrophe before an id with leading zeros.
_ONLY_AT_THE_START = r"'*[\t\r\n]\s*\S|'+0\d"
_NEEDED = re.compile(rf"{_CELL_START}(?={_FORMULA})|^(?={_ONLY_AT_THE_START})")
_PRESENT = re.compile(rf"{_CELL_START}'(?={_FORMULA})|^'(?={_ONLY_AT_THE_START}|0\d)")


def guard(text: str) -> str:
    return _NEEDED.sub("'", text)


def unguard(text: str) -> str:
    return _PRESENT.sub("", text) if "'" in text else text
