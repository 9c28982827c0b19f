"""Scoring how surprising some words are as Chinese, Japanese or Korean, to guess an encoding.

A score is in bits, and the lower it is, the likelier the text. Each national standard puts its
everyday characters in one block, and text in the wrong code page strays from it.
"""

import re
import unicodedata
from collections.abc import Iterable

from solver.tables.alphabets import ASCII_BITS, UNHEARD_OF

# What each thing adds to the score, in bits.
_FREQUENT = 8.0  # one of `_FREQUENT_CHARACTERS`
_EVERYDAY = 12.5  # any other character of the standard's everyday block
_RARE = 17.0  # a character of the standard's rare block
_KANA = 7.0  # a Japanese syllable
_HALF_WIDTH = 7.5  # a Japanese syllable in its half-width form
_VOICING = 2.0  # a half-width voicing sign or small kana, after a syllable that can take it
_SIGN = 9.0  # a punctuation sign
_BESIDE_LATIN = 5.0  # extra for a Latin letter that touches a character outside ASCII
_ALONE = 3.0  # extra for a character outside ASCII that has no other beside it
_SYLLABLE = 1.0  # a Korean syllable, before its letters are counted
_RARE_JAMO = 8.0  # a Korean letter that is not in `_JAMO_BITS`
_NOT_PRINTABLE = 2 * UNHEARD_OF  # a control, private or unassigned character

# For each encoding: the narrower standard within it, the first and last codes of that standard's
# everyday block, and the last code of the rare block that follows.
_BLOCKS = {
    "gb18030": ("gb2312", 0xB0A1, 0xD7F9, 0xF7FE),
    "cp950": ("cp950", 0xA440, 0xC67E, 0xF9DC),
    "cp932": ("cp932", 0x889F, 0x9872, 0xEAA4),
    "cp949": ("euc-kr", 0xCAA1, 0xCAA1, 0xFDFE),
}
# Surnames, and the words of an operating list, in each way of writing them.
_FREQUENT_CHARACTERS = frozenset(
    "王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林高罗羅郑鄭梁谢謝宋唐许許韩韓冯馮邓鄧曹"
    "彭曾田董潘袁蔡蒋蔣余于杜叶葉程魏苏蘇吕呂丁任沈姚江洪邱廖山川中村本井木藤佐小大野原松"
    "一二三四五六七八九十上下左右前后後内內外全部双雙单單侧側男女年月日时時分间間号號名姓称稱"
    "手术術切除摘修补補置换換植入取出引流穿刺吻合固定成形检檢查镜鏡开開放根治造影缝縫麻醉"
    "医醫生师師主刀患者病人室科房床台急诊診断斷期备備注预預计計编編长長恢复復准準"
    "头頭颈頸胸腹腔心肺肝胆膽囊胃肠腸肾腎脑腦眼耳鼻喉口骨折关關节節膝肩腰椎血管尿道子宫宮"
    "卵巢乳腺甲状狀皮肤膚肿腫瘤癌结結石动動静靜脉脈经經性物体體白产產工的不有无無是和及"
)
_PUNCTUATION = "、。，（）：；／－＋～・·\u3000ー々"
_TYPED_SIGN = re.compile("[０-ｚⅠ-Ⅻ①-⑩“”‘’—…°±×℃μαβ※★☆○●△▲√→【】「」《》！？＊＃]")
_PINYIN = re.compile("(?<=[A-Za-z])[àáèéêìíòóùúü]|[àáèéêìíòóùúü](?=[a-z])")
_LATIN_BESIDE = re.compile(r"[A-Za-z](?=[^\x00-\x7f])|(?<=[^\x00-\x7f])[A-Za-z]")
_LONE = re.compile(r"(?<![^\x00-\x7f])[^\x00-\x7f](?![^\x00-\x7f])")
_VOICED = re.compile("(?<=[ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<=[ﾊ-ﾎ])ﾟ|(?<=[ｷｼﾁﾆﾋﾐﾘﾞﾟ])[ｬｭｮ]")
# The score of each Korean letter (jamo), in bits. A syllable is a consonant, a vowel and perhaps
# another consonant.
_JAMO_BITS = {
    jamo: bits
    for letters, bits in (
        ("ᄋᄀᄉᄌ", 2.6),
        ("ᄂᄃᄅᄆᄇᄒᄎ", 3.8),
        ("ᄏᄐᄑ", 5.5),
        ("ᅡᅵᅥᅩᅮᅳ", 2.8),
        ("ᅢᅦᅧᅪ", 4.2),
        ("ᅣᅭᅲᅴᅬᅯᅱᅨ", 6.0),
        ("ᆫᆼᆯᆨ", 2.3),
        ("ᆷᆸ", 3.8),
    )
    for jamo in letters
}


def east_asian_bits(words: Iterable[str], encoding: str) -> float:
    """Return how surprising the words are, in bits, as text in this East Asian encoding."""
    bits = 0.0
    for word in words:
        if encoding == "gb18030":
            word, accents = _PINYIN.subn("e", word)
            bits += ASCII_BITS * accents
        rest, voiced = _VOICED.subn("", word)
        bits += sum(_character_bits(character, encoding) for character in rest) + _VOICING * voiced
        bits += _BESIDE_LATIN * len(_LATIN_BESIDE.findall(word)) + _ALONE * len(_LONE.findall(word))
    return bits


def _character_bits(character: str, encoding: str) -> float:
    """Return how surprising one character is, in bits, in text of this encoding."""
    if character.isascii():
        return ASCII_BITS
    if character in _PUNCTUATION:
        return _SIGN
    if _TYPED_SIGN.match(character):
        return _EVERYDAY
    if "가" <= character <= "힣":
        return (
            _SYLLABLE
            + sum(
                _JAMO_BITS.get(jamo, _RARE_JAMO) for jamo in unicodedata.normalize("NFD", character)
            )
            + _SIGN * (len(character.encode("euc-kr")) > 2)
        )
    if encoding == "cp932" and "ぁ" <= character <= "ヶ":
        return _KANA
    if "ｦ" <= character <= "ﾟ":
        return _HALF_WIDTH if "ｯ" <= character <= "ﾝ" else _EVERYDAY
    if unicodedata.category(character) != "Lo":
        return _NOT_PRINTABLE if unicodedata.category(character)[0] == "C" else UNHEARD_OF + _SIGN
    standard, first, last, last_rare = _BLOCKS[encoding]
    code = int.from_bytes(character.encode(standard, "ignore"))
    if first <= code <= last:
        return _FREQUENT if character in _FREQUENT_CHARACTERS else _EVERYDAY
    if character in _FREQUENT_CHARACTERS and encoding == "gb18030":  # a traditional form
        return _EVERYDAY
    return _RARE if last < code <= last_rare else UNHEARD_OF
