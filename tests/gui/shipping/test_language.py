import re
from string import Formatter

import pytest
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QDialogButtonBox, QLabel, QMenu

from solver import InputError, read_day
from solver.language import tr, trn
from solver.model import format_duration
from solver.tables import parse_duration
from surgsched_gui import language
from surgsched_gui.window import MainWindow

REMEDY = "run `python build/translate.py`, translate what it lists, and run it again"


@pytest.fixture(scope="module")
def texts(translate):
    return translate.find_texts()


@pytest.fixture(scope="module")
def catalogue(translate):
    (path,) = translate.CATALOGUES
    return translate.read_catalogue(path)


@pytest.fixture
def window(qtbot):
    def make():
        window = MainWindow()
        qtbot.addWidget(window)
        return window

    return make


def fields(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


def test_every_text_is_translated(texts, catalogue):
    assert [text for text in texts if not catalogue.get(text)] == [], REMEDY


def test_no_translation_is_stale(texts, catalogue):
    assert [text for text in catalogue if text not in texts] == [], REMEDY


def test_translations_keep_their_fields(catalogue):
    assert [text for text, done in catalogue.items() if fields(text) != fields(done)] == []


def test_the_compiled_catalogue_is_up_to_date(translate, catalogue):
    translator = QTranslator()
    assert translator.load(str(translate.CATALOGUES[0].with_suffix(".qm")))
    compiled = {text: translator.translate(language.CONTEXT, text) for text in catalogue}
    assert compiled == catalogue, REMEDY


def test_texts_are_found_in_both_forms_and_must_be_literals(translate, tmp_path):
    source = tmp_path / "solver" / "words.py"
    source.parent.mkdir()
    source.write_text('tr("One " "text", x=tr("Inner"))\ntrn("{n} bed", "{n} beds", 2)')
    assert set(translate.find_texts(tmp_path)) == {"One text", "Inner", "{n} bed", "{n} beds"}
    source.write_text('tr(f"{x} beds")')
    with pytest.raises(ValueError, match=r"words\.py:1"):
        translate.find_texts(tmp_path)


def test_an_unfinished_translation_counts_as_missing(translate, tmp_path):
    path = tmp_path / "surgsched_zh_CN.ts"
    translate.write_catalogue(path, {"Bed": "a.py", "<New>": "a.py"}, {"Bed": "床位", "Old": "旧"})
    assert translate.read_catalogue(path) == {"Bed": "床位"}


@pytest.mark.parametrize(
    ("preferred", "expected"),
    [
        (["zh-Hans-CN", "en-US"], "zh_CN"),
        (["en-US", "zh-CN"], "en"),
        (["ja-JP", "zh-CN"], "zh_CN"),
        (["de-DE"], "en"),
        (["C"], "en"),
    ],
)
def test_the_first_known_language_of_the_system_wins(preferred, expected):
    assert language.language_for(preferred) == expected


def test_chinese_reaches_the_solver_and_qt_itself_and_goes_again(chinese):
    assert trn("{n} bed", "{n} beds", 3) == "3 张床位"
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert "取消" in box.buttons()[0].text()
    assert QLocale().language() == QLocale.Language.Chinese
    language.apply_language(language.ENGLISH)
    assert tr("Plan the day") == "Plan the day"


def test_bad_input_is_explained_in_chinese(chinese, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("id,preop,surgery,recovery\nA,10,60,20\nB,10,soon,20\n")
    with pytest.raises(InputError, match="第 3 行，“surgery”列：“soon”不是时长"):
        read_day(path, rooms=1, beds=1)


@pytest.mark.parametrize("minutes", [45, 120, 95])
def test_a_duration_shown_in_chinese_can_be_typed_back(chinese, minutes):
    assert parse_duration(format_duration(minutes)) == minutes


def test_without_a_chinese_font_the_window_stays_readable(monkeypatch):
    monkeypatch.setattr(language, "has_chinese_font", lambda: False)
    language.apply_language(language.CHINESE)
    assert tr("Plan the day") == "Plan the day"


def test_the_menu_remembers_the_choice_for_the_next_start(chinese_font, window, boxes):
    assert language.chosen_language() == language.SYSTEM
    shown = window()
    next(a for a in shown.findChildren(QAction) if a.text() == "简体中文").trigger()
    assert language.chosen_language() == language.CHINESE
    assert "next start" in boxes.texts[0]


def test_no_english_or_access_key_is_left_on_the_chinese_window(chinese, window):
    shown = window()
    shown.files.new_day()
    buttons = [button.text() for button in shown.findChildren(QAbstractButton)]
    others = [label.text() for label in shown.findChildren(QLabel)]
    others += [action.text() for menu in shown.findChildren(QMenu) for action in menu.actions()]
    words = {word for text in buttons + others for word in re.findall("[A-Za-z]{3,}", text)}
    assert words <= {"SurgSched", "Excel", "CSV", "PDF", "PNG", "English", "Language", "Bed"}
    assert [text for text in buttons if re.search(r"\([A-Z]\)", text)] == []
