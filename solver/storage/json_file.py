"""A JSON file that names its format and version."""

import json
from typing import Any

from solver.disk import FilePath, read_bytes, write_atomically
from solver.language import tr
from solver.model import InputError, refusal

_WIDTH = 100


def write_stored(path: FilePath, name: str, version: int, content: dict[str, Any]) -> None:
    text = _layout({"format": name, "version": version, **content}, "") + "\n"
    write_atomically(path, text.encode("utf-8", "replace"))


def read_stored(path: FilePath, name: str, version: int) -> tuple[int, dict[str, Any]]:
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
