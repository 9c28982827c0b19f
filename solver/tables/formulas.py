"""Keeping a spreadsheet from running text as a formula."""

import re

# Other programs put the same apostrophe before an id with leading zeros.
_FORMULA = re.compile(r"'*[=+\-@＝＋－＠\t\r]|'+0\d")


def guard(text: str) -> str:
    return "'" + text if _FORMULA.match(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
