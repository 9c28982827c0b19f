"""Every column of a list arrives, in its field or as text."""

import datetime
from dataclasses import replace

import pytest

from solver.columns import PATIENTS, ReadOptions, find_layout
from solver.exports import write_patients, write_plan
from solver.importing import learn, read_patients
from solver.learning import Hospital
from solver.model import Day, Fuzzy, InputError, ListPosition, Settings, Status, numbered_resources
from solver.planners import solve
from solver.tables import open_bytes

ROOMS = Hospital(numbered_resources(3, 3))
SYSTEM = (
    "Log ID,MRN,Theatre,Scheduled Start,Wheels In,Specialty,Procedure,Laterality,Anaesthetist,"
    "Staff,List position,Ward,Allergies,Comments,Duration,ASA,,ASA\n"
    "A1,77,2,8:30 AM,08:41,Eyes,Cataract,Left,Dr Ash,Nurse|Porter,First,7 East,Latex,Deaf,"
    "30,2,x,3\n"
    "A2,77,2,to follow,,Eyes,Cataract,Right,,,,,None,,30,,,"
)


def column(imported, field):
    return [getattr(patient, field) for patient in imported.patients]


def planned(day):
    return solve(day, settings=Settings(algorithm="sst")).plan


def minutes(imported):
    return [surgery.likely for surgery in column(imported, "surgery")]


def test_known_columns_get_their_field_and_the_rest_travel(read, notes):
    first, second = read(SYSTEM, ROOMS).patients
    assert (first.booked_room, first.booked_start, first.rooms) == ("OR 2", 510, ())
    assert (first.service, first.side, first.ward) == ("Eyes", "Left", "7 East")
    assert (first.anaesthetists, first.staff) == (("Dr Ash",), ("Nurse", "Porter"))
    assert (first.turn, first.alerts, first.notes) == (ListPosition.FIRST, "Latex", "Deaf")
    assert dict(first.extras) == {
        **{"MRN": "77", "Wheels In": "08:41", "ASA": "2", "Column Q": "x", "ASA (R)": "3"}
    }
    assert (second.booked_start, second.alerts) == (None, "")
    assert second.extras == (("MRN", "77"), ("Scheduled Start", "to follow"))
    assert "Kept as text with each patient: Wheels In, ASA, Column Q, ASA (R)." in notes


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_our_own_exports_read_back_the_same(read, tmp_path, suffix):
    day = Day(read(SYSTEM, ROOMS).patients, ROOMS.resources)
    odd = (("id", "a"), ("surgery_start_likely", "b"), ("Surgeon 2", "c"), ("Comments", "d"))
    day = replace(day, patients=(*day.patients, replace(day.patients[1], id="A3", extras=odd)))
    day = day.with_patient("A3", booked_room=None, person="", alerts="no")
    path = tmp_path / f"out{suffix}"
    write_patients(day, path)
    assert read_patients(path, hospital=ROOMS).patients == day.patients
    day = day.with_patient("A1", turn=ListPosition.ANY)
    write_plan(planned(day), path)
    assert set(read_patients(path, hospital=ROOMS).patients) == set(day.patients)


def test_the_rooms_of_an_exported_plan_can_be_kept(read, tmp_path):
    plan = planned(Day(read("id,room,surgery\n1,3,60\n2,3,60").patients, ROOMS.resources))
    write_plan(plan, tmp_path / "plan.csv")
    kept = read((tmp_path / "plan.csv").read_bytes(), ROOMS, keep_rooms=True).patients
    assert {p.id: p.rooms for p in kept} == {c.patient_id: (c.room,) for c in plan.cases}


def test_a_column_can_be_left_out(read):
    first = read(SYSTEM, left_out=frozenset(["MRN", "Q", "comments", 15, 17])).patients[0]
    assert (first.extras, first.notes) == ((("Wheels In", "08:41"),), "")


