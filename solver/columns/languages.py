"""Loading the words for headers and cells in every language from `resources/words/`."""

import tomllib
from functools import cache

from resources import resource_path
from solver.columns.words import squash

Language = dict[str, dict[str, str]]
"""One language's word file: by TOML table and then by meaning, its words separated by spaces."""


@cache
def languages() -> dict[str, Language]:
    """Load the words that an import recognises in headers and cells, by language code.

    English comes first, so its words win when several headers match.
    """
    english = resource_path("words", "en.toml")
    paths = [english, *sorted(set(english.parent.glob("*.toml")) - {english})]
    return {path.stem: tomllib.loads(path.read_text(encoding="utf-8")) for path in paths}


def known_words(*sections: str) -> dict[str, str]:
    """Return the words that an import recognises for each meaning, from all languages together.

    `sections` name tables in `resources/words/*.toml`, such as `patient_headers`. The result is
    like `{"name": "name patientname ..."}`: lower case, no accents or punctuation, best first.
    """
    names: dict[str, list[str]] = {}
    for section in sections:
        for language in languages().values():
            for key, text in language.get(section, {}).items():
                names.setdefault(key, []).extend(filter(None, map(squash, text.split())))
    return {key: " ".join(dict.fromkeys(found)) for key, found in names.items()}
