"""Records as JSON values, under the keys in `forms.py`. Reading checks each against its type."""

import dataclasses
import datetime
import enum
import math
import re
import types
import typing
from functools import cache
from typing import Any, NamedTuple, TypeVar

from solver.model import Fuzzy, format_clock
from solver.storage.forms import FORMS
from solver.tables import parse_clock

T = TypeVar("T")
_SURROGATE = re.compile("[\ud800-\udfff]")
"""Matches half of a surrogate pair, which JSON can hold but UTF-8 cannot."""


class Damaged(ValueError):
    """Raised for a wrong value in a stored file. Its text is the place, such as `day.start`."""


def encode(value: Any) -> Any:
    """Convert a record or value to JSON data. Fields at an empty default are left out."""
    if isinstance(value, enum.IntEnum):
        return value.name.lower()
    if isinstance(value, Fuzzy | tuple | frozenset):
        return [encode(item) for item in (sorted(value) if type(value) is frozenset else value)]
    if isinstance(value, datetime.date):
        return value.isoformat()
    if not dataclasses.is_dataclass(value):
        return value
    content = {}
    for key, field in _fields(typing.cast(Any, type(value))).items():
        item = getattr(value, field.name)
        is_empty = not (any(item) if isinstance(item, tuple) else item)
        if not (is_empty and item == field.default):
            content[key] = format_clock(item) if field.clock and item is not None else encode(item)
    return content


def decode(kind: type[T], content: Any, place: str) -> T:
    """Convert JSON data to a value of type `kind`, or raise `Damaged` if it does not fit.

    `place` is where the data is in the file, such as `day`, and begins the path in the error.
    """
    return typing.cast(T, _decode(kind, content, place))


def _decode(kind: Any, content: Any, place: str) -> Any:
    try:
        return _convert(kind, content, place)
    except Damaged:
        raise
    except (TypeError, ValueError, KeyError, AttributeError, OverflowError):
        raise Damaged(place) from None


def _convert(kind: Any, content: Any, place: str) -> Any:
    """Convert JSON data to the type `kind`.

    Raises TypeError, ValueError or the like if it cannot. `place` is where the data is in the file,
    such as `day.start`, for error messages.
    """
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
    """Build the dataclass `kind` from a JSON object.

    `place` is where the object is in the file, for error messages.
    """
    values = {}
    for key, item in content.items():
        # A mistyped key is refused: skipping it would drop a rule in silence.
        if (field := _fields(kind).get(key)) is None:
            raise Damaged(f"{place}.{key}")
        item = parse_clock(item) if field.clock and item is not None else item
        values[field.name] = _decode(field.hint, item, f"{place}.{key}")
    return kind(**values)


class _Field(NamedTuple):
    """A stored field of a dataclass: its name, type and default, and whether it is a clock time."""

    name: str
    hint: Any
    default: Any
    clock: bool


@cache
def _fields(kind: Any) -> dict[str, _Field]:
    """Return a dataclass's fields by their JSON keys.

    Raises LookupError if the table of keys, `FORMS`, does not list exactly those fields.
    """
    hints = typing.get_type_hints(kind)
    # A field that equality ignores is no part of the record's value, and is not stored.
    defaults = {field.name: field.default for field in dataclasses.fields(kind) if field.compare}
    keys = {key.field or key.name: key for key in FORMS.get(kind, ())}
    if unmatched := keys.keys() ^ defaults.keys():
        raise LookupError(f"{kind.__name__} and its stored form differ in {sorted(unmatched)}.")
    return {
        key.name: _Field(name, hints[name], defaults[name], key.clock) for name, key in keys.items()
    }
