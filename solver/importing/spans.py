"""Parsing and writing periods of the day: opening hours, breaks and blocks.

A span is one such period. A block is a span in which a room is reserved for its owner, who is a
service or a surgeon.
"""

import re
from collections.abc import Iterable
from contextlib import suppress

from solver.language import tr
from solver.model import Block, Break, format_clock
from solver.tables import is_nothing, parse_clock, plain, quoted

Span = tuple[int, int]
"""The start and end of a period, in minutes since midnight."""

_NOON = 12 * 60  # minutes since midnight, and so also the minutes from am to pm
# A cell with more characters than this is refused, which bounds the time that the patterns take.
_LONGEST_TEXT = 2_000
# Without a leading zero or am, a start up to this hour is taken to be in the afternoon.
_LAST_PM_START = 5
# Likewise, an end up to this hour may be in the afternoon or evening.
_LAST_PM_END = 8
_TIME = (
    r"(?:noon|midnight|(?:凌晨|早上|上午|中午|下午|晚上)?\s*(?<!\d)(?<!\d[:：.])"
    r"(?:\d{3,4}|\d\d?(?:[:：.h点时](?:\d\d|半)分?(?::\d\d)?|[点时])?)(?![:：.]?\d)"
    r"(?:(?:\s*(?:[ap]\.?m\.?|uhr|hrs?)|[aph])(?![a-z]))?(?:\s*\+\d(?![\d:.]))?)"
)
_DASH = r"[-‐‑–—−－~～〜]+"
_TO = rf"(?:{_DASH}|to|until|till?|bis|[aà]|[至到])"
_SPAN = re.compile(
    rf"(?:(?:\bfrom|从)\s*)?(?P<start>{_TIME})\s*{_TO}\s*(?P<end>{_TIME})(?!\s*{_DASH}\s*\d)",
    re.IGNORECASE,
)
_OPEN_SPAN = re.compile(
    rf"(?:\bfrom|\bafter|从)\s*(?P<start>{_TIME})[起后]?"
    rf"|(?P<start2>{_TIME})\s*(?:{_DASH}|onwards?|起|以?后)(?=[\s)）]*$)"
    rf"|(?:\buntil|\btill|\bbefore|\bto|(?<![^\s(]){_DASH}|[至到])\s*(?P<end>{_TIME})(?=[\s)）]*$)"
    rf"|(?P<end2>{_TIME})以?前",
    re.IGNORECASE,
)
_TWELVE_HOUR = re.compile(r"([1-9]|1[0-2])(?:[:.h点时](?:\d\d|半)?)?")
_CLOCK_LIKE = re.compile(r"\d[:：.]\d\d|\d\s*[ap]m\b", re.IGNORECASE)
_HALF_DAY = re.compile(r"\b(?:[ap]m|mornings?|afternoons?)\b|[上下]午", re.IGNORECASE)
_ALL_DAY = re.compile(r"\b(?:all|whole|full)[ -]day\b|全天", re.IGNORECASE)
_WEEKDAY = re.compile(
    r"\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?s?\b|(?:周|星期)[一二三四五六日天]",
    re.IGNORECASE,
)
_QUOTED_OWNER = re.compile(r'"(.+)"([^"]*)', re.DOTALL)
_BETWEEN_BLOCKS = re.compile(r"[;；、\n]")
_AROUND_OWNER = re.compile(r"^(?:[\s,，:：=/&)）\]–—-]|and\b)+|[\s,，:：=/&(（\[–—-]+$|\(\s*\)")


def parse_spans(text: str) -> list[Span]:
    """Return the periods in a text such as `12:00-13:30 | 15.00–15.15`, or raise ValueError.

    Words around the times, such as `Lunch`, are ignored. A blank has no periods.
    """
    if is_nothing(text) or plain(text) in ("no", "0"):
        return []
    spans = [_span(match) for match in _SPAN.finditer(text[:_LONGEST_TEXT])]
    if not spans or len(text) > _LONGEST_TEXT or any(map(str.isdigit, _SPAN.sub("", text))):
        message = tr(
            "“{text}” needs a start and an end. Write 12:00-13:30, and join several with |.",
            text=quoted(text),
        )
        raise ValueError(message)
    if len(spans) > 1 and _WEEKDAY.search(text):
        raise ValueError(several_days(text))
    return spans


def parse_windows(text: str) -> list[Span]:
    """Parse opening hours into periods. A resource that is always open, as in `24/7`, has none."""
    always = _ALL_DAY.fullmatch(text) or plain(text) in ("24h", "24 h", "24/7", "24 hours")
    return [] if always else parse_spans(text)


def parse_breaks(text: str) -> tuple[Break, ...]:
    """Parse breaks written like `12:00-13:30 | 15:00-15:15`. Raises ValueError for other text."""
    return tuple(Break(*span) for span in parse_spans(text))


def parse_blocks(text: str) -> tuple[Block, ...]:
    """Parse a room's reserved periods, written like `Urology 08:00-12:30 | Surgeon A from 12:30`.

    An owner without times has the whole day. Raises ValueError for text that cannot be read.
    """
    if is_nothing(text):
        return ()
    if len(text) > _LONGEST_TEXT:
        raise _not_a_block(text)
    parts = text.split("|") if "|" in text or text.startswith('"') else _BETWEEN_BLOCKS.split(text)
    return tuple(block for part in parts if part.strip() for block in _blocks(part.strip()))


