"""Working out which encoding a text file is in."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from solver.language import tr
from solver.model import refusal
from solver.tables.alphabets import ASCII_BITS, cyrillic_bits, latin_bits
from solver.tables.east_asian import east_asian_bits
from solver.tables.table import visible
from solver.tables.values import quoted

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<.*?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.I | re.DOTALL)
# A page's declaration of its encoding is looked for in this many bytes from the start.
_DECLARED_WITHIN = 1 << 12
# Files that declare one of these encodings are read in the wider one that includes it.
_SUPERSETS = {
    "ascii": "cp1252",
    "iso8859-1": "cp1252",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "big5": "cp950",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
}
# The encoding is judged from about this many bytes of the file.
_SAMPLE_BYTES = 1 << 16
_FOREIGN = re.compile(r"[^\x00-\x7f]")
# None of the supported code pages uses these bytes within a character.
_BETWEEN_WORDS = re.compile(rb"[\x00-\x2f:;<=>?]+")
# At most this many words are scored, and at most this many bytes of each.
_MOST_WORDS = 200
# Text is UTF-8 if it has more than this many valid characters outside ASCII for each damaged one.
_BEYOND_CHANCE = 4
# So many damaged characters are added in that test, so that a very short sample cannot pass it.
_ASSUMED_DAMAGED = 2
# Text is UTF-16 if more than one byte in this many is zero.
_BYTES_PER_ZERO = 8
# The code pages to try, each with the bits added to its score if it is met less often.
_HANDICAPS = {
    "cp1252": 0,
    "gb18030": 0,
    "cp1250": 5.5,
    "cp1251": 3,
    "cp950": 3,
    "cp932": 3,
    "cp949": 3,
    "cp1254": 5.5,
}
# An encoding that scores within this many bits of the best may be the right one.
_CLOSE = 5
# The bits added to a score for each character that cannot be decoded.
_DAMAGE_BITS = 20
# Above this many bits for each byte outside ASCII, text is nonsense. Real text takes about six.
_NONSENSE = 11
# The user is asked to choose among at most this many encodings.
_MOST_CHOICES = 4
# Each choice is shown with this many words of the file.
_WORDS_SHOWN = 3
# The last character that UTF-8 writes in two bytes.
_LAST_OF_TWO_BYTES = "\u07ff"
_ALPHABETS = {"LATIN", "GREEK", "CYRILLIC", "ARMENIAN", "HEBREW", "ARABIC"}
_UNLIKELY = {"SYRIAC", "NKO", ""}
DAMAGED = "\ufffd"
"""The character that stands for bytes that the encoding does not allow."""


class EncodingChoice(NamedTuple):
    """An encoding that a file may be in, with a sample by which the user can judge it."""

    encoding: str
    sample: str
    """A few words of the file in this encoding, chosen to differ most among the choices."""

    @property
    def label(self) -> str:
        return f"{encoding_labels()[self.encoding]}: {self.sample}"


def encoding_labels() -> dict[str, str]:
    """Return the label of each encoding that the user can choose, by Python's name for it."""
    return {
        "utf-8": "UTF-8",
        "utf-16": "UTF-16",
        "gb18030": tr("Simplified Chinese (GBK)"),
        "cp1252": tr("Western European (Windows-1252)"),
        "cp950": tr("Traditional Chinese (Big5)"),
        "cp1250": tr("Central European (Windows-1250)"),
        "cp1251": tr("Cyrillic (Windows-1251)"),
        "cp1254": tr("Turkish (Windows-1254)"),
        "cp932": tr("Japanese (Shift JIS)"),
        "cp949": tr("Korean (Windows-949)"),
    }


def check_encoding(name: str) -> str:
    """Return the name if Python knows such a text encoding, and otherwise raise InputError."""
    try:
        b"id".decode(name, "replace")
    except (LookupError, ValueError):
        raise refusal(tr("No encoding is named {name}.", name=name)) from None
    return name


def encoding_in_markup(data: bytes) -> str | None:
    """Return the code page that a web page or XML file declares, or None if it is not trusted."""
    if not (match := _DECLARED.match(data[:_DECLARED_WITHIN])) or _marked_encoding(data):
        return None
    try:
        name = codecs.lookup(match[1].decode()).name
        name = _SUPERSETS.get(name, name)
        # Templates say Latin-1 or UTF-8 whatever is put in them.
        if name.startswith("utf") or name == "cp1252" or detect_encoding(data) == ("utf-8", ()):
            return None
        data.decode(name)
    except (LookupError, ValueError):
        return None
    return name


