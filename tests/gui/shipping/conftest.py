import importlib.util
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale

from surgsched_gui import language

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="session")
def translate():
    """The script that keeps the catalogues. Its folder is no package."""
    spec = importlib.util.spec_from_file_location("translate", ROOT / "build" / "translate.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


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
