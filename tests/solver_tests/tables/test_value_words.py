import datetime

import pytest

from solver.tables import (
    DateOrder,
    Moment,
    cell_fault,
    hold_dates,
    is_error,
    parse_clock,
    parse_date,
    parse_duration,
    parse_flag,
    parse_moment,
    parse_triple,
)


def each(texts):
    return pytest.mark.parametrize("text", texts.split("|"))


@each(
    "1 hora 30 minutos|1 hora y media|Hora y media|una hora y 30 min|1,5 horas|90 min aprox.|"
    "1 hora e meia|1h30min|cerca de 90 minutos|un’ora e mezza|1 ora e 30 minuti|1,5 ore|circa 90|"
    "1 Std. 30 Min.|1,5 Stunden|ca. 90 Minuten|1:30 Std.|1 heure et demie|1 heure 30|environ 1h30|"
    "an hour and a half|1 and a half hours|1時間30分"
)
def test_ninety_minutes_in_other_languages(text):
    assert parse_duration(text) == 90


@each("media hora|meia hora|mezz'ora|halbe Stunde|une demi-heure|half an hour|半小时")
def test_half_an_hour(text):
    assert parse_duration(text) == 30


@each("hora|horas|y media|circa|90 y media|dos")
def test_words_alone_are_no_duration(text):
    with pytest.raises(ValueError, match="duration"):
        parse_duration(text)


@each("1 a 2 horas|1 bis 2 Std.|1 à 2 h|60/90/120 min|1/1.5/2 h|1:00/1:30/2:00")
def test_ranges_and_triples_with_units(text):
    assert tuple(parse_triple(text)) == (60, 90, 120)


@each(
    "martes, 5 de marzo de 2030|mar 5 mar 2030|Mar 5, 2030|Tue Mar 5 2030|mar. 2030-03-05|"
    "terça-feira, 5 de março de 2030|martedì 5 marzo 2030|Dienstag, den 5. März 2030|"
    "Di., 5. Mrz 2030|mardi 5 mars 2030|le 5 mars 2030|5th of March 2030|5-mar-30"
)
@pytest.mark.parametrize("order", DateOrder)
def test_dates_in_other_languages(text, order):
    assert parse_date(text, order) == datetime.date(2030, 3, 5)


def test_months_that_begin_alike_are_told_apart():
    names = "juin juil. août déc. ene ago out set. giu lug Okt Mai mag sept"
    months = [parse_date(f"1er {name} 2030", DateOrder.DAY_FIRST).month for name in names.split()]
    assert months == [6, 7, 8, 12, 1, 8, 10, 9, 6, 7, 10, 5, 5, 9]
    with pytest.raises(ValueError, match="not a date"):
        parse_date("1 jui 2030", DateOrder.DAY_FIRST)


@each("05/03/2030 à 14h30|5.3.2030 um 14:30 Uhr|5/3/30 2:30 p. m.|5 marzo 2030 alle ore 14.30")
def test_timestamps_in_other_languages(text):
    assert parse_moment(text, DateOrder.DAY_FIRST) == Moment(datetime.date(2030, 3, 5), 870)


@each("midi|mediodía|Mittag|12:00 hs|12 horas|12h00min")
def test_noon(text):
    assert parse_clock(text) == 720


def test_yes_and_no():
    assert all(map(parse_flag, ["Sí", "si", "Sim", "sì", "Ja", "oui", "VERDADERO", "vero"]))
    assert not any(map(parse_flag, ["No", "não", "nao", "Nein", "non", "FALSO", "faux"]))


@each("60/90/150,20/30/45|10/20/30,5/10/15|10/12/18,25/40/55|60/90/150,2030-10-20|90,2030-10-20")
def test_triples_are_no_dates(text):
    assert not hold_dates(text.split(","))


@each("01/03/22,01/04/22|10/12/26|10/15/30,10/16/30|2030-01-02,TBC|10/20/30 07:30|47485,1/2/2030")
def test_dates_are_no_triples(text):
    assert hold_dates(text.split(","))


@each("2030-10-20|10/20/2030")
def test_a_triple_that_a_spreadsheet_made_a_date_is_named(text):
    assert parse_triple(text) is None
    with pytest.raises(ValueError, match="formatted as text"):
        parse_duration(text)


@each("#REF!|#DIV/0!|#NAME?|#¡VALOR!|#BEZUG!|#NOM?|Err:502")
def test_errors_in_any_language_are_faults(text):
    assert is_error(text)
    assert text in cell_fault(text)


def test_a_number_sign_alone_makes_no_error():
    assert not any(map(is_error, ["#1", "#NOF", "# of cases!", "#"]))
    assert is_error("#N/A")
    assert cell_fault("#N/A") is None
