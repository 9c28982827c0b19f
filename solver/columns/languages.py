"""The words for headers and cells in every language, from `resources/words/`."""

import tomllib
from functools import cache

from resources import resource_path
from solver.columns.words import squash

Language = dict[str, dict[str, str]]
"""By section and key, names with spaces between them."""


@cache
def languages() -> dict[str, Language]:
    """English first: its names rank highest, and messages offer them."""
    english = resource_path("words", "en.toml")
    paths = [english, *sorted(set(english.parent.glob("*.toml")) - {english})]
    return {path.stem: tomllib.loads(path.read_text(encoding="utf-8")) for path in paths}


def known_words(*sections: str) -> dict[str, str]:
    """By key, the squashed names of all languages. An earlier section's come first."""
    names: dict[str, list[str]] = {}
    for section in sections:
        for language in languages().values():
            for key, text in language.get(section, {}).items():
                names.setdefault(key, []).extend(filter(None, map(squash, text.split())))
    return {key: " ".join(dict.fromkeys(found)) for key, found in names.items()}
