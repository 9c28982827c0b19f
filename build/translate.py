"""Brings the Qt Linguist files in line with the source, and compiles them.

Run it after changing a text, translate what it lists (Qt Linguist or any editor), and run it again.
Qt's lupdate looks only for Qt's own `tr`, which the solver cannot use, so this finds the texts.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import PySide6

ROOT = Path(__file__).resolve().parent.parent
CATALOGUES = sorted((ROOT / "resources" / "translations").glob("*.ts"))
CONTEXT = "SurgSched"
_TEXTS_IN_CALL = {"tr": 1, "trn": 2}
_NOT_TRANSLATED = "solver/cli/", "solver/language.py"


def find_texts(root: Path = ROOT) -> dict[str, str]:
    """Each text, with the first file that uses it."""
    found: dict[str, str] = {}
    for path in sorted([*root.glob("solver/**/*.py"), *root.glob("surgsched_gui/**/*.py")]):
        name = path.relative_to(root).as_posix()
        if not name.startswith(_NOT_TRANSLATED):
            for text in _texts_in(path):
                found.setdefault(text, name)
    return found


def read_catalogue(path: Path) -> dict[str, str]:
    """An unfinished translation counts as none."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
        if message.find("translation[@type]") is None
    }


def write_catalogue(path: Path, texts: dict[str, str], translations: dict[str, str]) -> None:
    catalogue = ElementTree.Element("TS", version="2.1", language=path.stem.split("_", 1)[1])
    context = ElementTree.SubElement(catalogue, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(catalogue)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ElementTree.tostring(catalogue, 'unicode')}\n", "utf-8", newline="\n")


def _texts_in(path: Path) -> Iterator[str]:
    calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        count = _TEXTS_IN_CALL.get(call.func.id, 0) if isinstance(call.func, ast.Name) else 0
        for text in call.args[:count]:
            if not (isinstance(text, ast.Constant) and isinstance(text.value, str)):
                raise ValueError(f"{path}:{text.lineno}: only a string literal can be translated")
            yield text.value


def main() -> int:
    texts, missing = find_texts(), 0
    for path in CATALOGUES:
        translations = read_catalogue(path)
        write_catalogue(path, texts, translations)
        lrelease = Path(PySide6.__file__).parent / "lrelease"
        subprocess.run([lrelease, "-silent", path], check=True)
        for text, file in texts.items():
            if not translations.get(text):
                print(f"{path.name} lacks {text!r} ({file})")
                missing += 1
    return 1 if missing else 0


if __name__ == "__main__":
    sys.exit(main())
