"""Loading the words that occur in cells, in every language, from `words/cells/values.toml`."""

import re
import tomllib
import unicodedata
from functools import cache

from resources import resource_path

_ACCENTS = re.compile("[\u0300-\u036f]")
# A month's name may be abbreviated to as few letters as this.
_SHORTEST_MONTH = 3


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text)))


def value_words(key: str) -> frozenset[str]:
    """Return all languages' words for a key such as `yes`, both with and without accents."""
    words = {word for listed in _lists(key) for word in listed}
    return frozenset(words | set(map(unaccented, words)))


def any_word(key: str) -> str:
    """Return a regular expression for any word listed under the key. It tries the longest first."""
    words = sorted(value_words(key), key=lambda word: (-len(word), word))
    return f"(?:{'|'.join(map(re.escape, words))})"


def month_numbers() -> dict[str, int]:
    """Return each month's number by its unaccented names and their unambiguous abbreviations."""
    meanings: dict[str, set[int]] = {}
    for months in _lists("months"):
        for number, names in enumerate(months, 1):
            for name in unaccented(names).split("/"):
                for end in range(_SHORTEST_MONTH, len(name) + 1):
                    meanings.setdefault(name[:end], set()).add(number)
    return {name: min(numbers) for name, numbers in meanings.items() if len(numbers) == 1}


def _lists(key: str) -> list[list[str]]:
    """Return the list of words under the key for each language that has one."""
    return [words[key].split(", ") for words in _languages().values() if key in words]


@cache
def _languages() -> dict[str, dict[str, str]]:
    path = resource_path("words", "cells", "values.toml")
    return tomllib.loads(path.read_text(encoding="utf-8"))
