"""4 March and 3 April are two days, also for a library that release 1a7e424 wrote."""

from pathlib import Path

import pytest

from solver.importing import learn
from solver.learning import Library, revise
from solver.learning.cases import unpack
from solver.model import Stage
from solver.storage import read_hospital

SAMPLES = Path(__file__).parent / "samples"
MARCH, APRIL = [90, 100, 110], [100, 110, 200]


@pytest.fixture(params=["date", "timestamp"])
def export(request, tmp_path):
    """Reads a history in which the ids start again at P1 on each day."""

    def export(days):
        column, time = ("date", "") if request.param == "date" else ("wheels in", " 08:00")
        rows = [
            f"P{number},{date}{time},Hip,Surgeon A,{minutes}"
            for date, lengths in days.items()
            for number, minutes in enumerate(lengths, 1)
        ]
        path = tmp_path / "history.csv"
        path.write_text("\n".join([f"id,{column},procedure,surgeon,duration", *rows]))
        return learn(path).past

    return export


def minutes_in(library):
    return sorted(time.minutes for time in unpack(library.entries[0].learnt[Stage.SURGERY]))


@pytest.mark.parametrize("second", [APRIL, MARCH])
@pytest.mark.parametrize("dates", [("2030-03-04", "2030-04-03"), ("04/03/2030", "03/04/2030")])
def test_each_day_keeps_its_cases_and_takes_its_own_corrections(export, dates, second):
    library = revise(Library(), export({dates[0]: MARCH})).library
    april = revise(library, export({dates[1]: second}))
    assert (april.new, april.corrected) == (3, 0)
    corrected = revise(april.library, export({dates[0]: [91, 100, 110]}))
    assert (corrected.new, corrected.corrected) == (0, 1)
    assert minutes_in(corrected.library) == sorted([91, 100, 110, *second])


@pytest.mark.parametrize("short_first", [True, False])
@pytest.mark.parametrize("dates", [("04/03/2030", "20/03/2030"), ("03/04/2030", "03/20/2030")])
def test_a_short_export_is_known_in_a_longer_one_that_proves_the_order(export, dates, short_first):
    short, longer = export({dates[0]: MARCH}), export({dates[0]: MARCH, dates[1]: [95]})
    library = Library()
    for cases in (short, longer) if short_first else (longer, short):
        library = revise(library, cases).library
    library = revise(library, export({"2030-03-04": MARCH})).library
    assert minutes_in(library) == sorted([*MARCH, 95])


@pytest.mark.parametrize("export", ["date"], indirect=True)
def test_a_library_of_the_release_knows_march_and_keeps_it_beside_april(export):
    stored = read_hospital(SAMPLES / "march-learnt-by-1a7e424.json").library
    march, april = learn(SAMPLES / "march.csv").past, export({"2030-04-03": APRIL})
    again = revise(stored, march)
    assert (again.library.entries, again.known) == (stored.entries, 4)
    both = revise(stored, april)
    assert (both.new, both.corrected) == (3, 0)
    assert minutes_in(both.library) == sorted([*MARCH, 95, *APRIL])
    assert revise(both.library, [*april, *march]).library.entries == both.library.entries
    renumbered = [case._replace(id=f"other {case.id}") for case in march]
    assert revise(stored, renumbered).library.entries == stored.entries
