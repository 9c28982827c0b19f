"""Looking up a header or a cell by its usual names, whatever its case, spacing and accents."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Generic, TypeVar

from solver.language import tr
from solver.tables import plain, quoted

T = TypeVar("T")

_BRACKETED = re.compile(r"[(\[（【].*?[)\]）】]")
_CHINESE = re.compile("[\u4e00-\u9fff]")
# The traditional forms of the characters in the names that we know.
_SIMPLIFIED = str.maketrans(
    "歷號術稱醫師預計時間長編單請記診擬項碼設備優級狀態約準復甦蘇鐘開結離進實際類數週轉後區側別過註順臺檯員說禮幾護專",
    "历号术称医师预计时间长编单请记诊拟项码设备优级状态约准复苏苏钟开结离进实际类数周转后区侧别过注顺台台员说礼几护专",
)
# A text with more characters than this is not looked up.
_LONGEST_HEADER = 80
# A Latin part with fewer letters than this is an abbreviation within a Chinese header.
_SHORTEST_HALF = 4


def squash(text: str) -> str:
    """Reduce text to lower-case letters and digits for comparing: `Pre-op (min)` gives `preopmin`.

    Accents are dropped, and the traditional Chinese characters of known names are simplified.
    """
    text = unicodedata.normalize("NFKD", plain(text).replace("#", "no").translate(_SIMPLIFIED))
    return "".join(sign for sign in text if sign.isalnum())


def spellings(text: str) -> list[str]:
    """Return the forms under which to look a text up, as lower-case letters and digits only.

    They are the whole text, the text without remarks in brackets, and each half if it is bilingual.
    """
    if len(text) > _LONGEST_HEADER:
        return []
    whole = squash(text)
    halves = ["".join(_CHINESE.findall(whole)), _CHINESE.sub("", whole)]
    forms = [whole, squash(_BRACKETED.sub("", text))]
    if len(halves[1]) >= _SHORTEST_HALF:
        forms += halves
    return [form for form in dict.fromkeys(forms) if form]


class Synonyms(Generic[T]):
    """A table that finds a meaning by any of its names, whatever their case, spacing and accents.

    Each meaning is given with one string of its names, best first and separated by spaces. A name
    is written in lower-case letters and digits only, such as `caseid` for `Case ID`.
    """

    def __init__(self, names: Mapping[T, str]) -> None:
        self._meanings = {
            name: (meaning, rank)
            for meaning, text in names.items()
            for rank, name in enumerate(text.split())
        }

    def ranked(self, text: str) -> tuple[T, int] | None:
        """Return the text's meaning and its position among that meaning's names, or else None.

        Position 0 is the best name.
        """
        return next((self._meanings[s] for s in spellings(text) if s in self._meanings), None)

    def find(self, text: str) -> T | None:
        """Return the text's meaning, or None if it is not a known name."""
        found = self.ranked(text)
        return None if found is None else found[0]

    def parse(self, text: str) -> T:
        """Return the text's meaning, or raise a ValueError that lists the choices."""
        if (meaning := self.find(text)) is None:
            choices = ", ".join(name for name, (_, rank) in self._meanings.items() if rank == 0)
            message = tr("“{text}” is none of: {choices}.", text=quoted(text), choices=choices)
            raise ValueError(message)
        return meaning
