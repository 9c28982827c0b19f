"""Which encoding a text file is in."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from solver.language import tr
from solver.model import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 1 << 16
_FOREIGN = re.compile(r"[^\x00-\x7f]")
_INSIDE_A_WORD = re.compile(r"(?<=[a-z])[^\x00-\x7f][A-Za-z]|(?<=[A-Za-z])[^\x00-\x7f][a-z]")
_LAST_OF_TWO_BYTES = "\u07ff"
_ALPHABETS = {"LATIN", "GREEK", "CYRILLIC", "ARMENIAN", "HEBREW", "ARABIC"}
DAMAGED = "\ufffd"
"""Stands for bytes that the encoding does not allow."""


class EncodingChoice(NamedTuple):
    encoding: str
    sample: str
    """Some words of the file, as they read in this encoding and not in the others."""

    @property
    def label(self) -> str:
        return f"{encoding_labels()[self.encoding]}: {self.sample}"


def encoding_labels() -> dict[str, str]:
    """The encodings on offer, by Python's name."""
    return {
        "utf-8": "UTF-8",
        "utf-16": "UTF-16",
        "gb18030": tr("Simplified Chinese (GBK)"),
        "cp1252": tr("Western European (Windows-1252)"),
        "cp950": tr("Traditional Chinese (Big5)"),
        "cp1250": tr("Central European (Windows-1250)"),
        "cp1251": tr("Cyrillic (Windows-1251)"),
        "cp932": tr("Japanese (Shift JIS)"),
        "cp949": tr("Korean (Windows-949)"),
    }


def check_encoding(name: str) -> str:
    try:
        b"id".decode(name, "replace")
    except (LookupError, ValueError):
        raise refusal(tr("No encoding is named {name}.", name=name)) from None
    return name


def detect_encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:_SAMPLE]
    if head.count(0) > len(head) // 8:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if data.isascii():
        return "utf-8"
    sample = _sample(data)
    as_utf8 = sample.decode("utf-8", "replace")
    damaged = as_utf8.count(DAMAGED)
    if not damaged and not _mixes_alphabets(as_utf8):
        return "utf-8"
    if _is_chinese(sample.decode("gb18030", "replace")):
        return "gb18030"
    # Western text is almost never valid UTF-8 by chance, so this is UTF-8 with stray bytes.
    return "utf-8" if len(_FOREIGN.findall(as_utf8)) >= 2 * damaged else "cp1252"


def _sample(data: bytes) -> bytes:
    """Whole lines from the first one that is not ASCII."""
    first = re.search(rb"[\x80-\xff]", data)
    start = data.rfind(b"\n", 0, first.start() if first else 0) + 1
    end = data.find(b"\n", start + _SAMPLE)
    return data[start:] if end < 0 else data[start:end]


def _mixes_alphabets(text: str) -> bool:
    """A few Chinese names in GBK happen to be valid UTF-8: a jumble of Greek, Hebrew and more."""
    if max(text) > _LAST_OF_TWO_BYTES:
        return False
    words = re.findall(r"[^\x00-\x7f]+", text)
    scripts = ({unicodedata.name(sign, "").partition(" ")[0] for sign in word} for word in words)
    return any(len(found & _ALPHABETS) > 1 for found in scripts)


def _is_chinese(text: str) -> bool:
    """Accented Western letters also decode as GBK, but as rare characters inside Latin words."""
    foreign = _FOREIGN.findall(text)
    common = len("".join(foreign).encode("gb2312", "ignore")) // 2
    unlikely = len(_INSIDE_A_WORD.findall(text)) + 10 * text.count(DAMAGED)
    return common - unlikely >= len(foreign) / 2
