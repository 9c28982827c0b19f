"""Files shipped with the program: icons, examples, translations and the manual."""

from pathlib import Path


def resource_path(*parts: str) -> Path:
    return Path(__file__).parent.joinpath(*parts)
