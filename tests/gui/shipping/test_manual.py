import re

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextDocument

from resources import resource_path
from surgsched_gui import language
from surgsched_gui.manual import Manual, show_manual
from surgsched_gui.window import MainWindow

LANGUAGES = language.ENGLISH, language.CHINESE


def source(code):
    return resource_path("manual", code, "index.html").read_text(encoding="utf-8")


def bold(code):
    return set(re.findall("<b>(.+?)</b>", source(code)))


def as_shown(text):
    return re.sub(r"\(&.\)|[&…]", "", text)


def test_f1_opens_one_manual(qtbot):
    window = MainWindow()
    qtbot.addWidget(window)
    with qtbot.waitActive(window):
        window.show()
    qtbot.keyClick(window, Qt.Key.Key_F1)
    (manual,) = window.findChildren(Manual)
    assert manual.isVisible()
    assert show_manual(window) is manual
    assert "Plan the day" in manual.page.toPlainText()


@pytest.mark.parametrize(("code", "words"), [("en", "Risk"), ("zh_CN", "风险")])
def test_the_manual_follows_the_language_and_its_pictures_fit(qtbot, chinese_font, code, words):
    language.apply_language(code)
    window = MainWindow()
    qtbot.addWidget(window)
    page = show_manual(window).page
    assert words in page.toPlainText()
    names = re.findall(r'<img src="(.+?)"', source(code))
    assert set(names) == {file.name for file in resource_path("manual", code).glob("*.png")}
    for name in names:
        picture = page.loadResource(QTextDocument.ResourceType.ImageResource.value, QUrl(name))
        assert 200 < picture.deviceIndependentSize().width() <= page.viewport().width()


@pytest.mark.parametrize("code", LANGUAGES)
def test_links_stay_on_the_page(code):
    anchors = [f"#{name}" for name in re.findall(r'<a name="(.+?)"', source(code))]
    assert re.findall(r'<a href="(.+?)"', source(code)) == anchors != []


@pytest.mark.parametrize("code", LANGUAGES)
def test_what_the_manual_puts_in_bold_is_in_the_window(translate, code):
    catalogue = translate.read_catalogue(translate.CATALOGUES[0])
    texts = catalogue if code == language.ENGLISH else catalogue.values()
    assert bold(code) - set(map(as_shown, texts)) == set()


def test_both_manuals_name_the_same_controls(translate):
    catalogue = translate.read_catalogue(translate.CATALOGUES[0])
    english, chinese = map(bold, LANGUAGES)
    pairs = [(as_shown(text), as_shown(translated)) for text, translated in catalogue.items()]
    assert english - {en for en, zh in pairs if zh in chinese} == set()
    assert chinese - {zh for en, zh in pairs if en in english} == set()


def test_both_manuals_have_the_same_sections_and_pictures():
    english, chinese = (re.findall(r'(?:name|src)="(.+?)"', source(code)) for code in LANGUAGES)
    assert english == chinese != []
