"""Keeping a spreadsheet from running text as a formula."""

import re

_FORMULA = re.compile(r"'*[=+\-@＝＋－＠\t\r]")


def guard(text: str) -> str:
    return "'" + text if _FORMULA.match(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