def _marked_encoding(data: bytes) -> str | None:
    """Return the encoding that a byte-order mark or the zero bytes of UTF-16 reveal, if any."""
    for mark, name in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return name
    head = data[:_SAMPLE_BYTES]
    if head.count(0) > len(head) // _BYTES_PER_ZERO:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def detect_encoding(data: bytes) -> tuple[str, tuple[EncodingChoice, ...]]:
    """Return the likeliest encoding and, if it is not sure, the choices to put to the user."""
    if marked := _marked_encoding(data):
        return marked, ()
    if data.isascii():
        return "utf-8", ()
    sample = _sample(data)
    as_utf8 = sample.decode("utf-8", "replace")
    damaged = as_utf8.count(DAMAGED)
    whole = len(_FOREIGN.findall(as_utf8)) - damaged
    # Other text is almost never valid UTF-8 by chance, so a few bad bytes are strays.
    if whole > _BEYOND_CHANCE * (damaged + _ASSUMED_DAMAGED) or not (
        damaged or _mixes_alphabets(as_utf8)
    ):
        return "utf-8", ()
    words = [word for word in dict.fromkeys(_BETWEEN_WORDS.split(sample)) if not word.isascii()]
    return _likeliest([word[:_MOST_WORDS] for word in words[:_MOST_WORDS]], whole >= damaged)


def _likeliest(words: list[bytes], may_be_utf8: bool) -> tuple[str, tuple[EncodingChoice, ...]]:
    """Return the encoding in which the words read most naturally, and the choices if it is unsure.

    UTF-8 is considered only with `may_be_utf8`.
    """
    readings = {name: [word.decode(name, "replace") for word in words] for name in _HANDICAPS}
    bits = {name: _bits(text, name) + _HANDICAPS[name] for name, text in readings.items()}
    if may_be_utf8:
        readings["utf-8"] = [word.decode("utf-8", "replace") for word in words]
        bits["utf-8"] = min(_bits(readings["utf-8"], name) for name in _HANDICAPS)
    distinct: dict[tuple[str, ...], str] = {}
    for name in sorted(bits, key=bits.__getitem__):
        distinct.setdefault(tuple(readings[name]), name)
    best, *others = distinct.values()
    joined = b"".join(words)
    plain = len(joined.decode("ascii", "ignore"))
    nonsense = bits[best] - ASCII_BITS * plain > _NONSENSE * (len(joined) - plain + 1)
    rivals = [name for name in others if nonsense or bits[name] - bits[best] < _CLOSE]
    if not rivals:
        return best, ()
    names = [best, *rivals][:_MOST_CHOICES]
    telling = sorted(range(len(words)), key=lambda i: -len({readings[n][i] for n in names}))
    telling = telling[:_WORDS_SHOWN]
    samples = (quoted(visible(", ".join(readings[name][i] for i in telling))) for name in names)
    return best, tuple(map(EncodingChoice, names, samples))


def _bits(words: list[str], encoding: str) -> float:
    """Return how surprising the words are, in bits, in the languages that use this encoding."""
    damage = _DAMAGE_BITS * sum(word.count(DAMAGED) for word in words)
    if encoding == "cp1251":
        return damage + cyrillic_bits(words)
    if encoding.startswith("cp125"):
        return damage + latin_bits(words, encoding)
    return damage + east_asian_bits(words, encoding)


def _sample(data: bytes) -> bytes:
    """Return some whole lines of the file, beginning with the first that is not ASCII."""
    first = re.search(rb"[\x80-\xff]", data)
    start = data.rfind(b"\n", 0, first.start() if first else 0) + 1
    end = data.find(b"\n", start + _SAMPLE_BYTES)
    return data[start:] if end < 0 else data[start:end]


def _mixes_alphabets(text: str) -> bool:
    """Return True if the text is a jumble of Greek, Hebrew and other alphabets.

    A few Chinese names in GBK happen to be valid UTF-8, and then they read like that.
    """
    if max(text) > _LAST_OF_TWO_BYTES:
        return False
    words = re.findall(r"[^\x00-\x7f]+", text)
    scripts = ({unicodedata.name(sign, "").partition(" ")[0] for sign in word} for word in words)
    return any(len(found & _ALPHABETS) > 1 or found & _UNLIKELY for found in scripts)
