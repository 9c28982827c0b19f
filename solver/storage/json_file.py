"""A JSON file that names its format and version."""

import json
from typing import Any

from solver.disk import FilePath, read_bytes, write_atomically
from solver.language import tr
from solver.model import InputError, refusal

_WIDTH = 100
"""The most characters, with its indent, of a list or object that is kept on one line."""


def write_stored(path: FilePath, name: str, version: int, content: dict[str, Any]) -> None:
    """Save `content` as JSON under this format name and version, replacing the file atomically."""
    text = _layout({"format": name, "version": version, **content}, "") + "\n"
    write_atomically(path, text.encode("utf-8", "replace"))


def read_stored(path: FilePath, name: str, version: int) -> tuple[int, dict[str, Any]]:
    """Return the version and content of a JSON file in the format `name`.

    Raises InputError if the file is damaged, in another format, or newer than `version`.
    """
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
    """Return the InputError that says that the file is damaged at this place."""
    message = tr(
        "{path} is damaged, or is not this kind of SurgSched file (at {place}).",
        path=path,
        place=place,
    )
    return refusal(message)


def _layout(content: Any, indent: str) -> str:
    """Format data as indented JSON, keeping short lists and objects on one line."""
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
