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
_LONGEST_HEADER = 80
_SHORTEST_HALF = 4  # a shorter Latin part is an abbreviation within a Chinese header


def squash(text: str) -> str:
    """`Pre-op (min)` becomes `preopmin`."""
    text = unicodedata.normalize("NFKD", plain(text).replace("#", "no").translate(_SIMPLIFIED))
    return "".join(sign for sign in text if sign.isalnum())


def spellings(text: str) -> list[str]:
    """The text whole, without remarks in brackets, and each half if it is bilingual."""
    if len(text) > _LONGEST_HEADER:
        return []
    whole = squash(text)
    halves = ["".join(_CHINESE.findall(whole)), _CHINESE.sub("", whole)]
    forms = [whole, squash(_BRACKETED.sub("", text))]
    if len(halves[1]) >= _SHORTEST_HALF:
        forms += halves
    return [form for form in dict.fromkeys(forms) if form]


class Synonyms(Generic[T]):
    """Meanings, each with its squashed names in one string, the best name first."""

    def __init__(self, names: Mapping[T, str]) -> None:
        self._meanings = {
            name: (meaning, rank)
            for meaning, text in names.items()
            for rank, name in enumerate(text.split())
        }

    def ranked(self, text: str) -> tuple[T, int] | None:
        return next((self._meanings[s] for s in spellings(text) if s in self._meanings), None)

    def find(self, text: str) -> T | None:
        found = self.ranked(text)
        return None if found is None else found[0]

    def parse(self, text: str) -> T:
        if (meaning := self.find(text)) is None:
            choices = ", ".join(name for name, (_, rank) in self._meanings.items() if rank == 0)
            message = tr("“{text}” is none of: {choices}.", text=quoted(text), choices=choices)
            raise ValueError(message)
        return meaning
