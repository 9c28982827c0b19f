"""A random list, in a random format, encoding, language and layout, reads back the same or asks."""

import csv
import datetime
import io
import random

import pytest

from solver.model import InputError
from solver.tables import open_bytes
from tests.legacy_lists import LANGUAGES
from tests.table_files import FORMATS, WORKBOOKS, Padded, shown, web_page

# The headers of id, surgeon, procedure and surgery; a total; and 1 h 30 min.
WORDS = {
    "en": ("Case ID|Surgeon|Procedure|Duration", "Total", "{} hours {} minutes"),
    "es": ("Nº caso|Cirujano|Procedimiento|Duración", "Total general", "{} horas y {} minutos"),
    "pt": ("Atendimento|Cirurgião|Procedimento|Duração", "Soma", "{} horas e {} min"),
    "it": ("ID intervento|Chirurgo|Intervento|Durata", "Totale", "{} ore e {} minuti"),
    "de": ("Fall-Nr.|Operateur|Eingriff|Dauer", "Summe", "{} Std. {} Min."),
    "fr": ("N° séjour|Chirurgien|Intervention|Durée", "Total général", "{} heures {}"),
    "zh": ("编号|主刀医生|手术名称|手术时长", "合计", "{}小时{}分钟"),
    "zh-TW": ("編號|主刀醫師|手術名稱|手術時長", "Total", "{}小時{}分鐘"),
}


def random_list(dice, language):
    surnames, procedures = language.surnames.split("|"), language.procedures.split("|")
    numbers = dice.sample(range(1, 9999), dice.randint(1, 8))
    return [
        (Padded(number, 6), dice.choice(surnames), dice.choice(procedures), dice.randint(20, 280))
        for number in numbers
    ]


def laid_out(dice, cases, words):
    headers, total, spelt = words
    duration = dice.choice(
        [
            int,
            lambda minutes: datetime.timedelta(minutes=minutes),
            lambda minutes: spelt.format(*divmod(minutes, 60)),
            lambda minutes: f"{minutes - 10}/{minutes}/{minutes + 15}",
        ]
    )
    header = dice.choice([str, str.upper])(headers).split("|")
    rows = [header, *([*case[:3], duration(case[3])] for case in cases)]
    if dice.random() < 0.3:
        rows.append([None, total, None, duration(sum(case[3] for case in cases))])
    if dice.random() < 0.3:
        rows.insert(dice.randint(1, len(rows)), [None] * 4)
    order, margin = dice.sample(range(4), 4), [None] * dice.choice([0, 0, 1])
    if rows[-1][1] == total or rows[-2][1] == total:  # its label comes before its figure
        order.sort(key=lambda column: column == 3)
    title = dice.choice([[], [], [["Operating list"], []]])
    return title + [margin + [row[column] for column in order] for row in rows]


def saved(dice, rows, code_page):
    write = dice.choice([*FORMATS, None, None, None, None])
    if write in WORKBOOKS:
        return write({"Hidden": [["id", "surgery"], [1, 60]], "List": rows})
    encoding = dice.choice(["utf-8", "utf-16", code_page, code_page, code_page])
    if write is web_page:
        return web_page({"List": rows}, encoding)
    text = io.StringIO()
    style = {"delimiter": dice.choice(",;\t|"), "lineterminator": dice.choice(["\n", "\r\n"])}
    writer = csv.writer(text, quoting=dice.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]), **style)
    writer.writerows(map(shown, row) for row in rows)
    return text.getvalue().encode(encoding)


def check_a_list(read, seed):
    dice = random.Random(seed)
    code = dice.choice(list(LANGUAGES))
    language = LANGUAGES[code]
    cases = random_list(dice, language)
    data = saved(dice, laid_out(dice, cases, WORDS.get(code, WORDS["en"])), language.encoding)
    answer = None
    if doubts := open_bytes(data).doubts:
        with pytest.raises(InputError, match="encoding"):
            read(data)
        assert language.encoding in [choice.encoding for choice in doubts]
        answer = language.encoding
    patients = read(data, encoding=answer).patients
    found = [(p.id, *p.surgeons, p.procedure, p.surgery.likely) for p in patients]
    assert found == [(shown(case[0]), *case[1:]) for case in cases], f"seed {seed}"


def test_any_list_reads_back_the_same_or_asks(read):
    for seed in range(150):
        check_a_list(read, seed)


@pytest.mark.parametrize(
    "label",
    ["Summe Saal 1", "Saal 1 Gesamt", "Total de cirugías", "Totale:", "Sous-total", "Moyenne"],
)
def test_totals_in_other_languages_are_no_patients(read, label):
    text = f"id;procedure;surgery\n1;Tiroidectomia totale;60\n2;Totale Hüfte;90\n{label};;150"
    assert [patient.id for patient in read(text).patients] == ["1", "2"]