def breaks_text(breaks: Iterable[Break]) -> str:
    """Write breaks as text that `parse_breaks` reads back, such as `12:00-13:30 | 15:00-15:15`."""
    return " | ".join(span_text(pause.start, pause.end) for pause in breaks)


def blocks_text(blocks: Iterable[Block]) -> str:
    """Write a room's reserved periods as text that `parse_blocks` reads back."""
    return " | ".join(map(_block_text, blocks))


def span_text(start: int | None, end: int | None) -> str:
    """Write a period as `08:00-12:30`, omitting an end that is None. With neither it is empty."""
    if start is None and end is None:
        return ""
    return "-".join("" if clock is None else format_clock(clock) for clock in (start, end))


def assumes_afternoon(text: str) -> bool:
    """Return True if a period such as `1-2` is read as the afternoon but could mean the night."""
    return any(
        _span(match)[0] != parse_clock(match["start"]) and _hour(match["end"]) is not None
        for match in _SPAN.finditer(text)
    )


def is_weekday(text: str) -> bool:
    """Return True if the text is only the name of a weekday, in English or Chinese."""
    return bool(_WEEKDAY.fullmatch(text.rstrip(".")))


def several_days(text: str) -> str:
    """Return the message that refuses a text because it names days of the week."""
    return tr(
        "“{text}” names days of the week. Keep only what holds on the day to be planned.",
        text=quoted(text),
    )


def _span(match: re.Match[str]) -> Span:
    """Return a matched period in minutes, moving times such as `1-2` to the afternoon."""
    start, end = parse_clock(match["start"]), parse_clock(match["end"])
    first, last = _hour(match["start"]), _hour(match["end"])
    if first is not None and first < 12:
        if last is None and _HALF_DAY.search(re.sub(r"[\d.:]+", " ", match["end"])):
            start += _NOON if start + _NOON < end else 0  # 1-2 pm
        elif first <= _LAST_PM_START and last is not None and start < end and last <= _LAST_PM_END:
            return start + _NOON, end + _NOON
    twelve_hours = start < _NOON + 60 or _HALF_DAY.search(re.sub(r"[\d.:]+", " ", match["start"]))
    if twelve_hours and last is not None and last <= _LAST_PM_END and end <= start < end + _NOON:
        end += _NOON  # 12-1:30
    return start, end


def _hour(text: str) -> int | None:
    """Return the hour of a time that could be either am or pm, or None for any other time."""
    match = _TWELVE_HOUR.fullmatch(plain(text))
    return int(match[1]) if match else None


def _blocks(text: str) -> list[Block]:
    """Parse a text such as `Urology 08:00-12:30` into the periods for which a room is reserved.

    Raises ValueError if it cannot be read.
    """
    if quote := _QUOTED_OWNER.fullmatch(text):
        owners, spans = _cut(quote[2])
        if any(owners):
            raise _not_a_block(text)
        return [Block(quote[1], *span) for span in spans or [(None, None)]]
    owners, spans = _cut(_ALL_DAY.sub("", text))
    if any(_CLOCK_LIKE.search(owner) or _HALF_DAY.search(owner) for owner in owners):
        raise _not_a_block(text)
    if any(_WEEKDAY.search(owner) and not _is_a_name(owner) for owner in owners):
        raise ValueError(several_days(text))
    if not spans:
        return [Block(owners[0])]
    if owners[0] and owners[-1]:
        raise _not_a_block(text)
    # An owner is named once for spans that follow each other: before them, or else after.
    step = 1 if owners[0] else -1
    blocks, owner = [], ""
    for named, span in zip(owners[::step], spans[::step], strict=False):
        owner = named or owner
        blocks.append(Block(owner, *span))
    return blocks[::step]


def _is_a_name(owner: str) -> bool:
    """Return True if the only weekday in the text is `Sun`, which is more likely a surname."""
    return {found.lower() for found in _WEEKDAY.findall(owner)} == {"sun"}


def _cut(text: str) -> tuple[list[str], list[tuple[int | None, int | None]]]:
    """Return the words before, between and after the periods in a text, and the periods."""
    spans: list[tuple[int | None, int | None]] = []
    if matches := list(_SPAN.finditer(text)):
        spans += map(_span, matches)
    elif match := _OPEN_SPAN.search(text):
        matches = [match]
        start, end = (_lone_time(match[n] or match[f"{n}2"]) for n in ("start", "end"))
        spans.append((start, end))
    edges = [0, *(edge for match in matches for edge in match.span()), len(text)]
    words = (text[since:until] for since, until in zip(edges[::2], edges[1::2], strict=True))
    return [_AROUND_OWNER.sub("", " ".join(each.split())).strip() for each in words], spans


def _lone_time(text: str | None) -> int | None:
    """Parse the one time in a period such as `from 2`, taking a small hour as the afternoon."""
    if text is None:
        return None
    hour = _hour(text)
    return parse_clock(text) + (_NOON if hour is not None and hour <= _LAST_PM_START else 0)


def _not_a_block(text: str) -> ValueError:
    message = tr(
        "“{text}” is not a block. Write Urology 08:00-12:30, or only the owner for the whole "
        "day, and join several with |.",
        text=quoted(text),
    )
    return ValueError(message)


def _block_text(block: Block) -> str:
    """Write a room's reserved period as text such as `Urology 08:00-12:30`.

    A service or surgeon whose name would be read as something else, like a time, is quoted.
    """
    times = span_text(block.start, block.end)
    text = f"{block.owner} {times}".strip()
    with suppress(ValueError):
        if parse_blocks(text) == (block,):
            return text
    return f'"{block.owner}" {times}'.strip()
