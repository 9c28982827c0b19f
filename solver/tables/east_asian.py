"""How surprising some words are as Chinese, Japanese or Korean, in bits.

Each national standard puts its everyday characters in one block, and text in the wrong code page
strays from it.
"""

import re
import unicodedata
from collections.abc import Iterable

from solver.tables.alphabets import ASCII_BITS, UNHEARD_OF

_FREQUENT, _EVERYDAY, _RARE, _KANA, _HALF_WIDTH, _SIGN = 8.0, 12.5, 17.0, 7.0, 7.5, 9.0
_BESIDE_LATIN, _ALONE = 5.0, 3.0
# The narrower standard, the first and last codes of its everyday block, and of its rare one.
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
# A Korean syllable is a consonant, a vowel and perhaps another consonant.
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
_RARE_JAMO, _SYLLABLE = 8.0, 1.0


def east_asian_bits(words: Iterable[str], encoding: str) -> float:
    bits = 0.0
    for word in words:
        if encoding == "gb18030":
            word, accents = _PINYIN.subn("e", word)
            bits += ASCII_BITS * accents
        rest, voiced = _VOICED.subn("", word)
        bits += sum(_character_bits(character, encoding) for character in rest) + 2 * voiced
        bits += _BESIDE_LATIN * len(_LATIN_BESIDE.findall(word)) + _ALONE * len(_LONE.findall(word))
    return bits


def _character_bits(character: str, encoding: str) -> float:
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
        return 2 * UNHEARD_OF if unicodedata.category(character)[0] == "C" else UNHEARD_OF + _SIGN
    standard, first, last, last_rare = _BLOCKS[encoding]
    code = int.from_bytes(character.encode(standard, "ignore"))
    if first <= code <= last:
        return _FREQUENT if character in _FREQUENT_CHARACTERS else _EVERYDAY
    if character in _FREQUENT_CHARACTERS and encoding == "gb18030":  # a traditional form
        return _EVERYDAY
    return _RARE if last < code <= last_rare else UNHEARD_OF
