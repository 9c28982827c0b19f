import random

import pytest

from solver.tables import open_bytes
from tests.legacy_lists import LANGUAGES, legacy_list


def readings(data):
    """The text that is taken, or each that the user is offered."""
    source = open_bytes(data)
    names = [choice.encoding for choice in source.doubts] or [source.encoding]
    return [data.decode(name, "replace") for name in names]


@pytest.mark.parametrize("language", LANGUAGES.values(), ids=LANGUAGES)
def test_a_list_reads_right_and_only_the_shortest_may_ask(language):
    dice = random.Random(1)
    for rows in [1, 2, 10] * 4:
        text = legacy_list(dice, language, rows)
        found = readings(text.encode(language.encoding))
        assert found == [text] if rows == 10 else text in found
        assert readings(text.encode()) == [text]


@pytest.mark.parametrize(
    "text", ["REDUÇÃO", "CORREÇÕES", "GRÖßE", "AÑO", "MÜLLER", "EXÉRÈSE", "CANTÙ"]
)
def test_western_capitals_are_not_chinese(text):
    assert readings(f"id,name\n1,{text}".encode("cp1252")) == [f"id,name\n1,{text}"]


def test_a_doubt_shows_each_reading_and_a_choice_ends_it():
    data = "id,name\n1,КИМ".encode("cp1251")
    source = open_bytes(data)
    assert set(source.doubts) == {("cp1251", "КИМ"), ("cp932", "ﾊﾈﾌ")}
    assert "“КИМ” (cp1251)" in str(source.question())
    assert open_bytes(data, "cp1251").question() is None


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Müller,Hüfte\n2,Größe,Gefäß", "cp850"), ("Иванов,Удаление грыжи", "cp866")],
)
def test_a_code_page_that_is_not_on_offer_is_asked_about(text, encoding):
    assert open_bytes(f"id,name,procedure\n1,{text}".encode(encoding)).doubts


def test_a_stray_byte_does_not_turn_utf8_into_another_encoding():
    data = "id,name\n1,Müller Schäfer Köhler\n2,".encode() + b"Andr\xe9"
    assert open_bytes(data).encoding == "utf-8"


@pytest.mark.parametrize("text", ["Müller,Cholécystectomie", "★张三,“胃镜”±活检", "Smith,Hip（L）"])
def test_accents_and_signs_saved_by_a_chinese_excel(text):
    assert readings(f"name,procedure\n{text}".encode("gbk")) == [f"name,procedure\n{text}"]