@pytest.mark.parametrize("field", PATIENTS.labels())
def test_every_field_can_be_given_a_column(field):
    layout = find_layout(
        open_bytes(b"id,surgery,Q\n1,60,"), PATIENTS, ReadOptions(columns={field: "Q"}), {}
    )
    assert layout.columns[field] == 2


def test_alerts_in_several_columns_and_as_ticks(read):
    content = "id,surgery,Latex allergy?,Infection,Notes,Remarks\n1,60,Y,MRSA,a,b\n2,60,N,,,b"
    imported = read(content)
    assert column(imported, "alerts") == ["Infection: MRSA; Latex allergy", ""]
    assert column(imported, "notes") == ["a; b", "b"]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("turn", ["last", "", "first"]),
        ("Position", ["Last on list", "-", "First - child"]),
        ("first,last", ["no,yes", ",", "x,"]),
        ("First case?,Last case?", ["0,1", "0,0", "1,0"]),
        ("台次", ["末台", "2", "首台"]),
    ],
)
def test_first_and_last_on_the_list(read, header, cells):
    rows = "".join(f"{n},60,{cell}\n" for n, cell in enumerate(cells))
    turns = {p.id: p.turn for p in read(f"id,surgery,{header}\n{rows}").patients}
    assert turns == {"0": ListPosition.LAST, "1": ListPosition.ANY, "2": ListPosition.FIRST}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id,surgery,turn\n1,60,soon", "column turn: “soon” is none of: first, last, any"),
        ("id,surgery,first,last\n1,60,y,y", "both first and last"),
        ("id,surgery,booked_start\n1,60,25:99", "Row 2, column booked_start"),
    ],
)
def test_wrong_turns_and_starts_are_named(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_header_of_several_meanings_is_read_by_its_cells(read):
    content = "id,surgery,Position,Order,Day,Tag,Staff?\n1,60,Prone,880123,Y,40771,Yes"
    (patient,) = read(content).patients
    assert [name for name, _ in patient.extras] == ["Position", "Order", "Day", "Tag", "Staff?"]


@pytest.mark.parametrize("header", ["Seq", "台次", "turn"])
def test_numbers_give_the_order_in_each_room(read, header):
    imported = read(f"id,room,{header},surgery\nb,1,10,60\nd,2,2,60\na,1,2,60\nc,2,1,60")
    assert column(imported, "id") == list("abcd")
    assert set(column(imported, "turn")) == {ListPosition.ANY}


@pytest.mark.parametrize(
    "content",
    [
        "id,Theatre,surgery\na,Theatre 1,60\nb,Theatre 01,60\nc,Theatre 3,60",
        "id,room,surgery\na,1.0,60\nb,1,60\nc,3.00,60",
        "id,手术间,surgery\na,1号间,60\nb,1号间,60\nc,3号间,60",
        "id,surgery\nTheatre 1\na,60\nb,60\nTheatre 3\nc,60",
        "Theatre,Start,id,surgery\n1,08:00,a,60\n,09:15,b,60\n3,08:00,c,60",
    ],
)
def test_booked_rooms_get_the_days_names(read, content):
    assert column(read(content, ROOMS), "booked_room") == ["OR 1", "OR 1", "OR 3"]


def test_what_happened_is_no_booking(read):
    (patient,) = read("id,room,Actual start,surgery\n1,1,08:12,60").patients
    assert (patient.booked_start, patient.extras) == (None, (("Actual start", "08:12"),))


@pytest.mark.parametrize(
    ("header", "cells", "name"),
    [
        ("Name,Surname", "Ann,Example", "Ann Example"),
        ("Patient,Surname", "Ann,Example", "Ann Example"),
        ("Last,First", "Example,Ann", "Ann Example"),
        ("Patient name,Last name", "Ann Example,Example", "Ann Example"),
        ("Surname,Forename,Middle name", "Example,Ann,Bea", "Ann Bea Example"),
        ("Name,Vorname", "Muster,Eva", "Eva Muster"),
        ("Apellido 1,Apellido 2,Nombre", "Prueba,Ejemplo,Ana", "Ana Prueba Ejemplo"),
        ("姓,名", "测,试甲", "测试甲"),
    ],
)
def test_a_name_in_several_columns(read, header, cells, name):
    assert column(read(f"id,{header},surgery\n1,{cells},60"), "name") == [name]


@pytest.mark.parametrize(
    "header",
    [
        *("Duration hours,Duration minutes", "Hours,Minutes", "Hrs,Min", "H,M", "小时,分钟"),
        *(
            "Est. time (h),Est. time (min)",
            "Dauer Std,Dauer Min",
            "Duration HH,Duration MM",
            "Duration,\n,h,min",
        ),
    ],
)
def test_hours_and_minutes_in_two_columns(read, header):
    assert minutes(read(f"id,{header}\n1,2,5\n2,0,45\n3,1,\n4,,20")) == [125, 45, 60, 20]


def test_hours_and_minutes_for_each_stage_in_a_history_or_said_twice(read, tmp_path):
    content = "id,PACU hours,PACU minutes,Surgery hours,Surgery minutes\n1,1,10,2,20"
    (patient,) = read(content).patients
    assert (patient.recovery.likely, patient.surgery.likely) == (70, 140)
    assert minutes(read("id,Hours,Minutes\n1,1.5,90\n2,0.33,20")) == [90, 20]
    (tmp_path / "past.csv").write_text("procedure,Hours,Minutes\nHip,1,40")
    assert learn(tmp_path / "past.csv").conclude().entries[0].surgery.likely == 100


def test_a_columns_letter_is_no_unit(read):
    assert minutes(read("1,,,,,,,15", header_row=0, columns={"id": "A", "surgery": "H"})) == [15]


def test_the_direction_of_priorities_is_said_and_can_be_turned(read, notes):
    rows = "\n1,60,1\n2,60,3\n3,60,\n4,60,urgent"
    assert column(read("id,surgery,priority" + rows), "priority") == [1, 3, 1, 3]
    assert not any("most urgent" in note for note in notes)
    content = "id,surgery,Urgency" + rows
    assert column(read(content), "priority") == [3, 1, 1, 3]
    assert any("Urgency: the lowest number is read as the most urgent" in n for n in notes)
    assert column(read(content, lowest_most_urgent=False), "priority") == [1, 3, 1, 3]
    hospital = Hospital(lowest_most_urgent={"list|id|surgery|urgency": False})
    assert column(read(content, hospital), "priority") == [1, 3, 1, 3]


@pytest.mark.parametrize(
    ("header", "second", "expected"),
    [
        *((h, 3, [3, 1]) for h in ("Prio", "Urgent level", "紧急程度", "Dringlichkeit")),
        *((h, 3, [1, 3]) for h in ("Priority", "Weight", "Urgency score", "优先级")),
        ("Urgency", 40, [1, 40]),
    ],
)
def test_1_is_the_most_urgent_only_of_a_few_ranks(read, header, second, expected):
    content = f"id,surgery,{header}\n1,60,1\n2,60,{second}"
    assert column(read(content, columns={"priority": header}), "priority") == expected


def test_an_allergy_outside_the_alerts_is_pointed_out(read, notes):
    rows = "\n1,60,Latex allergy,,\n2,60,N/A,青霉素过敏,\n3,60,MRSA,,MRSA"
    day = read("id,surgery,Notes,Other,Alerts" + rows)
    assert column(day, "notes") == ["Latex allergy", "N/A", "MRSA"]
    said = [note.partition(":")[0] for note in notes if "warning mark" in note]
    assert said == ["Notes, row 2", "Other, row 3"]


@pytest.mark.parametrize(
    ("content", "second"),
    [
        ("id,Weekday,surgery\n1,Mon,60\n2,Tuesday,60\n3,,60\n4,Monday PM,60", "tue"),
        ("id,Day,surgery\n1,1,60\n2,2,60\n3,2,60\n4,1,60", "Day 2"),
        ("id,Date,surgery\n1,Mon 6 May,60\n2,Mon 13 May,60\n3,Mon 13 May,60", "Mon 13 May"),
        ("id,星期,surgery\n1,周一,60\n2,星期二,60\n3,周二,60", "Tuesday"),
        ("id,Day,surgery\n1,6 May,60\n2,7 May,60\n3,7 May,60", "7 may"),
        ("id,Session,surgery\n1,Mon AM,60\n2,Tue AM,60\n3,Tue PM,60", "Tuesday"),
        ("id,Week,Day,surgery\n1,1,Mon,60\n2,2,Mon,60\n3,,Mon,60", "Mon 2"),
        ("Monday\nid,surgery\n1,60\nTuesday\n2,60\n3,60", "Tuesday"),
        ("id,surgery\nDay 1\n1,60\nDay 2\n2,60\n3,60", "2"),
    ],
)
def test_days_without_dates_are_not_merged(read, content, second):
    with pytest.raises(InputError, match="holds 2 days: "):
        read(content)
    assert column(read(content, day=second), "id") == ["2", "3"]
    with pytest.raises(InputError, match="No day is named Friday"):
        read(content, day="Friday")


def test_a_date_chooses_its_weekday(read):
    friday = datetime.date(2030, 2, 1)
    imported = read("id,Day,surgery\n1,Thu,60\n2,Fri,60", date=friday)
    assert (column(imported, "id"), imported.date) == (["2"], friday)


@pytest.mark.parametrize("content", ["surgery\n45\n70", "Start,End\n8:00,8:45\n9:00,10:10"])
def test_a_list_with_no_ids_is_numbered(read, content):
    imported = read(content)
    assert (column(imported, "id"), minutes(imported)) == (["1", "2"], [45, 70])


@pytest.mark.parametrize(
    "rows",
    [
        "Ann Example\tHip\tOak\t90\nBob Example\tKnee\tElm\t45",
        "7\tHernia repair\tOak\tLeft\tTheatre 1\t90\n8\tBiopsy\tElm\tRight\tTheatre 1\t45",
        "Dr Oak\tHernia repair\t1:30\nDr Elm\tBiopsy\t0:45",
        "OR 1\t08:00\tA7\tAnn Example\t61\tHernia repair\tOak\t90\n"
        "OR 1\t10:00\tA8\tBob Example\t47\tBiopsy\tElm\t45",
        "P1\tPatient 1\tHip\tSurgeon 1\tTheatre 1\t90\n"
        "P2\tPatient 2\tKnee\tSurgeon 2\tTheatre 1\t45",
    ],
)
def test_rows_with_no_header(read, notes, rows):
    imported = read(rows)
    assert minutes(imported) == [90, 45]
    assert column(imported, "procedure")[0] in ("Hip", "Hernia repair")
    assert column(imported, "surgeons")[0][0] in ("Oak", "Dr Oak", "Surgeon 1")
    assert notes[0].startswith("The rows have no header")


def test_three_rising_durations_with_no_header_are_the_surgerys(read):
    assert read("A\tHip\t60\t90\t120\nB\tEye\t10\t20\t45").patients[0].surgery == Fuzzy(60, 90, 120)


@pytest.mark.parametrize(
    ("header", "words"),
    [
        (
            "NHC;Paciente;Procedimiento;Cirujano/a;Pabellón;Hora de inicio;Tiempo estimado;"
            "Especialidad;Observaciones;Prioridad;Estado",
            "Preferente;Suspendida",
        ),
        (
            "Prontuário;Nome do paciente;Cirurgia;Cirurgião;Sala;Horário;Duração prevista (min);"
            "Especialidade;Observações;Prioridade;Situação",
            "Prioritária;Cancelada",
        ),
        (
            "N.;Paziente;Intervento;1° Operatore;Sala operatoria;Ora inizio;Durata intervento;"
            "Specialità;Note;Priorità;Stato",
            "Media;Annullato",
        ),
        (
            "Fallnummer;Patient;Geplanter Eingriff;1. Operateur;OP-Saal;Beginn;Geplante OP-Zeit;"
            "Fachabteilung;Bemerkung;Dringlichkeit;Status",
            "N4;abgesagt",
        ),
        (
            "N° dossier;Nom;Intervention;Chirurgien;Salle;Heure de début;Durée prévue;"
            "Spécialité;Commentaires;Priorité;Statut",
            "Moyenne;Annulée",
        ),
    ],
)
def test_other_languages(read, header, words):
    (p,) = read(f"{header}\n07;Test;Hip;Oak;2;08:30;90;Ortho;Deaf;{words}", ROOMS).patients
    assert (p.id, p.name, p.procedure, p.surgeons) == ("07", "Test", "Hip", ("Oak",))
    assert (p.booked_room, p.booked_start, p.surgery.likely) == ("OR 2", 510, 90)
    assert (p.service, p.notes, p.priority, p.status) == ("Ortho", "Deaf", 2, Status.CANCELLED)


def test_columns_chosen_in_an_older_release_gain_the_newer_fields(read):
    hospital = Hospital(
        column_mappings={"list|sak|lengd|allergies": {"id": 0, "surgery_likely": 1}}
    )
    assert column(read("Sak,Lengd,Allergies\n1,60,Latex", hospital), "alerts") == ["Latex"]


def test_a_spreadsheet_error_is_a_problem_or_at_least_a_note(read, notes):
    with pytest.raises(InputError, match="Row 2, column surgeon: The cell shows the error #REF!"):
        read("id,surgeon,surgery\n1,#REF!,60")
    read("id,surgeon,surgery,Ward\n1,#N/A,60,#REF!")
    assert any("#N/A in row 2, column surgeon, #REF! in row 2, column Ward" in n for n in notes)


def test_three_durations_that_look_like_a_date(read):
    assert minutes(read("id,procedure,surgery\n1,Hip,10/20/30\n2,Eye,60/90/150")) == [20, 90]


def test_hours_and_minutes_belong_together_only_if_they_measure_the_same(read):
    assert minutes(read("id,Est Hrs,Surgeon,Est Mins\n1,2,Oak,30")) == [150]
    assert minutes(read("id,Booked hours,Actual minutes\n1,2,50")) == [120]
    assert minutes(read("id,Surgery hours,PACU minutes\n1,2,30")) == [120]


@pytest.mark.parametrize(
    "columns",
    [
        *("Heure,Durée\n1,8h30,1h15", "Ora,Durata\n1,8.30,75", "Slot,Duration\n1,08:30-10:00,75"),
        *("Time,Procedure\n1,08:30 – 09:45,Hip", "Time,Duration,Start\n1,AM,75,0830"),
    ],
)
def test_booked_starts_in_many_forms(read, columns):
    (patient,) = read(f"id,{columns}").patients
    assert (patient.booked_start, patient.surgery.likely) == (510, 75)


def test_priorities_that_start_at_0_count_from_the_most_urgent(read):
    assert column(read("id,surgery,Urgency\n1,60,0\n2,60,2"), "priority") == [3, 1]


def test_rows_of_words_alone_are_no_header(read):
    imported = read("Ann Example\tCholecystectomy\nBob Example\tCholecystectomy")
    assert column(imported, "name") == ["Ann Example", "Bob Example"]


def test_hours_in_a_rooms_heading_are_said_to_be_unread(read, notes):
    read("id,room,surgery\nOR 1 · 1 case · Open 08:00–17:00\n1,OR 1,60")
    assert any("headings (08:00–17:00) are not read" in note for note in notes)
