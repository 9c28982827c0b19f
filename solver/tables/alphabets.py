"""Scoring how surprising some words are as Latin or Cyrillic text, to guess a file's encoding.

A score is in bits, and the lower it is, the likelier the text. Text in the wrong code page has
accents that no one language uses together, letters where its spelling never puts them, and capitals
or signs inside words.
"""

import re
from collections.abc import Iterable
from functools import cache

# What each thing adds to the score, in bits.
ASCII_BITS = 4.5  # an ASCII character
UNHEARD_OF = 20.0  # a character that does not belong in such text at all
_ACCENT = 6.0  # an accented letter where the language allows it
_MISPLACED = 17.0  # an accented letter where the language does not allow it
_BORROWED = 4.0  # extra for a word that suits another language, or Cyrillic in capitals
_SIGN = 8.0  # a sign that people do type, such as a curly quotation mark
_ODD = 8.0  # extra for a run of letters that real words seldom have
_MIXED_CASE = 12.0  # extra for a word with capitals in the middle

# The signs outside ASCII that people type, in the places where they type them.
_SIGNS = re.compile(r"[’‘–—…\xa0´×]|(?<![^\W\d])[“„«€£§№±µ•·½¼¾]|[”“»°ºª®™²³±·](?![^\W\d])|µ[gml]")
_WORD = re.compile(r"[^\W\d_]+")

# By language: the accented letters, where its spelling allows them. V is a vowel, C a consonant.
# Most rules concern the bytes that are a vowel in one code page and a consonant in another.
_WESTERN = (
    r"[éâîôëïü]|œ(?=[udil]|so)|(?<=[Ciuy])è(?=C[eao]|C[hlnru][eao]|s\b)|ê(?=[tmnlvp][eroau]|ch|t\b)"
    r"|ç(?=[aou])|à\b|(?<=o)[ùû]|û(?=[rl]e)",
    r"[áéíóúü]|(?<=V)ñ(?=V)",
    r"[áéíóúâô]|ê(?=[nmstxu])|ç(?=[aouãõáó])|ã(?=[oe])|(?<=[hmçv])ã\b|õ(?=e)|\bà",
    r"(?:(?<=C)|(?<=Ci)|\b)[àèìòùé]\b",
    r"[äöüé]|(?<=V)ß",
    r"[äöé]|(?<!V)(?:å|[æø](?![aoueií]))",
)
_CENTRAL = (
    r"[łóż]|(?<=[Ci])[ąę](?!V)|(?<=V)[ńź](?!V)|(?<=[Vś])ć(?!V)|[śź](?=C)|(?<=V)ś\b",
    r"[áéíóúšžťďľôä]|(?<=C)ý(?=\b|ch|mi?\b)|(?<=\b[vbtk])ý|(?<=[Vrlš])č(?![rg])|č(?=V)|\bč(?=[tl])|(?<=[bdfmnptv])ě|(?<=C)ů(?!V)"
    r"|ř(?=V)|(?<=V)ř(?!r)|(?<=V)ň(?![aeiío])",
    r"[áéíóúöü]|(?<=[Cy])[őű]|\b[őű]",
    r"[šž]|(?<=[Vrlnšp])[čćđ](?![rg])|[čćđ](?=V)",
    r"[âîşţ]|(?<=[Cu])ă(?![oe])",
)
_TURKISH = (r"[çöüşâîİ]|(?<!V)ı(?!V)|(?<=V)ğ",)
_SPELLINGS = {"cp1252": _WESTERN, "cp1250": _CENTRAL, "cp1254": _TURKISH}
_VOWELS = "aeiouyáéíóúýàèâêôäöüõãąęěůőűăıåæø"
_CONSONANTS = "bcdfghjklmnpqrstvwxzçñłżźśćńšžčřťďňşţğj"

# The score of each Cyrillic letter, in bits. Common letters score least.
_CYRILLIC_BITS = {
    letter: bits
    for letters, bits in (
        ("оеаинтсрвл", 3.8),
        ("кмдпуяі", 5.0),
        ("ыьгзбчйх", 6.0),
        ("жшюцщэф", 7.5),
        ("ъёїєґўјљњћђџ", 10.0),
    )
    for letter in letters
}
# Runs of letters that Cyrillic words seldom have, such as a Latin letter beside a Cyrillic one.
_ODD_CYRILLIC = re.compile(
    r"[a-z](?=[а-џ])|[а-џ](?=[a-z])|\b[ьъы]|(?<=[аеиоуыэюяьъй])[ьъы]|[бвгджзклмнпрстфхцчшщ]й"
    r"|[аеиоуыэюя]{3}|[бвгджзклмнпрстфхцчшщ]{4}|[бвгджзклмнпрстфхцчшщ]э|[жшчщгкх][ыяю]"
)


def latin_bits(words: Iterable[str], encoding: str) -> float:
    """Return how surprising the words are, in bits, in the code page's best-fitting language.

    A word that fits another of its languages costs only a little more, since names are borrowed.
    """
    languages = _languages(encoding)
    totals = [0.0] * len(languages)
    for word in words:
        rest = _SIGNS.sub(" ", word)
        lower = rest.replace("İ", "i").lower()
        accents = sum(letter.isalpha() and not letter.isascii() for letter in lower)
        shared = _shape_bits(word, rest) + _ACCENT * (accents + rest.count("İ"))
        shared += _ODD * len(re.findall(r"(?=[^\x00-\x7f]{3})|\b[^\x00-\x7f]{2,}\b", lower))
        misplaced = [(_MISPLACED - _ACCENT) * (accents - len(s.findall(lower))) for s in languages]
        for language, bits in enumerate(misplaced):
            totals[language] += shared + min(bits, min(misplaced) + _BORROWED)
    return min(totals)


def cyrillic_bits(words: Iterable[str]) -> float:
    """Return how surprising the words are as Cyrillic text, in bits."""
    bits = 0.0
    for word in words:
        rest = _SIGNS.sub(" ", word)
        lower = rest.lower()
        letters = (letter for letter in lower if letter.isalpha() and not letter.isascii())
        bits += sum(_CYRILLIC_BITS.get(letter, UNHEARD_OF) for letter in letters)
        bits += _shape_bits(word, rest) + _ODD * len(_ODD_CYRILLIC.findall(lower))
        bits += _ODD * (sum(map(str.isalpha, rest)) == 1)
        bits += _BORROWED * (not rest.istitle() and not rest.islower())
    return bits


def _shape_bits(word: str, rest: str) -> float:
    """Score a word's ASCII characters, signs and misplaced capitals, but not its other letters.

    `rest` is the word with a space in place of each sign that people commonly type.
    """
    plain = sum(sign.isascii() for sign in word)
    signs = sum(sign.isascii() for sign in rest) - plain
    strays = sum(not (sign.isascii() or sign.isalpha()) for sign in rest)
    parts = _WORD.findall(rest.replace("ß", ""))
    mixed = sum(not (p.isascii() or p.islower() or p.isupper() or p.istitle()) for p in parts)
    return ASCII_BITS * plain + _SIGN * signs + UNHEARD_OF * strays + _MIXED_CASE * mixed


@cache
def _languages(encoding: str) -> list[re.Pattern[str]]:
    """Return, for each language of a code page, a pattern for its well-placed accented letters."""

    def in_a_set(match: re.Match[str]) -> str:
        letters = match[0].replace("V", _VOWELS).replace("C", _CONSONANTS)
        return letters if match[0].startswith("[") else f"[{letters}]"

    return [re.compile(re.sub(r"\[.*?\]|[VC]", in_a_set, rule)) for rule in _SPELLINGS[encoding]]
