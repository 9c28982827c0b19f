import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QLocale

from surgsched_gui import language

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="session")
def translate():
    """The script that keeps the catalogues. Its folder is no package."""
    return SimpleNamespace(**runpy.run_path(str(ROOT / "build" / "translate.py")))


@pytest.fixture(autouse=True)
def english_afterwards(qapp):
    locale = QLocale()
    yield
    language.apply_language(language.ENGLISH)
    QLocale.setDefault(locale)


@pytest.fixture
def chinese_font(monkeypatch):
    """Texts can be compared on a machine that could not draw them."""
    monkeypatch.setattr(language, "has_chinese_font", lambda: True)


@pytest.fixture
def chinese(chinese_font):
    language.apply_language(language.CHINESE)
