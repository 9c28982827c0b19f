"""Loading the words for headers and cells in every language from `resources/words/`."""

import tomllib
from functools import cache

from resources import resource_path
from solver.columns.words import squash

Language = dict[str, dict[str, str]]
"""One language's words: by section and then by key, a text of names separated by spaces."""


@cache
def languages() -> dict[str, Language]:
    """Return each language's words by its code. English is first, so its names rank highest."""
    english = resource_path("words", "en.toml")
    paths = [english, *sorted(set(english.parent.glob("*.toml")) - {english})]
    return {path.stem: tomllib.loads(path.read_text(encoding="utf-8")) for path in paths}


def known_words(*sections: str) -> dict[str, str]:
    """Return, for each key in these sections, its names in all languages, separated by spaces.

    The names are reduced by `squash`, and those of an earlier section come first.
    """
    names: dict[str, list[str]] = {}
    for section in sections:
        for language in languages().values():
            for key, text in language.get(section, {}).items():
                names.setdefault(key, []).extend(filter(None, map(squash, text.split())))
    return {key: " ".join(dict.fromkeys(found)) for key, found in names.items()}
