"""Text for people. The window plugs Qt's translator in here, so the solver needs no Qt.

Pass string literals, which is how the texts are found for translation, and never call at import
time, when no language is chosen yet.
"""

from collections.abc import Callable


def _untranslated(text: str) -> str:
    return text


_translate: Callable[[str], str] = _untranslated


def set_translator(translate: Callable[[str], str]) -> None:
    """Make `tr` and `trn` translate their English texts with this function from now on."""
    global _translate
    _translate = translate


def tr(text: str, /, **fields: object) -> str:
    """Translate `text`, then fill its `{fields}`."""
    return _translate(text).format(**fields)


def trn(one: str, many: str, n: int, /, **fields: object) -> str:
    """Translate the singular text if `n` is 1 and else the plural, filling `{n}` and `fields`."""
    return tr(one if n == 1 else many, n=n, **fields)
