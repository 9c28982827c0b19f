"""A random booking, in a random format, encoding, language and layout, reads back or asks."""

import csv
import io

from hypothesis import given, settings
from hypothesis import strategies as st

from solver.columns import ReadOptions
from solver.importing import examine_patients, new_hospital
from solver.tables import open_bytes
from tests.table_files import FORMATS

HOSPITAL = new_hospital()
# The headers, the usual code page and some text.
LANGUAGES = [
    ("Case ID|Operation|Consultant|Theatre|Start|Duration|Comments|ASA", "cp1252", "Café diet"),
    ("Episodio|Intervención|Cirujano|Quirófano|Hora|Duración|Notas|ASA", "cp1252", "Niño pequeño"),
    ("Atendimento|Cirurgia|Cirurgião|Sala|Início|Duração|Obs|ASA", "cp1252", "REDUÇÃO"),
    ("Nosologico|Intervento|Chirurgo|Sala|Ora|Durata|Note|ASA", "cp1252", "Mobilità"),
    ("Fall-Nr.|Eingriff|Operateur|Saal|Beginn|Dauer|Bemerkung|ASA", "cp1252", "Hüfte"),
    ("N° séjour|Acte|Chirurgien|Salle|Heure|Durée|Remarques|ASA", "cp1252", "Exérèse"),
    ("编号|手术名称|主刀医生|手术间|开始时间|预计时长|备注|ASA", "gb18030", "胆囊切除术"),
    ("編號|手術名稱|主刀醫師|手術間|開始時間|預計時長|備註|ASA", "cp950", "膽囊切除術"),
]
CASES = st.tuples(
    st.sampled_from(["Oak", "Elm, Ann", "Dr Ash"]),
    st.integers(1, 4),
    st.integers(7 * 60, 17 * 60),
    st.integers(30, 300),
    st.booleans(),
)


def as_text(rows, separator, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


@settings(max_examples=60)
@given(
    st.sampled_from(LANGUAGES),
    st.lists(CASES, min_size=1, max_size=5),
    st.permutations(range(8)),
    st.sampled_from([*FORMATS, ",", ";", "\t"]),
    st.sampled_from([None, "utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from([[], [["List"], [""]]]),
)
def test_any_booking_reads_back_the_same_or_asks(language, cases, order, form, encoding, title):
    headers, code_page, words = language
    rows = [headers.split("|")]
    expected = []
    for number, (surgeon, room, start, minutes, noted) in enumerate(cases):
        clock, notes = "{:02}:{:02}".format(*divmod(start, 60)), words * noted
        rows.append([f"00{number}", words, surgeon, room, clock, minutes, notes, "II"])
        expected.append((f"00{number}", words, (surgeon,), f"OR {room}", start, minutes, notes))
    rows = title + [[row[column] for column in order] for row in rows]
    encoding = encoding or code_page
    data = as_text(rows, form, encoding) if isinstance(form, str) else form({"List": rows})

    source = open_bytes(data)
    if source.doubts:
        assert encoding in dict(source.doubts)
        source = open_bytes(data, encoding)
    patients = examine_patients(source, ReadOptions(), HOSPITAL).conclude().patients
    assert expected == [
        (p.id, p.procedure, p.surgeons, p.booked_room, p.booked_start, p.surgery.likely, p.notes)
        for p in patients
    ]
    assert {patient.extras for patient in patients} == {(("ASA", "II"),)}
