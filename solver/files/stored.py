"""Versioned JSON for the model's dataclasses. Reading checks every value against its type.

Field names are the keys, so renaming a stored field needs a new version of the format.
"""

import dataclasses
import datetime
import enum
import json
import math
import re
import types
import typing
from functools import cache
from typing import Any, TypeVar

from solver.files.atomic import FilePath, read_bytes, refusal, write_atomically
from solver.files.values import parse_clock
from solver.language import tr
from solver.model.clock import format_clock
from solver.model.day import Day
from solver.model.faults import InputError
from solver.model.fuzzy import Fuzzy
from solver.model.log import Entry
from solver.model.patient import Actual, Patient
from solver.model.resource import Resource

T = TypeVar("T")

CLOCK = {"clock": True}
"""Field metadata: the value is stored as a clock time."""
_MODEL_CLOCKS: dict[type, tuple[str, ...]] = {
    Day: ("start", "now"),
    Patient: ("earliest", "fixed_time"),
    Actual: ("start", "end", "expected_end"),
    Resource: ("opens", "closes"),
    Entry: ("time",),
}
_WIDTH = 100
_SURROGATE = re.compile("[\ud800-\udfff]")


class Damaged(ValueError):
    """Holds the place of the value that is wrong."""


def write_stored(path: FilePath, name: str, version: int, content: dict[str, Any]) -> None:
    text = _layout({"format": name, "version": version, **content}, "") + "\n"
    write_atomically(path, text.encode("utf-8", "replace"))


def read_stored(path: FilePath, name: str, version: int) -> dict[str, Any]:
    return read_versioned(path, name, version)[1]


def read_versioned(path: FilePath, name: str, version: int) -> tuple[int, dict[str, Any]]:
    """The version that the file was written in, at most `version`, and its content."""
    data = read_bytes(path)
    try:
        content = json.loads(data)
    except json.JSONDecodeError as error:
        raise damaged(path, tr("line {n}", n=error.lineno)) from None
    except (ValueError, RecursionError):
        raise damaged(path, tr("line {n}", n=1)) from None
    if not isinstance(content, dict) or content.pop("format", None) != name:
        raise damaged(path, "format")
    found = content.pop("version", None)
    if type(found) is not int or found < 1:
        raise damaged(path, "version")
    if found > version:
        message = tr(
            "{path} was saved by a newer version of SurgSched. Update the program to open it.",
            path=path,
        )
        raise refusal(message)
    return found, content


def damaged(path: FilePath, place: object) -> InputError:
    message = tr(
        "{path} is damaged, or is not this kind of SurgSched file (at {place}).",
        path=path,
        place=place,
    )
    return refusal(message)


def encode(value: Any) -> Any:
    if isinstance(value, enum.IntEnum):
        return value.name.lower()
    if isinstance(value, Fuzzy | tuple | frozenset):
        return [encode(item) for item in (sorted(value) if type(value) is frozenset else value)]
    if isinstance(value, datetime.date):
        return value.isoformat()
    if not dataclasses.is_dataclass(value):
        return value
    content = {}
    for name, (_, is_clock, default) in _fields(typing.cast(Any, type(value))).items():
        item = getattr(value, name)
        is_empty = not (any(item) if isinstance(item, tuple) else item)
        if not (is_empty and item == default):
            content[name] = format_clock(item) if is_clock and item is not None else encode(item)
    return content


def decode(kind: type[T], content: Any, place: str) -> T:
    return typing.cast(T, _decode(kind, content, place))


def _decode(kind: Any, content: Any, place: str) -> Any:
    try:
        return _convert(kind, content, place)
    except Damaged:
        raise
    except (TypeError, ValueError, KeyError, AttributeError, OverflowError):
        raise Damaged(place) from None


def _convert(kind: Any, content: Any, place: str) -> Any:
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin in (types.UnionType, typing.Union):
        return None if content is None else _convert(arguments[0], content, place)
    if origin is dict:
        return {k: _decode(arguments[1], v, f"{place}.{k}") for k, v in content.items()}
    if origin is not None:
        if not isinstance(content, list):
            raise TypeError
        fixed = origin is tuple and ... not in arguments
        kinds = arguments if fixed else arguments[:1] * len(content)
        pairs = enumerate(zip(kinds, content, strict=True))
        items = [_decode(k, item, f"{place}[{index}]") for index, (k, item) in pairs]
        return Fuzzy(*items) if origin is Fuzzy else origin(items)
    if dataclasses.is_dataclass(kind):
        return _record(kind, content, place)
    if issubclass(kind, enum.Enum):
        return kind[content.upper()] if issubclass(kind, int) else kind(content)
    if kind is datetime.date:
        return datetime.date.fromisoformat(content)
    if kind is float and type(content) in (int, float) and math.isfinite(content):
        return float(content)
    if kind is float or type(content) is not kind or (kind is str and _SURROGATE.search(content)):
        raise TypeError
    return content


def _record(kind: Any, content: Any, place: str) -> Any:
    values = {}
    for name, item in content.items():
        # A mistyped key is refused: skipping it would drop a rule in silence.
        if name not in _fields(kind):
            raise Damaged(f"{place}.{name}")
        hint, is_clock, _ = _fields(kind)[name]
        item = parse_clock(item) if is_clock and item is not None else item
        values[name] = _decode(hint, item, f"{place}.{name}")
    return kind(**values)


@cache
def _fields(kind: Any) -> dict[str, tuple[Any, bool, Any]]:
    """By name: the type, whether it is a clock time, and the default."""
    hints = typing.get_type_hints(kind)
    clocks = _MODEL_CLOCKS.get(kind, ())
    return {
        field.name: (
            hints[field.name],
            field.name in clocks or field.metadata == CLOCK,
            field.default,
        )
        for field in dataclasses.fields(kind)
    }


def _layout(content: Any, indent: str) -> str:
    """JSON with whatever is short kept on one line."""
    flat = json.dumps(content, ensure_ascii=False)
    if len(indent) + len(flat) <= _WIDTH or not isinstance(content, dict | list):
        return flat
    inner = indent + "  "
    if isinstance(content, list):
        lines = [_layout(item, inner) for item in content]
    else:
        lines = [f"{_layout(key, '')}: {_layout(item, inner)}" for key, item in content.items()]
    body = ",\n".join(inner + line for line in lines)
    return f"{flat[0]}\n{body}\n{indent}{flat[-1]}"
